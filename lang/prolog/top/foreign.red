% Calls between Prolog and the other languages. docs/mixing.md has the table of values.

Fluid '(Handles!*   % a value that has no term -> N, for the term '$foreign'(N) that stands for it
        Handled!*); % N -> that value

Handles!* := MakeHashTable 'Eq;
Handled!* := MakeHashTable 'Eq;

Procedure FromForeign X;
    If NumberP X Then If FloatP X Then Normal X Else X
    Else If Null X Then NIL
    Else If X Eq T Then Term "true"
    Else If IdP X Then AtomNamed NameOfId X
    Else If StringP X Then CodesAtom TextCodes X
    Else If PairP X And Null Cdr LastPair X Then For Each Item In X Collect FromForeign Item
    Else If ForeignValueP X And ForeignValueHome X Eq 'Prolog Then CopyTerm ForeignValueContent X
    Else Term("$foreign", HandleNumber X);

% A value that comes twice, wrapped anew, gets the same number.
Procedure HandleNumber X;
Begin Scalar Key := If ForeignValueP X Then ForeignValueContent X Else X,
             Number := HashTableCount Handles!*;
    Return HashTableGet(Handles!*, Key)
           Or <<HashTablePut(Handled!*, Number, X); HashTablePut(Handles!*, Key, Number)>>
End;

% A structure goes out as a copy, which backtracking leaves alone.
Procedure ToForeign Term;
    If NumberP(Term := Deref Term) Or Null Term Then Term
    Else If Term Eq Term "true" Then T
    Else If IdP Term Then IdOfName AtomText Term
    Else If Null ListEnd Term Then For Each Item In ElementsOf Term Collect ToForeign Item
    Else If FunctorP(Term, "$string", 1) And AtomicP Arg(Term, 1) Then AtomicText Arg(Term, 1)
    Else FunctorP(Term, "$foreign", 1) And HashTableGet(Handled!*, Arg(Term, 1))
         Or MakeForeignValue('Prolog, CopyTerm Term);

% A cyclic term goes out whole, even if it is a list.
Procedure ValueToForeign Term;
    If CyclicP Term Then MakeForeignValue('Prolog, CopyTerm Term) Else ToForeign Term;

Put('Prolog, 'Call, `CallFromOutside);

% A generator with a result for each solution. Its state is (query . unknowns).
Procedure CallFromOutside(Name, Arguments);
Begin Scalar Proc := ProcedureNamed(AtomNamed Name, Length Arguments), Unknowns, Terms, Query;
    If Not(ProcIsKnown Proc Or ProcBuiltin Proc) Then
        StdError BldMsg("The procedure %w is not defined", ProcText Proc);
    Terms := For Each X In Arguments Collect
                 If X Eq '!? Or X = "?" Then Car(Unknowns := NewVariable() . Unknowns)
                 Else FromForeign X;
    Query := OpenQuery NewCompound(ProcName Proc, Terms);
    QueryEndsAtError Query := T;
    Return MakeGenerator(`NextAnswer, Query . ReversIP Unknowns)
End;

Procedure NextAnswer State;
Begin Scalar Query := Car State, Unknowns := Cdr State,
             Outcome := Catch(`Abort, List RunDirective(`NextSolution, List Query));
    % Under Prolog's own top level, an abort goes all the way back to it.
    If Null Outcome Then If InSession!* Then Abort() Else StdError "Execution aborted";
    If QueryError Query Then StdError WithoutMark QueryError Query;
    Return Car Outcome
           And List(If Null Unknowns Then T
                    Else ValueToForeign(If Cdr Unknowns Then Unknowns Else Car Unknowns))
End;

% A message without the "!" and the layout that it starts with.
Procedure WithoutMark Text;
Begin Scalar Start := 0;
    While Start < Size Text And (Text[Start] <= Char Blank Or Text[Start] Eq Char !!) Do
        Start := Start + 1;
    Return SubSeq(Text, Start, StringLength Text)
End;

Control(Library, "foreign", Lambda(Language, Name, Arguments, Result, Next);
    TakeResult(CallForeign(ToForeign NeedAtom Language, AtomText NeedAtom Name,
                             MapCar(NeedList Arguments, `ValueToForeign), `ForeignError),
                 Result, Next));

Procedure TakeResult(Generator, Result, Next);
Begin Scalar Found := NextForeign(Generator, `ForeignError);
    If Null Found Then Return Fail();
    If Not FinishedP Generator Then
        PushChoice(`ResumeForeign, Trail!*, Next, Generator, Result);
    Return ProceedIf(Unify(Result, FromForeign Car Found), Next)
End;

Procedure ResumeForeign Choice;
    WithChoice(Choice, Names(Generator, Result),
                 TakeResult(Generator, Result, ChoiceNext Choice));

Procedure ForeignError Message;
    FailWith(Term("foreign_error", FromForeign Message), Concat("! ", Message));

End;
