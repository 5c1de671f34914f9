//! Pages of the manual in which each picture follows the code that draws it.

#[cfg(test)]
mod checks;

use std::path::{Path, PathBuf};
use std::{fs, io};

/// The path of a generated file, and what it should hold.
pub type File = (PathBuf, Vec<u8>);

/// The folder of the manual.
pub fn docs() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("docs")
}

/// `docs/PAGE.md` and its pictures, each named after the module of `examples` that draws it.
///
/// # Errors
///
/// If the page cannot be read.
pub fn files(page: &str, examples: &str, pictures: Vec<(&str, Vec<u8>)>) -> io::Result<Vec<File>> {
    let page_path = docs().join(format!("{page}.md"));
    let mut text = fs::read_to_string(&page_path)?;
    let mut files = Vec::new();
    for (name, png) in pictures {
        let path = format!("images/{page}/{}.png", name.replace('_', "-"));
        replace_code_before(&mut text, &path, &source_of(name, examples));
        files.push((docs().join(path), png));
    }
    files.push((page_path, text.into_bytes()));
    Ok(files)
}

/// Fails unless each file holds what it should.
pub fn assert_up_to_date(files: Vec<File>) {
    for (path, contents) in files {
        assert!(
            fs::read(&path).is_ok_and(|held| held == contents),
            "{} is out of date: run `cargo run -p lcd-tests --example pictures`",
            path.display()
        );
    }
}

/// The inside of one module of the examples.
fn source_of(name: &str, examples: &str) -> String {
    let header = format!("pub(super) mod {name} {{");
    let body = examples.lines().skip_while(|&line| line != header).skip(1);
    body.take_while(|&line| line != "}")
        .map(|line| {
            line.strip_prefix("    ")
                .unwrap_or(line)
                .replace("pub(crate) ", "")
                + "\n"
        })
        .collect()
}

fn replace_code_before(page: &mut String, picture: &str, code: &str) {
    const FENCE: &str = "```rust\n";
    let link = page.find(picture);
    let before = &page[..link.unwrap_or_else(|| panic!("the page does not show {picture}"))];
    let start = before.rfind(FENCE).expect("code precedes each picture") + FENCE.len();
    let end = start + before[start..].find("```").expect("the code ends");
    page.replace_range(start..end, code);
}
