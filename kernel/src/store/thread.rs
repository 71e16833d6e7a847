//! The one thread that the Lisp system lives on.
//!
//! A value cannot be sent to another thread, but a function can be called there. So the kernel's
//! state is kept in [`Global`]s, which panic if they are used from any other thread, or while no
//! system is running. The hottest state is [`Unchecked`], and is guarded at the crate's edge
//! instead: an exported function that reaches it first calls [`check`], or takes something that
//! only the Lisp thread can have, such as a pair or a channel.

use std::marker::PhantomData;
use std::ops::Deref;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// What [`current`] gives on the Lisp thread, or one of the two numbers that it never gives.
static OWNER: AtomicUsize = AtomicUsize::new(NOT_STARTED);
const NOT_STARTED: usize = 0;
const ENDED: usize = 1;

/// An address that tells this thread from every other that is running.
#[inline(always)]
fn current() -> usize {
    let thread: usize;
    // SAFETY: reads the thread pointer, which is the same for as long as the thread lives.
    unsafe {
        std::cfg_select! {
            all(target_os = "linux", target_arch = "x86_64") => {
                std::arch::asm!(
                    "mov {}, fs:[0]", out(reg) thread,
                    options(pure, readonly, nostack, preserves_flags),
                );
            }
            _ => { thread = libc::pthread_self() as usize; }
        }
    }
    thread
}

#[inline(always)]
pub(crate) fn is_lisp_thread() -> bool {
    current() == OWNER.load(Relaxed)
}

/// Panics unless this is the Lisp thread.
#[inline(always)]
pub(crate) fn check() {
    if !is_lisp_thread() {
        refuse();
    }
}

#[cold]
#[inline(never)]
fn refuse() -> ! {
    panic!("the Lisp system may be used only inside `run`, on the thread that called it")
}

/// Makes its thread the Lisp thread until it is dropped. A process can take only one.
pub(crate) struct Claim(PhantomData<*const ()>);

impl Claim {
    pub(super) fn take() -> Claim {
        let is_first = OWNER.compare_exchange(NOT_STARTED, current(), Relaxed, Relaxed).is_ok();
        assert!(is_first, "a process can run only one Lisp system");
        Claim(PhantomData)
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        OWNER.store(ENDED, Relaxed);
    }
}

/// A static that only the Lisp thread can use.
pub(crate) struct Global<T>(T);

// SAFETY: `deref` is the only way to the contents, and refuses every thread but one.
unsafe impl<T> Sync for Global<T> {}

impl<T> Global<T> {
    pub(crate) const fn new(contents: T) -> Global<T> {
        Global(contents)
    }
}

impl<T> Deref for Global<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        check();
        &self.0
    }
}

/// A static that is used too often to check the thread each time.
#[repr(transparent)]
pub(crate) struct Unchecked<T>(T);

// SAFETY: the promise made to `new`.
unsafe impl<T> Sync for Unchecked<T> {}

impl<T> Unchecked<T> {
    /// # Safety
    /// Every way from outside the crate to the contents, atomics apart, must pass a [`check`].
    pub(crate) const unsafe fn new(contents: T) -> Unchecked<T> {
        Unchecked(contents)
    }
}

impl<T> Deref for Unchecked<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        &self.0
    }
}
