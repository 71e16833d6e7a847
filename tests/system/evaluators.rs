//! Eval, bytecode and machine code agree on generated programs: in their values, their errors and
//! the order of their effects.

use proptest::prelude::*;
use proptest::sample::select;

use crate::support::{Scratch, finish, seeded};

const VARIABLES: [&str; 4] = ["a", "b", "c", "shared"];

fn leaf() -> impl Strategy<Value = String> {
    let constants = vec![
        "nil",
        "t",
        "0",
        "1",
        "2",
        "-7",
        "4611686018427387903",
        "-4611686018427387904",
        "2.5",
        "100000000000000000000",
        "'x",
        "'(1 2 3)",
        "'((x . 1) y)",
        "\"ab\"",
        "(vector 1 a 3)",
    ];
    prop_oneof![3 => select(&VARIABLES[..]), 2 => select(constants)].prop_map(str::to_owned)
}

/// In a shape, each `#` is an expression and each `@` a variable.
const SHAPES: &[&str] = &[
    "(plus # #)",
    "(difference # #)",
    "(times # 3)",
    "(quotient # #)",
    "(remainder # 7)",
    "(add1 #)",
    "(difference (times a b) (quotient 1.5 @))",
    "(leq (quotient a (times @ b)) (plus c 2))",
    "(plus (times 0.5 @) (quotient (float a) b))",
    "(lessp (float @) c)",
    "(float #)",
    "(lshift (land (indx \"a~\" 1) #) -2)",
    "(lessp (add1 4611686018427387903) (difference 3 #))",
    "(minus #)",
    "(lessp # #)",
    "(zerop #)",
    "(max # #)",
    "(land # #)",
    "(plus (length #) (length #))",
    "(car #)",
    "(cdr #)",
    "(cadr #)",
    "(cons # #)",
    "(list # # #)",
    "(rplaca (list #) #)",
    "(null #)",
    "(atom #)",
    "(numberp #)",
    "(fixp #)",
    "(idp #)",
    "(equal # #)",
    "(eqcar # 1)",
    "(eq # 'x)",
    "(indx # 1)",
    "(getv (vector # #) #)",
    "(getv (sysvector # #) 1)",
    "(sysrarely #)",
    "(member # (list # '(1 2 3) #))",
    "(upbv #)",
    "(setindx (vector 1 2) # #)",
    "(recordget (makerecord 'r # #) #)",
    "(recordofp # 'r 1)",
    "(makerecord 'r #)",
    "(setq @ #)",
    "(setq @ #)",
    "(note #)",
    "(note #)",
    "(peek)",
    "(progn # # #)",
    "(and # #)",
    "(or # # #)",
    "(cond (# #) (t #))",
    "(cond (#) (# # #))",
    "(cond ((pairp @) (car @)) ((pairp a) (cdr a)))",
    "(case # ((0 2) #) (((range -9 1)) #) (('x) #) (nil #))",
    "((lambda (@) # #) #)",
    "((lambda (b shared) #) # #)",
    "(catch 'out # #)",
    "(catch nil #)",
    "(throw 'out #)",
    "(unwind-protect # #)",
    "(prog (c) # (return #))",
    "(prog (shared) (cond (# (go end))) # end (return #))",
    "(prog () (cond ((null (setq @ (or (and # #) #))) (go end))) (return @) end (return #))",
    "(prog (n) (setq n 0) again (cond (# (go next))) # next (cond ((lessp (setq n (add1 n)) 3) (go again))) (return @))",
    "(prog () (catch 'out (cond (# (go end))) #) (note throwsignal*) end (return #))",
    // Loops that machine code may take over and leave in every way.
    "(prog (n) (setq n 0) again # (setq @ (cons n @)) (cond ((lessp (setq n (add1 n)) 3) (go again))) (return (list @ #)))",
    "(prog (n) (setq n 0) (go test) body (cond (# (go out))) test (cond ((greaterp (setq n (add1 n)) 3) (return #))) (setq @ n) (go body) out (return (list n #)))",
    "(prog (n) (setq n 0) again (catch 'out ((lambda (shared) (cond ((lessp (setq n (add1 n)) 3) # (go again)))) #)) (return #))",
    "(prog (n) (setq n 0) again (unwind-protect (cond ((lessp (setq n (add1 n)) 3) (go again))) #) (return @))",
    "((lambda (n) (list (syswhile (lessp (setq n (add1 n)) 3) (setq @ #)) n @)) 0)",
    "(prog (n) (setq n 0) ((lambda (shared) (syswhile t (cond ((greaterp (setq n (add1 n)) 2) (cond (# (go end)) (t (return #))))) #)) n) end (return n))",
    "((lambda (n) (list (catch 'out (syswhile t (setq @ (setq n (add1 n))) (cond ((greaterp n 2) (throw 'out #))))) n @)) 0)",
    "(list @ (setq @ #) @)",
    "(setq @ (or # (and @ #) @))",
    "(case # ((0) #) ((1 -7) #) ((2 'x) #) (((range 3 9) 'nil) #))",
    // So many variables and labels that the variables are kept in the frame.
    "(crowded (a b c) (setq a # b #) (cond ((setq c #) (go end))) (setq @ #) end (return (list a b c #)))",
    "(prog () (list # (catch 'out ((lambda (shared) (return #)) #))))",
    "(prog () (unwind-protect (cond (# (go end)) (t (return #))) #) end (return #))",
    "(for (from i 1 3 1) sum (length (progn (setq a (cons i b)) #)))",
    "(foreach b in # collect #)",
    "(seventh # 2 3 4 5 # #)",
    "(apply 'cons (list # #))",
    "(apply '(lambda (z) (list z shared)) (list #))",
    "(mapcar # (function (lambda (a) #)))",
    "(peek #)",
    "(prog () (mapcar (list # #) (function (lambda (a) (cond (# (return #)) (t a))))) (return #))",
    "(prog () (mapc (list #) (function (lambda (b) (cond (# (go end)))))) (note 1) end (return #))",
    "(progn (define 'expr 'old) (changing (progn (define 'expr 'new) #)))",
];

