% The names of atoms and numbers.

Fluid '(PlLastSpelling!*
        PlLongSpellings!*);  % those of the last few long atoms, the latest first

DefConst(PlShortestKept, 100, PlMostKeptSpellings, 8);

% Starts has the index of each character in Text, and then its length; or is NIL, for ASCII.
DefRecord(PlSpelling, Name, Text, Starts);

% Some are kept, so that a loop over the characters of a few atoms takes linear time.
Procedure PlSpellingOf Name;
    If PlLastSpelling!* And PlSpellingName PlLastSpelling!* Eq Name Then PlLastSpelling!*
    Else PlLastSpelling!* := (For Each Spelling In PlLongSpellings!* Do
                                  If PlSpellingName Spelling Eq Name Then Exit Spelling)
                             Or PlNewSpelling(Name, PlAtomicText Name);

Procedure PlNewSpelling(Name, Text);
Begin Scalar Spelling := MakePlSpelling(Name, Text, Not PlAsciiP Text And PlCharacterStarts Text);
    If StringLength Text >= Const PlShortestKept Then
        PlLongSpellings!* := PlAtMost(Const PlMostKeptSpellings, Spelling . PlLongSpellings!*);
    Return Spelling
End;

% Cuts a Lisp list short.
Procedure PlAtMost(Count, Items);
    <<If Length Items > Count Then RplacD(PNth(Items, Count), NIL); Items>>;

Procedure PlCharacterStarts Text;
Begin Scalar Index := 0, Starts;
    While Index < StringLength Text Do
    <<  Starts := Index . Starts;
        Index := Index + Cdr PlDecode(Text, Index, StringLength Text) >>;
    Return List2Vector ReversIP(Index . Starts)
End;

Procedure PlCodesOf Term;
    PlTextCodes PlAtomicText PlNeedAtomic Term;

Procedure PlCharsOf Term;
    For Each Code In PlCodesOf Term Collect PlCodeChar Code;

Procedure PlNeedCode Term;
    If PlCodeP PlNeedInteger Term Then Term
    Else PlBadCall Pl("representation_error", Pl "character_code");

Procedure PlNeedChar Term;
    PlCharCode Term Or PlWrongType(Pl "character", Term);

