//! The heap's memory: blocks, size classes, mark bits and cards.
//!
//! The heap is one range of addresses, cut into blocks. A block holds cells of one size, or is a
//! part of one large object, so any address leads to the start of its object by a division.
//! A cell is in use if it is marked (it survived a collection) or if the allocator has passed over
//! it since. The allocator bumps a pointer through the runs of unmarked cells; nothing is swept.

use std::cell::Cell;
use std::ops::Range;

use super::marks::{MARK_WORDS, Marks};
use super::memory::{self, Mapping, side_table};
use crate::store::context::CONTEXT;

pub(crate) const GRANULE: usize = 16;
pub(crate) const BLOCK: usize = 32 << 10;
const LARGE_PAGE: usize = 2 << 20;
pub(crate) const CARD_SHIFT: u32 = 7;
pub(super) const CARD: usize = 1 << CARD_SHIFT;

/// Class 0 holds pairs; the others hold objects with headers.
pub(crate) const PAIR_CLASS: usize = 0;
const CLASS_SIZES: [usize; 29] = [
    16, 16, 32, 48, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384, 448, 512, 640, 768, 1024,
    1296, 1632, 2048, 2720, 3264, 4096, 5456, 8192, 10912,
];
pub(crate) const CLASS_COUNT: usize = CLASS_SIZES.len();
const LARGEST_CELL: usize = CLASS_SIZES[CLASS_COUNT - 1];

const CLASS_OF_GRANULES: [u8; LARGEST_CELL / GRANULE + 1] = {
    let mut table = [0; LARGEST_CELL / GRANULE + 1];
    let (mut granules, mut class) = (0, 1);
    while granules < table.len() {
        if granules * GRANULE > CLASS_SIZES[class] {
            class += 1;
        }
        table[granules] = class as u8;
        granules += 1;
    }
    table
};

/// The class for an object of `bytes`, header included; none if it needs blocks of its own.
#[inline(always)]
pub(crate) fn class_of(bytes: usize) -> Option<usize> {
    CLASS_OF_GRANULES.get(bytes.div_ceil(GRANULE)).map(|&class| class.into())
}

#[inline(always)]
pub(crate) fn cell_size(class: usize) -> usize {
    CLASS_SIZES[class]
}

/// The run of free cells that a class is allocating from.
#[repr(C)]
pub(crate) struct Cursor {
    pub(super) next: Cell<usize>,
    pub(super) end: Cell<usize>,
}

impl Cursor {
    pub(crate) const NEXT_OFFSET: usize = std::mem::offset_of!(Cursor, next);
    pub(crate) const END_OFFSET: usize = std::mem::offset_of!(Cursor, end);

    pub(crate) const fn empty() -> Cursor {
        Cursor { next: Cell::new(0), end: Cell::new(0) }
    }

