//! Programs that ask for too much get an ordinary error, and those that ask for a lot get it.

use std::process::Command;

use crate::support::{PROGRAM, Scratch, finish, run_program, session};

const DEEP: &str = "Procedure Deep N; If N = 0 Then NIL Else N . Deep(N - 1);";
const TRY: &str = "Procedure Try Form; Print(PairP ErrorSet(Form, NIL, NIL) Or EMsg!*);";
const OVERFLOW: &str = "\"Stack overflow: recursion is too deep\"\n";

#[test]
fn runaway_recursion_is_an_error_in_both_evaluators_and_in_coroutines() {
    let tries = "Try '(Deep -1); Try '(Deep 10); Try '(CoroutineResume (MakeCoroutine 'Deep) -1);";
    let output = run_program(&format!("{TRY} {DEEP} {tries} Compile '(Deep); {tries}")).clean();
    assert_eq!(output, format!("{OVERFLOW}T\n{OVERFLOW}").repeat(2));
}

#[test]
fn compiled_recursion_goes_a_million_deep() {
    let program = format!(
        "On Comp; {DEEP} Print Length Deep 1000000;
        Print Length CoroutineResume(MakeCoroutine 'Deep, 1000000);"
    );
    assert_eq!(run_program(&program).clean(), "1000000\n1000000\n");
}

#[test]
fn tail_calls_take_no_stack() {
    let program = "On Comp;
        Procedure Ping(N, A, B, C, D, E, F); If N = 0 Then F Else Apply('Pong, List(N - 1, F));
        Procedure Pong(N, X); Begin Return Case 1 Of 1: Ping(N, 1, 2, 3, 4, 5, X) End End;
        Print Pong(100000000, 'Done);";
    assert_eq!(run_program(program).clean(), "DONE\n");
}

#[test]
fn data_a_million_deep_is_read_compared_copied_printed_and_collected() {
    let nested = format!("{}X{}", "(".repeat(1_000_000), ")".repeat(1_000_000));
    let program = format!(
        "A := '{nested}$ B := Copy A$ Reclaim; Print List(A = B, FlatSize B);
        X := 7$ Print {nested};"
    );
    assert_eq!(run_program(&program).clean(), "(T 2000001)\n7\n");
}

#[test]
fn a_full_heap_is_an_error_that_the_program_survives() {
    let program = format!(
        "{TRY} On Comp;
        Procedure Hoard(); Begin Scalar L; While T Do L := MkVect 20 . L End;
        Try '(Hoard); Try '(MkVect 20000000); Try '(Hoard); Try '(MkVect 1000000);"
    );
    let output =
        Scratch::new().write("test.red", program).run(&["--memory", "64M", "test.red"]).clean();
    let full = "\"Out of memory\"\n";
    assert_eq!(
        output,
        format!("{full}\"A vector of size 20000000 cannot be allocated\"\n{full}T\n")
    );
}

#[test]
fn absurd_requests_are_refused() {
    let program = format!(
        "{TRY} Try '(Expt 2 1000000000000); Try '(LShift 1 1000000000000000);
        Try '(Make!-String 1000000000000000 0); Try '(AllocateRecord 'R 1000000000);"
    );
    assert_eq!(run_program(&program).clean(), "\"Out of memory\"\n".repeat(4));
}

#[test]
fn garbage_ids_and_coroutines_are_reclaimed() {
    let program = "On Comp;
        Procedure Churn N; For I := 1 : N Do CoroutineResume(MakeCoroutine 'CoroutineYield, NewId \"X\");
        Churn 600000; Print(Id2Int GenSym() < 300000);";
    let output =
        Scratch::new().write("test.red", program).run(&["--memory", "64M", "test.red"]).clean();
    assert_eq!(output, "T\n");
}

#[test]
fn unused_prolog_atoms_are_reclaimed() {
    let program = ":- between(1, 1500000, N), atom_concat(a, N, _), fail ; write(done), nl.";
    let output =
        Scratch::new().write("test.pl", program).run(&["--memory", "16M", "test.pl"]).clean();
    assert_eq!(output, "done\n");
}

#[test]
fn the_limits_hold_in_two_gigabytes_of_address_space() {
    let scratch = Scratch::new();
    scratch.write(
        "test.red",
        format!(
            "{TRY} On Comp; {DEEP} Try '(Deep 1000000); Try '(Deep -1);
        Procedure Hoard(); Begin Scalar L; While T Do L := MkVect 20 . L End; Try '(Hoard);"
        ),
    );
    let mut command = Command::new("sh");
    command
        .args(["-c", "ulimit -v 2000000; exec \"$0\" test.red", PROGRAM])
        .current_dir(&scratch.0);
    assert_eq!(finish(&mut command, b"").clean(), format!("T\n{OVERFLOW}\"Out of memory\"\n"));
}

#[test]
fn a_function_with_thousands_of_variables_and_labels_compiles() {
    let count = 3000;
    let variables: Vec<String> = (0..count).map(|n| format!("V{n}")).collect();
    let steps: String = (1..count)
        .map(|n| format!("L{n}: V{n} := V{} + 1; If Null V{n} Then Go L{n};\n", n - 1))
        .collect();
    let program = format!(
        "On Comp; Procedure Wide N; Begin Scalar {}; V0 := 0; {steps}
        Return If N = 0 Then V{} Else 1 + Wide(N - 1) End;
        Print Wide 0; Print CoroutineResume(MakeCoroutine 'Wide, 2000);",
        variables.join(", "),
        count - 1
    );
    assert_eq!(run_program(&program).clean(), "2999\n4999\n");
}

#[test]
fn the_stacks_of_suspended_coroutines_do_not_count_as_recursion() {
    let program = "On Comp; Procedure Dive N; If N = 0 Then CoroutineYield 1 Else 1 + Dive(N - 1);
        Procedure Started N; (Lambda C; <<CoroutineResume(C, N); C>>)(MakeCoroutine 'Dive);
        For I := 1 : 1200 Do Started 20000;
        Print For Each C In (For I := 1 : 5000 Collect Started 2000) Sum CoroutineResume(C, 0);";
    assert_eq!(run_program(program).clean(), "10000000\n");
}

#[test]
fn an_overflow_inside_the_break_of_an_overflow_is_reported_too() {
    let screen = session(&format!("On Comp$ {DEEP} Deep(-1);\n(deep -1)\n"));
    assert_eq!(screen.matches("***** Stack overflow").count(), 2, "{screen}");
}

#[test]
fn a_file_that_reads_itself_is_stopped() {
    assert!(run_program("In \"test.red\"$").stderr.contains("does it read itself?"));
}
