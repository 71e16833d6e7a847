% Closures. A command that has one is converted as soon as it has been read, so Eval and the
% compiler run the same code. The closure gets a record of the variables that it uses:
%
%     Procedure Adder N;        (De Adder (N)
%         Closure X; X + N;       (SysMakeClosure
%                                   (Function (Lambda (Captured X)
%                                     ((Lambda (N) (Plus X N)) (IRecordGet Captured 0))))
%                                   (MakeRecord 'Captured N)))
%
% A variable that is captured and also assigned lives in a box, which all its users share. One that
% is declared fluid is never captured.

Private Box, Captured;

Fluid '(Locals!*);  % the variables bound around the form being converted

Procedure ParseClosure Token;
<<  SysFinishCommand!* := `ConvertCommand;
    `(Enclose (Function ,(SysParseLambda Token))) >>;

DefineStatement('Closure, `ParseClosure);

Procedure ConvertCommand Command;
    Match Command Of
        `(Ds ,@_): Command;
        `(,Definer ,Name ,Parameters ,Body)
            When Definer Memq `(De Df Dn Dm SysDefineInline DefinePattern):
            `(,Definer ,Name ,@(Cdr Converted Expanded `(Lambda ,Parameters ,Body)));
        _: Converted Expanded Command
    End;

% A closure that a macro makes later cannot know what is around it, and captures values.
Macro Procedure `(Enclose (Function ,Fn));
Begin Scalar Form := Expanded `(Enclose (Function ,Fn)),
             Locals!* := For Each Variable . _ In FreeUses Form When LexicalP Variable
                             Collect Variable;
    Return Converted Form
End;

Procedure LexicalP Variable;
    Not(Variable Memq '(T NIL) Or FluidP Variable Or GlobalP Variable);

Procedure Converted Form;
    Match Form Of
        `(Enclose (Function ,Fn)): ClosureForm Fn;
        `(,Binder ,Variables ,@Body) When BoundBy Form:
            ConvertedScope(Boxed(Binder, Variables, Body),
                           Append(For Each Variable In Variables When LexicalP Variable
                                      Collect Variable,
                                  Locals!*));
        _: MapSubforms(Form, `Converted)
    End;

Procedure ConvertedScope(Form, Locals!*);
    MapSubforms(Form, `Converted);

% A Lambda or a Prog that starts by putting its shared variables in boxes.
Procedure Boxed(Binder, Variables, Body);
Begin Scalar Inside := `(,Binder () ,@Body), Uses := FreeUses Inside,
             Shared := For Each Variable In Variables
                           When LexicalP Variable And (Variable . 'Captured) Member Uses
                                And (Variable . 'Assigned) Member Uses
                           Collect Variable;
    Return `(,Binder ,Variables
              ,@(For Each Variable In Shared Collect `(SetQ ,Variable (MakeRecord 'Box ,Variable)))
              ,@(Cddr WithFields(Inside, For Each Variable In Shared Collect
                                             `(,Variable ,Variable 'Box 1 0))))
End;

Procedure ClosureForm Fn;
Begin Scalar Holder := Temporary('Captured, ""), `(Lambda ,Parameters ,@Body) := Converted Fn,
             Captured := List2SetQ(For Each Variable . _ In FreeUses Fn When Variable Memq Locals!*
                                       Collect Variable),
             Bindings := For Each Variable In Captured As Index From 0 Collect
                             `(,Variable (IRecordGet ,Holder ,Index));
    Return `(SysMakeClosure (Function (Lambda (,Holder ,@Parameters) ,(Let(Bindings, Body))))
                            (MakeRecord 'Captured ,@Captured))
End;

End;
