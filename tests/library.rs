//! The library of the PSL manual: its names, its modules, its printers and its help.

mod support;

use std::collections::BTreeMap;
use std::fs;

use support::{Scratch, finish, project_path, run_program, session};

/// The modules whose names are defined without a Load.
const RESIDENT: [&str; 4] = ["-", "COMPILER", "DEBUG", "FAST-VECTOR"];

/// A row of `psl-names.txt`, which lists what the PSL manual defines: `chapter kind NAME module`.
struct Name {
    kind: String,
    name: String,
    module: String,
}

impl Name {
    fn is_variable(&self) -> bool {
        self.kind == "global" || self.kind == "switch"
    }
}

fn manual_names() -> Vec<Name> {
    let text = fs::read_to_string(project_path("tests/cases/library/psl-names.txt")).unwrap();
    let name = |line: &str| {
        let [_, kind, name, module] = line.split(' ').collect::<Vec<_>>()[..] else { panic!() };
        Name { kind: kind.into(), name: name.into(), module: module.into() }
    };
    text.lines().map(name).collect()
}

/// What each name is once `modules` are loaded: a function's type, `variable`, or `undefined`.
fn kinds(modules: &str, names: &[&Name]) -> Vec<String> {
    let query = |name: &&Name| {
        let id = format!("Intern \"{}\"", name.name);
        match name.is_variable() {
            true => format!("Print If UnboundP {id} Then 'Undefined Else 'Variable;\n"),
            false => format!("Print(Car GetD {id} Or 'Undefined);\n"),
        }
    };
    let program = format!("EvLoad '({modules});\n{}", names.iter().map(query).collect::<String>());
    run_program(&program).clean().lines().map(str::to_lowercase).collect()
}

/// The names in the table of the reference page's section on undefined names.
fn documented_as_undefined() -> Vec<String> {
    let page = fs::read_to_string(project_path("docs/library.md")).unwrap();
    let section = page.split("## Names left undefined").nth(1).unwrap();
    let cells = section.lines().filter_map(|line| line.split('|').nth(1));
    let names = cells.flat_map(|cell| cell.split('`').skip(1).step_by(2));
    names.map(|name| name.replace('!', "").to_uppercase()).collect()
}

#[test]
fn every_name_of_the_manual_is_defined_or_listed_as_undefined() {
    let (names, undefined) = (manual_names(), documented_as_undefined());
    assert!(names.len() > 600);
    let mut by_module = BTreeMap::<&str, Vec<&Name>>::new();
    for name in &names {
        let is_loaded = !RESIDENT.contains(&&name.module[..]) && !undefined.contains(&name.name);
        by_module.entry(if is_loaded { &name.module } else { "" }).or_default().push(name);
    }
    for (module, names) in by_module {
        for (name, kind) in names.iter().zip(kinds(module, &names)) {
            let wanted = match &name.name[..] {
                _ if undefined.contains(&name.name) => "undefined",
                _ if name.is_variable() => "variable",
                // The manual calls it an expr, but gives it names that are not evaluated.
                "RESTR" => "macro",
                _ => &name.kind,
            };
            assert_eq!(kind, wanted, "{}", name.name);
        }
    }
}

#[test]
fn the_names_of_a_module_are_undefined_until_it_is_loaded() {
    let mut names = manual_names();
    names.retain(|name| !["PUSH", "POP", "INCR", "DECR"].contains(&&name.name[..]));
    let names: Vec<_> = names.iter().filter(|name| !RESIDENT.contains(&&name.module[..])).collect();
    for (name, kind) in names.iter().zip(kinds("", &names)) {
        assert_eq!(kind, "undefined", "{}", name.name);
    }
}

#[test]
fn the_reference_page_has_every_name_of_the_manual() {
    let page = fs::read_to_string(project_path("docs/library.md")).unwrap();
    let page = page.replace('!', "").to_uppercase();
    let words: Vec<_> = page.split(['`', ' ', '(', '\n', ';']).collect();
    let names = manual_names().into_iter().map(|name| name.name);
    let missing: Vec<_> = names.filter(|name| !words.contains(&&name[..])).collect();
    assert!(missing.is_empty(), "{missing:?}");
}

