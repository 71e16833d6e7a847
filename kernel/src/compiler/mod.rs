//! The native compiler.
//!
//! Defining a function only [`expand`]s it, which settles its meaning and gives its warnings. Its
//! machine code is made ([`emit`]) and placed in memory ([`link`]) at its first call.
//!
//! # Calls
//!
//! A caller passes the address of the callee's id cells, or of its code object, plus the number of
//! arguments; then up to [`REGISTER_ARGUMENTS`] arguments in registers and the rest in the context.
//! It jumps to the entry address that it finds there. Nothing is passed on the stack, so any call
//! can be a tail call, and a wrong count does no harm before the callee checks it.
//!
//! Whatever is not ready machine code has the dispatch stub as its entry: interpreted and undefined
//! functions, primitives, and functions yet to be compiled. A compiled function also hands its call
//! to the stub if the count is wrong, the stack is short or an interrupt waits.

mod arithmetic;
pub(crate) mod automatic;
mod calls;
mod emit;
pub(crate) mod expand;
mod extents;
mod facts;
mod floats;
mod flow;
mod forms;
mod inline;
mod link;
mod objects;
pub(crate) mod placed;
mod prog;
mod runtime;
mod stubs;
mod survey;

use std::sync::LazyLock;
use std::time::Instant;

pub(crate) use expand::Binding;
pub(crate) use inline::{Inline, Operator, Path, Sequence};
pub(crate) use stubs::{dispatch_entry, initialize};

use crate::code::{Body, Code};
use crate::context::CONTEXT;
use crate::control::stack;
use crate::control::unwind::{Result, from_word};
use crate::error::error;
use crate::value::Value;

const REGISTER_ARGUMENTS: usize = 5;
/// Where the entry address is, in an id's cells and in a code object.
const ENTRY_OFFSET: usize = std::mem::offset_of!(crate::symbol::Cells, entry);

/// Whether `RLISP_CHECKED` asks for all code, the built-in modules' too, to be compiled afresh with
/// its unchecked operations checked.
pub(crate) fn checks_everything() -> bool {
    static ASKED: LazyLock<bool> = LazyLock::new(|| std::env::var_os("RLISP_CHECKED").is_some());
    *ASKED
}

/// Compiles a lambda expression. Gives `(code . notes)`; see [`expand::Notes`].
pub(crate) fn compile(name: Value, lambda: Value, binding: Binding) -> Result {
    let mut notes = expand::Notes::new(binding);
    let code = expand::function(name.symbol_for("COMPILE")?, lambda, &mut notes)?;
    Ok(code.value().cons(notes.list()))
}

/// Gives the function machine code that suits this kernel, unless it has some.
pub(crate) fn fill_cache(code: Code) -> Result<Body> {
    let mut body = code.body()?;
    if body.cache.is_none_or(|(image, constants)| !link::fits(code, image.bytes(), constants)) {
        let started = Instant::now();
        let (image, constants) =
            crate::heap::holding_still(|| stack::with_room(|| emit::function(code, body)))?;
        let (name, bytes) = (code.name(), image.bytes().len());
        tracing::debug!(target: "compile", %name, bytes, time = ?started.elapsed(), "compiled");
        body.cache = Some((image, constants));
        code.set_body_value(body.to_value());
    }
    Ok(body)
}

/// Sends the functions that relied on a primitive, which has just lost its name, to be compiled
/// again.
pub(crate) fn note_primitive_replaced() {
    let is_stale = |code: &Code| {
        let cache = code.body().ok().and_then(|body| body.cache);
        code.entry() != dispatch_entry()
            && cache.is_some_and(|(image, constants)| !link::fits(*code, image.bytes(), constants))
    };
    let linked = placed::functions().into_iter();
    let stale = linked.filter(|code| !code.is_system()).filter(is_stale);
    if stale.map(|code| code.set_entry(dispatch_entry())).count() > 0 {
        crate::symbol::all()
            .for_each(|id| id.cells().entry.set(crate::code::entry_of(id.definition())));
    }
}

fn make_ready(code: Code) -> Result<()> {
    let cache = fill_cache(code)?.cache;
    let entry = cache.and_then(|(image, constants)| link::install(code, image.bytes(), constants));
    code.set_entry(
        entry.ok_or_else(|| error(format!("Cannot load the code of `{}'", code.name())))?,
    );
    Ok(())
}

/// Calls a compiled function from Rust, with the number of arguments that it takes.
#[inline]
pub(crate) fn enter(code: Code, arguments: &[Value]) -> Result {
    for (slot, &argument) in CONTEXT.arguments.iter().zip(arguments) {
        slot.set(argument);
    }
    from_word(stubs::enter(code.value().address() + arguments.len(), code.entry()))
}
