//! Translating Prog, Go and Return, and the loop that needs no Prog.
//!
//! Where there is a loop, this leaves a [`Site`] for machine code to take it over from.

use rustc_hash::FxHashMap;

use super::super::Op;
use super::super::region::{Loop, Site};
use super::extents::Exit;
use super::{Dest, Label, Translator};
use crate::control::unwind::Result;
use crate::machine::compiler::core::ill_formed;
use crate::machine::compiler::runtime::Helper;
use crate::store::list::ListBuilder;
use crate::store::names::{GO, PROG_BODY};
use crate::store::value::Value;

pub(super) struct Prog {
    labels: FxHashMap<Value, Target>,
    dest: Dest,
    end: Label,
    /// How many extents are around it.
    depth: usize,
    site: Option<Site>,
    /// The label of each Go so far, and None for each Return.
    exits: Vec<Option<Value>>,
}

struct Target {
    label: Label,
    /// Its position among the statements.
    position: usize,
    as_loop: Option<Loop>,
}

impl Translator {
    /// `source` is given if the Prog is the current one for the interpreter too.
    pub(super) fn prog(
        &mut self,
        operands: Value,
        source: Option<Value>,
        dest: Dest,
    ) -> Result<()> {
        let (variables, statements) = (operands.first(), operands.rest());
        let count = variables.items().count();
        let first = self.reserve(count);
        if count > 0 {
            self.instruction(Op::Clear, first, &[count.into()]);
        }
        self.bind(variables, first, dest, |t, dest| match source {
            None => t.statements(statements, dest).map(drop),
            Some(source) => {
                t.with_fluids(&[(PROG_BODY, source)], dest, |t, dest| t.open_prog(statements, dest))
            }
        })
    }

    /// Takes an interpreted Go or Return that is thrown to this Prog.
    fn open_prog(&mut self, statements: Value, dest: Dest) -> Result<()> {
        let (mut labels, end, target) = (FxHashMap::default(), self.label(), self.reserve(1));
        let body = |t: &mut Self| t.statements(statements, dest).map(|found| labels = found);
        let (_, landing) = self.within(Exit::Nothing, true, body)?;
        self.jump(end);
        self.place_entry(landing);
        let (_, is_no_go) = self.within(Exit::Nothing, false, |t| {
            t.helper(Helper::InterceptGo, &[], Dest::Value(target));
            Ok(())
        })?;
        for (name, Target { label, .. }) in labels {
            self.branch(Op::Eq, 0, &[Value::marker(target), name, Value::NIL], label, true);
        }
        self.place_entry(is_no_go);
        self.helper(Helper::InterceptReturn, &[], dest);
        self.place(end);
        Ok(())
    }

    fn statements(&mut self, statements: Value, dest: Dest) -> Result<FxHashMap<Value, Target>> {
        let mut labels = FxHashMap::default();
        for (position, name) in statements.items().enumerate().filter(|(_, item)| !item.is_pair()) {
            let target = Target { label: self.label(), position, as_loop: None };
            if labels.insert(name, target).is_some() {
                return Err(ill_formed(name));
            }
        }
        let (end, depth, may_loop) = (self.label(), self.extents.len(), !labels.is_empty());
        let level = self.progs.len();
        self.progs.push(Prog { labels, dest, end, depth, site: None, exits: Vec::new() });
        let mut starts = Vec::new();
        for statement in statements.items() {
            if may_loop {
                starts.push(Value::from(self.words.len()));
            }
            match statement.is_pair() {
                true => self.form(statement, Dest::Effect)?,
                false => self.place_entry(self.progs[level].labels[&statement].label),
            }
        }
        let last = Value::from(self.words.len());
        self.deliver(Value::NIL, dest);
        if let Some(site) = self.progs[level].site {
            starts.push(last);
            self.jump(end);
            self.describe(site, statements, &starts, true)?;
        }
        self.place(end);
        Ok(self.progs.pop().map(|prog| prog.labels).unwrap_or_default())
    }

