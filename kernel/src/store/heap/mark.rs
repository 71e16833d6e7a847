//! Marking: finding what is still reachable.
//!
//! Native stacks are scanned conservatively. Any word that points into an object in use keeps it,
//! tagged or not, because optimised code may hold nothing but an interior pointer. The heap and
//! the id table are scanned exactly.
//!
//! A young collection first marks what the other roots refer to, where it lies. What it then finds
//! by way of the heap and the id table it moves, so that survivors lie close together.

use std::cell::Cell;
use std::ops::Range;

use super::space::{CARD, GRANULE, Space};
use super::{Roots, memory};
use crate::store::context::CONTEXT;
use crate::store::object::{Kind, Object, Pair, WORD};
use crate::store::symbol::{self, Cells, Symbol};
use crate::store::value::{TAG_BITS, TAG_MASK, Tag, Value};

pub(crate) struct Marker<'a> {
    space: &'a mut Space,
    roots: &'a dyn Roots,
    /// Marked objects and ids whose contents are still to be marked.
    pending: Vec<Value>,
    /// In a full collection, which ids have been reached. Empty in a young one, where every id
    /// is a root.
    reached_ids: Vec<bool>,
    root_bytes: usize,
    moves: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Extent {
    Young { moves: bool },
    Full,
}

/// Collects, and gives the size of the roots that it had to scan.
pub(super) fn collect(space: &mut Space, roots: &dyn Roots, extent: Extent) -> usize {
    let (dirty_cards, full) = (space.take_dirty_cards(), extent == Extent::Full);
    if full {
        space.begin_full_collection();
    }
    let (ids, pending) = (symbol::all().len(), Vec::new());
    let reached_ids = vec![false; if full { ids } else { 0 }];
    let mut marker =
        Marker { space, roots, pending, reached_ids, root_bytes: ids * 16, moves: false };
    marker.mark_possible(CONTEXT.result.get());
    CONTEXT.arguments.iter().for_each(|slot| marker.mark_possible(slot.get().bits() as usize));
    roots.mark(&mut marker);
    if full {
        symbol::all().filter(|id| id.is_root()).for_each(|id| marker.mark(id.value()));
    } else {
        let are_stacks_scanned = roots.mark_recent_stacks(&mut marker);
        marker.moves = are_stacks_scanned && extent == Extent::Young { moves: true };
        dirty_cards.into_iter().for_each(|card| marker.scan_card(card));
        symbol::all().for_each(|id| marker.scan_id(id, false));
    }
    marker.drain();
    if full {
        while roots.mark_dependents(&mut marker) {
            marker.drain();
        }
    }
    roots.reclaim(&marker);
    marker.space.finish_collection();
    if full {
        symbol::reclaim(|id| marker.reached_ids[id.index()], marker.space.used_bytes());
    }
    marker.root_bytes
}

/// The object in use that `address` points into.
#[inline(always)]
pub(super) fn object_at(space: &Space, address: usize) -> Option<Value> {
    let (start, is_pair) = space.object_at(address)?;
    // SAFETY: the space gives only the starts of objects in use.
    Some(unsafe {
        if is_pair { Value::tagged(start, Tag::Pair) } else { Object::at(start).value() }
    })
}

