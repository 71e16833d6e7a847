//! Coroutines: functions that run on a stack of their own, and can yield and be resumed.
//!
//! A coroutine's fluid bindings are in force only while it runs. A throw that it does not catch
//! ends it and goes on in its resumer. One that nothing refers to is dropped where it stands, and
//! its Unwind-Protect forms do not run.

use std::cell::{Cell, RefCell};
use std::ops::Range;

use corosensei::{CoroutineResult, Yielder};

use super::hooks;
use super::stack::{self, Region, SLACK, Strand};
use super::unwind::{self, Result};
use crate::control::error::{self, error};
use crate::store::binding;
use crate::store::heap::{self, mark::Marker, memory::Mapping};
use crate::store::names;
use crate::store::object::{Kind, Object};
use crate::store::thread::Unchecked;
use crate::store::value::Value;

/// First stacks are slices of large mappings, because a process may have only so many mappings.
const SLICE: usize = 2 * SLACK;
const SLICES_PER_MAPPING: usize = 256;
/// About how much of its slice a coroutine touches.
const TYPICAL_BYTES: usize = 8 << 10;

/// The slots of the Lisp object. The place is an index into the table, or NIL once it has ended.
const FUNCTION: usize = 0;
const PLACE: usize = 1;
/// The pair at the end of its own catch tags, whose Cdr is those of its resumer.
const CATCHERS: usize = 2;

type Fibre = corosensei::Coroutine<Value, Value, Value, Region>;

struct Entry {
    object: Object,
    slice: Range<usize>,
    /// Absent while the coroutine runs or waits for another.
    suspended: Option<(Fibre, Box<Strand>)>,
    is_recent: bool,
}

#[derive(Default)]
struct Table {
    entries: Vec<Option<Entry>>,
    vacant: Vec<usize>,
    /// The entries that were made or have run since the last collection.
    recent: Vec<usize>,
    spare_slices: Vec<Range<usize>>,
}

// SAFETY: only primitives and the collector get here.
static TABLE: Unchecked<RefCell<Table>> = unsafe {
    Unchecked::new(RefCell::new(Table {
        entries: Vec::new(),
        vacant: Vec::new(),
        recent: Vec::new(),
        spare_slices: Vec::new(),
    }))
};
/// How the running coroutine yields; null in the main program.
// SAFETY: as for `TABLE`.
static YIELDER: Unchecked<Cell<*const Yielder<Value, Value>>> =
    unsafe { Unchecked::new(Cell::new(std::ptr::null())) };

impl Table {
    fn take_slice(&mut self) -> Option<Range<usize>> {
        if self.spare_slices.is_empty() {
            let start = Mapping::new(SLICE * SLICES_PER_MAPPING)?.keep();
            let starts = (0..SLICES_PER_MAPPING).map(|index| start + index * SLICE);
            self.spare_slices.extend(starts.map(|start| start..start + SLICE));
        }
        self.spare_slices.pop()
    }

    fn insert(&mut self, entry: Entry) -> usize {
        let place = self.vacant.pop().unwrap_or_else(|| {
            self.entries.push(None);
            self.entries.len() - 1
        });
        self.entries[place] = Some(entry);
        place
    }

    fn remove(&mut self, place: usize) {
        let Some(entry) = self.entries[place].take() else { return };
        if let Some((mut fibre, _)) = entry.suspended {
            // SAFETY: nothing outside the stack points into it. Skipping the destructors of its
            // frames can only leak.
            unsafe { fibre.force_reset() };
        }
        self.spare_slices.push(entry.slice);
        self.vacant.push(place);
    }
}

fn place_of(object: Object) -> Option<usize> {
    object.slot(PLACE)?.as_index()
}

/// A coroutine that will apply `function` to the value it is first resumed with.
pub(crate) fn make(function: Value) -> Value {
    let object = Object::opaque(Kind::Coroutine, 3, Value::T);
    object.set_slot(CATCHERS, Value::UNBOUND.cons(Value::NIL));
    object.set_slot(FUNCTION, function);
    object.value()
}

pub(crate) fn has_ended(object: Object) -> bool {
    object.slot(PLACE) == Some(Value::NIL)
}

