% Assignments. Once they are loaded, SetF gives the value stored whatever the place is.

Publish DeSetQ, PSetQ, PSetF;

% (DeSetQ Pattern Value) sets each variable of a tree of variables to the matching part of Value.
Macro Procedure DeSetQ Form;
    `((Lambda (SysWhole)
        ,@(For Each Part In PatternParts(Second Form, 'SysWhole) Collect 'SetQ . Part)
        SysWhole)
      ,(Third Form));

% (PSetQ Variable Value ...) computes all the values, and then assigns them.
Macro Procedure PSetQ Form;
    ParallelAssignment('SetQ, Cdr Form);

% (PSetF Place Value ...) computes all the values, and then stores them.
Macro Procedure PSetF Form;
    ParallelAssignment('SetF, Cdr Form);

Procedure ParallelAssignment(Assign, Operands);
Begin Scalar Bindings, Assignments, Holder;
    If Length Operands = 2 Then Return Assign . Operands;
    While PairP Operands Do
    <<  Holder := GenSym();
        Push(List(Holder, Second Operands), Bindings);
        Push(List(Assign, First Operands, Holder), Assignments);
        Operands := Cddr Operands >>;
    Return ParallelLet(ReversIP Bindings, ReversIP Assignments)
End;

% The assignment to a place such as Car X or Cadr X. Its value is the value stored, not the pair.
Procedure SelectorStore(Place, Value);
Begin Scalar Store := If Car Place Eq 'Car Then 'RplacA . Cdr Place
                      Else If Car Place Eq 'Cdr Then 'RplacD . Cdr Place
                      Else SysSelectorAssignment(Place, Value);
    Return `((Lambda (SysPair SysValue) (,(First Store) SysPair SysValue) SysValue)
             ,(Second Store) ,Value)
End;

For Each Selector In Append('(Car Cdr), SysSelectors!*) Do
    Put(Selector, 'SetF!-Expand, `SelectorStore);

End;