    pub(super) fn set(&self, run: Range<usize>) {
        self.next.set(run.start);
        self.end.set(run.end);
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Use {
    Free,
    Cells {
        class: u8,
    },
    /// Part of the object that starts in block `first` and takes `count` blocks.
    Large {
        first: u32,
        count: u32,
    },
}

#[derive(Clone, Copy)]
struct Block {
    usage: Use,
    /// Whether the allocator has been here since the last collection.
    young: bool,
    /// Whether the collection under way has moved survivors here.
    has_copies: bool,
    /// Whether the block's pages may be resident.
    touched: bool,
    /// How many of its cells were marked when a collection last looked.
    live: u16,
}

pub(super) struct Space {
    range: Range<usize>,
    /// The blocks that have ever been used; those above are free.
    blocks: Vec<Block>,
    /// No block below this one is free.
    first_free: usize,
    /// The search for several blocks in a row goes on from here until the next collection.
    next_large: usize,
    used_blocks: usize,
    young_blocks: Vec<usize>,
    /// For each class, the blocks with room for new objects, and how many bytes of it.
    with_room: [Vec<(usize, usize)>; CLASS_COUNT],
    /// The same for blocks whose room is better used by survivors.
    for_survivors: [Vec<(usize, usize)>; CLASS_COUNT],
    /// For each class, the block that survivors are being moved to, and its run of free cells.
    destinations: [(usize, Range<usize>); CLASS_COUNT],
    /// The young objects that must stay where they are.
    pub(super) pins: Marks,
    pub(super) marks: Marks,
    /// During a full collection, the marks as they were before it.
    earlier_marks: Marks,
    in_full_collection: bool,
    /// The bytes of the objects that were marked after the last collection.
    live_bytes: usize,
    /// The bytes of the blocks that those lie in.
    spread: usize,
    cards: usize,
}

impl Space {
    pub(super) fn new(bytes: usize) -> Space {
        let mapping = Mapping::at_most(bytes + LARGE_PAGE, usize::MAX);
        let length = mapping.len().saturating_sub(LARGE_PAGE);
        let start = mapping.keep().next_multiple_of(LARGE_PAGE);
        let range = start..start + length;
        // Even the shortest run gains: a large page costs about as much as thirty small ones.
        memory::prefer_large_pages(range.clone());
        let cards = side_table(length / CARD / size_of::<u64>()).as_mut_ptr() as usize;
        CONTEXT.card_bias.set(cards.wrapping_sub(start >> CARD_SHIFT));
        Space {
            blocks: Vec::new(),
            first_free: 0,
            next_large: 0,
            used_blocks: 0,
            young_blocks: Vec::new(),
            with_room: Default::default(),
            for_survivors: Default::default(),
            destinations: Default::default(),
            pins: Marks::new(&range),
            marks: Marks::new(&range),
            earlier_marks: Marks::new(&range),
            in_full_collection: false,
            live_bytes: 0,
            spread: 0,
            cards,
            range,
        }
    }

    pub(super) fn capacity(&self) -> usize {
        self.range.len()
    }

    pub(super) fn used_bytes(&self) -> usize {
        self.used_blocks * BLOCK
    }

    /// As of the last collection.
    pub(super) fn live_bytes(&self) -> usize {
        self.live_bytes
    }

    fn start_of(&self, block: usize) -> usize {
        self.range.start + block * BLOCK
    }

    fn block_of(&self, address: usize) -> usize {
        address.wrapping_sub(self.range.start) / BLOCK
    }

    /// The first `count` free blocks in a row from block `from` on.
    fn find_free(&self, from: usize, count: usize) -> Option<usize> {
        let mut first = from;
        for (index, block) in self.blocks.iter().enumerate().skip(from) {
            if block.usage != Use::Free {
                first = index + 1;
            } else if index + 1 - first == count {
                break;
            }
        }
        (first + count <= self.capacity() / BLOCK).then_some(first)
    }

    pub(super) fn has_room_for(&self, bytes: usize) -> bool {
        self.find_free(self.first_free, bytes.div_ceil(BLOCK)).is_some()
    }

    fn claim(&mut self, blocks: Range<usize>, usage: Use) {
        let block = Block { usage, young: true, has_copies: false, touched: true, live: 0 };
        if self.blocks.len() < blocks.end {
            self.blocks.resize(blocks.end, block);
        }
        self.used_blocks += blocks.len();
        self.young_blocks.push(blocks.start);
        self.blocks[blocks].fill(block);
    }

    pub(super) fn allocate_large(&mut self, bytes: usize) -> Option<usize> {
        let count = bytes.div_ceil(BLOCK);
        let first = (self.find_free(self.next_large.max(self.first_free), count))
            .or_else(|| self.find_free(self.first_free, count))?;
        self.next_large = first + count;
        self.claim(first..first + count, Use::Large { first: first as u32, count: count as u32 });
        Some(self.start_of(first))
    }

    /// Hands a block to the allocator of `class`: its address, and the bytes free in it.
    pub(super) fn take_block(&mut self, class: usize) -> Option<(usize, usize)> {
        let listed = self.with_room[class].pop().map(|room| self.reopen(room));
        listed
            .or_else(|| self.take_free_block(class))
            .or_else(|| self.for_survivors[class].pop().map(|room| self.reopen(room)))
    }

    fn reopen(&mut self, (block, free): (usize, usize)) -> (usize, usize) {
        self.blocks[block].young = true;
        self.young_blocks.push(block);
        (self.start_of(block), free)
    }

    fn take_free_block(&mut self, class: usize) -> Option<(usize, usize)> {
        let block = self.find_free(self.first_free, 1)?;
        self.first_free = block + 1;
        self.claim(block..block + 1, Use::Cells { class: class as u8 });
        Some((self.start_of(block), BLOCK))
    }

    /// A cell for the young object at `address` to move to, if it is small and there is one.
    #[inline(always)]
    pub(super) fn destination(&mut self, address: usize) -> Option<Range<usize>> {
        let Use::Cells { class } = self.blocks[self.block_of(address)].usage else { return None };
        let class = usize::from(class);
        if self.destinations[class].1.is_empty() {
            self.advance_destination(class)?;
        }
        let run = &mut self.destinations[class].1;
        run.start += cell_size(class);
        Some(run.start - cell_size(class)..run.start)
    }

    #[inline(never)]
    fn advance_destination(&mut self, class: usize) -> Option<()> {
        let (mut block, Range { end: mut from, .. }) = self.destinations[class];
        loop {
            if block != 0
                && let Some(run) = self.next_run(class, block, from)
            {
                self.destinations[class] = (block, run);
                return Some(());
            }
            let listed = self.for_survivors[class].pop().map(|room| self.reopen(room));
            block = listed.or_else(|| self.take_free_block(class))?.0;
            let index = self.block_of(block);
            (self.blocks[index].has_copies, from) = (true, block);
        }
    }

    /// The first run of free cells at or after `from` in the block that starts at `block`.
    pub(super) fn next_run(&self, class: usize, block: usize, from: usize) -> Option<Range<usize>> {
        let size = cell_size(class);
        let end = block + BLOCK / size * size;
        let start = (from..end).step_by(size).find(|&cell| !self.marks.get(cell))?;
        Some(start..self.marks.next_marked(start..end))
    }

    /// The start of the object in use that `address` points into, and whether it is a pair.
    /// `cursors` are as they stood when the collection began.
    pub(super) fn object_at(&self, address: usize) -> Option<(usize, bool)> {
        let index = self.block_of(address);
        let block = self.blocks.get(index)?;
        match block.usage {
            Use::Free => None,
            Use::Large { first, .. } => Some((self.start_of(first as usize), false)),
            Use::Cells { class } => {
                let (class, size) = (usize::from(class), cell_size(class.into()));
                let offset = (address - self.start_of(index)) / size * size;
                let cell = self.start_of(index) + offset;
                let cursor = &CONTEXT.cursors[class];
                let is_current = self.block_of(cursor.end.get().wrapping_sub(1)) == index;
                let is_new = block.young && !(is_current && cell >= cursor.next.get());
                let old = if self.in_full_collection { &self.earlier_marks } else { &self.marks };
                let in_use = offset + size <= BLOCK && (is_new || old.get(cell));
                in_use.then_some((cell, class == PAIR_CLASS))
            }
        }
    }

    /// Clears the cards, and gives the dirty ones that old objects may lie on.
    pub(super) fn take_dirty_cards(&mut self) -> Vec<usize> {
        // SAFETY: the card table covers the whole heap, and no Lisp code runs meanwhile.
        let cards: &mut [[u64; MARK_WORDS]] =
            unsafe { std::slice::from_raw_parts_mut(self.cards as *mut _, self.blocks.len()) };
        let mut dirty = Vec::new();
        for (block, cards) in cards.iter_mut().enumerate() {
            if cards.iter().fold(0, |any, word| any | word) != 0 {
                self.add_dirty_cards(block, cards, &mut dirty);
                cards.fill(0);
            }
        }
        dirty
    }

    /// A card's marks take a byte, as the card does. So a word of each covers the same memory.
    fn add_dirty_cards(&self, block: usize, cards: &[u64; MARK_WORDS], dirty: &mut Vec<usize>) {
        const { assert!(CARD == 8 * GRANULE && cfg!(target_endian = "little")) };
        let Block { usage, live, .. } = self.blocks[block];
        let are_small = match usage {
            Use::Cells { class } if live > 0 => cell_size(class.into()) <= CARD,
            Use::Large { first, .. } if self.marks.get(self.start_of(first as usize)) => false,
            _ => return,
        };
        let (mut start, mut earlier) = (self.start_of(block), 0);
        for (&cards, &marks) in cards.iter().zip(self.marks.of_block(block)) {
            // A small object starts on its card or on the one before.
            let near = if are_small { marks | marks << 8 | earlier >> 56 } else { u64::MAX };
            let mut wanted = near & (cards * 0xFF);
            while wanted != 0 {
                let index = wanted.trailing_zeros() / 8;
                dirty.push(start + index as usize * CARD);
                wanted &= !(0xFF << (8 * index));
            }
            (start, earlier) = (start + 8 * CARD, marks);
        }
    }

    /// From the first cell that overlaps the card at `card` to the card's end; the size of a cell;
    /// and whether they are pairs.
    pub(super) fn cells_on_card(&self, card: usize) -> (Range<usize>, usize, bool) {
        let block = self.block_of(card);
        let (start, size, class) = match self.blocks[block].usage {
            Use::Cells { class } => (self.start_of(block), cell_size(class.into()), Some(class)),
            Use::Large { first, count } => {
                (self.start_of(first as usize), count as usize * BLOCK, None)
            }
            Use::Free => (card + CARD, CARD, None),
        };
        let first = start + card.saturating_sub(start) / size * size;
        (first..card + CARD, size, class == Some(PAIR_CLASS as u8))
    }

    /// The address of every marked object.
    pub(super) fn marked(&self) -> impl Iterator<Item = usize> {
        let end = self.start_of(self.blocks.len());
        let next = move |from| Some(self.marks.next_marked(from..end)).filter(|&found| found < end);
        std::iter::successors(next(self.range.start), move |&object| next(object + GRANULE))
    }

    pub(super) fn begin_full_collection(&mut self) {
        std::mem::swap(&mut self.marks, &mut self.earlier_marks);
        self.marks.clear(0..self.blocks.len());
        self.in_full_collection = true;
    }

    /// Sorts the blocks that the collection looked at into free, part full and full.
    pub(super) fn finish_collection(&mut self) {
        CONTEXT.cursors.iter().for_each(|cursor| cursor.set(0..0));
        self.destinations = Default::default();
        let mut blocks = std::mem::take(&mut self.young_blocks);
        blocks.iter().for_each(|&block| self.pins.clear(block..block + 1));
        if self.in_full_collection {
            self.with_room.iter_mut().chain(&mut self.for_survivors).for_each(Vec::clear);
            blocks = (0..self.blocks.len()).collect();
        }
        blocks.into_iter().rev().for_each(|block| self.review(block));
        let live_bytes = |block: &Block| match block.usage {
            Use::Cells { class } => usize::from(block.live) * cell_size(class.into()),
            Use::Large { .. } => BLOCK,
            Use::Free => 0,
        };
        self.live_bytes = self.blocks.iter().map(live_bytes).sum();
        self.spread = self.used_bytes();
        self.in_full_collection = false;
        self.next_large = 0;
    }

    fn review(&mut self, block: usize) {
        self.blocks[block].young = false;
        let marks = self.marks.of_block(block);
        let live = marks.iter().map(|word| word.count_ones() as usize).sum::<usize>();
        let count = match self.blocks[block].usage {
            Use::Large { first, count } if first as usize == block => count as usize,
            Use::Cells { class } if live > 0 => return self.offer(block, class.into(), live),
            Use::Cells { .. } => 1,
            Use::Large { .. } | Use::Free => return,
        };
        if live == 0 {
            self.blocks[block..block + count].iter_mut().for_each(|b| b.usage = Use::Free);
            self.used_blocks -= count;
            self.first_free = self.first_free.min(block);
        }
    }

    /// Lists a block for more allocation if that is worth while.
    fn offer(&mut self, block: usize, class: usize, live: usize) {
        let size = cell_size(class);
        let free = (BLOCK / size - live) * size;
        let stride = (size / GRANULE) as u32;
        let run_starts = |word: &u64| (word & !word.unbounded_shr(stride)).count_ones() as usize;
        let runs: usize = self.marks.of_block(block).iter().map(run_starts).sum();
        self.blocks[block].live = live as u16;
        let has_copies = std::mem::take(&mut self.blocks[block].has_copies);
        if !has_copies && free >= BLOCK / 4 && free >= runs * self.shortest_run() {
            self.with_room[class].push((block, free));
        } else if free >= BLOCK / 8 {
            self.for_survivors[class].push((block, free));
        }
    }

    /// How long a block's free runs must be, on average, for it to take new objects. Short runs
    /// make allocation and the scanning of cards slow, but survivors may never come to fill them.
    fn shortest_run(&self) -> usize {
        const MB: usize = 1 << 20;
        match self.spread - self.live_bytes {
            waste if waste < 8 * MB => 8192,
            waste if waste < 16 * MB => 1024,
            waste if waste < (20 * MB).max(self.live_bytes / 2) => 128,
            _ => 0,
        }
    }

    /// Gives the system back the free blocks beyond the first `keep` bytes of them.
    pub(super) fn release_beyond(&mut self, keep: usize) {
        let mut free = (0..self.blocks.len()).filter(|&b| self.blocks[b].usage == Use::Free);
        let Some(mut block) = free.nth(keep / BLOCK) else { return };
        while block < self.blocks.len() {
            let idle = |b: &&mut Block| b.usage == Use::Free && b.touched;
            let run = self.blocks[block..].iter_mut().take_while(idle);
            let count = run.fold(0, |count, b| count + usize::from(std::mem::take(&mut b.touched)));
            // SAFETY: the blocks are free.
            unsafe { memory::release(self.start_of(block)..self.start_of(block + count)) };
            block += count.max(1);
        }
    }
}
