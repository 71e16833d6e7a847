//! What the emitter needs to know about a whole function before it starts.
//!
//! A variable or a label is known here by its place: the pair that holds it in its list of
//! variables or of statements. So two of one name are told apart.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::control::interrupt::poll;
use crate::control::stack::recurse;
use crate::control::unwind::Result;
use crate::machine::compiler::expand::is_special;
use crate::store::names::{CALL, CASE, COND, FLOAT, GO, OPEN_PROG, PROG, QUOTE, SETQ};
use crate::store::symbol::Symbol;
use crate::store::value::Value;

/// Keeping assigned variables in registers takes time in proportion to their number times the size
/// of their scope. Each scope may spend this much, and this much more for each unit of its size.
const AFFORDABLE: usize = 24_000;
const AFFORDABLE_PER_FORM: usize = 4;
/// The size of a label, where a form's is one.
const LABEL_SIZE: usize = 8;

#[derive(Default)]
pub(super) struct Survey {
    /// The variables that some SetQ assigns. Each of the others is just a name for a register.
    pub assigned: FxHashSet<Value>,
    /// Those of them that are to live in the frame.
    pub in_frame: FxHashSet<Value>,
    /// The labels that a Go leads back to.
    pub loops: FxHashSet<Value>,
    pub calls_itself: bool,
    /// The primitives that it calls, in the order met.
    pub primitives: Vec<Symbol>,
    /// Whether it has a float or calls Float, which makes float arithmetic in line worth while.
    pub has_floats: bool,
}

/// The pairs of a list.
pub(super) fn places(list: Value) -> impl Iterator<Item = Value> {
    std::iter::successors(Some(list), |place| Some(place.rest())).take_while(|rest| rest.is_pair())
}

struct Surveyor {
    survey: Survey,
    name: Value,
    variables: FxHashMap<Value, Value>,
    /// The labels passed so far in the innermost Prog.
    labels: FxHashMap<Value, Value>,
    size: usize,
    spent: usize,
}

impl Survey {
    pub(super) fn of(name: Value, lambda: Value) -> Result<Survey> {
        let (survey, variables, labels) = Default::default();
        let mut surveyor = Surveyor { survey, name, variables, labels, size: 0, spent: 0 };
        surveyor.lambda(lambda)?;
        Ok(surveyor.survey)
    }
}

impl Surveyor {
    fn forms(&mut self, forms: Value) -> Result<()> {
        forms.items().try_for_each(|form| self.form(form))
    }

    fn form(&mut self, form: Value) -> Result<()> {
        poll()?;
        self.survey.has_floats |= form.as_float().is_some();
        let Some(form) = form.as_pair() else { return Ok(()) };
        let (head, operands) = (form.car(), form.cdr());
        self.size += 1;
        self.survey.calls_itself |= head == self.name;
        recurse(|| match head.as_symbol() {
            Some(QUOTE) => Ok(()),
            Some(COND) => operands.items().try_for_each(|clause| self.forms(clause)),
            Some(CASE) => {
                self.form(operands.first())?;
                operands.rest().items().try_for_each(|clause| self.forms(clause.rest()))
            }
            Some(PROG) => self.prog(operands),
            Some(OPEN_PROG) => self.prog(operands.rest()),
            Some(GO) => {
                self.survey.loops.extend(self.labels.get(&operands.first()));
                Ok(())
            }
            Some(SETQ) => {
                self.survey.assigned.extend(self.variables.get(&operands.first()));
                self.form(operands.second())
            }
            Some(name) => {
                let called = operands.first().as_symbol().filter(|_| name == CALL);
                self.note_call(called.unwrap_or(name));
                self.forms(operands)
            }
            None => self.forms(operands).and_then(|()| self.lambda(head)),
        })
    }

    fn note_call(&mut self, name: Symbol) {
        self.survey.has_floats |= name == FLOAT;
        let primitives = &mut self.survey.primitives;
        if name.primitive().is_some() && !is_special(name) && !primitives.contains(&name) {
            primitives.push(name);
        }
    }

    fn lambda(&mut self, lambda: Value) -> Result<()> {
        self.scope(lambda.second(), |surveyor| surveyor.forms(lambda.rest().rest()))
    }

    fn prog(&mut self, operands: Value) -> Result<()> {
        let outer = std::mem::take(&mut self.labels);
        self.scope(operands.first(), |surveyor| {
            places(operands.rest()).try_for_each(|place| {
                if !place.first().is_pair() {
                    surveyor.size += LABEL_SIZE;
                    surveyor.labels.insert(place.first(), place);
                }
                surveyor.form(place.first())
            })
        })?;
        self.labels = outer;
        Ok(())
    }

    fn scope(
        &mut self,
        variables: Value,
        body: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        let hide = |place: Value| (place.first(), self.variables.insert(place.first(), place));
        let hidden: Vec<(Value, Option<Value>)> = places(variables).map(hide).collect();
        let (size_before, spent_before) = (self.size, self.spent);
        body(self)?;
        for (variable, place) in hidden.into_iter().rev() {
            match place {
                Some(place) => self.variables.insert(variable, place),
                None => self.variables.remove(&variable),
            };
        }
        let size = self.size - size_before;
        let assigned = places(variables).filter(|place| self.survey.assigned.contains(place));
        let cost = assigned.count() * size;
        if self.spent - spent_before + cost > AFFORDABLE + AFFORDABLE_PER_FORM * size {
            self.survey.in_frame.extend(places(variables));
        } else {
            self.spent += cost;
        }
        Ok(())
    }
}
