//! The kernel of rlisp: what Lisp cannot say in Lisp.
//!
//! The modules below are its layers, first to last. Each imports only from those before it, and
//! `wiring` hands it the few things that it needs of later ones. Outside the store, `unsafe` is
//! allowed only where an attribute gives the reason.
//!
//! A process holds one Lisp system, and it lives on the thread that calls [`run`]. A function that
//! needs the system panics if it is called from outside that call. `store` states the two rules
//! that whoever handles values must keep.
//!
//! The public items are the seam between the crates of this workspace.
#![doc(hidden)]
#![deny(unsafe_code)]

#[allow(unsafe_code, reason = "owns the raw memory")]
mod store;

mod control;

mod data;

mod io;

mod machine;

mod saved;

mod primitives;

mod wiring;

#[cfg(test)]
mod tests;

pub use control::error::{error, type_error};
pub use control::hooks::call;
pub use control::interrupt::{poll, request_interrupt};
pub use control::signals::is_interrupt_ignored;
pub use control::stack::recurse;
pub use control::unwind::{Result, Unwind};
pub use data::number::arithmetic::negate;
pub use data::number::text::parse_number;
pub use data::places::{Place, Position};
pub use io::channel::Channel;
pub use io::console::{Console, Typed, takes_colour};
pub use io::exit;
pub use io::read::{Reader, Syntax, Token};
pub use io::report::warn;
pub use io::source::{Resources, set_resources};
pub use io::standard::{read_standard_input, write_standard_output};
pub use machine::compiler::{stubs_image, use_stubs_image};
pub use machine::eval::apply;
pub use machine::primitive::{expr0, expr1, expr2, expr3, fexpr};
pub use saved::{is_saved_file, load_embedded};
pub use store::binding::with_binding;
pub use store::heap::Limits;
pub use store::list::{ListBuilder, list};
pub use store::object::{Pair, Str, Vector};
pub use store::request::interrupt_requested;
pub use store::symbol::Symbol;
pub use store::value::Value;

/// Starts the Lisp system, runs `main` in it and ends the process with the status it returns.
pub fn run(limits: Limits, console: Box<dyn Console>, main: impl FnOnce() -> i32) -> ! {
    control::signals::initialize();
    wiring::start(limits, console, || exit(main()))
}

/// The value of a form.
pub fn eval(form: Value) -> Result {
    store::thread::check();
    machine::eval::eval(form)
}
