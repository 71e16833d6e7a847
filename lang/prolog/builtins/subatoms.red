% The lengths and the parts of atoms, which are counted in characters and not in bytes.

Fluid '(LastSpelling!*
        LongSpellings!*);  % those of the last few long atoms, the latest first

DefConst(ShortestKept, 100, MostKeptSpellings, 8);

% Starts has the index of each character in Text, and then its length; or is NIL, for ASCII.
Record Spelling(Name, Text, Starts);

% Some are kept, so that a loop over the characters of a few atoms takes linear time.
Procedure SpellingOf Name;
    If LastSpelling!* And SpellingName LastSpelling!* Eq Name Then LastSpelling!*
    Else LastSpelling!* :=
             (For Each Known In LongSpellings!* When SpellingName Known Eq Name Some Known)
             Or NewSpelling(Name, AtomicText Name);

Procedure NewSpelling(Name, Text);
Begin Scalar New := Spelling(Name, Text, Not AsciiP Text And CharacterStarts Text);
    If StringLength Text >= Const ShortestKept Then
        LongSpellings!* := AtMost(Const MostKeptSpellings, New . LongSpellings!*);
    Return New
End;

% Cuts a Lisp list short.
Procedure AtMost(Most, Items);
    <<If Length Items > Most Then Cdr PNth(Items, Most) := NIL; Items>>;

Procedure CharacterStarts Text;
Begin Scalar Starts := List 0;
    While Car Starts < StringLength Text Do
        Push(Car Starts + Cdr Decode(Text, Car Starts, StringLength Text), Starts);
    Return List2Vector ReversIP Starts
End;

Procedure AtomLength Whole;
    With Spelling SpellingOf Whole Do If Starts Then UpbV Starts Else StringLength Text;

Library("atom_length", Lambda(Name, Total);
<<  NeedAtomic Name;
    If Not VariableP Total Then NeedNatural Total;
    Unify(Total, AtomLength Name) >>);

% measured(Atom, Before, Length, After, Part, Size) checks the arguments of sub_atom/5. It finds the
% size of the atom, the length of a known part, and the last of the three counts if two are known.
Internal("measured", Lambda(Name, Start, Width, After, Part, Total);
Begin Scalar Whole, Left, Unknown;
    Culprit!* := Term "sub_atom" . 5;
    Left := Whole := AtomLength NeedName Name;
    For Each N In List(Start, Width, After) When Not VariableP N Do NeedNatural N;
    If Not VariableP Part Then
    <<  Part := AtomicText NeedName Part;
        If Not Unify(Width, CharacterCount(Part, 0, StringLength Part)) Then Return NIL >>;
    For Each N In List(Start, Width, After) Do
        If VariableP(N := Deref N) Then Push(N, Unknown) Else Decr(Left, N);
    If Left < 0 Or Null Unknown And Left > 0 Then Return NIL;
    If Unknown And Null Cdr Unknown Then Bind(Car Unknown, Left);
    Return Unify(Total, Whole)
End);

Procedure NeedName Term;
    If AtomicP Term Then Term Else WrongType("atom", Term);

% slice(Atom, Before, Length, Part), for a range that lies within the atom.
Internal("slice", Lambda(Whole, Start, Width, Part);
Begin Scalar Spelling(_, Text, Starts) := SpellingOf Whole, Stop := Start + Width;
    If Starts Then <<Start := Starts[Start]; Stop := Starts[Stop]>>;
    If Not AtomicP Part Then Return Unify(Part, AtomInRange(Text, Start, Stop));
    Part := AtomicText Part;
    Return StringLength Part = Stop - Start
           And StringCompare(Text, Start, Part, 0, Stop - Start) Eq 0
End);

% next_occurrence(Atom, Part, Least, Before): Before is the number of characters before the first
% occurrence of Part that has at least Least, which is within the atom.
Internal("next_occurrence", Lambda(Whole, Part, Least, Position);
Begin Scalar Spelling(_, Text, Starts) := SpellingOf Whole,
             Start := If Starts Then Starts[Least] Else Least,
             Found := StringSearch(AtomicText Part, Text, Start, StringLength Text);
    If Found And Starts Then Found := Least + CharacterCount(Text, Start, Found);
    Return Found And Unify(Position, Found)
End);

End;
