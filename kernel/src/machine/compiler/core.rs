//! Walking the core language, which [`super::expand`] describes.

use crate::control::stack::recurse;
use crate::control::unwind::{Result, from_word};
use crate::store::names::{CALL, CASE, COND, GO, OPEN_PROG, PROG, QUOTE, SETQ};
use crate::store::value::Value;

/// Shows `visit` each form that is directly part of `form`, in the order written.
pub(super) fn parts<E>(
    form: Value,
    mut visit: impl FnMut(Value) -> std::result::Result<(), E>,
) -> std::result::Result<(), E> {
    let Some(form) = form.as_pair() else { return Ok(()) };
    let (head, operands) = (form.car(), form.cdr());
    let mut each = |forms: Value| forms.items().try_for_each(&mut visit);
    match head.as_symbol() {
        Some(QUOTE | GO) => Ok(()),
        Some(COND) => operands.items().try_for_each(each),
        Some(SETQ | CALL) => each(operands.rest()),
        Some(CASE) => {
            visit(operands.first())?;
            operands.rest().items().flat_map(|clause| clause.rest().items()).try_for_each(visit)
        }
        Some(name @ (PROG | OPEN_PROG)) => {
            let statements = if name == PROG { operands.rest() } else { operands.rest().rest() };
            statements.items().filter(|statement| statement.is_pair()).try_for_each(visit)
        }
        Some(_) => each(operands),
        None => each(operands).and_then(|()| each(head.rest().rest())),
    }
}

/// Shows `visit` the form, and if it answers true, each of its parts in the same way.
pub(super) fn walk(form: Value, visit: &mut impl FnMut(Value) -> bool) -> Result<()> {
    if visit(form) && form.is_pair() {
        return recurse(|| parts(form, |part| walk(part, visit)));
    }
    Ok(())
}

pub(super) fn is_prog(form: Value) -> bool {
    form.is_form(PROG) || form.is_form(OPEN_PROG)
}

/// Whether this is a call or a special form, and not a variable or a constant.
#[inline]
pub(super) fn is_compound(form: Value) -> bool {
    form.is_pair() && !form.is_form(QUOTE)
}

/// The number of its compound forms, which is what compiling it takes time for.
pub(super) fn size(form: Value) -> Result<usize> {
    let mut size = 0;
    walk(form, &mut |part| {
        size += usize::from(is_compound(part));
        true
    })?;
    Ok(size)
}

/// Only a saved file that was tampered with can hold such a form.
pub(super) fn ill_formed(form: Value) -> crate::control::unwind::Unwind {
    crate::control::error::error(format!("Ill-formed compiled form `{form}'"))
}

/// Shows `visit` each compound form of a lambda expression, with its number, which counts from 1.
pub(super) fn number_forms(lambda: Value, mut visit: impl FnMut(Value, usize)) -> Result<()> {
    let mut number = 0;
    lambda.rest().rest().items().try_for_each(|form| {
        walk(form, &mut |part| {
            if is_compound(part) {
                number += 1;
                visit(part, number);
            }
            true
        })
    })
}

/// The form that has this number, or else the lambda expression itself.
pub(crate) fn numbered_form(lambda: Value, wanted: usize) -> Result {
    let mut found = lambda;
    number_forms(lambda, |form, number| found = if number == wanted { form } else { found })?;
    Ok(found)
}

/// A list of `target` and the forms around it in a lambda expression, innermost first.
pub(crate) fn path_to(lambda: Value, target: Value) -> Result {
    /// Ends the search with the path, or with the unwinding word.
    fn search(form: Value, target: Value, around: Value) -> std::result::Result<(), Value> {
        if !is_compound(form) {
            return Ok(());
        }
        let path = form.cons(around);
        if form == target {
            return Err(path);
        }
        recurse(|| Ok(parts(form, |part| search(part, target, path))))
            .unwrap_or(Err(Value::UNWINDING))
    }
    let found = lambda.rest().rest().items().try_for_each(|form| search(form, target, Value::NIL));
    from_word(found.err().into())
}
