//! `--memory` bounds whatever a program can make grow, and a loop that keeps nothing does not grow.

use crate::support::{Outcome, Scratch};

/// Runs a program in a small heap. `ulimit` spares the machine if that bound does not hold.
fn run_bounded(feed: &str, file: &str, text: &str) -> Outcome {
    let line = format!("ulimit -c 0; ulimit -v 2000000; {feed} | rlisp --memory 16M {file}");
    Scratch::new().write(file, text).shell(&line)
}

const ENDLESS_LINE: &str = "tr '\\0' a < /dev/zero 2> /dev/null";

#[test]
fn an_endless_line_is_out_of_memory_in_every_language() {
    let icon = "procedure main()\nread()\nend\n";
    for (file, text) in [
        ("p.red", "ChannelReadLine StdIn!*$"),
        ("p.red", "ChannelReadLine Open(\"/dev/zero\", 'Input)$"),
        ("p.red", "In \"/dev/zero\"$"),
        ("p.sl", "(read)"),
        ("p.icn", icon),
        ("p.seq", icon),
        ("p.rw", "top[] -> getclipboard[];"),
        ("p.pl", ":- read(_)."),
    ] {
        let outcome = run_bounded(ENDLESS_LINE, file, text);
        let errors = outcome.stderr.to_lowercase();
        let is_named = ["memory", "space"].iter().any(|word| errors.contains(word));
        assert!(outcome.status == 1 && is_named, "{text}: {outcome:?}");
    }
}

#[test]
fn a_line_longer_than_the_heap_can_be_read_in_pieces() {
    let program = "Total := 0$
        While (Size := StringLength ChannelReadString(StdIn!*, 50000)) > 0 Do Total := Total + Size$
        Print List(Total, ChannelLineNumber StdIn!*)$";
    let outcome = run_bounded("head -c 60000000 /dev/zero", "p.red", program);
    assert_eq!(outcome.clean(), "(60000000 1)\n");
}

#[test]
fn a_long_line_that_fits_is_read_whole() {
    let program = "For I := 1 : 2 Do Print StringLength ChannelReadLine StdIn!*$";
    let outcome = run_bounded("(head -c 1000000 /dev/zero; echo; echo abc)", "p.red", program);
    assert_eq!(outcome.clean(), "1000000\n3\n");
}

#[test]
fn what_grows_outside_the_heap_is_an_error_that_the_program_survives() {
    for grow in [
        "While T Do LBind1('X, 1)",
        "BldMsg(\"%w\", Ring)",
        "Explode Ring",
        "ChannelReadString(Open(\"/dev/zero\", 'Input), 10 ** 12)",
    ] {
        let program = format!(
            "Ring := List 1234567890$ Cdr Ring := Ring$ Procedure Grow(); {grow}$
            For I := 1 : 2 Do Print(PairP ErrorSet('(Grow), NIL, NIL) Or EMsg!*)$
            Print UpbV MkVect 1000000$"
        );
        let output = run_bounded(":", "p.red", &program).clean();
        assert_eq!(output, "\"Out of memory\"\n\"Out of memory\"\n1000000\n", "{grow}");
    }
}

#[test]
fn the_stack_is_bounded_too() {
    let program = "On Comp; Procedure Deep N; If N = 0 Then 0 Else 1 + Deep(N - 1);
        Print Deep 100000; Print Deep 4000000;";
    let outcome = run_bounded(":", "p.red", program);
    assert!(outcome.stdout == "100000\n" && outcome.stderr.contains("Stack over"), "{outcome:?}");
}

/// In each loop the machine code of one turn refers to 400 KB, and all the turns' would not fit.
#[test]
fn machine_code_is_collected_with_its_constants() {
    const PRELUDE: &str = "Off RedefMsg; Items := For I := 1 : 2000 Collect I$
        Procedure Ballast(); List('UpbV, MkQuote MkVect 50000)$
        FaslOut \"part\"$ Macro Procedure Big Form; MkQuote MkVect 50000$
        Procedure Loaded(); Big()$ FaslEnd$";
    for turn in [
        "Car MapCar(Items, `(Lambda (X) (Plus2 (Difference X X) ,(Ballast()))))",
        "Eval `(Prog (N) (SetQ N 0) Again (Cond ((LessP (SetQ N (Add1 N)) 2000) (Go Again)))
                     (Return ,(Ballast())))",
        "<<PutD('F, 'Expr, `(Lambda () ,(Ballast()))); Compile '(F); F()>>",
        "Apply(CompileLambda('F, `(Lambda () ,(Ballast()))), NIL)",
        "<<ReLoad Part; UpbV Loaded()>>",
    ] {
        let program = format!("{PRELUDE} Print For K := 1 : 100 Sum {turn}$");
        assert_eq!(run_bounded(":", "p.red", &program).clean(), "5000000\n", "{turn}");
    }
}

#[test]
fn a_hot_prog_is_compiled_once_however_often_it_is_evaluated() {
    let compilations = |turns: u32| {
        let program = format!(
            "Form := '(Prog (N) (SetQ N 0) Again (Cond ((LessP (SetQ N (Add1 N)) 100000) (Go Again))))$
            {}",
            "Eval Form$".repeat(turns as usize)
        );
        let scratch = Scratch::new();
        scratch.write("p.red", program).shell("RLISP_LOG=compile=debug rlisp p.red").stderr
    };
    let once = compilations(2).lines().count();
    assert!(once > 0);
    assert_eq!(compilations(20).lines().count(), once);
}

#[test]
fn code_that_is_running_outlives_its_definition() {
    let program = "On Comp; Off RedefMsg;
        Procedure Churn(); For I := 1 : 20 Do
            <<Reclaim; Apply(CompileLambda('G, `(Lambda () (List ,I '(Other)))), NIL)>>;
        Procedure Doomed(); <<RemD 'Doomed; Churn(); List('(Still Here), \"text\")>>;
        Procedure Paused X; <<RemD 'Paused; CoroutineYield X; '(Resumed Whole)>>;
        Print Doomed(); C := MakeCoroutine 'Paused; CoroutineResume(C, 1); Churn();
        Print CoroutineResume(C, 2);";
    let output = run_bounded(":", "p.red", program).clean();
    assert_eq!(output, "((STILL HERE) \"text\")\n(RESUMED WHOLE)\n");
}
