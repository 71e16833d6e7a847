//! Prolog: its cases, the command line and the terminal.

mod foreign;
mod generated;
mod limits;
mod mistakes;
mod states;
#[path = "../support/mod.rs"]
mod support;

use support::terminal::{CTRL_C, CTRL_D, Terminal};
use support::{Outcome, Scratch, entries, finish, project_path};

const COMPILE: &str = "RLISP_PROLOG_COMPILE";

fn run(source: impl AsRef<[u8]>) -> Outcome {
    Scratch::new().write("p.pl", source).run(&["p.pl"])
}

/// The settings of `COMPILE` that put every clause in one tier from its first call.
const TIERS: [&str; 3] = ["rules", "clauses", "always"];

fn run_in_tier(scratch: &Scratch, tier: &str, file: &str, input: &[u8]) -> Outcome {
    finish(scratch.command(&[file]).env(COMPILE, tier), input)
}

/// The screen of a session, after its banner.
fn session(scratch: &Scratch, arguments: &[&str], keys: &str) -> String {
    let arguments = [&["--echo", "--lang", "prolog"], arguments].concat();
    let screen = finish(&mut scratch.command(&arguments), keys.as_bytes()).clean();
    screen.split_once('\n').unwrap().1.to_owned()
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
fn cases_come_out_alike_in_every_tier() {
    let scratch = Scratch::copy_of(&project_path("tests/cases/prolog"));
    for case in entries(&scratch.0).iter().filter(|path| path.with_extension("out") == **path) {
        let file = case.with_extension("pl").display().to_string();
        let input = std::fs::read(case.with_extension("in")).unwrap_or_default();
        let usual = finish(&mut scratch.command(&[&file]), &input);
        for tier in TIERS {
            let other = run_in_tier(&scratch, tier, &file, &input);
            assert_eq!((&other.stdout, &other.stderr), (&usual.stdout, &usual.stderr), "{tier}");
        }
    }
}

#[test]
fn an_arithmetic_error_in_a_compiled_guard_fails_only_that_clause() {
    let scratch = Scratch::new();
    scratch
        .write("p.pl", "p(X, a) :- X * X > 1, !.\np(_, b).\n:- p(x, A), p(1e300, B), print(A-B).");
    for tier in TIERS {
        let Outcome { status, stdout, stderr, .. } = run_in_tier(&scratch, tier, "p.pl", b"");
        assert_eq!((status, stdout.as_str()), (1, "b-b"));
        assert!(stderr.contains("x is not a number") && stderr.contains("of domain"));
    }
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
    assert!(lisp.starts_with("(DE prolog:likes/2 (ARG1 ARG2 NEXT)") && !lisp.contains("ran"));
}

#[test]
fn each_pass_can_be_dumped_with_the_programs_own_names() {
    let scratch = Scratch::new();
    scratch.write("p.pl", ":- op(700, xfx, in).\nfirst(Item, T) :- Item in T, !.");
    let dump = |pass| scratch.run(&["--dump", pass, "p.pl"]).clean();
    assert!(dump("tokens").contains(r#"(TOKEN VARIABLE Item "Item" "2:7")"#));
    assert!(dump("tree").contains("(:- (first Item T) (, (in Item T) !!))"));
    assert!(dump("lisp").contains("(prolog:in/2 Item") && dump("core").contains("first/2-then1"));
    let lisp = scratch.run(&["--emit-lisp", "p.pl"]).clean();
    assert!(lisp.contains("(LET ((CUT CHOICE*) (Item ARG1) (T_ ARG2))"), "{lisp}");
    assert!(lisp.contains("(RESUME FRAME (CUT) (CUTTO CUT) (PROCEED NEXT))"), "{lisp}");
}

#[test]
fn the_source_can_be_read_in_place_of_the_built_module() {
    let commands = r#"In "prolog.red"$ In "p.pl"$"#;
    let scratch = Scratch::new();
    scratch.write("p.pl", ":- setof(X, member(X, [b, a]), Xs), write(Xs).");
    assert_eq!(scratch.run(&["-e", commands]).clean(), "[a,b]");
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
fn an_unknown_procedure_is_warned_of_once() {
    let scratch = Scratch::new();
    scratch.write("p.pl", ":- missing(1) ; missing(2) ; write(finished), nl.");
    let outcome = scratch.run(&["p.pl"]);
    assert_eq!((outcome.status, outcome.stdout.as_str()), (0, "finished\n"));
    let warning = "[ Warning: the procedure missing/1 is not defined ]\n";
    assert_eq!(outcome.stderr.matches(warning).count(), 1);
}

#[test]
fn a_path_may_be_written_as_a_term_and_a_file_is_ensured_once() {
    let scratch = Scratch::new();
    std::fs::create_dir_all(scratch.0.join("a/b")).unwrap();
    scratch.write("a/b/c.pl", ":- write(c).");
    scratch.write("p.pl", ":- ensure_loaded(a/b/c), ensure_loaded([a/b/c, 'a/b/c']), [a/b/c].");
    assert_eq!(scratch.run(&["p.pl"]).clean(), "cc");
}

#[cfg(target_os = "linux")]
#[test]
fn an_error_at_close_can_be_caught_or_forced_past() {
    let source = "full(S) :- open('/dev/full', write, S), write(S, a).
        :- full(S), catch(close(S), error(system_error(_), _), write(caught)).
        :- full(S), close(S, [force(true)]), write(forced).";
    assert_eq!(run(source).clean(), "caughtforced");
}
