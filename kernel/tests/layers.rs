//! The kernel's layers import one way.

use std::fs;
use std::path::Path;

const LAYERS: [&str; 7] = ["store", "control", "data", "io", "machine", "saved", "primitives"];

/// Checks a file or a folder that lies `depth` modules below the crate, and counts its imports.
fn check(path: &Path, depth: usize, allowed: &[&str]) -> usize {
    if path.is_dir() {
        let entries = fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path());
        let below = |entry: &Path| depth + usize::from(!entry.ends_with("mod.rs"));
        let entries = entries.filter(|entry| !entry.ends_with("tests.rs"));
        return entries.map(|entry| check(&entry, below(&entry), allowed)).sum();
    }
    let (text, file) = (fs::read_to_string(path).unwrap(), path.display());
    assert!(!text.contains(&"super::".repeat(depth)), "{file} leaves its layer by `super`");
    for import in text.split("crate::").skip(1) {
        let layer = import.split(|c: char| !c.is_alphanumeric()).next().unwrap();
        let line = import.lines().next().unwrap();
        assert!(allowed.contains(&layer), "{file} may not use crate::{line}");
    }
    text.matches("crate::").count()
}

#[test]
fn each_layer_imports_only_from_those_before_it() {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    for (index, layer) in LAYERS.iter().enumerate() {
        assert!(check(&source.join(layer), 1, &LAYERS[..=index]) > 0);
    }
    for entry in fs::read_dir(source).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        let is_at_top = ["lib.rs", "wiring.rs", "tests.rs"].contains(&&*name);
        assert!(is_at_top || LAYERS.contains(&&*name), "{name} is in no layer");
    }
}
