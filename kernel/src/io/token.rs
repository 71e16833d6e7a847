//! Scan tables, and the token scanner that they drive.
//!
//! A scan table is a Lisp vector: the class of each ASCII character, and then the indicator under
//! which two-character tokens are kept. Bytes above 127 are letters.

use super::channel::Channel;
use super::read::{Reader, Token};
use super::report::warn;
use super::spelling;
use crate::control::error::error;
use crate::control::unwind::Result;
use crate::data::number::text::parse_number;
use crate::store::names;
use crate::store::object::{Str, Vector};
use crate::store::symbol::Symbol;
use crate::store::value::Value;

/// The classes, by the numbers that the PSL manual gives them. Those below 10 are the digits.
pub(super) mod class {
    pub const LETTER: i64 = 10;
    pub const DELIMITER: i64 = 11;
    pub const COMMENT: i64 = 12;
    pub const DIPHTHONG: i64 = 13;
    pub const ESCAPE: i64 = 14;
    pub const STRING_QUOTE: i64 = 15;
    pub const IGNORE: i64 = 17;
    pub const MINUS: i64 = 18;
    pub const PLUS: i64 = 19;
    pub const DECIMAL: i64 = 20;
    pub const SURROUND: i64 = 21;
    /// A letter anywhere but at the start of an id.
    pub const INNER_LETTER: i64 = 22;
}

const CHARACTERS: usize = 128;

#[derive(Clone, Copy)]
pub(super) struct ScanTable(Option<Vector>);

impl ScanTable {
    pub(super) fn in_variable(variable: Symbol) -> ScanTable {
        ScanTable(variable.get().as_vector())
    }

    /// A table in which the characters not otherwise named have the class `others`.
    pub(super) fn build(others: i64, special: &[(&[u8], i64)], diphthongs: &str) -> Value {
        let common: &[(&[u8], i64)] = &[
            (b"\0\t\n\x0C\r ", class::IGNORE),
            (b"()[]'\x1A", class::DELIMITER),
            (b"_", class::LETTER),
            (b"%", class::COMMENT),
            (b"!", class::ESCAPE),
            (b"\"", class::STRING_QUOTE),
            (b".", class::DECIMAL),
        ];
        let class_of =
            |byte: u8| match special.iter().chain(common).find(|row| row.0.contains(&byte)) {
                Some(&(_, class)) => class,
                None if byte.is_ascii_digit() => i64::from(byte - b'0'),
                None if byte.is_ascii_alphabetic() => class::LETTER,
                None => others,
            };
        let mut entries = [Symbol::named(diphthongs).value(); CHARACTERS + 1];
        for (byte, entry) in (0..).zip(&mut entries[..CHARACTERS]) {
            *entry = Value::fixnum(class_of(byte));
        }
        Vector::of(&entries).into()
    }

    #[inline]
    pub(super) fn class(self, byte: u8) -> i64 {
        let entry = self.0.filter(|_| byte.is_ascii()).and_then(|table| table.get(byte.into()));
        entry.and_then(Value::as_fixnum).unwrap_or(class::LETTER)
    }

    /// Whether `byte` goes on an id that has begun.
    #[inline]
    pub(super) fn continues_id(self, byte: u8) -> bool {
        matches!(
            self.class(byte),
            0..=class::LETTER | class::PLUS | class::MINUS | class::INNER_LETTER
        )
    }

    fn diphthong(self, first: u8, second: u8) -> Option<Symbol> {
        let pairs = Symbol::of_char(first).property(self.0?.items().skip(CHARACTERS).last()?);
        let second = Symbol::of_char(second);
        pairs.items().find(|pair| pair.first() == second)?.rest().as_symbol()
    }

    /// The length of the number at the start of `line`, if a number is there.
    pub(super) fn number_length(self, line: &[u8]) -> Option<usize> {
        let is =
            |at: usize, test: &dyn Fn(u8) -> bool| line.get(at).is_some_and(|&byte| test(byte));
        let past =
            |at: usize, test: &dyn Fn(u8) -> bool| (at..).find(|&at| !is(at, test)).unwrap_or(at);
        let digit = |byte: u8| byte.is_ascii_digit();
        let start =
            usize::from(is(0, &|byte| matches!(self.class(byte), class::PLUS | class::MINUS)));
        let mut end = past(start, &digit);
        let has_digits = end > start;
        let has_point = is(end, &|byte| self.class(byte) == class::DECIMAL);
        if has_point && (has_digits || is(end + 1, &digit)) {
            end = past(end + 1, &digit);
        } else if !has_digits {
            return None;
        } else if is(end, &|byte| byte == b'#') && is(end + 1, &|byte| byte.is_ascii_alphanumeric())
        {
            return Some(past(end + 1, &|byte| byte.is_ascii_alphanumeric()));
        } else if is(end, &|byte| byte.eq_ignore_ascii_case(&b'b')) {
            let is_octal = line[start..end].iter().all(|&byte| byte < b'8');
            return (is_octal && !is(end + 1, &|byte| self.continues_id(byte))).then_some(end + 1);
        }
        let exponent = end + 1 + usize::from(is(end + 1, &|byte| matches!(byte, b'+' | b'-')));
        if is(end, &|byte| byte.eq_ignore_ascii_case(&b'e')) && is(exponent, &digit) {
            end = past(exponent, &digit);
        }
        let runs_on = is(end, &|byte| self.continues_id(byte) || self.class(byte) == class::ESCAPE);
        (has_point || !runs_on).then_some(end)
    }
}

