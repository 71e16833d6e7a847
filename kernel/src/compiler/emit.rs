//! The compiler's second pass: from the core language to Cranelift's instructions.
//!
//! This file has the [`Emitter`] and its small steps. Every form is emitted towards a [`Dest`],
//! which says what becomes of its value, so a test branches and a call in tail position jumps.
//! The forms themselves are in [`super::forms`].

use std::collections::{HashMap, HashSet};
use std::mem::offset_of;
use std::rc::Rc;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{self, Block, BlockArg, InstBuilder, MemFlagsData, SigRef, TrapCode};
use cranelift_frontend::FunctionBuilder;

use super::extents::Extent;
use super::link::{self, Reference, References};
use super::stubs::{self, Convention};
use super::survey::Survey;
use crate::code::{Body, Code};
use crate::context::Context;
use crate::control::stack::ROOM;
use crate::control::unwind::Result;
use crate::error::error;
use crate::object::{Str, Vector};
use crate::symbol::FIXED_IDS;
use crate::value::{TAG_MASK, Tag, Value};

/// A machine word in the function being built.
pub(super) type Reg = ir::Value;

pub(super) const TRUSTED: MemFlagsData = MemFlagsData::trusted();
/// A frame up to this size fits in the slack below the stack limit.
const SMALL_FRAME: usize = 8 << 10;
/// Facts are forgotten past this many, which keeps merging them cheap.
const FACTS_KEPT: usize = 24;

#[derive(Clone, Copy)]
pub(super) enum Dest {
    /// The value is the function's.
    Return,
    /// The value goes to this block's parameter.
    Value(Block),
    /// The value is not wanted.
    Effect(Block),
    /// Only whether it is NIL matters.
    Test { yes: Block, no: Block },
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Type {
    Fixnum,
    Tagged(Tag),
    /// A record of this type and length.
    Shape(Value, usize),
}

/// The types that checks on the way to this point have shown. Registers never change, so a fact
/// holds wherever its check has been passed.
pub(super) type Facts = im::HashMap<Reg, Type>;

pub(super) struct Emitter<'a> {
    pub b: FunctionBuilder<'a>,
    references: References,
    globals: HashMap<Reference, ir::GlobalValue>,
    signatures: HashMap<(Convention, usize), SigRef>,
    pub facts: Facts,
    /// For each block that something reachable jumps to, the facts common to all its edges.
    arrivals: HashMap<Block, Facts>,
    /// Whether the current block can be reached. If not, it gets no edges out.
    pub is_live: bool,
    /// The registers that hold small integers wherever they are used.
    fixnums: HashSet<Reg>,
    /// The registers that hold a known Lisp value.
    constants: HashMap<Reg, Value>,
    pub extent: Rc<Extent>,
    pub survey: Survey,
    /// Whether this is the general path of an expression that has a float path too.
    pub is_past_floats: bool,
    pub fluids: HashSet<Value>,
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
            globals: HashMap::new(),
            signatures: HashMap::new(),
            facts: Facts::new(),
            arrivals: HashMap::new(),
            is_live: true,
            fixnums: HashSet::new(),
            constants: HashMap::new(),
            extent: Extent::of_function(),
            survey,
            fluids: HashSet::new(),
            own: None,
            is_past_floats: false,
        };
        outcome = fill(&mut emitter, parameters);
        *references = emitter.references;
        outcome.is_ok().then_some(emitter.b)
    });
    outcome?;
    assembled.map_err(|fault| error(format!("The compiler failed: {fault}")))
}

