//! What the emitter needs to know about a whole function before it starts.

use std::collections::HashSet;

use super::expand::is_special;
use crate::control::interrupt::poll;
use crate::control::unwind::Result;
use crate::names::{CALL, CASE, COND, OPEN_PROG, PROG, QUOTE, SETQ};
use crate::symbol::Symbol;
use crate::value::Value;

#[derive(Default)]
pub(super) struct Survey {
    /// The variables that some SetQ assigns. Each of the others is just a name for a register.
    pub assigned: HashSet<Value>,
    pub calls_itself: bool,
    /// The primitives that it calls, in the order met.
    pub primitives: Vec<Symbol>,
    /// Whether a float is written in it, which makes it worth having float arithmetic in line.
    pub has_floats: bool,
    labels: usize,
    forms: usize,
}

impl Survey {
    pub(super) fn of(name: Value, lambda: Value) -> Result<Survey> {
        let mut survey = Survey::default();
        let mut pending: Vec<Value> = lambda.rest().rest().items().collect();
        while let Some(form) = pending.pop() {
            poll()?;
            survey.has_floats |= form.as_float().is_some();
            let Some(form) = form.as_pair() else { continue };
            let (head, operands) = (form.car(), form.cdr());
            survey.forms += 1;
            survey.calls_itself |= head == name;
            match head.as_symbol() {
                Some(QUOTE) => {}
                Some(COND) => pending.extend(operands.items().flat_map(Value::items)),
                Some(CASE) => {
                    pending.push(operands.first());
                    pending
                        .extend(operands.rest().items().flat_map(|clause| clause.rest().items()));
                }
                Some(prog @ (PROG | OPEN_PROG)) => {
                    let operands = if prog == PROG { operands } else { operands.rest() };
                    survey.labels += operands.rest().items().filter(|item| !item.is_pair()).count();
                    pending.extend(operands.rest().items());
                }
                Some(SETQ) => {
                    survey.assigned.insert(operands.first());
                    pending.push(operands.second());
                }
                Some(name) => {
                    let name =
                        operands.first().as_symbol().filter(|_| name == CALL).unwrap_or(name);
                    if name.primitive().is_some()
                        && !is_special(name)
                        && !survey.primitives.contains(&name)
                    {
                        survey.primitives.push(name);
                    }
                    pending.extend(operands.items());
                }
                None => pending.extend(head.rest().rest().items().chain(operands.items())),
            }
        }
        Ok(survey)
    }

    /// Whether assigned variables should live in the frame. Keeping them in registers takes time
    /// in proportion to their number times the number of blocks, which a large Prog cannot afford.
    pub(super) fn wants_frame_slots(&self) -> bool {
        const AFFORDABLE: usize = 24_000;
        self.assigned.len() * (self.forms + 8 * self.labels) > AFFORDABLE
    }
}
