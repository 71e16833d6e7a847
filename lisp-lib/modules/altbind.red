% ALTBIND: closures, and environments of fluid bindings.
%
% An environment has a cell for each variable that was bound where it was captured. While the
% binding lasts, the cell stands for it. Afterwards the cell keeps the value that the variable had
% when it was last captured or used through an environment. Compiled code binds only its fluids.

DefRecord(SysEnvironment, Cells);

% Value is in a list, which is empty if the variable is unbound.
DefRecord(SysCell, Id, Value);

Fluid '(SysLiveCells!*     % (cell . height) for each cell whose binding lasts, innermost first
        SysGlobalCells!*   % for each id, the cell of its value outside all bindings
        SysOverwritten!*); % cells for the outermost values that RestoreEnvironment has replaced

SysGlobalCells!* := MakeHashTable 'Eq;

% The system's own variables belong to the caller, whatever the environment.
Procedure SysCapturedP Id;
    Not(SysInternalP Id
        Or Id Memq '(NIL In!* Out!* StdOut!* PromptString!* CurrentScanTable!* Op Semic!*
                     CurrentReadMacroIndicator!* TopLoopRead!* TopLoopEval!* TopLoopPrint!*
                     TopLoopName!* TopLoopLevel!* BreakLevel!* ErrorForm!* !*ContinuableError
                     !*MsgP !*EMsgP !*Backtrace !*Break !*Echo !*PVal));

% (id . height) for the innermost binding of each variable of the program.
Procedure SysVisibleBindings();
Begin Scalar Ids := SysBoundIds(), Height := Length Ids, Found;
    For Each Id In Ids Do
    <<  If Not Atsoc(Id, Found) And SysCapturedP Id Then Found := (Id . Height) . Found;
        Height := Height - 1 >>;
    Return Found
End;

Procedure SysGlobalCell Id;
    HashTableGet(SysGlobalCells!*, Id) Or HashTablePut(SysGlobalCells!*, Id, MakeSysCell(Id, NIL));

% The height of the binding that Cell stands for, or NIL if that has ended.
Procedure SysCellHeight Cell;
    Cdr Atsoc(Cell, SysLiveCells!*)
    Or If Cell Eq HashTableGet(SysGlobalCells!*, SysCellId Cell) Then 0;

% Brings Cell up to date with its binding, and gives it.
Procedure SysRefreshed Cell;
<<  If SysCellHeight Cell Then SysCellValue Cell := SysValueAt(SysCellId Cell, SysCellHeight Cell);
    Cell >>;

% The cell for the binding of Id at Height. A new one is live until the form that asks for it ends.
Procedure SysCellOf(Id, Height);
Begin Scalar Cell := For Each Live In SysLiveCells!* Do
                         If SysCellId Car Live Eq Id And Cdr Live >= Height Then Exit Car Live;
    If Cell Then Return Cell;
    Cell := MakeSysCell(Id, NIL);
    LBind1('SysLiveCells!*, (Cell . Height) . SysLiveCells!*);
    Return Cell
End;

% The environment of the present bindings.
Procedure CaptureEnvironment();
    MakeSysEnvironment(For Each Binding In SysVisibleBindings() Collect
                           SysRefreshed SysCellOf(Car Binding, Cdr Binding));

% The cells of Environment, and the global cells of the other variables that are bound now.
Procedure SysCellsToEnter Environment;
Begin Scalar Cells, Ids;
    If Not SysEnvironmentP Environment Then TypeError(Environment, 'AltBind, "an environment");
    Cells := SysEnvironmentCells Environment;
    Ids := MapCar(Cells, 'SysCellId);
    For Each Binding In SysVisibleBindings() Do
        If Not(Car Binding Memq Ids) Then Cells := SysGlobalCell Car Binding . Cells;
    Return MapCar(Cells, 'SysRefreshed)
End;

% Like Apply, with the bindings of Environment in place of the present ones.
Procedure ApplyInEnvironment(Fn, Arguments, Environment);
Begin Scalar Cells := SysCellsToEnter Environment;
    Return SysApplyBinding(MapCar(Cells, 'SysCellId), Cells, 'SysApplyInCells,
                           List(Fn, Arguments, Cells, MapCar(Cells, 'SysCellHeight)))
End;

% The variables have just been bound. Their values come from the cells, and go back to them and to
% the bindings that they stood for.
Procedure SysApplyInCells(Fn, Arguments, Cells, OldHeights);
Begin Scalar Height := Length SysBoundIds(), Live := SysLiveCells!*;
    For Each Cell In Cells Do
    <<  SysSetValueAt(SysCellId Cell, Height, SysCellValue Cell);
        Live := (Cell . Height) . Live >>;
    Return Unwind!-Protect(SysApplyBinding('(SysLiveCells!*), List Live, Fn, Arguments),
                           For Each Old In Pair(Cells, OldHeights) Do
                               SysLeaveCell(Car Old, Height, Cdr Old))
End;

Procedure SysLeaveCell(Cell, Height, OldHeight);
<<  SysCellValue Cell := SysValueAt(SysCellId Cell, Height);
    If OldHeight Then SysSetValueAt(SysCellId Cell, OldHeight, SysCellValue Cell) >>;

% Like Eval, with the bindings of Environment in place of the present ones.
Procedure EvalInEnvironment(Form, Environment);
    ApplyInEnvironment('Eval, List Form, Environment);

% Like Function, but the expr keeps the present bindings, wherever it is applied.
Macro Procedure Closure Form;
    `(SysClosure (Function ,(Cadr Form)) (CaptureEnvironment));

Procedure SysClosure(Fn, Environment);
Begin Scalar Count := ExprP Fn And SysArity(If IdP Fn Then Cdr SysUntracedDefinition Fn Else Fn),
             Parameters;
    If Null Count Then TypeError(Fn, 'Closure, "an expr with a fixed number of arguments");
    Parameters := For N := 1 : Count Collect SysJoinNames List('SysArgument, N);
    Return `(Lambda ,Parameters (ApplyInEnvironment ',Fn (List ,@Parameters) ',Environment))
End;

% Gives every variable the value that it has in Environment.
Procedure RestoreEnvironment Environment;
Begin Scalar Bound := SysVisibleBindings(), Height := Length SysBoundIds(), Id;
    For Each Cell In SysCellsToEnter Environment Do
    <<  Id := SysCellId Cell;
        If Not Atsoc(Id, Bound) Then
            SysOverwritten!* := MakeSysCell(Id, SysValueAt(Id, 0)) . SysOverwritten!*;
        SysSetValueAt(Id, Height, SysCellValue Cell) >>
End;

% Gives every variable its value at top level, as it was before any RestoreEnvironment.
Procedure ClearBindings();
<<  For Each Cell In SysOverwritten!* Do SysSetValueAt(SysCellId Cell, 0, SysCellValue Cell);
    SysOverwritten!* := NIL;
    RestoreEnvironment MakeSysEnvironment NIL >>;

ProvideModule 'AltBind;

End;
