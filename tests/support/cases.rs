//! The program cases in `tests/cases`, whose README gives their format.

use std::fs;
use std::path::Path;

use super::{Scratch, entries, finish, project_path};

const PROGRAM_EXTENSIONS: [&str; 7] = ["red", "sl", "lsp", "icn", "seq", "rw", "pl"];
/// A collection after about this many allocations.
const STRESS: &str = "40";

fn lines(text: &str) -> Vec<&str> {
    text.trim_end().lines().map(str::trim_end).collect()
}

fn read(path: &Path) -> Option<String> {
    fs::read(path).ok().map(|bytes| String::from_utf8_lossy(&bytes).into_owned())
}

/// What is wrong with the case whose expected output is in `expected`.
fn fault(scratch: &Scratch, expected: &Path, stressed: bool) -> Option<String> {
    let programs = PROGRAM_EXTENSIONS.map(|extension| expected.with_extension(extension));
    let program = programs.iter().find(|program| program.exists()).expect("a case has a program");
    let options = read(&expected.with_extension("options"))
        .or_else(|| read(&expected.with_file_name("options")));
    let mut command = scratch
        .command(&options.iter().flat_map(|text| text.split_whitespace()).collect::<Vec<_>>());
    command.arg(program.file_name().unwrap());
    if stressed {
        command.env("RLISP_CHECKED", "1");
        command.env(
            "RLISP_GC_STRESS",
            read(&expected.with_extension("stress")).as_deref().unwrap_or(STRESS).trim(),
        );
    }
    let outcome =
        finish(&mut command, &fs::read(expected.with_extension("in")).unwrap_or_default());
    let (output, errors) = (read(expected).unwrap(), read(&expected.with_extension("err")));
    let (wanted, got) = (lines(&output), lines(&outcome.stdout));
    let name = expected.file_stem().unwrap().display();
    if let Some(at) = (0..wanted.len().max(got.len())).find(|&at| wanted.get(at) != got.get(at)) {
        let (wanted, got) = (wanted.get(at), got.get(at));
        return Some(format!(
            "{name}, line {}:\n  wanted {wanted:?}\n  got    {got:?}\n{}",
            at + 1,
            outcome.stderr
        ));
    }
    let is_right = match errors {
        Some(errors) => {
            outcome.status != 0 && lines(&errors).iter().all(|line| outcome.stderr.contains(line))
        }
        None => outcome.status == 0,
    };
    (!is_right).then(|| {
        format!("{name}: status {}, and on standard error:\n{}", outcome.status, outcome.stderr)
    })
}

pub fn run(language: &str) {
    run_all(language, false);
}

pub fn run_with_constant_collection(language: &str) {
    run_all(language, true);
}

fn run_all(language: &str, stressed: bool) {
    let directory = project_path("tests/cases").join(language);
    let mut cases = entries(&directory);
    cases.retain(|path| path.extension().is_some_and(|extension| extension == "out"));
    assert!(!cases.is_empty());
    let scratch = Scratch::copy_of(&directory);
    let faults: Vec<String> =
        cases.iter().filter_map(|case| fault(&scratch, case, stressed)).collect();
    assert!(
        faults.is_empty(),
        "{} of {} cases failed:\n{}",
        faults.len(),
        cases.len(),
        faults.join("\n")
    );
}
