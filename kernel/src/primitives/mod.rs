//! The last layer: the primitives, a file for each subject. [`crate::machine::primitive`] has the
//! table that they are rows of.

mod bindings;
mod channels;
mod control;
mod definitions;
mod dumps;
mod files;
mod frames;
mod ids;
mod lists;
mod numbers;
mod records;
mod sequences;
mod strings;
mod system;

use crate::machine::primitive::{define_macro, expr0, expr1, expr2, expr3, expr4, expr5, expr6};
use crate::machine::primitive::{nexpr, predicate};

pub(crate) fn initialize() {
    crate::machine::special::initialize();
    lists::initialize();
    numbers::initialize();
    frames::initialize();
    ids::initialize();
    definitions::initialize();
    sequences::initialize();
    strings::initialize();
    records::initialize();
    control::initialize();
    bindings::initialize();
    channels::initialize();
    files::initialize();
    system::initialize();
    dumps::initialize();
}
