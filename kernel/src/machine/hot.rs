//! Compiling interpreted code once it is hot, while `!*AutoComp` is on.
//!
//! The code is compiled to mean just what it means to Eval ([`Binding::Interpreted`]), and the id
//! keeps its lambda expression, so nothing but the time and the backtrace can tell. That rests on
//! what the ids that it calls were when it was compiled. When one of those changes, all such code
//! is forgotten, and is compiled again if it gets hot again. Code that is running then leaves the
//! forms that it has not begun to Eval.
//!
//! Heat is measured in forms evaluated, callees' included.
//!
//! [`Binding::Interpreted`]: compiler::Binding::Interpreted

use std::cell::{Cell, RefCell};
use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::compiler;
use crate::control::hooks::call;
use crate::control::unwind::Result;
use crate::data::table::hash_contents;
use crate::machine::definition::Body;
use crate::machine::eval::{interpret, run_code};
use crate::machine::primitive::Primitive;
use crate::store::code::{Code, FunctionKind};
use crate::store::context::CONTEXT;
use crate::store::heap::{self, mark::Marker};
use crate::store::list::list;
use crate::store::names;
use crate::store::symbol::Symbol;
use crate::store::thread::Global;
use crate::store::value::Value;

/// Evaluating this many forms takes about as long as making bytecode of a small function.
const HOT: usize = 400;
/// A primitive that is applied by name this often gets machine code for an entry.
const OFTEN: usize = 4000;
/// What a call counts for as it starts, so that a deep recursion gets hot on its way down.
const CALL_HEAT: usize = 4;
const GAUGES: usize = 1024;

/// Grows each time the code is forgotten, so that a program that keeps redefining macros does not
/// spend its time compiling.
static THRESHOLD: Global<Cell<usize>> = Global::new(Cell::new(HOT));
/// A lambda expression's address and its heat. A collision costs only accuracy.
static HEAT: Global<[Cell<(usize, usize)>; GAUGES]> =
    Global::new([const { Cell::new((0, 0)) }; GAUGES]);
/// The verdict on each hot lambda expression, and on each hot loop by the pair of its label.
/// A verdict lasts only as long as something else keeps its key alive.
static VERDICTS: Global<RefCell<FxHashMap<Value, Verdict>>> =
    Global::new(RefCell::new(FxHashMap::with_hasher(FxBuildHasher)));
/// The keys that were added since the last collection.
static RECENT: Global<RefCell<Vec<Value>>> = Global::new(RefCell::new(Vec::new()));
/// The ids whose entry leads straight to such code.
static REDIRECTED: Global<RefCell<FxHashSet<Symbol>>> =
    Global::new(RefCell::new(FxHashSet::with_hasher(FxBuildHasher)));
/// A list of the functions that primitives were given as entries.
static ENTRIES: Global<Cell<Value>> = Global::new(Cell::new(Value::NIL));

#[derive(Clone, Copy)]
struct Verdict {
    /// None if it cannot be compiled.
    code: Option<Code>,
    /// Of a loop's statements, which a program may have changed in place since.
    hash: u64,
}

/// A pair whose Car is T until the code is next forgotten, for code that is running then.
static ASSUMPTIONS: Global<Cell<Value>> = Global::new(Cell::new(Value::NIL));

pub(super) fn assumptions() -> Value {
    if ASSUMPTIONS.get().is_nil() {
        ASSUMPTIONS.set(Value::T.cons(Value::NIL));
    }
    ASSUMPTIONS.get()
}

pub(crate) fn mark_roots(marker: &mut Marker) {
    marker.mark(ASSUMPTIONS.get());
    marker.mark(ENTRIES.get());
    let (recent, verdicts) = (RECENT.take(), VERDICTS.borrow());
    if !marker.is_full() {
        for (&key, verdict) in recent.iter().filter_map(|key| verdicts.get_key_value(key)) {
            marker.mark(key);
            marker.mark(verdict.code.map(Code::value).into());
        }
    }
}

/// Marks the code of the keys that are marked, and says whether any of that is new.
pub(crate) fn mark_live_code(marker: &mut Marker) -> bool {
    let mut is_any_new = false;
    for (&key, verdict) in VERDICTS.borrow().iter() {
        if let Some(code) = verdict.code.map(Code::value)
            && marker.is_marked(key)
            && !marker.is_marked(code)
        {
            marker.mark(code);
            is_any_new = true;
        }
    }
    is_any_new
}

pub(crate) fn reclaim(marker: &Marker) {
    VERDICTS.borrow_mut().retain(|&key, _| marker.is_marked(key));
}

#[inline(always)]
pub(crate) fn count_step() {
    CONTEXT.steps.set(CONTEXT.steps.get() + 1);
}

pub(crate) fn forget() {
    ASSUMPTIONS.replace(Value::NIL).as_pair().inspect(|pair| pair.set_car(Value::NIL));
    if !VERDICTS.take().is_empty() {
        THRESHOLD.set(THRESHOLD.get() + THRESHOLD.get() / 2);
        HEAT.iter().for_each(|gauge| gauge.set((0, 0)));
    }
    REDIRECTED.take().into_iter().for_each(Symbol::refresh_entry);
}

fn is_on() -> bool {
    names::AUTO_COMP.current().is_true() && !super::stepping::is_on()
}

