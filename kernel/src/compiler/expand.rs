//! The compiler's first pass: from a lambda expression to the core language.
//!
//! The core language is Lisp with its macros expanded, in which every form is well made:
//!
//! - a constant, `(QUOTE x)` or a variable, which is fluid unless the function binds it;
//! - `PROGN`, `COND`, `AND`, `OR`, `LIST`, `CASE`, `CATCH`, `SYSPROTECT`, and `SETQ` of one variable;
//! - `PROG`, with each `GO` and `RETURN` inside the `PROG` that it belongs to;
//! - `((LAMBDA variables . forms) . operands)`;
//! - `(f . operands)`, which hands the operands' values to `f`, whatever its type;
//! - `(SYSCALL f . operands)`, the same, but never taken for a special form or compiled in line.
//!
//! Saved files hold functions in this language, so it may grow but never change.

use crate::code::{Body, Code, FunctionKind, Origin};
use crate::context::MAX_ARGUMENTS;
use crate::control::interrupt::poll;
use crate::control::stack::recurse;
use crate::control::unwind::Result;
use crate::error::{error, warn};
use crate::eval::{apply, bindable};
use crate::list::{ListBuilder, list};
use crate::names::{
    self, AND, CALL, CASE, CATCH, COND, GO, LAMBDA, LIST, OR, PROG, PROGN, PROTECT,
};
use crate::object::ValueVec;
use crate::special::{CaseTag, outside_prog, unknown_label};
use crate::symbol::Symbol;
use crate::value::Value;

pub(super) fn is_special(head: Symbol) -> bool {
    use names::{FUNCTION, QUOTE, RETURN, SETQ};
    [QUOTE, FUNCTION, PROGN, COND, AND, OR, LIST, CASE, CATCH, PROTECT, SETQ, PROG, GO, RETURN]
        .contains(&head)
}

#[derive(Default)]
pub(super) struct DoubtfulCalls {
    calls: ListBuilder,
    seen: std::collections::HashSet<(Symbol, usize)>,
}

impl DoubtfulCalls {
    pub(super) fn list(&self) -> Value {
        self.calls.list()
    }
}

#[derive(Clone, Default)]
struct Scope {
    variables: im::HashSet<Symbol>,
    /// The labels of the innermost Prog, if there is one.
    labels: Option<im::HashSet<Value>>,
}

struct Expander<'a> {
    name: Symbol,
    bound: ValueVec,
    calls: &'a mut DoubtfulCalls,
}

pub(super) fn function(name: Symbol, lambda: Value, calls: &mut DoubtfulCalls) -> Result<Code> {
    let mut expander = Expander { name, bound: ValueVec::new(), calls };
    if !lambda.is_form(LAMBDA) {
        return Err(expander.fault(&format!("`{lambda}' is not a lambda expression")));
    }
    let arity = expander.counted(lambda.second())?;
    let lambda = expander.lambda(lambda, &Scope::default())?;
    // Only now is it known which variables are fluid: a function inside this one may use them.
    let mut fluids = Value::NIL;
    for id in expander.bound.iter().filter_map(|id| id.as_symbol()) {
        let declaration = id.property(names::VARTYPE);
        if declaration.is_true() && fluids.items().all(|other| other != id) {
            fluids = id.value().cons(fluids);
            if declaration == names::GLOBAL {
                expander.warn(&format!("GLOBAL {} is bound as a fluid", id.value()))?;
            }
        }
    }
    let code = Code::new(name.value(), Some(arity), Value::NIL);
    code.set_body_value(Body { lambda, fluids, cache: None }.to_value());
    Ok(code)
}

