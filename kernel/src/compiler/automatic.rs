//! Compiling interpreted code once it is hot, while `!*AutoComp` is on.
//!
//! The code is compiled to mean just what it means to Eval ([`Binding::Interpreted`]), and the id
//! keeps its lambda expression, so nothing but the time and the backtrace can tell. That rests on
//! what the ids that it calls were when it was compiled. When one of those changes, all such code
//! is forgotten, and is compiled again if it gets hot again.
//!
//! Heat is measured in forms evaluated, callees' included.
//!
//! [`Binding::Interpreted`]: super::Binding::Interpreted

use std::cell::{Cell, RefCell};

use crate::code::{Body, Code, FunctionKind, entry_of};
use crate::context::Global;
use crate::control::unwind::Result;
use crate::eval::{call, interpret, run_code};
use crate::heap::mark::Marker;
use crate::list::list;
use crate::names;
use crate::primitives::Primitive;
use crate::symbol::Symbol;
use crate::table::Table;
use crate::value::Value;

/// Evaluating this many forms takes about as long as compiling a small function.
const HOT: usize = 4000;
/// What a call counts for as it starts, so that a deep recursion gets hot on its way down.
const CALL_HEAT: usize = 4;
const GAUGES: usize = 1024;

static STEPS: Global<Cell<usize>> = Global(Cell::new(0));
/// Grows each time the code is forgotten, so that a program that keeps redefining macros does not
/// spend its time compiling.
static THRESHOLD: Global<Cell<usize>> = Global(Cell::new(HOT));
/// A lambda expression's address and its heat. A collision costs only accuracy.
static HEAT: Global<[Cell<(usize, usize)>; GAUGES]> = Global([const { Cell::new((0, 0)) }; GAUGES]);
/// A table from each hot lambda expression to its code, or to NIL if it cannot be compiled.
static COMPILED: Global<Cell<Option<Table>>> = Global(Cell::new(None));
/// The ids whose entry leads straight to such code.
static REDIRECTED: Global<RefCell<Vec<Symbol>>> = Global(RefCell::new(Vec::new()));

/// A pair whose Car is T until the code is next forgotten, for code that is running then.
static ASSUMPTIONS: Global<Cell<Value>> = Global(Cell::new(Value::NIL));

pub(super) fn assumptions() -> Value {
    if ASSUMPTIONS.get().is_nil() {
        ASSUMPTIONS.set(Value::T.cons(Value::NIL));
    }
    ASSUMPTIONS.get()
}

pub(crate) fn mark_roots(marker: &mut Marker) {
    marker.mark(ASSUMPTIONS.get());
    marker.mark(COMPILED.get().map(Table::value).into());
}

#[inline(always)]
pub(crate) fn count_step() {
    STEPS.set(STEPS.get() + 1);
}

pub(crate) fn forget() {
    ASSUMPTIONS.replace(Value::NIL).as_pair().inspect(|pair| pair.set_car(Value::NIL));
    if COMPILED.take().is_some() {
        THRESHOLD.set(THRESHOLD.get() + THRESHOLD.get() / 2);
        HEAT.iter().for_each(|gauge| gauge.set((0, 0)));
    }
    REDIRECTED.take().into_iter().for_each(|id| id.cells().entry.set(entry_of(id.definition())));
}

fn is_on() -> bool {
    names::AUTO_COMP.get().is_true()
}

/// The library's verdict on `lambda`, if it has been asked.
#[inline]
fn verdict(lambda: Value) -> Option<Value> {
    COMPILED.get()?.lookup(lambda).ok()?
}

fn compile(name: Value, lambda: Value) -> Result<Option<Code>> {
    let name = name.as_symbol().unwrap_or(names::LAMBDA);
    // Loops and calls around this one have now cost as much as compiling them would.
    STEPS.set(STEPS.get() + THRESHOLD.get());
    let code = call(names::AUTO_COMPILE, &[name.value(), lambda])?;
    let table = COMPILED.get().unwrap_or_else(|| Table::new(false));
    COMPILED.set(Some(table));
    table.insert(lambda, code)?;
    code.as_code().map(|code| super::make_ready(code).map(|()| code)).transpose()
}

