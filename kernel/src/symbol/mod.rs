//! Ids and their cells.
//!
//! An id is an index into a table that never moves, so machine code reaches a cell by its address.

mod table;

use std::cell::Cell;

use crate::code::FunctionKind;
use crate::context::CONTEXT;
use crate::control::interrupt;
use crate::names;
use crate::object::{Pair, Str};
use crate::value::{TAG_BITS, Tag, Value};
use table::Interned;
pub(crate) use table::{all, in_use, initialize, reclaim};

/// The id of character `c` has index `c`.
pub(crate) const CHARACTER_IDS: usize = 256;
/// The ids below this index are the same in every run.
pub(crate) const FIXED_IDS: usize = CHARACTER_IDS + names::SPELLINGS.len();

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Symbol(Value);

/// The alignment leaves six bits of the address free for a call's argument count.
#[repr(C, align(64))]
pub(crate) struct Cells {
    pub value: Cell<Value>,
    /// The machine code that a call of this id jumps to.
    pub entry: Cell<usize>,
    definition: Cell<Value>,
    /// The definition that the built-in library calls, whatever a program has put in its place.
    system_definition: Cell<Value>,
    properties: Cell<Value>,
    pub name: Cell<Value>,
    /// Grows with each id made, unless the id is dormant.
    age: Cell<usize>,
    kind: Cell<FunctionKind>,
    assumed: Cell<Assumed>,
    interned: Cell<Interned>,
    /// Whether a cell other than the value cell was written since the last collection.
    changed: Cell<bool>,
}

/// How much of an id's function the automatically compiled code takes for granted.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[repr(u8)]
pub(crate) enum Assumed {
    Nothing,
    Kind,
    Definition,
}

impl Symbol {
    pub(crate) const fn from_index(index: usize) -> Symbol {
        Symbol(Value::from_bits((index as u64) << TAG_BITS | Tag::Id as u64))
    }

    pub(crate) const fn from_tagged(id: Value) -> Symbol {
        Symbol(id)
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
        cells.definition.set(Value::NIL);
        self.define(FunctionKind::Undefined, Value::NIL);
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
    pub(crate) fn cells(self) -> &'static Cells {
        // SAFETY: ids are only made for indices inside the table, which is never unmapped and
        // starts as zeros, a valid `Cells`.
        unsafe { &*(CONTEXT.id_table.get() as *const Cells).add(self.index()) }
    }

    fn changed(self) -> &'static Cells {
        self.cells().changed.set(true);
        self.cells()
    }

    /// The cells other than the value cell, for the collector. Unless `always`,
    /// only if one of them has changed since it last asked.
    #[inline]
    pub(crate) fn other_cells(self, always: bool) -> Option<[&'static Cell<Value>; 4]> {
        let cells = self.cells();
        (always || cells.changed.get()).then(|| {
            cells.changed.set(false);
            [&cells.definition, &cells.system_definition, &cells.properties, &cells.name]
        })
    }

    pub fn name(self) -> &'static [u8] {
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
        let value = self.cells().value.get();
        if value == Value::UNBOUND { Value::NIL } else { value }
    }

    #[inline(always)]
    pub fn set(self, value: Value) {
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
        self.kind() != FunctionKind::Undefined
    }

    pub(crate) fn define(self, kind: FunctionKind, definition: Value) {
        let cells = self.changed();
        let broken = if kind == self.kind() { Assumed::Definition } else { Assumed::Kind };
        if cells.assumed.get() >= broken {
            cells.assumed.set(Assumed::Nothing);
            crate::compiler::automatic::forget();
        }
        let replaces_primitive = definition != self.definition() && self.primitive().is_some();
        cells.kind.set(kind);
        cells.definition.set(definition);
        cells.entry.set(crate::code::entry_of(definition));
        if replaces_primitive {
            crate::compiler::note_primitive_replaced();
        }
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
        let goes_on =
            |&(count, _): &(usize, Value)| count < IMPLAUSIBLE || !interrupt::interrupt_requested();
        self.properties().items().enumerate().take_while(goes_on).map(|(_, entry)| entry)
    }

    #[inline(always)]
    fn property_pair(self, indicator: Value) -> Option<Pair> {
        self.entries().filter_map(Value::as_pair).find(|pair| pair.car() == indicator)
    }

    #[inline(always)]
    pub fn property(self, indicator: impl Into<Value>) -> Value {
        self.property_pair(indicator.into()).map_or(Value::NIL, Pair::cdr)
    }

    pub fn put(self, indicator: impl Into<Value>, property: Value) {
        let indicator = indicator.into();
        match self.property_pair(indicator) {
            Some(pair) => pair.set_cdr(property),
            None => self.set_properties(indicator.cons(property).cons(self.properties())),
        }
    }

    #[inline]
    pub fn has_flag(self, flag: impl Into<Value>) -> bool {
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
