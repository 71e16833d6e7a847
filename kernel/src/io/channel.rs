//! Channels: numbered streams of bytes.
//!
//! Input is buffered a line at a time, so a scanner can look along the line without causing a
//! prompt, and whatever reads next resumes just after the last token. For a reader of bytes, a long
//! line is buffered a piece at a time. Output keeps its column.
//! The table is never borrowed while Lisp code runs or anything is allocated.

use std::borrow::Cow;
use std::cell::RefCell;
use std::io::{self, BufRead, Read};
use std::marker::PhantomData;
use std::process::Child;

use super::console::{self, Typed};
use super::descriptor::{self, Output, is_stopped, retrying};
use super::{PIECE, describe, standard};
use crate::control::error::error;
use crate::control::hooks::apply;
use crate::control::interrupt::{self, poll};
use crate::control::stack;
use crate::control::unwind::{Result, Unwind};
use crate::data::places::Position;
use crate::store::bytes::find_byte;
use crate::store::heap::mark::Marker;
use crate::store::names;
use crate::store::object::Str;
use crate::store::symbol::Symbol;
use crate::store::thread::{self, Unchecked};
use crate::store::value::Value;

/// What ReadChar gives at the end of input: Ctrl-Z, whose id is the value of `!$EOF!$`.
pub(crate) const END_OF_FILE: u8 = 26;
const LINE_LENGTH: usize = 80;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Channel(usize, PhantomData<*const ()>);

pub(crate) enum Source {
    Console,
    Stream(Box<dyn BufRead>),
    /// A Lisp function from the channel to its next character.
    Function(Value),
}

pub(crate) enum Sink {
    Console,
    StandardError,
    Stream(Output),
    Text(Vec<u8>),
    /// A Lisp function of the channel and a character.
    Function(Value),
}

#[derive(Default)]
pub(crate) struct State {
    pub name: String,
    pub source: Option<Source>,
    pub sink: Option<Sink>,
    /// Whether ECHO applies: it copies only what is read from files.
    pub echoes: bool,
    /// Whether it reads a source file, and not a program's data.
    pub is_program: bool,
    pub closer: Option<Value>,
    pub child: Option<Child>,
    /// The file behind the source and the sink, if the channel can seek.
    pub file: Option<std::fs::File>,
    line: Vec<u8>,
    /// Whether `line` is only a piece, and the line goes on.
    pub is_cut: bool,
    /// Whether the next piece belongs to a line that has been counted.
    is_in_line: bool,
    position: usize,
    /// How much of the line has been read once, and so must not be echoed again.
    seen: usize,
    pub lines_read: usize,
    /// Where on the line the last thing consumed began.
    pub last_start: usize,
    pub column: usize,
    pub page_line: usize,
    pub line_length: usize,
}

#[allow(unsafe_code, reason = "too hot for a check of the thread")]
// SAFETY: `exit` and whatever gives out a `Channel` check the thread, and one cannot be sent.
static CHANNELS: Unchecked<RefCell<Vec<Option<State>>>> =
    unsafe { Unchecked::new(RefCell::new(Vec::new())) };

impl State {
    pub(crate) fn new(name: &str, source: Option<Source>, sink: Option<Sink>) -> State {
        let line_length = if matches!(sink, Some(Sink::Text(_))) { 0 } else { LINE_LENGTH };
        State { name: name.to_owned(), source, sink, line_length, ..State::default() }
    }

    pub(crate) fn open(self) -> Channel {
        let mut channels = CHANNELS.borrow_mut();
        let number = channels.iter().position(Option::is_none).unwrap_or_else(|| {
            channels.push(None);
            channels.len() - 1
        });
        channels[number] = Some(self);
        Channel::numbered(number)
    }

    #[inline(always)]
    fn note_written(&mut self, mut bytes: &[u8]) {
        const FEW: usize = 4;
        let line_end = |bytes: &[u8]| match bytes.len() {
            ..=FEW => bytes.iter().position(|&byte| byte == b'\n'),
            _ => find_byte(b'\n', bytes),
        };
        while let Some(end) = line_end(bytes) {
            (self.column, self.page_line, bytes) = (0, self.page_line + 1, &bytes[end + 1..]);
        }
        self.column += bytes.len();
    }

    fn write_fault(&self, fault: &io::Error) -> String {
        format!("Cannot write `{}': {}", self.name, describe(fault))
    }

    fn flush(&mut self) -> io::Result<()> {
        match &mut self.sink {
            Some(Sink::Stream(stream)) => stream.flush(),
            _ => Ok(()),
        }
    }

