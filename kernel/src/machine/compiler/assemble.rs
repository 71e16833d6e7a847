//! The compiler's third pass, which is Cranelift's: from its instructions to relocatable code.

use std::cell::Cell;
use std::sync::LazyLock;

use cranelift_codegen::control::ControlPlane;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{self, AbiParam, ExternalName, MemFlagsData, Signature};
use cranelift_codegen::isa::{CallConv, OwnedTargetIsa};
use cranelift_codegen::settings::{self, Configurable};
use cranelift_codegen::{FinalizedRelocTarget, binemit::Reloc};
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext};

use crate::store::thread::Global;

/// A machine word in the function being built.
pub(super) type Reg = ir::Value;

pub(super) const TRUSTED: MemFlagsData = MemFlagsData::trusted();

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
    /// The end of each call that was given the number of a form, and that number.
    pub sites: Vec<(u32, u32)>,
    pub frame_size: usize,
}

type Workshop = (cranelift_codegen::Context, FunctionBuilderContext);

/// Cranelift's tables, which are used again unless they grew for a function larger than this.
static WORKSHOP: Global<Cell<Option<Box<Workshop>>>> = Global::new(Cell::new(None));
const LARGEST_KEPT: usize = 16 << 10;

/// Makes machine code of the function that `fill` builds from its parameters. It gives the builder
/// back unless it has failed. The instructions are also written to `listing`, if there is one.
pub(super) fn assemble(
    signature: Signature,
    listing: Option<&mut String>,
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
    if let Some(listing) = listing {
        *listing = context.func.display().to_string();
    }

    let _span = tracing::trace_span!(target: "compile", "assemble").entered();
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
        sites: (compiled.buffer.get_srclocs_sorted().iter())
            .filter(|range| !range.loc.is_default())
            .map(|range| (range.end, range.loc.bits()))
            .collect(),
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
