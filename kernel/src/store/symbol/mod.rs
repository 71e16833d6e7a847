//! Ids and their cells.
//!
//! An id is an index into a table that never moves, so machine code reaches a cell by its address.

mod table;

use std::cell::Cell;

use crate::store::code::{Code, FunctionKind, dispatch_entry};
use crate::store::context::CONTEXT;
use crate::store::names;
use crate::store::object::{Pair, Str};
use crate::store::request::interrupt_requested;
use crate::store::thread;
use crate::store::value::{TAG_BITS, Tag, Value};
use table::Interned;
pub(super) use table::reclaim;
pub(crate) use table::{all, in_use, initialize};

/// The id of character `c` has index `c`.
pub(crate) const CHARACTER_IDS: usize = 256;
/// The ids below this index are the same in every run.
pub(crate) const FIXED_IDS: usize = CHARACTER_IDS + names::SPELLINGS.len();

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Symbol(Value);

/// The alignment leaves six bits of the address free for a call's argument count.
#[repr(C, align(64))]
pub(super) struct Cells {
    pub value: Cell<Value>,
    entry: Cell<usize>,
    definition: Cell<Value>,
    /// The definition that the built-in library calls, whatever a program has put in its place.
    system_definition: Cell<Value>,
    properties: Cell<Value>,
    name: Cell<Value>,
    /// Grows with each id made, unless the id is dormant.
    age: Cell<usize>,
    kind: Cell<FunctionKind>,
    assumed: Cell<Assumed>,
    interned: Cell<Interned>,
    /// Whether a cell other than the value cell was written since the last collection.
    changed: Cell<bool>,
}

/// The layout of the cells, for machine code. The value is at their start.
pub(crate) const CELLS_SIZE: usize = size_of::<Cells>();
pub(crate) const DEFINITION_OFFSET: usize = std::mem::offset_of!(Cells, definition);
pub(crate) const NAME_OFFSET: usize = std::mem::offset_of!(Cells, name);
/// Where the entry address is, in an id's cells and in a code object.
pub(crate) const ENTRY_OFFSET: usize = std::mem::offset_of!(Cells, entry);

/// How much of an id's function the automatically compiled code takes for granted.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[repr(u8)]
pub(crate) enum Assumed {
    Nothing,
    Kind,
    Definition,
}

impl Symbol {
    /// The table must have a place of this index.
    pub(super) const fn from_index(index: usize) -> Symbol {
        // SAFETY: the store passes only the indices of fixed ids, and of those that it has made.
        Symbol(unsafe { Value::from_bits((index as u64) << TAG_BITS | Tag::Id as u64) })
    }

    pub const fn of_char(byte: u8) -> Symbol {
        Symbol::from_index(byte as usize)
    }

    fn reset(self, name: Value) {
        let cells = self.changed();
        cells.value.set(Value::UNBOUND);
        cells.system_definition.set(Value::NIL);
        cells.properties.set(Value::NIL);
        cells.name.set(name);
        cells.interned.set(Interned::No);
        cells.assumed.set(Assumed::Nothing);
        self.set_function(FunctionKind::Undefined, Value::NIL);
    }

    #[inline(always)]
    pub const fn value(self) -> Value {
        self.0
    }

    #[inline(always)]
    pub(crate) fn index(self) -> usize {
        (self.0.bits() >> TAG_BITS) as usize
    }

