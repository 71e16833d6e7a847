//! Eval and Apply, throws and errors, bindings and coroutines.

use super::{expr1, expr2, expr3, predicate};
use crate::control::coroutine;
use crate::control::error::type_error;
use crate::control::unwind::{self, Result};
use crate::machine::compiler::Inline;
use crate::machine::eval::{self, apply, eval};
use crate::store::binding;
use crate::store::names;
use crate::store::object::{Kind, Object};
use crate::store::value::Value;

fn error_set(form: Value, shows_message: Value, shows_backtrace: Value) -> Result {
    let mark = binding::mark();
    binding::bind(names::MSGP, shows_message);
    binding::bind(names::EMSGP, shows_message);
    binding::bind(names::BACKTRACE, shows_backtrace);
    binding::bind(names::PROG_BODY, Value::NIL);
    let outcome = unwind::catch(names::ERROR_TAG.value(), || Ok(eval(form)?.cons(Value::NIL)));
    binding::unbind_to(mark);
    outcome
}

/// Applies `function` with each of `ids` bound to the corresponding one of `values`.
fn apply_with_bindings(ids: Value, values: Value, function: Value, arguments: Value) -> Result {
    let (ids, values, arguments) = (ids.to_vec()?, values.to_vec()?, arguments.to_vec()?);
    let mark = binding::mark();
    let bound = ids.iter().zip(&*values).try_for_each(|(&id, &value)| eval::bind(id, value));
    let outcome = bound.and_then(|()| apply(function, &arguments));
    binding::unbind_to(mark);
    outcome
}

fn coroutine_for(value: Value, operation: &str) -> Result<Object> {
    value.as_other(Kind::Coroutine).ok_or_else(|| type_error(value, operation, "a coroutine"))
}

pub(super) fn initialize() {
    expr1("EVAL", eval);
    expr1("EVLIS", eval::eval_list);
    expr1("EVPROGN", eval::eval_sequence);
    expr2("APPLY", eval::apply_to_list).inline(Inline::Apply);
    expr1("SYSRARELY", Ok).inline(Inline::Rarely);
    expr1("SYSBOUNDED", Ok).inline(Inline::Bounded);
    super::expr4("SYSAPPLYBINDING", apply_with_bindings);
    expr2("THROW", unwind::throw);
    expr3("ERRORSET", error_set);

    expr1("MAKECOROUTINE", |function| Ok(coroutine::make(function)));
    predicate("COROUTINEP", |value| value.as_other(Kind::Coroutine).is_some());
    expr2("COROUTINERESUME", |target, value| {
        coroutine::resume(coroutine_for(target, "COROUTINERESUME")?, value)
    });
    expr1("COROUTINEYIELD", coroutine::suspend);
    expr1("COROUTINEDONEP", |target| {
        Ok(coroutine::has_ended(coroutine_for(target, "COROUTINEDONEP")?).into())
    });
}
