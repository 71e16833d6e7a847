//! The promises that hold in every language, each tried in all of them.

use std::process::Command;

use crate::support::{Outcome, PROGRAM, Scratch, finish};

/// Programs that do the same things.
struct Language {
    name: &'static str,
    extension: &'static str,
    /// Prints `WORD` on a line. It has several lines, and a comment that holds `WORD` too.
    greet: &'static str,
    /// Prints 1 on one line after another.
    chatter: &'static str,
    recurse: &'static str,
    hoard: &'static str,
    /// Has `HERE` in place of an expression, on its second line.
    hole: &'static str,
}

const ICON: Language = Language {
    name: "icon",
    extension: "icn",
    greet: "# WORD\nprocedure main()\n\twrite(\"WORD\")\nend\n",
    chatter: "procedure main()\nrepeat write(1)\nend\n",
    recurse: "procedure main()\nwrite(f(1))\nend\nprocedure f(n)\nreturn 1 + f(n + 1)\nend\n",
    hoard: "procedure main()\nrepeat x := list(100, x)\nend\n",
    hole: "procedure main()\nx := HERE\nend\n",
};

const LANGUAGES: [Language; 7] = [
    Language {
        name: "rlisp",
        extension: "red",
        greet: "% WORD\nProcedure Greet();\n\tPrin2T \"WORD\";\nGreet();\n",
        chatter: "While T Do Print 1;",
        recurse: "Procedure F N; 1 + F(N + 1); F 1;",
        hoard: "X := NIL; While T Do X := MkVect 100 . X;",
        hole: "Y := 1;\nX := HERE;\n",
    },
    Language {
        name: "lisp",
        extension: "sl",
        greet: "% WORD\n(de greet ()\n\t(prin2t \"WORD\"))\n(greet)\n",
        chatter: "(while t (print 1))",
        recurse: "(de f (n) (add1 (f (add1 n)))) (f 1)",
        hoard: "(setq x nil) (while t (setq x (cons (mkvect 100) x)))",
        hole: "(setq y 1)\n(setq x (quote HERE))\n",
    },
    ICON,
    Language {
        name: "icon2",
        hoard: "record pair a, b end\nprocedure main\nrepeat x := pair(repl(\"x\", 800), x)\nend\n",
        ..ICON
    },
    Language { name: "seque", extension: "seq", ..ICON },
    Language {
        name: "rewrite",
        extension: "rw",
        greet: "(* WORD *)\ntop[] ->\n\toutln[\"WORD\"];\n",
        chatter: "top[] -> outln[1], top[];",
        recurse: "f[n] -> 1 + f[n + 1]; top[] -> f[1];",
        hoard: "f[x] -> f[{x, 1, 2, 3}]; top[] -> f[1];",
        hole: "top[] -> ;\nf[] -> HERE;\n",
    },
    Language {
        name: "prolog",
        extension: "pl",
        greet: "% WORD\ngreet :-\n\twrite('WORD'), nl.\n:- greet.\n",
        chatter: ":- repeat, write(1), nl, fail.\n",
        recurse: "f(N, X) :- M is N + 1, f(M, Y), X is Y + 1.\n:- f(1, _).\n",
        hoard: "f(X) :- f(g(X, X, X)).\n:- f(a).\n",
        hole: "a.\nb(HERE).\n",
    },
];

impl Language {
    fn file(&self) -> String {
        format!("p.{}", self.extension)
    }

    fn greeting(&self, word: &str) -> String {
        self.greet.replace("WORD", word)
    }

    fn run(&self, source: impl AsRef<[u8]>) -> Outcome {
        Scratch::new().write(&self.file(), source).run(&["--lang", self.name, &self.file()])
    }

    /// Runs a shell command, in which `RUN` stands for the running of `source`.
    fn shell(&self, source: &str, line: &str) -> Outcome {
        let line = line.replace("RUN", &format!("--lang {} {}", self.name, self.file()));
        let scratch = Scratch::new();
        scratch.write(&self.file(), source);
        finish(Command::new("sh").args(["-c", &line, PROGRAM]).current_dir(&scratch.0), b"")
    }
}

