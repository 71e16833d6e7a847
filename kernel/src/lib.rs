//! The kernel of rlisp: what Lisp cannot say in Lisp.
//!
//! A process holds one Lisp system, and it lives on the thread that calls [`run`]. Everything
//! here but [`request_interrupt`] must be called from inside that call.
//!
//! The public items are the seam between the crates of this workspace. They are not an interface
//! for other programs and change with the kernel.
#![doc(hidden)]

mod code;
mod compiler;
mod context;
mod control;
mod equal;
mod error;
mod eval;
mod heap;
mod io;
mod list;
mod names;
mod number;
mod object;
mod primitives;
mod saved;
mod special;
mod symbol;
mod table;
mod value;

pub use control::binding::with_binding;
pub use control::interrupt::{interrupt_requested, poll, request_interrupt};
pub use control::signals::is_interrupt_ignored;
pub use control::stack::recurse;
pub use control::unwind::{Result, Unwind};
pub use error::{error, type_error, warn};
pub use eval::{apply, call, eval};
pub use heap::Limits;
pub use io::channel::Channel;
pub use io::console::{Console, Typed, takes_colour};
pub use io::exit;
pub use io::read::{Reader, Syntax, Token};
pub use io::source::{Resources, set_resources};
pub use io::standard::{read_standard_input, write_standard_output};
pub use list::{ListBuilder, list};
pub use number::arithmetic::negate;
pub use number::text::parse_number;
pub use object::{Pair, Str, Vector};
pub use primitives::{expr0, expr1, expr2, expr3, fexpr};
pub use saved::{is_saved_file, load_embedded};
pub use symbol::Symbol;
pub use value::Value;

/// Starts the Lisp system, runs `main` in it and ends the process with the status it returns.
pub fn run(limits: Limits, console: Box<dyn Console>, main: impl FnOnce() -> i32) -> ! {
    io::initialize(console);
    control::signals::initialize();
    heap::initialize(limits);
    control::stack::run_on_main_stack(|| {
        compiler::initialize();
        symbol::initialize();
        io::read::initialize();
        control::initialize();
        primitives::initialize();
        exit(main())
    })
}
