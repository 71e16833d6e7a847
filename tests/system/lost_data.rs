//! Whatever goes wrong with one file, the others are written, and the failure is reported.

use std::fs;
use std::io::{Read, Write, pipe};
use std::os::fd::AsRawFd;

use crate::support::job::{Job, wait_until_full};
use crate::support::{Scratch, entries};

/// Programs that leave a line in the buffer of the file `kept`, and then print `COUNT` lines.
const KEEPERS: [(&str, &str); 4] = [
    ("p.red", "ChannelPrin2T(Open(\"kept\", 'Output), 7)$ For I := 1 : COUNT Do Print I$"),
    ("p.icn", ICON_KEEPER),
    ("p.seq", ICON_KEEPER),
    ("p.pl", ":- tell(kept), write(7), nl, tell(user), forall(between(1, COUNT, I), print(I))."),
];
const ICON_KEEPER: &str =
    "procedure main()\nwrite(f := open(\"kept\", \"w\"), 7)\nevery write(1 to COUNT)\nend\n";

/// Each keeper, once with a write that fails only at exit and once with one that fails earlier.
fn keepers() -> impl Iterator<Item = (&'static str, Scratch)> {
    KEEPERS.into_iter().flat_map(|(file, text)| {
        ["1", "100000"].map(|count| {
            let scratch = Scratch::new();
            scratch.write(file, text.replace("COUNT", count));
            (file, scratch)
        })
    })
}

fn make_non_blocking(pipe: &impl AsRawFd) {
    // SAFETY: the descriptor is open.
    assert_eq!(unsafe { libc::fcntl(pipe.as_raw_fd(), libc::F_SETFL, libc::O_NONBLOCK) }, 0);
}

fn names_in(scratch: &Scratch) -> Vec<String> {
    entries(&scratch.0).iter().map(|path| path.file_name().unwrap().display().to_string()).collect()
}

#[cfg(target_os = "linux")]
#[test]
fn files_are_kept_when_standard_output_is_full() {
    for (file, scratch) in keepers() {
        let outcome = scratch.shell(&format!("rlisp {file} > /dev/full"));
        let message = "***** Cannot write standard output: No space left on device\n";
        assert_eq!((outcome.status, &*outcome.stderr), (1, message), "{file}");
        assert_eq!(scratch.read("kept"), "7\n", "{file}");
    }
}

