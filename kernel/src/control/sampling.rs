//! The profiler's clock. Each tick of CPU time is counted, and asks for the library's `SysSample`
//! to be called at the next poll, when the stack can be walked.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use libc::{c_int, c_void};

use crate::store::context::CONTEXT;
use crate::store::request::{self, Phase, Request};

/// The ticks since they were last taken, for each phase.
static TICKS: [AtomicUsize; 3] = [const { AtomicUsize::new(0) }; 3];
/// Where the processor was at the latest, and the site of machine code's latest call of a
/// primitive.
static ADDRESSES: [AtomicUsize; 2] = [const { AtomicUsize::new(0) }; 2];

/// Has the clock tick at this interval, or stops it if that is 0.
pub(crate) fn set_interval(microseconds: usize) {
    const SECOND: usize = 1_000_000;
    let (tv_sec, tv_usec) = ((microseconds / SECOND) as _, (microseconds % SECOND) as _);
    let interval = libc::timeval { tv_sec, tv_usec };
    let timer = libc::itimerval { it_interval: interval, it_value: interval };
    unsafe extern "C" {
        fn setitimer(which: c_int, new: *const libc::itimerval, old: *mut libc::itimerval)
        -> c_int;
    }
    // SAFETY: zeros are a valid `sigaction`, and the handler only reads words and stores atomics.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        action.sa_sigaction = tick as *const () as usize;
        action.sa_flags = libc::SA_ONSTACK | libc::SA_RESTART | libc::SA_SIGINFO;
        libc::sigaction(libc::SIGPROF, &action, std::ptr::null_mut());
        setitimer(libc::ITIMER_PROF, &timer, std::ptr::null_mut());
    }
}

extern "C" fn tick(_: c_int, _: *mut libc::siginfo_t, context: *mut c_void) {
    TICKS[request::phase() as usize].fetch_add(1, Relaxed);
    if request::phase() == Phase::Running && crate::store::thread::is_lisp_thread() {
        let calls = &CONTEXT.calls;
        ADDRESSES[0].store(program_counter(context), Relaxed);
        ADDRESSES[1].store(if calls.frame.get() % 2 == 1 { calls.site.get() } else { 0 }, Relaxed);
    }
    request::request(Request::Sample);
}

#[allow(unreachable_code, reason = "a system that is not listed gives no address")]
fn program_counter(context: *mut c_void) -> usize {
    #[cfg(all(target_os = "linux", target_arch = "x86_64"))]
    // SAFETY: the system hands a handler its context.
    return unsafe {
        (*context.cast::<libc::ucontext_t>()).uc_mcontext.gregs[libc::REG_RIP as usize]
    } as usize;
    #[cfg(all(target_os = "linux", target_arch = "aarch64"))]
    // SAFETY: the system hands a handler its context.
    return unsafe { (*context.cast::<libc::ucontext_t>()).uc_mcontext.pc } as usize;
    _ = context;
    0
}

/// The ticks of each [`Phase`], and the addresses that may lie in the function that had the last.
pub(crate) fn take() -> ([usize; 3], [usize; 2]) {
    let take = |word: &AtomicUsize| word.swap(0, Relaxed);
    (TICKS.each_ref().map(take), ADDRESSES.each_ref().map(take))
}
