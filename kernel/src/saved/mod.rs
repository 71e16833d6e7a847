//! Saved files: any Lisp value as bytes, with no addresses in them. `docs/saved-files.md` gives
//! the format, which every later version must go on reading.
//!
//! The body of a compiled function can be a section of its own, which is read only when the
//! function is first called. That is what makes loading a large module quick.

mod read;
mod write;

use std::cell::{Cell, RefCell};

use crate::context::Global;
use crate::control::unwind::{Result, Unwind};
use crate::error::error;
use crate::heap::mark::Marker;
use crate::io::source::resources;
use crate::symbol::Symbol;
use crate::value::Value;

pub(crate) use write::{Sharing, save};

const MAGIC: &[u8; 8] = b"\x89RLISP\r\n";
const VERSION: u32 = 1;
/// The magic, the version, the checksum and the length of the rest.
const HEADER_LENGTH: usize = 24;

/// Added to the number of arguments of a function that came from a built-in module.
const BUILT_IN: usize = 64;
const _: () = assert!(BUILT_IN == crate::context::MAX_ARGUMENTS + 1);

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
}

/// A saved file that has been opened.
struct Unit {
    name: String,
    bytes: &'static [u8],
    ids: Vec<SavedId>,
    is_system: bool,
}

struct SavedId {
    name: &'static [u8],
    is_interned: bool,
    /// Whether it is more than the name of a local variable.
    is_prominent: bool,
    /// Filled in at first use.
    id: Cell<Option<Symbol>>,
}

static UNITS: Global<RefCell<Vec<&'static Unit>>> = Global(RefCell::new(Vec::new()));

pub(crate) fn mark_roots(marker: &mut Marker) {
    if marker.is_full() {
        let ids = UNITS.borrow();
        let ids = ids.iter().flat_map(|unit| &unit.ids).filter_map(|saved| saved.id.get());
        ids.for_each(|id| marker.mark(id.value()));
    }
}

/// CRC-32, as in zip files.
fn checksum(bytes: &[u8]) -> u32 {
    const TABLES: [[u32; 256]; 8] = {
        let mut tables = [[0; 256]; 8];
        let mut byte = 0;
        while byte < 256 {
            let (mut crc, mut bit) = (byte as u32, 0);
            while bit < 64 {
                crc = (crc >> 1) ^ ((crc & 1) * 0xEDB8_8320);
                bit += 1;
                tables[(bit - 1) / 8][byte] = crc;
            }
            byte += 1;
        }
        tables
    };
    let (words, rest) = bytes.as_chunks::<8>();
    let crc = words.iter().fold(!0u32, |crc, word| {
        let word = (u64::from_le_bytes(*word) ^ u64::from(crc)).to_le_bytes();
        (0..8).fold(0, |sum, index| sum ^ TABLES[7 - index][usize::from(word[index])])
    });
    !rest.iter().fold(crc, |crc, &byte| (crc >> 8) ^ TABLES[0][usize::from(crc as u8 ^ byte)])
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

/// Whether the file starts as a saved file does. A pipe is not looked at, which would use it up.
pub fn is_saved_file(path: &std::path::Path) -> bool {
    let mut start = [0; MAGIC.len()];
    let read = |mut file| std::io::Read::read_exact(&mut file, &mut start);
    path.is_file() && std::fs::File::open(path).and_then(read).is_ok() && start == *MAGIC
}

/// The value in the saved file `name`, whose contents are `bytes`.
pub(crate) fn restore(name: &str, bytes: Vec<u8>) -> Result {
    // A file that is also a command starts with a few lines for the shell.
    let header =
        bytes.starts_with(b"#!").then(|| bytes.windows(MAGIC.len()).position(|at| at == MAGIC));
    let start = header.flatten().unwrap_or(0);
    verify(name, &bytes[start..])?;
    read::open(name, &bytes.leak()[start + HEADER_LENGTH..], false)
}

/// The value saved in a built-in module, if there is one of this name.
pub fn load_embedded(name: &str) -> Result<Option<Value>> {
    let bytes = resources().and_then(|resources| resources.module(name)?.get(HEADER_LENGTH..));
    bytes.map(|bytes| read::open(name, bytes, true)).transpose()
}

pub(crate) fn read_body(unit: usize, offset: usize) -> Result {
    read::section(unit, offset)
}
