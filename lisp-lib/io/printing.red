% Printing. Each function whose name starts with Channel has a twin for the selected output.

% Writes the characters of a string as they are, whatever the line length.
Procedure ChannelWriteString(Channel, S);
    ChannelWriteRange(Channel, S, 0, StringLength S);

% Ends the line.
Procedure ChannelTerpri Channel;
    <<ChannelWriteChar(Channel, Char EOL); NIL>>;

Procedure SysFreshLine Channel;
    If ChannelPosn Channel > 0 Then ChannelTerpri Channel;

% Starts a new page.
Procedure ChannelEject Channel;
    <<ChannelWriteChar(Channel, Char FF); SysSetPosition(Channel, 0, 0)>>;

% Prints X so that it can be read back, and ends the line.
Procedure ChannelPrint(Channel, X);
    <<ChannelPrin1(Channel, X); ChannelTerpri Channel; X>>;

% Prints X without escapes and quotes, and ends the line.
Procedure ChannelPrin2T(Channel, X);
    <<ChannelPrin2(Channel, X); ChannelTerpri Channel; X>>;

% The same as ChannelPrin2.
Procedure ChannelPrinC(Channel, X);
    ChannelPrin2(Channel, X);

% Like ChannelPrin2, but leaves out the outer parentheses of a list.
Procedure ChannelPrin2L(Channel, X);
Begin Scalar Rest := X;
    If Null X Then ChannelPrin2(Channel, " ");
    While PairP Rest Do
    <<  ChannelPrin2(Channel, Car Rest);
        Rest := Cdr Rest;
        If Rest Then SysSeparate Channel >>;
    If Rest Then ChannelPrin2(Channel, Rest);
    Return X
End;

% A blank, or a new line if the blank would reach the end of this one.
Procedure SysSeparate Channel;
Begin Scalar Limit := ChannelLineLength(Channel, NIL);
    If Limit > 0 And ChannelPosn Channel + 1 >= Limit Then ChannelTerpri Channel
    Else ChannelWriteChar(Channel, Char Blank)
End;

% Prints Count blanks.
Procedure ChannelSpaces(Channel, Count);
    For I := 1 : Count Do ChannelPrin2(Channel, " ");

% Moves to Column, on a new line if it has been passed.
Procedure ChannelTab(Channel, Column);
<<  If ChannelPosn Channel > Column Then ChannelTerpri Channel;
    ChannelSpaces(Channel, Column - ChannelPosn Channel) >>;

% Prints X so that it can be read back.
Procedure Prin1 X;
    ChannelPrin1(Out!*, X);

% Prints X without escapes and quotes.
Procedure Prin2 X;
    ChannelPrin2(Out!*, X);

% The same as Prin2.
Procedure PrinC X;
    ChannelPrin2(Out!*, X);

% Prin1, and then a new line.
Procedure Print X;
    ChannelPrint(Out!*, X);

% Prin2, and then a new line.
Procedure Prin2T X;
    ChannelPrin2T(Out!*, X);

% Prin2, without the outer parentheses of a list.
Procedure Prin2L X;
    ChannelPrin2L(Out!*, X);

% Prin1, between ` and '.
Procedure ErrPrin X;
    PrintF("%r", X);

% Writes the character that has this code.
Procedure WriteChar Code;
    ChannelWriteChar(Out!*, Code);

% Ends the line.
Procedure Terpri();
    ChannelTerpri Out!*;

% Starts a new page.
Procedure Eject();
    ChannelEject Out!*;

% Prints Count blanks.
Procedure Spaces Count;
    ChannelSpaces(Out!*, Count);

% Moves to Column, on a new line if it has been passed.
Procedure Tab Column;
    ChannelTab(Out!*, Column);

% The number of characters on the line so far.
Procedure Posn();
    ChannelPosn Out!*;

% The number of lines on the page so far.
Procedure LPosn();
    ChannelLPosn Out!*;

% Sets the width at which lines are broken, unless Width is NIL, and gives the old one. 0 is no
% limit.
Procedure LineLength Width;
    ChannelLineLength(Out!*, Width);

End;
