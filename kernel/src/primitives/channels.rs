//! Channels, reading and printing. A primitive that opens something gives a channel, or else a
//! string that says why not, so that each language can report the failure in its own way.

use std::io::{self, IsTerminal};

use super::sequences::slice;
use super::{expr0, expr1, expr2, expr3, expr4};
use crate::control::error::{error, type_error};
use crate::control::unwind::Result;
use crate::io::channel::{self, Channel, END_OF_FILE, Sink, Source, State};
use crate::io::descriptor::retrying;
use crate::io::file::{self, Access};
use crate::io::print::{self, Style};
use crate::io::read::{Reader, Syntax, Token};
use crate::io::{describe, source};
use crate::store::heap;
use crate::store::names;
use crate::store::object::Str;
use crate::store::symbol::Symbol;
use crate::store::value::Value;

fn opened(outcome: io::Result<Channel>) -> Result {
    Ok(outcome.map_or_else(|fault| describe(&fault).as_str().into(), Channel::value))
}

fn access_for(mode: Value) -> Result<Access> {
    match mode.as_symbol().map(Symbol::name) {
        Some(b"INPUT") => Ok(Access::Input),
        Some(b"OUTPUT") => Ok(Access::Output),
        Some(b"APPEND") => Ok(Access::Append),
        _ => Err(error(format!("Unknown access type `{mode}'"))),
    }
}

fn open_source(name: Value) -> Result {
    let name = name.string_for("OPEN")?.bytes().to_vec();
    let text = source::read(&name)?;
    opened(text.map(|text| file::open_text(&String::from_utf8_lossy(&name), text, true)))
}

fn open_special(name: Value, reader: Value, writer: Value, closer: Value) -> Result {
    let given = |function: Value| function.is_true().then_some(function);
    let (source, sink) = (given(reader).map(Source::Function), given(writer).map(Sink::Function));
    let mut state = State::new(&name.to_string(), source, sink);
    state.closer = given(closer);
    Ok(state.open().value())
}

fn new_string(bytes: &[u8]) -> Result {
    heap::reserve(bytes.len())?;
    Ok(Str::new(bytes).into())
}

/// What has been written to a channel from SysOpenCollector, which is then closed.
fn close_collector(channel: Value) -> Result {
    let channel = Channel::named_by(channel)?;
    let text = channel.with(|state| match &mut state.sink {
        Some(Sink::Text(text)) => std::mem::take(text),
        _ => Vec::new(),
    })?;
    channel.close()?;
    new_string(&text)
}

/// The rest of the line without its newline, or NIL at the end of input.
fn read_line(channel: Value) -> Result {
    let channel = Channel::named_by(channel)?;
    let (length, with_newline) =
        channel.look(|line| (line.strip_suffix(b"\n").unwrap_or(line).len(), line.len()))?;
    if with_newline == 0 {
        return Ok(Value::NIL);
    }
    let line = Str::filled(length, 0)?;
    channel.look_along_line(|bytes| line.write(0, &bytes[..length]))?;
    channel.advance(with_newline).map(|()| line.into())
}

/// Up to `count` bytes; fewer only at the end of input.
fn read_string(channel: Value, count: Value) -> Result {
    let (channel, count) = (Channel::named_by(channel)?, count.index_for("CHANNELREADSTRING")?);
    let mut text = Vec::new();
    while text.len() < count {
        let before = text.len();
        channel.look_at_piece(|line| text.extend(line.iter().take(count - before)))?;
        channel.advance(text.len() - before)?;
        if text.len() == before {
            break;
        }
    }
    new_string(&text)
}

fn read_token(channel: Value) -> Result {
    let token = Reader::new(Channel::named_by(channel)?, Syntax::Current).token()?;
    names::TOKEN_TYPE.set(Value::fixnum(match token {
        Token::Id(_) => 0,
        Token::Literal(literal) if literal.as_string().is_some() => 1,
        Token::Literal(_) => 2,
        Token::Delimiter(_) | Token::End => 3,
    }));
    Ok(token.value())
}

/// The first S-expression in a string.
fn read_from_string(text: Value) -> Result {
    let channel = file::open_text("a string", text.string_for("COMPRESS")?.bytes().to_vec(), false);
    let reader = Reader::new(channel, Syntax::Lisp);
    let value = reader.token().and_then(|token| match token {
        Token::End => Err(error("Poorly formed S-expression in COMPRESS")),
        _ => reader.complete(token),
    });
    channel.close()?;
    value
}

fn set_line_length(channel: Value, length: Value) -> Result {
    let new = length.as_index();
    if new.is_none() && length.is_true() {
        return Err(type_error(length, "LINELENGTH", "a non-negative integer"));
    }
    let channel = Channel::named_by(channel)?;
    let old = channel.with(|state| state.line_length)?;
    channel.with(|state| state.line_length = new.unwrap_or(old))?;
    Ok(old.into())
}

fn print_as(style: Style, channel: Value, value: Value) -> Result {
    print::print(Channel::named_by(channel)?, value, style).map(|()| value)
}

fn is_terminal(channel: Value) -> Result {
    Ok(Value::from(match Channel::named_by(channel)? {
        Channel::STANDARD_INPUT => io::stdin().is_terminal(),
        Channel::STANDARD_OUTPUT => io::stdout().is_terminal(),
        Channel::STANDARD_ERROR => io::stderr().is_terminal(),
        _ => false,
    }))
}

