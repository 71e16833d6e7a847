//! Native stacks, which grow by segments.
//!
//! Compiled functions, and the kernel's recursive ones through [`recurse`], compare the stack
//! pointer with a limit. Below the limit there is still [`SLACK`] for primitives that do not
//! check. A call that finds the stack short goes on in a new, larger segment, so a coroutine starts
//! small and still recurses as deep as the main program. When the segments together pass their
//! budget, the call is a Lisp error.

use std::arch::asm;
use std::cell::{Cell, RefCell};
use std::ops::{ControlFlow, Range};

use corosensei::stack::{Stack, StackPointer};

use super::interrupt;
use super::unwind::{Result, Unwind};
use crate::control::error;
use crate::store::binding::{self, Binding};
use crate::store::context::{CONTEXT, Calls};
use crate::store::heap::{self, mark::Marker, memory::Mapping};
use crate::store::request;
use crate::store::symbol::Symbol;
use crate::store::thread::{Global, Unchecked};
use crate::store::value::Value;

pub(super) const SLACK: usize = 32 << 10;
/// The stack that [`with_room`] makes sure of. No function's frame may be larger.
pub(crate) const ROOM: usize = 512 << 10;
const LARGEST_SEGMENT: usize = 32 << 20;
const BUDGET: usize = 1 << 30;

/// A range of addresses that serves as a stack, and that its user does not own.
pub(super) struct Region(pub Range<usize>);

// SAFETY: regions are aligned parts of live mappings. They have no guard page, because every
// recursion checks the limit.
unsafe impl Stack for Region {
    fn base(&self) -> StackPointer {
        StackPointer::new(self.0.end).expect("a mapping is never at address 0")
    }

    fn limit(&self) -> StackPointer {
        StackPointer::new(self.0.start).expect("a mapping is never at address 0")
    }
}

/// One line of execution: the main program or a coroutine.
#[derive(Default)]
pub(super) struct Strand {
    /// The segment in use.
    segment: Range<usize>,
    /// The segments it has grown into.
    grown: Vec<Mapping>,
    /// The live parts of its segments that are not running.
    parked: Vec<Range<usize>>,
    /// Its bindings, while it is not running.
    pub bindings: Vec<Binding>,
    /// Its part of the backtrace, while it is not running.
    pub backtrace: Vec<Value>,
    calls: Calls,
}

/// The strands that wait for a coroutine they resumed, and last the one that is running.
#[allow(clippy::vec_box, reason = "a switch moves a strand in or out, and must be quick")]
// SAFETY: `recurse` gets here only after serving interrupts, which checks the thread.
static ACTIVE: Unchecked<RefCell<Vec<Box<Strand>>>> =
    unsafe { Unchecked::new(RefCell::new(Vec::new())) };
static SPARE_SEGMENTS: Global<RefCell<Vec<Mapping>>> = Global::new(RefCell::new(Vec::new()));
/// The size of the segments that active strands have grown into, which is what the budget limits.
// SAFETY: as for `ACTIVE`.
static GROWN_BYTES: Unchecked<Cell<usize>> = unsafe { Unchecked::new(Cell::new(0)) };
/// The same for suspended strands, which count as part of the heap.
// SAFETY: as for `ACTIVE`.
static SUSPENDED_BYTES: Unchecked<Cell<usize>> = unsafe { Unchecked::new(Cell::new(0)) };
/// Whether the handler of a stack overflow is running, on an allowance beyond the budget.
static OVERDRAWN: Global<Cell<bool>> = Global::new(Cell::new(false));

fn with_running<T>(action: impl FnOnce(&mut Strand) -> T) -> T {
    action(ACTIVE.borrow_mut().last_mut().expect("the main strand never ends"))
}

impl Strand {
    pub(super) fn on(segment: Range<usize>) -> Box<Strand> {
        let mut strand = Box::<Strand>::default();
        strand.segment = segment;
        strand
    }

    pub(super) fn mark(&self, marker: &mut Marker) {
        for range in &self.parked {
            // SAFETY: a parked range lies in a segment that the strand still has.
            unsafe { marker.scan_stack(range.clone()) };
        }
        binding::mark_all(&self.bindings, marker);
        self.backtrace.iter().for_each(|&form| marker.mark(form));
    }

    /// Moves the size of its grown segments from one account to the other.
    fn transfer(&self, from: &Cell<usize>, to: &Cell<usize>) {
        let bytes: usize = self.grown.iter().map(Mapping::len).sum();
        from.set(from.get() - bytes);
        to.set(to.get() + bytes);
    }

    fn put_aside(&mut self) {
        self.bindings = binding::take();
        self.backtrace = CONTEXT.backtrace.take();
        self.calls = CONTEXT.calls.get();
    }

    /// Gives back the room that a deep recursion has left behind.
    fn trim(&mut self) {
        const KEPT: usize = 1 << 12;
        self.bindings.shrink_to(2 * self.bindings.len() + KEPT);
        self.backtrace.shrink_to(2 * self.backtrace.len() + KEPT);
    }

