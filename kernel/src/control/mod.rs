//! Control: native stacks, fluid bindings, non-local exits, interrupts and coroutines.

pub(crate) mod binding;
pub(crate) mod coroutine;
pub(crate) mod interrupt;
pub(crate) mod signals;
pub(crate) mod stack;
pub(crate) mod unwind;

use crate::names;
use crate::value::Value;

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
