//! The first layer: values, and the memory that they live in.
//!
//! Whatever can make a value out of a word, or write the heap without the write barrier, is private
//! to this folder or is an `unsafe fn`. The other layers get checked views, such as
//! [`object::Pair`], and [`thread`] keeps other threads out.
//!
//! Two rules are left that Rust's types cannot state, and all code that handles values must keep
//! them:
//!
//! - The collector cannot see into a `Vec`, a `Box` or a static. A value or a slice of one that
//!   only those hold is stale after the next allocation. Use an [`object::ValueVec`] or a list.
//! - A slice of a string is not to be held while the string is written, as any Lisp code may do.

pub(crate) mod binding;
pub(crate) mod bytes;
pub(crate) mod code;
pub(crate) mod context;
pub(crate) mod heap;
pub(crate) mod list;
pub(crate) mod names;
pub(crate) mod object;
pub(crate) mod request;
pub(crate) mod symbol;
pub(crate) mod thread;
pub(crate) mod value;

use std::sync::OnceLock;

static ON_FATAL: OnceLock<fn(&str) -> !> = OnceLock::new();

/// Makes the heap, and gives this thread the right to it. `on_fatal` is to end the process with a
/// message, when there is no memory to go on with.
pub(crate) fn initialize(
    limits: heap::Limits,
    roots: &'static dyn heap::Roots,
    on_fatal: fn(&str) -> !,
) -> thread::Claim {
    let claim = thread::Claim::take();
    ON_FATAL.get_or_init(|| on_fatal);
    heap::initialize(limits, roots);
    claim
}

fn fatal(message: &str) -> ! {
    ON_FATAL.get().expect("the store is initialised")(message)
}
