//! Seque: its cases, its command line, its errors and the size of its streams.

mod support;

use support::cases;

#[test]
fn seque() {
    cases::run("seque");
}

#[test]
fn seque_with_constant_collection() {
    cases::run_with_constant_collection("seque");
}
