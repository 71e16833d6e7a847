//! Requests to stop the running program: Ctrl-C, a signal that ends the process, and a need for
//! memory.
//!
//! A request raises the stack limit, which every call and every loop checks anyway.

use std::sync::atomic::{AtomicU8, Ordering::Relaxed, Ordering::SeqCst};

use super::unwind::{Result, unwind_to};
use super::{signals, stack};
use crate::context::CONTEXT;
use crate::value::Value;
use crate::{error, eval, heap, names};

#[derive(Clone, Copy)]
pub(crate) enum Request {
    User = 1,
    HeapFull = 2,
    /// Memory outside the heap has grown, and a full collection may free some.
    Collect = 4,
    End = 8,
}

static REQUESTS: AtomicU8 = AtomicU8::new(0);

pub(crate) fn request(request: Request) {
    REQUESTS.fetch_or(request as u8, SeqCst);
    CONTEXT.stack_limit.store(usize::MAX, SeqCst);
}

/// Asks the running program to stop, as Ctrl-C does. Any thread may call this.
pub fn request_interrupt() {
    request(Request::User);
    signals::wake();
}

pub fn interrupt_requested() -> bool {
    REQUESTS.load(Relaxed) & Request::User as u8 != 0
}

#[inline(always)]
pub(crate) fn is_pending() -> bool {
    REQUESTS.load(Relaxed) != 0
}

/// Sets the stack limit without losing a request.
pub(super) fn set_stack_limit(limit: usize) {
    CONTEXT.stack_limit.swap(limit, SeqCst);
    if REQUESTS.load(SeqCst) != 0 {
        CONTEXT.stack_limit.store(usize::MAX, Relaxed);
    }
}

/// Lets a request through. Any loop that a program can make endless must call this.
#[inline(always)]
pub fn poll() -> Result<()> {
    if is_pending() { serve() } else { Ok(()) }
}

#[cold]
pub(crate) fn serve() -> Result<()> {
    if REQUESTS.load(SeqCst) & Request::Collect as u8 != 0 && heap::outside::is_past_mark() {
        heap::collect_everything();
    }
    let requests = REQUESTS.swap(0, SeqCst);
    set_stack_limit(stack::limit());
    if signals::is_ending() {
        crate::io::exit(1);
    }
    if requests & Request::User as u8 != 0 {
        // The call that was interrupted may have its arguments in the context.
        let arguments = CONTEXT.arguments.each_ref().map(std::cell::Cell::get);
        let goes_on =
            names::INTERRUPTED.is_function() && eval::call(names::INTERRUPTED, &[])? == Value::T;
        CONTEXT.arguments.iter().zip(arguments).for_each(|(slot, argument)| slot.set(argument));
        if !goes_on {
            return Err(unwind_to(names::RESET_TAG.value(), Value::NIL));
        }
    }
    if requests & Request::HeapFull as u8 != 0 { Err(error::out_of_memory()) } else { Ok(()) }
}
