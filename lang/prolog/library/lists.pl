% Lists. A helper takes the list first, so that the last answer leaves no choice point.

:- library([length/2, append/2, append/3, member/2, reverse/2, nth0/3, nth1/3, last/2,
            select/3, selectchk/3, permutation/2, delete/3, subtract/3, intersection/3, union/3,
            list_to_set/2, flatten/2, numlist/3, sum_list/2, sumlist/2, max_list/2, min_list/2,
            max_member/2, min_member/2, predsort/3, pairs_keys_values/3, pairs_keys/2,
            pairs_values/2, maplist/2, maplist/3, maplist/4, maplist/5, foldl/4, foldl/5,
            include/3, exclude/3, partition/4]).

% need_end(List, Culprit) refuses a cyclic list, and need_whole a partial one too.
need_end(List, Culprit) :-
    skip_list(List, _, Tail),
    ( nonvar(Tail), Tail = [_|_] -> raise(type_error(list, List), Culprit) ; true ).

need_whole(List, Culprit) :-
    skip_list(List, _, Tail),
    (   Tail == [] -> true
    ;   var(Tail) -> raise(instantiation_error, Culprit)
    ;   need_end(List, Culprit)
    ).

length(List, Length) :-
    ( var(Length) -> true ; need_integer(Length, length/2) ),
    skip_list(List, Known, Tail),
    (   Tail == [] -> Length = Known
    ;   nonvar(Tail) -> raise(type_error(list, List), length/2)
    ;   var(Length) -> Tail \== Length, lengthen(Tail, Known, Length)
    ;   Length < 0 -> raise(domain_error(not_less_than_zero, Length), length/2)
    ;   More is Length - Known, More >= 0, need_room(More), fresh_list(More, Tail)
    ).

lengthen([], Length, Length).
lengthen([_|Tail], Known, Length) :- Next is Known + 1, lengthen(Tail, Next, Length).

fresh_list(Count, List) :-
    ( Count =:= 0 -> List = [] ; List = [_|Tail], Left is Count - 1, fresh_list(Left, Tail) ).

append([], List, List).
append([X|Front], Back, [X|List]) :- append(Front, Back, List).

append(Lists, All) :- need_whole(Lists, append/2), append_each(Lists, All).

append_each([], []).
append_each([List|Lists], All) :- append(List, Rest, All), append_each(Lists, Rest).

member(X, [First|Rest]) :- member_from(Rest, First, X).

member_from(_, X, X).
member_from([Next|Rest], _, X) :- member_from(Rest, Next, X).

reverse(List, Reversed) :-
    skip_list(List, _, Tail),
    ( Tail == [] -> true ; need_end(List, reverse/2), same_length(List, Reversed) ),
    reverse_onto(List, [], Reversed).

reverse_onto([], Reversed, Reversed).
reverse_onto([X|Rest], Done, Reversed) :- reverse_onto(Rest, [X|Done], Reversed).

nth0(Index, List, X) :- nth(Index, List, X, 0, nth0/3).
nth1(Index, List, X) :- nth(Index, List, X, 1, nth1/3).

nth(Index, [First|Rest], X, Base, _) :- var(Index), !, each_nth(Rest, First, X, Base, Index).
nth(Index, List, X, Base, Culprit) :-
    nonvar(Index), need_natural(Index, Culprit), Skip is Index - Base, Skip >= 0,
    ( var(List) -> need_room(Skip) ; true ),
    item_after(List, Skip, X).

item_after([First|Rest], Skip, X) :-
    ( Skip =:= 0 -> X = First ; Left is Skip - 1, item_after(Rest, Left, X) ).

each_nth(_, X, X, Index, Index).
each_nth([Next|Rest], _, X, Here, Index) :-
    There is Here + 1, each_nth(Rest, Next, X, There, Index).

last([First|Rest], Last) :- need_end(Rest, last/2), last_from(Rest, First, Last).

last_from([], Last, Last).
last_from([Next|Rest], _, Last) :- last_from(Rest, Next, Last).

select(X, [First|Rest], Others) :- select_from(Rest, First, X, Others).

select_from(Rest, X, X, Rest).
select_from([Next|Rest], First, X, [First|Others]) :- select_from(Rest, Next, X, Others).

selectchk(X, List, Others) :- \+ \+ memberchk(X, List), select(X, List, Rest), !, Others = Rest.

permutation(List, Permuted) :-
    need_end(List, permutation/2), need_end(Permuted, permutation/2),
    same_length(List, Permuted),
    permute(List, Permuted).

same_length([], []).
same_length([_|Xs], [_|Ys]) :- same_length(Xs, Ys).

permute([], []).
permute([First|Rest], [X|Permuted]) :-
    select_from(Rest, First, X, Others), permute(Others, Permuted).

% Whatever an open end stands for is deleted, so if the known part will not do, nothing will.
delete(List, Unwanted, Kept) :-
    need_end(List, delete/3), skip_list(List, _, Tail),
    ( var(Tail) -> \+ \+ (Tail = [], without(List, Unwanted, Kept)) ; true ),
    without(List, Unwanted, Kept).

without([], _, []).
without([X|Rest], Unwanted, Kept) :-
    ( X \= Unwanted -> Kept = [X|More] ; Kept = More ),
    without(Rest, Unwanted, More).

subtract(List, Others, Kept) :- need_whole(List, subtract/3), outside(List, Others, Kept).

outside([], _, []).
outside([X|Rest], Others, Kept) :-
    ( memberchk(X, Others) -> Kept = More ; Kept = [X|More] ),
    outside(Rest, Others, More).

intersection(List, Others, Kept) :- need_whole(List, intersection/3), inside(List, Others, Kept).

