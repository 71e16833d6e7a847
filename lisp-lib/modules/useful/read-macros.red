% The read macros of Lisp syntax:
%
%     `X  ,X  ,@X  ,.X   BackQuote, UnQuote, UnQuoteL and UnQuoteD
%     #'F                (Function F)
%     #/c  #\Name        a character's code: of c as it stands, or as Char gives it
%     #.Form             the value of Form, computed as it is read
%     #+Name X  #-Name X X, only if this system is, or is not, the one named

Procedure SysReadOperand Channel;
Begin Scalar CurrentScanTable!* := LispScanTable!*, CurrentReadMacroIndicator!* := 'LispReadMacro;
    Return ChannelRead Channel
End;

Procedure SysReadMarked(Channel, Token);
    List(Get(Token, 'SysMark), SysReadOperand Channel);

Procedure SysReadCharacter(Channel, Token);
    ChannelReadChar Channel;

Procedure SysReadCharacterName(Channel, Token);
    SysCharacterCode SysReadOperand Channel;

Procedure SysReadEvaluated(Channel, Token);
    Eval SysReadOperand Channel;

% A form that is not for this system is passed over, and the next one takes its place.
Procedure SysReadConditional(Channel, Token);
Begin Scalar IsHere := SysReadOperand Channel Memq '(PSL Unix), Form := SysReadOperand Channel;
    Return If Null IsHere Eq (Token Eq '!#!-) Then Form Else SysReadOperand Channel
End;

% Token is the id of one character or of two.
Procedure SysDefineReadMacro(Token, Fn);
Begin Scalar Characters := Explode2 Token;
    If Cdr Characters Then
        SysPutDiphthong(LispScanTable!*, First Characters, Second Characters, Token);
    SysPutReadMacro(LispScanTable!*, Token, Fn)
End;

For Each Token In DefList('((!` BackQuote) (!, UnQuote) (!,!@ UnQuoteL) (!,!. UnQuoteD)
                            (!#!' Function)),
                          'SysMark)
    Do SysDefineReadMacro(Token, 'SysReadMarked);

SysDefineReadMacro('!#!/, 'SysReadCharacter);
SysDefineReadMacro('!#!\, 'SysReadCharacterName);
SysDefineReadMacro('!#!., 'SysReadEvaluated);
SysDefineReadMacro('!#!+, 'SysReadConditional);
SysDefineReadMacro('!#!-, 'SysReadConditional);

% ASCII's own names for the control characters.
Begin Scalar Code := -1;
    For Each Name In '(NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI
                       DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP)
        Do Put(Name, 'CharConst, Code := Code + 1)
End;

DefList('((LineFeed 10) (Page 12) (FormFeed 12) (Return 13) (AltMode 27)), 'CharConst);

End;
