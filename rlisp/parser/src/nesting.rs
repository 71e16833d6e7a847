//! The blocks that the command being read has open, followed lexeme by lexeme.
//!
//! This is what lets the rest of a faulty command be skipped, and what finds the opener that a
//! missing END belongs to. The parser pairs each END with the nearest opener; where one is missing,
//! the layout tells which opener the writer meant it for.

use std::cell::RefCell;

use rlisp_kernel::{Channel, Position, Result, Value, expr0, expr1, expr2, list};

use crate::lexer::{self, Lexeme};
use crate::syntax;

/// How far the reading of a command has come.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Progress {
    /// No command is being read.
    #[default]
    Idle,
    /// Nothing of it has been met yet.
    Waiting,
    Begun,
    /// It had a syntax error, and the rest of it is being discarded.
    Skipping,
}

#[derive(Clone, Copy, Default)]
struct Opener {
    word: &'static str,
    position: Position,
    /// The column of the first lexeme on its line.
    indent: usize,
    /// How many parentheses are open inside it.
    parentheses: usize,
    /// Whether it is a CASE or a MATCH whose OF has not come.
    awaits_of: bool,
    /// Whether the next terminator only ends the heading of a LAMBDA or a CLOSURE.
    is_in_heading: bool,
}

impl Opener {
    fn is_group(self) -> bool {
        matches!(self.word, "<<" | "{")
    }
}

/// Where a statement of a block starts or ends, and how many blocks are open around that statement.
#[derive(Clone, Copy)]
struct Boundary {
    position: Position,
    depth: usize,
    /// Whether it is the start of a closer, and not just after an opener or a terminator.
    is_closer: bool,
}

#[derive(Default)]
struct Nesting {
    progress: Progress,
    open: Vec<Opener>,
    boundaries: Vec<Boundary>,
    /// That of the first lexeme on the latest line.
    line_start: Position,
    is_in_procedure: bool,
    is_after_quote: bool,
    is_after_terminator: bool,
    /// The first opener whose closer stood further to the left than its own line does.
    misaligned: Option<Opener>,
    /// An opener that has been found to lack its closer.
    unclosed: Option<Opener>,
    /// The opening mark of the first string that has not ended on its line.
    long_string: Option<Opener>,
    /// The first line at which a procedure starts at the margin, inside another.
    next_procedure: Option<usize>,
}

thread_local! {
    static NESTING: RefCell<Nesting> = RefCell::default();
}

impl Nesting {
    fn note(&mut self, lexeme: Lexeme, text: &[u8], position: Position) {
        if position.0 != self.line_start.0 {
            self.line_start = position;
        }
        self.is_after_terminator = lexeme == Lexeme::Sign && matches!(text, b";" | b"$");
        if self.progress == Progress::Waiting && !self.is_after_terminator {
            self.progress = Progress::Begun;
        }
        let is_quoted = std::mem::replace(&mut self.is_after_quote, lexeme == Lexeme::Quote);
        if self.progress == Progress::Idle || !matches!(lexeme, Lexeme::Id | Lexeme::Sign) {
            return;
        }
        const WORDS: [&str; 9] =
            ["BEGIN", "CASE", "MATCH", "<<", "{", "END", ">>", "}", "PROCEDURE"];
        match WORDS.into_iter().find(|word| text.eq_ignore_ascii_case(word.as_bytes())) {
            None => self.note_inside(text, position),
            // While a command is parsed, what follows a quote mark never comes here.
            Some(_) if is_quoted && self.progress == Progress::Skipping => {}
            Some("MATCH") if !syntax::is_extended() => {}
            Some("PROCEDURE") => self.procedure(position),
            Some(word @ ("END" | ">>" | "}")) => self.close(word != "END", position),
            Some(word) => {
                let (indent, awaits_of) = (self.line_start.1, matches!(word, "CASE" | "MATCH"));
                self.open.push(Opener { word, position, indent, awaits_of, ..Opener::default() });
                if !awaits_of {
                    self.add_boundary((position.0, position.1 + text.len()), false);
                }
            }
        }
    }

    /// On the line of its opener, a stray `)` ends a block too, as does a `;` in place of OF.
    fn note_inside(&mut self, text: &[u8], position: Position) {
        let Some(innermost) = self.open.last_mut() else { return };
        let starts_statement = match text {
            b";" | b"$" => !std::mem::take(&mut innermost.is_in_heading) && !innermost.awaits_of,
            _ => innermost.awaits_of && text.eq_ignore_ascii_case(b"OF"),
        };
        let is_ended = match text {
            b"(" => {
                innermost.parentheses += 1;
                false
            }
            b")" => {
                let open = innermost.parentheses;
                innermost.parentheses = open.saturating_sub(1);
                open == 0
            }
            b";" | b"$" => innermost.awaits_of,
            _ => {
                innermost.is_in_heading |=
                    text.eq_ignore_ascii_case(b"LAMBDA") || text.eq_ignore_ascii_case(b"CLOSURE");
                innermost.awaits_of &= !text.eq_ignore_ascii_case(b"OF");
                false
            }
        };
        if is_ended && innermost.position.0 == position.0 {
            self.open.pop();
        } else if starts_statement {
            self.add_boundary((position.0, position.1 + text.len()), false);
        }
    }

