//! Icon Version 2: its cases and its errors.

mod support;

use support::cases;

#[test]
fn icon2() {
    cases::run("icon2");
}

#[test]
fn icon2_with_constant_collection() {
    cases::run_with_constant_collection("icon2");
}
