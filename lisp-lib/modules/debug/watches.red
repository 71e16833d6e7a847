% The functions that DEBUG knows. While there is a reason to watch one, its cell holds a wrapper,
% so calls from compiled code are seen too. When the last reason goes, the definition comes back.

Publish SysWatchEach, SysUnwatchEach, SysRestoreEach, SysRewrap;

Record Watch(Name,
             Reasons := NIL,    % some of KNOWN, TRACE, SET, WITHIN, BREAK and EMBED
             Definition := NIL, % (type . body), as it was defined
             Inner := NIL,      % the body that runs, which for SET shows its assignments
             Embedding := NIL,  % the lambda expression of its Emb definition, if it has one
             Count := 0);       % of its calls

Fluid '(Watches!*       % the watch of each name
        WithinNames!*); % the names that are watched for the reason WITHIN

Watches!* := Watches!* Or MakeHashTable 'Eq;

Procedure AllWatches();
    MapCar(HashTablePairs Watches!*, 'Cdr);

% The watch of Name, which has no reasons if something else has been put in the wrapper's place.
Procedure WatchOf Name;
Begin Scalar Watch := HashTableGet(Watches!*, Name);
    If Null Watch Then Return HashTablePut(Watches!*, Name, Watch Name);
    If Not SysTracedP Name Then WatchReasons Watch := NIL;
    Return Watch
End;

Procedure WatchedForP(Watch, Reason);
    Reason Memq WatchReasons Watch;

% Gives the names of the functions that it could watch.
Procedure SysWatchEach(Names, Reasons);
    For Each Name In Names When WatchableP(Name, Reasons) Collect
    Begin Scalar Watch := WatchOf Name;
        If TrInstallHook!* And Null WatchReasons Watch Then Apply(TrInstallHook!*, List Name);
        WatchReasons Watch := UnionQ(Reasons, WatchReasons Watch);
        SysRewrap Name;
        Return Name
    End;

Procedure WatchableP(Name, Reasons);
    If Null GetD Name Then ErrorPrintF("*** Function %p is not defined.", Name)
    Else If 'Set Memq Reasons And CodeP Cdr SysUntracedDefinition Name Then
        ErrorPrintF("*** Function %p is compiled, so its assignments cannot be traced.", Name)
    Else If 'Embed Memq Reasons And Null WatchEmbedding WatchOf Name Then
        ErrorPrintF("*** Function %p has no EMB definition.", Name)
    Else T;

Procedure SysUnwatchEach(Names, Reasons);
    For Each Name In Names When HashTableGet(Watches!*, Name) Do
    Begin Scalar Watch := WatchOf Name;
        WatchReasons Watch := For Each Reason In WatchReasons Watch
                                  When Not(Reason Memq Reasons) Collect Reason;
        SysRewrap Name
    End;

Procedure SysRestoreEach Names;
    For Each Name In Names Or HashTableKeys Watches!* Do
    <<  If EqCar(Name, 'Quote) Then Name := Cadr Name;
        SysUnwatchEach(List Name, '(Known Trace Set Within Break Embed));
        HashTableRemove(Watches!*, Name) >>;

% Makes the function's cell agree with its watch, after either has changed.
Procedure SysRewrap Name;
Begin Scalar Watch := HashTableGet(Watches!*, Name), Definition := SysUntracedDefinition Name,
             Body := Cdr Definition;
    WithinNames!* := If WatchedForP(Watch, 'Within) Then AdjoinQ(Name, WithinNames!*)
                     Else DelQ(Name, WithinNames!*);
    RemProp(Name, 'SysTraced);
    If Null Definition Then Return NIL;
    If WatchReasons Watch Then
    <<  WatchDefinition Watch := Definition;
        WatchInner Watch := If WatchedForP(Watch, 'Set) And PairP Body
                                Then ShowingAssignments Body
                                Else Body;
        Body := SysGatherer(Name, CompileLambda(Name, `(Lambda (SysArguments)
                                                         (WatchedCall ',Watch SysArguments))));
        Put(Name, 'SysTraced, Body . Definition) >>;
    SysDefine(Name, Car Definition, Body)
End;

% The names to show for Count arguments of a watched function.
Procedure ParameterNames(Watch, Count);
Begin Scalar Body := Cdr WatchDefinition Watch;
    Return If PairP Body And Length Cadr Body = Count Then Cadr Body
           Else For N := 1 : Count Collect SysJoinNames List('A, N)
End;

% An image of release 0.1.0 holds its watches under another name, in records with the same fields.
Procedure AdoptOldWatches();
    If Not UnboundP 'SysWatches!* And ValueCell 'SysWatches!* Then
    <<  For Each Name . Old In HashTablePairs ValueCell 'SysWatches!* When SysTracedP Name Do
        <<  HashTablePut(Watches!*, Name, Watch(Name, RecordGet(Old, 1), Count := RecordGet(Old, 5),
                                                Embedding := RecordGet(Old, 4)));
            SysRewrap Name >>;
        Set('SysWatches!*, NIL) >>;

End;
