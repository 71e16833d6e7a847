//! RLISP's tokens, as they are spelled. One is taken at a time from the channel's line, so that
//! echo, Read and ReadCh go on just after it.

use logos::Logos;
use rlisp_kernel::{Channel, Result};

use crate::nesting::read_string;

#[derive(Logos, Clone, Copy, PartialEq)]
#[logos(utf8 = false)]
pub(crate) enum Lexeme {
    #[regex(br"[ \t\n\r\x0C\x00]+")]
    #[regex(br"%[^\n]*", allow_greedy = true)]
    Blank,

    #[regex(br"([A-Za-z_\x80-\xFF]|![\x00-\xFF])([A-Za-z0-9_\x80-\xFF]|![\x00-\xFF])*")]
    #[regex(br"[0-9]+([A-Za-z_]|![\x00-\xFF])([A-Za-z0-9_]|![\x00-\xFF])*", priority = 3)]
    Id,

    #[regex(br"([0-9]+(\.[0-9]*)?|\.[0-9]+)([Ee][+-]?[0-9]+)?", priority = 10)]
    #[regex(br"[0-9]+#[0-9A-Za-z]+|[0-7]+[Bb]", priority = 10)]
    Number,

    /// Only the opening mark: a string may go on over several lines.
    #[token(b"\"")]
    String,

    #[token(b"'")]
    Quote,

    #[token(b"`")]
    Backquote,

    #[regex(br":=|<=|>=|<<|>>|\*\*")]
    #[regex(br"[\x01-\x7F]", priority = 0)]
    Sign,
}

/// Reads the next lexeme that is not blank; none at the end of input.
pub(crate) fn next(channel: Channel) -> Result<Option<(Lexeme, Vec<u8>)>> {
    loop {
        let found = channel.look(|line| {
            let mut lexer = Lexeme::lexer(line);
            let lexeme = lexer.next()?.unwrap_or(Lexeme::Sign);
            Some((lexeme, lexer.slice().to_vec()))
        })?;
        match found {
            None => return Ok(None),
            Some((Lexeme::String, _)) => return Ok(Some((Lexeme::String, read_string(channel)?))),
            Some((lexeme, text)) => {
                channel.advance(text.len())?;
                if lexeme != Lexeme::Blank {
                    return Ok(Some((lexeme, text)));
                }
            }
        }
    }
}

/// The name that an id's spelling stands for.
pub(crate) fn id_name(spelling: &[u8], raises: bool) -> Vec<u8> {
    let mut bytes = spelling.iter().copied();
    let next = || match bytes.next()? {
        b'!' => bytes.next(),
        byte if raises => Some(byte.to_ascii_uppercase()),
        byte => Some(byte),
    };
    std::iter::from_fn(next).collect()
}

/// The first unescaped character of an id's spelling that only looks as if it belonged in a
/// program, such as a curly quote or a no-break space. Text that is not UTF-8 is taken for Latin-1.
pub(crate) fn stray_character(spelling: &[u8]) -> Option<char> {
    if spelling.is_ascii() {
        return None;
    }
    let latin1 = || spelling.iter().map(|&byte| char::from(byte)).collect();
    let text: String = String::from_utf8(spelling.to_vec()).unwrap_or_else(|_| latin1());
    let mut characters = text.chars();
    while let Some(character) = characters.next() {
        if character == '!' {
            characters.next();
        } else if !character.is_ascii() && !character.is_alphabetic() {
            return Some(character);
        }
    }
    None
}
