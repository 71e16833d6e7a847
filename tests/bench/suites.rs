//! The suites. Each is a file `NAME.suite` beside this one, with a line for each runner:
//!
//! ```text
//! name  directory/*.extension  [command that prepares &&]... command that is timed
//! ```
//!
//! The first runner is ours, and its files are the suite's programs. In a command, `{rlisp}` is our
//! program, `{source}` the runner's file for the program, and `{built}` a file that preparing may
//! make. A line that starts with `#` is a comment.
//!
//! A line such as `amounts 1 100 10000` has each program run at those amounts of work. The amount
//! is `{amount}` in a command, and `AMOUNT` in the environment.

use std::path::{Path, PathBuf};
use std::{fs, io};

pub struct Suite {
    pub name: String,
    pub runners: Vec<Runner>,
    /// Just one, which is empty, if the suite names none.
    pub amounts: Vec<String>,
}

pub struct Runner {
    pub name: String,
    /// Its files, with `*` for a program's name.
    pub files: PathBuf,
    pub prepare: Vec<Vec<String>>,
    pub command: Vec<String>,
}

impl Runner {
    /// What `*` stands for in each of its files.
    pub fn programs(&self) -> io::Result<Vec<String>> {
        let whole = |path: &Path| path.file_name().unwrap_or_default().to_string_lossy().into();
        let name = if self.files.extension().is_some() { stem } else { whole };
        Ok(matching(&self.files)?.iter().map(|path| name(path)).collect())
    }
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

/// The files that match a pattern `directory/*.extension` or `directory/*`, in order.
fn matching(pattern: &Path) -> io::Result<Vec<PathBuf>> {
    let entries =
        fs::read_dir(pattern.parent().unwrap_or(pattern))?.flatten().map(|entry| entry.path());
    let fits = |path: &PathBuf| pattern.extension().is_none_or(|it| path.extension() == Some(it));
    let mut paths: Vec<PathBuf> = entries.filter(fits).collect();
    paths.sort();
    Ok(paths)
}

fn runner(directory: &Path, line: &str) -> Option<Runner> {
    let words: Vec<String> = line.split_whitespace().map(str::to_owned).collect();
    let [name, files, commands @ ..] = &words[..] else { return None };
    let mut prepare: Vec<_> = commands.split(|word| word == "&&").map(<[String]>::to_vec).collect();
    let command = prepare.pop()?;
    Some(Runner { name: name.clone(), files: directory.join(files), prepare, command })
}

pub fn all() -> io::Result<Vec<Suite>> {
    let directory = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/bench");
    let read = |path: PathBuf| {
        let text = fs::read_to_string(&path)?;
        let lines = text.lines().filter(|line| !line.starts_with('#'));
        let (amounts, runners): (Vec<_>, Vec<_>) =
            lines.partition(|line| line.starts_with("amounts "));
        let amounts =
            amounts.first().map_or(vec![""], |line| line.split_whitespace().skip(1).collect());
        Ok(Suite {
            name: stem(&path),
            runners: runners.into_iter().filter_map(|line| runner(&directory, line)).collect(),
            amounts: amounts.into_iter().map(str::to_owned).collect(),
        })
    };
    matching(&directory.join("*.suite"))?.into_iter().map(read).collect()
}
