//! The cheap tier: register bytecode, made from the core language in one pass.
//!
//! Most code in a real program runs too seldom to repay Cranelift. So a compiled function starts as
//! bytecode, which counts the instructions that it runs, and [`promotion`] gives it machine code
//! when they have cost about as much as compiling will.
//!
//! Bytecode is a vector, which the collector treats like any other. It is never saved, and no
//! program can reach it. After a header come the instructions, each a [`Head`] and its operands. An
//! operand is a register of the function's frame, written as a marker, or else is a constant.
//!
//! ```text
//! (LAMBDA (L) (COND (L (PLUS2 1 (TALLY (CDR L)))) (T 0)))
//!
//!     IsTrue   r0               unless so, to A
//!     Cdr      r1 <- r0
//!     Call     r1 <- TALLY r1
//!     Add      r1 <- 1 r1
//!     Return   r1
//! A:  Return   0
//! ```
//!
//! An instruction that stands for a primitive ends with the address of that primitive's function.
//! It does the common case itself and leaves the rest to the function, as machine code does.

mod liveness;
pub(super) mod promotion;
mod region;
#[allow(unsafe_code, reason = "trusts the translator's registers, jumps and addresses")]
pub(super) mod run;
mod translate;

pub(super) use translate::{note_inlined, translate};

use crate::store::code::{Code, Slot};
use crate::store::object::Vector;
use crate::store::value::Value;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
#[repr(u8)]
enum Op {
    // These put a value in their register.
    Move,
    /// The value of an id.
    Fluid,
    /// The list of all the operands but the last, which is its tail.
    List,
    Record,
    Vector,
    /// The first operand is the function.
    Call,
    /// A call of a primitive or a helper. With the flag, a big result wraps round to a small one.
    Native,
    Native1,
    Native2,
    Native3,
    Car,
    Cdr,
    Add,
    Subtract,
    Increment,
    Decrement,
    VectorItem,
    RecordItem,
    StringItem,
    SetVectorItem,
    SetRecordItem,
    Field,
    SetField,
    ValueCell,
    // These do something else.
    SetFluid,
    /// Puts NIL in as many registers as its operand says.
    Clear,
    /// Skips to the one that could hold, among so many sorted `InRange`s that follow.
    Search,
    // These jump if their truth is their flag. Some have a parameter in place of a register.
    IsTrue,
    Eq,
    Equal,
    /// The parameter is the tag.
    HasTag,
    IsFixnum,
    HasShape,
    /// The parameter has a bit for each of less, equal and greater that counts as true.
    Compare,
    /// A Case tag: the selector, the lowest and the highest.
    InRange,
    /// Also puts its operand in its register, if that is not NIL.
    MoveIfTrue,
    // These never go on to the next instruction.
    Jump,
    /// A jump backward. Its operand is the [`region::Loop`] that it goes to.
    Loop,
    Return,
    TailCall,
    /// Goes on with the throw under way.
    Unwind,
}

impl Op {
    fn gives_value(self) -> bool {
        self < Op::SetFluid
    }

    fn jumps(self) -> bool {
        Op::IsTrue <= self && self <= Op::Loop
    }

    fn falls_through(self) -> bool {
        self < Op::Jump
    }
}

/// The first word of an instruction, which is an integer.
///
/// ```text
///  63           32 31        16   15   14     8 7    1   0
/// | jump's target | register    | flag | words | op    | 0 |
/// ```
#[derive(Clone, Copy)]
struct Head(u64);

/// The most words that may follow a head.
const MOST_WORDS: usize = 127;

impl Head {
    fn new(op: Op, words: usize, flag: bool, register: usize) -> Head {
        Head((op as u64) << 1 | (words << 8 | usize::from(flag) << 15 | register << 16) as u64)
    }

    fn with_target(self, target: usize) -> Head {
        Head(u64::from(self.0 as u32) | (target as u64) << 32)
    }

    #[inline(always)]
    fn of(word: Value) -> Head {
        Head(word.bits())
    }

    fn to_value(self) -> Value {
        Value::fixnum(self.0 as i64 >> 1)
    }

