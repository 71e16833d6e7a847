% The names of atoms and numbers.

Fluid '(PlLastSpelling!*);

% Starts has the index of each character in Text, and then its length; or is NIL, for ASCII.
DefRecord(PlSpelling, Name, Text, Starts);

% The last one is kept, so that a loop over the characters of an atom takes linear time.
Procedure PlSpellingOf Name;
Begin Scalar Text, Index := 0, Starts;
    If PlLastSpelling!* And PlSpellingName PlLastSpelling!* Eq Name Then Return PlLastSpelling!*;
    If Not PlAsciiP(Text := PlAtomicText Name) Then
    <<  While Index < StringLength Text Do
        <<  Starts := Index . Starts;
            Index := Index + Cdr PlDecode(Text, Index, StringLength Text) >>;
        Starts := List2Vector ReversIP(Index . Starts) >>;
    Return PlLastSpelling!* := MakePlSpelling(Name, Text, Starts)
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

% The text of a list of codes or of characters.
Procedure PlListText Items;
    PlCodesText(For Each Item In PlNeedList Items Collect
                    If FixP Item Then PlNeedCode Item Else PlNeedChar Item);

% The text of an atom, a number or such a list.
Procedure PlAnyText Term;
    If Null Term Or PairP Term Then PlListText Term Else PlAtomicText PlNeedAtomic Term;

Procedure PlNeedNumberText Text;
Begin Scalar Start := 0;
    While Start < StringLength Text And Text[Start] <= Char Blank Do Start := Start + 1;
    Return PlTextNumber SubSeq(Text, Start, StringLength Text)
           Or PlBadCall Pl("syntax_error", Pl "illegal_number")
End;

Procedure PlNumberOrAtom Text;
    PlTextNumber Text Or PlIntern Text;

PlProtected("name", Lambda(Term, Codes);
    If PlAtomicP Term Then PlUnify(Codes, PlCodesOf Term)
    Else If PlVariableP Term And Null PlListEnd Codes And PlEvery(PlElements Codes, 'PlCodeP) Then
        PlUnify(Term, PlNumberOrAtom PlCodesText PlElements Codes)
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
    Else PlUnify(Code, PlNeedChar Name));

PlLibrary("atom_length", Lambda(Name, Count);
Begin Scalar Spelling := PlSpellingOf PlNeedAtomic Name, Starts := PlSpellingStarts Spelling;
    If Not PlVariableP Count Then PlNeedNatural Count;
    Return PlUnify(Count, If Starts Then UpbV Starts Else StringLength PlSpellingText Spelling)
End);

PlLibrary("atom_number", Lambda(Name, Number);
    If PlVariableP Name Then PlUnify(Name, PlIntern PlAtomicText PlNeedAtomic Number)
    Else (Name := PlTextNumber PlAtomText PlNeedAtom Name) And PlUnify(Number, Name));

PlLibrary("upcase_atom", Lambda(Name, Raised);
    PlUnify(Raised, PlCodesAtom(For Each Code In PlCodesOf Name Collect PlUpperCase Code)));

PlLibrary("downcase_atom", Lambda(Name, Lowered);
    PlUnify(Lowered, PlCodesAtom(For Each Code In PlCodesOf Name Collect PlLowerCase Code)));

Procedure PlJoinAtoms(Items, Separator);
    PlIntern PlConcat Cdr(For Each Item In PlNeedList Items Join
                              List(Separator, PlAtomicText PlNeedAtomic Item));

Procedure PlSplitText(Text, Separator);
Begin Scalar Start := 0, Stop := StringLength Text, Found, Parts;
    While Found := StringSearch(Separator, Text, Start, Stop) Do
    <<  Parts := PlIntern SubSeq(Text, Start, Found) . Parts;
        Start := Found + StringLength Separator >>;
    Return ReversIP(PlIntern SubSeq(Text, Start, Stop) . Parts)
End;

PlLibrary("atomic_list_concat", Lambda(Items, Whole); PlUnify(Whole, PlJoinAtoms(Items, "")));

PlLibrary("atomic_list_concat", Lambda(Items, Separator, Whole);
<<  Separator := PlAtomicText PlNeedAtomic Separator;
    If PlGroundP Items Or PlVariableP Whole Or Separator = ""
    Then PlUnify(Whole, PlJoinAtoms(Items, Separator))
    Else PlUnify(Items, PlSplitText(PlAtomicText PlNeedAtomic Whole, Separator)) >>);

% slice(Atom, Before, Length, Part), for a range that lies within the atom.
PlPrivate("slice", Lambda(Name, Before, Count, Part);
Begin Scalar Spelling := PlSpellingOf Name, Starts := PlSpellingStarts Spelling,
             Text := PlSpellingText Spelling;
    Text := If Starts Then SubSeq(Text, Starts[Before], Starts[Before + Count])
            Else SubSeq(Text, Before, Before + Count);
    Return If PlAtomicP Part Then Text = PlAtomicText Part Else PlUnify(Part, PlIntern Text)
End);

% occurrences(Atom, Part, Places): the number of characters before each occurrence of Part.
PlPrivate("occurrences", Lambda(Name, Part, Places);
Begin Scalar Text := PlAtomicText Name, Sought := PlAtomicText Part, Stop := StringLength Text,
             Index := 0, Count := 0, Found, Counts;
    While Index <= Stop And (Found := StringSearch(Sought, Text, Index, Stop)) Do
    <<  Count := Count + Length PlTextCodes SubSeq(Text, Index, Found);
        Counts := Count . Counts;
        Count := Count + 1;
        Index := Found + (If Found < Stop Then PlSequenceLength Text[Found] Else 1) >>;
    Return PlUnify(Places, ReversIP Counts)
End);

Procedure PlTextTerm Text;
    PlReadingTerm PlRead PlTextStream(BldMsg("%w%n.", Text), NIL);

PlLibrary("term_to_atom", Lambda(Term, Name);
    If PlVariableP Name Then PlUnify(Name, PlIntern PlQuotedText Term)
    Else PlUnify(Term, PlTextTerm(If IdP Name Then PlAtomText Name Else PlAnyText Name)));

End;
