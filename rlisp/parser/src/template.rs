//! Templates: a backquote, and then a quotation with holes in it.
//!
//! `,X` and `,(any RLISP expression)` stand for a value, and `,@X` and `,@(...)` for the elements
//! of a list. The template is replaced by the calls of List, Cons and Append that build it.

use rlisp_kernel::{Channel, ListBuilder, Reader, Result, Symbol, Syntax, Value, error, recurse};

use crate::definitions::variable;
use crate::phrase::{STATEMENT, apart, expect, phrase};
use crate::scan::scan;
use crate::syntax::qualified_meaning;
use crate::words::{Word, form};

/// The heads of `(marker . expression)`, which the reader puts where a hole is.
struct Markers {
    value: Symbol,
    elements: Symbol,
}

pub(crate) fn read(channel: Channel) -> Result {
    let markers = Markers { value: Symbol::named("SYSHOLE"), elements: Symbol::named("SYSSPLICE") };
    let read_hole = || {
        let splices = channel.look_along_line(|line| line.starts_with(b"@"))?;
        channel.advance(splices.into())?;
        Ok(if splices { markers.elements } else { markers.value }.value().cons(apart(hole)?))
    };
    let template = Reader::new(channel, Syntax::Quoted).on_comma(&read_hole).read()?;
    let template = qualified_meaning(Word::Template, template, channel)?;
    Ok(markers.builder(template)?.unwrap_or_else(|| template.quoted()))
}

fn hole() -> Result {
    let token = scan()?;
    if token != Word::LeftParenthesis {
        return variable(token);
    }
    let expression = phrase(STATEMENT)?;
    expect(Word::RightParenthesis, "Missing ) in a template").map(|()| expression)
}

impl Markers {
    fn is_hole(&self, part: Value) -> bool {
        part.is_form(self.value) || part.is_form(self.elements)
    }

    /// The form that builds `part`; none if it has no holes.
    fn builder(&self, part: Value) -> Result<Option<Value>> {
        if part.is_form(self.value) {
            Ok(Some(part.rest()))
        } else if part.is_form(self.elements) {
            Err(error("In a template, ,@ must stand among the elements of a list"))
        } else if let Some(vector) = part.as_vector() {
            let elements = (0..).map_while(|index| vector.get(index)).collect();
            Ok(self.builder(elements)?.map(|list| form("LIST2VECTOR", &[list])))
        } else if part.is_pair() {
            recurse(|| self.list_builder(part))
        } else {
            Ok(None)
        }
    }

    fn list_builder(&self, list: Value) -> Result<Option<Value>> {
        let (mut reversed_tails, mut tail) = (Value::NIL, list);
        while tail.is_pair() && !self.is_hole(tail) {
            (reversed_tails, tail) = (tail.cons(reversed_tails), tail.rest());
        }
        let mut built = self.builder(tail)?;
        for tail in reversed_tails.items() {
            let (element, is_last) = (tail.first(), tail.rest().is_nil());
            let rest = || built.unwrap_or_else(|| tail.rest().quoted());
            if element.is_form(self.elements) {
                built = Some(if is_last {
                    element.rest()
                } else {
                    form("APPEND", &[element.rest(), rest()])
                });
                continue;
            }
            let first = self.builder(element)?;
            if first.is_some() || built.is_some() {
                built =
                    Some(prepend(first.unwrap_or_else(|| element.quoted()), (!is_last).then(rest)));
            }
        }
        Ok(built)
    }
}

/// The form for a list with one more element in front of those that `rest` builds.
fn prepend(first: Value, rest: Option<Value>) -> Value {
    let list = Symbol::named("LIST");
    match rest {
        Some(rest) if !rest.is_form(list) => form("CONS", &[first, rest]),
        _ => {
            let mut call = ListBuilder::default();
            call.push(list);
            call.push(first);
            call.end_with(rest.map(Value::rest).into())
        }
    }
}
