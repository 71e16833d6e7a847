//! Compiled modules and images: the ones kept from earlier versions, new ones, and damaged ones.

use std::fs;

use proptest::prelude::*;

use crate::support::{Scratch, finish, project_path, seeded};

const EXERCISE: &str = "LineLength 0$ Exercise 7; Twice 4; '(1) Onto '(2);";
const EXERCISED: &str = "(7 12 (1 10 65 END) (2 1) ((PLUS A B)) SWITCHED (1 1 10 10 65 65) \
    15511210043330985984000000 FEW 2.5 CLEANED (8 17 72) FOUND \"text-[1 \"\"two\"\" (3 . 4)]\")\n8\n(1 2)\n";
const INSPECT: &str =
    "List(Cddr Ring Eq Ring, Shared[0] Eq Ring, PointX Shared[2] Eq Ring, Shared[1]);
    List(PointY Shared[2] Eq Hidden, InternP Hidden, Get(Hidden, 'Colour), Eval Hidden);
    List(HashTableGet(Index, Ring), Interpreted 1, GetD 'Reverse, Apply(Shared[3], '((1 2))));
    Write := 5; Inf 'Zebra < Inf 'Aardvark;";
const INSPECTED: &str =
    "(T T T \"text\")\n(T NIL RED -2361183241434822606848)\n(RING 2 NIL (2 1))\n5\nT\n";

fn samples() -> Scratch {
    Scratch::copy_of(&project_path("tests/saved"))
}

fn check_module(scratch: &Scratch, name: &str) {
    let load = format!("Load \"{name}\"$ CodeP Cdr GetD 'Exercise;");
    assert_eq!(scratch.run(&["-e", &load, "-e", EXERCISE]).clean(), format!("T\n{EXERCISED}"));
}

fn check_image(scratch: &Scratch, name: &str) {
    let output = scratch.run(&["--image", name, "-e", EXERCISE, "-e", INSPECT]).clean();
    assert_eq!(output, format!("\"Started\"\n{EXERCISED}{INSPECTED}"));
}

#[test]
fn a_module_in_format_1_loads() {
    check_module(&samples(), "module-1");
}

#[test]
fn an_image_in_format_1_starts() {
    check_image(&samples(), "image-1.img");
}

#[test]
fn a_new_module_loads_without_compiling_and_its_making_runs_nothing() {
    let scratch = samples();
    let make =
        "FaslOut \"new\"$ In \"sample.red\"$ Print 'Loaded$ CompileTime Print 'Compiled$ FaslEnd$";
    assert_eq!(scratch.run(&["-e", make, "-e", "GetD 'Exercise;"]).clean(), "COMPILED\nNIL\n");
    let mut load = scratch.command(&["-e", "Load New$", "-e", EXERCISE]);
    let outcome = finish(load.env("RLISP_LOG", "compile=debug"), b"");
    assert_eq!(outcome.clean(), format!("LOADED\n{EXERCISED}"));
}

#[test]
fn a_new_image_starts_and_can_be_saved_again() {
    let scratch = samples();
    let make = "On Comp$ In \"sample.red\"$ Off Comp$ In \"state.red\"$ Exercise 1$ Load Useful$
                SaveSystem(\"Mine\", \"first\", '((Print \"Started\")))$";
    scratch.run(&["-e", make]).clean();
    check_image(&scratch, "first");
    scratch
        .run(&["--image", "first", "-e", "SaveSystem(NIL, \"first\", '((Print \"Started\")))$"])
        .clean();
    check_image(&scratch, "first");
    assert_eq!(
        scratch.run(&["--image", "first", "--lang", "lisp", "-e", "(let ((x 1)) `(,x))"]).clean(),
        "\"Started\"\n(1)\n"
    );
    let screen = finish(&mut scratch.command(&["--image", "first", "--echo"]), b"Car 1;\n").clean();
    assert!(screen.starts_with("\"Started\"\nMine, ") && screen.contains("Break loop"), "{screen}");
}

#[test]
fn an_image_holds_the_values_outside_all_bindings_and_may_have_its_own_main() {
    let scratch = Scratch::new();
    let make = "X := 'Outer$ Procedure Save X; SaveSystem(NIL, \"own\", NIL)$ Off RedefMsg$
                Procedure Main(); <<Print X; Quit>>$ Save 'Inner$";
    scratch.run(&["-e", make]).clean();
    assert_eq!(scratch.run(&["--image", "own"]).clean(), "OUTER\n");
}

#[test]
fn a_module_may_take_the_name_of_a_primitive() {
    let scratch = Scratch::new();
    let make = "FaslOut \"own\"$ Procedure F X; Add1 X$ Procedure Add1 X; List X$ FaslEnd$ Add1 1;";
    assert_eq!(scratch.run(&["-e", make]).clean(), "2\n");
    assert_eq!(scratch.run(&["-e", "Load Own$ F 1;"]).clean(), "(1)\n");
}

#[test]
fn load_searches_its_directories_and_follows_imports() {
    let scratch = Scratch::new();
    fs::create_dir(scratch.0.join("lib")).unwrap();
    scratch.write("lib/first.sl", "(imports '(second strings)) (load first) (print 'first)");
    scratch
        .write("lib/second.red", "Print 'Second; Load First;")
        .write("lib/strings.sl", "(print 'own)");
    let text = "LoadDirectories!* := '(\"$HERE/lib/\")$ Load First, First$ String!-UpCase \"a\"; ReLoad Second$";
    let outcome = finish(scratch.command(&["-e", text]).env("HERE", &scratch.0), b"");
    assert_eq!(outcome.clean(), "FIRST\nSECOND\n\"A\"\nSECOND\n");
}

#[test]
fn a_file_that_is_not_whole_gets_a_clear_error() {
    let scratch = samples();
    let good = fs::read(scratch.0.join("image-1.img")).unwrap();
    let changed = |at: usize, byte: u8| [&good[..at], &[byte], &good[at + 1..]].concat();
    for (contents, complaint) in [
        (Vec::new(), "is not a file that rlisp saved"),
        (b"Print 1;".to_vec(), "is not a file that rlisp saved"),
        (good[..10].to_vec(), "is truncated"),
        (good[..good.len() - 1].to_vec(), "is truncated"),
        (changed(500, !good[500]), "is damaged"),
        (changed(8, 99), "needs a newer rlisp: its format is 99, and this one reads 2"),
        (
            fs::read(scratch.0.join("module-1.b")).unwrap(),
            "was saved by rlisp, but is not an image",
        ),
    ] {
        let outcome = scratch.write("bad", contents).run(&["--image", "bad"]);
        assert_eq!((outcome.stderr, outcome.status), (format!("***** `bad' {complaint}\n"), 1));
    }
}

#[test]
fn a_save_that_fails_leaves_the_earlier_file() {
    let scratch = Scratch::new();
    scratch.run(&["-e", "X := 1$ SaveSystem(NIL, \"kept\", NIL)$"]).clean();
    let outcome = scratch.run(&["-e", "X := MakeCoroutine 'Car$ SaveSystem(NIL, \"kept\", NIL)$"]);
    assert!(outcome.stderr.contains("A coroutine cannot be saved"), "{outcome:?}");
    assert_eq!(scratch.run(&["--image", "kept", "-e", "X;"]).clean(), "1\n");
}

#[test]
fn a_saved_file_given_as_a_program_is_named_with_the_way_to_open_it() {
    let scratch = Scratch::new();
    let make = "SaveSystem(NIL, \"x.img\", '((Print 'Opened)))$
                FaslOut \"x\"$ Print 'Opened$ FaslEnd$";
    scratch.run(&["-e", make]).clean();
    scratch
        .run(&["--lang", "prolog", "-e", "save('x.state', 1) -> write('OPENED') ; true."])
        .clean();
    for (file, kind) in [
        ("x.img", "a saved image"),
        ("x.b", "a compiled module"),
        ("x.state", "a saved Prolog state"),
    ] {
        let outcome = scratch.run(&[file]);
        let hint =
            outcome.stderr.strip_prefix(&format!("***** `{file}' is {kind}; open it with: "));
        assert!(outcome.status == 1 && hint.is_some(), "{outcome:?}");
        assert!(scratch.shell(hint.unwrap()).clean().contains("OPENED"), "{file}");
    }
}

/// Changing the name in the file does what a change to the kernel's table of primitives would.
#[test]
fn saved_machine_code_finds_a_primitive_by_its_name_and_arity() {
    const NAME: &str = "INTEGERLENGTH";
    let scratch = Scratch::new();
    scratch.run(&["-e", &format!("FaslOut \"m\"$ Procedure F X; List {NAME} X$ FaslEnd$")]).clean();
    let good = fs::read(scratch.0.join("m.b")).unwrap();
    let at = good.windows(NAME.len()).position(|name| name == NAME.as_bytes()).unwrap();
    let run = |name: &str, call: &str| {
        let renamed = [&good[..at], name.as_bytes(), &good[at + NAME.len()..]].concat();
        scratch.write("m.b", with_checksum(renamed)).run(&["-e", "Load M$", "-e", call])
    };
    assert_eq!(run(NAME, "F 255;").clean(), "(8)\n");
    assert_eq!(run("STRING2NUMBER", "F \"12\";").clean(), "(12)\n");
    assert!(run("NOSUCHROUTINE", "F 1;").stderr.contains("`NOSUCHROUTINE' is an undefined"));
    assert!(run("STRINGCOMPARE", "F 1;").stderr.contains("Cannot load the code of `F'"));
}

const HEADER: usize = 24;

fn with_checksum(mut file: Vec<u8>) -> Vec<u8> {
    let sum = crc32(&file[HEADER..]);
    file[12..16].copy_from_slice(&sum.to_le_bytes());
    file
}

fn crc32(bytes: &[u8]) -> u32 {
    let bit = |crc: u32, _| (crc >> 1) ^ ((crc & 1) * 0xEDB8_8320);
    !bytes.iter().fold(!0, |crc, &byte| (0..8).fold(crc ^ u32::from(byte), bit))
}

proptest! {
    #![proptest_config(seeded(100))]

    /// The kept module has the machine code of another kernel, so its forms are compiled again.
    #[test]
    fn damage_that_passes_the_checksum_does_not_crash_the_loader(changes in prop::collection::vec(any::<(usize, u8)>(), 1..12)) {
        let mut bytes = fs::read(project_path("tests/saved/module-1.b")).unwrap();
        let length = bytes.len() - HEADER;
        changes.iter().for_each(|&(at, byte)| bytes[HEADER + at % length] = byte);
        let text = "ErrorSet('(FaslIn \"odd.b\"), NIL, NIL)$ ErrorSet('(SysCodeSize (Cdr (GetD 'Exercise))), NIL, NIL)$ 'Survived;";
        prop_assert!(Scratch::new().write("odd.b", with_checksum(bytes)).run(&["-e", text]).stdout.ends_with("SURVIVED\n"));
    }
}
