//! Calls between Prolog and the other languages.

use crate::support::terminal::{CTRL_C, Terminal};
use crate::support::{Outcome, Scratch};

#[test]
fn several_queries_can_be_open_at_once() {
    let commands = r#"Load Prolog$ X := PlNewVariable()$ Y := PlNewVariable()$
        A := PlOpenQuery Pl("between", 1, 2, X)$ B := PlOpenQuery Pl("member", Y, '(7 8 9))$
        While PlNextSolution A And PlNextSolution B Do Print(PlDeref X . PlDeref Y)$"#;
    assert_eq!(Scratch::new().run(&["-e", commands]).clean(), "(1 . 7)\n(2 . 8)\n");
}

const NATURALS: &str = "natural(0). natural(N) :- natural(M), N is M + 1.
    same(X, X). wrapped(X, f(X, _)). unwrapped(f(X, _), X).
    relay(Name, X) :- foreign(prolog, Name, [?], X).
    faulty(1). faulty(_) :- throw(ball). stop :- abort.
    spin :- X is 11 * 11, write(X), nl, foreign(lisp, eval, [[while, true, []]], _).";

/// Runs RLISP commands with `NATURALS` loaded.
fn from_lisp(commands: &str) -> Outcome {
    Scratch::new().write("p.pl", NATURALS).run(&["-e", &format!("In \"p.pl\"$ {commands}")])
}

#[test]
fn generators_of_solutions_can_be_interleaved_nested_and_abandoned() {
    let commands = r#"A := CallLanguage('Prolog, "natural", '!?)$
        B := CallLanguage('Prolog, "relay", 'Natural, "?")$
        Print FirstResults(2, A)$ Print FirstResults(3, B)$ Reclaim()$ Print FirstResults(2, A)$"#;
    assert_eq!(from_lisp(commands).clean(), "(0 1)\n(0 1 2)\n(2 3)\n");
}

#[test]
fn values_without_a_common_form_come_home_whole() {
    let commands = r#"Procedure Ask(Name, X); FirstResult CallLanguage('Prolog, Name, X, '!?)$
        V := MkVect 1$ Print(Car Ask("same", List V) Eq V)$
        Print Ask("same", '(T NIL 2.0 !f!o!o "Text" (1 . 2)))$
        Print Ask("unwrapped", Ask("wrapped", 7))$"#;
    assert_eq!(from_lisp(commands).clean(), "T\n(T NIL 2 foo Text (1 . 2))\n7\n");
}

#[test]
fn an_error_in_a_goal_is_the_error_of_its_caller() {
    for (call, message) in [
        (r#""faulty", '!?"#, "Uncaught exception: ball"),
        (r#""relay", 'Faulty, '!?"#, "Uncaught exception: ball"),
        (r#""stop""#, "Execution aborted"),
        (r#""missing", 1"#, "The procedure missing/1 is not defined"),
    ] {
        let outcome = from_lisp(&format!("AllResults CallLanguage('Prolog, {call})$"));
        assert!(outcome.stderr.starts_with(&format!("***** {message}\n")), "{outcome:#?}");
    }
}

#[test]
fn foreign_calls_other_languages_unless_the_program_has_its_own() {
    let scratch = Scratch::new();
    scratch.write("Pair.rw", "pair[x] -> x, x + 1;").write(
        "p.pl",
        ":- foreign(lisp, evin, [['$string'('Pair.rw')]], _),
            findall(X, foreign(rewrite, pair, [4], X), Xs), write(Xs).
         foreign(_, _, _, own). :- foreign(lisp, add1, [1], X), write(X).",
    );
    assert_eq!(scratch.run(&["p.pl"]).clean(), "[4,5]own");
}

#[test]
fn an_interrupt_stops_both_sides() {
    let scratch = Scratch::new();
    scratch.write("p.pl", NATURALS);
    let mut terminal = Terminal::start(&mut scratch.command(&[]));
    terminal.sees("[1] ").press("In \"p.pl\"$ FirstResult CallLanguage('Prolog, 'Spin);\r");
    terminal.sees("121\r\n").press(CTRL_C).sees("or abort?").press("a\r").sees("] ");
    terminal.press("EnterLanguage 'Prolog;\r").sees("| ?- ");
    terminal.press("catch(foreign(prolog, spin, [], _), _, true).\r").sees("121\r\n").press(CTRL_C);
    terminal.sees("Action (h for help): ").press("a\r").sees("[ execution aborted ]");
    terminal.sees("| ?- ").press("halt.\r").sees("halted ]").sees("] ").press("12 * 12;\r");
    terminal.sees("144");
}
