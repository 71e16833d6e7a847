//! Cranelift's settings, and the three pieces of machine code that join Rust to compiled Lisp.

use std::cell::Cell;
use std::mem::offset_of;
use std::sync::LazyLock;

use cranelift_codegen::control::ControlPlane;
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{AbiParam, ExternalName, InstBuilder, Signature};
use cranelift_codegen::isa::{CallConv, OwnedTargetIsa};
use cranelift_codegen::settings::{self, Configurable};
use cranelift_codegen::{FinalizedRelocTarget, binemit::Reloc};
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext};

use super::emit::{Reg, TRUSTED};
use super::{ENTRY_OFFSET, REGISTER_ARGUMENTS, placed, runtime};
use crate::context::{CONTEXT, Context, Global, MAX_ARGUMENTS};
use crate::object::WORD;
use crate::value::Value;

/// The code uses only what every processor of this architecture has, so that it can be saved.
static ISA: LazyLock<OwnedTargetIsa> = LazyLock::new(|| {
    let verifies = cfg!(debug_assertions) || std::env::var_os("RLISP_GC_STRESS").is_some();
    let mut flags = settings::builder();
    for (name, value) in [
        ("opt_level", "none"),
        ("enable_verifier", if verifies { "true" } else { "false" }),
        ("enable_pinned_reg", "true"),
        ("preserve_frame_pointers", "true"),
        ("unwind_info", "false"),
    ] {
        flags.set(name, value).expect("Cranelift has this setting");
    }
    let isa =
        cranelift_native::builder_with_options(false).expect("Cranelift supports this machine");
    isa.finish(settings::Flags::new(flags)).expect("the settings are consistent")
});

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Convention {
    Lisp,
    C,
    /// The callee keeps every register, and returns nothing.
    Preserving,
}

pub(super) fn signature(convention: Convention, parameters: usize) -> Signature {
    let (call_conv, results) = match convention {
        Convention::Lisp => (CallConv::Tail, 1),
        Convention::C => (ISA.default_call_conv(), 1),
        Convention::Preserving => (CallConv::PreserveAll, 0),
    };
    let words = |count| vec![AbiParam::new(I64); count];
    Signature { params: words(parameters), returns: words(results), call_conv }
}

pub(super) struct Assembled {
    pub code: Vec<u8>,
    /// Each offset at which a word is to be filled in, and the number of its reference.
    pub holes: Vec<(usize, u32)>,
    pub frame_size: usize,
}

type Workshop = (cranelift_codegen::Context, FunctionBuilderContext);

/// Cranelift's tables, which are used again unless they grew for a function larger than this.
static WORKSHOP: Global<Cell<Option<Box<Workshop>>>> = Global(Cell::new(None));
const LARGEST_KEPT: usize = 16 << 10;

/// Makes machine code of the function that `fill` builds from its parameters. It gives the builder
/// back unless it has failed.
pub(super) fn assemble(
    signature: Signature,
    fill: impl for<'a> FnOnce(FunctionBuilder<'a>, &[Reg]) -> Option<FunctionBuilder<'a>>,
) -> Result<Assembled, String> {
    let mut workshop = WORKSHOP.take().unwrap_or_else(|| {
        Box::new((cranelift_codegen::Context::new(), FunctionBuilderContext::new()))
    });
    let (context, scratch) = &mut *workshop;
    context.clear();
    context.func.signature = signature;
    let mut builder = FunctionBuilder::new(&mut context.func, scratch);
    let entry = builder.create_block();
    builder.append_block_params_for_function_params(entry);
    builder.switch_to_block(entry);
    builder.seal_block(entry);
    let parameters = builder.block_params(entry).to_vec();
    let mut builder = fill(builder, &parameters).ok_or("the function was abandoned")?;
    builder.seal_all_blocks();
    builder.finalize(ISA.frontend_config());

    let names = context.func.params.user_named_funcs().clone();
    let compiled = context.compile(&**ISA, &mut ControlPlane::default());
    let compiled = compiled.map_err(|fault| format!("{:?}", fault.inner))?;
    let hole = |reloc: &cranelift_codegen::FinalizedMachReloc| match (reloc.kind, &reloc.target) {
        (Reloc::Abs8, FinalizedRelocTarget::ExternalName(ExternalName::User(name)))
            if reloc.addend == 0 =>
        {
            Ok((reloc.offset as usize, names[*name].index))
        }
        _ => Err(format!("unexpected relocation {}", reloc.kind)),
    };
    let assembled = Assembled {
        code: compiled.code_buffer().to_vec(),
        holes: compiled.buffer.relocs().iter().map(hole).collect::<Result<_, _>>()?,
        frame_size: compiled
            .buffer
            .frame_layout()
            .map_or(0, |frame| frame.frame_to_fp_offset as usize),
    };
    if assembled.code.len() <= LARGEST_KEPT {
        WORKSHOP.set(Some(workshop));
    }
    Ok(assembled)
}

