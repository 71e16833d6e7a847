//! Numbers: integers of any size, and floats.
//!
//! An integer that fits in 63 bits is always immediate, so a big integer is never Eq or Equal to
//! a small one. An operation on floats that would leave their range is an error, unless
//! `SysCFloats!*` asks for infinities and NaNs.

pub(crate) mod arithmetic;
pub(crate) mod big;
#[cfg(test)]
mod tests;
pub(crate) mod text;

use crate::store::value::{FIXNUM_MAX, FIXNUM_MIN, Value};

impl Value {
    #[inline(always)]
    pub(crate) fn integer(n: i64) -> Value {
        if (FIXNUM_MIN..=FIXNUM_MAX).contains(&n) {
            Value::fixnum(n)
        } else {
            big::from_wide(n.into())
        }
    }

    #[inline(always)]
    pub fn is_number(self) -> bool {
        self.is_integer() || self.as_float().is_some()
    }
}
