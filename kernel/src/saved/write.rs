//! Turning a value into the bytes of a saved file.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{BUILT_IN, MAGIC, VERSION, checksum, op};
use crate::control::error::error;
use crate::control::interrupt::poll;
use crate::control::stack::recurse;
use crate::control::unwind::Result;
use crate::data::places::Place;
use crate::machine::definition::Origin;
use crate::store::code::Code;
use crate::store::object::{Kind, Object};
use crate::store::symbol::Symbol;
use crate::store::value::Value;

/// Whether a function's constants stay Eq to the same objects elsewhere in the file.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Sharing {
    Everywhere,
    /// Only within each function, whose body can then be read when it is first called.
    WithinFunctions,
}

struct Writer {
    sharing: Sharing,
    bytes: Vec<u8>,
    /// The sections, from the end of the file backward, and their length in all.
    sections: (Vec<Vec<u8>>, usize),
    /// The name of each id and of each source file, and the id.
    ids: Vec<(Vec<u8>, Option<Symbol>)>,
    files: FxHashMap<Vec<u8>, usize>,
    id_numbers: FxHashMap<Symbol, usize>,
    /// The ids that have been met outside the lambda expressions of compiled functions. A
    /// function's constants come before its lambda expression, so the others only name local
    /// variables.
    prominent: FxHashSet<Symbol>,
    /// The lambda expression of the function being written, and whether it has been reached.
    lambda: (Value, bool),
    /// The objects written in this section, numbered in order. The root keeps them alive.
    objects: FxHashMap<Value, usize>,
}

pub(crate) fn save(root: Value, sharing: Sharing) -> Result<Vec<u8>> {
    let mut writer = Writer {
        sharing,
        bytes: Vec::new(),
        sections: Default::default(),
        ids: Vec::new(),
        files: FxHashMap::default(),
        id_numbers: FxHashMap::default(),
        prominent: FxHashSet::default(),
        lambda: (Value::UNBOUND, false),
        objects: FxHashMap::default(),
    };
    crate::store::heap::holding_still(|| writer.value(root))?;
    let value = std::mem::take(&mut writer.bytes);
    writer.number(writer.ids.len());
    for (name, id) in std::mem::take(&mut writer.ids) {
        let flags = |id: Symbol| {
            usize::from(writer.prominent.contains(&id)) << 1 | usize::from(id.is_interned())
        };
        writer.number(name.len() << 2 | id.map_or(0, flags));
        writer.bytes.extend(name);
    }
    std::hint::black_box(root);
    let mut parts = writer.sections.0;
    parts.extend([value, writer.bytes]);
    parts.reverse();
    let rest = parts.concat();
    let (sum, length) = (checksum(&rest).to_le_bytes(), (rest.len() as u64).to_le_bytes());
    Ok([MAGIC, &VERSION.to_le_bytes()[..], &sum, &length, &rest].concat())
}

impl Writer {
    fn number(&mut self, mut number: usize) {
        while number >= 0x80 {
            self.bytes.push(number as u8 | 0x80);
            number >>= 7;
        }
        self.bytes.push(number as u8);
    }

    fn start(&mut self, op: u8, number: usize) {
        self.bytes.push(op);
        self.number(number);
    }

    fn id(&mut self, id: Symbol) -> usize {
        if !self.lambda.1 {
            self.prominent.insert(id);
        }
        *self.id_numbers.entry(id).or_insert_with(|| {
            self.ids.push((id.name().to_vec(), Some(id)));
            self.ids.len() - 1
        })
    }

    fn remember(&mut self, object: Value) {
        self.objects.insert(object, self.objects.len());
    }

    fn value(&mut self, value: Value) -> Result<()> {
        if let Some(n) = value.as_fixnum() {
            self.start(op::INTEGER, (n << 1 ^ n >> 63) as usize);
        } else if let Some(id) = value.as_symbol() {
            let number = self.id(id);
            self.start(op::ID, number);
        } else if let Some(&number) = self.objects.get(&value) {
            self.start(op::EARLIER, number);
        } else if let Some(object) = value.as_object() {
            self.remember(value);
            recurse(|| self.object(object))?;
        } else if value.is_pair() {
            self.lambda.1 |= value == self.lambda.0;
            Place::of(value).inspect(|&place| self.place(place));
            recurse(|| self.list(value))?;
        } else {
            self.start(op::UNBOUND, 0);
        }
        Ok(())
    }

