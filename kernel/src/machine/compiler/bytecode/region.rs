//! Machine code for one loop of a function that is running as bytecode: on-stack replacement.
//!
//! The region is the statements of a Prog that lie on some cycle through the loop's label. They
//! become a function of their own, which takes the variables from a record, and gives the
//! instruction at which the bytecode is to go on. For a loop at `A` that uses `X` and leaves for
//! `B`:
//!
//! ```text
//! (LAMBDA (frame)
//!   ((LAMBDA (exit X)
//!      (set frame 0 (PROG () (GO A)
//!                     A ...
//!                     B (SETQ exit instruction-of-B) (RETURN NIL)))
//!      (set frame 1 X)
//!      exit)
//!    instruction-after-a-Return (take frame 1)))
//! ```

use std::cell::Cell;

use rustc_hash::{FxHashMap, FxHashSet};

use super::liveness::live_registers;
use super::{Bytecode, promotion};
use crate::control::unwind::Result;
use crate::data::places::inherited;
use crate::machine::compiler::{self, core};
use crate::machine::definition::Body;
use crate::store::code::{Code, Slot};
use crate::store::heap;
use crate::store::list::{ListBuilder, list};
use crate::store::names::{COND, GO, LAMBDA, PROG, PROGN, PROTECT, RETURN, SETQ};
use crate::store::object::{Record, Vector};
use crate::store::symbol::Symbol;
use crate::store::value::Value;

/// What the translator knew of a Prog that has loops.
#[derive(Clone, Copy)]
pub(super) struct Site(Vector);

const STATEMENTS: usize = 0;
/// A vector of the first instruction of each statement, and of what follows the last.
const STARTS: usize = 1;
/// `(variables . first register)` for each binding form around it, innermost first.
const SCOPE: usize = 2;
/// Whether the function's own forms may run after a throw from here.
const GOES_ON: usize = 3;
/// The register for the value of a Return, and the instruction that takes it from there.
const RESULT: usize = 4;
const ON_RETURN: usize = 5;

impl Site {
    pub(super) fn new() -> Site {
        Site(Vector::of(&[Value::NIL; ON_RETURN + 1]))
    }

    pub(super) fn describe(self, statements: Value, starts: &[Value], scope: Value, goes_on: bool) {
        self.0.set(STATEMENTS, statements);
        self.0.set(STARTS, Vector::of(starts).into());
        self.0.set(SCOPE, scope);
        self.0.set(GOES_ON, goes_on.into());
    }

    pub(super) fn set_return(self, register: usize, instruction: usize) {
        self.0.set(RESULT, register.into());
        self.0.set(ON_RETURN, instruction.into());
    }

    pub(super) fn set_start(self, position: usize, instruction: usize) {
        self.get(STARTS).as_vector().map(|starts| starts.set(position, instruction.into()));
    }

    fn get(self, field: usize) -> Value {
        self.0.get(field).into()
    }

    fn start(self, position: usize) -> Value {
        self.get(STARTS).as_vector().and_then(|starts| starts.get(position)).into()
    }
}

/// A place that bytecode jumps back to.
#[derive(Clone, Copy)]
pub(super) struct Loop(pub Vector);

/// The function that runs the region, once there is one.
pub(super) const CODE: usize = 0;
const SITE: usize = 1;
/// Of its label among the site's statements.
const POSITION: usize = 2;
/// The work at which it is due for machine code, once that has been reckoned.
const PRICE: usize = 3;
/// Lists of registers: those of the record's fields after the first, and those that nothing will
/// read.
const PASSED: usize = 4;
const DEAD: usize = 5;

impl Loop {
    pub(super) fn new(site: Site, position: usize) -> Loop {
        let nil = Value::NIL;
        Loop(Vector::of(&[nil, site.0.into(), position.into(), nil, nil, nil]))
    }

    fn get(self, field: usize) -> Value {
        self.0.get(field).into()
    }

    fn site(self) -> Site {
        Site(self.get(SITE).as_vector().unwrap_or(self.0))
    }

    /// Compiles the region if `work` would have paid for that.
    pub(super) fn consider(self, owner: Code, bytecode: Bytecode, work: usize) -> Result<()> {
        if self.get(PRICE).as_index().is_some_and(|price| work < price) {
            return Ok(());
        }
        heap::holding_still(|| {
            let region = Region::around(self.site(), self.get(POSITION).as_index().unwrap_or(0))?;
            let size: Result<usize> = region.members().map(core::size).sum();
            let price = promotion::loop_price(size?);
            self.0.set(PRICE, price.into());
            if work >= price { self.compile(&region, owner, bytecode) } else { Ok(()) }
        })
    }

