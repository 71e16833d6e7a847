% Calls between Prolog and the other languages. docs/mixing.md has the table of values.

Fluid '(PlHandles!*   % a value that has no term -> N, for the term '$foreign'(N) that stands for it
        PlHandled!*); % N -> that value

PlHandles!* := MakeHashTable 'Eq;
PlHandled!* := MakeHashTable 'Eq;

Procedure PlFromForeign X;
    If NumberP X Then If FloatP X Then PlNormal X Else X
    Else If Null X Then NIL
    Else If X Eq T Then Pl "true"
    Else If IdP X Then PlIntern ForeignNameOfId X
    Else If StringP X Then PlCodesAtom PlTextCodes X
    Else If PairP X And Null Cdr LastPair X Then For Each Item In X Collect PlFromForeign Item
    Else If ForeignValueFromP('Prolog, X) Then PlCopy ForeignValueContent X
    Else Pl("$foreign", PlHandleNumber X);

% A value that comes twice, wrapped anew, gets the same number.
Procedure PlHandleNumber X;
Begin Scalar Key := If ForeignValueP X Then ForeignValueContent X Else X,
             Number := HashTableCount PlHandles!*;
    Return HashTableGet(PlHandles!*, Key)
           Or <<HashTablePut(PlHandled!*, Number, X); HashTablePut(PlHandles!*, Key, Number)>>
End;

% A structure goes out as a copy, which backtracking leaves alone.
Procedure PlToForeign Term;
    If NumberP(Term := PlDeref Term) Or Null Term Then Term
    Else If Term Eq Pl "true" Then T
    Else If IdP Term Then ForeignIdOfName PlAtomText Term
    Else If Null PlListEnd Term Then For Each Item In PlElements Term Collect PlToForeign Item
    Else If PlIs(Term, "$string", 1) And PlAtomicP PlArg(Term, 1) Then PlAtomicText PlArg(Term, 1)
    Else PlIs(Term, "$foreign", 1) And HashTableGet(PlHandled!*, PlArg(Term, 1))
         Or MakeForeignValue('Prolog, PlCopy Term);

% A cyclic term goes out whole, even if it is a list.
Procedure PlValueToForeign Term;
    If PlCyclicP Term Then MakeForeignValue('Prolog, PlCopy Term) Else PlToForeign Term;

Put('Prolog, 'Call, 'PlCallFromOutside);

% A generator with a result for each solution. Its state is (query . unknowns).
Procedure PlCallFromOutside(Name, Arguments);
Begin Scalar Proc := PlProcedure(PlIntern Name, Length Arguments), Unknowns, Terms, Query;
    If Not(PlProcIsKnown Proc Or PlProcBuiltin Proc) Then
        StdError BldMsg("The procedure %w is not defined", PlProcText Proc);
    Terms := For Each X In Arguments Collect
                 If X Eq '!? Or X = "?" Then Car(Unknowns := PlNewVariable() . Unknowns)
                 Else PlFromForeign X;
    Query := PlOpenQuery PlCompound(PlProcName Proc, Terms);
    PlQueryEndsAtError Query := T;
    Return MakeGenerator('PlNextResult, Query . ReversIP Unknowns)
End;

Procedure PlNextResult State;
Begin Scalar Query := Car State, Unknowns := Cdr State,
             Outcome := Catch('PlAbort, List PlDirective('PlNextSolution, List Query));
    % Under Prolog's own top level, an abort goes all the way back to it.
    If Null Outcome Then If PlInSession!* Then PlAbort() Else StdError "Execution aborted";
    If PlQueryError Query Then StdError PlWithoutMark PlQueryError Query;
    Return Car Outcome
           And List(If Null Unknowns Then T
                    Else PlValueToForeign(If Cdr Unknowns Then Unknowns Else Car Unknowns))
End;

% A message without the "!" and the layout that it starts with.
Procedure PlWithoutMark Text;
Begin Scalar Start := 0;
    While Start < Size Text And (Text[Start] <= Char Blank Or Text[Start] Eq Char !!) Do
        Start := Start + 1;
    Return SubSeq(Text, Start, StringLength Text)
End;

PlControl(Library, "foreign", Lambda(Language, Name, Arguments, Result, Next);
    PlTakeResult(ForeignCall(PlToForeign PlNeedAtom Language, PlAtomText PlNeedAtom Name,
                             MapCar(PlNeedList Arguments, 'PlValueToForeign), 'PlForeignError),
                 Result, Next));

Procedure PlTakeResult(Generator, Result, Next);
Begin Scalar Found := ForeignNext(Generator, 'PlForeignError);
    If Null Found Then Return PlFail();
    If Not PlSpentP Generator Then
        PlPushChoice('PlResumeForeign, PlTrail!*, Next, Generator, Result);
    Return PlProceedIf(PlUnify(Result, PlFromForeign Car Found), Next)
End;

% Whether a generator is known to have no more, as after the one value of a Lisp function.
Procedure PlSpentP Generator;
    SysGeneratorFn Generator Eq 'SysNextElement And Null Car SysGeneratorState Generator;

Procedure PlResumeForeign Choice;
    PlWithChoice(Choice, Names(Generator, Result),
                 PlTakeResult(Generator, Result, PlChoiceNext Choice));

Procedure PlForeignError Message;
    PlError(Pl("foreign_error", PlFromForeign Message), Concat("! ", Message));

End;
