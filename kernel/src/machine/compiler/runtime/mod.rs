//! The Rust functions that machine code calls, other than the primitives.

pub(crate) mod stubs;

use super::link::placed;
use super::{REGISTER_ARGUMENTS, make_ready};
use crate::control::error;
use crate::control::unwind::{self, Result, from_word, to_word};
use crate::control::{interrupt, stack};
use crate::machine::definition::Origin;
use crate::machine::eval;
use crate::machine::hot;
use crate::store::binding::{self, Mark};
use crate::store::code::{Code, dispatch_entry};
use crate::store::context::{CONTEXT, MAX_ARGUMENTS};
use crate::store::heap;
use crate::store::names;
use crate::store::object::ValueVec;
use crate::store::request;
use crate::store::symbol::Symbol;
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
    Callers => callers,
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
    unwind::intercept(Value::GO).map_or(Value::UNWINDING, Value::first)
}

extern "C" fn intercept_return() -> Value {
    unwind::intercept(Value::RETURN).unwrap_or(Value::UNWINDING)
}

/// The names of the functions that `frame` returns to, up to the first that is not compiled.
unsafe extern "C" fn callers(frame: *const [usize; 2]) -> Value {
    let (mut frame, mut found) = (frame, Vec::new());
    loop {
        // SAFETY: the frame is a compiled function's. Each of those starts with its caller's frame
        // pointer and its return address.
        let [outer, return_address] = unsafe { *frame };
        let Some(code) = placed::code_at(return_address) else { break };
        found.push(code);
        frame = outer as *const [usize; 2];
    }
    found.into_iter().map(Code::name).collect()
}

/// Takes a call that could not go straight to machine code. Its arguments are in the context.
unsafe extern "C" fn dispatch(callee: usize) -> Value {
    let (address, count) = (callee & !MAX_ARGUMENTS, callee & MAX_ARGUMENTS);
    let id = Symbol::with_cells_at(address);
    let (function, definition) = match id {
        Some(names::APPLIED) => (names::APPLIED.current(), Value::NIL),
        Some(id) => (id.value(), id.definition()),
        None => {
            // SAFETY: a callee word that is not in the id table points at a code object.
            let code = unsafe { Code::at(address) }.value();
            (code, code)
        }
    };
    if let Some(Origin::Primitive(primitive)) = definition.as_code().map(Code::origin)
        && primitive.arity == count
    {
        return to_word(with_arguments(count, |arguments| {
            if id == Some(primitive.id) {
                hot::count_dispatch(primitive)?;
            }
            stack::recurse(|| primitive.call(arguments))
        }));
    }
    if id.is_some_and(|id| hot::redirect(id, count)) {
        return Value::RETRY;
    }
    to_word(match definition.as_code().filter(|code| matches!(code.origin(), Origin::Compiled)) {
        None => with_arguments(count, |arguments| eval::apply(function, arguments)),
        Some(code) if code.arity() != Some(count) => {
            let name = id.map_or(code.name(), Symbol::value);
            with_arguments(count, |arguments| error::argument_mismatch(name, arguments))
        }
        Some(code) => resume_call(code, id, count),
    })
}

/// Removes what stopped a call of compiled code, and has the call made again.
fn resume_call(code: Code, id: Option<Symbol>, count: usize) -> Result {
    let is_stale = id.is_some_and(|id| id.entry() != code.entry());
    if code.entry() == dispatch_entry() {
        make_ready(code)?;
    } else if request::is_pending() || stack::is_limit_raised() {
        interrupt::serve()?;
    } else if !is_stale {
        return with_arguments(count, |arguments| {
            stack::on_new_segment(|| super::enter(code, arguments))
        });
    }
    id.filter(|id| id.definition() == code.value()).inspect(|id| id.refresh_entry());
    Ok(Value::RETRY)
}

/// Takes the arguments out of the context, where the next call would overwrite them.
#[inline(always)]
fn with_arguments(count: usize, action: impl FnOnce(&[Value]) -> Result) -> Result {
    if count <= REGISTER_ARGUMENTS {
        let arguments: [Value; REGISTER_ARGUMENTS] =
            std::array::from_fn(|at| CONTEXT.arguments[at].get());
        return action(&arguments[..count]);
    }
    let mut arguments = ValueVec::new();
    CONTEXT.arguments[..count].iter().for_each(|argument| arguments.push(argument.get()));
    action(&arguments)
}
