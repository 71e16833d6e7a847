//! The process's standard input, output and error, on which a console is built.

use std::io::{self, Read};
use std::os::fd::{AsFd, RawFd};
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::PIECE;
use super::console::Typed;
use super::descriptor::{self, Input, Output, is_stopped};
use crate::store::bytes::find_byte;
use crate::store::heap;

static OUTPUT: Mutex<Output<RawFd>> = Mutex::new(Output::new(libc::STDOUT_FILENO));

/// These streams are the process's, and can be used while no Lisp system runs.
fn locked<T>(stream: &Mutex<T>) -> MutexGuard<'_, T> {
    stream.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Writes at once, unless Ctrl-C ends the wait. What is left then goes with the next write.
pub fn write_standard_output(bytes: &[u8]) -> io::Result<()> {
    let mut output = locked(&OUTPUT);
    let outcome = output.write(bytes).and_then(|()| output.flush());
    outcome.or_else(|fault| if is_stopped(&fault) { Ok(()) } else { Err(fault) })
}

pub(super) fn is_output_stalled() -> bool {
    locked(&OUTPUT).is_stalled()
}

pub(super) fn flush_output() -> io::Result<()> {
    locked(&OUTPUT).flush()
}

/// Closing a copy of the descriptor tells of the same failures as closing the descriptor would.
pub(super) fn finish_output() -> io::Result<()> {
    locked(&OUTPUT).flush_finally()?;
    io::stdout().as_fd().try_clone_to_owned().map_or(Ok(()), descriptor::close)
}

pub(super) fn write_error(bytes: &[u8]) {
    let mut error = Output::new(libc::STDERR_FILENO);
    // There is nowhere left to report a failure of this.
    let _ = error.write(bytes).and_then(|()| error.flush());
}

struct InputBuffer {
    bytes: Vec<u8>,
    start: usize,
    /// Whether a long line may be given in pieces. It may not where each line gets a prompt.
    gives_pieces: bool,
    /// Why the latest read gave [`Typed::End`], if that was not the end.
    fault: Option<io::Error>,
}

static INPUT: Mutex<InputBuffer> =
    Mutex::new(InputBuffer { bytes: Vec::new(), start: 0, gives_pieces: false, fault: None });

pub(super) fn allow_pieces(are_allowed: bool) {
    locked(&INPUT).gives_pieces = are_allowed;
}

pub(super) fn has_line() -> bool {
    let input = locked(&INPUT);
    find_byte(b'\n', &input.bytes[input.start..]).is_some()
}

pub(super) fn take_input_fault() -> Option<io::Error> {
    locked(&INPUT).fault.take()
}

impl InputBuffer {
    fn take(&mut self, length: usize) -> Typed {
        self.start += length;
        Typed::Line(self.bytes[self.start - length..self.start].to_vec())
    }

    /// Adds to the bytes, and gives how many there are more.
    fn refill(&mut self) -> io::Result<usize> {
        self.bytes.drain(..std::mem::take(&mut self.start));
        let kept = self.bytes.len();
        if kept >= PIECE && kept > heap::outside::largest_buffer() {
            return Err(io::Error::other("Out of memory"));
        }
        self.bytes.resize(kept + PIECE, 0);
        let count = Input(libc::STDIN_FILENO).read(&mut self.bytes[kept..]);
        self.bytes.truncate(kept + count.as_ref().unwrap_or(&0));
        count
    }
}

/// The next line of the process's standard input. Ctrl-C ends the wait.
pub fn read_standard_input() -> Typed {
    let input = &mut *locked(&INPUT);
    let mut searched = 0;
    loop {
        let unread = &input.bytes[input.start..];
        if let Some(end) = find_byte(b'\n', &unread[searched..]) {
            return input.take(searched + end + 1);
        }
        searched = unread.len();
        if searched >= PIECE && input.gives_pieces {
            return input.take(searched);
        }
        match input.refill() {
            Ok(0) if searched == 0 => return Typed::End,
            Ok(0) => return input.take(searched),
            Ok(_) => {}
            Err(fault) if is_stopped(&fault) => return Typed::Interrupted,
            Err(fault) => {
                input.fault = Some(fault);
                return Typed::End;
            }
        }
    }
}
