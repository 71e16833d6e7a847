//! Eval and Apply. The interpreter binds every variable fluidly, as PSL's does.

use crate::control::error::{self, error};
use crate::control::interrupt::poll;
use crate::control::stack;
use crate::control::unwind::{Result, from_word};
use crate::machine::closure;
use crate::machine::compiler;
use crate::machine::definition::Origin;
use crate::machine::frames::{Activation, Kind};
use crate::machine::{hot, stepping};
use crate::store::binding;
use crate::store::code::{Code, FunctionKind};
use crate::store::context::CONTEXT;
use crate::store::list::{ListBuilder, list};
use crate::store::names;
use crate::store::symbol::Symbol;
use crate::store::thread;
use crate::store::value::Value;

#[inline]
pub(crate) fn eval(form: Value) -> Result {
    if form.is_pair() {
        eval_call(form)
    } else if let Some(id) = form.as_symbol() {
        value_of(id)
    } else {
        Ok(form)
    }
}

#[inline(always)]
pub(crate) fn value_of(id: Symbol) -> Result {
    let value = id.value_cell().get();
    if value == Value::UNBOUND { unbound(id) } else { Ok(value) }
}

#[cold]
fn unbound(id: Symbol) -> Result {
    error::continuable(format!("`{}' is an unbound ID", id.value()), id.value())
}

fn eval_call(form: Value) -> Result {
    if stack::needs_attention() {
        return stack::attend(|| eval_call(form));
    }
    let (head, operands) = (form.first(), form.rest());
    hot::count_step();
    let Some(name) = head.as_symbol() else {
        if head.is_form(names::LAMBDA) {
            // It is part of the form around it, and gets hot with that.
            return with_values(operands, |arguments| interpret_in_place(head, arguments));
        } else if let Some(code) = head.as_code() {
            return with_values(operands, |arguments| run_code(head, code, arguments));
        }
        return ill_formed("Ill-formed expression in Eval", form);
    };
    CONTEXT.backtrace.borrow_mut().push(form);
    let is_stopped = stepping::is_on() && stepping::reach(form).is_err();
    let definition = name.definition();
    let outcome = match name.kind() {
        _ if is_stopped => from_word(Value::UNWINDING),
        FunctionKind::Expr => with_values(operands, |values| run_named(name, definition, values)),
        FunctionKind::Fexpr => run(head, definition, &[operands]),
        FunctionKind::Macro => run(head, definition, &[form]).and_then(eval),
        FunctionKind::Nexpr => {
            eval_list(operands).and_then(|all| run_named(name, definition, &[all]))
        }
        FunctionKind::Undefined => error::undefined_function(name, form),
    };
    CONTEXT.backtrace.borrow_mut().pop();
    outcome
}

/// Runs the function `name`, whose definition was `earlier` before its arguments were evaluated.
#[inline(always)]
fn run_named(name: Symbol, earlier: Value, arguments: &[Value]) -> Result {
    if name.definition() == earlier {
        run(name.value(), earlier, arguments)
    } else {
        run_redefined(name, earlier, arguments)
    }
}

/// Compiled code looks a function up last, unless it has that function in line. Eval agrees.
#[cold]
fn run_redefined(name: Symbol, earlier: Value, arguments: &[Value]) -> Result {
    match earlier.as_code().filter(|&code| compiler::expand::is_settled_early(name, code)) {
        Some(code) => run_code(name.value(), code, arguments),
        None => apply(name.value(), arguments),
    }
}

#[cold]
fn ill_formed(message: &str, form: Value) -> Result {
    error::continuable(format!("{message} `{form}'"), form)
}

#[inline(always)]
fn with_values(operands: Value, action: impl Fn(&[Value]) -> Result) -> Result {
    let mut arguments = [Value::NIL; 4];
    let (mut count, mut rest) = (0, operands);
    while let Some(pair) = rest.as_pair() {
        if count == arguments.len() {
            return with_more_values(&arguments, rest, &action);
        }
        arguments[count] = eval(pair.car())?;
        (count, rest) = (count + 1, pair.cdr());
    }
    action(&arguments[..count])
}

#[inline(never)]
fn with_more_values(first: &[Value], rest: Value, action: &dyn Fn(&[Value]) -> Result) -> Result {
    let all = first.iter().rev().fold(eval_list(rest)?, |all, argument| argument.cons(all));
    action(&all.to_vec()?)
}

