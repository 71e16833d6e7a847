% Listing calls on standard error, with a recursion folded.

DefConst(Margin, "      ",
         SourceMargin, "        ",
         LongestCycle, 8);  % the most calls that are looked for in one turn of a recursion

Procedure Say Text;
    ChannelPrintF(StdErr!*, "%f%w%w%n", Const Margin, Text);

% The last Length calls are repeated Turns more.
Record Cycle(Length, Turns);

% Calls, with a cycle in place of each run of them that only repeats those before it.
Procedure Folded Calls;
Begin Scalar Kept, Found;
    While Calls Do
        If Found := For Period := 1 : Const LongestCycle Some CycleAt(Calls, Period) Then
            With Cycle Found Do
            <<  For N := 1 : Length Do Push(Pop Calls, Kept);
                For N := 1 : Length * Turns Do Pop Calls;
                Push(Found, Kept) >>
        Else Push(Pop Calls, Kept);
    Return ReversIP Kept
End;

% A recursion that has gone from one tier to the next has a run of frames in each.
Procedure Merged Calls;
    Match Calls Of
        Inner . Outer . Rest When SameCallP(Inner, Outer) And SysActivationCount Inner > 1:
            Merged(MakeSysActivation(SysActivationName Inner, SysActivationPlace Inner,
                                     SysActivationCount Inner + SysActivationCount Outer,
                                     SysActivationKind Inner, NIL, NIL)
                   . Rest);
        Inner . Rest: Inner . Merged Rest;
        NIL: NIL
    End;

Procedure CycleAt(Calls, Period);
Begin Scalar Later := Calls, Repeated := 0;
    For N := 1 : Period Do Later := Cdr Later;
    While Later And SameCallP(Pop Calls, Pop Later) Do Incr Repeated;
    Return If Repeated >= 2 * Period Then Cycle(Period, Repeated / Period)
End;

Procedure SameCallP(A, B);
    Not FixP A And Not FixP B And SysActivationName A = SysActivationName B
    And SysActivationPlace A = SysActivationPlace B;

% The innermost call has its column, and a mark under its expression.
Procedure ShowCalls Calls;
    For Each Item In Folded Merged Calls With IsInnermost := T Do
        Match Item Of
            Cycle(1, Turns): SayRepeated Turns;
            Cycle(Length, Turns):
                Say BldMsg("... the last %d calls are repeated %d more times", Length, Turns);
            Satisfies FixP: Say BldMsg("... about %d more calls", Item);
            _: <<ShowCall(Item, IsInnermost); IsInnermost := NIL>>
        End;

Procedure SayRepeated Turns;
    Say BldMsg("... that call is repeated %d more time%w", Turns, If Turns = 1 Then "" Else "s");

Procedure ShowCall(Call, IsInnermost);
Begin Scalar Place := SysActivationPlace Call, Line := LineText Place, Name := NameText Call;
    If Null Line And Null Name Then Return NIL;
    If Line And IsInnermost Then Line := BldMsg("%w:%d", Line, Third Place);
    Say BldMsg("%w%w", If IsInnermost Then "" Else "called ", WhereText(Line, Name));
    ShowSource(Place, IsInnermost);
    If SysActivationCount Call > 1 Then SayRepeated(SysActivationCount Call - 1)
End;

Procedure WhereText(Line, Name);
    If Line And Name Then BldMsg("at %w, in %w", Line, Name)
    Else If Line Then Concat("at ", Line)
    Else Concat("in ", Name Or "the command that was typed");

Procedure ShowSource(Place, IsMarked);
    Match Place Of
        List(File, Line, Column, Length) When File:
            SysShowSource(Const SourceMargin, File, Line, Column, IsMarked And Length);
        _: NIL
    End;

End;
