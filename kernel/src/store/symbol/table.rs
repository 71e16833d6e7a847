//! Making ids, finding them by name, and reclaiming them.
//!
//! A full collection reclaims an id that nothing refers to, unless its name must still find it.

use std::cell::RefCell;
use std::num::NonZeroU32;

use super::{Cells, FIXED_IDS, Symbol};
use crate::store::bytes::hash_bytes;
use crate::store::context::CONTEXT;
use crate::store::heap;
use crate::store::heap::memory::{self, Mapping};
use crate::store::names;
use crate::store::object::Str;
use crate::store::request::{Request, request};
use crate::store::thread::{self, Unchecked};
use crate::store::value::Value;

/// Whether an id's name finds it.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(u8)]
pub(super) enum Interned {
    No,
    /// For as long as the id is referred to, or has a value, a function or a property.
    Loosely,
    ForGood,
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
    /// A full collection is due when so many ids are in use.
    collect_at: usize,
    /// Open addressing, linear probing.
    buckets: Vec<Option<Bucket>>,
    interned: usize,
}

/// The age of an id that only names a local variable of compiled code. PSL would not have made it,
/// and programs order ids by age, so it gets its age when something else first asks for it.
const DORMANT: usize = usize::MAX;
const IDS_BETWEEN_COLLECTIONS: usize = 50_000;

// SAFETY: the exported way in is `intern`, which checks its thread.
static TABLE: Unchecked<RefCell<IdTable>> = unsafe {
    Unchecked::new(RefCell::new(IdTable {
        count: 0,
        capacity: 0,
        next_age: 0,
        reclaimed: Vec::new(),
        collect_at: IDS_BETWEEN_COLLECTIONS,
        buckets: Vec::new(),
        interned: 0,
    }))
};

fn hash_of(name: &[u8]) -> u32 {
    hash_bytes(name) as u32
}

impl IdTable {
    fn in_use(&self) -> usize {
        self.count - self.reclaimed.len()
    }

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

    /// Places afresh, among `size` buckets, the ids that are to be kept.
    fn rehash(&mut self, size: usize, is_kept: impl Fn(Symbol) -> bool) {
        let old = std::mem::replace(&mut self.buckets, vec![None; size]);
        self.interned = 0;
        for bucket in old.into_iter().flatten().filter(|bucket| is_kept(bucket.id())) {
            self.place(bucket);
            self.interned += 1;
        }
    }

    fn insert(&mut self, id: Symbol, hash: u32) {
        if self.interned * 2 >= self.buckets.len() {
            self.rehash(self.buckets.len() * 2, |_| true);
        }
        let index = NonZeroU32::new(id.index() as u32).expect("characters are not in the buckets");
        self.place(Bucket { hash, index });
        self.interned += 1;
    }

