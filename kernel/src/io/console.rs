//! Standard input and output. What stands behind them is the embedding program's choice.

use std::cell::{Cell, RefCell};
use std::io::{self, IsTerminal, Write};

use super::find_byte;
use crate::context::Global;
use crate::control::interrupt::interrupt_requested;

pub enum Typed {
    /// One line, with its newline if it has one.
    Line(Vec<u8>),
    Interrupted,
    End,
}

pub trait Console {
    /// Whether [`Console::read_line`] shows its prompt.
    fn prompts(&self) -> bool;

    fn read_line(&mut self, prompt: &[u8]) -> Typed;

    fn write(&mut self, bytes: &[u8]) -> io::Result<()>;

    /// Called once, as the process ends.
    fn finish(&mut self) -> io::Result<()> {
        Ok(())
    }
}

const BUFFER_SIZE: usize = 64 << 10;
/// The status that a shell reports for a process whose reader has gone away.
const BROKEN_PIPE_STATUS: i32 = 141;

static CONSOLE: Global<RefCell<Option<Box<dyn Console>>>> = Global(RefCell::new(None));
static OUTPUT: Global<RefCell<Vec<u8>>> = Global(RefCell::new(Vec::new()));
static FLUSH_EACH_LINE: Global<Cell<bool>> = Global(Cell::new(false));

pub(super) fn install(console: Box<dyn Console>) {
    CONSOLE.replace(Some(console));
    FLUSH_EACH_LINE.set(io::stdout().is_terminal());
}

pub(super) fn prompts() -> bool {
    CONSOLE.borrow().as_ref().is_some_and(|console| console.prompts())
}

pub(super) fn read_line(prompt: &[u8]) -> Typed {
    if prompts() || !INPUT.borrow().has_line() {
        flush();
    }
    // The console is taken out, because it may call Lisp to complete a name.
    let Some(mut console) = CONSOLE.take() else { return Typed::End };
    let typed = console.read_line(prompt);
    CONSOLE.replace(Some(console));
    typed
}

#[inline(always)]
pub(super) fn write(bytes: &[u8]) {
    let mut output = OUTPUT.borrow_mut();
    match bytes {
        [byte] => output.push(*byte),
        _ => output.extend_from_slice(bytes),
    }
    let is_due = output.len() >= BUFFER_SIZE || FLUSH_EACH_LINE.get() && bytes.contains(&b'\n');
    drop(output);
    if is_due {
        flush();
    }
}

/// Writes out what is buffered. With nowhere to write, there is no use in going on.
pub(crate) fn flush() {
    let mut output = OUTPUT.borrow_mut();
    if output.is_empty() {
        return;
    }
    let outcome = CONSOLE.borrow_mut().as_mut().map_or(Ok(()), |console| console.write(&output));
    output.clear();
    drop(output);
    match outcome {
        Ok(()) => {}
        Err(fault) if fault.kind() == io::ErrorKind::BrokenPipe => super::exit(BROKEN_PIPE_STATUS),
        Err(fault) => {
            super::fail(&format!("Cannot write standard output: {}", super::describe(&fault)))
        }
    }
}

/// Whether colour may be used on a stream: never off a terminal, nor against `NO_COLOR`.
pub fn takes_colour(stream: &impl IsTerminal) -> bool {
    let is_set = |name| std::env::var_os(name).filter(|value| !value.is_empty());
    stream.is_terminal()
        && is_set("NO_COLOR").is_none()
        && is_set("TERM").is_some_and(|t| t != "dumb")
}

/// Starts or ends the colour of errors. It goes round the console, so that no record holds it.
pub(crate) fn set_error_colour(on_standard_error: bool, is_on: bool) {
    let sequence: &[u8] = if is_on { b"\x1b[31m" } else { b"\x1b[0m" };
    if on_standard_error && takes_colour(&io::stderr()) {
        write_error(sequence);
    } else if !on_standard_error && takes_colour(&io::stdout()) {
        flush();
        let _ = io::stdout().write_all(sequence).and_then(|()| io::stdout().flush());
    }
}

pub(super) fn write_error(bytes: &[u8]) {
    flush();
    // There is nowhere left to report a failure of this.
    let _ = io::stderr().write_all(bytes);
}

pub(super) fn finish(mut status: i32) -> ! {
    flush();
    if let Some(Err(fault)) = CONSOLE.take().map(|mut console| console.finish()) {
        write_error(format!("***** {fault}\n").as_bytes());
        status = 1;
    }
    std::process::exit(status)
}

struct InputBuffer {
    bytes: Vec<u8>,
    start: usize,
}

static INPUT: Global<RefCell<InputBuffer>> =
    Global(RefCell::new(InputBuffer { bytes: Vec::new(), start: 0 }));

impl InputBuffer {
    fn has_line(&self) -> bool {
        find_byte(b'\n', &self.bytes[self.start..]).is_some()
    }

    fn take(&mut self, length: usize) -> Typed {
        self.start += length;
        Typed::Line(self.bytes[self.start - length..self.start].to_vec())
    }
}

/// The next line of the process's standard input. Ctrl-C ends the wait.
pub fn read_standard_input() -> Typed {
    let input = &mut *INPUT.borrow_mut();
    let mut searched = 0;
    loop {
        let unread = &input.bytes[input.start..];
        if let Some(end) = find_byte(b'\n', &unread[searched..]) {
            return input.take(searched + end + 1);
        }
        searched = unread.len();
        input.bytes.drain(..std::mem::take(&mut input.start));
        if !super::file::wait_for_input(libc::STDIN_FILENO) {
            return Typed::Interrupted;
        }
        input.bytes.resize(searched + BUFFER_SIZE, 0);
        let room = &mut input.bytes[searched..];
        // SAFETY: `read` writes at most `room.len()` bytes into `room`.
        let count = unsafe { libc::read(libc::STDIN_FILENO, room.as_mut_ptr().cast(), room.len()) };
        input.bytes.truncate(searched + count.max(0) as usize);
        if count <= 0 {
            return if searched == 0 { Typed::End } else { input.take(searched) };
        }
        if interrupt_requested() {
            return Typed::Interrupted;
        }
    }
}