    /// The name of a place's file is kept in the table of ids, as that of an id that is not
    /// interned.
    fn place(&mut self, place: Place) {
        let name = place.file();
        let number = self.files.get(&name).copied().unwrap_or_else(|| {
            self.ids.push((name.clone(), None));
            *self.files.entry(name).or_insert(self.ids.len() - 1)
        });
        self.start(op::PLACED, number);
        [place.line, place.column, place.length].into_iter().for_each(|n| self.number(n as usize));
    }

    /// The pairs not yet written along a chain of Cdrs: their Cars, and then the last Cdr.
    fn list(&mut self, list: Value) -> Result<()> {
        let (mut tail, mut length) = (list, 0);
        while tail.is_pair() && !self.objects.contains_key(&tail) {
            poll()?;
            self.remember(tail);
            (tail, length) = (tail.rest(), length + 1);
        }
        self.start(op::LIST, length);
        list.items().take(length).try_for_each(|item| self.value(item))?;
        self.value(tail)
    }

    fn object(&mut self, object: Object) -> Result<()> {
        let value = object.value();
        if let Some(string) = value.as_string() {
            self.start(op::STRING, string.bytes().len());
            self.bytes.extend_from_slice(string.bytes());
        } else if let Some(number) = value.as_float() {
            self.start(op::FLOAT, number.to_bits() as usize);
        } else if value.is_integer() {
            let is_negative = object.kind() == Kind::NegativeBig;
            let op = if is_negative { op::NEGATIVE_BIG } else { op::POSITIVE_BIG };
            self.start(op, object.limbs().len());
            self.bytes.extend(object.limbs().iter().flat_map(|limb| limb.to_le_bytes()));
        } else if let Some(vector) = value.as_vector() {
            self.start(op::VECTOR, vector.len());
            vector.items().try_for_each(|item| self.value(item))?;
        } else if let Some(record) = value.as_record() {
            self.start(op::RECORD, object.slot_count());
            let kind = self.id(record.kind());
            self.number(kind);
            object.slots().try_for_each(|field| self.value(field))?;
        } else if let Some(table) = value.as_table() {
            self.start(op::TABLE, table.count() << 1 | usize::from(table.is_by_contents()));
            table
                .entries()
                .try_for_each(|(key, item)| self.value(key).and_then(|()| self.value(item)))?;
        } else if let Some(code) = value.as_code() {
            self.code(code)?;
        } else {
            return Err(error("A coroutine cannot be saved"));
        }
        Ok(())
    }

    fn code(&mut self, code: Code) -> Result<()> {
        let name = code.name().as_symbol().unwrap_or(crate::store::names::LAMBDA);
        let number = self.id(name);
        let is_sealed = name.system_definition() == code.value();
        match code.origin() {
            Origin::Primitive(_) => self.start(op::SYSTEM_CODE, number),
            Origin::Gatherer(_) if is_sealed => self.start(op::SYSTEM_CODE, number),
            Origin::Compiled if is_sealed && code.is_system() => {
                self.start(op::SYSTEM_CODE, number)
            }
            Origin::Gatherer(function) => {
                self.start(op::GATHERER, number);
                self.value(function)?;
            }
            Origin::Closure(function) => {
                self.start(op::CLOSURE, number);
                self.number(code.arity().unwrap_or(0));
                self.value(function)?;
                self.value(code.environment())?;
            }
            Origin::Compiled => {
                let is_deferred = self.sharing == Sharing::WithinFunctions
                    || code.is_system()
                    || code.is_unread();
                self.start(if is_deferred { op::DISTANT_CODE } else { op::CODE }, number);
                self.number(code.arity().unwrap_or(0) + usize::from(code.is_system()) * BUILT_IN);
                let body = crate::machine::compiler::fill_cache(code)?;
                let outer = std::mem::replace(&mut self.lambda, (body.lambda, false));
                let write = if is_deferred { Self::section } else { Self::value };
                write(self, code.body_value()?)?;
                self.lambda = outer;
            }
        }
        Ok(())
    }

    /// A value with its own numbering of objects. Only its distance from the file's end is written
    /// here.
    fn section(&mut self, value: Value) -> Result<()> {
        let outer = (std::mem::take(&mut self.bytes), std::mem::take(&mut self.objects));
        self.value(value)?;
        let section = std::mem::take(&mut self.bytes);
        (self.bytes, self.objects) = outer;
        self.sections.1 += section.len();
        self.sections.0.push(section);
        self.number(self.sections.1);
        Ok(())
    }
}
