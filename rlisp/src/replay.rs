//! Replaying transcripts: sessions as they stood on the screen.
//!
//! Each is run by a process of its own, in the transcript's directory, where a [`Typist`] answers
//! every prompt with the rest of the transcript's line that starts with it. The screen that results
//! is compared with the transcript. Blanks at the ends of lines and the banner do not count, and
//! `<<ANY>>` in a transcript matches any text within its line.

use std::io;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, Stdio};

use rlisp_kernel::{Console, Typed, write_standard_output};

use crate::consoles::{note_unfinished, screen_line};
use crate::options::TYPED_FROM;

const WILDCARD: &str = "<<ANY>>";
/// A transcript may start with the command that began the session.
const COMMAND_PREFIX: &str = "$ rlisp";
const BANNER_PREFIX: &str = "rlisp ";

fn lines_of(text: &[u8]) -> Vec<String> {
    let text = String::from_utf8_lossy(text);
    text.trim_start_matches('\u{FEFF}')
        .trim_end()
        .lines()
        .map(|line| line.trim_end().to_owned())
        .collect()
}

/// The options that the session was started with, and its screen.
fn read_transcript(path: &Path) -> Result<(Vec<String>, Vec<String>), String> {
    let text =
        std::fs::read(path).map_err(|fault| format!("cannot read {}: {fault}", path.display()))?;
    let mut lines = lines_of(&text);
    let Some(options) = lines.first().and_then(|first| first.strip_prefix(COMMAND_PREFIX)) else {
        return Ok((Vec::new(), lines));
    };
    let options = options.split_whitespace().map(str::to_owned).collect();
    lines.remove(0);
    Ok((options, lines))
}

fn without_banner(lines: &[String]) -> &[String] {
    &lines[usize::from(lines.first().is_some_and(|line| line.starts_with(BANNER_PREFIX)))..]
}

pub struct Typist {
    lines: Vec<String>,
    /// The first line after the last one typed.
    untyped: usize,
    /// The line that the next prompt should stand on, if the output since has been as recorded.
    expected: usize,
    /// What has been written on the line that the next prompt will continue.
    unfinished: Vec<u8>,
}

impl Typist {
    pub fn of(path: &Path) -> Result<Typist, String> {
        Ok(Typist {
            lines: read_transcript(path)?.1,
            untyped: 0,
            expected: 0,
            unfinished: Vec::new(),
        })
    }
}

impl Console for Typist {
    fn prompts(&self) -> bool {
        true
    }

    fn read_line(&mut self, prompt: &[u8]) -> Typed {
        let shown = [&std::mem::take(&mut self.unfinished), prompt].concat();
        let shown = String::from_utf8_lossy(&shown);
        let answer_at = |index: usize| {
            let line: &String = self.lines.get(index)?;
            let mut splits = (0..=line.len()).filter_map(|at| line.split_at_checked(at));
            let answer = splits.rfind(|(start, _)| matches(start, &shown)).map(|(_, rest)| rest);
            Some((index, matches(line, shown.trim_end()).then_some("").or(answer)?))
        };
        // A prompt on the last line with nothing after it is where the input ended.
        let answer = answer_at(self.expected)
            .or_else(|| (self.untyped..self.lines.len()).find_map(answer_at));
        let answer =
            answer.filter(|&(index, text)| !text.is_empty() || index + 1 < self.lines.len());
        let typed =
            answer.map_or(Typed::End, |(_, text)| Typed::Line(format!("{text}\n").into_bytes()));
        self.untyped = answer.map_or(self.lines.len(), |(index, _)| index + 1);
        self.expected = self.untyped;
        write_standard_output(&screen_line(prompt, &typed)).map_or(Typed::End, |()| typed)
    }

    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        // A transcript need not have the banner, so the first prompt is always searched for.
        if self.untyped > 0 {
            self.expected += bytes.iter().filter(|&&byte| byte == b'\n').count();
        }
        note_unfinished(&mut self.unfinished, bytes);
        write_standard_output(bytes)
    }
}

fn matches(pattern: &str, line: &str) -> bool {
    let Some((before, after)) = pattern.split_once(WILDCARD) else { return pattern == line };
    let Some(rest) = line.strip_prefix(before) else { return false };
    (0..=rest.len()).filter_map(|skipped| rest.get(skipped..)).any(|tail| matches(after, tail))
}

/// The lines that differ, each with its line number in the transcript. After a difference the
/// comparison goes on from the nearest pair of lines that agree.
fn differences(expected: &[String], actual: &[String], first_line: usize) -> Vec<String> {
    let (mut report, mut e, mut a) = (Vec::new(), 0, 0);
    while e < expected.len() || a < actual.len() {
        let agree = |&(e, a): &(usize, usize)| {
            expected.get(e).zip(actual.get(a)).is_some_and(|(e, a)| matches(e, a))
        };
        let farthest = (expected.len() - e + actual.len() - a).min(400);
        let mut nearby = (0..farthest)
            .flat_map(|distance| (0..=distance).map(move |n| (e + n, a + distance - n)));
        let (next_e, next_a) = nearby.find(agree).unwrap_or((expected.len(), actual.len()));
        if (next_e, next_a) != (e, a) {
            report.push(format!("@@ line {} @@", first_line + e));
            report.extend(expected[e..next_e].iter().map(|line| format!("-{line}")));
            report.extend(actual[a..next_a].iter().map(|line| format!("+{line}")));
        }
        (e, a) = (expected.len().min(next_e + 1), actual.len().min(next_a + 1));
    }
    report
}

fn check(path: &Path) -> Result<(), String> {
    let (options, lines) = read_transcript(path)?;
    let run = std::path::absolute(path).and_then(|path| {
        let mut session = Command::new(std::env::current_exe()?);
        session.arg(format!("--{TYPED_FROM}")).arg(&path).args(&options);
        session.current_dir(path.parent().unwrap_or(&path)).stdin(Stdio::null()).output()
    });
    let run = run.map_err(|fault| format!("cannot replay {}: {fault}", path.display()))?;
    let (expected, screen) = (without_banner(&lines), lines_of(&run.stdout));
    let first_line = 1 + lines.len() - expected.len() + usize::from(!options.is_empty());
    let mut report = differences(expected, without_banner(&screen), first_line);
    if run.status.code().is_none_or(|status| status != 0 && !report.is_empty()) {
        report.push(format!("the session ended with {}", run.status));
        report.extend(lines_of(&run.stderr));
    }
    if report.is_empty() {
        Ok(())
    } else {
        Err(format!("--- {}\n+++ now\n{}", path.display(), report.join("\n")))
    }
}

pub fn check_all(paths: &[PathBuf]) -> ExitCode {
    let mut status = ExitCode::SUCCESS;
    for path in paths {
        let outcome = check(path).inspect_err(|_| status = ExitCode::FAILURE);
        let report =
            outcome.map_or_else(|report| report, |()| format!("{}: the same", path.display()));
        let _ = write_standard_output(format!("{report}\n").as_bytes());
    }
    status
}
