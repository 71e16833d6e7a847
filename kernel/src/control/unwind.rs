//! Catch and Throw. Errors, Go and Return are throws too.
//!
//! A throw stores its tag and value here and then simply returns, all the way to its catcher: as
//! `Err(Unwind)` in Rust, and as the word [`Value::UNWINDING`] in machine code.

use std::cell::Cell;

use crate::control::error;
use crate::store::binding::{self, Mark};
use crate::store::heap::mark::Marker;
use crate::store::list::list;
use crate::store::names;
use crate::store::symbol::Symbol;
use crate::store::thread::Global;
use crate::store::value::Value;

/// A throw is under way.
pub struct Unwind(());

pub type Result<T = Value> = std::result::Result<T, Unwind>;

/// The tag and the value of the throw under way.
static PENDING: Global<Cell<(Value, Value)>> = Global::new(Cell::new((Value::NIL, Value::NIL)));

pub(crate) fn mark_pending(marker: &mut Marker) {
    let (tag, value) = PENDING.get();
    marker.mark(tag);
    marker.mark(value);
}

#[inline(always)]
pub(crate) fn to_word(outcome: Result) -> Value {
    outcome.unwrap_or(Value::UNWINDING)
}

#[inline(always)]
pub(crate) fn from_word(word: Value) -> Result {
    if word == Value::UNWINDING { Err(Unwind(())) } else { Ok(word) }
}

/// Starts a throw without asking whether anything will catch it.
pub(crate) fn unwind_to(tag: Value, value: Value) -> Unwind {
    PENDING.set((tag, value));
    Unwind(())
}

/// Stops the throw under way, and gives its tag and value.
pub(crate) fn take_pending() -> (Value, Value) {
    PENDING.replace((Value::NIL, Value::NIL))
}

/// Stops the throw under way if its tag is `tag`.
pub(crate) fn intercept(tag: Value) -> Option<Value> {
    (PENDING.get().0 == tag).then(|| take_pending().1)
}

/// Whether a Catch of `catcher` stops a throw to `tag`. NIL stops any throw of the program's,
/// but not the way back to the top level, or Ctrl-C could not end a loop around it.
fn catches(catcher: Value, tag: Value) -> bool {
    catcher == tag || catcher.is_nil() && !is_unchecked(tag)
}

fn is_unchecked(tag: Value) -> bool {
    tag == Value::GO || tag == Value::RETURN || tag == names::RESET_TAG
}

#[inline]
pub(crate) fn throw(tag: Value, value: Value) -> Result {
    let is_caught = || names::CATCH_TAGS.current().items().any(|catcher| catches(catcher, tag));
    if is_unchecked(tag) || tag == names::ERROR_TAG || is_caught() {
        return Err(unwind_to(tag, value));
    }
    uncaught(tag, value)
}

#[cold]
fn uncaught(tag: Value, value: Value) -> Result {
    let retry = list(&[Symbol::named("THROW").value(), tag.quoted(), value.quoted()]);
    error::continuable(format!("Catch tag `{tag}' not found in Throw"), retry)
}

/// Ends a Catch of `tag` whose body had this outcome.
#[inline]
pub(crate) fn leave_catch(mark: Mark, tag: Value, outcome: Result) -> Result {
    binding::unbind_to(mark);
    if outcome.is_ok() {
        names::THROW_SIGNAL.value_cell().set(Value::NIL);
    } else if catches(tag, PENDING.get().0) {
        let (tag, value) = take_pending();
        names::THROW_SIGNAL.value_cell().set(Value::T);
        names::THROW_TAG.set(tag);
        return Ok(value);
    }
    outcome
}

pub(crate) fn catch(tag: Value, body: impl FnOnce() -> Result) -> Result {
    let mark = binding::mark();
    binding::bind(names::CATCH_TAGS, tag.cons(names::CATCH_TAGS.current()));
    leave_catch(mark, tag, body())
}

/// Runs `cleanup` however the code with this outcome ended, and then goes on as it would have.
pub(crate) fn protect(outcome: Result, cleanup: impl FnOnce() -> Result) -> Result {
    let (tag, value) = take_pending();
    cleanup()?;
    outcome.map_err(|_| unwind_to(tag, value))
}