static ENTER: Global<Cell<usize>> = Global(Cell::new(0));
static DISPATCH: Global<Cell<usize>> = Global(Cell::new(0));
static OUT_OF_LINE: Global<Cell<usize>> = Global(Cell::new(0));

pub(crate) fn initialize() {
    ENTER.set(stub(signature(Convention::C, 2), build_enter));
    DISPATCH.set(stub(signature(Convention::Lisp, 1 + REGISTER_ARGUMENTS), build_dispatch));
    OUT_OF_LINE.set(stub(signature(Convention::Preserving, 4), build_out_of_line));
}

#[inline(always)]
pub(crate) fn dispatch_entry() -> usize {
    DISPATCH.get()
}

pub(super) fn out_of_line_entry() -> usize {
    OUT_OF_LINE.get()
}

/// Calls the code at `entry` with the arguments that are in the context.
#[inline(always)]
pub(super) fn enter(callee: usize, entry: usize) -> Value {
    // SAFETY: `build_enter` made a function of this signature, and it is never freed.
    let stub =
        unsafe { std::mem::transmute::<usize, extern "C" fn(usize, usize) -> Value>(ENTER.get()) };
    stub(callee, entry)
}

fn stub(signature: Signature, build: fn(&mut FunctionBuilder, &[Reg])) -> usize {
    let assembled = assemble(signature, |mut builder, parameters| {
        build(&mut builder, parameters);
        Some(builder)
    });
    let placed = placed::place(&assembled.expect("the stubs are well formed").code, |_, _| ());
    placed.unwrap_or_else(|| crate::io::fail("This system does not allow machine code to be made"))
}

fn call(b: &mut FunctionBuilder, convention: Convention, entry: Reg, parameters: &[Reg]) -> Reg {
    let signature = b.import_signature(signature(convention, parameters.len()));
    let call = b.ins().call_indirect(signature, entry, parameters);
    b.inst_results(call)[0]
}

fn argument_offsets() -> impl Iterator<Item = i32> {
    (0..REGISTER_ARGUMENTS).map(|index| (offset_of!(Context, arguments) + index * WORD) as i32)
}

/// From Rust. The context's register is one that Rust expects a callee to keep.
fn build_enter(b: &mut FunctionBuilder, parameters: &[Reg]) {
    let callers = b.ins().get_pinned_reg(I64);
    // The register allocator does not see the pinned register change, so a mere copy would not do.
    let slot = cranelift_codegen::ir::StackSlotData::new(
        cranelift_codegen::ir::StackSlotKind::ExplicitSlot,
        8,
        3,
    );
    let slot = b.create_sized_stack_slot(slot);
    b.ins().stack_store(I64, callers, slot, 0);
    let context = b.ins().iconst(I64, &raw const CONTEXT as i64);
    b.ins().set_pinned_reg(context);
    let mut passed = vec![parameters[0]];
    passed.extend(argument_offsets().map(|offset| b.ins().load(I64, TRUSTED, context, offset)));
    let outcome = call(b, Convention::Lisp, parameters[1], &passed);
    let callers = b.ins().stack_load(I64, I64, slot, 0);
    b.ins().set_pinned_reg(callers);
    b.ins().return_(&[outcome]);
}

/// To [`runtime::dispatch`]; and then, if that says so, on to the callee as a tail call.
fn build_dispatch(b: &mut FunctionBuilder, parameters: &[Reg]) {
    let (callee, context) = (parameters[0], b.ins().get_pinned_reg(I64));
    for (offset, &argument) in argument_offsets().zip(&parameters[1..]) {
        b.ins().store(TRUSTED, argument, context, offset);
    }
    let dispatch = b.ins().iconst(I64, runtime::dispatch as *const () as i64);
    let outcome = call(b, Convention::C, dispatch, &[callee]);
    let (retry, done) = (b.create_block(), b.create_block());
    let retries = b.ins().icmp_imm_s(IntCC::Equal, outcome, Value::RETRY.bits() as i64);
    b.ins().brif(retries, retry, &[], done, &[]);
    b.switch_to_block(done);
    b.ins().return_(&[outcome]);

    b.switch_to_block(retry);
    let address = b.ins().band_imm_s(callee, !(MAX_ARGUMENTS as i64));
    let entry = b.ins().load(I64, TRUSTED, address, ENTRY_OFFSET as i32);
    let context = b.ins().get_pinned_reg(I64);
    let mut passed = vec![callee];
    passed.extend(argument_offsets().map(|offset| b.ins().load(I64, TRUSTED, context, offset)));
    let signature = b.import_signature(signature(Convention::Lisp, passed.len()));
    b.ins().return_call_indirect(signature, entry, &passed);
}

/// To any C function of up to three arguments, whose result is left in the context.
fn build_out_of_line(b: &mut FunctionBuilder, parameters: &[Reg]) {
    let outcome = call(b, Convention::C, parameters[0], &parameters[1..]);
    let context = b.ins().get_pinned_reg(I64);
    b.ins().store(TRUSTED, outcome, context, offset_of!(Context, result) as i32);
    b.ins().return_(&[]);
}
