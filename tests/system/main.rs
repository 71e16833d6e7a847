//! Tests of the Lisp system, through the `rlisp` program.

mod cases;
#[path = "../support/mod.rs"]
mod support;
mod transcripts;
