% Reading the files of a program, and going on after a syntax error.

Fluid '(Source!*          % the text of the file, in which faulty statements have been blanked out
        IsAdrift!*        % whether what is read may be the rest of a faulty command
        UsesOwnSyntax!*); % whether it may be that of one in the program's own syntax

% A file starts in plain RLISP, as for In, unless it is a part.
Procedure ReadFile(File, IsLisp, IsPart);
    ReadFileIn(IsPart And SysSyntax!*, IsPart And SysScope!*, File, IsLisp);

Procedure ReadFileIn(SysSyntax!*, SysScope!*, File, IsLisp);
Begin Scalar !*ModernRlisp := Not Null SysSyntax!*, IsAdrift!*, UsesOwnSyntax!*, Line := 1,
             Source!*,
             CurrentScanTable!* := If IsLisp Then LispScanTable!* Else RlispScanTable!*,
             CurrentReadMacroIndicator!* := 'LispReadMacro;
    If File Member ProgramFiles Program!* Then Return NIL;
    If Length SysInputFiles!* >= Const SysDeepestInput Then Return NIL;
    Push(File, ProgramFiles Program!*);
    Source!* := ReadSourceFile File;
    While Line Do Line := ReadFrom(File, IsLisp, Line)
End;

% Reads commands from the start of a line. Gives the line from which to read again, if any.
Procedure ReadFrom(File, IsLisp, Line);
Begin Scalar Channel := SysOpenString Source!*,
             Input := MakeSysInput(File, Channel, NIL, IsLisp, NIL), Outcome;
    For N := 2 : Line Do ChannelReadLine Channel;
    Unwind!-Protect(While Null Outcome Do Outcome := TakeCommand(Input, Input . SysInputFiles!*),
                    Close Channel);
    Return FixP Outcome And Outcome
End;

