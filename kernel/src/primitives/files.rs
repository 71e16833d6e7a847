//! Files by name, channels that can seek, and a small service that languages need of the host.
//! A primitive that the operating system may refuse gives NIL when it does.

use std::fs;
use std::io::{BufRead, Seek, SeekFrom};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::MetadataExt;
use std::time::{Duration, Instant};

use super::{expr1, expr2, expr3};
use crate::control::error::{error, type_error};
use crate::control::interrupt::poll;
use crate::control::unwind::Result;
use crate::io::channel::{self, Channel, Source};
use crate::io::describe;
use crate::io::descriptor::retrying;
use crate::io::file::{self, Writing, path_of};
use crate::store::object::Str;
use crate::store::symbol::Symbol;
use crate::store::value::Value;

fn open_seekable(name: Value, reads: Value, writing: Value) -> Result {
    let writing = match writing.as_symbol().map(Symbol::name) {
        Some(b"NIL") => None,
        Some(b"OUTPUT") => Some(Writing::Afresh),
        Some(b"APPEND") => Some(Writing::AtEnd),
        Some(b"UPDATE") => Some(Writing::InPlace),
        _ => return Err(error(format!("Unknown access type `{writing}'"))),
    };
    let name = name.string_for("OPENSEEKABLE")?;
    // What this program has written to the file through another channel can then be read.
    channel::flush_all()?;
    let opened = retrying(|| file::open_seekable(name.bytes(), reads.is_true(), writing))?;
    Ok(opened.map_or_else(|fault| describe(&fault).as_str().into(), Channel::value))
}

/// The offset of the next byte that the program will read or write.
fn position(channel: Value) -> Result {
    let channel = Channel::named_by(channel)?;
    channel.flush()?;
    let in_line = channel.look_along_line(<[u8]>::len)?;
    let offset = channel.with(|state| {
        let file = state.file.as_mut()?;
        // A file that cannot seek, such as a terminal, must not be made to wait for input.
        file.stream_position().ok()?;
        let buffered = match &mut state.source {
            Some(Source::Stream(stream)) => stream.fill_buf().ok()?.len(),
            _ => 0,
        };
        usize::try_from(file.stream_position().ok()?).ok()?.checked_sub(buffered + in_line)
    })?;
    Ok(offset.into())
}

fn seek(channel: Value, offset: Value, origin: Value) -> Result {
    let (channel, offset) = (Channel::named_by(channel)?, offset.fixnum_for("CHANNELSEEK")?);
    let target = match (origin.as_symbol().map(Symbol::name), u64::try_from(offset)) {
        (Some(b"START"), Ok(offset)) => SeekFrom::Start(offset),
        (Some(b"START"), Err(_)) => return Ok(Value::NIL),
        (Some(b"END"), _) => SeekFrom::End(offset),
        _ => return Err(type_error(origin, "CHANNELSEEK", "START or END")),
    };
    channel.flush()?;
    let moved = channel.with(|state| file::seek(state, target))?;
    if moved {
        channel.advance(channel.look_along_line(<[u8]>::len)?)?;
    }
    Ok(moved.into())
}

/// The names in a directory, with `.` and `..` first.
fn directory_names(name: Value) -> Result {
    let Ok(entries) = fs::read_dir(path_of(name.string_for("DIRECTORYNAMES")?.bytes())) else {
        return Ok(Value::NIL);
    };
    let names = entries.flatten().map(|entry| Str::new(entry.file_name().as_bytes()).into());
    Ok([".", ".."].into_iter().map(Value::from).chain(names).collect())
}

/// A file's owner, group, mode and size, and when it was written, read and changed, in seconds.
fn file_status(name: Value) -> Result {
    let figures = fs::metadata(path_of(name.string_for("FILESTATUS")?.bytes())).map(|file| {
        let (owner, group, mode) = (file.uid().into(), file.gid().into(), file.mode().into());
        [owner, group, mode, file.size() as i64, file.mtime(), file.atime(), file.ctime()]
    });
    Ok(figures.into_iter().flatten().map(Value::integer).collect())
}

fn sleep(milliseconds: Value) -> Result {
    const POLLING: Duration = Duration::from_millis(20);
    let (started, length) = (Instant::now(), milliseconds.index_for("SLEEP")?);
    channel::flush_all()?;
    while let Some(left) = Duration::from_millis(length as u64).checked_sub(started.elapsed()) {
        std::thread::sleep(left.min(POLLING));
        poll()?;
    }
    Ok(Value::NIL)
}

pub(super) fn initialize() {
    expr3("OPENSEEKABLE", open_seekable);
    expr1("CHANNELPOSITION", position);
    expr3("CHANNELSEEK", seek);
    expr1("DIRECTORYNAMES", directory_names);
    expr1("REMOVEFILE", |name| {
        let path = path_of(name.string_for("REMOVEFILE")?.bytes());
        Ok(fs::remove_file(path).or_else(|_| fs::remove_dir(path)).is_ok().into())
    });
    expr2("RENAMEFILE", |old, new| {
        let (old, new) = (old.string_for("RENAMEFILE")?, new.string_for("RENAMEFILE")?);
        Ok(fs::rename(path_of(old.bytes()), path_of(new.bytes())).is_ok().into())
    });
    expr1("SYSFILESTATUS", file_status);
    expr1("SLEEP", sleep);
}
