//! A check of the whole heap, for when the collector is being tested.

use super::space::Space;
use crate::store::symbol::{self, Symbol};
use crate::store::value::Value;

/// Just after a collection, every live object and every id must refer only to live objects, by
/// their right tags. A store that missed the write barrier, or a root that was not scanned, breaks
/// that.
pub(super) fn check(space: &Space) {
    let object_at = |address| super::mark::object_at(space, address);
    let check = |value: Value| {
        let is_sound = match value.as_symbol() {
            Some(id) => Symbol::at(id.index()).is_some() || id.index() < symbol::FIXED_IDS,
            None => !value.is_pointer() || object_at(value.address()) == Some(value),
        };
        assert!(is_sound, "the heap holds the stray word {:#x}", value.bits());
    };
    for object in space.marked().map(object_at) {
        let object = object.expect("a mark is on the start of an object");
        match object.as_object() {
            Some(object) => object.slots().for_each(check),
            None => [object.first(), object.rest()].into_iter().for_each(check),
        }
    }
    for id in symbol::all() {
        [id.get(), id.definition(), id.properties()].into_iter().for_each(check);
    }
}