    #[inline(always)]
    #[allow(unsafe_code, reason = "a check would slow every instruction")]
    fn op(self) -> Op {
        // SAFETY: this module reads a head only where the translator has written one.
        unsafe { std::mem::transmute::<u8, Op>(self.0 as u8 >> 1) }
    }

    #[inline(always)]
    fn words(self) -> usize {
        (self.0 >> 8) as usize & MOST_WORDS
    }

    #[inline(always)]
    fn flag(self) -> bool {
        self.0 & 1 << 15 != 0
    }

    #[inline(always)]
    fn register(self) -> usize {
        usize::from((self.0 >> 16) as u16)
    }

    #[inline(always)]
    fn target(self) -> usize {
        (self.0 >> 32) as usize
    }
}

/// The most registers of a frame. A function that needs more has only machine code.
const MOST_REGISTERS: usize = 16 << 10;

/// The words before the first instruction.
#[derive(Clone, Copy)]
enum Header {
    /// The instructions that may yet be run before the function is due for machine code.
    Credit,
    /// [`promotion::epoch`] as it was translated.
    Epoch,
    Registers,
    /// The work between two looks at a running loop.
    Interval,
    /// A vector of where each stretch of instructions starts, and where a throw from it lands or 0.
    Landings,
    /// For error reports, a vector of where each stretch starts, the innermost form around it that
    /// has a place, and the scope there.
    Sites,
}

const FIRST_INSTRUCTION: usize = Header::Sites as usize + 1;

#[derive(Clone, Copy)]
pub(super) struct Bytecode(Vector);

impl Bytecode {
    #[inline(always)]
    pub(super) fn of(code: Code) -> Option<Bytecode> {
        let has_body = code.get(Slot::Body).as_fixnum().is_none();
        code.get(Slot::Unit).as_vector().filter(|_| has_body).map(Bytecode)
    }

    pub(super) fn give_to(self, code: Code) {
        code.set(Slot::Unit, self.0.into());
    }

    pub(super) fn take_from(code: Code) {
        code.set(Slot::Unit, Value::NIL);
    }

    fn word(self, index: usize) -> Value {
        self.0.get(index).into()
    }

    fn number(self, field: Header) -> usize {
        self.word(field as usize).as_index().unwrap_or(0)
    }

    /// The stretches, each as its start and its landing.
    fn landings(self) -> (usize, impl Fn(usize) -> (usize, usize)) {
        let table = self.word(Header::Landings as usize).as_vector();
        let number = move |at| table.and_then(|table| table.get(at)?.as_index()).unwrap_or(0);
        (table.map_or(0, Vector::len) / 2, move |n| (number(2 * n), number(2 * n + 1)))
    }

    /// The form and the scope of the instruction at `index`.
    fn site(self, index: usize) -> Option<(Value, Value)> {
        let table = self.word(Header::Sites as usize).as_vector()?;
        let has_started = |n| table.get(3 * n).and_then(Value::as_index) <= Some(index);
        let n = partition_point(table.len() / 3, has_started).checked_sub(1)?;
        table.get(3 * n + 1).zip(table.get(3 * n + 2))
    }

    /// Where a throw from the instruction at `index` goes on, unless it leaves the function.
    fn landing(self, index: usize) -> Option<usize> {
        let (count, stretch) = self.landings();
        let later = partition_point(count, |n| stretch(n).0 <= index);
        later.checked_sub(1).map(|n| stretch(n).1).filter(|&landing| landing != 0)
    }
}

/// The first of the numbers below `count` of which `is_before` does not hold, by binary search.
#[inline(always)]
fn partition_point(count: usize, is_before: impl Fn(usize) -> bool) -> usize {
    let (mut low, mut high) = (0, count);
    while low < high {
        let middle = low.midpoint(high);
        (low, high) = if is_before(middle) { (middle + 1, high) } else { (low, middle) };
    }
    low
}

/// An order of Case tags in which no id lies between two integers.
#[inline(always)]
fn case_key(value: Value) -> u64 {
    (value.bits() ^ 1 << 63).rotate_right(1)
}
