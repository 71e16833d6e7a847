//! Code that must run on the way out: unbinding fluids, ending a Catch, Unwind-Protect.
//!
//! Each such region is an [`Extent`]. Its normal end, and every Go or Return that leaves it, emits
//! the exit code in line. A call that returns the unwinding word branches to the landing of the
//! innermost extent, which cleans up and goes on to the next.

use std::cell::Cell;
use std::mem::offset_of;
use std::rc::Rc;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{Block, InstBuilder};

use super::flow::Dest;
use super::forms::Env;
use super::{Emitter, Reg};
use crate::control::unwind::Result;
use crate::machine::compiler::link::Reference;
use crate::machine::compiler::runtime::Helper;
use crate::store::binding::Binding;
use crate::store::context::offsets;
use crate::store::names::{CATCH_TAGS, THROW_SIGNAL};
use crate::store::symbol::Symbol;
use crate::store::value::Value;

const BINDING_SIZE: i64 = size_of::<Binding>() as i64;

pub(super) struct Extent {
    outer: Option<Rc<Extent>>,
    exit: Exit,
    /// Made when the first call needs it.
    landing: Cell<Option<Block>>,
}

enum Exit {
    Nothing,
    Unbind { mark: Reg, ids: Vec<Symbol> },
    Cleanup { forms: Value, env: Env },
}

impl Extent {
    pub(super) fn of_function() -> Rc<Extent> {
        Rc::new(Extent { outer: None, exit: Exit::Nothing, landing: Cell::new(None) })
    }
}

