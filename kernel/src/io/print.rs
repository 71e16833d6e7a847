//! The printer. It breaks lines between atoms, never inside one.

use std::borrow::Cow;
use std::fmt;

use super::channel::Channel;
use super::spelling::{is_swapped, other_case};
use super::token::{ScanTable, class};
use crate::control::interrupt::poll;
use crate::control::stack::recurse;
use crate::control::unwind::Result;
use crate::data::number::big::Integer;
use crate::data::number::text::{decimal, format_float, format_float_as_c, format_integer};
use crate::store::names;
use crate::store::object::Kind;
use crate::store::symbol::Symbol;
use crate::store::value::Value;

/// How much of a value an error message shows.
const MESSAGE_DEPTH: usize = 12;
const MESSAGE_BYTES: usize = 600;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Style {
    /// So that it reads back, as by Prin1.
    Escaped,
    /// Ids and strings bare, as by Prin2.
    Plain,
}

struct Printer {
    /// Where the output goes; without a channel it stays in `text`.
    channel: Option<Channel>,
    text: Vec<u8>,
    style: Style,
    depth_limit: usize,
    length_limit: usize,
    /// Whether this is for a message, which must be short and must not run Lisp code.
    is_brief: bool,
}

pub(crate) fn print(channel: Channel, value: Value, style: Style) -> Result<()> {
    Printer::new(Some(channel), style).print(value, 0)
}

pub(crate) fn to_bytes(value: Value, style: Style) -> Result<Vec<u8>> {
    let mut printer = Printer::new(None, style);
    (printer.depth_limit, printer.length_limit) = (usize::MAX, usize::MAX);
    printer.print(value, 0)?;
    Ok(printer.text)
}

/// As Prin1 would show it, cut short if it is very large.
pub(crate) fn display(value: Value, formatter: &mut fmt::Formatter) -> fmt::Result {
    let mut printer = Printer::new(None, Style::Escaped);
    (printer.is_brief, printer.depth_limit) = (true, printer.depth_limit.min(MESSAGE_DEPTH));
    // A brief printer neither polls nor writes to a channel, so it cannot fail.
    let _ = printer.print(value, 0);
    if printer.text.len() > 2 * MESSAGE_BYTES {
        printer.text.splice(MESSAGE_BYTES.., *b"...");
    }
    formatter.write_str(&String::from_utf8_lossy(&printer.text))
}

impl Printer {
    fn new(channel: Option<Channel>, style: Style) -> Printer {
        let limit = |variable: Symbol| variable.current().as_index().unwrap_or(usize::MAX);
        let (depth_limit, length_limit) = (limit(names::PRIN_LEVEL), limit(names::PRIN_LENGTH));
        Printer { channel, text: Vec::new(), style, depth_limit, length_limit, is_brief: false }
    }

    /// Writes an atom or a bracket, on a new line if it would pass the end of this one.
    fn word(&mut self, word: &[u8]) -> Result<()> {
        let Some(channel) = self.channel else {
            self.text.extend_from_slice(word);
            return Ok(());
        };
        let (column, limit) = channel.with(|state| (state.column, state.line_length))?;
        if limit > 0 && column > 0 && column + word.len() > limit {
            let first_line = word.iter().take_while(|&&byte| byte != b'\n').count();
            if first_line > 0 && column + first_line > limit {
                channel.write(b"\n")?;
            }
        }
        channel.write(word)
    }

