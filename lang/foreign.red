% What the languages share in order to call one another.
%
% A value crosses as plain Lisp data: a number, a string, an id, or a list of such. Any other value
% travels wrapped, means nothing on the way, and is itself again when it comes home. So a language
% needs one conversion out and one in, and no bridge to any other. Results cross as a generator,
% and errors as Lisp errors. docs/mixing.md has the table.

% A value that has no common form. Home names the languages that share its representation.
DefRecord(ForeignValue, Home, Content);

Flag('(ForeignValue), 'Opaque);

Procedure ForeignValueFromP(Home, X);
    ForeignValueP X And ForeignValueHome X Eq Home;

% The name that an id has in a language that tells small letters from capitals, and the reverse.
% Lisp's FOO is their foo, and their FOO is Lisp's !f!o!o; a name in mixed case is the same in all.
Procedure ForeignNameOfId Id;
    ForeignInvertCase Id2String Id;

Procedure ForeignIdOfName Name;
    Intern ForeignInvertCase Name;

% Those of Names that an id typed in RLISP may mean: the one spelt exactly so, or failing that, all
% that differ from it only in case.
Procedure ForeignNamesLike(Id, Names);
    If Id2String Id Member Names Then List Id2String Id
    Else For Each Name In Names Join
             If SysMapText(Name, 'SysUpperCase) = SysMapText(Id, 'SysUpperCase) Then List Name;

Procedure ForeignInvertCase Name;
Begin Scalar Upper := SysMapText(Name, 'SysUpperCase), Lower := SysMapText(Name, 'SysLowerCase);
    Return If Name = Upper Then Lower Else If Name = Lower Then Upper Else Name
End;

% Any Lisp datum, short enough for a message.
Procedure ForeignBriefly X;
    If ForeignValueP X Then BldMsg("a value of %w", ForeignValueHome X) Else SysBriefly X;

% A generator of Convert's values on the results of another.
Procedure ForeignConverted(Convert, Generator);
    MakeGenerator('ForeignNextConverted, Convert . Generator);

Procedure ForeignNextConverted Source;
Begin Scalar Result := NextResult Cdr Source;
    Return If Result Then List Apply(Car Source, Result)
End;

% The caller's side of ApplyLanguage and NextResult. An error on the other side is not shown there:
% Complain is applied to its message, to signal it in the caller's own way.
Procedure ForeignCall(Language, Name, Arguments, Complain);
    ForeignGuarded('ApplyLanguage, List(Language, Name, Arguments), Complain);

Procedure ForeignNext(Generator, Complain);
    ForeignGuarded('NextResult, List Generator, Complain);

Procedure ForeignGuarded(Fn, Arguments, Complain);
Begin Scalar Outcome := ErrorSet(`(Apply ',Fn ',Arguments), NIL, NIL);
    Return If PairP Outcome Then Car Outcome Else Apply(Complain, List BldMsg("%l", EMsg!*))
End;

ProvideModule 'Foreign;

End;
