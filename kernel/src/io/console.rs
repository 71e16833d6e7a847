//! Standard input and output. What stands behind them is the embedding program's choice.

use std::cell::RefCell;
use std::io::{self, IsTerminal};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::descriptor::retrying;
use super::standard;
use crate::control::unwind::Result;
use crate::store::thread::{Global, Unchecked};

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

static CONSOLE: Global<RefCell<Option<Box<dyn Console>>>> = Global::new(RefCell::new(None));
#[allow(unsafe_code, reason = "too hot for a check of the thread")]
// SAFETY: only a channel, which cannot be sent, and `exit`, which checks the thread, get here.
static OUTPUT: Unchecked<RefCell<Vec<u8>>> = unsafe { Unchecked::new(RefCell::new(Vec::new())) };
static FLUSH_EACH_LINE: AtomicBool = AtomicBool::new(false);

pub(super) fn install(console: Box<dyn Console>) {
    standard::allow_pieces(!console.prompts());
    CONSOLE.replace(Some(console));
    FLUSH_EACH_LINE.store(io::stdout().is_terminal(), Relaxed);
}

pub(super) fn prompts() -> bool {
    CONSOLE.borrow().as_ref().is_some_and(|console| console.prompts())
}

pub(super) fn read_line(prompt: &[u8]) -> Typed {
    if prompts() || !standard::has_line() {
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
    let is_due =
        output.len() >= BUFFER_SIZE || FLUSH_EACH_LINE.load(Relaxed) && bytes.contains(&b'\n');
    drop(output);
    if is_due {
        flush();
    }
}

/// Hands what is buffered to the console.
fn pass_on() -> io::Result<()> {
    let mut output = OUTPUT.borrow_mut();
    if output.is_empty() {
        return Ok(());
    }
    let outcome = CONSOLE.borrow_mut().as_mut().map_or(Ok(()), |console| console.write(&output));
    output.clear();
    output.shrink_to(2 * BUFFER_SIZE);
    outcome
}

/// Writes out what is buffered, unless Ctrl-C ends the wait. A failure ends the process.
fn flush() {
    pass_on().unwrap_or_else(|fault| super::end(0, Some(fault)));
}

/// Like [`flush`], but goes on waiting if the program does after Ctrl-C.
pub(super) fn flush_wholly() -> Result<()> {
    flush();
    retrying(standard::flush_output)?.or_else(|fault| super::end(0, Some(fault)))
}

/// Writes out what is buffered for the last time.
pub(super) fn finish_output() -> io::Result<()> {
    // Writing more would wait again for a reader that the user has given up on.
    if !standard::is_output_stalled() {
        pass_on()?;
    }
    standard::finish_output()?;
    pass_on().and_then(|()| standard::finish_output())
}

pub(super) fn finish() -> io::Result<()> {
    CONSOLE.take().map_or(Ok(()), |mut console| console.finish())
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
        let _ = standard::write_standard_output(sequence);
    }
}

/// Standard output goes first, so that the two keep their order where they meet.
pub(super) fn write_error(bytes: &[u8]) {
    if !standard::is_output_stalled() {
        flush();
    }
    standard::write_error(bytes);
}
