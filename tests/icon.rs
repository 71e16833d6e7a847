//! Icon: its cases, its command line, its errors and its limits.

mod support;

use support::{Outcome, Scratch, cases, finish, project_path};

/// Runs the program `p.icn` with these options.
fn run(options: &[&str], source: &str) -> Outcome {
    Scratch::new().write("p.icn", source).run(&[options, &["p.icn"]].concat())
}

fn main_of(body: &str) -> String {
    format!("procedure main(args)\n{body}\nend\n")
}

#[test]
fn icon() {
    cases::run("icon");
}

#[test]
fn icon_with_constant_collection() {
    cases::run_with_constant_collection("icon");
}

#[test]
fn main_gets_the_arguments_and_gives_the_status() {
    let scratch = Scratch::new();
    scratch.write("p.icn", main_of("every write(!args); exit(*args)"));
    let outcome = scratch.run(&["p.icn", "-t", "b c"]);
    assert_eq!((&*outcome.stdout, &*outcome.stderr, outcome.status), ("-t\nb c\n", "", 2));
    assert_eq!(run(&[], &main_of("fail")).status, 0);
    assert_eq!(run(&[], &main_of("stop()")).status, 1);
}

#[test]
fn options_trace_and_warn() {
    let source = "procedure main()\nx := 1\nend\n";
    let traced = "             :       main()\np.icn        :    3  main failed\n";
    assert_eq!(run(&["-t"], source).stderr, traced);
    let warning = "File p.icn; Line 2 # \"x\": undeclared identifier, procedure main\n";
    assert_eq!(run(&["-u"], source).stderr, warning);
}

#[test]
fn a_translation_error_is_placed_and_nothing_runs() {
    for (body, message) in [
        ("x := (1 2)", "\"2\": missing semicolon or operator"),
        ("if x write(1)", "\"write\": missing then"),
        ("x := \"abc", "unclosed quote"),
        ("x := 1 + )", "\")\": missing expression"),
        ("x := 2r12", "\"2r12\": invalid numeric literal"),
        ("x := `", "invalid character \"`\""),
        ("break", "\"break\": invalid context for break"),
        ("every create next", "\"next\": invalid context for next"),
        ("create return", "\"return\": invalid context for return"),
        ("&nothing", "\"nothing\": invalid keyword"),
        ("$include \"absent.icn\"", "\"absent.icn\": cannot open"),
        ("$include \"p.icn\"", "\"p.icn\": circular include"),
        ("$endif", "$endif without $ifdef"),
        ("end; procedure main()", "\"main\": inconsistent redeclaration"),
        ("end; link absent; procedure f()", "\"absent\": cannot find its source here or on IPATH"),
    ] {
        let outcome = run(&[], &main_of(&format!("write(1)\n{body}")));
        assert_eq!((&*outcome.stdout, outcome.status), ("", 1), "{body}");
        let first = outcome.stderr.lines().next();
        assert_eq!(first, Some(&*format!("File p.icn; Line 3 # {message}")), "{body}");
    }
}

#[test]
fn libraries_are_found_beside_the_program_and_on_ipath() {
    let (program, library) = (Scratch::new(), Scratch::new());
    library.write("far.icn", "link near\nprocedure far()\nreturn 1 / 0\nend\n");
    library.write("near.icn", "procedure near()\nreturn \"hidden\"\nend\n");
    program.write("near.icn", "procedure near()\nreturn \"near\"\nend\n");
    program.write("p.icn", format!("link near, far\n{}", main_of("write(near()); far()")));
    let outcome = finish(program.command(&["p.icn"]).env("IPATH", &library.0), b"");
    assert_eq!(outcome.stdout, "near\n");
    assert!(outcome.stderr.contains("far.icn; Line 3\ndivision by zero"), "{outcome:#?}");
}

#[test]
fn only_invocable_procedures_are_kept_for_their_names() {
    let source = main_of("write(image(proc(\"f\")) | \"none\")") + "procedure f()\nend\n";
    assert_eq!(run(&[], &source).clean(), "none\n");
    assert_eq!(run(&[], &format!("invocable all\n{source}")).clean(), "procedure f\n");
}

#[test]
fn runaways_and_absurd_requests_are_run_time_errors() {
    let procedures = "procedure f()\nf()\nend\nprocedure g()\nsuspend g()\nend\n";
    for (body, number) in [
        ("f()", 301),
        ("@create f()", 301),
        ("g()", 301),
        ("repl(\"x\", 10 ^ 15)", 307),
        ("2 ^ 10 ^ 12", 307),
        ("1e308 * 10", 204),
    ] {
        let outcome = run(&["--memory", "64M"], &(main_of(body) + procedures));
        let heading = format!("\nRun-time error {number}\nFile p.icn; Line ");
        assert!(outcome.status == 1 && outcome.stderr.starts_with(&heading), "{outcome:#?}");
        assert!(outcome.stderr.lines().count() < 120, "{body}");
    }
}

