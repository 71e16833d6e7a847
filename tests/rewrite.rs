//! ReWrite: its cases, its errors, its ways in, and what holds of all values and all texts.

mod support;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use support::{Outcome, Scratch};

fn run(source: impl AsRef<[u8]>) -> Outcome {
    Scratch::new().write("p.rw", source).run(&["p.rw"])
}

/// Runs RLISP commands beside the program `p.rw`.
fn run_rlisp(source: &str, commands: &str) -> Outcome {
    Scratch::new().write("p.rw", source).run(&["-e", commands])
}

#[track_caller]
fn assert_error(source: &str, message: &str) {
    let outcome = run(source);
    let wanted = format!("***** ReWrite: {message}\n");
    let first_line = outcome.stderr.split_inclusive('\n').next().unwrap_or_default();
    assert_eq!((outcome.status, first_line, &*outcome.stdout), (1, &*wanted, ""));
}

#[test]
fn cases() {
    support::cases::run("rewrite");
}

#[test]
fn cases_with_constant_collection() {
    support::cases::run_with_constant_collection("rewrite");
}

#[test]
fn a_faulty_text_is_reported_with_its_file_and_line_and_nothing_runs() {
    for (line, message) in [
        ("f[] -> 1 2;", "syntax error: expected `,' or `;' but found `2'"),
        ("f[] -> 1+\n\n", "syntax error: expected an expression but found the end"),
        ("f[a,] -> a;", "syntax error: expected a pattern but found `]'"),
        ("f[x] -> g(x);", "syntax error: expected `,' or `;' but found `('"),
        ("true[] -> 1;", "syntax error: expected a rule but found `true'"),
        ("f[] -> 1<2<3;", "syntax error: comparisons cannot be chained"),
        ("(* (* *)\n\n", "syntax error: unclosed comment"),
        ("f[] -> 'a\n';", "syntax error: unclosed quote"),
        ("f[] -> `1;", "syntax error: a name must follow a backquote"),
        ("f[] -> $;", "syntax error: hexadecimal digits must follow $"),
        ("f[] -> #;", "syntax error: unexpected character #"),
        ("f[] -> \u{201c}a\u{201d};", "syntax error: unexpected character \u{201c} (U+201C)"),
        ("f[] ->\u{a0}1;", "syntax error: unexpected character \u{a0} (U+00A0)"),
        ("f[] -> 2147483649;", "integer too large"),
        ("f[] -> $100000000;", "integer too large"),
        ("f[x:real] -> x;", "unknown type real"),
        ("f[_] -> _;", "unbound variable _"),
        ("f[x]::y -> x;", "unbound variable y"),
        ("f[] -> g[\nh[]];", "undefined function g"),
    ] {
        let source = format!("top[] -> outnum[1];\r\n(* two *)\r{line}");
        assert_error(&source, &format!("p.rw, line 3: {message}"));
    }
}

