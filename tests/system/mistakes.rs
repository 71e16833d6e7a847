//! Ordinary mistakes, planted one at a time in a program that works. The report of each must lead
//! to its line. Then the same programs in the debugger.

use crate::support::terminal::{CTRL_C, Terminal};
use crate::support::{Scratch, finish};

/// The text to replace, what to put there, and the line to be named.
type Mistake = (&'static str, &'static str, usize);

const STOCK: &str = r#"% An inventory.
Fluid '(Stock!*);
DefRecord(Item, Name, Price, Count);
Procedure AddItem(Name, Price, Count);
    Stock!* := MakeItem(Name, Price, Count) . Stock!*;
Procedure Worth Thing;
    ItemPrice Thing * ItemCount Thing;
Procedure Total Things;
Begin Scalar Amount := 0;
    For Each Thing In Things Do
    <<  Amount := Amount + Worth Thing;
        Put(ItemName Thing, 'Seen, T) >>;
    Return Amount
End;
Procedure Histogram Things;
Begin Scalar Bins := Make!-Vector(4, 0), Bin;
    For Each Thing In Things Do
    <<  Bin := ItemPrice Thing / 10;
        Bins[Bin] := Bins[Bin] + 1 >>;
    Return Bins
End;
Procedure Depth Things;
    If Null Things Then 0 Else 1 + Depth Cdr Things;
Procedure Label Thing;
    List("item ", Id2String ItemName Thing);
Procedure Report();
Begin Scalar Labels := MapCar(Stock!*, 'Label);
    Return List(Total Stock!* / Depth Stock!*, Histogram Stock!*, Car Labels)
End;
AddItem('Tea, 3, 10);
AddItem('Cake, 25, 2);
Print Report();
End;
"#;

const IN_STOCK: [Mistake; 20] = [
    ("+ Worth", "+ Wroth", 11),
    ("Amount + Worth", "Amuont + Worth", 11),
    ("Amount := 0", "Amount", 11),
    ("25, 2", "\"25\", 2", 7),
    ("25, 2", "25", 31),
    ("25, 2", "55, 2", 19),
    ("Then 0 Else", "Then -2 Else", 28),
    ("Car Labels", "Car Car Car Labels", 28),
    ("'Label)", "'Lable)", 27),
    ("ItemCount Thing", "ItemCount ItemName Thing", 7),
    ("(Total Stock!*", "(Total(Stock!*, 1)", 28),
    ("'Seen, T)", "'Seen)", 12),
    ("(Total", "(Sqrt Total", 28),
    ("Bins[Bin] + 1", "Bins(Bin) + 1", 19),
    ("Id2String ItemName Thing", "Id2String Thing", 25),
    ("Amount\nEnd;", "Amount;", 9),
    ("T) >>;", "T);", 11),
    ("Things Then 0", "Things 0", 23),
    ("\"item \"", "\"item ", 25),
    ("(4, 0), Bin", "(4, 0, Bin", 16),
];

const SORT: &str = "(* Sorting, and a mean. *)
insert[x:int,{}] -> {x};
insert[x:int,{a,.rest}]::x<=a -> {x,a,.rest};
insert[x:int,{a,.rest}] -> {a,.insert[x,rest]};
sort[{}] -> {};
sort[{a,.rest}] -> insert[a,sort[rest]];
sum[{}] -> 0;
sum[{a,.rest}] -> a+sum[rest];
mean[l] -> sum[l]/length[l];
split[{.low,0,.high}] ->
    {low},
    nth[1,high];
report[l] -> outnum[sort[l], mean[l], split[l]];
top[] -> report[{3,0,2}];
";

const IN_SORT: [Mistake; 20] = [
    ("a+sum[rest]", "a+sun[rest]", 8),
    ("a+sum[rest]", "a+sum[rst]", 8),
    ("a+sum[rest]", "a+sum[.rest]", 8),
    ("a+sum[rest]", "a+sum[{a,.rest}]", 8),
    ("sum[{}] -> 0", "sum[{}] -> {}", 8),
    ("sum[{}] -> 0;", "", 8),
    ("insert[a,sort[rest]]", "insert[sort[rest],a]", 6),
    ("insert[a,sort[rest]]", "insert[a]", 6),
    ("::x<=a", "::x-a", 3),
    ("::x<=a", "::x<=rest", 3),
    (".insert[x,rest]", ".x", 4),
    ("length[l]", "(length[l]-3)", 9),
    ("length[l]", "length[.l]", 9),
    ("nth[1,", "nth[0,", 12),
    ("{3,0,2}", "{3,1,2}", 13),
    ("{3,0,2}", "3,0,2", 14),
    ("-> {x};", "-> {x}", 3),
    ("x:int,{}", "x:integer,{}", 2),
    ("mean[l] ->", "mean[l] =", 9),
    ("mean. *)", "mean.", 1),
];

/// Whether the report names `line` of `file` in its first `count` places, its message included.
fn leads_to(report: &str, file: &str, line: usize, count: usize) -> bool {
    let number = |after: &str| {
        let digits = after.trim_start_matches(":").trim_start_matches(", line ");
        digits.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()
    };
    let lines = report.lines().filter(|text| !text.contains("it is defined"));
    lines.filter_map(|text| number(text.split_once(file)?.1)).take(count).any(|n: usize| n == line)
}

/// The second place will do for an opener that is not closed, and for a call that no rule matches.
#[track_caller]
fn assert_all_found(file: &str, program: &str, mistakes: &[Mistake], ways: &[&str]) {
    let scratch = Scratch::new();
    assert_eq!(scratch.write(file, program).run(&[file]).stderr, "");
    for &(right, wrong, line) in mistakes {
        assert_eq!(program.matches(right).count(), 1, "{right}");
        scratch.write(file, program.replace(right, wrong));
        for way in ways {
            let report = scratch.shell(&format!("rm -f p p.b; {way}")).stderr;
            let is_indirect =
                ["no rule", "has no", "not closed"].iter().any(|s| report.contains(s));
            let count = 1 + usize::from(is_indirect);
            assert!(leads_to(&report, file, line, count), "{wrong:?} by {way}:\n{report}");
        }
    }
}

#[test]
fn each_mistake_in_rlisp_is_found_however_the_program_runs() {
    let module = "rlisp -e 'FaslOut \"p\"$ In \"p.red\"$ FaslEnd$' && rlisp -e 'FaslIn \"p.b\"$'";
    let ways = ["rlisp p.red", "rlisp -o p p.red && ./p", module];
    assert_all_found("p.red", STOCK, &IN_STOCK, &ways);
    let compiled = STOCK.replace("% An inventory.", "On Comp;");
    assert_all_found("p.red", &compiled, &IN_STOCK, &["rlisp p.red"]);
    let hot = STOCK.replace(
        "Print Report",
        "For I := 1 : 9000 Do ErrorSet('(Report), NIL, NIL); Print Report",
    );
    assert_all_found("p.red", &hot, &IN_STOCK, &["rlisp p.red"]);
}

#[test]
fn each_mistake_in_rewrite_is_found() {
    let ways = ["rlisp p.rw", "RLISP_TIER=machine rlisp p.rw", "rlisp -o p p.rw && ./p"];
    assert_all_found("p.rw", SORT, &IN_SORT, &ways);
}

/// What ReWrite's prompt shows for `keys`, on both streams, beside the file `p.rw`.
fn rewrite_session(program: &str, keys: &str) -> String {
    let scratch = Scratch::new();
    let mut command =
        scratch.write("p.rw", program).shell_command("rlisp --echo --lang rewrite 2>&1");
    finish(command.env("RLISP_TIER", "bytecode"), format!(":load p.rw\n{keys}").as_bytes()).stdout
}

#[track_caller]
fn assert_in_order(text: &str, parts: &[&str]) {
    parts.iter().fold(text, |rest, part| {
        rest.split_once(part).unwrap_or_else(|| panic!("{part:?} is not next in:\n{text}")).1
    });
}

#[test]
fn a_break_in_rewrite_has_the_rules_variables_and_evaluates_rewrite() {
    let keys = "report[{4,5,0}]\n:vars\n{sum[low], high}\nhigj\n:up\n:vars\nT\nQ\nsum[{1}]\n";
    let parts = [
        "at p.rw:12:5, in split",
        "low = {4,5}\n      high = {}\n",
        "\n{9,{}}\n",
        "unbound variable higj\n      did you mean high?",
        "l = {4,5,0}\n",
        "stack:\nreport at p.rw, line 13\nNIL",
        "rewrite> sum[{1}]\n1\n",
    ];
    assert_in_order(&rewrite_session(SORT, keys), &parts);
}

#[test]
fn rewrite_can_be_broken_into_and_stepped() {
    let keys = ":break mean\nmean[{8}]\n:step\n:step\n:step\n:c\n:unbreak mean\nmean[{6}]\n";
    let parts = ["Break before mean[{8}]", "p.rw:7:1, in sum", "p.rw:8:1", "\n8\n", "}]\n6\n"];
    assert_in_order(&rewrite_session(SORT, keys), &parts);
    let scratch = Scratch::new();
    let keys = b"In \"p.rw\"$ Br Sum;\nReWrite \"sum[{}]\"$\nC\nUnBr Sum$ ReWrite \"sum[{7}]\"$\n";
    let output = finish(&mut scratch.write("p.rw", SORT).command(&["--echo"]), keys).stdout;
    assert_in_order(&output, &["(SUM)", "Break before sum[{}]", "\n0\n", "$\n7\n"]);
}

#[test]
fn a_prompt_loads_traces_and_explains_itself() {
    let keys =
        ":tr sum\nsum[{}]\n:untrace sum\nsum[{2}]\n:trace none\n:load no.rw\n:load\n:x\n:help\n";
    let parts = [
        "sum[{}] -> 0;",
        "sum[{2}]\n2\n",
        "none is not defined",
        "no file `no.rw'",
        "Write :load FILE",
        "no command :x",
        ":break NAME",
    ];
    assert_in_order(&rewrite_session(SORT, keys), &parts);
}

const SPIN: &str = "fib[n]::n<2 -> n;\nfib[n] -> fib[n-1]+fib[n-2];\ntop[] -> outnum[fib[36]];";

#[test]
fn a_profile_has_rewrites_names() {
    let profile = Scratch::new().write("p.rw", SPIN).run(&["--profile", "p.rw"]).stderr;
    assert_in_order(&profile, &["procedure\n", "%  fib\n", "%  top\n"]);
}

#[test]
fn ctrl_c_at_rewrites_prompt_shows_the_rule() {
    let scratch = Scratch::new();
    let mut terminal =
        Terminal::start(&mut scratch.write("p.rw", SPIN).command(&["--lang", "rewrite"]));
    terminal.sees(":help").sees("rewrite> ").press(":load p.rw\r").sees("\n").sees("rewrite> ");
    terminal.press("outnum[11*11], fib[99]\r").sees("121\r\n");
    std::thread::sleep(std::time::Duration::from_millis(100));
    terminal.press(CTRL_C).sees("at p.rw:2, in fib").sees("or abort?").press("a\r");
    terminal.sees("rewrite> ").press("fib[20]\r").sees("6765\r\n");
}
