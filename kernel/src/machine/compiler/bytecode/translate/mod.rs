//! From the core language to bytecode, in one pass.
//!
//! Each form is aimed at a [`Dest`], so a test becomes a jump and a value goes straight to the
//! register that wants it. Registers are handed out as a stack: variables, and above them the
//! operands of the calls under way.
//!
//! This file has the [`Translator`] and its small steps.

mod calls;
mod extents;
mod forms;
mod prog;

use rustc_hash::{FxHashMap, FxHashSet};

pub(crate) use calls::note_inlined;

use super::{Bytecode, FIRST_INSTRUCTION, Head, Header, MOST_REGISTERS, Op, promotion};
use crate::control::unwind::Result;
use crate::data::places::Place;
use crate::machine::definition::Body;
use crate::store::code::Code;
use crate::store::heap;
use crate::store::object::Vector;
use crate::store::value::Value;
use extents::Extent;
use prog::Prog;

type Register = usize;

#[derive(Clone, Copy, PartialEq)]
struct Label(usize);

/// What is wanted of a form. Except for `Return`, control then goes on to the next instruction.
#[derive(Clone, Copy, PartialEq)]
enum Dest {
    Effect,
    /// Nothing but the form's last step writes the register, so it may be a variable's.
    Value(Register),
    /// A jump, if the truth of the value is `when`.
    Test {
        to: Label,
        when: bool,
    },
    Return,
}

#[derive(Default)]
struct Spot {
    index: usize,
    is_wanted: bool,
}

struct Translator {
    words: Vec<Value>,
    /// The place of each label. The index is 0 until it is known.
    labels: Vec<Spot>,
    /// The instructions that have the number of a label as their target so far.
    jumps: Vec<usize>,
    /// Whether the next instruction can be reached. If not, it is left out.
    is_live: bool,
    /// The first free register, and the most that have been in use.
    top: Register,
    registers: usize,
    /// The operand that each local variable stands for, and what each binding has hidden.
    variables: FxHashMap<Value, Value>,
    hidden: Vec<(Value, Option<Value>)>,
    /// The same for [`super::region`]: `(variables . first register)` for each binding form.
    scope: Value,
    fluids: FxHashSet<Value>,
    /// The operands that are ready, of all the calls under way.
    operands: Vec<Value>,
    extents: Vec<Extent>,
    progs: Vec<Prog>,
    /// Where each stretch of instructions starts, and where a throw from it lands.
    landings: Vec<(usize, Option<Label>)>,
    /// The innermost form that has a place, and the words of [`Header::Sites`].
    placed: Value,
    sites: Vec<Value>,
    /// A list of the objects that were made for `words`, which the collector cannot see into.
    made: Value,
    /// The number of forms, with those of the functions that machine code would have in line.
    size: usize,
    is_system: bool,
    /// Whether a constant was met that could not be told from a register.
    has_marker: bool,
}

/// The bytecode of a function, unless it is one of the very few that can have none.
pub(crate) fn translate(code: Code, body: Body) -> Result<Option<Bytecode>> {
    let _span = tracing::trace_span!(target: "compile", "bytecode", name = %code.name()).entered();
    let mut words = Vec::with_capacity(256);
    words.resize(FIRST_INSTRUCTION, Value::NIL);
    let mut translator = Translator {
        words,
        labels: Vec::with_capacity(32),
        jumps: Vec::with_capacity(32),
        is_live: true,
        top: 0,
        registers: 0,
        variables: FxHashMap::default(),
        hidden: Vec::new(),
        scope: Value::NIL,
        fluids: body.fluids.items().collect(),
        operands: Vec::with_capacity(16),
        extents: Vec::new(),
        progs: Vec::new(),
        landings: Vec::new(),
        placed: if Place::of(body.lambda).is_some() { body.lambda } else { Value::NIL },
        sites: Vec::new(),
        made: body.lambda,
        size: 0,
        is_system: code.is_system(),
        has_marker: false,
    };
    heap::holding_still(|| {
        let (parameters, forms) = (body.lambda.second(), body.lambda.rest().rest());
        let first = translator.reserve(parameters.items().count().max(code.arity().unwrap_or(0)));
        translator.bind(parameters, first, Dest::Return, |t, dest| t.sequence(forms, dest))?;
        Ok(translator.finish())
    })
}

