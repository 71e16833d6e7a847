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
Procedure IconValue X;
Begin Scalar Base;
    If Not IconReferenceP X Then Return X;
    Base := IconReferenceBase X;
    Return Case IconReferenceKind X Of
               'Element: IconFetch(Base, IconReferenceKey X);
               'Slot: IRecordGet(Base, IconReferenceKey X);
               'Substring: IconSpanText(IconValue Base, IconReferenceKey X);
               Default: ValueCell Base
           End
End;

% Assigns to the variable X. Gives NIL if that fails.
Procedure IconAssign(X, Value);
Begin Scalar Base, Key;
    If Not IconReferenceP X Then Return IconNotVariable(X, Value);
    Base := IconReferenceBase X;
    Key := IconReferenceKey X;
    Return Case IconReferenceKind X Of
               'Element: IconStore(Base, Key, Value);
               'Slot: IRecordGet(Base, Key) := Value;
               'Global: Set(Base, Value);
               'Keyword: IconAssignKeyword(Car Key, Cdr Key, Value);
               'Substring: (Value := IconSpliced(IconValue Base, Key, Value))
                           And IconAssign(Base, Value)
           End
End;

Procedure IconAssignKeyword(Name, Setter, Value);
    IconBlaming(Apply(Setter, List Value), "{_ := _}", IconKeywordReference Name, Value);

% The result X, or its value if it is a variable of Frame or a substring of one.
Procedure IconUnlessOwn(X, Frame);
Begin Scalar Base := X;
    While IconReferenceP Base Do Base := IconReferenceBase Base;
    Return If Base Eq Frame Then IconValue X Else X
End;

% The result for a locator in Base, which is the value of the result Owner.
Procedure IconPartReference(Owner, Base, Locator);
    If IconFixedP Locator Then IconFixedValue Locator
    Else If Not PairP Locator Then MakeIconReference('Element, Base, Locator)
    Else If Not IconReferenceP Owner Then IconSpanText(Owner, Locator)
    Else If IconReferenceKind Owner Eq 'Keyword And Not IconStringP IconValue Owner Then
        IconSpanText(Base, Locator)
    Else MakeIconReference('Substring, Owner, Locator);

Procedure IconKeywordReference Name;
Begin Scalar Row := IconLookUp('Keyword, Name);
    Return EqCar(Row, 'Variable) And MakeIconReference('Keyword, Second Row, Name . Third Row)
End;

Procedure IconName X;
    If IconReferenceP X Then IconFromText IconJoinedText(IconNameParts X, "")
    Else IconFault(111, X);

Procedure IconNameParts X;
Begin Scalar Base := IconReferenceBase X, Key := IconReferenceKey X;
    Return Case IconReferenceKind X Of
               'Global: List Key;
               'Keyword: List("&", Car Key);
               'Substring: Append(IconNameParts Base,
                                  List("[", Car Key + 1, ":", Car Key + Cdr Key + 1, "]"));
               Default: IconPartName(Base, Key)
           End
End;

Procedure IconPartName(Base, Key);
    If IconListP Base Then List("L[", Key - IconListLocator(Base, 0) + 1, "]")
    Else If IconTableP Base Then List("T[", IconImageText IconEntryKey Key, "]")
    Else If IconRecordP Base Then
        List(IconProcedureName IconConstructorOf Base, ".",
             Nth(IconProcedureSource IconConstructorOf Base, Key - Const IconFirstFieldSlot + 1))
    Else If IconMethod(Base, 'IconFetch) Then List(IconImageText Base, "[...]")
    Else List Car Nth(IconVariablesOfFrame Base, Key - Const IconFirstVariableSlot + 1);

% The variable that has this name where the running procedure is.
Procedure IconVariable S;
Begin Scalar Name := IconText S;
    If IconLength S > 0 And Name[0] Eq Char !& Then
        Return IconKeywordReference SubSeq(Name, 1, IconLength S);
    Return Cdr Assoc(Name, IconVariablesOfFrame IconFrame!*) Or IconGlobalReference Name
End;

IconFunctions('Icon, '(
    ("name"     IconName     Value    Any)
    ("variable" IconVariable Variable Text)));

% What is left of the operators that take or yield variables when they are called by their names,
% and so are given values.

Procedure IconSubscriptByName(Base, Index);
    (Index := IconLocate(Base, Index)) And IconPartReference(Base, Base, Index);

Procedure IconRandomByName Base;
Begin Scalar Locator := IconLocateRandom Base;
    Return Locator And IconPartReference(Base, Base, Locator)
End;

IconDefGenerator(IconElements, Base, Cursor);

Procedure IconElements Elements;
Begin Scalar Base := IconElementsBase Elements, Cursor := IconElementsCursor Elements;
    If IntP Cursor Then IconElementsCursor Elements := Cursor := Cursor + 1;
    Return (Cursor := IconLocatorAt(Base, Cursor, Base)) And IconPartReference(Base, Base, Cursor)
End;

Procedure IconElementsByName Base;
Begin Scalar Cursor := IconStartElements Base;
    Return Cursor And MakeIconElements(Base, Cursor)
End;

Procedure IconIfNull X;
    IconNullP X And X;

Procedure IconUnlessNull X;
    Not IconNullP X And X;

IconOperators('Icon, '(
    ("[]"  IconSubscriptByName Variable  Any Any)
    ("[:]" IconSection         Test      Any Any Any)
    ("?"   IconRandomByName    Variable  Any)
    ("!"   IconElementsByName  Generator Any)
    ("/"   IconIfNull          Test      Any)
    ("\"   IconUnlessNull      Test      Any)
    ("."   IconItself          Value     Any)
    (":="  IconNotVariable     Test      Any Any)
    ("<-"  IconNotVariable     Test      Any Any)
    (":=:" IconNotVariable     Test      Any Any)
    ("<->" IconNotVariable     Test      Any Any)));

End;
