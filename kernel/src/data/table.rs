//! Hash tables, which keep their entries in the order of insertion.
//!
//! Entries lie side by side in one vector. A second array, probed linearly, holds their numbers
//! and part of their hashes. An object that is hashed by its address is pinned.

use crate::control::unwind::Result;
use crate::data::equal::equal;
use crate::store::bytes::{hash_bytes, mix};
use crate::store::heap;
use crate::store::object::{Kind, Object, Str, Vector};
use crate::store::value::Value;

/// A hash that agrees with Equal. It looks only so far into a huge or circular structure.
#[inline]
pub(crate) fn hash_contents(value: Value) -> u64 {
    const PARTS_HASHED: usize = 1 << 16;
    if value.is_pointer() {
        hash_parts(value, 0, &mut { PARTS_HASHED })
    } else {
        mix(0, value.bits())
    }
}

fn hash_parts(mut value: Value, depth: usize, budget: &mut usize) -> u64 {
    const DEEPEST: usize = 48;
    let mut hash = 0;
    while *budget > 0 && depth < DEEPEST {
        *budget -= 1;
        let Some(pair) = value.as_pair() else { return mix(hash, hash_atom(value, depth, budget)) };
        hash = mix(hash, hash_parts(pair.car(), depth + 1, budget));
        value = pair.cdr();
    }
    hash
}

fn hash_atom(value: Value, depth: usize, budget: &mut usize) -> u64 {
    let Some(object) = value.as_object() else { return value.bits() };
    match object.kind() {
        Kind::String | Kind::Buffer => hash_bytes(value.as_string().map_or(&[], Str::bytes)),
        // Adding zero makes -0.0, which equals 0.0, hash alike.
        Kind::Float => value.as_float().map_or(0, |number| (number + 0.0).to_bits()),
        Kind::PositiveBig | Kind::NegativeBig => object.limbs().iter().copied().fold(0, mix),
        Kind::Vector => object
            .slots()
            .take(*budget)
            .fold(1, |hash, item| mix(hash, hash_parts(item, depth + 1, budget))),
        _ => heap::pin(value),
    }
}

#[derive(Clone, Copy)]
enum Slot {
    /// T if keys are compared by Equal, NIL if by Eq.
    ByContents,
    Count,
    /// How many entries have been used, removed ones too.
    Used,
    /// Key, value, key, value ...; a removed entry has the key [`Value::UNBOUND`].
    Entries,
    /// A string of [`Bucket`]s, twice as many as there is room for entries.
    Buckets,
}

/// Zero, or 32 bits of a hash above an entry's number plus one.
type Bucket = [u8; 8];

#[derive(Clone, Copy)]
pub(crate) struct Table(Object);

impl Table {
    pub(crate) fn new(by_contents: bool) -> Table {
        let table = Table(Object::opaque(Kind::Table, 5, Value::NIL));
        table.set(Slot::ByContents, by_contents);
        table.clear();
        table
    }

    pub(crate) fn clear(self) {
        self.set(Slot::Count, 0usize);
        self.set(Slot::Used, 0usize);
        self.set(Slot::Entries, Value::NIL);
        self.set(Slot::Buckets, Value::NIL);
    }

    pub(crate) fn value(self) -> Value {
        self.0.value()
    }

    #[inline(always)]
    fn get(self, slot: Slot) -> Value {
        self.0.slot(slot as usize).into()
    }

    #[inline(always)]
    fn set(self, slot: Slot, value: impl Into<Value>) {
        self.0.set_slot(slot as usize, value.into());
    }

    pub(crate) fn is_by_contents(self) -> bool {
        self.get(Slot::ByContents).is_true()
    }

    pub(crate) fn count(self) -> usize {
        self.get(Slot::Count).as_index().unwrap_or(0)
    }

    fn used(self) -> usize {
        self.get(Slot::Used).as_index().unwrap_or(0)
    }

    #[inline(always)]
    fn storage(self) -> Option<(Vector, Str)> {
        self.get(Slot::Entries).as_vector().zip(self.get(Slot::Buckets).as_string())
    }

