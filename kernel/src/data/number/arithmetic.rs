//! Generic arithmetic. An operation on an integer and a float works in floats.

use std::cmp::Ordering;

use dashu_int::IBig;
use dashu_int::ops::Gcd;

use super::big::{self, Integer};
use crate::control::error::{self, error, non_numeric, type_error};
use crate::control::unwind::Result;
use crate::store::names;
use crate::store::symbol::Symbol;
use crate::store::thread;
use crate::store::value::Value;

/// Any number as a float; infinite if it is an integer beyond their range.
#[inline(always)]
pub(crate) fn to_float(number: Value) -> Option<f64> {
    (number.as_float())
        .or_else(|| number.as_fixnum().map(|n| n as f64))
        .or_else(|| big_to_float(number))
}

#[cold]
fn big_to_float(number: Value) -> Option<f64> {
    Some(Integer::of(number)?.to_dashu().to_f64().value())
}

#[inline]
pub(crate) fn float(number: f64, operation: &str) -> Result {
    if number.is_finite() { Ok(Value::float(number)) } else { not_finite(number, operation) }
}

#[cold]
fn not_finite(number: f64, operation: &str) -> Result {
    if names::C_FLOATS.current().is_true() {
        return Ok(Value::float(number));
    }
    let fault = if number.is_nan() { "Argument out of range" } else { "Floating point overflow" };
    Err(error(format!("{fault} in {operation}")))
}

#[inline(always)]
fn generic(
    name: &str,
    (a, b): (Value, Value),
    small: impl FnOnce(i64, i64) -> Value,
    floats: impl FnOnce(f64, f64) -> f64,
    large: impl FnOnce(Integer, Integer) -> Result,
) -> Result {
    if let Some((a, b)) = a.as_float().zip(b.as_float()) {
        float(floats(a, b), name)
    } else if let Some((a, b)) = a.as_fixnum().zip(b.as_fixnum()) {
        Ok(small(a, b))
    } else if let Some((a, b)) = Integer::of(a).zip(Integer::of(b)) {
        large(a, b)
    } else if let Some((a, b)) = to_float(a).zip(to_float(b)) {
        float(floats(a, b), name)
    } else {
        non_numeric(name, &[a, b])
    }
}

pub(crate) fn add(a: Value, b: Value) -> Result {
    generic(
        "PLUS2",
        (a, b),
        |a, b| Value::integer(a + b),
        |a, b| a + b,
        |a, b| Ok(big::add(&a, &b)),
    )
}

pub(crate) fn subtract(a: Value, b: Value) -> Result {
    let large = |a, b: Integer| Ok(big::add(&a, &b.negated()));
    generic("DIFFERENCE", (a, b), |a, b| Value::integer(a - b), |a, b| a - b, large)
}

pub(crate) fn multiply(a: Value, b: Value) -> Result {
    let small = |a: i64, b: i64| match a.checked_mul(b) {
        Some(product) => Value::integer(product),
        None => big::from_wide(i128::from(a) * i128::from(b)),
    };
    generic("TIMES2", (a, b), small, |a, b| a * b, |a, b| big::multiply(&a, &b))
}

pub(crate) fn is_zero(number: Value) -> bool {
    number == Value::fixnum(0) || number.as_float() == Some(0.0)
}

pub(crate) fn is_negative(number: Value) -> bool {
    Integer::of(number)
        .map_or_else(|| number.as_float().is_some_and(|x| x < 0.0), |n| n.is_negative)
}

#[cold]
fn divide_by_zero(name: &str, a: Value, b: Value) -> Result {
    let retry = error::application(Symbol::named(&name.to_uppercase()).value(), &[a, b]);
    error::continuable(format!("Attempt to divide by zero in {name}"), retry)
}

pub(crate) fn quotient(a: Value, b: Value) -> Result {
    if is_zero(b) && a.is_number() {
        return divide_by_zero("Quotient", a, b);
    }
    let large = |a, b| Ok(big::divide(&a, &b)?.0);
    generic("QUOTIENT", (a, b), |a, b| Value::integer(a / b), |a, b| a / b, large)
}

pub(crate) fn remainder(a: Value, b: Value) -> Result {
    if is_zero(b) && a.is_number() {
        return divide_by_zero("Remainder", a, b);
    }
    let large = |a, b| Ok(big::divide(&a, &b)?.1);
    generic("REMAINDER", (a, b), |a, b| Value::fixnum(a % b), |a, b| a % b, large)
}

pub(crate) fn divide(a: Value, b: Value) -> Result {
    if is_zero(b) && a.is_number() {
        return divide_by_zero("Divide", a, b);
    }
    let (quotient, remainder) = match Integer::of(a).zip(Integer::of(b)) {
        Some((large, b)) if a.as_fixnum().is_none() => big::divide(&large, &b)?,
        _ => (quotient(a, b)?, remainder(a, b)?),
    };
    Ok(quotient.cons(remainder))
}

pub fn negate(number: Value) -> Result {
    thread::check();
    match number.as_float() {
        Some(number) => Ok(Value::float(-number)),
        None if number.is_integer() => subtract(Value::fixnum(0), number),
        None => non_numeric("MINUS", &[number]),
    }
}

