//! The suites. Each is a file `NAME.suite` beside this one, with a line for each runner:
//!
//! ```text
//! name  directory/*.extension  [command that prepares &&] command that is timed
//! ```
//!
//! The first runner is ours, and its files are the suite's programs. In a command, `{rlisp}` is our
//! program, `{source}` the runner's file for the program, and `{built}` a file that preparing may
//! make. A line that starts with `#` is a comment.

use std::path::{Path, PathBuf};
use std::{fs, io};

pub struct Suite {
    pub name: String,
    pub runners: Vec<Runner>,
}

pub struct Runner {
    pub name: String,
    /// Its files, with `*` for a program's name.
    pub files: PathBuf,
    pub prepare: Vec<String>,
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
    let mut commands = commands.rsplit(|word| word == "&&").map(<[String]>::to_vec);
    let (command, prepare) = (commands.next()?, commands.next().unwrap_or_default());
    Some(Runner { name: name.clone(), files: directory.join(files), prepare, command })
}

pub fn all() -> io::Result<Vec<Suite>> {
    let directory = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/bench");
    let read = |path: PathBuf| {
        let text = fs::read_to_string(&path)?;
        let lines = text.lines().filter(|line| !line.starts_with('#'));
        Ok(Suite {
            name: stem(&path),
            runners: lines.filter_map(|line| runner(&directory, line)).collect(),
        })
    };
    matching(&directory.join("*.suite"))?.into_iter().map(read).collect()
}
