% Control, sets of solutions, and the state of the program.

:- protected([repeat/0, setof/3, bagof/3, current_atom/1, current_functor/2, current_predicate/2]).
:- library([once/1, ignore/1, forall/2, between/3, succ/2, plus/3, findall/3, findall/4,
            aggregate_all/3, retractall/1, current_predicate/1, current_op/3, subsumes_term/2,
            current_prolog_flag/2, discontiguous/1, multifile/1, mode/1, public/1, module/2,
            use_module/1, use_module/2, expand_exprs/2, expanded_exprs/2, all_float/2]).

repeat.
repeat :- repeat.

once(Goal) :- call(Goal), !.

ignore(Goal) :- call(Goal), !.
ignore(_).

% As one term, the loop can be compiled with its Action once it is hot. But variable goals in
% Action must wait for Condition to bind them.
forall(Condition, Action) :-
    ( plain_body(Action) -> Goal = Action ; Goal = call(Action) ),
    \+ call((call(Condition), \+ Goal)).

% wrong_type(Type, Term, Culprit) signals that Culprit needed a Term of that Type.
wrong_type(_, Term, Culprit) :- var(Term), !, raise(instantiation_error, Culprit).
wrong_type(Type, Term, Culprit) :- raise(type_error(Type, Term), Culprit).

need_integer(N, _) :- integer(N), !.
need_integer(N, Culprit) :- wrong_type(integer, N, Culprit).

need_natural(N, Culprit) :-
    need_integer(N, Culprit),
    ( N >= 0 -> true ; raise(type_error(not_less_than_zero, N), Culprit) ).

between(Low, High, N) :-
    integer(Low), integer(High), var(N), !,
    Low =< High,
    count_up(Low, High, N).
between(Low, High, N) :-
    need_integer(Low, between/3),
    (   ( High == inf ; High == infinite )
    ->  ( var(N) -> count_on(Low, N) ; need_integer(N, between/3), N >= Low )
    ;   need_integer(High, between/3), need_integer(N, between/3), N >= Low, N =< High
    ).

count_up(Low, High, N) :-
    ( Low =:= High -> N = Low ; ( N = Low ; Next is Low + 1, count_up(Next, High, N) ) ).

count_on(Low, N) :- ( N = Low ; Next is Low + 1, count_on(Next, N) ).

succ(N, Next) :-
    nonvar(N), !,
    need_natural(N, succ/2), ( var(Next) -> true ; need_natural(Next, succ/2) ), Next is N + 1.
succ(N, Next) :- need_natural(Next, succ/2), Next > 0, N is Next - 1.

plus(X, Y, Sum) :- var(X), !, X is Sum - Y.
plus(X, Y, Sum) :- var(Y), !, Y is Sum - X.
plus(X, Y, Sum) :- Sum is X + Y.

findall(Template, Goal, Items) :- findall(Template, Goal, Items, []).

findall(Template, Goal, Items, Tail) :-
    new_bag(Bag),
    ( call(Goal), add_to_bag(Bag, Template), fail ; bag_items(Bag, Items, Tail) ).

setof(Template, Goal, Set) :- bagof(Template, Goal, Bag), sort(Bag, Set).

bagof(Template, Goal, Bag) :-
    free_variables(Template, Goal, Inner, Free),
    (   Free == []
    ->  findall(Template, Inner, Items), Items \== [], Bag = Items
    ;   findall(Free-Template, Inner, Pairs), keysort(Pairs, Sorted),
        bags(Sorted, Bags), member(Free-Bag, Bags)
    ).

% One Key-Items for each set of keys that are variants, in the order of their first members. Keys
% with variables need not be neighbours once sorted, so those are sorted again by their shapes.
bags(Pairs, Bags) :- ground_keys(Pairs), !, runs(Pairs, Bags).
bags(Pairs, Bags) :-
    shaped(Pairs, 0, Shaped), keysort(Shaped, Sorted), runs(Sorted, Runs),
    merged_runs(Runs, Numbered), keysort(Numbered, Ordered), pairs_values(Ordered, Bags).

ground_keys([]).
ground_keys([Key-_|Pairs]) :- ground(Key), ground_keys(Pairs).

runs([], []).
runs([Key-Item|Pairs], [Key-[Item|Items]|Runs]) :-
    same_key(Pairs, Key, Items, Rest), runs(Rest, Runs).

same_key([Other-Item|Pairs], Key, [Item|Items], Rest) :-
    Other == Key, !,
    same_key(Pairs, Key, Items, Rest).
same_key(Rest, _, [], Rest).

shaped([], _, []).
shaped([Key-Item|Pairs], N, [Shape-found(N, Key, Item)|Shaped]) :-
    shape(Key, Shape), Next is N + 1, shaped(Pairs, Next, Shaped).

