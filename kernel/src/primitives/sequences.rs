//! Vectors and strings. A range of indices includes its start and not its end.

use std::ops::Range;

use super::{expr1, expr2, expr3, expr5, nexpr};
use crate::control::error::{error, range_error, type_error};
use crate::control::interrupt::poll;
use crate::control::unwind::{Result, Unwind};
use crate::machine::compiler::{Inline, Sequence};
use crate::store::heap::{self, space::BLOCK};
use crate::store::object::{Pair, Str, Vector, WORD};
use crate::store::value::Value;

#[cold]
fn subscript_error(index: Value, operation: &str) -> Unwind {
    match index.is_integer() {
        true => error(format!("Subscript `{index}' in {operation} is out of range")),
        false => index_error(index, &operation.to_uppercase()),
    }
}

#[cold]
fn index_error(index: Value, operation: &str) -> Unwind {
    error(format!(
        "An attempt was made to use `{index}' as an index in {operation}, where an integer is needed"
    ))
}

#[cold]
fn bad_index(sequence: Value, index: Value, operation: &str) -> Unwind {
    if index.is_integer() {
        range_error(sequence, index, operation)
    } else {
        index_error(index, operation)
    }
}

fn get_vector(vector: Value, index: Value) -> Result {
    let vector = vector.vector_for("GETV")?;
    index.as_index().and_then(|at| vector.get(at)).ok_or_else(|| subscript_error(index, "GetV"))
}

fn put_vector(vector: Value, index: Value, item: Value) -> Result {
    let vector = vector.vector_for("PUTV")?;
    let stored = index.as_index().is_some_and(|at| vector.set(at, item));
    if stored { Ok(item) } else { Err(subscript_error(index, "PutV")) }
}

/// The pair of `list` at `index`, if there is one.
fn pair_at(mut list: Value, index: Value) -> Result<Option<Pair>> {
    let Some(index) = index.as_index() else { return Ok(None) };
    for _ in 0..index {
        poll()?;
        let Some(pair) = list.as_pair() else { return Ok(None) };
        list = pair.cdr();
    }
    Ok(list.as_pair())
}

fn not_sequence(value: Value, operation: &str) -> Unwind {
    type_error(value, operation, "a sequence")
}

fn get_item(sequence: Value, index: Value) -> Result {
    let at = index.as_index().unwrap_or(usize::MAX);
    let item = if let Some(vector) = sequence.as_vector() {
        vector.get(at)
    } else if let Some(string) = sequence.as_string() {
        string.bytes().get(at).map(|&byte| byte.into())
    } else if sequence.is_pair() || sequence.is_nil() {
        pair_at(sequence, index)?.map(Pair::car)
    } else {
        return Err(not_sequence(sequence, "INDX"));
    };
    item.ok_or_else(|| bad_index(sequence, index, "INDX"))
}

fn put_item(sequence: Value, index: Value, item: Value) -> Result {
    let at = index.as_index().unwrap_or(usize::MAX);
    let stored = if let Some(vector) = sequence.as_vector() {
        vector.set(at, item)
    } else if let Some(string) = sequence.as_string() {
        string.write(at, &[item.byte_for("SETINDX")?])
    } else if sequence.is_pair() || sequence.is_nil() {
        pair_at(sequence, index)?.map(|pair| pair.set_car(item)).is_some()
    } else {
        return Err(not_sequence(sequence, "SETINDX"));
    };
    if stored { Ok(item) } else { Err(bad_index(sequence, index, "SETINDX")) }
}

fn upper_bound(length: usize) -> Value {
    Value::fixnum(length as i64 - 1)
}

fn make_vector(limit: Value, fill: Value) -> Result {
    let length = limit.fixnum_for("MKVECT").map(|limit| usize::try_from(limit + 1).ok())?;
    let could_fit = |&length: &usize| length < BLOCK || length <= heap::statistics()[1] / WORD;
    match length.filter(could_fit) {
        Some(length) => Ok(Vector::filled(length, fill)?.into()),
        None => Err(error(format!("A vector of size {limit} cannot be allocated"))),
    }
}

#[inline(always)]
fn range(
    sequence: Value,
    length: usize,
    start: Value,
    end: Value,
    name: &str,
) -> Result<Range<usize>> {
    let first = start.as_index().filter(|&first| first <= length);
    let first = first.ok_or_else(|| bad_index(sequence, start, name))?;
    let last = end.as_index().filter(|last| (first..=length).contains(last));
    Ok(first..last.ok_or_else(|| bad_index(sequence, end, name))?)
}

