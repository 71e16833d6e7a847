% The mapping functions. Each takes the list first and the function second.

% Applies Fn to each tail of L.
Procedure Map(L, Fn);
    For Each Tail On L Do Apply(Fn, List Tail);

% Applies Fn to each element of L.
Procedure MapC(L, Fn);
    For Each X In L Do Apply(Fn, List X);

% The list of Fn's values on the tails of L.
Procedure MapList(L, Fn);
    For Each Tail On L Collect Apply(Fn, List Tail);

% The list of Fn's values on the elements of L.
Procedure MapCar(L, Fn);
    For Each X In L Collect Apply(Fn, List X);

% Fn's values on the tails of L, joined in place.
Procedure MapCon(L, Fn);
    For Each Tail On L Conc Apply(Fn, List Tail);

% Fn's values on the elements of L, joined in place.
Procedure MapCan(L, Fn);
    For Each X In L Conc Apply(Fn, List X);

% The compiler makes a loop of a mapping whose function is written in place. That function can then
% use the local variables around it. The loop is no Prog, so Go and Return act as under Eval.
Procedure SysMappingAsLoop Form;
Begin Scalar Fn := Caddr Form, Shape := Get(Car Form, 'SysLoopShape), Parts;
    If Length Form Neq 3 Or Not EqCar(Fn, 'Function) Or Not EqCar(Cadr Fn, 'Lambda)
       Or Length Cadr Cadr Fn Neq 1 Then Return Form;
    Parts := SysLoopAction(Cadr Shape, List(Cadr Fn, SysCurrentItem Car Shape));
    Return `((Lambda (SysRest SysResult SysLast)
               ,(First Parts)
               (SysWhile (Not ,(SysNoMoreItems Car Shape))
                 ,(Second Parts)
                 (SetQ SysRest (ICdr SysRest)))
               ,(Third Parts))
             ,(Cadr Form) NIL NIL)
End;

For Each Name In DefList('((Map (On Do)) (MapList (On Collect)) (MapCon (On Conc))
                           (MapC (In Do)) (MapCar (In Collect)) (MapCan (In Conc))),
                         'SysLoopShape)
    Do Put(Name, 'CompilerMacro, 'SysMappingAsLoop);

End;
