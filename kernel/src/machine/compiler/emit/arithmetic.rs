//! Arithmetic on small integers, in line. Their tag bit is zero, so most operations work on the
//! tagged words as they are, and the processor's overflow flag says when a result is big.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{Block, InstBuilder};

use super::facts::Type;
use super::flow::Dest;
use super::inline::{Call, Operator};
use super::{Emitter, Reg};
use crate::store::value::{FIXNUM_MAX, FIXNUM_MIN, Value};

/// A mask up to this is likely to make the distance of a shift.
const SHIFT_MASK: i64 = 63;

fn holds(condition: IntCC, a: i64, b: i64) -> bool {
    match condition {
        IntCC::SignedLessThan => a < b,
        IntCC::SignedLessThanOrEqual => a <= b,
        IntCC::SignedGreaterThan => a > b,
        IntCC::SignedGreaterThanOrEqual => a >= b,
        IntCC::NotEqual => a != b,
        _ => a == b,
    }
}

impl Emitter<'_> {
    fn fixnum_in(&self, reg: Reg) -> Option<i64> {
        self.constant_in(reg).and_then(Value::as_fixnum)
    }

    fn require_fixnums(&mut self, [a, b]: [Reg; 2], call: Call, exit: Block) {
        if call.primitive.is_unchecked() {
            return;
        }
        match (self.is_known(a, Type::Fixnum), self.is_known(b, Type::Fixnum)) {
            (true, _) => self.require(b, Type::Fixnum, exit),
            (_, true) => self.require(a, Type::Fixnum, exit),
            _ => {
                let either = self.b.ins().bor(a, b);
                let is_odd = self.b.ins().band_imm_s(either, 1);
                self.exit_if(is_odd, exit);
            }
        }
    }

    /// Whether an operand is a constant that rules out the common case, such as a float.
    fn is_hopeless(&self, operands: [Reg; 2]) -> bool {
        operands.iter().any(|&reg| self.constant_in(reg).is_some_and(Value::is_pointer))
    }

    pub(super) fn compare(
        &mut self,
        condition: IntCC,
        [a, b]: [Reg; 2],
        call: Call,
        yes: Block,
        no: Block,
    ) {
        if let Some((a, b)) = self.fixnum_in(a).zip(self.fixnum_in(b)) {
            return self.jump(if holds(condition, a, b) { yes } else { no });
        }
        let rare = self.cold_block();
        self.require_fixnums([a, b], call, rare);
        self.branch_on(condition, a, b, yes, no);
        if self.is_reached(rare) {
            self.fall_back(call, rare, Dest::Test { yes, no });
        }
    }

    pub(super) fn arithmetic(&mut self, operator: Operator, a: Reg, b: Reg, call: Call) -> Reg {
        let is_unchecked = call.primitive.is_unchecked();
        if let Some(result) = self.shortcut(operator, a, b, is_unchecked) {
            return result;
        }
        let shifts_by_variable =
            operator == Operator::Shift && self.fixnum_in(b).is_none_or(|n| n.abs() > 62);
        if self.is_hopeless([a, b]) || shifts_by_variable && !is_unchecked {
            return self.call_primitive(call.primitive, call.arguments);
        }
        let result = self.with_fallback(call, |emitter, rare| {
            emitter.require_fixnums([a, b], call, rare);
            let result = emitter.operate(operator, a, b, (!is_unchecked).then_some(rare), rare);
            emitter.fixnum(result)
        });
        if is_unchecked { self.fixnum(result) } else { result }
    }

    /// The result, if the operands are constants or are at hand without their tags.
    fn shortcut(&mut self, operator: Operator, a: Reg, b: Reg, is_unchecked: bool) -> Option<Reg> {
        let number = self.fixnum_in(b)?;
        if let Some(first) = self.fixnum_in(a) {
            let result = match operator {
                Operator::Add => first + number,
                Operator::Subtract => first - number,
                _ => return None,
            };
            let is_small = (FIXNUM_MIN..=FIXNUM_MAX).contains(&result);
            return is_small.then(|| self.constant(Value::fixnum(result)));
        }
        let untagged = match (operator, self.natural_in(a), number) {
            (Operator::And, Some(natural), _) => self.b.ins().band_imm_s(natural, number),
            (Operator::Shift, Some(natural), -62..0) => self.b.ins().ushr_imm_s(natural, -number),
            (Operator::And, None, 0..=SHIFT_MASK) if is_unchecked => {
                let plain = self.untagged(a);
                self.b.ins().band_imm_s(plain, number)
            }
            _ => return None,
        };
        Some(self.natural(untagged))
    }

    fn operate(
        &mut self,
        operator: Operator,
        a: Reg,
        b: Reg,
        overflow: Option<Block>,
        rare: Block,
    ) -> Reg {
        let ((result, overflowed), exit) = match (operator, overflow) {
            (Operator::And, _) => return self.b.ins().band(a, b),
            (Operator::Or, _) => return self.b.ins().bor(a, b),
            (Operator::Xor, _) => return self.b.ins().bxor(a, b),
            (Operator::Shift, _) => return self.shift(a, b, overflow),
            (Operator::Divide | Operator::Remainder, _) => {
                return self.divide(operator, a, b, rare);
            }
            (Operator::Add, None) => return self.b.ins().iadd(a, b),
            (Operator::Add, Some(exit)) => (self.b.ins().sadd_overflow(a, b), exit),
            (Operator::Subtract, None) => return self.b.ins().isub(a, b),
            (Operator::Subtract, Some(exit)) => (self.b.ins().ssub_overflow(a, b), exit),
            (Operator::Multiply, _) => {
                let (tagged, plain) = match self.fixnum_in(a) {
                    Some(_) => (b, self.untagged(a)),
                    None => (a, self.untagged(b)),
                };
                let Some(exit) = overflow else { return self.b.ins().imul(tagged, plain) };
                (self.b.ins().smul_overflow(tagged, plain), exit)
            }
        };
        self.exit_if(overflowed, exit);
        result
    }

    pub(super) fn untagged(&mut self, fixnum: Reg) -> Reg {
        match self.fixnum_in(fixnum) {
            Some(n) => self.word(n),
            None => self.natural_in(fixnum).unwrap_or_else(|| self.b.ins().sshr_imm_s(fixnum, 1)),
        }
    }

    fn divide(&mut self, operator: Operator, a: Reg, b: Reg, rare: Block) -> Reg {
        let quotient = match self.fixnum_in(b) {
            Some(divisor @ 2..) => self.divide_by_constant(a, divisor),
            _ => {
                // Dividing by 0 is an error, and by -1 can overflow: in words, -2 and 0.
                let (above, limit) = (self.b.ins().iadd_imm_s(b, 2), self.word(2));
                self.exit_on(IntCC::UnsignedLessThanOrEqual, above, limit, rare);
                if operator == Operator::Remainder {
                    return self.b.ins().srem(a, b);
                }
                self.b.ins().sdiv(a, b)
            }
        };
        if operator == Operator::Divide {
            return self.b.ins().ishl_imm_s(quotient, 1);
        }
        let multiple = self.b.ins().imul(quotient, b);
        self.b.ins().isub(a, multiple)
    }

    /// The untagged quotient, by multiplying with the reciprocal (Granlund and Montgomery, 1994).
    fn divide_by_constant(&mut self, a: Reg, divisor: i64) -> Reg {
        let bits = (divisor - 1).ilog2() + 1;
        let reciprocal = self.word(((1i128 << (62 + bits)) / i128::from(divisor) + 1) as i64);
        let high = self.b.ins().smulhi(a, reciprocal);
        let floor = self.b.ins().sshr_imm_s(high, i64::from(bits - 1));
        let is_negative = self.b.ins().ushr_imm_s(a, 63);
        self.b.ins().iadd(floor, is_negative)
    }

    fn shift(&mut self, a: Reg, b: Reg, overflow: Option<Block>) -> Reg {
        let distance = self.untagged(b);
        let right = |emitter: &mut Self, distance: Reg| {
            let shifted = emitter.b.ins().sshr(a, distance);
            emitter.b.ins().band_imm_s(shifted, !1)
        };
        match self.fixnum_in(b) {
            Some(n @ ..0) => {
                let back = self.word(-n);
                right(self, back)
            }
            Some(_) => {
                let shifted = self.b.ins().ishl(a, distance);
                if let Some(exit) = overflow {
                    let restored = self.b.ins().sshr(shifted, distance);
                    self.exit_on(IntCC::NotEqual, restored, a, exit);
                }
                shifted
            }
            None if self.natural_in(b).is_some() => self.b.ins().ishl(a, distance),
            None => {
                let (left, back) = (self.b.ins().ishl(a, distance), self.b.ins().ineg(distance));
                let right = right(self, back);
                let is_right = self.b.ins().icmp_imm_s(IntCC::SignedLessThan, distance, 0);
                self.b.ins().select(is_right, right, left)
            }
        }
    }
}
