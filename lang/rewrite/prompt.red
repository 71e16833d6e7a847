% ReWrite's prompt, and -e. Both take rules, or a right-hand side whose values they show.

Put('ReWrite, 'TopLevel, 'RwTopLevel);
Put('ReWrite, 'RunText, 'RwRunTexts);

% Rules are typed one at a time, and may call functions that are still to come. So their texts wait,
% latest first, until something is evaluated.
Fluid '(RwTyped!*      % since the last evaluation
        RwRefused!*);  % before it, if they could not be defined then

Procedure RwTopLevel();
Begin Scalar RwTyped!*, RwRefused!*;
    PromptLoop MakePrompt("ReWrite", 'RwCompleteP, 'RwRunText, 'RwKnownNames);
    SysTry('RwDefineTyped, NIL)
End;

Procedure RwRunTexts Texts;
Begin Scalar RwTyped!*, RwRefused!*;
    Return RwExitStatus `(ProgN (MapC ',Texts 'RwRunText) (RwDefineTyped))
End;

Procedure RwRunText Source;
    If RwScanning(Source, NIL, 'RwHasArrowP)
        Then RwKeepTyped RwScanning(Source, NIL, 'RwParseProgram)
    Else RwRunCommand RwScanning(Source, NIL, 'RwParseCommand);

% Rules that were refused stand in the way only of a command that calls them.
Procedure RwRunCommand Command;
Begin Scalar Used := For Each Use In RwTextUses Command Collect RwItemValue Cdr Use;
    If RwTyped!* Or Intersection(Used, MapCan(RwRefused!*, 'RwNamesIn)) Then RwDefineTyped();
    RwShowValues Command
End;

% New rules for a function take the place of any that were refused.
Procedure RwKeepTyped Text;
<<  For Each Use In RwTextUses Text Do If Car Use Eq 'Unbound Then RwCheckUse(Use, NIL);
    RwRefused!* := For Each Old In RwRefused!* Join
                       If Null Intersection(RwNamesIn Old, RwNamesIn Text) Then List Old;
    RwTyped!* := Text . RwTyped!* >>;

Procedure RwNamesIn Text;
    For Each Rule In RwTextRules Text Collect RwRuleName Rule;

Procedure RwDefineTyped();
Begin Scalar Texts := Reverse(RwRefused!* := Append(RwTyped!*, RwRefused!*));
    RwTyped!* := NIL;
    If Texts Then
        RwDefine MakeRwText(For Each Text In Texts Join Append(RwTextRules Text, NIL), NIL,
                            For Each Text In Texts Join Append(RwTextUses Text, NIL));
    RwRefused!* := NIL
End;

Procedure RwHasArrowP();
<<  While Not(RwAtKind 'Finish Or RwAtSign "->") Do RwAdvance();
    RwAtSign "->" >>;

% Text that the scanner refuses is complete, unless it ends inside a comment.
Procedure RwCompleteP Text;
Begin Scalar Outcome := ErrorSet(`(RwScanning ,Text NIL 'RwEndsWellP), NIL, NIL);
    Return If PairP Outcome Then Car Outcome Else Not RwEndsInCommentP EMsg!*
End;

Procedure RwEndsInCommentP Message;
    StringP Message And StringSearch("unclosed comment", Message, 0, StringLength Message);

% Whether all brackets are closed, and the last item can end a text.
Procedure RwEndsWellP();
Begin Scalar Depth := 0, Sign;
    While Not RwAtKind 'Finish Do
    <<  Sign := RwAtKind 'Sign And RwItemValue RwItem!*;
        If Sign Member '("[" "{" "(") Then Depth := Depth + 1
        Else If Sign Member '("]" "}" ")") Then Depth := Depth - 1;
        RwAdvance() >>;
    Return Depth <= 0 And Sign Member '(NIL "]" "}" ")" ";")
End;

Procedure RwKnownNames();
    NConc(MapCan(RwTyped!*, 'RwNamesIn),
          Append(HashTableKeys RwFunctions!*, HashTableKeys RwBuiltins!*));

End;
