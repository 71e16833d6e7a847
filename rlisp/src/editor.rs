//! The console of a terminal: line editing, completion and history.

use std::collections::VecDeque;
use std::path::PathBuf;
use std::{env, fs, io};

use rlisp_kernel::{Console, Typed, takes_colour, write_standard_output};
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
        Some(Editor { editor, history, pasted: VecDeque::new(), unfinished: Vec::new() })
    }
}

impl Console for Editor {
    fn prompts(&self) -> bool {
        true
    }

    fn read_line(&mut self, prompt: &[u8]) -> Typed {
        if self.pasted.is_empty() {
            let prompt = [&std::mem::take(&mut self.unfinished), prompt].concat();
            match self.editor.readline(String::from_utf8_lossy(&prompt).as_ref()) {
                Ok(text) => {
                    let _ = self.editor.add_history_entry(&text);
                    self.history.as_ref().inspect(|file| _ = self.editor.append_history(file));
                    self.pasted.extend(text.split('\n').map(|line| format!("{line}\n")));
                }
                Err(ReadlineError::Interrupted) => return Typed::Interrupted,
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
        note_unfinished(&mut self.unfinished, bytes);
        write_standard_output(bytes)
    }
}
