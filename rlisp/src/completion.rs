//! What the line editor asks as a line is typed: completions and colours.

use std::borrow::Cow;

use rlisp_kernel::{Symbol, Value, call};
use rustyline::completion::{Completer, FilenameCompleter};
use rustyline::highlight::{CmdKind, Highlighter, MatchingBracketHighlighter};
use rustyline::hint::Hinter;
use rustyline::validate::Validator;
use rustyline::{Context, Helper};

#[derive(Default)]
pub struct Assistant {
    files: FilenameCompleter,
    brackets: MatchingBracketHighlighter,
}

impl Helper for Assistant {}
impl Validator for Assistant {}

impl Hinter for Assistant {
    type Hint = String;
}

impl Assistant {
    /// A file name, if the cursor is in a string. Prolog's are in single quotes.
    fn complete_file(&self, before: &str) -> Option<(usize, Vec<String>)> {
        let is_open = |mark: &char| before.matches(*mark).count() % 2 == 1;
        let start = before.rfind(['"', '\''].into_iter().find(is_open)?)? + 1;
        let typed = format!("\"{}", &before[start..]);
        let (_, files) = self.files.complete_path(&typed, typed.len()).ok()?;
        let names: Vec<String> = files.into_iter().map(|file| file.replacement).collect();
        (is_open(&'"') || !names.is_empty() && before[..start - 1].ends_with(['[', '(']))
            .then_some((start, names))
    }
}

fn complete_name(before: &str) -> Option<(usize, Vec<String>)> {
    let answer = call(Symbol::named("SYSCOMPLETIONS"), &[before.into()]).ok()?;
    let start = usize::try_from(answer.first().as_fixnum()?).ok()?;
    let names = answer.rest().items().filter_map(Value::as_string);
    let mut names: Vec<String> =
        names.map(|name| String::from_utf8_lossy(name.bytes()).into_owned()).collect();
    names.sort();
    names.dedup();
    before.is_char_boundary(start).then_some((start, names))
}

impl Completer for Assistant {
    type Candidate = String;

    fn complete(
        &self,
        line: &str,
        cursor: usize,
        _: &Context,
    ) -> rustyline::Result<(usize, Vec<String>)> {
        let before = &line[..cursor];
        // At the start of a line, a tab is indentation.
        let indent = before.rsplit('\n').next().unwrap_or(before).trim().is_empty();
        let indentation = indent.then(|| (cursor, vec!["    ".to_owned()]));
        let found =
            indentation.or_else(|| self.complete_file(before)).or_else(|| complete_name(before));
        Ok(found.unwrap_or((cursor, Vec::new())))
    }
}

impl Highlighter for Assistant {
    fn highlight<'l>(&self, line: &'l str, cursor: usize) -> Cow<'l, str> {
        self.brackets.highlight(line, cursor)
    }

    fn highlight_char(&self, line: &str, cursor: usize, kind: CmdKind) -> bool {
        self.brackets.highlight_char(line, cursor, kind)
    }

    fn highlight_prompt<'b, 's: 'b, 'p: 'b>(&'s self, prompt: &'p str, _: bool) -> Cow<'b, str> {
        format!("\x1b[1;34m{prompt}\x1b[0m").into()
    }
}