    /// Gives the exit status of the process at the other end of a pipe.
    fn close(mut self) -> std::result::Result<Option<i32>, String> {
        (self.source, self.file) = (None, None);
        let closed = match self.sink.take() {
            Some(Sink::Stream(stream)) => stream.close().map_err(|fault| self.write_fault(&fault)),
            _ => Ok(()),
        };
        let status = self.child.and_then(|mut child| descriptor::wait(&mut child).ok()?.code());
        closed.map(|()| status)
    }
}

pub(super) fn initialize() {
    State::new("standard input", Some(Source::Console), None).open();
    State::new("standard output", None, Some(Sink::Console)).open();
    State::new("standard error", None, Some(Sink::StandardError)).open();
}

pub(crate) fn mark_roots(marker: &mut Marker) {
    for state in CHANNELS.borrow().iter().flatten() {
        if let Some(Source::Function(function)) = state.source {
            marker.mark(function);
        }
        if let Some(Sink::Function(function)) = state.sink {
            marker.mark(function);
        }
        marker.mark(state.closer.into());
    }
}

/// Closes every channel, and gives the messages of those whose output could not be written.
pub(super) fn close_all() -> Vec<String> {
    let Ok(channels) = CHANNELS.try_borrow_mut().map(|mut all| std::mem::take(&mut *all)) else {
        return vec!["The open files could not be written".to_owned()];
    };
    // A command may take for ever to end, so the files go first.
    let (pipes, files): (Vec<_>, Vec<_>) =
        channels.into_iter().flatten().partition(|state| state.child.is_some());
    files.into_iter().chain(pipes).filter_map(|state| state.close().err()).collect()
}

/// Writes out every channel's buffer, before another process gets to run.
pub(crate) fn flush_all() -> Result<()> {
    let count = CHANNELS.borrow().len();
    let mut outputs = (0..count).filter(|&number| is_open(number.into(), false));
    outputs.try_for_each(|number| Channel::numbered(number).flush())
}

/// Whether `value` is a channel that is open for input, or for output.
pub(crate) fn is_open(value: Value, for_input: bool) -> bool {
    let channels = CHANNELS.borrow();
    let state = value.as_index().and_then(|number| channels.get(number)?.as_ref());
    state.is_some_and(|state| if for_input { state.source.is_some() } else { state.sink.is_some() })
}

impl Channel {
    pub(crate) const STANDARD_INPUT: Channel = Channel::numbered(0);
    pub(crate) const STANDARD_OUTPUT: Channel = Channel::numbered(1);
    pub(crate) const STANDARD_ERROR: Channel = Channel::numbered(2);

    const fn numbered(number: usize) -> Channel {
        Channel(number, PhantomData)
    }

    pub fn of(value: Value) -> Result<Channel> {
        thread::check();
        Channel::named_by(value)
    }

    #[inline(always)]
    pub(crate) fn named_by(value: Value) -> Result<Channel> {
        let is_open = |&number: &usize| matches!(CHANNELS.borrow().get(number), Some(Some(_)));
        value.as_index().filter(is_open).map(Channel::numbered).ok_or_else(|| not_open(value))
    }

    /// The channel that is the value of `variable`. If that is no channel, a standard one takes
    /// its place before the error, which could not be reported otherwise.
    pub(crate) fn selected(variable: Symbol) -> Result<Channel> {
        let value = variable.current();
        let is_input = variable == names::IN;
        if is_open(value, is_input) {
            return Channel::named_by(value);
        }
        let standard = if is_input { Channel::STANDARD_INPUT } else { Channel::STANDARD_OUTPUT };
        variable.set(standard.value());
        Err(not_open(value))
    }

    /// The selected input channel.
    pub fn input() -> Result<Channel> {
        thread::check();
        Channel::selected(names::IN)
    }

    pub(crate) fn value(self) -> Value {
        self.0.into()
    }

    /// Runs `action`, which must not allocate in the Lisp heap, on the channel's state.
    #[inline(always)]
    pub(crate) fn with<T>(self, action: impl FnOnce(&mut State) -> T) -> Result<T> {
        let outcome = CHANNELS.borrow_mut().get_mut(self.0).and_then(Option::as_mut).map(action);
        outcome.ok_or_else(|| not_open(self.value()))
    }

    /// Closes the channel, and gives the exit status if it was a pipe.
    pub(crate) fn close(self) -> Result<Option<i32>> {
        if self.0 <= Channel::STANDARD_ERROR.0 {
            return Err(error("A standard channel cannot be closed"));
        }
        if let Some(closer) = self.with(|state| state.closer.take())? {
            apply(closer, &[self.value()])?;
        }
        if self.with(|state| state.child.is_some())? {
            console::flush_wholly()?;
        }
        // If this fails, closing fails again and says so.
        let _ = self.try_flush()?;
        let state = CHANNELS.borrow_mut()[self.0].take();
        let closed = state.map_or(Ok(None), State::close);
        let status = closed.map_err(error)?;
        poll().map(|()| status)
    }

