% The library's functions for output and input.

Fluid '(RwClipboard!*);  % once standard input has been read, a list of the list of its characters

DefConst(RwGreatestBase, 36);

Procedure RwOutNum Values;
    <<RwWriteQuoted(Values, 10); Terpri()>>;

Procedure RwOutBase Values;
    If Values And IntP Car Values And 2 <= Car Values And Car Values <= Const RwGreatestBase
        Then <<RwWriteQuoted(Cdr Values, Car Values); Terpri()>>
        Else RwNoMatch("outbase", Values);

Procedure RwOutLn Values;
    <<RwWritePlain Values; Terpri()>>;

Procedure RwOutS Text;
    If RwAllP(Text, 'RwCharacterP) Then RwOutLn Text Else RwNoMatch1("outs", Text);

Procedure RwOutString Text;
    If RwAllP(Text, 'RwCharacterP) Then RwOutLn Text Else RwNoMatch1("outstring", Text);

Procedure RwPrettyPrint Values;
    <<RwWritePretty(Values, 10); Terpri()>>;

Procedure RwPrettyPrint16 Values;
    <<RwWritePretty(Values, 16); Terpri()>>;

Procedure RwOutAnd Values;
    <<RwPrettyPrint Values; Values>>;

Procedure RwResidue Values;
    If Values Then <<RwWriteText "Returned:"; Terpri(); RwPrettyPrint Values>>;

Procedure RwGetClipboard();
Begin Scalar Code, Pile;
    If Null RwClipboard!* Then
    <<  While Code := ChannelReadByte StdIn!* Do Pile := Int2Id Code . Pile;
        RwClipboard!* := List ReversIP Pile >>;
    Return Car RwClipboard!*
End;

End;
