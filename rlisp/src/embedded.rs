//! The sources and compiled modules that the build put into the program.

use rlisp_kernel::Resources;

include!(concat!(env!("OUT_DIR"), "/embedded.rs"));

pub struct Embedded;

fn find(table: &[(&str, &'static [u8])], wanted: &str) -> Option<&'static [u8]> {
    table.iter().find(|(name, _)| *name == wanted).map(|&(_, bytes)| bytes)
}

fn names(table: &[(&str, &[u8])]) -> Vec<String> {
    table.iter().map(|&(name, _)| name.to_owned()).collect()
}

impl Resources for Embedded {
    fn source(&self, path: &str) -> Option<&'static [u8]> {
        find(SOURCES, path)
    }

    fn source_paths(&self) -> Vec<String> {
        names(SOURCES)
    }

    fn module(&self, name: &str) -> Option<&'static [u8]> {
        find(MODULES, name)
            .inspect(|bytes| tracing::debug!(target: "load", name, bytes = bytes.len(), "module"))
    }

    fn module_names(&self) -> Vec<String> {
        names(MODULES)
    }
}
