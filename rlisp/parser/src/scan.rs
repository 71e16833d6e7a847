//! Scan: from lexemes to tokens, which are Lisp values.
//!
//! A sign is renamed by its NEWNAM-OP property and then any id by its NEWNAM property, so `+` and
//! PLUS are one token. A quotation or a template is one token too: the form that it stands for.

use std::cell::Cell;

use rlisp_kernel::{
    Channel, ListBuilder, Place, Position, Reader, Result, Str, Symbol, Syntax, Value,
};
use rlisp_kernel::{error, expr0, list, parse_number};

use crate::lexer::{self, Lexeme};
use crate::syntax::qualified_meaning;
use crate::words::Word;
use crate::{nesting, template};

const SIGNS: &[(&str, &str)] = &[
    ("+", "PLUS"),
    ("-", "DIFFERENCE"),
    ("*", "TIMES"),
    ("/", "QUOTIENT"),
    ("**", "EXPT"),
    ("^", "EXPT"),
    (".", "CONS"),
    (":=", "SETQ"),
    ("=", "EQUAL"),
    ("<", "LESSP"),
    ("<=", "LEQ"),
    (">", "GREATERP"),
    (">=", "GEQ"),
    ("(", "*LPAR*"),
    (")", "*RPAR*"),
    ("[", "*LVEC*"),
    ("]", "*RVEC*"),
    ("<<", "*LSQB*"),
    ("{", "*LSQB*"),
    (">>", "*RSQB*"),
    ("}", "*RSQB*"),
    (",", "*COMMA*"),
    (":", "*COLON*"),
    (";", "*SEMICOL*"),
    ("$", "*SEMICOL*"),
];

type Span = [Position; 2];

/// A token, whether it was written as a sign, and where.
type Scanned = (Value, bool, Span);

thread_local! {
    /// Whether the current token was written as a sign.
    static IS_SIGN: Cell<bool> = const { Cell::new(false) };
    /// Where the current token starts and ends, and where the one before it ended.
    static SPAN: Cell<Span> = const { Cell::new([(0, 0); 2]) };
    static PREVIOUS_END: Cell<Position> = const { Cell::new((0, 0)) };
}

pub(crate) fn install() {
    for (sign, name) in SIGNS {
        Symbol::named(sign).put(Word::NewSignName.id(), Symbol::named(name).value());
    }
    Symbol::named("LISP").put(Word::NewName.id(), Symbol::named("SYMBOLIC").value());
    for word in [Word::Op, Word::CurrentToken, Word::Terminator, Word::Lookahead] {
        word.id().declare_fluid(Value::NIL);
    }
    Word::CommandLine.id().declare_fluid(Value::NIL);
    expr0("SCAN", scan);
    expr0("SYSPEEKTOKEN", peek);
    expr0("RLISPREAD", || Reader::new(Channel::input()?, Syntax::Quoted).read());
}

/// Moves on to the next token.
pub(crate) fn scan() -> Result {
    let queue = Word::Lookahead.id();
    let (token, is_sign, span) = match queue.get().as_pair() {
        Some(pair) => {
            queue.set(pair.cdr());
            dequeued(pair.car())
        }
        None => read_token()?,
    };
    Word::CurrentToken.id().set(token);
    IS_SIGN.set(is_sign);
    PREVIOUS_END.set(SPAN.replace(span)[1]);
    Ok(token)
}

/// A token that has been looked at waits in a Lisp list, where the collector sees it.
fn queued((token, is_sign, [start, end]): Scanned) -> Value {
    list(&[token, is_sign.into(), start.0.into(), start.1.into(), end.0.into(), end.1.into()])
}

fn dequeued(entry: Value) -> Scanned {
    let mut numbers = entry.items().skip(2).filter_map(Value::as_fixnum);
    let mut next = || numbers.next().unwrap_or(0) as usize;
    (entry.first(), entry.second().is_true(), [(next(), next()), (next(), next())])
}

