//! The library of the PSL manual: its modules, its printers and its help.

mod support;

#[test]
fn cases() {
    support::cases::run("library");
}

#[test]
fn cases_with_constant_collection() {
    support::cases::run_with_constant_collection("library");
}