/// T or NIL, as `holds` judges the order of two numbers.
#[inline(always)]
pub(crate) fn compare(name: &str, a: Value, b: Value, holds: impl Fn(Ordering) -> bool) -> Result {
    let order = if let Some((a, b)) = a.as_fixnum().zip(b.as_fixnum()) {
        Some(a.cmp(&b))
    } else if let Some((a, b)) = a.as_float().zip(b.as_float()) {
        a.partial_cmp(&b)
    } else if let Some((a, b)) = Integer::of(a).zip(Integer::of(b)) {
        Some(a.compare(&b))
    } else if let Some((a, b)) = to_float(a).zip(to_float(b)) {
        a.partial_cmp(&b)
    } else {
        return non_numeric(name, &[a, b]);
    };
    Ok(order.is_some_and(holds).into())
}

/// The integer part of a number.
pub(crate) fn fix(number: Value) -> Result {
    const MANTISSA_BITS: u32 = f64::MANTISSA_DIGITS - 1;
    const EXPONENT_BIAS: usize = 1023 + MANTISSA_BITS as usize;
    let Some(x) = number.as_float() else {
        return if number.is_integer() { Ok(number) } else { non_numeric("FIX", &[number]) };
    };
    if x.abs() < i64::MAX as f64 {
        return Ok(Value::integer(x as i64));
    }
    if !x.is_finite() {
        return Err(error("Argument out of range in FIX"));
    }
    let bits = x.abs().to_bits();
    let mantissa = IBig::from(bits & ((1 << MANTISSA_BITS) - 1) | 1 << MANTISSA_BITS);
    let magnitude = mantissa << ((bits >> MANTISSA_BITS) as usize - EXPONENT_BIAS);
    Ok(big::from_dashu(&if x < 0.0 { -magnitude } else { magnitude }))
}

pub(crate) fn power(base: Value, exponent: Value) -> Result {
    let Some((integer, count)) = Integer::of(base).zip(Integer::of(exponent)) else {
        return match to_float(base).zip(to_float(exponent)) {
            Some((0.0, y)) if y < 0.0 => divide_by_zero("Expt", base, exponent),
            Some((x, y)) => float(x.powf(y), "EXPT"),
            None => non_numeric("EXPT", &[base, exponent]),
        };
    };
    let is_odd = count.limbs().first().is_some_and(|limb| limb & 1 == 1);
    match base.as_fixnum() {
        _ if is_zero(exponent) => return Ok(Value::fixnum(1)),
        Some(0) if count.is_negative => return divide_by_zero("Expt", base, exponent),
        Some(-1) if !is_odd => return Ok(Value::fixnum(1)),
        Some(-1..=1) => return Ok(base),
        // A negative power is the quotient of 1 and the positive one.
        _ if count.is_negative => return Ok(Value::fixnum(0)),
        _ => {}
    }
    let count = exponent.as_index().unwrap_or(usize::MAX);
    let small = base.as_fixnum().zip(u32::try_from(count).ok());
    if let Some(power) = small.and_then(|(base, count)| base.checked_pow(count)) {
        return Ok(Value::integer(power));
    }
    let (bits, base) = (integer.bit_length().saturating_mul(count), integer.to_dashu());
    big::reserve_bits(bits)?;
    Ok(big::from_dashu(&big::patiently(bits, move || base.pow(count))?))
}

pub(crate) fn integer_for(value: Value, operation: &str) -> Result<Integer> {
    Integer::of(value).ok_or_else(|| type_error(value, operation, "an integer"))
}

/// An operation on the bits of two integers, in two's complement.
#[inline(always)]
pub(crate) fn bitwise(
    name: &str,
    (a, b): (Value, Value),
    small: impl FnOnce(i64, i64) -> i64,
    large: impl FnOnce(IBig, IBig) -> IBig,
) -> Result {
    if let Some((a, b)) = a.as_fixnum().zip(b.as_fixnum()) {
        return Ok(Value::fixnum(small(a, b)));
    }
    Ok(big::from_dashu(&large(integer_for(a, name)?.to_dashu(), integer_for(b, name)?.to_dashu())))
}

/// Shifts left, or right if `distance` is negative, rounding towards minus infinity.
pub(crate) fn shift(number: Value, distance: Value) -> Result {
    let (integer, distance) = (integer_for(number, "LSHIFT")?, distance.fixnum_for("LSHIFT")?);
    let bits = distance.unsigned_abs() as usize;
    Ok(match number.as_fixnum() {
        Some(0) => number,
        Some(n) if distance <= 0 => Value::fixnum(n >> bits.min(63)),
        Some(n) if integer.bit_length() + bits < 63 => Value::fixnum(n << bits),
        _ if distance <= 0 => big::from_dashu(&(integer.to_dashu() >> bits)),
        _ => {
            big::reserve_bits(integer.bit_length() + bits)?;
            big::from_dashu(&(integer.to_dashu() << bits))
        }
    })
}

pub(crate) fn gcd(a: Value, b: Value) -> Result {
    if let Some((a, b)) = a.as_fixnum().zip(b.as_fixnum()) {
        let (mut a, mut b) = (a.abs(), b.abs());
        while b != 0 {
            (a, b) = (b, a % b);
        }
        return Ok(Value::integer(a));
    }
    let (a, b) = (integer_for(a, "GCDN")?, integer_for(b, "GCDN")?);
    let (bits, a, b) = (a.bit_length().min(b.bit_length()), a.to_dashu(), b.to_dashu());
    Ok(big::from_dashu(&big::patiently(bits, move || a.gcd(&b))?.into()))
}
