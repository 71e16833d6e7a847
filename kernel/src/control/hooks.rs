//! The few things that this layer and the next two need of later ones: to call Lisp, and to print.

use std::fmt;
use std::sync::OnceLock;

use super::unwind::Result;
use crate::store::symbol::Symbol;
use crate::store::thread;
use crate::store::value::Value;

pub(crate) struct Hooks {
    pub apply: fn(Value, &[Value]) -> Result,
    /// Writes a value into a message.
    pub display: fn(Value, &mut fmt::Formatter) -> fmt::Result,
    /// Shows an error's message, without running any Lisp code.
    pub report: fn(&str),
    /// Ends the process with this status, once its files are written.
    pub exit: fn(i32) -> !,
}

static HOOKS: OnceLock<Hooks> = OnceLock::new();

pub(crate) fn install(hooks: Hooks) {
    HOOKS.get_or_init(|| hooks);
}

fn hooks() -> &'static Hooks {
    HOOKS.get().expect("the hooks are installed as the system starts")
}

pub(crate) fn apply(function: Value, arguments: &[Value]) -> Result {
    (hooks().apply)(function, arguments)
}

/// Calls a function of the library, even if a program has since taken its name.
pub fn call(name: Symbol, arguments: &[Value]) -> Result {
    thread::check();
    let system = name.system_definition();
    apply(if system.is_nil() { name.value() } else { system }, arguments)
}

pub(super) fn report(message: &str) {
    (hooks().report)(message)
}

pub(super) fn exit(status: i32) -> ! {
    (hooks().exit)(status)
}

/// As Prin1 would show it, cut short if it is very large.
impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        thread::check();
        (hooks().display)(*self, formatter)
    }
}
