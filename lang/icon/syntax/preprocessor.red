% The preprocessor. It hands each line to the scanner unless it is a directive or is left out, and
% the scanner asks it about each word. A dialect's hook NoDirectives turns it off.

Fluid '(IconTypedText!*    % the text that IconTypedName stands for
        IconDefinitions!*  % the text of each defined name
        IconExpanding!*    % the names whose texts are being scanned
        IconIncluding!*    % the files that are being scanned
        IconConditions!*); % for each open $ifdef: Taking, Waiting for $else, or Skipping

Procedure IconPreprocess Name;
Begin Scalar IconDefinitions!* := MakeHashTable 'Equal, IconExpanding!*, IconIncluding!*;
    If Not IconHook 'NoDirectives Then
        For Each Row In Const IconFeatures Do HashTablePut(IconDefinitions!*, First Row, "1");
    Return IconScanFile Name
End;

% Scans a file, and gives its last line.
Procedure IconScanFile Name;
Begin Scalar IconSource!* := If Name = Const IconTypedName Then IconTypedText!*
                             Else ReadSourceFile Name,
             IconAt!* := 0, IconLineStart!* := 0,
             IconLine!* := IconLineZero Name + 1, Outer := IconIncluding!*, IconConditions!*;
    IconIncluding!* := Name . Outer;
    While IconMoreTextP() Do
    <<  IconStartsLine!* := T;
        IconSkipBlanks();
        If IconDirectiveP() Then IconDirective()
        Else If IconTakingP() Then IconScanLine();
        IconSkipRestOfLine();
        IconPassNewline() >>;
    IconLine!* := Max(IconLine!* - 1, IconLineZero Name + 1);
    If IconConditions!* Then IconScanError "$ifdef or $ifndef without $endif";
    IconIncluding!* := Outer;
    Return IconLine!*
End;

Procedure IconTakingP();
    Null IconConditions!* Or Car IconConditions!* Eq 'Taking;

Procedure IconDirectiveP();
    IconPeek 0 Eq Char !$ And Not IconHook 'NoDirectives
    And Not(IconPeek 1 Memq List(Char !(, Char !), Char !<, Char !>));

