//! Turning the bytes of a saved file back into a value. No content of the file can make this
//! panic, whatever its checksum says.

use std::cell::Cell;

use super::{BUILT_IN, SavedId, UNITS, Unit, op, refuse};
use crate::code::Code;
use crate::control::stack::recurse;
use crate::control::unwind::{Result, Unwind};
use crate::number::big;
use crate::object::{Pair, Record, Str, ValueVec, Vector};
use crate::symbol::Symbol;
use crate::table::Table;
use crate::value::Value;

struct Bytes<'a> {
    file: &'a str,
    all: &'static [u8],
    position: usize,
}

impl Bytes<'_> {
    fn damaged(&self) -> Unwind {
        refuse(self.file, "is damaged")
    }

    fn take(&mut self, count: usize) -> Result<&'static [u8]> {
        let taken = self.all[self.position..].get(..count).ok_or_else(|| self.damaged())?;
        self.position += count;
        Ok(taken)
    }

    fn number(&mut self) -> Result<usize> {
        let mut number = 0;
        for shift in (0..usize::BITS).step_by(7) {
            let byte = self.take(1)?[0];
            number |= usize::from(byte & 0x7F) << shift;
            if byte < 0x80 {
                return Ok(number);
            }
        }
        Err(self.damaged())
    }

    /// Refuses a count of items that the rest of the file is too short to hold.
    fn plausible(&self, count: usize) -> Result<usize> {
        if count <= self.all.len() - self.position { Ok(count) } else { Err(self.damaged()) }
    }
}

/// Reads the table of ids and then the file's value.
pub(super) fn open(name: &str, all: &'static [u8], is_system: bool) -> Result {
    let mut bytes = Bytes { file: name, all, position: 0 };
    let count = bytes.number()?;
    let mut ids = Vec::with_capacity(bytes.plausible(count)?);
    for _ in 0..count {
        let word = bytes.number()?;
        let name = bytes.take(word >> 2)?;
        ids.push(SavedId {
            name,
            is_interned: word & 1 != 0,
            is_prominent: word & 2 != 0,
            id: Cell::new(None),
        });
    }
    let unit: &Unit =
        Box::leak(Box::new(Unit { name: name.to_owned(), bytes: all, ids, is_system }));
    UNITS.borrow_mut().push(unit);
    let number = UNITS.borrow().len() - 1;
    if !is_system {
        // The ages of a program's ids must not depend on which of its functions have been called.
        unit.ids
            .iter()
            .filter(|saved| saved.is_prominent)
            .for_each(|saved| _ = saved.resolve(false));
    }
    section(number, bytes.position)
}

pub(super) fn section(number: usize, position: usize) -> Result {
    let unit = UNITS.borrow()[number];
    let bytes = Bytes { file: &unit.name, all: unit.bytes, position };
    let mut reader =
        Reader { unit, number, bytes, objects: ValueVec::new(), entries: ValueVec::new() };
    let value = reader.value()?;
    for entry in reader.entries.chunks(3) {
        entry[0].as_table().map_or(Ok(()), |table| table.insert(entry[1], entry[2]))?;
    }
    Ok(value)
}

impl SavedId {
    fn resolve(&self, is_system: bool) -> Symbol {
        let make: fn(&[u8]) -> Symbol = match (self.is_interned, self.is_prominent) {
            // Built-in code is read as it is needed, which must not change the age of a known id.
            (true, true) if is_system => {
                |name| Symbol::find(name).unwrap_or_else(|| Symbol::intern(name))
            }
            (true, true) => Symbol::intern,
            (true, false) => Symbol::intern_dormant,
            (false, _) => Symbol::uninterned,
        };
        let id = self.id.get().unwrap_or_else(|| make(self.name));
        self.id.set(Some(id));
        id
    }
}

struct Reader {
    unit: &'static Unit,
    number: usize,
    bytes: Bytes<'static>,
    objects: ValueVec,
    /// Table, key, value ...: a key can be hashed only once it is complete.
    entries: ValueVec,
}

impl Reader {
    fn id(&self, number: usize) -> Result<Symbol> {
        self.unit
            .ids
            .get(number)
            .map(|saved| saved.resolve(self.unit.is_system))
            .ok_or_else(|| self.bytes.damaged())
    }