    fn remove(&mut self, id: Symbol) {
        let mut at = self.probe(id.name(), hash_of(id.name()));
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
            crate::store::fatal("Out of memory: too many ids");
        } else if self.count > self.capacity / 16 * 15 {
            request(Request::HeapFull);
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
        Symbol::uninterned(&[byte]).cells().interned.set(Interned::ForGood);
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

pub(crate) fn in_use() -> usize {
    TABLE.borrow().in_use()
}

/// Frees the ids that a full collection did not reach. The larger the heap, the more new ids it
/// takes to bring on the next.
pub(in crate::store) fn reclaim(is_reached: impl Fn(Symbol) -> bool, heap_bytes: usize) {
    const HEAP_BYTES_PER_ID: usize = 256;
    let unreached: Vec<Symbol> = all().filter(|&id| !is_reached(id)).collect();
    if unreached.iter().any(|id| id.is_interned()) {
        let mut table = TABLE.borrow_mut();
        let size = table.buckets.len();
        table.rehash(size, is_reached);
    }
    unreached.iter().filter(|id| id.name_string().is_true()).for_each(|id| id.reset(Value::NIL));
    let mut table = TABLE.borrow_mut();
    table.reclaimed = unreached;
    let allowance = IDS_BETWEEN_COLLECTIONS.max(heap_bytes / HEAP_BYTES_PER_ID);
    table.collect_at = (table.in_use() * 2 + allowance).max(table.count);
}

impl Symbol {
    /// The id at `index`, if there is one.
    pub(crate) fn at(index: usize) -> Option<Symbol> {
        let used = index < TABLE.borrow().count;
        used.then(|| Symbol::from_index(index)).filter(|id| id.name_string().is_true())
    }

    /// The id whose cells are at `address`, if that lies in the table.
    #[inline]
    pub(crate) fn with_cells_at(address: usize) -> Option<Symbol> {
        let index = address.wrapping_sub(CONTEXT.id_table.get()) / size_of::<Cells>();
        (index < TABLE.borrow().count).then(|| Symbol::from_index(index))
    }

    pub fn named(name: &str) -> Symbol {
        Symbol::intern(name.as_bytes())
    }

    pub fn intern(name: &[u8]) -> Symbol {
        thread::check();
        Symbol::intern_loosely(name).kept(Interned::ForGood)
    }

    /// Like [`Symbol::intern`], but an id that this makes is forgotten once nothing could tell.
    pub(crate) fn intern_loosely(name: &[u8]) -> Symbol {
        Symbol::find_or_enter(name, || Symbol::uninterned(name))
    }

    /// Like [`Symbol::intern`], but an id that this makes has no age yet.
    pub(crate) fn intern_dormant(name: &[u8]) -> Symbol {
        Symbol::find(name).unwrap_or_else(|| {
            let id = Symbol::intern(name);
            id.make_dormant();
            id
        })
    }

    pub(crate) fn find(name: &[u8]) -> Option<Symbol> {
        Symbol::find_by_hash(name, hash_of(name))
    }

    fn find_by_hash(name: &[u8], hash: u32) -> Option<Symbol> {
        if let [byte] = name {
            return Some(Symbol::of_char(*byte));
        }
        let table = TABLE.borrow();
        table.buckets[table.probe(name, hash)].map(Bucket::id)
    }

    pub(crate) fn uninterned(name: &[u8]) -> Symbol {
        if TABLE.borrow().in_use() >= TABLE.borrow().collect_at {
            heap::collect_everything();
        }
        let name = Str::new(name);
        let id = TABLE.borrow_mut().claim();
        id.reset(name.into());
        id.stamp();
        id
    }

    /// The interned id of this name. It is this id, unless another has the name already.
    pub(crate) fn make_interned(self) -> Symbol {
        Symbol::find_or_enter(self.name(), || self).kept(Interned::ForGood)
    }

    fn find_or_enter(name: &[u8], newcomer: impl FnOnce() -> Symbol) -> Symbol {
        let hash = hash_of(name);
        Symbol::find_by_hash(name, hash).map(Symbol::woken).unwrap_or_else(|| {
            let id = newcomer();
            TABLE.borrow_mut().insert(id, hash);
            id.kept(Interned::Loosely)
        })
    }

    fn kept(self, how: Interned) -> Symbol {
        self.cells().interned.set(how);
        self
    }

    /// Takes the id out of the name table. The kernel's own ids stay.
    pub(crate) fn make_uninterned(self) {
        if self.index() >= FIXED_IDS && self.is_interned() {
            TABLE.borrow_mut().remove(self.kept(Interned::No));
        }
    }

    pub(crate) fn is_interned(self) -> bool {
        self.cells().interned.get() != Interned::No
    }

    /// Whether the id must outlive every reference to it.
    pub(crate) fn is_root(self) -> bool {
        let cells = self.cells();
        match cells.interned.get() {
            Interned::No => false,
            Interned::ForGood => true,
            Interned::Loosely => {
                let parts = [self.definition(), self.system_definition(), self.properties()];
                cells.value.get() != Value::UNBOUND || parts.into_iter().any(Value::is_true)
            }
        }
    }

    /// Makes this the youngest id.
    pub(crate) fn stamp(self) {
        let mut table = TABLE.borrow_mut();
        self.cells().age.set(table.next_age);
        table.next_age += 1;
        if table.count > FIXED_IDS {
            names::NEXT_SYMBOL.set(table.in_use().into());
        }
    }

    pub(crate) fn age(self) -> usize {
        self.woken().cells().age.get()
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
}
