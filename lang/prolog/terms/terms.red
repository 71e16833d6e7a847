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
    Match InternLoosely(Text, Start, Stop) Of NIL: '![!]; '![!]: NIL; Id: Id End;

% The string must not be changed.
Inline Procedure AtomText Name;
    If Null Name Then "[]" Else If Name Eq '![!] Then "NIL" Else IdName Name;

% Term "a" is the atom a, and Term("f", X, Y) makes the term f(X, Y).
Macro Procedure `(Term ,Name ,@Arguments);
    If Arguments Then `(MakeRecord ',(AtomNamed Name) ,@Arguments) Else MkQuote AtomNamed Name;

% The same as patterns. They see through bound variables, in the term and in its arguments.
Pattern Procedure `(Term ,Name ,@Arguments);
    `(Via Deref ,(If Null Arguments Then MkQuote AtomNamed Name
                  Else `(MakeRecord ',(AtomNamed Name) ,@(MapCar(Arguments, `ArgumentPattern)))));

Procedure ArgumentPattern Part;
    If Part Eq '_ Or EqCar(Part, `Term) Then Part Else `(Via Deref ,Part);

% FunctorP(X, "f", 2) says whether X has the functor f/2.
Macro Procedure `(FunctorP ,Form ,Name ,Arity);
    `(RecordOfP ,Form ',(AtomNamed Name) ,Arity);

Macro Procedure `(Reserved ,Name);
    MkQuote Intern Concat(MkString(0, Const ReservedByte), Name);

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

% Dereferences the Lisp variable Name, and then is one form or the other.
Macro Procedure `(IfUnbound ,Name ,Yes ,No);
    `(Cond ((Bounded (Prog ()
                       Again
                       (Cond ((Not (VariableP ,Name)) (Return NIL))
                             ((Eq (Binding ,Name) (Nothing)) (Return T)))
                       (SetQ ,Name (Binding ,Name))
                       (Go Again)))
            ,Yes)
           (T ,No));

Inline Procedure CompoundP Term;
    PairP Term Or RecordP Term And Not VariableP Term;

Inline Procedure AtomicP Term;
    Not(PairP Term Or RecordP Term);

% Whether Term is a constant that Eq can compare.
Inline Procedure ImmediateP Term;
    IdP Term Or IntP Term;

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
    Match Arguments Of
        NIL: Name;
        List A: MakeRecord(Name, A);
        List(A, B): If Name Eq Term "." Then A . B Else MakeRecord(Name, A, B);
        List(A, B, C): MakeRecord(Name, A, B, C);
        _: WithFields(AllocateRecord(Name, Length Arguments), 0, Arguments)
    End;

% Fills a record from the index Start on, and gives it.
Procedure WithFields(Term, Start, Values);
    <<For Each Value In Values As N From Start Do IRecordPut(Term, N, Value); Term>>;

% The term of this functor that has a new variable for each argument.
Procedure MostGeneral(Name, Arity);
    Case Arity Of
        0: Name;
        1: MakeRecord(Name, NewVariable());
        2: If Name Eq Term "." Then NewVariable() . NewVariable()
           Else MakeRecord(Name, NewVariable(), NewVariable());
        Default: Begin Scalar Term := AllocateRecord(Name, Arity);
            For N := 0 : Arity - 1 Do IRecordPut(Term, N, NewVariable());
            Return Term
        End
    End;

% A callable term with more arguments at its end.
Procedure Extend(Term, Extra);
Begin Scalar Arity := ArityOf Term, Longer;
    If Not RecordP Term Or RecordType Term Eq Term "." Then
        Return NewCompound(NameOf Term, NConc(ArgumentsOf Term, Extra));
    Longer := AllocateRecord(RecordType Term, Arity + Length Extra);
    For N := 0 : Arity - 1 Do IRecordPut(Longer, N, IRecordGet(Term, N));
    Return WithFields(Longer, Arity, Extra)
End;

Procedure IndicatorOf(Name, Arity);
    Term("/", Name, Arity);

% Brent's test for a cycle, made at each step of a path: whether Term is where the path was after
% its last power of two steps. Anchor and Steps are variables, which start as NIL and 0.
Smacro Procedure ComesRoundP(Term, Anchor, Steps);
    Term Eq Anchor
    Or <<If ILAnd(Steps, IAdd1 Steps) Eq 0 Then Anchor := Term; Steps := IAdd1 Steps; NIL>>;

% Moves the variable Items to the end of its list, and counts the cells in Cells, from 0.
Smacro Procedure SkipList(Items, Cells);
    Begin Scalar Anchor;
        While PairP(Items := Deref Items) And Not ComesRoundP(Items, Anchor, Cells) Do
            Items := ICdr Items
    End;

% What a list ends with: NIL if it is a proper one, and one of its cells if it is cyclic.
Procedure ListEnd Items;
Begin Scalar Cells := 0;
    SkipList(Items, Cells);
    Return Items
End;

% The elements of a list that is not cyclic, up to whatever ends it.
Procedure ElementsOf Items;
Begin Scalar Found;
    While PairP(Items := Deref Items) Do <<Push(Deref ICar Items, Found); Items := ICdr Items>>;
    Return ReversIP Found
End;

% Joins Terms with a binary functor, nesting to the right. Empty stands for none.
Procedure JoinTerms(Name, Terms, Empty);
Begin Scalar Last . Earlier := Reverse Terms Or List Empty;
    For Each Term In Earlier Do Last := NewCompound(Name, List(Term, Last));
    Return Last
End;

End;
