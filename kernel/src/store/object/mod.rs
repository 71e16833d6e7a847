//! The layout of heap objects, behind safe views.
//!
//! [`super::value`] has a picture of them. Every store of a value into an existing object goes
//! through [`store`], the write barrier.

mod string;

use std::cell::Cell;
use std::ops::Range;

pub use string::Str;

use crate::store::heap::{self, NoRoom};
use crate::store::symbol::Symbol;
use crate::store::thread;
use crate::store::value::{TAG_BITS, Tag, Value};

pub(crate) const WORD: usize = 8;
pub(crate) const LENGTH_SHIFT: u32 = 8;
pub(crate) const RECORD_TYPE_SHIFT: u32 = 32;
pub(crate) const MAX_RECORD_LENGTH: usize = (1 << 24) - 1;

/// The kinds from `Code` on hold values; the ones before it hold raw bytes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
#[repr(u8)]
pub(crate) enum Kind {
    Float,
    String,
    /// A string that was given room beyond its length, and may grow into that.
    Buffer,
    PositiveBig,
    NegativeBig,
    /// Its first slot is an address to jump to, so it is not written as the later kinds are.
    Code,
    Record,
    Vector,
    Table,
    Coroutine,
}

impl Kind {
    pub(crate) fn tag(self) -> Tag {
        match self {
            Kind::Float => Tag::Float,
            Kind::String | Kind::Buffer => Tag::String,
            Kind::Vector => Tag::Vector,
            Kind::Record => Tag::Record,
            _ => Tag::Other,
        }
    }

    pub(crate) const fn header(self, length: usize) -> u64 {
        (length as u64) << LENGTH_SHIFT | self as u64
    }
}

/// Writes `value` into the heap word at `slot` and tells the collector.
///
/// # Safety
/// `slot` must be a value-holding word of a live heap object.
#[inline(always)]
unsafe fn store(slot: usize, value: Value) {
    // SAFETY: the caller's promise.
    unsafe {
        *(slot as *mut Value) = value;
        heap::note_store(slot);
    }
}

/// Any object that has a header.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Object(Value);

impl Object {
    /// # Safety
    /// `address` must be the start of a live object that has a header.
    pub(super) unsafe fn at(address: usize) -> Object {
        // SAFETY: the caller's promise. The first view is used only to read the header.
        unsafe {
            let kind = Object(Value::tagged(address, Tag::Other)).kind();
            Object(Value::tagged(address, kind.tag()))
        }
    }

    /// # Safety
    /// `bytes` must be enough for `length` items of this kind. If those are values, the caller must
    /// write them all before it allocates again.
    #[inline(always)]
    unsafe fn allocate(kind: Kind, length: usize, bytes: usize) -> Object {
        // SAFETY: the header is written here, and the rest is the caller's promise.
        unsafe {
            let address = heap::allocate(WORD + bytes);
            *(address as *mut u64) = kind.header(length);
            Object(Value::tagged(address, kind.tag()))
        }
    }

    #[inline(always)]
    pub(super) fn with_slots(kind: Kind, length: usize, fill: Value) -> Object {
        // SAFETY: the object has `length` words of contents, which are filled at once.
        unsafe {
            let object = Object::allocate(kind, length, length * WORD);
            std::slice::from_raw_parts_mut(object.contents().cast(), length).fill(fill);
            object
        }
    }

    /// An object of the values in cells that the collector can see.
    #[inline(always)]
    fn of_cells(kind: Kind, cells: &[Cell<Value>]) -> Object {
        // SAFETY: the object has as many words of contents, which are filled at once.
        unsafe {
            let object = Object::allocate(kind, cells.len(), size_of_val(cells));
            object.contents().cast::<Cell<Value>>().copy_from(cells.as_ptr(), cells.len());
            object
        }
    }

    /// A table or a coroutine: an object whose slots only a later layer gives a meaning to.
    pub(crate) fn opaque(kind: Kind, length: u8, fill: Value) -> Object {
        assert!(matches!(kind, Kind::Table | Kind::Coroutine));
        Object::with_slots(kind, length.into(), fill)
    }

