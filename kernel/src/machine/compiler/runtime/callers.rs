//! Finding the compiled functions that wait for a call.
//!
//! Machine code's frames are linked by their frame pointers, as far as the stub that entered them.
//! If bytecode did that, its [`Activation`] leads on to the machine code that called it in turn.

use std::cell::Cell;
use std::ptr;

use crate::machine::compiler::link::placed;
use crate::store::code::Code;
use crate::store::context::CONTEXT;
use crate::store::value::Value;

/// What a frame pointer of machine code points at: its caller's, and its return address.
pub(crate) type Frame = [usize; 2];

/// A call that is running as bytecode.
pub(crate) struct Activation {
    pub code: Code,
    /// The dispatch stub's frame, or null if no machine code made the call.
    caller: *const Frame,
    outer: *const Activation,
    /// Whether machine code for one of its loops stands in for it.
    is_replaced: Cell<bool>,
}

impl Activation {
    #[inline(always)]
    pub(crate) fn begin(code: Code, caller: *const Frame) -> Activation {
        let outer = CONTEXT.activation.get() as *const Activation;
        Activation { code, caller, outer, is_replaced: Cell::new(false) }
    }

    #[inline(always)]
    pub(crate) fn during<T>(&self, body: impl FnOnce() -> T) -> T {
        CONTEXT.activation.set(ptr::from_ref(self) as usize);
        let outcome = body();
        CONTEXT.activation.set(self.outer as usize);
        outcome
    }

    pub(crate) fn replaced_by<T>(&self, body: impl FnOnce() -> T) -> T {
        self.is_replaced.set(true);
        let outcome = body();
        self.is_replaced.set(false);
        outcome
    }
}

/// The names of the functions that `frame` returns to, up to the first that is not compiled.
pub(super) unsafe extern "C" fn callers(mut frame: *const Frame) -> Value {
    let (mut activation, mut found) = (CONTEXT.activation.get() as *const Activation, Vec::new());
    loop {
        // SAFETY: the frame is null, or is that of a compiled function or a stub.
        while let Some(&[outer, return_address]) = unsafe { frame.as_ref() }
            && let Some(code) = placed::code_at(return_address)
        {
            found.push(code);
            frame = outer as *const Frame;
        }
        // SAFETY: an activation is in the context only while it runs, and its outer ones wait for it.
        let Some(waiting) = (unsafe { activation.as_ref() }) else { break };
        found.extend((!waiting.is_replaced.get()).then_some(waiting.code));
        (frame, activation) = (waiting.caller, waiting.outer);
    }
    found.into_iter().map(Code::name).collect()
}