% Gives NIL to go on, T at the end, or a line.
Procedure TakeCommand(Input, SysInputFiles!*);
    With SysInput Input Do
    Begin Scalar Start := ComingPlace Input;
        If IsLisp And ChannelPeekByte Channel Eq Char !) Then
            Return <<WarnAt(Start, "this ) closes nothing", NIL); ChannelReadChar Channel; NIL>>;
        Return Match ErrorSet(`(SysReadFileCommand ',Input ,Channel), NIL, NIL) Of
            List Form When Form Eq !$EOF!$: T;
            '((End)) When Not IsLisp: Not IsAdrift!* And AtEnd Input;
            List Form: <<Take Form; Not IsLisp And Swallowing Name>>;
            _: Recover(Input, Start)
        End
    End;

Procedure ComingPlace Input;
    With SysInput Input Do
    <<  SysSkipBlanks Channel;
        PlaceOf(Name . SysNextPosition Channel) >>;

Procedure AtEnd Input;
Begin Scalar Next := ComingPlace Input;
    If IsJudged!* And FixP ChannelPeekByte SysInputChannel Input
       And SysStatementLexemes SysInputChannel Input Ne !$EOF!$ Then
        WarnAt(Next, "this is never read, since the END before it ends the file", NIL);
    Return T
End;

Procedure Take Form;
Begin
    If StartsAfreshP Form Then IsAdrift!* := UsesOwnSyntax!* := NIL;
    Push(Form . (IsJudged!* And Not IsAdrift!*), ProgramCommands Program!*);
    Declare Form
End;

% Whether a command is unlikely to be the rest of one that could not be read.
Procedure StartsAfreshP Form;
    PairP Form And (Car Form Memq Const Definers
                    Or Third SysPlaceOf Form = 1 And Not(Car Form Memq '(Prog ProgN Cond Return)));

% A procedure that lacks its End takes in those after it, and then the End of the file.
Procedure Swallowing File;
    Match SysUnclosed() Of
        List(Word, Line, Column, Resume) When Resume And IsJudged!*:
            WarnAt(Place(File, Line, Column), SysUnclosedText Word,
                   BldMsg("the procedure at line %d is inside it", Resume));
        _: NIL
    End;

Procedure Recover(Input, Start);
Begin Scalar File := SysInputName Input, Message := BldMsg("%l", EMsg!*),
             Where := If Third SysErrorPlace!* Then PlaceOf SysErrorPlace!* Else Start,
             IsAtEnd := Not FixP ChannelPeekByte SysInputChannel Input;
    IsAdrift!* := T;
    If SysInputIsLisp Input Then
    <<  Doubt '(Functions Variables);
        If IsAtEnd Then NoteFault(Start, SysUnclosedText "(", NIL)
        Else NoteFault(Where, Message, NIL);
        Return NextFormLine(File, PlaceLine Start) Or T >>;
    NoteUnread(File, PlaceLine Start,
               Fourth SysUnclosed() Or ChannelLineNumber SysInputChannel Input);
    If UsesOwnSyntax!* Then Return NIL;
    Return Match SysUnclosed() Of
        NIL:
        <<  NoteFault(Where, Message, NIL);
            Blanked SysStatementAround(PlaceLine Where, PlaceColumn Where) And PlaceLine Start >>;
        List(Word, Line, Column, Resume):
        <<  NoteFault(Place(File, Line, Column), SysUnclosedText Word, NIL);
            % What goes wrong in the procedures that follow is met again, if it is their own fault.
            If Not(If Resume Then PlaceLine Where >= Resume Else AtEndOfInputP Message) Then
                NoteFault(Where, Message, NIL);
            Resume And Resume > PlaceLine Start And Resume >>
    End
End;

% Blanks out the text between two (line column), so that the rest of its command can be read. Says
% whether there was any.
Procedure Blanked Ends;
    Ends And 0 < For Index := IndexOf First Ends : IndexOf Second Ends - 1
                     When Not BlankP Source!*[Index] Count Source!*[Index] := Char Blank;

Procedure IndexOf Position;
Begin Scalar List(Line, Column) := Position, Start := 0, Break := String Char EOL;
    For N := 2 : Line Do Start := StringSearch(Break, Source!*, Start, StringLength Source!*) + 1;
    Return Min(Start + Column - 1, StringLength Source!*)
End;

Procedure AtEndOfInputP Message;
    CurSym!* Eq !$EOF!$ Or SysStartsWithP(Message, "Unexpected end of file");

% The first line after Line that starts with a parenthesis.
Procedure NextFormLine(File, Line);
    For Each Text In LinesOf File As N From 1 When N > Line And SysStartsWithP(Text, "(") Some N;

Procedure LinesOf File;
Begin Scalar Channel := OpenSourceFile File, Lines, Line;
    While Line := ChannelReadLine Channel Do Push(Line, Lines);
    Close Channel;
    Return ReversIP Lines
End;

% Lines that could not be read may have used any of their names, and defined their procedures.
Procedure NoteUnread(File, First, Last);
Begin Scalar Channel := OpenSourceFile File, Lexemes;
    For N := 2 : First Do ChannelReadLine Channel;
    Repeat
    <<  Lexemes := Car Quietly('SysStatementLexemes, List Channel);
        For Each Word . Later On Lexemes When IdP Word Do
        <<  NoteData Quietly(`Meaning, List Word);
            If Word Eq 'Procedure And IdP Car Later Then NoteLost Meaning Car Later >> >>
    Until Not FixP ChannelPeekByte Channel
          Or <<SysSkipBlanks Channel; ChannelLineNumber Channel > Last>>;
    Close Channel
End;

Procedure NoteLost Name;
    <<HashTablePut(ProgramQuoted Program!*, Name, 'Defined); Push(Name, ProgramPatched Program!*)>>;

Procedure Meaning Word;
    If SysSyntax!* Then SysMeaningOfName Word Else Word;

% The list of Fn's value, or NIL after an error.
Procedure Quietly(Fn, Arguments);
    Match ErrorSet(`(Apply ',Fn ',Arguments), NIL, NIL) Of Outcome And List _: Outcome; _: NIL End;

End;
