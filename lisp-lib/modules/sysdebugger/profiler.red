% The profiler. At each tick of CPU time it notes the calls that are under way. Time in the library
% counts for the user's procedure that called it.

DefConst(Interval, 1000,      % microseconds; the system's own clock may be coarser
         SampledFrames, 200,  % outer calls than these are not seen
         ShownRows, 30,
         TopLevel, "(top level)", Collector, "(collector)", Compiler, "(compiler)");

Fluid '(Samples!*      % from a list of names, innermost first, to its number of ticks
        StartTime!*
        FoldedFile!*);

Procedure SysStartSampling File;
<<  Samples!* := MakeHashTable 'Equal;
    StartTime!* := Time();
    FoldedFile!* := File;
    SysIsProfiling!* := !*Profiler := T;
    SysSampleEvery Const Interval >>;

% The clock is stopped meanwhile. A sample is taken at the next call or turn of a loop, so the
% function that had the tick may have returned by now.
Procedure SysTakeSample();
Begin Scalar List(Running, Collecting, Compiling, Name) := <<SysSampleEvery 0; SysTakeTicks()>>,
             Frames;
    AddTicks(List Const Collector, Collecting);
    AddTicks(List Const Compiler, Compiling);
    Frames := AsFrames SysFrames(Const SampledFrames, 0);
    If Name And Name Ne (For Each This In Frames When FrameKind This Ne 'System Some FrameName This)
       And Name Ne 'Prog Then
        Push(Frame('Compiled, Name, 1, NIL, NIL, NIL, 0), Frames);
    AddTicks(NamesOfCalls Activations(Frames, NIL) Or List Const TopLevel, Running);
    SysSampleEvery Const Interval
End;

Procedure NamesOfCalls Calls;
    For Each Call In Calls When Not FixP Call And NameText Call Collect NameText Call;

Procedure AddTicks(Names, Ticks);
    If Ticks > 0 Then Tally(Samples!*, Names, Ticks);

Procedure Tally(Table, Key, Ticks);
    HashTablePut(Table, Key, HashTableLookUp(Table, Key, 0) + Ticks);

Procedure SysShowProfile();
Begin Scalar Own := MakeHashTable 'Equal, Within := MakeHashTable 'Equal, All := 0;
    SysSampleEvery 0;
    SysIsProfiling!* := !*Profiler := NIL;
    For Each Names . Ticks In HashTablePairs Samples!* Do
    <<  Incr(All, Ticks);
        Tally(Own, Car Names, Ticks);
        For Each Name . Outer On Names When Not(Name Member Outer) Do Tally(Within, Name, Ticks) >>;
    ChannelPrintF(StdErr!*, "%fProfile: %d ms of CPU time, %d samples%n",
                  Time() - StartTime!*, All);
    If All > 0 Then ShowRows(Own, Within, All);
    If FoldedFile!* Then WriteFolded FoldedFile!*
End;

Procedure ShowRows(Own, Within, All);
Begin Scalar Rows := For Each Name . Ticks In HashTablePairs Within
                         Collect List(HashTableLookUp(Own, Name, 0), Ticks, Name);
    ChannelPrintF(StdErr!*, "    self   total  procedure%n");
    For Each List(Self, Total, Name) In Busiest Rows As N From 1 When N <= Const ShownRows Do
        ChannelPrintF(StdErr!*, "%w%w  %w%n", Percentage(Self, All), Percentage(Total, All), Name)
End;

Procedure Busiest Rows;
    Vector2List SysSortHinted(List2Vector Rows,
                              List2Vector(For Each Row In Rows Collect -First Row),
                              Closure(A, B); Second A > Second B);

Procedure Percentage(Part, All);
Begin Scalar Tenths := (2000 * Part + All) / (2 * All),
             Text := BldMsg("%d.%d%c", Tenths / 10, Remainder(Tenths, 10), Char !%);
    Return Concat(Make!-String(8 - StringLength Text, Char Blank), Text)
End;

% A line for each stack: its names from the outermost, with semicolons between, and its ticks.
Procedure WriteFolded File;
Begin Scalar Channel := Open(File, 'Output);
    For Each Names . Ticks In HashTablePairs Samples!* Do
        For Each Name . Inner On Reverse Names Do
            ChannelWriteString(Channel,
                               If Inner Then Concat(Name, ";") Else BldMsg("%w %d%n", Name, Ticks));
    Close Channel
End;

End;
