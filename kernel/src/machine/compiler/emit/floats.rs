//! Float arithmetic in line, in functions that have a float written in them.
//!
//! An expression of `+ - * /` on variables, constants and elements of structures, perhaps under a
//! comparison, is emitted twice. If each operation has a float, it is computed in registers, and
//! only the result is boxed. Otherwise, and if that result is not finite, the general code does it
//! all again.

use cranelift_codegen::ir::condcodes::{FloatCC, IntCC};
use cranelift_codegen::ir::types::F64;
use cranelift_codegen::ir::{Block, InstBuilder};

use super::facts::Type;
use super::flow::Dest;
use super::forms::Env;
use super::inline::{Call, Inline, Operator, inline_of};
use super::{Emitter, Reg, TRUSTED};
use crate::control::unwind::Result;
use crate::data::number::arithmetic::to_float;
use crate::store::names;
use crate::store::object::WORD;
use crate::store::symbol::Symbol;
use crate::store::value::{Tag, Value};

/// Larger expressions are taken in pieces.
const DEEPEST: usize = 8;
/// The primitive that writes a field has one argument more.
const FIELD_READ_ARITY: usize = 4;

fn operator_of(form: Value) -> Option<Operator> {
    use Operator::{Add, Divide, Multiply, Subtract};
    match inline_of(form).filter(|(primitive, _)| !primitive.is_unchecked())?.1 {
        Inline::Arithmetic(operator @ (Add | Subtract | Multiply | Divide)) => Some(operator),
        _ => None,
    }
}

fn comparison_of(form: Value) -> Option<FloatCC> {
    match inline_of(form).filter(|(primitive, _)| !primitive.is_unchecked())?.1 {
        Inline::Compare(IntCC::SignedLessThan) => Some(FloatCC::LessThan),
        Inline::Compare(IntCC::SignedLessThanOrEqual) => Some(FloatCC::LessThanOrEqual),
        Inline::Compare(IntCC::SignedGreaterThan) => Some(FloatCC::GreaterThan),
        Inline::Compare(IntCC::SignedGreaterThanOrEqual) => Some(FloatCC::GreaterThanOrEqual),
        _ => None,
    }
}

fn is_variable(form: Value) -> bool {
    form.as_symbol().is_some()
        || form.is_form(names::VALUE_CELL) && form.second().is_form(names::QUOTE)
}

/// Whether `form` only reads a part of a structure, and so may be evaluated early and again. If
/// both that and an operation before it would fail, its error is the one signalled.
fn is_element(form: Value, depth: usize) -> bool {
    let is_simple = |operand: Value| {
        is_variable(operand)
            || !operand.is_pair()
            || operand.is_form(names::QUOTE)
            || is_element(operand, depth + 1)
            || operator_of(operand).is_some()
                && operand.rest().items().all(|part| is_variable(part) || !part.is_pair())
    };
    let reads = match inline_of(form) {
        Some((_, Inline::Select(_) | Inline::Fetch(_) | Inline::Index)) => true,
        Some((primitive, Inline::Field)) => primitive.arity == FIELD_READ_ARITY,
        _ => false,
    };
    reads && depth < DEEPEST && form.rest().items().all(is_simple)
}

/// A variable or an element in a float expression.
#[derive(Clone, Copy)]
pub(super) struct Leaf {
    form: Value,
    /// Whether it would be made a float if it were a small integer.
    may_be_integer: bool,
}

/// The operand of `form`, if that is a call of Float.
fn floated(form: Value) -> Option<Value> {
    matches!(inline_of(form)?.1, Inline::Float).then(|| form.second())
}

/// Adds the leaves in the operands of `form`, if those are such expressions. Two integers would be
/// combined as integers, and so are not.
fn gather(form: Value, depth: usize, leaves: &mut Vec<Leaf>) -> Option<()> {
    let operands = [form.second(), form.third()];
    if depth == DEEPEST || operands.iter().all(|operand| operand.is_integer()) {
        return None;
    }
    let is_float = |&operand: &Value| operand.as_float().is_some() || floated(operand).is_some();
    let has_float = operands.iter().any(is_float);
    for operand in operands {
        let form = floated(operand).unwrap_or(operand);
        if is_variable(form) || is_element(form, depth) {
            leaves.push(Leaf { form, may_be_integer: has_float });
        } else if operand.as_fixnum().is_none() && operand.as_float().is_none() {
            operator_of(operand)?;
            gather(operand, depth + 1, leaves)?;
        }
    }
    Some(())
}

