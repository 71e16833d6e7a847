//! Seque: its cases, its command line, its errors and the size of its streams.

mod support;

use support::terminal::Terminal;
use support::{Outcome, Scratch, cases};

/// Runs a program whose main procedure has this body, which starts on line 2.
fn run(options: &[&str], body: &str) -> Outcome {
    let source = format!("procedure main(args)\n{body}\nend\n");
    Scratch::new().write("p.seq", source).run(&[options, &["p.seq"]].concat())
}

#[test]
fn seque() {
    cases::run("seque");
}

#[test]
fn seque_with_constant_collection() {
    cases::run_with_constant_collection("seque");
}

#[test]
fn the_original_commands_flag_is_skipped() {
    let scratch = Scratch::new();
    scratch.write("p.seq", "procedure main(args)\nwrite(Simage({ !args }))\nend\n");
    assert_eq!(scratch.run(&["p.seq", "-x", "a", "-x"]).clean(), "{ \"a\", \"-x\" }\n");
}

#[test]
fn a_bound_variable_is_not_undeclared() {
    let warning = "File p.seq; Line 2 # \"k\": undeclared identifier, procedure main\n";
    assert_eq!(run(&["-u"], "[ i + [ lambda(j) j + k ] ]").stderr, warning);
}

#[test]
fn an_icon_library_is_read_as_icon() {
    let scratch = Scratch::new();
    scratch.write("pair.icn", "procedure pair(x)\n{ return [x, x] }\nend\n");
    scratch.write("p.seq", "link pair\nprocedure main()\nwrite(Simage([ *pair(i) ], 2))\nend\n");
    assert_eq!(scratch.run(&["p.seq"]).clean(), "{ 2, 2 }\n");
}

#[test]
fn icon_habits_get_advice() {
    for (body, message) in [
        ("if 1 then { 1; 2 }", "\";\": braces make a stream; a compound is begin ... nigeb"),
        ("x := [1, 2]", "\",\": brackets make a stream; a list is list[...]"),
        ("x := []", "\"]\": missing expression; an empty list is list[]"),
        ("x := 1 @ y", "\"@\": Seque has no co-expressions"),
        ("x := { ..., 1 }", "\"...\": must come last in a stream"),
        ("every [ break ]", "\"break\": invalid context for break"),
    ] {
        let outcome = run(&[], body);
        let first = outcome.stderr.lines().next();
        assert_eq!((first, outcome.status), (Some(&*format!("File p.seq; Line 2 # {message}")), 1));
    }
}

#[test]
fn an_error_names_the_line_in_the_stream_and_the_line_that_asked() {
    let outcome = run(&[], "X := [ 6 /\n(2 - i) ]\nwrite(X!1)\nwrite(X!2)");
    let report = "\nRun-time error 201\nFile p.seq; Line 2\ndivision by zero\nTraceback:\n\
                  main(list_1 = [])\n{expression of main} from line 5 in p.seq\n\
                  {6 / 0} from line 2 in p.seq\n";
    assert_eq!((&*outcome.stdout, &*outcome.stderr, outcome.status), ("6\n", report, 1));
}

#[test]
fn a_million_streams_fit_in_a_gigabyte() {
    let body = "all := list[]; every n := 1 to 1000000 do put(all, [ i + n ])\n\
                total := 0; every total +:= (!all)!2; write(total)";
    assert_eq!(run(&["--memory", "1G"], body).clean(), "500002500000\n");
}

#[test]
fn ten_thousand_streams_feed_one_another() {
    let body = "X := Y := Iplus; every 1 to 10000 do begin X := [ X!i + 1 ]; Y +:= Iplus nigeb\n\
                write(X!5, \" \", Y!5)";
    assert_eq!(run(&[], body).clean(), "10005 50005\n");
}

