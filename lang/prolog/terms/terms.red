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

Fluid '(PlSerial!*);  % the number of variables made so far

PlSerial!* := 0;

DefConst(PlReservedByte, 255);

Procedure PlIntern Text;
    PlInternRange(Text, 0, StringLength Text);

% An atom that is no longer used is collected.
Procedure PlInternRange(Text, Start, Stop);
Begin Scalar Id := SysInternLoosely(Text, Start, Stop);
    Return If Null Id Then '![!] Else If Id Eq '![!] Then NIL Else Id
End;

Flag('(PlAtomText), 'Inline);

% The string must not be changed.
Procedure PlAtomText Name;
    If Null Name Then "[]" Else If Name Eq '![!] Then "NIL" Else SysIdName Name;

% The name of a Lisp variable or function in generated code.
Procedure PlNumbered(Prefix, N);
    Intern Concat(Prefix, SysDecimal N);

% Pl "a" is the atom a, and Pl("f", X, Y) makes the term f(X, Y).
Macro Procedure Pl Form;
    If Cddr Form Then `(MakeRecord ',(PlIntern Cadr Form) ,@(Cddr Form))
    Else MkQuote PlIntern Cadr Form;

% PlIs(Term, "f", 2) says whether Term has the functor f/2.
Macro Procedure PlIs Form;
    `(RecordOfP ,(Second Form) ',(PlIntern Third Form) ,(Fourth Form));

Macro Procedure PlReserved Form;
    MkQuote Intern Concat(MkString(0, Const PlReservedByte), Cadr Form);

% The value of a variable that has none, and of an expression that could not be evaluated.
Smacro Procedure PlNothing();
    PlReserved "";

Smacro Procedure PlValue Variable;
    IRecordGet(Variable, 0);

Smacro Procedure PlAge Variable;
    IRecordGet(Variable, 1);

Flag('(PlNewVariable PlVariableP PlDeref PlCompoundP PlAtomicP PlArgument PlName PlArity), 'Inline);

Procedure PlNewVariable();
    MakeRecord(PlReserved "variable", PlNothing(), PlSerial!* := IAdd1 PlSerial!*);

Procedure PlVariableP Term;
    RecordOfP(Term, PlReserved "variable", 2);

% What Term stands for: anything but a bound variable. The procedures below expect such a term.
Procedure PlDeref Term;
<<  SysBounded While PlVariableP Term And PlValue Term Ne PlNothing() Do Term := PlValue Term;
    Term >>;

% PlIfUnbound(Name, Yes, No) dereferences the Lisp variable Name, and then is one form or the other.
Macro Procedure PlIfUnbound Form;
Begin Scalar Name := Second Form;
    Return `(Cond ((SysBounded (Prog ()
                                 PlAgain
                                 (Cond ((Not (PlVariableP ,Name)) (Return NIL))
                                       ((Eq (PlValue ,Name) (PlNothing)) (Return T)))
                                 (SetQ ,Name (PlValue ,Name))
                                 (Go PlAgain)))
                   ,(Third Form))
                  (T ,(Fourth Form)))
End;

Procedure PlCompoundP Term;
    PairP Term Or RecordP Term And Not PlVariableP Term;

Procedure PlAtomicP Term;
    Not(PairP Term Or RecordP Term);

Procedure PlCallableP Term;
    IdP Term Or PlCompoundP Term;

% The name of a term that is not a variable.
Procedure PlName Term;
    If RecordP Term Then RecordType Term Else If PairP Term Then Pl "." Else Term;

Procedure PlArity Term;
    If RecordP Term Then RecordLength Term Else If PairP Term Then 2 Else 0;

% An argument, counting from 1. It may be a bound variable.
Procedure PlArgument(Term, N);
    If RecordP Term Then IRecordGet(Term, ISub1 N) Else If N Eq 1 Then ICar Term Else ICdr Term;

Procedure PlArg(Term, N);
    PlDeref PlArgument(Term, N);

Procedure PlArguments Term;
    For N := 1 : PlArity Term Collect PlArg(Term, N);

Procedure PlCompound(Name, Arguments);
Begin Scalar Arity := Length Arguments, Term;
    If Arity = 0 Then Return Name;
    If Arity = 2 And Name Eq Pl "." Then Return First Arguments . Second Arguments;
    If Arity = 2 Then Return MakeRecord(Name, First Arguments, Second Arguments);
    Term := AllocateRecord(Name, Arity);
    For N := 0 : Arity - 1 Do <<IRecordPut(Term, N, Car Arguments); Arguments := Cdr Arguments>>;
    Return Term
End;

Procedure PlMostGeneral(Name, Arity);
Begin Scalar Term;
    If Arity = 0 Then Return Name;
    If Arity = 2 And Name Eq Pl "." Then Return PlNewVariable() . PlNewVariable();
    Term := AllocateRecord(Name, Arity);
    For N := 0 : Arity - 1 Do IRecordPut(Term, N, PlNewVariable());
    Return Term
End;

% A callable term with more arguments at its end.
Procedure PlExtend(Term, Extra);
Begin Scalar Count := PlArity Term, Longer;
    If PairP Term Or PlName Term Eq Pl "." Then
        Return PlCompound(PlName Term, NConc(PlArguments Term, Extra));
    Longer := AllocateRecord(PlName Term, Count + Length Extra);
    For N := 0 : Count - 1 Do IRecordPut(Longer, N, IRecordGet(Term, N));
    For Each Argument In Extra Do <<IRecordPut(Longer, Count, Argument); Count := IAdd1 Count>>;
    Return Longer
End;

Procedure PlIndicator(Name, Arity);
    Pl("/", Name, Arity);

% Brent's test for a cycle, made at each step of a path: whether Term is where the path was after
% its last power of two steps. Anchor and Steps are variables, which start as NIL and 0.
Smacro Procedure PlComesRoundP(Term, Anchor, Steps);
    Term Eq Anchor
    Or <<If ILAnd(Steps, IAdd1 Steps) Eq 0 Then Anchor := Term; Steps := IAdd1 Steps; NIL>>;

% Moves the variable Items to the end of its list, and counts the cells in Count, from 0.
Smacro Procedure PlSkipList(Items, Count);
    (Lambda Anchor;
         While PairP(Items := PlDeref Items) And Not PlComesRoundP(Items, Anchor, Count) Do
             Items := ICdr Items)(NIL);

% What a list ends with: NIL if it is a proper one, and one of its cells if it is cyclic.
Procedure PlListEnd Items;
Begin Scalar Count := 0;
    PlSkipList(Items, Count);
    Return Items
End;

% The elements of a list that is not cyclic, up to whatever ends it.
Procedure PlElements Items;
Begin Scalar Found;
    While PairP(Items := PlDeref Items) Do
        <<Found := PlDeref ICar Items . Found; Items := ICdr Items>>;
    Return ReversIP Found
End;

% Joins Terms with a binary functor, nesting to the right. Empty stands for none.
Procedure PlJoinTerms(Name, Terms, Empty);
Begin Scalar Reversed := Reverse Terms, Joined := If Terms Then Car Reversed Else Empty;
    For Each Term In Cdr Reversed Do Joined := PlCompound(Name, List(Term, Joined));
    Return Joined
End;

End;