    fn compile(self, region: &Region, owner: Code, bytecode: Bytecode) -> Result<()> {
        let (site, fluids) = (self.site(), owner.body()?.fluids);
        let (prog, exits) = region.prog();
        let live = live_registers(bytecode, exits);
        let variables = region.variables(fluids)?;
        let is_wanted = |variable: &Variable| variable.is_assigned && live[variable.register];
        let lambda =
            inherited(owner.body()?.lambda, region_lambda(site, prog, &variables, is_wanted));
        let code = Code::new(owner.name(), Some(1), Value::NIL);
        code.set(Slot::System, owner.get(Slot::System));
        code.set_body_value(Body { lambda, fluids, cache: None }.to_value());
        compiler::make_ready(code)?;
        // A register that the region only reads keeps its value, so it is passed as its complement.
        let passed = |variable: &Variable| match is_wanted(variable) {
            true => Value::fixnum(variable.register as i64),
            false => Value::fixnum(!variable.register as i64),
        };
        self.0.set(PASSED, variables.iter().map(passed).collect());
        self.0.set(DEAD, (0..live.len()).filter(|&n| !live[n]).map(Value::from).collect());
        self.0.set(CODE, code.value());
        Ok(())
    }

    /// Runs the region on the variables in `frame`, if it has been compiled. Gives the instruction
    /// to go on at.
    pub(super) fn run(self, frame: &[Cell<Value>]) -> Option<Result<usize>> {
        let code = self.get(CODE).as_code()?;
        let passed = || self.get(PASSED).items().filter_map(Value::as_fixnum).zip(1..);
        let record = match Record::new(PROG, 1 + passed().count()) {
            Ok(record) => record.fields(),
            Err(no_room) => return Some(Err(no_room.into())),
        };
        for (register, field) in passed() {
            record.set_slot(field, frame[register.max(!register) as usize].get());
        }
        // Or the start of a list that the loop walks would be kept for as long as it runs.
        self.get(DEAD).items().filter_map(Value::as_index).for_each(|n| frame[n].set(Value::NIL));
        let returned = || passed().filter(|&(register, _)| register >= 0);
        returned().for_each(|(register, _)| frame[register as usize].set(Value::NIL));
        let exit = compiler::runtime::continue_in(code, &[record.value()]);
        returned().for_each(|(register, at)| frame[register as usize].set(record.slot(at).into()));
        if let Some(result) = self.site().get(RESULT).as_index() {
            frame[result].set(record.slot(0).into());
        }
        Some(exit.map(|exit| exit.as_index().unwrap_or(0)))
    }
}

struct Variable {
    name: Value,
    register: usize,
    is_assigned: bool,
}

fn exit_variable() -> Value {
    Symbol::named("SYSREGIONEXIT").value()
}

fn region_lambda(
    site: Site,
    prog: Value,
    variables: &[Variable],
    is_wanted: impl Fn(&Variable) -> bool,
) -> Value {
    let (frame, exit) = (Symbol::named("SYSREGIONFRAME").value(), exit_variable());
    let (kind, length) = (PROG.value().quoted(), Value::from(1 + variables.len()));
    let get =
        |at: usize| list(&[Symbol::named("SYSFIELD").value(), frame, kind, length, at.into()]);
    let set = |at: usize, value| {
        list(&[Symbol::named("SYSSETFIELD").value(), frame, kind, length, at.into(), value])
    };
    let fields = || variables.iter().zip(1..);
    let stores = fields().filter(|(v, _)| is_wanted(v)).map(|(v, at)| set(at, v.name)).collect();
    let around = if site.get(GOES_ON).is_true() { PROTECT } else { PROGN };
    let mut body = ListBuilder::default();
    fields().for_each(|(_, at)| body.push(set(at, Value::NIL)));
    body.push(around.value().cons(set(0, prog).cons(stores)));
    body.push(exit);
    let names = exit.cons(variables.iter().map(|variable| variable.name).collect());
    let values = site.get(ON_RETURN).cons(fields().map(|(_, at)| get(at)).collect());
    let inner = LAMBDA.value().cons(names.cons(body.list()));
    list(&[LAMBDA.value(), list(&[frame]), inner.cons(values)])
}

struct Region {
    site: Site,
    entry: usize,
    statements: Vec<Value>,
    /// For each statement, the positions of those that can come next.
    successors: Vec<Vec<usize>>,
    is_member: Vec<bool>,
}

