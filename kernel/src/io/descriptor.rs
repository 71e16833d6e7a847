//! The system calls that may wait: opening, reading, writing, and waiting for a process.
//!
//! Ctrl-C or an ending signal stops the wait, and the call then fails with [`stopped`]. Nothing is
//! lost by that, so [`retrying`] can serve the request and make the call again.

use std::ffi::CString;
use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::os::fd::{AsRawFd, FromRawFd, IntoRawFd, OwnedFd, RawFd};
use std::os::unix::ffi::OsStrExt;
use std::path::Path;
use std::process::{Child, ExitStatus};

use crate::control::interrupt::poll;
use crate::control::signals;
use crate::control::unwind::Result;
use crate::store::request::interrupt_requested;

const BUFFER_SIZE: usize = 8 << 10;
/// How long a reader may keep us waiting once we have been asked to stop.
const HURRIED_MILLISECONDS: i32 = 500;
/// A pipe that is ready takes this much without waiting, on every system.
const SMALL_WRITE: usize = 512;

/// Not `Interrupted`, after which the standard library would make the call again at once.
fn stopped() -> io::Error {
    ErrorKind::WouldBlock.into()
}

pub(super) fn is_stopped(fault: &io::Error) -> bool {
    fault.kind() == ErrorKind::WouldBlock
}

fn must_stop() -> bool {
    interrupt_requested() || signals::is_ending()
}

/// Makes `attempt` again each time that it is stopped, unless the request ends the program's work.
pub(crate) fn retrying<T>(mut attempt: impl FnMut() -> io::Result<T>) -> Result<io::Result<T>> {
    loop {
        match attempt() {
            Err(fault) if is_stopped(&fault) => poll()?,
            outcome => return Ok(outcome),
        }
    }
}

fn checked(result: isize) -> io::Result<usize> {
    usize::try_from(result).map_err(|_| io::Error::last_os_error())
}

/// Waits for `event`, and says whether it came. A negative time has no end.
fn is_ready(descriptor: RawFd, event: i16, milliseconds: i32) -> io::Result<bool> {
    let mut request = libc::pollfd { fd: descriptor, events: event, revents: 0 };
    // SAFETY: `poll` is given one valid request.
    Ok(checked(unsafe { libc::poll(&mut request, 1, milliseconds) } as isize)? > 0)
}

/// Makes a call that waits, as if `descriptor` were blocking whether or not it is.
fn waiting(descriptor: RawFd, event: i16, mut call: impl FnMut() -> isize) -> io::Result<usize> {
    while !must_stop() {
        match checked(call()) {
            Err(fault) if fault.kind() == ErrorKind::Interrupted => {}
            Err(fault) if fault.kind() == ErrorKind::WouldBlock => {
                _ = is_ready(descriptor, event, -1)
            }
            outcome => return outcome,
        }
    }
    Err(stopped())
}

/// Opening a FIFO waits for its other end.
pub(super) fn open(path: &Path, flags: i32) -> io::Result<File> {
    const MODE: libc::c_uint = 0o666;
    let path = CString::new(path.as_os_str().as_bytes())?;
    loop {
        if must_stop() {
            return Err(stopped());
        }
        // SAFETY: the path ends with a NUL.
        let opened = unsafe { libc::open(path.as_ptr(), flags | libc::O_CLOEXEC, MODE) };
        match checked(opened as isize) {
            // SAFETY: the descriptor is new, so nothing else owns it.
            Ok(_) => return Ok(unsafe { File::from_raw_fd(opened) }),
            Err(fault) if fault.kind() == ErrorKind::Interrupted => {}
            Err(fault) => return Err(fault),
        }
    }
}

/// Some file systems report a failed write only now, and dropping a `File` would not tell.
pub(super) fn close(descriptor: OwnedFd) -> io::Result<()> {
    // SAFETY: the descriptor was ours.
    match checked(unsafe { libc::close(descriptor.into_raw_fd()) } as isize) {
        Err(fault) if fault.kind() != ErrorKind::Interrupted => Err(fault),
        _ => Ok(()),
    }
}

/// Ctrl-C reaches the child too, which decides for itself whether to end. So only an ending signal
/// stops this wait.
pub(crate) fn wait(child: &mut Child) -> io::Result<ExitStatus> {
    while !signals::is_ending() {
        // SAFETY: zeros are a valid `siginfo_t`. The child is left for `Child::wait` to take.
        let result = unsafe {
            let mut info = std::mem::zeroed();
            libc::waitid(libc::P_PID, child.id(), &mut info, libc::WEXITED | libc::WNOWAIT)
        };
        if !checked(result as isize).is_err_and(|fault| fault.kind() == ErrorKind::Interrupted) {
            return child.wait();
        }
    }
    Err(stopped())
}