    #[inline(always)]
    pub(super) fn cells(self) -> &'static Cells {
        // SAFETY: ids are only made for indices inside the table, which is never unmapped and
        // starts as zeros, a valid `Cells`.
        unsafe { &*(CONTEXT.id_table.get() as *const Cells).add(self.index()) }
    }

    pub(crate) fn cells_address(self) -> usize {
        std::ptr::from_ref(self.cells()) as usize
    }

    /// It holds [`Value::UNBOUND`] if the id has no value.
    #[inline(always)]
    pub(crate) fn value_cell(self) -> &'static Cell<Value> {
        &self.cells().value
    }

    fn changed(self) -> &'static Cells {
        self.cells().changed.set(true);
        self.cells()
    }

    /// The cells other than the value cell, for the collector. Unless `always`,
    /// only if one of them has changed since it last asked.
    #[inline]
    pub(super) fn other_cells(self, always: bool) -> Option<[&'static Cell<Value>; 4]> {
        let cells = self.cells();
        (always || cells.changed.get()).then(|| {
            cells.changed.set(false);
            [&cells.definition, &cells.system_definition, &cells.properties, &cells.name]
        })
    }

    pub fn name(self) -> &'static [u8] {
        thread::check();
        self.cells().name.get().as_string().map_or(&[], Str::bytes)
    }

    pub(crate) fn name_string(self) -> Value {
        self.cells().name.get()
    }

    /// Whether this is T or NIL, which can be neither set nor bound.
    #[inline(always)]
    pub(crate) fn is_constant(self) -> bool {
        self.0 == Value::NIL || self.0 == Value::T
    }

    /// The contents of the value cell, or NIL if the id is unbound.
    #[inline(always)]
    pub fn get(self) -> Value {
        thread::check();
        self.current()
    }

    /// The same for the kernel itself, which is on the Lisp thread already.
    #[inline(always)]
    pub(crate) fn current(self) -> Value {
        let value = self.cells().value.get();
        if value == Value::UNBOUND { Value::NIL } else { value }
    }

    #[inline(always)]
    pub fn set(self, value: Value) {
        thread::check();
        self.cells().value.set(value);
    }

    #[inline(always)]
    pub(crate) fn kind(self) -> FunctionKind {
        self.cells().kind.get()
    }

    /// A lambda expression or a code pointer; NIL if the id names no function.
    #[inline(always)]
    pub(crate) fn definition(self) -> Value {
        self.cells().definition.get()
    }

    pub fn is_function(self) -> bool {
        thread::check();
        self.kind() != FunctionKind::Undefined
    }

    /// Only stores. [`Symbol::define`] also tells the code that relied on the old definition.
    pub(crate) fn set_function(self, kind: FunctionKind, definition: Value) {
        let cells = self.changed();
        cells.kind.set(kind);
        cells.definition.set(definition);
        self.refresh_entry();
    }

    /// The machine code that a call of this id jumps to.
    #[inline(always)]
    pub(crate) fn entry(self) -> usize {
        self.cells().entry.get()
    }

    /// Makes calls jump to where the definition is entered now.
    pub(crate) fn refresh_entry(self) {
        let entry = self.definition().as_code().map_or_else(dispatch_entry, Code::entry);
        self.cells().entry.set(entry);
    }

    /// Makes calls jump to `code`, although that is not the definition.
    ///
    /// # Safety
    /// The caller must keep `code` alive, with the same entry, until the id's entry next changes.
    pub(crate) unsafe fn redirect(self, code: Code) {
        self.cells().entry.set(code.entry());
    }

    /// Withdraws what is assumed of the id, if that is at least `broken`, and says whether it was.
    pub(crate) fn break_assumption(self, broken: Assumed) -> bool {
        let is_broken = self.cells().assumed.get() >= broken;
        if is_broken {
            self.cells().assumed.set(Assumed::Nothing);
        }
        is_broken
    }

    pub(crate) fn assume(self, assumed: Assumed) {
        self.cells().assumed.set(assumed.max(self.cells().assumed.get()));
    }

    pub(crate) fn system_definition(self) -> Value {
        self.cells().system_definition.get()
    }

    /// Makes the present definition the one that the built-in library calls.
    pub(crate) fn seal_definition(self) {
        self.changed().system_definition.set(self.definition());
    }

    /// A list of flags and of `(indicator . property)` pairs.
    #[inline(always)]
    pub(crate) fn properties(self) -> Value {
        self.cells().properties.get()
    }

    pub(crate) fn set_properties(self, properties: Value) {
        self.changed().properties.set(properties);
    }

    /// The property list. One that a program has made circular ends at Ctrl-C.
    #[inline(always)]
    fn entries(self) -> impl Iterator<Item = Value> {
        const IMPLAUSIBLE: usize = 1 << 24;
        let goes_on = |&(count, _): &(usize, Value)| count < IMPLAUSIBLE || !interrupt_requested();
        self.properties().items().enumerate().take_while(goes_on).map(|(_, entry)| entry)
    }

    #[inline(always)]
    fn property_pair(self, indicator: Value) -> Option<Pair> {
        self.entries().filter_map(Value::as_pair).find(|pair| pair.car() == indicator)
    }

    #[inline(always)]
    pub fn property(self, indicator: impl Into<Value>) -> Value {
        thread::check();
        self.property_pair(indicator.into()).map_or(Value::NIL, Pair::cdr)
    }

    pub fn put(self, indicator: impl Into<Value>, property: Value) {
        thread::check();
        let indicator = indicator.into();
        match self.property_pair(indicator) {
            Some(pair) => pair.set_cdr(property),
            None => self.set_properties(indicator.cons(property).cons(self.properties())),
        }
    }

    #[inline]
    pub fn has_flag(self, flag: impl Into<Value>) -> bool {
        thread::check();
        let flag = flag.into();
        self.entries().any(|item| item == flag)
    }

    /// Declares the id fluid, with `value` as its value.
    pub fn declare_fluid(self, value: Value) {
        self.put(names::VARTYPE, names::FLUID.value());
        self.set(value);
    }
}

impl Value {
    #[inline(always)]
    pub fn as_symbol(self) -> Option<Symbol> {
        self.has_tag(Tag::Id).then_some(Symbol(self))
    }
}

impl From<Symbol> for Value {
    #[inline(always)]
    fn from(id: Symbol) -> Value {
        id.0
    }
}

impl PartialEq<Symbol> for Value {
    #[inline(always)]
    fn eq(&self, id: &Symbol) -> bool {
        *self == id.0
    }
}
