//! Code that must run on the way out: unbinding fluids, ending a Catch, Unwind-Protect.
//!
//! Each such region is an [`Extent`]. A Go or a Return that leaves it runs its exit first, and a
//! throw goes to its landing, which cleans up and goes on to the next.

use super::super::Op;
use super::{Dest, Label, Register, Translator};
use crate::control::unwind::Result;
use crate::machine::compiler::runtime::Helper;
use crate::store::names::{CATCH_TAGS, THROW_SIGNAL};
use crate::store::symbol::Symbol;
use crate::store::value::Value;

pub(super) struct Extent {
    exit: Exit,
    landing: Label,
    /// Whether the function's own forms may run after a throw has landed there.
    goes_on: bool,
}

pub(super) enum Exit {
    Nothing,
    Unbind { mark: Register },
    Cleanup(Cleanup),
}

/// The forms of an Unwind-Protect are translated once, as a subroutine.
pub(super) struct Cleanup {
    start: Label,
    /// Holds the value that is on its way out meanwhile.
    held: Register,
    /// Holds the number of the label in `returns` to go back to.
    caller: Register,
    returns: Vec<Label>,
}

impl Translator {
    pub(super) fn helper(&mut self, helper: Helper, operands: &[Value], dest: Dest) {
        self.native(helper.address(), operands, dest);
    }

    pub(super) fn goes_on_after_throw(&self) -> bool {
        self.extents.iter().any(|extent| extent.goes_on)
    }

    /// Translates `body` in a new extent. Gives its exit, and its landing, which is yet to be
    /// placed.
    pub(super) fn within(
        &mut self,
        exit: Exit,
        goes_on: bool,
        body: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<(Exit, Label)> {
        let landing = self.label();
        self.extents.push(Extent { exit, landing, goes_on });
        self.land_as_at(self.extents.len());
        body(self)?;
        let exit = self.extents.pop().map_or(Exit::Nothing, |extent| extent.exit);
        self.land_as_at(self.extents.len());
        Ok((exit, landing))
    }

    /// Runs the exits of all but `depth` extents. Gives the operand that then has `value`.
    pub(super) fn leave_extents(&mut self, depth: usize, mut value: Value) -> Value {
        let mut left = self.extents.split_off(depth);
        for extent in left.iter_mut().rev() {
            match &mut extent.exit {
                Exit::Nothing => {}
                &mut Exit::Unbind { mark } => self.unbind(mark),
                Exit::Cleanup(cleanup) => value = self.clean_up(cleanup, value),
            }
        }
        self.extents.append(&mut left);
        value
    }

    /// Writes instructions from which a throw lands as if only `depth` extents were around them.
    pub(super) fn outside(&mut self, depth: usize, write: impl FnOnce(&mut Self)) {
        if depth == self.extents.len() {
            return write(self);
        }
        self.land_as_at(depth);
        write(self);
        self.land_as_at(self.extents.len());
    }

    fn land_as_at(&mut self, depth: usize) {
        let landing = self.extents[..depth].last().map(|extent| extent.landing);
        self.landings.push((self.words.len(), landing));
    }

    fn unbind(&mut self, mark: Register) {
        self.helper(Helper::UnbindTo, &[Value::marker(mark)], Dest::Effect);
    }

    fn clean_up(&mut self, cleanup: &mut Cleanup, value: Value) -> Value {
        if self.is_live {
            let back = self.label();
            self.deliver(value, Dest::Value(cleanup.held));
            self.deliver(cleanup.returns.len().into(), Dest::Value(cleanup.caller));
            self.jump(cleanup.start);
            self.place_entry(back);
            cleanup.returns.push(back);
        }
        Value::marker(cleanup.held)
    }

    /// Where a form in an extent is to leave its value, and the operand that then has it.
    fn waiting_place(&mut self, dest: Dest) -> (Dest, Value) {
        let register = match dest {
            Dest::Effect => return (dest, Value::NIL),
            Dest::Value(register) => register,
            _ => self.reserve(1),
        };
        (Dest::Value(register), Value::marker(register))
    }

    fn push_bindings(&mut self, fluids: &[(Symbol, Value)]) -> Register {
        let mark = self.reserve(1);
        for (index, &(id, value)) in fluids.iter().enumerate() {
            let dest = if index == 0 { Dest::Value(mark) } else { Dest::Effect };
            self.helper(Helper::Bind, &[id.value(), value], dest);
        }
        mark
    }

    pub(super) fn with_fluids(
        &mut self,
        fluids: &[(Symbol, Value)],
        dest: Dest,
        body: impl FnOnce(&mut Self, Dest) -> Result<()>,
    ) -> Result<()> {
        let (mark, end) = (self.push_bindings(fluids), self.label());
        let (inner, value) = self.waiting_place(dest);
        let (_, landing) = self.within(Exit::Unbind { mark }, false, |t| body(t, inner))?;
        self.unbind(mark);
        self.deliver(value, dest);
        self.jump(end);
        self.place_entry(landing);
        self.unbind(mark);
        self.instruction(Op::Unwind, 0, &[]);
        self.place(end);
        Ok(())
    }

    pub(super) fn catch(&mut self, operands: Value, dest: Dest) -> Result<()> {
        let (tag, tags) = (Value::marker(self.in_register(operands.first())?), self.reserve(1));
        self.instruction(Op::Fluid, tags, &[CATCH_TAGS.value()]);
        self.instruction(Op::List, tags, &[tag, Value::marker(tags)]);
        let (mark, end) = (self.push_bindings(&[(CATCH_TAGS, Value::marker(tags))]), self.label());
        let (inner, value) = self.waiting_place(dest);
        let body = |t: &mut Self| t.sequence(operands.rest(), inner);
        let (_, landing) = self.within(Exit::Unbind { mark }, true, body)?;
        self.unbind(mark);
        self.instruction(Op::SetFluid, 0, &[THROW_SIGNAL.value(), Value::NIL]);
        self.jump(end);
        self.place_entry(landing);
        self.helper(Helper::CatchThrow, &[Value::marker(mark), tag], inner);
        self.place(end);
        self.deliver(value, dest);
        Ok(())
    }

    pub(super) fn protect(&mut self, operands: Value, dest: Dest) -> Result<()> {
        let (start, end, held, caller) =
            (self.label(), self.label(), self.reserve(1), self.reserve(1));
        let cleanup = Cleanup { start, held, caller, returns: Vec::new() };
        let body = |t: &mut Self| t.form(operands.first(), Dest::Value(held));
        let (exit, landing) = self.within(Exit::Cleanup(cleanup), true, body)?;
        let Exit::Cleanup(mut cleanup) = exit else { return Ok(()) };
        let value = self.clean_up(&mut cleanup, Value::marker(held));
        self.deliver(value, dest);
        self.jump(end);

        self.place_entry(landing);
        self.helper(Helper::HoldThrow, &[], Dest::Value(held));
        self.deliver(Value::NIL, Dest::Value(caller));
        self.place(start);
        operands.rest().items().try_for_each(|form| self.form(form, Dest::Effect))?;
        for (number, back) in cleanup.returns.into_iter().enumerate() {
            let number = Value::from(number);
            self.branch(Op::InRange, 0, &[Value::marker(caller), number, number], back, true);
        }
        self.helper(Helper::ResumeThrow, &[value], Dest::Effect);
        self.instruction(Op::Unwind, 0, &[]);
        self.place(end);
        Ok(())
    }
}
