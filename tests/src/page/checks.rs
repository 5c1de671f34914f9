//! What keeps the manual in one piece.

use std::fs;
use std::path::{Path, PathBuf};

use super::docs;

const README: &str = include_str!("../../../README.md");

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let entries = fs::read_dir(folder).unwrap();
    entries.map(|entry| entry.unwrap().path())
}

fn pages() -> impl Iterator<Item = PathBuf> {
    entries(&docs()).filter(|path| path.extension().is_some_and(|it| it == "md"))
}

#[test]
fn the_readme_shows_the_example_whose_size_is_measured() {
    let example = include_str!("../../footprint/src/readme.rs");
    assert!(
        README.contains(&format!("```rust\n{example}```")),
        "README.md and tests/footprint/src/readme.rs differ"
    );
}

#[test]
fn every_page_is_in_the_readme_and_has_its_code_tested() {
    for page in pages() {
        let path = format!("docs/{}", page.file_name().unwrap().display());
        let row = format!("]({path}) |");
        assert!(README.contains(&row), "the README's table lacks {path}");
        let doctests = include_str!("../docs.rs");
        assert!(doctests.contains(&path), "tests/src/docs.rs lacks {path}");
    }
}