    fn try_flush(self) -> Result<io::Result<()>> {
        retrying(|| CHANNELS.borrow_mut()[self.0].as_mut().map_or(Ok(()), State::flush))
    }

    pub(crate) fn flush(self) -> Result<()> {
        if self == Channel::STANDARD_OUTPUT {
            return console::flush_wholly();
        }
        let Err(fault) = self.try_flush()? else { return Ok(()) };
        Err(error(self.with(|state| state.write_fault(&fault))?))
    }

    /// Bytes of a Lisp string, in a form that is safe to write. A channel that calls Lisp gets a
    /// copy, since that Lisp might change the string.
    #[inline(always)]
    pub(crate) fn steady(self, bytes: &[u8]) -> Result<Cow<'_, [u8]>> {
        let calls_lisp = self.with(|state| matches!(state.sink, Some(Sink::Function(_))))?;
        Ok(if calls_lisp { Cow::Owned(bytes.to_vec()) } else { Cow::Borrowed(bytes) })
    }

    #[inline(always)]
    pub(crate) fn write(self, bytes: &[u8]) -> Result<()> {
        let is_console = self.with(|state| {
            state.note_written(bytes);
            matches!(state.sink, Some(Sink::Console))
        })?;
        if !is_console {
            return self.write_elsewhere(bytes);
        }
        console::write(bytes);
        Ok(())
    }

    fn write_elsewhere(self, bytes: &[u8]) -> Result<()> {
        let written = self.with(|state| {
            match &mut state.sink {
                None => return Err("Channel open for read only".to_owned()),
                Some(Sink::Function(function)) => return Ok(Deferred::Call(*function)),
                Some(Sink::Console) => return Ok(Deferred::Console),
                Some(Sink::StandardError) => return Ok(Deferred::StandardError),
                Some(Sink::Text(text)) => text.extend_from_slice(bytes),
                Some(Sink::Stream(stream)) => {
                    stream.write(bytes).map_err(|fault| state.write_fault(&fault))?
                }
            }
            Ok(Deferred::Nothing)
        })?;
        match written.map_err(error)? {
            Deferred::Nothing => {}
            Deferred::Console => console::write(bytes),
            Deferred::StandardError => console::write_error(bytes),
            Deferred::Call(function) => {
                for &byte in bytes {
                    apply(function, &[self.value(), byte.into()])?;
                }
            }
        }
        Ok(())
    }

    pub(crate) fn fresh_line(self) -> Result<()> {
        if self.with(|state| state.column)? > 0 { self.write(b"\n") } else { Ok(()) }
    }

    /// Shows `look` the unread part of the line, reading a line first if there is none. It is
    /// empty only at the end of input. `look` must not allocate in the Lisp heap.
    #[inline]
    pub fn look<T>(self, look: impl FnOnce(&[u8]) -> T) -> Result<T> {
        if self.with(|state| state.position == state.line.len() || state.is_cut)? {
            self.fill(true)?;
        }
        self.look_along_line(look)
    }

    /// Like [`Channel::look`], but a long line may be shown only in part.
    #[inline]
    pub(crate) fn look_at_piece<T>(self, look: impl FnOnce(&[u8]) -> T) -> Result<T> {
        if self.with(|state| state.position == state.line.len())? {
            self.fill(false)?;
        }
        self.look_along_line(look)
    }

    /// Like [`Channel::look`], but never reads another line.
    pub fn look_along_line<T>(self, look: impl FnOnce(&[u8]) -> T) -> Result<T> {
        self.with(|state| look(&state.line[state.position..]))
    }

    /// Consumes `count` of the bytes that [`Channel::look`] showed.
    #[inline]
    pub fn advance(self, count: usize) -> Result<()> {
        let echo = self.with(|state| {
            if count > 0 {
                state.last_start = state.position;
            }
            state.position = state.line.len().min(state.position + count);
            let fresh = state.seen..state.position;
            state.seen = state.seen.max(state.position);
            let is_echoed = state.echoes && names::ECHO.current().is_true() && !fresh.is_empty();
            is_echoed.then(|| state.line[fresh].to_vec())
        })?;
        echo.map_or(Ok(()), |bytes| Channel::selected(names::OUT)?.write(&bytes))
    }

    pub fn read_byte(self) -> Result<Option<u8>> {
        let byte = self.look_at_piece(|line| line.first().copied())?;
        self.advance(1)?;
        Ok(byte)
    }

    pub(crate) fn unread(self, byte: u8) -> Result<()> {
        self.with(|state| match state.position.checked_sub(1) {
            Some(previous) => (state.line[previous], state.position) = (byte, previous),
            None => {
                state.line.insert(0, byte);
                state.seen += 1;
            }
        })
    }

    /// The number of the line being read, from 1.
    pub fn line_number(self) -> Result<usize> {
        self.with(|state| state.lines_read)
    }

    /// Where the last thing consumed began, and where the next will.
    pub fn positions(self) -> Result<(Position, Position)> {
        self.with(|s| ((s.lines_read, s.last_start + 1), (s.lines_read, s.position + 1)))
    }

    /// Reads until there is something unread or the input ends, and perhaps on to the line's end.
    #[inline(never)]
    fn fill(self, wants_whole_line: bool) -> Result<()> {
        loop {
            poll()?;
            self.read_piece()?;
            let wants_more = |state: &mut State| wants_whole_line || state.line.is_empty();
            if !self.with(|state| state.is_cut && wants_more(state))? {
                return Ok(());
            }
        }
    }

    fn read_piece(self) -> Result<()> {
        let (mut before, mut was_stopped) = (0, false);
        let deferred = self.with(|state| {
            if state.position == state.line.len() {
                (state.position, state.seen) = (0, 0);
                state.line.clear();
                state.line.shrink_to(2 * PIECE);
            }
            before = state.line.len();
            match &mut state.source {
                None => Err("Channel open for write only".to_owned()),
                Some(Source::Console) => Ok(Deferred::Console),
                Some(Source::Function(function)) => Ok(Deferred::Call(*function)),
                Some(Source::Stream(stream)) => {
                    match stream.take(PIECE as u64).read_until(b'\n', &mut state.line) {
                        Err(fault) if !is_stopped(&fault) => {
                            return Err(read_fault(&state.name, &fault));
                        }
                        outcome => was_stopped = outcome.is_err(),
                    }
                    Ok(Deferred::Nothing)
                }
            }
        })?;
        let piece = match deferred.map_err(error)? {
            Deferred::Console => Some(read_console()?),
            Deferred::Call(function) => Some(self.read_by_function(function)?),
            _ => None,
        };
        self.with(|state| {
            // Lisp code has run meanwhile, and may have used the channel.
            if let Some(piece) = piece {
                before = state.line.len();
                if before == 0 { state.line = piece } else { state.line.extend(piece) }
            }
            let length = state.line.len() - before;
            state.lines_read += usize::from(length > 0 && !state.is_in_line);
            let is_unfinished = !state.line[before..].ends_with(b"\n");
            state.is_cut = is_unfinished && (was_stopped || length >= PIECE);
            state.is_in_line = state.is_cut && (state.is_in_line || length > 0);
        })
    }

    fn read_by_function(self, function: Value) -> Result<Vec<u8>> {
        let mut line = Vec::new();
        while line.last() != Some(&b'\n') && line.len() < PIECE {
            match apply(function, &[self.value()])?.byte_for("ChannelReadChar")? {
                END_OF_FILE => break,
                byte => line.push(byte),
            }
        }
        Ok(line)
    }
}