pub(super) fn initialize() {
    expr1("CHANNELTERMINALP", is_terminal);
    expr2("SYSOPENFILE", |name, mode| {
        let (name, access) = (name.string_for("OPEN")?, access_for(mode)?);
        opened(retrying(|| file::open(name.bytes(), access))?)
    });
    expr2("SYSOPENPIPE", |command, mode| {
        channel::flush_all()?;
        opened(file::open_pipe(command.string_for("OPEN")?.bytes(), access_for(mode)?))
    });
    expr1("SYSOPENSOURCE", open_source);
    expr4("SYSOPENSPECIAL", open_special);
    expr1("SYSOPENSTRING", |text| {
        Ok(file::open_text("a string", text.string_for("OPEN")?.bytes().to_vec(), false).value())
    });
    expr0("SYSOPENCOLLECTOR", || {
        Ok(State::new("a string", None, Some(Sink::Text(Vec::new()))).open().value())
    });
    expr1("SYSCLOSECOLLECTOR", close_collector);
    expr1("SYSCLOSE", |channel| {
        Ok(Channel::named_by(channel)?.close()?.map(|status| Value::fixnum(status.into())).into())
    });
    expr2("SYSCHANNELP", |channel, mode| {
        let access = access_for(mode)?;
        Ok(channel::is_open(channel, access == Access::Input).into())
    });
    expr1("SYSFILEP", |name| {
        Ok(name.as_string().is_some_and(|name| source::exists(name.bytes())).into())
    });

    expr2("CHANNELWRITECHAR", |channel, code| {
        Channel::named_by(channel)?.write(&[code.byte_for("CHANNELWRITECHAR")?]).map(|()| code)
    });
    expr4("CHANNELWRITERANGE", |channel, string, start, end| {
        let channel = Channel::named_by(channel)?;
        let bytes = channel.steady(slice(string, start, end, "CHANNELWRITERANGE")?)?;
        channel.write(&bytes).map(|()| string)
    });
    expr1("CHANNELFLUSH", |channel| Channel::named_by(channel)?.flush().map(|()| Value::NIL));
    expr2("CHANNELPRIN1", |channel, value| print_as(Style::Escaped, channel, value));
    expr2("CHANNELPRIN2", |channel, value| print_as(Style::Plain, channel, value));
    expr2("SYSPRINTTOSTRING", |value, escapes| {
        new_string(&print::to_bytes(
            value,
            if escapes.is_true() { Style::Escaped } else { Style::Plain },
        )?)
    });
    expr1("SYSBRIEFLY", |value| Ok(value.to_string().as_str().into()));
    expr1("CHANNELPOSN", |channel| {
        Ok(Channel::named_by(channel)?.with(|state| state.column)?.into())
    });
    expr1("CHANNELLPOSN", |channel| {
        Ok(Channel::named_by(channel)?.with(|state| state.page_line)?.into())
    });
    expr3("SYSSETPOSITION", |channel, column, line| {
        let position = (column.index_for("SYSSETPOSITION")?, line.index_for("SYSSETPOSITION")?);
        Channel::named_by(channel)?.with(|state| (state.column, state.page_line) = position)?;
        Ok(Value::NIL)
    });
    expr2("CHANNELLINELENGTH", set_line_length);

    expr1("CHANNELREADCHAR", |channel| {
        Ok(Channel::named_by(channel)?.read_byte()?.unwrap_or(END_OF_FILE).into())
    });
    expr1("CHANNELREADBYTE", |channel| Ok(Channel::named_by(channel)?.read_byte()?.into()));
    expr1("CHANNELPEEKBYTE", |channel| {
        Ok(Channel::named_by(channel)?.look_at_piece(|line| line.first().copied())?.into())
    });
    expr2("CHANNELUNREADCHAR", |channel, code| {
        Channel::named_by(channel)?.unread(code.byte_for("CHANNELUNREADCHAR")?).map(|()| Value::NIL)
    });
    expr1("CHANNELREADLINE", read_line);
    expr2("CHANNELREADSTRING", read_string);
    expr1("CHANNELLINENUMBER", |channel| Ok(Channel::named_by(channel)?.line_number()?.into()));
    expr1("SYSLASTCOLUMN", |channel| {
        Ok(Channel::named_by(channel)?.with(|state| state.last_start + 1)?.into())
    });
    expr2("ERRORCOLOUR", |channel, is_on| {
        let channel = Channel::named_by(channel)?;
        if channel == Channel::STANDARD_OUTPUT || channel == Channel::STANDARD_ERROR {
            crate::io::console::set_error_colour(
                channel == Channel::STANDARD_ERROR,
                is_on.is_true(),
            );
        }
        Ok(Value::NIL)
    });
    expr1("CHANNELREADTOKEN", read_token);
    expr1("CHANNELREAD", |channel| {
        Reader::new(Channel::named_by(channel)?, Syntax::Lisp).read_or_end()
    });
    expr1("SYSSKIPBLANKS", |channel| {
        Ok(Reader::new(Channel::named_by(channel)?, Syntax::Lisp).skip_blanks()?.into())
    });
    expr1("SYSTAKERESTOFLINE", |channel| {
        let channel = Channel::named_by(channel)?;
        let rest = channel.look_along_line(<[u8]>::to_vec)?;
        channel.advance(rest.len()).and_then(|()| new_string(&rest))
    });
    expr1("SYSREADFROMSTRING", read_from_string);
}
