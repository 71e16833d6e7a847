% The preprocessor. It hands each line to the scanner unless it is a directive or is left out, and
% the scanner asks it about defined words. A dialect's hook NoDirectives turns it off.

Fluid '(TypedText!*    % the text that Const TypedName stands for
        Definitions!*  % (word . text) for each defined word; the text is NIL after $undef
        Including!*    % the files that are being scanned
        Conditions!*   % for each open $ifdef: Taking, Waiting for $else, or Skipping
        Defers!*);     % whether procedures may be left for later, as deferring.red explains

Procedure PreprocessFile Name;
Begin Scalar Definitions!*, Including!*;
    For Each `(,Feature ,_) In Not Hook 'NoDirectives And Const Features Do
        DefineWord(Scanning(Feature, NIL, ScanWord()), "1");
    Return ScanFile Name
End;

% Scans a file, and gives the place of its last line.
Procedure ScanFile Name;
    ScanIncluded(Name . Including!*,
                 If Name = Const TypedName Then TypedText!* Else ReadSourceFile Name);

Procedure ScanIncluded(Including!*, Text);
    Scanning(Text, Car Including!*, ScanLines());

Procedure ScanLines();
Begin Scalar Conditions!*, Last := Line!*;
    While Not AtEndP() Do
    <<  StartsLine!* := T;
        SkipBlanks();
        If DirectiveP() Then Recovering(Directive(), NIL)
        Else If TakingP() Then <<If Defers!* Then DeferProcedure(); ScanLine()>>;
        SkipRestOfLine();
        Last := Line!*;
        TakeCharacter() >>;
    If Conditions!* Then NoteFault(Place(File!*, Last, 1), "$ifdef or $ifndef without $endif", NIL);
    Return Place(File!*, Max(Last, 1), 1)
End;

Procedure TakingP();
    Null Conditions!* Or Car Conditions!* Eq 'Taking;

Procedure DirectiveP();
    Peek 0 Eq Char !$ And Not Hook 'NoDirectives
    And Not(Peek 1 Memq List(Char !(, Char !), Char !<, Char !>));

Procedure Directive();
Begin Scalar Name := <<Advance 1; SkipBlanks(); TakeWhile NameCharacterP>>;
    Match Name Of
        "ifdef", "ifndef": Push(OpenedCondition(Name = "ifdef"), Conditions!*);
        "else", "endif" When Null Conditions!*: ScanError Joined("$", Name, " without $ifdef");
        "else": Car Conditions!* := If Car Conditions!* Eq 'Waiting Then 'Taking Else 'Skipping;
        "endif": Pop Conditions!*;
        _ When Not TakingP(): NIL;
        "define": DefineDirective DirectiveWord();
        "undef": DefineWord(DirectiveWord(), NIL);
        "include": IncludeDirective DirectiveFileName();
        "line": LineDirective();
        "error": ScanError Concat("explicit $error: ", DirectiveText());
        _: ScanError BldMsg("""$%w"": invalid preprocessing directive", Name)
    End;
    If TakingP() And DirectiveText() Neq "" Then ScanError BldMsg("$%w: too many arguments", Name)
End;

Procedure DirectiveWord();
<<  SkipBlanks();
    If NameStartP Peek 0 Then ScanWord() Else ScanError "missing name in directive" >>;

% The rest of the line, without its comment and the blanks around it.
Procedure DirectiveText();
Begin Scalar Start := <<SkipBlanks(); Index!*>>, Stop := Start;
    While Not(LineEndP Peek 0 Or Peek 0 Eq Char !#) Do
    <<  If Peek 0 Eq Char !" Or Peek 0 Eq Char !' Then ScanQuoted() Else Advance 1;
        Stop := Index!*;
        SkipBlanks() >>;
    Return SubSeq(Text!*, Start, Stop)
End;

Procedure DirectiveFileName();
    <<SkipBlanks(); If Peek 0 Eq Char !" Then Second ScanQuoted() Else DirectiveText()>>;

Procedure OpenedCondition WantsDefined;
    If Not TakingP() Then 'Skipping
    Else If StringP DefinitionOf DirectiveWord() Eq WantsDefined Then 'Taking
    Else 'Waiting;

Procedure DefinitionOf Word;
    WordIsDefined Word And Cdr Atsoc(Word, Definitions!*);

Procedure DefineWord(Word, Text);
    <<WordIsDefined Word := T; Push(Word . Text, Definitions!*)>>;

Procedure DefineDirective Word;
Begin Scalar Old := DefinitionOf Word, Text;
    If Peek 0 Eq Char !( Then ScanError "$define: ""("" after name requires preceding space";
    Text := DirectiveText();
    If Old And Old Neq Text Then ScanError BldMsg("""%w"": value redefined", WordName Word);
    DefineWord(Word, Text)
End;

Procedure IncludeDirective Name;
    Match FindFile(Name, File!*, "LPATH") Of
        NIL: ScanError BldMsg("""%w"": cannot open", Name);
        Path When Path Member Including!*: ScanError BldMsg("""%w"": circular include", Name);
        Path: ScanFile Path
    End;

Procedure LineDirective();
Begin Scalar Number := <<SkipBlanks(); ToSmallInteger FromText TakeWhile NameCharacterP>>,
             Name := DirectiveFileName();
    If Null Number Or Number >= Const LinesInFile / 2 Then ScanError "$line: invalid number";
    If Name Neq "" Then File!* := Name;
    Line!* := Number
End;

% Scans the text of Word in its place, if it is defined. A word does not expand inside itself.
Procedure ExpandDefinition(Word, Where);
    DefinitionOf Word And ScanReplacement(DefinitionOf Word, (Word . NIL) . Definitions!*, Where);

Procedure ScanReplacement(Text, Definitions!*, Where);
    Scanning(Text, File!*, Line!* := PlaceLine Where, LineStart!* := 1 - PlaceColumn Where,
             ScanLine(), T);

% Where the file Name is: beside the file Asker, in the current directory, or in one that an
% environment variable lists. NIL if it is nowhere.
Procedure FindFile(Name, Asker, Variable);
    For Each Path In FileBeside(Asker, Name) . Name
                     . (For Each Directory In DirectoriesIn(GetEnv Variable Or "") Collect
                            FileBeside(Concat(Directory, "/"), Name))
        Some ReadableFileP Path And Null DirectoryNames Path And Path;

Procedure DirectoriesIn Text;
Begin Scalar Found;
    Scanning(Text, NIL,
             While Not AtEndP() Do
                 If InDirectoryP Peek 0 Then Push(TakeWhile InDirectoryP, Found) Else Advance 1);
    Return ReversIP Found
End;

% Blanks or colons separate them.
Procedure InDirectoryP Code;
    Not(Code Eq Char !: Or Code Eq Char Blank Or Code Eq Const EndOfText);

End;
