% ReWrite's prompt, and -e. Both take rules, or a right-hand side whose values they show.

Put('ReWrite, 'TopLevel, `TopLevel);
Put('ReWrite, 'RunText, `RunTexts);

% Rules are typed one at a time, and may call functions that are still to come. So their texts wait,
% the latest first, until something is evaluated.
Fluid '(Typed!*      % since the last evaluation
        Refused!*);  % before it, if they could not be defined then

Procedure TopLevel();
Begin Scalar Typed!*, Refused!*;
    RunPrompt("ReWrite", `CompleteP, `RunText, `KnownNames);
    TryApply(`DefineTyped, NIL)
End;

Procedure RunTexts Texts;
Begin Scalar Typed!*, Refused!*;
    Return ExitStatus `(ProgN (MapC ',Texts 'RunText) (DefineTyped))
End;

Procedure RunText Text;
    If Reading(Text, NIL, `HasArrowP) Then KeepTyped Reading(Text, NIL, `ParseProgram)
    Else RunCommand Reading(Text, NIL, `ParseCommand);

% Rules that were refused stand in the way only of a command that calls them.
Procedure RunCommand Command;
Begin Scalar Called := MapCar(SourceCalls Command, `TokenText);
    If Typed!* Or Intersection(Called, MapCan(Refused!*, `NamesIn)) Then DefineTyped();
    ShowValues Command
End;

% New rules for a function take the place of any that were refused.
Procedure KeepTyped Text;
<<  Gathering(`Wording, NoteUnbound Text);
    Refused!* := For Each Old In Refused!* When Null Intersection(NamesIn Old, NamesIn Text)
                     Collect Old;
    Push(Text, Typed!*) >>;

Procedure NamesIn Text;
    MapCar(SourceRules Text, `RuleName);

Procedure DefineTyped();
Begin Scalar Texts := Reverse(Refused!* := Append(Typed!*, Refused!*));
    Typed!* := NIL;
    If Texts Then
        DefineSource Source(For Each Text In Texts Join Append(SourceRules Text, NIL), NIL,
                            For Each Text In Texts Join Append(SourceCalls Text, NIL), NIL);
    Refused!* := NIL
End;

Procedure HasArrowP();
<<  While Not(AtP 'Finish Or AtP "->") Do TakeToken();
    AtP "->" >>;

% Text that the scanner refuses is complete, unless it ends inside a comment.
Procedure CompleteP Text;
    Match ErrorSet(`(Reading ,Text NIL 'AllTokens), NIL, NIL) Of
        List Tokens: EndsWellP MapCar(Tokens, `TokenKind);
        _: Not(StringP EMsg!* And StringSearch("unclosed comment", EMsg!*, 0, StringLength EMsg!*))
    End;

% Whether all brackets are closed, and the last token can end a text.
Procedure EndsWellP Kinds;
    (For Each Kind In Kinds Count Kind Member '("[" "{" "("))
    <= (For Each Kind In Kinds Count Kind Member '("]" "}" ")"))
    And (IdP LastCar Kinds Or LastCar Kinds Member '("]" "}" ")" ";"));

Procedure KnownNames();
    NConc(MapCan(Typed!*, `NamesIn), DefinedNames());

End;
