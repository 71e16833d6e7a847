//! Icon: its cases, its command line, its errors and its limits.

mod support;

use support::cases;

#[test]
fn icon() {
    cases::run("icon");
}

#[test]
fn icon_with_constant_collection() {
    cases::run_with_constant_collection("icon");
}
