//! What the kernel offers the library: dumps of its work, closures and qualified names.

use crate::support::{Scratch, finish, project_path};

fn run(program: &str) -> String {
    Scratch::new().run(&["-e", program]).clean()
}

fn complaint(program: &str) -> String {
    Scratch::new().run(&["-e", program]).stderr
}

const DOUBLED: &str = "Smacro Procedure Twice X; Plus2(X, X)$ Procedure F N; Twice N$";

#[test]
fn the_core_form_is_the_same_interpreted_compiled_and_traced() {
    for change in ["", "Compile '(F)$", "Tr F$"] {
        let shown = run(&format!("{DOUBLED} {change} CoreForm 'F;"));
        assert!(shown.ends_with("(LAMBDA (N) (PLUS2 N N))\n"), "{change} {shown}");
    }
}

#[test]
fn dumping_changes_nothing() {
    let free = "Procedure F(); Free$ CoreForm 'F$ List(FluidP 'Free, CodeP Cdr GetD 'F);";
    assert_eq!(run(free), "(NIL NIL)\n");
    let changed = "Compile '(F)$ RplacA(Third CoreForm 'F, 'Times2)$ F 5;";
    assert_eq!(run(&format!("{DOUBLED} {changed}")), "10\n");
}

#[test]
fn the_machine_code_names_what_it_refers_to() {
    let shown = run("Procedure F X; G(X, '(A B))$ ShowMachineCode 'F$");
    assert!(shown.starts_with("; F\nfunction "), "{shown}");
    for part in ["block0(", "; the function G/2\n", "; '(A B)\n", "return_call_indirect"] {
        assert!(shown.contains(part), "{part} in {shown}");
    }
}

#[test]
fn only_a_function_written_in_lisp_can_be_dumped() {
    assert!(complaint("CoreForm 'Car;").contains("`CAR', which is not a function written in Lisp"));
    assert!(complaint("ShowMachineCode 'Nothing;").contains("which is not a defined function"));
}

#[test]
fn loading_and_each_pass_have_a_span() {
    let scratch = Scratch::new();
    let mut command =
        scratch.command(&["-e", "On Comp$ Procedure Probe X; X$ For I := 1 : 100000 Do Probe I$"]);
    let log = finish(command.env("RLISP_LOG", "trace"), b"").stderr;
    let passes = ["expand", "bytecode", "link"].map(|pass| format!("{pass}{{name=PROBE}}"));
    let inner = ["survey", "emit", "assemble"].map(|pass| format!("function{{name=PROBE}}:{pass}"));
    for span in passes.iter().chain(&inner).map(String::as_str).chain(["open{file=\"psl\"}"]) {
        let closes = |line: &str| line.contains(span) && line.contains("close time.busy");
        assert!(log.lines().any(closes), "{span}");
    }
}

#[test]
fn a_closure_passes_on_any_number_of_arguments_however_it_is_called() {
    for count in [0, 1, 4, 5, 6, 7, 8, 62] {
        let joined = |item: fn(usize) -> String| (1..=count).map(item).collect::<String>();
        let (names, numbers) = (joined(|n| format!(" X{n}")), joined(|n| format!(" {n}")));
        let program = format!(
            "(Fluid '(C))
             (De Direct () (Apply C (List{numbers})))
             (De Named () (ByName{numbers}))
             (De Inner (E{names}) (List E{names}))
             (De Try () (SetQ C (SysMakeClosure (Cdr (GetD 'Inner)) 'Kept))
                 (RemD 'ByName) (PutD 'ByName 'Expr C)
                 (Print (List (Equal (Direct) '(Kept{numbers})) (Equal (Named) (Direct))
                              (Code-Number-Of-Arguments C))))
             (SetQ *RedefMsg NIL) (Try) (Compile '(Direct Named)) (Try) (Compile '(Inner)) (Try)"
        );
        let shown = Scratch::new().write("test.sl", program).run(&["test.sl"]).clean();
        assert_eq!(shown, format!("(T T {count})\n").repeat(3));
    }
}

#[test]
fn a_closure_checks_its_function_and_its_arguments() {
    let wrong_count = "On Comp$ Procedure Call F; Apply(F, List(1, 2))$
                       Call SysMakeClosure(Cdr GetD 'Cons, 1);";
    assert!(complaint(wrong_count).contains("Argument number mismatch"));
    for function in ["'Cons", "'(Lambda () 1)", "Cdr GetD 'PrintF"] {
        let refusal = complaint(&format!("SysMakeClosure({function}, 1);"));
        assert!(refusal.contains("which is not a function of 1 to 63 arguments"), "{refusal}");
    }
}

#[test]
fn closures_are_kept_in_a_new_image_and_in_one_of_format_2() {
    let scratch = Scratch::copy_of(&project_path("tests/saved"));
    scratch.run(&["-e", "In \"closures.red\"$ SaveSystem(NIL, \"new.img\", NIL)$"]).clean();
    for image in ["new.img", "image-2.img"] {
        let shown = scratch.run(&["--image", image, "-e", "Reclaim$ CallClosures();"]).clean();
        assert_eq!(shown, "(42 (\"kept\" 2) (1 . 2) 100 DONE)\n");
    }
}

#[test]
fn only_the_colons_after_a_modules_name_are_printed_bare() {
    let program = "Put('Shapes, 'SysExports, T)$ CurrentScanTable!* := RlispScanTable!*$
        For Each Name In '(\"SHAPES::A:B\" \"SHAPES::\" \"NOWHERE::A\") Do Print Intern Name$
        InternP \"NOWHERE\";";
    assert_eq!(run(program), "SHAPES::A!:B\nSHAPES!:!:\nNOWHERE!:!:A\nNIL\n");
}
