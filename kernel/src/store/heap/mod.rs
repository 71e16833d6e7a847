//! Allocation, and when to collect.
//!
//! The collector is generational. A mark bit stays set once an object has survived, so "old" means
//! "marked". A young collection marks from the roots and from the cards that the write barrier
//! dirtied, and stops at old objects. A full collection clears the marks first.
//!
//! An object may move once, as it becomes old. It does not if it has the tag `Other`, if a native
//! stack or a root that Rust code marks refers to it, if it has been given to [`pin`], or during
//! [`holding_still`]. A plain `Vec` is no root.
//!
//! Small allocations cannot fail. When the live data pass the limit, the heap asks for an
//! interrupt and goes on from a reserve; the next poll raises the error.
//!
//! # What the collector assumes of rustc and Cranelift
//!
//! Neither compiler tells the collector where values are. It reads every word of the native stacks
//! and of the callee-saved registers, and takes each for a possible address. That is sound as long
//! as these hold, which neither compiler promises:
//!
//! 1. Across a call, an object that will be used again is named by some aligned word of a stack or
//!    a callee-saved general register. The word may be tagged or not, and may point into the object
//!    or just past its end. It is not kept only in a vector register, or only in disguise, such as
//!    the difference of two addresses. An id is named by its value or by an address in its cells.
//! 2. A collection starts only inside a call, so no value is then in a caller-saved register. The
//!    stub for slow paths keeps every register, but does so by storing them in its frame.
//! 3. Stores are not moved across a call that may collect. So an object is filled, and the card of
//!    an old one is marked, before the collector looks.
//! 4. Memory that is reached through an address made from an integer is read afresh after a call.
//!
//! A compiler may drop a value after its last use, even while its variable is in scope. Code that
//! needs a value only to keep others alive ends with `black_box` of it. Cranelift's optimiser is
//! off, so it computes no addresses but those that the emitter wrote. After a change of either
//! compiler, run the tests with `RLISP_GC_STRESS`, which collects often and verifies the heap.

mod cgroup;
pub(crate) mod mark;
mod marks;
pub(crate) mod memory;
pub(crate) mod outside;
mod roots;
pub(crate) mod space;
#[cfg(test)]
mod tests;
mod verify;

use std::cell::{Cell, RefCell};
use std::ops::Range;
use std::path::Path;
use std::sync::LazyLock;
use std::time::{Duration, Instant};

use crate::store::context::CONTEXT;
use crate::store::request::{Phase, Request, request};
use crate::store::thread::{Global, Unchecked};
use crate::store::value::Value;
use crate::store::{names, symbol};
use mark::Extent;
pub(crate) use roots::Roots;
use space::{BLOCK, CARD_SHIFT, CLASS_COUNT, PAIR_CLASS, Space, cell_size, class_of};

/// The fewest bytes allocated between young collections.
const YOUNG_SIZE: usize = 8 << 20;
/// The heap may grow this far before its first full collection.
const SMALLEST_FULL_AT: usize = 24 << 20;

/// How the heap is to behave.
#[derive(Clone, Copy, Default)]
pub struct Limits {
    /// The most bytes of live data. By default, half the memory of the machine or the cgroup.
    pub memory: Option<usize>,
    /// For testing the system: collect after about this many allocations.
    pub stress: Option<usize>,
}

/// An object of the size asked for would pass the limit.
pub(crate) struct NoRoom;

struct Heap {
    roots: &'static dyn Roots,
    space: Space,
    /// The block that each class is allocating in, or 0.
    current: [usize; CLASS_COUNT],
    /// The limit, before the cgroup has had its say.
    limit: usize,
    /// Whether the user set the limit, which no allowance then lowers.
    is_limit_chosen: bool,
    stress: Option<usize>,
    allocated: usize,
    young_size: usize,
    full_at: usize,
    /// Whether most young objects survived last time. They then lie close together as they are.
    is_growing: bool,
    collections: usize,
    collecting_time: Duration,
}

