//! The programs in `tests/cases/rlisp`.

use crate::support::cases;

#[test]
fn rlisp() {
    cases::run("rlisp");
}

#[test]
fn rlisp_with_constant_collection() {
    cases::run_with_constant_collection("rlisp");
}
