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

Record Box(Style, Indent, Parts, Width);

Fluid '(PageWidth!*);

DefConst(UsualPageWidth, 80, EndlessWidth, 1000000, ShortHead, 6);

Procedure NewBox(Style, Indent, Parts);
Begin Scalar Width := For Each Part In Parts Sum LayoutWidth Part;
    If Style Eq 'Lines Then Width := Const EndlessWidth
    Else If Parts And Not GaplessP Style Then Width := Width + Length Parts - 1;
    Return Box(Style, Indent, Parts, Width)
End;

Nexpr Procedure Tight Parts;
    NewBox('Tight, 0, Parts);

Procedure AtMargin Part;
    NewBox('Margin, 0, List Part);

Procedure GaplessP Style;
    Style Eq 'Tight Or Style Eq 'Margin;

Procedure LayoutWidth Layout;
    If StringP Layout Then StringLength Layout Else BoxWidth Layout;

% Prints Layout on the selected output, from the present column, and ends the line.
Procedure PrintLayout Layout;
Begin Scalar PageWidth!* := LineLength NIL;
    If PageWidth!* = 0 Then PageWidth!* := Const UsualPageWidth;
    ShowLayout(Layout, 0);
    Terpri()
End;

Procedure FitsP Width;
    Posn() + Width < PageWidth!*;

% Trail is the width of the text that must follow Layout on its last line.
Procedure ShowLayout(Layout, Trail);
    Match Layout Of
        Box(Satisfies GaplessP, _, Parts):
            For Each Part . Later On Parts Do ShowLayout(Part, TrailOf(Later, Trail));
        Box(): ShowSpaced(Layout, Trail);
        Text: ChannelWriteString(Out!*, Text)
    End;

Procedure TrailOf(Parts, Trail);
    If Null Parts Then Trail
    Else If StringP Car Parts Then StringLength Car Parts + TrailOf(Cdr Parts, Trail)
    Else 0;

Procedure ShowSpaced(Layout, Trail);
    With Box Layout Do
    Begin Scalar Margin := Posn(), Fits := FitsP(Width + Trail), Room, WasBroken;
        For Each Part . Later On Parts As N From 0 Do
        <<  Room := LayoutWidth Part + (If Later Then 0 Else Trail);
            If N = 0 Then NIL
            Else If Fits Or Not WasBroken And StaysOnLineP(Layout, Room) Then WriteChar Char Blank
            Else If BoxP Part And BoxStyle Part Eq 'Margin Then NewLineAt Margin
            Else NewLineAt(Margin + Indent);
            WasBroken := Not FitsP Room;
            ShowLayout(Part, If Later Then 0 Else Trail) >>
    End;

% Whether the next part of a box, which needs Room, follows a blank although the box does not fit.
Procedure StaysOnLineP(Layout, Room);
    Match Layout Of
        Box 'Fill: FitsP(1 + Room);
        Box('Hang, _, List(Head, Operands)):
            LayoutWidth Head <= Const ShortHead And Posn() < DeepestIndent()
            Or FitsP(1 + WidestPart Operands + Room - BoxWidth Operands);
        _: NIL
    End;

Procedure WidestPart Box;
Begin Scalar Widest := 0;
    For Each Part In BoxParts Box Do Widest := Max(Widest, LayoutWidth Part);
    Return Widest
End;

% Indentation stops growing here, or a deep form would take space as the square of its depth.
Procedure DeepestIndent();
    2 * PageWidth!* / 3;

Procedure NewLineAt Column;
<<  Terpri();
    ChannelWriteString(Out!*, Make!-String(Min(Column, DeepestIndent()), Char Blank)) >>;

End;
