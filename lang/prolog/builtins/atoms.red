% The names of atoms and numbers.

Fluid '(LastSpelling!*
        LongSpellings!*);  % those of the last few long atoms, the latest first

DefConst(ShortestKept, 100, MostKeptSpellings, 8);

% Starts has the index of each character in Text, and then its length; or is NIL, for ASCII.
Record Spelling(Name, Text, Starts);

% Some are kept, so that a loop over the characters of a few atoms takes linear time.
Procedure SpellingOf Name;
    If LastSpelling!* And SpellingName LastSpelling!* Eq Name Then LastSpelling!*
    Else LastSpelling!* := (For Each Spelling In LongSpellings!* Do
                                  If SpellingName Spelling Eq Name Then Exit Spelling)
                             Or NewSpelling(Name, AtomicText Name);

Procedure NewSpelling(Name, Text);
Begin Scalar Spelling := Spelling(Name, Text, Not AsciiP Text And CharacterStarts Text);
    If StringLength Text >= Const ShortestKept Then
        LongSpellings!* := AtMost(Const MostKeptSpellings, Spelling . LongSpellings!*);
    Return Spelling
End;

% Cuts a Lisp list short.
Procedure AtMost(Count, Items);
    <<If Length Items > Count Then RplacD(PNth(Items, Count), NIL); Items>>;

Procedure CharacterStarts Text;
Begin Scalar Index := 0, Starts;
    While Index < StringLength Text Do
    <<  Starts := Index . Starts;
        Index := Index + Cdr Decode(Text, Index, StringLength Text) >>;
    Return List2Vector ReversIP(Index . Starts)
End;

Procedure CodesOf Term;
    TextCodes AtomicText NeedAtomic Term;

Procedure CharsOf Term;
    For Each Code In CodesOf Term Collect CodeChar Code;

Procedure NeedCode Term;
    If CharacterCodeP NeedInteger Term Then Term
    Else BadCall Term("representation_error", Term "character_code");

Procedure NeedChar Term;
    CharCode Term Or WrongType(Term "character", Term);

% The text of a list of codes or of characters. Its first element says which.
Procedure ListText Items;
    AsciiListText Items
    Or CodesText MapCar(NeedList Items,
                          If PairP Items And FixP Arg(Items, 1) Then `NeedCode
                          Else `NeedChar);

% The same for the usual list, which is proper and all ASCII. NIL for any other term.
Procedure AsciiListText Items;
Begin Scalar Rest := Items, Count := 0, Text, Code,
             HasChars := PairP Items And IdP Deref ICar Items;
    SkipList(Rest, Count);
    If Rest Then Return NIL;
    Text := Make!-String(Count, 0);
    Count := 0;
    While Items := Deref Items Do
    <<  Code := Deref ICar Items;
        If HasChars Then Code := IdP Code And Id2Int Code;
        If Not(IntP Code And IGeq(Code, 0) And ILessP(Code, Const FirstWideCode)) Then
            Exit Text := NIL;
        IGetS(Text, Count) := Code;
        Count := IAdd1 Count;
        Items := ICdr Items >>;
    Return Text
End;

% The text of an atom, a number or such a list.
Procedure AnyText Term;
    If Null Term Or PairP Term Then ListText Term Else AtomicText NeedAtomic Term;

Procedure NeedNumberText Text;
Begin Scalar Start := 0;
    While Start < StringLength Text And Text[Start] <= Char Blank Do Start := Start + 1;
    Return TextNumber(If Start = 0 Then Text Else SubSeq(Text, Start, StringLength Text))
           Or BadCall Term("syntax_error", Term "illegal_number")
End;

Procedure NumberOrAtom Text;
    TextNumber Text Or AtomNamed Text;

Procedure CodeListP Items;
    Null ListEnd Items
    And <<While Items And CharacterCodeP Deref ICar Items
        Do Items := Deref ICdr Items; Null Items>>;

Protected("name", Lambda(Term, Codes);
    If AtomicP Term Then Unify(Codes, CodesOf Term)
    Else If VariableP Term And CodeListP Codes Then
        Unify(Term, NumberOrAtom ListText Codes)
    Else FailWith(TypeFormal(Term "atomic", Term), "! Illegal arguments name(atomic,list)"));

Library("atom_codes", Lambda(Name, Codes);
    If VariableP Name Then Unify(Name, AtomNamed ListText Codes)
    Else Unify(Codes, CodesOf Name));

Library("atom_chars", Lambda(Name, Chars);
    If VariableP Name Then Unify(Name, AtomNamed ListText Chars)
    Else Unify(Chars, CharsOf Name));

Procedure NumberSpelling(Number, Items, Speller);
    If VariableP Number Or GroundP Items Then Unify(Number, NeedNumberText ListText Items)
    Else If NumberP Number Then Unify(Items, Apply(Speller, List Number))
    Else WrongType(Term "number", Number);

Library("number_codes", Lambda(Number, Codes); NumberSpelling(Number, Codes, `CodesOf));
Library("number_chars", Lambda(Number, Chars); NumberSpelling(Number, Chars, `CharsOf));

Library("char_code", Lambda(Name, Code);
    If VariableP Name Then Unify(Name, CodeChar NeedCode Code)
    Else If VariableP Code Then Unify(Code, NeedChar Name)
    Else NeedChar Name = NeedInteger Code);

