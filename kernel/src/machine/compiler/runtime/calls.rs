//! Calls that do not go straight from machine code to machine code. Their arguments are in the
//! context, and their callee is a word: the address of an id's cells or of a code object, plus the
//! number of arguments.

use super::stubs;
use crate::control::unwind::{Result, from_word, to_word};
use crate::control::{error, interrupt, stack};
use crate::machine::compiler::bytecode::run::run_calls;
use crate::machine::compiler::{REGISTER_ARGUMENTS, is_ready, prepare};
use crate::machine::definition::Origin;
use crate::machine::frames::{Activation, Kind};
use crate::machine::{eval, hot};
use crate::store::code::{Code, dispatch_entry};
use crate::store::context::{CONTEXT, MAX_ARGUMENTS};
use crate::store::object::ValueVec;
use crate::store::symbol::{ENTRY_OFFSET, Symbol};
use crate::store::value::Value;
use crate::store::{names, request};

#[inline(always)]
pub(crate) fn callee_word(function: Value, count: usize) -> usize {
    count
        + match (function.as_symbol(), function.as_code()) {
            (Some(id), _) => id.cells_address(),
            (_, Some(code)) => code.value().address(),
            _ => {
                // Anything else is left for `dispatch`, in the value cell of an id kept for this.
                names::APPLIED.value_cell().set(function);
                names::APPLIED.cells_address()
            }
        }
}

/// The code object that a call is of, if it is of one.
///
/// # Safety
/// `callee` must be a callee word.
#[inline(always)]
pub(crate) unsafe fn code_of(callee: usize) -> Option<Code> {
    // SAFETY: the caller's promise.
    unsafe { Code::called_at(callee & !MAX_ARGUMENTS) }
}

/// Calls a compiled function from Rust, with the number of arguments that it takes.
#[inline]
pub(crate) fn enter(code: Code, arguments: &[Value]) -> Result {
    Activation::run(Kind::Entry, |_| continue_in(code, arguments))
}

/// The same, on behalf of the compiled code that is running.
#[inline(always)]
pub(crate) fn continue_in(code: Code, arguments: &[Value]) -> Result {
    for (slot, &argument) in CONTEXT.arguments[..arguments.len()].iter().zip(arguments) {
        slot.set(argument);
    }
    // SAFETY: that is a callee word.
    from_word(unsafe { call(code.value().address() + arguments.len()) })
}

/// Makes a call from an activation.
///
/// # Safety
/// `callee` must be a callee word.
#[inline(always)]
pub(crate) unsafe fn call(callee: usize) -> Value {
    // SAFETY: ids' cells and code objects have their entries at the same offset.
    let entry = |callee| unsafe { *(((callee & !MAX_ARGUMENTS) + ENTRY_OFFSET) as *const usize) };
    #[inline(never)]
    unsafe fn call_bytecode(callee: usize) -> Option<Value> {
        // SAFETY: the caller's promise.
        unsafe { run_calls(callee) }
    }
    let mut callee = callee;
    if entry(callee) == dispatch_entry() {
        // SAFETY: the caller's promise.
        match unsafe { call_bytecode(callee) } {
            Some(Value::RETRY) => callee = CONTEXT.callee.get(),
            Some(outcome) => return outcome,
            None => {}
        }
    }
    // SAFETY: that is the callee's entry.
    let outcome = unsafe { stubs::enter_machine_code(callee, entry(callee)) };
    CONTEXT.calls.frame.set(0);
    outcome
}

/// Takes a call from the dispatch stub. If it gives [`Value::RETRY`], the stub
/// goes on to the callee in the context.
pub(super) unsafe extern "C" fn dispatch(callee: usize) -> Value {
    // SAFETY: the stub passes on a callee word.
    unsafe { run_calls(callee).unwrap_or_else(|| redirect(callee)) }
}

/// Takes a call that can go ahead neither as machine code nor as bytecode.
#[inline(never)]
unsafe fn redirect(callee: usize) -> Value {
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
    if let Some(code) = id.and_then(|id| hot::redirect(id, count)) {
        return retry(code.value().address() + count);
    }
    to_word(match definition.as_code().filter(|code| matches!(code.origin(), Origin::Compiled)) {
        None => with_arguments(count, |arguments| eval::apply(function, arguments)),
        Some(code) if code.arity() != Some(count) => {
            let name = id.map_or(code.name(), Symbol::value);
            with_arguments(count, |arguments| error::argument_mismatch(name, arguments))
        }
        Some(code) => resume_call(code, id, callee),
    })
}

fn retry(callee: usize) -> Value {
    CONTEXT.callee.set(callee);
    Value::RETRY
}

/// Removes what stopped a call of compiled code, and has the call made again.
fn resume_call(code: Code, id: Option<Symbol>, callee: usize) -> Result {
    let is_stale = id.is_some_and(|id| id.entry() != code.entry());
    if code.entry() == dispatch_entry() && !is_ready(code) {
        prepare(code)?;
    } else if request::is_pending() || stack::is_limit_raised() {
        interrupt::serve()?;
    } else if !is_stale {
        return with_arguments(callee & MAX_ARGUMENTS, |arguments| {
            stack::on_new_segment(|| enter(code, arguments))
        });
    }
    id.filter(|id| id.definition() == code.value()).inspect(|id| id.refresh_entry());
    Ok(retry(callee))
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