inside([], _, []).
inside([X|Rest], Others, Kept) :-
    ( memberchk(X, Others) -> Kept = [X|More] ; Kept = More ),
    inside(Rest, Others, More).

union(These, Those, All) :-
    need_whole(These, union/3), outside(These, Those, Own), append(Own, Those, All).

list_to_set(List, Set) :-
    need_whole(List, list_to_set/2),
    numbered(List, 0, Pairs), sort(1, @<, Pairs, Firsts), sort(2, @<, Firsts, Ordered),
    pairs_keys(Ordered, Set).

numbered([], _, []).
numbered([X|Rest], N, [X-N|Pairs]) :- Next is N + 1, numbered(Rest, Next, Pairs).

flatten(Tree, List) :- need_acyclic(Tree, flatten/2), flatten_onto(Tree, [], Flat), List = Flat.

flatten_onto(X, Tail, [X|Tail]) :- var(X), !.
flatten_onto([], Tail, Tail) :- !.
flatten_onto([X|Rest], Tail, List) :- !,
    flatten_onto(X, More, List), flatten_onto(Rest, Tail, More).
flatten_onto(X, Tail, [X|Tail]).

numlist(Low, High, List) :-
    need_integer(Low, numlist/3), need_integer(High, numlist/3), Low =< High,
    Count is High - Low, need_room(Count), count_down(High, Low, [], List).

count_down(N, Low, Tail, List) :-
    ( N < Low -> List = Tail ; Next is N - 1, count_down(Next, Low, [N|Tail], List) ).

sum_list(List, Sum) :- need_whole(List, sum_list/2), sum_from(List, 0, Sum).
sumlist(List, Sum) :- need_whole(List, sumlist/2), sum_from(List, 0, Sum).

sum_from([], Sum, Sum).
sum_from([X|Rest], Before, Sum) :- After is Before + X, sum_from(Rest, After, Sum).

max_list([X|Rest], Most) :- need_whole(Rest, max_list/2), First is X, max_from(Rest, First, Most).

max_from([], Most, Most).
max_from([X|Rest], Before, Most) :- After is max(Before, X), max_from(Rest, After, Most).

min_list([X|Rest], Least) :- need_whole(Rest, min_list/2), First is X, min_from(Rest, First, Least).

min_from([], Least, Least).
min_from([X|Rest], Before, Least) :- After is min(Before, X), min_from(Rest, After, Least).

max_member(Most, [X|Rest]) :- need_whole(Rest, max_member/2), extreme(Rest, >, X, Most).
min_member(Least, [X|Rest]) :- need_whole(Rest, min_member/2), extreme(Rest, <, X, Least).

extreme([], _, Best, Best).
extreme([X|Rest], Order, Before, Best) :-
    ( compare(Order, X, Before) -> After = X ; After = Before ),
    extreme(Rest, Order, After, Best).

predsort(Compare, List, Sorted) :-
    need_whole(List, predsort/3),
    length(List, Count), sort_first(Count, Compare, List, _, Ordered), !, Sorted = Ordered.

sort_first(0, _, Rest, Rest, []) :- !.
sort_first(1, _, [X|Rest], Rest, [X]) :- !.
sort_first(Count, Compare, List, Rest, Sorted) :-
    Half is Count // 2, Others is Count - Half,
    sort_first(Half, Compare, List, Middle, Left),
    sort_first(Others, Compare, Middle, Rest, Right),
    merge_by(Left, Right, Compare, Sorted).

merge_by([], Right, _, Right) :- !.
merge_by(Left, [], _, Left) :- !.
merge_by([X|Xs], [Y|Ys], Compare, Merged) :-
    call(Compare, Order, X, Y), !,
    (   Order == (<) -> Merged = [X|More], merge_by(Xs, [Y|Ys], Compare, More)
    ;   Order == (>) -> Merged = [Y|More], merge_by([X|Xs], Ys, Compare, More)
    ;   Order == (=), merge_by([X|Xs], Ys, Compare, Merged)
    ).

pairs_keys_values([], [], []).
pairs_keys_values([Key-Value|Pairs], [Key|Keys], [Value|Values]) :-
    pairs_keys_values(Pairs, Keys, Values).

pairs_keys(Pairs, Keys) :- pairs_keys_values(Pairs, Keys, _).
pairs_values(Pairs, Values) :- pairs_keys_values(Pairs, _, Values).

maplist(_, []).
maplist(Goal, [A|As]) :- call(Goal, A), maplist(Goal, As).

maplist(_, [], []).
maplist(Goal, [A|As], [B|Bs]) :- call(Goal, A, B), maplist(Goal, As, Bs).

maplist(_, [], [], []).
maplist(Goal, [A|As], [B|Bs], [C|Cs]) :- call(Goal, A, B, C), maplist(Goal, As, Bs, Cs).

maplist(_, [], [], [], []).
maplist(Goal, [A|As], [B|Bs], [C|Cs], [D|Ds]) :-
    call(Goal, A, B, C, D), maplist(Goal, As, Bs, Cs, Ds).

foldl(_, [], Result, Result).
foldl(Goal, [A|As], Before, Result) :- call(Goal, A, Before, After), foldl(Goal, As, After, Result).

foldl(_, [], [], Result, Result).
foldl(Goal, [A|As], [B|Bs], Before, Result) :-
    call(Goal, A, B, Before, After), foldl(Goal, As, Bs, After, Result).

include(Test, List, Passed) :- partition(Test, List, Passed, _).
exclude(Test, List, Failed) :- partition(Test, List, _, Failed).

partition(_, [], [], []).
partition(Test, [X|Rest], Passed, Failed) :-
    (   call(Test, X) -> Passed = [X|More], partition(Test, Rest, More, Failed)
    ;   Failed = [X|More], partition(Test, Rest, Passed, More)
    ).
