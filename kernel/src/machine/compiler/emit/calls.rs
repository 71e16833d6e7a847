//! Emitting a function's entry, and calls: of Lisp functions, of primitives and of helpers.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{Block, BlockArg, Inst, InstBuilder, SigRef, SourceLoc};

use super::facts::Type;
use super::flow::Dest;
use super::forms::Env;
use super::{Emitter, Reg};
use crate::control::unwind::Result;
use crate::machine::compiler::REGISTER_ARGUMENTS;
use crate::machine::compiler::assemble::Convention;
use crate::machine::compiler::core::ill_formed;
use crate::machine::compiler::link::Reference;
use crate::machine::compiler::runtime::Helper;
use crate::machine::frames::HAS_SITE;
use crate::machine::primitive::Primitive;
use crate::store::context::{MAX_ARGUMENTS, offsets};
use crate::store::names;
use crate::store::object::{Kind, WORD};
use crate::store::symbol::ENTRY_OFFSET;
use crate::store::value::{Tag, Value};

fn argument_offset(index: usize) -> usize {
    offsets::ARGUMENTS + index * WORD
}

impl Emitter<'_> {
    /// Hands the call to the dispatch stub unless it can go ahead.
    pub(super) fn check_entry(&mut self, parameters: &[Reg], arity: usize, frame_size: usize) {
        let (refuse, proceed) = (self.cold_block(), self.block());
        let address = self.b.ins().iadd_imm_s(parameters[0], -(arity as i64));
        let count_differs = self.b.ins().band_imm_s(address, MAX_ARGUMENTS as i64);
        self.exit_if(count_differs, refuse);
        let needs_attention = self.needs_attention(frame_size);
        self.branch(needs_attention, refuse, proceed);
        self.enter(refuse);
        let dispatch = self.reference(Reference::Dispatch);
        self.jump_to_code(dispatch, parameters);
        self.enter(proceed);
    }

    /// Emits a whole function. `parameters` are the callee word and all the argument registers, so
    /// that a call with too many arguments can be passed on whole.
    pub(super) fn body(
        &mut self,
        name: Value,
        arity: usize,
        lambda: Value,
        parameters: &[Reg],
    ) -> Result<()> {
        self.check_entry(parameters, arity, 0);
        let mut arguments = parameters[1..=arity.min(REGISTER_ARGUMENTS)].to_vec();
        for index in REGISTER_ARGUMENTS..arity {
            arguments.push(self.load_context(argument_offset(index)));
        }
        if self.survey.calls_itself {
            let again = self.block();
            self.go_round(again, &arguments);
            arguments.fill_with(|| self.b.append_block_param(again, I64));
            self.switch_to(again);
            self.own = Some((name, again));
        }
        self.bind(
            lambda.second(),
            &arguments,
            &Env::default(),
            Dest::Return,
            |emitter, env, dest| emitter.sequence(lambda.rest().rest(), env, dest),
        )?;
        self.finish_function();
        self.release_jump();
        self.own.inspect(|&(_, again)| self.b.seal_block(again));
        Ok(())
    }

    pub(super) fn call(&mut self, form: Value, env: &Env, dest: Dest) -> Result<()> {
        if self.inline(form, env, dest)? {
            return Ok(());
        }
        let call = if form.is_form(names::CALL) { form.rest() } else { form };
        let arguments = self.values(call.rest(), env)?;
        let name = call.first().as_symbol().filter(|_| arguments.len() <= MAX_ARGUMENTS);
        let name = name.ok_or_else(|| ill_formed(form))?;
        if let Some(primitive) =
            name.primitive().filter(|primitive| primitive.arity == arguments.len())
        {
            let value = self.call_primitive(primitive, &arguments);
            self.deliver(value, dest);
            return Ok(());
        }
        let callee = self.reference(Reference::Callee(name, arguments.len()));
        if let (Dest::Return, Some((own_name, again))) = (dest, self.own)
            && own_name == name
            && self.b.block_params(again).len() == arguments.len()
        {
            self.loop_if_unchanged(callee, &arguments, again);
        }
        self.call_lisp(callee, &arguments, dest);
        Ok(())
    }

    fn entry_of(&mut self, callee: Reg, count: usize) -> Reg {
        self.load(callee, ENTRY_OFFSET as i64 - count as i64)
    }

    /// A tail call of the function itself is a jump, unless it has been traced or redefined.
    fn loop_if_unchanged(&mut self, callee: Reg, arguments: &[Reg], again: Block) {
        let ordinary = self.cold_block();
        let (entry, own) =
            (self.entry_of(callee, arguments.len()), self.reference(Reference::OwnEntry));
        self.exit_on(IntCC::NotEqual, entry, own, ordinary);
        let needs_attention = self.needs_attention(0);
        self.exit_if(needs_attention, ordinary);
        self.go_round(again, arguments);
        self.enter(ordinary);
    }

    fn go_round(&mut self, again: Block, arguments: &[Reg]) {
        if !self.ends_dead() {
            let arguments: Vec<BlockArg> = arguments.iter().map(|&reg| reg.into()).collect();
            self.b.ins().jump(again, &arguments);
        }
    }

    fn call_lisp(&mut self, callee: Reg, arguments: &[Reg], dest: Dest) {
        for (index, &argument) in arguments.iter().enumerate().skip(REGISTER_ARGUMENTS) {
            self.store_context(argument_offset(index), argument);
        }
        let entry = self.entry_of(callee, arguments.len());
        let in_registers = arguments.iter().copied().take(REGISTER_ARGUMENTS);
        let parameters: Vec<Reg> = std::iter::once(callee).chain(in_registers).collect();
        if matches!(dest, Dest::Return) {
            return self.jump_to_code(entry, &parameters);
        }
        let outcome = self.call_code(Convention::Lisp, entry, &parameters);
        let value = self.checked(outcome);
        self.deliver(value, dest);
    }

    /// `Apply(function, List(...))`, without making the list.
    pub(super) fn call_value(&mut self, function: Reg, arguments: &[Reg], dest: Dest) {
        let (found, not_code, not_id) = (self.join_block(), self.block(), self.cold_block());
        self.require_kind(function, Kind::Code, not_code);
        let object = self.b.ins().iadd_imm_s(function, -(Tag::Other as i64));
        self.jump_with(found, object);

        self.enter(not_code);
        self.require(function, Type::Tagged(Tag::Id), not_id);
        let cells = self.cells_of(function);
        self.jump_with(found, cells);

        // Anything else is left for the dispatcher, in the value cell of an id kept for this.
        self.enter(not_id);
        let cells = self.reference(Reference::Cells(names::APPLIED));
        self.store(cells, 0, function);
        self.jump_with(found, cells);

        let address = self.enter_join(found);
        let callee = self.b.ins().iadd_imm_s(address, arguments.len() as i64);
        self.call_lisp(callee, arguments, dest);
    }

    pub(super) fn jump_to_code(&mut self, entry: Reg, parameters: &[Reg]) {
        let (signature, parameters) = self.passing(Convention::Lisp, parameters);
        self.b.ins().return_call_indirect(signature, entry, &parameters);
    }

    fn passing(&mut self, convention: Convention, parameters: &[Reg]) -> (SigRef, Vec<Reg>) {
        let passed = parameters.iter().map(|&reg| self.afresh(reg)).collect();
        (self.signature(convention, parameters.len()), passed)
    }

    fn call_code(&mut self, convention: Convention, entry: Reg, parameters: &[Reg]) -> Reg {
        let (signature, parameters) = self.passing(convention, parameters);
        self.note_call();
        let call = self.b.ins().call_indirect(signature, entry, &parameters);
        self.note_site(call);
        self.b.inst_results(call)[0]
    }

    pub(super) fn call_helper(&mut self, helper: Helper, arguments: &[Reg]) -> Reg {
        let address = self.reference(Reference::Helper(helper));
        self.call_code(Convention::C, address, arguments)
    }

    /// Lets the form of a call be found from its return address.
    fn note_site(&mut self, call: Inst) {
        if self.numbers.as_ref().is_some_and(|numbers| !numbers.is_empty()) {
            // Cranelift keeps these relative to the first, and takes the one before that for none.
            self.b.func.params.ensure_base_srcloc(SourceLoc::new(0));
            self.b.func.set_srcloc(call, SourceLoc::new(self.number as u32));
        }
    }

    /// Rust's frames cannot be walked, so this leaves the function's own in the context.
    fn call_rust(&mut self, primitive: &Primitive, arguments: &[Reg]) -> Reg {
        let mut frame = self.b.ins().get_frame_pointer(I64);
        if self.numbers.is_some() {
            let site = self.reference(Reference::Site(self.number));
            self.store_context(offsets::SITE, site);
            frame = self.b.ins().iadd_imm_s(frame, HAS_SITE as i64);
        }
        self.store_context(offsets::FRAME, frame);
        let address = self.reference(Reference::to(primitive));
        self.call_code(Convention::C, address, arguments)
    }

    pub(super) fn call_primitive(&mut self, primitive: &Primitive, arguments: &[Reg]) -> Reg {
        let outcome = self.call_rust(primitive, arguments);
        self.checked(outcome)
    }

    /// Calls a primitive for the error that it is sure to signal. Nothing is live after the call.
    pub(super) fn fail(&mut self, primitive: &Primitive, arguments: &[Reg]) {
        self.call_rust(primitive, arguments);
        self.unwind();
    }

    /// Calls a C function of up to three arguments through a stub that saves every register, so
    /// that a rare path costs the common one nothing.
    pub(super) fn call_out_of_line(&mut self, function: Reference, arguments: &[Reg]) -> Reg {
        let (stub, function) = (self.reference(Reference::OutOfLine), self.reference(function));
        let parameters = [&[function], arguments].concat();
        let (signature, parameters) = self.passing(Convention::Preserving, &parameters);
        let call = self.b.ins().call_indirect(signature, stub, &parameters);
        self.note_site(call);
        self.load_context(offsets::RESULT)
    }

    /// Emits `action` off the main path, for when `condition` is not zero.
    pub(super) fn rarely(&mut self, condition: Reg, action: impl FnOnce(&mut Self)) {
        let (rare, next) = (self.cold_block(), self.block());
        self.branch(condition, rare, next);
        self.enter(rare);
        action(self);
        self.jump(next);
        self.enter(next);
    }

    pub(super) fn poll(&mut self) {
        let needs_attention = self.needs_attention(0);
        self.rarely(needs_attention, |emitter| {
            let outcome = emitter.call_out_of_line(Reference::Helper(Helper::Poll), &[]);
            emitter.checked(outcome);
        });
    }
}
