//! Memory outside the heap that a program can make grow: machine code, and Rust's buffers for
//! lines, text and bindings. It counts towards the same limit as the heap.
//!
//! Rust's allocator counts its large blocks, so no buffer needs a check of its own. When the total
//! passes a mark, the next poll collects, and signals `Out of memory` if that does not help.

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::memory;
use crate::store::request::{Request, request};

/// Whatever grows soon needs a block of this size. Counting the smaller ones would slow Cranelift.
const LARGE: usize = 4 << 10;
/// So much is the system's own, and is not held against the program.
const ALLOWANCE: usize = 8 << 20;

static BYTES: AtomicUsize = AtomicUsize::new(0);
static MARK: AtomicUsize = AtomicUsize::new(ALLOWANCE);

pub(crate) fn add(bytes: usize) {
    if BYTES.fetch_add(bytes, Relaxed) + bytes > MARK.load(Relaxed) {
        request(Request::Collect);
    }
}

pub(crate) fn remove(bytes: usize) {
    BYTES.fetch_sub(bytes, Relaxed);
}

pub(crate) fn is_past_mark() -> bool {
    BYTES.load(Relaxed) > MARK.load(Relaxed)
}

/// Sets the mark this far above what is in use now.
pub(super) fn allow(growth: usize) {
    MARK.store(BYTES.load(Relaxed).max(ALLOWANCE) + growth, Relaxed);
}

pub(super) fn charged_bytes() -> usize {
    BYTES.load(Relaxed).saturating_sub(ALLOWANCE)
}

/// Under `ulimit -v` the heap and the stacks have most of the address space.
fn address_share() -> usize {
    memory::address_limit() / 16
}

pub(super) fn is_short_of_addresses() -> bool {
    charged_bytes() > address_share()
}

/// The limit for a buffer that must grow where no poll can be made.
pub(crate) fn largest_buffer() -> usize {
    (super::limit() / 4).min(address_share())
}

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[inline(always)]
fn note_allocated(block: *mut u8, size: usize) -> *mut u8 {
    if size >= LARGE && !block.is_null() {
        add(size);
    }
    block
}

#[inline(always)]
fn note_freed(size: usize) {
    if size >= LARGE {
        remove(size);
    }
}

// SAFETY: each method hands its arguments to the system's allocator, and otherwise only counts.
unsafe impl GlobalAlloc for Counting {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promises are passed on.
        note_allocated(unsafe { System.alloc(layout) }, layout.size())
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: as above.
        note_allocated(unsafe { System.alloc_zeroed(layout) }, layout.size())
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: as above.
        let moved = unsafe { System.realloc(block, layout, size) };
        if !moved.is_null() {
            note_freed(layout.size());
        }
        note_allocated(moved, size)
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        note_freed(layout.size());
        // SAFETY: as above.
        unsafe { System.dealloc(block, layout) }
    }
}
