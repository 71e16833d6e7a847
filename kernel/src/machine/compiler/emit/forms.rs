//! Emitting the core language's forms.

use std::rc::Rc;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{Block, InstBuilder, StackSlot, StackSlotData, StackSlotKind};
use cranelift_frontend::{Switch, Variable};
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::facts::Type;
use super::flow::Dest;
use super::prog::Prog;
use super::survey::places;
use super::{Emitter, Reg};
use crate::control::stack::recurse;
use crate::control::unwind::Result;
use crate::machine::compiler::core::ill_formed;
use crate::machine::compiler::link::Reference;
use crate::machine::special::CaseTag;
use crate::store::names::{
    AND, CASE, CATCH, COND, GO, LIST, OPEN_PROG, OR, PROG, PROGN, PROTECT, QUOTE, RETURN, SETQ,
    WHILE,
};
use crate::store::object::WORD;
use crate::store::value::Value;

/// A range of Case tags wider than this is tested by comparison, and not put in the jump table.
const WIDEST_TABLE_RANGE: i64 = 256;

/// The most items of a list that are all computed before it is made.
const SHORT_LIST: usize = 16;

/// Where a local variable lives.
#[derive(Clone, Copy)]
enum Place {
    Fixed(Reg),
    Register(Variable),
    Frame(StackSlot),
}

#[derive(Clone, Default)]
pub(super) struct Env {
    variables: im::HashMap<Value, Place, FxBuildHasher>,
    pub prog: Option<Rc<Prog>>,
    /// Whether a Prog that starts here is sure to end soon.
    pub is_bounded: bool,
}

impl Env {
    pub(super) fn declares(&self, name: Value) -> bool {
        self.variables.contains_key(&name)
    }

    pub(super) fn bounded(&self) -> Env {
        Env { is_bounded: true, ..self.clone() }
    }
}

