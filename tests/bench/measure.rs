//! Running one command and asking the system what it used.

use std::io::Read;
use std::process::{Command, Stdio};

pub struct Run {
    /// The words of its output, so that line breaks do not count.
    pub answer: String,
    /// User and system time.
    pub milliseconds: f64,
    /// Peak resident memory.
    pub megabytes: f64,
}

#[allow(clippy::zombie_processes, reason = "`wait4` reaps the child")]
pub fn measure(words: &[String], amount: &str) -> Result<Run, String> {
    let mut command = Command::new(&words[0]);
    command.args(&words[1..]).env("AMOUNT", amount).current_dir(env!("CARGO_TARGET_TMPDIR"));
    let child = command.stdin(Stdio::null()).stdout(Stdio::piped()).spawn();
    let mut child = child.map_err(|fault| format!("cannot run {}: {fault}", words[0]))?;
    let mut output = Vec::new();
    child.stdout.take().map(|mut pipe| pipe.read_to_end(&mut output));
    let mut status = 0;
    // SAFETY: zeros are a valid `rusage`, and `wait4` writes only what it is given.
    let usage = unsafe {
        let mut usage = std::mem::zeroed::<libc::rusage>();
        libc::wait4(child.id() as libc::pid_t, &mut status, 0, &mut usage);
        usage
    };
    if status != 0 {
        return Err(format!("{} failed", words.join(" ")));
    }
    let milliseconds = |time: libc::timeval| time.tv_sec as f64 * 1e3 + time.tv_usec as f64 / 1e3;
    let resident_unit = if cfg!(target_os = "macos") { 1.0 } else { 1024.0 };
    Ok(Run {
        answer: String::from_utf8_lossy(&output).split_whitespace().collect::<Vec<_>>().join(" "),
        milliseconds: milliseconds(usage.ru_utime) + milliseconds(usage.ru_stime),
        megabytes: usage.ru_maxrss as f64 * resident_unit / f64::from(1 << 20),
    })
}
