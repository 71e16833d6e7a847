//! Prolog: its cases, its limits, saved states, the terminal, and the compiler against the
//! interpreter.

mod support;

use proptest::prelude::*;
use support::terminal::{CTRL_C, CTRL_D, Terminal};
use support::{Outcome, Scratch, entries, finish, project_path};

const COMPILE: &str = "RLISP_PROLOG_COMPILE";

fn run(source: impl AsRef<[u8]>) -> Outcome {
    Scratch::new().write("p.pl", source).run(&["p.pl"])
}

/// Runs a program with every procedure compiled at its first call.
fn run_compiled(scratch: &Scratch, file: &str, input: &[u8]) -> Outcome {
    finish(scratch.command(&[file]).env(COMPILE, "always"), input)
}

/// The screen of a session, after its banner.
fn session(scratch: &Scratch, arguments: &[&str], keys: &str) -> String {
    let arguments = [&["--echo", "--lang", "prolog"], arguments].concat();
    let screen = finish(&mut scratch.command(&arguments), keys.as_bytes()).clean();
    screen.split_once('\n').unwrap().1.to_owned()
}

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
fn cases() {
    support::cases::run("prolog");
}

#[test]
fn cases_with_constant_collection() {
    support::cases::run_with_constant_collection("prolog");
}

#[test]
fn cases_come_out_alike_when_compiled() {
    let scratch = Scratch::copy_of(&project_path("tests/cases/prolog"));
    for case in entries(&scratch.0).iter().filter(|path| path.with_extension("out") == **path) {
        let file = case.with_extension("pl").display().to_string();
        let input = std::fs::read(case.with_extension("in")).unwrap_or_default();
        let interpreted = finish(&mut scratch.command(&[&file]), &input);
        let compiled = run_compiled(&scratch, &file, &input);
        assert_eq!((compiled.stdout, compiled.stderr), (interpreted.stdout, interpreted.stderr));
    }
}

#[test]
fn an_arithmetic_error_in_a_compiled_guard_fails_only_that_clause() {
    let scratch = Scratch::new();
    scratch
        .write("p.pl", "p(X, a) :- X * X > 1, !.\np(_, b).\n:- p(x, A), p(1e300, B), print(A-B).");
    let outcome = run_compiled(&scratch, "p.pl", b"");
    assert_eq!((outcome.status, outcome.stdout.as_str()), (1, "b-b"));
    assert!(outcome.stderr.contains("x is not a number") && outcome.stderr.contains("of domain"));
}

#[test]
fn a_syntax_error_gives_its_place_and_the_consult_goes_on() {
    let outcome = run("a(1).\n\na(2 3).\na('it).\na(4).\n:- forall(a(X), write(X)).\n");
    assert_eq!((outcome.status, outcome.stdout.as_str()), (1, "14"));
    assert!(
        outcome.stderr.contains("p.pl, line 3: this cannot continue the term\na(2 3).\n    ^\n")
    );
    assert!(outcome.stderr.contains("p.pl, line 4: the quote is never closed"));
}

#[test]
fn the_exit_status_follows_halt_and_main() {
    let status = |source| run(source).status;
    assert_eq!(status(":- halt(3)."), 3);
    assert_eq!(status(":- fail."), 0);
    assert_eq!(status(":- throw(ball)."), 1);
    assert_eq!(status(":- initialization(main, main).\nmain :- fail."), 1);
    assert_eq!(status(":- initialization(main, main).\nmain."), 0);
}

#[test]
fn a_command_can_be_given_on_the_command_line() {
    let arguments = ["--lang", "prolog", "-e", "X is 2 ** 70, write(X).", "-e", "display([a+b])"];
    assert_eq!(Scratch::new().run(&arguments).clean(), "1180591620717411303424.(+(a,b),[])");
}

#[test]
fn a_program_can_be_made_a_command() {
    let scratch = Scratch::new();
    let source = ":- initialization(main). :- op(700, xfx, likes). :- dynamic seen/1.
        main :- X likes tea, \\+ seen(_), phrase(word, [w]), is_late(X), write(X).
        ann likes tea. word --> [w].
        :- write(ran), call(op(200, xf, is_late)).
        ann is_late.";
    assert_eq!(scratch.write("p.pl", source).run(&["-o", "command", "p.pl"]).clean(), "");
    std::fs::remove_file(scratch.0.join("p.pl")).unwrap();
    let mut command = std::process::Command::new(scratch.0.join("command"));
    assert_eq!(finish(&mut command, b"").clean(), "ranann");
    let outcome = scratch.write("p.pl", "a(1 2).").run(&["-o", "faulty", "p.pl"]);
    assert!(outcome.status == 1 && !scratch.0.join("faulty").exists(), "{outcome:#?}");
}

