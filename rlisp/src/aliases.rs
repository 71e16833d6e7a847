//! The other names under which rlisp can be started, to stand in for another program.

use std::ffi::OsString;
use std::io;
use std::path::Path;

/// Each name, and what turns that program's arguments into rlisp's own.
const ALIASES: &[(&str, Translator)] = &[("bpsl", from_bpsl)];

type Translator = fn(&[OsString]) -> Vec<OsString>;

/// The command line, as it would be under the name `rlisp`.
pub fn command_line() -> Vec<OsString> {
    let mut words: Vec<OsString> = std::env::args_os().collect();
    let name = words.first().and_then(|path| Path::new(path).file_name());
    if let Some((_, translate)) = ALIASES.iter().find(|(alias, _)| name == Some(alias.as_ref())) {
        let arguments = translate(&words.split_off(1));
        words.extend(arguments);
    }
    words
}

/// Sizes such as `-td` mean nothing to a heap that grows. The program sees every word as it was.
fn from_bpsl(arguments: &[OsString]) -> Vec<OsString> {
    let mut words: Vec<OsString> = vec!["--lang".into(), "bpsl".into()];
    if let Some(option) = arguments.windows(2).rfind(|option| option[0] == "-f") {
        words.extend(["--image".into(), option[1].clone()]);
    }
    words
}

/// Makes a link to this program in `directory` under each name. No file is replaced.
pub fn make_links(directory: &Path) -> Result<(), String> {
    let program =
        std::env::current_exe().map_err(|fault| format!("cannot find itself: {fault}"))?;
    ALIASES.iter().try_for_each(|(name, _)| {
        let link = directory.join(name);
        make_link(&program, directory, &link)
            .map_err(|fault| format!("cannot make `{}': {fault}", link.display()))
    })
}

fn make_link(program: &Path, directory: &Path, link: &Path) -> io::Result<()> {
    if link.canonicalize().is_ok_and(|target| target == program) {
        return Ok(());
    }
    std::fs::create_dir_all(directory)?;
    std::os::unix::fs::symlink(program, link)
}
