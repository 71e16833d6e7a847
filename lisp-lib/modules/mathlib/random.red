% Pseudo-random numbers, from a linear congruential generator with a state of 48 bits.

Publish Random, RandomSeed;

Fluid '(RandomSeed);  % the state of Random; set it to an integer for a sequence that repeats

DefConst(Multiplier, 25214903917, Increment, 11,
         StateBits, 48, DrawBits, 24);

RandomSeed := Time();
For Each Part In SysLocalTime() Do RandomSeed := 61 * RandomSeed + Part;

% The high bits of the next state, which are the most random.
Procedure Draw();
<<  RandomSeed := LAnd(RandomSeed * Const Multiplier + Const Increment,
                       LShift(1, Const StateBits) - 1);
    LShift(RandomSeed, Const DrawBits - Const StateBits) >>;

% A pseudo-random integer from 0 to N - 1. One draw more than N needs makes the bias negligible.
Procedure Random N;
Begin Scalar Bits := 0;
    If Not FixP N Or N < 1 Then TypeError(N, 'Random, "a positive integer");
    For I := 0 : IntegerLength N / Const DrawBits + 1 Do
        Bits := LShift(Bits, Const DrawBits) + Draw();
    Return Remainder(Bits, N)
End;

End;
