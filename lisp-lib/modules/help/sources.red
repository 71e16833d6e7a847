% Finding the definitions in a source file, and their comments. The text is scanned, not parsed.
%
% The comment of a function is the lines directly above it. That of a variable follows its
% name in a Fluid or Global declaration, or stands above a declaration that has no such comments.
% The file kernel.txt is written in the same way, for what has no RLISP source. There, headings that
% follow one another share a comment.

DefConst(KernelHelp, "$rlisp/lisp-lib/modules/help/kernel.txt",
         ProcedureKinds,
         '("LISP" "SYMBOLIC" "EXPR" "FEXPR" "NEXPR" "MACRO" "SMACRO" "INLINE" "PATTERN"));

% Name is a string. Heading is a string, VARIABLE, or NIL. Remark is a list of lines. Module is the
% built-in module that has the definition. Access is PLAIN, EXPORTED or PRIVATE.
Record Topic(Name, Heading, Remark, Module := NIL, Access := 'Plain);

Procedure LinesOf File;
Begin Scalar Text := ReadSourceFile File, Start := 0, Stop, Lines;
    While Start <= Size Text Do
    <<  Stop := StringSearch(String Char EOL, Text, Start, Size Text + 1) Or Size Text + 1;
        Push(SubSeq(Text, Start, Stop), Lines);
        Start := Stop + 1 >>;
    Return ReversIP Lines
End;

Procedure CommentLineP Line;
    Size Line >= 0 And Line[0] Eq Char !%;

% Whether a line has something in its first column, as the start of a command has.
Procedure CommandLineP Line;
    Size Line >= 0 And Line[0] > Char Blank And Not CommentLineP Line;

% The text that follows the percent signs at Index, and one blank.
Procedure CommentText(Line, Index);
<<  While Index <= Size Line And Line[Index] Eq Char !% Do Incr Index;
    If Index <= Size Line And Line[Index] Eq Char Blank Then Incr Index;
    SubSeq(Line, Index, Size Line + 1) >>;

% The comment with which a file starts.
Procedure SysOpeningComment File;
    LeadingComment LinesOf File;

Procedure LeadingComment Lines;
    If Lines And CommentLineP Car Lines Then CommentText(Car Lines, 0) . LeadingComment Cdr Lines;

% The names in Text, raised and without their escapes, as strings.
Procedure WordsOf(Text, IsLisp);
Begin Scalar Table := If IsLisp Then LispScanTable!* Else RlispScanTable!*, IsEscaped, Word, Words;
    For Each Code In AConc(String2List Text, Char Blank) Do
        If IsEscaped Then <<Push(Code, Word); IsEscaped := NIL>>
        Else If Code Eq Char !! Then IsEscaped := T
        Else If NameCharacterP(Code, Table) Then Push(SysUpperCase Code, Word)
        Else If Word Then <<Push(List2String ReversIP Word, Words); Word := NIL>>;
    Return ReversIP Words
End;

Procedure NameCharacterP(Code, Table);
    Code >= Const SysDiphthongSlot Or Table[Code] <= Const SysLetterClass
    Or Table Eq LispScanTable!* And Code Memq List(Char !+, Char !-);

Procedure TopicsOf File;
Begin Scalar Remark, Topics, Found;
    For Each Lines On LinesOf File Do
    <<  Found := CommandLineP Car Lines And TopicsAt(Lines, Remark);
        For Each Topic In Found Do Push(Topic, Topics);
        If CommentLineP Car Lines Then Remark := AConc(Remark, CommentText(Car Lines, 0))
        Else If Not(Found And File = Const KernelHelp) Then Remark := NIL >>;
    Return ReversIP Topics
End;

% The topics of the command that starts Lines.
Procedure TopicsAt(Lines, Remark);
Begin Scalar IsLisp := Indx(Car Lines, 0) Eq Char !(, Words := WordsOf(Car Lines, IsLisp);
    If Car Words Member '("FLUID" "GLOBAL") Then Return VariableTopics(Lines, Remark, IsLisp);
    While Not IsLisp And Car Words Member Const ProcedureKinds Do Pop Words;
    Return Match Words Of
        Head . Name . _ When IsLisp:
            If Head Member '("DE" "DF" "DN" "DM" "DS" "DEFMACRO" "DEFLAMBDA") Then
                List Topic(Name, NIL, Remark);
        "SYSDEFINEGATHERER" . Name . _: List Topic(Name, NIL, Remark);
        ("PROCEDURE" Or "RECORD") . Name . _: List Topic(Name, HeadingOf Lines, Remark);
        _: NIL
    End
End;

% A heading goes up to the first terminator, which may be on a later line.
Procedure HeadingOf Lines;
Begin Scalar Line . Later := Lines, Code := WithoutComment Line,
             Stop := IndexOf(";", Code) Or IndexOf("$", Code);
    Return If Stop Then SubSeq(Line, 0, Stop)
           Else If Later Then BldMsg("%w%n%w", Line, HeadingOf Later)
           Else Line
End;

Procedure IndexOf(Part, Text);
    StringSearch(Part, Text, 0, StringLength Text);

Procedure WithoutComment Line;
    SubSeq(Line, 0, CommentStart(Line, 0) Or StringLength Line);

Procedure CommentStart(Line, Start);
    If Start > Size Line Then NIL
    Else If Line[Start] Eq Char !% Then Start
    Else CommentStart(Line, Start + (If Line[Start] Eq Char !! Then 2 Else 1));

% The topics of the variables whose declaration starts Lines.
Procedure VariableTopics(Lines, Remark, IsLisp);
Begin Scalar Topics, Percent, Names;
    For Each Line In Lines Do
    <<  Percent := CommentStart(Line, 0);
        Names := WordsOf(WithoutComment Line, IsLisp);
        For Each Name In (If Line Eq Car Lines Then Cdr Names Else Names) Do
            Push(Topic(Name, 'Variable,
                       If Percent Then List CommentText(Line, Percent) Else Remark),
                 Topics);
        If IndexOf(")", WithoutComment Line) Then Exit >>;
    Return ReversIP Topics
End;

% The names after Keyword, in all the statements of a file that start with it.
Procedure NamesAfter(Keyword, File);
    For Each Lines On LinesOf File
        When CommandLineP Car Lines And SysUpperCase Indx(Car Lines, 0) Eq Keyword[0]
             And Car WordsOf(Car Lines, NIL) = Keyword
        Join Cdr WordsOf(HeadingOf Lines, NIL);

End;
