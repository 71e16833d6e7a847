//! Strings of bytes. Most are short, and for those a call of `memcpy` would be most of the cost.

use std::ops::Range;

use super::{Kind, Object, WORD};
use crate::store::heap::{self, NoRoom, space::GRANULE};
use crate::store::thread;

/// The bytes that share a string's first granule with its header, and those of the second too.
const ONE_GRANULE: usize = GRANULE - WORD;
const TWO_GRANULES: usize = ONE_GRANULE + GRANULE;

#[derive(Clone, Copy)]
pub struct Str(pub(super) Object);

/// How many bytes a buffer of this length can hold. It is the same for every length up to that, and
/// exceeds the length by a steady fraction, so that growing a buffer bit by bit takes linear time.
#[inline(always)]
fn room_for(length: usize) -> usize {
    const STEPS_PER_DOUBLING: usize = 4;
    let size = WORD + length;
    let step = ((1 << size.ilog2()) / STEPS_PER_DOUBLING).max(GRANULE);
    ((size + step - 1) & !(step - 1)) - WORD
}

/// Like [`std::ptr::copy`].
///
/// # Safety
/// As for that.
#[inline(always)]
unsafe fn copy(from: *const u8, to: *mut u8, count: usize) {
    /// Copies the first and the last `T`, which may overlap.
    #[inline(always)]
    unsafe fn ends<T>(from: *const u8, to: *mut u8, count: usize) {
        let last = count - size_of::<T>();
        // SAFETY: both lie in the ranges.
        unsafe {
            let front = from.cast::<T>().read_unaligned();
            let back = from.add(last).cast::<T>().read_unaligned();
            to.cast::<T>().write_unaligned(front);
            to.add(last).cast::<T>().write_unaligned(back);
        }
    }
    // SAFETY: the caller's promise.
    unsafe {
        match count {
            0 => {}
            1 => *to = *from,
            2..4 => ends::<u16>(from, to, count),
            4..8 => ends::<u32>(from, to, count),
            8..=16 => ends::<u64>(from, to, count),
            _ => std::ptr::copy(from, to, count),
        }
    }
}

impl Str {
    /// A string of whatever its cell held before.
    #[inline(always)]
    fn unwritten(length: usize) -> Str {
        // SAFETY: there is a byte for each item, and any bits are valid in it.
        Str(unsafe { Object::allocate(Kind::String, length, length) })
    }

    /// A copy of bytes that already fit in memory once.
    #[inline(always)]
    pub fn new(bytes: &[u8]) -> Str {
        thread::check();
        let string = Str::unwritten(bytes.len());
        string.write(0, bytes);
        string
    }

    #[inline(always)]
    pub(crate) fn filled(length: usize, byte: u8) -> Result<Str, NoRoom> {
        heap::reserve(length)?;
        let object = Str::unwritten(length).0;
        // SAFETY: the object has `length` bytes of contents, and its cell is of whole granules.
        unsafe {
            if length <= ONE_GRANULE {
                object.contents().write_bytes(byte, ONE_GRANULE);
            } else if length <= TWO_GRANULES {
                object.contents().write_bytes(byte, TWO_GRANULES);
            } else {
                object.contents().write_bytes(byte, length);
            }
        }
        Ok(Str(object))
    }

    /// A string whose bytes `fill` writes, and what `fill` gives.
    #[inline(always)]
    pub(crate) fn filled_by<T>(
        length: usize,
        fill: impl FnOnce(&mut [u8]) -> T,
    ) -> Result<(Str, T), NoRoom> {
        heap::reserve(length)?;
        let object = Str::unwritten(length).0;
        // SAFETY: the object has as many bytes of contents, and nobody else has seen it.
        let outcome = fill(unsafe { std::slice::from_raw_parts_mut(object.contents(), length) });
        Ok((Str(object), outcome))
    }

    /// A string of what `change` gives for each of `bytes`.
    #[inline(always)]
    pub(crate) fn mapped(bytes: &[u8], change: impl Fn(u8) -> u8) -> Result<Str, NoRoom> {
        let fill = |all: &mut [u8]| all.iter_mut().zip(bytes).for_each(|(to, &b)| *to = change(b));
        Ok(Str::filled_by(bytes.len(), fill)?.0)
    }

    /// A new buffer that holds `front` and then `back`.
    #[inline(always)]
    pub(crate) fn buffer(front: &[u8], back: &[u8]) -> Result<Str, NoRoom> {
        let length = front.len() + back.len();
        heap::reserve(room_for(length))?;
        // SAFETY: the room is at least the length.
        let buffer = Str(unsafe { Object::allocate(Kind::Buffer, length, room_for(length)) });
        buffer.write(0, front);
        buffer.write(front.len(), back);
        Ok(buffer)
    }

    /// Lengthens a buffer by `bytes` if it has the room, and says whether it did.
    #[inline(always)]
    pub(crate) fn grow(self, bytes: &[u8]) -> bool {
        let (before, after) = (self.0.len(), self.0.len() + bytes.len());
        if self.0.kind() != Kind::Buffer || after > room_for(before) {
            return false;
        }
        // SAFETY: the buffer was allocated with this room.
        unsafe { *(self.0.value().address() as *mut u64) = Kind::Buffer.header(after) };
        self.write(before, bytes)
    }

    /// The contents. Do not hold them across a call into Lisp, which may change them.
    #[inline(always)]
    pub fn bytes(self) -> &'static [u8] {
        // SAFETY: the slice itself keeps the object alive and in its place.
        unsafe { std::slice::from_raw_parts(self.0.contents(), self.0.len()) }
    }

    /// Overwrites the bytes from `start` on with a range of `source`, which may overlap them. Says
    /// whether both ranges exist.
    #[inline(always)]
    pub(crate) fn copy(self, start: usize, source: Str, range: Range<usize>) -> bool {
        let count = range.len();
        let fits = range.end <= source.0.len() && start.saturating_add(count) <= self.0.len();
        if fits && count > 0 {
            // SAFETY: the ranges are checked.
            unsafe {
                copy(source.0.contents().add(range.start), self.0.contents().add(start), count)
            };
        }
        fits
    }

    /// Overwrites the bytes from `start` on, and says whether they fit. `bytes` may not be the ones
    /// overwritten: that needs [`Str::copy`].
    #[inline(always)]
    pub(crate) fn write(self, start: usize, bytes: &[u8]) -> bool {
        let fits = start.checked_add(bytes.len()).is_some_and(|end| end <= self.0.len());
        if fits {
            // SAFETY: the range is checked.
            unsafe { copy(bytes.as_ptr(), self.0.contents().add(start), bytes.len()) };
        }
        fits
    }
}