#[test]
fn many_coexpressions_live_and_dropped_ones_are_reclaimed() {
    let alive = "all := []; every n := 1 to 100000 do put(all, create seq(n))\n\
                 total := 0; every 1 to 2 do every total +:= @!all; write(total)";
    assert_eq!(run(&["--memory", "64M"], &main_of(alive)).clean(), "10000200000\n");
    let dropped =
        "every n := 1 to 100000 do last := @create (list(200, n) @ &main); write(last[1])";
    assert_eq!(run(&["--memory", "64M"], &main_of(dropped)).clean(), "100000\n");
}

#[test]
fn a_string_grows_very_long_while_its_tail_is_concatenated_too() {
    let body = r#"s := ""; every 1 to 4000000 do { s ||:= "abc"; t := s[-2:0] || "z" }
        write(*s, t, s[-4:0])"#;
    assert_eq!(run(&[], &main_of(body)).clean(), "12000000bczcabc\n");
}

#[test]
fn reading_lines_keeps_none_of_them() {
    let scratch = Scratch::new();
    scratch.write("p.icn", main_of("n := 0; while n +:= *read(); write(n)"));
    let input = ("x".repeat(999) + "\n").repeat(50_000);
    let outcome = finish(&mut scratch.command(&["--memory", "24M", "p.icn"]), input.as_bytes());
    assert_eq!(outcome.clean(), "49950000\n");
}

#[test]
fn a_file_need_not_have_line_ends() {
    let long = "f := open(\"f\", \"cb\"); write(f, repl(\"x\", 200000)); writes(f, \"y\")\n\
                seek(f, 1); write(*read(f), read(f), *reads(open(\"/dev/zero\"), 100000))";
    assert_eq!(run(&["--memory", "64M"], &main_of(long)).clean(), "200000y100000\n");
    for endless in ["read(open(\"/dev/zero\"))", "reads(open(\"/dev/zero\"), 10 ^ 12)"] {
        let outcome = run(&["--memory", "32M"], &main_of(endless));
        assert!(outcome.stderr.starts_with("\nRun-time error 307\n"), "{outcome:#?}");
    }
}

#[test]
fn the_lisp_is_shown_and_nothing_runs() {
    let source = main_of("write(1)") + "procedure twice(n)\nsuspend n | n\nend\n";
    let lisp = run(&["--emit-lisp"], &source).clean();
    assert!(lisp.starts_with("(DE ICON:MAIN (ARGS)") && lisp.contains("(DE ICON:TWICE:RESUME"));
    assert!(!lisp.lines().any(|line| line == "1"));
}

#[test]
fn the_source_loads_from_anywhere_and_an_edit_takes_effect() {
    let scratch = Scratch::new();
    scratch.write("p.icn", "procedure f(n)\nreturn *center(n, 5) + n\nend\n");
    let session = "In \"icon.red\"$ In \"p.icn\"$ Icon!:F 2";
    assert_eq!(scratch.run(&["-e", session]).clean(), "7\n");

    let edited = Scratch::new();
    let mut copy = std::process::Command::new("cp");
    assert!(
        copy.arg("-R").arg(project_path("lang/icon")).arg(&edited.0).status().unwrap().success()
    );
    let strings = edited.read("icon/runtime/strings.red");
    let centering = "Padded(S, Width, Pad, LShift(Width - StrLength S, -1))";
    edited.write("icon/runtime/strings.red", strings.replace(centering, "S"));
    edited.write("p.icn", scratch.read("p.icn"));
    assert_eq!(edited.run(&["-e", &session.replace("icon.red", "icon/icon.red")]).clean(), "3\n");
}

#[test]
fn closing_a_pipe_yields_the_exit_code_or_zero_after_a_signal() {
    let body = r#"every write(close(open("kill -TERM $$" | "exit 143", "pr" | "pw")))"#;
    assert_eq!(run(&[], &main_of(body)).clean(), "0\n0\n143\n143\n");
}

#[test]
fn system_yields_the_status_as_wait_does() {
    let body = r#"every write(system("kill -TERM $$" | "exit 143" | "exit 3"))"#;
    assert_eq!(run(&[], &main_of(body)).clean(), "15\n36608\n768\n");
}
