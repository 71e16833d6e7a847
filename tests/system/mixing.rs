//! Calls between the languages, and the debugger and prompts that they share.

use crate::support::terminal::Terminal;
use crate::support::{Scratch, finish};

const ICON: &str = "
procedure squares(n); suspend (1 to n) ^ 2; end
procedure same(x); return x; end
procedure broken(x)
   return inner(x)
end
procedure inner(x)
   return x + 1
end
procedure spin(); write(7 * 11 * 13); repeat 1; end
procedure makes(); return table(7); end
procedure looks(t); return t[1]; end
";
const REWRITE: &str = "same[x] -> x; twice[x] -> x, x; broken[0] -> 0;";
const SEQUE: &str = "procedure cubes(); return [ i ^ 3 ]; end";

fn scratch() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("p.icn", ICON).write("p.rw", REWRITE).write("p.seq", SEQUE);
    scratch
}

/// What RLISP commands print, once the programs above have been read.
fn values(commands: &str) -> String {
    scratch().run(&["-e", "In \"p.icn\", \"p.rw\", \"p.seq\"$", "-e", commands]).clean()
}

#[test]
fn rlisp_takes_one_result_or_all_or_the_first_few() {
    let commands = r#"FirstResult CallLanguage('Icon, "squares", 5);
        AllResults CallLanguage('Icon, "squares", 4);
        FirstResults(3, CallLanguage('Seque, "cubes"));
        AllResults CallLanguage('ReWrite, "twice", 'A);
        For Each N In CallLanguage('Icon, "seq") Do If N * N > 50 Then Exit N;"#;
    assert_eq!(values(commands), "1\n(1 4 9 16)\n(1 8 27)\n(A A)\n8\n");
}

#[test]
fn values_convert_by_the_table() {
    let commands = r#"Procedure Via(L, X); FirstResult CallLanguage(L, "same", X)$
        Via('Icon, '(1 2.5 "ab" Foo (NIL) T [1]));
        Via('Icon, 2 ** 70);
        Via('ReWrite, '(1 "ab" Foo !f!o!o (NIL) T));
        FirstResult CallLanguage('Icon, "looks", FirstResult CallLanguage('Icon, "makes"));"#;
    let wanted = "(1 2.5 \"ab\" \"foo\" (NIL) \"t\" [1])\n1180591620717411303424\n\
                  (1 \"ab\" FOO foo (NIL) T)\n7\n";
    assert_eq!(values(commands), wanted);
}

#[test]
fn errors_cross_and_leave_the_other_side_usable() {
    let commands = r#"Procedure Try(L, F, X);
            If Atom ErrorSet(`(AllResults (CallLanguage ',L ,F ',X)), NIL, NIL) Then Prin2T EMsg!*$
        Try('Icon, "broken", "x")$ Try('ReWrite, "broken", 1)$ Try('ReWrite, "same", 2 ** 40)$
        Try('Icon, "absent", 1)$ Try('Cobol, "f", 1)$
        FirstResult CallLanguage('Icon, "broken", 1);"#;
    let wanted = "Run-time error 102 at p.icn, line 8: numeric expected; offending value: \"x\"\n\
                  ReWrite: no rule matches broken[1]\n\
                  ReWrite: no value stands for 1099511627776\n\
                  Icon has no procedure absent\n\
                  There is no language called cobol\n2\n";
    assert_eq!(values(commands), wanted);
}

#[test]
fn a_program_reads_and_calls_another_language() {
    let program = r#"procedure main()
        foreign("lisp", "evin", ["p.rw"])
        every write(foreign("rewrite", "twice", 21))
        foreign("rewrite", "broken", 1)
    end"#;
    let outcome = scratch().write("main.icn", program).run(&["main.icn"]);
    assert_eq!((outcome.status, &*outcome.stdout), (1, "21\n21\n"));
    let report = "Run-time error 701\nFile main.icn; Line 4\nReWrite: no rule matches broken[1]\n";
    assert!(outcome.stderr.contains(report), "{}", outcome.stderr);
}

#[test]
fn a_waiting_generator_outlives_the_definition_that_made_it() {
    let commands = r#"G := CallLanguage('Icon, "squares", 3)$ NextResult G;
        In "other.icn"$ AllResults CallLanguage('Icon, "squares", 3); AllResults G;"#;
    let scratch = scratch();
    scratch.write("other.icn", "procedure squares(n); local a, b, c, d; suspend !\"xy\"; end");
    let outcome = scratch.run(&["-e", "In \"p.icn\"$", "-e", commands]);
    assert_eq!(outcome.clean(), "(1)\n(\"x\" \"y\")\n(4 9)\n");
}

#[test]
fn the_break_loop_shows_procedures_and_lines_and_tr_shows_calls() {
    let keys = "In \"p.icn\"$\nTr Inner$\nFirstResult CallLanguage('Icon, \"broken\", \"x\");\nT\n";
    let screen = finish(&mut scratch().command(&["--echo"]), keys.as_bytes()).stdout;
    assert!(screen.contains("p.icn        :    5  | inner(\"x\")\n"), "{screen}");
    let backtrace = "{\"x\" + 1}\ninner(\"x\") at p.icn, line 8\nbroken(\"x\") at p.icn, line 5\n";
    assert!(screen.contains(backtrace), "{screen}");
}

#[test]
fn texts_on_the_command_line_are_taken_as_if_typed() {
    for (language, text, shown) in [
        ("icon", "1 to 2", "1\n2\n"),
        ("icon2", "size(\"abc\")", "3\n"),
        ("seque", "{1, 2} + {3, 4}", "{ 4, 6 }\n"),
        ("lisp", "(add1 1)", "2\n"),
    ] {
        assert_eq!(Scratch::new().run(&["--lang", language, "-e", text]).clean(), shown);
    }
}

#[test]
fn ctrl_c_crosses_the_languages_and_keeps_the_prompt() {
    let scratch = scratch();
    let mut terminal = Terminal::start(&mut scratch.command(&["--lang", "rewrite"]));
    terminal.sees("rewrite> ").press("foreign[`lisp, `evin, {{\"p.icn\"}}]\r").sees("{}");
    terminal.sees("rewrite> ").press("foreign[`icon, `spin]\r").sees("1001\r\n");
    terminal.press("\x03").sees("or abort?").press("a\r");
    terminal.sees("rewrite> ").press("foreign[`icon, `squares, 3]\r").sees("1,4,9");
    assert_eq!(terminal.sees("rewrite> ").press("\x04").status(), Some(0));
}

#[test]
fn prolog_and_icon_backtrack_into_each_other() {
    let scratch = scratch();
    scratch.write("p.pl", "big(N) :- foreign(icon, squares, [6], N), N > 10.\n");
    scratch
        .write("q.icn", "procedure halves(); suspend foreign(\"prolog\", \"big\", \"?\") / 2; end");
    let commands = "In \"p.icn\", \"p.pl\", \"q.icn\"$ AllResults CallLanguage('Icon, \"halves\");";
    assert_eq!(scratch.run(&["-e", commands]).clean(), "(8 12 18)\n");
}

#[test]
fn an_error_keeps_its_message_across_any_number_of_calls() {
    let program = r#"procedure main(); foreign("icon", "down", 3000); end
        procedure down(n); return if n = 0 then 1 / 0 else foreign("icon", "down", n - 1); end"#;
    let outcome = Scratch::new().write("p.icn", program).run(&["p.icn"]);
    let report = "Line 1\nRun-time error 201 at p.icn, line 2: division by zero\nTraceback:";
    assert!(outcome.status == 1 && outcome.stderr.contains(report), "{outcome:?}");
}

#[test]
fn a_foreign_value_does_not_show_its_insides() {
    assert_eq!(values("FirstResult CallLanguage('Icon, \"makes\");"), "#<FOREIGNVALUE ICON>\n");
}

#[test]
fn a_stream_or_a_coexpression_that_met_an_error_says_so_again() {
    for (language, keys, again) in [
        ("seque", "X := [ 6 / (3 - i) ]; 0\nX!3\nquit\nX!3\nq\n", "602: stream was cut short"),
        ("icon", "c := create 1 / 0\n@c\nstray line\nq\n@c\nq\n", "201: division by zero"),
    ] {
        let outcome = finish(&mut Scratch::new().command(&["--lang", language]), keys.as_bytes());
        let parts: Vec<&str> = outcome.stdout.split("Break loop").collect();
        assert!(parts.len() == 3 && parts[1].contains(again), "{outcome:?}");
    }
}

#[test]
fn a_command_takes_its_name_and_its_trace_from_its_run() {
    let scratch = Scratch::new();
    scratch.write("p.icn", "procedure main(); write(&progname); end");
    scratch.run(&["-o", "it", "p.icn"]).clean();
    let mut command = std::process::Command::new("sh");
    let outcome = finish(command.args(["-c", "TRACE=-1 ./it"]).current_dir(&scratch.0), b"");
    assert_eq!(outcome.stdout, "./it\n");
    assert!(outcome.stderr.contains("main failed"), "{outcome:?}");
    assert_eq!(scratch.run(&["-o", "it", "p.icn", "other.icn"]).status, 1);
}
