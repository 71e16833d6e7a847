//! Syntax errors, and what `--check` finds without running a program.

use crate::support::terminal::{CTRL_C, Terminal};
use crate::support::{Scratch, entries, project_path, session};

/// Checks `text` as the file `name`. Each of `wanted` must start a line, after the name.
#[track_caller]
fn assert_findings(name: &str, text: &str, wanted: &[&str]) {
    let outcome = Scratch::new().write(name, text).run(&["--check", name]);
    let lines: Vec<_> = outcome.stdout.lines().map(|line| &line[name.len() + 1..]).collect();
    let agree = lines.iter().zip(wanted).all(|(line, start)| line.starts_with(start));
    assert!(agree && lines.len() == wanted.len(), "{}{}", outcome.stdout, outcome.stderr);
    let has_error = wanted.iter().any(|line| line.contains(" error"));
    assert_eq!((outcome.status, &*outcome.stderr), (has_error.into(), ""));
}

const FAULTY: &str = "Print 'Before$
Procedure A X;
Begin Scalar Y;
    Y := X + ;
    Return Y
End;
Procedure B X;
Begin
    If X Then
    Begin
        Print X;
    Return X
End;
Procedure C X;
    If X 1;
Print 'After$
";

#[test]
fn a_run_stops_at_its_first_syntax_error_and_lists_the_others() {
    let scratch = Scratch::new();
    scratch.write("p.red", FAULTY).write("main.red", "In \"p.red\"$\nPrint(1 2)$");
    for file in ["p.red", "main.red"] {
        let outcome = scratch.run(&[file]);
        let places: Vec<_> =
            outcome.stderr.lines().filter(|line| line.starts_with("      at ")).collect();
        let wanted = ["p.red, line 4", "p.red:10:5", "p.red:15:11", "main.red:2:9"];
        let wanted = wanted.map(|place| format!("      at {place}"));
        assert_eq!(places, wanted[..if file == "p.red" { 3 } else { 4 }], "{}", outcome.stderr);
        assert_eq!((outcome.status, &*outcome.stdout), (1, "BEFORE\n"));
    }
}

#[test]
fn what_is_not_closed_is_reported_at_its_opener() {
    for (text, wanted) in [
        ("Procedure F X;\n<<  Print X;\n    X;\n", &["2:1: error: this << has no >>"][..]),
        ("Begin\n  <<1; 2\nEnd;", &["2:3: error: this << has no >>", "3:1: error: Missing right"]),
        ("Case 1 Of\n  1: 2;\n", &["1:1: error: this CASE has no END"]),
        ("Print \"a;\nPrint \"b\";\n", &["1:7: error: this string is not", "2:8: error"]),
        ("Procedure F();\nBegin 1;\nProcedure G(); 2;\nEnd;", &["2:1: warning: this BEGIN has no"]),
        ("Procedure F();\n  1;\nEnd;\nPrint F();", &["4:1: warning: this is never read"]),
    ] {
        assert_findings("p.red", text, wanted);
    }
    let lisp = "(de f (x)\n  (car x)\n(de g (x) x))\n(de h (x) (a . b c))\n(print (g 1)\n";
    assert_findings("p.sl", lisp, &["4:18: error: Dot", "5:1: error: this ( has no )"]);
    assert_findings("p.sl", "(print 1))\n", &["1:10: warning: this ) closes nothing"]);
}

