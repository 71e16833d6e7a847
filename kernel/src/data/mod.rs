//! The third layer: numbers, equality and hash tables.

pub(crate) mod equal;
pub(crate) mod number;
pub(crate) mod table;
