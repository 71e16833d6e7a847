//! The actions of parentheses, groups and BEGIN blocks, and of the ways out of a block. Each is
//! given the token after its keyword.

use rlisp_kernel::{ListBuilder, Result, Symbol, Value, error, list};

use crate::definitions::variable;
use crate::phrase::{
    self, LIST, STATEMENT, bracketed, close, expect, is_closer, leave, op, phrase, phrase_from,
};
use crate::scan::{describe, peek, scan};
use crate::table;
use crate::words::{Word, form, is_among};

/// The contents; several, or none, as a list with commas.
pub(crate) fn parentheses(token: Value) -> Result {
    let mut contents = list(&[Word::Comma.value()]);
    if token != Word::RightParenthesis {
        contents = bracketed(true, || phrase_from(LIST, token))?;
        expect(Word::RightParenthesis, "Missing ) after argument list")?;
    }
    close().map(|()| contents)
}

/// The statement that starts with `token`; none if it is empty.
fn statement(token: Value) -> Result<Option<Value>> {
    if is_closer(token) {
        leave(token);
        return Ok(None);
    }
    bracketed(false, || phrase_from(STATEMENT, token)).map(Some)
}

pub(crate) fn group(mut token: Value) -> Result {
    let mut forms = ListBuilder::default();
    forms.push(Symbol::named("PROGN"));
    loop {
        forms.push(statement(token)?);
        if op() != Word::Semicolon {
            expect(Word::GroupEnd, "Missing right >> after Group")?;
            return close().map(|()| forms.list());
        }
        token = scan()?;
    }
}

pub(crate) fn block(mut token: Value) -> Result {
    let (mut variables, mut body) = (ListBuilder::default(), ListBuilder::default());
    while is_among(token, &[Word::Scalar, Word::Integer, Word::Real]) && names_variable(peek()?) {
        declaration(&mut variables, &mut body)?;
        token = if op() == Word::Semicolon { scan()? } else { op() };
    }
    loop {
        if !token.is_pair() && !is_closer(token) && peek()? == Word::Colon {
            body.push(token);
            token = scan().and_then(|_| scan())?;
            continue;
        }
        // An atom would be taken for a label, and has no effect as a statement.
        statement(token)?
            .filter(|form| form.is_pair())
            .into_iter()
            .for_each(|form| body.push(form));
        match op() {
            next if next == Word::Semicolon => token = scan()?,
            next if next == Word::End => break,
            next => return Err(error(format!("BEGIN missing ; or END before {}", describe(next)))),
        }
    }
    skip_to_closer(scan()?)?;
    Ok(Symbol::named("PROG").value().cons(variables.list().cons(body.list())))
}

fn names_variable(token: Value) -> bool {
    let is_operator = table::infix(token).is_some_and(|(power, _)| power > STATEMENT);
    token.as_symbol().is_some()
        && !phrase::is_punctuation(token)
        && !is_operator
        && token != Word::LeftParenthesis
}

/// `a, b := e, ...`: a variable's first value becomes an assignment at the start of the body.
fn declaration(variables: &mut ListBuilder, body: &mut ListBuilder) -> Result<()> {
    loop {
        let (name, start) = (variable(scan()?)?, crate::scan::start());
        variables.push(name);
        close()?;
        if op() == Word::SetQ {
            let assignment = list(&[Word::SetQ.value(), name, phrase(STATEMENT)?]);
            phrase::note_place(assignment, start);
            body.push(assignment);
        }
        match op() {
            next if next == Word::Comma => {}
            next if is_among(next, &[Word::Semicolon, Word::End]) => return Ok(()),
            next => return Err(phrase::missing(", or ; in the declaration", next)),
        }
    }
}

/// SCALAR, INTEGER or REAL anywhere but at the start of a block.
pub(crate) fn misplaced_declaration(word: Value, token: Value) -> Result {
    if names_variable(token) {
        return Err(error("DECLARATION invalid in BEGIN body"));
    }
    leave(token);
    Ok(word)
}

/// The words after END are a comment. Between parentheses a comma ends them too.
pub(crate) fn skip_to_closer(mut token: Value) -> Result<()> {
    let in_parentheses = Word::InParentheses.id().get().is_true();
    while !(is_closer(token) || in_parentheses && token == Word::Comma) {
        token = scan()?;
    }
    leave(token);
    Ok(())
}

pub(crate) fn go(token: Value) -> Result {
    let label = if token == Word::To && !is_closer(peek()?) { scan()? } else { token };
    if label.is_pair() || phrase::is_punctuation(label) {
        return Err(phrase::missing("label", label));
    }
    close().map(|()| form("GO", &[label]))
}

/// RETURN or EXIT.
pub(crate) fn leave_with(word: Value, token: Value) -> Result {
    if phrase::is_punctuation(token) {
        leave(token);
        return Ok(list(&[word, Value::NIL]));
    }
    Ok(list(&[word, phrase_from(STATEMENT, token)?]))
}