#[test]
fn emit_lisp_runs_only_the_declarations() {
    let scratch = Scratch::new();
    scratch.write("p.pl", ":- op(700, xfx, likes).\nann likes tea.\n:- write(ran).");
    let lisp = scratch.run(&["--emit-lisp", "p.pl"]).clean();
    assert!(lisp.starts_with("(DE prolog:likes/2 (PLA1 PLA2 PLNEXT)") && !lisp.contains("ran"));
}

#[test]
fn the_source_can_be_read_in_place_of_the_built_module() {
    let commands = r#"In "prolog.red"$ In "p.pl"$"#;
    let scratch = Scratch::new();
    scratch.write("p.pl", ":- setof(X, member(X, [b, a]), Xs), write(Xs).");
    assert_eq!(scratch.run(&["-e", commands]).clean(), "[a,b]");
}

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
    terminal.sees("121\r\n").press(CTRL_C).sees("Interrupted").sees("] ");
    terminal.press("EnterLanguage 'Prolog;\r").sees("| ?- ");
    terminal.press("catch(foreign(prolog, spin, [], _), _, true).\r").sees("121\r\n").press(CTRL_C);
    terminal.sees("Action (h for help): ").press("a\r").sees("[ execution aborted ]");
    terminal.sees("| ?- ").press("halt.\r").sees("halted ]").sees("] ").press("12 * 12;\r");
    terminal.sees("144");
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

