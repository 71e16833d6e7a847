//! Translating variables, sequences and choices.

use super::super::{Op, case_key};
use super::{Dest, Label, Register, Translator};
use crate::control::stack::recurse;
use crate::control::unwind::Result;
use crate::data::places::Place;
use crate::machine::compiler::core::{ill_formed, is_compound};
use crate::machine::compiler::runtime::Helper;
use crate::machine::special::CaseTag;
use crate::machine::stepping;
use crate::store::names::{
    AND, CASE, CATCH, COND, GO, LIST, OPEN_PROG, OR, PROG, PROGN, PROTECT, RETURN, SETQ, WHILE,
};
use crate::store::value::{Tag, Value};

/// With no more tags than this, a Case tries each in turn.
const FEW_TAGS: usize = 3;

impl Translator {
    pub(super) fn form(&mut self, form: Value, dest: Dest) -> Result<()> {
        if !is_compound(form) {
            match self.at_hand(form) {
                Some(operand) => self.deliver(operand, dest),
                None if dest == Dest::Effect => {}
                None => self.compute(Op::Fluid, false, &[form], dest),
            }
            return Ok(());
        }
        self.size += 1;
        let (head, operands) = (form.first(), form.rest());
        let translate = |t: &mut Self| match head.as_symbol() {
            Some(PROGN) => t.sequence(operands, dest),
            Some(SETQ) => t.assignment(form, dest),
            Some(COND) => t.cond(operands, dest),
            Some(AND) => t.and(operands, dest),
            Some(OR) => t.or(operands, dest),
            Some(CASE) => t.case(operands, dest),
            Some(LIST) => t.list(operands, dest),
            Some(PROG) => t.prog(operands, None, dest),
            Some(OPEN_PROG) => t.prog(operands.rest(), Some(operands.first()), dest),
            Some(WHILE) => t.while_loop(form, dest),
            Some(GO) => t.go(operands.first()),
            Some(RETURN) => t.leave_prog(operands.first()),
            Some(CATCH) => t.catch(operands, dest),
            Some(PROTECT) => t.protect(operands, dest),
            Some(_) => t.call(form, dest),
            None => t.application(head, operands, dest),
        };
        if self.is_system || Place::of(form).is_none() {
            return recurse(|| self.scoped(translate));
        }
        let outer = std::mem::replace(&mut self.placed, form);
        if stepping::is_on() {
            self.helper(Helper::Step, &[form], Dest::Effect);
        }
        recurse(|| self.scoped(translate))?;
        self.placed = outer;
        Ok(())
    }

    /// The operand for a constant or a local variable, which needs no instruction.
    #[inline]
    pub(super) fn at_hand(&mut self, form: Value) -> Option<Value> {
        let constant = match form.as_symbol() {
            Some(id) if !id.is_constant() => return self.variables.get(&form).copied(),
            _ if is_compound(form) => return None,
            _ if form.is_pair() => form.second(),
            _ => form,
        };
        self.has_marker |= constant.has_tag(Tag::Marker);
        Some(constant)
    }

    /// An operand that has the value of `form` until a variable is next assigned.
    pub(super) fn operand(&mut self, form: Value) -> Result<Value> {
        if let Some(operand) = self.at_hand(form) {
            return Ok(operand);
        }
        self.in_register(form).map(Value::marker)
    }

    /// Puts the value of `form` in a new register.
    pub(super) fn in_register(&mut self, form: Value) -> Result<Register> {
        let register = self.reserve(1);
        self.form(form, Dest::Value(register)).map(|()| register)
    }

    pub(super) fn sequence(&mut self, mut forms: Value, dest: Dest) -> Result<()> {
        while forms.rest().is_pair() {
            self.form(forms.first(), Dest::Effect)?;
            forms = forms.rest();
        }
        self.form(forms.first(), dest)
    }

    fn assignment(&mut self, form: Value, dest: Dest) -> Result<()> {
        let (variable, value) = (form.second(), form.third());
        let operand = match self.variables.get(&variable).copied() {
            Some(local) => {
                let register = local.as_marker().ok_or_else(|| ill_formed(form))?;
                self.form(value, Dest::Value(register)).map(|()| local)?
            }
            None => {
                variable.as_symbol().ok_or_else(|| ill_formed(form))?;
                let operand = self.operand(value)?;
                self.instruction(Op::SetFluid, 0, &[variable, operand]);
                operand
            }
        };
        self.deliver(operand, dest);
        Ok(())
    }

    pub(super) fn declare(&mut self, variable: Value, operand: Value) {
        self.hidden.push((variable, self.variables.insert(variable, operand)));
    }

    /// Translates `body`, and then forgets the variables that it declared.
    pub(super) fn block(&mut self, body: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        let (count, scope) = (self.hidden.len(), self.scope);
        body(self)?;
        for (variable, operand) in self.hidden.drain(count..).rev() {
            match operand {
                Some(operand) => self.variables.insert(variable, operand),
                None => self.variables.remove(&variable),
            };
        }
        self.scope = scope;
        Ok(())
    }

