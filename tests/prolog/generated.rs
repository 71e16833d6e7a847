//! Generated programs: the compiler against the interpreter, and the writer against the reader.

use proptest::prelude::*;

use crate::support::{self, Scratch};
use crate::{TIERS, run, run_in_tier};

/// Simple and compound terms have variables of their own, so that no term can be cyclic.
fn simple() -> impl Strategy<Value = &'static str> {
    prop::sample::select(&["X", "Y", "Z", "X", "Y", "0", "1", "a", "_"][..])
}

fn arguments() -> impl Strategy<Value = String> {
    (simple(), 0..6, simple(), simple(), simple()).prop_map(|(first, shape, a, b, last)| {
        let shapes = ["S".into(), "T".into(), "[]".into(), format!("[{a}]"), format!("f({a},{b})")];
        let middle = shapes.into_iter().nth(shape as usize);
        format!("({first},{},{last})", middle.unwrap_or(format!("[{a},g({b})]")))
    })
}

/// A body that calls the procedure `callee`.
fn body(callee: &'static str) -> impl Strategy<Value = String> {
    let goal = prop_oneof![
        3 => arguments().prop_map(move |arguments| format!("{callee}{arguments}")),
        3 => (simple(), "=|==|\\\\=", simple()).prop_map(|(a, sign, b)| format!("{a} {sign} {b}")),
        1 => "\\(!\\)|fail|var\\([XY]\\)|member\\([XZ],\\[0,1\\]\\)|findall\\(1,member\\(Y,\\[0\\]\\),T\\)",
        1 => "[GH]|[GH] = (!|true|fail|\\(true -> fail\\)|\\(member\\(X,\\[0,1\\]\\), !\\))"
            .prop_map(|goal| match goal.as_str() {
                "G" | "H" => format!("ignore({goal} = !), {goal}"),
                _ => goal,
            }),
        1 => "integer\\(X\\), (X < 1|X >= 1|Y is X \\+ 1)",
    ];
    goal.prop_recursive(3, 10, 3, |goal| {
        (0..11, goal.clone(), goal.clone(), goal).prop_map(|(form, a, b, c)| match form {
            0 => format!("({a} ; {b}), {c}"),
            1 => format!("({a} -> {b} ; {c})"),
            2 => format!("\\+ ({a}), {b}"),
            3 => format!("once(({a}, {b}))"),
            4 => format!("forall(({a}), ({b})), {c}"),
            5 => format!("\\+ \\+ (findall(x, ({a}, {b}), Found), write(Found))"),
            6 => format!("call(({a}, {b}))"),
            7 => format!("\\+ \\+ (member(X, [0,1]), {a}, X = 1), {b}"),
            _ => format!("{a}, {b}"),
        })
    })
}

fn procedure(name: &'static str, callee: &'static str) -> impl Strategy<Value = String> {
    let clause = (arguments(), prop::option::of(body(callee))).prop_map(move |(head, body)| {
        format!("{name}{head} :- {}.\n", body.unwrap_or("true".into()))
    });
    let call = arguments().prop_map(move |arguments| format!(":- show({name}{arguments}).\n"));
    (prop::collection::vec(clause, 1..6), prop::collection::vec(call, 8))
        .prop_map(|(clauses, calls)| clauses.concat() + &calls.concat())
}

proptest! {
    #![proptest_config(support::seeded(40))]

    #[test]
    fn the_compiler_agrees_with_the_interpreter(
        p in procedure("p", "base"), q in procedure("q", "p"), r in procedure("r", "q"),
    ) {
        let prelude = "base(0, _, a). base(X, [X], 1).
            show(G) :- G, numbervars(G, 0, _), write(G), nl, fail ; write(end), nl.\n";
        let scratch = Scratch::new();
        scratch.write("p.pl", [prelude, &p, &q, &r].concat());
        let interpreted = run_in_tier(&scratch, "terms", "p.pl", b"").clean();
        prop_assert_eq!(interpreted.matches("end\n").count(), 24);
        for tier in TIERS {
            prop_assert_eq!(&run_in_tier(&scratch, tier, "p.pl", b"").clean(), &interpreted);
        }
    }

    /// The goal is run so often that the loop round it goes through every tier on the way.
    #[test]
    fn a_goal_counts_the_same_in_a_hot_loop(goal in body("base")) {
        // A cut that is written out would end the loop.
        let goal = goal.replace("write(Found)", "Found = [_]").replace("(!)", "(true)");
        let source = format!(
            "base(0, _, a). base(X, [X], 1).
             :- aggregate_all(count, ({goal}), Once),
                aggregate_all(count, (between(1, 40000, _), {goal}), All),
                Extra is All - 40000 * Once, write(Extra)."
        );
        prop_assert_eq!(run(source).clean(), "0");
    }

    #[test]
    fn any_text_is_read_or_is_a_syntax_error(texts in prop::collection::vec(soup(), 50)) {
        let check = "try(Codes) :- atom_codes(Text, Codes),
            catch(term_to_atom(_, Text), error(syntax_error(_), _), true), write(x).\n";
        let goals = texts.iter().map(|text| {
            format!(":- try({:?}).\n", text.chars().map(u32::from).collect::<Vec<_>>())
        });
        prop_assert_eq!(run(check.to_owned() + &goals.collect::<String>()).clean(), "x".repeat(50));
        let outcome = run(texts.join(" .\n").replace(":-", "=").replace("?-", "="));
        prop_assert!(outcome.status <= 1 && !outcome.stderr.contains("aborted"), "{outcome:#?}");
    }

    #[test]
    fn writeq_reads_back(term in term()) {
        let check = "T = Term, term_to_atom(T, Text), term_to_atom(Back, Text),
            ( Back == T -> write(same) ; write(Text) )";
        prop_assert_eq!(run(format!(":- Term = {term}, {check}.")).clean(), "same");
    }
}

/// Tokens, and broken pieces of tokens, in any order.
fn soup() -> impl Strategy<Value = String> {
    let piece = prop_oneof![
        3 => r"[-+*\\^=:.,|;!(){}\[\] ]",
        2 => r"a|f\(|X|_|mod|dynamic|:-|\\\+|[0-9]{1,3}",
        1 => r#"['"%`\né“]|/\*|\*/|0'|0x|16'|1\.5|e|e999|\\x|\\7"#,
    ];
    prop::collection::vec(piece, 0..10).prop_map(|pieces| pieces.concat())
}

/// A ground term in prefix notation, whose functors are mostly operators.
fn term() -> impl Strategy<Value = String> {
    const NAMES: &[&str] = &[
        "'-'", "'+'", "'*'", "'^'", "'\\\\+'", "':-'", "','", "';'", "'='", "mod", "not",
        "dynamic", "'.'", "'{}'", "'[]'", "'|'", "f", "'A b'", "''", "'\\n'",
    ];
    let name = || prop::sample::select(NAMES);
    let leaf = prop_oneof![name().prop_map(String::from), "-?[01](\\.5)?"];
    let term = leaf.prop_recursive(4, 12, 2, move |term| {
        (name(), prop::collection::vec(term, 1..3))
            .prop_map(|(name, arguments)| format!("{name}({})", arguments.join(",")))
    });
    prop::collection::vec(term, 20).prop_map(|terms| format!("[{}]", terms.join(",")))
}
