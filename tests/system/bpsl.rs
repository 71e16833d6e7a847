//! Today's PSL: `--lang bpsl`, and rlisp under the name `bpsl`.

use crate::support::terminal::Terminal;
use crate::support::{Scratch, finish, run_lisp};

fn run(program: &str) -> String {
    Scratch::new().write("p.sl", program).run(&["--lang", "bpsl", "p.sl"]).clean()
}

/// Each form is printed by Prin1 as shown.
fn assert_values(rows: &[(&str, &str)]) {
    let program: String = rows.iter().map(|(form, _)| format!("(print {form})\n")).collect();
    let printed = run(&program);
    assert_eq!(
        printed.lines().collect::<Vec<_>>(),
        rows.iter().map(|row| row.1).collect::<Vec<_>>()
    );
}

#[test]
fn names_are_in_small_letters() {
    assert_values(&[
        ("'(Plum !Plum p!L nil)", "(plum !Plum p!L nil)"),
        ("(list (id2string 'cons) (id2string '!Ab))", "(\"cons\" \"Ab\")"),
        ("(list (eq (intern \"t\") t) (eq (intern \"NIL\") nil))", "(t nil)"),
        ("(list (id2int 'a) (id2int '!A) (int2id 66) (char b) (inf 'c))", "(97 65 !B 98 99)"),
        ("(list (explode '!Xy) (explode2 \"aB\"))", "((!! !X y) (a !B))"),
        ("(eq (intern (compress (explode '!Xy))) '!Xy)", "t"),
        ("(list2string '(a !B 48 \"c\"))", "\"aB0c\""),
        ("(list (make-string 2 'x) (mkstring 0 'y) (char-code 'z))", "(\"xx\" \"y\" 122)"),
        ("(bldmsg \"%w.%p\" 'a '!B)", "\"a.!B\""),
        ("(let ((*raise nil)) (compress '(a !B)))", "a!B"),
    ]);
}

