//! Requests to stop the running program. Any thread and any signal handler may leave one.
//!
//! A request raises the stack limit, which every call and every loop checks anyway.

use std::sync::atomic::{AtomicU8, Ordering::Relaxed, Ordering::SeqCst};

use super::context::CONTEXT;

#[derive(Clone, Copy)]
pub(crate) enum Request {
    User = 1,
    HeapFull = 2,
    /// Memory outside the heap has grown, and a full collection may free some.
    Collect = 4,
    End = 8,
    /// The profiler's clock has ticked.
    Sample = 16,
    /// A collection has ended, and the program wants to know.
    Collected = 32,
}

/// What the Lisp thread is doing, for the profiler.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Phase {
    Running,
    Collecting,
    Compiling,
}

static PHASE: AtomicU8 = AtomicU8::new(Phase::Running as u8);

pub(crate) fn phase() -> Phase {
    [Phase::Running, Phase::Collecting, Phase::Compiling][usize::from(PHASE.load(Relaxed))]
}

impl Phase {
    pub(crate) fn during<T>(self, body: impl FnOnce() -> T) -> T {
        let outer = phase();
        PHASE.store(self as u8, Relaxed);
        let outcome = body();
        PHASE.store(outer as u8, Relaxed);
        outcome
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Requests(u8);

impl Requests {
    pub(crate) fn has(self, request: Request) -> bool {
        self.0 & request as u8 != 0
    }
}

static WAITING: AtomicU8 = AtomicU8::new(0);

pub(crate) fn request(request: Request) {
    WAITING.fetch_or(request as u8, SeqCst);
    CONTEXT.stack_limit.store(usize::MAX, SeqCst);
}

pub(crate) fn is_waiting(request: Request) -> bool {
    Requests(WAITING.load(Relaxed)).has(request)
}

pub fn interrupt_requested() -> bool {
    is_waiting(Request::User)
}

#[inline(always)]
pub(crate) fn is_pending() -> bool {
    WAITING.load(Relaxed) != 0
}

pub(crate) fn take_all() -> Requests {
    Requests(WAITING.swap(0, SeqCst))
}

#[inline(always)]
pub(crate) fn stack_limit() -> usize {
    CONTEXT.stack_limit.load(Relaxed)
}

/// Sets the stack limit without losing a request.
///
/// # Safety
/// Below `limit`, the stack that runs next must have room for the code that does not check it.
pub(crate) unsafe fn set_stack_limit(limit: usize) {
    CONTEXT.stack_limit.swap(limit, SeqCst);
    if WAITING.load(SeqCst) != 0 {
        CONTEXT.stack_limit.store(usize::MAX, Relaxed);
    }
}
