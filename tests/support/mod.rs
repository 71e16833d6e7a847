//! What the tests share: running the program, and running a folder of cases.
#![allow(dead_code, reason = "each test program uses a part of this")]

pub mod cases;
pub mod job;
pub mod terminal;

use std::fs;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::time::Duration;

/// Not a measure of speed: it only turns a hang into a failure.
const PATIENCE: Duration = Duration::from_secs(600);

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_rlisp");

pub fn project_path(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// The entries of a directory, in order.
pub fn entries(directory: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> =
        fs::read_dir(directory).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

#[derive(Debug)]
pub struct Outcome {
    pub stdout: String,
    pub stderr: String,
    pub status: i32,
}

impl Outcome {
    /// The output of a run that must have gone without complaint.
    #[track_caller]
    pub fn clean(self) -> String {
        assert!(self.status == 0 && self.stderr.is_empty(), "{self:#?}");
        self.stdout
    }
}

/// A directory to run in, removed afterwards.
pub struct Scratch(pub PathBuf);

impl Scratch {
    pub fn new() -> Scratch {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        let name = format!("test-{}-{}", std::process::id(), COUNT.fetch_add(1, Ordering::Relaxed));
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        fs::create_dir_all(&path).unwrap();
        Scratch(path)
    }

    /// A scratch directory with a copy of the files in `directory`.
    pub fn copy_of(directory: &Path) -> Scratch {
        let scratch = Scratch::new();
        for file in entries(directory).into_iter().filter(|path| path.is_file()) {
            fs::copy(&file, scratch.0.join(file.file_name().unwrap())).unwrap();
        }
        scratch
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> &Scratch {
        fs::write(self.0.join(name), contents).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> String {
        String::from_utf8_lossy(&fs::read(self.0.join(name)).unwrap()).into_owned()
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(PROGRAM);
        command
            .args(arguments)
            .current_dir(&self.0)
            .env("XDG_STATE_HOME", &self.0)
            .env_remove("NO_COLOR");
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Outcome {
        finish(&mut self.command(arguments), b"")
    }

    /// A line for the shell, in which `rlisp` is the program under test.
    pub fn shell_command(&self, line: &str) -> Command {
        let directory = Path::new(PROGRAM).parent().unwrap().display();
        let mut shell = Command::new("sh");
        shell.args(["-c", line]).current_dir(&self.0).env("XDG_STATE_HOME", &self.0);
        shell.env("PATH", format!("{directory}:{}", std::env::var("PATH").unwrap()));
        shell
    }

    pub fn shell(&self, line: &str) -> Outcome {
        finish(&mut self.shell_command(line), b"")
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.0);
    }
}

/// Runs a command with this input. A panic, a signal or a hang fails the test.
pub fn finish(command: &mut Command, input: &[u8]) -> Outcome {
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut stdin, stdout, stderr) =
        (child.stdin.take().unwrap(), child.stdout.take(), child.stderr.take());
    let text = |pipe: &mut dyn Read| {
        let mut bytes = Vec::new();
        pipe.read_to_end(&mut bytes).unwrap();
        String::from_utf8_lossy(&bytes).into_owned()
    };
    let (stdout, stderr) = std::thread::scope(|scope| {
        let (done, waiting) = mpsc::channel::<()>();
        scope.spawn(move || stdin.write_all(input));
        let errors = scope.spawn(move || text(&mut stderr.unwrap()));
        let output = scope.spawn(move || (text(&mut stdout.unwrap()), drop(done)).0);
        if waiting.recv_timeout(PATIENCE) == Err(mpsc::RecvTimeoutError::Timeout) {
            child.kill().unwrap();
        }
        (output.join().unwrap(), errors.join().unwrap())
    });
    let status = child.wait().unwrap();
    assert!(
        status.code().is_some() && !stderr.contains("panicked at"),
        "{command:?}: {status}\n{stderr}"
    );
    Outcome { stdout, stderr, status: status.code().unwrap() }
}

/// Runs an RLISP program.
pub fn run_program(source: &str) -> Outcome {
    Scratch::new().write("test.red", source).run(&["test.red"])
}

/// The screen of a session in which `keys` are typed, after the banner.
pub fn session(keys: &str) -> String {
    let outcome = finish(&mut Scratch::new().command(&["--echo"]), keys.as_bytes());
    assert_eq!(outcome.status, 0, "{outcome:#?}");
    outcome.stdout.split_once('\n').unwrap().1.to_owned()
}

/// Settings for a property test whose inputs are the same in every run.
pub fn seeded(cases: u32) -> proptest::test_runner::Config {
    let seed = std::env::var("RLISP_TEST_SEED").ok().and_then(|seed| seed.parse().ok());
    let rounds = std::env::var("RLISP_TEST_ROUNDS").ok().and_then(|count| count.parse().ok());
    proptest::test_runner::Config {
        cases: cases * rounds.unwrap_or(1),
        rng_seed: proptest::test_runner::RngSeed::Fixed(seed.unwrap_or(1983)),
        failure_persistence: None,
        max_shrink_iters: 400,
        ..Default::default()
    }
}

/// Runs a Lisp program.
pub fn run_lisp(source: &str) -> Outcome {
    Scratch::new().write("test.sl", source).run(&["test.sl"])
}
