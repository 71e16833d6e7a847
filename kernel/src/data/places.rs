//! Where forms were written.
//!
//! A reader or a parser gives a form its place, in a table beside the heap, so the form itself
//! stays plain Lisp. The compiler hands a place on to what the form becomes, and a saved file keeps
//! it. An entry lasts as long as its form. Running code never looks here.

use std::cell::RefCell;

use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::store::heap::{self, mark::Marker};
use crate::store::list::list;
use crate::store::names;
use crate::store::object::Str;
use crate::store::thread::Global;
use crate::store::value::Value;

/// A stretch of a source text. Lines and columns count from 1, and columns count bytes.
#[derive(Clone, Copy)]
pub struct Place {
    file: u32,
    pub(crate) line: u32,
    pub(crate) column: u32,
    /// Or 0 if it goes on past the end of the line.
    pub(crate) length: u32,
}

/// A line and a column.
pub type Position = (usize, usize);

struct Places {
    /// An empty name stands for text that was typed.
    files: Vec<Box<[u8]>>,
    by_form: FxHashMap<Value, Place>,
    /// The forms that were added since the last collection.
    recent: Vec<Value>,
}

static PLACES: Global<RefCell<Places>> = Global::new(RefCell::new(Places {
    files: Vec::new(),
    by_form: FxHashMap::with_hasher(FxBuildHasher),
    recent: Vec::new(),
}));

impl Place {
    pub(crate) fn new(file: &[u8], [line, column, length]: [usize; 3]) -> Place {
        let files = &mut PLACES.borrow_mut().files;
        let index = files.iter().rposition(|known| **known == *file).unwrap_or_else(|| {
            files.push(file.into());
            files.len() - 1
        });
        let narrow = |number: usize| u32::try_from(number).unwrap_or(u32::MAX);
        Place {
            file: narrow(index),
            line: narrow(line),
            column: narrow(column),
            length: narrow(length),
        }
    }

    /// The place from `start` up to `end` in the source that is being read, if that wants places.
    /// `SysSourceName!*` is then the name of its file, or T for typed text.
    pub fn in_source(start: Position, end: Position) -> Option<Place> {
        let name = Some(names::SOURCE_NAME.get()).filter(|name| name.is_true())?;
        let length = if end.0 == start.0 { end.1.saturating_sub(start.1) } else { 0 };
        Some(Place::new(name.as_string().map_or(&[], Str::bytes), [start.0, start.1, length]))
    }

    #[inline]
    pub fn of(form: Value) -> Option<Place> {
        PLACES.borrow().by_form.get(&form).copied()
    }

    /// Makes this the place of `form`, unless that is an atom.
    pub fn give_to(self, form: Value) {
        if form.is_pair() {
            heap::pin(form);
            let places = &mut *PLACES.borrow_mut();
            places.by_form.insert(form, self);
            places.recent.push(form);
        }
    }

    /// Empty for typed text.
    pub(crate) fn file(self) -> Vec<u8> {
        PLACES.borrow().files[self.file as usize].to_vec()
    }

    /// `(file line column length)`, with NIL as the file of typed text.
    pub(crate) fn to_value(self) -> Value {
        let file = Some(self.file()).filter(|name| !name.is_empty()).map(|name| Str::new(&name));
        let [line, column, length] =
            [self.line, self.column, self.length].map(|n| (n as usize).into());
        list(&[file.into(), line, column, length])
    }
}

/// Gives `made` the place of `source`, unless it has one of its own. Gives `made`.
#[inline]
pub(crate) fn inherited(source: Value, made: Value) -> Value {
    if let Some(place) = Place::of(source).filter(|_| Place::of(made).is_none()) {
        place.give_to(made);
    }
    made
}

pub(crate) fn are_any() -> bool {
    !PLACES.borrow().by_form.is_empty()
}

/// Forgets the forms that a collection did not reach.
pub(crate) fn reclaim(marker: &Marker) {
    let places = &mut *PLACES.borrow_mut();
    let recent = std::mem::take(&mut places.recent);
    if marker.is_full() {
        places.by_form.retain(|&form, _| marker.is_marked(form));
    } else {
        for form in recent.iter().filter(|&&form| !marker.is_marked(form)) {
            places.by_form.remove(form);
        }
    }
}
