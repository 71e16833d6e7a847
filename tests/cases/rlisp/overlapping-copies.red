% CopyRange within one string or vector gives what a copy by way of another would.
Procedure Letters(); List2String For I := 0 : 79 Collect 33 + I;
Procedure Numbers(); List2Vector For I := 0 : 79 Collect I;

Procedure Faults Make;
    For Each Count In '(0 1 2 3 4 7 8 9 15 16 17 31 32 33 70) Join
        For From := 0 : 9 Join
            For At := 0 : 9 Join
            Begin Scalar Shared := Apply(Make, NIL), Apart := Apply(Make, NIL);
                CopyRange(Shared, At, Shared, From, From + Count);
                CopyRange(Apart, At, Apply(Make, NIL), From, From + Count);
                Return If Shared Neq Apart Then List List(Count, From, At)
            End;

Print List(Faults 'Letters, Faults 'Numbers);

S := Copy "abcdefgh";
CopyRange(S, 2, S, 0, 6); Print S;
CopyRange(S, 0, S, 3, 8); Print S;
Print List(Atom ErrorSet('(CopyRange S 4 S 0 5), NIL, NIL), S);
End;
