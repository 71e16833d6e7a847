//! The compiler.
//!
//! | Pass | From | To | When |
//! | --- | --- | --- | --- |
//! | [`expand`] | Lisp | the core language | as the function is defined |
//! | [`bytecode`] | the core language | bytecode | at its first call |
//! | [`emit`] | the core language | Cranelift's instructions | once it is hot, or is saved |
//! | [`assemble`] | those | relocatable machine code | then too |
//! | [`link`] | that | code in memory | at its next call |
//!
//! Expanding settles a function's meaning and gives its warnings; the rest is only a cache.
//! [`runtime`] is what the code calls as it runs.
//!
//! # Calls
//!
//! A caller passes the address of the callee's id cells, or of its code object, plus the number of
//! arguments; then up to [`REGISTER_ARGUMENTS`] arguments in registers and the rest in the context.
//! It jumps to the entry address that it finds there. Nothing is passed on the stack, so any call
//! can be a tail call, and a wrong count does no harm before the callee checks it.
//!
//! Whatever is not ready machine code has the dispatch stub as its entry: interpreted and undefined
//! functions, primitives, and functions that run as bytecode. Machine code also hands its call to
//! the stub if the count is wrong, the stack is short or an interrupt waits.

mod assemble;
mod bytecode;
mod core;
mod emit;
pub(crate) mod expand;
#[allow(unsafe_code, reason = "writes executable memory")]
pub(crate) mod link;
#[allow(unsafe_code, reason = "enters machine code, and is called by it")]
pub(super) mod runtime;

use std::sync::LazyLock;
use std::time::Instant;

pub(crate) use self::core::{numbered_form, path_to};
pub(crate) use bytecode::run::Running;
pub(crate) use emit::inline::{Inline, Operator, Path, Sequence};
pub(crate) use expand::Binding;
pub(crate) use runtime::enter;
pub use runtime::stubs::{stubs_image, use_stubs_image};

use bytecode::{Bytecode, promotion};

use super::definition::{Body, Origin, SavedCode};
use super::stepping;
use crate::control::error::error;
use crate::control::stack;
use crate::control::unwind::{Result, Unwind};
use crate::store::code::{Code, Slot, dispatch_entry};
use crate::store::heap;
use crate::store::request::Phase;
use crate::store::symbol::{self, Symbol};
use crate::store::value::Value;

const REGISTER_ARGUMENTS: usize = 5;

/// Whether `RLISP_CHECKED` asks for all code, the built-in modules' too, to be compiled afresh with
/// its unchecked operations checked.
pub(crate) fn checks_everything() -> bool {
    static ASKED: LazyLock<bool> = LazyLock::new(|| std::env::var_os("RLISP_CHECKED").is_some());
    *ASKED
}

/// Compiles a lambda expression. Gives `(code . notes)`; see [`expand::Notes`].
pub(crate) fn compile(name: Value, lambda: Value, binding: Binding) -> Result {
    let mut notes = expand::Notes::new(binding);
    let name = name.symbol_for("COMPILE")?;
    let code = Phase::Compiling.during(|| expand::function(name, lambda, &mut notes))?;
    if binding == Binding::Interpreted {
        code.make_hot();
    }
    Ok(code.value().cons(notes.list()))
}

fn has_machine_code(code: Code, body: Body) -> bool {
    body.cache.is_some_and(|(image, constants)| link::fits(code, image.bytes(), constants))
}

/// Gives the function machine code that suits this kernel, unless it has some.
pub(crate) fn fill_cache(code: Code) -> Result<Body> {
    let mut body = code.body()?;
    if !has_machine_code(code, body) {
        let started = Instant::now();
        let (image, constants) = Phase::Compiling.during(|| {
            heap::holding_still(|| stack::with_room(|| emit::function(code, body, None)))
        })?;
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
    withdraw(|code| code.body().is_ok_and(|body| !has_machine_code(code, body)));
}

/// Has all bytecode made again at its next call, and withdraws the machine code of those of the
/// program's own functions that are stale.
pub(crate) fn withdraw(is_stale: impl Fn(Code) -> bool) {
    promotion::begin_epoch();
    let linked = link::placed::functions().into_iter();
    let own = linked.filter(|code| !code.is_system() && code.entry() != dispatch_entry());
    if own.filter(|&code| is_stale(code)).map(Code::reset_entry).count() > 0 {
        symbol::all().for_each(Symbol::refresh_entry);
    }
}

/// Whether the function has bytecode that a call should run.
fn is_ready(code: Code) -> bool {
    Bytecode::of(code).is_some_and(Bytecode::is_fit)
}

/// Has the function start as machine code, for a caller who knows that it is hot.
pub(crate) fn skip_bytecode(code: Code) -> Result<()> {
    if matches!(code.origin(), Origin::Compiled) {
        code.body_value()?;
        code.set(Slot::Unit, Value::T);
    }
    Ok(())
}

/// Gives the function what it is to run as by now: bytecode or machine code.
fn prepare(code: Code) -> Result<()> {
    let is_stepped = stepping::is_on() && !code.is_system();
    if !is_stepped
        && let Some(SavedCode { image, constants, .. }) = code.saved_code()?
        && link::fits(code, image, constants)
    {
        return link::install(code, image, constants).ok_or_else(|| cannot_load(code));
    }
    let body = code.body()?;
    let is_hot = Bytecode::of(code).is_some_and(Bytecode::is_due)
        || code.get(Slot::Unit) == Value::T
        || !promotion::starts_as_bytecode();
    if (is_stepped || !is_hot && !has_machine_code(code, body))
        && let Some(bytecode) = Phase::Compiling.during(|| bytecode::translate(code, body))?
    {
        bytecode.give_to(code);
        return Ok(());
    }
    make_ready(code)
}

/// Gives the function machine code, and so an entry of its own.
pub(super) fn make_ready(code: Code) -> Result<()> {
    let cache = fill_cache(code)?.cache;
    Bytecode::take_from(code);
    let linked = cache.and_then(|(image, constants)| link::install(code, image.bytes(), constants));
    linked.ok_or_else(|| cannot_load(code))
}

fn cannot_load(code: Code) -> Unwind {
    error(format!("Cannot load the code of `{}'", code.name()))
}

/// What compiling `lambda` would give, but with no variable declared and no warning shown.
pub(crate) fn preview(name: Symbol, lambda: Value) -> Result<Code> {
    expand::function(name, lambda, &mut expand::Notes::silent())
}

/// The function's instructions, in Cranelift's own notation.
pub(crate) fn listing(code: Code) -> Result<String> {
    let (body, mut listing) = (code.body()?, String::new());
    heap::holding_still(|| stack::with_room(|| emit::function(code, body, Some(&mut listing))))?;
    Ok(listing)
}
