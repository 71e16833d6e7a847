% ALTBIND: closures, and environments of fluid bindings.
%
% An environment has a cell for each variable that was bound where it was captured. While the
% binding lasts, the cell stands for it. Afterwards the cell keeps the value that the variable had
% when it was last captured or used through an environment. Compiled code binds only its fluids.

On ModernRlisp;
Module SysAltBind;

Publish CaptureEnvironment, ApplyInEnvironment, EvalInEnvironment, Closure, SysClosure,
        RestoreEnvironment, ClearBindings;

Record Environment(Cells);

% Value is in a list, which is empty if the variable is unbound.
Record Cell(Id, Value);

Fluid '(LiveCells!*     % (cell . height) for each cell whose binding lasts, innermost first
        GlobalCells!*   % for each id, the cell of its value outside all bindings
        Overwritten!*); % cells for the outermost values that RestoreEnvironment has replaced

GlobalCells!* := MakeHashTable 'Eq;

% The system's own variables belong to the caller, whatever the environment.
Procedure CapturedP Id;
    Not(SysInternalP Id
        Or Id Memq '(NIL In!* Out!* StdOut!* PromptString!* CurrentScanTable!* Op Semic!*
                     CurrentReadMacroIndicator!* TopLoopRead!* TopLoopEval!* TopLoopPrint!*
                     TopLoopName!* TopLoopLevel!* BreakLevel!* ErrorForm!* !*ContinuableError
                     !*MsgP !*EMsgP !*Backtrace !*Break !*Echo !*PVal));

% (id . height) for the innermost binding of each variable of the program.
Procedure VisibleBindings();
Begin Scalar Ids := SysBoundIds(), Height := Length Ids, Found;
    For Each Id In Ids As Depth From 0 When Not Atsoc(Id, Found) And CapturedP Id Do
        Push(Id . (Height - Depth), Found);
    Return Found
End;

Procedure GlobalCell Id;
    HashTableGet(GlobalCells!*, Id) Or HashTablePut(GlobalCells!*, Id, Cell(Id, NIL));

% The height of the binding that Cell stands for, or NIL if that has ended.
Procedure CellHeight Cell;
    Cdr Atsoc(Cell, LiveCells!*)
    Or If Cell Eq HashTableGet(GlobalCells!*, CellId Cell) Then 0;

% Brings Cell up to date with its binding, and gives it.
Procedure Refreshed Cell;
<<  If CellHeight Cell Then CellValue Cell := SysValueAt(CellId Cell, CellHeight Cell);
    Cell >>;

% The cell for the binding of Id at Height. A new one is live until the form that asks for it ends.
Procedure CellOf(Id, Height);
Begin Scalar Cell := For Each Live . At In LiveCells!* When CellId Live Eq Id And At >= Height
                         Some Live;
    If Cell Then Return Cell;
    Cell := Cell(Id, NIL);
    LBind1(`LiveCells!*, (Cell . Height) . LiveCells!*);
    Return Cell
End;

% The environment of the present bindings.
Procedure CaptureEnvironment();
    Environment(For Each Id . Height In VisibleBindings() Collect Refreshed CellOf(Id, Height));

% The cells of Environment, and the global cells of the other variables that are bound now.
Procedure CellsToEnter Environment;
Begin Scalar Cells, Ids;
    If Not EnvironmentP Environment Then TypeError(Environment, 'AltBind, "an environment");
    Cells := EnvironmentCells Environment;
    Ids := MapCar(Cells, `CellId);
    For Each Id . _ In VisibleBindings() When Not(Id Memq Ids) Do Push(GlobalCell Id, Cells);
    Return MapCar(Cells, `Refreshed)
End;

% Like Apply, with the bindings of Environment in place of the present ones.
Procedure ApplyInEnvironment(Fn, Arguments, Environment);
Begin Scalar Cells := CellsToEnter Environment;
    Return SysApplyBinding(MapCar(Cells, `CellId), Cells, `ApplyInCells,
                           List(Fn, Arguments, Cells, MapCar(Cells, `CellHeight)))
End;

% The variables have just been bound. Their values come from the cells, and go back to them and to
% the bindings that they stood for.
Procedure ApplyInCells(Fn, Arguments, Cells, OldHeights);
Begin Scalar Height := Length SysBoundIds(), Live := LiveCells!*;
    For Each Cell In Cells Do
    <<  SysSetValueAt(CellId Cell, Height, CellValue Cell);
        Push(Cell . Height, Live) >>;
    Return Unwind!-Protect(SysApplyBinding(`(LiveCells!*), List Live, Fn, Arguments),
                           For Each Cell In Cells As OldHeight In OldHeights Do
                               LeaveCell(Cell, Height, OldHeight))
End;

Procedure LeaveCell(Cell, Height, OldHeight);
<<  CellValue Cell := SysValueAt(CellId Cell, Height);
    If OldHeight Then SysSetValueAt(CellId Cell, OldHeight, CellValue Cell) >>;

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
Begin Scalar Bound := VisibleBindings(), Height := Length SysBoundIds(), Id;
    For Each Cell In CellsToEnter Environment Do
    <<  Id := CellId Cell;
        If Not Atsoc(Id, Bound) Then Push(Cell(Id, SysValueAt(Id, 0)), Overwritten!*);
        SysSetValueAt(Id, Height, CellValue Cell) >>
End;

% Gives every variable its value at top level, as it was before any RestoreEnvironment.
Procedure ClearBindings();
<<  For Each Cell In Overwritten!* Do SysSetValueAt(CellId Cell, 0, CellValue Cell);
    Overwritten!* := NIL;
    RestoreEnvironment Environment NIL >>;

ProvideModule 'AltBind;

End;
