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
    terminal.press("C := List 1$ Cdr C := C$ D := List 1$ Cdr D := D$\r").sees("[8] ");
    let loops = [
        "Spin()",
        "Circle()",
        "While T Do Catch(NIL, ErrorSet('(Spin), NIL, NIL))",
        "CoroutineResume(MakeCoroutine '(Lambda (X) (Spin)), NIL)",
        "Length C",
        "C = D",
    ];
    for (number, command) in (9..).zip(loops) {
        terminal.press(&format!("<<Print(11 * 11); {command}>>;\r")).sees("121\r\n");
        terminal.press(CTRL_C).sees("*** Interrupted").sees(&format!("[{number}] "));
    }
    terminal
        .press("Half a command")
        .sees("command")
        .press(CTRL_C)
        .sees("*** Interrupted")
        .sees("[14] ");
    terminal.press("Car GetD 'Spin;\r").sees("EXPR\r\n");
}

#[test]
fn ctrl_c_ends_a_program_that_waits_for_input() {
    let scratch = Scratch::new();
    let mut terminal = Terminal::start(&mut scratch.command(&["-e", "Print 121$ Read()$"]));
    terminal.sees("121\r\n").press(CTRL_C).sees("*** Interrupted");
    assert_eq!(terminal.status(), Some(130));
}