    /// A big integer of the `length` limbs that `fill` writes, less any zeros at the top.
    #[inline]
    pub(crate) fn big(is_negative: bool, length: usize, fill: impl FnOnce(&mut [u64])) -> Object {
        let kind = if is_negative { Kind::NegativeBig } else { Kind::PositiveBig };
        assert!(length <= isize::MAX as usize / WORD);
        // SAFETY: any bits are a valid limb, and a shorter length describes a part of the object.
        unsafe {
            let object = Object::allocate(kind, length, length * WORD);
            let limbs = std::slice::from_raw_parts_mut(object.contents().cast(), length);
            fill(limbs);
            let length = limbs.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1);
            *(object.0.address() as *mut u64) = kind.header(length);
            object
        }
    }

    #[inline(always)]
    pub(crate) fn value(self) -> Value {
        self.0
    }

    #[inline(always)]
    pub(crate) fn header(self) -> u64 {
        // SAFETY: an `Object` is only made from a value that points at a header.
        unsafe { *(self.0.address() as *const u64) }
    }

    #[inline(always)]
    pub(crate) fn kind(self) -> Kind {
        // SAFETY: headers are only written by `Kind::header`.
        unsafe { std::mem::transmute::<u8, Kind>(self.header() as u8) }
    }

    #[inline(always)]
    fn len(self) -> usize {
        let length = (self.header() >> LENGTH_SHIFT) as usize;
        if self.0.has_tag(Tag::Record) { length & MAX_RECORD_LENGTH } else { length }
    }

    #[inline(always)]
    fn contents(self) -> *mut u8 {
        (self.0.address() + WORD) as *mut u8
    }

    /// How many values the object holds.
    #[inline(always)]
    pub(crate) fn slot_count(self) -> usize {
        if self.kind() >= Kind::Code { self.len() } else { 0 }
    }

    #[inline(always)]
    pub(crate) fn slot(self, index: usize) -> Option<Value> {
        // SAFETY: the index is checked.
        (index < self.slot_count()).then(|| unsafe { *self.contents().cast::<Value>().add(index) })
    }

    /// Stores into a slot, and says whether there is such a slot.
    #[inline(always)]
    pub(crate) fn set_slot(self, index: usize, value: Value) -> bool {
        let exists = self.kind() > Kind::Code && index < self.len();
        if exists {
            // SAFETY: the index is checked.
            unsafe { store(self.contents() as usize + index * WORD, value) };
        }
        exists
    }

    /// Stores into a slot of any kind of object, code too.
    pub(super) fn set_any_slot(self, index: usize, value: Value) {
        // SAFETY: indexing checks that the slot exists.
        unsafe { store(self.cells()[index].as_ptr() as usize, value) };
    }

    /// The slots themselves, for the collector, which needs no write barrier.
    #[inline(always)]
    pub(super) fn cells(self) -> &'static [Cell<Value>] {
        // SAFETY: the slice itself keeps the object alive and in its place.
        unsafe { std::slice::from_raw_parts(self.contents().cast(), self.slot_count()) }
    }

    pub(crate) fn slots(self) -> impl DoubleEndedIterator<Item = Value> {
        (0..self.slot_count()).filter_map(move |index| self.slot(index))
    }

    /// The magnitude of a big integer, least limb first.
    #[inline(always)]
    pub(crate) fn limbs(self) -> &'static [u64] {
        let is_big = matches!(self.kind(), Kind::PositiveBig | Kind::NegativeBig);
        let length = if is_big { self.len() } else { 0 };
        // SAFETY: limbs never change, and the slice itself keeps the object alive.
        unsafe { std::slice::from_raw_parts(self.contents().cast(), length) }
    }
}

#[derive(Clone, Copy)]
pub struct Pair(Value);

impl Pair {
    #[inline(always)]
    pub fn new(car: Value, cdr: Value) -> Pair {
        thread::check();
        // SAFETY: the two words are filled at once.
        unsafe {
            let address = heap::allocate_pair();
            *(address as *mut [Value; 2]) = [car, cdr];
            Pair(Value::tagged(address, Tag::Pair))
        }
    }

    #[inline(always)]
    pub fn car(self) -> Value {
        // SAFETY: a `Pair` is only made from a value with the pair tag.
        unsafe { *(self.0.address() as *const Value) }
    }

