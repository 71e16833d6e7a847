//! Large inputs and small heaps. A cost out of proportion shows as a run that never ends.

use crate::support::Scratch;
use crate::{run, session};

#[test]
fn searches_among_very_many_clauses_finish() {
    let program = "
        :- forall(between(1, 400000, N), (X is N // 1000, Y is N mod 1000,
                                          assertz(seen(done, at(X, Y))))).
        :- forall(between(1, 400000, _), \\+ seen(waiting, _)).
        :- findall(x, (between(0, 399, X), between(1, 999, Y), seen(done, at(X, Y))), Found),
           length(Found, Count), write(Count), nl.";
    assert_eq!(run(program).clean(), "399600\n");
}

#[test]
fn hot_clauses_that_are_erased_do_not_fill_the_heap() {
    let program = "
        :- forall(between(1, 200, N), assertz(rule(N, _))).
        use(_).
        round :- numlist(1, 20000, Items), assertz((rule(hot, X) :- X > 0, use(Items)), Ref),
                 forall(between(1, 1100, N), rule(hot, N)), erase(Ref).
        :- forall(between(1, 300, _), round), write(done), nl.";
    let outcome = Scratch::new().write("p.pl", program).run(&["--memory", "48M", "p.pl"]);
    assert_eq!(outcome.clean(), "done\n");
}

#[test]
fn frames_that_were_waiting_at_a_change_of_tier_are_collected() {
    let program = "
        depth(0, 0) :- !.
        depth(N, D) :- M is N - 1, depth(M, E), D is E + 1.
        used(Bytes) :- foreign(lisp, reclaim, [], _), Bytes is heapused.
        :- depth(300000, _), depth(10, _), used(N), ( N < 12000000 -> write(freed) ; write(N) ).";
    assert_eq!(Scratch::new().write("p.pl", program).run(&["p.pl"]).clean(), "freed");
}

#[test]
fn deterministic_loops_run_in_constant_space() {
    let scratch = Scratch::new();
    scratch.write(
        "p.pl",
        "sign(N, S) :- N > 0, S = more.
         sign(N, S) :- N =< 0, S = less.
         pick(a). pick(b).
         spin(0) :- !.
         spin(N) :- sign(N, _), once(pick(_)), catch(true, _, true), M is N - 1, spin(M).
         churn(0) :- !.
         churn(N) :- assertz(f(N, _)), retract(f(N, _)), M is N - 1, churn(M).
         :- pick(_), spin(2000000), churn(300000), write(done).",
    );
    assert_eq!(scratch.run(&["--memory", "16M", "p.pl"]).clean(), "done");
}

#[test]
fn recursion_and_terms_can_be_a_million_deep() {
    let source = "nest(0, _) :- !.
        nest(N, f(T, x)) :- M is N - 1, nest(M, T).
        depth(T, 0) :- var(T), !.
        depth(f(T, _), N) :- depth(T, M), N is M + 1.
        :- nest(1000000, T), assert(kept(T)), kept(U), T @< U, T = U,
           term_to_atom(U, Text), term_to_atom(V, Text), depth(V, N), write(N).";
    assert_eq!(run(source).clean(), "1000000");
}

#[test]
fn running_out_of_memory_aborts_the_goal_and_keeps_the_database() {
    let keys = "assert((grow :- grow, more)).\ngrow.\ncatch(grow, error(E, _), true).\n\n";
    let screen = session(&Scratch::new(), &["--memory", "32M"], keys);
    assert!(screen.contains("! Out of memory during execution\n\n\n[ execution aborted ]"));
    assert!(screen.contains("E = resource_error(memory)"), "{screen}");
}

#[test]
fn runaway_recursion_stops_at_the_allowance_but_the_database_may_pass_it() {
    let scratch = Scratch::new();
    scratch.write(
        "p.pl",
        "deep :- deep, more. wide :- wide ; true. long(X) :- long([X]).
         try(G) :- catch(G, error(resource_error(What), _), write(What)).
         :- try(deep), try(wide). :- try(long(a)).
         :- between(1, 300000, N), assert(kept(N, f(N))), fail ; kept(299999, X), write(X).",
    );
    let commands = r#"Load Prolog$ PlWorkingRoom!* := 30000000$ In "p.pl"$"#;
    assert_eq!(scratch.run(&["-e", commands]).clean(), "memorymemorymemoryf(299999)");
}

#[test]
fn absurd_requests_are_refused_at_once() {
    let source = "try(G) :- catch(G, error(resource_error(_), _), write(no)).
        :- N is 10 ** 15, try(functor(_, f, N)), try(length(_, N)), try(numlist(1, N, _)),
           try(nth0(N, _, _)), try(_ is 2 ** N), M is N * N, try(functor(_, f, M)).";
    assert_eq!(run(source).clean(), "no".repeat(6));
}

