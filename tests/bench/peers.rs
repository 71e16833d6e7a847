//! The benchmark: `cargo bench [-- SUITE[/PROGRAM] ...]`.
//!
//! Each program runs on rlisp and on its peers, turn about, and their outputs must agree. A time is
//! the least CPU time of the whole process over several runs.

mod measure;
mod suites;

use std::env;
use std::error::Error;
use std::ops::Range;
use std::path::Path;
use std::process::ExitCode;
use std::time::{Duration, Instant};

use measure::{Run, measure};
use suites::{Runner, Suite};

/// A race goes on past the fewest rounds until it has taken this long, so short programs get more.
const ROUNDS: Range<usize> = 3..30;
const ENOUGH: Duration = Duration::from_secs(1);
/// A program whose name starts with this does next to nothing, and stays out of the mean.
const START_UP: &str = "start-up";

fn main() -> Result<ExitCode, Box<dyn Error>> {
    let filters: Vec<String> = env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    let mut status = ExitCode::SUCCESS;
    for suite in suites::all()? {
        if let Err(fault) = run_suite(&suite, &filters) {
            eprintln!("{}: {fault}", suite.name);
            status = ExitCode::FAILURE;
        }
    }
    Ok(status)
}

fn run_suite(suite: &Suite, filters: &[String]) -> Result<(), Box<dyn Error>> {
    let (own, peers) = suite.runners.split_first().ok_or("the suite has no runner")?;
    let mut programs = own.programs()?;
    programs.retain(|program| {
        let names = [suite.name.clone(), format!("{}/{program}", suite.name)];
        filters.is_empty() || filters.iter().any(|filter| names.contains(filter))
    });
    if programs.is_empty() {
        return Ok(());
    }
    print!("\n{:<24}{:>12}{:>7}", suite.name, format!("{} ms", own.name), "MB");
    peers
        .iter()
        .for_each(|peer| print!("{:>12}{:>7}{:>7}", format!("{} ms", peer.name), "MB", "ratio"));
    println!();
    let mut logarithms = vec![Vec::new(); peers.len()];
    for (program, amount) in programs.iter().flat_map(|p| suite.amounts.iter().map(move |a| (p, a)))
    {
        let (runs, row) = (race(&suite.runners, program, amount)?, format!("{program} {amount}"));
        print!("{row:<24}{:>12.1}{:>7.0}", runs[0].milliseconds, runs[0].megabytes);
        for (peer, logarithms) in runs[1..].iter().zip(&mut logarithms) {
            let ratio = runs[0].milliseconds / peer.milliseconds;
            print!("{:>12.1}{:>7.0}{ratio:>7.2}", peer.milliseconds, peer.megabytes);
            logarithms.extend((!program.starts_with(START_UP)).then(|| ratio.ln()));
        }
        println!();
    }
    print!("{:<43}", "geometric mean");
    for logarithms in logarithms.iter().filter(|all| !all.is_empty()) {
        print!("{:>26.2}", (logarithms.iter().sum::<f64>() / logarithms.len() as f64).exp());
    }
    println!();
    Ok(())
}

/// The best run of each runner.
fn race(runners: &[Runner], program: &str, amount: &str) -> Result<Vec<Run>, String> {
    let run = |template, runner| measure(&expand(template, runner, program, amount), amount);
    for runner in runners {
        runner.prepare.iter().try_for_each(|command| run(command, runner).map(drop))?;
    }
    let (mut best, started): (Vec<Run>, _) = (Vec::new(), Instant::now());
    for _ in (0..ROUNDS.end).take_while(|&n| n < ROUNDS.start || started.elapsed() < ENOUGH) {
        for (index, runner) in runners.iter().enumerate() {
            let run = run(&runner.command, runner)?;
            if let Some(own) = best.first().filter(|own| own.answer != run.answer) {
                return Err(format!(
                    "{program}: we say {:?}, and {} {:?}",
                    own.answer, runner.name, run.answer
                ));
            }
            match best.get_mut(index) {
                None => best.push(run),
                Some(least) if run.milliseconds < least.milliseconds => *least = run,
                Some(_) => {}
            }
        }
    }
    Ok(best)
}

fn expand(template: &[String], runner: &Runner, program: &str, amount: &str) -> Vec<String> {
    let source = runner.files.to_string_lossy().replace('*', program);
    let built = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{}-{program}", runner.name));
    let expand = |word: &String| {
        let word =
            word.replace("{rlisp}", env!("CARGO_BIN_EXE_rlisp")).replace("{source}", &source);
        word.replace("{built}", &built.to_string_lossy()).replace("{amount}", amount)
    };
    template.iter().map(expand).collect()
}
