//! The bytecode interpreter.
//!
//! A frame is an array on the native stack, where the collector finds it as it does machine code's.
//! Calls follow machine code's convention, so neither kind of code knows which it is calling. A
//! tail call returns [`Value::RETRY`] to whoever called, with the next callee in the context.
//!
//! The translator's output is trusted: its registers are inside the frame and are written before
//! they are read, its jumps lead to instructions, and its addresses are of functions that take as
//! many values as the instruction has.

use std::cell::Cell;
use std::hint::select_unpredictable;
use std::mem::{MaybeUninit, transmute};
use std::ptr;

use super::promotion::{self, CALL_WORK};
use super::region::{self, Loop};
use super::{
    Bytecode, FIRST_INSTRUCTION, Head, Header, MOST_REGISTERS, Op, case_key, partition_point,
};
use crate::control::unwind::{Result, from_word, to_word};
use crate::control::{interrupt, stack};
use crate::machine::compiler::runtime;
use crate::machine::frames::{self, Activation};
use crate::store::code::Code;
use crate::store::context::{CONTEXT, MAX_ARGUMENTS};
use crate::store::object::{Kind, Record, Vector, WORD};
use crate::store::value::{TAG_BITS, TAG_MASK, Tag, Value};

impl Bytecode {
    #[inline(always)]
    fn start(self) -> *const Value {
        (Value::from(self.0).address() + WORD) as *const Value
    }

    /// A word of the header. An integer needs no write barrier.
    #[inline(always)]
    fn header(self, field: Header) -> &'static Cell<Value> {
        // SAFETY: bytecode has a whole header, and the reference keeps it in its place.
        unsafe { &*self.start().add(field as usize).cast() }
    }

    #[inline(always)]
    fn count(self, field: Header) -> i64 {
        self.header(field).get().bits() as i64 >> 1
    }

    #[inline(always)]
    fn charge(self, work: usize) {
        self.header(Header::Credit).set(Value::fixnum(self.count(Header::Credit) - work as i64));
    }

    /// Whether it has done the work that pays for machine code.
    #[inline(always)]
    pub(crate) fn is_due(self) -> bool {
        self.count(Header::Credit) < 0
    }

    /// Whether a new call should run it.
    #[inline(always)]
    pub(crate) fn is_fit(self) -> bool {
        !self.is_due() && self.header(Header::Epoch).get() == promotion::epoch()
    }
}

/// The bytecode for a call, if that can go ahead as bytecode at once.
#[inline(always)]
unsafe fn runnable(callee: usize) -> Option<(Code, Bytecode)> {
    // SAFETY: the caller's promise, as for `run_calls`.
    let code = unsafe { runtime::code_of(callee) }?;
    let bytecode = Bytecode::of(code).filter(|bytecode| bytecode.is_fit())?;
    (code.arity() == Some(callee & MAX_ARGUMENTS) && !stack::needs_attention())
        .then_some((code, bytecode))
}

/// Makes a call if it can go ahead as bytecode, and then the tail calls that follow while they can.
/// Gives a value, or [`Value::RETRY`] with the first of those that cannot in the context.
///
/// # Safety
/// `callee` must be a callee word.
#[inline(always)]
pub(crate) unsafe fn run_calls(mut callee: usize) -> Option<Value> {
    let mut outcome = None;
    // SAFETY: the caller's promise, or a tail call's.
    while let Some((code, bytecode)) = unsafe { runnable(callee) } {
        let count = callee & MAX_ARGUMENTS;
        outcome = Some(match bytecode.count(Header::Registers) {
            ..=16 => with_frame::<16>(code, bytecode, count),
            17..=64 => with_frame::<64>(code, bytecode, count),
            65..=512 => with_frame::<512>(code, bytecode, count),
            _ => with_large_frame(code, bytecode, count),
        });
        if outcome != Some(Value::RETRY) {
            break;
        }
        callee = CONTEXT.callee.get();
    }
    outcome
}

/// A frame that would not fit in the slack below the stack limit.
#[inline(never)]
fn with_large_frame(code: Code, bytecode: Bytecode, count: usize) -> Value {
    to_word(stack::with_room(|| {
        from_word(match bytecode.count(Header::Registers) {
            ..=2048 => with_frame::<2048>(code, bytecode, count),
            _ => with_frame::<MOST_REGISTERS>(code, bytecode, count),
        })
    }))
}

