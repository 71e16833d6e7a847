% Reading and assigning the fields of records without checking their types, for an inner loop.

Export Unchecked;

% Form, with each call of an accessor that is written in it trusting its argument.
Macro Procedure `(Unchecked ,Form);
    Trusting Form;

Procedure Trusting Form;
    Match Form Of
        `(Quote ,_), Satisfies Atom: Form;
        List(Accessor, Operand) When Get(Accessor, 'SysFieldShape):
            `(IRecordGet ,(Trusting Operand) ,(Third Get(Accessor, 'SysFieldShape)));
        Head . Tail: Trusting Head . MapCar(Tail, `Trusting)
    End;

End;
