//! The hottest state of the Lisp system. Machine code reads and writes it through a register that
//! always points at it. Other state is in a [`super::thread::Global`] of the module that owns it.

use std::cell::{Cell, RefCell};
use std::sync::atomic::AtomicUsize;

use super::heap::space::{CLASS_COUNT, Cursor};
use super::symbol::Symbol;
use super::thread::Unchecked;
use super::value::Value;

/// The most arguments a compiled function takes. The count travels in six bits of an address.
pub(crate) const MAX_ARGUMENTS: usize = 63;

/// The fields that hold addresses are the store's alone.
#[repr(C)]
pub(crate) struct Context {
    /// Code whose stack pointer is below this stops to ask why. An interrupt raises it to the
    /// top of memory, so that one comparison serves for both.
    pub(super) stack_limit: AtomicUsize,
    /// The card of address `a` is the byte at `card_bias + (a >> CARD_SHIFT)`.
    pub(super) card_bias: Cell<usize>,
    /// The address of the first id's cells.
    pub(super) id_table: Cell<usize>,
    /// The binding stack: its address, and its height and capacity in bytes.
    pub(super) binding_base: Cell<usize>,
    pub(super) binding_top: Cell<usize>,
    pub(super) binding_capacity: Cell<usize>,
    /// The answer of the last out-of-line slow path. It need not be a value.
    pub(super) result: Cell<usize>,
    /// Where each size class allocates next.
    pub(super) cursors: [Cursor; CLASS_COUNT],
    /// Arguments on their way into a function. The callee takes them before anything else.
    pub arguments: [Cell<Value>; MAX_ARGUMENTS],
    /// The callee of a call that is to be made again, or of a tail call from bytecode.
    pub callee: Cell<usize>,
    /// The address of what describes the innermost call of bytecode, or 0 if Rust has called since.
    pub activation: Cell<usize>,
    /// The entry of every function that has no machine code ready.
    pub(super) dispatch_entry: Cell<usize>,
    /// The Rust function that it calls.
    pub(super) dispatcher: Cell<usize>,
    /// The names of the forms that Eval has begun in the running coroutine, outermost first.
    pub backtrace: RefCell<Vec<Symbol>>,
    /// How many forms Eval has evaluated.
    pub steps: Cell<usize>,
}

// SAFETY: other threads and signal handlers touch only `stack_limit`, which is atomic. The exported
// functions that allocate, evaluate or use an id's cells check their thread.
pub(crate) static CONTEXT: Unchecked<Context> = unsafe {
    Unchecked::new(Context {
        stack_limit: AtomicUsize::new(0),
        card_bias: Cell::new(0),
        id_table: Cell::new(0),
        binding_base: Cell::new(0),
        binding_top: Cell::new(0),
        binding_capacity: Cell::new(0),
        result: Cell::new(0),
        cursors: [const { Cursor::empty() }; CLASS_COUNT],
        arguments: [const { Cell::new(Value::NIL) }; MAX_ARGUMENTS],
        callee: Cell::new(0),
        activation: Cell::new(0),
        dispatch_entry: Cell::new(0),
        dispatcher: Cell::new(0),
        backtrace: RefCell::new(Vec::new()),
        steps: Cell::new(0),
    })
};

/// Where machine code finds the fields.
pub(crate) mod offsets {
    use std::mem::offset_of;

    use super::Context;

    pub(crate) const STACK_LIMIT: usize = offset_of!(Context, stack_limit);
    pub(crate) const CARD_BIAS: usize = offset_of!(Context, card_bias);
    pub(crate) const ID_TABLE: usize = offset_of!(Context, id_table);
    pub(crate) const BINDING_BASE: usize = offset_of!(Context, binding_base);
    pub(crate) const BINDING_TOP: usize = offset_of!(Context, binding_top);
    pub(crate) const BINDING_CAPACITY: usize = offset_of!(Context, binding_capacity);
    pub(crate) const RESULT: usize = offset_of!(Context, result);
    pub(crate) const CALLEE: usize = offset_of!(Context, callee);
    pub(crate) const DISPATCHER: usize = offset_of!(Context, dispatcher);
    pub(crate) const CURSORS: usize = offset_of!(Context, cursors);
    pub(crate) const ARGUMENTS: usize = offset_of!(Context, arguments);
}
