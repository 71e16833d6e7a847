//! The small pieces of machine code that join Rust to compiled Lisp, and that enter closures.

use std::borrow::Cow;
use std::cell::Cell;
use std::sync::OnceLock;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{InstBuilder, Signature};
use cranelift_frontend::FunctionBuilder;

use super::calls::dispatch;
use crate::control::stack::with_room;
use crate::control::unwind::Result;
use crate::machine::compiler::REGISTER_ARGUMENTS;
use crate::machine::compiler::assemble::{Convention, Reg, TRUSTED, assemble, signature};
use crate::machine::compiler::link::{fingerprint, placed};
use crate::store::code::{CODE_HEADER, Code, Slot, dispatch_entry, set_dispatch_entry};
use crate::store::context::{CONTEXT, MAX_ARGUMENTS, offsets};
use crate::store::object::WORD;
use crate::store::symbol::{DEFINITION_OFFSET, ENTRY_OFFSET};
use crate::store::thread::Global;
use crate::store::value::{Tag, Value};

static ENTER: Global<Cell<usize>> = Global::new(Cell::new(0));
static OUT_OF_LINE: Global<Cell<usize>> = Global::new(Cell::new(0));
/// For each number of arguments, the entry of closures, or 0 until one needs it.
static CLOSURE: Global<[Cell<usize>; MAX_ARGUMENTS]> =
    Global::new([const { Cell::new(0) }; MAX_ARGUMENTS]);

/// What [`stubs_image`] gave when the program was built.
static PREPARED: OnceLock<&'static [u8]> = OnceLock::new();

/// The machine code of the stubs that every run needs. None of it holds an address.
pub fn stubs_image() -> Vec<u8> {
    let stubs = [
        assembled(signature(Convention::C, 3), build_enter),
        assembled(signature(Convention::Lisp, 1 + REGISTER_ARGUMENTS), build_dispatch),
        assembled(signature(Convention::Preserving, 4), build_out_of_line),
    ];
    let with_length = |stub: Vec<u8>| [&(stub.len() as u16).to_le_bytes()[..], &stub].concat();
    [fingerprint(), &stubs.map(with_length).concat()].concat()
}

/// Spares the system that is about to start from running Cranelift, if `image` suits this kernel.
///
/// # Safety
/// `image` must be what [`stubs_image`] gave, in this or any other build.
pub unsafe fn use_stubs_image(image: &'static [u8]) {
    _ = PREPARED.set(image);
}

pub(crate) fn initialize() {
    let prepared = PREPARED.get().copied().filter(|image| image.starts_with(fingerprint()));
    let image = prepared.map_or_else(|| Cow::Owned(stubs_image()), Cow::Borrowed);
    let mut rest = &image[fingerprint().len()..];
    let [enter, dispatch_stub, out_of_line] = std::array::from_fn(|_| {
        let (stub, after) = rest[2..].split_at(u16::from_le_bytes([rest[0], rest[1]]).into());
        rest = after;
        place(stub)
    });
    ENTER.set(enter);
    OUT_OF_LINE.set(out_of_line);
    // SAFETY: a stub is never freed, and this one takes any call, by way of this function.
    unsafe { set_dispatch_entry(dispatch_stub, dispatch as *const () as usize) };
}

pub(crate) fn out_of_line_entry() -> usize {
    OUT_OF_LINE.get()
}

/// Calls machine code from Rust. The arguments are in the context.
///
/// # Safety
/// `callee` must be a callee word, and `entry` the entry that it leads to.
#[inline(always)]
pub(super) unsafe fn enter_machine_code(callee: usize, entry: usize) -> Value {
    type Enter = extern "C" fn(usize, usize, usize) -> Value;
    // SAFETY: `build_enter` made a function of this signature, and it is never freed.
    let stub = unsafe { std::mem::transmute::<usize, Enter>(ENTER.get()) };
    stub(callee, entry, &raw const CONTEXT as usize)
}

/// Lets calls of a closure, whose function is a code pointer, stay in machine code.
pub(crate) fn give_closure_entry(closure: Code) -> Result<()> {
    let arity = closure.arity().unwrap_or(0);
    let entry = &CLOSURE[arity];
    if entry.get() == 0 {
        let signature = signature(Convention::Lisp, 1 + REGISTER_ARGUMENTS);
        let stub =
            with_room(|| Ok(assembled(signature, |b, given| build_closure(b, given, arity))))?;
        entry.set(place(&stub));
    }
    // SAFETY: a stub is never freed.
    unsafe { closure.set_entry(entry.get()) };
    Ok(())
}

fn assembled(signature: Signature, build: impl FnOnce(&mut FunctionBuilder, &[Reg])) -> Vec<u8> {
    let assembled = assemble(signature, None, |mut builder, parameters| {
        build(&mut builder, parameters);
        Some(builder)
    });
    assembled.expect("the stubs are well formed").code
}

fn place(stub: &[u8]) -> usize {
    let placed = placed::place(stub, |_, _| ());
    placed.unwrap_or_else(|| crate::io::fail("This system does not allow machine code to be made"))
}

fn call(b: &mut FunctionBuilder, convention: Convention, entry: Reg, parameters: &[Reg]) -> Reg {
    let signature = b.import_signature(signature(convention, parameters.len()));
    let call = b.ins().call_indirect(signature, entry, parameters);
    b.inst_results(call)[0]
}

