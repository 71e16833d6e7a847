% The prompt of a language that has no top level of its own.

% Name is for the prompt. IsComplete(Text) says whether the lines typed so far can be run; it gives
% T for text that is wrong, so that Run can report it. Run(Text) defines or evaluates, and shows the
% results. Names() gives the names that Tab may complete.
DefRecord(Prompt, Name, IsComplete, Run, Names);

Fluid '(ResultsShown!*  % how many results of one expression a prompt shows
        PromptInUse!*);

ResultsShown!* := 20;

% Reads and runs what is typed, until the line "quit" or the end of input.
Procedure PromptLoop PromptInUse!*;
Begin Scalar CompletionNames!* := PromptNames PromptInUse!*, In!* := StdIn!*, SysInputFiles!*;
    SysTakeRestOfLine StdIn!*;
    PrintF("%f%w on rlisp. The line ""quit"" leaves.%n", PromptName PromptInUse!*);
    SysLoopUntilDone 'PromptTurn
End;

Procedure PromptTurn();
Begin Scalar Text := PromptRead();
    If Null Text Or PromptWords Text Member '("quit" "quit;") Then Return NIL;
    If PromptWords Text Neq "" Then SysTry(PromptRun PromptInUse!*, List Text);
    Return T
End;

% Lines, up to one that completes them. Two empty lines in a row do so too.
Procedure PromptRead();
Begin Scalar Name := SysMapText(PromptName PromptInUse!*, 'SysLowerCase), Text := "", Line,
             PromptString!* := Concat(Name, "> "), Blanks := 0;
    Repeat
    <<  Line := ChannelReadLine StdIn!*;
        If Line Then Text := BldMsg("%w%w%n", Text, Line);
        Blanks := If Line And PromptWords Line = "" Then Blanks + 1 Else 0;
        PromptString!* := Concat(Make!-String(StringLength Name, Char !.), "> ") >>
    Until Null Line Or Blanks = 2 Or PromptCompleteP Text;
    Return If Text Neq "" Then Text
End;

Procedure PromptCompleteP Text;
    PromptWords Text Member '("" "quit" "quit;")
    Or Apply(PromptIsComplete PromptInUse!*, List Text);

% Text without its white space.
Procedure PromptWords Text;
    List2String(For Each Code In String2List Text Join If Code > Char Blank Then List Code);

% Prints the first results of a generator, one on a line as Describe words it, and "..." if that
% many were there. Gives the number shown.
Procedure PromptShowResults(Generator, Describe);
Begin Scalar Count := 0, Result;
    While Count < ResultsShown!* And (Result := NextResult Generator) Do
    <<  PrintF "%f";
        ChannelWriteString(Out!*, Apply(Describe, Result));
        Terpri();
        Count := Count + 1 >>;
    If Count = ResultsShown!* Then Prin2T "...";
    Return Count
End;

ProvideModule 'Prompt;

End;
