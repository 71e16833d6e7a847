//! Expanding the special forms.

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

impl Expander<'_> {
    pub(super) fn special(&mut self, name: Symbol, form: Value, scope: &Scope) -> Result {
        let (operands, first) = (form.rest(), form.second());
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
                return Ok(OPEN_PROG.value().cons(operands.cons(self.prog(operands, scope)?)));
            }
            PROG => self.prog(operands, scope)?,
            GO | names::RETURN if scope.labels.is_none() => {
                return self.failing_form(form, &outside_prog(&name.value().to_string()));
            }
            GO if scope.labels.is_some_and(|labels| labels.contains(&first)) => list(&[first]),
            GO => return self.failing_form(form, &unknown_label(first)),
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

    fn prog(&mut self, operands: Value, scope: &Scope) -> Result {
        self.bind(operands.first(), scope, |expander, inner| {
            expander.repeated(|expander| expander.statements(operands.rest(), inner))
        })
    }

    fn statements(&mut self, statements: Value, scope: &Scope) -> Result {
        let mut labels = FxHashSet::default();
        for statement in statements.items() {
            poll()?;
            if !statement.is_pair() {
                heap::pin(statement);
                labels.insert(statement);
            }
        }
        let (inner, mut unplaced) = (Scope { labels: Some(&labels), ..*scope }, labels.clone());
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