#[inline(never)]
fn with_frame<const N: usize>(code: Code, bytecode: Bytecode, count: usize) -> Value {
    let mut registers = [const { MaybeUninit::<Value>::uninit() }; N];
    for (register, argument) in registers.iter_mut().zip(&CONTEXT.arguments).take(count) {
        // SAFETY: a plain read, which this keeps from becoming a call of memcpy.
        register.write(unsafe { argument.as_ptr().read_volatile() });
    }
    // A deep recursion comes due on its way down.
    bytecode.charge(CALL_WORK);
    let (registers, pointer, is_replaced) =
        (registers.as_mut_ptr().cast(), Cell::new(ptr::null()), Cell::new(false));
    let running = Running { code, bytecode, registers, pointer, is_replaced };
    Activation::run(frames::Kind::Bytecode(running), |activation| match &activation.kind {
        // SAFETY: there are as many registers as the bytecode asks for, with the arguments first.
        frames::Kind::Bytecode(running) => unsafe { execute(bytecode, registers, running) },
        _ => Value::NIL,
    })
}

/// A call that is running as bytecode.
pub(crate) struct Running {
    pub code: Code,
    bytecode: Bytecode,
    registers: *mut Value,
    /// The latest instruction that has called out.
    pointer: Cell<*const Value>,
    /// Whether machine code for one of its loops stands in for it.
    is_replaced: Cell<bool>,
}

impl Running {
    pub(crate) fn is_replaced(&self) -> bool {
        self.is_replaced.get()
    }

    /// The form that it is at, and the variables around that, if any form of it has a place.
    fn site(&self) -> Option<(Value, Value)> {
        let distance = (self.pointer.get() as usize).checked_sub(self.bytecode.start() as usize)?;
        self.bytecode.site(distance / WORD)
    }

    pub(crate) fn form(&self) -> Value {
        self.site().map(|(form, _)| form).into()
    }

    /// The name of each variable, innermost first, and what its register holds. For a fluid that is
    /// only its first value.
    pub(crate) fn variables(&self) -> Vec<(Value, Value)> {
        let scope = Value::from(self.site().map(|(_, scope)| scope));
        let bound =
            |binding: Value| binding.first().items().zip(binding.rest().as_index().unwrap_or(0)..);
        // SAFETY: a variable's register is written as it is bound, and is its own until it is
        // unbound.
        let read = |(name, register)| (name, unsafe { *self.registers.add(register) });
        scope.items().flat_map(bound).map(read).collect()
    }
}

/// The instruction that is being run.
#[derive(Clone, Copy)]
struct At {
    head: Head,
    pointer: *const Value,
    registers: *mut Value,
}

impl At {
    /// A word after the head, as it stands.
    #[inline(always)]
    fn word(self, n: usize) -> Value {
        // SAFETY: callers ask only for words that their instruction has.
        unsafe { *self.pointer.add(1 + n) }
    }

    #[inline(always)]
    fn operand(self, n: usize) -> Value {
        let word = self.word(n).bits();
        let register = self.registers.wrapping_add((word >> TAG_BITS) as usize).cast_const();
        let is_register = word & TAG_MASK == Tag::Marker as u64;
        // SAFETY: the translator is trusted.
        unsafe { *select_unpredictable(is_register, register, self.pointer.wrapping_add(1 + n)) }
    }

    #[inline(always)]
    fn set(self, register: usize, value: Value) {
        // SAFETY: the translator is trusted.
        unsafe { self.registers.add(register).write(value) }
    }

