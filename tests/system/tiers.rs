//! Compiled code starts as bytecode, and gets machine code only where its work pays for that.

use crate::support::{Scratch, finish};

/// What the program prints, and the name and size of each piece of machine code that it made.
fn run(program: &str) -> (String, Vec<(String, usize)>) {
    let scratch = Scratch::new();
    let mut command = scratch.write("p.red", format!("On Comp;\n{program}")).command(&["p.red"]);
    let outcome = finish(command.env("RLISP_LOG", "compile=debug").env_remove("RLISP_TIER"), b"");
    assert_eq!(outcome.status, 0, "{}", outcome.stderr);
    let field = |line: &str, name| Some(line.split(name).nth(1)?.split(' ').next()?.to_owned());
    let piece = |line| Some((field(line, "name=")?, field(line, "bytes=")?.parse().ok()?));
    (outcome.stdout, outcome.stderr.lines().filter_map(piece).collect())
}

fn names(pieces: &[(String, usize)]) -> Vec<&str> {
    pieces.iter().map(|(name, _)| name.as_str()).collect()
}

fn repeated(count: usize, text: impl Fn(usize) -> String) -> String {
    (1..=count).map(text).collect()
}

#[test]
fn only_a_function_that_does_much_work_gets_machine_code() {
    let (printed, pieces) = run("Procedure Fib N; If N < 2 Then N Else Fib(N - 1) + Fib(N - 2);
        Procedure Seldom N; Fib N + 1;
        Print Seldom 5; Print Seldom 25;");
    assert_eq!(printed, "6\n75026\n");
    assert_eq!(names(&pieces), ["FIB"]);
}

#[test]
fn only_the_hot_loop_of_a_huge_function_is_compiled() {
    let steps = repeated(3000, |n| format!("X := X + {n};\n"));
    for repetition in [
        "For I := 1 : 1000000 Do X := X + 1",
        "Again: X := X + 1; If (N := N + 1) < 1000000 Then Go To Again",
    ] {
        let (printed, pieces) = run(&format!(
            "Procedure Huge(); Begin Scalar X := 0, N := 0; {steps} {repetition}; {steps} Return X End;
             Print Huge();"
        ));
        assert_eq!(printed, "10003000\n");
        assert!(matches!(pieces[..], [(_, ..2000)]), "{pieces:?}");
    }
}

#[test]
fn a_function_may_have_any_number_of_variables() {
    for count in [10, 60, 500, 2000, 16000, 17000] {
        let variables = repeated(count, |n| format!(", V{n}"));
        let (printed, _) = run(&format!(
            "Procedure Deep N; Begin Scalar V0{variables};
                 V{count} := N; If N > 0 Then V0 := Deep(N - 1); Return V{count} . V0 End;
             Print Length Deep 100;"
        ));
        assert_eq!(printed, "101\n");
    }
}

#[test]
fn tail_calls_between_the_tiers_take_no_stack() {
    let scratch = Scratch::new();
    scratch.write(
        "p.red",
        "On Comp; Procedure Ping N; If N = 0 Then 'Done Else Apply('Pong, List(N - 1));
         Procedure Pong N; Ping N; SysSkipBytecode Cdr GetD 'Pong; Print Ping 3000000;",
    );
    assert_eq!(scratch.shell("RLISP_TIER=bytecode rlisp --memory 16M p.red").clean(), "DONE\n");
}

#[test]
fn a_hot_loop_does_not_keep_what_the_function_has_finished_with() {
    let scratch = Scratch::new();
    scratch.write(
        "p.red",
        "On Comp; Procedure Large(); List MkVect 5000000;
         Procedure Twice(); Begin Scalar Early := Large(), Size := UpbV Car Early;
             For I := 1 : 1000000 Do If I = 1000000 Then Size := Size + UpbV Car Large();
             Return Size End;
         Print Twice();",
    );
    assert_eq!(scratch.run(&["--memory", "64M", "p.red"]).clean(), "10000000\n");
}

#[test]
fn every_tier_sees_the_same_callers_and_wraps_unchecked_arithmetic_alike() {
    let scratch = Scratch::new();
    scratch.write(
        "p.red",
        "On Comp; Procedure Inner(); Car List CompiledCallers();
         Procedure Middle(); Begin Scalar Seen; For I := 1 : 3 Do Seen := Inner(); Return Seen End;
         Procedure Outer(); List Middle();
         Procedure Wrap N; List(IAdd1 N, IPlus2(N, N), ITimes2(N, -3), ILShift(N, 4));
         Print Outer(); SysCodeSize Cdr GetD 'Middle; Print Outer(); Print Wrap(2 ** 62 - 1);",
    );
    let callers = "((INNER MIDDLE OUTER))\n";
    let wanted = format!("{callers}{callers}(-4611686018427387904 -2 -4611686018427387901 -16)\n");
    for tier in ["machine", "bytecode", "loops"] {
        assert_eq!(
            scratch.shell(&format!("RLISP_TIER={tier} rlisp p.red")).clean(),
            wanted,
            "{tier}"
        );
    }
}

#[test]
fn bytecode_follows_a_primitive_that_is_redefined() {
    let (printed, _) = run("Off RedefMsg, UserMode; Procedure Next N; Add1 N;
        Print Next 1; Procedure Add1 N; 'Mine; Print Next 1;");
    assert_eq!(printed, "2\nMINE\n");
}

#[test]
fn every_one_of_many_interpreted_functions_gets_hot() {
    let definitions = repeated(1500, |n| format!("Procedure F{n} X; X + {n};\n"));
    let calls = repeated(1500, |n| format!("X := F{n} X; "));
    let program = format!("{definitions} X := 0; For I := 1 : 400 Do <<{calls} X>>; Print X;");
    let scratch = Scratch::new();
    let mut command = scratch.write("p.red", program).command(&["p.red"]);
    let outcome = finish(command.env("RLISP_LOG", "compile=trace"), b"");
    assert_eq!(outcome.stdout, "450300000\n");
    let cold = (1..=1500).find(|n| !outcome.stderr.contains(&format!("expand{{name=F{n}}}")));
    assert_eq!(cold, None);
}
