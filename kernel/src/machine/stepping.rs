//! Stepping through a program. While that is on, Eval and bytecode show the place of each form
//! to the function in `SysStepHook!*`, and the program's own functions have no machine code.

use super::eval::apply;
use super::{compiler, hot};
use crate::control::unwind::Result;
use crate::data::places::Place;
use crate::store::binding::with_binding;
use crate::store::context::CONTEXT;
use crate::store::names::STEP_HOOK;
use crate::store::value::Value;

#[inline(always)]
pub(crate) fn is_on() -> bool {
    CONTEXT.is_stepping.get()
}

/// Compiled code that is running goes on as it is.
pub(crate) fn switch(is_on: bool) {
    if CONTEXT.is_stepping.replace(is_on) != is_on {
        hot::forget();
        compiler::withdraw(|_| is_on);
    }
}

#[cold]
pub(crate) fn reach(form: Value) -> Result {
    let hook = STEP_HOOK.current();
    let Some(place) = Place::of(form).filter(|_| hook.is_true()) else { return Ok(Value::NIL) };
    with_binding(STEP_HOOK, Value::NIL, || apply(hook, &[place.to_value()]))
}
