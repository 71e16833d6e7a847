//! Ids: the table of their cells, and the hash table that finds them by name.
//!
//! An id is an index into a table that never moves, so machine code reaches a cell by its
//! address. An id that is not interned is reclaimed by a full collection once nothing refers to it.

use std::cell::{Cell, RefCell};
use std::num::NonZeroU32;

use crate::code::FunctionKind;
use crate::context::{CONTEXT, Global};
use crate::control::interrupt::{self, Request};
use crate::heap;
use crate::heap::memory::{self, Mapping};
use crate::names;
use crate::object::{Pair, Str};
use crate::table::hash_bytes;
use crate::value::{TAG_BITS, Tag, Value};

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
    name: Cell<Value>,
    /// Grows with each id made, or is [`DORMANT`].
    age: Cell<usize>,
    kind: Cell<FunctionKind>,
    assumed: Cell<Assumed>,
    interned: Cell<bool>,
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

#[derive(Clone, Copy)]
struct Bucket {
    /// Of the id's name.
    hash: u32,
    /// The id of index 0 is a character's, and is never in a bucket.
    index: NonZeroU32,
}

impl Bucket {
    fn id(self) -> Symbol {
        Symbol::from_index(self.index.get() as usize)
    }
}

struct IdTable {
    count: usize,
    capacity: usize,
    next_age: usize,
    reclaimed: Vec<Symbol>,
    /// A full collection is due when `count` reaches this.
    collect_at: usize,
    /// Open addressing, linear probing.
    buckets: Vec<Option<Bucket>>,
    interned: usize,
}

/// The age of an id that only names a local variable of compiled code. PSL would not have made it,
/// and programs order ids by age, so it gets its age when something else first asks for it.
const DORMANT: usize = usize::MAX;
const IDS_BETWEEN_COLLECTIONS: usize = 100_000;

static TABLE: Global<RefCell<IdTable>> = Global(RefCell::new(IdTable {
    count: 0,
    capacity: 0,
    next_age: 0,
    reclaimed: Vec::new(),
    collect_at: IDS_BETWEEN_COLLECTIONS,
    buckets: Vec::new(),
    interned: 0,
}));

impl IdTable {
    /// The bucket that holds `name`, or else the empty one where it belongs.
    fn probe(&self, name: &[u8], hash: u32) -> usize {
        let mask = self.buckets.len() - 1;
        let mut at = hash as usize & mask;
        while self.buckets[at].is_some_and(|other| other.hash != hash || other.id().name() != name)
        {
            at = (at + 1) & mask;
        }
        at
    }

    fn place(&mut self, bucket: Bucket) {
        let mask = self.buckets.len() - 1;
        let mut at = bucket.hash as usize & mask;
        while self.buckets[at].is_some() {
            at = (at + 1) & mask;
        }
        self.buckets[at] = Some(bucket);
    }

    fn insert(&mut self, id: Symbol) {
        self.interned += 1;
        if self.interned * 2 > self.buckets.len() {
            let larger = vec![None; self.buckets.len() * 2];
            for entry in std::mem::replace(&mut self.buckets, larger).into_iter().flatten() {
                self.place(entry);
            }
        }
        let index = NonZeroU32::new(id.index() as u32).expect("characters are not in the buckets");
        self.place(Bucket { hash: hash_bytes(id.name()) as u32, index });
    }

    fn remove(&mut self, id: Symbol) {
        let mut at = self.probe(id.name(), hash_bytes(id.name()) as u32);
        self.buckets[at] = None;
        self.interned -= 1;
        loop {
            at = (at + 1) & (self.buckets.len() - 1);
            let Some(entry) = self.buckets[at].take() else { break };
            self.place(entry);
        }
    }

    fn claim(&mut self) -> Symbol {
        if let Some(id) = self.reclaimed.pop() {
            return id;
        }
        if self.count == self.capacity {
            crate::io::fail("Out of memory: too many ids");
        } else if self.count > self.capacity / 16 * 15 {
            interrupt::request(Request::HeapFull);
        }
        self.count += 1;
        Symbol::from_index(self.count - 1)
    }
}

pub(crate) fn initialize() {
    let space = Mapping::at_most(heap::address_budget() / 16, 1 << 31);
    TABLE.borrow_mut().capacity = space.len() / size_of::<Cells>();
    TABLE.borrow_mut().buckets = vec![None; 16384];
    // Few programs have so many ids that large pages pay.
    const SMALL_PAGES: usize = 2 << 20;
    memory::prefer_large_pages(
        (space.range().start + SMALL_PAGES).min(space.range().end)..space.range().end,
    );
    CONTEXT.id_table.set(space.keep());
    for byte in 0..=u8::MAX {
        Symbol::uninterned(&[byte]).cells().interned.set(true);
    }
    for spelling in names::SPELLINGS {
        Symbol::named(spelling);
    }
    names::NEXT_SYMBOL.declare_fluid(FIXED_IDS.into());
    names::CATCH_TAGS.set(Value::NIL);
    names::NIL.set(Value::NIL);
    Symbol::of_char(b'T').set(Value::T);
}

