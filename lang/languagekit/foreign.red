% What the languages share in order to call one another.
%
% A value crosses as plain Lisp data: a number, a string, an id, or a list of such. Any other value
% travels wrapped, means nothing on the way, and is itself again when it comes home. So a language
% needs one conversion out and one in, and no bridge to any other. Results cross as a generator,
% and errors as Lisp errors. docs/mixing.md has the table.

Export NameOfId, IdOfName, NamesLike, DescribeForeign, MapResults, CallForeign, NextForeign,
       ApplyForeign, FinishedP;

% A value that has no common form. Home names the languages that share its representation.
% Programs see this record, so its name is a plain id.
Publish ForeignValue;

DefRecord(ForeignValue, Home, Content);

Flag('(ForeignValue), 'Opaque);

% The name that an id has in a language that tells small letters from capitals, and the reverse.
% Lisp's FOO is their foo, and their FOO is Lisp's !f!o!o; a name in mixed case is the same in all.
Procedure NameOfId Id;
    InvertCase Id2String Id;

Procedure IdOfName Name;
    Intern InvertCase Name;

Procedure InvertCase Name;
Begin Scalar Upper := MapText(Name, `UpperCase), Lower := MapText(Name, `LowerCase);
    Return If Name = Upper Then Lower Else If Name = Lower Then Upper Else Name
End;

% Those of Names that an id typed in RLISP may mean: the one spelt exactly so, or failing that, all
% that differ from it only in case.
Procedure NamesLike(Id, Names);
    If Id2String Id Member Names Then List Id2String Id
    Else For Each Name In Names With Wanted := MapText(Id, `UpperCase)
             When MapText(Name, `UpperCase) = Wanted Collect Name;

% Any Lisp datum, short enough for a message.
Procedure DescribeForeign X;
    If ForeignValueP X Then BldMsg("a value of %w", ForeignValueHome X) Else Briefly X;

% A generator of Convert's values on the results of another.
Procedure MapResults(Convert, Generator);
    MakeGenerator(`NextMapped, Convert . Generator);

Procedure NextMapped Source;
Begin Scalar Convert . Generator := Source, Result := NextResult Generator;
    Return If Result Then List Apply(Convert, Result)
End;

% Whether a generator is known to have no more results, without running anything.
Procedure FinishedP Generator;
    SysGeneratorFn Generator Eq 'SysNextElement And Null Car SysGeneratorState Generator;

% The caller's side of ApplyLanguage and NextResult. An error on the other side is not shown there:
% Complain is applied to its message, to signal it in the caller's own way.
Procedure CallForeign(Language, Name, Arguments, Complain);
    ApplyForeign('ApplyLanguage, List(Language, Name, Arguments), Complain);

Procedure NextForeign(Generator, Complain);
    ApplyForeign('NextResult, List Generator, Complain);

Procedure ApplyForeign(Fn, Arguments, Complain);
    Match Attempt(Fn, Arguments, T) Of
        List Value: Value;
        _: PassOn(Complain, SysFault!*)
    End;

Procedure Attempt(Fn, Arguments, SysWantsFault!*);
    ErrorSet(`(Apply ',Fn ',Arguments), NIL, NIL);

% If the new error is reported, that is with the place and the calls of the first.
Procedure PassOn(Complain, SysGivenFault!*);
    Apply(Complain, List BldMsg("%l", EMsg!*));

End;
