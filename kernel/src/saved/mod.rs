//! The sixth layer, saved files: any Lisp value as bytes, with no addresses in them.
//! `docs/saved-files.md` gives the format, which every later version must go on reading.
//!
//! The body of a compiled function can be a section of its own, which is read only when the
//! function is first called. The sections lie at the end of the file, where loading does not touch
//! them. That is what makes loading a large module quick.

mod read;
mod unit;
mod write;

use std::io::Read;
use std::path::Path;

use crc32fast::hash as checksum;

use crate::control::error::error;
use crate::control::unwind::{Result, Unwind};
use crate::io::source::resources;
use crate::machine::definition::{BodyReader, SavedCode};
use crate::store::object::Str;
use crate::store::value::Value;

use unit::Unit;
pub(crate) use write::{Sharing, save};

const MAGIC: &[u8; 8] = b"\x89RLISP\r\n";
const VERSION: u32 = 2;
/// The magic, the version, the checksum and the length of the rest.
const HEADER_LENGTH: usize = 24;

/// Added to the number of arguments of a function that came from a built-in module.
const BUILT_IN: usize = 64;
const _: () = assert!(BUILT_IN == crate::store::context::MAX_ARGUMENTS + 1);

/// The first byte of each value. These numbers are part of the format.
mod op {
    pub const INTEGER: u8 = 0;
    pub const ID: u8 = 1;
    pub const LIST: u8 = 2;
    pub const STRING: u8 = 3;
    pub const VECTOR: u8 = 4;
    pub const FLOAT: u8 = 5;
    pub const POSITIVE_BIG: u8 = 6;
    pub const NEGATIVE_BIG: u8 = 7;
    pub const RECORD: u8 = 8;
    pub const TABLE: u8 = 9;
    pub const CODE: u8 = 10;
    pub const DEFERRED_CODE: u8 = 11;
    pub const SYSTEM_CODE: u8 = 12;
    pub const GATHERER: u8 = 13;
    pub const EARLIER: u8 = 14;
    pub const UNBOUND: u8 = 15;
    pub const CLOSURE: u8 = 16;
    pub const DISTANT_CODE: u8 = 17;
    pub const PLACED: u8 = 18;
}

fn refuse(name: &str, reason: &str) -> Unwind {
    error(format!("`{name}' {reason}"))
}

/// Checks that the header vouches for the rest of the file.
fn verify(name: &str, bytes: &[u8]) -> Result<()> {
    if bytes.is_empty() || !MAGIC.starts_with(&bytes[..bytes.len().min(MAGIC.len())]) {
        return Err(refuse(name, "is not a file that rlisp saved"));
    }
    let Some((header, rest)) = bytes.split_at_checked(HEADER_LENGTH) else {
        return Err(refuse(name, "is truncated"));
    };
    let number = |field: &[u8]| field.iter().rev().fold(0, |n, &byte| n << 8 | u64::from(byte));
    let (version, sum, length) =
        (number(&header[8..12]), number(&header[12..16]), number(&header[16..]));
    if version > VERSION.into() {
        let reason =
            format!("needs a newer rlisp: its format is {version}, and this one reads {VERSION}");
        Err(refuse(name, &reason))
    } else if (rest.len() as u64) < length {
        Err(refuse(name, "is truncated"))
    } else if version == 0 || rest.len() as u64 > length || u64::from(checksum(rest)) != sum {
        Err(refuse(name, "is damaged"))
    } else {
        Ok(())
    }
}

/// Where the header starts. A file that is also a command has a few lines for the shell in front.
fn header_offset(bytes: &[u8]) -> Option<usize> {
    match bytes.starts_with(b"#!") {
        true => bytes.windows(MAGIC.len()).position(|at| at == MAGIC),
        false => bytes.starts_with(MAGIC).then_some(0),
    }
}

/// The same, from the start of a file. A pipe is not looked at, which would use it up.
pub(crate) fn header_offset_in(path: &Path) -> Option<usize> {
    const LONGEST_SCRIPT: u64 = 8 << 10;
    let (file, mut start) = (path.is_file().then(|| std::fs::File::open(path))?.ok()?, Vec::new());
    file.take(LONGEST_SCRIPT).read_to_end(&mut start).ok()?;
    header_offset(&start)
}

/// Whether this is a saved file, other than a command.
pub fn is_saved_file(path: &Path) -> bool {
    header_offset_in(path) == Some(0)
}

/// The value in the saved file `name`, whose contents are `bytes`.
pub(crate) fn restore(name: &str, bytes: Str) -> Result {
    let start = header_offset(bytes.bytes()).unwrap_or(0);
    verify(name, &bytes.bytes()[start..])?;
    read::open(name, unit::Contents::Read(bytes), start + HEADER_LENGTH)
}

/// The value saved in a built-in module, if there is one of this name.
pub fn load_embedded(name: &str) -> Result<Option<Value>> {
    let bytes = resources().and_then(|resources| resources.module(name));
    bytes.map(|bytes| read::open(name, unit::Contents::BuiltIn(bytes), HEADER_LENGTH)).transpose()
}

pub(crate) const BODY_READER: BodyReader = BodyReader { whole: read_body, machine_code: read_code };

/// Reads the body of a function, which was left in its file until now. `source` is that file, or
/// what [`read_code`] has left.
fn read_body(source: Value, offset: usize) -> Result {
    let Some(unit) = source.as_vector().or(source.first().as_vector()).map(Unit) else {
        return Ok(Value::NIL);
    };
    let _span = tracing::trace_span!(target: "load", "body", file = unit.name(), offset).entered();
    match source.second().as_index().zip(source.rest().rest().as_vector()) {
        Some(left) => read::rest_of_body(unit, offset, left),
        None => read::section(unit, offset),
    }
}

fn read_code(source: Value, offset: usize) -> Result<Option<SavedCode>> {
    source.as_vector().map_or(Ok(None), |unit| read::machine_code(Unit(unit), offset))
}
