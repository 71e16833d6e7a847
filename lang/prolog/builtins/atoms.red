% Atoms and numbers as text, and as lists of characters.

Procedure CodesOf Term;
    TextCodes AtomicText NeedAtomic Term;

Procedure CharsOf Term;
    For Each Code In CodesOf Term Collect CodeChar Code;

Procedure NeedCode Term;
    If CharacterCodeP NeedInteger Term Then Term
    Else BadCall Term("representation_error", Term "character_code");

Procedure NeedChar Term;
    CharCode Term Or WrongType("character", Term);

% The text of a list of codes or of characters. Its first element says which.
Procedure ListText Items;
    AsciiListText Items
    Or CodesText MapCar(NeedList Items,
                        If PairP Items And FixP Arg(Items, 1) Then `NeedCode Else `NeedChar);

% The same for the usual list, which is proper and all ASCII. NIL for any other term.
Procedure AsciiListText Items;
Begin Scalar Ending := Items, Cells := 0, HasChars := PairP Items And IdP Deref ICar Items, Text;
    SkipList(Ending, Cells);
    If Ending Then Return NIL;
    Text := Make!-String(Cells, 0);
    Return (For N := 0 : Cells - 1 With Code Every
            <<  Code := Deref ICar Items;
                Items := Deref ICdr Items;
                If HasChars Then Code := IdP Code And Id2Int Code;
                IntP Code And Code >= 0 And Code < Const FirstWideCode And IPutS(Text, N, Code) >>)
           And Text
End;

% The text of an atom, a number or such a list.
Procedure AnyText Term;
    If Null Term Or PairP Term Then ListText Term Else AtomicText NeedAtomic Term;

Procedure NeedNumberText Text;
Begin Scalar Start := 0;
    While Start < StringLength Text And Text[Start] <= Char Blank Do Incr Start;
    Return TextNumber(If Start = 0 Then Text Else TextAfter(Text, Start))
           Or BadCall Term("syntax_error", Term "illegal_number")
End;

Procedure NumberOrAtom Text;
    TextNumber Text Or AtomNamed Text;

Procedure CodeListP Items;
    Null ListEnd Items
    And <<While Items And CharacterCodeP Arg(Items, 1) Do Items := Arg(Items, 2); Null Items>>;

Protected("name", Lambda(Term, Codes);
    If AtomicP Term Then Unify(Codes, CodesOf Term)
    Else If VariableP Term And CodeListP Codes Then Unify(Term, NumberOrAtom ListText Codes)
    Else FailWith(TypeFormal("atomic", Term), "! Illegal arguments name(atomic,list)"));

Library("atom_codes", Lambda(Name, Codes);
    If VariableP Name Then Unify(Name, AtomNamed ListText Codes) Else Unify(Codes, CodesOf Name));

Library("atom_chars", Lambda(Name, Chars);
    If VariableP Name Then Unify(Name, AtomNamed ListText Chars) Else Unify(Chars, CharsOf Name));

Procedure NumberSpelling(Number, Items, Speller);
    If VariableP Number Or GroundP Items Then Unify(Number, NeedNumberText ListText Items)
    Else Unify(Items, Apply(Speller, List NeedNumber Number));

Library("number_codes", Lambda(Number, Codes); NumberSpelling(Number, Codes, `CodesOf));
Library("number_chars", Lambda(Number, Chars); NumberSpelling(Number, Chars, `CharsOf));

Library("char_code", Lambda(Name, Code);
    If VariableP Name Then Unify(Name, CodeChar NeedCode Code)
    Else If VariableP Code Then Unify(Code, NeedChar Name)
    Else NeedChar Name = NeedInteger Code);

Library("atom_number", Lambda(Name, Number);
    If VariableP Name Then Unify(Name, AtomNamed AtomicText NeedNumber Number)
    Else (Name := TextNumber AtomText NeedAtom Name) And Unify(Number, Name));

Library("upcase_atom", Lambda(Name, Raised);
    Unify(Raised, CodesAtom MapCar(CodesOf Name, `ToUpper)));

Library("downcase_atom", Lambda(Name, Lowered);
    Unify(Lowered, CodesAtom MapCar(CodesOf Name, `ToLower)));

Procedure JoinAtoms(Items, Separator);
Begin Scalar Texts;
    For Each Item In NeedList Items Do
    <<  If Texts And StringLength Separator > 0 Then Push(Separator, Texts);
        Push(AtomicText NeedAtomic Item, Texts) >>;
    Return AtomNamed Joined ReversIP Texts
End;

Procedure SplitText(Text, Separator);
Begin Scalar Start := 0, Stop := StringLength Text, Found, Parts;
    While Found := StringSearch(Separator, Text, Start, Stop) Do
        <<Push(AtomInRange(Text, Start, Found), Parts); Start := Found + StringLength Separator>>;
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

Library("term_to_atom", Lambda(Term, Name);
    If VariableP Name Then Unify(Name, AtomNamed TermText(Term, '(Quoted), Const TopPriority))
    Else Unify(Term, TextTerm(If IdP Name Then AtomText Name Else AnyText Name)));

Procedure TextTerm Text;
    ReadingTerm NeedReading TextStream(BldMsg("%w%n.", Text), NIL);

End;
