//! Saved states.

use crate::support::{Scratch, finish, project_path};
use crate::{COMPILE, TIERS, session};

const RESUMED: &str = "1\ngreen-1\ngreen-2\nblue-1\nstopped\ndone\n\nyes\n";

#[track_caller]
fn assert_state_is_whole(scratch: &Scratch) {
    let keys = r#"ann likes A, bob likes [1|B], last([], C), D = "text", nb_getval(global, E).

        recorded(key(_), A, _), \+ \+ (held(Ref), erased(Ref), instance(Ref, gone)).
        ;
    "#;
    let screen = session(scratch, &["prolog-1.state"], keys);
    assert!(
        screen.starts_with(&format!("[ Restoring file prolog-1.state ]\n{RESUMED}")),
        "{screen}"
    );
    let answers = "A = Zoë\nB = [1,2.5,100000000000000000000]\nC = replaced\nD = text\nE = g(1)";
    assert!(screen.contains(answers) && screen.contains("A = kept"), "{screen}");
    assert!(screen.contains(";\n\nno\n"), "{screen}");
}

#[test]
fn the_state_of_format_1_still_opens() {
    assert_state_is_whole(&Scratch::copy_of(&project_path("tests/saved")));
}

#[test]
fn a_state_goes_on_from_the_goal_after_save() {
    for when in [&TIERS[..], &["when hot"]].concat() {
        let scratch = Scratch::copy_of(&project_path("tests/saved"));
        std::fs::remove_file(scratch.0.join("prolog-1.state")).unwrap();
        let output = finish(scratch.command(&["prolog-state.pl"]).env(COMPILE, when), b"").clean();
        assert_eq!(output, "red-1\nred-2\n0\ngreen-1\ngreen-2\nblue-1\nstopped\ndone\n");
        assert_state_is_whole(&scratch);
    }
}

#[test]
fn a_file_that_is_no_state_of_ours_is_refused() {
    let scratch = Scratch::copy_of(&project_path("tests/saved"));
    scratch.run(&["-e", r#"SysSave("later", '(Prolog!-State 99), T)$"#]).clean();
    let state = std::fs::read(scratch.0.join("prolog-1.state")).unwrap();
    scratch.write("short", &state[..state.len() / 2]);
    let files = [("later", "newer rlisp"), ("short", "truncated"), ("module-1.b", "not a Prolog")];
    for (file, reason) in files {
        let outcome = scratch.run(&["--lang", "prolog", file]);
        assert!(outcome.status == 1 && outcome.stderr.contains(reason), "{outcome:#?}");
    }
}

#[test]
fn an_empty_or_zeroed_state_is_refused_but_an_empty_program_is_not() {
    let scratch = Scratch::new();
    let mut headless = std::fs::read(project_path("tests/saved/prolog-1.state")).unwrap();
    headless[..64].fill(0);
    scratch.write("empty", "").write("zeroed.state", [0; 4096]).write("headless", headless);
    for (file, reason) in
        [("empty", "not a Prolog"), ("zeroed.state", "not a Prolog"), ("headless", "not a text")]
    {
        let outcome = scratch.run(&["--lang", "prolog", file]);
        assert!(outcome.status == 1 && outcome.stderr.contains(reason), "{outcome:#?}");
    }
    assert_eq!(scratch.write("empty.pl", "").run(&["--lang", "prolog", "empty.pl"]).clean(), "");
}

#[test]
fn a_state_keeps_shared_parts_cycles_and_a_count_under_way() {
    let scratch = Scratch::new();
    scratch.write(
        "p.pl",
        "doubled(0, X, X) :- !. doubled(N, X, f(T, T)) :- M is N - 1, doubled(M, X, T).
         :- doubled(60, X, T), assert(kept(X, T)), Ring = [a|Ring],
            aggregate_all(count, (sub_atom(aaa, B, _, _, a), (B = 1 -> save(state) ; true)), N),
            kept(a, K), doubled(60, a, K), write(N-Ring).",
    );
    assert_eq!(scratch.run(&["p.pl"]).clean(), "3-[a|...]");
    assert!(session(&scratch, &["state"], "").contains("3-[a|...]\nyes"));
}
