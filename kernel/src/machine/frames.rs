//! The calls that are under way, for error reports, the debugger and the profiler.
//!
//! Rust code that runs a Lisp function links an [`Activation`] into a chain on the native stack.
//! Machine code links nothing: its frames are joined by their frame pointers, and when it calls
//! Rust it leaves the innermost in the context. The next activation keeps that for as long as it
//! runs.
//!
//! ```text
//! context ──> machine frames ... ─┐     the forms that Eval has begun since the activation
//!    └──────> activation <────────┘
//!                ├──> machine frames ...
//!                └──> the outer activation
//! ```

use std::cell::Cell;
use std::ops::{ControlFlow, Range};
use std::ptr;

use super::compiler::{self, Running, link::placed};
use crate::control::stack;
use crate::store::binding;
use crate::store::code::Code;
use crate::store::context::{CONTEXT, Calls};
use crate::store::value::Value;

pub(crate) enum Kind {
    /// Rust has called compiled code.
    Entry,
    Interpreted {
        name: Value,
        lambda: Value,
    },
    Bytecode(Running),
}

pub(crate) struct Activation {
    pub kind: Kind,
    outer: Calls,
    /// How many forms Eval had begun, and how many bindings there were.
    forms: usize,
    bindings: usize,
}

impl Activation {
    #[inline(always)]
    pub(crate) fn run<T>(kind: Kind, body: impl FnOnce(&Activation) -> T) -> T {
        let forms = CONTEXT.backtrace.borrow().len();
        let activation =
            Activation { kind, outer: CONTEXT.calls.get(), forms, bindings: binding::height() };
        CONTEXT.calls.activation.set(ptr::from_ref(&activation) as usize);
        CONTEXT.calls.frame.set(0);
        let outcome = body(&activation);
        CONTEXT.calls.set(&activation.outer);
        outcome
    }
}

/// Added to a frame pointer in the context if the frame is that of a function which is calling a
/// primitive, at the site in the context. Any other frame's own function is of no interest.
pub(crate) const HAS_SITE: usize = 1;
/// A site is an address in the function, with the number of the form in these high bits.
pub(crate) const SITE_SHIFT: u32 = 48;

pub(crate) enum Frame<'a> {
    /// Forms that Eval has begun, outermost first, and the function that they are in, if any.
    Interpreted {
        function: Option<(Value, Value)>,
        forms: &'a [Value],
    },
    Bytecode(&'a Running),
    Machine(Code, Site),
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Site {
    ReturnAddress(usize),
    /// The number of a form; see [`compiler::numbered_form`].
    Form(usize),
}

impl Site {
    pub(crate) fn number(self) -> usize {
        match self {
            Site::ReturnAddress(address) => placed::form_at(address),
            Site::Form(number) => number,
        }
    }
}

/// The function that a site lies in.
pub(crate) fn code_of_site(site: usize) -> Option<Code> {
    placed::code_at(site & ((1 << SITE_SHIFT) - 1))
}

/// Shows `visit` each frame, innermost first, through the coroutines that wait, and a range of the
/// binding stack that holds the frame's bindings. `visit` may not run Lisp or allocate.
pub(crate) fn walk(mut visit: impl FnMut(Frame, Range<usize>) -> ControlFlow<()>) {
    let mut known = CodeCache([const { Cell::new((0, None)) }; CACHED]);
    // Only the running coroutine's bindings are in force.
    let mut bindings = binding::height();
    _ = stack::each_strand(|calls, forms| {
        // SAFETY: these are the calls of a strand that is running or waits.
        unsafe { walk_strand(calls, forms, std::mem::take(&mut bindings), &mut known, &mut visit) }
    });
}

const CACHED: usize = 64;

/// A runaway recursion has millions of frames, with only a few return addresses.
struct CodeCache([Cell<(usize, Option<Code>)>; CACHED]);

impl CodeCache {
    fn code_at(&self, address: usize) -> Option<Code> {
        let entry = &self.0[address % CACHED];
        if entry.get().0 != address {
            entry.set((address, placed::code_at(address)));
        }
        entry.get().1
    }
}

/// # Safety
/// The activations and the frames that `calls` leads to must still be on their stack.
unsafe fn walk_strand(
    mut calls: &Calls,
    mut forms: &[Value],
    mut bindings: usize,
    known: &mut CodeCache,
    visit: &mut impl FnMut(Frame, Range<usize>) -> ControlFlow<()>,
) -> ControlFlow<()> {
    loop {
        // SAFETY: the caller's promise.
        let activation = unsafe { (calls.activation.get() as *const Activation).as_ref() };
        let (outer, own) = forms.split_at(activation.map_or(0, |a| a.forms).min(forms.len()));
        let first = activation.map_or(0, |a| a.bindings).min(bindings);
        let mut visit = |frame: Frame| visit(frame, first..bindings);
        if let Some(&Kind::Interpreted { name, lambda }) = activation.map(|a| &a.kind) {
            visit(Frame::Interpreted { function: Some((name, lambda)), forms: own })?;
        } else if !own.is_empty() {
            visit(Frame::Interpreted { function: None, forms: own })?;
        }
        let (frame, site) = (calls.frame.get(), calls.site.get());
        if let Some(code) = (frame & HAS_SITE != 0).then(|| code_of_site(site)).flatten() {
            visit(Frame::Machine(code, Site::Form(site >> SITE_SHIFT)))?;
        }
        let mut frame = (frame & !HAS_SITE) as *const [usize; 2];
        // SAFETY: a frame of machine code starts with its caller's frame pointer and its return
        // address. The walk ends at the stub that entered machine code, which is no function.
        while let Some(&[caller, address]) = unsafe { frame.as_ref() }
            && let Some(code) = known.code_at(address)
        {
            visit(Frame::Machine(code, Site::ReturnAddress(address)))?;
            frame = caller as *const [usize; 2];
        }
        let Some(activation) = activation else { return ControlFlow::Continue(()) };
        if let Kind::Bytecode(running) = &activation.kind
            && !running.is_replaced()
        {
            visit(Frame::Bytecode(running))?;
        }
        (calls, forms, bindings) = (&activation.outer, outer, first);
    }
}

impl Frame<'_> {
    pub(crate) fn code(&self) -> Option<Code> {
        match *self {
            Frame::Interpreted { .. } => None,
            Frame::Bytecode(running) => Some(running.code),
            Frame::Machine(code, _) => Some(code),
        }
    }
}

/// The form of a function's core language that machine code knows by `number`.
pub(crate) fn form_of(code: Code, number: usize) -> crate::control::unwind::Result {
    compiler::numbered_form(code.body()?.lambda, number)
}