    fn take_up(&mut self) {
        binding::install(std::mem::take(&mut self.bindings));
        CONTEXT.backtrace.replace(std::mem::take(&mut self.backtrace));
        CONTEXT.calls.set(&self.calls);
        self.set_limit();
    }

    fn set_limit(&mut self) {
        // SAFETY: this is the strand that runs next, and the slack lies in its segment.
        unsafe { request::set_stack_limit(self.segment.start + SLACK) };
    }
}

impl Drop for Strand {
    fn drop(&mut self) {
        self.transfer(&SUSPENDED_BYTES, &GROWN_BYTES);
        self.grown.drain(..).for_each(give_back);
    }
}

/// Makes `strand` the running one, with its bindings in force.
pub(super) fn push_strand(mut strand: Box<Strand>) {
    with_running(Strand::put_aside);
    strand.transfer(&SUSPENDED_BYTES, &GROWN_BYTES);
    strand.bindings.iter_mut().for_each(Binding::exchange);
    strand.take_up();
    ACTIVE.borrow_mut().push(strand);
}

/// Undoes [`push_strand`].
pub(super) fn pop_strand() -> Box<Strand> {
    let mut strand = ACTIVE.borrow_mut().pop().expect("a strand was pushed");
    strand.put_aside();
    strand.transfer(&GROWN_BYTES, &SUSPENDED_BYTES);
    strand.bindings.iter_mut().rev().for_each(Binding::exchange);
    with_running(Strand::take_up);
    strand
}

pub(crate) fn suspended_bytes() -> usize {
    SUSPENDED_BYTES.get()
}

/// Shows `visit` the calls and the begun forms of each active strand, from the running one outward.
pub(crate) fn each_strand(
    mut visit: impl FnMut(&Calls, &[Value]) -> ControlFlow<()>,
) -> ControlFlow<()> {
    visit(&CONTEXT.calls, &CONTEXT.backtrace.borrow())?;
    ACTIVE
        .borrow()
        .iter()
        .rev()
        .skip(1)
        .try_for_each(|strand| visit(&strand.calls, &strand.backtrace))
}

/// The contents of the id's value cell once all its bindings are undone.
pub(crate) fn outermost_value(id: Symbol) -> Value {
    with_running(Strand::put_aside);
    let active = ACTIVE.borrow();
    let outermost = active.iter().flat_map(|strand| &strand.bindings).find(|b| b.id == id);
    let value = outermost.map_or(id.value_cell().get(), |binding| binding.hidden);
    drop(active);
    with_running(Strand::take_up);
    value
}

pub(crate) fn mark_active(marker: &mut Marker) {
    with_running(Strand::put_aside);
    if marker.is_full() {
        with_running(Strand::trim);
    }
    ACTIVE.borrow().iter().for_each(|strand| strand.mark(marker));
    with_running(Strand::take_up);
}

/// The bytes of stack that the running strand has parked.
pub(crate) fn depth() -> usize {
    with_running(|strand| strand.parked.iter().map(Range::len).sum())
}

/// Sets the limit for the running segment.
pub(super) fn restore_limit() {
    with_running(Strand::set_limit);
}

fn limit() -> usize {
    with_running(|strand| strand.segment.start + SLACK)
}

#[inline(always)]
fn stack_pointer() -> usize {
    let pointer: usize;
    // SAFETY: reads one register.
    unsafe {
        #[cfg(target_arch = "x86_64")]
        asm!("mov {}, rsp", out(reg) pointer, options(nomem, nostack, preserves_flags));
        #[cfg(target_arch = "aarch64")]
        asm!("mov {}, sp", out(reg) pointer, options(nomem, nostack, preserves_flags));
    }
    pointer
}

/// Runs `body` while everything that its callers hold, in registers too, is in a parked range.
#[inline(never)]
pub(crate) fn with_stack_parked(body: &mut dyn FnMut()) {
    let mut registers = [0usize; 12];
    // SAFETY: stores the callee-saved registers into the array, which is large enough. Those
    // that this function uses itself were pushed by its prologue.
    unsafe {
        #[cfg(target_arch = "x86_64")]
        asm!(
            "mov [rax], rbx", "mov [rax + 8], rbp", "mov [rax + 16], r12",
            "mov [rax + 24], r13", "mov [rax + 32], r14", "mov [rax + 40], r15",
            in("rax") registers.as_mut_ptr(), options(nostack, preserves_flags),
        );
        #[cfg(target_arch = "aarch64")]
        asm!(
            "stp x19, x20, [x0]", "stp x21, x22, [x0, 16]", "stp x23, x24, [x0, 32]",
            "stp x25, x26, [x0, 48]", "stp x27, x28, [x0, 64]", "str x29, [x0, 80]",
            in("x0") registers.as_mut_ptr(), options(nostack, preserves_flags),
        );
    }
    let lowest = stack_pointer().min(registers.as_ptr() as usize);
    with_running(|strand| strand.parked.push(lowest..strand.segment.end));
    body();
    with_running(|strand| strand.parked.pop());
    std::hint::black_box(&registers);
}