/// Fails with the outcome of each language for which `is_right` does not hold.
#[track_caller]
fn assert_all(try_it: impl Fn(&Language) -> Outcome, is_right: impl Fn(&Outcome) -> bool) {
    let wrong: Vec<String> = LANGUAGES
        .iter()
        .map(|language| (language.name, try_it(language)))
        .filter(|(_, outcome)| !is_right(outcome))
        .map(|(name, outcome)| format!("{name}: {outcome:?}").chars().take(400).collect())
        .collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

fn prints(text: &str) -> impl Fn(&Outcome) -> bool {
    move |outcome| (outcome.status, &*outcome.stdout, &*outcome.stderr) == (0, text, "")
}

fn fails_with(words: &[&str]) -> impl Fn(&Outcome) -> bool {
    move |outcome| {
        outcome.status == 1 && words.iter().any(|word| outcome.stderr.to_lowercase().contains(word))
    }
}

#[test]
fn a_source_file_reads_the_same_however_it_was_saved() {
    fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
        "\u{feff}".encode_utf16().chain(text.encode_utf16()).flat_map(order).collect()
    }
    let ways: [fn(&str) -> Vec<u8>; 11] = [
        |text| text.into(),
        |text| text.replace('\n', "\r\n").into(),
        |text| text.replace('\n', "\r").into(),
        |text| format!("\u{feff}{text}").into(),
        |text| utf16(&text.replace('\n', "\r\n"), u16::to_le_bytes),
        |text| utf16(text, u16::to_be_bytes),
        |text| text.trim_end().into(),
        |text| text.replace('\n', "\n\x0c").into(),
        |text| format!("{text}\x1a").into(),
        |text| format!("{text}\0\0\0\0").into(),
        |text| format!("#!/usr/bin/env rlisp\n{text}").into(),
    ];
    for save in ways {
        assert_all(|language| language.run(save(&language.greeting("café"))), prints("café\n"));
    }
}

#[test]
fn latin_1_is_read_in_comments_and_strings() {
    let latin = |text: String| -> Vec<u8> { text.chars().map(|letter| letter as u8).collect() };
    // Prolog's atoms are characters, written as UTF-8. The others' strings are bytes.
    assert_all(
        |language| language.run(latin(language.greeting("café"))),
        |outcome| prints("caf\u{fffd}\n")(outcome) || prints("café\n")(outcome),
    );
}

#[test]
fn a_file_name_may_have_blanks_accents_and_capitals() {
    let run = |language: &Language| {
        let name = format!("Mon été.{}", language.extension.to_uppercase());
        Scratch::new().write(&name, language.greeting("hi")).run(&[&name])
    };
    assert_all(run, prints("hi\n"));
}

#[test]
fn pasted_typography_is_named_with_its_line() {
    for (pasted, name) in [("“a”", "U+201C"), ("‘a’", "U+2018"), ("\u{a0}1", "A0")] {
        assert_all(
            |language| language.run(language.hole.replace("HERE", pasted)),
            |outcome| fails_with(&["line 2"])(outcome) && outcome.stderr.contains(name),
        );
    }
}

#[test]
fn a_syntax_error_shows_its_line_with_a_caret() {
    let has_caret = |outcome: &Outcome| {
        let lines: Vec<&str> = outcome.stderr.lines().collect();
        lines.windows(2).any(|pair| pair[1].trim() == "^" && pair[0].contains("(7 . ])"))
    };
    assert_all(|language| language.run(language.hole.replace("HERE", "(7 . ])")), has_caret);
}

#[test]
fn a_binary_file_is_refused_briefly() {
    let bytes: Vec<u8> = (0..20_000u32).map(|n| (n.wrapping_mul(2654435761) >> 13) as u8).collect();
    assert_all(|language| language.run(&bytes), |it| it.status == 1 && it.stderr.len() < 400);
}

#[test]
fn a_directory_and_a_missing_file_get_one_line() {
    for line in ["rm p.*; \"$0\" RUN", "f=$(ls); rm $f; mkdir $f; \"$0\" RUN"] {
        assert_all(
            |language| language.shell("", line),
            |outcome| fails_with(&["p."])(outcome) && outcome.stderr.lines().count() == 1,
        );
    }
}

#[test]
fn deep_nesting_is_read_or_refused() {
    let nest = format!("{}1{}", "(".repeat(1_000_000), ")".repeat(1_000_000));
    assert_all(
        |language| language.run(language.hole.replace("HERE", &nest)),
        |outcome| outcome.status == 0 || fails_with(&["deep", "stack"])(outcome),
    );
}

#[test]
fn runaway_recursion_is_an_error() {
    let run = |it: &Language| it.shell(it.recurse, "ulimit -v 2000000; exec \"$0\" RUN");
    assert_all(run, fails_with(&["stack", "memory"]));
}

#[test]
fn a_full_heap_is_an_error() {
    let run = |it: &Language| it.shell(it.hoard, "exec \"$0\" --memory 64M RUN");
    assert_all(run, fails_with(&["memory", "space", "storage"]));
}

#[test]
fn output_to_a_reader_that_has_gone_ends_quietly() {
    assert_all(|it| it.shell(it.chatter, "\"$0\" RUN | head -1"), prints("1\n"));
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_reported() {
    let run = |it: &Language| it.shell(&it.greeting("hi"), "\"$0\" RUN > /dev/full");
    assert_all(run, fails_with(&["no space left"]));
}

#[test]
fn a_program_becomes_a_command_that_needs_no_source() {
    let run = |it: &Language| it.shell(&it.greeting("hi"), "\"$0\" -o it RUN && rm p.* && ./it");
    assert_all(run, prints("hi\n"));
}