impl Translator {
    fn finish(&mut self) -> Option<Bytecode> {
        if self.registers > MOST_REGISTERS || self.has_marker {
            return None;
        }
        for &index in &self.jumps {
            let head = Head::of(self.words[index]);
            self.words[index] = head.with_target(self.labels[head.target()].index).to_value();
        }
        let place = |label: Option<Label>| label.map_or(0, |label| self.labels[label.0].index);
        let landings = self.landings.iter().flat_map(|&(start, label)| [start, place(label)]);
        let landings: Vec<Value> = landings.map(Value::from).collect();
        if !landings.is_empty() {
            self.words[Header::Landings as usize] = self.keep(Vector::of(&landings)).into();
        }
        if !self.sites.is_empty() {
            self.words[Header::Sites as usize] = self.keep(Vector::of(&self.sites)).into();
        }
        self.words[Header::Credit as usize] = promotion::price(self.size).into();
        self.words[Header::Epoch as usize] = promotion::epoch();
        self.words[Header::Registers as usize] = self.registers.into();
        self.words[Header::Interval as usize] = promotion::interval(self.size).into();
        let bytecode = Bytecode(Vector::of(&self.words));
        std::hint::black_box(self.made);
        Some(bytecode)
    }

    fn keep(&mut self, made: Vector) -> Vector {
        self.made = Value::from(made).cons(self.made);
        made
    }

    /// Takes `count` registers, and gives the first. [`Translator::scoped`] gives them back.
    fn reserve(&mut self, count: usize) -> Register {
        self.top += count;
        self.registers = self.registers.max(self.top);
        self.top - count
    }

    fn scoped<T>(&mut self, body: impl FnOnce(&mut Self) -> T) -> T {
        let top = self.top;
        let outcome = body(self);
        self.top = top;
        outcome
    }

    fn label(&mut self) -> Label {
        self.labels.push(Spot::default());
        Label(self.labels.len() - 1)
    }

    fn place(&mut self, label: Label) {
        self.labels[label.0].index = self.words.len();
        self.is_live |= self.labels[label.0].is_wanted;
    }

    /// Places a label that can be reached even if no earlier instruction jumps to it.
    fn place_entry(&mut self, label: Label) {
        self.place(label);
        self.is_live = true;
    }

    #[inline]
    fn note_site(&mut self) {
        let is_wanted = self.placed.is_true() || !self.sites.is_empty();
        if is_wanted && !self.sites.ends_with(&[self.placed, self.scope]) {
            self.made = self.scope.cons(self.made);
            self.sites.extend([self.words.len().into(), self.placed, self.scope]);
        }
    }

    #[inline]
    fn write(&mut self, head: Head, operands: &[Value]) {
        if self.is_live {
            self.note_site();
            self.words.push(head.to_value());
            self.words.extend_from_slice(operands);
            self.is_live = head.op().falls_through();
        }
    }

    fn instruction(&mut self, op: Op, register: Register, operands: &[Value]) {
        self.write(Head::new(op, operands.len(), false, register), operands);
    }

    fn branch(&mut self, op: Op, parameter: usize, operands: &[Value], to: Label, when: bool) {
        if self.is_live {
            self.jumps.push(self.words.len());
            self.labels[to.0].is_wanted = true;
            self.write(Head::new(op, operands.len(), when, parameter).with_target(to.0), operands);
        }
    }

    fn jump(&mut self, to: Label) {
        self.branch(Op::Jump, 0, &[], to, true);
    }

    /// Does with a register or a constant what `dest` asks.
    fn deliver(&mut self, operand: Value, dest: Dest) {
        match (dest, operand.as_marker()) {
            (Dest::Effect, _) => {}
            (Dest::Value(register), source) if source == Some(register) => {}
            (Dest::Value(register), _) => self.instruction(Op::Move, register, &[operand]),
            (Dest::Test { to, when }, Some(_)) => self.branch(Op::IsTrue, 0, &[operand], to, when),
            (Dest::Test { to, when }, None) if operand.is_true() == when => self.jump(to),
            (Dest::Test { .. }, None) => {}
            (Dest::Return, _) => self.instruction(Op::Return, 0, &[operand]),
        }
    }

    /// Writes an instruction that gives a value.
    fn compute(&mut self, op: Op, flag: bool, operands: &[Value], dest: Dest) {
        let register = match dest {
            Dest::Value(register) => register,
            _ => self.scoped(|t| t.reserve(1)),
        };
        self.write(Head::new(op, operands.len(), flag, register), operands);
        self.deliver(Value::marker(register), dest);
    }

    /// Writes a call of the C function at `address`.
    fn native(&mut self, address: usize, operands: &[Value], dest: Dest) {
        let mut words = [Value::NIL; 3];
        words[..operands.len()].copy_from_slice(operands);
        words[operands.len()] = address.into();
        self.compute(calls::native_op(operands.len()), false, &words[..=operands.len()], dest);
    }
}
