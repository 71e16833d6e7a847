//! Defining functions, and the ways into the compiler.

use super::{define_macro, expr0, expr1, expr2, expr3};
use crate::control::error::{self, error, type_error};
use crate::control::interrupt::poll;
use crate::control::stack::recurse;
use crate::control::unwind::Result;
use crate::data::places::inherited;
use crate::machine::closure;
use crate::machine::compiler;
use crate::machine::compiler::Binding;
use crate::machine::definition::Origin;
use crate::machine::hot;
use crate::store::code::{Code, FunctionKind};
use crate::store::list::{ListBuilder, list};
use crate::store::names;
use crate::store::symbol::{Assumed, Symbol};
use crate::store::value::Value;

/// PutD with no questions asked. The library's PutD asks them and then comes here.
fn define(name: Value, kind: Value, definition: Value) -> Result {
    let id = name.symbol_for("PUTD")?;
    let kind = FunctionKind::named(kind)
        .ok_or_else(|| error(format!("`{kind}' is not a legal function type")))?;
    if !definition.is_form(names::LAMBDA) && definition.as_code().is_none() {
        return Err(error(format!("Ill-formed function expression in PutD: `{definition}'")));
    }
    id.define(kind, definition);
    Ok(name)
}

/// Defines and seals the resident library, from a vector of each function's type and code pointer.
fn seal_batch(batch: Value) -> Result {
    let mut items = batch.vector_for("SYSSEALBATCH")?.items();
    while let Some((kind, code)) = items.next().zip(items.next()) {
        let name = define(code_for(code, "SYSSEALBATCH")?.name(), kind, code)?;
        name.symbol_for("SYSSEALBATCH")?.seal_definition();
    }
    Ok(Value::NIL)
}

fn definition_of(name: Value) -> Value {
    let pair = |id: Symbol| Some(id.kind().name()?.value().cons(id.definition()));
    name.as_symbol().and_then(pair).into()
}

fn remove_definition(name: Value) -> Result {
    let old = definition_of(name);
    name.symbol_for("REMD")?.define(FunctionKind::Undefined, Value::NIL);
    Ok(old)
}

fn put_form(name: Value, kind: Symbol, lambda: Value) -> Value {
    let function = list(&[names::FUNCTION.value(), lambda]);
    list(&[names::PUTD.value(), name.quoted(), kind.value().quoted(), function])
}

/// `(DE name parameters . body)` is a call of PutD.
fn expand_definition(kind: Symbol, form: Value) -> Result {
    let lambda = inherited(form, names::LAMBDA.value().cons(form.rest().rest()));
    Ok(put_form(form.second(), kind, lambda))
}

/// `(DS name parameters . body)` defines a macro that substitutes its operands into the body.
fn expand_smacro_definition(form: Value) -> Result {
    let body = form.rest().rest().rest();
    let body = if body.rest().is_pair() { names::PROGN.value().cons(body) } else { body.first() };
    let call = Symbol::named("SYSSMACROCALL").value();
    let expand = Symbol::named("SYSEXPANDSMACRO").value();
    let expansion = list(&[expand, call, form.third().quoted(), body.quoted()]);
    Ok(put_form(
        form.second(),
        names::MACRO,
        list(&[names::LAMBDA.value(), list(&[call]), expansion]),
    ))
}

fn expand_smacro(call: Value, parameters: Value, body: Value) -> Result {
    let (parameters, operands) = (parameters.to_vec()?, call.rest().to_vec()?);
    if parameters.len() != operands.len() {
        return Err(error(format!("Argument number mismatch in the smacro call `{call}'")));
    }
    substitute(body, &parameters, &operands)
}

fn substitute(mut form: Value, old: &[Value], new: &[Value]) -> Result {
    let mut copy = ListBuilder::default();
    while let Some(pair) = form.as_pair() {
        poll()?;
        copy.push(recurse(|| substitute(pair.car(), old, new))?);
        form = pair.cdr();
    }
    Ok(copy.end_with(old.iter().position(|&id| id == form).map_or(form, |index| new[index])))
}

fn code_for(value: Value, operation: &str) -> Result<Code> {
    value.as_code().ok_or_else(|| error::type_error(value, operation, "a code pointer"))
}

/// A function of any number of arguments, which applies `function` to the list of them.
fn gatherer(name: Value, function: Value) -> Result {
    if function.as_code().is_none() && (function.is_nil() || function.as_symbol().is_none()) {
        return Err(type_error(function, "SYSGATHERER", "a function name or a code pointer"));
    }
    Ok(Code::new(name, None, function).value())
}

pub(super) fn initialize() {
    expr3("PUTD", define);
    expr3("SYSDEFINE", define);
    expr1("GETD", |name| Ok(definition_of(name)));
    expr1("REMD", remove_definition);
    expr1("SYSSEAL", |name| name.symbol_for("SYSSEAL").map(Symbol::seal_definition).map(|()| name));
    expr1("SYSSEALBATCH", seal_batch);
    expr1("SYSSYSTEMDEFINITION", |name| Ok(name.as_symbol().map(Symbol::system_definition).into()));
    define_macro("DE", |form| expand_definition(names::EXPR, form));
    define_macro("DF", |form| expand_definition(names::FEXPR, form));
    define_macro("DN", |form| expand_definition(names::NEXPR, form));
    define_macro("DM", |form| expand_definition(names::MACRO, form));
    define_macro("DS", expand_smacro_definition);
    expr3("SYSEXPANDSMACRO", expand_smacro);

    expr2("SYSCOMPILE", |name, lambda| compiler::compile(name, lambda, Binding::Compiled));
    expr2("SYSCOMPILEASINTERPRETED", |name, lambda| {
        compiler::compile(name, lambda, Binding::Interpreted)
    });
    expr1("SYSASSUMEDEFINITION", |name| {
        name.symbol_for("SYSASSUMEDEFINITION")?.assume(Assumed::Definition);
        Ok(name)
    });
    expr0("SYSFORGETHOTCODE", || {
        hot::forget();
        Ok(Value::NIL)
    });
    expr1("SYSBUILTINCODEP", |code| Ok(code.as_code().is_some_and(Code::is_built_in).into()));
    expr2("SYSGATHERER", gatherer);
    expr2("SYSMAKECLOSURE", closure::make);
    expr1("CODE-NUMBER-OF-ARGUMENTS", |code| Ok(code.as_code().and_then(Code::arity).into()));
    expr1("SYSCODESIZE", |code| {
        let code = code_for(code, "SYSCODESIZE")?;
        let is_compiled = matches!(code.origin(), Origin::Compiled);
        let cache = if is_compiled { compiler::fill_cache(code)?.cache } else { None };
        Ok(cache.map(|(image, _)| image.bytes().len()).into())
    });
    expr1("SYSSKIPBYTECODE", |code| {
        compiler::skip_bytecode(code_for(code, "SYSSKIPBYTECODE")?).map(|()| code)
    });
    expr1("SYSEXPRNAMEP", |name| {
        Ok(name.as_symbol().is_some_and(|id| id.kind() == FunctionKind::Expr).into())
    });
    expr1("SYSPRIMITIVEP", |name| {
        Ok(name.as_symbol().and_then(Symbol::primitive).is_some().into())
    });
    expr1("SYSCODENAME", |code| Ok(code_for(code, "SYSCODENAME")?.name()));
    expr1("SYSCODELAMBDA", |code| {
        let code = code_for(code, "SYSCODELAMBDA")?;
        Ok(if matches!(code.origin(), Origin::Compiled) { code.body()?.lambda } else { Value::NIL })
    });
}
