//! Files and processes, as the operating system sees them.

use std::ffi::OsStr;
use std::fs::{self, File, OpenOptions};
use std::io::{self, BufReader, BufWriter, Read, Seek, SeekFrom, Write};
use std::os::fd::{AsRawFd, RawFd};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::OpenOptionsExt;
use std::path::Path;
use std::process::{Command, Stdio};

use super::channel::{Channel, Sink, Source, State};
use crate::control::interrupt::interrupt_requested;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Access {
    Input,
    Output,
    Append,
}

pub(crate) fn path_of(name: &[u8]) -> &Path {
    Path::new(OsStr::from_bytes(name))
}

/// Waits until there is something to read, and says whether there is: Ctrl-C ends the wait.
pub(super) fn wait_for_input(descriptor: RawFd) -> bool {
    const WAIT_MILLISECONDS: i32 = 50;
    let mut request = libc::pollfd { fd: descriptor, events: libc::POLLIN, revents: 0 };
    // SAFETY: `poll` is given one valid request.
    while unsafe { libc::poll(&mut request, 1, WAIT_MILLISECONDS) } <= 0 {
        if interrupt_requested() {
            return false;
        }
    }
    true
}

/// A source whose silence Ctrl-C can end, with the error `WouldBlock`.
struct Patient<R>(R);

impl<R: Read + AsRawFd> Read for Patient<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if wait_for_input(self.0.as_raw_fd()) {
            self.0.read(buffer)
        } else {
            Err(io::ErrorKind::WouldBlock.into())
        }
    }
}

pub(crate) fn open(name: &[u8], access: Access) -> io::Result<Channel> {
    let (path, shown) = (path_of(name), String::from_utf8_lossy(name));
    if access != Access::Input {
        let appends = access == Access::Append;
        let mut options = OpenOptions::new();
        let file =
            options.write(true).create(true).append(appends).truncate(!appends).open(path)?;
        return Ok(
            State::new(&shown, None, Some(Sink::Stream(Box::new(BufWriter::new(file))))).open()
        );
    }
    if path.is_dir() {
        return Err(io::Error::from_raw_os_error(libc::EISDIR));
    }
    let source = Source::Stream(Box::new(BufReader::new(Patient(File::open(path)?))));
    let mut state = State::new(&shown, Some(source), None);
    state.echoes = true;
    Ok(state.open())
}

/// Where the output of a channel that can seek goes.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Writing {
    Afresh,
    AtEnd,
    /// Over what an existing file holds.
    InPlace,
}

fn reader_of(file: &File) -> io::Result<Source> {
    Ok(Source::Stream(Box::new(BufReader::new(Patient(file.try_clone()?)))))
}

/// A channel that may both read and write, at one position. Between the two, its user must seek.
pub(crate) fn open_seekable(
    name: &[u8],
    reads: bool,
    writing: Option<Writing>,
) -> io::Result<Channel> {
    let mut file = OpenOptions::new()
        .read(reads)
        .write(writing.is_some())
        .create(writing.is_some_and(|writing| writing != Writing::InPlace))
        .append(writing == Some(Writing::AtEnd))
        .truncate(writing == Some(Writing::Afresh))
        .open(path_of(name))?;
    if writing == Some(Writing::AtEnd) && !reads {
        // A device has no end to seek, and needs none.
        _ = file.seek(SeekFrom::End(0));
    }
    let source = reads.then(|| reader_of(&file)).transpose()?;
    let writer = writing.map(|_| file.try_clone()).transpose()?;
    let sink = writer.map(|writer| Sink::Stream(Box::new(BufWriter::new(writer))));
    let mut state = State::new(&String::from_utf8_lossy(name), source, sink);
    state.file = Some(file);
    Ok(state.open())
}

/// Moves a channel's file and drops what was read ahead. Says whether it could.
pub(crate) fn seek(state: &mut State, target: SeekFrom) -> bool {
    let Some(file) = &mut state.file else { return false };
    let Ok(reader) = reader_of(file).and_then(|reader| file.seek(target).map(|_| reader)) else {
        return false;
    };
    state.source = state.source.take().map(|_| reader);
    true
}

/// A channel that reads `text`.
pub(crate) fn open_text(name: &str, text: Vec<u8>, is_program: bool) -> Channel {
    let mut state = State::new(name, Some(Source::Stream(Box::new(io::Cursor::new(text)))), None);
    (state.echoes, state.is_program) = (is_program, is_program);
    state.open()
}

pub(crate) fn shell(command: &[u8]) -> Command {
    let mut shell = Command::new("sh");
    shell.arg("-c").arg(OsStr::from_bytes(command));
    shell
}

/// A channel that reads a shell command's output, or writes its input.
pub(crate) fn open_pipe(command: &[u8], access: Access) -> io::Result<Channel> {
    let mut child = match access {
        Access::Input => shell(command).stdout(Stdio::piped()).spawn()?,
        _ => shell(command).stdin(Stdio::piped()).spawn()?,
    };
    let source =
        child.stdout.take().map(|pipe| Source::Stream(Box::new(BufReader::new(Patient(pipe)))));
    let sink = child.stdin.take().map(|pipe| Sink::Stream(Box::new(BufWriter::new(pipe))));
    let mut state = State::new(&String::from_utf8_lossy(command), source, sink);
    state.child = Some(child);
    Ok(state.open())
}

/// Writes a whole file so that, whatever happens, the name holds the old contents or the new.
pub(crate) fn replace(path: &Path, contents: &[u8], is_command: bool) -> io::Result<()> {
    // Renaming over a link or a device would replace the link or the device itself.
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let existing = fs::metadata(&path).ok();
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        return fs::write(path, contents);
    }
    let mut draft = path.clone().into_os_string();
    draft.push(format!(".{}.tmp", std::process::id()));
    let mut options = OpenOptions::new();
    options.write(true).create(true).truncate(true).mode(if is_command { 0o777 } else { 0o666 });
    let written = options.open(&draft).and_then(|mut file| {
        let kept = existing.filter(|_| !is_command);
        kept.map_or(Ok(()), |existing| file.set_permissions(existing.permissions()))?;
        file.write_all(contents)?;
        file.sync_all()?;
        fs::rename(&draft, &path)
    });
    written.inspect_err(|_| drop(fs::remove_file(&draft)))
}
