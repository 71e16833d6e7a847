//! Expanding hot interpreted code, which must mean just what it means to Eval.
//!
//! A function that it calls may redefine a macro, or make a variable unbound. So the forms after a
//! call are given tests, which leave them to Eval if that has happened.

use super::Expander;
use super::Scope;
use crate::control::hooks::call;
use crate::control::interrupt::poll;
use crate::control::stack::recurse;
use crate::control::unwind::Result;
use crate::machine::eval::apply;
use crate::machine::hot;
use crate::store::list::list;
use crate::store::names::{self, COND, GO, PROGN};
use crate::store::symbol::Symbol;
use crate::store::value::Value;

/// What other code may have done by the time that a form of a hot function is reached.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Doubt {
    Nothing,
    /// It may have made the function's own variables unbound.
    Variables,
    /// It may also have redefined something that the function takes for granted.
    Definitions,
}

/// Whether this is a variable of the library's macros, which is not fluid even in hot code.
pub(super) fn is_hidden(variable: Value) -> bool {
    variable.as_symbol().is_some_and(|id| id.has_flag(names::HIDDEN))
}

fn mentions_hidden(form: Value) -> Result<bool> {
    if !form.is_pair() || form.is_form(names::QUOTE) {
        return Ok(is_hidden(form));
    }
    for part in form.items() {
        if poll().and_then(|()| recurse(|| mentions_hidden(part)))? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// A test that was taken out leaves `(PROGN form)`. Among the operands of a primitive, that would
/// hide the shape of an expression from the later passes.
pub(super) fn unwrap_operands(form: Value) -> Result<()> {
    if form.is_form(names::QUOTE) {
        return Ok(());
    }
    let head = form.first().as_symbol().filter(|&id| !super::is_special(id));
    let is_operation = head.is_some_and(|id| id.primitive().is_some());
    let mut rest = if form.is_form(names::OPEN_PROG) { form.rest().rest() } else { form };
    while let Some(pair) = rest.as_pair() {
        while is_operation && pair.car().is_form(PROGN) && pair.car().rest().rest().is_nil() {
            pair.set_car(pair.car().second());
        }
        recurse(|| unwrap_operands(pair.car()))?;
        rest = pair.cdr();
    }
    Ok(())
}

impl Expander<'_> {
    pub(super) fn note_call(&mut self) {
        self.doubt = Doubt::Definitions;
        self.calls += 1;
    }

    /// Notes that only `doubt` makes `test` needed in place of `plain`.
    fn tested(&mut self, doubt: Doubt, test: Value, plain: Value) -> Value {
        self.tests = Value::from(doubt as usize).cons(test.cons(plain)).cons(self.tests);
        test
    }

    /// Expands forms that may run more than once, so that a call late in them comes before the
    /// early ones. If they turn out to have no call, the tests for that are taken out again.
    pub(super) fn repeated(&mut self, expand: impl FnOnce(&mut Self) -> Result) -> Result {
        let (doubt, calls, earlier) = (self.doubt, self.calls, self.tests);
        let expansion = expand(self)?;
        if self.calls == calls {
            let mut kept = earlier;
            while self.tests != earlier {
                let (entry, test) = (self.tests.first(), self.tests.first().second());
                match test.as_pair() {
                    Some(test) if entry.first().as_index() > Some(doubt as usize) => {
                        test.set_car(PROGN.value());
                        test.set_cdr(list(&[entry.rest().rest()]));
                    }
                    _ => kept = entry.cons(kept),
                }
                self.tests = self.tests.rest();
            }
            self.tests = kept;
            self.doubt = doubt;
        }
        Ok(expansion)
    }

    pub(super) fn checked_variable(&mut self, id: Symbol, is_free: bool) -> Value {
        let checked = || list(&[names::VALUE_CELL.value(), id.value().quoted()]);
        if is_free {
            checked()
        } else if self.doubt > Doubt::Nothing && !id.is_constant() && !is_hidden(id.value()) {
            self.tested(Doubt::Variables, checked(), id.value())
        } else {
            id.value()
        }
    }

    pub(super) fn left_to_eval(&mut self, form: Value) -> Result {
        self.call(names::EVAL, list(&[form.quoted()]))
    }

    /// Expands `form` for as long as `test` holds at run time, and leaves it to Eval otherwise.
    fn provided(test: Value, expansion: Value, form: Value) -> Value {
        let by_eval = list(&[names::EVAL.value(), form.quoted()]);
        let otherwise = list(&[Value::T, list(&[Symbol::named("SYSRARELY").value(), by_eval])]);
        list(&[COND.value(), list(&[test, expansion]), otherwise])
    }

    /// A form of a hot function that comes after a call, which may have changed its meaning.
    pub(super) fn guarded(&mut self, form: Value, scope: &Scope) -> Result {
        self.doubt = Doubt::Variables;
        let expansion = self.compound(form, scope)?;
        self.doubt = Doubt::Definitions;
        let still_holds = list(&[Symbol::named("ICAR").value(), hot::assumptions().quoted()]);
        Ok(self.tested(Doubt::Definitions, Self::provided(still_holds, expansion, form), expansion))
    }

    pub(super) fn needs_guard(&self, form: Value, scope: &Scope) -> Result<bool> {
        let is_trivial = [names::QUOTE, GO].iter().any(|&head| form.is_form(head));
        Ok(self.interprets()
            && self.doubt == Doubt::Definitions
            && !is_trivial
            && !(scope.hides_variables && mentions_hidden(form)?))
    }

    /// A call of one of the program's own macros.
    pub(super) fn program_macro(&mut self, form: Value, scope: &Scope) -> Result {
        if call(names::PURE, &[form.first()])?.is_nil() {
            return self.left_to_eval(form);
        }
        self.form(apply(form.first(), &[form])?, scope)
    }

    /// Eval signals its error before it evaluates any operand. By then there may be a function.
    pub(super) fn call_of_undefined(&mut self, name: Symbol, form: Value, scope: &Scope) -> Result {
        let operands = self.forms(form.rest(), scope)?;
        let is_defined = list(&[Symbol::named("SYSEXPRNAMEP").value(), name.value().quoted()]);
        Ok(Self::provided(is_defined, self.call(name, operands)?, form))
    }
}
