//! A run of the program that a test acts on while it is under way.

use std::io::{BufRead, BufReader, PipeWriter, Read};
use std::os::fd::AsRawFd;
use std::os::unix::process::CommandExt;
use std::process::{Child, ChildStderr, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use super::PATIENCE;

pub struct Job {
    child: Child,
    errors: BufReader<ChildStderr>,
}

/// Undoes what `nohup` or a script's `&` did to the tests, which the program would inherit.
pub fn with_default_signals(command: &mut Command) -> &mut Command {
    // SAFETY: `signal` may be called between fork and exec.
    unsafe {
        command.pre_exec(|| {
            for signal in [libc::SIGINT, libc::SIGHUP, libc::SIGTERM] {
                libc::signal(signal, libc::SIG_DFL);
            }
            Ok(())
        })
    }
}

#[track_caller]
pub fn wait_until(what: &str, mut holds: impl FnMut() -> bool) {
    let deadline = Instant::now() + PATIENCE / 10;
    while !holds() {
        assert!(Instant::now() < deadline, "waited in vain until {what}");
        std::thread::sleep(Duration::from_millis(2));
    }
}

/// Waits until a pipe can take no more, so that its next writer must wait.
pub fn wait_until_full(pipe: &PipeWriter) {
    let mut request = libc::pollfd { fd: pipe.as_raw_fd(), events: libc::POLLOUT, revents: 0 };
    // SAFETY: `poll` is given one valid request.
    wait_until("the pipe was full", || unsafe { libc::poll(&mut request, 1, 0) } == 0);
}

impl Job {
    /// Takes the command, so that the pipes that it was given are the child's alone.
    pub fn start(mut command: Command) -> Job {
        let mut child = with_default_signals(&mut command).stderr(Stdio::piped()).spawn().unwrap();
        Job { errors: BufReader::new(child.stderr.take().unwrap()), child }
    }

    /// Waits for the line `ready` on standard error, and then lets the program get a little
    /// further.
    #[track_caller]
    pub fn ready(&mut self) -> &mut Job {
        let mut line = String::new();
        self.errors.read_line(&mut line).unwrap();
        assert_eq!(line, "ready\n");
        std::thread::sleep(Duration::from_millis(30));
        self
    }

    pub fn signal(&mut self, signal: i32) -> &mut Job {
        // SAFETY: the child has not been waited for, so the number is still its own.
        assert_eq!(unsafe { libc::kill(self.child.id() as i32, signal) }, 0);
        self
    }

    /// Waits for the end, and gives its status and the rest of standard error.
    #[track_caller]
    pub fn end(&mut self) -> (ExitStatus, String) {
        wait_until("the program ended", || self.child.try_wait().unwrap().is_some());
        let mut errors = String::new();
        self.errors.read_to_string(&mut errors).unwrap();
        (self.child.wait().unwrap(), errors)
    }
}

impl Drop for Job {
    fn drop(&mut self) {
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }
}