// SAFETY: each exported function that allocates checks its thread.
static HEAP: Unchecked<RefCell<Option<Heap>>> = unsafe { Unchecked::new(RefCell::new(None)) };

/// How many calls of [`holding_still`] are under way.
static HOLDS: Global<Cell<usize>> = Global::new(Cell::new(0));

fn with_heap<T>(action: impl FnOnce(&mut Heap) -> T) -> T {
    action(HEAP.borrow_mut().as_mut().expect("the heap is made before anything is allocated"))
}

/// The address space that the heap, the id table and the stacks share among them.
pub(crate) fn address_budget() -> usize {
    memory::address_limit().min(memory::physical_memory().saturating_mul(2))
}

pub(super) fn initialize(limits: Limits, roots: &'static dyn Roots) {
    let reserve = |limit: usize| limit / 2 + 4 * YOUNG_SIZE;
    let limit = limits.memory.unwrap_or(memory::physical_memory() / 2);
    let limit = limit.clamp(YOUNG_SIZE, (address_budget() / 10 * 3).max(YOUNG_SIZE));
    let space = Space::new(limit + reserve(limit));
    let limit = limit.min(space.capacity() / 3 * 2);
    *HEAP.borrow_mut() = Some(Heap {
        roots,
        space,
        current: [0; CLASS_COUNT],
        limit,
        is_limit_chosen: limits.memory.is_some(),
        stress: limits.stress,
        allocated: 0,
        young_size: limits.stress.map_or(YOUNG_SIZE, |count| count * space::GRANULE),
        full_at: SMALLEST_FULL_AT.min(limit),
        // Most of what a program makes first is the program itself, which lives on.
        is_growing: limits.stress.is_none(),
        collections: 0,
        collecting_time: Duration::ZERO,
    });
}

#[inline(always)]
fn allocate_cell(class: usize) -> usize {
    let cursor = &CONTEXT.cursors[class];
    let cell = cursor.next.get();
    if cell == cursor.end.get() {
        return refill(class);
    }
    cursor.next.set(cell + cell_size(class));
    cell
}

/// Two words.
///
/// # Safety
/// The caller must fill them before it allocates again.
#[inline(always)]
pub(super) unsafe fn allocate_pair() -> usize {
    allocate_cell(PAIR_CLASS)
}

/// Room for an object with a header.
///
/// # Safety
/// The caller must make it an object before it allocates again.
#[inline(always)]
pub(super) unsafe fn allocate(bytes: usize) -> usize {
    class_of(bytes).map_or_else(|| allocate_large(bytes), allocate_cell)
}

/// A cell for machine code, which has found the cursor of `class` at the end of its run.
///
/// # Safety
/// The caller must make it an object before it allocates again.
pub(crate) unsafe fn allocate_after_run(class: usize) -> usize {
    refill(class)
}

/// Finds `class` a new run of cells and allocates the first.
#[inline(never)]
fn refill(class: usize) -> usize {
    let mut collected = false;
    loop {
        if let Some(cell) = with_heap(|heap| heap.advance(class, collected)) {
            return cell;
        }
        if collected {
            exhausted();
        }
        collect(false);
        collected = true;
    }
}

#[inline(never)]
fn allocate_large(bytes: usize) -> usize {
    charge(bytes.next_multiple_of(BLOCK));
    with_heap(|heap| heap.space.allocate_large(bytes)).unwrap_or_else(|| {
        collect(true);
        with_heap(|heap| heap.space.allocate_large(bytes)).unwrap_or_else(|| exhausted())
    })
}

fn exhausted() -> ! {
    crate::store::fatal("Out of memory")
}

/// Counts `bytes` towards the next collection, after collecting if one is due.
pub(crate) fn charge(bytes: usize) {
    if with_heap(|heap| heap.allocated >= heap.young_size) {
        collect(false);
    }
    with_heap(|heap| heap.allocated += bytes);
}