/// Each goal runs for every `I` up to its count, in a heap too small to keep anything of each.
#[test]
fn loops_that_keep_nothing_run_in_constant_space() {
    for (count, goal) in [
        (300_000, "atom_concat(k, I, K), recorda(K, x, R), erase(R)"),
        (300_000, "atom_concat(k, I, K), \\+ recorded(K, _, _)"),
        (200_000, "atom_concat(p, I, P), assert(P), P, abolish(P/0)"),
        (200_000, "atom_concat(p, I, P), \\+ P, \\+ clause(P, _)"),
        (300_000, "atom_concat(o, I, O), op(700, xfx, O), op(0, xfx, O)"),
        (1500, "J is I + 1, G = (between(1, 5100, X), X + J < 0), \\+ G"),
        (1500, "G =.. [forall, between(1, 5100, X), X + I > 0], G"),
        (1, "aggregate_all(count, between(1, 2000000, _), 2000000)"),
        (1, "aggregate_all(sum(1), between(1, 2000000, _), 2000000)"),
        (1, "aggregate_all(max(X), between(1, 2000000, X), 2000000)"),
        (1, "aggregate_all(min(X, a), between(1, 2000000, X), min(1, a))"),
    ] {
        let scratch = Scratch::new();
        let quiet = ":- set_prolog_flag(unknown, fail).";
        let source = format!("{quiet} :- forall(between(1, {count}, I), ({goal})), write(done).");
        scratch.write("p.pl", source);
        assert_eq!(scratch.run(&["--memory", "16M", "p.pl"]).clean(), "done", "{goal}");
    }
}

#[test]
fn a_hot_loop_that_comes_back_keeps_its_clause() {
    let scratch = Scratch::new();
    scratch.write(
        "p.pl",
        "sum(0) :- !.
         sum(N) :- G =.. [forall, between(1, 5100, X), (Y is X * N, nb_setval(last, Y))], G,
                   nb_getval(last, Last), Last =:= 5100 * N, M is N - 1, sum(M).
         :- sum(20).",
    );
    let commands = r#"In "p.pl"$ Print Length Prolog!:!:Loops!*$"#;
    assert_eq!(scratch.run(&["-e", commands]).clean(), "1\n");
}

#[test]
fn a_sweep_keeps_what_is_declared_and_compiled_calls_find_a_new_definition() {
    let source = ":- dynamic(kept/0).
        caller(X) :- gone(X). gone(old).
        :- forall(between(1, 5000, _), caller(old)), abolish(gone/1), catch(\\+ gone(_), _, fail).
        :- forall(between(1, 30000, I), (atom_concat(p, I, P), \\+ P)).
        :- catch(\\+ kept, _, fail), assert(gone(new)), caller(X), write(X).";
    let outcome = run(source);
    assert_eq!((outcome.stdout.as_str(), outcome.status), ("new", 0));
    assert!(!outcome.stderr.contains("gone/1") && outcome.stderr.len() < 50_000);
}

#[test]
fn unknown_procedures_under_very_many_choice_points_finish() {
    let source = "two. two.
        plain(0) :- !. plain(N) :- two, \\+ missing, M is N - 1, plain(M).
        caught(0) :- !. caught(N) :- catch(two, _, true), \\+ missing, M is N - 1, caught(M).
        :- catch(plain(500000), other, true), !, write(plain).
        :- caught(500000), write(caught).";
    let outcome = run(source);
    assert_eq!((outcome.stdout.as_str(), outcome.status), ("plaincaught", 0));
}

#[test]
fn very_many_first_answers_finish() {
    let source = ":- forall(between(1, 20000, I), (atom_concat(o, I, O), op(9, fx, O), assert(O))).
        :- findall(a, between(1, 500000, _), Letters), atom_chars(Text, Letters),
           forall(between(1, 200000, _),
                  (sub_atom(Text, _, _, _, aa), atom_length(a, _), current_op(_, _, _),
                   current_op(_, _, o7), current_predicate(_/_), current_functor(o7, _),
                   current_atom(_))),
           write(done).";
    assert_eq!(run(source).clean(), "done");
}

#[test]
fn long_cycles_are_compared_copied_and_refused() {
    let source = "ring(N, Ring) :- findall(a, between(1, N, _), Items), append(Items, Ring, Ring).
        :- ring(100003, A), ring(99991, B), A == B, A = B, ground(A), copy_term(A, C), C == A,
           \\+ is_list(A), E = E + 1, catch(_ is E, error(Fault, _), write(Fault)).";
    assert_eq!(run(source).clean(), "representation_error(acyclic_term)");
}
