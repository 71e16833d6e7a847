//! The third layer: numbers, equality, hash tables, and the places of forms.

pub(crate) mod equal;
pub(crate) mod number;
pub(crate) mod places;
pub(crate) mod table;
