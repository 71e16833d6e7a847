% Laying out text in lines, in time proportional to its length.
%
% A layout is a string or a box of layouts. A box knows how wide it would be on one line, and is
% printed so if it fits. Otherwise its style says which of the gaps between its parts end a line:
%
%     TIGHT   none, for it has no gaps
%     FILL    those before a part that does not fit, or after one that took several lines
%     STACK   all
%     LINES   all, even if the box would fit
%     HANG    it has two parts, a head and a box of operands, and the gap ends a line only if
%             that is worth the room it gains
%
% A new line starts Indent columns to the right of its box. A part of the style MARGIN, which is
% otherwise like TIGHT, starts directly below the box.

DefRecord(SysBox, Style, Indent, Parts, Width);

Fluid '(SysPageWidth!*);

DefConst(SysUsualPageWidth, 80, SysEndlessWidth, 1000000, SysShortHead, 6);

Procedure SysNewBox(Style, Indent, Parts);
Begin Scalar Width := For Each Part In Parts Sum SysLayoutWidth Part;
    If Style Eq 'Lines Then Width := Const SysEndlessWidth
    Else If Parts And Not SysGaplessP Style Then Width := Width + Length Parts - 1;
    Return MakeSysBox(Style, Indent, Parts, Width)
End;

Nexpr Procedure SysTight Parts;
    SysNewBox('Tight, 0, Parts);

Procedure SysAtMargin Part;
    SysNewBox('Margin, 0, List Part);

Procedure SysGaplessP Style;
    Style Eq 'Tight Or Style Eq 'Margin;

Procedure SysLayoutWidth Layout;
    If StringP Layout Then StringLength Layout Else SysBoxWidth Layout;

% Prints Layout on the selected output, from the present column, and ends the line.
Procedure SysPrintLayout Layout;
Begin Scalar SysPageWidth!* := LineLength NIL;
    If SysPageWidth!* = 0 Then SysPageWidth!* := Const SysUsualPageWidth;
    SysShowLayout(Layout, 0);
    Terpri()
End;

Procedure SysFitsP Width;
    Posn() + Width < SysPageWidth!*;

% Trail is the width of the text that must follow Layout on its last line.
Procedure SysShowLayout(Layout, Trail);
    If StringP Layout Then ChannelWriteString(Out!*, Layout)
    Else If SysGaplessP SysBoxStyle Layout Then SysShowTight(SysBoxParts Layout, Trail)
    Else SysShowSpaced(Layout, Trail);

Procedure SysShowTight(Parts, Trail);
    For Each Tail On Parts Do SysShowLayout(Car Tail, SysTrailOf(Cdr Tail, Trail));

Procedure SysTrailOf(Parts, Trail);
    If Null Parts Then Trail
    Else If StringP Car Parts Then StringLength Car Parts + SysTrailOf(Cdr Parts, Trail)
    Else 0;

Procedure SysShowSpaced(Box, Trail);
Begin Scalar Margin := Posn(), Fits := SysFitsP(SysBoxWidth Box + Trail), Part, Room, WasBroken;
    For Each Tail On SysBoxParts Box Do
    <<  Part := Car Tail;
        Room := SysLayoutWidth Part + (If Cdr Tail Then 0 Else Trail);
        If Tail Eq SysBoxParts Box Then NIL
        Else If Fits Or Not WasBroken And SysStaysOnLineP(Box, Room) Then WriteChar Char Blank
        Else If SysBoxP Part And SysBoxStyle Part Eq 'Margin Then SysNewLineAt Margin
        Else SysNewLineAt(Margin + SysBoxIndent Box);
        WasBroken := Not SysFitsP Room;
        SysShowLayout(Part, If Cdr Tail Then 0 Else Trail) >>
End;

% Whether the next part of Box, which needs Room, follows a blank although Box does not fit.
Procedure SysStaysOnLineP(Box, Room);
    Case SysBoxStyle Box Of
        'Fill: SysFitsP(1 + Room);
        'Hang: SysLayoutWidth First SysBoxParts Box <= Const SysShortHead
               And Posn() < SysDeepestIndent()
               Or SysFitsP(1 + SysWidestPart Second SysBoxParts Box + Room
                           - SysBoxWidth Second SysBoxParts Box)
    End;

Procedure SysWidestPart Box;
Begin Scalar Widest := 0;
    For Each Part In SysBoxParts Box Do Widest := Max(Widest, SysLayoutWidth Part);
    Return Widest
End;

% Indentation stops growing here, or a deep form would take space as the square of its depth.
Procedure SysDeepestIndent();
    2 * SysPageWidth!* / 3;

Procedure SysNewLineAt Column;
<<  Terpri();
    ChannelWriteString(Out!*, Make!-String(Min(Column, SysDeepestIndent()), Char Blank)) >>;

End;