/// Makes sure that an object of a size chosen by the program can be allocated.
#[inline]
pub(crate) fn reserve(bytes: usize) -> Result<(), NoRoom> {
    if bytes < BLOCK { Ok(()) } else { reserve_large(bytes) }
}

fn reserve_large(bytes: usize) -> Result<(), NoRoom> {
    let fits = |heap: &mut Heap| {
        let total = heap.space.used_bytes().saturating_add(bytes);
        (total <= YOUNG_SIZE || total <= heap.limit()) && heap.space.has_room_for(bytes + BLOCK)
    };
    if with_heap(fits) {
        return Ok(());
    }
    if bytes <= limit() {
        collect(true);
        if with_heap(fits) {
            return Ok(());
        }
    }
    Err(NoRoom)
}

/// The write barrier: notes that the heap word at `slot` was written.
///
/// # Safety
/// `slot` must lie in the heap.
#[inline(always)]
pub(super) unsafe fn note_store(slot: usize) {
    let card = CONTEXT.card_bias.get().wrapping_add(slot >> CARD_SHIFT);
    // SAFETY: every heap address has a card.
    unsafe { *(card as *mut u8) = 1 };
}

/// The same for a range of words.
///
/// # Safety
/// The range must lie in the heap, and may not be empty.
#[inline]
pub(super) unsafe fn note_stores(slots: Range<usize>) {
    // SAFETY: the caller's promise.
    unsafe {
        note_store(slots.end - 1);
        slots.step_by(1 << CARD_SHIFT).for_each(|slot| note_store(slot));
    }
}

/// The word for `value`, which from now on will not change.
#[inline]
pub(crate) fn pin(value: Value) -> u64 {
    if value.is_pointer() {
        with_heap(|heap| {
            if !heap.space.marks.get(value.address()) {
                heap.space.pins.set(value.address());
            }
        });
    }
    value.bits()
}

/// Runs `body`, which may keep values in Rust's own containers while something else keeps them
/// alive. No object moves meanwhile.
pub(crate) fn holding_still<T>(body: impl FnOnce() -> T) -> T {
    HOLDS.update(|count| count + 1);
    let outcome = body();
    HOLDS.update(|count| count - 1);
    outcome
}

pub(crate) fn collect_everything() {
    collect(true);
}

/// The bytes in use, the limit on them, and the number of collections so far.
pub(crate) fn statistics() -> [usize; 3] {
    with_heap(|heap| [heap.space.used_bytes(), heap.limit(), heap.collections])
}

pub(crate) fn limit() -> usize {
    with_heap(|heap| heap.limit())
}

/// How far the stacks may grow beyond the main program's first segment.
pub(crate) fn stack_limit() -> usize {
    with_heap(|heap| if heap.is_limit_chosen { heap.limit } else { cgroup_limit() / 4 })
}

/// Read only when it is first needed, since a short run never needs it.
fn cgroup_limit() -> usize {
    static LIMIT: LazyLock<Option<usize>> = LazyLock::new(|| cgroup::memory_limit(Path::new("/")));
    LIMIT.unwrap_or(usize::MAX)
}

#[inline(never)]
fn collect(full: bool) {
    let roots = with_heap(|heap| heap.roots);
    Phase::Collecting
        .during(|| roots.with_stacks_parked(&mut || with_heap(|heap| heap.collect(full))));
}

impl Heap {
    /// Moves the cursor of `class` to the next run, unless a collection must come first.
    fn advance(&mut self, class: usize, just_collected: bool) -> Option<usize> {
        let cursor = &CONTEXT.cursors[class];
        let is_due = self.allocated >= self.young_size && !just_collected;
        if is_due && self.stress.is_some() {
            return None;
        }
        let mut from = cursor.end.get();
        let mut run = loop {
            if from != 0
                && let Some(run) = self.space.next_run(class, self.current[class], from)
            {
                break run;
            }
            if is_due {
                return None;
            }
            let (block, free) = self.space.take_block(class)?;
            self.allocated += if self.stress.is_some() { 0 } else { free };
            (self.current[class], from) = (block, block);
        };
        if let Some(count) = self.stress {
            let cells = count.div_ceil(4).max(1);
            run.end = run.end.min(run.start + cells * cell_size(class));
            self.allocated += run.len();
        }
        cursor.set(run.start + cell_size(class)..run.end);
        Some(run.start)
    }

