//! The case of names. The system's own ids are kept in capitals, and today's PSL has them in small
//! letters. While `SysSwapsCase!*` is on, each letter therefore changes its case on the way from
//! text to a name, and again on the way back.

use crate::store::names;

pub(crate) fn is_swapped() -> bool {
    names::SWAPS_CASE.current().is_true()
}

pub(crate) fn other_case(byte: u8) -> u8 {
    if byte.is_ascii_alphabetic() { byte ^ (b'a' ^ b'A') } else { byte }
}

/// What the scanner keeps of a character of an id. `folds` is for one that `!*Raise` applies to.
pub(super) fn kept(byte: u8, folds: bool, is_swapped: bool) -> u8 {
    match (folds, is_swapped) {
        (true, _) => byte.to_ascii_uppercase(),
        (false, true) => other_case(byte),
        (false, false) => byte,
    }
}
