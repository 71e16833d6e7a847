//! Signals. A handler only leaves a request, which the Lisp thread serves at its next poll.
//!
//! The handlers do not restart system calls, so a signal also ends any wait of the Lisp thread.

use std::sync::atomic::{AtomicI32, AtomicUsize, Ordering::SeqCst};

use libc::c_int;

use crate::store::request::{Request, request};

/// These end the process, but only once its files are written.
const ENDING: [c_int; 6] =
    [libc::SIGTERM, libc::SIGHUP, libc::SIGALRM, libc::SIGXCPU, libc::SIGUSR1, libc::SIGUSR2];
/// It means nothing to a program without sockets, so it can serve to end a wait.
const WAKING: c_int = libc::SIGURG;

static LISP_THREAD: AtomicUsize = AtomicUsize::new(0);
/// The ending signal that has come, or 0.
static ENDED_BY: AtomicI32 = AtomicI32::new(0);

pub(crate) fn initialize() {
    // SAFETY: `pthread_self` only reads.
    LISP_THREAD.store(unsafe { libc::pthread_self() } as usize, SeqCst);
    handle(WAKING, do_nothing);
    stop_restarting(libc::SIGINT);
    // A file that passes `ulimit -f` is then an ordinary failure to write.
    handle(libc::SIGXFSZ, do_nothing);
    ENDING.into_iter().filter(|&signal| !is_ignored(signal)).for_each(|s| handle(s, note_ending));
}

fn handle(signal: c_int, handler: extern "C" fn(c_int)) {
    // SAFETY: zeros are a valid `sigaction`, and our handlers make only async-signal-safe calls.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        // A coroutine's stack may have no room for a signal's frame.
        (action.sa_sigaction, action.sa_flags) = (handler as usize, libc::SA_ONSTACK);
        libc::sigaction(signal, &action, std::ptr::null_mut());
    }
}

/// The program's own handler of a signal may have been installed to restart system calls.
fn stop_restarting(signal: c_int) {
    // SAFETY: zeros are a valid `sigaction`, and the handler stays what it was.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut action);
        action.sa_flags = action.sa_flags & !libc::SA_RESTART | libc::SA_ONSTACK;
        libc::sigaction(signal, &action, std::ptr::null_mut());
    }
}

fn is_ignored(signal: c_int) -> bool {
    // SAFETY: zeros are a valid `sigaction`, and the call only fills it in.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut action);
        action.sa_sigaction == libc::SIG_IGN
    }
}

/// Whether the process was started deaf to Ctrl-C, as a script's background job is.
pub fn is_interrupt_ignored() -> bool {
    is_ignored(libc::SIGINT)
}

extern "C" fn do_nothing(_: c_int) {}

extern "C" fn note_ending(signal: c_int) {
    ENDED_BY.store(signal, SeqCst);
    request(Request::End);
    // A line editor takes up its wait again after a signal, unless its input is gone.
    // SAFETY: nothing more is to be read.
    unsafe { libc::close(libc::STDIN_FILENO) };
    wake();
}

/// Ends the system call, if any, in which the Lisp thread waits.
pub(super) fn wake() {
    if let thread @ 1.. = LISP_THREAD.load(SeqCst) {
        // SAFETY: the Lisp thread lasts as long as the process.
        unsafe { libc::pthread_kill(thread as libc::pthread_t, WAKING) };
    }
}

pub(crate) fn is_ending() -> bool {
    ENDED_BY.load(SeqCst) != 0
}

/// Lets an ending signal that has come take its usual effect, so that the parent learns of it.
pub(crate) fn die_if_ending() {
    if let signal @ 1.. = ENDED_BY.load(SeqCst) {
        // SAFETY: the process ends here.
        unsafe {
            libc::signal(signal, libc::SIG_DFL);
            libc::raise(signal);
        }
    }
}