    /// Puts the operands from `first` on in the context, where they are safe from the collector.
    #[inline(always)]
    fn pass(self, first: usize) -> &'static [Cell<Value>] {
        let passed = &CONTEXT.arguments[..self.head.words() - first];
        for (slot, n) in passed.iter().zip(first..) {
            // SAFETY: a plain write, which this keeps from being vectorised for a few words.
            unsafe { slot.as_ptr().write_volatile(self.operand(n)) };
        }
        passed
    }

    /// A word that is a constant count, index or address.
    #[inline(always)]
    fn number(self, n: usize) -> usize {
        self.word(n).bits() as usize >> 1
    }

    /// Calls the instruction's function on its operands.
    #[inline(never)]
    fn native(self) -> Value {
        type V = Value;
        let (arity, x) = (self.head.words() - 1, |n| self.operand(n));
        macro_rules! call {
            ($($type:ident $n:literal)*) => {
                // SAFETY: the translator is trusted.
                unsafe { transmute::<usize, extern "C" fn($($type),*) -> V>(self.number(arity))($(x($n)),*) }
            };
        }
        let value = match arity {
            0 => call!(),
            1 => call!(V 0),
            2 => call!(V 0 V 1),
            3 => call!(V 0 V 1 V 2),
            4 => call!(V 0 V 1 V 2 V 3),
            5 => call!(V 0 V 1 V 2 V 3 V 4),
            _ => call!(V 0 V 1 V 2 V 3 V 4 V 5),
        };
        if self.head.flag() && value.has_tag(Tag::Other) { wrapped(value) } else { value }
    }

    /// The record in the first operand, if it has the type and the length in the next two.
    #[inline(always)]
    fn shaped(self) -> Option<Record> {
        let (kind, length) = (self.word(1).as_symbol()?, self.number(2));
        let record = self.operand(0).as_record()?;
        (record.fields().header() == Record::header(kind, length)).then_some(record)
    }

    #[inline(always)]
    fn fixnums(self) -> Option<(i64, i64)> {
        let (a, b) = (self.operand(0).bits() as i64, self.operand(1).bits() as i64);
        ((a | b) & 1 == 0).then_some((a, b))
    }

    #[inline(always)]
    fn fixnum(self) -> Option<i64> {
        Some(self.operand(0).bits() as i64).filter(|bits| bits & 1 == 0)
    }

    #[inline(always)]
    fn index(self) -> Option<usize> {
        self.operand(1).as_fixnum().map(|index| index as usize)
    }

    #[inline(always)]
    fn list(self) -> Value {
        let last = self.head.words() - 1;
        (0..last).rfold(self.operand(last), |rest, n| self.operand(n).cons(rest))
    }

    #[inline(never)]
    fn record(self) -> Value {
        let kind = self.operand(0).symbol_for("MAKERECORD");
        to_word(kind.map(|kind| Record::of(kind, self.pass(1)).into()))
    }

    #[inline(never)]
    fn vector(self) -> Value {
        Vector::of_cells(self.pass(0)).into()
    }

    #[inline(always)]
    fn callee(self) -> usize {
        runtime::callee_word(self.operand(0), self.pass(1).len())
    }
}

/// What the machine's own arithmetic gives, where the true result is the big integer `value`.
#[cold]
fn wrapped(value: Value) -> Value {
    let Some(big) = value.as_object().filter(|_| value.is_integer()) else { return value };
    let low = big.limbs()[0] as i64;
    Value::fixnum(if big.kind() == Kind::NegativeBig { low.wrapping_neg() } else { low })
}

/// An integer from its tagged bits.
#[inline(always)]
fn retagged(bits: i64) -> Value {
    Value::fixnum(bits >> 1)
}

/// The loops of one call.
struct Turns {
    /// The work that has been charged to the function already.
    charged: usize,
    /// The work at which the running loop is next considered for machine code.
    next_look: usize,
}

impl Turns {
    /// A jump backward that needs more than a jump. Gives the instruction to go on at.
    #[cold]
    #[inline(never)]
    fn attend(
        &mut self,
        at: At,
        bytecode: Bytecode,
        running: &Running,
        work: usize,
    ) -> Result<usize> {
        const ENTRY_WORK: usize = 40;
        running.pointer.set(at.pointer);
        if stack::needs_attention() {
            interrupt::serve()?;
        }
        let Some(target) = at.word(0).as_vector().map(Loop) else { return Ok(at.head.target()) };
        if work >= self.next_look {
            self.next_look = work + bytecode.number(Header::Interval);
            if target.0.get(region::CODE) == Some(Value::NIL) {
                target.consider(running.code, bytecode, work)?;
            }
        }
        bytecode.charge(work.saturating_sub(self.charged));
        self.charged = work;
        // SAFETY: the frame has this many registers. A region reads only those of variables.
        let frame = unsafe {
            &*ptr::slice_from_raw_parts(at.registers.cast(), bytecode.number(Header::Registers))
        };
        running.is_replaced.set(true);
        let outcome = target.run(frame);
        running.is_replaced.set(false);
        outcome.inspect(|_| bytecode.charge(ENTRY_WORK)).unwrap_or(Ok(at.head.target()))
    }
}

