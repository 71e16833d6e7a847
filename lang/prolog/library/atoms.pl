% The procedures on atoms that have several solutions.

:- library([atom_concat/3, sub_atom/5]).

need_atomic(Term, Culprit) :- ( atomic(Term) -> true ; wrong_type(atom, Term, Culprit) ).

atom_concat(Front, Back, Whole) :- nonvar(Front), nonvar(Back), !, joined(Front, Back, Whole).
atom_concat(Front, Back, Whole) :-
    need_atomic(Whole, atom_concat/3),
    (   nonvar(Back) -> sub_atom(Whole, Split, _, 0, Back), slice(Whole, 0, Split, Front)
    ;   sub_atom(Whole, 0, Split, Rest, Front), slice(Whole, Split, Rest, Back)
    ).

sub_atom(Atom, Before, Length, After, Part) :-
    measured(Atom, Before, Length, After, Part, Size),
    (   nonvar(Before) -> true
    ;   nonvar(Part) -> occurrence(Atom, Size, Part, 0, Before)
    ;   count_up(0, Size, Before)
    ),
    Room is Size - Before,
    (   nonvar(Length) -> true
    ;   nonvar(After) -> Length is Room - After
    ;   count_up(0, Room, Length)
    ),
    After is Room - Length,
    Length >= 0, After >= 0,
    slice(Atom, Before, Length, Part).

% occurrence(Atom, Size, Part, From, Before) finds each place of Part, from From on.
occurrence(Atom, Size, Part, From, Before) :-
    next_occurrence(Atom, Part, From, Found),
    (   Before = Found
    ;   Found < Size, Next is Found + 1, occurrence(Atom, Size, Part, Next, Before)
    ).

% Only a saved state calls this.
occurrences(Atom, Part, Places) :-
    atom_length(Atom, Size), findall(Before, occurrence(Atom, Size, Part, 0, Before), Places).
