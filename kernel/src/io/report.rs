//! The kernel's own messages on the error channel.

use super::channel::Channel;
use crate::control::unwind::Result;
use crate::store::{names, thread};

/// Prints `*** message` on a line of its own on the error channel.
pub fn warn(message: impl AsRef<str>) -> Result<()> {
    thread::check();
    let channel = Channel::selected(names::ERROUT)?;
    channel.fresh_line()?;
    channel.write(format!("*** {}\n", message.as_ref()).as_bytes())
}

/// Prints `***** message` on a standard channel, since any other might run Lisp code.
pub(crate) fn show_error(message: &str) {
    let channel = if names::ERROUT.current() == Channel::STANDARD_OUTPUT.value() {
        Channel::STANDARD_OUTPUT
    } else {
        Channel::STANDARD_ERROR
    };
    let _ =
        channel.fresh_line().and_then(|()| channel.write(format!("***** {message}\n").as_bytes()));
}