    #[inline(always)]
    fn hash(self, key: Value) -> u32 {
        (if self.is_by_contents() { hash_contents(key) } else { mix(0, heap::pin(key)) }) as u32
    }

    /// The entries, and the index of `key` among them.
    #[inline(always)]
    fn find(self, key: Value, hash: u32) -> Result<Option<(Vector, usize)>> {
        let Some((entries, buckets)) = self.storage() else { return Ok(None) };
        let mut at = hash as usize;
        loop {
            // Borrowed afresh, since Equal polls, and an interrupt's handler may change the table.
            let buckets: &[Bucket] = buckets.bytes().as_chunks().0;
            let bucket = u64::from_ne_bytes(buckets[at & (buckets.len() - 1)]);
            if bucket == 0 {
                return Ok(None);
            }
            if (bucket >> 32) as u32 == hash {
                let index = (bucket as u32 as usize - 1) * 2;
                let other = entries.get(index).into();
                if other == key || self.is_by_contents() && equal(other, key)? {
                    return Ok(Some((entries, index)));
                }
            }
            at += 1;
        }
    }

    pub(crate) fn lookup(self, key: Value) -> Result<Option<Value>> {
        Ok(self.find(key, self.hash(key))?.and_then(|(entries, index)| entries.get(index + 1)))
    }

    pub(crate) fn insert(self, key: Value, value: Value) -> Result<()> {
        let hash = self.hash(key);
        if let Some((entries, index)) = self.find(key, hash)? {
            entries.set(index + 1, value);
            return Ok(());
        }
        let storage = match self.storage() {
            Some(storage) if self.used() * 2 < storage.0.len() => storage,
            _ => self.rebuild()?,
        };
        place(storage, self.used(), hash, key, value);
        self.set(Slot::Used, self.used() + 1);
        self.set(Slot::Count, self.count() + 1);
        Ok(())
    }

    /// Removes the entry of `key`, and says whether there was one.
    pub(crate) fn remove(self, key: Value) -> Result<bool> {
        let Some((entries, index)) = self.find(key, self.hash(key))? else { return Ok(false) };
        entries.set(index, Value::UNBOUND);
        entries.set(index + 1, Value::NIL);
        self.set(Slot::Count, self.count() - 1);
        Ok(true)
    }

    /// Moves the entries, less the removed ones, to storage with room for more.
    fn rebuild(self) -> Result<(Vector, Str)> {
        let room = (self.count() + self.count() / 2 + 4).next_power_of_two();
        let entries = Vector::filled(room * 2, Value::NIL)?;
        let buckets = Str::filled(room * 2 * size_of::<Bucket>(), 0)?;
        for (number, (key, value)) in self.entries().enumerate() {
            place((entries, buckets), number, self.hash(key), key, value);
        }
        self.set(Slot::Entries, entries);
        self.set(Slot::Buckets, buckets);
        self.set(Slot::Used, self.count());
        Ok((entries, buckets))
    }

    pub(crate) fn entries(self) -> impl Iterator<Item = (Value, Value)> {
        let entries = self.get(Slot::Entries).as_vector();
        (0..self.used())
            .filter_map(move |number| entries?.get(number * 2).zip(entries?.get(number * 2 + 1)))
            .filter(|&(key, _)| key != Value::UNBOUND)
    }
}

fn place((entries, buckets): (Vector, Str), number: usize, hash: u32, key: Value, value: Value) {
    entries.set(number * 2, key);
    entries.set(number * 2 + 1, value);
    let all: &[Bucket] = buckets.bytes().as_chunks().0;
    let mut at = hash as usize & (all.len() - 1);
    let is_taken = |bucket: u64| {
        bucket != 0 && entries.get((bucket as u32 as usize - 1) * 2) != Some(Value::UNBOUND)
    };
    while is_taken(u64::from_ne_bytes(all[at])) {
        at = (at + 1) & (all.len() - 1);
    }
    let bucket = u64::from(hash) << 32 | (number as u64 + 1);
    buckets.write(at * size_of::<Bucket>(), &bucket.to_ne_bytes());
}

impl Value {
    #[inline(always)]
    pub(crate) fn as_table(self) -> Option<Table> {
        self.as_other(Kind::Table).map(Table)
    }
}