impl Expander<'_> {
    fn warn(&self, message: &str) -> Result<()> {
        warn(format!("in {}: {message}", self.name.value()))
    }

    fn fault(&self, message: &str) -> crate::Unwind {
        error(format!("in {}: {message}", self.name.value()))
    }

    /// Warns now, and gives a form that signals the error that the interpreter would.
    fn failing_form(&self, message: &str) -> Result {
        self.warn(message)?;
        let number = Value::fixnum(crate::error::STANDARD_NUMBER);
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
            return self.variable(id, scope).map(|()| form);
        }
        if form.is_pair() { recurse(|| self.compound(form, scope)) } else { Ok(form) }
    }

    fn forms(&mut self, forms: Value, scope: &Scope) -> Result {
        each(forms, |form| self.form(form, scope))
    }

    fn variable(&mut self, id: Symbol, scope: &Scope) -> Result<()> {
        if id.is_constant()
            || scope.variables.contains(&id)
            || id.property(names::VARTYPE).is_true()
        {
            return Ok(());
        }
        id.declare_fluid(id.get());
        self.calls.calls.push(id);
        self.warn(&format!("{} declared fluid", id.value()))
    }

    /// A fresh list of the variables, and the scope in which they are bound.
    fn bind(&mut self, variables: Value, scope: &Scope) -> Result<(Value, Scope)> {
        let mut inner = scope.clone();
        let variables = each(variables, |variable| {
            inner.variables.insert(bindable(variable)?);
            self.bound.push(variable);
            Ok(variable)
        })?;
        Ok((variables, inner))
    }

    fn lambda(&mut self, lambda: Value, scope: &Scope) -> Result {
        let (parameters, inner) = self.bind(lambda.second(), scope)?;
        Ok(LAMBDA.value().cons(parameters.cons(self.forms(lambda.rest().rest(), &inner)?)))
    }

    fn compound(&mut self, form: Value, scope: &Scope) -> Result {
        let (head, operands) = (form.first(), form.rest());
        let Some(name) = head.as_symbol() else { return self.application(form, scope) };
        if is_special(name) && name.primitive().is_some() {
            return self.special(name, operands, scope);
        }
        let rewriter = name.property(names::COMPILER_MACRO);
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
        if !suits && self.calls.seen.insert((name, count)) {
            self.calls.calls.push(name.value().cons(count.into()));
        }
        if let Some(code) =
            code.filter(|_| suits && name != self.name && name.has_flag(names::INLINE))
            && matches!(code.origin(), Origin::Compiled)
            && let Body { lambda, fluids: Value::NIL, .. } = code.body()?
        {
            return Ok(lambda.cons(operands));
        }
        let must_check =
            names::CHECKED.get().is_true() && name.primitive().is_some_and(|p| p.is_unchecked());
        let call = name.value().cons(operands);
        let is_ambiguous = is_special(name) || name == CALL || name == LAMBDA;
        Ok(if must_check || is_ambiguous { CALL.value().cons(call) } else { call })
    }

    /// A form whose head is not an id.
    fn application(&mut self, form: Value, scope: &Scope) -> Result {
        let (head, operands) = (form.first(), self.forms(form.rest(), scope)?);
        if head.as_code().is_some() {
            return Ok(list(&[
                Symbol::named("APPLY").value(),
                head.quoted(),
                LIST.value().cons(operands),
            ]));
        }
        if !head.is_form(LAMBDA) {
            return self.failing_form(&format!("Ill-formed expression in Eval `{form}'"));
        }
        let lambda = self.lambda(head, scope)?;
        if lambda.second().items().count() != operands.items().count() {
            let failure = self.failing_form("Argument number mismatch")?;
            return Ok(list(&[PROGN.value(), PROGN.value().cons(operands), failure]));
        }
        Ok(lambda.cons(operands))
    }

    fn special(&mut self, name: Symbol, operands: Value, scope: &Scope) -> Result {
        let first = operands.first();
        let operands = match name {
            names::FUNCTION if first.is_form(LAMBDA) => {
                return Ok(function(self.name, first, self.calls)?.value().quoted());
            }
            names::QUOTE | names::FUNCTION => return Ok(first.quoted()),
            names::SETQ => return self.assignments(operands, scope),
            COND => each(operands, |clause| self.forms(clause.pair_for("COND")?.into(), scope))?,
            CASE => self
                .form(first, scope)?
                .cons(each(operands.rest(), |c| self.case_clause(c, scope))?),
            PROG => self.prog(operands, scope)?,
            GO | names::RETURN if scope.labels.is_none() => {
                return self.failing_form(&outside_prog(&name.value().to_string()));
            }
            GO if scope.labels.as_ref().is_some_and(|labels| labels.contains(&first)) => {
                list(&[first])
            }
            GO => return self.failing_form(&unknown_label(first)),
            names::RETURN if operands.items().take(2).count() != 1 => {
                return self.failing_form("Argument number mismatch");
            }
            _ => self.forms(operands, scope)?,
        };
        Ok(name.value().cons(operands))
    }

    fn assignments(&mut self, mut operands: Value, scope: &Scope) -> Result {
        let mut assignments = ListBuilder::default();
        while operands.is_pair() {
            poll()?;
            let (variable, value) = (operands.first(), self.form(operands.second(), scope)?);
            assignments.push(match variable.as_symbol().filter(|id| !id.is_constant()) {
                Some(id) => self
                    .variable(id, scope)
                    .map(|()| list(&[names::SETQ.value(), variable, value]))?,
                None => list(&[names::SET.value(), variable.quoted(), value]),
            });
            operands = operands.rest().rest();
        }
        let all = assignments.list();
        Ok(if all.rest().is_nil() { all.first() } else { PROGN.value().cons(all) })
    }

    fn case_clause(&mut self, clause: Value, scope: &Scope) -> Result {
        let clause = clause.pair_for("CASE")?;
        if clause.car().is_true() {
            clause.car().pair_for("CASE")?;
        }
        let tags = each(clause.car(), |tag| Ok(CaseTag::of(tag)?.to_form()))?;
        Ok(tags.cons(self.forms(clause.cdr(), scope)?))
    }

    fn prog(&mut self, operands: Value, scope: &Scope) -> Result {
        let (variables, mut inner) = self.bind(operands.first(), scope)?;
        let statements = operands.rest().to_vec()?;
        let mut unplaced: im::HashSet<Value> =
            statements.iter().copied().filter(|s| !s.is_pair()).collect();
        inner.labels = Some(unplaced.clone());
        let mut body = ListBuilder::default();
        for &statement in statements.iter() {
            if !statement.is_pair() {
                unplaced.remove(&statement).into_iter().for_each(|label| body.push(label));
                continue;
            }
            // An atom here would become a label, and has no effect anyway.
            let statement = self.form(statement, &inner)?;
            statement.as_pair().into_iter().for_each(|statement| body.push(statement));
        }
        Ok(variables.cons(body.list()))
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
