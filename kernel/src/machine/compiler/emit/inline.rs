//! Primitives that are compiled in line.
//!
//! The machine code does the common case. Everything else, errors included, goes to the
//! primitive's own function, so the two evaluators cannot disagree.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{Block, InstBuilder};

use super::facts::Type;
use super::flow::Dest;
use super::forms::Env;
use super::{Emitter, Reg};
use crate::control::unwind::Result;
use crate::machine::compiler::link::Reference;
use crate::machine::primitive::Primitive;
use crate::store::context::MAX_ARGUMENTS;
use crate::store::names;
use crate::store::object::Kind;
use crate::store::value::{IMMEDIATE_BITS, Tag, Value};

#[derive(Clone, Copy)]
pub(crate) enum Inline {
    // These give a value.
    Select(Path),
    Cons,
    Replace {
        is_car: bool,
    },
    Arithmetic(Operator),
    Step(i64),
    Negate,
    Fetch(Sequence),
    Store(Sequence),
    /// Indx, of a vector or a string.
    Index,
    /// The length, plus this.
    Length(Sequence, i64),
    RecordType,
    RecordShape,
    /// Reads or writes a field of a record whose shape is given by constants.
    Field,
    MakeRecord,
    MakeVector,
    PackBytes,
    Float,
    ValueCell,
    IdName,
    IdIndex,
    /// Gives its argument, unless that is a record.
    PassUnlessRecord,
    // These branch.
    Not,
    Atom,
    HasTag(Tag),
    HasShape,
    IsFixnum,
    IsNumber {
        or_float: bool,
    },
    IsCode,
    Eq,
    Ne,
    Equal,
    EqCar,
    Compare(IntCC),
    CompareWith(IntCC, i64),
    // These pass control on.
    Apply,
    /// Gives its argument, whose code is kept out of the main path.
    Rarely,
    /// Gives its argument, whose loops are sure to end soon, and so need not poll.
    Bounded,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    And,
    Or,
    Xor,
    Shift,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Sequence {
    Vector,
    String,
    Record,
}

/// A composition of Car and Cdr, spelled as its name.
#[derive(Clone, Copy)]
pub(crate) struct Path(&'static str);

impl Path {
    pub(crate) const fn of(name: &'static str) -> Path {
        Path(name)
    }

    /// For each step in the order taken, whether it is Car.
    #[inline(always)]
    pub(crate) fn steps(self) -> impl Iterator<Item = bool> {
        self.0.as_bytes()[1..self.0.len() - 1].iter().rev().map(|&letter| letter == b'A')
    }
}

impl Inline {
    /// Whether it may run Lisp code, other than to signal an error.
    pub(crate) fn may_call(self) -> bool {
        matches!(self, Inline::Apply | Inline::PassUnlessRecord)
    }

    fn branches(self) -> bool {
        use Inline::*;
        matches!(
            self,
            Not | Atom
                | HasTag(_)
                | HasShape
                | IsFixnum
                | IsNumber { .. }
                | IsCode
                | Eq
                | Ne
                | Equal
                | EqCar
                | Compare(_)
                | CompareWith(..)
        )
    }
}

/// A call of a primitive, whose arguments have been computed.
#[derive(Clone, Copy)]
pub(super) struct Call<'a> {
    pub primitive: &'static Primitive,
    pub arguments: &'a [Reg],
}

pub(super) fn inline_of(form: Value) -> Option<(&'static Primitive, Inline)> {
    let primitive = form.first().as_symbol()?.primitive()?;
    primitive
        .operation()
        .filter(|_| form.rest().items().count() == primitive.arity)
        .map(|op| (primitive, op))
}

/// The operands of `form` if it is a call of List, and a short one.
fn listed(form: Value) -> Option<Value> {
    (form.is_form(names::LIST) && form.rest().items().count() <= MAX_ARGUMENTS).then(|| form.rest())
}

impl Emitter<'_> {
    /// Emits a call in line if it can be, and says whether it did.
    pub(super) fn inline(&mut self, form: Value, env: &Env, dest: Dest) -> Result<bool> {
        if let Some(operands) = self.float_expression(form) {
            return self.with_float_path(form, &operands, env, dest).map(|()| true);
        }
        match (inline_of(form), listed(form.third())) {
            (Some((_, Inline::Apply)), Some(operands)) => {
                let (function, arguments) =
                    (self.value(form.second(), env)?, self.values(operands, env)?);
                self.call_value(function, &arguments, dest);
            }
            (Some((_, Inline::Rarely)), _) => {
                self.make_cold();
                self.emit(form.second(), env, dest)?;
            }
            (Some((_, Inline::Bounded)), _) => self.emit(form.second(), &env.bounded(), dest)?,
            (Some((_, Inline::Not)), _) => self.deliver_test(dest, |emitter, yes, no| {
                emitter.emit(form.second(), env, Dest::Test { yes: no, no: yes })
            })?,
            (Some((primitive, operation)), _) if operation.branches() => {
                let call = Call { primitive, arguments: &self.values(form.rest(), env)? };
                self.deliver_test(dest, |emitter, yes, no| {
                    emitter.test(operation, call, yes, no);
                    Ok(())
                })?;
            }
            _ => match self.inline_value(form, env)? {
                Some(value) => self.deliver(value, dest),
                None => return Ok(false),
            },
        }
        Ok(true)
    }

