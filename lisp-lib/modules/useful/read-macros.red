% The read macros of Lisp syntax:
%
%     `X  ,X  ,@X  ,.X   BackQuote, UnQuote, UnQuoteL and UnQuoteD
%     #'F                (Function F)
%     #/c  #\Name        a character's code: of c as it stands, or as Char gives it
%     #.Form             the value of Form, computed as it is read
%     #+Name X  #-Name X X, only if this system is, or is not, the one named

Procedure ReadOperand Channel;
Begin Scalar CurrentScanTable!* := LispScanTable!*, CurrentReadMacroIndicator!* := 'LispReadMacro;
    Return ChannelRead Channel
End;

Procedure ReadMarked(Channel, Token);
    List(Get(Token, 'SysMark), ReadOperand Channel);

Procedure ReadCharacter(Channel, Token);
    ChannelReadChar Channel;

Procedure ReadCharacterName(Channel, Token);
    SysCharacterCode ReadOperand Channel;

Procedure ReadEvaluated(Channel, Token);
    If SysIsChecking!* Then ReadOperand Channel Else Eval ReadOperand Channel;

% A form that is not for this system is passed over, and the next one takes its place.
Procedure ReadConditional(Channel, Token);
Begin Scalar IsHere := ReadOperand Channel Memq '(PSL Unix), Form := ReadOperand Channel;
    Return If Null IsHere Eq (Token Eq '!#!-) Then Form Else ReadOperand Channel
End;

% Token is the id of one character or of two.
Procedure DefineReadMacro(Token, Fn);
Begin Scalar Characters := Explode2 Token;
    If Cdr Characters Then
        SysPutDiphthong(LispScanTable!*, First Characters, Second Characters, Token);
    SysPutReadMacro(LispScanTable!*, Token, Fn)
End;

For Each Token In DefList('((!` BackQuote) (!, UnQuote) (!,!@ UnQuoteL) (!,!. UnQuoteD)
                            (!#!' Function)),
                          'SysMark)
    Do DefineReadMacro(Token, `ReadMarked);

DefineReadMacro('!#!/, `ReadCharacter);
DefineReadMacro('!#!\, `ReadCharacterName);
DefineReadMacro('!#!., `ReadEvaluated);
DefineReadMacro('!#!+, `ReadConditional);
DefineReadMacro('!#!-, `ReadConditional);

% ASCII's own names for the control characters.
For Each Name In '(NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI
                   DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP)
    As Code From 0 Do Put(Name, 'CharConst, Code);

DefList('((LineFeed 10) (Page 12) (FormFeed 12) (Return 13) (AltMode 27)), 'CharConst);

End;