#[test]
fn work_on_cyclic_terms_can_be_interrupted() {
    let scratch = Scratch::new();
    let mut terminal = Terminal::start(&mut scratch.command(&["--lang", "prolog"]));
    for goal in ["X == Y", "X = Y", "is_list(X)", "ground(X)", "tell('/dev/null'), write(X)"] {
        let question = format!("X = [a|X], Y = [a|Y], N is 11 * 11, write(N), nl, {goal}.\r");
        terminal.sees("| ?- ").press(&question).sees("121\r\n").press(CTRL_C);
        terminal.sees("Action (h for help): ").press("a\r").sees("[ execution aborted ]");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_reported_and_the_top_level_goes_on() {
    for ending in ["told", "close('/dev/full')", "abort"] {
        let keys = format!("tell('/dev/full'), write(a), {ending}.\nwrite(a + b).\n");
        let screen = session(&Scratch::new(), &[], &keys);
        assert!(screen.contains("No space left") && screen.contains("a+b"), "{screen}");
    }
}

#[test]
fn a_consulted_file_reads_the_same_however_it_was_saved() {
    let text = "% café\nword(\n\t'café').\n";
    let utf16 = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let ways: [Vec<u8>; 7] = [
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        format!("\u{feff}{}", text.trim_end()).into(),
        format!("#!/usr/bin/env rlisp\n{text}\x0c\x1a").into(),
        format!("{text}\0\0\0\0").into(),
        text.chars().map(|letter| letter as u8).collect(),
        utf16,
    ];
    for bytes in ways {
        let scratch = Scratch::new();
        scratch.write("Mon été.PL", bytes).write("p.pl", ":- ['Mon été'], word(W), write(W).");
        assert_eq!(scratch.run(&["p.pl"]).clean(), "café");
    }
}

#[test]
fn bagof_groups_keys_that_are_variants() {
    let source = "p(f(_, b), 1). p(f(X, X), 2). p(f(_, a), 3). p(f(_, b), 4). p(f(X, X), 5).
        :- findall(L, bagof(N, p(_, N), L), Ls), msort(Ls, Sorted), write(Sorted).";
    assert_eq!(run(source).clean(), "[[1,4],[2,5],[3]]");
}

#[test]
fn the_empty_list_has_a_name_and_subsumption_makes_no_cycle() {
    let source = r":- term_to_atom(T, '[]'), \+ subsumes_term(f(X), X), write(T).";
    assert_eq!(run(source).clean(), "[]");
}

const RESUMED: &str = "1\ngreen-1\ngreen-2\nblue-1\nstopped\ndone\n\nyes\n";

#[track_caller]
fn assert_state_is_whole(scratch: &Scratch) {
    let keys = r#"ann likes A, bob likes [1|B], last([], C), D = "text", nb_getval(global, E).

        recorded(key(_), A, _), \+ \+ (held(Ref), erased(Ref), instance(Ref, gone)).
        ;
    "#;
    let screen = session(scratch, &["prolog-1.state"], keys);
    assert!(
        screen.starts_with(&format!("[ Restoring file prolog-1.state ]\n{RESUMED}")),
        "{screen}"
    );
    let answers = "A = Zoë\nB = [1,2.5,100000000000000000000]\nC = replaced\nD = text\nE = g(1)";
    assert!(screen.contains(answers) && screen.contains("A = kept"), "{screen}");
    assert!(screen.contains(";\n\nno\n"), "{screen}");
}

#[test]
fn the_state_of_format_1_still_opens() {
    assert_state_is_whole(&Scratch::copy_of(&project_path("tests/saved")));
}

#[test]
fn a_state_goes_on_from_the_goal_after_save() {
    for when in ["always", "when hot"] {
        let scratch = Scratch::copy_of(&project_path("tests/saved"));
        std::fs::remove_file(scratch.0.join("prolog-1.state")).unwrap();
        let output = finish(scratch.command(&["prolog-state.pl"]).env(COMPILE, when), b"").clean();
        assert_eq!(output, "red-1\nred-2\n0\ngreen-1\ngreen-2\nblue-1\nstopped\ndone\n");
        assert_state_is_whole(&scratch);
    }
}

#[test]
fn a_file_that_is_no_state_of_ours_is_refused() {
    let scratch = Scratch::copy_of(&project_path("tests/saved"));
    scratch.run(&["-e", r#"SysSave("later", '(Prolog!-State 99), T)$"#]).clean();
    let state = std::fs::read(scratch.0.join("prolog-1.state")).unwrap();
    scratch.write("short", &state[..state.len() / 2]);
    let files = [("later", "newer rlisp"), ("short", "truncated"), ("module-1.b", "not a Prolog")];
    for (file, reason) in files {
        let outcome = scratch.run(&["--lang", "prolog", file]);
        assert!(outcome.status == 1 && outcome.stderr.contains(reason), "{outcome:#?}");
    }
}

#[test]
fn the_interrupt_menu_continues_traces_and_aborts() {
    let scratch = Scratch::new();
    let mut terminal = Terminal::start(&mut scratch.command(&["--lang", "prolog"]));
    terminal.sees("| ?- ").press("assert((spin :- spin)), X is 11 * 11, write(X), nl, spin.\r");
    terminal.sees("121\r\n").press(CTRL_C).sees("Action (h for help): ").press("h\r");
    terminal.sees("t\ttrace").sees("Action (h for help): ").press("t\r");
    terminal.sees("Call: spin ? ").press("l\r").sees("\n").press(CTRL_C);
    terminal.sees("Action (h for help): ").press("a\r").sees("[ execution aborted ]");
    terminal.sees("| ?- ").press(CTRL_C).sees("Action (h for help): ").press("c\r");
    terminal.sees("| ?- ").press("member(X, [tom, dick]).\r").sees("X = tom ").press(";\r");
    terminal.sees("X = dick ").press("\r").sees("yes").sees("| ?- ").press(CTRL_D);
    terminal.sees("[ Prolog execution halted ]");
    assert_eq!(terminal.status(), Some(0));
}

#[test]
fn a_terminal_is_told_once_of_an_unknown_procedure() {
    let scratch = Scratch::new();
    scratch.write("p.pl", ":- missing(1) ; missing(2) ; write(finished), nl.");
    assert_eq!(scratch.run(&["p.pl"]).clean(), "finished\n");
    let screen = Terminal::start(&mut scratch.command(&["p.pl"])).until("finished");
    assert_eq!(screen, "[ Warning: the procedure missing/1 is not defined ]\r\n");
}

/// Simple and compound terms have variables of their own, so that no term can be cyclic.
fn simple() -> impl Strategy<Value = &'static str> {
    prop::sample::select(&["X", "Y", "Z", "X", "Y", "0", "1", "a", "_"][..])
}

fn arguments() -> impl Strategy<Value = String> {
    (simple(), 0..6, simple(), simple(), simple()).prop_map(|(first, shape, a, b, last)| {
        let shapes = ["S".into(), "T".into(), "[]".into(), format!("[{a}]"), format!("f({a},{b})")];
        let middle = shapes.into_iter().nth(shape as usize);
        format!("({first},{},{last})", middle.unwrap_or(format!("[{a},g({b})]")))
    })
}

/// A body that calls the procedure `callee`.
fn body(callee: &'static str) -> impl Strategy<Value = String> {
    let goal = prop_oneof![
        3 => arguments().prop_map(move |arguments| format!("{callee}{arguments}")),
        3 => (simple(), "=|==|\\\\=", simple()).prop_map(|(a, sign, b)| format!("{a} {sign} {b}")),
        1 => "!|fail|var\\([XY]\\)|member\\([XZ],\\[0,1\\]\\)|findall\\(1,member\\(Y,\\[0\\]\\),T\\)",
        1 => "integer\\(X\\), (X < 1|X >= 1|Y is X \\+ 1)",
    ];
    goal.prop_recursive(3, 10, 3, |goal| {
        (0..6, goal.clone(), goal.clone(), goal).prop_map(|(form, a, b, c)| match form {
            0 => format!("({a} ; {b}), {c}"),
            1 => format!("({a} -> {b} ; {c})"),
            2 => format!("\\+ ({a}), {b}"),
            _ => format!("{a}, {b}"),
        })
    })
}

fn procedure(name: &'static str, callee: &'static str) -> impl Strategy<Value = String> {
    let clause = (arguments(), prop::option::of(body(callee))).prop_map(move |(head, body)| {
        format!("{name}{head} :- {}.\n", body.unwrap_or("true".into()))
    });
    let call = arguments().prop_map(move |arguments| format!(":- show({name}{arguments}).\n"));
    (prop::collection::vec(clause, 1..6), prop::collection::vec(call, 8))
        .prop_map(|(clauses, calls)| clauses.concat() + &calls.concat())
}

proptest! {
    #![proptest_config(support::seeded(40))]

    #[test]
    fn the_compiler_agrees_with_the_interpreter(
        p in procedure("p", "base"), q in procedure("q", "p"), r in procedure("r", "q"),
    ) {
        let prelude = "base(0, _, a). base(X, [X], 1).
            show(G) :- G, numbervars(G, 0, _), write(G), nl, fail ; write(end), nl.\n";
        let scratch = Scratch::new();
        scratch.write("p.pl", [prelude, &p, &q, &r].concat());
        let interpreted = scratch.run(&["p.pl"]).clean();
        prop_assert_eq!(interpreted.matches("end\n").count(), 24);
        prop_assert_eq!(run_compiled(&scratch, "p.pl", b"").clean(), interpreted);
    }

    #[test]
    fn any_text_is_read_or_is_a_syntax_error(texts in prop::collection::vec(soup(), 50)) {
        let check = "try(Codes) :- atom_codes(Text, Codes),
            catch(term_to_atom(_, Text), error(syntax_error(_), _), true), write(x).\n";
        let goals = texts.iter().map(|text| {
            format!(":- try({:?}).\n", text.chars().map(u32::from).collect::<Vec<_>>())
        });
        prop_assert_eq!(run(check.to_owned() + &goals.collect::<String>()).clean(), "x".repeat(50));
        let outcome = run(texts.join(" .\n").replace(":-", "=").replace("?-", "="));
        prop_assert!(outcome.status <= 1 && !outcome.stderr.contains("aborted"), "{outcome:#?}");
    }

    #[test]
    fn writeq_reads_back(term in term()) {
        let check = "T = Term, term_to_atom(T, Text), term_to_atom(Back, Text),
            ( Back == T -> write(same) ; write(Text) )";
        prop_assert_eq!(run(format!(":- Term = {term}, {check}.")).clean(), "same");
    }
}

/// Tokens, and broken pieces of tokens, in any order.
fn soup() -> impl Strategy<Value = String> {
    let piece = prop_oneof![
        3 => r"[-+*\\^=:.,|;!(){}\[\] ]",
        2 => r"a|f\(|X|_|mod|dynamic|:-|\\\+|[0-9]{1,3}",
        1 => r#"['"%`\né“]|/\*|\*/|0'|0x|16'|1\.5|e|e999|\\x|\\7"#,
    ];
    prop::collection::vec(piece, 0..10).prop_map(|pieces| pieces.concat())
}

/// A ground term in prefix notation, whose functors are mostly operators.
fn term() -> impl Strategy<Value = String> {
    const NAMES: &[&str] = &[
        "'-'", "'+'", "'*'", "'^'", "'\\\\+'", "':-'", "','", "';'", "'='", "mod", "not",
        "dynamic", "'.'", "'{}'", "'[]'", "'|'", "f", "'A b'", "''", "'\\n'",
    ];
    let name = || prop::sample::select(NAMES);
    let leaf = prop_oneof![name().prop_map(String::from), "-?[01](\\.5)?"];
    let term = leaf.prop_recursive(4, 12, 2, move |term| {
        (name(), prop::collection::vec(term, 1..3))
            .prop_map(|(name, arguments)| format!("{name}({})", arguments.join(",")))
    });
    prop::collection::vec(term, 20).prop_map(|terms| format!("[{}]", terms.join(",")))
}
