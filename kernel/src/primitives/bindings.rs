//! The binding stack, for programs that bind variables by hand or capture their bindings.
//!
//! A *loose* binding is one that LBind1 made. It has a binding of NIL above it, which nothing else
//! can make. UnBindN undoes only loose bindings, so it never takes one that running code will undo
//! itself. That code undoes the loose bindings above its own as it leaves.
//!
//! A *height* counts bindings. A value that may be missing travels in a list, which is then empty.

use super::{expr0, expr1, expr2, expr3};
use crate::control::error::error;
use crate::control::unwind::Result;
use crate::machine::eval::bindable;
use crate::store::binding::{self, Binding};
use crate::store::names;
use crate::store::symbol::Symbol;
use crate::store::value::Value;

fn bind_loosely(variable: Value, value: Value) -> Result {
    binding::bind(bindable(variable)?, value);
    binding::bind(names::NIL, Value::NIL);
    Ok(Value::NIL)
}

fn unbind_loose(count: Value) -> Result {
    let count = count.index_for("UNBINDN")?;
    let is_undone = binding::inspect(|bindings| {
        let loose = bindings.rchunks_exact(2).take_while(|two| two[1].id == names::NIL);
        let are_enough = loose.take(count).count() == count;
        if are_enough {
            let undone = bindings.drain(bindings.len() - 2 * count..);
            undone.rev().for_each(|Binding { id, hidden }| id.set(hidden));
        }
        are_enough
    });
    match is_undone {
        true => Ok(Value::NIL),
        false => Err(error(format!("UNBINDN: the last {count} bindings were not made by LBIND1"))),
    }
}

/// Hands `visit` the place that holds the value which `id` had when the stack was `height` high.
fn with_value_at<T>(id: Symbol, height: usize, visit: impl FnOnce(&mut Value) -> T) -> T {
    binding::inspect(|bindings| {
        if let Some(later) = bindings.iter_mut().skip(height).find(|later| later.id == id) {
            return visit(&mut later.hidden);
        }
        let mut value = id.value_cell().get();
        let outcome = visit(&mut value);
        id.set(value);
        outcome
    })
}

fn value_at(id: Value, height: Value) -> Result {
    let value = with_value_at(bindable(id)?, height.index_for("SYSVALUEAT")?, |value| *value);
    Ok(if value == Value::UNBOUND { Value::NIL } else { value.cons(Value::NIL) })
}

fn set_value_at(id: Value, height: Value, listed: Value) -> Result {
    let new = if listed.is_pair() { listed.first() } else { Value::UNBOUND };
    with_value_at(bindable(id)?, height.index_for("SYSSETVALUEAT")?, |value| *value = new);
    Ok(listed)
}

/// The id of every binding, innermost first.
fn bound_ids() -> Result {
    // The stack keeps these ids alive while the list is made.
    let ids: Vec<Symbol> = binding::inspect(|bindings| bindings.iter().map(|b| b.id).collect());
    Ok(ids.into_iter().rev().map(Symbol::value).collect())
}

/// The height of the stack just after the latest binding of `id` that is no higher than `height`.
fn binding_below(id: Value, height: Value) -> Result {
    let height = height.index_for("SYSBINDINGBELOW")?;
    let find =
        |all: &mut Vec<Binding>| all[..height.min(all.len())].iter().rposition(|b| id == b.id);
    Ok(binding::inspect(find).map(|index| index + 1).into())
}

pub(super) fn initialize() {
    expr2("SYSBINDINGBELOW", binding_below);
    expr2("LBIND1", bind_loosely);
    expr1("UNBINDN", unbind_loose);
    expr0("SYSBOUNDIDS", bound_ids);
    expr2("SYSVALUEAT", value_at);
    expr3("SYSSETVALUEAT", set_value_at);
}
