% The functions that DEBUG knows. While there is a reason to watch one, its cell holds a wrapper,
% so calls from compiled code are seen too. When the last reason goes, the definition comes back.

DefRecord(SysWatch,
          Name,
          Reasons,     % some of KNOWN, TRACE, SET, WITHIN, BREAK and EMBED
          Definition,  % (type . body), as it was defined
          Inner,       % the body that runs, which for SET shows its assignments
          Embedding,   % the lambda expression of its Emb definition, if it has one
          Count);

Fluid '(SysWatches!*         % the watch of each name
        SysWithinNames!*);   % the names that are watched for the reason WITHIN

SysWatches!* := SysWatches!* Or MakeHashTable 'Eq;

Procedure SysAllWatches();
    For Each Entry In HashTablePairs SysWatches!* Collect Cdr Entry;

% The watch of Name, which has no reasons if something else has been put in the wrapper's place.
Procedure SysWatchOf Name;
Begin Scalar Watch := HashTableGet(SysWatches!*, Name);
    If Null Watch Then
        Return HashTablePut(SysWatches!*, Name, MakeSysWatch(Name, NIL, NIL, NIL, NIL, 0));
    If Not SysTracedP Name Then SysWatchReasons Watch := NIL;
    Return Watch
End;

Procedure SysWatchedForP(Watch, Reason);
    Reason Memq SysWatchReasons Watch;

% Gives the names of the functions that it could watch.
Procedure SysWatchEach(Names, Reasons);
    For Each Name In Names Join If SysWatchableP(Name, Reasons) Then
    Begin Scalar Watch := SysWatchOf Name;
        If TrInstallHook!* And Null SysWatchReasons Watch Then Apply(TrInstallHook!*, List Name);
        SysWatchReasons Watch := UnionQ(Reasons, SysWatchReasons Watch);
        SysRewrap Name;
        Return List Name
    End;

Procedure SysWatchableP(Name, Reasons);
    If Null GetD Name Then ErrorPrintF("*** Function %p is not defined.", Name)
    Else If 'Set Memq Reasons And CodeP Cdr SysUntracedDefinition Name Then
        ErrorPrintF("*** Function %p is compiled, so its assignments cannot be traced.", Name)
    Else If 'Embed Memq Reasons And Null SysWatchEmbedding SysWatchOf Name Then
        ErrorPrintF("*** Function %p has no EMB definition.", Name)
    Else T;

Procedure SysUnwatchEach(Names, Reasons);
    For Each Name In Names Do If HashTableGet(SysWatches!*, Name) Then
    Begin Scalar Watch := SysWatchOf Name;
        SysWatchReasons Watch := For Each Reason In SysWatchReasons Watch Join
                                     If Not(Reason Memq Reasons) Then List Reason;
        SysRewrap Name
    End;

Procedure SysRestoreEach Names;
    For Each Name In Names Or HashTableKeys SysWatches!* Do
    <<  If EqCar(Name, 'Quote) Then Name := Cadr Name;
        SysUnwatchEach(List Name, '(Known Trace Set Within Break Embed));
        HashTableRemove(SysWatches!*, Name) >>;

% Makes the function's cell agree with its watch, after either has changed.
Procedure SysRewrap Name;
Begin Scalar Watch := HashTableGet(SysWatches!*, Name), Definition := SysUntracedDefinition Name,
             Body := Cdr Definition;
    SysWithinNames!* := If SysWatchedForP(Watch, 'Within) Then AdjoinQ(Name, SysWithinNames!*)
                        Else DelQ(Name, SysWithinNames!*);
    RemProp(Name, 'SysTraced);
    If Null Definition Then Return NIL;
    If SysWatchReasons Watch Then
    <<  SysWatchDefinition Watch := Definition;
        SysWatchInner Watch := If SysWatchedForP(Watch, 'Set) And PairP Body
                                   Then SysShowingAssignments Body
                                   Else Body;
        Body := SysGatherer(Name, CompileLambda(Name, `(Lambda (SysArguments)
                                                         (SysWatchedCall ',Watch SysArguments))));
        Put(Name, 'SysTraced, Body . Definition) >>;
    SysDefine(Name, Car Definition, Body)
End;

% The names to show for Count arguments of a watched function.
Procedure SysParameterNames(Watch, Count);
Begin Scalar Body := Cdr SysWatchDefinition Watch;
    Return If PairP Body And Length Cadr Body = Count Then Cadr Body
           Else For N := 1 : Count Collect SysJoinNames List('A, N)
End;

End;
