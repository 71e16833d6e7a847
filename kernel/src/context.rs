//! The state of the one Lisp system in this process.
//!
//! [`Context`] is the part that machine code reads and writes, through a register that always
//! points at it. Other modules keep their state in a [`Global`] of their own.

use std::cell::Cell;
use std::ops::Deref;
use std::sync::atomic::AtomicUsize;

use crate::heap::space::{CLASS_COUNT, Cursor};
use crate::value::Value;

/// A static that only the Lisp thread touches.
#[repr(transparent)]
pub(crate) struct Global<T>(pub T);

// SAFETY: the crate's contract keeps all use on one thread. The interrupt handler, the only
// other visitor, touches nothing but atomics.
unsafe impl<T> Sync for Global<T> {}

impl<T> Deref for Global<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        &self.0
    }
}

/// The most arguments a compiled function takes. The count travels in six bits of an address.
pub(crate) const MAX_ARGUMENTS: usize = 63;

#[repr(C)]
pub(crate) struct Context {
    /// Code whose stack pointer is below this stops to ask why. An interrupt raises it to the
    /// top of memory, so that one comparison serves for both.
    pub stack_limit: AtomicUsize,
    /// The card of address `a` is the byte at `card_bias + (a >> CARD_SHIFT)`.
    pub card_bias: Cell<usize>,
    /// The address of the first id's cells.
    pub id_table: Cell<usize>,
    /// The binding stack: its address, and its height and capacity in bytes.
    pub binding_base: Cell<usize>,
    pub binding_top: Cell<usize>,
    pub binding_capacity: Cell<usize>,
    /// The answer of the last out-of-line slow path.
    pub result: Cell<Value>,
    /// Where each size class allocates next.
    pub cursors: [Cursor; CLASS_COUNT],
    /// Arguments on their way into a function. The callee takes them before anything else.
    pub arguments: [Cell<Value>; MAX_ARGUMENTS],
}

pub(crate) static CONTEXT: Global<Context> = Global(Context {
    stack_limit: AtomicUsize::new(0),
    card_bias: Cell::new(0),
    id_table: Cell::new(0),
    binding_base: Cell::new(0),
    binding_top: Cell::new(0),
    binding_capacity: Cell::new(0),
    result: Cell::new(Value::NIL),
    cursors: [const { Cursor::empty() }; CLASS_COUNT],
    arguments: [const { Cell::new(Value::NIL) }; MAX_ARGUMENTS],
});
