//! Big integers: a sign and a magnitude in 64-bit limbs, least first, with no zero at the top.
//!
//! Sums, small products and division by one limb work on the heap's limbs directly. Copying them
//! through `dashu` would cost more than the arithmetic; it does everything else.

use std::cmp::Ordering;
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use dashu_int::{IBig, Sign, UBig};

use crate::control::error::out_of_memory;
use crate::control::interrupt::poll;
use crate::control::unwind::Result;
use crate::store::heap;
use crate::store::object::{Kind, Object, WORD};
use crate::store::value::{FIXNUM_MAX, FIXNUM_MIN, Value};

/// From this many limbs in the shorter factor on, dashu's Karatsuba beats the schoolbook.
const KARATSUBA_LIMBS: usize = 32;

/// Any integer, seen as a sign and a magnitude.
pub(crate) struct Integer {
    pub is_negative: bool,
    small: u64,
    big: Option<Object>,
}

impl Integer {
    #[inline(always)]
    pub(crate) fn of(value: Value) -> Option<Integer> {
        if let Some(n) = value.as_fixnum() {
            return Some(Integer { is_negative: n < 0, small: n.unsigned_abs(), big: None });
        }
        let object = value.as_object()?;
        let is_negative = match object.kind() {
            Kind::PositiveBig => false,
            Kind::NegativeBig => true,
            _ => return None,
        };
        Some(Integer { is_negative, small: 0, big: Some(object) })
    }

    #[inline(always)]
    pub(crate) fn limbs(&self) -> &[u64] {
        match self.big {
            Some(object) => object.limbs(),
            None => &std::slice::from_ref(&self.small)[..usize::from(self.small != 0)],
        }
    }

    pub(crate) fn bit_length(&self) -> usize {
        let limbs = self.limbs();
        limbs.last().map_or(0, |top| limbs.len() * 64 - top.leading_zeros() as usize)
    }

    pub(crate) fn negated(mut self) -> Integer {
        self.is_negative = !self.is_negative;
        self
    }

    pub(crate) fn to_dashu(&self) -> IBig {
        let sign = if self.is_negative { Sign::Negative } else { Sign::Positive };
        IBig::from_parts(sign, UBig::from_words(self.limbs()))
    }

    pub(crate) fn compare(&self, other: &Integer) -> Ordering {
        let by_size = || compare_magnitudes(self.limbs(), other.limbs());
        let by_sign = other.is_negative.cmp(&self.is_negative);
        by_sign.then_with(|| if self.is_negative { by_size().reverse() } else { by_size() })
    }
}

fn compare_magnitudes(a: &[u64], b: &[u64]) -> Ordering {
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

/// The integer whose magnitude `fill` writes into `length` limbs.
#[inline]
pub(crate) fn build(is_negative: bool, length: usize, fill: impl FnOnce(&mut [u64])) -> Value {
    let object = Object::big(is_negative, length, fill);
    match *object.limbs() {
        [] => Value::fixnum(0),
        [limb] if !is_negative && limb <= FIXNUM_MAX as u64 => Value::fixnum(limb as i64),
        [limb] if is_negative && limb <= FIXNUM_MIN.unsigned_abs() => Value::fixnum(-(limb as i64)),
        _ => object.value(),
    }
}

pub(crate) fn from_wide(n: i128) -> Value {
    let magnitude = n.unsigned_abs();
    build(n < 0, 2, |limbs| limbs.copy_from_slice(&[magnitude as u64, (magnitude >> 64) as u64]))
}

pub(crate) fn from_dashu(n: &IBig) -> Value {
    let (sign, words) = n.as_sign_words();
    build(sign == Sign::Negative, words.len(), |limbs| limbs.copy_from_slice(words))
}

/// Refuses at once a result of so many bits that it, or the room to compute it, cannot be had.
pub(crate) fn reserve_bits(bits: usize) -> Result<()> {
    const WORKING_COPIES: usize = 8;
    Ok(heap::reserve((bits / 8).saturating_mul(WORKING_COPIES))?)
}

/// Does work on numbers of about this many bits, which may take very long and cannot poll. It gets
/// a thread of its own then, which Ctrl-C abandons.
pub(crate) fn patiently<T: Send + 'static>(
    bits: usize,
    work: impl FnOnce() -> T + Send + 'static,
) -> Result<T> {
    const QUICK_BITS: usize = 1 << 19;
    if bits < QUICK_BITS {
        return Ok(work());
    }
    let (sender, receiver) = mpsc::channel();
    thread::Builder::new().spawn(move || sender.send(work())).map_err(|_| out_of_memory())?;
    loop {
        match receiver.recv_timeout(Duration::from_millis(20)) {
            Ok(result) => return Ok(result),
            Err(mpsc::RecvTimeoutError::Timeout) => poll()?,
            Err(mpsc::RecvTimeoutError::Disconnected) => return Err(out_of_memory()),
        }
    }
}