impl Emitter<'_> {
    /// Where a throw goes from here.
    pub(super) fn landing(&mut self) -> Block {
        let block = self.extent.landing.get().unwrap_or_else(|| self.cold_block());
        self.extent.landing.set(Some(block));
        block
    }

    pub(super) fn unwind(&mut self) {
        let landing = self.landing();
        self.jump(landing);
    }

    /// Goes on with `outcome` unless it is the unwinding word.
    pub(super) fn checked(&mut self, outcome: Reg) -> Reg {
        let (unwinding, landing) = (self.word(Value::UNWINDING.bits() as i64), self.landing());
        self.exit_on(IntCC::Equal, outcome, unwinding, landing);
        outcome
    }

    /// Emits the landing of the whole function, once its body is done.
    pub(super) fn finish_function(&mut self) {
        if let Some(landing) = self.extent.landing.get() {
            self.enter(landing);
            self.deliver_constant(Value::UNWINDING, Dest::Return);
        }
    }

    /// Starts an extent that only has a landing of its own, and gives the one around it.
    pub(super) fn open_extent(&mut self) -> Rc<Extent> {
        let outer = Some(self.extent.clone());
        std::mem::replace(
            &mut self.extent,
            Rc::new(Extent { outer, exit: Exit::Nothing, landing: Cell::new(None) }),
        )
    }

    /// Goes back to `outer`, and gives the landing of the extent left if anything needs it.
    pub(super) fn close_extent(&mut self, outer: Rc<Extent>) -> Option<Block> {
        std::mem::replace(&mut self.extent, outer).landing.get()
    }

    /// Emits `body` in a new extent. Then, outside it, emits `on_throw` as its landing and goes on
    /// with the body's value.
    fn within(
        &mut self,
        exit: Exit,
        body: impl FnOnce(&mut Self, Dest) -> Result<()>,
        on_throw: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<(Reg, Rc<Extent>)> {
        let outer = self.extent.clone();
        self.extent =
            Rc::new(Extent { outer: Some(outer.clone()), exit, landing: Cell::new(None) });
        let done = self.join_block();
        body(self, Dest::Value(done))?;
        let inner = std::mem::replace(&mut self.extent, outer);
        if let Some(landing) = inner.landing.get() {
            self.enter(landing);
            on_throw(self)?;
        }
        Ok((self.enter_join(done), inner))
    }

    fn run_exit(&mut self, extent: &Extent) -> Result<()> {
        match &extent.exit {
            Exit::Nothing => {}
            Exit::Unbind { mark, ids } => self.unbind(*mark, ids),
            Exit::Cleanup { forms, env } => {
                forms.items().try_for_each(|form| self.effect(form, env))?
            }
        }
        Ok(())
    }

    /// Emits the exits of the extents inside `target`, and then `jump`.
    pub(super) fn leave_extents(
        &mut self,
        target: &Rc<Extent>,
        jump: impl FnOnce(&mut Self),
    ) -> Result<()> {
        let innermost = self.extent.clone();
        while let Some(outer) =
            self.extent.outer.clone().filter(|_| !Rc::ptr_eq(&self.extent, target))
        {
            let left = std::mem::replace(&mut self.extent, outer);
            self.run_exit(&left)?;
        }
        jump(self);
        self.extent = innermost;
        Ok(())
    }

    pub(super) fn with_fluids(
        &mut self,
        fluids: &[(Symbol, Reg)],
        dest: Dest,
        body: impl FnOnce(&mut Self, Dest) -> Result<()>,
    ) -> Result<()> {
        let mark = self.push_bindings(fluids);
        let exit = Exit::Unbind { mark, ids: fluids.iter().map(|&(id, _)| id).collect() };
        let (value, extent) = self.within(exit, body, |emitter| {
            emitter.call_helper(Helper::UnbindTo, &[mark]);
            emitter.unwind();
            Ok(())
        })?;
        self.run_exit(&extent)?;
        self.deliver(value, dest);
        Ok(())
    }

    fn binding_at(&mut self, mark: Reg) -> Reg {
        let base = self.load_context(offsets::BINDING_BASE);
        self.b.ins().iadd(base, mark)
    }

    fn push_bindings(&mut self, fluids: &[(Symbol, Reg)]) -> Reg {
        let mark = self.load_context(offsets::BINDING_TOP);
        let top = self.b.ins().iadd_imm_s(mark, fluids.len() as i64 * BINDING_SIZE);
        let capacity = self.load_context(offsets::BINDING_CAPACITY);
        let is_full = self.b.ins().icmp(IntCC::UnsignedGreaterThan, top, capacity);
        self.rarely(is_full, |emitter| {
            let count = emitter.word(fluids.len() as i64);
            emitter.call_out_of_line(Reference::Helper(Helper::ReserveBindings), &[count]);
        });
        let first = self.binding_at(mark);
        for (&(id, value), offset) in fluids.iter().zip((0..).step_by(BINDING_SIZE as usize)) {
            let (name, cells) = (self.constant(id.value()), self.reference(Reference::Cells(id)));
            let hidden = self.load(cells, 0);
            self.store(first, offset + offset_of!(Binding, id) as i64, name);
            self.store(first, offset + offset_of!(Binding, hidden) as i64, hidden);
            self.store(cells, 0, value);
        }
        self.store_context(offsets::BINDING_TOP, top);
        mark
    }

    /// These bindings are the top ones, unless LBind1 has left some above them.
    fn unbind(&mut self, mark: Reg, ids: &[Symbol]) {
        let own_top = self.b.ins().iadd_imm_s(mark, ids.len() as i64 * BINDING_SIZE);
        let top = self.load_context(offsets::BINDING_TOP);
        let has_loose = self.b.ins().icmp(IntCC::NotEqual, top, own_top);
        self.rarely(has_loose, |emitter| {
            emitter.call_out_of_line(Reference::Helper(Helper::UnbindTo), &[own_top]);
        });
        let first = self.binding_at(mark);
        for (index, &id) in ids.iter().enumerate().rev() {
            let hidden =
                self.load(first, index as i64 * BINDING_SIZE + offset_of!(Binding, hidden) as i64);
            let cells = self.reference(Reference::Cells(id));
            self.store(cells, 0, hidden);
        }
        self.store_context(offsets::BINDING_TOP, mark);
    }

    pub(super) fn catch(&mut self, operands: Value, env: &Env, dest: Dest) -> Result<()> {
        let tag = self.value(operands.first(), env)?;
        let outer_tags = self.value(CATCH_TAGS.value(), &Env::default())?;
        let tags = self.cons(tag, outer_tags);
        let mark = self.push_bindings(&[(CATCH_TAGS, tags)]);
        let body = |emitter: &mut Self, dest| emitter.sequence(operands.rest(), env, dest);
        let exit = Exit::Unbind { mark, ids: vec![CATCH_TAGS] };
        let (value, extent) = self.within(exit, body, |emitter| {
            let outcome = emitter.call_helper(Helper::CatchThrow, &[mark, tag]);
            let value = emitter.checked(outcome);
            emitter.deliver(value, dest);
            Ok(())
        })?;
        self.run_exit(&extent)?;
        let (signal, nil) =
            (self.reference(Reference::Cells(THROW_SIGNAL)), self.constant(Value::NIL));
        self.store(signal, 0, nil);
        self.deliver(value, dest);
        Ok(())
    }

    pub(super) fn protect(&mut self, operands: Value, env: &Env, dest: Dest) -> Result<()> {
        let forms = operands.rest();
        let body = |emitter: &mut Self, dest| emitter.emit(operands.first(), env, dest);
        let (value, extent) =
            self.within(Exit::Cleanup { forms, env: env.clone() }, body, |emitter| {
                let throw = emitter.call_helper(Helper::HoldThrow, &[]);
                forms.items().try_for_each(|form| emitter.effect(form, env))?;
                emitter.call_helper(Helper::ResumeThrow, &[throw]);
                emitter.unwind();
                Ok(())
            })?;
        self.run_exit(&extent)?;
        self.deliver(value, dest);
        Ok(())
    }
}
