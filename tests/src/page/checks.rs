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

/// The lines of a page that are outside its blocks of code.
fn prose(page: &Path) -> Vec<String> {
    let text = fs::read_to_string(page).unwrap();
    let parts = text.split("```").step_by(2);
    parts.flat_map(str::lines).map(String::from).collect()
}

/// The anchor that GitHub gives a line, if it is a heading.
fn anchor(line: &str) -> Option<String> {
    let title = line.strip_prefix('#')?.trim_start_matches('#').trim();
    let mut anchor = title.to_lowercase().replace(' ', "-");
    anchor.retain(|it| it.is_alphanumeric() || "-_".contains(it));
    Some(anchor)
}

fn leads_somewhere(page: &Path, link: &str) -> bool {
    let (file, section) = link.split_once('#').unwrap_or((link, ""));
    let target = match file {
        "" => page.to_owned(),
        _ => page.with_file_name(file),
    };
    let is_section = |line: &String| anchor(line).is_some_and(|it| it == section);
    target.exists() && (section.is_empty() || prose(&target).iter().any(is_section))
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

#[test]
fn every_link_within_the_project_leads_somewhere() {
    let root = docs().with_file_name("");
    let readmes = (entries(&root).chain(entries(&root.join("examples"))))
        .chain([root])
        .map(|folder| folder.join("README.md"))
        .filter(|readme| readme.exists());
    let mut broken = Vec::new();
    for page in pages().chain(readmes) {
        let text = prose(&page).join("\n");
        let links = text.split("](").skip(1);
        for (link, _) in links.filter_map(|rest| rest.split_once(')')) {
            if !link.contains("://") && !leads_somewhere(&page, link) {
                broken.push(format!("{}: {link}", page.display()));
            }
        }
    }
    assert!(broken.is_empty(), "broken links: {broken:#?}");
}