/// Every place in the table that has been used, reclaimed ones too.
pub(crate) fn all() -> impl ExactSizeIterator<Item = Symbol> {
    (0..TABLE.borrow().count).map(Symbol::from_index)
}

/// Frees the ids that a full collection did not reach.
pub(crate) fn reclaim(is_reached: impl Fn(Symbol) -> bool) {
    let unreached: Vec<Symbol> = all().filter(|&id| !is_reached(id)).collect();
    unreached.iter().for_each(|id| id.reset(Value::NIL));
    let mut table = TABLE.borrow_mut();
    let live = table.count - unreached.len();
    table.collect_at = live * 2 + IDS_BETWEEN_COLLECTIONS;
    table.reclaimed = unreached;
}

impl Symbol {
    pub(crate) const fn from_index(index: usize) -> Symbol {
        Symbol(Value::from_bits((index as u64) << TAG_BITS | Tag::Id as u64))
    }

    pub(crate) const fn from_tagged(id: Value) -> Symbol {
        Symbol(id)
    }

    /// The id at `index`, if there is one.
    pub(crate) fn at(index: usize) -> Option<Symbol> {
        let used = index < TABLE.borrow().count;
        used.then(|| Symbol::from_index(index)).filter(|id| id.cells().name.get().is_true())
    }

    /// The id whose cells are at `address`, if that lies in the table.
    #[inline]
    pub(crate) fn with_cells_at(address: usize) -> Option<Symbol> {
        let index = address.wrapping_sub(CONTEXT.id_table.get()) / size_of::<Cells>();
        (index < TABLE.borrow().count).then(|| Symbol::from_index(index))
    }

    pub const fn of_char(byte: u8) -> Symbol {
        Symbol::from_index(byte as usize)
    }

    pub fn named(name: &str) -> Symbol {
        Symbol::intern(name.as_bytes())
    }

    pub fn intern(name: &[u8]) -> Symbol {
        Symbol::find(name).map_or_else(|| Symbol::uninterned(name).make_interned(), Symbol::woken)
    }

    /// Like [`Symbol::intern`], but an id that this makes has no age yet.
    pub(crate) fn intern_dormant(name: &[u8]) -> Symbol {
        Symbol::find(name).unwrap_or_else(|| {
            let id = Symbol::intern(name);
            id.make_dormant();
            id
        })
    }

    pub(crate) fn make_dormant(self) {
        self.cells().age.set(DORMANT);
    }

    pub(crate) fn is_dormant(self) -> bool {
        self.cells().age.get() == DORMANT
    }

    fn woken(self) -> Symbol {
        if self.is_dormant() {
            self.stamp();
        }
        self
    }

    pub(crate) fn find(name: &[u8]) -> Option<Symbol> {
        if let [byte] = name {
            return Some(Symbol::of_char(*byte));
        }
        let table = TABLE.borrow();
        table.buckets[table.probe(name, hash_bytes(name) as u32)].map(Bucket::id)
    }

    pub(crate) fn uninterned(name: &[u8]) -> Symbol {
        let due = {
            let table = TABLE.borrow();
            table.reclaimed.is_empty() && table.count >= table.collect_at
        };
        if due {
            heap::collect_everything();
        }
        let name = Str::new(name);
        let id = TABLE.borrow_mut().claim();
        id.reset(name.into());
        id.stamp();
        id
    }

    fn reset(self, name: Value) {
        let cells = self.changed();
        cells.value.set(Value::UNBOUND);
        cells.system_definition.set(Value::NIL);
        cells.properties.set(Value::NIL);
        cells.name.set(name);
        cells.assumed.set(Assumed::Nothing);
        cells.definition.set(Value::NIL);
        self.define(FunctionKind::Undefined, Value::NIL);
    }

    /// Makes this the youngest id.
    pub(crate) fn stamp(self) {
        let mut table = TABLE.borrow_mut();
        self.cells().age.set(table.next_age);
        table.next_age += 1;
        if table.count > FIXED_IDS {
            names::NEXT_SYMBOL.set((table.count - table.reclaimed.len()).into());
        }
    }

    /// The interned id of this name. It is this id, unless another has the name already.
    pub(crate) fn make_interned(self) -> Symbol {
        Symbol::find(self.name()).map(Symbol::woken).unwrap_or_else(|| {
            TABLE.borrow_mut().insert(self);
            self.cells().interned.set(true);
            self
        })
    }

    /// Takes the id out of the name table. The kernel's own ids stay.
    pub(crate) fn make_uninterned(self) {
        if self.index() >= FIXED_IDS && self.cells().interned.replace(false) {
            TABLE.borrow_mut().remove(self);
        }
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

    pub(crate) fn age(self) -> usize {
        self.woken().cells().age.get()
    }

    pub(crate) fn is_interned(self) -> bool {
        self.cells().interned.get()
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
        let called_as =
            |kind| if kind == FunctionKind::Undefined { FunctionKind::Expr } else { kind };
        let broken = if called_as(kind) == called_as(self.kind()) {
            Assumed::Definition
        } else {
            Assumed::Kind
        };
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
