% The two commands that change code: TrSt, and Emb definitions.

Fluid '(SysEmbedded!*);  % the watch of the function whose embedding is being rewritten

% A copy of Form that shows its assignments, other than those to the hidden variables of macros.
Procedure SysShowingAssignments Form;
<<  Form := SysMapSubforms(SysExpandFully Form, 'SysShowingAssignments);
    If EqCar(Form, 'SetQ) Then 'SetQ . SysShownAssignments Cdr Form Else Form >>;

Procedure SysShownAssignments Operands;
Begin Scalar Variable := First Operands, Value := Second Operands;
    If Null Operands Then Return NIL;
    If IdP Variable And Not SysInternalP Variable Then
        Value := `(SysTraceAssignment ',Variable ,Value);
    Return Variable . Value . SysShownAssignments Cddr Operands
End;

Procedure SysTraceAssignment(Variable, Value);
<<  If SysCalls!* Then SysTraceLine('SysShowAssignment, Car SysCalls!*, List(Variable, Value));
    Value >>;

Procedure SysDefineEmbedding(Name, Fn);
Begin Scalar SysEmbedded!*;
    If Not EqCar(GetD Name, 'Expr) Then TypeError(Name, 'Emb, "the name of an expr");
    SysEmbedded!* := SysWatchOf Name;
    SysWatchEmbedding SysEmbedded!* := SysCallingInner Fn;
    Return Car SysWatchEach(List Name, '(Embed))
End;

Procedure SysCallingInner Form;
<<  Form := SysMapSubforms(SysExpandFully Form, 'SysCallingInner);
    If EqCar(Form, SysWatchName SysEmbedded!*)
        Then `(Apply (SysWatchInner ',SysEmbedded!*) (List ,@(Cdr Form)))
        Else Form >>;

End;
