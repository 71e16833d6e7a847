//! When bytecode gives way to machine code: the one policy, for every language.
//!
//! Nobody knows how much longer a function will run. But if it is compiled once its bytecode has
//! wasted as much time as compiling takes, then the whole never takes more than twice as long as
//! the best choice would have in hindsight. (This is the rule of the "ski rental" problem.)
//!
//! Work is counted in instructions run. A function is promoted at a call, by the work of all its
//! calls so far. A loop is promoted at a jump backward, by the work of the call that is running.

use std::sync::LazyLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use crate::store::value::Value;

/// Compiling takes about as long as this many instructions: for any function, and for each form.
const BASE_PRICE: usize = 60_000;
const FORM_PRICE: usize = 1_500;

/// What a call counts for, beside its instructions.
pub(super) const CALL_WORK: usize = 8;

#[derive(Clone, Copy, PartialEq)]
enum Policy {
    ByWork,
    /// Machine code from the first call.
    Machine,
    /// Machine code only where a saved file has it.
    Bytecode,
    /// Bytecode for each call, and machine code for each loop from its first turn.
    Loops,
}

/// `RLISP_TIER` sets another policy, for testing the system.
fn policy() -> Policy {
    static POLICY: LazyLock<Policy> =
        LazyLock::new(|| match std::env::var("RLISP_TIER").as_deref() {
            Ok("machine") => Policy::Machine,
            Ok("bytecode") => Policy::Bytecode,
            Ok("loops") => Policy::Loops,
            _ => Policy::ByWork,
        });
    *POLICY
}

pub(crate) fn starts_as_bytecode() -> bool {
    policy() != Policy::Machine
}

const NEVER: usize = 1 << 60;

/// The work after which a function of `size` forms is due for machine code.
pub(super) fn price(size: usize) -> usize {
    if policy() == Policy::ByWork && !crate::machine::stepping::is_on() {
        BASE_PRICE + FORM_PRICE * size
    } else {
        NEVER
    }
}

/// The same for a loop.
pub(super) fn loop_price(size: usize) -> usize {
    if policy() == Policy::Loops && !crate::machine::stepping::is_on() { 0 } else { price(size) }
}

/// The work between two looks at the loop that is running, in a function of `size` forms. A look
/// may walk them all.
pub(super) fn interval(size: usize) -> usize {
    const WALK_PRICE: usize = 100;
    if policy() == Policy::Loops { 0 } else { BASE_PRICE + WALK_PRICE * size }
}

static EPOCH: AtomicUsize = AtomicUsize::new(0);

/// Changes when a primitive loses its name, or stepping is switched. Bytecode from before that is
/// made again.
#[inline(always)]
pub(super) fn epoch() -> Value {
    EPOCH.load(Relaxed).into()
}

pub(crate) fn begin_epoch() {
    EPOCH.fetch_add(1, Relaxed);
}