    /// Fills in a site, and writes the instructions that carry on a Return from its machine code.
    fn describe(
        &mut self,
        site: Site,
        statements: Value,
        starts: &[Value],
        returns: bool,
    ) -> Result<()> {
        let (result, on_return) = (self.reserve(1), self.words.len());
        site.describe(statements, starts, self.scope, self.goes_on_after_throw());
        if returns {
            site.set_return(result, on_return);
            self.is_live = true;
            self.return_value(Value::marker(result))?;
        }
        Ok(())
    }

    pub(super) fn while_loop(&mut self, form: Value, dest: Dest) -> Result<()> {
        let (again, done, site) = (self.label(), self.label(), Site::new());
        let as_loop = Loop::new(site, 0);
        self.keep(as_loop.0);
        let earlier = self.progs.last().map_or(0, |prog| prog.exits.len());
        self.place(again);
        self.form(form.second(), Dest::Test { to: done, when: false })?;
        form.rest().rest().items().try_for_each(|form| self.form(form, Dest::Effect))?;
        self.branch(Op::Loop, 0, &[as_loop.0.into()], again, true);

        // For the site, the loop is the first of some statements. The second stands for what
        // follows it, and the others are the labels that it may leave for, each with a Go of its
        // own here.
        let mut exits = self.progs.last().map_or(Vec::new(), |prog| prog.exits[earlier..].to_vec());
        exits.sort_by_key(|exit| exit.map(Value::bits));
        exits.dedup();
        let (mut statements, mut starts) = (ListBuilder::default(), vec![Value::NIL; 2]);
        statements.push(form);
        statements.push(Value::NIL.quoted());
        for &name in exits.iter().flatten() {
            statements.push(name);
            starts.push(self.words.len().into());
            self.is_live = true;
            self.go(name)?;
        }
        self.describe(site, statements.list(), &starts, exits.contains(&None))?;
        site.set_start(1, self.words.len());
        self.place(done);
        self.deliver(Value::NIL, dest);
        Ok(())
    }

    /// The label that `forms` come to, if they are only a Go forward that leaves no extent.
    pub(super) fn plain_jump(&mut self, forms: Value) -> Option<Label> {
        let name = (forms.first().is_form(GO) && !forms.rest().is_pair())
            .then(|| forms.first().second())?;
        let prog = self.progs.last_mut().filter(|prog| prog.depth == self.extents.len())?;
        let label = prog.labels.get(&name)?.label;
        prog.exits.push(Some(name));
        (self.labels[label.0].index == 0).then_some(label)
    }

    pub(super) fn go(&mut self, name: Value) -> Result<()> {
        let prog = self.progs.last_mut().ok_or_else(|| ill_formed(name))?;
        let target = prog.labels.get_mut(&name).ok_or_else(|| ill_formed(name))?;
        let (label, depth) = (target.label, prog.depth);
        prog.exits.push(Some(name));
        if self.labels[label.0].index != 0 && target.as_loop.is_none() {
            let as_loop = Loop::new(*prog.site.get_or_insert_with(Site::new), target.position);
            target.as_loop = Some(as_loop);
            self.made = Value::from(as_loop.0).cons(self.made);
        }
        let as_loop = target.as_loop;
        self.leave_extents(depth, Value::NIL);
        match as_loop {
            Some(as_loop) => {
                self.outside(depth, |t| t.branch(Op::Loop, 0, &[as_loop.0.into()], label, true))
            }
            None => self.jump(label),
        }
        Ok(())
    }

    pub(super) fn leave_prog(&mut self, form: Value) -> Result<()> {
        let prog = self.progs.last_mut().ok_or_else(|| ill_formed(form))?;
        prog.exits.push(None);
        if prog.depth < self.extents.len() {
            return self.operand(form).and_then(|value| self.return_value(value));
        }
        let (dest, end) = (prog.dest, prog.end);
        self.form(form, dest)?;
        self.jump(end);
        Ok(())
    }

    fn return_value(&mut self, value: Value) -> Result<()> {
        let &Prog { dest, end, depth, .. } = self.progs.last().ok_or_else(|| ill_formed(value))?;
        let value = self.leave_extents(depth, value);
        self.deliver(value, dest);
        self.jump(end);
        Ok(())
    }
}