    fn remember(&mut self, object: impl Into<Value>) -> Value {
        let object = object.into();
        self.objects.push(object);
        object
    }

    fn value(&mut self) -> Result {
        let (op, number) = (self.bytes.take(1)?[0], self.bytes.number()?);
        match op {
            op::INTEGER => Ok(Value::fixnum((number >> 1) as i64 ^ -(number as i64 & 1))),
            op::ID => Ok(self.id(number)?.value()),
            op::UNBOUND => Ok(Value::UNBOUND),
            op::EARLIER => self.objects.get(number).copied().ok_or_else(|| self.bytes.damaged()),
            op::STRING => {
                let string = Str::new(self.bytes.take(number)?);
                Ok(self.remember(string))
            }
            op::FLOAT if f64::from_bits(number as u64).is_finite() => {
                Ok(self.remember(Value::float(f64::from_bits(number as u64))))
            }
            op::POSITIVE_BIG | op::NEGATIVE_BIG => {
                let (words, _) = self.bytes.take(number.saturating_mul(8))?.as_chunks();
                Ok(self.remember(big::build(op == op::NEGATIVE_BIG, number, |limbs| {
                    limbs
                        .iter_mut()
                        .zip(words)
                        .for_each(|(limb, word)| *limb = u64::from_le_bytes(*word));
                })))
            }
            _ => recurse(|| self.structure(op, number)),
        }
    }

    fn structure(&mut self, op: u8, number: usize) -> Result {
        let object = match op {
            op::LIST if number > 0 => return self.list(self.bytes.plausible(number)?),
            op::TABLE => return self.table(number),
            op::CODE | op::DEFERRED_CODE | op::SYSTEM_CODE | op::GATHERER => {
                return self.code(op, self.id(number)?);
            }
            op::VECTOR => Vector::filled(self.bytes.plausible(number)?, Value::NIL)?.into(),
            op::RECORD => {
                let kind = self.bytes.number()?;
                Value::from(Record::new(self.id(kind)?, self.bytes.plausible(number)?)?)
            }
            _ => return Err(self.bytes.damaged()),
        };
        self.remember(object);
        for index in 0..number {
            let item = self.value()?;
            object.as_object().map(|object| object.set_slot(index, item));
        }
        Ok(object)
    }

    fn list(&mut self, length: usize) -> Result {
        let list = (0..length).fold(Value::NIL, |rest, _| Value::NIL.cons(rest));
        let pairs =
            || std::iter::successors(list.as_pair(), |pair| pair.cdr().as_pair()).take(length);
        pairs().for_each(|pair| _ = self.remember(pair));
        let mut last = None::<Pair>;
        for pair in pairs() {
            pair.set_car(self.value()?);
            last = Some(pair);
        }
        let tail = self.value()?;
        last.inspect(|last| last.set_cdr(tail));
        Ok(list)
    }

    fn table(&mut self, word: usize) -> Result {
        let table = self.remember(Table::new(word & 1 == 1).value());
        for _ in 0..self.bytes.plausible(word >> 1)? {
            let entry = [table, self.value()?, self.value()?];
            entry.into_iter().for_each(|part| self.entries.push(part));
        }
        Ok(table)
    }

    fn code(&mut self, op: u8, name: Symbol) -> Result {
        if op == op::SYSTEM_CODE {
            let code = name.system_definition().as_code().ok_or_else(|| {
                refuse(self.bytes.file, &format!("needs the missing function `{}'", name.value()))
            })?;
            return Ok(self.remember(code.value()));
        }
        if op == op::GATHERER {
            let code = Code::new(name.value(), None, name.value());
            self.remember(code.value());
            let function = self.value()?;
            if function.as_symbol().is_none() && function.as_code().is_none() {
                return Err(self.bytes.damaged());
            }
            code.set_origin(function);
            return Ok(code.value());
        }
        let word = self.bytes.number()?;
        let code = Code::new(name.value(), Some(word % BUILT_IN), Value::NIL);
        self.remember(code.value());
        if self.unit.is_system || word >= BUILT_IN {
            code.make_system();
        }
        if op == op::CODE {
            code.set_body_value(self.value()?);
        } else {
            let length = self.bytes.number()?;
            code.defer_body(self.number, self.bytes.position);
            self.bytes.take(length)?;
        }
        Ok(code.value())
    }
}
