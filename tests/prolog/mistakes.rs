//! Reports, `--check`, the break loop and the profiler.

use crate::support::{Scratch, finish};
use crate::{TIERS, run_in_tier};

const SHOP: &str = "\
price(tea, 3). price(cake, 5).
order([tea-2, cake-1]).
cost(Item-N, C) :- price(Item, P), C is P * N.
total([], 0).
total([X|Xs], T) :- cost(X, C), total(Xs, S), T is S + C.
mean(Xs, M) :- total(Xs, T), length(Xs, N), M is T / N.
label(Item, L) :- atom_concat(item_, Item, L), atom_length(L, N), N > 0.
line(Item-N) --> [Item], { integer(N), M is N + 1, M > 0 }.
show(Xs) :- forall(member(I-_, Xs), (label(I, L), write(L))), nl.
note(T) :- assertz(sold(T)), functor(_, sale, 2), true.
main :- order(Xs), total(Xs, T), mean(Xs, M),
    ( T > 5 -> format('~d ~2f~n', [T, M]) ; write(small) ),
    show(Xs), note(T), phrase(line(tea-1), [tea]), sort(Xs, _), nl.
:- initialization(main).
";

/// The text to change, what it becomes, where the report must point, and a word that it must have.
const MISTAKES: [(&str, &str, &str, &str); 20] = [
    ("cake, 5", "cake, free", "p.pl:3:36, in cost/2", "free"),
    ("P * N", "P * Count", "p.pl:3:36, in cost/2", "not a number"),
    ("price(Item, P)", "prise(Item, P)", "p.pl:3:20, in cost/2", "did you mean price?"),
    ("cost(X, C)", "cost(X)", "p.pl:5:21, in total/2", "there is cost/2"),
    ("S + C", "Sum + C", "p.pl:5:47, in total/2", "not a number"),
    ("T / N", "T / (N - 2)", "p.pl:6:45, in mean/2", "division by zero"),
    ("length(Xs, N)", "length(T, N)", "p.pl:6:30, in mean/2", "type_error(list,11)"),
    ("length(Xs, N)", "lenght(Xs, N)", "p.pl:6:30, in mean/2", "did you mean length?"),
    ("item_, Item", "Prefix, Item", "p.pl:7:19, in label/2", "instantiation_error"),
    ("atom_length(L,", "atom_length(f(L),", "p.pl:7:48, in label/2", "f(item_tea)"),
    ("N > 0.", "N > zero.", "p.pl:7:67, in label/2", "zero"),
    ("N + 1", "N + one", "p.pl:8:40, in line/3", "one"),
    ("write(L)", "wirte(L)", "p.pl:9:51, in show/1", "did you mean write?"),
    ("sold(T)", "write(T)", "p.pl:10:12, in note/1", "write/1"),
    ("sale, 2", "sale, two", "p.pl:10:30, in note/1", "type_error(integer,two)"),
    (", true.", ", throw(sold_out), true.", "p.pl:10:51, in note/1", "sold_out"),
    ("[T, M]", "[T]", "p.pl:12:16, in main/0", "not enough arguments"),
    ("[tea])", "[cake])", "p.pl:14:4", "the directive failed: main"),
    ("total([], 0).", "nl :- true.", "p.pl:4:1", "nl/0"),
    ("sort(Xs, _)", "see(no_file)", "p.pl:13:52, in main/0", "No such file"),
];

#[test]
fn each_planted_mistake_is_reported_at_its_goal_in_every_tier() {
    let scratch = Scratch::new();
    assert_eq!(
        scratch.write("p.pl", SHOP).run(&["p.pl"]).clean(),
        "11 5.50\nitem_teaitem_cake\n\n"
    );
    for (right, wrong, place, word) in MISTAKES {
        scratch.write("p.pl", SHOP.replacen(right, wrong, 1));
        for tier in [&TIERS[..], &["terms"]].concat() {
            let report = run_in_tier(&scratch, tier, "p.pl", b"").stderr;
            assert!(report.contains(&format!(" at {place}\n")), "{wrong}, {tier}: {report}");
            assert!(report.contains(word), "{wrong}, {tier}: {report}");
        }
    }
}

#[test]
fn a_report_lists_the_calls_that_are_waiting() {
    let scratch = Scratch::new();
    scratch.write("p.pl", SHOP.replace("cake, 5", "cake, free"));
    for tier in [&TIERS[..], &["terms"]].concat() {
        let report = run_in_tier(&scratch, tier, "p.pl", b"").stderr;
        let calls: Vec<_> =
            report.lines().filter_map(|l| l.split_once("called at p.pl:")).collect();
        let calls: Vec<_> = calls.iter().map(|(_, call)| *call).collect();
        assert_eq!(calls, ["5, in total/2", "5, in total/2", "11, in main/0", "14"], "{tier}");
    }
}

#[test]
fn check_runs_nothing_and_finds_every_fault() {
    let scratch = Scratch::new();
    assert_eq!(scratch.write("p.pl", SHOP).run(&["--check", "p.pl"]).clean(), "");
    scratch.write("more.pl", "extra(1).").write(
        "p.pl",
        ":- write(ran), [more].\na(Item) :- extra(Iten), b(1).\nb(1, 2 3).\nb(_, _).\nc :- ].\n",
    );
    let outcome = scratch.run(&["--check", "p.pl"]);
    let found = outcome.stdout + &outcome.stderr;
    assert!(outcome.status == 1 && !found.contains("ran"), "{found}");
    for finding in [
        "p.pl:2:18: warning: the variable Iten occurs only once (did you mean Item?)",
        "p.pl:2:25: warning: the procedure b/1 is not defined (there is b/2)",
        "p.pl:3:8: error",
        "p.pl:5:6: error",
    ] {
        assert!(found.contains(finding) && !found.contains("extra/1"), "{found}");
    }
}

#[test]
fn a_break_shows_the_calls_answers_questions_and_steps() {
    let scratch = Scratch::new();
    scratch.write("p.pl", SHOP.replace(":- initialization(main).", ""));
    let keys = "In \"p.pl\"$ Br Mean$ NextResult CallLanguage('Prolog, \"main\");
        :where\nprice(tea, P).\n\n:step\n:continue\n";
    let outcome = finish(&mut scratch.command(&[]), keys.as_bytes());
    let screen = outcome.stdout + &outcome.stderr;
    for shown in ["Break before mean([tea-2,cake-1],", "p.pl:11, in main/0", "P = 3", "p.pl:6:16"] {
        assert!(screen.contains(shown), "{shown}: {screen}");
    }
    assert!(screen.contains("11 5.50"), "{screen}");
}

#[test]
fn the_profile_has_the_programs_own_procedures() {
    let scratch = Scratch::new();
    scratch.write("p.pl", "spin(0) :- !.\nspin(N) :- M is N - 1, spin(M).\n:- spin(100000000).");
    let profile = scratch.run(&["--profile", "p.pl"]).stderr;
    assert!(profile.lines().nth(2).is_some_and(|row| row.ends_with("  spin/1")), "{profile}");
    assert!(!profile.contains("PROLOG::") && !profile.contains("prolog:"), "{profile}");
}
