//! The table of primitives, which serves both evaluators.
//!
//! A row holds a Rust function behind the C calling convention. Eval calls it, and so does machine
//! code, directly. A row may also name an [`Inline`] operation, which the compiler emits in place
//! of the call, falling back on the function for the rare cases and the errors.

use std::cell::{Cell, RefCell};

use crate::control::unwind::{Result, from_word, to_word};
use crate::machine::compiler::Inline;
use crate::store::code::{Code, FunctionKind};
use crate::store::symbol::Symbol;
use crate::store::thread::Unchecked;
use crate::store::value::Value;

#[derive(Clone, Copy)]
enum Function {
    Of0(extern "C" fn() -> Value),
    Of1(extern "C" fn(Value) -> Value),
    Of2(extern "C" fn(Value, Value) -> Value),
    Of3(extern "C" fn(Value, Value, Value) -> Value),
    Of4(extern "C" fn(Value, Value, Value, Value) -> Value),
    Of5(extern "C" fn(Value, Value, Value, Value, Value) -> Value),
    Of6(extern "C" fn(Value, Value, Value, Value, Value, Value) -> Value),
}

pub struct Primitive {
    pub(crate) id: Symbol,
    name: Box<str>,
    pub(crate) arity: usize,
    pub(crate) address: usize,
    function: Function,
    inline: Cell<Option<Inline>>,
    is_unchecked: Cell<bool>,
    /// How often machine code has called it by way of the dispatch stub.
    pub(crate) dispatches: Cell<usize>,
}

#[allow(unsafe_code, reason = "too hot for a check of the thread")]
// SAFETY: a definer first interns its name, which checks the thread.
static ROWS: Unchecked<RefCell<Vec<&'static Primitive>>> =
    unsafe { Unchecked::new(RefCell::new(Vec::new())) };

#[inline(always)]
pub(crate) fn row(number: usize) -> &'static Primitive {
    ROWS.borrow()[number]
}

impl Primitive {
    /// The primitive that was defined under the name of `id`, whatever has become of that id since.
    pub(crate) fn named(id: Symbol) -> Option<&'static Primitive> {
        let by_name = || ROWS.borrow().iter().copied().find(|row| row.name.as_bytes() == id.name());
        id.primitive().or_else(by_name)
    }

    /// Calls the function with as many arguments as it takes.
    #[inline(always)]
    pub(crate) fn call(&self, arguments: &[Value]) -> Result {
        from_word(match (self.function, arguments) {
            (Function::Of0(f), []) => f(),
            (Function::Of1(f), &[a]) => f(a),
            (Function::Of2(f), &[a, b]) => f(a, b),
            (Function::Of3(f), &[a, b, c]) => f(a, b, c),
            (Function::Of4(f), &[a, b, c, d]) => f(a, b, c, d),
            (Function::Of5(f), &[a, b, c, d, e]) => f(a, b, c, d, e),
            (Function::Of6(g), &[a, b, c, d, e, f]) => g(a, b, c, d, e, f),
            _ => return crate::control::error::argument_mismatch(self.id.value(), arguments),
        })
    }

    pub(crate) fn inline(&self, operation: Inline) {
        self.inline.set(Some(operation));
    }

    /// Like [`Primitive::inline`], for machine code that trusts its arguments.
    pub(crate) fn unchecked(&self, operation: Inline) {
        self.inline(operation);
        self.is_unchecked.set(true);
    }

    pub(crate) fn operation(&self) -> Option<Inline> {
        self.inline
            .get()
            .filter(|_| !(self.is_unchecked() && crate::machine::compiler::checks_everything()))
    }

    pub(crate) fn is_unchecked(&self) -> bool {
        self.is_unchecked.get()
    }

    fn with_kind(&self, kind: FunctionKind) -> &Primitive {
        self.id.define(kind, self.id.definition());
        self
    }
}

fn define(name: &str, arity: usize, function: Function, address: usize) -> &'static Primitive {
    let (id, row) = (Symbol::named(name), ROWS.borrow().len());
    let (inline, is_unchecked, dispatches) = Default::default();
    let primitive = Primitive {
        id,
        name: name.into(),
        arity,
        address,
        function,
        inline,
        is_unchecked,
        dispatches,
    };
    let primitive = Box::leak(Box::new(primitive));
    ROWS.borrow_mut().push(primitive);
    id.define(FunctionKind::Expr, Code::new(id.value(), Some(arity), row.into()).value());
    id.seal_definition();
    primitive
}

macro_rules! definers {
    ($($visibility:vis $definer:ident $variant:ident ($($argument:ident: $type:ty),*);)*) => {$(
        /// Defines an expr. The function may capture nothing.
        $visibility fn $definer<F>(name: &str, _function: F) -> &'static Primitive
        where
            F: Fn($($type),*) -> Result + Copy,
        {
            extern "C" fn shim<F: Fn($($type),*) -> Result + Copy>($($argument: $type),*) -> Value {
                const { assert!(size_of::<F>() == 0) };
                #[allow(unsafe_code, reason = "a C function can be handed no closure")]
                // SAFETY: `F` has no data and is `Copy`, and the definer was given one.
                let function: F = unsafe { std::mem::zeroed() };
                to_word(function($($argument),*))
            }
            let arity = <[&str]>::len(&[$(stringify!($argument)),*]);
            define(name, arity, Function::$variant(shim::<F>), shim::<F> as *const () as usize)
        }
    )*};
}

definers! {
    pub expr0 Of0 ();
    pub expr1 Of1 (a: Value);
    pub expr2 Of2 (a: Value, b: Value);
    pub expr3 Of3 (a: Value, b: Value, c: Value);
    pub(crate) expr4 Of4 (a: Value, b: Value, c: Value, d: Value);
    pub(crate) expr5 Of5 (a: Value, b: Value, c: Value, d: Value, e: Value);
    pub(crate) expr6 Of6 (a: Value, b: Value, c: Value, d: Value, e: Value, f: Value);
}

/// Defines a function of the list of its unevaluated operands.
pub fn fexpr(name: &str, function: impl Fn(Value) -> Result + Copy) -> &'static Primitive {
    expr1(name, function).with_kind(FunctionKind::Fexpr)
}

/// Defines a function of the list of its arguments.
pub(crate) fn nexpr(name: &str, function: impl Fn(Value) -> Result + Copy) -> &'static Primitive {
    expr1(name, function).with_kind(FunctionKind::Nexpr)
}

pub(crate) fn define_macro(name: &str, expander: impl Fn(Value) -> Result + Copy) {
    expr1(name, expander).with_kind(FunctionKind::Macro);
}

pub(crate) fn predicate(name: &str, test: impl Fn(Value) -> bool + Copy) -> &'static Primitive {
    expr1(name, move |value| Ok(test(value).into()))
}