/// Blocks and the edges between them.
impl Emitter<'_> {
    pub(super) fn block(&mut self) -> Block {
        self.b.create_block()
    }

    pub(super) fn cold_block(&mut self) -> Block {
        let block = self.block();
        self.b.set_cold_block(block);
        block
    }

    /// A block that takes one value.
    pub(super) fn join_block(&mut self) -> Block {
        let block = self.block();
        self.b.append_block_param(block, I64);
        block
    }

    /// Goes on in `block`, all of whose edges have been emitted.
    pub(super) fn enter(&mut self, block: Block) {
        self.b.seal_block(block);
        self.b.switch_to_block(block);
        let facts = self.arrivals.remove(&block);
        self.is_live = facts.is_some();
        self.facts = facts.unwrap_or_else(|| self.facts.clone());
    }

    pub(super) fn enter_join(&mut self, block: Block) -> Reg {
        self.enter(block);
        self.b.block_params(block)[0]
    }

    pub(super) fn is_reached(&self, block: Block) -> bool {
        self.arrivals.contains_key(&block)
    }

    pub(super) fn note_edge(&mut self, block: Block) {
        if !self.is_live {
            return;
        }
        let here = &self.facts;
        let common = self.arrivals.entry(block).or_insert_with(|| here.clone());
        if !common.ptr_eq(here) && !common.is_empty() {
            let lost: Vec<Reg> =
                common.iter().filter(|(r, t)| here.get(r) != Some(t)).map(|f| *f.0).collect();
            lost.iter().for_each(|reg| _ = common.remove(reg));
        }
    }

    /// Ends a block that cannot be reached, and says whether this one is such.
    fn ends_dead(&mut self) -> bool {
        if !self.is_live {
            self.b.ins().trap(TrapCode::unwrap_user(1));
        }
        !self.is_live
    }

    pub(super) fn jump(&mut self, block: Block, arguments: &[Reg]) {
        if !self.ends_dead() {
            self.note_edge(block);
            let arguments: Vec<BlockArg> = arguments.iter().map(|&reg| reg.into()).collect();
            self.b.ins().jump(block, &arguments);
        }
    }

    /// Goes to `yes` if `condition` is not zero.
    pub(super) fn branch(&mut self, condition: Reg, yes: Block, no: Block) {
        if !self.ends_dead() {
            self.note_edge(yes);
            self.note_edge(no);
            self.b.ins().brif(condition, yes, &[], no, &[]);
        }
    }

    /// Leaves for `exit` if `condition` is not zero, and otherwise goes on.
    pub(super) fn exit_if(&mut self, condition: Reg, exit: Block) {
        let next = self.block();
        self.branch(condition, exit, next);
        self.enter(next);
    }

    pub(super) fn exit_on(&mut self, condition: IntCC, a: Reg, b: Reg, exit: Block) {
        let condition = self.b.ins().icmp(condition, a, b);
        self.exit_if(condition, exit);
    }

    pub(super) fn deliver(&mut self, value: Reg, dest: Dest) {
        match dest {
            Dest::Return => _ = self.b.ins().return_(&[value]),
            Dest::Value(join) => self.jump(join, &[value]),
            Dest::Effect(next) => self.jump(next, &[]),
            Dest::Test { yes, no } => match self.constant_in(value) {
                Some(Value::NIL) => self.jump(no, &[]),
                Some(_) => self.jump(yes, &[]),
                None => {
                    let is_true =
                        self.b.ins().icmp_imm_s(IntCC::NotEqual, value, Value::NIL.bits() as i64);
                    self.branch(is_true, yes, no);
                }
            },
        }
    }

    pub(super) fn deliver_constant(&mut self, constant: Value, dest: Dest) {
        let value = self.constant(constant);
        self.deliver(value, dest);
    }

    /// Delivers T or NIL to `dest`, as `test` goes to the first block it is given or the second.
    pub(super) fn deliver_test(
        &mut self,
        dest: Dest,
        test: impl FnOnce(&mut Self, Block, Block) -> Result<()>,
    ) -> Result<()> {
        if let Dest::Test { yes, no } = dest {
            return test(self, yes, no);
        }
        let (yes, no) = (self.block(), self.block());
        test(self, yes, no)?;
        for (block, truth) in [(yes, Value::T), (no, Value::NIL)] {
            self.enter(block);
            self.deliver_constant(truth, dest);
        }
        Ok(())
    }
}

/// Words, memory and types.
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

    pub(super) fn constant(&mut self, value: Value) -> Reg {
        let is_fixed = value.as_symbol().map_or(!value.is_pointer(), |id| id.index() < FIXED_IDS);
        let reg = match is_fixed {
            true => self.word(value.bits() as i64),
            false => self.reference(Reference::Constant(value)),
        };
        self.constants.insert(reg, value);
        reg
    }

    pub(super) fn constant_in(&self, reg: Reg) -> Option<Value> {
        self.constants.get(&reg).copied()
    }

    /// Notes that `reg` holds a small integer.
    pub(super) fn fixnum(&mut self, reg: Reg) -> Reg {
        self.fixnums.insert(reg);
        reg
    }

    pub(super) fn is_known(&self, reg: Reg, wanted: Type) -> bool {
        if let Some(constant) = self.constant_in(reg) {
            return match wanted {
                Type::Fixnum => constant.as_fixnum().is_some(),
                Type::Tagged(tag) => constant.has_tag(tag),
                Type::Shape(..) => false,
            };
        }
        let known =
            self.facts.get(&reg).copied().or(self.fixnums.contains(&reg).then_some(Type::Fixnum));
        known == Some(wanted)
            || matches!((known, wanted), (Some(Type::Shape(..)), Type::Tagged(Tag::Record)))
    }

    /// Whether `reg` is known not to point into the heap.
    pub(super) fn is_immediate(&self, reg: Reg) -> bool {
        self.is_known(reg, Type::Fixnum) || self.is_known(reg, Type::Tagged(Tag::Id))
    }

    pub(super) fn learn(&mut self, reg: Reg, known: Type) {
        if self.facts.len() >= FACTS_KEPT {
            self.facts.clear();
        }
        self.facts.insert(reg, known);
    }

    /// Leaves for `exit` unless `reg` has this type.
    pub(super) fn require(&mut self, reg: Reg, wanted: Type, exit: Block) {
        if self.is_known(reg, wanted) {
            return;
        }
        let differs = match wanted {
            Type::Fixnum => self.b.ins().band_imm_s(reg, 1),
            Type::Tagged(tag) => self.tag_differs(reg, tag),
            Type::Shape(kind, length) => {
                self.require(reg, Type::Tagged(Tag::Record), exit);
                let (header, wanted) = (
                    self.header(reg, Tag::Record),
                    self.reference(Reference::Header(kind, length)),
                );
                self.b.ins().icmp(IntCC::NotEqual, header, wanted)
            }
        };
        self.exit_if(differs, exit);
        self.learn(reg, wanted);
    }

    pub(super) fn tag_differs(&mut self, reg: Reg, tag: Tag) -> Reg {
        let untagged = self.b.ins().iadd_imm_s(reg, -(tag as i64));
        self.b.ins().band_imm_s(untagged, TAG_MASK as i64)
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
