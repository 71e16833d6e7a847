//! The compiler's second pass: from the core language to Cranelift's instructions.
//!
//! This file has the [`Emitter`] and its small steps. [`flow`] has its blocks and edges,
//! [`facts`] what it knows of registers, and [`forms`] the forms themselves.

mod arithmetic;
mod calls;
mod extents;
mod facts;
mod floats;
mod flow;
mod forms;
pub(super) mod inline;
mod objects;
mod prog;
mod survey;

use std::rc::Rc;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{self, Block, InstBuilder, SigRef};
use cranelift_frontend::FunctionBuilder;
use rustc_hash::{FxHashMap, FxHashSet};

use super::assemble::{self, Assembled, Convention, Reg, TRUSTED};
use super::link::{self, Reference, References};
use crate::control::error::error;
use crate::control::stack::ROOM;
use crate::control::unwind::Result;
use crate::data::places::{self, Place};
use crate::machine::definition::Body;
use crate::store::code::Code;
use crate::store::context::offsets;
use crate::store::names;
use crate::store::object::{Str, Vector};
use crate::store::value::{Tag, Value};
use extents::Extent;
use facts::{Facts, Origins};
use flow::Arrivals;
use survey::Survey;

/// A frame up to this size fits in the slack below the stack limit.
const SMALL_FRAME: usize = 8 << 10;

struct Emitter<'a> {
    b: FunctionBuilder<'a>,
    references: References,
    globals: FxHashMap<Reference, ir::GlobalValue>,
    signatures: FxHashMap<(Convention, usize), SigRef>,
    origins: Origins,
    facts: Facts,
    /// For the blocks, yet to be entered, that something reachable leads to.
    arrivals: FxHashMap<Block, Arrivals>,
    /// The jump that is to end the current block, and the value that it passes.
    held_jump: Option<(Block, Option<Reg>)>,
    /// Whether the current block can be reached. If not, it gets no edges out.
    is_live: bool,
    extent: Rc<Extent>,
    survey: Survey,
    /// Whether this is the general path of an expression that has a float path too.
    is_past_floats: bool,
    fluids: FxHashSet<Value>,
    /// The function's name, and the block that a tail call of itself may jump back to.
    own: Option<(Value, Block)>,
    /// The number of each form that has a place, unless the function is built in.
    numbers: Option<FxHashMap<Value, usize>>,
    /// That of the innermost such form around the one being emitted, or 0.
    number: usize,
}

/// The relocatable machine code of a function, and the values that it refers to. Its
/// instructions are also written to `listing`, if there is one.
pub(super) fn function(
    code: Code,
    body: Body,
    listing: Option<&mut String>,
) -> Result<(Str, Vector)> {
    let _span = tracing::trace_span!(target: "compile", "function", name = %code.name()).entered();
    let arity = code.arity().unwrap_or(0);
    let survey = tracing::trace_span!(target: "compile", "survey")
        .in_scope(|| Survey::of(code.name(), body.lambda))?;
    let mut references = References::default();
    references.rely_on(survey.primitives.iter().copied());
    let main = build(&mut references, survey, listing, |emitter, parameters| {
        emitter.fluids = body.fluids.items().collect();
        let is_built_in = code.is_system() || names::BUILDING.current().is_true();
        emitter.numbers = (!is_built_in).then(|| placed_forms(body.lambda)).transpose()?;
        emitter.body(code.name(), arity, body.lambda, parameters)
    })?;
    if main.frame_size > ROOM {
        return Err(error(format!("`{}' has too many variables to compile", code.name())));
    }
    // A large frame could be written before the function checks the stack, so another goes first.
    let frame_size = main.frame_size;
    let guard = (frame_size > SMALL_FRAME).then(|| {
        build(&mut references, Survey::default(), None, |emitter, parameters| {
            emitter.check_entry(parameters, arity, frame_size);
            let body = emitter.reference(Reference::OwnBody);
            emitter.jump_to_code(body, parameters);
            Ok(())
        })
    });
    Ok(link::image(references, main, guard.transpose()?))
}

