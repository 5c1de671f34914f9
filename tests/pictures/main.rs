//! Writes every picture of the manual, and the code of `docs/widgets.md` that draws them.

mod alphabets;
// The widget tests check that these files are up to date.
#[path = "../widgets/bench.rs"]
mod bench;
#[path = "../widgets/manual/mod.rs"]
mod manual;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for (path, contents) in manual::files()?.into_iter().chain(alphabets::files()?) {
        std::fs::write(&path, contents)?;
        println!("{}", path.display());
    }
    Ok(())
}