fn jump(b: &mut FunctionBuilder, entry: Reg, parameters: &[Reg]) {
    let signature = b.import_signature(signature(Convention::Lisp, parameters.len()));
    b.ins().return_call_indirect(signature, entry, parameters);
}

/// Leaves the stub's frame in the context, from where those of its callers can be found.
fn note_frame(b: &mut FunctionBuilder) {
    let (frame, context) = (b.ins().get_frame_pointer(I64), b.ins().get_pinned_reg(I64));
    b.ins().store(TRUSTED, frame, context, offsets::FRAME as i32);
}

fn argument_offset(index: usize) -> i32 {
    (offsets::ARGUMENTS + index * WORD) as i32
}

fn argument_offsets() -> impl Iterator<Item = i32> {
    (0..REGISTER_ARGUMENTS).map(argument_offset)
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
    let context = parameters[2];
    b.ins().set_pinned_reg(context);
    let mut passed = vec![parameters[0]];
    passed.extend(argument_offsets().map(|offset| b.ins().load(I64, TRUSTED, context, offset)));
    let outcome = call(b, Convention::Lisp, parameters[1], &passed);
    let callers = b.ins().stack_load(I64, I64, slot, 0);
    b.ins().set_pinned_reg(callers);
    b.ins().return_(&[outcome]);
}

/// To [`dispatch`]; and then, if that says so, on to the callee that it names, as a tail call.
fn build_dispatch(b: &mut FunctionBuilder, parameters: &[Reg]) {
    let (callee, context) = (parameters[0], b.ins().get_pinned_reg(I64));
    for (offset, &argument) in argument_offsets().zip(&parameters[1..]) {
        b.ins().store(TRUSTED, argument, context, offset);
    }
    let dispatch = b.ins().load(I64, TRUSTED, context, offsets::DISPATCHER as i32);
    note_frame(b);
    let outcome = call(b, Convention::C, dispatch, &[callee]);
    let (retry, done) = (b.create_block(), b.create_block());
    let retries = b.ins().icmp_imm_s(IntCC::Equal, outcome, Value::RETRY.bits() as i64);
    b.ins().brif(retries, retry, &[], done, &[]);
    b.switch_to_block(done);
    b.ins().return_(&[outcome]);

    b.switch_to_block(retry);
    let context = b.ins().get_pinned_reg(I64);
    let callee = b.ins().load(I64, TRUSTED, context, offsets::CALLEE as i32);
    let address = b.ins().band_imm_s(callee, !(MAX_ARGUMENTS as i64));
    let entry = b.ins().load(I64, TRUSTED, address, ENTRY_OFFSET as i32);
    let mut passed = vec![callee];
    passed.extend(argument_offsets().map(|offset| b.ins().load(I64, TRUSTED, context, offset)));
    jump(b, entry, &passed);
}

/// To any C function of up to three arguments, whose result is left in the context.
fn build_out_of_line(b: &mut FunctionBuilder, parameters: &[Reg]) {
    note_frame(b);
    let outcome = call(b, Convention::C, parameters[0], &parameters[1..]);
    let context = b.ins().get_pinned_reg(I64);
    b.ins().store(TRUSTED, outcome, context, offsets::RESULT as i32);
    b.ins().return_(&[]);
}

/// From a closure of `arity` arguments on to its function, with the environment put in front.
fn build_closure(b: &mut FunctionBuilder, parameters: &[Reg], arity: usize) {
    const TAG: i64 = Tag::Other as i64;
    let (refuse, proceed) = (b.create_block(), b.create_block());
    let address = b.ins().iadd_imm_s(parameters[0], -(arity as i64));
    let count_differs = b.ins().band_imm_s(address, MAX_ARGUMENTS as i64);
    b.ins().brif(count_differs, refuse, &[], proceed, &[]);

    // The callee is the closure itself, or the cells of an id that has it as its definition.
    b.switch_to_block(proceed);
    let first = b.ins().load(I64, TRUSTED, address, 0);
    let is_itself = b.ins().icmp_imm_s(IntCC::Equal, first, CODE_HEADER as i64);
    let definition = b.ins().load(I64, TRUSTED, address, DEFINITION_OFFSET as i32);
    let definition = b.ins().iadd_imm_s(definition, -TAG);
    let closure = b.ins().select(is_itself, address, definition);
    let [function, environment] = [Slot::Origin, Slot::Body]
        .map(|slot| b.ins().load(I64, TRUSTED, closure, slot.offset() as i32));

    let context = b.ins().get_pinned_reg(I64);
    for index in (REGISTER_ARGUMENTS - 1..arity).rev() {
        let argument = match parameters.get(1 + index) {
            Some(&in_register) => in_register,
            None => b.ins().load(I64, TRUSTED, context, argument_offset(index)),
        };
        b.ins().store(TRUSTED, argument, context, argument_offset(index + 1));
    }
    let callee = b.ins().iadd_imm_s(function, arity as i64 + 1 - TAG);
    let entry = b.ins().load(I64, TRUSTED, function, ENTRY_OFFSET as i32 - TAG as i32);
    jump(b, entry, &[&[callee, environment], &parameters[1..REGISTER_ARGUMENTS]].concat());

    b.switch_to_block(refuse);
    b.set_cold_block(refuse);
    let dispatch = b.ins().iconst(I64, dispatch_entry() as i64);
    jump(b, dispatch, parameters);
}
