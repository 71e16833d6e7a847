//! Reading a phrase at a given power, after Nordstrom and Pratt.
//!
//! Read an operand. Then, while the next token is an infix operator whose left power is at least
//! the given one, read its right operand at its right power and combine the two. An operand that is
//! followed by something other than an infix operator is a function, applied to what follows.

use rlisp_kernel::{Channel, Pair, Place, Position, Result, Unwind, Value};
use rlisp_kernel::{apply, error, expr0, expr2, expr3, list, poll, recurse, with_binding};

use crate::scan::{self, describe, look_ahead, peek, scan};
use crate::syntax;
use crate::table::{self, Row};
use crate::words::{Word, is_among};

/// The power at which a function reads its argument.
const APPLICATION: i64 = 99;
/// The power at which a statement reads its last part: it takes in `:=` and stops at a comma.
pub(crate) const STATEMENT: i64 = 6;
/// Takes in commas, and stops at `:` and `)`.
pub(crate) const LIST: i64 = 2;

pub(crate) fn install() {
    expr0("XREAD", read_command);
    expr2("RDRIGHT", |power, token| phrase_from(power.fixnum_for("RDRIGHT")?, token));
    expr2("PARSE0", |power, scans| {
        let token = if scans.is_true() { scan()? } else { Word::CurrentToken.id().get() };
        phrase_from(power.fixnum_for("PARSE0")?, token)
    });
    expr2("REPCOM", |function, arguments| Ok(function.cons(comma_items(arguments))));
    expr3("NARY", |head, left, right| Ok(Nary::default().combine(head, left, right)));
}

/// The token that ended the last phrase.
pub(crate) fn op() -> Value {
    Word::Op.id().get()
}

/// Makes `token` the first one that the phrase just read did not use.
pub(crate) fn leave(token: Value) {
    Word::Op.id().set(token);
}

/// Ends a phrase that has used up the current token.
pub(crate) fn close() -> Result<()> {
    scan().map(leave)
}

pub(crate) fn expect(word: Word, complaint: &str) -> Result<()> {
    if op() == word { Ok(()) } else { Err(error(complaint)) }
}

/// Whether `token` can only end something.
pub(crate) fn is_closer(token: Value) -> bool {
    use Word::*;
    is_among(token, &[Semicolon, RightParenthesis, GroupEnd, End, Else, Until, EndOfFile])
}

/// Whether `token` cannot be an operand, even as the name of a variable.
pub(crate) fn is_punctuation(token: Value) -> bool {
    use Word::*;
    is_closer(token) || is_among(token, &[Comma, Colon, RightBracket, Then, Do, Of])
}

/// Reads one command from the selected input, through its terminator and no further. Gives
/// `!$EOF!$` at the end of input, and `(END)` for END.
pub fn read_command() -> Result {
    let read = || {
        Word::CommandHead.id().set(Value::NIL);
        let mut first = scan()?;
        while first == Word::Semicolon {
            first = scan()?;
        }
        Word::CommandHead.id().set(first);
        Word::CommandLine.id().set(Channel::input()?.line_number()?.into());
        if first == Word::EndOfFile {
            return Ok(first);
        }
        if first == Word::End {
            while !is_among(scan()?, &[Word::Semicolon, Word::EndOfFile]) {}
            return Ok(list(&[first]));
        }
        let command = phrase_from(STATEMENT, first)?;
        match op() {
            token if token == Word::Semicolon => syntax::meaning(Word::Command, command),
            token if token == Word::EndOfFile => Err(error("Missing ; at the end of the input")),
            token => Err(error(format!("Unexpected {}", describe(token)))),
        }
    };
    crate::nesting::of_command(|| apart(read))
}

/// Runs `parse` without disturbing a parse that is under way.
pub(crate) fn apart(parse: impl FnOnce() -> Result) -> Result {
    with_binding(Word::Op.id(), Value::NIL, || {
        with_binding(Word::Lookahead.id(), Value::NIL, || bracketed(false, parse))
    })
}

/// Runs `parse` for the inside of a bracket or a block, which the clause words around it do not
/// end.
pub(crate) fn bracketed(in_parentheses: bool, parse: impl FnOnce() -> Result) -> Result {
    with_binding(Word::ClauseWords.id(), Value::NIL, || {
        with_binding(Word::InParentheses.id(), in_parentheses.into(), parse)
    })
}

/// Reads a phrase that starts at the next token.
pub(crate) fn phrase(power: i64) -> Result {
    phrase_from(power, scan()?)
}