/// Where the current token starts.
pub(crate) fn start() -> Position {
    SPAN.get()[0]
}

/// The place from `start` to the end of the last token that a phrase has used.
pub(crate) fn place_from(start: Position) -> Option<Place> {
    Place::in_source(start, PREVIOUS_END.get())
}

pub(crate) fn is_sign() -> bool {
    IS_SIGN.get()
}

/// Shows `look` the coming tokens, one by one until it gives an answer, and leaves them unread.
pub(crate) fn look_ahead<T>(mut look: impl FnMut(Value) -> Option<T>) -> Result<T> {
    let (mut waiting, mut seen) = (Word::Lookahead.id().get(), ListBuilder::default());
    let was_sign = IS_SIGN.get();
    loop {
        let entry = match waiting.as_pair() {
            Some(pair) => pair.car(),
            None => queued(read_token()?),
        };
        waiting = waiting.rest();
        seen.push(entry);
        if let Some(answer) = look(entry.first()) {
            Word::Lookahead.id().set(seen.end_with(waiting));
            IS_SIGN.set(was_sign);
            return Ok(answer);
        }
    }
}

pub(crate) fn peek() -> Result {
    look_ahead(Some)
}

fn read_token() -> Result<Scanned> {
    let channel = Channel::input()?;
    loop {
        let Some((lexeme, text)) = nesting::next_lexeme(channel)? else {
            return Ok((Word::EndOfFile.value(), true, [channel.positions()?.1; 2]));
        };
        let (mut start, (line, column)) = channel.positions()?;
        if lexeme == Lexeme::String {
            start = (line, column.saturating_sub(text.len() + 2).max(1));
        }
        let token = match lexeme {
            Lexeme::Blank | Lexeme::String => Str::new(&text).into(),
            Lexeme::Number => parse_number(&text)
                .ok_or_else(|| error(format!("`{}' is not a valid number", text.escape_ascii())))?,
            Lexeme::Quote => {
                let datum = Reader::new(channel, Syntax::Quoted).read()?;
                qualified_meaning(Word::Quotation, datum, channel)?.quoted()
            }
            Lexeme::Backquote => template::read(channel)?,
            Lexeme::Id => {
                let id = qualified_meaning(Word::Name, read_id(&text)?.value(), channel)?;
                renamed(id, Word::NewName)
            }
            Lexeme::Sign => {
                let sign = Symbol::intern(&text).value();
                let token = renamed(renamed(sign, Word::NewSignName), Word::NewName);
                if token == Word::Semicolon {
                    Word::Terminator.id().set(sign);
                }
                token
            }
        };
        if token != Word::Comment {
            return Ok((token, lexeme == Lexeme::Sign, [start, channel.positions()?.1]));
        }
        while !matches!(channel.read_byte()?, None | Some(b';' | b'$')) {}
    }
}

pub(crate) fn read_id(spelling: &[u8]) -> Result<Symbol> {
    if let Some(stray) = lexer::stray_character(spelling) {
        let code = u32::from(stray);
        return Err(error(format!("The character `{stray}' (U+{code:04X}) is not part of RLISP")));
    }
    Ok(Symbol::intern(&lexer::id_name(spelling, Word::Raise.id().get().is_true())))
}

fn renamed(token: Value, indicator: Word) -> Value {
    let name = token.as_symbol().map(|id| id.property(indicator.id()));
    name.filter(|name| name.is_true()).unwrap_or(token)
}

/// A token as the user wrote it, for a message.
pub(crate) fn describe(token: Value) -> String {
    let is_punctuation = |name: &str| name.starts_with('*') || is_sign();
    match SIGNS.iter().find(|(_, name)| is_punctuation(name) && token == Symbol::named(name)) {
        _ if token == Word::EndOfFile => "the end of the input".to_owned(),
        Some((sign, _)) => format!("`{sign}'"),
        None => format!("`{token}'"),
    }
}