#[test]
fn a_name_is_read_in_place_and_never_past_its_end() {
    let printed = run("(de at (id i) (strbyt (strinf (symnam (idinf id))) i))
        (compile '(at))
        (print (list (at 'a!B 0) (at 'a!B 1) (strlen (strinf (symnam (idinf 'abc))))))
        (print (errorset '(at 'ab 2) nil nil))");
    assert_eq!(printed, "(97 66 2)\n99\n");
}

#[test]
fn floats_are_those_of_c() {
    assert_values(&[
        (
            "'(100.0 0.0001 0.00001 123456789.0 -1.5e100)",
            "(100.0 0.0001 1.0e-05 1.23457e+08 -1.5e+100)",
        ),
        ("(progn (setprintprecision 3) '(999.4 999.6 0.0))", "(999.0 1.0e+03 0.0)"),
        ("(setq big (times 1.0e300 1.0e300))", "inf"),
        ("(mapcar (list 1.0 big) 'float-is-finite)", "(t nil)"),
        ("(mapcar (list big (difference big big)) 'float-is-nan)", "(nil t)"),
        ("(errorset '(fix big) nil nil)", "99"),
        ("(list (fl2bf -0.75) (normbf '(!:rd!: -40 . 1)))", "((:rd: -3 . -2) (:rd: -5 . 4))"),
    ]);
}

const FAR_GO: &str = "(de find (rows)
      (prog (n)
        (setq n 0)
        (foreach row in rows do
          (progn (foreach x in row do
                   (cond ((zerop x) (go zero)) ((minusp x) (go negative)) (t (setq n (add1 n)))))))
        (return (list 'none n (prog () (return 'zero))))
       zero (return (list 'zero n))
       negative (return (list 'negative n))))
    (de all () (print (mapcar '(((1 2) (3 0)) ((4) (-1 0)) ((5))) 'find)))";

#[test]
fn go_reaches_an_enclosing_prog_cold_hot_and_compiled() {
    let program = format!(
        "{FAR_GO} (all) (for (from i 1 5000) (do (find '((1) (0))))) (all) (compile '(find)) (all)"
    );
    let scratch = Scratch::new();
    for tier in ["", "machine", "loops"] {
        let mut command = scratch.write("p.sl", &program).command(&["--lang", "bpsl", "p.sl"]);
        let printed = finish(command.env("RLISP_TIER", tier), b"").clean();
        assert_eq!(printed, "((zero 3) (negative 1) (none 1 zero))\n".repeat(3), "{tier}");
    }
}

#[test]
fn the_older_dialect_keeps_its_labels_to_one_prog() {
    let outcome = run_lisp("(prog () (prog () (go out)) out)");
    assert!(outcome.stderr.contains("`OUT' is not a label"), "{}", outcome.stderr);
}

#[test]
fn the_hook_after_a_collection_may_throw() {
    let printed = run("(setq *redefmsg nil)
        (de aftergcsystemhook () (cond ((greaterp gcknt* 2) (throw 'late gcknt*))))
        (print (catch 'late (while t (setq junk (mkvect 50)))))");
    assert_eq!(printed, "3\n");
}

#[test]
fn small_functions() {
    assert_values(&[
        ("(list (list3 1 2 3) (list* 1 2 '(3)) (funcall 'cons 1 2))", "((1 2 3) (1 2 3) (1 . 2))"),
        ("(list (wshift 12 -2) (iplus2 1.5 1) (apply 'neq '(1 2)))", "(3 2.5 t)"),
        ("(errorset '(igetv (mkvect 1) 9) nil nil)", "99"),
        ("(let ((x '(a (c d)))) (eq (cdr (subla '((a . b)) x)) (cdr x)))", "t"),
        ("(let ((h (mkhash 9 3 2))) (puthash '(k) h 1) (gethash (list 'k) h))", "1"),
        ("(let ((h (mkhash 9 0 2))) (puthash 'k h 1) (putv h 1 nil) (gethash 'k h))", "nil"),
        ("(progn (remflag '(normbf) 'lose) (flagp 'normbf 'lose))", "t"),
        ("(progn (setenv \"PLUM\" \"7\") (system \"exit $PLUM\"))", "7"),
        ("(errorset '(setenv \"A=B\" \"\") nil nil)", "99"),
        (
            "(list (car (nth (filestatus \"p.sl\" nil) 5)) (filestatus \"q\" nil))",
            "(writetime nil)",
        ),
    ]);
}

#[test]
fn a_compiled_file_holds_constants_by_value_and_ids_by_name() {
    let scratch = Scratch::new();
    scratch.write(
        "make.sl",
        "(faslout \"m\") (compiletime (define-constant width 3))
         (compiletime (apply dfprint* (list `(de f () (list width ',(newid \"fig\"))))))
         (faslend)",
    );
    scratch.write("zbig.b", "the real PSL's code");
    scratch.write("use.sl", "(load zbig m) (print (equal (f) '(3 fig)))");
    scratch.run(&["--lang", "bpsl", "make.sl"]).clean();
    assert_eq!(scratch.run(&["--lang", "bpsl", "use.sl"]).clean(), "t\n");
}

#[test]
fn under_its_own_name_it_reads_standard_input_and_opens_images() {
    let scratch = Scratch::new();
    scratch.write(
        "make",
        "(setq *redefmsg nil)
        (de main () (print (cons '!Up (cdr (vector2list unixargs*)))))
        (savesystem \"X\" \"x\" '((prin2t 'first)))",
    );
    let line = "rlisp --links bin && rlisp --links bin && bin/bpsl -td 600 <make >log \
                && bin/bpsl -td 9 -f x.img --more";
    let printed = "first\n(!Up \"-td\" \"9\" \"-f\" \"x.img\" \"--more\")\n";
    assert_eq!(scratch.shell(line).clean(), printed);
    assert!(scratch.read("log").starts_with("Portable Standard LISP\n1 lisp> nil\n"));
}

#[test]
fn links_replace_no_file() {
    let scratch = Scratch::new();
    let outcome = scratch.write("bpsl", "mine").run(&["--links", "."]);
    assert_eq!((outcome.status, scratch.read("bpsl").as_str()), (1, "mine"));
    assert!(outcome.stderr.contains("cannot make `./bpsl'"), "{}", outcome.stderr);
}

#[test]
fn ctrl_c_is_an_error() {
    let scratch = Scratch::new();
    let mut terminal = Terminal::start(&mut scratch.command(&["--lang", "bpsl"]));
    terminal
        .sees("1 lisp> ")
        .press("(progn (errorset '(progn (print (plus 70 7)) (while t nil)) nil nil) emsg*)\r");
    terminal.sees("77\r\n").press("\x03").sees("\"Interrupt\"");
}
