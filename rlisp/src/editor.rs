//! The console of a terminal: line editing and history.

use std::collections::VecDeque;
use std::io;

use rlisp_kernel::{Console, Typed};
use rustyline::DefaultEditor;
use rustyline::error::ReadlineError;

use crate::consoles::write_output;

pub struct Editor {
    editor: DefaultEditor,
    /// The lines of a paste that have not been read yet.
    pasted: VecDeque<String>,
    /// What has been written on the cursor's line. The editor redraws the whole line.
    unfinished: Vec<u8>,
}

impl Editor {
    pub fn new() -> Option<Editor> {
        let editor = DefaultEditor::new().ok()?;
        Some(Editor { editor, pasted: VecDeque::new(), unfinished: Vec::new() })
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
        let line_start = bytes.iter().rposition(|&byte| byte == b'\n').map(|end| end + 1);
        line_start.inspect(|_| self.unfinished.clear());
        self.unfinished.extend(&bytes[line_start.unwrap_or(0)..]);
        write_output(bytes)
    }
}