    /// Emits a call of a primitive that gives a value in line, if `form` is one.
    pub(super) fn inline_value(&mut self, form: Value, env: &Env) -> Result<Option<Reg>> {
        let Some((primitive, operation)) = inline_of(form) else { return Ok(None) };
        if operation.branches()
            || matches!(operation, Inline::Apply | Inline::Rarely | Inline::Bounded)
        {
            return Ok(None);
        }
        if let Some(operands) = self.float_expression(form) {
            let done = self.join_block();
            self.with_float_path(form, &operands, env, Dest::Value(done))?;
            return Ok(Some(self.enter_join(done)));
        }
        if let (Inline::MakeRecord, Some(operands)) = (operation, listed(form.second()))
            && operands.is_pair()
        {
            let kind = operands.first();
            if kind.is_form(names::QUOTE) && kind.second().as_symbol().is_some() {
                let fields = self.values(operands.rest(), env)?;
                return Ok(Some(self.make_record(kind.second(), &fields)));
            }
            let arguments = self.values(operands, env)?;
            return Ok(Some(self.make_any_record(Call { primitive, arguments: &arguments })));
        }
        if let (Inline::MakeVector, Some(operands)) = (operation, listed(form.second())) {
            let items = self.values(operands, env)?;
            return Ok(Some(self.make_vector(&items)));
        }
        let arguments = self.values(form.rest(), env)?;
        let (call, first) = (Call { primitive, arguments: &arguments }, arguments[0]);
        Ok(Some(match operation {
            Inline::Select(path) => self.select_path(path, call),
            Inline::Cons => self.cons(first, arguments[1]),
            Inline::Replace { is_car } => self.replace(is_car, call),
            Inline::Arithmetic(operator) => self.arithmetic(operator, first, arguments[1], call),
            Inline::Step(step) => {
                let step = self.constant(Value::fixnum(step));
                self.arithmetic(Operator::Add, first, step, call)
            }
            Inline::Negate => {
                let zero = self.constant(Value::fixnum(0));
                self.arithmetic(Operator::Subtract, zero, first, call)
            }
            Inline::Fetch(sequence) => self.fetch(sequence, call),
            Inline::Store(sequence) => self.store_item(sequence, call),
            Inline::Index => self.index(call),
            Inline::Length(sequence, excess) => self.length(sequence, excess, call),
            Inline::RecordType => self.record_type(call),
            Inline::Float => self.float(call),
            Inline::RecordShape => self.record_shape(call),
            Inline::PackBytes => self.packed_bytes(call),
            Inline::PassUnlessRecord => self.with_fallback(call, |emitter, rare| {
                let (differs, zero) = (emitter.tag_differs(first, Tag::Record), emitter.word(0));
                emitter.exit_on(IntCC::Equal, differs, zero, rare);
                first
            }),
            Inline::ValueCell => self.value_cell(call),
            Inline::IdName => self.id_name(call),
            Inline::IdIndex => self.id_index(call),
            Inline::Field => self.field(call),
            _ => self.call_primitive(primitive, &arguments),
        }))
    }

    /// Emits `common`, which may leave for the block it is given. There the primitive's function
    /// computes the value.
    pub(super) fn with_fallback(
        &mut self,
        call: Call,
        common: impl FnOnce(&mut Self, Block) -> Reg,
    ) -> Reg {
        let (rare, done) = (self.cold_block(), self.join_block());
        let value = common(self, rare);
        if !self.is_reached(rare) {
            return value;
        }
        self.jump_with(done, value);
        self.fall_back(call, rare, Dest::Value(done));
        self.enter_join(done)
    }

