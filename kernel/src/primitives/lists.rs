//! Pairs, the type predicates and the three equalities.

use super::{expr1, expr2, predicate};
use crate::control::unwind::Result;
use crate::data::equal::{eqn, equal};
use crate::machine::compiler::{Inline, Path};
use crate::store::value::{Tag, Value};

#[inline(always)]
pub(crate) fn car(value: Value) -> Result {
    if value.is_nil() { Ok(value) } else { Ok(value.pair_for("CAR")?.car()) }
}

#[inline(always)]
pub(crate) fn cdr(value: Value) -> Result {
    if value.is_nil() { Ok(value) } else { Ok(value.pair_for("CDR")?.cdr()) }
}

macro_rules! selectors {
    ($($name:literal)*) => {$(
        expr1($name, |value| {
            let mut steps = const { Path::of($name) }.steps();
            steps.try_fold(value, |value, is_car| if is_car { car(value) } else { cdr(value) })
        })
        .inline(Inline::Select(Path::of($name)));
    )*};
}

pub(super) fn initialize() {
    selectors!(
        "CAR" "CDR" "CAAR" "CADR" "CDAR" "CDDR"
        "CAAAR" "CAADR" "CADAR" "CADDR" "CDAAR" "CDADR" "CDDAR" "CDDDR"
        "CAAAAR" "CAAADR" "CAADAR" "CAADDR" "CADAAR" "CADADR" "CADDAR" "CADDDR"
        "CDAAAR" "CDAADR" "CDADAR" "CDADDR" "CDDAAR" "CDDADR" "CDDDAR" "CDDDDR"
    );
    expr1("ICAR", car).unchecked(Inline::Select(Path::of("CAR")));
    expr1("ICDR", cdr).unchecked(Inline::Select(Path::of("CDR")));
    expr2("CONS", |car, cdr| Ok(car.cons(cdr))).inline(Inline::Cons);
    expr2("RPLACA", |pair, car| pair.pair_for("RPLACA").map(|p| p.set_car(car)).map(|()| pair))
        .inline(Inline::Replace { is_car: true });
    expr2("RPLACD", |pair, cdr| pair.pair_for("RPLACD").map(|p| p.set_cdr(cdr)).map(|()| pair))
        .inline(Inline::Replace { is_car: false });

    predicate("NULL", Value::is_nil).inline(Inline::Not);
    predicate("NOT", Value::is_nil).inline(Inline::Not);
    predicate("ATOM", |value| !value.is_pair()).inline(Inline::Atom);
    predicate("PAIRP", Value::is_pair).inline(Inline::HasTag(Tag::Pair));
    predicate("IDP", |value| value.has_tag(Tag::Id)).inline(Inline::HasTag(Tag::Id));
    predicate("FLOATP", |value| value.has_tag(Tag::Float)).inline(Inline::HasTag(Tag::Float));
    predicate("STRINGP", |value| value.has_tag(Tag::String)).inline(Inline::HasTag(Tag::String));
    predicate("VECTORP", |value| value.has_tag(Tag::Vector)).inline(Inline::HasTag(Tag::Vector));
    predicate("CODEP", |value| value.as_code().is_some()).inline(Inline::IsCode);
    predicate("INTP", |value| value.as_fixnum().is_some()).inline(Inline::IsFixnum);
    predicate("FIXP", Value::is_integer).inline(Inline::IsNumber { or_float: false });
    predicate("NUMBERP", Value::is_number).inline(Inline::IsNumber { or_float: true });

    expr2("EQ", |a, b| Ok((a == b).into())).inline(Inline::Eq);
    expr2("NE", |a, b| Ok((a != b).into())).inline(Inline::Ne);
    expr2("EQN", |a, b| Ok(eqn(a, b).into())).inline(Inline::Equal);
    expr2("EQUAL", |a, b| Ok(equal(a, b)?.into())).inline(Inline::Equal);
    expr2("EQCAR", |list, head| Ok(list.as_pair().is_some_and(|pair| pair.car() == head).into()))
        .inline(Inline::EqCar);
}
