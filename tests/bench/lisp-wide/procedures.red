% Writes a program of 400 small procedures, each of which walks a list once in every round.
Wrs Open(First ProgramArguments!*, 'Output);
LineLength 0;

For N := 0 : 399 Do
<<  PrintF("Procedure Weigh%d(Items, Total); Begin Scalar Seen := 0;%n", N);
    Prin2T "    For Each Item In Items Do";
    PrintF("        If FixP Item And Remainder(Item, %d) = 0 Then Total := Total + Item * %d%n",
           Remainder(N, 5) + 2, N);
    Prin2T "        Else If PairP Item Then Total := Total - Length Item Else Seen := Seen + 1;";
    Prin2T "    Return Remainder(Total + Seen, 100003) End;" >>;

Prin2T "Procedure Turn(Items, Total); <<";
For N := 0 : 399 Do PrintF("    Total := Weigh%d(Items, Total);%n", N);
Prin2T "    Total >>;";
Prin2T "Procedure Run Rounds; Begin Scalar Total := 0;";
Prin2T "    For Round := 1 : Rounds Do Total := Turn('(1 2 (3 4) 6 Z), Total); Return Total End;";
PrintF("Print Run %w;%n", Second ProgramArguments!*);
Close Wrs NIL;