impl Emitter<'_> {
    /// The leaves of `form`, from left to right, if it is to have a float path.
    pub(super) fn float_expression(&self, form: Value) -> Option<Vec<Leaf>> {
        let is_candidate = || operator_of(form).is_some() || comparison_of(form).is_some();
        // Counting, as in I + 1 or I < 10, is seldom done in floats.
        let counts = || {
            [form.second(), form.third()].iter().any(|n| n.is_integer())
                && form.rest().items().all(|o| operator_of(o).is_none())
        };
        if !self.survey.has_floats || self.is_past_floats || !is_candidate() || counts() {
            return None;
        }
        let mut leaves = Vec::new();
        gather(form, 0, &mut leaves).map(|()| leaves)
    }

    pub(super) fn with_float_path(
        &mut self,
        form: Value,
        leaves: &[Leaf],
        env: &Env,
        dest: Dest,
    ) -> Result<()> {
        let general = self.block();
        let mut numbers = Vec::new();
        self.is_past_floats = true;
        for &Leaf { form, may_be_integer } in leaves {
            // An unbound cell holds no float, so the general code can be left to check for that.
            let cell = form.is_form(names::VALUE_CELL).then(|| form.second().second().as_symbol());
            let fluid = cell.flatten().filter(|id| !env.declares(id.value()));
            let value = self.value(fluid.map_or(form, Symbol::value), env)?;
            numbers.push(match may_be_integer && !self.is_known(value, Type::Tagged(Tag::Float)) {
                true => self.load_number(value, general),
                false => self.load_float(value, general),
            });
        }
        let numbers = &mut numbers.into_iter();
        if let Some(condition) = comparison_of(form) {
            let [a, b] =
                [form.second(), form.third()].map(|operand| self.finite(operand, numbers, general));
            let holds = self.b.ins().fcmp(condition, a, b);
            self.deliver_test(dest, |emitter, yes, no| {
                emitter.branch(holds, yes, no);
                Ok(())
            })?;
        } else {
            let number = self.finite(form, numbers, general);
            let boxed = self.make_float(number);
            self.deliver(boxed, dest);
        }
        self.enter(general);
        let emitted = self.emit(form, env, dest);
        self.is_past_floats = false;
        emitted
    }

    pub(super) fn float(&mut self, call: Call) -> Reg {
        if self.is_known(call.arguments[0], Type::Tagged(Tag::Float)) {
            return call.arguments[0];
        }
        self.with_fallback(call, |emitter, rare| {
            let (number, not_float, done) =
                (call.arguments[0], emitter.block(), emitter.join_block());
            emitter.require(number, Type::Tagged(Tag::Float), not_float);
            emitter.jump_with(done, number);
            emitter.enter(not_float);
            let converted = emitter.load_integer(number, rare);
            let boxed = emitter.make_float(converted);
            emitter.jump_with(done, boxed);
            emitter.enter_join(done)
        })
    }

    fn load_float(&mut self, value: Reg, general: Block) -> Reg {
        self.require(value, Type::Tagged(Tag::Float), general);
        self.b.ins().load(F64, TRUSTED, value, WORD as i32 - Tag::Float as i32)
    }

    fn load_integer(&mut self, value: Reg, general: Block) -> Reg {
        self.require(value, Type::Fixnum, general);
        let integer = self.untagged(value);
        self.b.ins().fcvt_from_sint(F64, integer)
    }

    fn load_number(&mut self, value: Reg, general: Block) -> Reg {
        let (not_float, done) = (self.block(), self.block());
        self.b.append_block_param(done, F64);
        let number = self.load_float(value, not_float);
        self.jump_with(done, number);
        self.enter(not_float);
        let number = self.load_integer(value, general);
        self.jump_with(done, number);
        self.enter_join(done)
    }

    /// Computes `form`, and leaves for `general` if it overflowed on the way.
    fn finite(
        &mut self,
        form: Value,
        numbers: &mut impl Iterator<Item = Reg>,
        general: Block,
    ) -> Reg {
        let number = self.unboxed(form, numbers, general);
        if operator_of(form).is_some() {
            // Zero, unless the number is infinite or not a number.
            let probe = self.b.ins().fsub(number, number);
            let is_invalid = self.b.ins().fcmp(FloatCC::Unordered, probe, probe);
            self.exit_if(is_invalid, general);
        }
        number
    }

    fn unboxed(
        &mut self,
        form: Value,
        numbers: &mut impl Iterator<Item = Reg>,
        general: Block,
    ) -> Reg {
        let Some(operator) = operator_of(form) else {
            return match to_float(form) {
                Some(constant) => self.b.ins().f64const(constant),
                None => numbers.next().expect("each leaf has been loaded"),
            };
        };
        let a = self.unboxed(form.second(), numbers, general);
        if operator == Operator::Divide {
            // Only a division can make a finite result of an infinite operand.
            let b = self.finite(form.third(), numbers, general);
            return self.b.ins().fdiv(a, b);
        }
        let b = self.unboxed(form.third(), numbers, general);
        match operator {
            Operator::Add => self.b.ins().fadd(a, b),
            Operator::Subtract => self.b.ins().fsub(a, b),
            _ => self.b.ins().fmul(a, b),
        }
    }
}