    #[inline(always)]
    pub fn cdr(self) -> Value {
        // SAFETY: as in `car`.
        unsafe { *((self.0.address() + WORD) as *const Value) }
    }

    /// The Car and the Cdr themselves, for the collector, which needs no write barrier.
    #[inline(always)]
    pub(super) fn cells(self) -> &'static [Cell<Value>; 2] {
        // SAFETY: as in `car`.
        unsafe { &*(self.0.address() as *const [Cell<Value>; 2]) }
    }

    #[inline(always)]
    pub fn set_car(self, value: Value) {
        // SAFETY: as in `car`.
        unsafe { store(self.0.address(), value) }
    }

    #[inline(always)]
    pub fn set_cdr(self, value: Value) {
        // SAFETY: as in `car`.
        unsafe { store(self.0.address() + WORD, value) }
    }
}

#[derive(Clone, Copy)]
pub struct Vector(Object);

impl Vector {
    #[inline(always)]
    pub(crate) fn filled(length: usize, fill: Value) -> Result<Vector, NoRoom> {
        heap::reserve(length.saturating_mul(WORD))?;
        Ok(Vector(Object::with_slots(Kind::Vector, length, fill)))
    }

    /// A vector of values that are on the stack or in a [`ValueVec`], or are being held still.
    pub fn of(items: &[Value]) -> Vector {
        thread::check();
        // SAFETY: the object has as many words of contents, which are filled at once.
        unsafe {
            let object = Object::allocate(Kind::Vector, items.len(), size_of_val(items));
            object.contents().cast::<Value>().copy_from(items.as_ptr(), items.len());
            Vector(object)
        }
    }

    /// A new vector of a range of the items, which must exist.
    #[inline]
    pub(crate) fn part(self, range: Range<usize>) -> Result<Vector, NoRoom> {
        heap::reserve(range.len() * WORD)?;
        Ok(Vector::of_cells(&self.0.cells()[range]))
    }

    #[inline(always)]
    pub(crate) fn of_cells(cells: &[Cell<Value>]) -> Vector {
        Vector(Object::of_cells(Kind::Vector, cells))
    }

    /// Overwrites the items from `start` on with a range of `source`, which may overlap them. Says
    /// whether both ranges exist.
    #[inline]
    pub(crate) fn copy(self, start: usize, source: Vector, range: Range<usize>) -> bool {
        let count = range.len();
        let fits = range.end <= source.len() && start.saturating_add(count) <= self.len();
        if fits && count > 0 {
            let item = |vector: Vector, at| vector.0.contents().cast::<Value>().wrapping_add(at);
            // SAFETY: the ranges are checked.
            unsafe {
                item(self, start).copy_from(item(source, range.start), count);
                heap::note_stores(item(self, start) as usize..item(self, start + count) as usize);
            }
        }
        fits
    }

    #[inline(always)]
    pub(crate) fn len(self) -> usize {
        self.0.len()
    }

    #[inline(always)]
    pub fn get(self, index: usize) -> Option<Value> {
        self.0.slot(index)
    }

    #[inline(always)]
    pub(crate) fn set(self, index: usize, value: Value) -> bool {
        self.0.set_slot(index, value)
    }

    pub(crate) fn items(self) -> impl DoubleEndedIterator<Item = Value> {
        self.0.slots()
    }
}

/// A fixed number of fields under a type, which is an id.
#[derive(Clone, Copy)]
pub(crate) struct Record(Object);

impl Record {
    pub(crate) const fn header(kind: Symbol, length: usize) -> u64 {
        kind.value().bits() << RECORD_TYPE_SHIFT | Kind::Record.header(length)
    }

    #[inline(always)]
    pub(crate) fn new(kind: Symbol, length: usize) -> Result<Record, NoRoom> {
        heap::reserve(if length > MAX_RECORD_LENGTH { usize::MAX } else { length * WORD })?;
        Ok(Record::typed(Object::with_slots(Kind::Record, length, Value::NIL), kind))
    }

    /// A record of a few fields.
    #[inline(always)]
    pub(crate) fn of(kind: Symbol, fields: &[Cell<Value>]) -> Record {
        assert!(fields.len() <= MAX_RECORD_LENGTH);
        Record::typed(Object::of_cells(Kind::Record, fields), kind)
    }

