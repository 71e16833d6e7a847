//! The compiler's second pass: from the core language to Cranelift's instructions.
//!
//! This file has the [`Emitter`] and its small steps. [`super::flow`] has its blocks and edges,
//! [`super::facts`] what it knows of registers, and [`super::forms`] the forms themselves.

use std::mem::offset_of;
use std::rc::Rc;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{self, Block, InstBuilder, MemFlagsData, SigRef};
use cranelift_frontend::FunctionBuilder;
use rustc_hash::{FxHashMap, FxHashSet};

use super::extents::Extent;
use super::facts::{Facts, Origins};
use super::flow::Arrivals;
use super::link::{self, Reference, References};
use super::stubs::{self, Convention};
use super::survey::Survey;
use crate::code::{Body, Code};
use crate::context::Context;
use crate::control::stack::ROOM;
use crate::control::unwind::Result;
use crate::error::error;
use crate::object::{Str, Vector};
use crate::value::{Tag, Value};

/// A machine word in the function being built.
pub(super) type Reg = ir::Value;

pub(super) const TRUSTED: MemFlagsData = MemFlagsData::trusted();
/// A frame up to this size fits in the slack below the stack limit.
const SMALL_FRAME: usize = 8 << 10;

pub(super) struct Emitter<'a> {
    pub b: FunctionBuilder<'a>,
    references: References,
    globals: FxHashMap<Reference, ir::GlobalValue>,
    signatures: FxHashMap<(Convention, usize), SigRef>,
    pub origins: Origins,
    pub facts: Facts,
    /// For the blocks, yet to be entered, that something reachable leads to.
    pub arrivals: FxHashMap<Block, Arrivals>,
    /// The jump that is to end the current block, and the value that it passes.
    pub held_jump: Option<(Block, Option<Reg>)>,
    /// Whether the current block can be reached. If not, it gets no edges out.
    pub is_live: bool,
    pub extent: Rc<Extent>,
    pub survey: Survey,
    /// Whether this is the general path of an expression that has a float path too.
    pub is_past_floats: bool,
    pub fluids: FxHashSet<Value>,
    /// The function's name, and the block that a tail call of itself may jump back to.
    pub own: Option<(Value, Block)>,
}

/// The relocatable machine code of a function, and the values that it refers to.
pub(super) fn function(code: Code, body: Body) -> Result<(Str, Vector)> {
    let arity = code.arity().unwrap_or(0);
    let survey = Survey::of(code.name(), body.lambda)?;
    let mut references = References::default();
    references.rely_on(survey.primitives.iter().copied());
    let main = assemble(&mut references, survey, |emitter, parameters| {
        emitter.fluids = body.fluids.items().collect();
        emitter.body(code.name(), arity, body.lambda, parameters)
    })?;
    if main.frame_size > ROOM {
        return Err(error(format!("`{}' has too many variables to compile", code.name())));
    }
    // A large frame could be written before the function checks the stack, so another goes first.
    let frame_size = main.frame_size;
    let guard = (frame_size > SMALL_FRAME).then(|| {
        assemble(&mut references, Survey::default(), |emitter, parameters| {
            emitter.check_entry(parameters, arity, frame_size);
            let body = emitter.reference(Reference::OwnBody);
            emitter.jump_to_code(body, parameters);
            Ok(())
        })
    });
    Ok(link::image(references, main, guard.transpose()?))
}

fn assemble(
    references: &mut References,
    survey: Survey,
    fill: impl FnOnce(&mut Emitter, &[Reg]) -> Result<()>,
) -> Result<stubs::Assembled> {
    let signature = stubs::signature(Convention::Lisp, 1 + super::REGISTER_ARGUMENTS);
    let mut outcome = Ok(());
    let assembled = stubs::assemble(signature, |b, parameters| {
        let mut emitter = Emitter {
            b,
            references: std::mem::take(references),
            globals: FxHashMap::default(),
            signatures: FxHashMap::default(),
            origins: Origins::default(),
            facts: Facts::default(),
            arrivals: FxHashMap::default(),
            held_jump: None,
            is_live: true,
            extent: Extent::of_function(),
            survey,
            fluids: FxHashSet::default(),
            own: None,
            is_past_floats: false,
        };
        outcome = fill(&mut emitter, parameters);
        emitter.release_jump();
        *references = emitter.references;
        outcome.is_ok().then_some(emitter.b)
    });
    outcome?;
    assembled.map_err(|fault| error(format!("The compiler failed: {fault}")))
}

impl Emitter<'_> {
    pub(super) fn word(&mut self, word: i64) -> Reg {
        self.b.ins().iconst(I64, word)
    }

    /// A word that is not known until the code is linked.
    pub(super) fn reference(&mut self, reference: Reference) -> Reg {
        let global = *self.globals.entry(reference).or_insert_with(|| {
            let name = ir::UserExternalName::new(0, self.references.add(reference));
            let name = ir::ExternalName::User(self.b.func.declare_imported_user_function(name));
            let symbol = ir::GlobalValueData::Symbol {
                name,
                offset: 0.into(),
                colocated: false,
                tls: false,
            };
            self.b.create_global_value(symbol)
        });
        self.b.ins().symbol_value(I64, global)
    }

    pub(super) fn load(&mut self, address: Reg, offset: i64) -> Reg {
        self.b.ins().load(I64, TRUSTED, address, offset as i32)
    }

    /// A store that the collector need not hear of.
    pub(super) fn store(&mut self, address: Reg, offset: i64, value: Reg) {
        self.b.ins().store(TRUSTED, value, address, offset as i32);
    }

    pub(super) fn header(&mut self, object: Reg, tag: Tag) -> Reg {
        self.load(object, -(tag as i64))
    }

    pub(super) fn load_context(&mut self, offset: usize) -> Reg {
        let context = self.b.ins().get_pinned_reg(I64);
        self.load(context, offset as i64)
    }

    pub(super) fn store_context(&mut self, offset: usize, value: Reg) {
        let context = self.b.ins().get_pinned_reg(I64);
        self.store(context, offset as i64, value);
    }

    /// Whether fewer than `needed` bytes of stack are left, or an interrupt waits. Cranelift does
    /// not optimise here, so the limit is loaded afresh on every turn of a loop.
    pub(super) fn needs_attention(&mut self, needed: usize) -> Reg {
        let mut pointer = self.b.ins().get_stack_pointer(I64);
        if needed > 0 {
            pointer = self.b.ins().iadd_imm_s(pointer, -(needed as i64));
        }
        let limit = self.load_context(offset_of!(Context, stack_limit));
        self.b.ins().icmp(IntCC::UnsignedLessThan, pointer, limit)
    }

    pub(super) fn signature(&mut self, convention: Convention, count: usize) -> SigRef {
        let import = || self.b.import_signature(stubs::signature(convention, count));
        *self.signatures.entry((convention, count)).or_insert_with(import)
    }
}