Procedure AtomLength Name;
Begin Scalar Spelling := SpellingOf Name, Starts := SpellingStarts Spelling;
    Return If Starts Then UpbV Starts Else StringLength SpellingText Spelling
End;

Library("atom_length", Lambda(Name, Count);
<<  NeedAtomic Name;
    If Not VariableP Count Then NeedNatural Count;
    Unify(Count, AtomLength Name) >>);

Library("atom_number", Lambda(Name, Number);
    If VariableP Name Then Unify(Name, AtomNamed AtomicText NeedNumber Number)
    Else (Name := TextNumber AtomText NeedAtom Name) And Unify(Number, Name));

Library("upcase_atom", Lambda(Name, Raised);
    Unify(Raised, CodesAtom(For Each Code In CodesOf Name Collect ToUpper Code)));

Library("downcase_atom", Lambda(Name, Lowered);
    Unify(Lowered, CodesAtom(For Each Code In CodesOf Name Collect ToLower Code)));

Procedure JoinAtoms(Items, Separator);
Begin Scalar Texts;
    For Each Item In NeedList Items Do
    <<  If Texts And StringLength Separator > 0 Then Texts := Separator . Texts;
        Texts := AtomicText NeedAtomic Item . Texts >>;
    Return AtomNamed Joined ReversIP Texts
End;

Procedure SplitText(Text, Separator);
Begin Scalar Start := 0, Stop := StringLength Text, Found, Parts;
    While Found := StringSearch(Separator, Text, Start, Stop) Do
    <<  Parts := AtomInRange(Text, Start, Found) . Parts;
        Start := Found + StringLength Separator >>;
    Return ReversIP(AtomInRange(Text, Start, Stop) . Parts)
End;

Library("atomic_list_concat", Lambda(Items, Whole); Unify(Whole, JoinAtoms(Items, "")));

Library("atomic_list_concat", Lambda(Items, Separator, Whole);
<<  Separator := AtomicText NeedAtomic Separator;
    If VariableP Whole Or GroundP Items Or Separator = ""
    Then Unify(Whole, JoinAtoms(Items, Separator))
    Else Unify(Items, SplitText(AtomicText NeedAtomic Whole, Separator)) >>);

% joined(Front, Back, Whole) is atom_concat/3 when the first two are given.
Internal("joined", Lambda(Front, Back, Whole);
<<  Culprit!* := Term "atom_concat" . 3;
    Front := AtomicText NeedAtomic Front;
    Back := AtomicText NeedAtomic Back;
    Unify(Whole,
            AtomNamed JoinRanges(Front, 0, StringLength Front, Back, 0, StringLength Back)) >>);

% measured(Atom, Before, Length, After, Part, Size) checks the arguments of sub_atom/5. It finds the
% size of the atom, the length of a known part, and the last of the three counts if two are known.
Internal("measured", Lambda(Name, Before, Count, After, Part, Total);
Begin Scalar Whole, Left, Unknown;
    Culprit!* := Term "sub_atom" . 5;
    Left := Whole := AtomLength NeedName Name;
    For Each N In List(Before, Count, After) Do If Not VariableP N Then NeedNatural N;
    If Not VariableP Part Then
    <<  Part := AtomicText NeedName Part;
        If Not Unify(Count, CharacterCount(Part, 0, StringLength Part)) Then Return NIL >>;
    For Each N In List(Before, Count, After) Do
        If VariableP(N := Deref N) Then Unknown := N . Unknown Else Left := Left - N;
    If Left < 0 Or Null Unknown And Left > 0 Then Return NIL;
    If Unknown And Null Cdr Unknown Then Bind(Car Unknown, Left);
    Return Unify(Total, Whole)
End);

Procedure NeedName Term;
    If AtomicP Term Then Term Else WrongType(Term "atom", Term);

% slice(Atom, Before, Length, Part), for a range that lies within the atom.
Internal("slice", Lambda(Name, Start, Count, Part);
Begin Scalar Spelling := SpellingOf Name, Starts := SpellingStarts Spelling,
             Text := SpellingText Spelling, Stop := Start + Count;
    If Starts Then <<Start := Starts[Start]; Stop := Starts[Stop]>>;
    If Not AtomicP Part Then Return Unify(Part, AtomInRange(Text, Start, Stop));
    Part := AtomicText Part;
    Return StringLength Part = Stop - Start
           And StringCompare(Text, Start, Part, 0, Stop - Start) Eq 0
End);

% next_occurrence(Atom, Part, From, Before): Before is the number of characters before the first
% occurrence of Part that has at least From, which is within the atom.
Internal("next_occurrence", Lambda(Name, Part, From, Before);
Begin Scalar Spelling := SpellingOf Name, Starts := SpellingStarts Spelling,
             Text := SpellingText Spelling, Start := If Starts Then Starts[From] Else From,
             Found := StringSearch(AtomicText Part, Text, Start, StringLength Text);
    If Found And Starts Then Found := From + CharacterCount(Text, Start, Found);
    Return Found And Unify(Before, Found)
End);

Procedure TextTerm Text;
    ReadingTerm NeedReading TextStream(BldMsg("%w%n.", Text), NIL);

Library("term_to_atom", Lambda(Term, Name);
    If VariableP Name Then
        Unify(Name, AtomNamed TermText(Term, '(Quoted), Const TopPriority))
    Else Unify(Term, TextTerm(If IdP Name Then AtomText Name Else AnyText Name)));

End;
