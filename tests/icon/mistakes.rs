//! Finding what is wrong with a program: reports, `--check`, the break loop and the profiler.

use crate::support::terminal::Terminal;
use crate::support::{Scratch, finish};

const SHOP: &str = r#"record item(name, price)
global stock
procedure main()
   stock := table()
   every add(!["tea 3", "cake 5"])
   report()
end
procedure add(line)
   local name, price
   line ? {
      name := tab(upto(' '))
      move(1)
      price := integer(tab(0))
   }
   stock[name] := item(name, price)
end
procedure total()
   sum := 0
   every sum +:= (!stock).price
   return sum
end
procedure report()
   every pair := !sort(stock) do
      write(left(pair[1], 8), pair[2].price)
   write("mean ", total() / *stock)
end
"#;

fn shop_with(mistakes: &[(&str, &str)]) -> Scratch {
    let source = mistakes.iter().fold(SHOP.to_owned(), |source, (right, wrong)| {
        assert_eq!(source.matches(right).count(), 1, "{right}");
        source.replace(right, wrong)
    });
    let scratch = Scratch::new();
    scratch.write("shop.icn", source);
    scratch
}

fn session(scratch: &Scratch, arguments: &[&str], keys: &str) -> String {
    let outcome = finish(&mut scratch.command(arguments), keys.as_bytes());
    outcome.stdout + &outcome.stderr
}

#[track_caller]
fn has_in_order(text: &str, parts: &[&str]) {
    parts.iter().fold(text, |rest, part| {
        rest.split_once(part).unwrap_or_else(|| panic!("no {part:?} in its place in\n{text}")).1
    });
}

#[test]
fn a_report_at_a_terminal_leads_to_the_line() {
    for (right, wrong, line, help) in [
        ("table()", "table(", 5, "missing"),
        ("\"cake 5\"", "\"cake 5", 5, "unclosed quote"),
        ("every add", "evry add", 5, "missing semicolon or operator"),
        ("local name,", "local name,,", 9, "missing identifier"),
        ("upto(' '))", "upto(' ')", 11, "missing \")\""),
        ("   }\n", "\n", 16, "the \"{\" of line 10 is still open"),
        ("sum\nend", "sum\n", 22, "the \"procedure\" of line 17 is still open"),
        ("sort(stock) do", "sort(stock) then", 23, "\"then\""),
        ("return sum", "break", 20, "invalid context for break"),
        ("procedure total", "procedure add", 17, "inconsistent redeclaration"),
        ("   report()", "   reprot()", 6, "there is no procedure reprot; did you mean report?"),
        ("write(left", "write(lefft", 24, "did you mean left?"),
        ("stock[name]", "stok[name]", 15, "stok is never given a value; did you mean stock?"),
        ("stock := table()", "", 15, "stock is never given a value"),
        ("global stock", "", 15, "stock is never given a value"),
        (").price", ").prize", 19, "no record has a field prize; did you mean price?"),
        ("sum := 0", "sum = 0", 18, "offending value: &null"),
        ("sum := 0", "", 19, "sum is never given a value"),
        ("line ? {", "lin ? {", 10, "did you mean line?"),
        ("pair[2].price", "pair[1].price", 24, "offending value: \"cake\""),
        ("left(pair[1], 8)", "left(8, pair[1])", 24, "integer expected"),
        ("/ *stock", "/ stock", 25, "numeric expected"),
        ("/ *stock", "/ (*stock - 2)", 25, "division by zero"),
    ] {
        let scratch = shop_with(&[(right, wrong)]);
        let source = scratch.read("shop.icn");
        let mut terminal = Terminal::start(&mut scratch.shell_command("rlisp shop.icn; echo over"));
        let screen = terminal.until("over\r\n");
        let (place, text) = (format!("; Line {line}"), source.lines().nth(line - 1).unwrap());
        has_in_order(&screen, &[&place, text]);
        has_in_order(&screen, &[help]);
        assert_eq!(screen.matches("; Line ").count(), 1, "{screen}");
    }
}

#[test]
fn away_from_a_terminal_the_report_is_only_icons_own() {
    let report = "\nRun-time error 106\nFile shop.icn; Line 6\nprocedure or integer expected\n\
                  offending value: &null\nTraceback:\nmain()\n&null() from line 6 in shop.icn\n";
    assert_eq!(shop_with(&[("   report()", "   reprot()")]).run(&["shop.icn"]).stderr, report);
}

