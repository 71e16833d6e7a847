//! Building lists and taking them apart from Rust.

use crate::store::object::Pair;
use crate::store::symbol::Symbol;
use crate::store::value::Value;

impl Value {
    #[inline(always)]
    pub fn cons(self, rest: Value) -> Value {
        Pair::new(self, rest).into()
    }

    /// The Car, or NIL of any atom.
    #[inline(always)]
    pub fn first(self) -> Value {
        self.as_pair().map_or(Value::NIL, Pair::car)
    }

    /// The Cdr, or NIL of any atom.
    #[inline(always)]
    pub fn rest(self) -> Value {
        self.as_pair().map_or(Value::NIL, Pair::cdr)
    }

    #[inline(always)]
    pub fn second(self) -> Value {
        self.rest().first()
    }

    #[inline(always)]
    pub fn third(self) -> Value {
        self.rest().rest().first()
    }

    /// Whether this is a list that starts with `head`.
    #[inline(always)]
    pub fn is_form(self, head: Symbol) -> bool {
        self.as_pair().is_some_and(|pair| pair.car() == head.value())
    }

    /// The elements, up to the first Cdr that is an atom. A circular list gives them for ever,
    /// so a loop over a user's list must poll.
    #[inline(always)]
    pub fn items(mut self) -> impl Iterator<Item = Value> {
        std::iter::from_fn(move || {
            let pair = self.as_pair()?;
            self = pair.cdr();
            Some(pair.car())
        })
    }

    /// `(QUOTE self)`.
    pub fn quoted(self) -> Value {
        list(&[crate::store::names::QUOTE.value(), self])
    }
}

pub fn list(items: &[Value]) -> Value {
    items.iter().rev().fold(Value::NIL, |rest, item| item.cons(rest))
}

/// Builds a list from left to right.
pub struct ListBuilder {
    head: Value,
    last: Option<Pair>,
}

impl Default for ListBuilder {
    fn default() -> ListBuilder {
        ListBuilder { head: Value::NIL, last: None }
    }
}

impl ListBuilder {
    pub fn push(&mut self, item: impl Into<Value>) {
        let pair = Pair::new(item.into(), Value::NIL);
        self.end_with(pair.into());
        self.last = Some(pair);
    }

    /// Makes `tail` the last Cdr, and gives the list.
    pub fn end_with(&mut self, tail: Value) -> Value {
        match self.last {
            Some(last) => last.set_cdr(tail),
            None => self.head = tail,
        }
        self.head
    }

    pub fn list(&self) -> Value {
        self.head
    }
}

impl FromIterator<Value> for Value {
    fn from_iter<I: IntoIterator<Item = Value>>(items: I) -> Value {
        let mut builder = ListBuilder::default();
        items.into_iter().for_each(|item| builder.push(item));
        builder.list()
    }
}
