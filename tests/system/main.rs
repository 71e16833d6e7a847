//! Tests of the Lisp system, through the `rlisp` program.

mod arithmetic;
mod bpsl;
mod cases;
mod checking;
mod command_line;
mod documents;
mod evaluators;
mod every_language;
mod kernel;
mod limits;
mod lost_data;
mod memory;
mod mistakes;
mod mixing;
mod mutation;
mod reading;
mod released_files;
mod reports;
mod saved_files;
mod signals;
#[path = "../support/mod.rs"]
mod support;
mod terminal;
mod tiers;
mod transcripts;