#[inline(always)]
pub(super) fn slice(string: Value, start: Value, end: Value, name: &str) -> Result<&'static [u8]> {
    let bytes = string.string_for(name)?.bytes();
    Ok(&bytes[range(string, bytes.len(), start, end, name)?])
}

/// Copies a range of a string or a vector into another of the same type. They may overlap.
fn copy_range(target: Value, at: Value, source: Value, start: Value, end: Value) -> Result {
    const NAME: &str = "COPYRANGE";
    let offset = at.index_for(NAME)?;
    let fits = if let Some(string) = target.as_string() {
        let from = source.string_for(NAME)?;
        string.copy(offset, from, range(source, from.bytes().len(), start, end, NAME)?)
    } else {
        let (to, from) = (target.vector_for(NAME)?, source.vector_for(NAME)?);
        to.copy(offset, from, range(source, from.len(), start, end, NAME)?)
    };
    if fits { Ok(target) } else { Err(range_error(target, at, NAME)) }
}

/// A new string or vector that holds a range of another.
fn copy_of_range(source: Value, start: Value, end: Value) -> Result {
    const NAME: &str = "SUBSEQ";
    if source.as_string().is_some() {
        let bytes = slice(source, start, end, NAME)?;
        heap::reserve(bytes.len())?;
        return Ok(Str::new(bytes).into());
    }
    let vector = source.as_vector().ok_or_else(|| not_sequence(source, NAME))?;
    Ok(vector.part(range(source, vector.len(), start, end, NAME)?)?.into())
}

/// Sorts a vector of small integers, and moves the items of another in the same way. It is stable.
fn sort_by_keys(keys: Value, items: Value) -> Result {
    const NAME: &str = "SYSSORTBYKEYS";
    let (keys, items) = (keys.vector_for(NAME)?, items.vector_for(NAME)?);
    if keys.len() != items.len() {
        return Err(range_error(items.into(), upper_bound(keys.len()), NAME));
    }
    let mut both = Vec::with_capacity(keys.len());
    for (key, item) in keys.items().zip(items.items()) {
        both.push((key.fixnum_for(NAME)?, item));
    }
    // Nothing is allocated in the heap meanwhile, so no item moves.
    both.sort_by_key(|&(key, _)| key);
    for (index, (key, item)) in both.into_iter().enumerate() {
        keys.set(index, Value::fixnum(key));
        items.set(index, item);
    }
    Ok(items.into())
}

pub(super) fn initialize() {
    expr2("MAKE-VECTOR", make_vector);
    nexpr("SYSVECTOR", |items| Ok(Vector::of(&items.to_vec()?).into())).inline(Inline::MakeVector);
    expr2("GETV", get_vector).inline(Inline::Fetch(Sequence::Vector));
    expr2("IGETV", get_vector).unchecked(Inline::Fetch(Sequence::Vector));
    expr3("PUTV", put_vector).inline(Inline::Store(Sequence::Vector));
    expr3("IPUTV", put_vector).unchecked(Inline::Store(Sequence::Vector));
    expr1("UPBV", |vector| Ok(vector.as_vector().map(|vector| upper_bound(vector.len())).into()))
        .inline(Inline::Length(Sequence::Vector, -1));
    expr1("ISIZEV", |vector| Ok(upper_bound(vector.vector_for("ISIZEV")?.len())))
        .unchecked(Inline::Length(Sequence::Vector, -1));

    expr2("MAKE-STRING", |length, fill| {
        Ok(Str::filled(length.index_for("MAKE-STRING")?, fill.byte_for("MAKE-STRING")?)?.into())
    });
    expr2("IGETS", |string, index| get_item(string.string_for("IGETS")?.into(), index))
        .unchecked(Inline::Fetch(Sequence::String));
    expr3("IPUTS", |string, index, byte| put_item(string.string_for("IPUTS")?.into(), index, byte))
        .unchecked(Inline::Store(Sequence::String));
    expr1("ISIZES", |string| Ok(upper_bound(string.string_for("ISIZES")?.bytes().len())))
        .unchecked(Inline::Length(Sequence::String, -1));
    expr1("STRINGLENGTH", |string| Ok(string.string_for("STRINGLENGTH")?.bytes().len().into()))
        .inline(Inline::Length(Sequence::String, 0));

    expr2("INDX", get_item).inline(Inline::Index);
    expr3("SETINDX", put_item).inline(Inline::Store(Sequence::Vector));
    expr3("SYSCOPYOFRANGE", copy_of_range);
    expr5("COPYRANGE", copy_range);
    expr2("SYSSORTBYKEYS", sort_by_keys);
}
