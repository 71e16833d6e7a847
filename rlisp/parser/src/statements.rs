//! The actions of operators, conditionals, loops and commands. One whose parameter is called
//! `token` is given the token after its keyword; the others are given phrases.

use rlisp_kernel::{ListBuilder, Result, Symbol, Value, error, list, negate};

use crate::blocks::skip_to_closer;
use crate::definitions::variable;
use crate::phrase::{
    self, LIST, STATEMENT, close, comma_items, expect, leave, op, phrase, phrase_from,
};
use crate::scan::{is_sign, peek, scan};
use crate::words::{Word, form, is_among};

pub(crate) fn index(sequence: Value, index: Value) -> Result {
    expect(Word::RightBracket, "Missing ] in index expression")?;
    close().map(|()| form("INDX", &[sequence, index]))
}

pub(crate) fn assignment(place: Value, value: Value) -> Result {
    Ok(form(if place.is_pair() { "SETF" } else { "SETQ" }, &[place, value]))
}

/// A prefix sign; or, before a list of arguments, the function that the sign names when infix.
pub(crate) fn unary(prefix: &str, infix: &str, operand: Value) -> Value {
    let name = if operand.is_form(Word::Comma.id()) { infix } else { prefix };
    Symbol::named(name).value().cons(comma_items(operand))
}

pub(crate) fn minus(operand: Value) -> Result {
    if operand.is_number() { negate(operand) } else { Ok(unary("MINUS", "DIFFERENCE", operand)) }
}

pub(crate) fn conditional(test: Value) -> Result {
    expect(Word::Then, "IF missing THEN")?;
    let first = list(&[test, phrase(STATEMENT)?]);
    let others = match (op() == Word::Else).then(|| phrase(STATEMENT)).transpose()? {
        None => Value::NIL,
        Some(otherwise) if otherwise.is_form(Word::Cond.id()) => otherwise.rest(),
        Some(otherwise) => list(&[list(&[Value::T, otherwise])]),
    };
    Ok(Word::Cond.value().cons(first.cons(others)))
}

pub(crate) fn while_loop(test: Value) -> Result {
    expect(Word::Do, "WHILE missing DO clause")?;
    Ok(form("WHILE", &[test, phrase(STATEMENT)?]))
}

pub(crate) fn repeat_loop(body: Value) -> Result {
    expect(Word::Until, "REPEAT missing UNTIL clause")?;
    Ok(form("REPEAT", &[body, phrase(STATEMENT)?]))
}

pub(crate) fn case(selector: Value) -> Result {
    expect(Word::Of, "CASE Missing OF")?;
    let mut clauses = ListBuilder::default();
    let mut token = scan()?;
    while token != Word::End {
        let tags = phrase_from(LIST, token)?;
        expect(Word::Colon, "CASE missing : after a tag")?;
        let is_default = is_among(tags, &[Word::Default, Word::Otherwise]);
        clauses.push(list(&[
            if is_default { Value::NIL } else { comma_items(tags) },
            phrase(STATEMENT)?,
        ]));
        token = match op() {
            token if token == Word::Semicolon => scan()?,
            token if token == Word::End => token,
            _ => return Err(error("CASE missing END")),
        };
    }
    close().map(|()| Symbol::named("CASE").value().cons(selector.cons(clauses.list())))
}

pub(crate) fn for_loop(token: Value) -> Result {
    if token == Word::Each {
        return for_each(scan()?);
    }
    let counter = variable(token)?;
    if scan()? != Word::SetQ {
        return Err(error("FOR missing := after its variable"));
    }
    let first = phrase(STATEMENT)?;
    let step = match op() {
        token if token == Word::Colon => Value::fixnum(1),
        token if token == Word::Step => {
            let step = phrase(STATEMENT)?;
            expect(Word::Until, "FOR missing UNTIL clause").map(|()| step)?
        }
        _ => return Err(error("FOR missing : or STEP clause")),
    };
    let range = form("FROM", &[counter, first, phrase(STATEMENT)?, step]);
    let action = action_keyword("FOR")?;
    Ok(form("FOR", &[range, action, phrase(STATEMENT)?]))
}

pub(crate) fn for_each(token: Value) -> Result {
    let (element, how) = (variable(token)?, scan()?);
    if !is_among(how, &[Word::In, Word::On]) {
        return Err(error("FOR EACH missing iterator clause"));
    }
    let source = phrase(STATEMENT)?;
    let action = action_keyword("FOR EACH")?;
    Ok(form("FOREACH", &[element, how, source, action, phrase(STATEMENT)?]))
}

fn action_keyword(statement: &str) -> Result {
    use Word::{Collect, Conc, Do, Join, Product, Sum};
    let is_action = is_among(op(), &[Do, Sum, Product, Collect, Conc, Join]);
    if is_action { Ok(op()) } else { Err(error(format!("{statement} missing action keyword"))) }
}

pub(crate) fn write(token: Value) -> Result {
    let items = comma_items(phrase_from(4, token)?);
    let mut body = ListBuilder::default();
    body.push(form("TERPRI", &[]));
    let count = items.items().count();
    for (position, item) in (1..).zip(items.items()) {
        let print = form("PRIN2", &[item]);
        body.push(if position == count { form("RETURN", &[print]) } else { print });
    }
    Ok(Symbol::named("PROG").value().cons(Value::NIL.cons(body.list())))
}

/// Takes any token as a plain operand, except the sign that ends the command.
pub(crate) fn no_operator(token: Value) -> Result {
    if token == Word::EndOfFile || token == Word::Semicolon && is_sign() {
        return Err(phrase::missing("operand", token));
    }
    close().map(|()| token)
}

/// `ON a, b` and its kind. A word that stands alone is a name, even if it is also a keyword.
pub(crate) fn list_command(command: Value, mut token: Value) -> Result {
    let mut items = ListBuilder::default();
    items.push(command);
    leave(token);
    while !phrase::is_closer(token) {
        if token.as_symbol().is_some()
            && token != Word::LeftParenthesis
            && phrase::is_punctuation(peek()?)
        {
            items.push(no_operator(token)?);
        } else {
            comma_items(phrase_from(STATEMENT, token)?)
                .items()
                .filter(|item| item.is_true())
                .for_each(|i| items.push(i));
        }
        if op() != Word::Comma {
            break;
        }
        token = scan()?;
        leave(token);
    }
    Ok(items.list())
}

/// `QUIT` and its kind, with or without `()`.
pub(crate) fn bare_command(command: Value, mut token: Value) -> Result {
    if token == Word::LeftParenthesis && peek()? == Word::RightParenthesis {
        token = scan().and_then(|_| scan())?;
    }
    skip_to_closer(token).map(|()| list(&[command]))
}
