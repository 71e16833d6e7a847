//! Which modules there are, and whether each must be compiled again.
//!
//! A module is the resident library, a file directly in `lisp-lib/modules` or `lang`, or a file
//! `lang/NAME/NAME.red`. Beside its compiled form lies a list of what compiling it read, with a
//! hash of each, and it is compiled again only when one of them has changed.

use std::collections::BTreeMap;
use std::error::Error;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs, io};

pub const LIBRARY: &str = "psl";
const SOURCE_DIRECTORIES: [&str; 2] = ["lisp-lib", "lang"];

pub struct Project {
    pub root: PathBuf,
    pub output: PathBuf,
    /// Every source file, by its path from the root.
    pub sources: Vec<String>,
    /// The source of each module, by the module's name.
    pub modules: BTreeMap<String, String>,
}

/// Something that compiling a module read.
pub enum Input<'a> {
    /// This program, which holds the kernel and the parser.
    Compiler,
    Source(&'a str),
    Module(&'a str),
}

fn list_files(root: &Path, directory: &str, files: &mut Vec<String>) -> io::Result<()> {
    for entry in fs::read_dir(root.join(directory))? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if entry.file_type()?.is_dir() {
            list_files(root, &format!("{directory}/{name}"), files)?;
        } else if !name.starts_with(['.', '#']) && !name.ends_with('~') {
            files.push(format!("{directory}/{name}"));
        }
    }
    Ok(())
}

fn module_of(path: &str) -> Option<&str> {
    match path.strip_suffix(".red")?.split('/').collect::<Vec<_>>()[..] {
        ["lisp-lib", LIBRARY] => Some(LIBRARY),
        ["lisp-lib", "modules", name] | ["lang", name] => Some(name),
        ["lang", directory, name] if directory == name => Some(name),
        _ => None,
    }
}

impl Project {
    pub fn find() -> Result<Project, Box<dyn Error>> {
        let (root, output) =
            (PathBuf::from(env::var("CARGO_MANIFEST_DIR")?), env::var("OUT_DIR")?.into());
        let mut project = Project { root, output, sources: Vec::new(), modules: BTreeMap::new() };
        for directory in project.watched().collect::<Vec<_>>() {
            list_files(&project.root, directory, &mut project.sources)?;
        }
        project.sources.sort();
        let modules = project
            .sources
            .iter()
            .filter_map(|path| Some((module_of(path)?.to_owned(), path.clone())));
        project.modules = modules.collect();
        Ok(project)
    }

    pub fn watched(&self) -> impl Iterator<Item = &'static str> {
        SOURCE_DIRECTORIES.into_iter().filter(|directory| self.root.join(directory).is_dir())
    }

    pub fn compiled(&self, module: &str) -> PathBuf {
        self.output.join(format!("{module}.b"))
    }

    /// The kernel's stubs, which are written when the library is compiled.
    pub fn stubs(&self) -> PathBuf {
        self.output.join("stubs")
    }

    pub fn inputs_file(&self, module: &str) -> PathBuf {
        self.output.join(format!("{module}.inputs"))
    }

    /// A line that names `input` as it is now.
    pub fn stamp(&self, input: Input) -> String {
        let mut hasher = DefaultHasher::new();
        let (kind, name) = match input {
            Input::Compiler => {
                env::current_exe()
                    .and_then(|path| path.metadata()?.modified())
                    .ok()
                    .hash(&mut hasher);
                ("compiler", "")
            }
            Input::Source(path) => {
                fs::read(self.root.join(path)).ok().hash(&mut hasher);
                ("source", path)
            }
            Input::Module(name) => {
                fs::read(self.compiled(name)).ok().hash(&mut hasher);
                ("module", name)
            }
        };
        format!("{kind} {:x} {name}", hasher.finish())
    }

    fn is_current(&self, line: &str) -> bool {
        line == match line.splitn(3, ' ').collect::<Vec<_>>()[..] {
            ["source", _, path] => self.stamp(Input::Source(path)),
            ["module", _, name] if self.build(name).is_ok() => self.stamp(Input::Module(name)),
            _ => self.stamp(Input::Compiler),
        }
    }

    /// Brings a module up to date. Anything that the compiler prints, a warning too, is a failure.
    pub fn build(&self, module: &str) -> Result<(), String> {
        const BUILDING: &str = "RLISP_MODULES_BEING_BUILT";
        let building = env::var(BUILDING).unwrap_or_default();
        if building.split(' ').any(|other| other == module) {
            return Err(format!("the module {module} loads itself"));
        }
        let inputs = fs::read_to_string(self.inputs_file(module)).unwrap_or_default();
        if !inputs.is_empty() && inputs.lines().all(|line| self.is_current(line)) {
            return Ok(());
        }
        let run = env::current_exe().and_then(|program| {
            let mut command = Command::new(program);
            command.args([crate::COMPILE, module]).env(BUILDING, format!("{building} {module}"));
            command.stdin(Stdio::null()).output()
        });
        let run = run.map_err(|fault| format!("cannot run the compiler: {fault}"))?;
        if run.status.success() && run.stderr.is_empty() {
            let draft = self.output.join(format!(
                "{module}.{}.{:?}",
                std::process::id(),
                std::thread::current().id()
            ));
            let recorded = fs::write(&draft, run.stdout)
                .and_then(|()| fs::rename(draft, self.inputs_file(module)));
            return recorded.map_err(|fault| fault.to_string());
        }
        let _ = fs::remove_file(self.inputs_file(module));
        let messages = String::from_utf8_lossy(&run.stderr);
        Err(format!("compiling the module {module} ({}):\n{messages}", run.status))
    }
}
