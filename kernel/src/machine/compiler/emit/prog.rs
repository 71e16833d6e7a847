//! Emitting Prog, Go and Return, and the loop that needs no Prog.

use std::cell::Cell;
use std::rc::Rc;

use cranelift_codegen::ir::Block;
use cranelift_codegen::ir::condcodes::IntCC;
use rustc_hash::FxBuildHasher;

use super::extents::Extent;
use super::flow::Dest;
use super::forms::Env;
use super::survey::places;
use super::{Emitter, Reg};
use crate::control::unwind::Result;
use crate::machine::compiler::core::ill_formed;
use crate::machine::compiler::runtime::Helper;
use crate::store::names::PROG_BODY;
use crate::store::value::Value;

pub(super) struct Prog {
    labels: im::HashMap<Value, Rc<Label>, FxBuildHasher>,
    dest: Dest,
    extent: Rc<Extent>,
    polls: bool,
}

struct Label {
    block: Block,
    is_placed: Cell<bool>,
}

impl Emitter<'_> {
    pub(super) fn prog(&mut self, operands: Value, env: &Env, dest: Dest) -> Result<()> {
        let nils: Vec<Reg> = operands.first().items().map(|_| self.constant(Value::NIL)).collect();
        self.bind(operands.first(), &nils, env, dest, |emitter, env, dest| {
            emitter.statements(operands.rest(), false, env, dest)
        })
    }

    /// A Prog that is the current one for the interpreter too.
    pub(super) fn open_prog(&mut self, operands: Value, env: &Env, dest: Dest) -> Result<()> {
        let (source, variables) = (self.constant(operands.first()), operands.second());
        let nils: Vec<Reg> = variables.items().map(|_| self.constant(Value::NIL)).collect();
        self.bind(variables, &nils, env, dest, |emitter, env, dest| {
            emitter.with_fluids(&[(PROG_BODY, source)], dest, |emitter, dest| {
                emitter.statements(operands.rest().rest(), true, env, dest)
            })
        })
    }

    fn statements(
        &mut self,
        statements: Value,
        is_open: bool,
        env: &Env,
        dest: Dest,
    ) -> Result<()> {
        let names = statements.items().filter(|statement| !statement.is_pair());
        let labels: im::HashMap<_, _, _> = names
            .map(|name| (name, Rc::new(Label { block: self.block(), is_placed: Cell::new(false) })))
            .collect();
        let outer = is_open.then(|| self.open_extent());
        let (extent, polls) = (self.extent.clone(), !env.is_bounded);
        let prog = Prog { labels: labels.clone(), dest, extent, polls };
        let mut env = env.clone();
        env.prog = Some(Rc::new(prog));
        // A loop's label has edges yet to come, so it knows only what the whole Prog does.
        let (facts, is_live, is_cold) = (self.facts.lasting(), self.is_live, self.is_cold());
        let mut loops = Vec::new();
        for place in places(statements) {
            let statement = place.first();
            let Some(label) = labels.get(&statement) else {
                self.effect(statement, &env)?;
                continue;
            };
            if label.is_placed.replace(true) {
                return Err(ill_formed(statement));
            }
            self.jump(label.block);
            if is_open || self.survey.loops.contains(&place) {
                self.switch_to(label.block);
                (self.facts, self.is_live) = (facts.clone(), is_live);
                if is_cold {
                    self.make_cold();
                }
                loops.push(label.block);
            } else {
                self.enter(label.block);
            }
        }
        self.deliver_constant(Value::NIL, dest);
        if let Some(landing) = outer.and_then(|outer| self.close_extent(outer)) {
            self.enter(landing);
            let placed =
                statements.items().filter_map(|name| Some((name, labels.get(&name)?.block)));
            self.intercept_exits(placed, dest);
        }
        self.release_jump();
        loops.into_iter().for_each(|block| self.b.seal_block(block));
        Ok(())
    }

    pub(super) fn while_loop(&mut self, operands: Value, env: &Env, dest: Dest) -> Result<()> {
        let (again, body, done) = (self.block(), self.block(), self.block());
        let facts = self.facts.lasting();
        self.jump(again);
        self.switch_to(again);
        self.facts = facts;
        self.emit(operands.first(), env, Dest::Test { yes: body, no: done })?;
        self.enter(body);
        operands.rest().items().try_for_each(|form| self.effect(form, env))?;
        self.poll();
        self.jump(again);
        self.enter(done);
        self.b.seal_block(again);
        self.deliver_constant(Value::NIL, dest);
        Ok(())
    }

    /// Takes an interpreted Go or Return that has been thrown to this Prog.
    fn intercept_exits(&mut self, labels: impl Iterator<Item = (Value, Block)>, dest: Dest) {
        let target = self.call_helper(Helper::InterceptGo, &[]);
        for (name, block) in labels {
            let name = self.constant(name);
            self.exit_on(IntCC::Equal, target, name, block);
        }
        let outcome = self.call_helper(Helper::InterceptReturn, &[]);
        let value = self.checked(outcome);
        self.deliver(value, dest);
    }

    pub(super) fn go(&mut self, form: Value, env: &Env) -> Result<()> {
        let target =
            env.prog.as_ref().and_then(|prog| Some((prog, prog.labels.get(&form.second())?)));
        let (prog, label) = target.ok_or_else(|| ill_formed(form))?;
        self.leave_extents(&prog.extent, |emitter| {
            if label.is_placed.get() && prog.polls {
                emitter.poll();
            }
            emitter.jump(label.block);
        })
    }

    pub(super) fn leave_prog(&mut self, form: Value, env: &Env) -> Result<()> {
        let prog = env.prog.as_ref().ok_or_else(|| ill_formed(form))?;
        if Rc::ptr_eq(&prog.extent, &self.extent) {
            return self.emit(form.second(), env, prog.dest);
        }
        let value = self.value(form.second(), env)?;
        self.leave_extents(&prog.extent, |emitter| emitter.deliver(value, prog.dest))
    }
}
