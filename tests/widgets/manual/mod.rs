//! The generated parts of the manual: the code of each widget, and the picture that it draws.

mod examples;
mod oled;

use std::path::{Path, PathBuf};
use std::{fs, io};

use lcd_scenes::Scene;
use lcd_widgets::Screen;

use crate::bench::{A00, Bench};

macro_rules! pictures {
    ($($name:ident)*) => {
        vec![$((stringify!($name), photograph(examples::$name::show))),*]
    };
}

fn photograph<const C: usize, const R: usize>(show: impl FnMut(&mut Screen<C, R>)) -> Vec<u8> {
    let mut bench = Bench::new(A00);
    bench.show(show);
    bench.sim.glass().png()
}

/// Each generated file, and what it should hold.
pub(crate) fn files() -> io::Result<Vec<(PathBuf, Vec<u8>)>> {
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("docs");
    let mut pictures = pictures!(
        progress_bar gauge vertical_bar sparkline icons spinner big_digits tall_digits label
        marquee menu paragraph canvas layout custom crowded
    );
    pictures.push((
        "pixel_display",
        oled::photograph(examples::pixel_display::show),
    ));
    pictures.push(("all_icons", oled::photograph(examples::all_icons::show)));

    let mut page = fs::read_to_string(docs.join("widgets.md"))?;
    let mut files = Vec::new();
    for (name, png) in pictures {
        let path = format!("images/widgets/{}.png", name.replace('_', "-"));
        replace_code_before(&mut page, &path, &source_of(name));
        files.push((docs.join(path), png));
    }
    files.push((docs.join("widgets.md"), page.into_bytes()));

    let dashboard = Scene::Dashboard;
    let png = photograph::<20, 4>(|screen| dashboard.draw(screen, dashboard.last_frame()));
    files.push((docs.join("images/dashboard.png"), png));
    Ok(files)
}

/// The inside of one module of the examples.
fn source_of(name: &str) -> String {
    let lines = include_str!("examples.rs").lines();
    let header = format!("pub(super) mod {name} {{");
    let body = lines.skip_while(|&line| line != header).skip(1);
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
