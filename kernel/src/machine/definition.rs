//! What a function is made of, and what follows when an id is given another.

use std::cell::Cell;

use super::primitive::{self, Primitive};
use super::{compiler, hot};
use crate::control::unwind::Result;
use crate::store::code::{Code, FunctionKind, Slot};
use crate::store::object::{Str, Vector};
use crate::store::symbol::{Assumed, Symbol};
use crate::store::thread::Global;
use crate::store::value::Value;

/// Reads a body that was left in a saved file, at an offset.
#[derive(Clone, Copy)]
pub(crate) struct BodyReader {
    pub whole: fn(Value, usize) -> Result,
    /// Reads only its machine code, if it has some and that has not been read yet.
    pub machine_code: fn(Value, usize) -> Result<Option<SavedCode>>,
}

pub(crate) struct SavedCode {
    pub image: &'static [u8],
    pub constants: Vector,
    /// What the rest of the body is to be read from.
    pub rest: Value,
}

pub(super) static BODY_READER: Global<Cell<Option<BodyReader>>> = Global::new(Cell::new(None));

pub(crate) enum Origin {
    Primitive(&'static Primitive),
    /// Takes any number of arguments, and hands the list of them to this function.
    Gatherer(Value),
    /// Calls this function with [`Code::environment`] in front of its own arguments.
    Closure(Value),
    Compiled,
}

/// What there is to know about a compiled function.
#[derive(Clone, Copy)]
pub(crate) struct Body {
    /// The lambda expression, in the core language of [`compiler::expand`].
    pub lambda: Value,
    /// The variables that it binds as fluids.
    pub fluids: Value,
    /// Relocatable machine code and the values it refers to. Only a cache of the above.
    pub cache: Option<(Str, Vector)>,
}

impl Body {
    pub(crate) fn to_value(self) -> Value {
        let (image, constants) = self.cache.unzip();
        Vector::of(&[image.into(), constants.into(), self.fluids, self.lambda]).into()
    }

    fn from_value(value: Value) -> Body {
        let part = |index| value.as_vector().and_then(|parts| parts.get(index)).into();
        let [image, constants, fluids, lambda]: [Value; 4] = [0, 1, 2, 3].map(part);
        Body { lambda, fluids, cache: image.as_string().zip(constants.as_vector()) }
    }
}

impl Code {
    #[inline(always)]
    pub(crate) fn origin(self) -> Origin {
        let origin = self.get(Slot::Origin);
        match origin.as_index() {
            Some(row) => Origin::Primitive(primitive::row(row)),
            None if origin.is_nil() => Origin::Compiled,
            None if self.arity().is_some() => Origin::Closure(origin),
            None => Origin::Gatherer(origin),
        }
    }

    /// Whether it is a primitive, or belongs to a built-in module.
    pub(crate) fn is_built_in(self) -> bool {
        self.is_system() || matches!(self.origin(), Origin::Primitive(_))
    }

    pub(crate) fn set_origin(self, origin: Value) {
        self.set(Slot::Origin, origin);
    }

    pub(crate) fn body(self) -> Result<Body> {
        self.body_value().map(Body::from_value)
    }

    pub(crate) fn body_value(self) -> Result {
        if let Some((offset, reader)) = self.get(Slot::Body).as_index().zip(BODY_READER.get()) {
            self.set_body_value((reader.whole)(self.get(Slot::Unit), offset)?);
        }
        Ok(self.get(Slot::Body))
    }

    /// The machine code of a function whose body is still in a saved file, the first time it is
    /// asked for.
    pub(super) fn saved_code(self) -> Result<Option<SavedCode>> {
        let Some((offset, reader)) = self.get(Slot::Body).as_index().zip(BODY_READER.get()) else {
            return Ok(None);
        };
        let saved = (reader.machine_code)(self.get(Slot::Unit), offset)?;
        Ok(saved.inspect(|saved| self.set(Slot::Unit, saved.rest)))
    }

    /// Whether the body is still wholly in a saved file, so that nothing else holds its constants.
    pub(crate) fn is_unread(self) -> bool {
        self.get(Slot::Body).as_index().is_some() && !self.get(Slot::Unit).is_pair()
    }

    pub(crate) fn set_body_value(self, body: Value) {
        self.set(Slot::Unit, Value::NIL);
        self.set(Slot::Body, body);
    }

    /// Leaves the body in a saved file until it is needed.
    pub(crate) fn defer_body(self, unit: Value, offset: usize) {
        self.set(Slot::Unit, unit);
        self.set(Slot::Body, offset.into());
    }
}

impl Symbol {
    /// The primitive that this id names, unless it has been given another definition.
    pub(crate) fn primitive(self) -> Option<&'static Primitive> {
        match self.definition().as_code()?.origin() {
            Origin::Primitive(primitive) if primitive.id == self => Some(primitive),
            _ => None,
        }
    }

    /// Gives the id a function, and withdraws the machine code that relied on the old one.
    pub(crate) fn define(self, kind: FunctionKind, definition: Value) {
        let broken = if kind == self.kind() { Assumed::Definition } else { Assumed::Kind };
        if self.break_assumption(broken) {
            hot::forget();
        }
        let replaces_primitive = definition != self.definition() && self.primitive().is_some();
        self.set_function(kind, definition);
        if replaces_primitive {
            compiler::note_primitive_replaced();
        }
    }
}
