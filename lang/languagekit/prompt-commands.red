% The commands that every language's prompt has. Each is a line that starts with a colon.

Export PromptCommandP, RunPromptCommand;

% (name operands function effect). The function is given the language and the operands' words.
DefConst(PromptCommands,
         `((":load" "FILE" LoadFiles "define what is in the file")
           (":trace" "NAME" TraceNames "show each call of a procedure, and its results")
           (":untrace" "NAME" UntraceNames "undo :trace")
           (":break" "NAME" BreakNames "enter a break loop at each call of a procedure")
           (":unbreak" "NAME" UnbreakNames "undo :break")
           (":profile" "" SwitchProfiler "start to sample time, or stop and show where it went")
           (":help" "" ShowHelp "show this")));

Procedure PromptCommandP Text;
    Match WordsOf Text Of
        Word . _: Size Word > 0 And Word[0] Eq Char !: And LetterP Word[1];
        NIL: NIL
    End;

Procedure RunPromptCommand(Language, Text);
Begin Scalar Word . Operands := WordsOf Text;
    Match For Each Row In Const PromptCommands When SysStartsWithP(Car Row, Word) Some Row Of
        NIL: Refuse BldMsg("There is no command %w; :help lists them", Word);
        List(Name, Wanted, _, _) When Null Operands And Wanted Neq "":
            Refuse BldMsg("Write %w %w", Name, Wanted);
        List(_, _, Fn, _): Apply(Fn, List(Language, Operands))
    End
End;

Procedure Refuse Message;
    SourceError(Message, NIL, NIL, NIL);

Procedure SeparatorP Code;
    BlankP Code Or Code Eq Char !, Or Code Eq Char !;;

% Between double quotes, separators are part of a word.
Procedure WordsOf Text;
Begin Scalar Words, Word, IsQuoted;
    For Each Code In AConc(String2List Text, Char EOL) Do
        If Code Eq Char !" Then IsQuoted := Not IsQuoted
        Else If Code Ne Char EOL And (IsQuoted Or Not SeparatorP Code)
            Then Push(Code, Word)
        Else If Word Then <<Push(List2String ReversIP Word, Words); Word := NIL>>;
    Return ReversIP Words
End;

% A file whose name tells no language is taken to be in this one.
Procedure LoadFiles(Language, Files);
    For Each File In Files Do
        If Not ReadableFileP File Then Refuse BldMsg("There is no file `%w' to read", File)
        Else If SysLanguageOfFile File Then SysInFile(File, NIL)
        Else Apply(SysLanguageFunction(Language, 'IncludeFile), List File);

Procedure TraceNames(Language, Names);   SwitchNames(Tracers!*, Language, Names, T);
Procedure UntraceNames(Language, Names); SwitchNames(Tracers!*, Language, Names, NIL);
Procedure BreakNames(Language, Names);   SwitchNames(Breakers!*, Language, Names, T);
Procedure UnbreakNames(Language, Names); SwitchNames(Breakers!*, Language, Names, NIL);

Procedure SwitchNames(Watchers, Language, Names, IsOn);
    For Each Name In Names Do
        If Null Atsoc(Language, Watchers) Then Refuse "This language does not have that command"
        Else If Null Switch(List Atsoc(Language, Watchers), Intern Name, IsOn) Then
            Refuse BldMsg("%w is not defined", Name);

Procedure SwitchProfiler(Language, Operands);
    If SysIsProfiling!* Then SysEndProfile() Else SysBeginProfile NIL;

Procedure ShowHelp(Language, Operands);
<<  For Each List(Name, Wanted, _, Effect) In Const PromptCommands Do
        PrintF("%f%w %w%t%w%n", Name, Wanted, 17, Effect);
    PrintF("quit%tleave%n", 17) >>;

End;
