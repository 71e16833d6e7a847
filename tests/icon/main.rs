//! Icon: its cases, its command line, its errors and its limits.

mod mistakes;
#[path = "../support/mod.rs"]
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

/// Runs a program beside nothing, with `library` installed as `lib.icn`.
fn with_library(library: &str, source: &str) -> Outcome {
    let (program, installed) = (Scratch::new(), Scratch::new());
    installed.write("lib.icn", library);
    program.write("p.icn", format!("link lib\n{source}"));
    finish(program.command(&["p.icn"]).env("IPATH", &installed.0), b"")
}

#[test]
fn an_installed_procedure_is_parsed_when_it_is_used() {
    let library = "$define N 1\nprocedure one()\n  return N\nend\n$undef N\n$define N 2\n\
                   procedure broken()\n  x := (\nend # broken\n\
                   procedure short(); return N; end\nglobal g\n\
                   procedure text()\n  return \"a_\nend\"\nend\n\
                   procedure late()\nendless := 0\n  return 1 / endless\nend\n\
                   procedure where()\n  return &line\nend\n";
    let uses = main_of("g := one(); write(g, short(), text(), where())");
    assert_eq!(with_library(library, &uses).clean(), "12aend21\n");
    let failed = with_library(library, &main_of("late()")).stderr;
    assert!(failed.contains("lib.icn; Line 18\ndivision by zero"), "{failed}");
    let refused = with_library(library, &main_of("write(1); broken()"));
    assert!(refused.stderr.contains("lib.icn; Line 9 # \"end\": missing"), "{refused:#?}");
    assert_eq!(refused.stdout, "");
}

#[test]
fn an_invocable_declaration_keeps_every_installed_procedure() {
    let library = "global total\nprocedure add(n)\n  suspend total +:= 1 to n\nend\n\
                   procedure show()\n  every write(add(2))\nend\n";
    let body = main_of("total := 10; \"show\"(); write(total)");
    for declaration in ["invocable \"+\":2", "invocable show", "invocable all"] {
        let outcome = with_library(library, &format!("{declaration}\n{body}"));
        assert_eq!(outcome.clean(), "11\n13\n13\n", "{declaration}");
    }
}

#[test]
fn a_command_holds_no_translator_and_can_still_be_traced() {
    let body =
        "p := proc(\"larger\"); p() := 7; every write(g | \"*\"(6, g) | @create *function())";
    let source = main_of(body) + "invocable all\nglobal g\nprocedure larger()\nreturn g\nend\n";
    let scratch = Scratch::new();
    scratch.write("p.icn", source).run(&["-o", "it", "p.icn"]).clean();
    let saved = std::fs::read(scratch.0.join("it")).unwrap();
    let holds = |name: &str| saved.windows(name.len()).any(|bytes| bytes == name.as_bytes());
    assert!(holds("ICON::INVOKE") && !holds("ICON::TRANSLATECALL") && !holds("ICON::PREFIXED"));

    let mut command = std::process::Command::new("/bin/sh");
    command.arg("it").current_dir(&scratch.0);
    assert_eq!(finish(&mut command, b"").clean(), "7\n42\n3\n");
    let traced = finish(command.env("TRACE", "-1"), b"");
    assert_eq!(traced.stdout, "7\n42\n3\n");
    assert!(traced.stderr.contains("| larger returned"), "{traced:#?}");
}

#[test]
fn each_pass_is_dumped() {
    let dump = |pass| run(&["--dump", pass], &main_of("write(1 | n)")).clean();
    assert!(dump("tokens").contains("(TOKEN NAME \"write\" \"write\" "), "{}", dump("tokens"));
    assert!(dump("tree").contains("(ALTERNATION (LITERAL 1) (NAME \"n\"))"), "{}", dump("tree"));
    assert!(dump("lisp").contains("(ICON/WRITE (LIST _1))"));
    assert!(dump("core").contains("ICON::FRAME*"));
}

#[test]
fn a_dialect_is_added_under_plain_names() {
    let dialect = "Load Icon$ IconDeriveDialect('Mine, 'Icon)$ Procedure Mean(A, B); (A + B) / 2$
        IconOperators('Mine, '((\"<>\" Mean Value Number Number)))$
        IconFunctions('Mine, '((\"gcd\" GcdN Value Whole (Whole 4))))$
        IconDefine('Mine, 'Token, \"<>\", 'Neither)$
        IconDefineInfix('Mine, '(\"<>\"), Const IconSumLevel, 'Left, 'IconBuildBinary)$
        IconRunFile('Mine, \"p.icn\", NIL)";
    let scratch = Scratch::new();
    scratch.write("p.icn", main_of("write(2 <> \"4\" * 2, gcd(12, 18), gcd(6))"));
    assert_eq!(scratch.run(&["-e", dialect]).clean(), "562\n0\n");
}

#[test]
fn huge_expressions_and_procedures_run() {
    let sum = format!("x := 1; write(x{})", " + x".repeat(20_000));
    let choices = format!("n := 0; every n +:= 1{}; write(n)", " | 1".repeat(5_000));
    let variables: String = (0..5_000).map(|n| format!("v{n} := [{n}]\n")).collect();
    let source = main_of(&format!("{sum}\n{choices}\n{variables}write(v4999[1])"));
    assert_eq!(run(&[], &source).clean(), "20001\n5001\n4999\n");
}
