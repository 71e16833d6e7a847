% The options of write_term, read_term, open and close.

try(Goal) :- catch((Goal -> true ; write(no)), error(E, _), writeq(E)), nl.

text(Text, In, Options) :-
    open('options.tmp', write, Out), write(Out, Text), close(Out),
    open('options.tmp', read, In, Options).

reads(Text, Term, Options) :- text(Text, In, []), read_term(In, Term, Options), close(In).

:- try(write_term(f(A, B, A, 'c d'), [quoted(true), variable_names(['L'=A, 'R'=B, 'M'=A])])).
:- try(write_term([1,2,3,4,5,6,7], [max_depth(5)])), try(write_term(f(g(h(i))), [max_depth(2)])).
:- try(write_term((a :- b), [priority(999)])), try(write_term(a + +, [fullstop(true), nl(true)])).
:- try(write_term([a], [dotlists(true)])), try(write_term(a, [no_such(option)])).
:- try(write_term('A', [quoted(true), quoted(false)])).
:- try(write_term(a, [quoted(maybe)])), try(write_term(a, [quoted(_)])).
:- try(write_term(a, [max_depth(-1)])), try(write_term(a, [variable_names([x])])).

:- try((reads('p(Two, One, _, _Too, Two).', _, [singletons(S)]), forall(member(N=_, S), write(N)))).
:- try((reads('"ab".', T, [double_quotes(atom)]), write(T), write("ab"))).
:- try(reads('a b.', _, [syntax_errors(quiet)])), try(reads('a.', _, [syntax_errors(loud)])).

twice(Options) :- text('', In, Options), get_char(In, A), read(In, B), write(A-B), close(In).

:- try(twice([eof_action(eof_code)])), try(twice([eof_action(reset)])).
:- catch(twice([eof_action(error)]), error(permission_error(_, What, _), _), write(What)), nl.
:- try(twice([eof_action(stop)])), try(twice([type(tape)])), try(twice([alias(1)])).
:- try(open(f(x), read, _)), try(close(user_output, [force(maybe)])).
:- text(a, In, []), try(get_char(In, 1)), try(get_code(In, a)), try(get_char(In, a)).
