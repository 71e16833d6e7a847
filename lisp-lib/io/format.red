% Formatted output. In a format, these directives print the next argument:
%
%     %p by Prin1     %w by Prin2     %r by Prin1 inside ` and '     %l by Prin2L
%     %d in decimal   %o in octal     %x in hexadecimal     %c as a character     %s as a string
%     %b as so many blanks            %t as a column to move to      %e by evaluating it
%
% and these take none: %n ends the line, %f does so unless the line is empty, %% is a percent sign.

% Defines Name as an expr of any number of arguments, which hands the list of them to Fn.
Procedure SysDefineGatherer(Name, Fn);
    SysSeal SysDefine(Name, 'Expr, SysGatherer(Name, Fn));

% ChannelPrintF(Channel, Format, Argument ...) prints as the format says.
SysDefineGatherer('ChannelPrintF, 'SysChannelPrintF);

Procedure SysChannelPrintF Arguments;
    SysFormat(Car Arguments, Cadr Arguments, Cddr Arguments);

% PrintF(Format, Argument ...) prints on the selected output as the format says.
SysDefineGatherer('PrintF, 'SysPrintF);

Procedure SysPrintF Arguments;
    SysFormat(Out!*, Car Arguments, Cdr Arguments);

% ErrorPrintF(Format, Argument ...) prints on a line of its own on the channel ErrOut!*.
SysDefineGatherer('ErrorPrintF, 'SysErrorPrintF);

Procedure SysErrorPrintF Arguments;
Begin
    If Not SysChannelP(ErrOut!*, 'Output) Then ErrOut!* := 1;
    SysFreshLine ErrOut!*;
    SysFormat(ErrOut!*, Car Arguments, Cdr Arguments);
    SysFreshLine ErrOut!*
End;

% BldMsg(Format, Argument ...) gives what PrintF would print, as a string.
SysDefineGatherer('BldMsg, 'SysBldMsg);

Procedure SysBldMsg Arguments;
Begin Scalar Channel := SysOpenCollector(), Text;
    Unwind!-Protect(<<SysFormat(Channel, Car Arguments, Cdr Arguments);
                      Text := SysCloseCollector Channel>>,
                    If Null Text And SysChannelP(Channel, 'Output) Then SysClose Channel);
    Return Text
End;

Procedure SysFormat(Channel, Format, Arguments);
Begin Scalar Start := 0, Stop, Percent, Directive;
    If Not StringP Format Then NonStringError(Format, 'PrintF);
    Stop := StringLength Format;
    While Percent := StringSearch("%", Format, Start, Stop) Do
    <<  ChannelWriteRange(Channel, Format, Start, Percent);
        If Percent + 1 = Stop Then StdError "A format for PrintF ends with %";
        Directive := SysUpperCase Format[Percent + 1];
        Case Directive Of
            Char N: ChannelTerpri Channel;
            Char F: SysFreshLine Channel;
            Char !%: ChannelWriteChar(Channel, Directive);
            Default: <<SysFormatItem(Channel, Directive, Car Arguments);
                       Pop Arguments>>
        End;
        Start := Percent + 2 >>;
    ChannelWriteRange(Channel, Format, Start, Stop)
End;

Procedure SysFormatItem(Channel, Directive, Item);
    Case Directive Of
        Char P: ChannelPrin1(Channel, Item);
        Char W, Char S: ChannelPrin2(Channel, Item);
        Char R: <<ChannelPrin2(Channel, "`"); ChannelPrin1(Channel, Item);
                  ChannelPrin2(Channel, "'")>>;
        Char L: ChannelPrin2L(Channel, Item);
        Char D: ChannelPrin2(Channel, SysDigits(Item, 10));
        Char O: ChannelPrin2(Channel, SysDigits(Item, 8));
        Char X: ChannelPrin2(Channel, SysDigits(Item, 16));
        Char C: ChannelWriteChar(Channel, Item);
        Char B: ChannelSpaces(Channel, Item);
        Char T: ChannelTab(Channel, Item);
        Char E: Begin Scalar Out!* := Channel; Eval Item End;
        Default: StdError BldMsg("Unknown character code for PrintF: %r", Int2Id Directive)
    End;

% An integer in the given radix, without the radix in front.
Procedure SysDigits(N, OutputBase!*);
Begin Scalar Text := SysPrintToString(N, NIL), Sharp := StringSearch("#", Text, 0, Size Text + 1);
    If Null Sharp Or Not FixP N Then Return Text;
    Return Concat(If N < 0 Then "-" Else "", SubSeq(Text, Sharp + 1, Size Text + 1))
End;

End;
