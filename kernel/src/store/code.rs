//! Code pointers: the functions that are not lambda expressions.
//!
//! A code object has the size and alignment of an id's cells, and its entry address at the same
//! offset. So machine code calls either in the same way, by passing its address.

use super::context::CONTEXT;
use super::names;
use super::object::{Kind, Object, WORD};
use super::symbol::{DEFINITION_OFFSET, Symbol};
use super::value::{Tag, Value};

#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(u8)]
pub(crate) enum FunctionKind {
    Undefined,
    Expr,
    Fexpr,
    Nexpr,
    Macro,
}

impl FunctionKind {
    const NAMED: [(FunctionKind, Symbol); 4] = [
        (FunctionKind::Expr, names::EXPR),
        (FunctionKind::Fexpr, names::FEXPR),
        (FunctionKind::Nexpr, names::NEXPR),
        (FunctionKind::Macro, names::MACRO),
    ];

    pub(crate) fn named(name: Value) -> Option<FunctionKind> {
        Self::NAMED.iter().find(|(_, id)| name == *id).map(|&(kind, _)| kind)
    }

    pub(crate) fn name(self) -> Option<Symbol> {
        Self::NAMED.iter().find(|(kind, _)| *kind == self).map(|&(_, id)| id)
    }
}

/// The first slot holds an aligned address, which the collector takes for an integer.
const ENTRY: usize = 0;

#[derive(Clone, Copy)]
pub(crate) enum Slot {
    Name = 1,
    /// The number of arguments, or NIL for any number.
    Arity,
    /// A primitive's row; the function that a gatherer or a closure calls; or NIL.
    Origin,
    /// Its lambda expression and machine code, or the place in a saved file that they are still in.
    /// A closure keeps its environment here.
    Body,
    /// That saved file; or once the body has been read, the function's bytecode, or T if it is to
    /// have none.
    Unit,
    /// T if the code belongs to the built-in library, or 0 if it stands for hot interpreted code.
    System,
}

impl Slot {
    /// From the start of the object, for machine code.
    pub(crate) const fn offset(self) -> usize {
        (1 + self as usize) * WORD
    }
}

const SLOT_COUNT: usize = 7;
/// The first word of every code object. No value has these bits, so no id's cells start with them.
pub(crate) const CODE_HEADER: u64 = Kind::Code.header(SLOT_COUNT);

#[derive(Clone, Copy)]
pub(crate) struct Code(Object);

impl Code {
    pub(crate) fn new(name: Value, arity: Option<usize>, origin: Value) -> Code {
        let code = Code(Object::with_slots(Kind::Code, SLOT_COUNT, Value::NIL));
        code.reset_entry();
        code.set(Slot::Name, name);
        code.set(Slot::Arity, arity.into());
        code.set(Slot::Origin, origin);
        code
    }

    /// # Safety
    /// `address` must be that of a live code object.
    pub(crate) unsafe fn at(address: usize) -> Code {
        // SAFETY: the caller's promise.
        Code(unsafe { Object::at(address) })
    }

    /// The code object at `address`, or the one that is the definition in the cells there.
    ///
    /// # Safety
    /// `address` must be that of a live code object, or of an id's cells.
    #[inline(always)]
    pub(crate) unsafe fn called_at(address: usize) -> Option<Code> {
        // SAFETY: the caller's promise. The header tells the two apart.
        unsafe {
            match *(address as *const u64) {
                CODE_HEADER => Value::tagged(address, Tag::Other),
                _ => *((address + DEFINITION_OFFSET) as *const Value),
            }
            .as_code()
        }
    }

    #[inline(always)]
    pub(crate) fn get(self, slot: Slot) -> Value {
        // SAFETY: a code object has every slot.
        unsafe { *((self.value().address() + slot.offset()) as *const Value) }
    }

    pub(crate) fn set(self, slot: Slot, value: Value) {
        self.0.set_any_slot(slot as usize, value);
    }

    #[inline(always)]
    pub(crate) fn value(self) -> Value {
        self.0.value()
    }

    pub(crate) fn name(self) -> Value {
        self.get(Slot::Name)
    }

    #[inline(always)]
    pub(crate) fn arity(self) -> Option<usize> {
        self.get(Slot::Arity).as_index()
    }

    #[inline(always)]
    pub(crate) fn entry(self) -> usize {
        Value::from(self.0.slot(ENTRY)).bits() as usize
    }

    /// # Safety
    /// `address` must be the entry of machine code that lasts as long as it is this function's.
    pub(crate) unsafe fn set_entry(self, address: usize) {
        debug_assert!(address.is_multiple_of(2));
        self.0.set_any_slot(ENTRY, Value::fixnum(address as i64 >> 1));
    }

    /// Sends the next call to the dispatch stub.
    pub(crate) fn reset_entry(self) {
        // SAFETY: the stub lasts as long as the process.
        unsafe { self.set_entry(dispatch_entry()) };
    }

    pub(crate) fn is_system(self) -> bool {
        self.get(Slot::System) == Value::T
    }

    pub(crate) fn is_hot(self) -> bool {
        self.get(Slot::System) == Value::fixnum(0)
    }

    pub(crate) fn make_hot(self) {
        self.set(Slot::System, Value::fixnum(0));
    }

    pub(crate) fn make_system(self) {
        self.set(Slot::System, Value::T);
    }
}

impl Value {
    #[inline(always)]
    pub(crate) fn as_code(self) -> Option<Code> {
        self.as_other(Kind::Code).map(Code)
    }
}

/// Where a call jumps if its function has no machine code ready.
#[inline(always)]
pub(crate) fn dispatch_entry() -> usize {
    CONTEXT.dispatch_entry.get()
}

/// # Safety
/// `address` must be the entry of machine code that can take any call, and is never freed.
/// `dispatcher` must be the function that it expects to call.
pub(crate) unsafe fn set_dispatch_entry(address: usize, dispatcher: usize) {
    CONTEXT.dispatcher.set(dispatcher);
    CONTEXT.dispatch_entry.set(address);
}
