% How many values each call gives: its shape. This is what lets most functions be ordinary Lisp
% functions, which build no sequence.
%
%     NEVER  it does not return         ONE   always exactly one value
%     NONE   always no value            MANY  any number
%
% An entry starts as NEVER and can only widen, to NONE or ONE and then to MANY. Callees are analysed
% before their callers, so only a cycle of calls needs a second look.

Fluid '(RwFunctions!*  % the program: a table from a name to its RwFunction
        RwCaller!*     % the entry being analysed
        RwPending!*    % the entries to look at again
        RwReached!*);  % the entries that have been analysed, latest first

% Settles the shapes of Entries and of all that they call. Gives the entries that had none before.
Procedure RwAnalyse Entries;
Begin Scalar RwPending!*, RwReached!*, Round;
    For Each Entry In Entries Do If Null RwEntryShape Entry Then RwReach Entry;
    While RwPending!* Do
    <<  Round := ReversIP RwPending!*;
        RwPending!* := NIL;
        For Each Entry In Round Do <<RwEntryIsPending Entry := NIL; RwAnalyseEntry Entry>> >>;
    Return ReversIP RwReached!*
End;

Procedure RwReach Entry;
<<  RwReached!* := Entry . RwReached!*;
    RwEntryShape Entry := 'Never;
    RwAnalyseEntry Entry >>;

Procedure RwAnalyseEntry RwCaller!*;
Begin Scalar Entry := RwCaller!*, Shape := RwEntryShape Entry;
    For Each Rule In RwEntryRules Entry Do
    <<  For Each Nodes In RwRuleCondition Rule Do RwAnalyseNodes Nodes;
        Shape := RwEitherShape(Shape, RwAnalyseNodes RwRuleResults Rule) >>;
    If Shape Eq RwEntryShape Entry Then Return;
    RwEntryShape Entry := Shape;
    For Each Caller In RwEntryCallers Entry Do
        If Not RwEntryIsPending Caller Then
            <<RwEntryIsPending Caller := T; RwPending!* := Caller . RwPending!*>>;
    RwEntryCallers Entry := NIL
End;

Procedure RwAnalyseNodes Nodes;
<<  For Each Node In Nodes Do If RwCallP Node Then RwAnalyseCall Node;
    RwSequenceShape Nodes >>;

% A call with an argument that does not return is never made, and has no target.
Procedure RwAnalyseCall Call;
    If RwAnalyseNodes RwCallArguments Call Eq 'Never
        Then <<RwCallTarget Call := NIL; RwCallShape Call := 'Never>>
        Else RwCallShape Call := RwTargetShape(RwCallTarget Call := RwFindTarget Call);

Procedure RwFindTarget Call;
Begin Scalar Fn := Not RwCallIsForLibrary Call And HashTableGet(RwFunctions!*, RwCallName Call),
             Count := RwSingleCount RwCallArguments Call;
    Return If Fn Then RwEntryFor(Fn, Count, Count < Length RwCallArguments Call)
           Else RwFindBuiltin RwCallName Call
End;

Procedure RwTargetShape Target;
    If RwBuiltinP Target Then
        (If RwBuiltinGives Target Eq 'Test Then 'One Else RwBuiltinGives Target)
    Else <<If Null RwEntryShape Target Then RwReach Target;
           RwEntryCallers Target := RwCaller!* . RwEntryCallers Target;
           RwEntryShape Target>>;

Procedure RwShape Node;
    If RwCallP Node Then RwCallShape Node Else 'One;

% How many nodes of shape ONE the list starts with.
Procedure RwSingleCount Nodes;
Begin Scalar Count := 0;
    For Each Node In Nodes Do If RwShape Node Eq 'One Then Count := Count + 1 Else Exit;
    Return Count
End;

Procedure RwSequenceShape Nodes;
Begin Scalar Shape := 'None;
    For Each Node In Nodes Do Shape := RwBothShape(Shape, RwShape Node);
    Return Shape
End;

% The shape of one sequence followed by another.
Procedure RwBothShape(A, B);
    If A Eq 'Never Or B Eq 'Never Then 'Never
    Else If A Eq 'None Then B
    Else If B Eq 'None Then A
    Else 'Many;

% The shape of a choice between two sequences.
Procedure RwEitherShape(A, B);
    If A Eq 'Never Then B Else If B Eq 'Never Or A Eq B Then A Else 'Many;

End;
