//! The integer routines against `dashu`, on numbers that lie at the edges of limbs and of fixnums.

use std::cmp::Ordering;

use dashu_int::{IBig, UBig};

use super::arithmetic::{add, compare, divide, fix, multiply, negate, power, shift, subtract};
use super::big::{Integer, from_dashu};
use super::text::{format_integer, parse_number};
use crate::control::unwind::Result;
use crate::store::value::{FIXNUM_MAX, FIXNUM_MIN, Value};
use crate::tests::in_lisp;

fn samples() -> Vec<IBig> {
    let edges = [0, 1, 31, 61, 62, 63, 64, 65, 127, 128, 256, 320, 31 * 64, 32 * 64];
    let near = |bits: usize| [-1, 0, 1].map(|step: i32| (IBig::ONE << bits) + step);
    let mut state = 1u64;
    let mut limb = move || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        state ^ state >> 29
    };
    let scrambled = [1, 1, 1, 1, 2, 3, 4, 5, 8, 9, 31, 33, 70]
        .map(|length| UBig::from_words(&(0..length).map(|_| limb()).collect::<Vec<_>>()).into());
    edges.into_iter().flat_map(near).chain(scrambled).flat_map(|n: IBig| [-n.clone(), n]).collect()
}

fn for_each_pair(test: impl Fn(&IBig, &IBig, Value, Value)) {
    let samples = samples();
    for a in &samples {
        samples.iter().for_each(|b| test(a, b, from_dashu(a), from_dashu(b)));
    }
}

/// Checks the number, and that it has the one form that Eq and Equal rely on.
#[track_caller]
fn assert_is(outcome: Result, expected: IBig) {
    let value = outcome.ok().expect("no error is signalled");
    let integer = Integer::of(value).unwrap();
    assert_eq!(integer.to_dashu(), expected);
    let is_small = (IBig::from(FIXNUM_MIN)..=IBig::from(FIXNUM_MAX)).contains(&expected);
    assert_eq!(value.as_fixnum().is_some(), is_small, "{expected}");
    assert_ne!(integer.limbs().last(), Some(&0));
}

#[test]
fn sums_carry_and_differences_borrow() {
    in_lisp(|| {
        for_each_pair(|a, b, x, y| {
            assert_is(add(x, y), a + b);
            assert_is(subtract(x, y), a - b);
            assert_is(negate(x), -a);
        })
    });
}

#[test]
fn products_agree_on_both_sides_of_karatsuba() {
    in_lisp(|| for_each_pair(|a, b, x, y| assert_is(multiply(x, y), a * b)));
}

#[test]
fn division_truncates_and_refuses_zero() {
    in_lisp(|| {
        for_each_pair(|a, b, x, y| match divide(x, y) {
            Ok(both) => {
                assert_is(Ok(both.first()), a / b);
                assert_is(Ok(both.rest()), a % b);
            }
            Err(_) => assert!(b.is_zero()),
        })
    });
}

#[test]
fn order_takes_sign_and_length_into_account() {
    in_lisp(|| {
        for_each_pair(|a, b, x, y| {
            let agrees = compare("LESSP", x, y, |order: Ordering| order == a.cmp(b));
            assert!(agrees.is_ok_and(Value::is_true), "{a} and {b}");
        })
    });
}

#[test]
fn shifts_and_powers_cross_the_limit_of_fixnums() {
    in_lisp(|| {
        for n in samples() {
            for count in [0usize, 1, 2, 61, 62, 63, 64, 65] {
                assert_is(shift(from_dashu(&n), count.into()), &n << count);
                assert_is(shift(from_dashu(&n), Value::fixnum(-(count as i64))), &n >> count);
                assert_is(power(from_dashu(&n), count.into()), n.pow(count));
            }
        }
    });
}

#[test]
fn a_large_float_is_fixed_exactly() {
    in_lisp(|| {
        for bits in [0, 60, 61, 62, 63, 64, 1000] {
            assert_is(fix(Value::float(-3.0 * 2f64.powi(bits))), IBig::from(-3) << bits as usize);
        }
    });
}

#[test]
fn an_integer_reads_back_in_any_radix() {
    in_lisp(|| {
        for n in samples() {
            for radix in [2, 10, 16, 36] {
                let text =
                    format_integer(&Integer::of(from_dashu(&n)).unwrap(), radix).ok().unwrap();
                assert!(radix != 10 || text == n.to_string());
                assert_is(Ok(parse_number(text.as_bytes()).unwrap()), n.clone());
            }
        }
    });
}

#[test]
fn a_result_too_large_for_the_heap_is_an_error() {
    in_lisp(|| {
        assert!(power(Value::fixnum(3), Value::fixnum(1 << 40)).is_err());
        assert!(shift(Value::fixnum(1), Value::fixnum(1 << 40)).is_err());
    });
}