    /// Translates `body` with `variables` bound to what the registers from `first` on hold.
    pub(super) fn bind(
        &mut self,
        variables: Value,
        first: Register,
        dest: Dest,
        body: impl FnOnce(&mut Self, Dest) -> Result<()>,
    ) -> Result<()> {
        self.block(|t| {
            t.scope = variables.cons(first.into()).cons(t.scope);
            let mut fluids = Vec::new();
            for (variable, register) in variables.items().zip(first..) {
                match variable.as_symbol().filter(|_| t.fluids.contains(&variable)) {
                    Some(id) => fluids.push((id, Value::marker(register))),
                    None => t.declare(variable, Value::marker(register)),
                }
            }
            if fluids.is_empty() { body(t, dest) } else { t.with_fluids(&fluids, dest, body) }
        })
    }

    /// Delivers the value of `form` and jumps to `end`, unless it is NIL.
    fn deliver_if_true(&mut self, form: Value, dest: Dest, end: Label) -> Result<()> {
        match dest {
            Dest::Test { to, when: true } => self.form(form, Dest::Test { to, when: true }),
            Dest::Test { .. } | Dest::Effect => self.form(form, Dest::Test { to: end, when: true }),
            Dest::Value(register) => self.scoped(|t| {
                t.operand(form)
                    .map(|operand| t.branch(Op::MoveIfTrue, register, &[operand], end, true))
            }),
            Dest::Return => self.scoped(|t| {
                let (operand, next) = (t.operand(form)?, t.label());
                t.deliver(operand, Dest::Test { to: next, when: false });
                t.deliver(operand, dest);
                t.place(next);
                Ok(())
            }),
        }
    }

    fn cond(&mut self, mut clauses: Value, dest: Dest) -> Result<()> {
        let end = self.label();
        while clauses.is_pair() && clauses.first().first() != Value::T {
            let (test, forms) = (clauses.first().first(), clauses.first().rest());
            clauses = clauses.rest();
            if !forms.is_pair() {
                self.deliver_if_true(test, dest, end)?;
            } else if let Some(to) = self.plain_jump(forms) {
                self.form(test, Dest::Test { to, when: true })?;
            } else {
                let next = self.label();
                self.form(test, Dest::Test { to: next, when: false })?;
                self.sequence(forms, dest)?;
                if clauses.is_pair() || dest != Dest::Effect {
                    self.jump(end);
                }
                self.place(next);
            }
        }
        let last = clauses.first();
        self.sequence(if last.rest().is_pair() { last.rest() } else { last }, dest)?;
        self.place(end);
        Ok(())
    }

    fn and(&mut self, mut forms: Value, dest: Dest) -> Result<()> {
        let end = self.label();
        let (fails, needs_nil) = match dest {
            Dest::Test { to, when: false } => (to, false),
            Dest::Test { .. } | Dest::Effect => (end, false),
            _ => (self.label(), true),
        };
        while forms.rest().is_pair() {
            self.form(forms.first(), Dest::Test { to: fails, when: false })?;
            forms = forms.rest();
        }
        self.form(if forms.is_pair() { forms.first() } else { Value::T }, dest)?;
        if needs_nil {
            self.jump(end);
            self.place(fails);
            self.deliver(Value::NIL, dest);
        }
        self.place(end);
        Ok(())
    }

    fn or(&mut self, mut forms: Value, dest: Dest) -> Result<()> {
        let end = self.label();
        while forms.rest().is_pair() {
            self.deliver_if_true(forms.first(), dest, end)?;
            forms = forms.rest();
        }
        self.form(forms.first(), dest)?;
        self.place(end);
        Ok(())
    }

    fn case(&mut self, operands: Value, dest: Dest) -> Result<()> {
        let (selector, end) = (self.operand(operands.first())?, self.label());
        let clauses = || operands.rest().items();
        let (mut arms, mut tags) = (Vec::new(), Vec::new());
        for clause in clauses().filter(|clause| clause.first().is_true()) {
            let label = self.plain_jump(clause.rest()).unwrap_or_else(|| {
                arms.push((self.label(), clause.rest()));
                arms[arms.len() - 1].0
            });
            for tag in clause.first().items() {
                match CaseTag::of(tag)? {
                    CaseTag::Id(id) => tags.push((id, id, label)),
                    CaseTag::Range(low, high) if low > high => {}
                    CaseTag::Range(low, high) => {
                        tags.push((Value::fixnum(low), Value::fixnum(high), label))
                    }
                }
            }
        }
        self.select(selector, tags);
        self.sequence(
            clauses().find(|clause| clause.first().is_nil()).map(Value::rest).into(),
            dest,
        )?;
        for (label, forms) in arms {
            self.jump(end);
            self.place(label);
            self.sequence(forms, dest)?;
        }
        self.place(end);
        Ok(())
    }

    /// Jumps to the label of the first range that holds `selector`, or else goes on.
    fn select(&mut self, selector: Value, mut tags: Vec<(Value, Value, Label)>) {
        let mut sorted = tags.clone();
        sorted.sort_by_key(|&(low, _, _)| case_key(low));
        sorted.dedup_by_key(|&mut (low, high, _)| (low, high));
        if sorted.len() > FEW_TAGS && sorted.is_sorted_by(|a, b| case_key(a.1) < case_key(b.0)) {
            self.instruction(Op::Search, 0, &[selector, sorted.len().into()]);
            tags = sorted;
        }
        for (low, high, label) in tags {
            self.branch(Op::InRange, 0, &[selector, low, high], label, true);
        }
    }
}