#[test]
fn every_public_name_and_module_has_help() {
    let program = "
        On Comp;
        Procedure CheckHelp();
        Begin Scalar Count := 0;
            For Each Path In SysBuiltInSources() Do
                If SysStartsWithP(Path, \"lisp-lib/modules/\") And SysModuleOfPath Path
                   And SysModuleOfPath Path Ne 'SysCheck Then % which would bring in the kit
                    SysLoadBuiltIn SysModuleOfPath Path;
            For Each Id In DelQ('CheckHelp, SysInternedIds()) Do
                If (GetD Id Or Not UnboundP Id) And Not SysInternalP Id Then
                    If SysLibraryTopics Id2String Id Then Count := Count + 1 Else Print Id;
            For Each Module In SysBuiltInModules() Do
                If Null SysOpeningComment SysModuleSource Intern Module Then Print Module;
            Print(Count > 800)
        End;
        CheckHelp();";
    assert_eq!(run_program(&format!("SysRequire 'Help;{program}")).clean(), "T\n");
}

#[test]
fn loading_on_first_use_leaves_a_programs_own_definitions_alone() {
    let program =
        "Off RedefMsg; Procedure PrettyPrint X; 'Mine; RPrint '(F X); Print PrettyPrint 1;";
    assert_eq!(run_program(program).clean(), "F X;\nMINE\n");
}

#[test]
fn a_programs_own_file_comes_before_a_module_that_is_newer_than_the_first_release() {
    let scratch = Scratch::new();
    let names = ["modernrlisp", "languagekit", "dumps"];
    for name in names {
        scratch.write(&format!("{name}.red"), format!("Prin2T \"{name}\";"));
    }
    let loads = "Load ModernRlisp, LanguageKit, Dumps$";
    let uses = "Load ReWrite$ ReWrite \"1+1\"$ On ModernRlisp$ Match 3 Of N: N End;";
    let own = names.map(|name| format!("{name}\n")).concat();
    assert_eq!(
        scratch.run(&["-e", loads, "-e", loads, "-e", uses]).clean(),
        format!("{own}2\n3\n")
    );
    assert_eq!(scratch.run(&["-e", uses, "-e", loads]).clean(), format!("2\n3\n{own}"));
}

#[test]
fn a_programs_module_may_have_the_name_of_one_of_the_librarys() {
    let program = "On ModernRlisp; Module GSort; Export Merge; Procedure Merge X; 'Mine; EndModule;
                   Load GSort; Print GSort('(2 1), 'Leq); Print GSort::Merge 1;";
    assert_eq!(run_program(program).clean(), "(1 2)\nMINE\n");
}

#[test]
fn the_break_loop_edits_the_form_that_failed() {
    let screen = session("1 + Foo 2;\nE\n(1 add1)\nok\nR\n");
    let ending = "1 lisp break> E\nType HELP<CR> for a list of commands.\nedit> (1 add1)\n\
                  edit> ok\n(ADD1 2)\n2 lisp break> R\n4\n";
    assert!(screen.contains(ending), "{screen}");
}

#[test]
fn an_init_file_is_read_from_the_home_directory() {
    let scratch = Scratch::new();
    scratch.write(".demorc", "(setq greeting 'hello)");
    let program = r#"Load Init!-File; Read!-Init!-File "None"; Read!-Init!-File "Demo";
                     Print Greeting;"#;
    let mut command = scratch.write("test.red", program).command(&["test.red"]);
    assert_eq!(finish(command.env("HOME", &scratch.0), b"").clean(), "HELLO\n");
}

#[test]
fn cases() {
    support::cases::run("library");
}

#[test]
fn cases_with_constant_collection() {
    support::cases::run_with_constant_collection("library");
}

#[test]
fn the_loops_of_useful_work_with_step_loaded() {
    let program = "(load useful step) (print (do ((i 0 (add1 i))) ((eq i 3) i)))";
    assert_eq!(support::run_lisp(program).clean(), "3\n");
}
