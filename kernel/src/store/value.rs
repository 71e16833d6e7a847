//! A Lisp value is one 64-bit word, whose low bits say how to read the rest.
//!
//! ```text
//!           63                                            4 3      0
//!          +--------------------------------------------------------+
//! integer  | the number, in 63 bits                              | 0|
//!          +-----------------------------------------------+--------+
//! pair     | address --> | car    | cdr  |                 |  0001  |
//! float    | address --> | header | f64  |                 |  0011  |
//! string   | address --> | header | bytes ...              |  0101  |
//! id       | index into the table of ids                   |  0111  |
//! vector   | address --> | header | values ...             |  1001  |
//! record   | address --> | header | values ...             |  1011  |
//! other    | address --> | header | limbs or values ...    |  1101  |
//! marker   | its number: unbound, unwinding ...            |  1111  |
//!          +-----------------------------------------------+--------+
//!
//! header    63                   32 31                8 7          0
//!          +-------------------------------------------+------------+
//! others   | length                                    | kind       |
//!          +-----------------------+-------------------+------------+
//! record   | its type, an id       | length            | kind       |
//!          +-----------------------+-------------------+------------+
//! ```
//!
//! So 5 is the word `0xA`, the id `A` (character 0x41) is `0x417`, and a pair at the address
//! `0x1000` is `0x1001`. The choices make the common operations short:
//!
//! - An integer's tag is zero, so the machine adds and compares integers as they are.
//! - Objects are aligned to 16 bytes, which frees four bits. A load takes the tag off in its
//!   offset: Car reads at `word - 1`, and Cdr at `word + 7`.
//! - Ids and markers both end in `111`, so one more test tells an odd word that is no address.
//! - A record's header holds its type and its length, so one comparison checks both.
//!
//! An integer that needs more than 63 bits is an object with the tag `other`.

use std::marker::PhantomData;

use crate::store::symbol::Symbol;

/// The phantom pointer keeps a value on the thread that has it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Value(u64, PhantomData<*const ()>);

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[repr(u8)]
pub(crate) enum Tag {
    Pair = 1,
    Float = 3,
    String = 5,
    Id = 7,
    Vector = 9,
    Record = 11,
    /// Big integers, code, hash tables and coroutines: the header says which.
    Other = 13,
    Marker = 15,
}

pub(crate) const TAG_BITS: u32 = 4;
pub(crate) const TAG_MASK: u64 = 15;
/// Ids and markers, the odd words that are not addresses, have all of these bits set.
pub(crate) const IMMEDIATE_BITS: u64 = 7;

pub(crate) const FIXNUM_MAX: i64 = i64::MAX >> 1;
pub(crate) const FIXNUM_MIN: i64 = i64::MIN >> 1;

impl Value {
    pub const NIL: Value = crate::store::names::NIL.value();
    pub const T: Value = Symbol::of_char(b'T').value();
    /// In the value cell of an id that has no value, and in the vacant places of a hash table.
    pub(crate) const UNBOUND: Value = Value::marker(0);
    /// What machine code returns in place of a value while a throw is under way.
    pub(crate) const UNWINDING: Value = Value::marker(1);
    /// Tells whoever made a call to go on with the callee that is in the context.
    pub(crate) const RETRY: Value = Value::marker(2);
    /// The tags under which an interpreted Go and Return travel to their Prog.
    pub(crate) const GO: Value = Value::marker(3);
    pub(crate) const RETURN: Value = Value::marker(4);

    /// In bytecode, a marker stands for the register of this number.
    pub(crate) const fn marker(number: usize) -> Value {
        Value((number as u64) << TAG_BITS | Tag::Marker as u64, PhantomData)
    }

    #[inline(always)]
    pub(crate) fn as_marker(self) -> Option<usize> {
        self.has_tag(Tag::Marker).then_some((self.0 >> TAG_BITS) as usize)
    }

    /// # Safety
    /// `bits` must be an integer, a marker, an id in the table, or a live object with its own tag.
    #[inline(always)]
    pub(super) const unsafe fn from_bits(bits: u64) -> Value {
        Value(bits, PhantomData)
    }

    #[inline(always)]
    pub(crate) const fn bits(self) -> u64 {
        self.0
    }

    /// # Safety
    /// `address` must be the start of a live object that has this tag.
    #[inline(always)]
    pub(super) unsafe fn tagged(address: usize, tag: Tag) -> Value {
        Value(address as u64 + tag as u64, PhantomData)
    }

    /// # Safety
    /// `address` must be where the object of this value has been copied to.
    #[inline(always)]
    pub(super) unsafe fn moved_to(self, address: usize) -> Value {
        Value(address as u64 | self.0 & TAG_MASK, PhantomData)
    }

    /// The integer `n`, which must fit in 63 bits.
    #[inline(always)]
    pub const fn fixnum(n: i64) -> Value {
        Value((n << 1) as u64, PhantomData)
    }

    #[inline(always)]
    pub const fn as_fixnum(self) -> Option<i64> {
        if self.0 & 1 == 0 { Some(self.0 as i64 >> 1) } else { None }
    }

    /// The value as a count or an index, if it is a small integer that is not negative.
    #[inline(always)]
    pub(crate) fn as_index(self) -> Option<usize> {
        usize::try_from(self.as_fixnum()?).ok()
    }

    /// The tag of anything but a small integer.
    pub(crate) fn tag(self) -> Option<Tag> {
        use Tag::*;
        [Pair, Float, String, Id, Vector, Record, Other, Marker]
            .into_iter()
            .find(|&t| self.has_tag(t))
    }

    #[inline(always)]
    pub(crate) fn has_tag(self, tag: Tag) -> bool {
        self.0 & TAG_MASK == tag as u64
    }

    #[inline(always)]
    pub(crate) fn is_pointer(self) -> bool {
        self.0 & 1 == 1 && self.0 & IMMEDIATE_BITS != IMMEDIATE_BITS
    }

    /// The address of the heap object, for a value that [`Value::is_pointer`].
    #[inline(always)]
    pub(crate) fn address(self) -> usize {
        (self.0 & !TAG_MASK) as usize
    }

    #[inline(always)]
    pub fn is_nil(self) -> bool {
        self == Value::NIL
    }

    #[inline(always)]
    pub fn is_true(self) -> bool {
        self != Value::NIL
    }

    #[inline(always)]
    pub fn is_pair(self) -> bool {
        self.has_tag(Tag::Pair)
    }
}

impl From<bool> for Value {
    #[inline(always)]
    fn from(truth: bool) -> Value {
        if truth { Value::T } else { Value::NIL }
    }
}

impl From<usize> for Value {
    #[inline(always)]
    fn from(count: usize) -> Value {
        Value::fixnum(count as i64)
    }
}

impl From<u8> for Value {
    #[inline(always)]
    fn from(byte: u8) -> Value {
        Value::fixnum(byte.into())
    }
}

impl<T: Into<Value>> From<Option<T>> for Value {
    #[inline(always)]
    fn from(option: Option<T>) -> Value {
        option.map_or(Value::NIL, Into::into)
    }
}
