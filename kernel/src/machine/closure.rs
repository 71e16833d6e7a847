//! Closures: code pointers that call a function with an environment in front of their arguments.
//!
//! If that function is a code pointer too, the closure's entry is a stub that shifts the arguments
//! and jumps on, so a call stays in machine code. A lambda expression is left to Eval.

use super::compiler::{self, runtime::stubs};
use super::eval::apply;
use crate::control::error::type_error;
use crate::control::unwind::Result;
use crate::store::code::{Code, Slot};
use crate::store::context::MAX_ARGUMENTS;
use crate::store::names;
use crate::store::object::ValueVec;
use crate::store::value::Value;

pub(crate) fn make(function: Value, environment: Value) -> Result {
    let (name, count) = match function.as_code() {
        Some(code) => (code.name(), code.arity()),
        None => {
            let count = function.second().items().take(MAX_ARGUMENTS + 1).count();
            (names::LAMBDA.value(), function.is_form(names::LAMBDA).then_some(count))
        }
    };
    let Some(count @ 1..=MAX_ARGUMENTS) = count else {
        let expected = format!("a function of 1 to {MAX_ARGUMENTS} arguments");
        return Err(type_error(function, "SYSMAKECLOSURE", &expected));
    };
    let closure = Code::new(name, Some(count - 1), function);
    closure.close_over(function, environment).map(|()| closure.value())
}

impl Code {
    /// Makes a new code object a closure. `function` must take one argument more than it does.
    pub(crate) fn close_over(self, function: Value, environment: Value) -> Result<()> {
        self.set(Slot::Origin, function);
        self.set(Slot::Body, environment);
        function.as_code().map_or(Ok(()), |_| stubs::give_closure_entry(self))
    }

    pub(crate) fn environment(self) -> Value {
        self.get(Slot::Body)
    }
}

/// Calls a closure of `function` from Rust, with the number of arguments that it takes.
#[inline(never)]
pub(super) fn call(closure: Code, function: Value, arguments: &[Value]) -> Result {
    if function.as_code().is_some() {
        return compiler::enter(closure, arguments);
    }
    let mut few = [closure.environment(); 8];
    if let Some(places) = few.get_mut(1..=arguments.len()) {
        places.copy_from_slice(arguments);
        return apply(function, &few[..=arguments.len()]);
    }
    let mut all = ValueVec::new();
    few[..1].iter().chain(arguments).for_each(|&argument| all.push(argument));
    apply(function, &all)
}
