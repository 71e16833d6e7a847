//! What the parser offers to syntax that is written in RLISP, such as modules.
//!
//! While the variable `SysSyntax!*` holds a function, that function is shown everything that is
//! read, and says what it stands for. It is given one of the kinds in [`Word`], and the thing.

use rlisp_kernel::{Channel, ListBuilder, Result, Str, Symbol, Value, apply, call, error, expr1};

use crate::lexer::{self, Lexeme};
use crate::scan::read_id;
use crate::words::Word;

pub(crate) fn install() {
    for word in [Word::Syntax, Word::CommandHead, Word::ClauseWords] {
        word.id().declare_fluid(Value::NIL);
    }
    expr1("SYSSTATEMENTLEXEMES", |channel| statement_lexemes(Channel::of(channel)?));
}

pub(crate) fn is_extended() -> bool {
    Word::Syntax.id().get().is_true()
}

/// What `datum`, which was read as a `kind` of thing, stands for.
pub(crate) fn meaning(kind: Word, datum: Value) -> Result {
    if is_extended() { apply(Word::Syntax.id().get(), &[kind.value(), datum]) } else { Ok(datum) }
}

/// The same for something just taken from `channel`, which may be the start of `Module::Name`.
pub(crate) fn qualified_meaning(kind: Word, datum: Value, channel: Channel) -> Result {
    if datum.as_symbol().is_none() || !channel.look_along_line(|line| line.starts_with(b"::"))? {
        return meaning(kind, datum);
    }
    channel.advance(2)?;
    let Some((Lexeme::Id, spelling)) = lexer::next(channel)? else {
        return Err(error(format!("Missing name after {datum}::")));
    };
    let name = read_id(&spelling)?.value();
    let id = call(Symbol::named("SYSQUALIFIEDNAME"), &[datum, name])?;
    meaning(Word::Qualified, id)
}

/// Whether the statement being read has asked that `token` end its phrases, as a keyword would.
pub(crate) fn is_clause_word(token: Value) -> bool {
    Word::ClauseWords.id().get().items().any(|word| word == token)
}

/// The text up to the next terminator, unparsed: ids, strings, and the first character's code for
/// anything else. Gives `!$EOF!$` at the end of input.
fn statement_lexemes(channel: Channel) -> Result {
    let mut items = ListBuilder::default();
    while let Some((lexeme, text)) = lexer::next(channel)? {
        match (lexeme, &text[..]) {
            (Lexeme::Sign, b";" | b"$") => return Ok(items.list()),
            (Lexeme::Id, _) => items.push(Symbol::intern(&lexer::id_name(&text, true))),
            (Lexeme::String, _) => items.push(Str::new(&text)),
            _ => items.push(Value::fixnum(text[0].into())),
        }
    }
    Ok(Word::EndOfFile.value())
}