impl Reader<'_> {
    /// Skips blanks and comments, and gives the next byte without consuming it.
    pub(crate) fn skip_blanks(&self) -> Result<Option<u8>> {
        loop {
            let (count, next) = self.channel.look(|line| {
                let count =
                    line.iter().take_while(|&&b| self.table.class(b) == class::IGNORE).count();
                match line.get(count) {
                    Some(&byte) if self.table.class(byte) != class::COMMENT => (count, Some(byte)),
                    _ => (line.len(), None),
                }
            })?;
            self.channel.advance(count)?;
            if next.is_some() || count == 0 {
                return Ok(next);
            }
        }
    }

    pub fn token(&self) -> Result<Token> {
        let (channel, table) = (self.channel, self.table);
        let Some(first) = self.skip_blanks()? else { return Ok(Token::End) };
        if let Some(text) =
            channel.look(|line| Some(line[..table.number_length(line)?].to_vec()))?
        {
            channel.advance(text.len())?;
            let malformed = || error(format!("`{}' is not a valid number", text.escape_ascii()));
            return parse_number(&text).map(Token::Literal).ok_or_else(malformed);
        }
        match table.class(first) {
            class::STRING_QUOTE => Ok(Token::Literal(Str::new(&channel.read_quoted()?).into())),
            class::SURROUND => Ok(self.id(&channel.read_quoted()?)),
            class::ESCAPE => self.read_id(),
            class if class != class::INNER_LETTER && table.continues_id(first) => self.read_id(),
            class => {
                let second = channel.look(|line| line.get(1).copied())?;
                let second = second.filter(|_| class == class::DIPHTHONG);
                let diphthong = second.and_then(|second| table.diphthong(first, second));
                channel.advance(if diphthong.is_some() { 2 } else { 1 })?;
                Ok(Token::Delimiter(diphthong.unwrap_or(Symbol::of_char(first))))
            }
        }
    }

    fn read_id(&self) -> Result<Token> {
        let (raises, swaps) = (names::RAISE.current().is_true(), spelling::is_swapped());
        let mut name = Vec::new();
        loop {
            let (count, is_escape) = self.channel.look_along_line(|line| {
                let plain = line.iter().take_while(|&&byte| self.table.continues_id(byte));
                let start = name.len();
                name.extend(plain.map(|&byte| spelling::kept(byte, raises, swaps)));
                let count = name.len() - start;
                (
                    count,
                    line.get(count).is_some_and(|&byte| self.table.class(byte) == class::ESCAPE),
                )
            })?;
            self.channel.advance(count + usize::from(is_escape))?;
            self.refuse_typography(&name[name.len() - count..])?;
            if !is_escape {
                return Ok(self.id(&name));
            }
            name.extend(self.channel.read_byte()?.map(|byte| spelling::kept(byte, false, swaps)));
            if name.last() == Some(&b'\n') {
                self.channel.look(|_| ())?;
            }
        }
    }

    /// Any byte outside ASCII is a letter, but in a program these are a word processor's doing.
    fn refuse_typography(&self, letters: &[u8]) -> Result<()> {
        if letters.is_ascii() || !self.channel.with(|state| state.is_program)? {
            return Ok(());
        }
        let latin1 = || letters.iter().map(|&byte| char::from(byte)).collect();
        let text: String = String::from_utf8(letters.to_vec()).unwrap_or_else(|_| latin1());
        match text.chars().find(|&character| "\u{a0}‘’“”".contains(character)) {
            Some(stray) => {
                let code = u32::from(stray);
                Err(error(format!("The character `{stray}' (U+{code:04X}) is not part of Lisp")))
            }
            None => Ok(()),
        }
    }

    fn id(&self, name: &[u8]) -> Token {
        let is_new = name.len() != 1 && names::COMPRESSING.current().is_true();
        Token::Id(if is_new { Symbol::uninterned(name) } else { Symbol::intern(name) })
    }
}

impl Channel {
    /// Reads from the quote mark that comes next to the matching one. A doubled mark stands for
    /// one.
    pub fn read_quoted(self) -> Result<Vec<u8>> {
        let mark = self.read_byte()?;
        let mut text = Vec::new();
        let mut must_warn =
            names::EOL_IN_STRING_OK.current().is_nil() && names::COMPRESSING.current().is_nil();
        loop {
            let (count, is_closed) = self.look(|line| {
                let end = line.iter().position(|&byte| Some(byte) == mark);
                text.extend_from_slice(&line[..end.unwrap_or(line.len())]);
                (end.map_or(line.len(), |end| end + 1), end.is_some())
            })?;
            self.advance(count)?;
            if count == 0 {
                return Err(error("Unexpected end of file in a string"));
            } else if is_closed && self.look_along_line(|line| line.first().copied())? == mark {
                text.extend(self.read_byte()?);
            } else if is_closed {
                return Ok(text);
            } else if text.last() == Some(&b'\n') && std::mem::take(&mut must_warn) {
                warn("String continued over end-of-line")?;
            }
        }
    }
}
