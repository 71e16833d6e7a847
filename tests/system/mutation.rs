//! The readers of Icon's dialects, on damaged copies of their cases.

use std::fs;

use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::support::{Scratch, entries, project_path, seeded};

fn programs(language: &str) -> Vec<Vec<u8>> {
    let files = entries(&project_path("tests/cases").join(language)).into_iter();
    files
        .filter(|path| path.extension().is_some_and(|it| it == "icn" || it == "seq"))
        .map(|path| fs::read(path).unwrap())
        .collect()
}

proptest! {
    #![proptest_config(seeded(120))]

    /// Each change puts a short piece of the text in place of another.
    #[test]
    fn a_damaged_program_is_translated_or_refused_with_its_line(
        language in select(vec!["icon", "icon2", "seque"]),
        which in any::<Index>(),
        changes in prop::collection::vec((any::<[Index; 2]>(), 0..8usize, 0..8usize), 1..4),
    ) {
        let mut text = which.get(&programs(language)).clone();
        for ([to, from], cut, put) in changes {
            let (to, from) = (to.index(text.len()), from.index(text.len()));
            let piece = text[from..text.len().min(from + put)].to_vec();
            text.splice(to..text.len().min(to + cut), piece);
        }
        let scratch = Scratch::new();
        let outcome = scratch.write("p", &text).run(&["--lang", language, "--emit-lisp", "p"]);
        let is_refused = outcome.stderr.starts_with("***** File ");
        prop_assert_eq!(outcome.status, i32::from(is_refused), "{}", outcome.stderr);
    }
}
