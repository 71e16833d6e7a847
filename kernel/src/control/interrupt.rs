//! Serving the requests to stop the running program: Ctrl-C, a signal that ends the process, a
//! need for memory, the end of a collection, and the profiler's clock.

use super::unwind::{Result, unwind_to};
use super::{error, hooks, signals, stack};
use crate::store::context::CONTEXT;
use crate::store::object::ValueVec;
use crate::store::request::{self, Phase, Request, is_pending, request};
use crate::store::symbol::Symbol;
use crate::store::value::Value;
use crate::store::{heap, names, thread};

/// Asks the running program to stop, as Ctrl-C does. Any thread may call this. Another than the
/// Lisp thread waits a moment for the request to be taken.
pub fn request_interrupt() {
    const WAKES: usize = 20;
    request(Request::User);
    if thread::is_lisp_thread() {
        return;
    }
    // A wake that comes just before the Lisp thread begins to wait is lost, so it is repeated.
    for _ in (0..WAKES).take_while(|_| request::interrupt_requested()) {
        signals::wake();
        std::thread::sleep(std::time::Duration::from_millis(10));
    }
}

/// Lets a request through. Any loop that a program can make endless must call this.
#[inline(always)]
pub fn poll() -> Result<()> {
    if is_pending() { serve() } else { Ok(()) }
}

#[cold]
pub(crate) fn serve() -> Result<()> {
    thread::check();
    if request::is_waiting(Request::Collect) && heap::outside::is_past_mark() {
        heap::collect_everything();
    }
    let requests = request::take_all();
    stack::restore_limit();
    if signals::is_ending() {
        hooks::exit(1);
    }
    if requests.has(Request::User) {
        let goes_on =
            names::INTERRUPTED.is_function() && call_aside(names::INTERRUPTED)? == Value::T;
        if !goes_on {
            return Err(unwind_to(names::RESET_TAG.value(), Value::NIL));
        }
    }
    if requests.has(Request::Sample) && request::phase() == Phase::Running {
        call_aside(Symbol::named("SYSSAMPLE"))?;
    }
    if requests.has(Request::Collected) && request::phase() == Phase::Running {
        names::AFTER_COLLECTION
            .current()
            .as_symbol()
            .filter(|id| id.is_function())
            .map(call_aside)
            .transpose()?;
    }
    if requests.has(Request::HeapFull) { Err(error::out_of_memory()) } else { Ok(()) }
}

/// Calls a function of the library. The call that was interrupted may have its arguments in the
/// context.
fn call_aside(name: Symbol) -> Result {
    let arguments = CONTEXT.arguments.each_ref().map(std::cell::Cell::get);
    let applied = names::APPLIED.value_cell().get();
    let outcome = hooks::call(name, &[]);
    CONTEXT.arguments.iter().zip(arguments).for_each(|(slot, argument)| slot.set(argument));
    names::APPLIED.value_cell().set(applied);
    outcome
}

impl Value {
    /// The items of a list. If it is circular, only an interrupt or the heap's limit ends this.
    pub(crate) fn to_vec(self) -> Result<ValueVec> {
        let mut items = ValueVec::new();
        for item in self.items() {
            poll()?;
            items.push(item);
        }
        Ok(items)
    }
}
