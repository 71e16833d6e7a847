//! Turning the bytes of a saved file back into a value. No content of the file can make this
//! panic, whatever its checksum says.

use super::unit::{Contents, Unit};
use super::{BUILT_IN, op, refuse};
use crate::control::stack::recurse;
use crate::control::unwind::{Result, Unwind};
use crate::data::number::big;
use crate::data::places::Place;
use crate::data::table::Table;
use crate::machine::definition::SavedCode;
use crate::store::code::Code;
use crate::store::context::MAX_ARGUMENTS;
use crate::store::heap;
use crate::store::object::{Pair, Record, Str, ValueVec, Vector};
use crate::store::symbol::Symbol;
use crate::store::value::Value;

struct Bytes {
    unit: Unit,
    all: &'static [u8],
    position: usize,
}

impl Bytes {
    #[cold]
    fn damaged(&self) -> Unwind {
        refuse(&self.unit.name(), "is damaged")
    }

    #[inline(always)]
    fn take(&mut self, count: usize) -> Result<&'static [u8]> {
        let taken = self.all.get(self.position..).and_then(|rest| rest.get(..count));
        let taken = taken.ok_or_else(|| self.damaged())?;
        self.position += count;
        Ok(taken)
    }

    #[inline(always)]
    fn number(&mut self) -> Result<usize> {
        let (number, length) = match self.all.get(self.position..) {
            Some(&[low @ ..0x80, ..]) => (usize::from(low), 1),
            Some(&[low, high @ ..0x80, ..]) => {
                (usize::from(low & 0x7F) | usize::from(high) << 7, 2)
            }
            _ => return self.long_number(),
        };
        self.position += length;
        Ok(number)
    }

    fn long_number(&mut self) -> Result<usize> {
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

    /// The machine code at the start of a function's body, if it has any.
    fn image(&mut self) -> Result<Option<&'static [u8]>> {
        let is_body = self.take(1)? == [op::VECTOR] && self.number()? == BODY_PARTS;
        if !is_body || self.take(1)? != [op::STRING] {
            return Ok(None);
        }
        let length = self.number()?;
        self.take(length).map(Some)
    }

    /// Refuses a count of items that the rest of the file is too short to hold.
    fn plausible(&self, count: usize) -> Result<usize> {
        if count <= self.all.len() - self.position { Ok(count) } else { Err(self.damaged()) }
    }
}

/// The flags in the entry of an id, below the length of its name.
const INTERNED: usize = 1;
/// It is more than the name of a local variable.
const PROMINENT: usize = 2;
const FLAG_BITS: u32 = 2;

/// Reads the table of ids, which is at `position`, and then the file's value.
pub(super) fn open(name: &str, contents: Contents, position: usize) -> Result {
    let _span = tracing::debug_span!(target: "load", "open", file = name).entered();
    let mut bytes = Bytes { unit: Unit::new(name, contents, 0)?, all: contents.bytes(), position };
    let count = bytes.number()?;
    let unit = Unit::new(name, contents, bytes.plausible(count)?)?;
    let mut prominent = Vec::new();
    for number in 0..count {
        unit.set_id(number, bytes.position.into());
        let word = bytes.number()?;
        bytes.take(word >> FLAG_BITS)?;
        // The ages of a program's ids must not depend on which of its functions have been called.
        if word & PROMINENT != 0 && matches!(contents, Contents::Read(_)) {
            prominent.push(number);
        }
    }
    let reader = Reader::new(unit, bytes.position);
    prominent.into_iter().try_for_each(|number| reader.id(number).map(drop))?;
    section(unit, bytes.position)
}

pub(super) fn section(unit: Unit, position: usize) -> Result {
    Reader::new(unit, position).read(Reader::value)
}

/// The parts of a function's body: its machine code, its constants, its fluids and its lambda.
const BODY_PARTS: usize = 4;

/// Reads the body at `position` only as far as linking needs, which leaves out most of its objects.
/// What is left is `(unit position . objects)`, so that the rest can share with the constants.
pub(super) fn machine_code(unit: Unit, position: usize) -> Result<Option<SavedCode>> {
    Reader::new(unit, position).read(|reader| {
        let Some(image) = reader.bytes.image()? else { return Ok(None) };
        reader.objects.extend([Value::NIL; 2]);
        let Some(constants) = reader.value()?.as_vector() else { return Ok(None) };
        let objects = Vector::of(&reader.objects).into();
        let rest = Value::from(unit.0).cons(Value::from(reader.bytes.position).cons(objects));
        std::hint::black_box(constants);
        Ok(Some(SavedCode { image, constants, rest }))
    })
}

/// The body at `position`, given what [`machine_code`] left of it.
pub(super) fn rest_of_body(
    unit: Unit,
    position: usize,
    (next, objects): (usize, Vector),
) -> Result {
    Reader::new(unit, position).read(|reader| {
        let image = Str::new(reader.bytes.image()?.unwrap_or_default()).into();
        reader.bytes.position = next;
        reader.objects.extend(objects.items());
        let parts = [image, objects.get(2).into(), reader.value()?, reader.value()?];
        std::hint::black_box(objects);
        Ok(Vector::of(&parts).into())
    })
}

