//! Translating calls: of Lisp functions, of lambda expressions and of primitives.

use std::cell::RefCell;

use cranelift_codegen::ir::condcodes::IntCC;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::super::{MOST_WORDS, Op};
use super::{Dest, Translator};
use crate::control::unwind::Result;
use crate::machine::compiler::core::{self, ill_formed, is_compound};
use crate::machine::compiler::{Inline, Operator, Sequence};
use crate::machine::primitive::Primitive;
use crate::store::code::{Code, Slot};
use crate::store::context::MAX_ARGUMENTS;
use crate::store::heap;
use crate::store::names::{CALL, LIST, SETQ, WHILE};
use crate::store::object::MAX_RECORD_LENGTH;
use crate::store::symbol::Symbol;
use crate::store::thread::Global;
use crate::store::value::{Tag, Value};

/// A lambda expression of no more forms than this takes less time to run than a call does.
const TINY: usize = 4;
/// How many forms are looked through for an assignment, before assuming that there is one.
const GLANCE: usize = 12;

/// The name and size of each built-in function that has been put in line, by its lambda expression.
/// The table keeps nothing alive, so an entry counts only while the name still has that lambda.
static INLINED: Global<RefCell<FxHashMap<Value, (Symbol, usize)>>> =
    Global::new(RefCell::new(FxHashMap::with_hasher(FxBuildHasher)));

/// Notes that `lambda` is taking the place of a call of `name`. That function has machine code
/// already, so bytecode does better to call it.
pub(crate) fn note_inlined(name: Symbol, lambda: Value) -> Result<()> {
    if INLINED.borrow().get(&lambda).is_none_or(|&(known, _)| known != name) {
        let size = core::size(lambda.cons(Value::NIL))?;
        heap::pin(lambda);
        INLINED.borrow_mut().insert(lambda, (name, size));
    }
    Ok(())
}

fn inlined_function(lambda: Value) -> Option<(Code, usize)> {
    let (name, size) = *INLINED.borrow().get(&lambda)?;
    let code = name.definition().as_code()?;
    (code.get(Slot::Body).as_vector().is_some() && code.body().ok()?.lambda == lambda)
        .then_some((code, size))
}

/// Whether the forms, which must be no more than `most` in all, have no assignment and no loop.
fn are_plain(forms: Value, mut most: usize) -> bool {
    fn check(form: Value, most: &mut usize) -> std::result::Result<(), ()> {
        if !is_compound(form) {
            return Ok(());
        }
        *most = most.checked_sub(1).ok_or(())?;
        if form.is_form(SETQ) || form.is_form(WHILE) || core::is_prog(form) {
            return Err(());
        }
        core::parts(form, |part| check(part, most))
    }
    forms.items().take(MOST_WORDS).try_for_each(|form| check(form, &mut most)).is_ok()
        && forms.items().nth(MOST_WORDS).is_none()
}

/// The operands of `form` if it is a call of List, and a short one.
fn listed(form: Value) -> Option<Value> {
    (form.is_form(LIST) && form.rest().items().nth(MAX_ARGUMENTS).is_none()).then(|| form.rest())
}

pub(super) fn native_op(arity: usize) -> Op {
    match arity {
        1 => Op::Native1,
        2 => Op::Native2,
        3 => Op::Native3,
        _ => Op::Native,
    }
}

/// Whether these operands are a constant type and length, and an index below that if there is one.
fn is_constant_shape(operands: &[Value]) -> bool {
    let length = operands[1].as_index().filter(|&length| length <= MAX_RECORD_LENGTH);
    let is_inside = |index: &Value| index.as_index().zip(length).is_some_and(|(at, end)| at < end);
    operands[0].as_symbol().is_some() && length.is_some() && operands.get(2).is_none_or(is_inside)
}

