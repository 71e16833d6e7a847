% The cursor with which a scanner goes through its text.
%
%     Scanning("x1 + 2", NIL, TakeWhile NameCharacterP)       gives "x1"

Export Scanning, EndOfText, Peek, AtEndP, LookingAtP, Advance, TakeCharacter, SkipWhile, TakeWhile,
       TextFrom, Here, Text!*, Index!*, Limit!*, Refill!*, File!*, Line!*, LineStart!*;

Fluid '(Text!*       % the string being scanned
        Index!*      % the index of the next character
        Limit!*      % the index at which the text ends
        Refill!*     % for text that comes in pieces: a function that raises Limit!*, or gives NIL
        File!*
        Line!*
        LineStart!*); % the index at which the line starts

DefConst(EndOfText, -1);

% Runs Body with the cursor at the start of Text.
Macro Procedure `(Scanning ,Text ,File ,@Body);
    `((Lambda (Text!* File!* Index!* Limit!* Refill!* Line!* LineStart!*)
        (SetQ Limit!* (StringLength Text!*))
        ,@Body)
      ,Text ,File 0 0 NIL 1 0);

% The code of the character that is Ahead of the next one, or Const EndOfText.
Inline Procedure Peek Ahead;
    If Index!* + Ahead < Limit!* Then Text!*[Index!* + Ahead] Else Rarely PeekBeyond Ahead;

Procedure PeekBeyond Ahead;
    If Refill!* And Apply(Refill!*, NIL) Then Peek Ahead Else Const EndOfText;

Procedure AtEndP();
    Peek 0 Eq Const EndOfText;

Procedure LookingAtP Text;
    For Ahead := 0 : Size Text Every Peek Ahead Eq Text[Ahead];

% Goes past some characters, none of which ends a line.
Inline Procedure Advance Count;
    Incr(Index!*, Count);

% Goes past any one character, and gives it.
Procedure TakeCharacter();
Begin Scalar Code := Peek 0;
    If Code Ne Const EndOfText Then Advance 1;
    If Code Eq Char EOL Then <<Incr Line!*; LineStart!* := Index!*>>;
    Return Code
End;

% SkipWhile DigitP goes past the characters that pass the test, and TakeWhile also gives them.
Macro Procedure `(SkipWhile ,Test);
    `(While (,Test (Peek 0)) (Cond ((Eq (Peek 0) (Char EOL)) (TakeCharacter)) (T (Advance 1))));

Macro Procedure `(TakeWhile ,Test);
    `((Lambda (Start) (SkipWhile ,Test) (TextFrom Start)) Index!*);

% The text from the index Start up to the cursor.
Procedure TextFrom Start;
    CopyOfRange(Text!*, Start, Index!*);

% The place of the next character.
Procedure Here();
    Place(File!*, Line!*, Index!* - LineStart!* + 1);

End;