    fn steady<'a>(&self, bytes: &'a [u8]) -> Result<Cow<'a, [u8]>> {
        self.channel.map_or(Ok(Cow::Borrowed(bytes)), |channel| channel.steady(bytes))
    }

    fn blank(&mut self) -> Result<()> {
        let Some(channel) = self.channel else { return self.word(b" ") };
        let is_full = channel.with(|s| s.line_length > 0 && s.column + 1 >= s.line_length)?;
        channel.write(if is_full { b"\n" } else { b" " })
    }

    fn print(&mut self, value: Value, depth: usize) -> Result<()> {
        if !value.is_pair() && value.as_vector().is_none() && value.as_record().is_none() {
            self.atom(value)
        } else if depth >= self.depth_limit {
            self.word(b"#")
        } else if self.is_brief {
            self.structure(value, depth + 1)
        } else {
            recurse(|| self.structure(value, depth + 1))
        }
    }

    fn structure(&mut self, value: Value, depth: usize) -> Result<()> {
        if let Some(vector) = value.as_vector() {
            self.word(b"[")?;
            self.items(vector.items(), depth)?;
            return self.word(b"]");
        }
        if let Some(record) = value.as_record() {
            self.word(b"#<")?;
            let shown = if record.kind().has_flag(names::OPAQUE) { 1 } else { usize::MAX };
            let fields = record.fields().slots().take(shown);
            self.items(std::iter::once(record.kind().value()).chain(fields), depth)?;
            return self.word(b">");
        }
        self.word(b"(")?;
        let mut rest = value;
        let cars = std::iter::from_fn(|| {
            let pair = rest.as_pair()?;
            rest = pair.cdr();
            Some(pair.car())
        });
        if self.items(cars, depth)? && rest.is_true() {
            self.blank()?;
            self.word(b".")?;
            self.blank()?;
            self.print(rest, depth)?;
        }
        self.word(b")")
    }

    /// Says whether all the items were printed.
    fn items(&mut self, items: impl Iterator<Item = Value>, depth: usize) -> Result<bool> {
        for (count, item) in items.enumerate() {
            if count > 0 {
                self.blank()?;
            }
            if count >= self.length_limit || self.is_brief && self.text.len() > MESSAGE_BYTES {
                return self.word(b"...").map(|()| false);
            }
            if !self.is_brief {
                poll()?;
            }
            self.print(item, depth)?;
        }
        Ok(true)
    }

    fn atom(&mut self, atom: Value) -> Result<()> {
        if let Some(id) = atom.as_symbol() {
            return self.id(&self.steady(id.name())?);
        }
        if let Some(string) = atom.as_string() {
            return match self.style {
                Style::Plain => self.word(&self.steady(string.bytes())?),
                Style::Escaped => self.word(&quote(string.bytes())),
            };
        }
        let radix =
            names::OUTPUT_BASE.current().as_fixnum().filter(|radix| (2..=36).contains(radix));
        let radix = radix.unwrap_or(10) as u8;
        if let (Some(n), 10) = (atom.as_fixnum(), radix) {
            return self.word(decimal(n, &mut Default::default()));
        }
        let Some(integer) = Integer::of(atom) else { return self.word(spell(atom).as_bytes()) };
        if self.is_brief && integer.bit_length() > MESSAGE_BYTES * 64 {
            return self.word(format!("#<Integer of {} bits>", integer.bit_length()).as_bytes());
        }
        self.word(format_integer(&integer, radix)?.as_bytes())
    }

    fn id(&mut self, name: &[u8]) -> Result<()> {
        let (lowers, swaps) = (names::LOWER.current().is_true(), is_swapped());
        if self.style == Style::Plain && !lowers && !swaps {
            return self.word(name);
        }
        let table = ScanTable::in_variable(names::SCAN_TABLE);
        let mut spelling = Vec::with_capacity(name.len() + 2);
        for (index, &byte) in name.iter().enumerate() {
            let is_plain = match table.class(byte) {
                _ if swaps && byte.is_ascii_lowercase() => false,
                class::INNER_LETTER => false,
                _ if index > 0 => table.continues_id(byte),
                class::PLUS | class::MINUS => !name.get(1).is_some_and(u8::is_ascii_digit),
                class => class == class::LETTER,
            };
            if !is_plain && self.style == Style::Escaped && !is_qualifier(name, index) {
                spelling.push(b'!');
            }
            spelling.push(match (swaps, lowers) {
                (true, _) => other_case(byte),
                (false, true) => byte.to_ascii_lowercase(),
                (false, false) => byte,
            });
        }
        self.word(&spelling)
    }
}

/// Whether the byte at `index` is one of the colons that follow a module's name, as in `KIT::NEXT`.
#[inline(never)]
fn is_qualifier(name: &[u8], index: usize) -> bool {
    let colons = || name.windows(3).position(|three| three.starts_with(b"::"));
    let exports = |at| Some(Symbol::find(&name[..at])?.property(Symbol::find(b"SYSEXPORTS")?));
    let is_at = |&at: &usize| (at..at + 2).contains(&index);
    name[index] == b':' && colons().filter(is_at).and_then(exports).is_some_and(Value::is_true)
}

fn quote(text: &[u8]) -> Vec<u8> {
    let doubled =
        text.iter().flat_map(|&byte| std::iter::repeat_n(byte, 1 + usize::from(byte == b'"')));
    std::iter::once(b'"').chain(doubled).chain(*b"\"").collect()
}

/// The printed form of an atom that is not an id, a string or an integer.
fn spell(atom: Value) -> String {
    if let Some(number) = atom.as_float() {
        let digits = names::FLOAT_DIGITS.current().as_index();
        match names::C_FLOATS.current().is_true() {
            true => format_float_as_c(number, digits.unwrap_or(17)),
            false => format_float(number, digits),
        }
    } else if let Some(code) = atom.as_code() {
        let arity = code.arity().map_or(String::new(), |arity| format!("{arity} "));
        format!("#<Code {arity}{:o}>", atom.address())
    } else if let Some(table) = atom.as_table() {
        format!("#<HashTable {}>", table.count())
    } else if atom.as_other(Kind::Coroutine).is_some() {
        format!("#<Coroutine {:o}>", atom.address())
    } else {
        "#<Unbound>".to_owned()
    }
}
