//! The report of an error leads to its place, however the program was being run.

use crate::support::Scratch;
use crate::support::terminal::{CTRL_C, Terminal};

const SHOP: &str = "Procedure Total Items;
Begin Scalar Amount := 0;
    For Each Item In Items Do
        Amount := Amount + Get(Item, 'Price);
    Return Amount
End;
Procedure Report Items;
    List('Total, Total Items);
Put('Tea, 'Price, 3)$ Put('Cake, 'Price, \"free\")$
";

const REPORT: &str = "***** Non-numeric argument in arithmetic
      \"free\" is not a number, in 3 + \"free\"
      at shop.red:4:19, in TOTAL
                Amount := Amount + Get(Item, 'Price);
                          ^^^^^^^^^^^^^^^^^^^^^^^^^^
      called at shop.red:8, in REPORT
            List('Total, Total Items);
      called at shop.red:11
        Report '(Tea Cake)$
";

fn errors(program: &str) -> String {
    Scratch::new().write("p.red", program).run(&["p.red"]).stderr
}

#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "{part:?} is not in:\n{text}");
    }
}

#[test]
fn a_report_is_the_same_in_every_tier_and_from_a_module_or_a_command() {
    let module =
        "rlisp -e 'FaslOut \"shop\"$ In \"shop.red\"$ FaslEnd$' >/dev/null; rlisp -e 'Load Shop$'";
    let command = "rlisp -o shop shop.red; ./shop";
    let warm = "For N := 1 : 100000 Do Report '(Tea Tea)$";
    for (switch, work) in [("", ""), ("", warm), ("On Comp$ ", ""), ("On Comp$ ", warm)] {
        let scratch = Scratch::new();
        scratch.write("shop.red", format!("{switch}{SHOP}{work}\nReport '(Tea Cake)$\n"));
        for line in ["rlisp shop.red", "RLISP_TIER=loops rlisp shop.red", module, command] {
            assert_eq!(scratch.shell(line).stderr, REPORT, "{switch}{work} {line}");
        }
    }
}

#[test]
fn machine_code_knows_its_place_in_every_kind_of_failing_call() {
    for fault in ["Car X", "X + 1", "Explode2Error X", "Int2Id X", "Apply(X, NIL)", "Nth(X, 9)"] {
        let program = format!("On Comp$ Procedure F X;\n  List(1,\n    {fault})$\nF \"text\"$");
        let outcome =
            Scratch::new().write("p.red", program).shell("RLISP_TIER=machine rlisp p.red");
        assert_has(&outcome.stderr, &["at p.red:3:5, in F\n", "called at p.red:4\n"]);
    }
}

#[test]
fn calls_are_followed_through_coroutines_and_the_library() {
    let program = "Procedure Inner X; Car X$\nProcedure Outer X; List MapCar(List X, 'Inner)$
        CoroutineResume(MakeCoroutine 'Outer, 5)$";
    let report = errors(program);
    assert_has(&report, &["p.red:1:20, in INNER", "p.red:2, in OUTER", "called at p.red:3\n"]);
    assert!(!report.contains("MAPCAR"), "{report}");
}

#[test]
fn a_wrong_count_shows_the_definition_and_an_unknown_name_a_near_one() {
    let area = "Procedure Area(Width, Height);\n  Width * Heigth$\n";
    let wanted = ["AREA(WIDTH, HEIGHT) takes 2 arguments, and was given 1", "defined at p.red:1"];
    assert_has(&errors(&format!("{area}Area 1$")), &wanted);
    assert_has(&errors(&format!("{area}Area(1, 2)$")), &["did you mean HEIGHT?"]);
    assert_has(&errors(&format!("{area}Aera(1, 2)$")), &["did you mean AREA?"]);
    assert_has(&errors("Sqrt 2$"), &["SQRT is in the module MATHLIB"]);
    assert!(!errors("Xyzzyq 2$").contains("did you mean"));
}

#[test]
fn a_runaway_recursion_is_folded() {
    let program = "Procedure Ping N; 1 + Pong N$\nProcedure Pong N; 1 + Ping N$\nPing 1$";
    let report = Scratch::new().write("p.red", program).run(&["--memory", "64M", "p.red"]).stderr;
    assert_has(
        &report,
        &["Stack overflow", "the last 2 calls are repeated", "called at p.red:3\n"],
    );
    assert!(report.lines().count() < 30, "{report}");
}

/// The session's standard output and standard error together.
fn session(keys: &str) -> String {
    let scratch = Scratch::new();
    scratch.write("shop.red", SHOP).write("keys", keys).shell("rlisp --echo <keys 2>&1").stdout
}

#[test]
fn a_break_shows_each_call_and_its_variables_and_evaluates_in_it() {
    let keys =
        "In \"shop.red\"$ Report '(Tea Cake);\n:where\n:vars\nAmount + 1;\n:up\nItems;\n:up\n:up\n";
    for start in ["", "On Comp$ "] {
        let parts = [
            "> 0    at shop.red:4, in TOTAL\n",
            "  1    at shop.red:8, in REPORT\n",
            "ITEMS = (TEA CAKE)\n      AMOUNT = 3\n      ITEM = CAKE\n",
            "Amount + 1;\n4\n",
            "Items;\n(TEA CAKE)\n",
            "numbered from 0 to 2",
        ];
        assert_has(&session(&format!("{start}{keys}")), &parts);
    }
}

#[test]
fn each_level_of_a_hot_recursion_has_its_own_variables_which_can_be_set() {
    let keys = "Procedure Down N; If N = 1 Then Car Last!* Else If OddP N Then N . Down(N - 1) Else List Down(N - 1)$
        Procedure OddP N; Remainder(N, 2) = 1$ Last!* := '(1)$ For K := 1 : 100000 Do Down 3$
        Last!* := 5$ Down 3;\n:frame 2\nN;\nN := 30$\n:down\nN;\n:up\nN;\n";
    let shown = session(keys);
    let values: Vec<_> =
        shown.split("break> N;\n").skip(1).flat_map(|rest| rest.lines().next()).collect();
    assert_eq!(values, ["3", "2", "30"], "{shown}");
}

#[test]
fn a_variable_that_machine_code_has_dropped_is_said_to_be() {
    let keys = "On Comp$ In \"shop.red\"$ For N := 1 : 100000 Do Report '(Tea)$
        Report '(Cake);\n:vars\nAmount;\n";
    assert_has(
        &session(keys),
        &["AMOUNT is not kept by machine code", "not kept the variable AMOUNT"],
    );
}

#[test]
fn a_slip_in_rlisp_does_not_start_another_break() {
    let shown = session("Car 1;\nNothing;\n1 +;\nQ;\n2 + 2;\n");
    assert_eq!(shown.matches("Break loop").count(), 1, "{shown}");
    assert_has(&shown, &["[2] 2 + 2;\n4\n"]);
}

#[test]
fn stepping_stops_at_each_line_in_every_tier() {
    let keys = "Br Report$ Report '(Tea Tea);\n:step\n:step\n:next\n:next\n:next\n:continue\nC\n";
    for start in ["", "On Comp$ "] {
        let warm = "For N := 1 : 100000 Do Report '(Tea)$";
        let shown = session(&format!("{start}In \"shop.red\"$ {warm} {keys}"));
        let stops: Vec<_> =
            shown.lines().filter_map(|line| line.split("at shop.red:").nth(1)).collect();
        let lines: Vec<_> = stops.iter().flat_map(|stop| stop.split(':').next()).collect();
        assert_eq!(lines, ["8", "2", "3", "4", "5"], "{shown}");
        assert_has(&shown, &["C\n(TOTAL 6)\n"]);
    }
}

#[test]
fn ctrl_c_at_a_terminal_can_continue_or_break() {
    let scratch = Scratch::new();
    scratch.write(
        "p.red",
        "Procedure Spin N;\n<<  Print(11 * 11);\n    While N > 0 Do NIL; 12 * 12 >>$",
    );
    let mut terminal = Terminal::start(&mut scratch.command(&[]));
    terminal.sees("[1] ").press("In \"p.red\"$ Spin 7;\r").sees("121\r\n").press(CTRL_C);
    terminal.sees("p.red:").sees("in SPIN").sees("or abort?").press("c\r").sees("\n").press(CTRL_C);
    terminal.sees("or abort?").press("b\r").sees("Q leaves the break").sees("break> ");
    terminal.press("N * 111;\r").sees("777").sees("break> ").press("N := 0$\r").sees("break> ");
    terminal.press(":continue\r").sees("144").sees("[3] ");
}

#[test]
fn a_profile_names_the_users_procedures_and_can_be_folded() {
    let program = "Procedure Busy(); For N := 1 : 1000 Do Reverse '(A B C)$ Procedure Idle(); NIL$
        Procedure Main(); While Time() < 300 Do Busy()$ Main()$ Print 'Done$";
    let scratch = Scratch::new();
    let outcome = scratch.write("p.red", program).run(&["--folded", "stacks", "p.red"]);
    assert_eq!((outcome.status, &*outcome.stdout), (0, "DONE\n"));
    assert_has(&outcome.stderr, &["self   total  procedure\n", "%  BUSY\n", "%  MAIN\n"]);
    assert!(!outcome.stderr.contains("IDLE") && !outcome.stderr.contains("REVERSE"));
    assert_has(&scratch.read("stacks"), &["MAIN;BUSY "]);
    let at_prompt = "On Profiler$ While Time() < 200 Do List 1$ Off Profiler$ Print 1$";
    assert_eq!(scratch.run(&["-e", at_prompt]).stderr.matches("Profile: ").count(), 1);
}