/// Gives the coroutine a stack. One that is never resumed needs none.
fn start(object: Object) -> Result<usize> {
    heap::charge(TYPICAL_BYTES);
    let take = || TABLE.borrow_mut().take_slice();
    let slice = take().or_else(|| {
        heap::collect_everything();
        take()
    });
    let slice = slice.ok_or_else(error::out_of_memory)?;
    let fibre = Fibre::with_stack(Region(slice.clone()), move |yielder, first| {
        YIELDER.set(yielder);
        binding::bind(names::CATCH_TAGS, object.slot(CATCHERS).into());
        binding::bind(names::PROG_BODY, Value::NIL);
        unwind::to_word(hooks::apply(object.slot(FUNCTION).into(), &[first]))
    });
    let suspended = Some((fibre, Strand::on(slice.clone())));
    let place = TABLE.borrow_mut().insert(Entry { object, slice, suspended, is_recent: false });
    object.set_slot(PLACE, place.into());
    Ok(place)
}

/// Runs the coroutine until it yields or returns, and gives that value.
pub(crate) fn resume(object: Object, input: Value) -> Result {
    let place = match place_of(object) {
        Some(place) => place,
        None if has_ended(object) => return Err(error("Attempt to resume a finished coroutine")),
        None => start(object)?,
    };
    let mut suspended = TABLE.borrow_mut().entries[place].as_mut().and_then(|e| e.suspended.take());
    if suspended.is_none() {
        return Err(error("Attempt to resume a coroutine that is running"));
    }
    object
        .slot(CATCHERS)
        .and_then(Value::as_pair)
        .inspect(|link| link.set_cdr(names::CATCH_TAGS.current()));
    let (mut output, held_before) = (Value::NIL, stack::suspended_bytes());
    stack::with_stack_parked(&mut || {
        let Some((mut fibre, strand)) = suspended.take() else { return };
        let own_yielder = YIELDER.get();
        stack::push_strand(strand);
        let outcome = fibre.resume(input);
        let strand = stack::pop_strand();
        YIELDER.set(own_yielder);
        let table = &mut *TABLE.borrow_mut();
        match (outcome, &mut table.entries[place]) {
            (CoroutineResult::Yield(value), Some(entry)) => {
                output = value;
                entry.suspended = Some((fibre, strand));
                if !std::mem::replace(&mut entry.is_recent, true) {
                    table.recent.push(place);
                }
            }
            (CoroutineResult::Yield(value) | CoroutineResult::Return(value), _) => {
                output = value;
                table.remove(place);
                object.set_slot(PLACE, Value::NIL);
            }
        }
    });
    let outcome = unwind::from_word(output)?;
    if let Some(grown @ 1..) = stack::suspended_bytes().checked_sub(held_before) {
        heap::charge(grown);
    }
    Ok(outcome)
}

/// Hands `output` to the resumer, and gives the value of the next resumption.
pub(crate) fn suspend(output: Value) -> Result {
    let yielder = YIELDER.get();
    if yielder.is_null() {
        return Err(error("Attempt to yield outside a coroutine"));
    }
    let mut input = Value::NIL;
    // SAFETY: the yielder lives at the base of the running coroutine's stack.
    stack::with_stack_parked(&mut || input = unsafe { &*yielder }.suspend(output));
    YIELDER.set(yielder);
    Ok(input)
}

/// An estimate of the memory that coroutines hold outside the heap.
pub(crate) fn stack_bytes() -> usize {
    let table = TABLE.borrow();
    (table.entries.len() - table.vacant.len()) * TYPICAL_BYTES + stack::suspended_bytes()
}

pub(crate) fn mark_stack(object: Object, marker: &mut Marker) {
    if let Some(place) = place_of(object)
        && let Some(Entry { suspended: Some((_, strand)), .. }) = &TABLE.borrow().entries[place]
    {
        strand.mark(marker);
    }
}

/// A stack has no write barrier, so a young collection scans the marked coroutines that have run.
/// Says whether those were all: any other is scanned only if it turns out to be reachable.
pub(crate) fn mark_recent(marker: &mut Marker) -> bool {
    let (table, mut are_all_scanned) = (TABLE.borrow(), true);
    for entry in table.recent.iter().filter_map(|&place| table.entries[place].as_ref()) {
        if marker.is_marked(entry.object.value()) {
            mark_stack(entry.object, marker);
        } else {
            are_all_scanned = false;
        }
    }
    are_all_scanned
}

pub(crate) fn reclaim(full: bool, is_marked: impl Fn(Value) -> bool) {
    let table = &mut *TABLE.borrow_mut();
    let recent = std::mem::take(&mut table.recent);
    for place in if full { (0..table.entries.len()).collect() } else { recent } {
        let Some(entry) = &mut table.entries[place] else { continue };
        entry.is_recent = false;
        if entry.suspended.is_some() && !is_marked(entry.object.value()) {
            table.remove(place);
        }
    }
}
