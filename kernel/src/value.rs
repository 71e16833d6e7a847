//! A Lisp value is one 64-bit word.
//!
//! An even word is an integer of 63 bits, shifted left by one, so that the machine adds and
//! compares integers as they are. An odd word has a [`Tag`] in its low four bits. Ids and markers
//! are immediate; every other tag is added to the address of a heap object, which is aligned to
//! 16 bytes. A pair is two words with no header. All other objects start with a header word (see
//! [`crate::object`]).
//!
//! The collector finds the values on native stacks and in registers by itself, and leaves their
//! objects where they are. It cannot see into a Rust `Vec` or `Box`: a value that is stored there
//! may be freed or moved. Use a [`crate::object::ValueVec`] or a Lisp list.

use std::marker::PhantomData;

use crate::symbol::Symbol;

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
    pub const NIL: Value = crate::names::NIL.value();
    pub const T: Value = Symbol::of_char(b'T').value();
    /// In the value cell of an id that has no value, and in the vacant places of a hash table.
    pub(crate) const UNBOUND: Value = Value::marker(0);
    /// What machine code returns in place of a value while a throw is under way.
    pub(crate) const UNWINDING: Value = Value::marker(1);
    /// Tells the dispatch stub that the callee is now ready to be entered directly.
    pub(crate) const RETRY: Value = Value::marker(2);
    /// The tags under which an interpreted Go and Return travel to their Prog.
    pub(crate) const GO: Value = Value::marker(3);
    pub(crate) const RETURN: Value = Value::marker(4);

    const fn marker(number: u64) -> Value {
        Value::from_bits(number << TAG_BITS | Tag::Marker as u64)
    }

    #[inline(always)]
    pub(crate) const fn from_bits(bits: u64) -> Value {
        Value(bits, PhantomData)
    }

    #[inline(always)]
    pub(crate) const fn bits(self) -> u64 {
        self.0
    }

    #[inline(always)]
    pub(crate) fn tagged(address: usize, tag: Tag) -> Value {
        Value::from_bits(address as u64 + tag as u64)
    }

    /// The same kind of pointer, to another address.
    #[inline(always)]
    pub(crate) fn moved_to(self, address: usize) -> Value {
        Value::from_bits(address as u64 | self.0 & TAG_MASK)
    }

    /// The integer `n`, which must fit in 63 bits.
    #[inline(always)]
    pub const fn fixnum(n: i64) -> Value {
        Value::from_bits((n << 1) as u64)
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
