//! The special forms, as the interpreter runs them. Each is a fexpr, and gets its operands
//! unevaluated. [`crate::machine::compiler::expand`] knows the same set.

use crate::control::error;
use crate::control::interrupt::poll;
use crate::control::unwind::{self, Result, intercept, unwind_to};
use crate::machine::eval::{self, eval, eval_list, eval_sequence};
use crate::machine::hot;
use crate::machine::primitive::{expr1, fexpr};
use crate::store::binding;
use crate::store::code::FunctionKind;
use crate::store::list::list;
use crate::store::names;
use crate::store::object::ValueVec;
use crate::store::value::Value;

pub(crate) fn initialize() {
    fexpr("QUOTE", |operands| Ok(operands.first()));
    fexpr("FUNCTION", |operands| Ok(operands.first()));
    fexpr("PROGN", eval_sequence);
    fexpr("LIST", eval_list);
    fexpr("COND", cond);
    fexpr("AND", |operands| until(operands, Value::T, Value::is_nil));
    fexpr("OR", |operands| until(operands, Value::NIL, Value::is_true));
    fexpr("SETQ", set_each);
    fexpr("CASE", case);
    fexpr("PROG", prog);
    fexpr("SYSWHILE", |operands| {
        while eval(operands.first())?.is_true() {
            poll().and_then(|()| eval_sequence(operands.rest()))?;
        }
        Ok(Value::NIL)
    });
    fexpr("GO", |operands| go(operands.first()));
    expr1("RETURN", leave_prog);
    fexpr("CATCH", |operands| {
        unwind::catch(eval(operands.first())?, || eval_sequence(operands.rest()))
    });
    fexpr("SYSPROTECT", |operands| {
        unwind::protect(eval(operands.first()), || eval_sequence(operands.rest()))
    });
}

fn cond(clauses: Value) -> Result {
    for clause in clauses.items() {
        poll()?;
        let clause = clause.pair_for("COND")?;
        let test = eval(clause.car())?;
        if test.is_true() {
            return if clause.cdr().is_pair() { eval_sequence(clause.cdr()) } else { Ok(test) };
        }
    }
    Ok(Value::NIL)
}

#[inline(always)]
fn until(forms: Value, mut value: Value, is_decisive: impl Fn(Value) -> bool) -> Result {
    for form in forms.items() {
        poll()?;
        value = eval(form)?;
        if is_decisive(value) {
            break;
        }
    }
    Ok(value)
}

fn set_each(mut operands: Value) -> Result {
    let mut value = Value::NIL;
    while operands.is_pair() {
        poll()?;
        value = eval::set(operands.first(), eval(operands.second())?)?;
        operands = operands.rest().rest();
    }
    Ok(value)
}

/// What one tag of a Case clause selects.
pub(crate) enum CaseTag {
    Range(i64, i64),
    Id(Value),
}

impl CaseTag {
    /// A tag is an integer, `(RANGE low high)` or a quoted id, or a macro call that gives one.
    pub(crate) fn of(tag: Value) -> Result<CaseTag> {
        let integer = |tag: Value| expand_tag(tag)?.fixnum_for("CASE");
        let tag = expand_tag(tag)?;
        if tag.is_form(names::RANGE) {
            Ok(CaseTag::Range(integer(tag.second())?, integer(tag.third())?))
        } else if tag.is_form(names::QUOTE) && tag.second().as_symbol().is_some() {
            Ok(CaseTag::Id(tag.second()))
        } else {
            integer(tag).map(|n| CaseTag::Range(n, n))
        }
    }

    pub(crate) fn to_form(&self) -> Value {
        match *self {
            CaseTag::Range(low, high) if low == high => Value::fixnum(low),
            CaseTag::Range(low, high) => {
                list(&[names::RANGE.value(), Value::fixnum(low), Value::fixnum(high)])
            }
            CaseTag::Id(id) => id.quoted(),
        }
    }

    fn selects(&self, value: Value) -> bool {
        match *self {
            CaseTag::Range(low, high) => value.as_fixnum().is_some_and(|n| low <= n && n <= high),
            CaseTag::Id(id) => id == value,
        }
    }
}

