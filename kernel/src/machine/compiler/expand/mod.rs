//! The compiler's first pass: from a lambda expression to the core language.
//!
//! The core language is Lisp with its macros expanded, in which every form is well made:
//!
//! - a constant, `(QUOTE x)` or a variable, which is fluid unless the function binds it;
//! - `PROGN`, `COND`, `AND`, `OR`, `LIST`, `CASE`, `CATCH`, `SYSPROTECT`, and `SETQ` of one
//!   variable;
//! - `(SYSWHILE test . forms)`, a loop that is no `PROG`, so that `GO` and `RETURN` leave it;
//! - `PROG`, with each `GO` and `RETURN` inside the `PROG` that it belongs to;
//! - `((LAMBDA variables . forms) . operands)`;
//! - `(f . operands)`, which hands the operands' values to `f`, whatever its type;
//! - `(SYSCALL f . operands)`, the same, but never taken for a special form or compiled in line.
//!
//! For [`Binding::Interpreted`] there is also `(SYSOPENPROG source variables . statements)`: a
//! `PROG` that an interpreted Go or Return can reach. `source` is its operands as Eval would see
//! them.
//!
//! Saved files hold functions in this language, so it may grow but never change.

mod interpreted;
mod special;

use rustc_hash::{FxHashMap, FxHashSet};

use interpreted::{Doubt, is_hidden};

use super::core::is_compound;
use crate::control::error::error;
use crate::control::interrupt::poll;
use crate::control::stack::recurse;
use crate::control::unwind::Result;
use crate::data::places::inherited;
use crate::io::report::warn;
use crate::machine::definition::{Body, Origin};
use crate::machine::eval::{apply, bindable};
use crate::store::code::{Code, FunctionKind};
use crate::store::context::MAX_ARGUMENTS;
use crate::store::list::{ListBuilder, list};
use crate::store::names::{
    self, AND, CALL, CASE, CATCH, COND, GO, LAMBDA, LIST, OPEN_PROG, OR, PROG, PROGN, PROTECT,
    VARTYPE,
};
use crate::store::symbol::{Assumed, Symbol};
use crate::store::value::Value;

pub(crate) fn is_special(head: Symbol) -> bool {
    use names::{FUNCTION, QUOTE, RETURN, SETQ, WHILE};
    [QUOTE, FUNCTION, PROGN, COND, AND, OR, LIST, CASE, CATCH, PROTECT, SETQ, WHILE].contains(&head)
        || [PROG, GO, RETURN].contains(&head)
}

/// The lambda expression that takes the place of a call of `code` by this name, if one does.
fn inline_lambda(name: Symbol, code: Code, binding: Binding) -> Result<Option<Value>> {
    if !name.has_flag(names::INLINE) || !matches!(code.origin(), Origin::Compiled) {
        return Ok(None);
    }
    let Body { lambda, fluids, .. } = code.body()?;
    // A parameter that shared its name with a fluid of the caller's would be bound in its place.
    let is_private = |parameter: Value| match binding {
        Binding::Interpreted => is_hidden(parameter),
        Binding::Compiled => parameter.as_symbol().is_some_and(|id| id.property(VARTYPE).is_nil()),
    };
    Ok((fluids.is_nil() && lambda.second().items().all(is_private)).then_some(lambda))
}

/// Whether hot code that calls `name`, now `code`, goes on with that whatever the arguments do.
pub(crate) fn is_settled_early(name: Symbol, code: Code) -> bool {
    matches!(code.origin(), Origin::Primitive(primitive) if primitive.id == name)
        || matches!(inline_lambda(name, code, Binding::Interpreted), Ok(Some(_)))
}

/// What a function's variables and forms are to mean.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Binding {
    /// Variables are local unless declared, and macros expand once.
    Compiled,
    /// Just what they mean to Eval. Every variable is fluid, nothing is declared or warned of, and
    /// a form whose meaning could change is left to Eval.
    Interpreted,
}

/// What the library is told about a function: an id for each free variable that is not declared,
/// and `(function . argument-count)` for each call that would fail if it were made now. For
/// [`Binding::Interpreted`], all the free variables and all the calls.
pub(super) struct Notes {
    binding: Binding,
    /// Whether to expand without declaring a variable or showing a warning.
    is_silent: bool,
    items: ListBuilder,
    seen: FxHashSet<(Symbol, Option<usize>)>,
}

impl Notes {
    pub(super) fn new(binding: Binding) -> Notes {
        Notes {
            binding,
            is_silent: false,
            items: ListBuilder::default(),
            seen: FxHashSet::default(),
        }
    }

    pub(super) fn silent() -> Notes {
        Notes { is_silent: true, ..Notes::new(Binding::Compiled) }
    }

    pub(super) fn list(&self) -> Value {
        self.items.list()
    }

    fn add(&mut self, id: Symbol, count: Option<usize>) {
        if self.seen.insert((id, count)) {
            self.items.push(count.map_or(id.value(), |count| id.value().cons(count.into())));
        }
    }
}

