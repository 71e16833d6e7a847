//! The options of the `rlisp` command, and how it ends.

use std::process::Command;

use crate::support::{PROGRAM, Scratch, finish, run_program, session};

#[test]
fn e_prints_the_values_that_are_asked_for() {
    let output = Scratch::new().run(&["-e", "X := 2$ X + 1; 'A . X", "-e", "-X;"]).clean();
    assert_eq!(output, "3\n(A . 2)\n-2\n");
}

#[test]
fn a_program_gets_its_arguments_and_sets_the_status() {
    let scratch = Scratch::new();
    scratch.write("args.red", "Print ProgramArguments!*; ExitWithStatus 3;");
    let outcome = scratch.run(&["args.red", "one", "--help", "t w o"]);
    assert_eq!((outcome.stdout.as_str(), outcome.status), ("(\"one\" \"--help\" \"t w o\")\n", 3));
}

#[test]
fn an_uncaught_error_names_its_place_and_the_command_that_read_its_file() {
    let scratch = Scratch::new();
    scratch.write("inner.sl", "% a comment\n\n(print 2)(car\n 5)");
    let outcome =
        scratch.write("outer.red", "Print 1;\nLapIn \"inner.sl\";\nPrint 3;").run(&["outer.red"]);
    let message = "***** An attempt was made to do CAR on `5', which is not a pair
      at inner.sl:3:10
        (print 2)(car
                 ^^^^
      called at outer.red:2
        LapIn \"inner.sl\";\n";
    assert_eq!(
        (outcome.stdout.as_str(), outcome.stderr.as_str(), outcome.status),
        ("1\n2\n", message, 1)
    );
}

#[test]
fn a_syntax_error_names_the_line_where_it_was_found() {
    let outcome = run_program("Procedure F X;\nBegin\n  If X\nEnd;\nPrint 1;");
    assert_eq!(
        outcome.stderr,
        "***** IF missing THEN\n      at test.red, line 4\n    End;\n    ^\n"
    );
    assert_eq!((outcome.stdout.as_str(), outcome.status), ("", 1));
}

#[test]
fn the_compiler_warns_of_what_is_still_wrong_at_the_end_of_the_file() {
    let outcome = run_program(
        "On Comp; Procedure F X; <<Free := Later X; Later(X, X); Missing X; XCons X>>; Procedure Later X; X;",
    );
    let warnings = "*** in F: FREE declared fluid\n*** in F: XCONS takes 2 arguments, not 1\n\
                    *** in F: LATER takes 1 argument, not 2\n*** in F: MISSING is not defined\n";
    assert_eq!((outcome.stderr.as_str(), outcome.status), (warnings, 0));
}

#[test]
fn a_file_that_cannot_be_run_gets_one_line() {
    let scratch = Scratch::new();
    scratch.write("notes.txt", "1;").write("binary.red", [0u8, 1, 0, 2, 0, 3]);
    std::fs::create_dir(scratch.0.join("folder.red")).unwrap();
    for (file, complaint) in [
        ("absent.red", "`absent.red' cannot be open for INPUT"),
        ("folder.red", "Is a directory"),
        ("binary.red", "not a text file"),
        ("notes.txt", "use --lang"),
    ] {
        let outcome = scratch.run(&[file]);
        assert!(outcome.status == 1 && outcome.stderr.lines().count() == 1, "{outcome:?}");
        assert!(outcome.stderr.contains(complaint), "{outcome:?}");
    }
    assert_eq!(scratch.run(&["--lang", "lisp", "-e", "(plus 1 2)"]).clean(), "3\n");
}

#[test]
fn help_version_and_diagnostics() {
    let scratch = Scratch::new();
    assert!(scratch.run(&["--help"]).clean().contains("--replay"));
    assert_eq!(
        scratch.run(&["--version"]).clean(),
        format!("rlisp {}\n", env!("CARGO_PKG_VERSION"))
    );
    assert_eq!(scratch.run(&["--no-such-flag"]).status, 2);
    let outcome = finish(scratch.command(&["-e", "Reclaim;"]).env("RLISP_LOG", "gc=debug"), b"");
    assert!(outcome.stderr.contains("collected full=true"), "{outcome:?}");
}

#[test]
fn a_recorded_session_replays_and_a_changed_one_does_not() {
    let scratch = Scratch::new();
    let keys = b"X := 1 +\n  2;\n\nCar X;\nq\nProcedure Car X; X;\nno\n";
    let screen = finish(&mut scratch.command(&["--echo", "--record", "session.txt"]), keys).clean();
    assert_eq!(scratch.read("session.txt"), screen);
    assert_eq!(scratch.run(&["--replay", "session.txt"]).clean(), "session.txt: the same\n");

    let outcome = scratch
        .write("changed.txt", screen.replace("\n3\n", "\n4\n5\n"))
        .run(&["--replay", "changed.txt"]);
    assert_eq!(outcome.stdout, "--- changed.txt\n+++ now\n@@ line 4 @@\n-4\n-5\n+3\n");
    assert_eq!(outcome.status, 1);
}

#[test]
fn without_echo_only_the_prompts_and_the_answers_show() {
    let outcome = finish(&mut Scratch::new().command(&[]), b"1 + 1;\n").clean();
    assert_eq!(outcome.split_once('\n').unwrap().1, "[1] 2\n[2] \n");
    assert_eq!(session("1 + 1;"), "[1] 1 + 1;\n2\n[2] \n");
}

#[test]
fn output_to_a_reader_that_has_gone_ends_quietly() {
    let mut command = Command::new("sh");
    command.args(["-c", "\"$0\" -e 'While T Do Print 1;' | head -1", PROGRAM]);
    assert_eq!(finish(&mut command, b"").clean(), "1\n");
}

#[test]
fn open_files_are_written_out_after_an_error() {
    let scratch = Scratch::new();
    assert_eq!(scratch.run(&["-e", "Out \"kept\"$ Prin2 'Kept$ Car 1$"]).status, 1);
    assert_eq!(scratch.read("kept"), "KEPT");
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_reported_at_close_and_at_exit() {
    for ending in ["Shut \"/dev/full\"$", ""] {
        let outcome = Scratch::new().run(&["-e", &format!("Out \"/dev/full\"$ Print 1$ {ending}")]);
        assert!(outcome.status == 1 && outcome.stderr.contains("No space left"), "{outcome:?}");
    }
}

#[test]
fn the_caret_stands_under_the_token_whatever_comes_before_it() {
    let outcome = run_program("X :=\t\"caf\u{E9}\" ) + 1;");
    assert!(
        outcome.stderr.ends_with("\n    X :=\t\"caf\u{E9}\" ) + 1;\n        \t       ^\n"),
        "{outcome:?}"
    );
    let outcome = run_program(&format!("X := {} ] {};", "1 + ".repeat(500), "+ 2 ".repeat(500)));
    let [line, caret] = outcome.stderr.lines().skip(2).collect::<Vec<_>>()[..] else {
        panic!("{outcome:?}")
    };
    assert!(line.len() < 130 && line.find(']') == caret.find('^'), "{outcome:?}");
}

const GREETER: &str = "#!/usr/bin/env rlisp
    In \"part.red\"$ Name := Car ProgramArguments!* Or \"nobody\"$
    Procedure Peek(); Word;
    Procedure Greet Word; PrintF(\"%w, %w %w%n\", Peek(), Name, Twice 21);
    Greet 'Hello;
    If Cdr ProgramArguments!* Then Car 1;";

#[test]
fn a_program_becomes_a_command_that_needs_no_source() {
    let scratch = Scratch::new();
    scratch
        .write("greet.red", GREETER)
        .write("part.red", "On Comp$ Procedure Twice N; 2 * N$ Off Comp$");
    assert_eq!(scratch.run(&["greet.red"]).clean(), "HELLO, nobody 42\n");
    assert_eq!(scratch.run(&["-o", "greet", "greet.red"]).clean(), "");
    assert!(scratch.run(&["-o", "greet.red", "greet.red"]).stderr.contains("would replace"));
    ["greet.red", "part.red"]
        .iter()
        .for_each(|name| std::fs::remove_file(scratch.0.join(name)).unwrap());
    let run = |arguments: &[&str]| {
        let mut command = Command::new("sh");
        command.args(["-c", "./greet \"$@\"", "sh"]).args(arguments).current_dir(&scratch.0);
        finish(command.env("RLISP_LOG", "compile=debug"), b"")
    };
    assert_eq!(run(&["--help"]).clean(), "HELLO, --help 42\n");
    let failed = run(&["a", "b"]);
    assert!(failed.status == 1 && failed.stderr.ends_with("at greet.red:6:36\n"), "{failed:?}");
}

#[test]
fn an_unknown_language_and_a_tiny_heap_are_refused() {
    let outcome = Scratch::new().run(&["--lang", "cobol"]);
    assert_eq!(
        (outcome.status, &*outcome.stderr),
        (1, "***** There is no language called cobol\n")
    );
    assert!(Scratch::new().run(&["--memory", "1K"]).stderr.contains("the least is 8M"));
}
