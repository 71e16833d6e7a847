//! Code pointers: the functions that are not lambda expressions.
//!
//! A code object has the size and alignment of an id's cells, and its entry address at the same
//! offset. So machine code calls either in the same way, by passing its address (see
//! [`crate::compiler`]).

use crate::compiler;
use crate::control::unwind::Result;
use crate::object::{Kind, Object, Str, Vector};
use crate::primitives::{self, Primitive};
use crate::symbol::Symbol;
use crate::value::Value;
use crate::{names, saved};

#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(u8)]
pub(crate) enum FunctionKind {
    Undefined,
    Expr,
    Fexpr,
    Nexpr,
    Macro,
}

impl FunctionKind {
    const NAMED: [(FunctionKind, Symbol); 4] = [
        (FunctionKind::Expr, names::EXPR),
        (FunctionKind::Fexpr, names::FEXPR),
        (FunctionKind::Nexpr, names::NEXPR),
        (FunctionKind::Macro, names::MACRO),
    ];

    pub(crate) fn named(name: Value) -> Option<FunctionKind> {
        Self::NAMED.iter().find(|(_, id)| name == *id).map(|&(kind, _)| kind)
    }

    pub(crate) fn name(self) -> Option<Symbol> {
        Self::NAMED.iter().find(|(kind, _)| *kind == self).map(|&(_, id)| id)
    }
}

#[derive(Clone, Copy)]
enum Slot {
    /// An aligned address, which the collector takes for an integer.
    Entry,
    Name,
    /// The number of arguments, or NIL for any number.
    Arity,
    /// A primitive's row; the function that a gatherer calls; or NIL.
    Origin,
    /// A [`Body`], or the place in a saved file that it is still to be read from.
    Body,
    /// That saved file.
    Unit,
    /// Whether the code belongs to the built-in library.
    System,
}

const SLOT_COUNT: usize = 7;

#[derive(Clone, Copy)]
pub(crate) struct Code(Object);

pub(crate) enum Origin {
    Primitive(&'static Primitive),
    /// Takes any number of arguments, and hands the list of them to this function.
    Gatherer(Value),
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
    pub(crate) fn new(name: Value, arity: Option<usize>, origin: Value) -> Code {
        let code = Code(Object::with_slots(Kind::Code, SLOT_COUNT, Value::NIL));
        code.set_entry(compiler::dispatch_entry());
        code.set(Slot::Name, name);
        code.set(Slot::Arity, arity.into());
        code.set(Slot::Origin, origin);
        code
    }

    /// # Safety
    /// `address` must be that of a live code object.
    pub(crate) unsafe fn at(address: usize) -> Code {
        // SAFETY: the caller's promise.
        Code(unsafe { Object::at(address) })
    }

    #[inline(always)]
    fn get(self, slot: Slot) -> Value {
        self.0.slot(slot as usize).into()
    }

    fn set(self, slot: Slot, value: Value) {
        self.0.set_slot(slot as usize, value);
    }

    #[inline(always)]
    pub(crate) fn value(self) -> Value {
        self.0.value()
    }

    pub(crate) fn name(self) -> Value {
        self.get(Slot::Name)
    }

    #[inline(always)]
    pub(crate) fn arity(self) -> Option<usize> {
        self.get(Slot::Arity).as_index()
    }

    #[inline(always)]
    pub(crate) fn entry(self) -> usize {
        self.get(Slot::Entry).bits() as usize
    }

    pub(crate) fn set_entry(self, address: usize) {
        debug_assert!(address.is_multiple_of(2));
        self.set(Slot::Entry, Value::from_bits(address as u64));
    }

    #[inline(always)]
    pub(crate) fn origin(self) -> Origin {
        let origin = self.get(Slot::Origin);
        match origin.as_index() {
            Some(row) => Origin::Primitive(primitives::row(row)),
            None if origin.is_nil() => Origin::Compiled,
            None => Origin::Gatherer(origin),
        }
    }

    pub(crate) fn is_system(self) -> bool {
        self.get(Slot::System).is_true()
    }

    /// Whether it is a primitive, or belongs to a built-in module.
    pub(crate) fn is_built_in(self) -> bool {
        self.is_system() || matches!(self.origin(), Origin::Primitive(_))
    }

    pub(crate) fn make_system(self) {
        self.set(Slot::System, Value::T);
    }

    pub(crate) fn set_origin(self, origin: Value) {
        self.set(Slot::Origin, origin);
    }

    pub(crate) fn body(self) -> Result<Body> {
        self.body_value().map(Body::from_value)
    }

    pub(crate) fn body_value(self) -> Result {
        let deferred =
            self.get(Slot::Unit).as_vector().map(saved::Unit).zip(self.get(Slot::Body).as_index());
        if let Some((unit, offset)) = deferred {
            self.set_body_value(saved::read_body(unit, offset)?);
        }
        Ok(self.get(Slot::Body))
    }

    pub(crate) fn set_body_value(self, body: Value) {
        self.set(Slot::Unit, Value::NIL);
        self.set(Slot::Body, body);
    }

    /// Leaves the body in a saved file until it is needed.
    pub(crate) fn defer_body(self, unit: saved::Unit, offset: usize) {
        self.set(Slot::Unit, unit.0.into());
        self.set(Slot::Body, offset.into());
    }
}

impl Value {
    #[inline(always)]
    pub(crate) fn as_code(self) -> Option<Code> {
        self.as_other(Kind::Code).map(Code)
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
}

/// Where a call of a function with this definition jumps.
pub(crate) fn entry_of(definition: Value) -> usize {
    definition.as_code().map_or_else(compiler::dispatch_entry, Code::entry)
}