fn placed_forms(lambda: Value) -> Result<FxHashMap<Value, usize>> {
    let mut numbers = FxHashMap::default();
    if places::are_any() {
        super::core::number_forms(lambda, |form, number| {
            numbers.extend(Place::of(form).map(|_| (form, number)));
        })?;
    }
    Ok(numbers)
}

fn build(
    references: &mut References,
    survey: Survey,
    mut listing: Option<&mut String>,
    fill: impl FnOnce(&mut Emitter, &[Reg]) -> Result<()>,
) -> Result<Assembled> {
    let signature = assemble::signature(Convention::Lisp, 1 + super::REGISTER_ARGUMENTS);
    let (mut outcome, mut named) = (Ok(()), FxHashMap::default());
    let assembled = assemble::assemble(signature, listing.as_deref_mut(), |b, parameters| {
        let _span = tracing::trace_span!(target: "compile", "emit").entered();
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
            numbers: None,
            number: 0,
            is_past_floats: false,
        };
        outcome = fill(&mut emitter, parameters);
        emitter.release_jump();
        (*references, named) = (emitter.references, emitter.globals);
        outcome.is_ok().then_some(emitter.b)
    });
    outcome?;
    if let Some(listing) = listing {
        *listing = annotated(listing, &named);
    }
    assembled.map_err(|fault| error(format!("The compiler failed: {fault}")))
}

/// Cranelift knows a word that linking fills in only by a number. This says what each is, where it
/// is used.
fn annotated(listing: &str, globals: &FxHashMap<Reference, ir::GlobalValue>) -> String {
    let meanings: FxHashMap<String, String> =
        globals.iter().map(|(meaning, global)| (global.to_string(), meaning.to_string())).collect();
    let annotate = |line: &str| match line.rsplit(' ').next().and_then(|last| meanings.get(last)) {
        Some(meaning) => format!("{line}  ; {}\n", meaning.replace('\n', " ")),
        None => format!("{line}\n"),
    };
    listing.lines().map(annotate).collect()
}

impl Emitter<'_> {
    /// Runs `emit` for a compound form, whose calls an error report is to find the place of.
    fn within_form<T>(
        &mut self,
        form: Value,
        emit: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let outer = self.number;
        self.number =
            self.numbers.as_ref().and_then(|all| all.get(&form).copied()).unwrap_or(outer);
        let outcome = crate::control::stack::recurse(|| emit(self));
        self.number = outer;
        outcome
    }

    fn word(&mut self, word: i64) -> Reg {
        self.b.ins().iconst(I64, word)
    }

    /// A word that is not known until the code is linked.
    fn reference(&mut self, reference: Reference) -> Reg {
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

    fn load(&mut self, address: Reg, offset: i64) -> Reg {
        self.b.ins().load(I64, TRUSTED, address, offset as i32)
    }

    /// A store that the collector need not hear of.
    fn store(&mut self, address: Reg, offset: i64, value: Reg) {
        self.b.ins().store(TRUSTED, value, address, offset as i32);
    }

    fn header(&mut self, object: Reg, tag: Tag) -> Reg {
        self.load(object, -(tag as i64))
    }

    fn load_context(&mut self, offset: usize) -> Reg {
        let context = self.b.ins().get_pinned_reg(I64);
        self.load(context, offset as i64)
    }

    fn store_context(&mut self, offset: usize, value: Reg) {
        let context = self.b.ins().get_pinned_reg(I64);
        self.store(context, offset as i64, value);
    }

    /// Whether fewer than `needed` bytes of stack are left, or an interrupt waits. Cranelift does
    /// not optimise here, so the limit is loaded afresh on every turn of a loop.
    fn needs_attention(&mut self, needed: usize) -> Reg {
        let mut pointer = self.b.ins().get_stack_pointer(I64);
        if needed > 0 {
            pointer = self.b.ins().iadd_imm_s(pointer, -(needed as i64));
        }
        let limit = self.load_context(offsets::STACK_LIMIT);
        self.b.ins().icmp(IntCC::UnsignedLessThan, pointer, limit)
    }

    fn signature(&mut self, convention: Convention, count: usize) -> SigRef {
        let import = || self.b.import_signature(assemble::signature(convention, count));
        *self.signatures.entry((convention, count)).or_insert_with(import)
    }
}
