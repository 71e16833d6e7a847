//! A signal ends any wait, and a signal that ends the process lets it write its files first.

use std::io::{Read, Write, pipe};
use std::os::unix::process::ExitStatusExt;
use std::process::Stdio;

use libc::{SIGHUP, SIGINT, SIGTERM};

use crate::support::Scratch;
use crate::support::job::{Job, wait_until, wait_until_full};
use crate::support::terminal::Terminal;

const KEEP: &str = "ChannelPrin2T(Open(\"kept\", 'Output), \"precious\")$";
const READY: &str = "ChannelPrin2T(StdErr!*, \"ready\")$";

/// Checks that the job ended as `signal` should end it, with its file whole.
#[track_caller]
fn assert_ended_by(signal: i32, job: &mut Job, scratch: &Scratch, what: &str) {
    let (status, errors) = job.signal(signal).end();
    let is_right =
        if signal == SIGINT { status.code() == Some(130) } else { status.signal() == Some(signal) };
    assert!(is_right, "{what}, signal {signal}: {status}\n{errors}");
    assert_eq!(scratch.read("kept"), "precious\n", "{what}, signal {signal}");
}

#[test]
fn an_ending_signal_writes_out_files_and_standard_output_in_every_language() {
    let icon = "procedure main()\nwrite(f := open(\"kept\", \"w\"), \"precious\")
        write(&errout, \"ready\"); writes(\"shown\"); close(open(\"begun\", \"w\")); repeat 1\nend\n";
    let rlisp =
        format!("{KEEP} {READY} Prin2 \"shown\"$ Open(\"begun\", 'Output)$ While T Do NIL$");
    let prolog = ":- tell(kept), write(precious), nl, write(user_error, ready), nl(user_error),
        tell(user), write(shown), tell(begun), repeat, fail.";
    for (file, text) in [("p.red", &*rlisp), ("p.icn", icon), ("p.seq", icon), ("p.pl", prolog)] {
        for signal in [SIGTERM, SIGHUP] {
            let scratch = Scratch::new();
            let mut command = scratch.write(file, text).command(&[file]);
            command.stdout(std::fs::File::create(scratch.0.join("output")).unwrap());
            let mut job = Job::start(command);
            wait_until("it began", || scratch.0.join("begun").exists());
            assert_ended_by(signal, job.ready(), &scratch, file);
            assert_eq!(scratch.read("output"), "shown", "{file}");
        }
    }
}

#[test]
fn a_signal_ends_every_kind_of_wait() {
    for wait in [
        "Open(\"fifo\", 'Input)",
        "Open(\"fifo\", 'Output)",
        "OpenSeekable(\"fifo\", T, NIL)",
        "In \"fifo\"",
        "SaveSystem(NIL, \"fifo\", NIL)",
        "Read()",
        "Sleep 1000000",
    ] {
        for signal in [SIGINT, SIGTERM] {
            let scratch = Scratch::new();
            scratch.shell("mkfifo fifo").clean();
            let mut command = scratch.command(&["-e", &format!("{KEEP} {READY} {wait}$")]);
            command.stdin(Stdio::piped());
            assert_ended_by(signal, Job::start(command).ready(), &scratch, wait);
        }
    }
}

#[test]
fn a_signal_ends_a_write_that_nobody_reads() {
    for signal in [SIGINT, SIGTERM] {
        let (scratch, (_reader, writer)) = (Scratch::new(), pipe().unwrap());
        // One write is more than the pipe holds, so a full pipe shows that the program is in it.
        let program = format!("{KEEP} While T Do Prin2 MkString(1000000, Char A)$");
        let mut command = scratch.command(&["-e", &program]);
        command.stdout(writer.try_clone().unwrap());
        let mut job = Job::start(command);
        wait_until_full(&writer);
        assert_ended_by(signal, &mut job, &scratch, "a blocked write");
    }
}

#[test]
fn a_write_that_was_interrupted_loses_nothing_if_the_program_goes_on() {
    let program = format!(
        "Procedure Note(); {READY} InterruptHandler!* := 'Note$ For I := 1 : 100000 Do Print I$"
    );
    let (scratch, (mut reader, writer)) = (Scratch::new(), pipe().unwrap());
    let mut command = scratch.command(&["-e", &program]);
    command.stdout(writer.try_clone().unwrap());
    let mut job = Job::start(command);
    wait_until_full(&writer);
    drop(writer);
    job.signal(SIGINT).ready();
    let mut output = String::new();
    reader.read_to_string(&mut output).unwrap();
    assert!(output.lines().eq((1..=100_000).map(|n| n.to_string())));
    assert!(job.end().0.success());
}

#[test]
fn a_signal_that_was_ignored_at_the_start_stays_ignored() {
    let (scratch, (reader, mut writer)) = (Scratch::new(), pipe().unwrap());
    scratch.write("p.red", format!("{READY} Print Read()$"));
    let mut command = scratch.shell_command("trap '' INT HUP; exec rlisp p.red > output");
    command.stdin(reader);
    let mut job = Job::start(command);
    job.ready().signal(SIGINT).signal(SIGHUP);
    std::thread::sleep(std::time::Duration::from_millis(100));
    writer.write_all(b"survived\n").unwrap();
    let (status, errors) = job.end();
    assert!(status.success(), "{status}\n{errors}");
    assert_eq!(scratch.read("output"), "SURVIVED\n");
}

#[test]
fn an_ending_signal_ends_a_session_that_waits_at_its_prompt() {
    let scratch = Scratch::new();
    let mut terminal = Terminal::start(&mut scratch.command(&[]));
    terminal.sees("[1] ").press(&format!("{KEEP} System \"echo $PPID > pid\"$\r")).sees("[3] ");
    scratch.shell("kill -HUP $(cat pid)").clean();
    assert_eq!(terminal.status(), None);
    assert_eq!(scratch.read("kept"), "precious\n");
}