Procedure IconDirective();
Begin Scalar Word := <<IconTakeCharacter(); IconSkipBlanks(); IconScanWord()>>,
             Action := Cdr Assoc(Word, '(("ifdef" . IconIfDef) ("ifndef" . IconIfNDef)
                                         ("else" . IconElse) ("endif" . IconEndIf)));
    If Null Action And Not IconTakingP() Then Return NIL;
    Action := Action Or Cdr Assoc(Word, '(("define" . IconDefineName) ("undef" . IconUndefineName)
                                          ("include" . IconInclude) ("line" . IconSetLine)
                                          ("error" . IconErrorDirective)));
    If Null Action Then IconScanError BldMsg("""$%w"": invalid preprocessing directive", Word);
    Apply(Action, NIL);
    If IconTakingP() And IconDirectiveText() Neq "" Then
        IconScanError BldMsg("$%w: too many arguments", Word)
End;

Procedure IconDirectiveName();
<<  IconSkipBlanks();
    If IconLetterP IconPeek 0 Then IconScanWord() Else IconScanError "missing name in directive" >>;

% The rest of the line, without its comment and the blanks around it.
Procedure IconDirectiveText();
Begin Scalar Start := <<IconSkipBlanks(); IconAt!*>>, Stop := Start;
    While Not(IconPeek 0 Eq Char LF Or IconPeek 0 Eq Char !#) Do
    <<  If IconPeek 0 Eq Char !" Or IconPeek 0 Eq Char !' Then IconScanQuoted()
        Else IconTakeCharacter();
        Stop := IconAt!*;
        IconSkipBlanks() >>;
    Return SubSeq(IconSource!*, Start, Stop)
End;

Procedure IconOpenCondition WantsDefined;
    IconConditions!* :=
        (If Not IconTakingP() Then 'Skipping
         Else If StringP HashTableGet(IconDefinitions!*, IconDirectiveName()) Eq WantsDefined
             Then 'Taking
         Else 'Waiting)
        . IconConditions!*;

Procedure IconIfDef();
    IconOpenCondition T;

Procedure IconIfNDef();
    IconOpenCondition NIL;

Procedure IconElse();
    If IconConditions!* Then
        Car IconConditions!* := If Car IconConditions!* Eq 'Waiting Then 'Taking Else 'Skipping
    Else IconScanError "$else without $ifdef";

Procedure IconEndIf();
    If IconConditions!* Then IconConditions!* := Cdr IconConditions!*
    Else IconScanError "$endif without $ifdef";

Procedure IconDefineName();
Begin Scalar Name := IconDirectiveName(), Old := HashTableGet(IconDefinitions!*, Name), Text;
    If IconPeek 0 Eq Char !( Then
        IconScanError "$define: ""("" after name requires preceding space";
    Text := IconDirectiveText();
    If Old And Old Neq Text Then IconScanError BldMsg("""%w"": value redefined", Name);
    HashTablePut(IconDefinitions!*, Name, Text)
End;

Procedure IconUndefineName();
    HashTableRemove(IconDefinitions!*, IconDirectiveName());

Procedure IconErrorDirective();
    IconScanError Concat("explicit $error: ", IconDirectiveText());

Procedure IconDirectiveFileName();
<<  IconSkipBlanks();
    If IconPeek 0 Eq Char !" Then Second IconScanQuoted() Else IconDirectiveText() >>;

Procedure IconInclude();
Begin Scalar Name := IconDirectiveFileName(), Path := IconFindFile(Name, IconLine!*, "LPATH");
    If Null Path Then IconScanError BldMsg("""%w"": cannot open", Name);
    If Path Member IconIncluding!* Then IconScanError BldMsg("""%w"": circular include", Name);
    IconScanFile Path
End;

Procedure IconSetLine();
Begin Scalar Number := <<IconSkipBlanks(); IconToSmallInteger IconFromText IconScanWord()>>,
             Name := IconDirectiveFileName();
    If Null Number Or Number >= Const IconLinesInFile / 2 Then
        IconScanError "$line: invalid number";
    IconLine!* := IconLineZero(If Name = "" Then IconFileOfLine IconLine!* Else Name) + Number
End;

% Scans the text of Name in its place, if it is defined. A name does not expand inside itself.
Procedure IconExpandDefinition(Name, Column);
Begin Scalar Text := HashTableGet(IconDefinitions!*, Name);
    Return Text And Not(Name Member IconExpanding!*)
           And IconScanReplacement(Text, 0, -Column, Name . IconExpanding!*)
End;

Procedure IconScanReplacement(IconSource!*, IconAt!*, IconLineStart!*, IconExpanding!*);
    <<IconScanLine(); T>>;

% Where the file is that Line names: beside that line's own, in the current directory, or in one
% that an environment variable lists. NIL if it is nowhere.
Procedure IconFindFile(Name, Line, Variable);
    For Each Path In FileBeside(IconFileOfLine Line, Name) . Name
                     . (For Each Directory In IconDirectoriesIn(GetEnv Variable Or "") Collect
                            FileBeside(Concat(Directory, "/"), Name))
        Do If SysFileP Path And Null DirectoryNames Path Then Exit Path;

% Blanks or colons separate them.
Procedure IconDirectoriesIn Text;
Begin Scalar Start := 0;
    Return For At := 0 : StringLength Text Join
               If At = StringLength Text Or Text[At] Eq Char !: Or Text[At] Eq Char Blank Then
               Begin Scalar Directory := SubSeq(Text, Start, At);
                   Start := At + 1;
                   Return Directory Neq "" And List Directory
               End
End;

End;
