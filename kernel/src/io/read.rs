//! The reader: from tokens to S-expressions.

use super::channel::{Channel, END_OF_FILE};
use super::token::{ScanTable, class};
use crate::control::error::error;
use crate::control::hooks::apply;
use crate::control::stack::recurse;
use crate::control::unwind::{Result, Unwind};
use crate::data::places::Place;
use crate::store::binding::with_binding;
use crate::store::list::ListBuilder;
use crate::store::names;
use crate::store::object::Vector;
use crate::store::symbol::Symbol;
use crate::store::value::Value;

pub(super) fn initialize() {
    use names::*;
    let signs: &[(&[u8], i64)] = &[(b"+", class::PLUS), (b"-", class::MINUS)];
    let starters: &[(&[u8], i64)] = &[(b"*:<>", class::DIPHTHONG)];
    LISP_SCAN_TABLE.declare_fluid(ScanTable::build(class::LETTER, signs, "LISPDIPHTHONG"));
    RLISP_SCAN_TABLE.declare_fluid(ScanTable::build(class::DELIMITER, starters, "RLISPDIPHTHONG"));
    RLISP_READ_SCAN_TABLE.declare_fluid(ScanTable::build(
        class::DELIMITER,
        signs,
        "RLISPREADDIPHTHONG",
    ));
    SCAN_TABLE.declare_fluid(LISP_SCAN_TABLE.get());
    READ_MACRO_INDICATOR.declare_fluid(LISP_READ_MACRO.value());
    for id in [ECHO, LOWER, COMPRESSING, EOL_IN_STRING_OK, PRIN_LEVEL, PRIN_LENGTH, FLOAT_DIGITS] {
        id.declare_fluid(Value::NIL);
    }
    RAISE.declare_fluid(Value::T);
    TOKEN_TYPE.declare_fluid(Value::fixnum(3));
    OUTPUT_BASE.declare_fluid(Value::fixnum(10));
    PROMPT_STRING.declare_fluid("lisp> ".into());
    IN.declare_fluid(Channel::STANDARD_INPUT.value());
    OUT.declare_fluid(Channel::STANDARD_OUTPUT.value());
    ERROUT.declare_fluid(Channel::STANDARD_OUTPUT.value());
}

#[derive(Clone, Copy, PartialEq)]
pub enum Token {
    Id(Symbol),
    /// A number or a string.
    Literal(Value),
    Delimiter(Symbol),
    End,
}

impl Token {
    pub(crate) fn value(self) -> Value {
        match self {
            Token::Id(id) | Token::Delimiter(id) => id.value(),
            Token::Literal(value) => value,
            Token::End => Symbol::of_char(END_OF_FILE).value(),
        }
    }

    fn is(self, delimiter: u8) -> bool {
        self == Token::Delimiter(Symbol::of_char(delimiter))
    }
}

#[derive(Clone, Copy)]
pub enum Syntax {
    Lisp,
    /// What follows a quote mark in RLISP.
    Quoted,
    /// Whatever `CurrentScanTable!*` says.
    Current,
}

pub struct Reader<'a> {
    pub(super) channel: Channel,
    pub(super) table: ScanTable,
    /// The indicator under which a delimiter's read macro is kept.
    macros: Value,
    /// Reads what a comma stands for.
    on_comma: Option<&'a dyn Fn() -> Result>,
    /// Whether it is reading a program, whose forms are to know their places.
    notes_places: bool,
}

impl<'a> Reader<'a> {
    pub fn new(channel: Channel, syntax: Syntax) -> Reader<'a> {
        let (table, macros) = match syntax {
            Syntax::Lisp => (names::LISP_SCAN_TABLE, names::LISP_READ_MACRO.value()),
            Syntax::Quoted => (names::RLISP_READ_SCAN_TABLE, names::RLISP_READ_MACRO.value()),
            Syntax::Current => (names::SCAN_TABLE, names::READ_MACRO_INDICATOR.current()),
        };
        let notes_places =
            !matches!(syntax, Syntax::Quoted) && names::SOURCE_NAME.current().is_true();
        Reader {
            channel,
            table: ScanTable::in_variable(table),
            macros,
            on_comma: None,
            notes_places,
        }
    }

    pub fn on_comma(self, read: &'a dyn Fn() -> Result) -> Reader<'a> {
        Reader { on_comma: Some(read), ..self }
    }

    /// The next S-expression, or `!$EOF!$` if there is none. As in PSL, spare closing brackets are
    /// forgiven at the terminal.
    pub(crate) fn read_or_end(&self) -> Result {
        loop {
            match self.token()? {
                Token::End => return Ok(Token::End.value()),
                token if token.is(b')') && self.channel == Channel::STANDARD_INPUT => {}
                token => return self.complete(token),
            }
        }
    }

    pub fn read(&self) -> Result {
        self.complete(self.token()?)
    }

    /// The S-expression that starts with `token`.
    pub(crate) fn complete(&self, token: Token) -> Result {
        let delimiter = match token {
            Token::Delimiter(delimiter) => delimiter,
            Token::End => return Err(error("Unexpected EOF while reading on channel")),
            _ => return Ok(token.value()),
        };
        let read_macro = delimiter.property(self.macros);
        if read_macro.is_true() {
            let arguments = [self.channel.value(), delimiter.value()];
            return with_binding(names::COMPRESSING, Value::NIL, || apply(read_macro, &arguments));
        }
        recurse(|| match (delimiter.name(), self.on_comma) {
            (b"(", _) if self.notes_places => self.placed_list(),
            (b"(", _) => self.list(),
            (b"[", _) => self.vector(),
            (b"'", _) => Ok(self.read()?.quoted()),
            (b",", Some(read)) => read(),
            (b")", _) => Err(error("Unexpected right parenthesis")),
            (b"]", _) => Err(error("Unexpected right bracket")),
            _ => Ok(delimiter.value()),
        })
    }

    fn placed_list(&self) -> Result {
        let (start, _) = self.channel.positions()?;
        let list = self.list()?;
        Place::in_source(start, self.channel.positions()?.1).inspect(|place| place.give_to(list));
        Ok(list)
    }

    fn list(&self) -> Result {
        let mut items = ListBuilder::default();
        loop {
            let token = self.token()?;
            if token.is(b')') {
                return Ok(items.list());
            }
            if !token.is(b'.') || items.list().is_nil() {
                items.push(self.complete(token)?);
                continue;
            }
            let token = self.token()?;
            if token.is(b')') {
                return Err(dot_error());
            }
            let tail = self.complete(token)?;
            return if self.token()?.is(b')') {
                Ok(items.end_with(tail))
            } else {
                Err(dot_error())
            };
        }
    }

    fn vector(&self) -> Result {
        let mut items = ListBuilder::default();
        loop {
            match self.token()? {
                token if token.is(b']') => return Ok(Vector::of(&items.list().to_vec()?).into()),
                token => items.push(self.complete(token)?),
            }
        }
    }
}

fn dot_error() -> Unwind {
    error("Dot context error: one item and then ) must follow the dot in a list")
}
