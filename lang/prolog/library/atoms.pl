% The procedures on atoms that have several solutions.

:- library([atom_concat/3, sub_atom/5]).

need_atomic(Term, Culprit) :- ( atomic(Term) -> true ; wrong_type(atom, Term, Culprit) ).

atom_concat(Front, Back, Whole) :-
    nonvar(Front), nonvar(Back), !,
    atomic_list_concat([Front, Back], Whole).
atom_concat(Front, Back, Whole) :-
    need_atomic(Whole, atom_concat/3),
    (   nonvar(Back) -> sub_atom(Whole, Split, _, 0, Back), sub_atom(Whole, 0, Split, _, Front)
    ;   sub_atom(Whole, 0, Split, _, Front), sub_atom(Whole, Split, _, 0, Back)
    ).

sub_atom(Atom, Before, Length, After, Part) :-
    need_atomic(Atom, sub_atom/5),
    maybe_count(Before), maybe_count(Length), maybe_count(After),
    atom_length(Atom, Size),
    (   var(Part) -> true
    ;   need_atomic(Part, sub_atom/5), atom_codes(Part, Codes), length(Codes, Length)
    ),
    (   nonvar(Before) -> true
    ;   nonvar(Length), nonvar(After) -> Before is Size - Length - After
    ;   nonvar(Part) -> occurrences(Atom, Part, Places), member(Before, Places)
    ;   between(0, Size, Before)
    ),
    Room is Size - Before,
    ( nonvar(Length) -> true ; nonvar(After) -> Length is Room - After ; between(0, Room, Length) ),
    After is Room - Length,
    Before >= 0, Length >= 0, After >= 0,
    slice(Atom, Before, Length, Part).

maybe_count(N) :- ( var(N) -> true ; need_integer(N, sub_atom/5) ).