/// # Safety
/// `registers` must be a frame of the size that `bytecode` asks for, with the arguments first.
#[inline(never)]
unsafe fn execute(bytecode: Bytecode, registers: *mut Value, running: &Running) -> Value {
    let start = bytecode.start();
    let (mut pointer, mut work) = (start.wrapping_add(FIRST_INSTRUCTION), 0);
    let mut turns = Turns { charged: 0, next_look: bytecode.count(Header::Interval) as usize };
    let outcome = 'run: loop {
        // SAFETY: the translator is trusted.
        let at = At { head: Head::of(unsafe { *pointer }), pointer, registers };
        work += 1;
        macro_rules! go_on {
            ($words:expr) => {{
                pointer = pointer.wrapping_add(1 + $words);
                continue 'run;
            }};
        }
        macro_rules! jump {
            ($index:expr) => {{
                pointer = start.wrapping_add($index);
                continue 'run;
            }};
        }
        macro_rules! give {
            ($words:expr, $value:expr) => {{
                at.set(at.head.register(), $value);
                go_on!($words)
            }};
        }
        macro_rules! test {
            ($words:expr, $truth:expr) => {{
                let truth: bool = $truth;
                if truth == at.head.flag() { jump!(at.head.target()) } else { go_on!($words) }
            }};
        }
        'throw: {
            macro_rules! checked {
                ($outcome:expr) => {{
                    running.pointer.set(pointer);
                    match $outcome {
                        Value::UNWINDING => break 'throw,
                        value => value,
                    }
                }};
            }
            // The value of a primitive whose common case gives an `Option`.
            macro_rules! common {
                ($words:expr, $case:expr) => {
                    match $case {
                        Some(value) => give!($words, value),
                        None => give!($words, checked!(at.native())),
                    }
                };
            }
            macro_rules! native {
                ($arity:literal: $($type:ident $n:literal)*) => {{
                    // SAFETY: the translator is trusted.
                    let function = unsafe {
                        transmute::<usize, extern "C" fn($($type),*) -> Value>(at.number($arity))
                    };
                    give!($arity + 1, checked!(function($(at.operand($n)),*)))
                }};
            }
            let stored =
                |is_stored: Option<bool>, value| (is_stored == Some(true)).then_some(value);
            match at.head.op() {
                Op::Move => give!(1, at.operand(0)),
                Op::Fluid => {
                    give!(1, at.word(0).as_symbol().map(|id| id.value_cell().get()).into())
                }
                Op::List => give!(at.head.words(), at.list()),
                Op::Record => give!(at.head.words(), checked!(at.record())),
                Op::Vector => give!(at.head.words(), at.vector()),
                // SAFETY: that is a callee word.
                Op::Call => give!(at.head.words(), checked!(unsafe { runtime::call(at.callee()) })),
                Op::Native => give!(at.head.words(), checked!(at.native())),
                Op::Native1 => native!(1: Value 0),
                Op::Native2 => native!(2: Value 0 Value 1),
                Op::Native3 => native!(3: Value 0 Value 1 Value 2),
                Op::Car => common!(2, at.operand(0).as_pair().map(|pair| pair.car())),
                Op::Cdr => common!(2, at.operand(0).as_pair().map(|pair| pair.cdr())),
                Op::Add => {
                    common!(3, at.fixnums().and_then(|(a, b)| a.checked_add(b)).map(retagged))
                }
                Op::Subtract => {
                    common!(3, at.fixnums().and_then(|(a, b)| a.checked_sub(b)).map(retagged))
                }
                Op::Increment => {
                    common!(2, at.fixnum().and_then(|a| a.checked_add(2)).map(retagged))
                }
                Op::Decrement => {
                    common!(2, at.fixnum().and_then(|a| a.checked_sub(2)).map(retagged))
                }
                Op::VectorItem => {
                    common!(
                        3,
                        at.operand(0).as_vector().zip(at.index()).and_then(|(v, n)| v.get(n))
                    )
                }
                Op::RecordItem => {
                    let place = at.operand(0).as_record().zip(at.index());
                    common!(3, place.and_then(|(record, n)| record.fields().slot(n)))
                }
                Op::StringItem => {
                    let place = at.operand(0).as_string().zip(at.index());
                    common!(3, place.and_then(|(s, n)| s.bytes().get(n)).map(|&byte| byte.into()))
                }
                Op::SetVectorItem => {
                    let (place, value) = (at.operand(0).as_vector().zip(at.index()), at.operand(2));
                    common!(4, stored(place.map(|(vector, n)| vector.set(n, value)), value))
                }
                Op::SetRecordItem => {
                    let (place, value) = (at.operand(0).as_record().zip(at.index()), at.operand(2));
                    common!(4, stored(place.map(|(r, n)| r.fields().set_slot(n, value)), value))
                }
                Op::Field => common!(5, at.shaped().and_then(|r| r.fields().slot(at.number(3)))),
                Op::SetField => {
                    let (n, value) = (at.number(3), at.operand(4));
                    common!(6, stored(at.shaped().map(|r| r.fields().set_slot(n, value)), value))
                }
                Op::ValueCell => {
                    let value = at.operand(0).as_symbol().map(|id| id.value_cell().get());
                    common!(2, value.filter(|&value| value != Value::UNBOUND))
                }
                Op::SetFluid => {
                    at.word(0).as_symbol().inspect(|id| id.value_cell().set(at.operand(1)));
                    go_on!(2)
                }
                Op::Clear => {
                    (0..at.number(0)).for_each(|n| at.set(at.head.register() + n, Value::NIL));
                    go_on!(1)
                }
                Op::Search => {
                    const RANGE_WORDS: usize = 4;
                    let (key, count) = (case_key(at.operand(0)), at.number(1));
                    let bound = |n, which: usize| case_key(at.word(RANGE_WORDS * (n + 1) + which));
                    let n = partition_point(count, |n| bound(n, 1) < key);
                    go_on!(
                        2 + RANGE_WORDS * if n < count && bound(n, 0) <= key { n } else { count }
                    )
                }
                Op::IsTrue => test!(1, at.operand(0).is_true()),
                Op::Eq => test!(3, at.operand(0) == at.operand(1)),
                Op::Equal => {
                    let (a, b) = (at.operand(0), at.operand(1));
                    test!(
                        3,
                        a == b
                            || a.is_pointer() && b.is_pointer() && checked!(at.native()).is_true()
                    )
                }
                Op::HasTag => {
                    test!(2, at.operand(0).bits() & TAG_MASK == at.head.register() as u64)
                }
                Op::IsFixnum => test!(2, at.fixnum().is_some()),
                Op::HasShape => test!(4, at.shaped().is_some()),
                Op::Compare => match at.fixnums() {
                    Some((a, b)) => test!(3, at.head.register() >> (a.cmp(&b) as i32 + 1) & 1 == 1),
                    None => test!(3, checked!(at.native()).is_true()),
                },
                Op::InRange => {
                    let range = case_key(at.word(1))..=case_key(at.word(2));
                    test!(3, range.contains(&case_key(at.operand(0))))
                }
                Op::MoveIfTrue => match at.operand(0) {
                    Value::NIL => go_on!(1),
                    value => {
                        at.set(at.head.register(), value);
                        jump!(at.head.target())
                    }
                },
                Op::Jump => jump!(at.head.target()),
                Op::Loop => {
                    let code = at.word(0).as_vector().and_then(|target| target.get(region::CODE));
                    if work < turns.next_look
                        && code == Some(Value::NIL)
                        && !stack::needs_attention()
                    {
                        jump!(at.head.target())
                    } else if let Ok(index) = turns.attend(at, bytecode, running, work) {
                        jump!(index)
                    }
                }
                Op::Return => break 'run at.operand(0),
                Op::TailCall => {
                    CONTEXT.callee.set(at.callee());
                    break 'run Value::RETRY;
                }
                Op::Unwind => {}
            }
        }
        match bytecode.landing((pointer as usize - start as usize) / WORD) {
            Some(index) => jump!(index),
            None => break Value::UNWINDING,
        }
    };
    bytecode.charge(work - turns.charged);
    outcome
}