#[test]
fn files_are_kept_when_the_reader_of_standard_output_has_gone() {
    for (file, scratch) in keepers() {
        let mut command = scratch.command(&[file]);
        // The reader ends before the program starts.
        let mut reader = scratch.shell_command(":");
        let mut reader = reader.stdin(std::process::Stdio::piped()).spawn().unwrap();
        command.stdout(reader.stdin.take().unwrap());
        reader.wait().unwrap();
        let (status, errors) = Job::start(command).end();
        assert_eq!((status.code(), &*errors), (Some(141), ""), "{file}");
        assert_eq!(scratch.read("kept"), "7\n", "{file}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn one_file_that_cannot_be_written_does_not_cost_the_others() {
    let scratch = Scratch::new();
    let program = "For Each Name In '(\"before\" \"/dev/full\" \"after\") Do
        ChannelPrin2(Open(Name, 'Output), Name)$ Print 'Shown$";
    let outcome = scratch.run(&["-e", program]);
    assert_eq!((outcome.status, &*outcome.stdout), (1, "SHOWN\n"));
    assert_eq!(outcome.stderr, "***** Cannot write `/dev/full': No space left on device\n");
    assert_eq!(scratch.read("before") + &scratch.read("after"), "beforeafter");
}

#[test]
fn a_non_blocking_standard_output_is_waited_for() {
    let (scratch, (mut reader, writer)) = (Scratch::new(), pipe().unwrap());
    make_non_blocking(&writer);
    let mut command = scratch.command(&["-e", "For I := 1 : 100000 Do Print I$"]);
    command.stdout(writer.try_clone().unwrap());
    let mut job = Job::start(command);
    wait_until_full(&writer);
    drop(writer);
    std::thread::sleep(std::time::Duration::from_millis(50));
    let mut output = String::new();
    reader.read_to_string(&mut output).unwrap();
    assert!(output.lines().eq((1..=100_000).map(|n| n.to_string())));
    assert!(job.end().0.success());
}

#[test]
fn a_non_blocking_standard_input_is_waited_for() {
    let (scratch, (reader, mut writer)) = (Scratch::new(), pipe().unwrap());
    make_non_blocking(&reader);
    let program = "ChannelPrin2T(StdErr!*, \"ready\")$ ChannelPrin2(StdErr!*, Read())$";
    let mut command = scratch.command(&["-e", program]);
    command.stdin(reader);
    let mut job = Job::start(command);
    job.ready();
    writer.write_all(b"late\n").unwrap();
    assert_eq!(job.end().1, "LATE");
}

#[test]
fn a_failed_read_of_standard_input_is_not_its_end() {
    let icon = "procedure main()\nwrite(read() | \"ended\")\nend\n";
    for (file, text) in [
        ("p.red", "Print ChannelReadLine StdIn!*$"),
        ("p.sl", "(print (read))"),
        ("p.icn", icon),
        ("p.seq", icon),
        ("p.rw", "top[] -> outnum[getclipboard[]];"),
        ("p.pl", ":- get0(C), write(C)."),
    ] {
        let outcome = Scratch::new().write(file, text).shell(&format!("rlisp {file} < ."));
        assert_eq!((outcome.status, &*outcome.stdout), (1, ""), "{file}");
        assert!(outcome.stderr.contains("Is a directory"), "{file}: {outcome:?}");
    }
    for language in ["rlisp", "lisp", "icon", "seque", "rewrite", "prolog"] {
        let outcome = Scratch::new().shell(&format!("rlisp --lang {language} < ."));
        let message = "***** Cannot read standard input: Is a directory\n";
        assert_eq!((outcome.status, &*outcome.stderr), (1, message), "{language}");
    }
}

/// Commands that save the file `out.b`.
const SAVES: [&str; 4] = [
    "rlisp -e 'SaveSystem(NIL, \"out.b\", NIL)$'",
    "rlisp -e 'FaslOut \"out\"$ Print 1$ FaslEnd$'",
    "rlisp -o out.b p.red",
    "rlisp --lang prolog -e \"save('out.b').\"",
];

#[test]
fn a_save_through_dangling_links_makes_their_target() {
    for save in SAVES {
        let scratch = Scratch::new();
        scratch.write("p.red", "Print 1$");
        scratch.shell("mkdir far; ln -s far/link out.b; ln -s target far/link").clean();
        scratch.shell(save).clean();
        assert!(scratch.0.join("out.b").is_symlink() && scratch.0.join("far/link").is_symlink());
        assert!(fs::metadata(scratch.0.join("far/target")).unwrap().len() > 0, "{save}");
    }
}

#[test]
fn a_save_that_fails_leaves_the_earlier_file_and_no_other() {
    for save in SAVES {
        let scratch = Scratch::new();
        scratch.write("p.red", "Print 1$").write("out.b", "earlier");
        let outcome = scratch.shell(&format!("ulimit -f 0; {save}"));
        assert!(outcome.status == 1 && outcome.stderr.contains("File too large"), "{outcome:?}");
        assert_eq!(names_in(&scratch), ["out.b", "p.red"], "{save}");
        assert_eq!(scratch.read("out.b"), "earlier", "{save}");
    }
}

#[test]
fn a_save_through_a_circle_of_links_is_refused() {
    let scratch = Scratch::new();
    let outcome = scratch.shell(&format!("ln -s out.b out.b; {}", SAVES[0]));
    assert!(outcome.status == 1 && outcome.stderr.contains("symbolic links"), "{outcome:?}");
    assert!(scratch.0.join("out.b").is_symlink());
}

#[test]
fn a_file_past_the_limit_on_size_is_an_error_and_the_others_are_kept() {
    let scratch = Scratch::new();
    let program = "ChannelPrin2T(Open(\"kept\", 'Output), 7)$ Out \"big\"$ While T Do Print 1$";
    let outcome = scratch.write("p.red", program).shell("ulimit -f 2; rlisp p.red");
    assert_eq!(outcome.status, 1);
    assert!(outcome.stderr.contains("Cannot write `big': File too large"), "{outcome:?}");
    assert_eq!(scratch.read("kept"), "7\n");
}
