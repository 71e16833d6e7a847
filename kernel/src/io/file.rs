//! Files and processes, as the operating system sees them.

use std::ffi::OsStr;
use std::fs::{self, File, OpenOptions};
use std::io::{self, BufReader, Read, Seek, SeekFrom, Write};
use std::os::fd::{AsRawFd, OwnedFd};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::OpenOptionsExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use libc::{O_APPEND, O_CREAT, O_RDONLY, O_RDWR, O_TRUNC, O_WRONLY};

use super::PIECE;
use super::channel::{Channel, Sink, Source, State};
use super::descriptor::{self, Input, Output, retrying};
use crate::control::interrupt::poll;
use crate::control::unwind::Result;
use crate::store::heap;
use crate::store::object::Str;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Access {
    Input,
    Output,
    Append,
}

pub(crate) fn path_of(name: &[u8]) -> &Path {
    Path::new(OsStr::from_bytes(name))
}

fn source_of(input: impl AsRawFd + 'static) -> Source {
    Source::Stream(Box::new(BufReader::new(Input(input))))
}

fn sink_of(output: impl Into<OwnedFd>) -> Sink {
    Sink::Stream(Output::new(output.into()))
}

pub(crate) fn open(name: &[u8], access: Access) -> io::Result<Channel> {
    let (path, shown) = (path_of(name), String::from_utf8_lossy(name));
    if access != Access::Input {
        let start = if access == Access::Append { O_APPEND } else { O_TRUNC };
        let file = descriptor::open(path, O_WRONLY | O_CREAT | start)?;
        return Ok(State::new(&shown, None, Some(sink_of(file))).open());
    }
    if path.is_dir() {
        return Err(io::Error::from_raw_os_error(libc::EISDIR));
    }
    let mut state = State::new(&shown, Some(source_of(descriptor::open(path, O_RDONLY)?)), None);
    state.echoes = true;
    Ok(state.open())
}

/// The contents of a file. It may be a pipe or a device, which may wait or never end.
pub(crate) fn read_whole(path: &Path) -> Result<io::Result<Vec<u8>>> {
    let mut input = match retrying(|| descriptor::open(path, O_RDONLY))? {
        Ok(file) => Input(file),
        Err(fault) => return Ok(Err(fault)),
    };
    let mut bytes = Vec::new();
    loop {
        match retrying(|| (&mut input).take(PIECE as u64).read_to_end(&mut bytes))? {
            Ok(0) => return Ok(Ok(bytes)),
            Ok(_) => poll()?,
            Err(fault) => return Ok(Err(fault)),
        }
    }
}

/// The same as a Lisp string. A regular file is read straight into it.
pub(crate) fn read_string(path: &Path) -> Result<io::Result<Str>> {
    if let Ok(found) = path.metadata()
        && found.is_file()
        && found.len() > 0
    {
        let fill = |bytes: &mut [u8]| File::open(path)?.read_exact(bytes);
        let (string, outcome) = Str::filled_by(found.len() as usize, fill)?;
        return Ok(outcome.map(|()| string));
    }
    match read_whole(path)? {
        Ok(bytes) => {
            heap::reserve(bytes.len())?;
            Ok(Ok(Str::new(&bytes)))
        }
        Err(fault) => Ok(Err(fault)),
    }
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
    file.try_clone().map(source_of)
}

/// A channel that may both read and write, at one position. Between the two, its user must seek.
pub(crate) fn open_seekable(
    name: &[u8],
    reads: bool,
    writing: Option<Writing>,
) -> io::Result<Channel> {
    let directions = if reads { O_RDWR } else { O_WRONLY };
    let flags = match writing {
        None if reads => O_RDONLY,
        None => return Err(io::Error::from_raw_os_error(libc::EINVAL)),
        Some(Writing::Afresh) => directions | O_CREAT | O_TRUNC,
        Some(Writing::AtEnd) => directions | O_CREAT | O_APPEND,
        Some(Writing::InPlace) => directions,
    };
    let mut file = descriptor::open(path_of(name), flags)?;
    if writing == Some(Writing::AtEnd) && !reads {
        // A device has no end to seek, and needs none.
        _ = file.seek(SeekFrom::End(0));
    }
    let source = reads.then(|| reader_of(&file)).transpose()?;
    let sink = writing.map(|_| file.try_clone().map(sink_of)).transpose()?;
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
    state.is_cut = false;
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
    let (source, sink) = (child.stdout.take().map(source_of), child.stdin.take().map(sink_of));
    let mut state = State::new(&String::from_utf8_lossy(command), source, sink);
    state.child = Some(child);
    Ok(state.open())
}

/// The file that `path` leads to by way of links, whether or not it exists.
fn behind_links(path: &Path) -> io::Result<PathBuf> {
    const MOST_LINKS: usize = 40;
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        let Ok(target) = fs::read_link(&path) else { return Ok(path) };
        path = path.parent().unwrap_or(Path::new("")).join(target);
    }
    Err(io::Error::from_raw_os_error(libc::ELOOP))
}

/// Writes a whole file so that, whatever happens, the name holds the old contents or the new.
pub(crate) fn replace(path: &Path, contents: &[u8], is_command: bool) -> Result<io::Result<()>> {
    // Renaming over a link or a device would replace the link or the device itself.
    if !path.metadata().is_ok_and(|existing| !existing.is_file()) {
        return Ok(behind_links(path).and_then(|path| replace_file(&path, contents, is_command)));
    }
    let mut output = match retrying(|| descriptor::open(path, O_WRONLY))? {
        Ok(device) => Output::new(OwnedFd::from(device)),
        Err(fault) => return Ok(Err(fault)),
    };
    let written = output.write(contents);
    Ok(written.and(retrying(|| output.flush())?).and_then(|()| output.close()))
}

fn replace_file(path: &Path, contents: &[u8], is_command: bool) -> io::Result<()> {
    let draft = path.with_file_name(format!(".rlisp-{}.tmp", std::process::id()));
    let mut options = OpenOptions::new();
    options.write(true).create(true).truncate(true).mode(if is_command { 0o777 } else { 0o666 });
    let written = options.open(&draft).and_then(|mut file| {
        let kept = path.metadata().ok().filter(|_| !is_command);
        kept.map_or(Ok(()), |existing| file.set_permissions(existing.permissions()))?;
        file.write_all(contents)?;
        file.sync_all()?;
        descriptor::close(file.into())?;
        fs::rename(&draft, path)
    });
    written.inspect_err(|_| drop(fs::remove_file(&draft)))
}
