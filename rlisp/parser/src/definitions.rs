//! The actions of PROCEDURE, LAMBDA and DEFINE. Each is given the token after its keyword.

use rlisp_kernel::{ListBuilder, Result, Symbol, Value, error, list};

use crate::phrase::{self, STATEMENT, leave, op, phrase, phrase_from};
use crate::scan::{self, describe, peek, scan};
use crate::table;
use crate::words::{Word, form};

/// The function types, and the macros that define a function of each.
const DEFINERS: &[(&str, &str)] = &[
    ("EXPR", "DE"),
    ("FEXPR", "DF"),
    ("NEXPR", "DN"),
    ("MACRO", "DM"),
    ("SMACRO", "DS"),
    ("EMB", "DEFEMB"),
];

fn definer(word: Value) -> Option<&'static str> {
    DEFINERS.iter().find(|(name, _)| word == Symbol::named(name)).map(|&(_, definer)| definer)
}

/// The current token, if it can name a variable.
pub(crate) fn variable(token: Value) -> Result {
    if token.as_symbol().is_none() || scan::is_sign() || phrase::is_closer(token) {
        return Err(phrase::missing("variable name", token));
    }
    Ok(token)
}

/// `(a, b);`, `a;` or `;`, through the terminator.
fn parameters(mut token: Value) -> Result {
    let mut names = ListBuilder::default();
    if token == Word::LeftParenthesis {
        token = scan()?;
        while token != Word::RightParenthesis {
            names.push(variable(token)?);
            token = match scan()? {
                next if next == Word::Comma && peek()? != Word::RightParenthesis => scan()?,
                next if next == Word::RightParenthesis => next,
                _ => return Err(error("Missing ) after parameter list")),
            };
        }
        token = scan()?;
    } else if token != Word::Semicolon {
        names.push(variable(token)?);
        token = scan()?;
    }
    if token == Word::Semicolon {
        Ok(names.list())
    } else {
        Err(phrase::missing("; after the parameters", token))
    }
}

pub(crate) fn lambda(token: Value) -> Result {
    let parameters = parameters(token)?;
    Ok(list(&[Word::Lambda.value(), parameters, phrase(STATEMENT)?]))
}

pub(crate) fn procedure(definer: &str, first: Value) -> Result {
    if first.as_symbol().is_none()
        || phrase::is_punctuation(first) && first != Word::Do
        || first == Word::LeftParenthesis
    {
        return Err(error(format!("{} is not a valid procedure name", describe(first))));
    }
    let second = scan()?;
    let is_infix = table::infix(second).is_some()
        && !phrase::is_punctuation(second)
        && peek()? != Word::Semicolon;
    let (name, parameters) = match is_infix {
        true => (second, first.cons(parameters(scan()?)?)),
        false => (first, parameters(second)?),
    };
    Ok(form(definer, &[name, parameters, phrase(STATEMENT)?]))
}

/// EXPR and its kind, which are plain ids unless PROCEDURE follows.
pub(crate) fn function_type(word: Value, token: Value) -> Result {
    match definer(word).filter(|_| token == Word::Procedure) {
        Some(definer) => procedure(definer, scan()?),
        None => {
            leave(token);
            Ok(word)
        }
    }
}

/// SYMBOLIC or SYSLISP. There is one mode, so the word changes nothing.
pub(crate) fn mode(_word: Value, token: Value) -> Result {
    if phrase::is_punctuation(token) {
        leave(token);
        return Ok(Value::NIL);
    }
    phrase_from(STATEMENT, token)
}

pub(crate) fn define(mut token: Value) -> Result {
    let mut body = ListBuilder::default();
    loop {
        let name = variable(token)?;
        if scan()? != Word::Equal {
            return Err(error("DEFINE missing = after a name"));
        }
        body.push(form(
            "PUT",
            &[name.quoted(), Word::NewName.value().quoted(), phrase(STATEMENT)?.quoted()],
        ));
        if op() != Word::Comma {
            return Ok(Symbol::named("PROG").value().cons(Value::NIL.cons(body.list())));
        }
        token = scan()?;
    }
}