pub(crate) fn run_on_main_stack<T>(main: impl FnOnce() -> T) -> T {
    let segment = Mapping::at_most(LARGEST_SEGMENT, usize::MAX);
    let mut strand = Strand::on(segment.range());
    strand.take_up();
    ACTIVE.borrow_mut().push(strand);
    corosensei::on_stack(Region(segment.range()), main)
}

/// Whether the stack is short or an interrupt waits.
#[inline(always)]
pub(crate) fn needs_attention() -> bool {
    stack_pointer() < request::stack_limit()
}

/// Whether the limit stands where a request for an interrupt put it.
pub(crate) fn is_limit_raised() -> bool {
    request::stack_limit() == usize::MAX
}

/// Runs one level of a recursion whose depth a program controls.
#[inline(always)]
pub fn recurse<T>(body: impl FnOnce() -> Result<T>) -> Result<T> {
    if needs_attention() { attend(body) } else { body() }
}

#[cold]
#[inline(never)]
pub(crate) fn attend<T>(body: impl FnOnce() -> Result<T>) -> Result<T> {
    interrupt::serve()?;
    if stack_pointer() < limit() { on_new_segment(body) } else { body() }
}

/// Runs `body`, which may need much more than the slack and does not check.
pub(crate) fn with_room<T>(body: impl FnOnce() -> Result<T>) -> Result<T> {
    if stack_pointer() < limit() + ROOM { on_segment(2 * ROOM, body) } else { body() }
}

pub(crate) fn on_new_segment<T>(body: impl FnOnce() -> Result<T>) -> Result<T> {
    on_segment(0, body)
}

fn on_segment<T>(least: usize, body: impl FnOnce() -> Result<T>) -> Result<T> {
    let size = with_running(|strand| strand.segment.len() * 4).clamp(least, LARGEST_SEGMENT);
    let segment = obtain(size).or_else(|| {
        // Coroutines that nothing refers to may hold the address space.
        (SUSPENDED_BYTES.get() > 0).then(heap::collect_everything).and_then(|()| obtain(size))
    });
    let Some(segment) = segment else { return Err(overflow()) };
    let (mut body, mut outcome) = (Some(body), None);
    run_in(segment, &mut || outcome = body.take().map(|body| body()));
    outcome.expect("the body has run")
}

fn run_in(segment: Mapping, body: &mut dyn FnMut()) {
    let mut segment = Some(segment);
    with_stack_parked(&mut || {
        let Some(segment) = segment.take() else { return };
        let range = segment.range();
        let previous = with_running(|strand| {
            strand.grown.push(segment);
            std::mem::replace(&mut strand.segment, range.clone())
        });
        restore_limit();
        corosensei::on_stack(Region(range), &mut *body);
        with_running(|strand| {
            strand.segment = previous;
            strand.grown.pop().into_iter().for_each(give_back);
        });
        restore_limit();
    });
}

fn obtain(size: usize) -> Option<Mapping> {
    static ALLOWED: std::sync::LazyLock<usize> =
        std::sync::LazyLock::new(|| BUDGET.min(heap::address_budget() / 7));
    // A language whose frames are small binds this, to stop runaway recursion sooner.
    let allowance = crate::store::names::STACK_ALLOWANCE.current().as_index().unwrap_or(BUDGET);
    let allowance = allowance.min(heap::stack_limit());
    let overdraft = if OVERDRAWN.get() { LARGEST_SEGMENT * 2 } else { 0 };
    if GROWN_BYTES.get() + size > allowance.min(*ALLOWED) + overdraft {
        return None;
    }
    let mut spare = SPARE_SEGMENTS.borrow_mut();
    let segment = match spare.iter().position(|segment| segment.len() == size) {
        Some(index) => spare.swap_remove(index),
        None => Mapping::new(size).inspect(|segment| {
            if size == LARGEST_SEGMENT {
                heap::memory::prefer_large_pages(segment.range());
            }
        })?,
    };
    GROWN_BYTES.set(GROWN_BYTES.get() + size);
    Some(segment)
}

/// Keeps one segment of each size, so that a loop at the end of a segment makes no system calls.
fn give_back(segment: Mapping) {
    GROWN_BYTES.set(GROWN_BYTES.get() - segment.len());
    let mut spare = SPARE_SEGMENTS.borrow_mut();
    if spare.iter().all(|other| other.len() != segment.len()) {
        spare.push(segment);
    }
}

#[cold]
fn overflow() -> Unwind {
    const MESSAGE: &str = "Stack overflow: recursion is too deep";
    let mut signalled = None;
    if !OVERDRAWN.replace(true) {
        if let Some(segment) = obtain(2 * ROOM) {
            run_in(segment, &mut || signalled = Some(error::error(MESSAGE)));
        }
        OVERDRAWN.set(false);
    }
    signalled.unwrap_or_else(|| error::without_handler(MESSAGE))
}