#[derive(Clone, Copy, Default)]
struct Scope<'a> {
    /// The labels of the innermost Prog, if there is one.
    labels: Option<&'a special::Labels<'a>>,
    /// Whether any of the variables is one that Eval could not see.
    hides_variables: bool,
}

struct Expander<'a> {
    name: Symbol,
    /// Each variable that the function binds, and how many bindings of it are around this form.
    bindings: FxHashMap<Symbol, usize>,
    /// The same variables, in the order met.
    bound: Vec<Symbol>,
    notes: &'a mut Notes,
    doubt: Doubt,
    /// How many of the forms so far may run other code.
    calls: usize,
    /// `(doubt test . form without it)` for each test that a doubt has brought, the latest first.
    tests: Value,
}

pub(super) fn function(name: Symbol, lambda: Value, notes: &mut Notes) -> Result<Code> {
    let _span = tracing::trace_span!(target: "compile", "expand", name = %name.value()).entered();
    let (bindings, bound) = Default::default();
    let mut expander = Expander {
        name,
        bindings,
        bound,
        notes,
        doubt: Doubt::Nothing,
        calls: 0,
        tests: Value::NIL,
    };
    if !lambda.is_form(LAMBDA) {
        return Err(expander.fault(&format!("`{lambda}' is not a lambda expression")));
    }
    let arity = expander.counted(lambda.second())?;
    let lambda = inherited(lambda, expander.lambda(lambda, &Scope::default())?);
    if expander.interprets() {
        interpreted::unwrap_operands(lambda)?;
    }
    // Only now is it known which variables are fluid: a function inside this one may use them.
    let mut fluids = Value::NIL;
    for &id in &expander.bound {
        let declaration = id.property(VARTYPE);
        let is_fluid =
            declaration.is_true() || expander.interprets() && !id.has_flag(names::HIDDEN);
        if is_fluid {
            fluids = id.value().cons(fluids);
            if declaration == names::GLOBAL && !expander.interprets() {
                expander.warn(&format!("GLOBAL {} is bound as a fluid", id.value()))?;
            }
        }
    }
    let code = Code::new(name.value(), Some(arity), Value::NIL);
    code.set_body_value(Body { lambda, fluids, cache: None }.to_value());
    Ok(code)
}

