% Grammar rules, and the expansion of the terms that a consult reads.

:- protected([expand_term/2]).
:- library([phrase/2, phrase/3]).

expand_term(Term, Expanded) :-
    (   var(Term) -> Result = Term
    ;   hook('$expand_term'(Term, Result)) -> true
    ;   hook(term_expansion(Term, Rewritten)) -> translate_each(Rewritten, Result)
    ;   translate_rule(Term, Result)
    ),
    Expanded = Result.

hook(Goal) :- \+ \+ clause(Goal, _), call(Goal).

translate_each(Terms, Clauses) :-
    (   nonvar(Terms), Terms = [Term|Rest]
    ->  Clauses = [Clause|More], translate_rule(Term, Clause), translate_each(Rest, More)
    ;   translate_rule(Terms, Clauses)
    ).

translate_rule(Term, Clause) :-
    (   nonvar(Term), Term = (Head --> Body)
    ->  need_acyclic(Body, expand_term/2), rule_clause(Head, Body, Clause)
    ;   Clause = Term
    ).

rule_clause(Left, Right, (Head :- Body, Restore)) :-
    nonvar(Left), Left = (Nonterminal, Terminals), !,
    nonterminal(Nonterminal, Start, Rest, Head),
    rule_body(Right, Start, Stop, Body),
    terminals(Terminals, Rest, Stop, Restore).
rule_clause(Left, Right, (Head :- Body)) :-
    nonterminal(Left, Start, Rest, Head),
    rule_body(Right, Start, Rest, Goal),
    leading_terminals(Goal, Start, Body).

% Terminals that start a body go into the head, where they can be indexed.
leading_terminals((Left = Right, Body), Start, Body) :-
    Left == Start, nonvar(Right), !,
    Start = Right.
leading_terminals(Left = Right, Start, true) :- Left == Start, nonvar(Right), !, Start = Right.
leading_terminals(Body, _, Body).

rule_body(Body, Start, Rest, '$rlisp'(phrase(Body, Start, Rest))) :- var(Body), !.
rule_body((A, B), Start, Rest, (First, Second)) :- !,
    rule_body(A, Start, Middle, First), rule_body(B, Middle, Rest, Second).
rule_body((A ; B), Start, Rest, (First ; Second)) :- !,
    rule_body(A, Start, Rest, First), rule_body(B, Start, Rest, Second).
rule_body((A -> B), Start, Rest, (First -> Second)) :- !,
    rule_body(A, Start, Middle, First), rule_body(B, Middle, Rest, Second).
rule_body(\+ A, Start, Rest, (\+ Goal, Start = Rest)) :- !, rule_body(A, Start, _, Goal).
rule_body({Goal}, Start, Rest, (Body, Start = Rest)) :- !,
    ( var(Goal) -> Body = call(Goal) ; Body = Goal ).
rule_body(!, Start, Rest, (!, Start = Rest)) :- !.
rule_body([], Start, Rest, Start = Rest) :- !.
rule_body([X|Xs], Start, Rest, Goal) :- !, terminals([X|Xs], Start, Rest, Goal).
rule_body(Nonterminal, Start, Rest, Goal) :- nonterminal(Nonterminal, Start, Rest, Goal).

terminals(List, Start, Rest, Start = Input) :-
    ( is_list(List) -> append(List, Rest, Input) ; wrong_type(list, List, (-->)/2) ).

nonterminal(Term, Start, Rest, Goal) :-
    ( callable(Term) -> true ; wrong_type(callable, Term, (-->)/2) ),
    Term =.. Parts, append(Parts, [Start, Rest], All), Goal =.. All.

phrase(Body, Input) :- phrase(Body, Input, []).

phrase(Body, Input, Remainder) :-
    ( callable(Body) -> true ; wrong_type(callable, Body, phrase/3) ),
    ( ( var(Input) ; Input == [] ; Input = [_|_] ) -> true ; wrong_type(list, Input, phrase/3) ),
    rule_body(Body, Start, Rest, Goal),
    Start = Input, Rest = Remainder,
    call(Goal).
