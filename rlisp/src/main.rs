//! The `rlisp` command: it parses the command line, starts the Lisp system and hands over to the
//! library's `SysStart`.

mod aliases;
mod completion;
mod consoles;
mod diagnostics;
mod editor;
mod embedded;
mod options;
mod replay;

use std::ffi::OsString;
use std::io::IsTerminal;
use std::process::{Command, ExitCode};

use rlisp_kernel::{Console, Result, Symbol, call, eval, load_embedded};

use options::Options;

fn main() -> ExitCode {
    let options = Options::parse();
    diagnostics::start();
    if !options.replay.is_empty() {
        return replay::check_all(&options.replay);
    }
    if let Some(checks) = options.separate_checks() {
        return run_each(&checks);
    }
    if let Some(directory) = &options.links {
        return aliases::make_links(directory).map_or_else(fail, |()| ExitCode::SUCCESS);
    }
    let console = match console_for(&options) {
        Ok(console) => console,
        Err(message) => return fail(message),
    };
    if !rlisp_kernel::is_interrupt_ignored() {
        // Without a handler Ctrl-C ends the process, which is still a way to stop it.
        let _ = ctrlc::set_handler(rlisp_kernel::request_interrupt);
    }
    // SAFETY: the build script had the kernel make these.
    unsafe { rlisp_kernel::use_stubs_image(embedded::STUBS) };
    rlisp_kernel::run(options.limits, console, || start(&options).unwrap_or(1))
}

/// A file may change the syntax or load modules, so each is checked by a process of its own.
fn run_each(command_lines: &[Vec<OsString>]) -> ExitCode {
    let mut outcome = ExitCode::SUCCESS;
    for arguments in command_lines {
        match std::env::current_exe().and_then(|own| Command::new(own).args(arguments).status()) {
            Ok(status) if status.success() => continue,
            Ok(_) => {}
            Err(fault) => eprintln!("rlisp: {fault}"),
        }
        outcome = ExitCode::FAILURE;
    }
    outcome
}

fn fail(message: String) -> ExitCode {
    eprintln!("rlisp: {message}");
    ExitCode::FAILURE
}

fn console_for(options: &Options) -> std::result::Result<Box<dyn Console>, String> {
    let at_terminal = std::io::stdin().is_terminal() && std::io::stdout().is_terminal();
    let console: Box<dyn Console> = if let Some(transcript) = &options.typed_from {
        Box::new(replay::Typist::of(transcript)?)
    } else if !options.is_session() {
        Box::new(consoles::Plain { prompts: false, echoes: false })
    } else if at_terminal && let Some(editor) = editor::Editor::new() {
        Box::new(editor)
    } else {
        Box::new(consoles::Plain { prompts: true, echoes: options.echo && !at_terminal })
    };
    match &options.record {
        Some(path) => Ok(Box::new(consoles::Recorder::new(console, path)?)),
        None => Ok(console),
    }
}

/// Loads the library and runs it. Gives the exit status.
fn start(options: &Options) -> Result<i32> {
    rlisp_kernel::set_resources(&embedded::Embedded);
    rlisp_parser::install();
    for form in load_embedded("psl")?.into_iter().flat_map(|forms| forms.items()) {
        eval(form)?;
    }
    tracing::debug!(target: "load", "the library is loaded");
    let status =
        call(Symbol::named("SYSSTART"), &[options.to_lisp(), options.arguments_to_lisp()])?;
    Ok(status.as_fixnum().map_or(0, |status| status as i32))
}
