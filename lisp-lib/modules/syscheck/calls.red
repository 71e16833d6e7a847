% Calls of functions that are not defined, or that take another number of arguments.

% Count is NIL if it is not known.
Record Call(Name, Count, Span);

Procedure NoteCall(Name, Count);
<<  NoteCaller Name;
    If IsJudged!* And Where!* Then Push(Call(Name, Count, Where!*), ProgramCalls Program!*) >>;

Procedure NoteCaller Name;
    HashTablePut(ProgramCallers Program!*, Name,
                 AdjoinQ(Caller!*, HashTableGet(ProgramCallers Program!*, Name)));

Procedure JudgeCalls();
    For Each Call(Name, Count, Span) In ProgramCalls Program!* Do
        If DefinitionsOf Name Then JudgeOwnCount(Name, Count, Span)
        Else If QuotedP Name Eq 'Defined Or QuotedP Name And DoubtedP 'Data Then NIL
        Else If GetD Name Then JudgeSystemCount(Name, Count, Span)
        Else If Not DoubtedP 'Functions Then
            WarnAt(PlaceOfName(Name, Span), BldMsg("the function %w is not defined", Shown Name),
                   HintForUndefined Name);

Procedure JudgeOwnCount(Name, Count, Where);
    If Count And For Each Definition(Type, Parameters) In DefinitionsOf Name Every
                     Type Memq '(Expr Smacro) And Parameters Ne T
                     And Length Parameters Ne Count Then
        With Definition Car DefinitionsOf Name Do
            WarnOfCount(Name, Length Parameters, Count, Where,
                        Span And BldMsg("it is defined at %w:%d", First Span, Second Span));

Procedure JudgeSystemCount(Name, Count, Span);
Begin Scalar Wanted := Count And ExprP Name And SysArity Cdr GetD Name;
    If Wanted And Wanted Ne Count Then WarnOfCount(Name, Wanted, Count, Span, NIL)
End;

Procedure WarnOfCount(Name, Wanted, Count, Span, Hint);
    WarnAt(PlaceOf Span, BldMsg("%w takes %d argument%w, and is given %d",
                                Shown Name, Wanted, If Wanted = 1 Then "" Else "s", Count),
           Hint);

Procedure HintForUndefined Name;
    Match SysCallIn('SysDebugger, 'SysModuleDefining, List Name) Of
        NIL: Suggestion(Shown Name,
                        NConc(MapCar(HashTableKeys ProgramDefinitions Program!*, `Shown),
                              For Each Id In InternedIds()
                                  When GetD Id And Not(SysInternalP Id Or SysModuleOfName Id)
                                  Collect Shown Id));
        Module: BldMsg("it is in the module %w", Module)
    End;

End;
