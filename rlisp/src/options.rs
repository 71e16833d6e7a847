//! The command line.

use std::ffi::OsString;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use rlisp_kernel::{Limits, ListBuilder, Str, Symbol, Value};

/// The option by which `--replay` runs each session.
pub const TYPED_FROM: &str = "typed-from";

/// The flags that only the library looks at. It knows each by its name in upper case.
const LISP_FLAGS: &[&str] = &["emit-lisp", "trace", "undeclared", "profile", "check"];
/// The same, for the options that take a value.
const LISP_OPTIONS: &[&str] = &["lang", "image", "output", "dump", "folded"];

pub struct Options {
    pub echo: bool,
    pub replay: Vec<PathBuf>,
    pub record: Option<PathBuf>,
    pub links: Option<PathBuf>,
    pub typed_from: Option<PathBuf>,
    pub limits: Limits,
    matches: ArgMatches,
}

fn command() -> Command {
    let flag = |name: &'static str, help: &'static str| {
        Arg::new(name).long(name).action(ArgAction::SetTrue).help(help)
    };
    let option = |name: &'static str, value: &'static str, help: &'static str| {
        Arg::new(name).long(name).value_name(value).value_parser(value_parser!(OsString)).help(help)
    };
    let program =
        Arg::new("program").value_names(["FILE", "ARG"]).num_args(1..).trailing_var_arg(true);
    Command::new("rlisp")
        .version(env!("CARGO_PKG_VERSION"))
        .about("Portable Standard Lisp with RLISP syntax. Without a FILE or -e, starts a session.")
        .override_usage("rlisp [OPTIONS] [FILE [ARG]...]")
        .arg(
            program
                .value_parser(value_parser!(OsString))
                .help("A program to run, and its arguments"),
        )
        .arg(
            option("eval", "TEXT", "Run commands and print their values")
                .short('e')
                .allow_hyphen_values(true)
                .action(ArgAction::Append),
        )
        .arg(option(
            "lang",
            "NAME",
            "The language, if it is not RLISP and FILE's name does not tell",
        ))
        .arg(
            flag("emit-lisp", "Print the Lisp that FILE becomes, and do not run it")
                .requires("program"),
        )
        .arg(
            flag("check", "Print the errors and warnings of each FILE, and do not run it")
                .requires("program")
                .conflicts_with_all(["eval", "output", "dump", "emit-lisp"]),
        )
        .arg(
            option("dump", "PASS", "Print FILE as tokens, tree, lisp, core or machine code")
                .requires("program"),
        )
        .arg(
            option("memory", "SIZE", "The most heap to use, such as 256M or 4G")
                .value_parser(parse_size),
        )
        .arg(flag("profile", "At the end, show on standard error where the time went"))
        .arg(option(
            "folded",
            "FILE",
            "The same, and write folded stacks for a flame graph to FILE",
        ))
        .arg(flag("trace", "Icon and Seque: trace procedure calls").short('t'))
        .arg(flag("undeclared", "Icon and Seque: warn of undeclared identifiers").short('u'))
        .arg(option("image", "FILE", "Start from the state that SaveSystem wrote to FILE"))
        .arg(
            option("output", "NAME", "Write a command NAME that runs FILE, already translated")
                .short('o')
                .requires("program"),
        )
        .arg(flag("echo", "Print each line read after its prompt, as a terminal would"))
        .arg(
            option("record", "FILE", "Write the session, as it is seen, to FILE")
                .conflicts_with("eval"),
        )
        .arg(
            option("replay", "FILE", "Run recorded sessions again and show any difference")
                .num_args(1..)
                .exclusive(true),
        )
        .arg(option("links", "DIR", "Make links in DIR that start rlisp as bpsl").exclusive(true))
        .arg(option(TYPED_FROM, "FILE", "").hide(true))
        .after_help("RLISP_LOG=debug shows collections, compiling and loading on standard error.")
}

fn parse_size(text: &str) -> Result<usize, String> {
    let digits = text.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    let shift = match text[digits.len()..].to_ascii_uppercase().trim_end_matches('B') {
        "" => Some(0),
        "K" => Some(10),
        "M" => Some(20),
        "G" => Some(30),
        _ => None,
    };
    let size = digits
        .parse::<usize>()
        .ok()
        .zip(shift)
        .and_then(|(count, shift)| count.checked_mul(1 << shift));
    match size {
        None => Err("a size is a whole number and then K, M or G".to_owned()),
        Some(size) if size < 8 << 20 => Err("the least is 8M".to_owned()),
        Some(size) => Ok(size),
    }
}

fn string(text: &OsString) -> Value {
    Str::new(text.as_bytes()).into()
}

impl Options {
    pub fn parse() -> Options {
        let matches = command().get_matches_from(crate::aliases::command_line());
        let paths =
            |name| matches.get_many::<OsString>(name).into_iter().flatten().map(PathBuf::from);
        let stress = std::env::var("RLISP_GC_STRESS").ok().and_then(|count| count.parse().ok());
        Options {
            echo: matches.get_flag("echo"),
            replay: paths("replay").collect(),
            record: paths("record").next(),
            links: paths("links").next(),
            typed_from: paths(TYPED_FROM).next(),
            limits: Limits { memory: matches.get_one("memory").copied(), stress },
            matches,
        }
    }

    fn words(&self, name: &str) -> impl Iterator<Item = &OsString> {
        self.matches.get_many(name).into_iter().flatten()
    }

    /// A saved file that is given with its language is that language's session, to be resumed.
    pub fn is_session(&self) -> bool {
        let resumes = |file| {
            self.words("lang").next().is_some() && rlisp_kernel::is_saved_file(Path::new(file))
        };
        self.words("eval").next().is_none() && self.words("program").next().is_none_or(resumes)
    }

    /// If several files are to be checked, the command line that checks each.
    pub fn separate_checks(&self) -> Option<Vec<Vec<OsString>>> {
        let files: Vec<_> = self.words("program").cloned().collect();
        if !self.matches.get_flag("check") || files.len() < 2 {
            return None;
        }
        let mut options: Vec<_> = std::env::args_os().skip(1).collect();
        options.truncate(options.len() - files.len());
        options.pop_if(|last| last == "--");
        let line = |file| [&options[..], &["--".into(), file]].concat();
        Some(files.into_iter().map(line).collect())
    }

    /// An association list of the options that were given.
    pub fn to_lisp(&self) -> Value {
        let mut options = ListBuilder::default();
        let mut add = |name: &str, value: Value| {
            if value.is_true() {
                options.push(Symbol::named(&name.to_uppercase()).value().cons(value));
            }
        };
        add(
            "banner",
            concat!(
                "rlisp ",
                env!("CARGO_PKG_VERSION"),
                ", Portable Standard Lisp. Quit; ends the session."
            )
            .into(),
        );
        add("file", self.words("program").next().map(string).into());
        add("eval", self.words("eval").map(string).collect());
        LISP_OPTIONS.iter().for_each(|name| add(name, self.words(name).next().map(string).into()));
        LISP_FLAGS.iter().for_each(|name| add(name, self.matches.get_flag(name).into()));
        options.list()
    }

    pub fn arguments_to_lisp(&self) -> Value {
        self.words("program").skip(1).map(string).collect()
    }
}
