//! The recorded sessions in `transcripts`.

use crate::support::{Scratch, entries, project_path};

#[test]
fn every_transcript_replays() {
    for folder in entries(&project_path("transcripts")).iter().filter(|path| path.is_dir()) {
        let names: Vec<String> = entries(folder)
            .iter()
            .map(|path| path.file_name().unwrap().display().to_string())
            .collect();
        let mut arguments = vec!["--replay"];
        arguments.extend(names.iter().map(String::as_str).filter(|name| name.ends_with(".txt")));
        let outcome = Scratch::copy_of(folder).run(&arguments);
        assert_eq!(outcome.status, 0, "{}{}", outcome.stdout, outcome.stderr);
        assert_eq!(outcome.stdout.matches(": the same").count(), arguments.len() - 1);
    }
}
