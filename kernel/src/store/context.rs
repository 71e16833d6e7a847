//! The hottest state of the Lisp system. Machine code reads and writes it through a register that
//! always points at it. Other state is in a [`super::thread::Global`] of the module that owns it.

use std::cell::{Cell, RefCell};
use std::sync::atomic::AtomicUsize;

use super::heap::space::{CLASS_COUNT, Cursor};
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
    pub calls: Calls,
    /// The entry of every function that has no machine code ready.
    pub(super) dispatch_entry: Cell<usize>,
    /// The Rust function that it calls.
    pub(super) dispatcher: Cell<usize>,
    /// The forms that Eval has begun in the running coroutine, outermost first.
    pub backtrace: RefCell<Vec<Value>>,
    pub is_stepping: Cell<bool>,
    /// How many forms Eval has evaluated.
    pub steps: Cell<usize>,
}

/// Where to start a walk of the calls that are under way. `machine::frames` explains these.
#[derive(Default)]
#[repr(C)]
pub(crate) struct Calls {
    pub activation: Cell<usize>,
    /// The frame pointer of the machine code that has called Rust since then, or 0.
    pub frame: Cell<usize>,
    pub site: Cell<usize>,
}

impl Calls {
    const fn none() -> Calls {
        Calls { activation: Cell::new(0), frame: Cell::new(0), site: Cell::new(0) }
    }

    /// Word by word: a wider load would have to wait for the stores that came just before it.
    #[inline(always)]
    pub(crate) fn get(&self) -> Calls {
        // SAFETY: plain reads.
        let read = |word: &Cell<usize>| Cell::new(unsafe { word.as_ptr().read_volatile() });
        Calls {
            activation: read(&self.activation),
            frame: read(&self.frame),
            site: read(&self.site),
        }
    }

    #[inline(always)]
    pub(crate) fn set(&self, calls: &Calls) {
        let calls = calls.get();
        self.activation.set(calls.activation.get());
        self.frame.set(calls.frame.get());
        self.site.set(calls.site.get());
    }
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
        calls: Calls::none(),
        is_stepping: Cell::new(false),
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
    pub(crate) const FRAME: usize = offset_of!(Context, calls.frame);
    pub(crate) const SITE: usize = offset_of!(Context, calls.site);
    pub(crate) const CURSORS: usize = offset_of!(Context, cursors);
    pub(crate) const ARGUMENTS: usize = offset_of!(Context, arguments);
}
