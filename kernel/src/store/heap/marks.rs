//! Tables with one bit for each granule of the heap.

use std::ops::Range;

use super::memory::side_table;
use super::space::{BLOCK, GRANULE};

/// The words that hold the bits of one block.
pub(super) const MARK_WORDS: usize = BLOCK / GRANULE / 64;

/// Only the first granule of an object is ever marked.
pub(super) struct Marks {
    words: &'static mut [u64],
    heap_start: usize,
}

impl Marks {
    pub(super) fn new(heap: &Range<usize>) -> Marks {
        let length = heap.len() / BLOCK * MARK_WORDS;
        Marks { words: side_table(length), heap_start: heap.start }
    }

    #[inline(always)]
    fn locate(&self, address: usize) -> (usize, u64) {
        let granule = (address - self.heap_start) / GRANULE;
        (granule / 64, 1 << (granule % 64))
    }

    #[inline(always)]
    pub(super) fn get(&self, address: usize) -> bool {
        let (word, bit) = self.locate(address);
        self.words[word] & bit != 0
    }

    /// Marks the object, and says whether it was unmarked.
    #[inline(always)]
    pub(super) fn set(&mut self, address: usize) -> bool {
        let (word, bit) = self.locate(address);
        let word = &mut self.words[word];
        let was_clear = *word & bit == 0;
        *word |= bit;
        was_clear
    }

    pub(super) fn clear(&mut self, blocks: Range<usize>) {
        self.words[blocks.start * MARK_WORDS..blocks.end * MARK_WORDS].fill(0);
    }

    pub(super) fn of_block(&self, block: usize) -> &[u64] {
        &self.words[block * MARK_WORDS..][..MARK_WORDS]
    }

    /// The first marked address in `range`, or its end.
    #[inline]
    pub(super) fn next_marked(&self, range: Range<usize>) -> usize {
        let mut at = range.start;
        while at < range.end {
            let (word, bit) = self.locate(at);
            let from_here = self.words[word] >> bit.trailing_zeros();
            if from_here != 0 {
                return range.end.min(at + from_here.trailing_zeros() as usize * GRANULE);
            }
            at += (64 - bit.trailing_zeros() as usize) * GRANULE;
        }
        range.end
    }
}
