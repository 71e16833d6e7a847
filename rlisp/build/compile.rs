//! Compiling one module. The process prints what it read on standard output, and everything that
//! Lisp prints on standard error.

use std::cell::RefCell;
use std::fs;
use std::io::{self, Write};

use rlisp_kernel::{Console, Limits, Resources, Result, Symbol, Typed, Value};
use rlisp_kernel::{call, error, eval, fexpr, load_embedded, with_binding};

use crate::project::{Input, LIBRARY, Project};

thread_local! {
    static INPUTS: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
}

struct Log;

impl Console for Log {
    fn prompts(&self) -> bool {
        false
    }

    fn read_line(&mut self, _: &[u8]) -> Typed {
        Typed::End
    }

    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        io::stderr().write_all(bytes)
    }

    fn finish(&mut self) -> io::Result<()> {
        io::stdout().write_all(INPUTS.take().join("\n").as_bytes())
    }
}

impl Project {
    fn note(&self, input: Input) {
        let stamp = self.stamp(input);
        INPUTS.with_borrow_mut(|inputs| inputs.push(stamp));
    }
}

impl Resources for Project {
    fn source(&self, path: &str) -> Option<&'static [u8]> {
        self.note(Input::Source(path));
        Some(fs::read(self.root.join(path)).ok()?.leak())
    }

    fn source_paths(&self) -> Vec<String> {
        self.sources.clone()
    }

    fn module(&self, name: &str) -> Option<&'static [u8]> {
        self.modules.get(name)?;
        self.build(name).map_err(|report| eprintln!("{report}")).ok()?;
        self.note(Input::Module(name));
        Some(fs::read(self.compiled(name)).ok()?.leak())
    }

    fn module_names(&self) -> Vec<String> {
        self.modules.keys().cloned().collect()
    }
}

pub fn module(project: &'static Project, name: &str) -> ! {
    rlisp_kernel::run(Limits::default(), Box::new(Log), || {
        project.note(Input::Compiler);
        rlisp_kernel::set_resources(project);
        rlisp_parser::install();
        // Built-in code need not say where it is, since no report shows it.
        Symbol::named("SYSBUILDING*").set(Value::T);
        i32::from(compile(project, name).is_err())
    })
}

fn compile(project: &Project, name: &str) -> Result {
    let source = format!("$rlisp/{}", project.modules[name]);
    let builder = if name == LIBRARY {
        fexpr("INPARTS", |parts| {
            let paths = parts.items().filter_map(Value::as_string);
            let mut paths = paths
                .map(|path| format!("$rlisp/lisp-lib/{}", String::from_utf8_lossy(path.bytes())));
            paths.try_for_each(|path| interpret(&path)).map(|()| Value::NIL)
        });
        interpret(&source)?;
        let stubs = fs::write(project.stubs(), rlisp_kernel::stubs_image());
        stubs.map_err(|fault| error(format!("Cannot write the stubs: {fault}")))?;
        "SYSBUILDLIBRARY"
    } else {
        load_embedded(LIBRARY)?
            .into_iter()
            .flat_map(Value::items)
            .try_for_each(|form| eval(form).map(drop))?;
        "SYSBUILDMODULE"
    };
    let target = project.compiled(name);
    let outcome = call(
        Symbol::named(builder),
        &[source.as_str().into(), target.to_string_lossy().as_ref().into()],
    );
    outcome.inspect_err(|_| _ = call(Symbol::named("SYSSHOWERRORPLACE"), &[]))
}

/// Evaluates the commands of a file with nothing but the kernel and the parser.
fn interpret(path: &str) -> Result<()> {
    let channel = call(Symbol::named("SYSOPENSOURCE"), &[path.into()])?;
    if channel.as_fixnum().is_none() {
        return Err(error(format!("Cannot read {path}: {channel}")));
    }
    let outcome = with_binding(Symbol::named("IN*"), channel, || {
        loop {
            match rlisp_parser::read_command()? {
                command if !command.is_pair() || command.is_form(Symbol::named("END")) => {
                    return Ok(());
                }
                command => eval(command)?,
            };
        }
    });
    let line = rlisp_kernel::Channel::of(channel)?.line_number()?;
    call(Symbol::named("SYSCLOSE"), &[channel])?;
    outcome.inspect_err(|_| eprintln!("      at {path}, line {line}"))
}
