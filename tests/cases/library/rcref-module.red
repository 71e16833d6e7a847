% The modules RCREF and INSPECT.
On Cref;
In "studied.red"$
Off Cref;
Print GetD 'Walk;
On CrefSummary, Force, Cref;
Procedure Lone X; Larger(X, Missing X);
Off Cref;
Load Inspect;
Inspect "studied.red";
Print List(ProcedureList!*, FileList!*, Car ProcFileList!*, GetD 'Walk);
End;
