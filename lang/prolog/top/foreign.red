% Calls between Prolog and the other languages. docs/mixing.md has the table of values.

Fluid '(Handles!*   % a value that has no term -> N, for the term '$foreign'(N) that stands for it
        Handled!*); % N -> that value

Handles!* := MakeHashTable 'Eq;
Handled!* := MakeHashTable 'Eq;

Procedure FromForeign X;
    Match X Of
        Satisfies NumberP: Normal X;
        NIL: NIL;
        T: Term "true";
        Satisfies IdP: AtomNamed NameOfId X;
        Satisfies StringP: CodesAtom TextCodes X;
        _ . _ When Null Cdr LastPair X: MapCar(X, `FromForeign);
        MakeForeignValue('Prolog, Term): CopyTerm Term;
        _: Term("$foreign", HandleNumber X)
    End;

% A value that comes twice, wrapped anew, gets the same number.
Procedure HandleNumber X;
Begin Scalar Key := If ForeignValueP X Then ForeignValueContent X Else X,
             Number := HashTableCount Handles!*;
    Return HashTableGet(Handles!*, Key)
           Or <<HashTablePut(Handled!*, Number, X); HashTablePut(Handles!*, Key, Number)>>
End;

% A structure goes out as a copy, which backtracking leaves alone.
Procedure ToForeign Term;
    Match Term := Deref Term Of
        NIL, Satisfies NumberP: Term;
        Term "true": T;
        Satisfies IdP: IdOfName AtomText Term;
        Via(ListEnd, NIL): MapCar(ElementsOf Term, `ToForeign);
        Term("$string", Name) When AtomicP Name: AtomicText Name;
        Term("$foreign", N) When HashTableGet(Handled!*, N): HashTableGet(Handled!*, N);
        _: MakeForeignValue('Prolog, CopyTerm Term)
    End;

% A cyclic term goes out whole, even if it is a list.
Procedure ValueToForeign Term;
    If CyclicP Term Then MakeForeignValue('Prolog, CopyTerm Term) Else ToForeign Term;

% A generator with a result for each solution. Its state is (query . unknowns).
Procedure CallFromOutside(Name, Arguments);
Begin Scalar Proc := ProcedureNamed(AtomNamed Name, Length Arguments), Unknowns, Query;
    If Not(ProcIsKnown Proc Or ProcBuiltin Proc) Then
        StdError BldMsg("The procedure %w is not defined", ProcText Proc);
    Query := OpenQuery NewCompound(ProcName Proc,
                                   For Each X In Arguments Collect
                                       If X Eq '!? Or X = "?" Then Car Push(NewVariable(), Unknowns)
                                       Else FromForeign X);
    QueryEndsAtError Query := T;
    Return MakeGenerator(`NextAnswer, Query . ReversIP Unknowns)
End;

Procedure NextAnswer State;
Begin Scalar Query . Unknowns := State,
             Outcome := Catch(`AbortTag, List RunDirective(`NextSolution, List Query));
    % Under Prolog's own top level, an abort goes all the way back to it.
    If Null Outcome Then If InSession!* Then Abort() Else StdError "Execution aborted";
    If QueryError Query Then StdError WithoutMark QueryError Query;
    Return Car Outcome
           And List(If Null Unknowns Then T
                    Else ValueToForeign(If Cdr Unknowns Then Unknowns Else Car Unknowns))
End;

% A message without the "!" and the layout that it starts with.
Procedure WithoutMark Text;
    TextAfter(Text, (For N := 0 : Size Text When Text[N] > Char !! Some N) Or 0);

Control(Library, "foreign", Lambda(Language, Name, Arguments, Result, Next);
    TakeResult(CallForeign(ToForeign NeedAtom Language, AtomText NeedAtom Name,
                           MapCar(NeedList Arguments, `ValueToForeign), `ForeignError),
               Result, Next));

Procedure TakeResult(Generator, Result, Next);
Begin Scalar Found := NextForeign(Generator, `ForeignError);
    If Null Found Then Return Fail();
    If Not FinishedP Generator Then PushChoice(`ResumeForeign, Trail!*, Next, Generator, Result);
    Return ProceedIf(Unify(Result, FromForeign Car Found), Next)
End;

Procedure ResumeForeign Choice;
    Match Choice Of Choice(_, Next, Generator, Result): TakeResult(Generator, Result, Next) End;

Procedure ForeignError Message;
    FailWith(Term("foreign_error", FromForeign Message), Concat("! ", Message));

End;