/// A quadratic cost would exhaust the heap, or never end.
#[test]
fn long_chains_of_views_are_linear() {
    for (body, result) in [
        ("s := 0; while s +:= X!1 do X := %X; write(s)", 5_000_050_000_u64),
        ("s := 0; while s +:= (0 < Length(X)) do X := %X; write(s)", 5_000_050_000),
        ("while X!2 +:= X!1 do begin Next(X); X := %X nigeb; write(X!1)", 5_000_050_000),
        ("every 1 to n / 4 do X := X %% 2; write(Length(X))", 50_000),
        ("every i := 1 to n / 4 do X := X{2:n} \\\\ (n - 2 * i); write(Last(X))", 75_000),
        ("every X := X -> (1 to n); write(Length(X))", 200_000),
        ("every i := 1 to n do X := X -> X!(n + i - 1) + 1; write(Last(X))", 200_000),
        ("every i := 1 to n do X := i -> X; while s := X!1 do X := %X; write(s)", 100_000),
        ("every 1 to 2 * n + 6 do X := %X -> X!1; write(X!1)", 7),
        ("every i := 1 to n do X := %X -> -i; write(-(X!7))", 7),
        ("every 1 to n do X := Copy(X); write(Last(X))", 100_000),
    ] {
        let outcome = run(&["--memory", "512M"], &format!("n := 100000; X := {{1 to n}}\n{body}"));
        assert_eq!(outcome.clean(), format!("{result}\n"), "{body}");
    }
}

#[test]
fn a_stream_literal_can_be_long() {
    let members: Vec<String> = (1..=50_000).map(|n| n.to_string()).collect();
    let body = format!("X := {{ {} }}; write(Length(X), \" \", X!777)", members.join(",\n"));
    assert_eq!(run(&[], &body).clean(), "50000 777\n");
}

const SERIES: &str = r#"recur Fib(n;;;1, 1)
   Fib(n - 1) + Fib(n - 2)
end
procedure multiples(step)
   return [ step * i ]
end
procedure main()
   Squares := [ i * i ]
   Odd := [: Squares : lambda(n) if n % 2 = 1 then n ]
   Some := { 3, 4, 5 }
   every k := 1 to 2 do begin
      write(Odd!k)
      write(Simage(multiples(k) + Some))
   nigeb
   write(Fib()!10)
end
"#;

#[test]
fn a_report_at_a_terminal_leads_to_the_line() {
    for (right, wrong, line, help) in [
        (";;;1", ";;1", 1, "missing semicolon"),
        ("(n - 2)", "(n - 2", 2, "missing \")\""),
        ("2)\nend", "2)\n", 4, "the \"recur\" of line 1 is still open"),
        ("step * i ]", "step * i", 5, "missing \"]\""),
        ("Squares : ", "Squares ", 9, "\"lambda\""),
        ("1 then n", "1 n", 9, "missing then"),
        ("3, 4", "3; 4", 10, "braces make a stream"),
        ("   nigeb", "", 16, "the \"begin\" of line 11 is still open"),
        ("Some := {", "Some := create {", 10, "no co-expressions"),
        ("Odd!k", "Odd!", 12, "missing expression"),
        ("Fib(n - 1)", "Fibo(n - 1)", 2, "there is no procedure Fibo; did you mean Fib?"),
        ("Fib(n - 2)", "Fib(m - 2)", 2, "m is never given a value"),
        ("step * i", "stp * i", 5, "did you mean step?"),
        ("[ i * i ]", "[ i * j ]", 8, "j is never given a value"),
        ("[: Squares", "[: Square", 9, "did you mean Squares?"),
        ("n % 2", "n % 0", 9, "remaindering by zero"),
        ("+ Some", "+ some", 13, "did you mean Some?"),
        ("Simage", "SImage", 13, "did you mean Simage?"),
        ("multiples(k)", "multiples()", 5, "offending value: &null"),
        ("Fib()!10", "Fib()!\"ten\"", 15, "offending value: \"ten\""),
    ] {
        let (scratch, source) = (Scratch::new(), SERIES.replace(right, wrong));
        scratch.write("p.seq", &source);
        let screen =
            Terminal::start(&mut scratch.shell_command("rlisp p.seq; echo over")).until("over\r\n");
        let places: Vec<_> = screen.split("; Line ").skip(1).collect();
        let text = source.lines().nth(line - 1).unwrap();
        assert!(
            matches!(places[..], [report] if report.starts_with(&line.to_string())
                && report.contains(text) && report.contains(help)),
            "{wrong}: {screen}"
        );
    }
}
