//! Every kind of file that release 0.1.0 can write goes on opening, and does what it did then.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::support::{Outcome, PROGRAM, Scratch, finish, project_path};

/// A directory that holds one of the kept files, unpacked, and not its source.
fn kept(name: &str) -> Scratch {
    let read = |name: &str| fs::read(project_path("tests/saved/0.1.0").join(name));
    let contents = read(name).unwrap_or_else(|_| {
        let (packed, mut unpacked) = (read(&format!("{name}.xz")).unwrap(), Vec::new());
        lzma_rs::xz_decompress(&mut packed.as_slice(), &mut unpacked).unwrap();
        unpacked
    });
    let scratch = Scratch::new();
    scratch.write(name, contents);
    scratch
}

/// Runs a kept command as the shell would, with this rlisp on the `PATH`.
fn command(name: &str, arguments: &[&str], input: &str) -> Outcome {
    let scratch = kept(name);
    let mut shell = Command::new("/bin/sh");
    shell.arg(name).args(arguments).current_dir(&scratch.0);
    finish(shell.env("PATH", Path::new(PROGRAM).parent().unwrap()), input.as_bytes())
}

#[test]
fn a_module_calls_the_parsers_primitives() {
    let uses = "Unless 1 > 2 Do 5; Twice 1 + 2; Named Begin;
                Begin Scalar In!* := StdIn!*; Return ReadBoth() End;";
    let scratch = kept("syntax.b");
    let outcome =
        finish(&mut scratch.command(&["-e", "Load Syntax$", "-e", uses]), b"(A b) 1 + 2;");
    assert_eq!(outcome.clean(), "5\n(3 3)\nBEGIN\n((A B) (PLUS 1 2))\n");
}

#[test]
fn a_language_written_for_that_release_runs() {
    let scratch = kept("calc.red");
    scratch.write("p.calc", "def half(n) = if n < 2 then 0 else 1 + half(n - 2); half(9);");
    let session = "In \"calc.red\"$ In \"p.calc\"$ Tr Half$ EnterLanguage 'Calc$";
    let outcome = finish(&mut scratch.command(&["-e", session]), b"half(2);\nquit\n").clean();
    assert!(outcome.starts_with("4\nCalc on rlisp."), "{outcome}");
    assert!(outcome.contains("half(2)\n  half(0)\n  = 0\n= 1\n1\n"), "{outcome}");
}

#[test]
fn commands_in_rlisp_and_lisp_run() {
    let greeting = command("greet", &["you", "all"], "").clean();
    assert_eq!(greeting, "Hello, you\nHello, all\n15511210043330985984000000\n");
    assert_eq!(command("count", &[], "").clean(), "(10 3 6 9)\n");
}

#[test]
fn a_command_in_icon_runs_and_reports_its_error() {
    let outcome = command("words", &["to be or not to be"], "a line\n");
    let counts = "1 be..2\n2 not.1\n3 or..1\n4 to..2\n400020000 1180591620717411303424 a line\n";
    assert_eq!((outcome.stdout.as_str(), outcome.status), (counts, 1));
    let report = "Run-time error 102\nFile words.icn; Line 19\nnumeric expected\n";
    assert!(outcome.stderr.contains(report), "{outcome:#?}");
}

#[test]
fn commands_in_the_other_languages_run() {
    for (name, output) in [
        ("stack", "5  two\n"),
        ("squares", "{ 1, 2, 3, 9, 16, 25 }\n"),
        ("twins", "l20000\n"),
        ("splits", "[[],[1],[1,2]]\ninstantiation_error\n"),
    ] {
        assert_eq!(command(name, &[], "").clean(), output, "{name}");
    }
}

const CALLS: &str = "AllResults CallLanguage('Icon, \"doubles\", 3);
    AllResults CallLanguage('Seque, \"squares\", 3);
    AllResults CallLanguage('ReWrite, \"twins\", \"apple\");
    AllResults CallLanguage('Prolog, \"join\", '!?, '!?, '(1));";
const RESULTS: &str = "(2 4 6)\n(1)\n(\"p\")\n((NIL (1)) ((1) NIL))\n";

#[test]
fn an_image_keeps_the_definitions_of_every_language_and_can_be_saved_again() {
    let scratch = kept("languages.img");
    let again = "SaveSystem(NIL, \"again.img\", NIL)$";
    let output = scratch.run(&["--image", "languages.img", "-e", CALLS, "-e", again]).clean();
    assert_eq!(output, RESULTS);
    assert_eq!(scratch.run(&["--image", "again.img", "-e", CALLS]).clean(), RESULTS);
}

#[test]
fn an_image_runs_new_text_in_every_language() {
    let scratch = kept("languages.img");
    for (language, text, output) in [
        ("icon", "doubles(2) + 1", "3\n5\n"),
        ("icon2", "size(\"four\")", "4\n"),
        ("seque", "{ 1 to 3 } -> { 7 }", "{ 1, 2, 3, 7 }\n"),
        ("rewrite", "count[5]", "5\n"),
        ("prolog", "join([a], [b], L), write(L), nl.", "[a,b]\n"),
    ] {
        let outcome = scratch.run(&["--image", "languages.img", "--lang", language, "-e", text]);
        assert_eq!(outcome.clean(), output, "{language}");
    }
}

#[test]
fn a_prolog_state_goes_back_to_its_choice_points() {
    let sizes = ["small", "large"].map(|size| ["a-1", "a-2", "b-1", "b-2"].map(|r| (size, r)));
    let searched: String = sizes.concat().iter().map(|(size, r)| format!("{size}-{r}\n")).collect();
    let parts = "[a-1-[],a-1-[z],a-2-[],a-2-[z],b-1-[],b-1-[z],b-2-[],b-2-[z]]\n";
    for (name, rest) in [("search.state", searched + "ab\nbc\n"), ("parts.state", parts.into())] {
        let screen = kept(name).run(&["--lang", "prolog", name]).clean();
        assert!(screen.contains(&format!("[ Restoring file {name} ]\n1\n{rest}\nyes")), "{screen}");
    }
}
