//! What the README and `docs` show is run, in a copy of `examples`, by the fence of each block.
//!
//! - `session` is replayed.
//! - `console` has shell commands after `$ `, each followed by all that it prints.
//! - A fence that names a file, such as `icon hello.icn`, is a part of that example if there is
//!   one, and otherwise the whole of a file that later blocks may use.

use std::fs;
use std::path::{Path, PathBuf};

use crate::support::{Scratch, entries, project_path};

fn pages() -> Vec<PathBuf> {
    entries(&project_path("docs")).into_iter().chain([project_path("README.md")]).collect()
}

fn replay(scratch: &Scratch, session: &str, page: &Path) {
    // A session that is not ended leaves one more prompt on the screen.
    let is_ended = ["Quit;\n", "halted ]\n"].iter().any(|end| session.ends_with(end))
        || session.starts_with("$ ") && session.ends_with("> quit\n");
    scratch.write("session.txt", [session, if is_ended { "" } else { "<<ANY>>\n" }].concat());
    let outcome = scratch.run(&["--replay", "session.txt"]);
    assert_eq!(outcome.status, 0, "{}\n{}", page.display(), outcome.stdout);
}

fn run_commands(scratch: &Scratch, screen: &str, page: &Path) {
    for part in format!("\n{}", screen.trim_end()).split("\n$ ").skip(1) {
        let (line, expected) = part.split_once('\n').unwrap_or((part, ""));
        let outcome = scratch.shell(&format!("exec 2>&1; {line}"));
        assert_eq!(outcome.stdout.trim_end(), expected, "{}: {line}", page.display());
    }
}

#[test]
fn every_block_in_the_documents_does_what_it_shows() {
    let mut count = 0;
    for page in pages() {
        let scratch = Scratch::copy_of(&project_path("examples"));
        let text = fs::read_to_string(&page).unwrap();
        for block in text.split("```").skip(1).step_by(2) {
            let (fence, body) = block.split_once('\n').unwrap();
            match fence.split_whitespace().collect::<Vec<_>>()[..] {
                ["session"] => replay(&scratch, body, &page),
                ["console"] => run_commands(&scratch, body, &page),
                [_, name] if project_path("examples").join(name).exists() => {
                    assert!(scratch.read(name).contains(body), "{name} does not have:\n{body}");
                }
                [_, name] => _ = scratch.write(name, body),
                _ => continue,
            }
            count += 1;
        }
    }
    assert!(count >= 20);
}

#[test]
fn every_example_is_run_by_some_document() {
    let text: String = pages().iter().map(|page| fs::read_to_string(page).unwrap()).collect();
    let blocks: Vec<&str> = text.split("```").skip(1).step_by(2).collect();
    for example in entries(&project_path("examples")) {
        let name = example.file_name().unwrap().to_str().unwrap();
        let runs = |block: &&str| {
            (block.starts_with("console") || block.starts_with("session")) && block.contains(name)
        };
        assert!(blocks.iter().any(runs), "{name}");
    }
}

#[test]
fn the_readme_lists_every_page() {
    let readme = fs::read_to_string(project_path("README.md")).unwrap();
    for page in entries(&project_path("docs")) {
        let name = page.file_name().unwrap().to_str().unwrap();
        assert!(readme.contains(&format!("(docs/{name})")), "{name}");
    }
}