#[inline]
fn verdict(key: Value) -> Option<Verdict> {
    VERDICTS.borrow().get(&key).copied()
}

fn compile(name: Value, lambda: Value, key: Value, hash: u64) -> Result<Option<Code>> {
    let name = name.as_symbol().unwrap_or(names::LAMBDA);
    // Loops and calls around this one have now cost as much as compiling them would.
    CONTEXT.steps.set(CONTEXT.steps.get() + THRESHOLD.get());
    let code = call(names::AUTO_COMPILE, &[name.value(), lambda])?.as_code();
    heap::pin(key);
    VERDICTS.borrow_mut().insert(key, Verdict { code, hash });
    RECENT.borrow_mut().push(key);
    Ok(code)
}

/// Applies a lambda expression, by whichever evaluator suits it by now.
#[inline]
pub(crate) fn run_lambda(name: Value, lambda: Value, arguments: &[Value]) -> Result {
    if !is_on() {
        return interpret(name, lambda, arguments);
    }
    let gauge = &HEAT[FxBuildHasher.hash_one(lambda.address()) as usize % GAUGES];
    // Two functions that took turns at one gauge would otherwise keep each other cold for ever.
    let is_named = name.as_symbol().is_some_and(|id| id.definition() == lambda);
    let heat = || match gauge.get() {
        (of, heat) if is_named || of == lambda.address() => heat,
        _ => 0,
    };
    let code = match verdict(lambda) {
        Some(verdict) => verdict.code,
        None if heat() >= THRESHOLD.get() => {
            gauge.set((0, 0));
            compile(name, lambda, lambda, 0)?
        }
        None => None,
    };
    if let Some(code) = code {
        return run_code(name, code, arguments);
    }
    gauge.set((lambda.address(), heat() + CALL_HEAT));
    let before = CONTEXT.steps.get();
    let outcome = interpret(name, lambda, arguments);
    gauge.set((lambda.address(), heat() + (CONTEXT.steps.get() - before)));
    outcome
}

/// The hot code for a call of `id`. Once that is machine code, later calls go straight to it.
#[allow(unsafe_code, reason = "sets the address that calls jump to")]
pub(super) fn redirect(id: Symbol, count: usize) -> Option<Code> {
    let code = verdict(id.definition())?.code;
    let code = code.filter(|code| is_on() && code.arity() == Some(count))?;
    if code.entry() != id.entry() {
        // SAFETY: the verdict keeps the code while the id has this definition, and `forget`
        // refreshes the entry. Only a change of a primitive resets the code's own, and that
        // refreshes all ids.
        unsafe { id.redirect(code) };
        REDIRECTED.borrow_mut().insert(id);
    }
    Some(code)
}

/// Gives a primitive that is often applied by name an entry of its own: a function that calls it.
#[inline]
#[allow(unsafe_code, reason = "sets the address that calls jump to")]
pub(super) fn count_dispatch(primitive: &Primitive) -> Result<()> {
    primitive.dispatches.update(|count| count + 1);
    if primitive.dispatches.get() != OFTEN {
        return Ok(());
    }
    let (id, name) = (primitive.id, |n| Symbol::of_char(b'a' + n as u8).value());
    let parameters: Value = (0..primitive.arity).map(name).collect();
    let mut call = id.value().cons(parameters);
    // Written plainly, these would lose their checks or their caller, or be taken for syntax.
    let is_syntax = id.kind() != FunctionKind::Expr || compiler::expand::is_special(id);
    if primitive.is_unchecked() || primitive.arity == 0 || is_syntax {
        call = names::CALL.value().cons(call);
    }
    let code = Code::new(id.value(), Some(primitive.arity), Value::NIL);
    let lambda = list(&[names::LAMBDA.value(), parameters, call]);
    code.set_body_value(Body { lambda, fluids: Value::NIL, cache: None }.to_value());
    ENTRIES.set(code.value().cons(ENTRIES.get()));
    compiler::make_ready(code)?;
    // SAFETY: `ENTRIES` keeps the code for good.
    unsafe { id.redirect(code) };
    Ok(())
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

    /// Notes a Go to the label that is first in `target`. If the Prog is hot, runs the rest of it
    /// compiled and gives its value. Its variables are fluid and already bound, so its statements
    /// alone will do.
    #[inline(always)]
    pub(crate) fn turn(&mut self, statements: Value, target: Value) -> Result<Option<Value>> {
        let started = *self.started.get_or_insert(CONTEXT.steps.get());
        if CONTEXT.steps.get() - started < THRESHOLD.get() || self.has_tried || !is_on() {
            return Ok(None);
        }
        self.has_tried = true;
        let hash = hash_contents(statements);
        let code = match verdict(target).filter(|verdict| verdict.hash == hash) {
            Some(verdict) => verdict.code,
            None => {
                let resume = list(&[names::GO.value(), target.first()]);
                let prog = names::PROG.value().cons(Value::NIL.cons(resume.cons(statements)));
                let lambda = list(&[names::LAMBDA.value(), Value::NIL, prog]);
                compile(names::PROG.value(), lambda, target, hash)?
            }
        };
        code.map(|code| compiler::enter(code, &[])).transpose()
    }
}