pub(crate) fn phrase_from(power: i64, token: Value) -> Result {
    recurse(|| {
        let start = scan::start();
        let mut left = operand(power, token)?;
        if left != token && Place::of(left).is_none() {
            note_place(left, start);
        }
        if token == Word::LeftParenthesis && left.is_form(Word::Comma.id()) {
            // An argument list belongs to the function before it, whatever follows.
            if power >= table::SIGN_POWER {
                return Ok(left);
            } else if left.rest().is_nil() {
                left = Value::NIL;
            }
        }
        let mut nary = Nary::default();
        loop {
            poll()?;
            let operator = op();
            match table::infix(operator).or_else(|| table::clause_word(operator)) {
                _ if operator == Word::EndOfFile => return Ok(left),
                Some((strength, row)) if !starts_argument(left, operator)? => {
                    if strength < power {
                        return Ok(left);
                    }
                    left = infix(operator, row, left, &mut nary)?;
                }
                _ => left = application(left, operator)?,
            }
            note_place(left, start);
        }
    })
}

pub(crate) fn note_place(form: Value, start: Position) {
    if form.is_pair() && !form.is_form(Word::Comma.id()) {
        scan::place_from(start).inspect(|place| place.give_to(form));
    }
}

fn operand(power: i64, token: Value) -> Result {
    match table::prefix(token) {
        Some(row) => {
            let argument = right_operand(&row)?;
            if row.action.is_nil() {
                Ok(token.cons(comma_items(argument)))
            } else {
                apply(row.action, &[argument])
            }
        }
        // In a list of statements, one may be empty.
        None if power <= 0 && is_closer(token) => {
            leave(token);
            Ok(Value::NIL)
        }
        None if is_punctuation(token) || scan::is_sign() && table::infix(token).is_some() => {
            Err(missing("operand", token))
        }
        None => close().map(|()| token),
    }
}

pub(crate) fn missing(what: &str, token: Value) -> Unwind {
    error(format!("Missing {what} before {}", describe(token)))
}

fn right_operand(row: &Row) -> Result {
    let token = scan()?;
    match row.right_power {
        Some(power) => phrase_from(power, token),
        None if row.action.is_nil() => crate::statements::no_operator(token),
        None => Ok(token),
    }
}

fn infix(operator: Value, row: Row, left: Value, nary: &mut Nary) -> Result {
    let right = right_operand(&row)?;
    if row.action.is_nil() {
        Ok(list(&[operator, left, right]))
    } else if row.action == Word::Nary {
        Ok(nary.combine(operator, left, right))
    } else {
        apply(row.action, &[left, right])
    }
}

fn application(function: Value, token: Value) -> Result {
    let is_callable = function.as_symbol().is_some()
        || function.is_form(Word::Lambda.id())
        || function.is_pair()
            && !function.is_form(Word::Quote.id())
            && token == Word::LeftParenthesis;
    if !is_callable {
        return Err(missing("operator or terminator", token));
    }
    Ok(function.cons(comma_items(phrase_from(APPLICATION, token)?)))
}

/// Whether an infix word is, after all, the start of the argument of the function before it: as in
/// `Print Cons(A, B)`, or in `Print Sum;`.
fn starts_argument(function: Value, operator: Value) -> Result<bool> {
    const FARTHEST: usize = 500;
    let Some((function, word)) = function.as_symbol().zip(operator.as_symbol()) else {
        return Ok(false);
    };
    if scan::is_sign() || is_punctuation(operator) {
        return Ok(false);
    }
    let next = peek()?;
    if next != Word::LeftParenthesis || !word.is_function() {
        return Ok(function.is_function() && is_punctuation(next));
    }
    let (mut depth, mut count) = (0, 0);
    look_ahead(|token| {
        depth +=
            i32::from(token == Word::LeftParenthesis) - i32::from(token == Word::RightParenthesis);
        count += 1;
        // The commas after SCALAR or OF are those of a statement, not of an argument list.
        let is_over = depth == 0
            || count > FARTHEST
            || is_among(token, &[Word::Semicolon, Word::EndOfFile])
            || depth == 1 && is_among(token, &[Word::Scalar, Word::Of]);
        if is_over { Some(false) } else { (depth == 1 && token == Word::Comma).then_some(true) }
    })
}

/// The items of a phrase that may be a list with commas.
pub(crate) fn comma_items(phrase: Value) -> Value {
    if phrase.is_form(Word::Comma.id()) { phrase.rest() } else { list(&[phrase]) }
}

/// Adds operands to a form of an n-ary operator, without walking it each time.
#[derive(Default)]
struct Nary {
    /// The form last built, and its last pair.
    built: Option<(Value, Pair)>,
}

impl Nary {
    fn combine(&mut self, head: Value, left: Value, right: Value) -> Value {
        let last = Pair::new(right, Value::NIL);
        let form = match self.built {
            Some((form, end)) if form == left && form.first() == head => {
                end.set_cdr(last.into());
                form
            }
            // A copy, because the operand may be the shared meaning of a DEFINE.
            _ if left.is_pair() && left.first() == head => {
                let mut copy = rlisp_kernel::ListBuilder::default();
                left.items().for_each(|item| copy.push(item));
                copy.end_with(last.into())
            }
            _ => head.cons(left.cons(last.into())),
        };
        self.built = Some((form, last));
        form
    }
}
