% How Prolog's terms are Lisp data.
%
%     an atom          the id of that name, in UTF-8; but [] is NIL, and 'NIL' is the id []
%     a number         a Lisp number; a float is never integral unless it is huge
%     '.'(H, T)        a pair
%     f(A, B)          a record whose type is the atom f
%     a variable       a record of a reserved type, with its value and its serial number
%     a reference      a vector
%
% No UTF-8 text has the byte 255, so an id that starts with it is never an atom.

Fluid '(Serial!*);  % the number of variables made so far

Serial!* := 0;

DefConst(ReservedByte, 255);

Procedure AtomNamed Text;
    AtomInRange(Text, 0, StringLength Text);

% An atom that is no longer used is collected.
Procedure AtomInRange(Text, Start, Stop);
Begin Scalar Id := InternLoosely(Text, Start, Stop);
    Return If Null Id Then '![!] Else If Id Eq '![!] Then NIL Else Id
End;

% The string must not be changed.
Inline Procedure AtomText Name;
    If Null Name Then "[]" Else If Name Eq '![!] Then "NIL" Else IdName Name;

% The name of a Lisp variable or function in generated code.
Procedure NumberedId(Prefix, N);
    Intern Concat(Prefix, Decimal N);

% Term "a" is the atom a, and Term("f", X, Y) makes the term f(X, Y).
Macro Procedure Term Form;
    If Cddr Form Then `(MakeRecord ',(AtomNamed Cadr Form) ,@(Cddr Form))
    Else MkQuote AtomNamed Cadr Form;

% FunctorP(Term, "f", 2) says whether Term has the functor f/2.
Macro Procedure FunctorP Form;
    `(RecordOfP ,(Second Form) ',(AtomNamed Third Form) ,(Fourth Form));

Macro Procedure Reserved Form;
    MkQuote Intern Concat(MkString(0, Const ReservedByte), Cadr Form);

% The value of a variable that has none, and of an expression that could not be evaluated.
Smacro Procedure Nothing();
    Reserved "";

Smacro Procedure Binding Variable;
    IRecordGet(Variable, 0);

Smacro Procedure Age Variable;
    IRecordGet(Variable, 1);

Inline Procedure NewVariable();
    MakeRecord(Reserved "variable", Nothing(), Serial!* := IAdd1 Serial!*);

Inline Procedure VariableP Term;
    RecordOfP(Term, Reserved "variable", 2);

% What Term stands for: anything but a bound variable. The procedures below expect such a term.
Inline Procedure Deref Term;
<<  Bounded While VariableP Term And Binding Term Ne Nothing() Do Term := Binding Term;
    Term >>;

% IfUnbound(Name, Yes, No) dereferences the Lisp variable Name, and then is one form or the other.
Macro Procedure IfUnbound Form;
Begin Scalar Name := Second Form;
    Return `(Cond ((Bounded (Prog ()
                                 PlAgain
                                 (Cond ((Not (VariableP ,Name)) (Return NIL))
                                       ((Eq (Binding ,Name) (Nothing)) (Return T)))
                                 (SetQ ,Name (Binding ,Name))
                                 (Go PlAgain)))
                   ,(Third Form))
                  (T ,(Fourth Form)))
End;

Inline Procedure CompoundP Term;
    PairP Term Or RecordP Term And Not VariableP Term;

Inline Procedure AtomicP Term;
    Not(PairP Term Or RecordP Term);

Procedure CallableP Term;
    IdP Term Or CompoundP Term;

% The name of a term that is not a variable.
Inline Procedure NameOf Term;
    If RecordP Term Then RecordType Term Else If PairP Term Then Term "." Else Term;

Inline Procedure ArityOf Term;
    If RecordP Term Then RecordLength Term Else If PairP Term Then 2 Else 0;

% An argument, counting from 1. It may be a bound variable.
Inline Procedure RawArg(Term, N);
    If RecordP Term Then IRecordGet(Term, ISub1 N) Else If N Eq 1 Then ICar Term Else ICdr Term;

Procedure Arg(Term, N);
    Deref RawArg(Term, N);

Procedure ArgumentsOf Term;
    For N := 1 : ArityOf Term Collect Arg(Term, N);

Procedure NewCompound(Name, Arguments);
Begin Scalar Arity := Length Arguments, Term;
    If Arity = 0 Then Return Name;
    If Arity = 2 And Name Eq Term "." Then Return First Arguments . Second Arguments;
    If Arity = 2 Then Return MakeRecord(Name, First Arguments, Second Arguments);
    Term := AllocateRecord(Name, Arity);
    For N := 0 : Arity - 1 Do <<IRecordPut(Term, N, Car Arguments); Arguments := Cdr Arguments>>;
    Return Term
End;

Procedure MostGeneral(Name, Arity);
Begin Scalar Term;
    If Arity = 0 Then Return Name;
    If Arity = 2 And Name Eq Term "." Then Return NewVariable() . NewVariable();
    Term := AllocateRecord(Name, Arity);
    For N := 0 : Arity - 1 Do IRecordPut(Term, N, NewVariable());
    Return Term
End;

% A callable term with more arguments at its end.
Procedure Extend(Term, Extra);
Begin Scalar Count := ArityOf Term, Longer;
    If PairP Term Or NameOf Term Eq Term "." Then
        Return NewCompound(NameOf Term, NConc(ArgumentsOf Term, Extra));
    Longer := AllocateRecord(NameOf Term, Count + Length Extra);
    For N := 0 : Count - 1 Do IRecordPut(Longer, N, IRecordGet(Term, N));
    For Each Argument In Extra Do <<IRecordPut(Longer, Count, Argument); Count := IAdd1 Count>>;
    Return Longer
End;

Procedure IndicatorOf(Name, Arity);
    Term("/", Name, Arity);

% Brent's test for a cycle, made at each step of a path: whether Term is where the path was after
% its last power of two steps. Anchor and Steps are variables, which start as NIL and 0.
Smacro Procedure ComesRoundP(Term, Anchor, Steps);
    Term Eq Anchor
    Or <<If ILAnd(Steps, IAdd1 Steps) Eq 0 Then Anchor := Term; Steps := IAdd1 Steps; NIL>>;

% Moves the variable Items to the end of its list, and counts the cells in Count, from 0.
Smacro Procedure SkipList(Items, Count);
    (Lambda Anchor;
         While PairP(Items := Deref Items) And Not ComesRoundP(Items, Anchor, Count) Do
             Items := ICdr Items)(NIL);

% What a list ends with: NIL if it is a proper one, and one of its cells if it is cyclic.
Procedure ListEnd Items;
Begin Scalar Count := 0;
    SkipList(Items, Count);
    Return Items
End;

% The elements of a list that is not cyclic, up to whatever ends it.
Procedure ElementsOf Items;
Begin Scalar Found;
    While PairP(Items := Deref Items) Do
        <<Found := Deref ICar Items . Found; Items := ICdr Items>>;
    Return ReversIP Found
End;

% Joins Terms with a binary functor, nesting to the right. Empty stands for none.
Procedure JoinTerms(Name, Terms, Empty);
Begin Scalar Reversed := Reverse Terms, Joined := If Terms Then Car Reversed Else Empty;
    For Each Term In Cdr Reversed Do Joined := NewCompound(Name, List(Term, Joined));
    Return Joined
End;

End;