/// The instruction that gives the value of a primitive, if it has one of its own.
fn value_op(operation: Inline, operands: &[Value]) -> Option<Op> {
    Some(match operation {
        Inline::Select(path) => match (path.steps().next(), path.steps().count()) {
            (Some(true), 1) => Op::Car,
            (Some(false), 1) => Op::Cdr,
            _ => return None,
        },
        Inline::Arithmetic(Operator::Add) => Op::Add,
        Inline::Arithmetic(Operator::Subtract) => Op::Subtract,
        Inline::Step(1) => Op::Increment,
        Inline::Step(-1) => Op::Decrement,
        Inline::Fetch(Sequence::Vector) | Inline::Index => Op::VectorItem,
        Inline::Fetch(Sequence::Record) => Op::RecordItem,
        Inline::Fetch(Sequence::String) => Op::StringItem,
        Inline::Store(Sequence::Vector) => Op::SetVectorItem,
        Inline::Store(Sequence::Record) => Op::SetRecordItem,
        Inline::Field if !is_constant_shape(&operands[1..]) => return None,
        Inline::Field if operands.len() == 4 => Op::Field,
        Inline::Field => Op::SetField,
        Inline::ValueCell => Op::ValueCell,
        _ => return None,
    })
}

/// The instruction that tests as a primitive does, its parameter, and whether it tests the reverse.
fn test_op(operation: Inline, operands: &[Value]) -> Option<(Op, usize, bool)> {
    Some(match operation {
        Inline::Atom => (Op::HasTag, Tag::Pair as usize, true),
        Inline::HasTag(tag) => (Op::HasTag, tag as usize, false),
        Inline::IsFixnum => (Op::IsFixnum, 0, false),
        Inline::HasShape if is_constant_shape(&operands[1..]) => (Op::HasShape, 0, false),
        Inline::Eq => (Op::Eq, 0, false),
        Inline::Ne => (Op::Eq, 0, true),
        Inline::Equal => (Op::Equal, 0, false),
        Inline::Compare(IntCC::SignedLessThan) => (Op::Compare, 0b001, false),
        Inline::Compare(IntCC::SignedLessThanOrEqual) => (Op::Compare, 0b011, false),
        Inline::Compare(IntCC::SignedGreaterThanOrEqual) => (Op::Compare, 0b110, false),
        Inline::Compare(IntCC::SignedGreaterThan) => (Op::Compare, 0b100, false),
        _ => return None,
    })
}

impl Translator {
    /// Computes the forms in order, and adds an operand for each to [`Translator::operands`].
    /// A variable is copied if a later form may assign it.
    fn push_operands(&mut self, mut forms: Value) -> Result<()> {
        while let Some(pair) = forms.as_pair() {
            forms = pair.cdr();
            let operand = match self.at_hand(pair.car()) {
                Some(constant) if constant.as_marker().is_none() => constant,
                Some(variable) if are_plain(forms, GLANCE) => variable,
                _ => Value::marker(self.in_register(pair.car())?),
            };
            self.operands.push(operand);
        }
        Ok(())
    }

    /// Shows `finish` the operands that `compute` pushes. The result may take their registers.
    fn with_operands(
        &mut self,
        compute: impl FnOnce(&mut Self) -> Result<()>,
        finish: impl FnOnce(&mut Self, &mut Vec<Value>, usize),
    ) -> Result<()> {
        let start = self.operands.len();
        self.scoped(compute)?;
        let mut operands = std::mem::take(&mut self.operands);
        finish(self, &mut operands, start);
        operands.truncate(start);
        self.operands = operands;
        Ok(())
    }

    fn apply_op(&mut self, op: Op, forms: Value, dest: Dest) -> Result<()> {
        let compute = |t: &mut Self| t.push_operands(forms);
        self.with_operands(compute, |t, all, start| t.compute(op, false, &all[start..], dest))
    }

    pub(super) fn list(&mut self, forms: Value, dest: Dest) -> Result<()> {
        let tail = self.reserve(1);
        self.with_operands(
            |t| t.push_operands(forms),
            |t, all, start| {
                all.push(Value::NIL);
                while all.len() - start > MAX_ARGUMENTS {
                    let last = all.len() - MAX_ARGUMENTS;
                    t.instruction(Op::List, tail, &all[last..]);
                    all.splice(last.., [Value::marker(tail)]);
                }
                t.compute(Op::List, false, &all[start..], dest);
            },
        )
    }

