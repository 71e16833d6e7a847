% The library's functions for output and input.

Fluid '(Clipboard!*);  % once standard input has been read, a list of the list of its characters

DefConst(GreatestBase, 36);

Procedure OutNum Values;      <<WriteQuoted(Values, 10); Terpri()>>;
Procedure OutLn Values;       <<WritePlain Values; Terpri()>>;
Procedure OutPretty Values;   <<WritePretty(Values, 10); Terpri()>>;
Procedure OutPretty16 Values; <<WritePretty(Values, 16); Terpri()>>;
Procedure OutAnd Values;      <<OutPretty Values; Values>>;

Procedure OutBase Values;
    Match Values Of
        (Base And (2 To Const GreatestBase)) . Shown: <<WriteQuoted(Shown, Base); Terpri()>>;
        _: NoMatch("outbase", Values)
    End;

Procedure OutS Text;
    If AllP(Text, `CharacterP) Then OutLn Text Else NoMatch1("outs", Text);

Procedure OutString Text;
    If AllP(Text, `CharacterP) Then OutLn Text Else NoMatch1("outstring", Text);

Procedure Residue Values;
    If Values Then <<WriteText "Returned:"; Terpri(); OutPretty Values>>;

Procedure GetClipboard();
Begin Scalar Code, Characters;
    If Null Clipboard!* Then
    <<  While Code := ChannelReadByte StdIn!* Do Push(Int2Id Code, Characters);
        Clipboard!* := List ReversIP Characters >>;
    Return Car Clipboard!*
End;

End;
