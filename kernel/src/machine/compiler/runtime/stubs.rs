//! The three pieces of machine code that join Rust to compiled Lisp.

use std::cell::Cell;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{InstBuilder, Signature};
use cranelift_frontend::FunctionBuilder;

use crate::control::unwind::{Result, from_word};
use crate::machine::compiler::REGISTER_ARGUMENTS;
use crate::machine::compiler::assemble::{Convention, Reg, TRUSTED, assemble, signature};
use crate::machine::compiler::link::placed;
use crate::store::code::{Code, set_dispatch_entry};
use crate::store::context::{CONTEXT, MAX_ARGUMENTS, offsets};
use crate::store::object::WORD;
use crate::store::symbol::ENTRY_OFFSET;
use crate::store::thread::Global;
use crate::store::value::Value;

static ENTER: Global<Cell<usize>> = Global::new(Cell::new(0));
static OUT_OF_LINE: Global<Cell<usize>> = Global::new(Cell::new(0));

pub(crate) fn initialize() {
    ENTER.set(stub(signature(Convention::C, 2), build_enter));
    let dispatch = stub(signature(Convention::Lisp, 1 + REGISTER_ARGUMENTS), build_dispatch);
    // SAFETY: a stub is never freed, and this one takes any call.
    unsafe { set_dispatch_entry(dispatch) };
    OUT_OF_LINE.set(stub(signature(Convention::Preserving, 4), build_out_of_line));
}

pub(crate) fn out_of_line_entry() -> usize {
    OUT_OF_LINE.get()
}

/// Calls a compiled function from Rust, with the number of arguments that it takes.
#[inline]
pub(crate) fn enter(code: Code, arguments: &[Value]) -> Result {
    for (slot, &argument) in CONTEXT.arguments[..arguments.len()].iter().zip(arguments) {
        slot.set(argument);
    }
    // SAFETY: `build_enter` made a function of this signature, and it is never freed.
    let stub =
        unsafe { std::mem::transmute::<usize, extern "C" fn(usize, usize) -> Value>(ENTER.get()) };
    from_word(stub(code.value().address() + arguments.len(), code.entry()))
}

fn stub(signature: Signature, build: fn(&mut FunctionBuilder, &[Reg])) -> usize {
    let assembled = assemble(signature, None, |mut builder, parameters| {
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
    (0..REGISTER_ARGUMENTS).map(|index| (offsets::ARGUMENTS + index * WORD) as i32)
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

/// To [`super::dispatch`]; and then, if that says so, on to the callee as a tail call.
fn build_dispatch(b: &mut FunctionBuilder, parameters: &[Reg]) {
    let (callee, context) = (parameters[0], b.ins().get_pinned_reg(I64));
    for (offset, &argument) in argument_offsets().zip(&parameters[1..]) {
        b.ins().store(TRUSTED, argument, context, offset);
    }
    let dispatch = b.ins().iconst(I64, super::dispatch as *const () as i64);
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
    b.ins().store(TRUSTED, outcome, context, offsets::RESULT as i32);
    b.ins().return_(&[]);
}
