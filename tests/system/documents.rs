//! The sessions shown in the README and in `docs`: each block fenced as `session` is replayed.

use std::fs;

use crate::support::{Scratch, entries, project_path};

#[test]
fn every_session_in_the_documents_replays() {
    let mut count = 0;
    for page in entries(&project_path("docs")).into_iter().chain([project_path("README.md")]) {
        let text = fs::read_to_string(&page).unwrap();
        for block in text.split("```session\n").skip(1) {
            let mut session = block.split("```").next().unwrap().to_owned();
            // A session that is not ended leaves one more prompt on the screen.
            if !["Quit;\n", "halted ]\n"].iter().any(|ending| session.ends_with(ending)) {
                session += "<<ANY>>\n";
            }
            let outcome =
                Scratch::new().write("session.txt", session).run(&["--replay", "session.txt"]);
            assert_eq!(outcome.status, 0, "{}\n{}", page.display(), outcome.stdout);
            count += 1;
        }
    }
    assert!(count >= 3);
}
