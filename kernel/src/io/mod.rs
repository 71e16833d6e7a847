//! The fourth layer: channels, the console, source files, the reader and the printer.

pub(crate) mod channel;
#[allow(unsafe_code, reason = "calls the operating system")]
pub(crate) mod clock;
pub(crate) mod console;
#[allow(unsafe_code, reason = "calls the operating system")]
pub(crate) mod descriptor;
pub(crate) mod file;
pub(crate) mod print;
pub(crate) mod read;
pub(crate) mod report;
pub(crate) mod source;
pub(crate) mod spelling;
pub(crate) mod standard;
mod token;

use crate::control::signals;
use crate::store::thread;

/// A line longer than this is read in pieces, unless a scanner needs the whole of it.
const PIECE: usize = 64 << 10;
/// The status that a shell reports for a process whose reader has gone away.
const BROKEN_PIPE_STATUS: i32 = 141;

pub(crate) fn initialize(console: Box<dyn console::Console>) {
    console::install(console);
    channel::initialize();
    read::initialize();
    let report_panic = std::panic::take_hook();
    let lisp_thread = std::thread::current().id();
    std::panic::set_hook(Box::new(move |panic| {
        report_panic(panic);
        if std::thread::current().id() == lisp_thread {
            channel::close_all().iter().for_each(|fault| complain(fault));
        }
    }));
}

/// Ends the process once every channel is written out. Output that is lost makes it a failure.
pub fn exit(status: i32) -> ! {
    thread::check();
    end(status, console::finish_output().err())
}

/// Standard output has been dealt with, and `output_fault` says why if it could not be written.
/// With nowhere to write there is no use in going on, but every other file must still be closed.
fn end(mut status: i32, output_fault: Option<std::io::Error>) -> ! {
    let mut faults = Vec::new();
    match output_fault {
        Some(fault) if fault.kind() == std::io::ErrorKind::BrokenPipe => {
            status = BROKEN_PIPE_STATUS
        }
        Some(fault) => faults.push(format!("Cannot write standard output: {}", describe(&fault))),
        None => {}
    }
    faults.extend(channel::close_all());
    faults.extend(console::finish().err().map(|fault| fault.to_string()));
    faults.iter().for_each(|fault| complain(fault));
    signals::die_if_ending();
    std::process::exit(if faults.is_empty() || status != 0 { status } else { 1 })
}

fn complain(message: &str) {
    standard::write_error(format!("***** {message}\n").as_bytes());
}

/// Ends the process for a cause that no Lisp code could handle.
pub(crate) fn fail(message: &str) -> ! {
    let output_fault = console::finish_output().err();
    complain(message);
    end(1, output_fault)
}

/// What the system says went wrong, without the error number.
pub(crate) fn describe(fault: &std::io::Error) -> String {
    let text = fault.to_string();
    text.split(" (os error").next().unwrap_or(&text).to_owned()
}