    pub(super) fn fall_back(&mut self, call: Call, rare: Block, dest: Dest) {
        self.enter(rare);
        let outcome = self.call_out_of_line(Reference::to(call.primitive), call.arguments);
        let value = self.checked(outcome);
        self.deliver(value, dest);
    }

    /// Like [`Emitter::with_fallback`], where leaving the common case is always an error. What the
    /// checks showed is then still known afterwards.
    pub(super) fn or_fail(
        &mut self,
        call: Call,
        common: impl FnOnce(&mut Self, Block) -> Reg,
    ) -> Reg {
        let fault = self.cold_block();
        let value = common(self, fault);
        if self.is_reached(fault) {
            let next = self.block();
            self.jump(next);
            self.enter(fault);
            self.fail(call.primitive, call.arguments);
            self.enter(next);
        }
        value
    }

    fn test(&mut self, operation: Inline, call: Call, yes: Block, no: Block) {
        let (first, last) = (call.arguments[0], call.arguments[call.arguments.len() - 1]);
        match operation {
            Inline::Atom => self.has_type(first, Type::Tagged(Tag::Pair), no, yes),
            Inline::HasTag(tag) => self.has_type(first, Type::Tagged(tag), yes, no),
            Inline::IsFixnum => self.has_type(first, Type::Fixnum, yes, no),
            Inline::HasShape => match self.shape_in(&call.arguments[1..]) {
                Some(shape) => self.has_type(first, shape, yes, no),
                None => {
                    let truth = self.call_primitive(call.primitive, call.arguments);
                    self.deliver(truth, Dest::Test { yes, no });
                }
            },
            Inline::IsNumber { or_float } => self.is_number(or_float, call, yes, no),
            Inline::IsCode => {
                self.require_kind(first, Kind::Code, no);
                self.jump(yes);
            }
            Inline::Ne => self.compare_words(first, last, no, yes),
            Inline::Equal if !self.is_immediate(first) && !self.is_immediate(last) => {
                self.equal(call, yes, no)
            }
            Inline::EqCar => {
                self.require(first, Type::Tagged(Tag::Pair), no);
                let head = self.pair_part(first, true);
                self.branch_on(IntCC::Equal, head, last, yes, no);
            }
            Inline::Compare(condition) => self.compare(condition, [first, last], call, yes, no),
            Inline::CompareWith(condition, number) => {
                let number = self.constant(Value::fixnum(number));
                self.compare(condition, [first, number], call, yes, no);
            }
            _ => self.compare_words(first, last, yes, no),
        }
    }

    fn compare_words(&mut self, a: Reg, b: Reg, same: Block, different: Block) {
        match self.sameness(a, b) {
            Some(are_same) => self.jump(if are_same { same } else { different }),
            None => self.branch_on(IntCC::Equal, a, b, same, different),
        }
    }

    fn has_type(&mut self, value: Reg, wanted: Type, yes: Block, no: Block) {
        self.require(value, wanted, no);
        self.jump(yes);
    }

    fn is_number(&mut self, or_float: bool, call: Call, yes: Block, no: Block) {
        let (value, other, rare) = (call.arguments[0], self.block(), self.cold_block());
        self.has_type(value, Type::Fixnum, yes, other);
        self.enter(other);
        if or_float {
            let not_float = self.block();
            self.has_type(value, Type::Tagged(Tag::Float), yes, not_float);
            self.enter(not_float);
        }
        self.has_type(value, Type::Tagged(Tag::Other), rare, no);
        self.fall_back(call, rare, Dest::Test { yes, no });
    }

    /// Two different words can be equal only if both are addresses, with the same tag.
    fn equal(&mut self, call: Call, yes: Block, no: Block) {
        let (a, b, compare) = (call.arguments[0], call.arguments[1], self.cold_block());
        self.exit_on(IntCC::Equal, a, b, yes);
        let both = self.b.ins().band(a, b);
        let (odd, zero) = (self.b.ins().band_imm_s(both, 1), self.word(0));
        self.exit_on(IntCC::Equal, odd, zero, no);
        let low = self.b.ins().band_imm_s(a, IMMEDIATE_BITS as i64);
        let immediate = self.word(IMMEDIATE_BITS as i64);
        self.exit_on(IntCC::Equal, low, immediate, no);
        let difference = self.b.ins().bxor(a, b);
        let tags_differ = self.b.ins().band_imm_s(difference, crate::store::value::TAG_MASK as i64);
        self.branch(tags_differ, no, compare);
        self.fall_back(call, compare, Dest::Test { yes, no });
    }
}
