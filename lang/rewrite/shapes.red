% How many values each call gives: its shape. This is what lets most functions be ordinary Lisp
% functions, which build no sequence.
%
%     NEVER  it does not return         ONE   always exactly one value
%     NONE   always no value            MANY  any number
%
% This is a fixed-point iteration with a work list. An entry starts as NEVER and can only widen, to
% NONE or ONE and then to MANY. Callees are analysed first, so only recursion needs a second look.

Fluid '(Program!*   % a table from a function's name to its Definition
        Caller!*    % the entry being analysed
        Pending!*   % the entries to look at again
        Reached!*); % the entries that have been analysed, the latest first

% Settles the shapes of Entries and of all that they call. Gives the entries that had none before.
Procedure Analyse Entries;
Begin Scalar Pending!*, Reached!*, Round;
    MapC(Entries, `Reach);
    While Round := ReversIP Pending!* Do
    <<  Pending!* := NIL;
        For Each Entry In Round Do <<EntryIsPending Entry := NIL; AnalyseEntry Entry>> >>;
    Return ReversIP Reached!*
End;

Procedure Reach Entry;
    If Null EntryShape Entry Then
        <<Push(Entry, Reached!*); EntryShape Entry := 'Never; AnalyseEntry Entry>>;

Procedure AnalyseEntry Caller!*;
    With Entry Caller!* Do
    Begin Scalar Widened := Shape;
        For Each Rule In Rules Do
        <<  AnalyseNodes RuleCondition Rule;
            Widened := EitherShape(Widened, AnalyseNodes RuleResults Rule) >>;
        If Widened Eq Shape Then Return;
        Shape := Widened;
        While Callers Do LookAgainAt Pop Callers
    End;

Procedure LookAgainAt Entry;
    If Not EntryIsPending Entry Then <<EntryIsPending Entry := T; Push(Entry, Pending!*)>>;

Procedure AnalyseNodes Nodes;
<<  For Each Node In Nodes When CallP Node Do AnalyseCall Node;
    SequenceShape Nodes >>;

% A call with an argument that does not return is never made, and has no target.
Procedure AnalyseCall Node;
    With Call Node Do
    <<  Target := If AnalyseNodes Arguments Ne 'Never Then FindTarget Node;
        Shape := TargetShape Target >>;

Procedure FindTarget Node;
    With Call Node Do
    Begin Scalar Own := Not IsForLibrary And HashTableGet(Program!*, Name),
                 Singles := SingleCount Arguments;
        Return If Own Then EntryFor(Own, Singles, Singles < Length Arguments) Else FindBuiltin Name
    End;

Procedure TargetShape Target;
    Match Target Of
        NIL:                     'Never;
        Builtin(Gives := 'Test): 'One;
        Builtin(Gives := Shape): Shape;
        Entry():                 <<Reach Target; Push(Caller!*, EntryCallers Target);
                                   EntryShape Target>>
    End;

Procedure ShapeOf Node;
    If CallP Node Then CallShape Node Else 'One;

% How many nodes of shape ONE the list starts with.
Procedure SingleCount Nodes;
    (For Each Node In Nodes As N From 0 When ShapeOf Node Ne 'One Some N) Or Length Nodes;

Procedure SequenceShape Nodes;
Begin Scalar Shape := 'None;
    For Each Node In Nodes Do Shape := BothShape(Shape, ShapeOf Node);
    Return Shape
End;

% The shape of one sequence followed by another.
Procedure BothShape(A, B);
    If A Eq 'Never Or B Eq 'Never Then 'Never
    Else If A Eq 'None Then B
    Else If B Eq 'None Then A
    Else 'Many;

% The shape of a choice between two sequences.
Procedure EitherShape(A, B);
    If A Eq 'Never Then B Else If B Eq 'Never Or A Eq B Then A Else 'Many;

End;
