//! Compiles the library and the languages, and embeds them in the program with their sources.
//!
//! Each module is compiled by a Lisp of its own: this program again, run with [`COMPILE`].

mod compile;
mod project;

use std::error::Error;
use std::fmt::Write;
use std::sync::Mutex;
use std::{env, fs, thread};

use project::{LIBRARY, Project};

const COMPILE: &str = "--compile-module";

fn main() -> Result<(), Box<dyn Error>> {
    let project: &'static Project = Box::leak(Box::new(Project::find()?));
    if let [flag, module] = &env::args().skip(1).collect::<Vec<_>>()[..]
        && flag == COMPILE
    {
        compile::module(project, module);
    }
    project.watched().for_each(|directory| println!("cargo::rerun-if-changed={directory}"));
    if let Err(report) = build_all(project) {
        report.lines().for_each(|line| println!("cargo::error={line}"));
        return Ok(());
    }
    Ok(fs::write(project.output.join("embedded.rs"), embedding(project)?)?)
}

fn build_all(project: &Project) -> Result<(), String> {
    project.build(LIBRARY)?;
    let waiting = Mutex::new(project.modules.keys());
    let take = || waiting.lock().ok()?.next();
    let work = || std::iter::from_fn(take).try_for_each(|module| project.build(module));
    thread::scope(|scope| {
        let count = thread::available_parallelism().map_or(1, usize::from);
        let workers: Vec<_> = (0..count).map(|_| scope.spawn(work)).collect();
        workers.into_iter().try_for_each(|worker| worker.join().map_err(|_| "a worker died")?)
    })
}

/// Rust source for the tables of embedded files.
fn embedding(project: &Project) -> Result<String, std::fmt::Error> {
    let mut text = String::from("static SOURCES: &[(&str, &[u8])] = &[\n");
    for path in &project.sources {
        writeln!(text, "    ({path:?}, include_bytes!({:?})),", project.root.join(path))?;
    }
    text.push_str("];\nstatic MODULES: &[(&str, &[u8])] = &[\n");
    for name in project.modules.keys() {
        writeln!(text, "    ({name:?}, include_bytes!({:?})),", project.compiled(name))?;
    }
    writeln!(text, "];\npub static STUBS: &[u8] = include_bytes!({:?});", project.stubs())?;
    Ok(text)
}