/// Hot code must agree with Eval on these too. Code that a program compiles need not.
const INTERPRETED_SHAPES: &[&str] = &[
    "(undefined (note #))",
    "(progn (define 'expr 'old) (changing (progn (remd 'changing) (note #))))",
    "(progn (remd 'changing) (changing (note #)))",
    "(progn (define 'fexpr 'new) (changing (note 1)))",
    "(progn (define 'nexpr 'old) (changing (define 'nexpr 'new) #))",
    "((lambda (@) (makeunbound '@) (list # @)) #)",
    "((lambda (@) (list @ (unbind '@) # @)) #)",
];

fn fill(shape: &str, mut parts: impl Iterator<Item = String>, variable: &str) -> String {
    let fill = |c: char| if c == '#' { parts.next().unwrap() } else { c.to_string() };
    shape.replace('@', variable).chars().map(fill).collect()
}

fn expression(shapes: Vec<&'static str>) -> impl Strategy<Value = String> {
    leaf().prop_recursive(5, 200, 3, move |inner| {
        (select(shapes.clone()), select(&VARIABLES[..])).prop_flat_map(move |(shape, variable)| {
            prop::collection::vec(inner.clone(), shape.matches('#').count())
                .prop_map(move |parts| fill(shape, parts.into_iter(), variable))
        })
    })
}

fn bodies(shapes: &[&[&'static str]]) -> impl Strategy<Value = Vec<String>> + use<> {
    prop::collection::vec(expression(shapes.concat()), 1..40)
}

const PRELUDE: &str = "(linelength 0) (off redefmsg autocomp) (fluid '(shared notes))
    (de note (x) (setq notes (cons x notes)) x)
    (de peek () shared)
    (de unbind (name) (makeunbound name))
    (de define (type tag) (putd 'changing type (list 'lambda '(x) (list 'list (mkquote tag) 'x))))
    (dm crowded (form)
      (append (list 'prog (append (cadr form) (for (from i 1 70 1) collect (extra 'v i))))
        (append (for (from i 1 70 1) join (list (extra 'l i) (list 'setq (extra 'v i) i)))
          (cddr form))))
    (de extra (letter i) (compress (append (explode letter) (explode i))))
    (de seventh (a b c d e f g) (list a f g))
    (de try (arguments)
      (setq notes nil shared 5)
      (print (list (errorset (list 'catch ''out (cons 'test arguments)) nil nil) emsg* notes shared))
      (setq emsg* nil))";

fn outputs(bodies: &[String], treatment: &str, settings: &[(&str, &str)]) -> String {
    let test = |body| {
        format!(
            "(define 'expr 'first) (de test (a b c) {body}) {treatment}
            (try '(1 2 3)) (try '('(4 5) -6 nil)) (try '(0.5 1e200 -0.0))\n"
        )
    };
    let program = format!("{PRELUDE}\n{}", bodies.iter().map(test).collect::<String>());
    let scratch = Scratch::new();
    let mut command = scratch.write("test.sl", program).command(&["test.sl"]);
    let outcome = finish(command.envs(settings.iter().copied()), b"");
    assert_eq!(
        (outcome.status, outcome.stdout.lines().count()),
        (0, 3 * bodies.len()),
        "{}",
        outcome.stderr
    );
    outcome.stdout
}

fn agree(bodies: &[String], treatment: &str) -> Result<(), TestCaseError> {
    let plain = outputs(bodies, "", &[]);
    for tier in ["bytecode", "loops", "machine"] {
        let treated =
            outputs(bodies, treatment, &[("RLISP_GC_STRESS", "300"), ("RLISP_TIER", tier)]);
        for (index, (plain, treated)) in plain.lines().zip(treated.lines()).enumerate() {
            prop_assert_eq!(plain, treated, "{}: {}", tier, bodies[index / 3]);
        }
    }
    Ok(())
}

proptest! {
    #![proptest_config(seeded(20))]

    #[test]
    fn compiled_code_does_what_interpreted_code_does(bodies in bodies(&[SHAPES])) {
        agree(&bodies, "(compile '(test))")?;
    }

    #[test]
    fn hot_code_does_what_cold_code_does(bodies in bodies(&[SHAPES, INTERPRETED_SHAPES])) {
        agree(&bodies, "(putd 'test 'expr (sysautocompile 'test (cdr (getd 'test))))")?;
    }
}

#[test]
fn float_expressions_of_elements_give_the_same_values_compiled() {
    let program = "Procedure Mix(V, L, I); 0.5 * V[I + 1] * Car L - V[0] / Cadr L;
        For Each V In '([1.0 2.0] [1 2] [1.0 2]) Do For Each L In '((3.0 4.0) (3 4)) Do
            Print Mix(V, L, 0);
        Print ErrorSet('(Mix [1.0] '(1.0 1.0) 0), NIL, NIL);";
    for switch in ["Off Comp;", "On Comp;"] {
        let printed = crate::support::run_program(&format!("{switch} {program}")).clean();
        assert_eq!(printed, "2.75\n2.75\n2.75\n3.0\n2.75\n2.75\n99\n");
    }
}
