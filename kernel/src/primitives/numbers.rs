//! Arithmetic. Each operation whose name starts with I is the unchecked twin of another: compiled,
//! it takes its arguments and its result to be small integers.

use std::cmp::Ordering;

use cranelift_codegen::ir::condcodes::IntCC;

use super::{expr1, expr2, predicate};
use crate::control::error::{non_numeric, type_error};
use crate::control::unwind::Result;
use crate::data::number::arithmetic::{
    self as number, bitwise, compare, float, integer_for, to_float,
};
use crate::data::number::text::{decimal, format_integer, parse_number};
use crate::machine::compiler::{Inline, Operator};
use crate::store::object::Str;
use crate::store::value::Value;

const ONE: Value = Value::fixnum(1);

fn binary(name: &str, operator: Operator, function: impl Fn(Value, Value) -> Result + Copy) {
    expr2(name, function).inline(Inline::Arithmetic(operator));
    expr2(&format!("I{name}"), function).unchecked(Inline::Arithmetic(operator));
}

fn unary(name: &str, operation: Inline, function: impl Fn(Value) -> Result + Copy) {
    expr1(name, function).inline(operation);
    expr1(&format!("I{name}"), function).unchecked(operation);
}

fn relation(name: &str, condition: IntCC, function: impl Fn(Value, Value) -> Result + Copy) {
    expr2(name, function).inline(Inline::Compare(condition));
    expr2(&format!("I{name}"), function).unchecked(Inline::Compare(condition));
}

macro_rules! real_functions {
    ($($name:literal $function:path,)*) => {$(
        expr1(concat!("SYS", $name), |x| match to_float(x) {
            Some(x) => float($function(x), $name),
            None => non_numeric($name, &[x]),
        });
    )*};
}

/// `(digits . exponent)`: the magnitude, rounded to `count` digits with a point after the first.
fn float_digits(number: Value, count: Value) -> Result {
    const NAME: &str = "FLOATDIGITS";
    const MOST_DIGITS: usize = 1000;
    let x = number.as_float().ok_or_else(|| type_error(number, NAME, "a float"))?;
    let decimals = count.index_for(NAME)?.clamp(1, MOST_DIGITS) - 1;
    let text = format!("{:.decimals$e}", x.abs()).replace('.', "");
    let (digits, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    Ok(Value::from(digits).cons(Value::fixnum(exponent.parse().unwrap_or(0))))
}

/// An integer in base 10, whatever the base of output.
fn decimal_string(number: Value) -> Result {
    Ok(match number.as_fixnum() {
        Some(n) => Str::new(decimal(n, &mut Default::default())).into(),
        None => format_integer(&integer_for(number, "SYSDECIMAL")?, 10)?.as_str().into(),
    })
}

pub(super) fn initialize() {
    binary("PLUS2", Operator::Add, number::add);
    binary("DIFFERENCE", Operator::Subtract, number::subtract);
    binary("TIMES2", Operator::Multiply, number::multiply);
    binary("QUOTIENT", Operator::Divide, number::quotient);
    binary("REMAINDER", Operator::Remainder, number::remainder);
    binary("LAND", Operator::And, |a, b| bitwise("LAND", (a, b), |a, b| a & b, |a, b| a & b));
    binary("LOR", Operator::Or, |a, b| bitwise("LOR", (a, b), |a, b| a | b, |a, b| a | b));
    binary("LXOR", Operator::Xor, |a, b| bitwise("LXOR", (a, b), |a, b| a ^ b, |a, b| a ^ b));
    binary("LSHIFT", Operator::Shift, number::shift);
    unary("ADD1", Inline::Step(1), |n| number::add(n, ONE));
    unary("SUB1", Inline::Step(-1), |n| number::subtract(n, ONE));
    unary("MINUS", Inline::Negate, number::negate);
    expr2("DIVIDE", number::divide);
    expr2("EXPT", number::power);
    expr2("GCDN", number::gcd);
    expr1("INTEGERLENGTH", |n| Ok(integer_for(n, "INTEGERLENGTH")?.bit_length().into()));

    relation("LESSP", IntCC::SignedLessThan, |a, b| compare("LESSP", a, b, Ordering::is_lt));
    relation("LEQ", IntCC::SignedLessThanOrEqual, |a, b| compare("LEQ", a, b, Ordering::is_le));
    relation("GREATERP", IntCC::SignedGreaterThan, |a, b| {
        compare("GREATERP", a, b, Ordering::is_gt)
    });
    relation("GEQ", IntCC::SignedGreaterThanOrEqual, |a, b| compare("GEQ", a, b, Ordering::is_ge));
    unary("ZEROP", Inline::CompareWith(IntCC::Equal, 0), |n| Ok(number::is_zero(n).into()));
    unary("MINUSP", Inline::CompareWith(IntCC::SignedLessThan, 0), |n| {
        Ok(number::is_negative(n).into())
    });
    predicate("ONEP", |n| n == ONE || n.as_float() == Some(1.0))
        .inline(Inline::CompareWith(IntCC::Equal, 1));

    expr1("FIX", number::fix);
    expr1("FLOAT", |n| match to_float(n) {
        Some(_) if n.as_float().is_some() => Ok(n),
        Some(x) => float(x, "FLOAT"),
        None => non_numeric("FLOAT", &[n]),
    })
    .inline(Inline::Float);
    real_functions! {
        "SIN" f64::sin, "COS" f64::cos, "TAN" f64::tan,
        "ASIN" f64::asin, "ACOS" f64::acos, "ATAN" f64::atan,
        "SQRT" f64::sqrt, "EXP" f64::exp,
        "LOG" f64::ln, "LOG2" f64::log2, "LOG10" f64::log10,
    }
    expr2("SYSATAN2", |y, x| match to_float(y).zip(to_float(x)) {
        Some((y, x)) => float(y.atan2(x), "ATAN2"),
        None => non_numeric("ATAN2", &[y, x]),
    });

    // The 64 bits of a float, as a signed integer.
    expr1("SYSFLOATBITS", |x| match x.as_float() {
        Some(x) => Ok(Value::integer(x.to_bits() as i64)),
        None => non_numeric("SYSFLOATBITS", &[x]),
    });
    expr1("STRING2NUMBER", |text| {
        Ok(parse_number(text.string_for("STRING2NUMBER")?.bytes()).into())
    });
    expr1("SYSDECIMAL", decimal_string);
    expr2("FLOATDIGITS", float_digits);
}
