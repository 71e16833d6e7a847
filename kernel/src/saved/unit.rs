//! A saved file that has been opened. It is kept in the heap, so it lasts just as long as some
//! function of it has a body that is still to be read.

use std::cell::RefCell;

use crate::control::unwind::Result;
use crate::store::object::{Str, Vector};
use crate::store::thread::Global;
use crate::store::value::Value;

/// The contents of the built-in modules that have been opened.
static BUILT_IN: Global<RefCell<Vec<&'static [u8]>>> = Global::new(RefCell::new(Vec::new()));

#[derive(Clone, Copy)]
pub(super) enum Contents {
    BuiltIn(&'static [u8]),
    Read(Str),
}

impl Contents {
    pub(super) fn bytes(self) -> &'static [u8] {
        match self {
            Contents::BuiltIn(bytes) => bytes,
            Contents::Read(string) => string.bytes(),
        }
    }
}

const NAME: usize = 0;
/// A string, or an index into [`BUILT_IN`].
const CONTENTS: usize = 1;
/// From here on, each id of the file; or until it is first used, the offset of its entry.
const IDS: usize = 2;

#[derive(Clone, Copy)]
pub(super) struct Unit(pub Vector);

impl Unit {
    pub(super) fn new(name: &str, contents: Contents, id_count: usize) -> Result<Unit> {
        let contents = match contents {
            Contents::Read(string) => string.into(),
            Contents::BuiltIn(bytes) => {
                let mut all = BUILT_IN.borrow_mut();
                let known = all.iter().position(|&other| std::ptr::eq(other, bytes));
                Value::from(known.unwrap_or_else(|| {
                    all.push(bytes);
                    all.len() - 1
                }))
            }
        };
        let slots = Vector::filled(IDS + id_count, Value::NIL)?;
        slots.set(NAME, name.into());
        slots.set(CONTENTS, contents);
        Ok(Unit(slots))
    }

    pub(super) fn name(self) -> String {
        let name = self.0.get(NAME).and_then(Value::as_string);
        String::from_utf8_lossy(name.map_or(&[], Str::bytes)).into_owned()
    }

    pub(super) fn contents(self) -> Contents {
        let contents = Value::from(self.0.get(CONTENTS));
        match contents.as_string() {
            Some(string) => Contents::Read(string),
            None => Contents::BuiltIn(BUILT_IN.borrow()[contents.as_index().unwrap_or(0)]),
        }
    }

    pub(super) fn id(self, number: usize) -> Option<Value> {
        self.0.get(number.checked_add(IDS)?)
    }

    pub(super) fn set_id(self, number: usize, id: Value) {
        self.0.set(IDS + number, id);
    }
}