/// A descriptor to read.
pub(super) struct Input<D>(pub D);

impl<D: AsRawFd> Read for Input<D> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let descriptor = self.0.as_raw_fd();
        // SAFETY: `read` writes at most `buffer.len()` bytes into `buffer`.
        let read = || unsafe { libc::read(descriptor, buffer.as_mut_ptr().cast(), buffer.len()) };
        waiting(descriptor, libc::POLLIN, read)
    }
}

/// A descriptor to write, with a buffer that keeps whatever a stopped write left over.
pub(crate) struct Output<D = OwnedFd> {
    descriptor: D,
    buffer: Vec<u8>,
    /// Whether the latest write was stopped because the reader took nothing.
    is_stalled: bool,
}

impl<D: AsRawFd> Output<D> {
    pub(super) const fn new(descriptor: D) -> Output<D> {
        Output { descriptor, buffer: Vec::new(), is_stalled: false }
    }

    pub(super) fn is_stalled(&self) -> bool {
        self.is_stalled
    }

    /// Takes all the bytes, even if it is stopped.
    #[inline]
    pub(super) fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        if self.buffer.len() + bytes.len() > BUFFER_SIZE {
            return self.write_past_buffer(bytes);
        }
        self.buffer.extend_from_slice(bytes);
        Ok(())
    }

    fn write_past_buffer(&mut self, mut bytes: &[u8]) -> io::Result<()> {
        let is_large = bytes.len() >= BUFFER_SIZE;
        match self.flush().and_then(|()| if is_large { self.send(&mut bytes) } else { Ok(()) }) {
            Err(fault) if !is_stopped(&fault) => return Err(fault),
            _ => self.buffer.extend_from_slice(bytes),
        }
        Ok(())
    }

    pub(super) fn flush(&mut self) -> io::Result<()> {
        self.drain(Self::send)
    }

    /// The last flush, which must not wait long for a reader that the user has given up on.
    pub(super) fn flush_finally(&mut self) -> io::Result<()> {
        let outcome = self.drain(if self.is_stalled { Self::hurry } else { Self::send });
        outcome.map_err(|fault| match is_stopped(&fault) {
            true => io::Error::other("Its reader is taking nothing"),
            false => fault,
        })
    }

    fn drain(&mut self, send: fn(&mut Self, &mut &[u8]) -> io::Result<()>) -> io::Result<()> {
        let mut buffer = std::mem::take(&mut self.buffer);
        let mut unsent = buffer.as_slice();
        let outcome = send(self, &mut unsent);
        buffer.drain(..buffer.len() - unsent.len());
        buffer.shrink_to(2 * BUFFER_SIZE);
        self.buffer = buffer;
        outcome
    }

    /// Writes from the front of `bytes`, and leaves there what it could not.
    fn send(&mut self, bytes: &mut &[u8]) -> io::Result<()> {
        let descriptor = self.descriptor.as_raw_fd();
        while !bytes.is_empty() {
            match waiting(descriptor, libc::POLLOUT, || write(descriptor, bytes)) {
                Err(fault) if is_stopped(&fault) => return self.hurry(bytes),
                written => *bytes = &bytes[written?..],
            }
        }
        self.is_stalled = false;
        Ok(())
    }

    /// Like [`Output::send`], for as long as the reader keeps up.
    fn hurry(&mut self, bytes: &mut &[u8]) -> io::Result<()> {
        let descriptor = self.descriptor.as_raw_fd();
        while !bytes.is_empty() {
            match is_ready(descriptor, libc::POLLOUT, HURRIED_MILLISECONDS) {
                Ok(true) => {
                    let piece = &bytes[..bytes.len().min(SMALL_WRITE)];
                    *bytes = &bytes[checked(write(descriptor, piece))?..];
                }
                Err(fault) if fault.kind() == ErrorKind::Interrupted => {}
                _ => {
                    self.is_stalled = true;
                    return Err(stopped());
                }
            }
        }
        self.is_stalled = false;
        Ok(())
    }
}

fn write(descriptor: RawFd, bytes: &[u8]) -> isize {
    // SAFETY: `write` only reads the bytes.
    unsafe { libc::write(descriptor, bytes.as_ptr().cast(), bytes.len()) }
}

impl Output {
    pub(super) fn close(mut self) -> io::Result<()> {
        self.flush_finally().and(close(self.descriptor))
    }
}

/// Sets a variable of the environment.
pub(crate) fn set_variable(name: &std::ffi::OsStr, value: &std::ffi::OsStr) {
    // SAFETY: the other threads, for signals and big integers, never look at the environment.
    unsafe { std::env::set_var(name, value) }
}