    #[inline(always)]
    fn typed(object: Object, kind: Symbol) -> Record {
        // SAFETY: only the type changes in the header of an object that nobody else has seen.
        unsafe { *(object.0.address() as *mut u64) = Record::header(kind, object.len()) };
        Record(object)
    }

    pub(crate) fn kind(self) -> Symbol {
        Symbol::from_index((self.0.header() >> (RECORD_TYPE_SHIFT + TAG_BITS)) as usize)
    }

    pub(crate) fn fields(self) -> Object {
        self.0
    }
}

/// A growable sequence that the collector can see, as long as it is itself on the stack. Its items
/// never move.
pub(crate) struct ValueVec {
    storage: Option<Object>,
    length: usize,
}

impl ValueVec {
    pub(crate) const fn new() -> ValueVec {
        ValueVec { storage: None, length: 0 }
    }

    pub(crate) fn push(&mut self, value: Value) {
        heap::pin(value);
        if !self.storage.is_some_and(|storage| storage.set_slot(self.length, value)) {
            let larger = Object::with_slots(Kind::Vector, self.length * 2 + 7, Value::NIL);
            for (index, item) in self.storage.into_iter().flat_map(Object::slots).enumerate() {
                larger.set_slot(index, item);
            }
            larger.set_slot(self.length, value);
            self.storage = Some(larger);
        }
        self.length += 1;
    }
}

impl std::ops::Deref for ValueVec {
    type Target = [Value];

    fn deref(&self) -> &[Value] {
        let Some(storage) = self.storage else { return &[] };
        // SAFETY: the storage is private and its items are pinned, so only `push`, which needs
        // `&mut self`, changes it.
        unsafe { std::slice::from_raw_parts(storage.contents().cast(), self.length) }
    }
}

impl Value {
    #[inline(always)]
    pub fn as_pair(self) -> Option<Pair> {
        self.has_tag(Tag::Pair).then_some(Pair(self))
    }

    #[inline(always)]
    pub fn as_string(self) -> Option<Str> {
        self.has_tag(Tag::String).then_some(Str(Object(self)))
    }

    #[inline(always)]
    pub fn as_vector(self) -> Option<Vector> {
        self.has_tag(Tag::Vector).then_some(Vector(Object(self)))
    }

    #[inline(always)]
    pub(crate) fn as_record(self) -> Option<Record> {
        self.has_tag(Tag::Record).then_some(Record(Object(self)))
    }

    #[inline(always)]
    pub(crate) fn as_object(self) -> Option<Object> {
        (self.is_pointer() && !self.is_pair()).then_some(Object(self))
    }

    /// The object, if it is of a kind that has the tag [`Tag::Other`].
    #[inline(always)]
    pub(crate) fn as_other(self, kind: Kind) -> Option<Object> {
        (self.has_tag(Tag::Other) && Object(self).kind() == kind).then_some(Object(self))
    }

    #[inline(always)]
    pub(crate) fn is_integer(self) -> bool {
        self.as_fixnum().is_some()
            || self.as_other(Kind::PositiveBig).is_some()
            || self.as_other(Kind::NegativeBig).is_some()
    }

    #[inline(always)]
    pub(crate) fn float(number: f64) -> Value {
        // SAFETY: the object has one word of contents, which is filled at once.
        unsafe {
            let object = Object::allocate(Kind::Float, 1, WORD);
            *object.contents().cast() = number;
            object.0
        }
    }

    #[inline(always)]
    pub(crate) fn as_float(self) -> Option<f64> {
        // SAFETY: the tag is checked.
        self.has_tag(Tag::Float).then(|| unsafe { *Object(self).contents().cast::<f64>() })
    }
}

impl From<Pair> for Value {
    #[inline(always)]
    fn from(pair: Pair) -> Value {
        pair.0
    }
}

impl From<Str> for Value {
    fn from(string: Str) -> Value {
        string.0.0
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Value {
        Str::new(text.as_bytes()).into()
    }
}

impl From<Vector> for Value {
    fn from(vector: Vector) -> Value {
        vector.0.0
    }
}

impl From<Record> for Value {
    fn from(record: Record) -> Value {
        record.0.0
    }
}
