% The two commands that change code: TrSt, and Emb definitions.

Publish SysDefineEmbedding;

Fluid '(Embedded!*);  % the watch of the function whose embedding is being rewritten

% A copy of Form that shows its assignments, other than those to the hidden variables of macros.
Procedure ShowingAssignments Form;
<<  Form := SysMapSubforms(SysExpandFully Form, `ShowingAssignments);
    If EqCar(Form, 'SetQ) Then 'SetQ . ShownAssignments Cdr Form Else Form >>;

Procedure ShownAssignments Operands;
Begin Scalar Variable := First Operands, Value := Second Operands;
    If Null Operands Then Return NIL;
    If IdP Variable And Not SysInternalP Variable Then
        Value := `(TraceAssignment ',Variable ,Value);
    Return Variable . Value . ShownAssignments Cddr Operands
End;

Procedure TraceAssignment(Variable, Value);
<<  If Calls!* Then TraceLine(`ShowAssignment, Car Calls!*, List(Variable, Value));
    Value >>;

Procedure SysDefineEmbedding(Name, Fn);
Begin Scalar Embedded!*;
    If Not EqCar(GetD Name, 'Expr) Then TypeError(Name, 'Emb, "the name of an expr");
    Embedded!* := WatchOf Name;
    WatchEmbedding Embedded!* := CallingInner Fn;
    Return Car SysWatchEach(List Name, '(Embed))
End;

Procedure CallingInner Form;
<<  Form := SysMapSubforms(SysExpandFully Form, `CallingInner);
    If EqCar(Form, WatchName Embedded!*)
        Then `(Apply (WatchInner ',Embedded!*) (List ,@(Cdr Form)))
        Else Form >>;

End;