/// Whether the form is sure to end in a Go or a Return. One that is nested deeply is assumed not
/// to.
fn always_leaves(form: Value, depth: usize) -> bool {
    let ends_so =
        |forms: Value| forms.items().last().is_some_and(|last| always_leaves(last, depth - 1));
    match form.first().as_symbol() {
        Some(GO | RETURN) => true,
        Some(PROGN) if depth > 0 => ends_so(form.rest()),
        Some(COND) if depth > 0 => {
            form.rest().items().all(ends_so) && form.rest().items().any(|c| c.first() == Value::T)
        }
        _ => false,
    }
}

/// The statements that can be reached from `start`, where `edges` gives each one's neighbours.
fn reached(start: usize, edges: &[Vec<usize>]) -> Vec<bool> {
    let (mut is_reached, mut waiting) = (vec![false; edges.len()], vec![start]);
    while let Some(position) = waiting.pop() {
        if !std::mem::replace(&mut is_reached[position], true) {
            waiting.extend(&edges[position]);
        }
    }
    is_reached
}

impl Region {
    fn around(site: Site, entry: usize) -> Result<Region> {
        const DEPTH: usize = 8;
        let statements: Vec<Value> = site.get(STATEMENTS).items().collect();
        let labels: FxHashMap<Value, usize> =
            statements.iter().copied().zip(0..).filter(|(label, _)| !label.is_pair()).collect();
        // There is one more position, for the end.
        let mut successors = vec![Vec::new(); statements.len() + 1];
        let mut predecessors = successors.clone();
        for (position, &statement) in statements.iter().enumerate() {
            let next = &mut successors[position];
            next.extend((!always_leaves(statement, DEPTH)).then_some(position + 1));
            core::walk(statement, &mut |form| {
                next.extend(form.is_form(GO).then(|| labels.get(&form.second())).flatten());
                !core::is_prog(form)
            })?;
            next.iter().for_each(|&next| predecessors[next].push(position));
        }
        let (forward, backward) = (reached(entry, &successors), reached(entry, &predecessors));
        let is_member = forward.into_iter().zip(backward).map(|(a, b)| a && b).collect();
        Ok(Region { site, entry, statements, successors, is_member })
    }

    fn positions(&self) -> impl Iterator<Item = usize> {
        (0..self.statements.len()).filter(|&position| self.is_member[position])
    }

    fn members(&self) -> impl Iterator<Item = Value> {
        self.positions().map(|position| self.statements[position]).filter(|form| form.is_pair())
    }

    /// The region as a Prog, and the instructions that it may leave for.
    fn prog(&self) -> (Value, Vec<usize>) {
        let (mut body, mut exits) = (ListBuilder::default(), vec![self.site.get(ON_RETURN)]);
        let mut leave = |body: &mut ListBuilder, position| {
            exits.push(self.site.start(position));
            body.push(list(&[SETQ.value(), exit_variable(), self.site.start(position)]));
            body.push(list(&[RETURN.value(), Value::NIL]));
        };
        if !self.statements[self.entry].is_pair() {
            body.push(list(&[GO.value(), self.statements[self.entry]]));
        }
        let mut labels = Vec::new();
        for position in self.positions() {
            body.push(self.statements[position]);
            let outside = self.successors[position].iter().filter(|&&next| !self.is_member[next]);
            if outside.clone().any(|&next| next == position + 1) {
                leave(&mut body, position + 1);
            }
            labels.extend(
                outside.filter(|&&next| self.statements.get(next).is_some_and(|s| !s.is_pair())),
            );
        }
        labels.sort_unstable();
        labels.dedup();
        for position in labels {
            body.push(self.statements[position]);
            leave(&mut body, position);
        }
        let exits = exits.into_iter().filter_map(Value::as_index).collect();
        (PROG.value().cons(Value::NIL.cons(body.list())), exits)
    }

    /// The local variables around the region that it mentions.
    fn variables(&self, fluids: Value) -> Result<Vec<Variable>> {
        let (mut mentioned, mut assigned) = (FxHashSet::default(), FxHashSet::default());
        for statement in self.members() {
            core::walk(statement, &mut |form| {
                let target = form.is_form(SETQ).then(|| form.second());
                assigned.extend(target);
                mentioned.extend(target.or(form.as_symbol().map(Symbol::value)));
                true
            })?;
        }
        fluids.items().for_each(|fluid| _ = mentioned.remove(&fluid));
        let mut variables = Vec::new();
        for binding in self.site.get(SCOPE).items() {
            let first = binding.rest().as_index().unwrap_or(0);
            let bound: Vec<_> = binding.first().items().zip(first..).collect();
            for (name, register) in
                bound.into_iter().rev().filter(|(name, _)| mentioned.remove(name))
            {
                variables.push(Variable { name, register, is_assigned: assigned.contains(&name) });
            }
        }
        Ok(variables)
    }
}
