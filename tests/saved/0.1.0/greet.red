On Comp;
Procedure Greet Names; For Each Name In Names Do PrintF("Hello, %w%n", Name);
Off Comp;
Greet ProgramArguments!*;
Print For I := 1 : 25 Product I;
