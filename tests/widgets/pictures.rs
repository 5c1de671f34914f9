//! Writes the code of `docs/widgets.md` from `manual/examples.rs`, and the pictures from that code.

mod bench;
mod manual;

fn main() -> std::io::Result<()> {
    for (path, contents) in manual::files()? {
        std::fs::write(&path, contents)?;
        println!("{}", path.display());
    }
    Ok(())
}