/// Applies a lambda expression, by whichever evaluator suits it by now.
#[inline]
pub(crate) fn run_lambda(name: Value, lambda: Value, arguments: &[Value]) -> Result {
    if !is_on() {
        return interpret(name, lambda, arguments);
    }
    let gauge = &HEAT[lambda.address() / 16 % GAUGES];
    let heat =
        || Some(gauge.get()).filter(|&(of, _)| of == lambda.address()).map_or(0, |(_, heat)| heat);
    let code = match verdict(lambda) {
        Some(verdict) => verdict.as_code(),
        None if heat() >= THRESHOLD.get() => compile(name, lambda)?,
        None => None,
    };
    if let Some(code) = code {
        return run_code(name, code, arguments);
    }
    gauge.set((lambda.address(), heat() + CALL_HEAT));
    let before = STEPS.get();
    let outcome = interpret(name, lambda, arguments);
    gauge.set((lambda.address(), heat() + (STEPS.get() - before)));
    outcome
}

/// Sends compiled callers of `id` straight to its hot code, and says whether that is new.
pub(super) fn redirect(id: Symbol, count: usize) -> bool {
    let code = verdict(id.definition()).and_then(Value::as_code);
    let code = code.filter(|code| is_on() && code.arity() == Some(count));
    let Some(code) = code.filter(|code| code.entry() != id.cells().entry.get()) else {
        return false;
    };
    id.cells().entry.set(code.entry());
    REDIRECTED.borrow_mut().push(id);
    true
}

/// Gives a primitive that is often applied by name an entry of its own: a function that calls it.
#[inline]
pub(super) fn count_dispatch(primitive: &Primitive) -> Result<()> {
    primitive.dispatches.update(|count| count + 1);
    if primitive.dispatches.get() != HOT {
        return Ok(());
    }
    let (id, name) = (primitive.id, |n| Symbol::of_char(b'a' + n as u8).value());
    let parameters: Value = (0..primitive.arity).map(name).collect();
    let mut call = id.value().cons(parameters);
    // Written plainly, these would lose their checks or their caller, or be taken for syntax.
    let is_syntax = id.kind() != FunctionKind::Expr || super::expand::is_special(id);
    if primitive.is_unchecked() || primitive.arity == 0 || is_syntax {
        call = names::CALL.value().cons(call);
    }
    let code = Code::new(id.value(), Some(primitive.arity), Value::NIL);
    let lambda = list(&[names::LAMBDA.value(), parameters, call]);
    code.set_body_value(Body { lambda, fluids: Value::NIL, cache: None }.to_value());
    super::make_ready(code).map(|()| id.cells().entry.set(code.entry()))
}

/// The heat of one run of an interpreted Prog.
pub(crate) struct Loop {
    /// The count of steps at its first Go.
    started: Option<usize>,
    has_tried: bool,
}

impl Loop {
    pub(crate) fn start() -> Loop {
        Loop { started: None, has_tried: false }
    }

    /// Notes a Go to `label`. If the Prog is hot, runs the rest of it compiled and gives its value.
    /// Its variables are fluid and already bound, so its statements alone will do.
    pub(crate) fn turn(&mut self, statements: Value, label: Value) -> Result<Option<Value>> {
        let started = *self.started.get_or_insert(STEPS.get());
        if STEPS.get() - started < THRESHOLD.get() || self.has_tried || !is_on() {
            return Ok(None);
        }
        self.has_tried = true;
        let resume = list(&[names::GO.value(), label]);
        let prog = names::PROG.value().cons(Value::NIL.cons(resume.cons(statements)));
        let code = compile(names::PROG.value(), list(&[names::LAMBDA.value(), Value::NIL, prog]))?;
        code.map(|code| super::enter(code, &[])).transpose()
    }
}
