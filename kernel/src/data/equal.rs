//! EqN and Equal.

use crate::control::interrupt::poll;
use crate::control::stack::recurse;
use crate::control::unwind::Result;
use crate::store::object::Kind;
use crate::store::value::Value;

/// Whether two values are the same object, or numbers of the same type and value.
#[inline]
pub(crate) fn eqn(left: Value, right: Value) -> bool {
    if left == right {
        return true;
    }
    let Some((a, b)) = left.as_object().zip(right.as_object()) else { return false };
    a.kind() == b.kind()
        && match a.kind() {
            Kind::Float => left.as_float() == right.as_float(),
            Kind::PositiveBig | Kind::NegativeBig => a.limbs() == b.limbs(),
            _ => false,
        }
}

/// Compares pairs, strings and vectors by their contents. Records, like tables, have identity.
#[inline]
pub(crate) fn equal(left: Value, right: Value) -> Result<bool> {
    if left == right || !left.is_pointer() || !right.is_pointer() {
        return Ok(left == right);
    }
    recurse(|| equal_objects(left, right))
}

fn equal_objects(mut left: Value, mut right: Value) -> Result<bool> {
    while let Some((a, b)) = left.as_pair().zip(right.as_pair()) {
        if !equal(a.car(), b.car())? {
            return Ok(false);
        }
        (left, right) = (a.cdr(), b.cdr());
        if left == right {
            return Ok(true);
        }
        poll()?;
    }
    if let Some((a, b)) = left.as_string().zip(right.as_string()) {
        return Ok(a.bytes() == b.bytes());
    }
    let Some((a, b)) = left.as_vector().zip(right.as_vector()) else {
        return Ok(eqn(left, right));
    };
    if a.len() != b.len() {
        return Ok(false);
    }
    for (a, b) in a.items().zip(b.items()) {
        if !equal(a, b)? {
            return Ok(false);
        }
    }
    Ok(true)
}
