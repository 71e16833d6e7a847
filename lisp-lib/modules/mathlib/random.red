% Pseudo-random numbers, from a linear congruential generator with a state of 48 bits.

Fluid '(RandomSeed);  % the state of Random; set it to an integer for a sequence that repeats

DefConst(SysRandomMultiplier, 25214903917, SysRandomIncrement, 11,
         SysRandomStateBits, 48, SysRandomDrawBits, 24);

RandomSeed := Time();
For Each Part In SysLocalTime() Do RandomSeed := 61 * RandomSeed + Part;

% The high bits of the next state, which are the most random.
Procedure SysRandomDraw();
<<  RandomSeed := LAnd(RandomSeed * Const SysRandomMultiplier + Const SysRandomIncrement,
                       LShift(1, Const SysRandomStateBits) - 1);
    LShift(RandomSeed, Const SysRandomDrawBits - Const SysRandomStateBits) >>;

% A pseudo-random integer from 0 to N - 1. One draw more than N needs makes the bias negligible.
Procedure Random N;
Begin Scalar Bits := 0;
    If Not FixP N Or N < 1 Then TypeError(N, 'Random, "a positive integer");
    For I := 0 : IntegerLength N / Const SysRandomDrawBits + 1 Do
        Bits := LShift(Bits, Const SysRandomDrawBits) + SysRandomDraw();
    Return Remainder(Bits, N)
End;

End;
