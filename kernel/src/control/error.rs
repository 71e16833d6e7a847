//! The kernel's errors.
//!
//! The kernel words the message; the library's Error and ContinuableError show it and run the
//! break loop. Until the library is loaded, an error is printed and thrown.

use super::hooks::{self, call};
use crate::control::unwind::{Result, Unwind, unwind_to};
use crate::store::heap::NoRoom;
use crate::store::list::list;
use crate::store::names;
use crate::store::object::{Pair, Str, Vector};
use crate::store::symbol::Symbol;
use crate::store::thread;
use crate::store::value::Value;

/// The error number of StdError and of the kernel's own errors.
pub(crate) const STANDARD_NUMBER: i64 = 99;

/// Signals an error that cannot be continued.
#[cold]
pub fn error(message: impl AsRef<str>) -> Unwind {
    thread::check();
    let message = message.as_ref();
    if names::ERROR.system_definition().is_nil() {
        return without_handler(message);
    }
    match call(names::ERROR, &[Value::fixnum(STANDARD_NUMBER), message.into()]) {
        Err(unwind) => unwind,
        Ok(_) => unwind_to(names::ERROR_TAG.value(), Value::fixnum(STANDARD_NUMBER)),
    }
}

/// Shows an error and throws it straight to its ErrorSet, for when no Lisp code can run.
pub(crate) fn without_handler(message: &str) -> Unwind {
    if names::EMSGP.current().is_true() {
        hooks::report(message);
    }
    names::EMSG.set(message.into());
    unwind_to(names::ERROR_TAG.value(), Value::fixnum(STANDARD_NUMBER))
}

/// Signals an error from which the break loop can go on, by evaluating `retry` or with a value.
#[cold]
pub(crate) fn continuable(message: impl AsRef<str>, retry: Value) -> Result {
    if names::CONTINUABLE_ERROR.system_definition().is_nil() {
        return Err(error(message));
    }
    let number = Value::fixnum(STANDARD_NUMBER);
    call(names::CONTINUABLE_ERROR, &[number, message.as_ref().into(), retry])
}

/// The form that applies `function` to `arguments`, as a retry form.
pub(crate) fn application(function: Value, arguments: &[Value]) -> Value {
    function.cons(arguments.iter().map(|argument| argument.quoted()).collect())
}

#[cold]
pub fn type_error(offender: Value, operation: &str, expected: &str) -> Unwind {
    error(format!("An attempt was made to do {operation} on `{offender}', which is not {expected}"))
}

#[cold]
pub(crate) fn range_error(sequence: Value, index: Value, operation: &str) -> Unwind {
    error(format!("Index `{index}' out of range for {sequence} in {operation}"))
}

#[cold]
pub(crate) fn out_of_memory() -> Unwind {
    error("Out of memory")
}

/// So `?` on an allocation signals the error.
impl From<NoRoom> for Unwind {
    #[cold]
    fn from(_: NoRoom) -> Unwind {
        out_of_memory()
    }
}

#[cold]
pub(crate) fn undefined_function(name: Symbol, retry: Value) -> Result {
    continuable(format!("`{}' is an undefined function", name.value()), retry)
}

#[cold]
pub(crate) fn argument_mismatch(function: Value, arguments: &[Value]) -> Result {
    continuable("Argument number mismatch", application(function, arguments))
}

#[cold]
pub(crate) fn non_numeric(operation: &str, operands: &[Value]) -> Result {
    let retry = Symbol::named(operation).value().cons(list(operands));
    continuable("Non-numeric argument in arithmetic", retry)
}

/// Conversions for the arguments of primitives. `operation` names the primitive in the error.
impl Value {
    #[inline(always)]
    pub(crate) fn pair_for(self, operation: &str) -> Result<Pair> {
        self.as_pair().ok_or_else(|| type_error(self, operation, "a pair"))
    }

    #[inline(always)]
    pub fn symbol_for(self, operation: &str) -> Result<Symbol> {
        self.as_symbol().ok_or_else(|| type_error(self, operation, "an identifier"))
    }

    #[inline(always)]
    pub(crate) fn string_for(self, operation: &str) -> Result<Str> {
        self.as_string().ok_or_else(|| type_error(self, operation, "a string"))
    }

    #[inline(always)]
    pub(crate) fn vector_for(self, operation: &str) -> Result<Vector> {
        self.as_vector().ok_or_else(|| type_error(self, operation, "a vector"))
    }

    #[inline(always)]
    pub fn fixnum_for(self, operation: &str) -> Result<i64> {
        let expected = || if self.is_integer() { "a small integer" } else { "an integer" };
        self.as_fixnum().ok_or_else(|| type_error(self, operation, expected()))
    }

    #[inline(always)]
    pub(crate) fn index_for(self, operation: &str) -> Result<usize> {
        let index = usize::try_from(self.fixnum_for(operation)?);
        index.map_err(|_| type_error(self, operation, "a non-negative integer"))
    }

    #[inline(always)]
    pub(crate) fn byte_for(self, operation: &str) -> Result<u8> {
        let byte = self.as_fixnum().and_then(|code| u8::try_from(code).ok());
        byte.ok_or_else(|| type_error(self, operation, "a character"))
    }
}
