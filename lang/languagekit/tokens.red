% Tokens, and the steps of a parser that descends through them.
%
%     If Accept "(" Then <<Items := Series(`Expression, ","); Expect(")", "a closing bracket")>>

Export Token, Parsing, ThisToken, ThisKind, TakeToken, AtP, Accept, Expect, Unexpected, Series,
       SkipPast, Tokens!*;

% Kind is an id such as NAME, or the spelling of a sign or a reserved word. Text is the token as it
% was written. Syntax is for anything that a parser would otherwise look up by the kind.
Record Token(Kind, Value := NIL, Text := NIL, Place := NIL, Syntax := NIL);

Fluid '(Tokens!*     % the tokens in hand, the current one first
        Scanner!*    % a function that gives the next token, or NIL if they are all in hand
        Complain!*); % a function of a token and of what should have stood there, which signals

% Runs Body on tokens from Source, which is a list of them or else a function that gives the next.
% The last token, which should mark the end of the text, is never used up.
Macro Procedure `(Parsing ,Source ,Complain ,@Body);
    `((Lambda (Tokens!* Complain!* Scanner!*) (StartParsing) ,@Body) ,Source ,Complain NIL);

Procedure StartParsing();
    If Atom Tokens!* Or Car Tokens!* Eq 'Lambda Then
        <<Scanner!* := Tokens!*; Recovering(TakeFirst(), TakeFirst())>>;

Procedure TakeFirst();
    Tokens!* := List Apply(Scanner!*, NIL);

Inline Procedure ThisToken();
    Car Tokens!*;

Inline Procedure ThisKind();
    TokenKind Car Tokens!*;

% Goes past the current token, and gives it.
Procedure TakeToken();
Begin Scalar Taken . Others := Tokens!*;
    Tokens!* := Others Or If Scanner!* Then List Apply(Scanner!*, NIL) Else Tokens!*;
    Return Taken
End;

Inline Procedure AtP Kind;
    ThisKind() = Kind;

% Takes the current token if it is of this kind.
Procedure Accept Kind;
    AtP Kind And TakeToken();

% The same, for a token that must be there. Wanted is handed to the parser's Complain.
Procedure Expect(Kind, Wanted);
    Accept Kind Or Unexpected Wanted;

Procedure Unexpected Wanted;
    Apply(Complain!*, List(ThisToken(), Wanted));

% After a fault: goes past the next token of this kind, or else to the one of kind FINISH.
Procedure SkipPast Kind;
    While Not(AtP 'Finish Or Accept Kind) Do TakeToken();

% The results of the function Parser for one or more phrases, with a Separator between each two.
Procedure Series(Parser, Separator);
Begin Scalar Results;
    Repeat Push(Apply(Parser, NIL), Results) Until Not Accept Separator;
    Return ReversIP Results
End;

End;