    fn footprint(&self) -> usize {
        let id_bytes = symbol::in_use() * symbol::CELLS_SIZE;
        self.space.used_bytes() + id_bytes + self.roots.coroutine_bytes() + outside::charged_bytes()
    }

    fn limit(&self) -> usize {
        match self.is_limit_chosen {
            true => self.limit,
            false => self.limit.min((cgroup_limit() / 2).max(YOUNG_SIZE)),
        }
    }

    /// A language that keeps its stacks in the heap stops runaway recursion early by binding
    /// `SysHeapAllowance!*` to a number of bytes.
    fn limit_in_force(&self) -> usize {
        let applies = !self.is_limit_chosen && symbol::all().len() >= symbol::FIXED_IDS;
        let allowance = applies.then(|| names::HEAP_ALLOWANCE.current().as_index()).flatten();
        allowance.unwrap_or(usize::MAX).min(self.limit())
    }

    fn collect(&mut self, full: bool) {
        const STRESSED_COLLECTIONS_PER_FULL: usize = 16;
        let started = Instant::now();
        self.collections += 1;
        let full = full
            || self.stress.is_some()
                && self.collections.is_multiple_of(STRESSED_COLLECTIONS_PER_FULL);
        let (moves, old_bytes) = (HOLDS.get() == 0 && !self.is_growing, self.space.live_bytes());
        let extent = if full { Extent::Full } else { Extent::Young { moves } };
        let mut root_bytes = mark::collect(&mut self.space, self.roots, extent);
        let survivors = self.space.live_bytes().saturating_sub(old_bytes);
        self.is_growing = self.stress.is_none() && survivors > self.allocated / 8 * 7;
        let overdue = !full && self.footprint() > self.full_at;
        if overdue {
            root_bytes = mark::collect(&mut self.space, self.roots, Extent::Full);
        }
        if self.stress.is_some()
            && (self.collections + 1).is_multiple_of(STRESSED_COLLECTIONS_PER_FULL)
        {
            verify::check(&self.space);
        }
        let footprint = self.footprint();
        if full || overdue {
            let limit = self.limit_in_force();
            if footprint > limit || outside::is_short_of_addresses() {
                request(Request::HeapFull);
            }
            let room = limit.saturating_sub(footprint);
            outside::allow((footprint / 2).min(room).max(YOUNG_SIZE / 2));
            let ceiling = limit.max(footprint + YOUNG_SIZE / 2);
            // A program that needed much room may soon need it again, and the peak is past anyway.
            let kept = if overdue { self.full_at / 8 * 7 } else { 0 };
            let wanted = (footprint + footprint / 2).max(kept).max(SMALLEST_FULL_AT);
            self.full_at = wanted.min(ceiling);
            self.space.release_beyond(self.full_at - footprint + 2 * YOUNG_SIZE);
        }
        // Each collection scans all the roots, so the young space must grow with them, or deep
        // recursion would take quadratic time.
        let spare = self.space.capacity() - self.space.used_bytes();
        self.young_size = match self.stress {
            Some(count) => count * space::GRANULE + self.roots.stack_depth() / 4,
            None => YOUNG_SIZE.max(2 * root_bytes + footprint / 16).min(spare / 4),
        };
        self.allocated = 0;
        let pause = started.elapsed();
        self.collecting_time += pause;
        if symbol::all().len() >= symbol::FIXED_IDS {
            names::GC_TIME.set(Value::fixnum(self.collecting_time.as_millis() as i64));
            if names::AFTER_COLLECTION.current().is_true() {
                request(Request::Collected);
            }
        }
        tracing::debug!(target: "gc", full = full || overdue, footprint, ?pause, "collected");
    }
}