impl Emitter<'_> {
    /// Emits `form` and ends the current block.
    pub(super) fn emit(&mut self, form: Value, env: &Env, dest: Dest) -> Result<()> {
        if self.ends_dead() {
            return Ok(());
        }
        if let Dest::Test { yes, no } = dest
            && form.is_form(SETQ)
        {
            return recurse(|| self.tested_assignment(form, env, yes, no));
        }
        if is_simple(form) {
            let value = self.value(form, env)?;
            self.deliver(value, dest);
            return Ok(());
        }
        let (head, operands) = (form.first(), form.rest());
        self.within_form(form, |this| match head.as_symbol() {
            Some(PROGN) => this.sequence(operands, env, dest),
            Some(COND) => this.cond(operands, env, dest),
            Some(AND) => this.and(operands, env, dest),
            Some(OR) => this.or(operands, env, dest),
            Some(CASE) => this.case(operands, env, dest),
            Some(PROG) => this.prog(operands, env, dest),
            Some(OPEN_PROG) => this.open_prog(operands, env, dest),
            Some(WHILE) => this.while_loop(operands, env, dest),
            Some(GO) => this.go(form, env),
            Some(RETURN) => this.leave_prog(form, env),
            Some(CATCH) => this.catch(operands, env, dest),
            Some(PROTECT) => this.protect(operands, env, dest),
            Some(_) => this.call(form, env, dest),
            None => {
                let values = this.values(operands, env)?;
                this.bind(head.second(), &values, env, dest, |emitter, env, dest| {
                    emitter.sequence(head.rest().rest(), env, dest)
                })
            }
        })
    }

    /// Emits `form` and goes on with its value.
    pub(super) fn value(&mut self, form: Value, env: &Env) -> Result<Reg> {
        let Some(pair) = form.as_pair() else { return Ok(self.atom(form, env)) };
        self.within_form(form, |this| match pair.car().as_symbol() {
            Some(QUOTE) => Ok(this.constant(form.second())),
            Some(SETQ) => {
                let value = this.value(form.third(), env)?;
                this.assign(form, value, env).map(|()| value)
            }
            Some(LIST) if pair.cdr().items().nth(SHORT_LIST).is_some() => {
                this.long_list(pair.cdr(), env)
            }
            Some(LIST) => {
                let (items, end) = (this.values(pair.cdr(), env)?, this.constant(Value::NIL));
                Ok(items.into_iter().rfold(end, |rest, item| this.cons(item, rest)))
            }
            _ => this.inline_value(form, env)?.map_or_else(|| this.joined(form, env), Ok),
        })
    }

    /// Assigns on each way out of the test, so that a way which gives NIL is not tested again.
    fn tested_assignment(&mut self, form: Value, env: &Env, yes: Block, no: Block) -> Result<()> {
        let (found, missed) = (self.join_block(), self.block());
        self.emit(form.third(), env, Dest::Either { yes: found, no: missed })?;
        self.enter(missed);
        let nil = self.constant(Value::NIL);
        self.assign(form, nil, env)?;
        self.jump(no);
        let value = self.enter_join(found);
        self.assign(form, value, env)?;
        self.jump(yes);
        Ok(())
    }

    /// Makes each pair as its item is computed. Holding them all would take quadratic time to
    /// compile.
    fn long_list(&mut self, forms: Value, env: &Env) -> Result<Reg> {
        let mut ends: Option<(Reg, Reg)> = None;
        for form in forms.items() {
            let (item, nil) = (self.value(form, env)?, self.constant(Value::NIL));
            let pair = self.cons(item, nil);
            ends.inspect(|&(_, last)| self.set_cdr(last, pair));
            ends = Some((ends.map_or(pair, |(first, _)| first), pair));
        }
        Ok(ends.map_or_else(|| self.constant(Value::NIL), |(first, _)| first))
    }

    fn joined(&mut self, form: Value, env: &Env) -> Result<Reg> {
        let join = self.join_block();
        self.emit(form, env, Dest::Value(join))?;
        Ok(self.enter_join(join))
    }

    pub(super) fn values(&mut self, forms: Value, env: &Env) -> Result<Vec<Reg>> {
        forms.items().map(|form| self.value(form, env)).collect()
    }

    pub(super) fn effect(&mut self, form: Value, env: &Env) -> Result<()> {
        if is_simple(form) {
            return self.value(form, env).map(drop);
        }
        let next = self.block();
        self.emit(form, env, Dest::Effect(next))?;
        self.enter(next);
        Ok(())
    }

    pub(super) fn sequence(&mut self, mut forms: Value, env: &Env, dest: Dest) -> Result<()> {
        while forms.rest().is_pair() {
            self.effect(forms.first(), env)?;
            forms = forms.rest();
        }
        self.emit(forms.first(), env, dest)
    }

    fn atom(&mut self, atom: Value, env: &Env) -> Reg {
        let Some(id) = atom.as_symbol().filter(|id| !id.is_constant()) else {
            return self.constant(atom);
        };
        match env.variables.get(&atom) {
            Some(&Place::Fixed(reg)) => self.afresh(reg),
            Some(&Place::Register(variable)) => {
                let reg = self.b.use_var(variable);
                self.afresh(self.b.func.dfg.resolve_aliases(reg))
            }
            Some(&Place::Frame(slot)) => self.load_slot(slot),
            None => {
                let cells = self.reference(Reference::Cells(id));
                self.load(cells, 0)
            }
        }
    }

    fn assign(&mut self, form: Value, value: Reg, env: &Env) -> Result<()> {
        match (env.variables.get(&form.second()), form.second().as_symbol()) {
            (Some(&Place::Register(variable)), _) => self.b.def_var(variable, value),
            (Some(&Place::Frame(slot)), _) => self.store_slot(slot, value),
            (None, Some(id)) => {
                let cells = self.reference(Reference::Cells(id));
                self.store(cells, 0, value);
            }
            _ => return Err(ill_formed(form)),
        }
        Ok(())
    }

    /// `variable` is the pair that holds it in its list.
    fn new_place(&mut self, variable: Value, value: Reg) -> Place {
        if !self.survey.assigned.contains(&variable) {
            Place::Fixed(value)
        } else if self.survey.in_frame.contains(&variable) {
            let data =
                StackSlotData::new(StackSlotKind::ExplicitSlot, WORD as u32, WORD.ilog2() as u8);
            let slot = self.b.create_sized_stack_slot(data);
            self.store_slot(slot, value);
            Place::Frame(slot)
        } else {
            let variable = self.b.declare_var(I64);
            self.b.def_var(variable, value);
            Place::Register(variable)
        }
    }

    /// Emits `body` with `variables` bound to `values`.
    pub(super) fn bind(
        &mut self,
        variables: Value,
        values: &[Reg],
        env: &Env,
        dest: Dest,
        body: impl FnOnce(&mut Self, &Env, Dest) -> Result<()>,
    ) -> Result<()> {
        let (mut inner, mut fluids) = (env.clone(), Vec::new());
        for (place, &value) in places(variables).zip(values) {
            let variable = place.first();
            match variable.as_symbol().filter(|_| self.fluids.contains(&variable)) {
                Some(id) => fluids.push((id, value)),
                None => _ = inner.variables.insert(variable, self.new_place(place, value)),
            }
        }
        if fluids.is_empty() {
            return body(self, &inner, dest);
        }
        self.with_fluids(&fluids, dest, |emitter, dest| body(emitter, &inner, dest))
    }

    /// Delivers the value of `form` if it is not NIL, and otherwise goes on.
    fn deliver_if_true(&mut self, form: Value, env: &Env, dest: Dest) -> Result<()> {
        let no = self.block();
        match dest {
            Dest::Test { yes, .. } | Dest::Effect(yes) => {
                self.emit(form, env, Dest::Test { yes, no })?
            }
            Dest::Value(yes) | Dest::Either { yes, .. } => {
                self.emit(form, env, Dest::Either { yes, no })?
            }
            Dest::Return => {
                let yes = self.join_block();
                self.emit(form, env, Dest::Either { yes, no })?;
                let value = self.enter_join(yes);
                self.deliver(value, dest);
            }
        }
        self.enter(no);
        Ok(())
    }

    fn cond(&mut self, clauses: Value, env: &Env, dest: Dest) -> Result<()> {
        for clause in clauses.items() {
            if !clause.rest().is_pair() {
                self.deliver_if_true(clause.first(), env, dest)?;
            } else if clause.first() == Value::T {
                return self.sequence(clause.rest(), env, dest);
            } else {
                let (yes, no) = (self.block(), self.block());
                self.emit(clause.first(), env, Dest::Test { yes, no })?;
                self.enter(yes);
                self.sequence(clause.rest(), env, dest)?;
                self.enter(no);
            }
        }
        self.deliver_constant(Value::NIL, dest);
        Ok(())
    }

    fn and(&mut self, mut forms: Value, env: &Env, dest: Dest) -> Result<()> {
        self.with_nil_exit(dest, |emitter, no| {
            while forms.rest().is_pair() {
                let yes = emitter.block();
                emitter.emit(forms.first(), env, Dest::Test { yes, no })?;
                emitter.enter(yes);
                forms = forms.rest();
            }
            emitter.emit(if forms.is_pair() { forms.first() } else { Value::T }, env, dest)
        })
    }

    fn or(&mut self, mut forms: Value, env: &Env, dest: Dest) -> Result<()> {
        while forms.rest().is_pair() {
            self.deliver_if_true(forms.first(), env, dest)?;
            forms = forms.rest();
        }
        self.emit(forms.first(), env, dest)
    }

    fn case(&mut self, operands: Value, env: &Env, dest: Dest) -> Result<()> {
        let selector = self.value(operands.first(), env)?;
        let arms: Vec<(Value, Block)> =
            operands.rest().items().map(|clause| (clause, self.block())).collect();
        let otherwise = self.block();
        self.select(selector, &arms, otherwise)?;
        for &(clause, block) in arms.iter().filter(|(clause, _)| clause.first().is_true()) {
            self.enter(block);
            self.sequence(clause.rest(), env, dest)?;
        }
        self.enter(otherwise);
        let default = arms.iter().find(|(clause, _)| clause.first().is_nil());
        self.sequence(default.map(|(clause, _)| clause.rest()).into(), env, dest)
    }

    /// Goes to the block of the first clause that has a tag for `selector`.
    fn select(&mut self, selector: Reg, arms: &[(Value, Block)], otherwise: Block) -> Result<()> {
        let (mut tabled, mut entries, mut wide) = (FxHashSet::default(), Vec::new(), Vec::new());
        for (tag, block) in arms
            .iter()
            .flat_map(|&(clause, block)| clause.first().items().map(move |tag| (tag, block)))
        {
            match CaseTag::of(tag)? {
                CaseTag::Id(id) => {
                    let id = self.constant(id);
                    self.exit_on(IntCC::Equal, selector, id, block);
                }
                CaseTag::Range(low, high) if high - low > WIDEST_TABLE_RANGE => {
                    wide.push((low, high, block))
                }
                CaseTag::Range(low, high) => {
                    let is_free =
                        |n: &i64| wide.iter().all(|(low, high, _)| !(low..=high).contains(&n));
                    let numbers = (low..=high).filter(is_free).filter(|&n| tabled.insert(n));
                    entries.extend(numbers.map(|n| (n, block)));
                }
            }
        }
        self.require(selector, Type::Fixnum, otherwise);
        let (number, not_tabled) = (self.b.ins().sshr_imm_s(selector, 1), self.block());
        let mut table = Switch::new();
        for (n, block) in entries {
            table.set_entry((n as u64).into(), block);
            self.note_edge(block, None);
        }
        self.note_edge(not_tabled, None);
        table.emit(&mut self.b, number, not_tabled);
        self.enter(not_tabled);
        for (low, high, block) in wide {
            let (above_low, width) = (self.b.ins().iadd_imm_s(number, -low), self.word(high - low));
            self.exit_on(IntCC::UnsignedLessThanOrEqual, above_low, width, block);
        }
        self.jump(otherwise);
        Ok(())
    }
}

/// Whether the form is one that [`Emitter::value`] handles by itself.
fn is_simple(form: Value) -> bool {
    !form.is_pair() || matches!(form.first().as_symbol(), Some(QUOTE | SETQ | LIST))
}