pub(crate) fn add(a: &Integer, b: &Integer) -> Value {
    let same_sign = a.is_negative == b.is_negative;
    let swap = if same_sign {
        a.limbs().len() < b.limbs().len()
    } else {
        compare_magnitudes(a.limbs(), b.limbs()).is_lt()
    };
    let (larger, smaller) = if swap { (b, a) } else { (a, b) };
    let (long, short) = (larger.limbs(), smaller.limbs());
    build(larger.is_negative, long.len() + 1, |sum| {
        sum[long.len()] = u64::from(match same_sign {
            true => ripple(sum, long, short, u64::carrying_add),
            false => ripple(sum, long, short, u64::borrowing_sub),
        });
    })
}

/// Adds or subtracts limb by limb, and gives the last carry.
#[inline(always)]
fn ripple(
    result: &mut [u64],
    long: &[u64],
    short: &[u64],
    step: impl Fn(u64, u64, bool) -> (u64, bool),
) -> bool {
    let mut carry = false;
    let (low, high) = result.split_at_mut(short.len());
    // In groups of four the carry stays in the processor's flag.
    let (groups, _) = low.as_chunks_mut::<4>();
    let done = groups.len() * 4;
    for ((out, a), b) in
        groups.iter_mut().zip(long.as_chunks::<4>().0).zip(short.as_chunks::<4>().0)
    {
        for index in 0..4 {
            (out[index], carry) = step(a[index], b[index], carry);
        }
    }
    for ((out, &a), &b) in low.iter_mut().zip(long).zip(short).skip(done) {
        (*out, carry) = step(a, b, carry);
    }
    for (out, &a) in high.iter_mut().zip(&long[short.len()..]) {
        (*out, carry) = step(a, 0, carry);
    }
    carry
}

pub(crate) fn multiply(a: &Integer, b: &Integer) -> Result {
    let (long, short) = match (a.limbs(), b.limbs()) {
        (a, b) if a.len() < b.len() => (b, a),
        both => both,
    };
    let length = long.len() + short.len();
    if short.len() >= KARATSUBA_LIMBS {
        reserve_bits(length * 64)?;
        let (a, b) = (a.to_dashu(), b.to_dashu());
        return Ok(from_dashu(&patiently(length * 64, move || a * b)?));
    }
    let Some((&first, rest)) = short.split_first() else { return Ok(Value::fixnum(0)) };
    heap::reserve(length * WORD)?;
    Ok(build(a.is_negative != b.is_negative, length, |product| {
        let mut carry = 0;
        for (out, &limb) in product.iter_mut().zip(long) {
            (*out, carry) = limb.carrying_mul(first, carry);
        }
        product[long.len()] = carry;
        for (row, &factor) in (1..).zip(rest) {
            carry = 0;
            for (out, &limb) in product[row..].iter_mut().zip(long) {
                (*out, carry) = limb.carrying_mul_add(factor, *out, carry);
            }
            product[row + long.len()] = carry;
        }
    }))
}

/// The quotient and the remainder, by a divisor that is not zero.
pub(crate) fn divide(a: &Integer, b: &Integer) -> Result<(Value, Value)> {
    let &[divisor] = b.limbs() else {
        let (bits, a, b) = (b.bit_length(), a.to_dashu(), b.to_dashu());
        let (quotient, remainder) = patiently(bits, move || dashu_int::ops::DivRem::div_rem(a, b))?;
        return Ok((from_dashu(&quotient), from_dashu(&remainder)));
    };
    let mut remainder = 0;
    let quotient = build(a.is_negative != b.is_negative, a.limbs().len(), |quotient| {
        remainder = divide_by_limb(quotient, a.limbs(), divisor);
    });
    Ok((quotient, build(a.is_negative, 1, |limbs| limbs[0] = remainder)))
}

/// Gives the remainder. It multiplies by the divisor's reciprocal, after Möller and Granlund.
fn divide_by_limb(quotient: &mut [u64], dividend: &[u64], divisor: u64) -> u64 {
    let shift = divisor.leading_zeros();
    let divisor = divisor << shift;
    let reciprocal = u128::from((u128::MAX / u128::from(divisor)) as u64);
    let mut remainder = 0;
    for (out, &limb) in quotient.iter_mut().zip(dividend).rev() {
        let (high, low) = (remainder | limb.unbounded_shr(64 - shift), limb << shift);
        let both = u128::from(high) << 64 | u128::from(low);
        let estimate = (reciprocal * u128::from(high)).wrapping_add(both);
        *out = ((estimate >> 64) as u64).wrapping_add(1);
        remainder = low.wrapping_sub(out.wrapping_mul(divisor));
        let is_over = remainder > estimate as u64;
        *out = out.wrapping_sub(is_over.into());
        remainder = remainder.wrapping_add(std::hint::select_unpredictable(is_over, divisor, 0));
        if remainder >= divisor {
            std::hint::cold_path();
            (*out, remainder) = (*out + 1, remainder - divisor);
        }
    }
    remainder >> shift
}
