//! The operating system, the heap's figures, saved files and the built-in files.

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::process::ExitStatusExt;
use std::process::ExitStatus;

use super::{expr0, expr1, expr2, expr3};
use crate::control::error::error;
use crate::control::unwind::Result;
use crate::io::clock::{clock_milliseconds, cpu_milliseconds, local_time};
use crate::io::file::{self, path_of};
use crate::io::source::resources;
use crate::io::{self, channel, describe, descriptor};
use crate::saved::{self, Sharing};
use crate::store::heap;
use crate::store::object::Str;
use crate::store::value::Value;

fn string_of(text: &OsStr) -> Value {
    Str::new(text.as_bytes()).into()
}

fn strings(names: Option<Vec<String>>) -> Result {
    Ok(names.iter().flatten().map(|name| name.as_str().into()).collect())
}

fn run_command(command: Value) -> Result<ExitStatus> {
    channel::flush_all()?;
    let status = match file::shell(command.string_for("SYSTEM")?.bytes()).spawn() {
        Ok(mut child) => descriptor::retrying(|| descriptor::wait(&mut child))?,
        Err(fault) => Err(fault),
    };
    status.map_err(|fault| error(format!("Cannot run a shell: {}", describe(&fault))))
}

/// The exit status as a shell would give it.
fn shell_status(status: ExitStatus) -> Value {
    const SIGNALLED: i32 = 128;
    Value::fixnum(status.code().unwrap_or(SIGNALLED + status.signal().unwrap_or(0)).into())
}

/// Renames a file, or removes it if the new name is NIL. Gives NIL, or the reason why it could not.
fn rename_file(old: Value, new: Value) -> Result {
    let old = path_of(old.string_for("SYSRENAMEFILE")?.bytes());
    let outcome = match new.is_nil() {
        true => std::fs::remove_file(old),
        false => std::fs::rename(old, path_of(new.string_for("SYSRENAMEFILE")?.bytes())),
    };
    Ok(outcome.err().map(|fault| Value::from(describe(&fault).as_str())).into())
}

fn set_variable(name: Value, value: Value) -> Result {
    let (key, text) = (name.string_for("SETENV")?.bytes(), value.string_for("SETENV")?.bytes());
    if key.is_empty() || key.contains(&b'=') || key.contains(&0) || text.contains(&0) {
        return Err(error(format!("The environment cannot hold {name} with the value {value}")));
    }
    descriptor::set_variable(OsStr::from_bytes(key), OsStr::from_bytes(text));
    Ok(Value::NIL)
}

/// With a `script`, which goes in front, the file is a command.
fn save(name: Value, value: Value, shares_constants: Value, script: &[u8]) -> Result {
    let sharing =
        if shares_constants.is_true() { Sharing::Everywhere } else { Sharing::WithinFunctions };
    let path = &path_of(name.string_for("SYSSAVE")?.bytes()).to_owned();
    let contents = [script, &saved::save(value, sharing)?].concat();
    file::replace(path, &contents, !script.is_empty())?.map_err(|fault| {
        error(format!("Cannot write `{}': {}", path.display(), describe(&fault)))
    })?;
    Ok(name)
}

fn restore(name: Value) -> Result {
    let path = &path_of(name.string_for("SYSRESTORE")?.bytes()).to_owned();
    let bytes = file::read_string(path)?.map_err(|fault| {
        error(format!("Cannot read `{}': {}", path.display(), describe(&fault)))
    })?;
    saved::restore(&path.to_string_lossy(), bytes)
}

pub(super) fn initialize() {
    expr1("SYSEXIT", |status| io::exit(status.fixnum_for("EXITLISP")? as i32));
    expr0("TIME", cpu_milliseconds);
    expr0("SYSCLOCK", clock_milliseconds);
    super::expr2("SYSRENAMEFILE", rename_file);
    expr0("SYSLOCALTIME", local_time);
    expr1("SYSTEM", |command| run_command(command).map(shell_status));
    // The same, with the status as `wait` gives it, which tells a signal from an exit.
    expr1("SYSWAITSTATUS", |command| Ok(Value::fixnum(run_command(command)?.into_raw().into())));
    expr1("GETENV", |name| {
        let value = std::env::var_os(OsStr::from_bytes(name.string_for("GETENV")?.bytes()));
        Ok(value.as_deref().map(string_of).into())
    });
    expr2("SYSSETENV", set_variable);
    expr0("SYSCOMMANDLINE", || Ok(std::env::args_os().map(|word| string_of(&word)).collect()));
    expr0("SYSPROCESSID", || Ok(Value::fixnum(std::process::id().into())));
    expr0("SYSDIRECTORY", || {
        Ok(std::env::current_dir().ok().map(|path| string_of(path.as_os_str())).into())
    });
    expr1("SYSCHANGEDIRECTORY", |name| {
        Ok(std::env::set_current_dir(path_of(name.string_for("CD")?.bytes())).is_ok().into())
    });

    expr0("SYSCOLLECT", || {
        heap::collect_everything();
        Ok(Value::NIL)
    });
    expr0("SYSHEAPFIGURES", || Ok(heap::statistics().into_iter().map(Value::from).collect()));

    expr3("SYSSAVE", |name, value, shares| save(name, value, shares, b""));
    expr3("SYSSAVECOMMAND", |name, value, script| {
        // Saving polls, and the Lisp that an interrupt runs might change the string.
        let script = script.string_for("SYSSAVECOMMAND")?.bytes().to_vec();
        save(name, value, Value::T, &script)
    });
    expr0("SYSPROGRAMPATH", || {
        Ok(std::env::current_exe().ok().map(|path| string_of(path.as_os_str())).into())
    });
    expr2("SYSSAMEFILEP", |a, b| {
        let real = |name: Value| {
            name.string_for("SYSSAMEFILEP").map(|name| path_of(name.bytes()).canonicalize().ok())
        };
        Ok(real(a)?.zip(real(b)?).is_some_and(|(a, b)| a == b).into())
    });
    expr1("SYSSAVEDFILEP", |name| {
        let path = path_of(name.string_for("SYSSAVEDFILEP")?.bytes());
        Ok(saved::header_offset_in(path).is_some().into())
    });
    expr1("SYSRESTORE", restore);
    expr1("SYSBUILTINMODULE", |name| {
        Ok(saved::load_embedded(&String::from_utf8_lossy(name.string_for("LOAD")?.bytes()))?.into())
    });
    expr0("SYSBUILTINMODULES", || strings(resources().map(|files| files.module_names())));
    expr0("SYSBUILTINSOURCES", || strings(resources().map(|files| files.source_paths())));
}
