//! Expanding the special forms.

use std::cell::Cell;

use rustc_hash::FxHashSet;

use super::{Doubt, Expander, Scope, each, function};
use crate::control::interrupt::poll;
use crate::control::unwind::Result;
use crate::machine::special::{CaseTag, outside_prog, unknown_label};
use crate::store::heap;
use crate::store::list::{ListBuilder, list};
use crate::store::names::{self, CASE, COND, GO, LAMBDA, OPEN_PROG, PROG, PROGN};
use crate::store::symbol::Symbol;
use crate::store::value::Value;

/// The labels of a Prog, and the way out of it to those of the Progs around it.
pub(super) struct Labels<'a> {
    own: FxHashSet<Value>,
    outer: Option<&'a Labels<'a>>,
    /// NIL, or a variable that says which outer label is wanted, and then each label that it may
    /// be.
    exits: &'a Cell<Value>,
}

impl Labels<'_> {
    fn is_outside(&self, label: Value) -> bool {
        std::iter::successors(self.outer, |labels| labels.outer).any(|l| l.own.contains(&label))
    }

    /// A form that leaves this Prog, after which [`Expander::with_exits`] goes on to `label`.
    fn leave_for(&self, label: Value) -> Value {
        let (variable, labels) = match self.exits.get().as_pair() {
            Some(exits) => (exits.car(), exits.cdr()),
            None => (Symbol::uninterned(b"EXIT").value(), Value::NIL),
        };
        let is_known = labels.items().any(|known| known == label);
        self.exits.set(variable.cons(if is_known { labels } else { label.cons(labels) }));
        let choice = list(&[names::SETQ.value(), variable, label.quoted()]);
        list(&[names::RETURN.value(), choice])
    }
}

impl Expander<'_> {
    pub(super) fn special(&mut self, name: Symbol, form: Value, scope: &Scope) -> Result {
        let (operands, first) = (form.rest(), form.second());
        let (exits, goes_far) = (Cell::new(Value::NIL), names::FAR_GO.current().is_true());
        let operands = match name {
            names::FUNCTION if first.is_form(LAMBDA) && !self.interprets() => {
                return Ok(function(self.name, first, self.notes)?.value().quoted());
            }
            names::QUOTE | names::FUNCTION => return Ok(first.quoted()),
            names::WHILE => self.repeated(|expander| {
                expander.doubt = Doubt::Definitions;
                expander.forms(operands, scope)
            })?,
            names::SETQ => return self.assignments(operands, scope),
            COND => each(operands, |clause| self.forms(clause.pair_for("COND")?.into(), scope))?,
            CASE => self
                .form(first, scope)?
                .cons(each(operands.rest(), |c| self.case_clause(c, scope))?),
            PROG if self.interprets() => {
                return Ok(OPEN_PROG
                    .value()
                    .cons(operands.cons(self.prog(operands, scope, &exits)?)));
            }
            PROG => {
                let prog = PROG.value().cons(self.prog(operands, scope, &exits)?);
                return self.with_exits(prog, exits.get(), scope);
            }
            GO | names::RETURN if scope.labels.is_none() => {
                return self.failing_form(form, &outside_prog(&name.value().to_string()));
            }
            GO if scope.labels.is_some_and(|labels| labels.own.contains(&first)) => list(&[first]),
            GO => {
                let is_far = |l: &&Labels| goes_far && !self.interprets() && l.is_outside(first);
                return match scope.labels.filter(is_far) {
                    Some(labels) => Ok(labels.leave_for(first)),
                    None => self.failing_form(form, &unknown_label(first)),
                };
            }
            names::RETURN if operands.items().take(2).count() != 1 => {
                return self.failing_form(form, "Argument number mismatch");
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
                Some(id) => {
                    self.variable(id).map(|_| list(&[names::SETQ.value(), variable, value]))?
                }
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

    /// `prog`, followed by the Go that it was left for, if any.
    fn with_exits(&mut self, prog: Value, exits: Value, scope: &Scope) -> Result {
        if exits.is_nil() {
            return Ok(prog);
        }
        let (variable, value) = (exits.first(), Symbol::uninterned(b"VALUE").value());
        let mut clauses = list(&[list(&[Value::T, value])]);
        for label in exits.rest().items() {
            let is_chosen = list(&[names::EQ.value(), variable, label.quoted()]);
            let go = self.special(GO, list(&[GO.value(), label]), scope)?;
            clauses = list(&[is_chosen, go]).cons(clauses);
        }
        let bind = |id, body, operand| list(&[list(&[LAMBDA.value(), list(&[id]), body]), operand]);
        Ok(bind(variable, bind(value, COND.value().cons(clauses), prog), variable.quoted()))
    }

    fn prog(&mut self, operands: Value, scope: &Scope, exits: &Cell<Value>) -> Result {
        self.bind(operands.first(), scope, |expander, inner| {
            expander.repeated(|expander| expander.statements(operands.rest(), inner, exits))
        })
    }

    fn statements(&mut self, statements: Value, scope: &Scope, exits: &Cell<Value>) -> Result {
        let mut labels = FxHashSet::default();
        for statement in statements.items() {
            poll()?;
            if !statement.is_pair() {
                heap::pin(statement);
                labels.insert(statement);
            }
        }
        let mut unplaced = labels.clone();
        let labels = Labels { own: labels, outer: scope.labels, exits };
        let inner = Scope { labels: Some(&labels), ..*scope };
        let mut body = ListBuilder::default();
        for statement in statements.items() {
            poll()?;
            if !statement.is_pair() {
                self.doubt = Doubt::Definitions;
                unplaced.take(&statement).into_iter().for_each(|label| body.push(label));
                continue;
            }
            // An atom here would become a label, and has no effect anyway.
            let statement = self.form(statement, &inner)?;
            statement.as_pair().into_iter().for_each(|statement| body.push(statement));
        }
        Ok(body.list())
    }
}
