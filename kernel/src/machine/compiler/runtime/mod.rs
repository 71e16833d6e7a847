//! The Rust functions that compiled code calls, other than the primitives.

mod calls;
pub(crate) mod stubs;

pub(crate) use calls::enter;
pub(super) use calls::{call, callee_word, code_of, continue_in};

use crate::control::interrupt;
use crate::control::unwind::{self, from_word, to_word};
use crate::store::binding::{self, Mark};
use crate::store::heap;
use crate::store::value::Value;

macro_rules! helpers {
    ($($helper:ident => $function:ident,)*) => {
        #[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
        pub(super) enum Helper { $($helper,)* }

        pub(super) fn helper_address(number: usize) -> Option<usize> {
            [$($function as *const () as usize,)*].get(number).copied()
        }
    };
}

impl Helper {
    pub(super) fn address(self) -> usize {
        helper_address(self as usize).expect("each helper has an address")
    }
}

helpers! {
    Refill => refill,
    Poll => poll,
    ReserveBindings => reserve_bindings,
    UnbindTo => unbind_to,
    CatchThrow => catch_throw,
    HoldThrow => hold_throw,
    ResumeThrow => resume_throw,
    InterceptGo => intercept_go,
    InterceptReturn => intercept_return,
    Bind => bind,
    Step => step,
}

unsafe extern "C" fn refill(class: usize) -> usize {
    // SAFETY: machine code fills a cell before it allocates again.
    unsafe { heap::allocate_after_run(class) }
}

extern "C" fn poll() -> Value {
    to_word(interrupt::serve().map(|()| Value::NIL))
}

extern "C" fn reserve_bindings(count: usize) -> Value {
    binding::reserve(count);
    Value::NIL
}

/// Gives the mark to unbind to. A height in bytes is even, so it passes for an integer.
extern "C" fn bind(id: Value, value: Value) -> Mark {
    let mark = binding::mark();
    id.as_symbol().inspect(|&id| binding::bind(id, value));
    mark
}

extern "C" fn step(form: Value) -> Value {
    to_word(crate::machine::stepping::reach(form))
}

extern "C" fn unbind_to(mark: Mark) -> Value {
    binding::unbind_to(mark);
    Value::NIL
}

/// Ends a Catch of `tag` that a throw has reached.
extern "C" fn catch_throw(mark: Mark, tag: Value) -> Value {
    to_word(unwind::leave_catch(mark, tag, from_word(Value::UNWINDING)))
}

extern "C" fn hold_throw() -> Value {
    let (tag, value) = unwind::take_pending();
    tag.cons(value)
}

extern "C" fn resume_throw(held: Value) -> Value {
    to_word(Err(unwind::unwind_to(held.first(), held.rest())))
}

/// The label of an interpreted Go that is under way.
extern "C" fn intercept_go() -> Value {
    crate::machine::special::intercept_go().map_or(Value::UNWINDING, Value::first)
}

extern "C" fn intercept_return() -> Value {
    unwind::intercept(Value::RETURN).unwrap_or(Value::UNWINDING)
}
