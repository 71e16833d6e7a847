% What the scanner and the parser know of each word and sign. The dialect's tables are searched only
% when a spelling is first seen, and each token carries the answers.

% The rows for one kind of token. Prefixes lists the prefix operators that it stands for.
Record Syntax(Kind, Begins, Ends, Primary, Prefixes, Infix, Suffix);

% A word or a sign as it was written, and the Name that it stands for. IsDefined says whether it has
% ever stood after $define.
Record Word(Text, Name, Syntax, IsDefined := NIL);

% Words has a word for each spelling that was seen, and Kinds a syntax for each kind of token.
Record Lexicon(Words := MakeHashTable 'Equal, Kinds := MakeHashTable 'Equal,
               SignScanner := Hook 'ScanSign);

Fluid '(Lexicon!*);

Procedure DialectLexicon();
    Cdr(Atsoc(Dialect!*, Lexicons!*) Or Car Push(Dialect!* . Lexicon(), Lexicons!*));

Procedure SyntaxOf Kind;
    HashTableGet(LexiconKinds Lexicon!*, Kind)
    Or Begin Scalar Role := If Kind Memq '(Name Literal Mistake) Then 'Both
                            Else LookUp('Token, Kind);
           Return HashTablePut(LexiconKinds Lexicon!*, Kind,
                               Syntax(Kind, Role Memq '(Begins Both), Role Memq '(Ends Both),
                                      LookUp('Primary, Kind), StringP Kind And PrefixesOf Kind,
                                      LookUp('Infix, Kind), LookUp('Suffix, Kind)))
       End;

% A token is one prefix operator, or one for each of its characters as ** is, or none.
Procedure PrefixesOf Spelling;
    If LookUp('Prefix, Spelling) Then List Spelling
    Else If For Each Code In String2List Spelling Every LookUp('Prefix, String Code) Then
        For Each Code In String2List Spelling Collect String Code;

% The word for a range of the text, which the function Maker makes the first time. A short spelling
% is looked up without a copy.
Inline Procedure WordAt(Start, Stop, Maker);
Begin Scalar Key := If Stop - Start <= Const MostPacked
                        Then PackedBytes(Text!*, Start, Stop - Start)
                        Else CopyOfRange(Text!*, Start, Stop);
    Return HashTableGet(LexiconWords Lexicon!*, Key)
           Or HashTablePut(LexiconWords Lexicon!*, Key,
                           Apply(Maker, List CopyOfRange(Text!*, Start, Stop)))
End;

% A dialect's hook Fold maps each character of a word or a sign to the one that it stands for.
Procedure Folded Text;
    If Hook 'Fold Then MapText(Text, Hook 'Fold) Else Text;

Procedure NewWord Text;
Begin Scalar Name := Folded Text;
    Return Word(Text, Name, SyntaxOf(If LookUp('Token, Name) Then Name Else 'Name))
End;

% The longest sign that Text starts with, or NIL. A row that is a string is another spelling.
Procedure NewSign Text;
    Match LookUp('Token, Folded Text) Of
        NIL: StringLength Text > 1 And NewSign SubSeq(Text, 0, StringLength Text - 1);
        Row: Word(Text, NIL, SyntaxOf(If StringP Row Then Row Else Folded Text))
    End;

DefineSameRow('Icon, 'Token, '("break" "fail" "next" "return" "suspend"), 'Both);
DefineSameRow('Icon, 'Token, '(")" "]" "}"), 'Ends);

DefineSameRow('Icon, 'Token,
              '("case" "create" "default" "end" "every" "if" "initial" "local" "not" "repeat"
                "static" "until" "while" "(" "[" "{" "!" "&" "*" "**" "+" "++" "-" "--" "." "/" "="
                "==" "===" "?" "@" "\" "^" "|" "||" "|||" "~" "~=" "~==" "~==="),
              'Begins);

DefineSameRow('Icon, 'Token,
              '("by" "do" "else" "global" "invocable" "link" "of" "procedure" "record" "then" "to"
                "," ";" ":" "+:" "-:" "%" "<" "<=" "<<" "<<=" ">" ">=" ">>" ">>="
                ":=" "<-" ":=:" "<->"),
              'Neither);

DefineRows('Icon, 'Token, '(("$(" "{") ("$)" "}") ("$<" "[") ("$>" "]")));

End;