impl Expander<'_> {
    fn interprets(&self) -> bool {
        self.notes.binding == Binding::Interpreted
    }

    fn warn(&self, message: &str) -> Result<()> {
        if self.notes.is_silent {
            return Ok(());
        }
        warn(format!("in {}: {message}", self.name.value()))
    }

    fn fault(&self, message: &str) -> crate::control::unwind::Unwind {
        error(format!("in {}: {message}", self.name.value()))
    }

    /// Warns now, and gives a form that signals the error that the interpreter would for `form`.
    fn failing_form(&mut self, form: Value, message: &str) -> Result {
        if self.interprets() {
            return self.left_to_eval(form);
        }
        self.warn(message)?;
        let number = Value::fixnum(crate::control::error::STANDARD_NUMBER);
        Ok(list(&[names::ERROR.value(), number, message.into()]))
    }

    fn counted(&self, arguments: Value) -> Result<usize> {
        match arguments.items().take(MAX_ARGUMENTS + 1).count() {
            count @ 0..=MAX_ARGUMENTS => Ok(count),
            _ => {
                Err(self
                    .fault(&format!("a compiled function has at most {MAX_ARGUMENTS} arguments")))
            }
        }
    }

    fn form(&mut self, form: Value, scope: &Scope) -> Result {
        if let Some(id) = form.as_symbol() {
            let is_free = self.variable(id)?;
            // The flag makes a variable stand for the value that it has as it is compiled.
            if is_free && !self.interprets() && id.has_flag(names::FOLDED) {
                return Ok(id.current().quoted());
            }
            return Ok(if self.interprets() { self.checked_variable(id, is_free) } else { form });
        }
        if !form.is_pair() {
            return Ok(form);
        }
        let expand = if self.needs_guard(form, scope)? { Self::guarded } else { Self::compound };
        recurse(|| expand(self, form, scope))
    }

    fn forms(&mut self, forms: Value, scope: &Scope) -> Result {
        each(forms, |form| self.form(form, scope))
    }

    /// Takes note of a use of a variable, and says whether it is free.
    fn variable(&mut self, id: Symbol) -> Result<bool> {
        let is_free = !id.is_constant() && self.bindings.get(&id).is_none_or(|&count| count == 0);
        if is_free && self.interprets() {
            self.notes.add(id, None);
        } else if is_free && id.property(VARTYPE).is_nil() && !self.notes.is_silent {
            id.declare_fluid(id.get());
            self.notes.add(id, None);
            self.warn(&format!("{} declared fluid", id.value()))?;
        }
        Ok(is_free)
    }

    /// A fresh list of the variables, in front of the forms that `body` expands with them bound.
    fn bind(
        &mut self,
        variables: Value,
        scope: &Scope,
        body: impl FnOnce(&mut Self, &Scope) -> Result,
    ) -> Result {
        let mut inner = *scope;
        let variables = each(variables, |variable| {
            let id = bindable(variable)?;
            let first_time = || {
                self.bound.push(id);
                0
            };
            *self.bindings.entry(id).or_insert_with(first_time) += 1;
            inner.hides_variables |= self.interprets() && is_hidden(variable);
            Ok(variable)
        })?;
        let forms = body(self, &inner)?;
        for id in variables.items().filter_map(Value::as_symbol) {
            self.bindings.entry(id).and_modify(|count| *count -= 1);
        }
        Ok(variables.cons(forms))
    }

    fn lambda(&mut self, lambda: Value, scope: &Scope) -> Result {
        let body = |expander: &mut Self, inner: &Scope| expander.forms(lambda.rest().rest(), inner);
        Ok(LAMBDA.value().cons(self.bind(lambda.second(), scope, body)?))
    }

    fn compound(&mut self, form: Value, scope: &Scope) -> Result {
        let expansion = self.expansion(form, scope)?;
        Ok(if is_compound(expansion) { inherited(form, expansion) } else { expansion })
    }

    fn expansion(&mut self, form: Value, scope: &Scope) -> Result {
        let (head, operands) = (form.first(), form.rest());
        let Some(name) = head.as_symbol() else { return self.application(form, scope) };
        let rewriter = name.property(names::COMPILER_MACRO);
        if self.interprets() && !name.is_function() {
            return self.call_of_undefined(name, form, scope);
        } else if self.interprets() {
            let is_call = name.kind() != FunctionKind::Macro && name.primitive().is_none();
            let is_call = is_call && rewriter.is_nil() && !name.has_flag(names::INLINE);
            name.assume(if is_call { Assumed::Kind } else { Assumed::Definition });
            let is_built_in = name.definition().as_code().is_some_and(Code::is_built_in);
            if name.kind() == FunctionKind::Macro && !is_built_in {
                return self.program_macro(form, scope);
            }
        }
        if is_special(name) && name.primitive().is_some() {
            return self.special(name, form, scope);
        }
        if rewriter.is_true() && name.definition() == name.system_definition() {
            let rewritten = apply(rewriter, &[form])?;
            if rewritten != form {
                return self.form(rewritten, scope);
            }
        }
        let operands = match name.kind() {
            FunctionKind::Macro => return self.form(apply(head, &[form])?, scope),
            FunctionKind::Fexpr => list(&[operands.quoted()]),
            FunctionKind::Nexpr => list(&[LIST.value().cons(self.forms(operands, scope)?)]),
            FunctionKind::Expr | FunctionKind::Undefined => self.forms(operands, scope)?,
        };
        self.call(name, operands)
    }

    fn call(&mut self, name: Symbol, operands: Value) -> Result {
        let count = self.counted(operands)?;
        let code = name.definition().as_code();
        let suits = match code {
            Some(code) => code.arity().is_none_or(|arity| arity == count),
            None => {
                name.is_function()
                    && name.definition().second().items().take(count + 1).count() == count
            }
        };
        if !suits || self.interprets() {
            self.notes.add(name, Some(count));
        }
        // Only an operation that is done in line is sure to run no other code.
        let operation = name.primitive().and_then(|primitive| primitive.operation());
        if operation.is_none_or(|operation| operation.may_call()) {
            self.note_call();
        }
        if let Some(code) = code.filter(|_| suits && name != self.name)
            && let Some(lambda) = inline_lambda(name, code, self.notes.binding)?
        {
            if code.is_system() {
                super::bytecode::note_inlined(name, lambda)?;
            }
            return Ok(lambda.cons(operands));
        }
        let checks = names::CHECKED.current().is_true() || self.interprets();
        let must_check = checks && name.primitive().is_some_and(|p| p.is_unchecked());
        let call = name.value().cons(operands);
        let is_ambiguous = is_special(name) || [CALL, LAMBDA, OPEN_PROG].contains(&name);
        Ok(if must_check || is_ambiguous { CALL.value().cons(call) } else { call })
    }

    /// A form whose head is not an id.
    fn application(&mut self, form: Value, scope: &Scope) -> Result {
        let (head, operands) = (form.first(), self.forms(form.rest(), scope)?);
        if head.as_code().is_some() {
            self.note_call();
            return Ok(list(&[
                Symbol::named("APPLY").value(),
                head.quoted(),
                LIST.value().cons(operands),
            ]));
        }
        if !head.is_form(LAMBDA) {
            return self.failing_form(form, &format!("Ill-formed expression in Eval `{form}'"));
        }
        let lambda = self.lambda(head, scope)?;
        if lambda.second().items().count() != operands.items().count() {
            return self.failing_form(form, "Argument number mismatch");
        }
        Ok(lambda.cons(operands))
    }
}

fn each(items: Value, mut expand: impl FnMut(Value) -> Result) -> Result {
    let mut expanded = ListBuilder::default();
    for item in items.items() {
        poll()?;
        expanded.push(expand(item)?);
    }
    Ok(expanded.list())
}
