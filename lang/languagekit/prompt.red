% The prompt of a language that has no top level of its own.

Export RunPrompt, ShowResults;

Publish ResultsShown!*;

Fluid '(ResultsShown!*  % how many results of one expression a prompt shows
        Dialogue!*);

ResultsShown!* := ResultsShown!* Or 20;

Record Dialogue(Name, IsComplete, Run);

% Reads and runs what is typed, until the line "quit" or the end of input. Name is for the prompt.
% IsComplete(Text) says whether the lines typed so far can be run; it gives T for text that is
% wrong, so that Run can report it. Run(Text) defines or evaluates, and shows the results. Names()
% gives the names that Tab may complete.
Procedure RunPrompt(Name, IsComplete, Run, Names);
Begin Scalar Dialogue!* := Dialogue(Name, IsComplete, Run), CompletionNames!* := Names,
             In!* := StdIn!*, SysInputFiles!*;
    TakeRestOfLine StdIn!*;
    PrintF("%f%w on rlisp. The line ""quit"" leaves.%n", Name);
    If ChannelTerminalP StdIn!* Then SysHint ":help lists the prompt's commands.";
    SysLoopUntilDone `TakeTurn
End;

Procedure TakeTurn();
Begin Scalar Text := ReadEntry();
    If Null Text Or QuitP Text Then Return NIL;
    SysBeforeCommand NIL;
    If PromptCommandP Text Then
        TryApply(`RunPromptCommand, List(SysModuleId DialogueName Dialogue!*, Text))
    Else If Squeezed Text Neq "" Then TryApply(DialogueRun Dialogue!*, List Text);
    Return T
End;

% Lines, up to one that completes them. Two empty lines in a row do so too.
Procedure ReadEntry();
Begin Scalar Name := MapText(DialogueName Dialogue!*, `LowerCase), Text := "", Line,
             PromptString!* := Concat(Name, "> "), Blanks := 0;
    Repeat
    <<  Line := ChannelReadLine StdIn!*;
        If Line Then Text := BldMsg("%w%w%n", Text, Line);
        Blanks := If Line And Squeezed Line = "" Then Blanks + 1 Else 0;
        PromptString!* := Concat(Make!-String(StringLength Name, Char !.), "> ") >>
    Until Null Line Or Blanks = 2 Or CompleteP Text;
    Return If Text Neq "" Then Text
End;

Procedure QuitP Text;
    Squeezed Text Member '("quit" "quit;");

Procedure CompleteP Text;
    Squeezed Text = "" Or QuitP Text Or PromptCommandP Text
    Or Apply(DialogueIsComplete Dialogue!*, List Text);

% Text without its white space.
Procedure Squeezed Text;
    List2String(For Each Code In String2List Text When Code > Char Blank Collect Code);

% Prints the first results of a generator, one on a line as Describe words it, and "..." if that
% many were there. Gives the number shown.
Procedure ShowResults(Generator, Describe);
Begin Scalar Shown := 0, Result;
    While Shown < ResultsShown!* And (Result := NextResult Generator) Do
    <<  PrintF "%f";
        ChannelWriteString(Out!*, Apply(Describe, Result));
        Terpri();
        Incr Shown >>;
    If Shown = ResultsShown!* Then Prin2T "...";
    Return Shown
End;

End;
