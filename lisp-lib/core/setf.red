% SetF: assignment to any place that can be read.
%
% A function becomes a place through one of two properties. ASSIGN-OP names a function of the same
% arguments and then the new value. SETF-EXPAND is a function of the place and the value, as forms,
% that gives the assignment.

% SetF(Place, Value, ...) stores each value in its place. RLISP writes it Place := Value.
Macro Procedure SetF Form;
    If Atom Cdddr Form Then SysAssignment(Cadr Form, Caddr Form, Form)
    Else `(ProgN (SetF ,(Cadr Form) ,(Caddr Form)) (SetF ,@(Cdddr Form)));

Procedure SysAssignment(Place, Value, Form);
    If IdP Place Then `(SetQ ,Place ,Value)
    Else If PairP Place And Get(Car Place, 'SetF!-Expand) Then
        Apply(Get(Car Place, 'SetF!-Expand), List(Place, Value))
    Else If PairP Place And Get(Car Place, 'Assign!-Op) Then
        Get(Car Place, 'Assign!-Op) . Append(Cdr Place, List Value)
    Else If PairP Place And MacroP Car Place Then SysAssignment(SysExpandOnce Place, Value, Form)
    Else StdError BldMsg("%r is not a known form for assignment", Form);

DefList('((Car RplacA) (Cdr RplacD) (ICar RplacA) (ICdr RplacD)
          (GetV PutV) (IGetV IPutV) (IGetS IPutS) (Indx SetIndx) (Sub SetSub) (SubSeq SetSubSeq)
          (Nth SysSetNth) (Eval Set) (Value Set) (ValueCell Set) (Get Put) (Prop SetProp)
          (RecordGet RecordPut) (IRecordGet IRecordPut) (SysField SysSetField)
          (HashTableGet HashTablePut)),
        'Assign!-Op);

Procedure SysSetNth(L, N, Value);
    <<RplacA(PNth(L, N), Value); Value>>;

% Cadr X is Car Cdr X, and so on.
Procedure SysSelectorAssignment(Place, Value);
Begin Scalar Letters := String2List Id2String Car Place;
    Return List(If Cadr Letters Eq Char A Then 'RplacA Else 'RplacD,
                Intern List2String(Char C . Cddr Letters) . Cdr Place,
                Value)
End;

Fluid '(SysSelectors!*);

SysSelectors!* := '(Caar Cadr Cdar Cddr Caaar Caadr Cadar Caddr Cdaar Cdadr Cddar Cdddr
                    Caaaar Caaadr Caadar Caaddr Cadaar Cadadr Caddar Cadddr
                    Cdaaar Cdaadr Cdadar Cdaddr Cddaar Cddadr Cdddar Cddddr);

For Each Selector In SysSelectors!* Do Put(Selector, 'SetF!-Expand, 'SysSelectorAssignment);

End;
