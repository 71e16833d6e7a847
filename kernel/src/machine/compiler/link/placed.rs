//! Executable memory, and the pieces of machine code in it. They are collected like other data.
//!
//! A piece is alive while its function is and still enters it, or while a stack holds an address in
//! it. It keeps its function and its constants alive in turn.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use crate::store::code::Code;
use crate::store::heap::memory::{self, Mapping};
use crate::store::heap::{mark::Marker, outside};
use crate::store::thread::Global;
use crate::store::value::Value;

pub(super) const ALIGNMENT: usize = 32;
const CHUNK: usize = 1 << 20;

struct Piece {
    end: usize,
    code: Code,
    /// A list of whatever else its words refer to.
    referents: Value,
    /// The offset at which each call ends, and the number of its form. Empty if no form has a
    /// place.
    sites: Box<[(u32, u32)]>,
    /// Whether the full collection under way has found it on a stack.
    is_running: bool,
}

struct Space {
    /// From the lowest chunk to the highest, which spares most words of a stack a search.
    bounds: Range<usize>,
    /// The free ranges, as start to end, and as length and start.
    free: BTreeMap<usize, usize>,
    by_length: BTreeSet<(usize, usize)>,
    /// By their starts.
    pieces: BTreeMap<usize, Piece>,
    /// The starts of those placed since the last collection.
    recent: Vec<usize>,
}

static SPACE: Global<RefCell<Space>> = Global::new(RefCell::new(Space {
    bounds: 0..0,
    free: BTreeMap::new(),
    by_length: BTreeSet::new(),
    pieces: BTreeMap::new(),
    recent: Vec::new(),
}));

impl Space {
    fn take_free(&mut self, start: usize) -> Option<Range<usize>> {
        let end = self.free.remove(&start)?;
        self.by_length.remove(&(end - start, start));
        Some(start..end)
    }

    /// Frees a range, and gives the free range that it has become a part of.
    fn add_free(&mut self, range: Range<usize>) -> Range<usize> {
        let before = self.free.range(..range.start).next_back().filter(|r| *r.1 == range.start);
        let before = before.map(|(&start, _)| start).and_then(|start| self.take_free(start));
        let start = before.map_or(range.start, |before| before.start);
        let end = self.take_free(range.end).map_or(range.end, |after| after.end);
        self.free.insert(start, end);
        self.by_length.insert((end - start, start));
        start..end
    }

    fn allocate(&mut self, length: usize) -> Option<usize> {
        if self.by_length.last().is_none_or(|&(longest, _)| longest < length) {
            let chunk = Mapping::executable(length.max(CHUNK))?;
            let range = chunk.range();
            let lowest = if self.bounds.is_empty() { range.start } else { self.bounds.start };
            self.bounds = lowest.min(chunk.keep())..self.bounds.end.max(range.end);
            self.add_free(range);
        }
        let &(_, start) = self.by_length.range((length, 0)..).next()?;
        let rest = start + length..self.take_free(start)?.end;
        if !rest.is_empty() {
            self.add_free(rest);
        }
        outside::add(length);
        Some(start)
    }

    /// A return address may be the end of its piece, and is never the start.
    fn piece_at(&mut self, address: usize) -> Option<&mut Piece> {
        self.pieces.range_mut(..address).next_back().map(|(_, p)| p).filter(|p| address <= p.end)
    }
}

impl Piece {
    fn mark(&self, marker: &mut Marker) {
        marker.mark(self.code.value());
        marker.mark(self.referents);
    }

    fn is_entered(&self, start: usize, marker: &Marker) -> bool {
        marker.is_marked(self.code.value()) && (start..self.end).contains(&self.code.entry())
    }
}

/// Copies `text` to executable memory, lets `patch` finish it there, and gives its address. It
/// stays for good, unless it is given to [`register`].
pub(crate) fn place(text: &[u8], patch: impl FnOnce(&mut [u8], usize)) -> Option<usize> {
    let start = SPACE.borrow_mut().allocate(text.len().next_multiple_of(ALIGNMENT))?;
    // SAFETY: these bytes were free, so no code runs in them.
    let placed = unsafe { std::slice::from_raw_parts_mut(start as *mut u8, text.len()) };
    placed.copy_from_slice(text);
    patch(placed, start);
    #[cfg(target_arch = "aarch64")]
    {
        unsafe extern "C" {
            fn __clear_cache(start: *mut u8, end: *mut u8);
        }
        // SAFETY: the range is mapped.
        unsafe { __clear_cache(placed.as_mut_ptr_range().start, placed.as_mut_ptr_range().end) };
    }
    Some(start)
}

/// Hands placed code over to the collector.
pub(super) fn register(
    range: Range<usize>,
    code: Code,
    referents: Value,
    sites: Box<[(u32, u32)]>,
) {
    let space = &mut *SPACE.borrow_mut();
    space
        .pieces
        .insert(range.start, Piece { end: range.end, code, referents, sites, is_running: false });
    space.recent.push(range.start);
}

/// The function that a return address lies in.
pub(crate) fn code_at(address: usize) -> Option<Code> {
    SPACE.borrow_mut().piece_at(address).map(|piece| piece.code)
}

/// The number of the form whose call returns to `address`, or 0.
pub(crate) fn form_at(address: usize) -> usize {
    let space = SPACE.borrow();
    let Some((start, piece)) = space.pieces.range(..address).next_back() else { return 0 };
    let site = piece.sites.iter().find(|&&(end, _)| address - start <= end as usize);
    site.map_or(0, |&(_, number)| number as usize)
}

/// Every function that has machine code in memory.
pub(crate) fn functions() -> Vec<Code> {
    SPACE.borrow().pieces.values().map(|piece| piece.code).collect()
}

/// Only a full collection frees code. A young one makes what new pieces refer to old, in its place.
pub(crate) fn mark_recent(marker: &mut Marker) {
    let space = &mut *SPACE.borrow_mut();
    for start in space.recent.drain(..).filter(|_| !marker.is_full()).collect::<Vec<_>>() {
        space.pieces[&start].mark(marker);
    }
}

/// Keeps the piece that a word of a stack points into, if it does.
#[inline]
pub(crate) fn mark_running(word: usize, marker: &mut Marker) {
    let space = &mut *SPACE.borrow_mut();
    if space.bounds.contains(&word.wrapping_sub(1))
        && let Some(piece) = space.piece_at(word)
    {
        piece.is_running = true;
        piece.mark(marker);
    }
}

/// Marks what the machine code of a function that is alive refers to.
pub(crate) fn mark_referents(code: Code, marker: &mut Marker) {
    SPACE.borrow_mut().piece_at(code.entry() + 1).inspect(|piece| marker.mark(piece.referents));
}

/// Frees the pieces that a full collection did not reach.
pub(crate) fn reclaim(marker: &Marker) {
    let space = &mut *SPACE.borrow_mut();
    let is_dead = |&start: &usize, piece: &mut Piece| {
        !std::mem::take(&mut piece.is_running) && !piece.is_entered(start, marker)
    };
    let dead: Vec<_> = space.pieces.extract_if(.., is_dead).collect();
    let mut freed: Vec<Range<usize>> = Vec::new();
    for (start, piece) in dead {
        let range = start..piece.end.next_multiple_of(ALIGNMENT);
        outside::remove(range.len());
        let free = space.add_free(range);
        freed.pop_if(|earlier| earlier.start == free.start);
        freed.push(free);
    }
    // SAFETY: the ranges are free.
    freed.into_iter().for_each(|range| unsafe { memory::release(range) });
}