pub(crate) fn eval_list(forms: Value) -> Result {
    let mut values = ListBuilder::default();
    for form in forms.items() {
        poll()?;
        values.push(eval(form)?);
    }
    Ok(values.list())
}

#[inline(always)]
pub(crate) fn eval_sequence(forms: Value) -> Result {
    let mut value = Value::NIL;
    for form in forms.items() {
        poll()?;
        value = eval(form)?;
    }
    Ok(value)
}

/// Applies an id, a lambda expression or a code pointer to arguments, as they are.
pub fn apply(function: Value, arguments: &[Value]) -> Result {
    thread::check();
    stack::recurse(|| match function.as_symbol() {
        Some(name) if name.kind() != FunctionKind::Undefined => {
            run(function, name.definition(), arguments)
        }
        Some(name) => error::undefined_function(name, error::application(function, arguments)),
        None if function.is_form(names::LAMBDA) || function.as_code().is_some() => {
            run(function, function, arguments)
        }
        None => ill_formed("Ill-formed function in Apply", error::application(function, arguments)),
    })
}

/// The same, for a Lisp list of arguments.
pub(crate) fn apply_to_list(function: Value, arguments: Value) -> Result {
    let (mut few, mut items) = ([Value::NIL; 8], arguments.items());
    let count = few.iter_mut().zip(&mut items).map(|(slot, item)| *slot = item).count();
    match items.next() {
        None => apply(function, &few[..count]),
        Some(_) => apply(function, &arguments.to_vec()?),
    }
}

/// Runs a definition. `name` is what to call it in an error.
#[inline(always)]
fn run(name: Value, definition: Value, arguments: &[Value]) -> Result {
    match definition.as_code() {
        Some(code) => run_code(name, code, arguments),
        None => hot::run_lambda(name, definition, arguments),
    }
}

pub(crate) fn run_code(name: Value, code: Code, arguments: &[Value]) -> Result {
    if code.arity().is_some_and(|arity| arity != arguments.len()) {
        return error::argument_mismatch(name, arguments);
    }
    match code.origin() {
        Origin::Primitive(primitive) => primitive.call(arguments),
        Origin::Compiled => compiler::enter(code, arguments),
        Origin::Gatherer(function) => apply(function, &[list(arguments)]),
        Origin::Closure(function) => closure::call(code, function, arguments),
    }
}

/// Applies a lambda expression as a function of its own, which has a frame.
pub(crate) fn interpret(name: Value, lambda: Value, arguments: &[Value]) -> Result {
    if !takes(lambda, arguments) {
        return error::argument_mismatch(name, arguments);
    }
    Activation::run(Kind::Interpreted { name, lambda }, |_| bind_and_eval(lambda, arguments))
}

/// Applies a lambda expression as a part of the form around it.
fn interpret_in_place(lambda: Value, arguments: &[Value]) -> Result {
    if takes(lambda, arguments) {
        bind_and_eval(lambda, arguments)
    } else {
        error::argument_mismatch(lambda, arguments)
    }
}

#[inline(always)]
fn takes(lambda: Value, arguments: &[Value]) -> bool {
    lambda.second().items().take(arguments.len() + 1).count() == arguments.len()
}

#[inline(always)]
fn bind_and_eval(lambda: Value, arguments: &[Value]) -> Result {
    let mark = binding::mark();
    let bound = lambda.second().items().zip(arguments).try_for_each(|(id, &value)| bind(id, value));
    let outcome = bound.and_then(|()| eval_sequence(lambda.rest().rest()));
    binding::unbind_to(mark);
    outcome
}

#[inline(always)]
pub(crate) fn bind(variable: Value, value: Value) -> Result<()> {
    binding::bind(bindable(variable)?, value);
    Ok(())
}

#[inline(always)]
pub(crate) fn bindable(variable: Value) -> Result<Symbol> {
    let id = variable.symbol_for("binding")?;
    if id.is_constant() { Err(error("T and NIL cannot be rebound")) } else { Ok(id) }
}

#[inline(always)]
pub(crate) fn set(variable: Value, value: Value) -> Result {
    let id = variable.symbol_for("SET")?;
    if id.is_constant() {
        return Err(error("T and NIL cannot be SET"));
    }
    id.value_cell().set(value);
    Ok(value)
}