    fn add_boundary(&mut self, position: Position, is_closer: bool) {
        self.boundaries.push(Boundary { position, depth: self.open.len(), is_closer });
    }

    /// The start and the end of a block's innermost statement that has the token at `position`.
    fn statement_around(&self, position: Position) -> Option<[Position; 2]> {
        let is_before =
            |b: &Boundary| b.position < position || b.position == position && !b.is_closer;
        let (before, after) = self.boundaries.split_at(self.boundaries.partition_point(is_before));
        let depth = before.last().map(|last| last.depth - usize::from(last.is_closer))?;
        let start = before.iter().rfind(|start| start.depth == depth && !start.is_closer)?;
        Some([start.position, after.iter().find(|end| end.depth == depth)?.position])
    }

    fn close(&mut self, is_group: bool, position: Position) {
        let Some(&innermost) = self.open.last() else { return };
        let partner = self.open.iter().rposition(|opener| opener.is_group() == is_group);
        if innermost.is_group() == is_group {
            if position == self.line_start && position.1 < innermost.indent {
                self.misaligned.get_or_insert(innermost);
            }
        } else if partner.is_some() || !is_group || innermost.position.0 == position.0 {
            self.blame();
        } else {
            return;
        }
        self.add_boundary(position, true);
        self.open.truncate(partner.unwrap_or(self.open.len() - 1));
    }

    fn procedure(&mut self, position: Position) {
        if self.open.is_empty() {
            self.is_in_procedure = true;
        } else if self.is_in_procedure && self.line_start.1 == 1 && self.next_procedure.is_none() {
            self.next_procedure = Some(position.0);
            self.blame();
        }
    }

    fn blame(&mut self) {
        self.unclosed = self.unclosed.or(self.misaligned).or(self.open.last().copied());
    }
}

pub(crate) fn install() {
    expr1("SYSSKIPCOMMAND", |channel| skip_command(Channel::of(channel)?));
    expr0("SYSUNCLOSED", unclosed);
    expr2("SYSSTATEMENTAROUND", |line, column| {
        let number = |n: Value| n.as_fixnum().unwrap_or(0) as usize;
        let position = (number(line), number(column));
        let ends = NESTING.with_borrow(|nesting| nesting.statement_around(position));
        Ok(ends.into_iter().flatten().map(position_value).collect())
    });
    expr1("SYSNEXTPOSITION", |channel| Ok(position_value(Channel::of(channel)?.positions()?.1)));
}

fn position_value((line, column): Position) -> Value {
    list(&[line.into(), column.into()])
}

/// For a console whose prompt shows that a command is unfinished.
pub fn progress() -> Progress {
    NESTING.with_borrow(|nesting| nesting.progress)
}

fn with_progress(progress: Progress, run: impl FnOnce() -> Result) -> Result {
    NESTING.with_borrow_mut(|nesting| nesting.progress = progress);
    let outcome = run();
    NESTING.with_borrow_mut(|nesting| nesting.progress = Progress::Idle);
    outcome
}

/// Runs `read`, which reads a command. One that it reads meanwhile, from another file, is apart.
pub(crate) fn of_command(read: impl FnOnce() -> Result) -> Result {
    let outer = NESTING.take();
    let outcome = with_progress(Progress::Waiting, read);
    if outer.progress != Progress::Idle {
        NESTING.set(outer);
    }
    outcome
}

/// The next lexeme of a command, which is taken note of.
pub(crate) fn next_lexeme(channel: Channel) -> Result<Option<(Lexeme, Vec<u8>)>> {
    let found = lexer::next(channel)?;
    let position = channel.positions()?.0;
    NESTING.with_borrow_mut(|nesting| match &found {
        Some((lexeme, text)) => nesting.note(*lexeme, text, position),
        None => {
            nesting.blame();
            nesting.open.clear();
            nesting.is_after_terminator = true;
        }
    });
    Ok(found)
}

/// Reads a string, whose opening mark is next.
pub(crate) fn read_string(channel: Channel) -> Result<Vec<u8>> {
    let mark = Opener { word: "\"", position: channel.positions()?.1, ..Opener::default() };
    NESTING.with_borrow_mut(|nesting| nesting.note(Lexeme::String, b"", mark.position));
    let text = channel.read_quoted();
    if !text.as_ref().is_ok_and(|text| !text.contains(&b'\n')) {
        NESTING.with_borrow_mut(|nesting| _ = nesting.long_string.get_or_insert(mark));
    }
    text
}

/// After a syntax error, discards input through the next terminator that is outside the command's
/// blocks, unless such a one was read last.
fn skip_command(channel: Channel) -> Result {
    with_progress(Progress::Skipping, || {
        while !NESTING.with_borrow(|n| n.is_after_terminator && n.open.is_empty()) {
            next_lexeme(channel)?;
        }
        Ok(Value::NIL)
    })
}

/// `(opener line column next)` for what the last command seems not to have closed, or NIL. `next`
/// is NIL, or the line of a procedure that the command took in.
fn unclosed() -> Result {
    let (opener, next) = NESTING.with_borrow(|n| (n.long_string.or(n.unclosed), n.next_procedure));
    let describe = |Opener { word, position: (line, column), .. }| {
        list(&[word.into(), line.into(), column.into(), next.map(Value::from).into()])
    };
    Ok(opener.map(describe).into())
}
