% Finding the definitions in a source file, and their comments. The text is scanned, not parsed.
%
% The comment of a function is the lines directly above it. That of a variable follows its
% name in a Fluid or Global declaration, or stands above a declaration that has no such comments.
% The file kernel.txt is written in the same way, for what has no RLISP source. There, headings that
% follow one another share a comment.

DefConst(SysKernelHelp, "$rlisp/lisp-lib/modules/help/kernel.txt");

% Name is a string. Heading is a string, VARIABLE, or NIL. Remark is a list of lines.
DefRecord(SysTopic, Name, Heading, Remark);

Procedure SysLinesOf File;
Begin Scalar Text := ReadSourceFile File, Start := 0, Stop, Lines;
    While Start <= Size Text Do
    <<  Stop := StringSearch(String Char EOL, Text, Start, Size Text + 1) Or Size Text + 1;
        Lines := SubSeq(Text, Start, Stop) . Lines;
        Start := Stop + 1 >>;
    Return ReversIP Lines
End;

Procedure SysCommentLineP Line;
    Size Line >= 0 And Line[0] Eq Char !%;

% The text that follows the percent signs at Index, and one blank.
Procedure SysCommentText(Line, Index);
<<  While Index <= Size Line And Line[Index] Eq Char !% Do Index := Index + 1;
    If Index <= Size Line And Line[Index] Eq Char Blank Then Index := Index + 1;
    SubSeq(Line, Index, Size Line + 1) >>;

% The comment with which a file starts.
Procedure SysOpeningComment File;
Begin Scalar Remark;
    For Each Line In SysLinesOf File Do
        If SysCommentLineP Line Then Remark := SysCommentText(Line, 0) . Remark Else Exit;
    Return ReversIP Remark
End;

% The names in Text, raised and without their escapes, as strings.
Procedure SysWordsOf(Text, IsLisp);
Begin Scalar Table := If IsLisp Then LispScanTable!* Else RlispScanTable!*, IsEscaped, Word, Words;
    For Each Code In AConc(String2List Text, Char Blank) Do
        If IsEscaped Then <<Word := Code . Word; IsEscaped := NIL>>
        Else If Code Eq Char !! Then IsEscaped := T
        Else If SysNameCharacterP(Code, Table) Then Word := SysUpperCase Code . Word
        Else If Word Then <<Words := List2String ReversIP Word . Words; Word := NIL>>;
    Return ReversIP Words
End;

Procedure SysNameCharacterP(Code, Table);
    Code >= Const SysDiphthongSlot Or Table[Code] <= Const SysLetterClass
    Or Table Eq LispScanTable!* And Code Memq List(Char !+, Char !-);

Procedure SysTopicsOf File;
Begin Scalar Lines := SysLinesOf File, Remark, Topics, Found, Line, IsLisp, Words;
    While Lines Do
    <<  Line := Car Lines;
        Found := NIL;
        If SysCommentLineP Line Then Remark := AConc(Remark, SysCommentText(Line, 0))
        Else If Size Line >= 0 And Line[0] > Char Blank Then
        <<  IsLisp := Line[0] Eq Char !(;
            Words := SysWordsOf(Line, IsLisp);
            Found := If Car Words Member '("FLUID" "GLOBAL") Then SysVariableTopics(Lines, Remark)
                     Else SysFunctionTopics(Lines, Words, Remark) >>;
        For Each Topic In Found Do Topics := Topic . Topics;
        If Not(SysCommentLineP Line Or Found And Not SysSourceFileP File) Then Remark := NIL;
        Lines := Cdr Lines >>;
    Return ReversIP Topics
End;

Procedure SysSourceFileP File;
    File Neq Const SysKernelHelp;

% The topic of the function whose definition starts Lines, in a list.
Procedure SysFunctionTopics(Lines, Words, Remark);
Begin Scalar Line := Car Lines, Start := Words;
    If Line[0] Eq Char !( Then
        Return If Car Words Member '("DE" "DF" "DN" "DM" "DS" "DEFMACRO" "DEFLAMBDA") And Cdr Words
                   Then List MakeSysTopic(Cadr Words, NIL, Remark);
    If Car Words = "SYSDEFINEGATHERER" Then Return List MakeSysTopic(Cadr Words, NIL, Remark);
    While Car Start Member '("LISP" "SYMBOLIC" "EXPR" "FEXPR" "NEXPR" "MACRO" "SMACRO") Do
        Start := Cdr Start;
    If Car Start = "PROCEDURE" And Cdr Start Then
        Return List MakeSysTopic(Cadr Start, SysHeadingOf Lines, Remark)
End;

% A heading goes up to the first terminator, which may be on a later line.
Procedure SysHeadingOf Lines;
Begin Scalar Line := Car Lines, Stop := SysIndexOf(";", Line) Or SysIndexOf("$", Line);
    Return If Stop Then SubSeq(Line, 0, Stop)
           Else If Cdr Lines Then BldMsg("%w%n%w", Line, SysHeadingOf Cdr Lines)
           Else Line
End;

Procedure SysIndexOf(Pattern, Text);
    StringSearch(Pattern, Text, 0, StringLength Text);

% The topics of the variables whose declaration starts Lines.
Procedure SysVariableTopics(Lines, Remark);
Begin Scalar IsLisp := Indx(Car Lines, 0) Eq Char !(, Topics, Percent, Code, Names;
    For Each Line In Lines Do
    <<  Percent := SysIndexOf("%", Line);
        Code := If Percent Then SubSeq(Line, 0, Percent) Else Line;
        Names := SysWordsOf(Code, IsLisp);
        For Each Name In (If Line Eq Car Lines Then Cdr Names Else Names) Do
            Topics := MakeSysTopic(Name, 'Variable,
                                   If Percent Then List SysCommentText(Line, Percent) Else Remark)
                      . Topics;
        If SysIndexOf(")", Code) Then Exit >>;
    Return ReversIP Topics
End;

End;
