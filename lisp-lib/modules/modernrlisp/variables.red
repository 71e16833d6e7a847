% Finding and replacing the variables of a form, for With and for closures.

% Form with its macros expanded and one variable to each SetQ. Closures stay as they are written.
Procedure Expanded Form;
    Match Form Of
        `(SetQ ,Variable ,Value ,@More) When More:
            Expanded `(ProgN (SetQ ,Variable ,Value) (SetQ ,@More));
        Head . _ When MacroP Head And Head Ne `Enclose: Expanded SysExpandOnce Form;
        _: MapSubforms(Form, `Expanded)
    End;

% Like SysMapSubforms, but a lambda expression counts as a form, so that Fn sees what it binds.
Procedure MapSubforms(Form, Fn);
    Match Form Of
        `(Function ,Operand) When PairP Operand: `(Function ,(Apply(Fn, List Operand)));
        `(Function ,_): Form;
        (_ . _) . _: MapCar(Form, Fn);
        _: SysMapSubforms(Form, Fn)
    End;

Procedure BoundBy Form;
    If EqCar(Form, 'Lambda) Or EqCar(Form, 'Prog) Then Second Form;

Fluid '(Fields!*);

% An expanded form in which some free variables stand for fields of records. Each of Fields is
% (variable . operands of SysField).
Procedure WithFields(Form, Fields!*);
    Replaced Form;

Procedure Replaced Form;
    Match Form Of
        Variable When Atsoc(Variable, Fields!*): 'SysField . Cdr Atsoc(Variable, Fields!*);
        `(SetQ ,Variable ,Value) When Atsoc(Variable, Fields!*):
            `(SysSetField ,@(Cdr Atsoc(Variable, Fields!*)) ,(Replaced Value));
        _: ReplacedWithin(Form, For Each Field In Fields!* When Not(Car Field Memq BoundBy Form)
                                    Collect Field)
    End;

Procedure ReplacedWithin(Form, Fields!*);
    MapSubforms(Form, `Replaced);

Fluid '(Uses!*);

% (variable . how) for the uses of the free variables of an expanded form, where how is READ or
% ASSIGNED. A variable that a closure uses is CAPTURED as well.
Procedure FreeUses Form;
Begin Scalar Uses!*;
    MapSubforms(Form, `NoteUses);
    Return Match Form Of
        `(SetQ ,Variable ,_): Adjoin(Variable . 'Assigned, Uses!*);
        `(Enclose ,_): Union(Uses!*, For Each Variable . _ In Uses!* Collect Variable . 'Captured);
        _ When IdP Form: List(Form . 'Read);
        _: For Each Use In Uses!* When Not(Car Use Memq BoundBy Form) Collect Use
    End
End;

Procedure NoteUses Form;
    Uses!* := Union(FreeUses Form, Uses!*);

End;
