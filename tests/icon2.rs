//! Icon Version 2: its cases and its errors.

mod support;

use support::{Outcome, Scratch, cases};

/// Runs a program whose main procedure has this body, which starts on line 2.
fn run(options: &[&str], body: &str) -> Outcome {
    let source = format!("procedure main()\n{body}\nend\n");
    Scratch::new().write("p.icn", source).run(&[options, &["p.icn"]].concat())
}

fn run_version_2(body: &str) -> Outcome {
    run(&["--lang", "icon2"], body)
}

#[test]
fn icon2() {
    cases::run("icon2");
}

#[test]
fn icon2_with_constant_collection() {
    cases::run_with_constant_collection("icon2");
}

#[test]
fn translation_errors_have_the_reports_words() {
    for (body, cause) in [
        ("scan s do 1", "missing using in scan expression"),
        ("case 1 of { x : 1 }", "missing literal in case expression"),
        ("while break do 1", "invalid context for break"),
        ("every next do 1", "invalid context for next"),
        ("&fail", "invalid keyword"),
        ("x := <1, 2", "unclosed list"),
        ("local x, x", "duplicate declaration for local identifier"),
        ("x := 1 % 2", "invalid operator"),
        ("x := (1, 2)", "missing closing parenthesis"),
        ("x := \"\\x4\"", "invalid escape specification"),
        ("1 := 2", "assignment to nonvariable"),
        ("end; include \"absent\"; procedure f", "cannot open include file"),
        ("end; implicit local; implicit error; procedure f", "multiple implicit declarations"),
        ("x; end; implicit error; procedure f", "undeclared identifier, procedure main"),
    ] {
        let outcome = run_version_2(body);
        let first = outcome.stderr.lines().next().unwrap_or_default();
        assert!(first.starts_with("File p.icn; Line 2 # ") && first.ends_with(cause), "{first}");
        assert_eq!(outcome.status, 1);
    }
}

#[test]
fn run_time_errors_have_the_reports_numbers() {
    for (body, number, text) in [
        ("1 + \"a\"", 103, "numeric expected"),
        ("pop(<1>)", 109, "stack expected"),
        ("size(main)", 111, "invalid type to size"),
        ("close(1)", 112, "invalid type to close"),
        ("size(1) := 2", 121, "variable expected"),
        ("random(0)", 207, "invalid value to random or &random"),
        ("right(\"a\", -1)", 213, "negative second argument to right"),
        ("list(3:1)", 216, "erroneous list bounds"),
        ("sort(table(0), 3)", 220, "invalid second argument to sort"),
        ("reads(, 0)", 222, "invalid second argument to reads"),
        ("read(&output)", 402, "attempt to read file not open for reading"),
    ] {
        let outcome = run_version_2(body);
        let heading = format!("\nRun-time error {number}\nFile p.icn; Line 2\n{text}\n");
        assert!(outcome.status == 1 && outcome.stderr.starts_with(&heading), "{outcome:#?}");
    }
}

#[test]
fn traces_and_stop_go_to_standard_output() {
    let outcome = run(&["--lang", "icon2", "-t"], "stop(\"done\")");
    let output = "             :       main()\ndone\n";
    assert_eq!((&*outcome.stdout, &*outcome.stderr, outcome.status), (output, "", 1));
}

#[test]
fn version_9_suggests_version_2_only_for_its_syntax() {
    let suggests = |body| run(&[], body).stderr.contains("--lang icon2");
    assert!(
        ["x := <1, 2>", "scan s using 1", "if x fails then 1", "a[i+]"].into_iter().all(suggests)
    );
    assert!(!["x := 1 +", "write(x +)", "if x write(1)", "x := (1"].into_iter().any(suggests));
}
