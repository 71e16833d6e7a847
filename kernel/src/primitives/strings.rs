//! Comparing, searching, hashing and joining ranges of strings.

use super::sequences::slice;
use super::{expr3, expr4, expr5, expr6};
use crate::control::error::{range_error, type_error};
use crate::control::unwind::Result;
use crate::machine::compiler::Inline;
use crate::store::bytes::{find_byte, hash_bytes};
use crate::store::object::Str;
use crate::store::value::Value;

/// So many bytes make a small integer.
const MOST_PACKED: usize = 7;

#[inline(always)]
fn counted(string: Value, start: Value, count: Value, name: &str) -> Result<&'static [u8]> {
    let end = start.index_for(name)? + count.index_for(name)?;
    slice(string, start, Value::integer(end as i64), name)
}

/// -1, 0 or 1, as the first `count` bytes from each start are ordered.
fn compare(a: Value, a_start: Value, b: Value, b_start: Value, count: Value) -> Result {
    const NAME: &str = "STRINGCOMPARE";
    let (a, b) = (counted(a, a_start, count, NAME)?, counted(b, b_start, count, NAME)?);
    Ok(Value::fixnum(a.cmp(b) as i64))
}

/// The first index in a range of `string` at which the whole of `pattern` stands, or NIL.
fn search(pattern: Value, string: Value, start: Value, end: Value) -> Result {
    const NAME: &str = "STRINGSEARCH";
    let (pattern, text) = (pattern.string_for(NAME)?.bytes(), slice(string, start, end, NAME)?);
    let Some((&first, others)) = pattern.split_first() else { return Ok(start) };
    let starts = &text[..text.len().saturating_sub(others.len())];
    let mut from = 0;
    while let Some(skipped) = find_byte(first, &starts[from..]) {
        from += skipped + 1;
        if others.is_empty() || text[from..].starts_with(others) {
            return Ok((start.index_for(NAME)? + from - 1).into());
        }
    }
    Ok(Value::NIL)
}

/// A few bytes as the digits of a number in base 256, so that numbers compare as the bytes do.
fn packed(string: Value, start: Value, count: Value) -> Result {
    const NAME: &str = "SYSPACKEDBYTES";
    let bytes = counted(string, start, count, NAME)?;
    if bytes.len() > MOST_PACKED {
        return Err(range_error(string, count, NAME));
    }
    Ok(Value::fixnum(bytes.iter().fold(0, |number, &byte| number << 8 | i64::from(byte))))
}

/// A string that ends with one range and then the other. If `a` came from this function and ends
/// with its range, that may be `a` itself, made longer. So repeated appending takes linear time.
fn join(a: Value, a_start: Value, a_end: Value, b: Value, b_start: Value, b_end: Value) -> Result {
    const NAME: &str = "SYSJOINRANGES";
    let (front, back) = (slice(a, a_start, a_end, NAME)?, slice(b, b_start, b_end, NAME)?);
    let string = a.string_for(NAME)?;
    // A short tail must leave the spare room to the long string that it is a part of.
    let length = string.bytes().len();
    if a_end == Value::from(length) && front.len() >= length / 4 && string.grow(back) {
        return Ok(a);
    }
    Ok(Str::buffer(front, back)?.into())
}

/// A copy of a range, in which each byte is replaced by the one at that index of `table`.
fn translate(string: Value, start: Value, end: Value, table: Value) -> Result {
    const NAME: &str = "SYSTRANSLATERANGE";
    let bytes: Option<&[u8; 256]> = table.string_for(NAME)?.bytes().first_chunk();
    let bytes = bytes.ok_or_else(|| type_error(table, NAME, "a table of every byte"))?;
    Ok(Str::mapped(slice(string, start, end, NAME)?, |byte| bytes[usize::from(byte)])?.into())
}

/// A hash as a small integer that is not negative.
pub(super) fn hash_value(hash: u64) -> Value {
    Value::fixnum((hash >> 4) as i64)
}

pub(super) fn initialize() {
    expr5("STRINGCOMPARE", compare);
    expr4("STRINGSEARCH", search);
    expr3("STRINGHASH", |string, start, end| {
        Ok(hash_value(hash_bytes(slice(string, start, end, "STRINGHASH")?)))
    });
    expr3("SYSPACKEDBYTES", packed).unchecked(Inline::PackBytes);
    expr6("SYSJOINRANGES", join);
    expr4("SYSTRANSLATERANGE", translate);
}
