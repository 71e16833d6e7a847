//! Source files: the ones on disk, read as editors save them, and the ones built into the program.

use std::cell::Cell;
use std::io;

use super::file::{path_of, read_whole};
use crate::control::unwind::Result;

/// File names that start with this are the sources of the built-in library.
const BUILT_IN: &[u8] = b"$rlisp/";

/// The files that are built into the program.
pub trait Resources {
    /// The text of a source file, by its path from the root of the project.
    fn source(&self, path: &str) -> Option<&'static [u8]>;

    fn source_paths(&self) -> Vec<String>;

    /// A compiled module, by its name in lower case.
    fn module(&self, name: &str) -> Option<&'static [u8]>;

    fn module_names(&self) -> Vec<String>;
}

thread_local! {
    static RESOURCES: Cell<Option<&'static dyn Resources>> = const { Cell::new(None) };
}

pub fn set_resources(resources: &'static dyn Resources) {
    RESOURCES.set(Some(resources));
}

pub(crate) fn resources() -> Option<&'static dyn Resources> {
    RESOURCES.get()
}

fn built_in(path: &[u8]) -> Option<&'static [u8]> {
    resources()?.source(std::str::from_utf8(path).ok()?)
}

pub(crate) fn exists(name: &[u8]) -> bool {
    match name.strip_prefix(BUILT_IN) {
        Some(path) => built_in(path).is_some(),
        None => path_of(name).metadata().is_ok_and(|found| !found.is_dir()),
    }
}

/// The text of a program, in which every line ends with a line feed.
pub(crate) fn read(name: &[u8]) -> Result<io::Result<Vec<u8>>> {
    let missing = || io::Error::from_raw_os_error(libc::ENOENT);
    Ok(match name.strip_prefix(BUILT_IN) {
        Some(path) => built_in(path).map(<[u8]>::to_vec).ok_or_else(missing),
        None => read_whole(path_of(name))?.and_then(normalize),
    })
}

fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Vec<u8> {
    let units = bytes.as_chunks().0.iter().map(|&pair| unit(pair));
    let text = char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER));
    text.collect::<String>().into_bytes()
}

/// Undoes what editors and old systems add: byte-order marks, UTF-16, carriage returns, and
/// Ctrl-Z or NUL padding at the end. A first line that starts with `#!` is emptied.
fn normalize(bytes: Vec<u8>) -> io::Result<Vec<u8>> {
    let bytes = match bytes.as_slice() {
        [0xEF, 0xBB, 0xBF, rest @ ..] => rest.to_vec(),
        [0xFF, 0xFE, rest @ ..] => from_utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => from_utf16(rest, u16::from_be_bytes),
        _ => bytes,
    };
    let end = bytes.iter().rposition(|byte| !matches!(byte, 0 | 26)).map_or(0, |last| last + 1);
    let mut bytes = &bytes[..end];
    // Text may hold a stray NUL, but not several near its start.
    if bytes.iter().take(1024).filter(|&&byte| byte == 0).count() > 2 {
        return Err(io::Error::other("It is not a text file"));
    }
    if bytes.starts_with(b"#!") {
        bytes = &bytes[bytes.iter().take_while(|byte| !matches!(byte, b'\n' | b'\r')).count()..];
    }
    let mut text = Vec::with_capacity(bytes.len());
    for (index, &byte) in bytes.iter().enumerate() {
        match byte {
            b'\r' if bytes.get(index + 1) == Some(&b'\n') => {}
            b'\r' => text.push(b'\n'),
            _ => text.push(byte),
        }
    }
    Ok(text)
}
