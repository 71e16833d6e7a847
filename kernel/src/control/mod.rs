//! The second layer: native stacks, non-local exits, errors, interrupts and coroutines.

#[allow(unsafe_code, reason = "switches stacks")]
pub(crate) mod coroutine;
pub(crate) mod error;
pub(crate) mod hooks;
pub(crate) mod interrupt;
#[allow(unsafe_code, reason = "handles a signal")]
pub(crate) mod sampling;
#[allow(unsafe_code, reason = "calls the operating system")]
pub(crate) mod signals;
#[allow(unsafe_code, reason = "switches and scans stacks")]
pub(crate) mod stack;
pub(crate) mod unwind;

use crate::store::names;
use crate::store::value::Value;

pub(crate) fn initialize() {
    use names::*;
    for id in [CATCH_TAGS, PROG_BODY, THROW_SIGNAL, THROW_TAG, EMSG, BACKTRACE, CHECKED, AUTO_COMP]
    {
        id.declare_fluid(Value::NIL);
    }
    MSGP.declare_fluid(Value::T);
    EMSGP.declare_fluid(Value::T);
    HEAP_ALLOWANCE.declare_fluid(Value::NIL);
    STACK_ALLOWANCE.declare_fluid(Value::NIL);
    GC_TIME.declare_fluid(Value::fixnum(0));
}
