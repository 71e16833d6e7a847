//! Showing a function as the compiler's passes leave it.

use super::expr1;
use crate::control::error::type_error;
use crate::control::interrupt::poll;
use crate::control::stack::recurse;
use crate::control::unwind::Result;
use crate::io::channel::Channel;
use crate::machine::compiler;
use crate::machine::definition::Origin;
use crate::store::code::Code;
use crate::store::list::ListBuilder;
use crate::store::names;
use crate::store::symbol::Symbol;
use crate::store::value::Value;

/// Tr puts a wrapper in the function cell, and `(wrapper type . definition)` on a property.
fn untraced_definition(name: Symbol) -> Value {
    let traced = name.property(Symbol::named("SYSTRACED"));
    let is_traced = traced.is_pair() && traced.first() == name.definition();
    if is_traced { traced.rest().rest() } else { name.definition() }
}

/// The code of a name or a code pointer. An interpreted function is compiled aside, and a closure
/// or a gatherer stands for the function that it calls.
fn code_of(function: Value, operation: &str) -> Result<Code> {
    let name = function.as_symbol().filter(|name| name.is_function());
    let mut definition = name.map_or(function, untraced_definition);
    while let Some(Origin::Closure(inner) | Origin::Gatherer(inner)) =
        definition.as_code().map(Code::origin)
    {
        poll()?;
        definition = inner.as_symbol().map_or(inner, untraced_definition);
    }
    match definition.as_code() {
        Some(code) if matches!(code.origin(), Origin::Compiled) => Ok(code),
        Some(_) => Err(type_error(function, operation, "a function written in Lisp")),
        None if definition.is_form(names::LAMBDA) => {
            compiler::preview(name.unwrap_or(names::LAMBDA), definition)
        }
        None => Err(type_error(function, operation, "a defined function")),
    }
}

/// A copy of a core form that shares only its constants, so that changing it changes no function.
fn copy(form: Value) -> Result {
    if !form.is_pair() {
        return Ok(form);
    } else if form.is_form(names::QUOTE) {
        return Ok(form.items().collect());
    }
    let mut parts = ListBuilder::default();
    for part in form.items() {
        parts.push(recurse(|| copy(part))?);
    }
    Ok(parts.list())
}

fn show_machine_code(function: Value) -> Result {
    let listing = compiler::listing(code_of(function, "SHOWMACHINECODE")?)?;
    let channel = Channel::selected(names::OUT)?;
    channel.fresh_line()?;
    channel.write(format!("; {function}\n{listing}").as_bytes())?;
    Ok(Value::NIL)
}

pub(super) fn initialize() {
    expr1("COREFORM", |function| copy(code_of(function, "COREFORM")?.body()?.lambda));
    expr1("SHOWMACHINECODE", show_machine_code);
}
