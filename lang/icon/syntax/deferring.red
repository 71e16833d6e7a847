% A program uses few of the procedures of a library. So while Defers!* is true, one that is laid out
% in the usual way is only skimmed for its end, and is scanned and parsed if it turns out to be
% used.

% If such a procedure starts here, makes one token of it, whose value is (name . its parser).
Procedure DeferProcedure();
Begin Scalar Start := Index!*, Where, Name, Stop;
    If Not(Peek 0 Eq Char !p And LookingAtP "procedure ") Then Return NIL;
    Where := Here();
    Advance StringLength "procedure";
    SkipBlanks();
    Name := NameStartP Peek 0 And ScanWord();
    Stop := Name And Not WordIsDefined Name And PlainProcedureEnd();
    If Null Stop Then Return Index!* := Start;
    AddToken(SyntaxOf 'Deferred, WordName Name . LaterParser(Text!*, Start, Stop, Where),
             "procedure", Where);
    While <<SkipRestOfLine(); Index!* < Stop>> Do TakeCharacter();
    Index!* := Stop
End;

DefConst(EndAtMargin, Concat(Const LineFeed, "end"));

% The index after the next "end" at the left margin. It is NIL unless that is sure to close this
% procedure, with no directive on the way.
Procedure PlainProcedureEnd();
Begin Scalar At := StringSearch(Const EndAtMargin, Text!*, Index!*, Limit!*),
             Stop := At And At + StringLength Const EndAtMargin;
    Return At And Text!*[At - 1] Ne Char !_ And Not NameCharacterP Peek(Stop - Index!*)
           And Null StringSearch("procedure", Text!*, Index!*, At)
           And Null StringSearch("$", Text!*, Index!*, At) And Stop
End;

% A function that gives the declaration in a range of Text, which starts at the place Where.
Procedure LaterParser(Text, Start, Stop, Where);
Begin Scalar Dialect := Dialect!*, Definitions := Definitions!*, LineStart := LineStart!*;
    Return Closure;
    Begin Scalar Dialect!* := Dialect, Definitions!* := Definitions, Defers!*;
        Return Scanning(Text, PlaceFile Where, Index!* := Start, Limit!* := Stop,
                        Line!* := PlaceLine Where, LineStart!* := LineStart,
                        SourceIn ParseDeclarations TokensFrom(`ScanLines, NIL))
    End
End;

% A procedure that had a mistake is given an empty declaration.
Procedure SourceIn Nodes;
    Match Nodes Of Tree('Procedure, _, Source) . _: Source; _: Declaration "" End;

Procedure ParseDeferred Token;
    List NodeAt(Token, 'Procedure, Car TokenValue Token, Cdr TokenValue Token);

DefineRow('Icon, 'Declaration, 'Deferred, `ParseDeferred);

End;