impl Marker<'_> {
    pub(crate) fn is_full(&self) -> bool {
        !self.reached_ids.is_empty()
    }

    pub(crate) fn is_marked(&self, object: Value) -> bool {
        self.space.marks.get(object.address())
    }

    #[inline(always)]
    pub(crate) fn mark(&mut self, value: Value) {
        if value.is_pointer() {
            let is_leaf = value.has_tag(Tag::String) || value.has_tag(Tag::Float);
            if self.space.marks.set(value.address()) && !is_leaf {
                self.pending.push(value);
            }
        } else if let Some(id) = value.as_symbol()
            && let Some(reached @ false) = self.reached_ids.get_mut(id.index())
        {
            *reached = true;
            self.pending.push(value);
        }
    }

    /// Marks what `slot` refers to, after moving it if it may be moved.
    #[inline(always)]
    fn visit(&mut self, slot: &Cell<Value>) {
        let value = slot.get();
        if !self.moves {
            self.mark(value);
        } else if value.is_pointer() && !self.is_marked(value) {
            let settled = self.relocated(value);
            if settled != value {
                slot.set(settled);
            }
            self.mark(settled);
        }
    }

    /// The young object `value`, wherever it is to stay. One that has moved leaves its new address
    /// in its first word, tagged as a marker. A real marker is smaller than any address.
    #[inline(always)]
    fn relocated(&mut self, value: Value) -> Value {
        const MOVED: usize = Tag::Marker as usize;
        let old = value.address();
        // SAFETY: the object is in use, or was until it moved in this collection.
        let first = unsafe { *(old as *const usize) };
        if first % GRANULE == MOVED && first > memory::PAGE {
            // SAFETY: this function left the address there.
            return unsafe { value.moved_to(first - MOVED) };
        }
        if value.has_tag(Tag::Other) || self.space.pins.get(old) {
            return value;
        }
        let Some(cell) = self.space.destination(old) else { return value };
        // SAFETY: the cell is free, and of the same size as the object's.
        unsafe {
            let (from, to) = (old as *const u128, cell.start as *mut u128);
            for index in 0..cell.len() / GRANULE {
                // A call of `memcpy` would cost more than copying the usual granule or two.
                to.add(index).write_volatile(*from.add(index));
            }
            *(old as *mut usize) = cell.start + MOVED;
            value.moved_to(cell.start)
        }
    }

    /// Marks whatever `word` might refer to.
    #[inline]
    fn mark_possible(&mut self, word: usize) {
        self.mark_interior(word);
        if word.is_multiple_of(GRANULE) {
            // A loop may keep only the address just past the end of the object that it reads.
            self.mark_interior(word.wrapping_sub(1));
        }
        if self.is_full() {
            self.roots.mark_running_code(word, self);
            let cells = word.wrapping_sub(CONTEXT.id_table.get()) / size_of::<Cells>();
            let tagged = (word as u64 & TAG_MASK == Tag::Id as u64).then_some(word >> TAG_BITS);
            let index = tagged.filter(|&index| index < self.reached_ids.len()).unwrap_or(cells);
            if index < self.reached_ids.len() {
                self.mark(Symbol::from_index(index).value());
            }
        }
    }

    #[inline]
    fn mark_interior(&mut self, address: usize) {
        if let Some(object) = object_at(self.space, address) {
            self.mark(object);
        }
    }

    /// Marks whatever the words of a stack might refer to.
    ///
    /// # Safety
    /// The range must be readable.
    pub(crate) unsafe fn scan_stack(&mut self, range: Range<usize>) {
        self.root_bytes += range.len();
        for address in range.step_by(WORD) {
            // SAFETY: the caller's promise. The read is volatile because a frame has holes.
            self.mark_possible(unsafe { (address as *const usize).read_volatile() });
        }
    }

    #[inline]
    fn scan_id(&mut self, id: Symbol, always: bool) {
        self.visit(&id.cells().value);
        id.other_cells(always).into_iter().flatten().for_each(|cell| self.visit(cell));
    }

    /// Marks what the old objects on a dirty card refer to.
    fn scan_card(&mut self, card: usize) {
        let (mut cells, size, are_pairs) = self.space.cells_on_card(card);
        loop {
            // Most stores are into young objects, so most dirty cards have few marked cells.
            let cell = self.space.marks.next_marked(cells.clone());
            if cell == cells.end {
                return;
            }
            cells.start = cell + size;
            if are_pairs {
                // SAFETY: a marked cell of this class holds a live pair.
                let pair = unsafe { Value::tagged(cell, Tag::Pair) }.as_pair();
                pair.into_iter().flat_map(Pair::cells).for_each(|slot| self.visit(slot));
                continue;
            }
            // SAFETY: a marked cell holds a live object.
            let object = unsafe { Object::at(cell) };
            let first = card.saturating_sub(cell + WORD) / WORD;
            let on_card = object.cells().iter().skip(first).take(CARD / WORD);
            on_card.for_each(|slot| self.visit(slot));
        }
    }

    /// An object that has just moved is scanned at once, which keeps its parts beside it. Others
    /// wait in a short queue, so that their memory is on its way meanwhile.
    fn drain(&mut self) {
        const QUEUED: usize = 8;
        while self.moves
            && let Some(value) = self.pending.pop()
        {
            self.scan(value);
        }
        let (mut queue, mut first, mut end) = ([Value::NIL; QUEUED], 0, 0);
        loop {
            while end - first < QUEUED
                && let Some(value) = self.pending.pop()
            {
                memory::prefetch(value.address());
                queue[end % QUEUED] = value;
                end += 1;
            }
            if first == end {
                return;
            }
            self.scan(queue[first % QUEUED]);
            first += 1;
        }
    }

    #[inline(always)]
    fn scan(&mut self, value: Value) {
        if let Some(mut pair) = value.as_pair() {
            loop {
                let [car, cdr] = pair.cells();
                self.visit(car);
                if !cdr.get().is_pair() {
                    return self.visit(cdr);
                }
                if self.moves && !self.is_marked(cdr.get()) {
                    cdr.set(self.relocated(cdr.get()));
                }
                match cdr.get().as_pair() {
                    Some(next) if self.space.marks.set(cdr.get().address()) => pair = next,
                    _ => return,
                }
            }
        } else if let Some(object) = value.as_object() {
            object.cells().iter().rev().for_each(|slot| self.visit(slot));
            if let Some(record) = value.as_record() {
                self.mark(record.kind().value());
            } else if let Some(code) = value.as_code().filter(|_| self.is_full()) {
                self.roots.mark_machine_code(code, self);
            } else if object.kind() == Kind::Coroutine && !self.moves {
                // Nothing moves until every stack that matters has been scanned.
                self.roots.mark_coroutine(object, self);
            }
        } else if let Some(id) = value.as_symbol() {
            self.scan_id(id, true);
        }
    }
}
