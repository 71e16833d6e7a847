//! Input and output: channels, the console, source files, the reader and the printer.

pub(crate) mod channel;
pub(crate) mod console;
pub(crate) mod file;
pub(crate) mod print;
pub(crate) mod read;
pub(crate) mod source;
mod token;

pub(crate) use channel::mark_roots;

pub(crate) fn initialize(console: Box<dyn console::Console>) {
    console::install(console);
    channel::initialize();
}

/// Ends the process once every channel is flushed. Output that is lost makes it a failure.
pub fn exit(status: i32) -> ! {
    let faults = channel::close_all();
    for fault in &faults {
        console::write_error(format!("***** {fault}\n").as_bytes());
    }
    console::finish(if faults.is_empty() || status != 0 { status } else { 1 })
}

/// Ends the process for a cause that no Lisp code could handle.
pub(crate) fn fail(message: &str) -> ! {
    console::write_error(format!("***** {message}\n").as_bytes());
    exit(1)
}

/// What the system says went wrong, without the error number.
pub(crate) fn describe(fault: &std::io::Error) -> String {
    let text = fault.to_string();
    text.split(" (os error").next().unwrap_or(&text).to_owned()
}

/// The index of the first `byte` in `bytes`.
#[inline]
pub(crate) fn find_byte(byte: u8, bytes: &[u8]) -> Option<usize> {
    // SAFETY: `memchr` reads only the bytes that it is given.
    let found = unsafe { libc::memchr(bytes.as_ptr().cast(), byte.into(), bytes.len()) };
    (!found.is_null()).then(|| found as usize - bytes.as_ptr() as usize)
}
