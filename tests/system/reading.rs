//! The reader and the parser: what is printed reads back, and no text upsets them.

use proptest::prelude::*;
use proptest::sample::select;

use crate::support::{Scratch, finish, run_lisp, seeded};

fn codes(bytes: Vec<u8>) -> String {
    format!("(string {})", bytes.iter().map(|byte| format!("{byte} ")).collect::<String>())
}

/// A form that builds a value without the reader having to read that value.
fn builder() -> impl Strategy<Value = String> {
    let awkward = || select(&b"aE1B+-.#!\"%'()[] \n;_*,`\xE9"[..]);
    let text = |least| {
        prop::collection::vec(prop_oneof![awkward(), any::<u8>()], least..8).prop_map(codes)
    };
    let atom = prop_oneof![
        text(1).prop_map(|name| format!("(intern {name})")),
        text(0),
        (any::<i64>(), 0..200u32).prop_map(|(n, shift)| format!("(lshift {n} {shift})")),
        (-999..999i32).prop_map(|n| n.to_string()),
        (any::<i64>(), -1100..950i32)
            .prop_map(|(n, power)| format!("(times {n} (expt 2.0 {power}))")),
        Just("nil".to_owned()),
    ];
    atom.prop_recursive(4, 60, 6, |inner| {
        let several = prop::collection::vec(inner.clone(), 0..6).prop_map(|parts| parts.join(" "));
        prop_oneof![
            (select(vec!["list", "vector"]), several)
                .prop_map(|(maker, parts)| format!("({maker} {parts})")),
            (inner.clone(), inner).prop_map(|(car, cdr)| format!("(cons {car} {cdr})")),
        ]
    })
}

const ROUND_TRIP: &str = "
    (de round-trip (x outputbase* currentscantable*)
      (prog (channel *raise *eolinstringok)
        (setq *eolinstringok t channel (open \"printed\" 'output))
        (channelprint channel x)
        (close channel)
        (setq channel (open \"printed\" 'input))
        (return (unwind-protect (or (equal x (channelread channel)) x) (close channel)))))
    (de check (x)
      (print (list (round-trip x 10 lispscantable*) (round-trip x 16 rlispscantable*))))";

const TOKENS: &[&str] = &[
    "begin",
    "end",
    "scalar",
    "if",
    "then",
    "else",
    "for",
    "each",
    "in",
    "do",
    "step",
    "until",
    "case",
    "of",
    "procedure",
    "lambda",
    "return",
    "go",
    "to",
    "define",
    "write",
    "noop",
    "comment",
    "macro",
    "on",
    "x",
    "car",
    "member",
    "1",
    "2.5",
    "16#",
    "1e999",
    "\"s\"",
    "\"",
    "'",
    "`",
    ",",
    ",@",
    "(",
    ")",
    "[",
    "]",
    "<<",
    ">>",
    ":=",
    ":",
    ";",
    ";",
    "$",
    "+",
    "-",
    ".",
    "=",
    "!",
    "%",
    "\n",
    "\u{201C}",
    "\u{1A}",
];

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn what_is_printed_reads_back(builders in prop::collection::vec(builder(), 1..20)) {
        let checks: String = builders.iter().map(|builder| format!("(check {builder})\n")).collect();
        prop_assert_eq!(run_lisp(&format!("{ROUND_TRIP}{checks}")).clean(), "(T T)\n".repeat(builders.len()));
    }

    #[test]
    fn any_text_is_read_or_refused(tokens in prop::collection::vec(select(TOKENS), 0..600), reader in select(vec!["xread", "read"])) {
        let program = format!("(setq *eolinstringok t) (rds (open \"text\" 'input))
            (while (channelpeekbyte in*) (errorset '({reader}) nil nil))
            (print 'survived)");
        let program = format!("(progn {program})");
        let scratch = Scratch::new();
        let outcome = finish(&mut scratch.write("text", tokens.join(" ")).write("test.sl", program).command(&["test.sl"]), b"");
        prop_assert_eq!(outcome.clean(), "SURVIVED\n");
    }
}
