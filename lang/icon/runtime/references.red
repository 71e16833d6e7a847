% Variables as results. Translated code makes a reference only where it cannot tell which variable
% an expression will yield, as in (a | b) := 0. The kinds of reference are
%
%     Kind        Base                       Key
%     Global      the id that holds it       its name
%     Keyword     the id that holds it       (name . the function that assigns to it)
%     Slot        a frame or a record        the index of the slot
%     Element     a structure                a locator
%     Substring   the string's reference     a span

% The value of a result, which may be a reference or NIL.
Procedure Deref X;
    Match X Of
        Reference(Kind, Base, Key):
            Match Kind Of
                'Element: Fetch(Base, Key);
                'Slot: IRecordGet(Base, Key);
                'Substring: SpanText(Deref Base, Key);
                _: ValueCell Base
            End;
        _: X
    End;

% Assigns to the variable X. Gives NIL if that fails.
Procedure AssignTo(X, Value);
    Match X Of
        Reference('Element, Base, Locator): Store(Base, Locator, Value);
        Reference('Slot, Base, Slot): IRecordGet(Base, Slot) := Value;
        Reference('Global, Id): Set(Id, Value);
        Reference('Keyword, Id, Name . Setter): AssignKeyword(Name, Id, Setter, Value);
        Reference('Substring, Owner, Span):
            (Value := Spliced(Deref Owner, Span, Value)) And AssignTo(Owner, Value);
        _: NotVariable(X, Value)
    End;

Procedure AssignKeyword(Name, Id, Setter, Value);
    Blaming(Apply(Setter, List(Id, Value)), "{_ := _}", KeywordReference Name, Value);

% The result X, or its value if it is a variable of Frame or a substring of one.
Procedure UnlessOwn(X, Frame);
Begin Scalar Base := X;
    While ReferenceP Base Do Base := ReferenceBase Base;
    Return If Base Eq Frame Then Deref X Else X
End;

% The result for a locator in Base, which is the value of the result Owner.
Procedure PartReference(Owner, Base, Locator);
    If FixedP Locator Then FixedValue Locator
    Else If Not PairP Locator Then Reference('Element, Base, Locator)
    Else If Not ReferenceP Owner Then SpanText(Owner, Locator)
    Else If ReferenceKind Owner Eq 'Keyword And Not StrP Deref Owner Then SpanText(Base, Locator)
    Else Reference('Substring, Owner, Locator);

Procedure KeywordReference Name;
    Match LookUp('Keyword, Name) Of
        `(Variable ,Id ,Setter): Reference('Keyword, Id, Name . Setter);
        _: NIL
    End;

Procedure NameParts X;
    Match X Of
        Reference('Global, _, Name): List Name;
        Reference('Keyword, _, Name . _): List("&", Name);
        Reference('Substring, Owner, Offset . Count):
            Append(NameParts Owner, List("[", Offset + 1, ":", Offset + Count + 1, "]"));
        Reference(_, Base, Key): PartName(Base, Key)
    End;

Procedure PartName(Base, Key);
    If DequeP Base Then List("L[", Key - ListLocator(Base, 0) + 1, "]")
    Else If TableP Base Then List("T[", ImageText EntryKey Key, "]")
    Else If InstanceP Base Then
        List(ProcName ConstructorOf Base, ".",
             Nth(ProcSource ConstructorOf Base, Key - Const FirstFieldSlot + 1))
    Else If MethodOf(Base, `Fetch) Then List(ImageText Base, "[...]")
    Else List Car Nth(VariablesOfFrame Base, Key - Const FirstVariableSlot + 1);

% The variable that has this name where the running procedure is.
Procedure VariableNamed S;
Begin Scalar Name := TextOf S;
    If StrLength S > 0 And Name[0] Eq Char !& Then
        Return KeywordReference SubSeq(Name, 1, StrLength S);
    Return Cdr Assoc(Name, VariablesOfFrame Frame!*) Or GlobalReference Name
End;

BuiltIn("name", Value, X,
        If ReferenceP X Then FromText JoinedText(NameParts X, "") Else Fault(111, X));
BuiltIn("variable", Variable, Text S, VariableNamed S);

% What is left of the operators that take or yield variables when they are called by their names,
% and so are given values.

Procedure SubscriptByName(Base, Index);
    (Index := Locate(Base, Index)) And PartReference(Base, Base, Index);

Procedure ElementsByName Base;
Begin Scalar Cursor := StartElements Base;
    Return Cursor And NewGenerator(Base, Cursor,
        Match LocatorAt(Base, If IntP Cursor Then Incr Cursor Else Cursor, Base) Of
            NIL: NIL;
            Locator: PartReference(Base, Base, Locator)
        End)
End;

BuiltIn("[]", Variable, Base, Index, SubscriptByName(Base, Index));
BuiltIn("[:]", Test, Base, I, J, SectionOf(Base, I, J));
BuiltIn("?", Variable, Base,
        Match LocateRandom Base Of NIL: NIL; Locator: PartReference(Base, Base, Locator) End);
BuiltIn("!", Generator, Base, ElementsByName Base);
BuiltIn("/", Test, X, NullP X And X);
BuiltIn("\", Test, X, Not NullP X And X);
BuiltIn(".", Value, X, X);
BuiltIn(":=", Test, Target, Value, NotVariable(Target, Value));
BuiltIn("<-", Test, Target, Value, NotVariable(Target, Value));
BuiltIn(":=:", Test, Target, Value, NotVariable(Target, Value));
BuiltIn("<->", Test, Target, Value, NotVariable(Target, Value));

End;
