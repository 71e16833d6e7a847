//! Sessions at a terminal.

use crate::support::Scratch;
use crate::support::terminal::{CTRL_C, CTRL_D, LEFT, Terminal, UP};

#[test]
fn a_line_can_be_edited_and_recalled() {
    let scratch = Scratch::new();
    let mut terminal = Terminal::start(&mut scratch.command(&[]));
    terminal.sees("[1] ").press(&format!("111 * 3;{LEFT}{LEFT}2\r")).sees("2553\r\n");
    terminal.sees("[2] ").press(&format!("{UP}{LEFT}0\r")).sees("25530\r\n");
    terminal.sees("[3] ").press(CTRL_D);
    assert_eq!(terminal.status(), Some(0));
}

#[test]
fn ctrl_c_stops_any_loop_and_keeps_the_definitions() {
    let scratch = Scratch::new();
    let mut terminal = Terminal::start(&mut scratch.command(&[]));
    terminal
        .sees("[1] ")
        .press("On Comp$ Procedure Spin(); While T Do NIL$ Procedure Circle(); Circle()$ ");
    // The child says when it has begun to ignore Ctrl-C, which would otherwise end the pipe.
    terminal
        .press("ChannelReadLine(Silent := Pipe!-Open(\"trap '' INT; echo; sleep 99\", 'Input))$ ");
    terminal.press("C := List 1$ Cdr C := C$ <<D := List 1; Cdr D := D>>$\r").sees("[8] ");
    let loops = [
        "Spin()",
        "Circle()",
        "While T Do Catch(NIL, ErrorSet('(Spin), NIL, NIL))",
        "CoroutineResume(MakeCoroutine '(Lambda (X) (Spin)), NIL)",
        "Length C",
        "C = D",
        "C[10 ** 17]",
        "<<SetProp('Odd, C); While T Do Get('Odd, 'B)>>",
        "ChannelReadLine Silent",
        "3 ** (10 ** 9)",
    ];
    for (number, command) in (9..).zip(loops) {
        terminal.press(&format!("<<Print(11 * 11); {command}>>;\r")).sees("121\r\n");
        terminal.press(CTRL_C).sees("*** Interrupted").sees("or abort?").press("a\r");
        terminal.sees(&format!("[{number}] "));
    }
    terminal
        .press("Half a command")
        .sees("command")
        .press(CTRL_C)
        .sees("*** Interrupted")
        .sees("[18] ");
    terminal.press("Car GetD 'Spin;\r").sees("EXPR\r\n");
}

#[test]
fn ctrl_c_ends_a_program_that_waits_for_input() {
    let scratch = Scratch::new();
    let mut terminal = Terminal::start(&mut scratch.command(&["-e", "Print 121$ Read()$"]));
    terminal.sees("121\r\n").press(CTRL_C).sees("*** Interrupted");
    assert_eq!(terminal.status(), Some(130));
}

#[test]
fn history_is_kept_between_runs() {
    let scratch = Scratch::new();
    let mut first = Terminal::start(&mut scratch.command(&[]));
    first.sees("[1] ").press("123 * 1001;\r").sees("[2] ").press(CTRL_D).status();
    Terminal::start(&mut scratch.command(&[]))
        .sees("[1] ")
        .press(&format!("{UP}\r"))
        .sees("123123\r\n");
}

#[test]
fn tab_completes_names_and_file_names() {
    let scratch = Scratch::new();
    scratch.write("greetings.red", "Procedure Salutation!-Of X; List('Hello, X)$");
    let mut terminal = Terminal::start(&mut scratch.command(&[]));
    terminal.sees("[1] ").press("In \"gree\t\"$\r").sees("[2] ");
    terminal.press("saluta\t 1;\r").sees("salutation!-of").sees("(HELLO 1)\r\n");
}

#[test]
fn a_pasted_procedure_is_read_whole() {
    let scratch = Scratch::new();
    let mut terminal = Terminal::start(&mut scratch.command(&[]));
    let procedure = "Procedure Sign N;\r\tIf N < 0 Then 'Below\r\tElse 'Above;\rSign(-1);";
    terminal
        .sees("[1] ")
        .press(&format!("\x1b[200~{procedure}\x1b[201~\r"))
        .sees("SIGN\r\n")
        .sees("BELOW\r\n");
    // Some terminals do not mark a paste.
    terminal.sees("[3] ").press("List(1,\r  2,\r  3);\r").sees("(1 2 3)\r\n");
}

#[test]
fn prompts_errors_and_brackets_are_coloured_unless_that_is_refused() {
    let scratch = Scratch::new();
    let mut terminal = Terminal::start(&mut scratch.command(&[]));
    terminal.sees("\x1b[1;34m[1] \x1b[0m").press("Car(1)").sees("\x1b[1;34m(\x1b[0m1)");
    terminal.press(";\r").sees("\x1b[31m***** An attempt");

    let mut plain = Terminal::start(scratch.command(&[]).env("NO_COLOR", "1"));
    let screen = plain.until("[1] ") + &plain.press("Car(1);\r").until("break> ");
    assert!(
        screen.contains("*****") && !screen.contains("\x1b[31m") && !screen.contains("\x1b[1;34m"),
        "{screen:?}"
    );
}
