//! Fluid binding. An id's value cell always holds its current value, and the binding stack holds
//! the values that bindings hid. Each coroutine has a binding stack of its own.
//!
//! Whoever binds also unbinds, on every way out. Machine code pushes and pops in line, so the
//! running stack is described in the context.

use crate::store::context::CONTEXT;
use crate::store::heap::mark::Marker;
use crate::store::symbol::Symbol;
use crate::store::thread;
use crate::store::value::Value;

#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Binding {
    pub id: Symbol,
    pub hidden: Value,
}

const SIZE: usize = size_of::<Binding>();

/// A height of the binding stack, in bytes.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct Mark(usize);

/// Takes the running binding stack out of the context, leaving an empty one.
pub(crate) fn take() -> Vec<Binding> {
    let (base, top) = (CONTEXT.binding_base.take(), CONTEXT.binding_top.take());
    match CONTEXT.binding_capacity.take() {
        0 => Vec::new(),
        // SAFETY: these are the parts of the `Vec` that `install` was given.
        capacity => unsafe { Vec::from_raw_parts(base as *mut _, top / SIZE, capacity / SIZE) },
    }
}

/// Makes `bindings` the running stack, in place of the empty one that `take` left.
pub(crate) fn install(bindings: Vec<Binding>) {
    let mut bindings = std::mem::ManuallyDrop::new(bindings);
    CONTEXT.binding_base.set(bindings.as_mut_ptr() as usize);
    CONTEXT.binding_top.set(bindings.len() * SIZE);
    CONTEXT.binding_capacity.set(bindings.capacity() * SIZE);
}

/// Makes room for `count` more bindings.
#[cold]
pub(crate) fn reserve(count: usize) {
    let mut bindings = take();
    bindings.reserve(count);
    install(bindings);
}

#[inline(always)]
pub(crate) fn mark() -> Mark {
    Mark(CONTEXT.binding_top.get())
}

/// How many bindings there are.
#[inline(always)]
pub(crate) fn height() -> usize {
    CONTEXT.binding_top.get() / SIZE
}

#[inline(always)]
pub(crate) fn bind(id: Symbol, value: Value) {
    let top = CONTEXT.binding_top.get();
    if top == CONTEXT.binding_capacity.get() {
        reserve(1);
    }
    let binding = Binding { id, hidden: id.cells().value.replace(value) };
    // SAFETY: there is room at the top.
    unsafe { *((CONTEXT.binding_base.get() + top) as *mut Binding) = binding };
    CONTEXT.binding_top.set(top + SIZE);
}

#[inline(always)]
pub(crate) fn unbind_to(mark: Mark) {
    let mut top = CONTEXT.binding_top.get();
    while top > mark.0 {
        top -= SIZE;
        // SAFETY: everything below the top is a binding.
        let binding = unsafe { *((CONTEXT.binding_base.get() + top) as *const Binding) };
        binding.id.value_cell().set(binding.hidden);
    }
    CONTEXT.binding_top.set(top);
}

/// Runs `body` with `id` bound to `value`.
pub fn with_binding<T>(id: Symbol, value: Value, body: impl FnOnce() -> T) -> T {
    thread::check();
    let mark = mark();
    bind(id, value);
    let outcome = body();
    unbind_to(mark);
    outcome
}

/// Shows `look` the running stack, outermost binding first.
pub(crate) fn inspect<T>(look: impl FnOnce(&mut Vec<Binding>) -> T) -> T {
    let mut bindings = take();
    let outcome = look(&mut bindings);
    install(bindings);
    outcome
}

impl Binding {
    /// Exchanges the hidden value and the current one, to leave or re-enter the binding.
    pub(crate) fn exchange(&mut self) {
        self.hidden = self.id.cells().value.replace(self.hidden);
    }
}

pub(crate) fn mark_all(bindings: &[Binding], marker: &mut Marker) {
    for binding in bindings {
        marker.mark(binding.id.value());
        marker.mark(binding.hidden);
    }
}