#[test]
fn a_library_function_refuses_arguments_outside_its_form() {
    let calls = r#"add[1,true] sub[1] sub[1,2,3] mul["a",2] div[true,0] neg[{}] abs[null] min[{1}]
        lt[1,"a"] ge[`a,`b] eq[1] ne[1,2,3] and[true,1] or[true,1] xor[0] not[0] bitand[1,{}]
        bitor[`a] bitxor[1,null] bitnot[true] shl[1,32] shr[1,-1] ord[65] chr[256] chr[-1]
        explode[true] explode["a"] implode[{}] implode[{"1a"}] implode[{"a-b"}] implode[1]
        getclipboard[1] splice[1] splice[{},{}] join[{},1] nth[0,{1}] nth[2,{1}] nth[1,1]
        nthcdr[1,1] length[1] ismember[1,1] nil[1] prepend[1,1] append[1,1] car[{}] cdr[{}]
        outbase[] outbase[1,1] outbase[37,1] outs["a"] outstring[{1}]"#;
    for call in calls.split_whitespace() {
        assert_error(&format!("top[] -> {call};"), &format!("no rule matches {call}"));
    }
}

#[test]
fn errors_while_running() {
    assert_error("", "no rule matches top[]");
    assert_error("f[a] -> a; top[] -> f[1,2];", "no rule matches f[1,2]");
    assert_error("f[a,b,.c] -> a; top[] -> f[.{1}];", "no rule matches f[1]");
    assert_error("top[] -> 1%0;", "division by zero");
    for condition in ["1", "\"\"", ".{true,true}", "out[]"] {
        let source = format!("f[]::{condition} -> 1; top[] -> f[];");
        assert_error(&source, "condition of f is not true or false");
    }
}

#[test]
fn a_message_cuts_arguments_too_big_to_print() {
    let outcome = run("big[0,x] -> x; big[n,x] -> big[n-1,{x,x}]; top[] -> -big[100,1];");
    let arguments = outcome.stderr.strip_prefix("***** ReWrite: no rule matches neg[").unwrap();
    assert_eq!(arguments.split_once("...]\n").unwrap().0.len(), 200);
}

#[test]
fn long_and_deep_texts_run() {
    let count = 2000;
    let series =
        |item: fn(usize) -> String, between| (0..count).map(item).collect::<Vec<_>>().join(between);
    let source = format!(
        "{}; long[{}] -> {{{}}}; deep[{open}x{close}] -> x;
         top[] -> outnum[twice[{}], add[.long[{}]], deep[{open}7{close}]];",
        series(|n| format!("twice[{n}] -> {}", 2 * n), ";"),
        series(|n| format!("x{n}"), ","),
        series(|n| format!("x{n}"), ","),
        count - 1,
        series(|_| "1".to_owned(), ","),
        open = "{".repeat(count),
        close = "}".repeat(count),
    );
    assert_eq!(run(source).clean(), "3998,2000,7\n");
}

#[test]
fn a_long_table_of_rules_is_still_tried_in_order() {
    for count in [32, 33, 64, 70, 96] {
        let rules: String =
            (0..count).map(|n| format!("t[{},{n}] -> {n};", n % 40 * 7 - 9)).collect();
        let (last, key) = (count - 1, (count - 1) % 40 * 7 - 9);
        let source = format!(
            "{rules} t[`a,_] -> `symbol; t[5,_] -> `late; t[_,_] -> `other;
             top[] -> outnum[t[-9,0], t[{key},{last}], t[5,2], t[5,3], t[-9,1], t[4,0], t[`a,0]];"
        );
        assert_eq!(run(source).clean(), format!("0,{last},2,`late,`other,`other,`symbol\n"));
        assert_error(&format!("{rules} top[] -> t[{{}},1];"), "no rule matches t[{},1]");
    }
}

#[test]
fn absurd_nesting_is_refused() {
    for opener in ["{", "(", "-", "f[", "1+"] {
        let source = format!("top[] -> {}", opener.repeat(1_000_000));
        assert_error(&source, "p.rw, line 1: syntax error: nested more than 10000 deep");
    }
}

/// If a walk copied the rest of its list, this would take hours.
#[test]
fn a_million_elements_are_walked() {
    let source = "upto[0] -> ; upto[n] -> n, upto[n-1];
                  size[{}] -> 0; size[{a,.rest}] -> 1+size[rest];
                  count[n] -> n; count[n,_,.rest] -> count[n+1,.rest];
                  copy[{}] -> {}; copy[{a,.rest}] -> {a,.copy[rest]};
                  walk[l] -> outnum[size[l], count[0,.l], copy[l]=l];
                  top[] -> walk[{upto[1000000]}];";
    assert_eq!(run(source).clean(), "1000000,1000000,true\n");
}

/// The stack would not hold a frame for each of these calls.
#[test]
fn a_last_call_takes_no_stack_whatever_precedes_it() {
    let source = "none[] -> ; even[0] -> 1,2; even[n] -> some[n], odd[n-1];
                  odd[n] -> none[], even[n-1]; some[2] -> 0; some[_] -> ;
                  top[] -> outnum[even[100000000]];";
    assert_eq!(run(source).clean(), "0,1,2\n");
    let source = "a[0] -> done[]; a[n] -> b[n-1]; b[n]::n%2=0 -> c[.{n}]; b[n] -> a[n];
                  c[n] -> a[n]; done[] -> outnum[0]; top[] -> a[80000000];";
    assert_eq!(run(source).clean(), "0\n");
}

