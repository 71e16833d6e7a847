//! Ids: their names, value cells and property lists.

use super::sequences::slice;
use super::{expr0, expr1, expr2, expr3, predicate};
use crate::control::error::type_error;
use crate::control::stack;
use crate::control::unwind::Result;
use crate::io::spelling::other_case;
use crate::machine::compiler::Inline;
use crate::machine::eval;
use crate::store::heap;
use crate::store::object::{Str, ValueVec};
use crate::store::symbol::{self, Symbol};
use crate::store::value::Value;

fn intern(name: Value) -> Result {
    match name.as_string() {
        Some(name) => Ok(Symbol::intern(name.bytes()).value()),
        None => Ok(name.symbol_for("INTERN")?.make_interned().value()),
    }
}

fn is_interned(name: Value) -> bool {
    match name.as_string() {
        Some(name) => Symbol::find(name.bytes()).is_some(),
        None => name.as_symbol().is_some_and(Symbol::is_interned),
    }
}

/// Every id that is in use, interned or not, the oldest first after those that have no age yet.
fn ids_by_age() -> Result {
    heap::collect_everything();
    let mut ids = ValueVec::new();
    (0..symbol::all().len()).filter_map(Symbol::at).for_each(|id| ids.push(id.value()));
    let mut sorted: Vec<Symbol> = ids.iter().filter_map(|id| id.as_symbol()).collect();
    sorted.sort_by_key(|id| (!id.is_dormant()).then(|| id.age()));
    let list = sorted.into_iter().map(Symbol::value).collect();
    std::hint::black_box(ids);
    Ok(list)
}

pub(super) fn initialize() {
    expr1("INTERN", intern);
    // Interns a range of a string. Unless Intern is asked for it too, the id can be reclaimed.
    expr3("SYSINTERNLOOSELY", |string, start, end| {
        Ok(Symbol::intern_loosely(slice(string, start, end, "SYSINTERNLOOSELY")?).value())
    });
    expr1("SYSOTHERCASE", |text| {
        let bytes = text.string_for("SYSOTHERCASE")?.bytes().iter().copied();
        Ok(Str::new(&bytes.map(other_case).collect::<Vec<u8>>()).into())
    });
    predicate("INTERNP", is_interned);
    expr1("NEWID", |name| Ok(Symbol::uninterned(name.string_for("NEWID")?.bytes()).value()));
    expr1("REMOB", |id| id.symbol_for("REMOB").map(Symbol::make_uninterned).map(|()| id));
    expr1("ID2STRING", |id| Ok(Str::new(id.symbol_for("ID2STRING")?.name()).into()));
    // The name itself, which must not be changed.
    expr1("SYSIDNAME", |id| Ok(id.symbol_for("SYSIDNAME")?.name_string())).inline(Inline::IdName);
    expr1("ID2INT", |id| Ok(id.symbol_for("ID2INT")?.index().into())).inline(Inline::IdIndex);
    expr1("INT2ID", |index| match index.as_index().and_then(Symbol::at) {
        Some(id) => Ok(id.value()),
        None => Err(type_error(index, "INT2ID", "the number of an id")),
    });
    expr1("SYSIDAGE", |id| Ok(id.symbol_for("SYSIDAGE")?.age().into()));
    expr0("SYSINTERNEDIDS", || {
        Ok(symbol::all().filter(|id| id.is_interned()).map(Symbol::value).collect())
    });

    predicate("SYSDORMANTP", |id| id.as_symbol().is_some_and(Symbol::is_dormant));
    expr1("SYSMAKEDORMANT", |id| {
        id.symbol_for("SYSMAKEDORMANT").map(Symbol::make_dormant).map(|()| id)
    });
    expr0("SYSIDSBYAGE", ids_by_age);
    expr1("SYSMAKEYOUNGEST", |id| id.symbol_for("SYSMAKEYOUNGEST").map(Symbol::stamp).map(|()| id));

    expr2("SET", eval::set);
    expr1("SYSOUTERMOSTVALUE", |id| {
        let value = stack::outermost_value(id.symbol_for("SYSOUTERMOSTVALUE")?);
        Ok((value != Value::UNBOUND).then(|| value.cons(Value::NIL)).into())
    });
    expr1("VALUECELL", |id| eval::value_of(id.symbol_for("VALUECELL")?)).inline(Inline::ValueCell);
    expr1("UNBOUNDP", |id| {
        Ok((id.symbol_for("UNBOUNDP")?.value_cell().get() == Value::UNBOUND).into())
    });
    expr1("MAKEUNBOUND", |id| eval::set(id, Value::UNBOUND).map(|_| Value::NIL));

    expr1("PROP", |id| Ok(id.symbol_for("PROP")?.properties()));
    expr2("SETPROP", |id, list| {
        id.symbol_for("SETPROP").map(|id| id.set_properties(list)).map(|()| list)
    });
    expr2("GET", |id, indicator| Ok(id.as_symbol().map(|id| id.property(indicator)).into()));
    expr3("PUT", |id, indicator, property| {
        id.symbol_for("PUT")?.put(indicator, property);
        Ok(property)
    });
    expr2("FLAGP", |id, flag| Ok(id.as_symbol().is_some_and(|id| id.has_flag(flag)).into()));
}