% The text of a list of codes or of characters. Its first element says which.
Procedure PlListText Items;
    PlAsciiListText Items
    Or PlCodesText MapCar(PlNeedList Items,
                          If PairP Items And FixP PlArg(Items, 1) Then 'PlNeedCode
                          Else 'PlNeedChar);

% The same for the usual list, which is proper and all ASCII. NIL for any other term.
Procedure PlAsciiListText Items;
Begin Scalar Rest := Items, Count := 0, Text, Code,
             HasChars := PairP Items And IdP PlDeref ICar Items;
    PlSkipList(Rest, Count);
    If Rest Then Return NIL;
    Text := Make!-String(Count, 0);
    Count := 0;
    While Items := PlDeref Items Do
    <<  Code := PlDeref ICar Items;
        If HasChars Then Code := IdP Code And Id2Int Code;
        If Not(IntP Code And IGeq(Code, 0) And ILessP(Code, Const PlFirstWideCode)) Then
            Exit Text := NIL;
        IGetS(Text, Count) := Code;
        Count := IAdd1 Count;
        Items := ICdr Items >>;
    Return Text
End;

% The text of an atom, a number or such a list.
Procedure PlAnyText Term;
    If Null Term Or PairP Term Then PlListText Term Else PlAtomicText PlNeedAtomic Term;

Procedure PlNeedNumberText Text;
Begin Scalar Start := 0;
    While Start < StringLength Text And Text[Start] <= Char Blank Do Start := Start + 1;
    Return PlTextNumber(If Start = 0 Then Text Else SubSeq(Text, Start, StringLength Text))
           Or PlBadCall Pl("syntax_error", Pl "illegal_number")
End;

Procedure PlNumberOrAtom Text;
    PlTextNumber Text Or PlIntern Text;

Procedure PlCodeListP Items;
    Null PlListEnd Items
    And <<While Items And PlCodeP PlDeref ICar Items Do Items := PlDeref ICdr Items; Null Items>>;

PlProtected("name", Lambda(Term, Codes);
    If PlAtomicP Term Then PlUnify(Codes, PlCodesOf Term)
    Else If PlVariableP Term And PlCodeListP Codes Then
        PlUnify(Term, PlNumberOrAtom PlListText Codes)
    Else PlError(PlTypeFormal(Pl "atomic", Term), "! Illegal arguments name(atomic,list)"));

PlLibrary("atom_codes", Lambda(Name, Codes);
    If PlVariableP Name Then PlUnify(Name, PlIntern PlListText Codes)
    Else PlUnify(Codes, PlCodesOf Name));

PlLibrary("atom_chars", Lambda(Name, Chars);
    If PlVariableP Name Then PlUnify(Name, PlIntern PlListText Chars)
    Else PlUnify(Chars, PlCharsOf Name));

Procedure PlNumberSpelling(Number, Items, Speller);
    If PlVariableP Number Or PlGroundP Items Then PlUnify(Number, PlNeedNumberText PlListText Items)
    Else If NumberP Number Then PlUnify(Items, Apply(Speller, List Number))
    Else PlWrongType(Pl "number", Number);

PlLibrary("number_codes", Lambda(Number, Codes); PlNumberSpelling(Number, Codes, 'PlCodesOf));
PlLibrary("number_chars", Lambda(Number, Chars); PlNumberSpelling(Number, Chars, 'PlCharsOf));

PlLibrary("char_code", Lambda(Name, Code);
    If PlVariableP Name Then PlUnify(Name, PlCodeChar PlNeedCode Code)
    Else If PlVariableP Code Then PlUnify(Code, PlNeedChar Name)
    Else PlNeedChar Name = PlNeedInteger Code);

Procedure PlAtomLength Name;
Begin Scalar Spelling := PlSpellingOf Name, Starts := PlSpellingStarts Spelling;
    Return If Starts Then UpbV Starts Else StringLength PlSpellingText Spelling
End;

PlLibrary("atom_length", Lambda(Name, Count);
<<  PlNeedAtomic Name;
    If Not PlVariableP Count Then PlNeedNatural Count;
    PlUnify(Count, PlAtomLength Name) >>);

PlLibrary("atom_number", Lambda(Name, Number);
    If PlVariableP Name Then PlUnify(Name, PlIntern PlAtomicText PlNeedNumber Number)
    Else (Name := PlTextNumber PlAtomText PlNeedAtom Name) And PlUnify(Number, Name));

PlLibrary("upcase_atom", Lambda(Name, Raised);
    PlUnify(Raised, PlCodesAtom(For Each Code In PlCodesOf Name Collect PlUpperCase Code)));

PlLibrary("downcase_atom", Lambda(Name, Lowered);
    PlUnify(Lowered, PlCodesAtom(For Each Code In PlCodesOf Name Collect PlLowerCase Code)));

Procedure PlJoinAtoms(Items, Separator);
Begin Scalar Texts;
    For Each Item In PlNeedList Items Do
    <<  If Texts And StringLength Separator > 0 Then Texts := Separator . Texts;
        Texts := PlAtomicText PlNeedAtomic Item . Texts >>;
    Return PlIntern PlConcat ReversIP Texts
End;

Procedure PlSplitText(Text, Separator);
Begin Scalar Start := 0, Stop := StringLength Text, Found, Parts;
    While Found := StringSearch(Separator, Text, Start, Stop) Do
    <<  Parts := PlInternRange(Text, Start, Found) . Parts;
        Start := Found + StringLength Separator >>;
    Return ReversIP(PlInternRange(Text, Start, Stop) . Parts)
End;

PlLibrary("atomic_list_concat", Lambda(Items, Whole); PlUnify(Whole, PlJoinAtoms(Items, "")));

PlLibrary("atomic_list_concat", Lambda(Items, Separator, Whole);
<<  Separator := PlAtomicText PlNeedAtomic Separator;
    If PlVariableP Whole Or PlGroundP Items Or Separator = ""
    Then PlUnify(Whole, PlJoinAtoms(Items, Separator))
    Else PlUnify(Items, PlSplitText(PlAtomicText PlNeedAtomic Whole, Separator)) >>);

% joined(Front, Back, Whole) is atom_concat/3 when the first two are given.
PlPrivate("joined", Lambda(Front, Back, Whole);
<<  PlCulprit!* := Pl "atom_concat" . 3;
    Front := PlAtomicText PlNeedAtomic Front;
    Back := PlAtomicText PlNeedAtomic Back;
    PlUnify(Whole,
            PlIntern SysJoinRanges(Front, 0, StringLength Front, Back, 0, StringLength Back)) >>);

% measured(Atom, Before, Length, After, Part, Size) checks the arguments of sub_atom/5. It finds the
% size of the atom, the length of a known part, and the last of the three counts if two are known.
PlPrivate("measured", Lambda(Name, Before, Count, After, Part, Total);
Begin Scalar Whole, Left, Unknown;
    PlCulprit!* := Pl "sub_atom" . 5;
    Left := Whole := PlAtomLength PlNeedName Name;
    For Each N In List(Before, Count, After) Do If Not PlVariableP N Then PlNeedNatural N;
    If Not PlVariableP Part Then
    <<  Part := PlAtomicText PlNeedName Part;
        If Not PlUnify(Count, PlCharacterCount(Part, 0, StringLength Part)) Then Return NIL >>;
    For Each N In List(Before, Count, After) Do
        If PlVariableP(N := PlDeref N) Then Unknown := N . Unknown Else Left := Left - N;
    If Left < 0 Or Null Unknown And Left > 0 Then Return NIL;
    If Unknown And Null Cdr Unknown Then PlBind(Car Unknown, Left);
    Return PlUnify(Total, Whole)
End);

Procedure PlNeedName Term;
    If PlAtomicP Term Then Term Else PlWrongType(Pl "atom", Term);

% slice(Atom, Before, Length, Part), for a range that lies within the atom.
PlPrivate("slice", Lambda(Name, Start, Count, Part);
Begin Scalar Spelling := PlSpellingOf Name, Starts := PlSpellingStarts Spelling,
             Text := PlSpellingText Spelling, Stop := Start + Count;
    If Starts Then <<Start := Starts[Start]; Stop := Starts[Stop]>>;
    If Not PlAtomicP Part Then Return PlUnify(Part, PlInternRange(Text, Start, Stop));
    Part := PlAtomicText Part;
    Return StringLength Part = Stop - Start
           And StringCompare(Text, Start, Part, 0, Stop - Start) Eq 0
End);

% next_occurrence(Atom, Part, From, Before): Before is the number of characters before the first
% occurrence of Part that has at least From, which is within the atom.
PlPrivate("next_occurrence", Lambda(Name, Part, From, Before);
Begin Scalar Spelling := PlSpellingOf Name, Starts := PlSpellingStarts Spelling,
             Text := PlSpellingText Spelling, Start := If Starts Then Starts[From] Else From,
             Found := StringSearch(PlAtomicText Part, Text, Start, StringLength Text);
    If Found And Starts Then Found := From + PlCharacterCount(Text, Start, Found);
    Return Found And PlUnify(Before, Found)
End);

Procedure PlTextTerm Text;
    PlReadingTerm PlRead PlTextStream(BldMsg("%w%n.", Text), NIL);

PlLibrary("term_to_atom", Lambda(Term, Name);
    If PlVariableP Name Then
        PlUnify(Name, PlIntern PlTermText(Term, '(Quoted), Const PlTopPriority))
    Else PlUnify(Term, PlTextTerm(If IdP Name Then PlAtomText Name Else PlAnyText Name)));

End;
