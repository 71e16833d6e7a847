//! Integer arithmetic against Rust's 128-bit integers, around the sizes where the representation
//! changes. Each operation is interpreted, compiled, and compiled with a constant operand.

use proptest::prelude::*;

use crate::support::{run_lisp, seeded};

fn near_a_boundary() -> impl Strategy<Value = i128> {
    let power = prop::sample::select(vec![0, 1, 31, 32, 60, 61, 62, 63, 64]);
    let near = (power, -3..=3i128, any::<bool>()).prop_map(|(power, offset, negated)| {
        ((1i128 << power) + offset) * if negated { -1 } else { 1 }
    });
    prop_oneof![4 => near, 1 => any::<i64>().prop_map(i128::from), 1 => -1000..1000i128]
}

fn expectations(a: i128, b: i128) -> Vec<(&'static str, i128, String)> {
    let truth = |holds: bool| Some(if holds { "T" } else { "NIL" }.to_owned());
    let number = |n: Option<i128>| n.map(|n| n.to_string());
    let distance = b.rem_euclid(120) - 60;
    let shifted = if distance < 0 { a >> -distance } else { a << distance };
    let all = [
        ("plus2", b, number(a.checked_add(b))),
        ("difference", b, number(a.checked_sub(b))),
        ("times2", b, number(a.checked_mul(b))),
        ("quotient", b, number(a.checked_div(b))),
        ("remainder", b, number(a.checked_rem(b))),
        ("land", b, number(Some(a & b))),
        ("lor", b, number(Some(a | b))),
        ("lxor", b, number(Some(a ^ b))),
        ("lshift", distance, number(Some(shifted))),
        ("lessp", b, truth(a < b)),
        ("geq", b, truth(a >= b)),
        ("equal", b, truth(a == b)),
    ];
    all.into_iter().filter_map(|(name, b, answer)| Some((name, b, answer?))).collect()
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn integers_agree_with_a_reference(pairs in prop::collection::vec((near_a_boundary(), near_a_boundary()), 1..20)) {
        let mut program = String::from("(linelength 0)
            (de run (parameters body arguments) (apply (compilelambda 'test (list 'lambda parameters body)) arguments))");
        let mut expected = String::new();
        for (a, b) in pairs {
            for (name, b, answer) in expectations(a, b) {
                // Equal to the literal only if a small result is not left as a big integer.
                program += &format!("(print (list ({name} {a} {b}) (run '(a b) '({name} a b) '({a} {b}))
                    (run '(a) '({name} a {b}) '({a})) (equal ({name} {a} {b}) {answer})))");
                expected += &format!("({answer} {answer} {answer} T)\n");
            }
            program += &format!("(print (run '(a) '(list (minus a) (add1 a) (sub1 a) (abs a)) '({a})))");
            expected += &format!("({} {} {} {})\n", -a, a + 1, a - 1, a.abs());
        }
        prop_assert_eq!(run_lisp(&program).clean(), expected);
    }

    #[test]
    fn a_long_integer_divides_by_one_limb(
        quotient in "[1-9][0-9]{0,200}",
        pairs in prop::collection::vec((near_a_boundary(), any::<u64>()), 40),
    ) {
        let mut program = String::new();
        for (divisor, seed) in pairs {
            let divisor = divisor.unsigned_abs().clamp(1, u64::MAX.into());
            for left in [0, u128::from(seed) % divisor, divisor - 1] {
                program += &format!(
                    "(print (equal (divide (plus (times {quotient} {divisor}) {left}) {divisor})
                                   '({quotient} . {left})))"
                );
            }
        }
        prop_assert_eq!(run_lisp(&program).clean(), "T\n".repeat(120));
    }

    #[test]
    fn long_integers_obey_the_laws_of_division(digits in prop::collection::vec("-?[1-9][0-9]{0,900}", 2..12)) {
        let check = |pair: &[String]| format!("(print (check {} {}))", pair[0], pair[1]);
        let program = "(de check (a b) (list
            (equal (plus (times (quotient a b) b) (remainder a b)) a)
            (lessp (abs (remainder a b)) (abs b))
            (equal (quotient (times a b) b) a)
            (equal (difference (plus a b) a) b)
            (equal (remainder (times a b) 1000003) (remainder (times (remainder a 1000003) (remainder b 1000003)) 1000003))))";
        let output = run_lisp(&(program.to_owned() + &digits.windows(2).map(check).collect::<String>())).clean();
        prop_assert_eq!(output, "(T T T T T)\n".repeat(digits.len() - 1));
    }
}