#[test]
fn every_independent_syntax_error_is_reported() {
    let scratch = shop_with(&[
        ("(name, price)\nglobal", "(name price)\nglobal"),
        ("' '", "' "),
        ("move(1)", "move(1 +)"),
        ("sum := 0", "sum := 0 0"),
        ("8), pair", "8) pair"),
    ]);
    for arguments in [&["shop.icn"][..], &["-e", "In \"shop.icn\";"]] {
        let report = session(&scratch, arguments, "");
        let mut lines: Vec<_> =
            report.split("; Line ").skip(1).map(|rest| rest.split(' ').next().unwrap()).collect();
        lines.sort_by_key(|line| line.parse::<u32>().unwrap());
        assert_eq!(lines, ["1", "11", "12", "18", "24"], "{report}");
    }
}

#[test]
fn check_warns_and_runs_nothing() {
    assert_eq!(session(&shop_with(&[]), &["--check", "shop.icn"], ""), "");
    let scratch = shop_with(&[
        ("   report()", "   reprot()"),
        ("local name,", "local spare, name,"),
        ("price := integer", "prise := integer"),
        (").price", ").prize"),
        ("total() /", "total(1) /"),
    ]);
    assert_eq!(
        session(&scratch, &["--check", "shop.icn"], ""),
        "shop.icn:6:4: warning: there is no procedure reprot (did you mean report?)\n\
         shop.icn:8:1: warning: spare is declared but never used\n\
         shop.icn:13:7: warning: prise is assigned but never used (did you mean price?)\n\
         shop.icn:15:30: warning: price is never given a value (did you mean prise?)\n\
         shop.icn:19:26: warning: no record has a field prize (did you mean price?)\n\
         shop.icn:25:19: warning: total takes 0 arguments, and is given 1\n"
    );
    assert_eq!(scratch.run(&["--check", "shop.icn"]).status, 0);
    assert_eq!(shop_with(&[("move(1)", "move(1")]).run(&["--check", "shop.icn"]).status, 1);
}

#[test]
fn a_slip_at_the_prompt_discards_its_whole_block() {
    let keys = "if 1 then {\nwrite(1 +)\nwrite(2 * 21)\n}\n3 * 3\n";
    let shown = session(&Scratch::new(), &["--lang", "icon"], keys);
    assert!(shown.contains("missing expression") && shown.contains('9'), "{shown}");
    assert!(!shown.contains("42"), "{shown}");
}

#[test]
fn the_break_loop_shows_calls_and_evaluates_icon_in_them() {
    let keys = ":load shop.icn\nmain()\n:where\n:vars\n:up\n:vars\npair[1] || \"s\"\nq\n";
    let scratch = shop_with(&[("sum := 0", "sum := \"none\"")]);
    let mut terminal = Terminal::start(&mut scratch.command(&["--lang", "icon"]));
    for (line, answer) in keys.lines().zip([
        "icon> ",
        "at shop.icn:19:14, in total",
        "at shop.icn:6, in main",
        "sum = \"none\"",
        "at shop.icn:25, in report",
        "pair = list_",
        "\"teas\"",
        "icon> ",
    ]) {
        terminal.sees("> ").press(line).press("\r").sees(answer.trim_end_matches("> "));
    }
}

#[test]
fn a_breakpoint_steps_by_line_and_lets_variables_change() {
    let keys = ":load shop.icn\n:break total\nmain()\n:step\n:step\nsum := 100\n:continue\n\
                :unbreak total\ntotal()\n";
    let outcome = finish(&mut shop_with(&[]).command(&["--lang", "icon"]), keys.as_bytes());
    has_in_order(&outcome.stdout, &["Break before total()", "mean 54", "8\n"]);
    has_in_order(&outcome.stderr, &["shop.icn:18:8, in total", "shop.icn:19:4, in total"]);
}

#[test]
fn an_error_in_another_language_shows_the_calls_of_both() {
    let scratch = shop_with(&[("integer(tab(0))", "foreign(\"lisp\", \"add1\", tab(0))")]);
    let report = scratch.run(&["shop.icn"]).stderr;
    has_in_order(&report, &["Run-time error 701", "shop.icn:13", "in add", "shop.icn:5, in main"]);
}

#[test]
fn the_profile_has_the_names_of_procedures() {
    let scratch = shop_with(&[("sum := 0", "sum := 0; while &time < 200 do repl(\"a\", 99)")]);
    let profile = scratch.run(&["--folded", "stacks", "shop.icn"]).stderr;
    has_in_order(&profile, &["%  total\n"]);
    has_in_order(&scratch.read("stacks"), &["main;report;total "]);
}