merged_runs([], []).
merged_runs([_-Run|Runs], [N-(Key-Items)|Bags]) :-
    Run = [found(N, _, _)|_], run_items(Run, Key, Items), merged_runs(Runs, Bags).

run_items([], _, []).
run_items([found(_, Key, Item)|Run], Key, [Item|Items]) :- run_items(Run, Key, Items).

aggregate_all(Spec, _, _) :- var(Spec), !, raise(instantiation_error, aggregate_all/3).
aggregate_all(count, Goal, Count) :- !,
    new_bag(Bag), hold(Bag, 0),
    ( call(Goal), held(Bag, Before), After is Before + 1, hold(Bag, After), fail ; true ),
    held(Bag, Count).
aggregate_all(sum(X), Goal, Sum) :- !, new_bag(Bag), hold(Bag, 0), fold_all(sum, X, Goal, Bag, Sum).
aggregate_all(bag(X), Goal, Bag) :- !, findall(X, Goal, Bag).
aggregate_all(set(X), Goal, Set) :- !, findall(X, Goal, Items), sort(Items, Set).
aggregate_all(max(X), Goal, Most) :- !, new_bag(Bag), fold_all(max, X, Goal, Bag, Most).
aggregate_all(min(X), Goal, Least) :- !, new_bag(Bag), fold_all(min, X, Goal, Bag, Least).
aggregate_all(max(X, Witness), Goal, max(Most, Best)) :- !, best(>, X, Witness, Goal, Most-Best).
aggregate_all(min(X, Witness), Goal, min(Least, Best)) :- !, best(<, X, Witness, Goal, Least-Best).
aggregate_all(Spec, _, _) :- raise(domain_error(aggregate_spec, Spec), aggregate_all/3).

% Bag holds the result so far. If one X has no value, there is no result.
fold_all(Operation, X, Goal, Bag, Result) :-
    \+ ( call(Goal), \+ fold_into(Bag, Operation, X) ),
    held(Bag, Result).

fold_into(Bag, Operation, X) :-
    ( held(Bag, Before) -> folded(Operation, Before, X, After) ; After is X ),
    hold(Bag, After).

folded(sum, Before, X, After) :- After is Before + X.
folded(max, Before, X, After) :- After is max(Before, X).
folded(min, Before, X, After) :- After is min(Before, X).

% Value-Witness for the first solution whose value no other stands in this Order to.
best(Order, X, Witness, Goal, Best) :-
    new_bag(Bag),
    (   call(Goal), Value is X,
        ( held(Bag, Record-_) -> compare(Order, Value, Record) ; true ),
        hold(Bag, Value-Witness), fail
    ;   held(Bag, Best)
    ).

subsumes_term(General, Specific) :-
    \+ \+ ( term_variables(Specific, Before), unify_with_occurs_check(General, Specific),
            term_variables(Before, After), Before == After ).

retractall(Head) :-
    ( callable(Head) -> claim(Head) ; wrong_type(callable, Head, retractall/1) ),
    ( retract((Head :- _)), fail ; true ).

current_atom(Atom) :- atom(Atom), !.
current_atom(Atom) :- atoms(Atoms), member(Atom, Atoms).

current_functor(Name, Term) :-
    ( nonvar(Term) -> functor(Term, Name, _) ; true ),
    ( var(Name) -> functors(Functors) ; functors_named(Name, Functors) ),
    functor_among(Functors, Name, Term).

current_predicate(Name, Head) :-
    ( nonvar(Head) -> functor(Head, Name, _) ; true ),
    procedures(Name, Procedures),
    functor_among(Procedures, Name, Head).

functor_among(Indicators, Name, Term) :- member(Name/Arity, Indicators), functor(Term, Name, Arity).

current_predicate(Indicator) :-
    (   Indicator = Name/Arity, ( var(Name) ; atom(Name) ), ( var(Arity) ; integer(Arity) )
    ->  procedures(Name, Procedures), member(Indicator, Procedures)
    ;   raise(type_error(predicate_indicator, Indicator), current_predicate/1)
    ).

current_op(Priority, Type, Name) :-
    operators(Priority, Type, Name, Operators), member(op(Priority, Type, Name), Operators).

current_prolog_flag(Name, Value) :-
    ( ( var(Name) ; atom(Name) ) -> true ; wrong_type(atom, Name, current_prolog_flag/2) ),
    flags(Flags), member(Name-Value, Flags).

% Declarations of other systems, which are accepted and have no effect.
discontiguous(_).
multifile(_).
mode(_).
public(_).
module(_, _).
use_module(_).
use_module(_, _).
expand_exprs(Clause, Clause).
expanded_exprs(off, _).
all_float(off, _).
