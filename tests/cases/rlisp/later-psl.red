% What programs written for later versions of PSL expect.
Load Addr2Id, NBig30, Pipes;
Print ErrorSet('(Throw '!$Error!$ 42), NIL, NIL);
Fluid '(F); Global '(G);
Print List(Get('F, 'VarType), Get('G, 'VarType));
RemProp('F, 'VarType); Global '(F); Print GlobalP 'F;
CompD('Square, 'Expr, '(Lambda (X) (ITimes2 X X)));
Print List(CodeP Cdr GetD 'Square, Square 12, FlagP('Square, 'User));
Define!-Constant(Answer, 6 * 7);
Print List(Answer, Fl2Int 2.9, GcdN(12, -18), GcdN(2 ** 70, 6 ** 30), ExplodeC "a!", RAssoc(2, '((A . 1) (B . 2))));
Older := 'Yak; Younger := 'Bison;
Print List(WLeq(Inf Older, Inf Younger), WLeq(Inf Younger, Inf Older), WLeq(Inf 'A, Inf 'B));
Print List(GtHeap NIL > 1000, Free!-BPS() > 1000, NextSymbol > 256);
Begin Scalar !*Lower := T; Print '(Quiet "LOUD") End;
Begin Scalar FloatDigits!* := 5; Print List(2 / 3.0, 0.99999999, 123456789.0) End;
Pipe := Pipe!-Open("echo '(from a pipe)'", 'Input);
Print ChannelRead Pipe; Close Pipe;

% A file may select another in its middle, and goes on when that one ends.
Out "inner.tmp"; Prin2T "(print 'inner)"; Shut "inner.tmp";
Out "outer.tmp"; Prin2T "(rds (open ""inner.tmp"" 'input)) (print 'outer)"; Shut "outer.tmp";
LapIn "outer.tmp";

% A program with a parser of its own leaves ours alone.
Off RedefMsg;
Procedure Scan(); 'Mine;
Procedure XRead X; 'Mine;
Procedure Token(); 'Mine;
Print(Scan() . XRead 1);
End;