struct Reader {
    bytes: Bytes,
    is_system: bool,
    /// The value that is being read keeps these alive, and nothing moves meanwhile.
    objects: Vec<Value>,
    /// Table, key, value ...: a key can be hashed only once it is complete.
    entries: ValueVec,
}

impl Reader {
    fn new(unit: Unit, position: usize) -> Reader {
        let contents = unit.contents();
        Reader {
            bytes: Bytes { unit, all: contents.bytes(), position },
            is_system: matches!(contents, Contents::BuiltIn(_)),
            objects: Vec::with_capacity(32),
            entries: ValueVec::new(),
        }
    }

    fn read<T>(mut self, read: impl FnOnce(&mut Reader) -> Result<T>) -> Result<T> {
        let outcome = heap::holding_still(|| read(&mut self))?;
        for entry in self.entries.chunks(3) {
            entry[0].as_table().map_or(Ok(()), |table| table.insert(entry[1], entry[2]))?;
        }
        Ok(outcome)
    }

    #[inline(always)]
    fn id(&self, number: usize) -> Result<Symbol> {
        let known = self.bytes.unit.id(number).ok_or_else(|| self.bytes.damaged())?;
        known.as_symbol().map_or_else(|| self.new_id(number, known.as_index().unwrap_or(0)), Ok)
    }

    fn new_id(&self, number: usize, position: usize) -> Result<Symbol> {
        let mut entry = Bytes { position, ..self.bytes };
        let word = entry.number()?;
        let name = entry.take(word >> FLAG_BITS)?;
        let id = match (word & INTERNED != 0, word & PROMINENT != 0) {
            // Built-in code is read as it is needed, which must not change the age of a known id.
            (true, true) if self.is_system => {
                Symbol::find(name).unwrap_or_else(|| Symbol::intern(name))
            }
            (true, true) => Symbol::intern(name),
            (true, false) => Symbol::intern_dormant(name),
            (false, _) => Symbol::uninterned(name),
        };
        self.bytes.unit.set_id(number, id.value());
        Ok(id)
    }

    #[inline(always)]
    fn remember(&mut self, object: impl Into<Value>) -> Value {
        let object = object.into();
        self.objects.push(object);
        object
    }

    #[inline(always)]
    fn value(&mut self) -> Result {
        let (op, number) = (self.bytes.take(1)?[0], self.bytes.number()?);
        match op {
            op::INTEGER => Ok(Value::fixnum((number >> 1) as i64 ^ -(number as i64 & 1))),
            op::ID => Ok(self.id(number)?.value()),
            _ => self.object(op, number),
        }
    }

    fn object(&mut self, op: u8, number: usize) -> Result {
        match op {
            op::UNBOUND => Ok(Value::UNBOUND),
            op::EARLIER => self.objects.get(number).copied().ok_or_else(|| self.bytes.damaged()),
            op::STRING => {
                let string = Str::new(self.bytes.take(number)?);
                Ok(self.remember(string))
            }
            op::FLOAT => Ok(self.remember(Value::float(f64::from_bits(number as u64)))),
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
            op::PLACED => {
                let numbers = [self.bytes.number()?, self.bytes.number()?, self.bytes.number()?];
                let place = Place::new(self.id(number)?.name(), numbers);
                return self.value().inspect(|&form| place.give_to(form));
            }
            op::CODE | op::DEFERRED_CODE | op::DISTANT_CODE | op::SYSTEM_CODE | op::GATHERER => {
                return self.code(op, self.id(number)?);
            }
            op::CLOSURE => return self.closure(self.id(number)?),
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

    fn closure(&mut self, name: Symbol) -> Result {
        let arity = self.bytes.number()?;
        if arity >= MAX_ARGUMENTS {
            return Err(self.bytes.damaged());
        }
        let closure = Code::new(name.value(), Some(arity), name.value());
        self.remember(closure.value());
        let (function, environment) = (self.value()?, self.value()?);
        // A lambda expression may not be complete yet, so only a call checks it.
        if function.as_code().map_or(!function.is_pair(), |code| code.arity() != Some(arity + 1)) {
            return Err(self.bytes.damaged());
        }
        closure.close_over(function, environment).map(|()| closure.value())
    }

    fn code(&mut self, op: u8, name: Symbol) -> Result {
        if op == op::SYSTEM_CODE {
            let code = name.system_definition().as_code().ok_or_else(|| {
                let reason = format!("needs the missing function `{}'", name.value());
                refuse(&self.bytes.unit.name(), &reason)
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
        if self.is_system || word >= BUILT_IN {
            code.make_system();
        }
        if op == op::CODE {
            code.set_body_value(self.value()?);
        } else if op == op::DISTANT_CODE {
            let distance = self.bytes.number()?;
            let start =
                self.bytes.all.len().checked_sub(distance).ok_or_else(|| self.bytes.damaged())?;
            code.defer_body(self.bytes.unit.0.into(), start);
        } else {
            let length = self.bytes.number()?;
            code.defer_body(self.bytes.unit.0.into(), self.bytes.position);
            self.bytes.take(length)?;
        }
        Ok(code.value())
    }
}
