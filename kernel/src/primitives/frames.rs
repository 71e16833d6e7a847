//! Places in the source, the calls that are under way, stepping and sampling.

use std::ops::{ControlFlow, Range};

use super::{expr0, expr1, expr2};
use crate::control::error::type_error;
use crate::control::sampling;
use crate::control::unwind::Result;
use crate::data::places::Place;
use crate::machine::frames::{self, Frame, Site};
use crate::machine::stepping;
use crate::store::code::Code;
use crate::store::list::{ListBuilder, list};
use crate::store::object::Str;
use crate::store::symbol::Symbol;
use crate::store::value::Value;
use crate::store::{binding, heap, names};

/// A frame, with what is needed to describe it once the walk is over.
enum Call {
    Interpreted { function: Option<(Value, Value)>, forms: Vec<Value> },
    Bytecode { code: Code, form: Value, variables: Vec<(Value, Value)> },
    Machine(Code, Site),
}

impl Call {
    fn of(frame: &Frame) -> Call {
        match *frame {
            Frame::Interpreted { function, forms } => {
                Call::Interpreted { function, forms: forms.to_vec() }
            }
            Frame::Bytecode(running) => Call::Bytecode {
                code: running.code,
                form: running.form(),
                variables: running.variables(),
            },
            Frame::Machine(code, site) => Call::Machine(code, site),
        }
    }
}

/// Frames in a row that are alike, as those of a recursion are. The bindings are the first one's.
struct Run {
    call: Call,
    count: usize,
    bindings: Range<usize>,
}

impl Run {
    /// `(kind name count lambda forms variables height)`; `lisp-lib/top/frames.red` describes it.
    fn to_value(&self) -> Result {
        let (kind, name, lambda, forms, variables) = match &self.call {
            Call::Interpreted { function, forms } => {
                let bindings = if function.is_some() { self.bindings.clone() } else { 0..0 };
                let ids =
                    binding::inspect(|all| all[bindings].iter().map(|b| b.id.value()).collect());
                let (name, lambda) = function.unzip();
                let [forms, ids] = [forms, &ids].map(|all| all.iter().rev().copied().collect());
                ("INTERPRETED", name.into(), lambda.into(), forms, ids)
            }
            Call::Bytecode { code, .. } | Call::Machine(code, _) if code.is_system() => {
                ("SYSTEM", code.name(), Value::NIL, Value::NIL, Value::NIL)
            }
            &Call::Bytecode { code, form, ref variables } => {
                let variables = variables.iter().map(|&(name, value)| name.cons(value)).collect();
                (kind_of(code), code.name(), code.body()?.lambda, list(&[form]), variables)
            }
            &Call::Machine(code, site) => {
                let forms = list(&[frames::form_of(code, site.number())?]);
                (kind_of(code), code.name(), code.body()?.lambda, forms, Value::NIL)
            }
        };
        let (kind, height) = (Symbol::named(kind).value(), self.bindings.end.into());
        Ok(list(&[kind, name, self.count.into(), lambda, forms, variables, height]))
    }
}

fn kind_of(code: Code) -> &'static str {
    if code.is_hot() { "HOT" } else { "COMPILED" }
}

/// The same for two frames just if they are of one function at one point.
fn identity(frame: &Frame) -> (Value, usize) {
    match *frame {
        Frame::Interpreted { function, forms } => {
            let function = function.map(|(_, lambda)| lambda).into();
            (function, forms.last().map_or(0, |form| form.address()))
        }
        Frame::Bytecode(running) => (running.code.value(), running.form().address()),
        Frame::Machine(code, Site::ReturnAddress(n) | Site::Form(n)) => (code.value(), n),
    }
}