#[test]
fn each_faulty_statement_of_a_block_is_reported() {
    let text = "On ModernRlisp$
Procedure F X;
Begin Scalar A B;
    A := (X + ;
    <<X := 1 2; If X Then 1; Else 2>>;
    Return Match X Of 1 2: A; 3: * 4; _: Nope X End
End;
Procedure G(X Y);
Begin Print Y; 1 + End;
F(1, 2);";
    let wanted = [
        "3:17: error",
        "4:15: error",
        "5:14: error",
        "5:30: error",
        "6:25: error",
        "6:34: error",
        "6:42: warning: the function NOPE",
        "8:15: error",
        "9:20: error",
        "10:1: warning",
    ];
    assert_findings("p.red", text, &wanted);
}

#[test]
fn each_kind_of_warning_has_its_place() {
    let text = "Procedure Mean(Items, Spare);
Begin Scalar Total, Left, Never;
    For Each Item In Items Do
        If Null Item Then Return 0 Else Total := Total + Itme;
    Lef := Sqrt Never;
    Return Cons Total
End;
Procedure Early X; If X Then Return Mean X;
";
    let wanted = [
        "1:23: warning: the parameter SPARE is never used",
        "2:14: warning: the variable TOTAL is never given a first value",
        "2:21: warning: the variable LEFT is never used",
        "2:27: warning: the variable NEVER is never given a first value",
        "4:27: warning: this RETURN leaves only the loop, and not MEAN",
        "4:58: warning: the variable ITME has no value (did you mean ITEM?)",
        "5:5: warning: the variable LEF is set, but is not declared and never used (did you mean",
        "5:12: warning: the function SQRT is not defined (it is in the module MATHLIB)",
        "6:12: warning: CONS takes 2 arguments, and is given 1",
        "8:30: warning: this RETURN is in no block",
        "8:37: warning: MEAN takes 2 arguments, and is given 1 (it is defined at p.red:1)",
    ];
    assert_findings("p.red", text, &wanted);
    let wanted = ["1:10: warning: the parameter Y", "1:14: warning: the function CRA is not"];
    assert_findings("p.sl", "(de f (x y) (cra x (return 1)))", &wanted);
}

#[test]
fn modern_rlisp_is_checked_with_the_modules_that_it_imports() {
    let scratch = Scratch::new();
    let module = "On ModernRlisp$ Module Shapes$ Export Circle, Area$ Print 'Loading$
                  Record Circle(Radius)$ Procedure Area S; Unknown S$";
    let text = "On ModernRlisp$ Import Shapes$
Pattern Procedure `(Big ,R); <<Print 'Expanding; `(Circle ,R)>>$
Procedure F Shape;
Begin Scalar Big Size := Shape;
    Return Match Shape Of Circle R: Closure N; N * Size; _: Area(Circle(), 1) End
End$";
    let outcome =
        scratch.write("shapes.red", module).write("p.red", text).run(&["--check", "p.red"]);
    let wanted = "p.red:5:34: warning: the variable R is never used
p.red:5:61: warning: AREA takes 1 argument, and is given 2 (it is defined at shapes.red:2)
p.red:5:66: warning: The record SHAPES::CIRCLE needs its field RADIUS
";
    assert_eq!(outcome.clean(), wanted);
}

#[test]
fn nothing_of_the_program_is_run_and_what_it_might_do_is_allowed() {
    let text = "Procedure Mark(); Close Open(\"ran\", 'Output);
        Mark(); CompileTime Mark(); BothTimes Mark(); DefConst(K, Mark());
        Macro Procedure Def Form; <<Mark(); `(De ,@(Cdr Form))>>;
        Def(Made, List(), Anything); Made(); Procedure Length X; <<Mark(); X>>;
        DefineROP('Unless, NIL, <<Mark(); RdRight(6, X)>>); Unless 1 Otherwise 2;
        Procedure Outer Depth; Inner(); Procedure Inner(); Depth + Const K;
        Procedure First3 L; Begin Return For Each X In L Do If X = 3 Then Return X End;
        Procedure Second2(A, B); B; MapCar('(1), 'Second2);
        If NIL Then Load Mathlib; Sqrt 2; In \"more.sl\"$";
    let scratch = Scratch::new();
    scratch.write("p.red", text).write("more.sl", "(load useful) (print '#.(mark))");
    assert_eq!(scratch.run(&["--check", "p.red"]).clean(), "");
    assert_eq!(entries(&scratch.0).len(), 2);
}

#[test]
fn the_projects_own_programs_have_no_findings() {
    let files = ["examples/calc.red", "examples/journeys.red", "examples/derivative.red"];
    let files =
        files.into_iter().chain(["lang/rewrite/rewrite.red", "lisp-lib/modules/syscheck.red"]);
    let paths: Vec<_> = files.map(|file| project_path(file).display().to_string()).collect();
    let arguments: Vec<_> = ["--check"].into_iter().chain(paths.iter().map(|p| &p[..])).collect();
    assert_eq!(Scratch::new().run(&arguments).clean(), "");
}

#[test]
fn each_file_is_checked_by_itself() {
    let scratch = Scratch::new();
    scratch
        .write("a.red", "Load Mathlib; 1 +;")
        .write("b.red", "Sqrt 2;")
        .write("c.rw", "f[] -> g[]");
    let outcome = scratch.run(&["--check", "a.red", "missing.red", "c.rw", "b.red"]);
    let starts: Vec<_> =
        outcome.stdout.lines().map(|line| line.split(' ').next().unwrap()).collect();
    assert_eq!((outcome.status, starts), (1, vec!["a.red:1:18:", "c.rw:1:8:", "b.red:1:1:"]));
    assert!(outcome.stderr.contains("missing.red"));
    assert_eq!(scratch.run(&["--check", "b.red", "b.red"]).status, 0);
}

#[test]
fn rewrite_has_all_its_faults_reported_and_its_calls_counted() {
    let text = "len[{}] -> 0
len[{_,.r}] -> 1+len[r];
f[x] -> 'abc;
g[xs] -> lenn[xs], y, f[1,2];
two[a,.b] -> a, .b;  pair[] -> 1,2;  none[] -> ;
top[] -> two[], two[pair[]], sub[1,none[]], g[1,.{}], g[1,2,pair[]];
h[unused,_spare] -> 1 # 2;
k[unused,_spare] -> 1;
";
    let wanted = [
        "2:1: error: syntax error: expected `,' or `;' but found `len'",
        "3:9: error: syntax error: unclosed quote",
        "4:10: error: undefined function lenn (did you mean len?)",
        "4:20: error: unbound variable y",
        "6:10: warning: no rule of two takes 0 arguments (its rules take 1 or more)",
        "6:30: warning: no rule of sub takes 1 argument (its rules take 2)",
        "6:55: warning: no rule of g takes 2 or more arguments",
        "7:23: error: syntax error: unexpected character #",
        "8:3: warning: the variable unused is not used",
    ];
    assert_findings("p.rw", text, &wanted);
    let outcome = Scratch::new().write("p.rw", text).run(&["p.rw"]);
    let messages =
        outcome.stderr.lines().filter_map(|line| line.strip_prefix("***** ReWrite: p.rw, "));
    let lines: Vec<_> = messages.map(|message| &message[..6]).collect();
    assert_eq!((outcome.status, lines), (1, vec!["line 2", "line 3", "line 7"]));
}

#[test]
fn a_slip_at_the_prompt_discards_its_block() {
    let keys =
        "Procedure F X;\nBegin\n  X := 1 2;\n  Print 'Inside;\n  <<Print 'End; 1>>\nEnd;\n'Next;\n";
    let output = session(keys);
    assert!(!output.contains("INSIDE") && output.contains("\nNEXT\n"), "{output}");
    assert_eq!(output.matches("*****").count(), 1, "{output}");
    for slip in ["<<1; 2);", "Case 1 2;", "<<1 End;", "Begin 1 >>;"] {
        assert!(session(&format!("{slip}\n'Next;\n")).contains("\nNEXT\n"), "{slip}");
    }
}

#[test]
fn at_a_terminal_the_prompt_shows_an_unfinished_command() {
    let scratch = Scratch::new();
    let mut terminal = Terminal::start(&mut scratch.command(&["--record", "seen.txt"]));
    terminal.sees("[1] ").press("Procedure F X;\r").sees("... ").press("X * 111;\r").sees("[2] ");
    terminal.press("<<1 2;\r").sees("(skipping").press("3>>;\r").sees("[3] ");
    terminal
        .press("End;\r")
        .sees("lisp> ")
        .press("(f\r")
        .sees("... ")
        .press("7)\r")
        .sees("777\r\n");
    terminal.sees("lisp> ").press("(quit)\r");
    assert_eq!(terminal.status(), Some(0));
    assert_eq!(scratch.run(&["--replay", "seen.txt"]).status, 0);

    let mut terminal = Terminal::start(&mut scratch.command(&[]));
    terminal.sees("[1] ").press("Begin 1 2;\r").sees("(skipping").press(CTRL_C).sees("[1] ");
    terminal.press("111 * 5;\r").sees("555\r\n");
}