const SAMPLE: &str = "twice[x] -> x,x; Twice[x] -> 2*x;
                      top[] -> outnum[twice[{`a,'b (\"1'}], Twice[4]], null;";
const SAMPLE_OUTPUT: &str = "{`a,{\"b (\"\"1\"}},{`a,{\"b (\"\"1\"}},8\n";

#[test]
fn the_emitted_lisp_does_what_the_program_does() {
    let scratch = Scratch::new();
    let lisp = scratch.write("p.rw", SAMPLE).run(&["--emit-lisp", "p.rw"]).clean();
    assert!(lisp.contains("(DE rw:Twice/1 (x)"), "{lisp}");
    let output = scratch.write("p.sl", lisp).run(&["p.sl"]).clean();
    assert_eq!(output, format!("{SAMPLE_OUTPUT}Returned:\nnull\n"));
}

#[test]
fn the_lisp_that_the_first_release_emitted_still_runs() {
    let lisp = "(LOAD REWRITE) (ON COMP) (OFF RAISE)
        (DE rw:f/1 ($1) (COND ((RWLISTP $1) (RWADDALL (RWSPLICE $1))) (T (RWMUL $1 2))))
        (RWOUTNUM (RWSEGMENT '(1 2) NIL (LIST (rw:f/1 '(3 4)) (RWBOOLEAN (RWEQP (rw:f/1 1) 2)))))";
    assert_eq!(Scratch::new().write("p.sl", lisp).run(&["p.sl"]).clean(), "1,2,7,true\n");
}

#[test]
fn loading_the_language_brings_the_kits_plain_names() {
    let commands = "Load ReWrite$ List(ForeignNameOfId 'Abc, Car GetD 'PromptLoop);";
    assert_eq!(run_rlisp("", commands).clean(), "(\"abc\" EXPR)\n");
}

#[test]
fn a_variable_may_have_any_name_and_mean_something_else_in_each_rule() {
    let source = "f[T,NIL,GENSYM] -> NIL,T,GENSYM;
                  g[0,x,y] -> x-y; g[1,y,x] -> x-y; g[{x},x,y] -> {x,.y}; g[{y,.x},n,_] -> {y,.x},n;
                  h[x,x] -> x; h[{.x,0,._},y] -> x,y; h[.x] -> x;
                  top[] -> outnum[f[1,2,3], g[0,5,3], g[1,5,3], g[{4},4,{6}], g[{7,8},9,0]],
                           outnum[h[1,1], h[{1,0,2},3], h[1,2]];";
    assert_eq!(run(source).clean(), "2,1,3,2,-2,{4,6},{7,8},9\n1,{1},3,{1,2}\n");
}

#[test]
fn a_program_may_define_the_names_that_the_compiler_uses() {
    let commands = r#"Procedure Add(A, B); 0$ Procedure Clause X; 0$ In "p.rw"$
                      Procedure Search X; 0$ ReWrite "f[{1,0,2}]+1"$ Add(1, 2);"#;
    assert_eq!(run_rlisp("f[{._,0,x}] -> x;", commands).clean(), "3\n0\n");
}

#[test]
fn the_source_the_checked_source_and_the_module_work_alike() {
    for load in ["In \"rewrite.red\"$", "On Checked$ In \"rewrite.red\"$", "Load ReWrite$"] {
        let commands =
            format!("{load} In \"p.rw\"$ ReWrite \"top[], minint*minint, shl[maxint,31]\"$");
        let output = run_rlisp(SAMPLE, &commands).clean();
        assert_eq!(output, format!("{SAMPLE_OUTPUT}null,0,-2147483648\n"));
    }
}

#[test]
fn a_command_holds_the_compiler_only_if_the_program_calls_another_language() {
    let scratch = Scratch::new();
    let size_of = |source: &str, output: &str| {
        scratch.write("p.rw", source).run(&["-o", "p", "p.rw"]).clean();
        let outcome = scratch.shell("./p 2>&1");
        assert!(outcome.stdout.starts_with(output), "{outcome:?}");
        std::fs::metadata(scratch.0.join("p")).unwrap().len()
    };
    let alone = size_of(
        "f[{._,0,x,._}] -> x; top[] -> outnum[f[{1,0,`a}], max[1,2]], f[2];",
        "`a,2\n***** ReWrite: no rule matches f[2]\n      at p.rw:1:1, in f\n",
    );
    let mixed = size_of(
        "f[x] -> x+1; top[] -> outnum[foreign[`rewrite,`f,1], foreign[`lisp,`add1,5]];",
        "2,6\n",
    );
    assert!(alone * 3 < mixed, "{alone} {mixed}");
    size_of("f[] -> 1;", "***** ReWrite: no rule matches top[]\n");
}

#[test]
fn a_later_file_redefines_functions_and_a_faulty_one_changes_nothing() {
    let scratch = Scratch::new();
    scratch.write("a.rw", "f[] -> 1; g[] -> {f[]};").write("b.rw", "f[] -> 2,3;");
    scratch.write("c.rw", "f[] -> missing[];");
    let commands = r#"In "a.rw"$ ReWrite "g[]"$ In "b.rw"$ ReWrite "g[]"$
                      ErrorSet('(In "c.rw"), NIL, NIL)$ ReWrite "g[]"$"#;
    assert_eq!(scratch.run(&["-e", commands]).clean(), "{1}\n{2,3}\n{2,3}\n");
}

#[test]
fn an_escaped_name_traces_one_of_two_that_differ_in_case() {
    let commands = r#"In "p.rw"$ Tr !t!w!i!c!e$ In "p.rw"$ ReWrite "twice[Twice[1]]"$"#;
    let output = run_rlisp(SAMPLE, commands).clean();
    assert_eq!(output, "twice[2]\n  rule at p.rw, line 1\ntwice[2] -> 2,2;\n2,2\n");
}

/// An expression for any value, in a notation other than the printer's where there is one.
fn value() -> impl Strategy<Value = String> {
    let atom = prop_oneof![
        any::<u32>().prop_map(|bits| format!("${bits:x}")),
        (0..128).prop_map(|code| format!("chr[{code}]")),
        "`[a-zA-Z_][a-zA-Z0-9_]{0,5}",
        "true|false|null|minint|maxint|`true|`NIL|`T|-1|0",
        r#"chr\[34\]|chr\[39\]|","|"\{"|"\(\*""#,
    ];
    atom.prop_recursive(5, 100, 8, |inner| {
        prop::collection::vec(inner, 0..8).prop_map(|items| format!("{{{}}}", items.join(",")))
    })
}

fn item() -> impl Strategy<Value = &'static str> {
    let items =
        r#"f[ f[ g[ ] ] { } ( ) , , ; -> -> :: : . . + - * = < ! & x x _ int 1 $ `a "a" ' (*"#;
    prop::sample::select(items.split(' ').collect::<Vec<_>>())
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 100,
        rng_seed: RngSeed::Fixed(6),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn what_outnum_prints_can_be_pasted_back(values in prop::collection::vec(value(), 0..12)) {
        let values = values.join(",");
        let printed = run(format!("top[] -> outnum[{values}], prettyprint[{values}];")).clean();
        let (flat, pretty) = printed.split_once('\n').unwrap();
        let check = format!("top[] -> outnum[{{{flat}}}={{{values}}}, {{{pretty}}}={{{values}}}];");
        prop_assert_eq!(run(check).clean(), "true,true\n");
        prop_assert_eq!(pretty.lines().count() == 1, flat.len() <= 72);
    }

    #[test]
    fn any_text_is_translated_or_refused(
        start in "|f\\[x\\] -> ",
        items in prop::collection::vec(item(), 0..12),
    ) {
        let source = start + &items.join(" ");
        let outcome = Scratch::new().write("p.rw", source).run(&["--emit-lisp", "p.rw"]);
        let is_refused = outcome.stderr.starts_with("***** ReWrite: p.rw, line 1: ");
        prop_assert_eq!(outcome.status, i32::from(is_refused), "{}", outcome.stderr);
    }
}

#[test]
fn characters_past_ascii_can_be_pasted_back() {
    let source = "top[] -> outnum['\u{e9}\u{20ac}'], outnum[length['\u{e9}\u{20ac}']];";
    assert_eq!(run(source).clean(), "{\"\u{e9}\u{20ac}\"}\n5\n");
}

#[test]
fn a_syntax_error_shows_its_line_with_a_caret() {
    let stderr = run("f[] -> 1;\ntop[] -> 1 2;\n").stderr;
    assert!(stderr.ends_with("\n    top[] -> 1 2;\n               ^\n"), "{stderr}");
}

#[test]
fn texts_on_the_command_line_define_and_evaluate() {
    let arguments = ["--lang", "rewrite", "-e", "f[x] -> x,x", "-e", "f[2]"];
    assert_eq!(Scratch::new().run(&arguments).clean(), "2,2\n");
}
