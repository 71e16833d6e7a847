//! The RLISP parser: operator precedence, driven by tables on property lists.
//!
//! Every operator and statement form is a row in [`table`], which a program extends with DefineBOP
//! and DefineROP. The parser's state is in Lisp variables, so that an action written in RLISP and
//! one written here work alike: `OP` is the token that ended the last phrase.
#![doc(hidden)]

mod blocks;
mod definitions;
mod lexer;
mod nesting;
mod phrase;
mod scan;
mod statements;
mod syntax;
mod table;
mod template;
mod words;

pub use nesting::{Progress, progress};
pub use phrase::read_command;

/// Defines the parser's functions and fills its tables.
pub fn install() {
    words::initialize();
    scan::install();
    nesting::install();
    syntax::install();
    phrase::install();
    table::install();
}