/// The runs whose numbers are `wanted`, among the first `most_frames`; how many runs there are in
/// all; and how many frames came before the first that was wanted.
fn runs(wanted: Range<usize>, most_frames: usize) -> (Vec<Run>, usize, usize) {
    let (mut found, mut runs, mut before, mut seen) = (Vec::<Run>::new(), 0, 0, 0);
    let mut previous = None;
    frames::walk(|frame, bindings| {
        let is_new = previous.replace(identity(&frame)) != previous;
        runs += usize::from(is_new);
        match found.last_mut() {
            _ if !wanted.contains(&(runs - 1)) => before += usize::from(runs <= wanted.start),
            Some(run) if !is_new => run.count += 1,
            _ => found.push(Run { call: Call::of(&frame), count: 1, bindings }),
        }
        seen += 1;
        if seen < most_frames { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    (found, runs, before)
}

/// The innermost `inner` runs and the outermost `outer`, with the number of any frames between them
/// in their place. If `outer` is 0, no more than `inner` frames are looked at.
fn calls(inner: usize, outer: usize) -> Result {
    let (first, count, _) = runs(0..inner, if outer == 0 { inner } else { usize::MAX });
    let (last, _, before) = match count > inner {
        true => runs(inner.max(count.saturating_sub(outer))..count, usize::MAX),
        false => Default::default(),
    };
    let skipped = before.saturating_sub(first.iter().map(|run| run.count).sum());
    // The frames themselves keep these values alive.
    heap::holding_still(|| {
        let gap = (skipped > 0).then(|| Ok(skipped.into()));
        first.iter().map(Run::to_value).chain(gap).chain(last.iter().map(Run::to_value)).collect()
    })
}

/// The names of the compiled functions that wait, up to the first that is not compiled.
fn compiled_callers() -> Result {
    let mut names = Vec::new();
    frames::walk(|frame, _| match frame.code() {
        Some(code) => {
            names.push(code.name());
            ControlFlow::Continue(())
        }
        None => ControlFlow::Break(()),
    });
    Ok(names.into_iter().collect())
}

/// PSL's backtrace: the names of the forms that Eval has begun, innermost first. Hot code gives
/// those of the forms that Eval would have begun.
fn backtrace() -> Result {
    /// Hot frames beyond so many give only their names.
    const MOST_DETAILED: usize = 200;
    let (mut entries, mut hot) = (Vec::new(), 0);
    frames::walk(|frame, _| {
        match frame {
            Frame::Interpreted { forms, .. } => {
                entries.extend(forms.iter().rev().map(|form| Ok(form.first())))
            }
            _ if frame.code().is_some_and(Code::is_hot) => {
                hot += 1;
                entries.extend((hot <= MOST_DETAILED).then(|| Err(Box::new(Call::of(&frame)))));
                entries.extend(
                    frame.code().filter(|_| hot > MOST_DETAILED).map(|code| Ok(code.name())),
                );
            }
            _ => {}
        }
        ControlFlow::Continue(())
    });
    heap::holding_still(|| {
        let mut names = ListBuilder::default();
        for entry in entries {
            let (code, form) = match entry.map_err(|call| *call) {
                Ok(name) => {
                    names.push(name);
                    continue;
                }
                Err(Call::Bytecode { code, form, .. }) => (code, form),
                Err(Call::Machine(code, site)) => (code, frames::form_of(code, site.number())?),
                Err(Call::Interpreted { .. }) => continue,
            };
            let path = crate::machine::compiler::path_to(code.body()?.lambda, form)?;
            let written = path.items().filter(|&form| Place::of(form).is_some());
            for head in written.map(Value::first).filter(|head| head.as_symbol().is_some()) {
                names.push(if head == names::OPEN_PROG { names::PROG.value() } else { head });
            }
        }
        Ok(names.list())
    })
}

fn set_place(form: Value, place: Value) -> Result {
    let numbers =
        [place.second(), place.third(), place.rest().rest().second()].map(Value::as_index);
    let [Some(line), Some(column), Some(length)] = numbers else {
        return Err(type_error(
            place,
            "SYSSETPLACE",
            "a list of a file, a line, a column and a length",
        ));
    };
    Place::new(place.first().as_string().map_or(&[], Str::bytes), [line, column, length])
        .give_to(form);
    Ok(form)
}

/// `(running collecting compiling name)`: the ticks of each kind since the last call, and the
/// function whose machine code had the latest, if any did.
fn take_ticks() -> Result {
    let ([running, collecting, compiling], addresses) = sampling::take();
    let name =
        addresses.into_iter().find_map(frames::code_of_site).filter(|code| !code.is_system());
    Ok(list(&[running.into(), collecting.into(), compiling.into(), name.map(Code::name).into()]))
}

pub(super) fn initialize() {
    names::SOURCE_NAME.declare_fluid(Value::NIL);
    names::STEP_HOOK.declare_fluid(Value::NIL);
    expr1("SYSPLACEOF", |form| Ok(Place::of(form).map(Place::to_value).into()));
    expr2("SYSSETPLACE", set_place);
    expr2("SYSFRAMES", |inner, outer| {
        calls(inner.index_for("SYSFRAMES")?, outer.index_for("SYSFRAMES")?)
    });
    expr2("SYSPATHTO", crate::machine::compiler::path_to);
    expr0("SYSBACKTRACE", backtrace);
    expr0("SYSCALLERS", compiled_callers);
    expr1("SYSSWITCHSTEPPING", |is_on| {
        stepping::switch(is_on.is_true());
        Ok(is_on)
    });
    expr1("SYSSAMPLEEVERY", |microseconds| {
        sampling::set_interval(microseconds.index_for("SYSSAMPLEEVERY")?);
        Ok(microseconds)
    });
    expr0("SYSTAKETICKS", take_ticks);
}
