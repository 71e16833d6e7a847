//! What the collector asks of the later layers, which hold values outside the heap.

use super::mark::Marker;
use crate::store::code::Code;
use crate::store::object::Object;

/// A collection calls the marking methods in the order in which they stand here.
///
/// # Safety
/// Between them, they must mark every value outside the heap and the id table that will be used
/// again. None may allocate in the heap.
pub(crate) unsafe trait Roots {
    /// Runs `collect` while all that its callers hold, in registers too, can be scanned.
    fn with_stacks_parked(&self, collect: &mut dyn FnMut());

    /// The bytes of stack that the running code has parked.
    fn stack_depth(&self) -> usize;

    /// An estimate of the memory that coroutines hold outside the heap.
    fn coroutine_bytes(&self) -> usize;

    /// Marks the active stacks, and whatever else is alive in any case. None of that moves.
    fn mark(&self, marker: &mut Marker);

    /// In a young collection, marks the stacks that have run since the last. Says whether no other
    /// stack can turn out to need scanning, for only then may objects move.
    fn mark_recent_stacks(&self, marker: &mut Marker) -> bool;

    /// In a full collection, keeps the machine code that a word of a stack points into, if any.
    fn mark_running_code(&self, word: usize, marker: &mut Marker);

    /// In a full collection, marks what the machine code of a live function refers to.
    fn mark_machine_code(&self, code: Code, marker: &mut Marker);

    /// Marks the stack of a live coroutine.
    fn mark_coroutine(&self, coroutine: Object, marker: &mut Marker);

    /// In a full collection, marks what is alive only if some marked key is, and says whether any
    /// of that is new.
    fn mark_dependents(&self, marker: &mut Marker) -> bool;

    /// Frees what belonged to objects that were not marked.
    fn reclaim(&self, marker: &Marker);
}