fn expand_tag(mut tag: Value) -> Result {
    while tag.first().as_symbol().is_some_and(|head| head.kind() == FunctionKind::Macro)
        && !tag.is_form(names::RANGE)
    {
        tag.first()
            .as_symbol()
            .inspect(|name| name.assume(crate::store::symbol::Assumed::Definition));
        tag = eval::apply(tag.first(), &[tag])?;
    }
    Ok(tag)
}

fn case(operands: Value) -> Result {
    let selector = eval(operands.first())?;
    let mut default = None;
    for clause in operands.rest().items() {
        let clause = clause.pair_for("CASE")?;
        if clause.car().is_nil() {
            default = default.or(Some(clause.cdr()));
        }
        for tag in clause.car().items() {
            poll()?;
            if CaseTag::of(tag)?.selects(selector) {
                return eval_sequence(clause.cdr());
            }
        }
    }
    eval_sequence(default.into())
}

fn prog(operands: Value) -> Result {
    let mark = binding::mark();
    // The operands stand for the body, so that an empty body is still not NIL.
    binding::bind(names::PROG_BODY, operands);
    let bound = operands
        .first()
        .items()
        .try_for_each(|id| poll().and_then(|()| eval::bind(id, Value::NIL)));
    let outcome = bound.and_then(|()| run_statements(operands.rest()));
    binding::unbind_to(mark);
    outcome
}

fn run_statements(body: Value) -> Result {
    let (mut statements, mut heat) = (body, hot::Loop::start());
    while let Some(pair) = statements.as_pair() {
        poll()?;
        statements = pair.cdr();
        if pair.car().is_pair()
            && let Err(unwind) = eval(pair.car())
        {
            match intercept_go() {
                Some(target) => match heat.turn(body, target)? {
                    Some(value) => return Ok(value),
                    None => statements = target,
                },
                None => return intercept(Value::RETURN).ok_or(unwind),
            }
        }
    }
    Ok(Value::NIL)
}

pub(crate) fn outside_prog(name: &str) -> String {
    format!("{name} attempted outside the scope of a PROG")
}

pub(crate) fn unknown_label(label: Value) -> String {
    format!("`{label}' is not a label within the current scope")
}

fn go(label: Value) -> Result {
    let retry = || list(&[names::GO.value(), label]);
    let prog = names::PROG_BODY.current();
    if prog.is_nil() {
        return error::continuable(outside_prog("GO"), retry());
    }
    let mut target = labelled(prog, label)?;
    if target.is_none() && names::FAR_GO.current().is_true() {
        target = labelled_outside(label)?;
    }
    match target {
        Some(statements) => Err(unwind_to(Value::GO, statements)),
        None => error::continuable(unknown_label(label), retry()),
    }
}

/// A Prog's statements from this label on.
fn labelled(prog: Value, label: Value) -> Result<Option<Value>> {
    for rest in tails(prog) {
        if rest.first() == label {
            return Ok(Some(rest));
        }
        poll()?;
    }
    Ok(None)
}

/// The same for the nearest Prog around the innermost that has the label.
fn labelled_outside(label: Value) -> Result<Option<Value>> {
    let mut progs = ValueVec::new();
    binding::inspect(|bindings| {
        let bodies = bindings.iter().rev().filter(|binding| binding.id == names::PROG_BODY);
        bodies.for_each(|binding| progs.push(binding.hidden));
    });
    let mut outer = progs.iter().take_while(|prog| prog.is_true());
    outer.find_map(|&prog| labelled(prog, label).transpose()).transpose()
}

fn tails(prog: Value) -> impl Iterator<Item = Value> {
    std::iter::successors(Some(prog.rest()), |rest| Some(rest.rest()))
        .take_while(|rest| rest.is_pair())
}

/// Stops a Go that is under way to the innermost Prog, and gives the statements from its label on.
pub(crate) fn intercept_go() -> Option<Value> {
    let target = intercept(Value::GO)?;
    if names::FAR_GO.current().is_nil()
        || tails(names::PROG_BODY.current()).any(|rest| rest == target)
    {
        return Some(target);
    }
    let _ = unwind_to(Value::GO, target);
    None
}

fn leave_prog(value: Value) -> Result {
    if names::PROG_BODY.current().is_nil() {
        let retry = error::application(names::RETURN.value(), &[value]);
        return error::continuable(outside_prog("RETURN"), retry);
    }
    Err(unwind_to(Value::RETURN, value))
}