    pub(super) fn call(&mut self, form: Value, dest: Dest) -> Result<()> {
        let call = if form.is_form(CALL) { form.rest() } else { form };
        let count = call.rest().items().count();
        let name = call.first().as_symbol().filter(|_| count <= MAX_ARGUMENTS);
        let name = name.ok_or_else(|| ill_formed(form))?;
        if let Some(primitive) = name.primitive().filter(|primitive| primitive.arity == count) {
            let operation = primitive.operation().filter(|_| call == form);
            return self.primitive(primitive, operation, call.rest(), dest);
        }
        let sealed = name.system_definition().as_code().filter(|_| self.is_system);
        self.call_value(sealed.map_or(name.value(), Code::value), call.rest(), dest)
    }

    /// A call of the function that an operand has.
    fn call_value(&mut self, function: Value, forms: Value, dest: Dest) -> Result<()> {
        self.with_operands(
            |t| {
                t.operands.push(function);
                t.push_operands(forms)
            },
            |t, all, start| match dest {
                Dest::Return => t.instruction(Op::TailCall, 0, &all[start..]),
                _ => t.compute(Op::Call, false, &all[start..], dest),
            },
        )
    }

    /// `((LAMBDA variables . body) . forms)`.
    pub(super) fn application(&mut self, lambda: Value, forms: Value, dest: Dest) -> Result<()> {
        let (variables, body) = (lambda.second(), lambda.rest().rest());
        if variables.items().count() != forms.items().count() {
            return Err(ill_formed(lambda.cons(forms)));
        }
        if are_plain(body, TINY) && !variables.items().any(|name| self.fluids.contains(&name)) {
            // Nothing in the body assigns, so each variable is just a name for its operand.
            let start = self.operands.len();
            self.push_operands(forms)?;
            return self.block(|t| {
                for (variable, index) in variables.items().zip(start..) {
                    t.declare(variable, t.operands[index]);
                }
                t.operands.truncate(start);
                t.sequence(body, dest)
            });
        }
        if let Some((code, size)) = inlined_function(lambda) {
            self.size += size;
            self.made = code.value().cons(self.made);
            return self.call_value(code.value(), forms, dest);
        }
        let first = self.top;
        forms.items().try_for_each(|form| self.in_register(form).map(drop))?;
        self.bind(variables, first, dest, |t, dest| t.sequence(body, dest))
    }

    fn primitive(
        &mut self,
        primitive: &Primitive,
        operation: Option<Inline>,
        forms: Value,
        dest: Dest,
    ) -> Result<()> {
        let first = forms.first();
        match (operation, dest) {
            (Some(Inline::Rarely | Inline::Bounded), _) => return self.form(first, dest),
            (Some(Inline::Not), Dest::Test { to, when }) => {
                return self.form(first, Dest::Test { to, when: !when });
            }
            (Some(Inline::Cons), _) => return self.apply_op(Op::List, forms, dest),
            (Some(Inline::MakeRecord), _) if listed(first).is_some_and(Value::is_pair) => {
                return self.apply_op(Op::Record, first.rest(), dest);
            }
            (Some(Inline::MakeVector), _) if listed(first).is_some() => {
                return self.apply_op(Op::Vector, first.rest(), dest);
            }
            (Some(Inline::Apply), _) if let Some(arguments) = listed(forms.second()) => {
                let function = match are_plain(arguments, GLANCE) {
                    true => self.operand(first)?,
                    false => Value::marker(self.in_register(first)?),
                };
                return self.call_value(function, arguments, dest);
            }
            _ => {}
        }
        let finish = |t: &mut Self, all: &mut Vec<Value>, start| {
            let test = operation.and_then(|operation| test_op(operation, &all[start..]));
            let op = operation.and_then(|operation| value_op(operation, &all[start..]));
            all.push(primitive.address.into());
            if let (Some((op, parameter, is_reversed)), Dest::Test { to, when }) = (test, dest) {
                return t.branch(op, parameter, &all[start..], to, when != is_reversed);
            }
            let wraps = primitive.is_unchecked()
                && matches!(
                    operation,
                    Some(Inline::Step(_) | Inline::Negate)
                        | Some(Inline::Arithmetic(
                            Operator::Add
                                | Operator::Subtract
                                | Operator::Multiply
                                | Operator::Shift
                        ))
                );
            let general = if wraps { Op::Native } else { native_op(primitive.arity) };
            t.compute(op.unwrap_or(general), wraps, &all[start..], dest);
        };
        self.with_operands(|t| t.push_operands(forms), finish)
    }
}
