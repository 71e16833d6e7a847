//! Consoles for pipes and files, and one that records another.

use std::fs::File;
use std::io::{self, Write};
use std::path::Path;

use rlisp_kernel::{Console, Typed, read_standard_input, write_standard_output};

/// Keeps `line` as what stands before the cursor, now that `bytes` have been written.
pub fn note_unfinished(line: &mut Vec<u8>, bytes: &[u8]) {
    let start = bytes.iter().rposition(|&byte| byte == b'\n').map(|end| end + 1);
    start.inspect(|_| line.clear());
    line.extend(&bytes[start.unwrap_or(0)..]);
}

/// What a terminal shows of a prompt and the answer to it.
pub fn screen_line(prompt: &[u8], typed: &Typed) -> Vec<u8> {
    match typed {
        Typed::Line(line) => [prompt, line].concat(),
        Typed::Interrupted | Typed::End => [prompt, b"\n"].concat(),
    }
}

/// Standard input and output, with no editing.
pub struct Plain {
    pub prompts: bool,
    /// Whether to print each line that is read, as a terminal would have.
    pub echoes: bool,
}

impl Console for Plain {
    fn prompts(&self) -> bool {
        self.prompts
    }

    fn read_line(&mut self, prompt: &[u8]) -> Typed {
        if !self.prompts {
            return read_standard_input();
        }
        if write_standard_output(prompt).is_err() {
            return Typed::End;
        }
        let mut typed = read_standard_input();
        if let Typed::Line(line) = &mut typed {
            line.truncate(
                line.iter().rposition(|byte| !b"\r\n".contains(byte)).map_or(0, |last| last + 1),
            );
            line.push(b'\n');
        }
        let is_shown = self.echoes || !matches!(typed, Typed::Line(_));
        if is_shown && write_standard_output(&screen_line(b"", &typed)).is_err() {
            Typed::End
        } else {
            typed
        }
    }

    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        write_standard_output(bytes)
    }
}

/// Copies what another console shows to a file, as it happens.
pub struct Recorder {
    console: Box<dyn Console>,
    file: File,
    /// The first failure to write the file, which is reported at the end.
    outcome: io::Result<()>,
}

impl Recorder {
    pub fn new(console: Box<dyn Console>, path: &Path) -> Result<Recorder, String> {
        let file = File::create(path)
            .map_err(|fault| format!("cannot write {}: {fault}", path.display()))?;
        Ok(Recorder { console, file, outcome: Ok(()) })
    }

    fn record(&mut self, bytes: &[u8]) {
        if self.outcome.is_ok() {
            self.outcome = self.file.write_all(bytes);
        }
    }
}

impl Console for Recorder {
    fn prompts(&self) -> bool {
        self.console.prompts()
    }

    fn read_line(&mut self, prompt: &[u8]) -> Typed {
        let typed = self.console.read_line(prompt);
        self.record(&screen_line(prompt, &typed));
        typed
    }

    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.record(bytes);
        self.console.write(bytes)
    }

    fn finish(&mut self) -> io::Result<()> {
        self.console.finish()?;
        let outcome = std::mem::replace(&mut self.outcome, Ok(()));
        outcome.map_err(|fault| io::Error::other(format!("Cannot write the record: {fault}")))
    }
}
