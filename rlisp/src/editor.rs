//! The console of a terminal: line editing, completion and history.

use std::collections::VecDeque;
use std::path::PathBuf;
use std::{env, fs, io};

use rlisp_kernel::{Console, Symbol, Typed, takes_colour, write_standard_output};
use rlisp_parser::Progress;
use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{ColorMode, CompletionType, Config};

use crate::completion::Assistant;
use crate::consoles::note_unfinished;

const HISTORY_LINES: usize = 2000;

pub struct Editor {
    editor: rustyline::Editor<Assistant, FileHistory>,
    /// Where history is kept. A session goes on without it if that cannot be written.
    history: Option<PathBuf>,
    /// The lines of a paste that have not been read yet.
    pasted: VecDeque<String>,
    /// What has been written on the cursor's line. The editor redraws the whole line.
    unfinished: Vec<u8>,
    /// The prompt at which some of a Lisp form has been typed, with no output since.
    form_prompt: Option<Vec<u8>>,
}

fn history_file() -> Option<PathBuf> {
    let variable = |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    let state =
        variable("XDG_STATE_HOME").or_else(|| Some(variable("HOME")?.join(".local/state")))?;
    fs::create_dir_all(state.join("rlisp")).ok()?;
    Some(state.join("rlisp/history"))
}

impl Editor {
    pub fn new() -> Option<Editor> {
        let colour =
            if takes_colour(&io::stdout()) { ColorMode::Enabled } else { ColorMode::Disabled };
        let config = Config::builder().max_history_size(HISTORY_LINES).ok()?;
        let config = config.completion_type(CompletionType::List).color_mode(colour);
        let mut editor = rustyline::Editor::with_config(config.build()).ok()?;
        editor.set_helper(Some(Assistant::default()));
        let history = history_file().inspect(|file| _ = editor.load_history(file));
        Some(Editor {
            editor,
            history,
            pasted: VecDeque::new(),
            unfinished: Vec::new(),
            form_prompt: None,
        })
    }

    /// What to show for `prompt`. A top loop gives the same one for every line of a command, and
    /// that is what a record of the session holds.
    fn shown_prompt(&self, prompt: &[u8]) -> Vec<u8> {
        let is_in_top_loop = Symbol::named("SYSSOURCENAME*").get().is_true();
        let progress = rlisp_parser::progress();
        let is_in_form = progress == Progress::Idle && self.form_prompt.as_deref() == Some(prompt);
        if progress == Progress::Skipping {
            b"(skipping the rest of the command; Ctrl-C stops) ".to_vec()
        } else if is_in_top_loop && (progress == Progress::Begun || is_in_form) {
            format!("{:>1$}", "... ", prompt.len()).into_bytes()
        } else {
            prompt.to_vec()
        }
    }
}

impl Console for Editor {
    fn prompts(&self) -> bool {
        true
    }

    fn read_line(&mut self, prompt: &[u8]) -> Typed {
        if self.pasted.is_empty() {
            let shown =
                [&std::mem::take(&mut self.unfinished)[..], &self.shown_prompt(prompt)].concat();
            match self.editor.readline(String::from_utf8_lossy(&shown).as_ref()) {
                Ok(text) => {
                    let _ = self.editor.add_history_entry(&text);
                    self.history.as_ref().inspect(|file| _ = self.editor.append_history(file));
                    if prompt.ends_with(b"> ") && text.contains('(') {
                        self.form_prompt = Some(prompt.to_vec());
                    }
                    self.pasted.extend(text.split('\n').map(|line| format!("{line}\n")));
                }
                Err(ReadlineError::Interrupted) => {
                    self.form_prompt = None;
                    return Typed::Interrupted;
                }
                // Bytes that are not UTF-8 cost the line, and not the session.
                Err(ReadlineError::Io(fault)) if fault.kind() == io::ErrorKind::InvalidData => {
                    return Typed::Interrupted;
                }
                Err(_) => return Typed::End,
            }
        }
        self.pasted.pop_front().map_or(Typed::End, |line| Typed::Line(line.into_bytes()))
    }

    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.form_prompt = None;
        note_unfinished(&mut self.unfinished, bytes);
        write_standard_output(bytes)
    }
}