fn read_fault(name: &str, fault: &io::Error) -> String {
    format!("Cannot read `{name}': {}", describe(fault))
}

/// The part of a transfer that must wait until the table is no longer borrowed.
enum Deferred {
    Nothing,
    Console,
    StandardError,
    Call(Value),
}

fn read_console() -> Result<Vec<u8>> {
    if console::prompts() {
        Channel::STANDARD_OUTPUT.fresh_line()?;
    }
    // Completion calls Lisp, which might change the string.
    let prompt = names::PROMPT_STRING.current().as_string().filter(|_| console::prompts());
    let prompt = prompt.map_or(&[][..], Str::bytes).to_vec();
    let read = || Ok(console::read_line(&prompt));
    loop {
        match if console::prompts() { stack::with_room(read)? } else { read()? } {
            Typed::Line(line) => return Ok(line),
            Typed::End => break,
            Typed::Interrupted => interrupt::request_interrupt(),
        }
        poll()?;
    }
    poll()?;
    let Some(fault) = standard::take_input_fault() else { return Ok(Vec::new()) };
    let message = format!("Cannot read standard input: {}", describe(&fault));
    // A session would only ask again.
    if console::prompts() { super::fail(&message) } else { Err(error(message)) }
}

#[cold]
fn not_open(value: Value) -> Unwind {
    error(format!("Channel `{value}' is not open"))
}
