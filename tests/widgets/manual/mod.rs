//! The generated parts of the manual: the code of each widget, and the picture that it draws.

mod examples;
mod oled;

use std::io;

use lcd_scenes::Scene;
use lcd_tests::page::{self, File};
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
pub(crate) fn files() -> io::Result<Vec<File>> {
    let mut pictures = pictures!(
        progress_bar gauge vertical_bar sparkline icons spinner big_digits tall_digits label
        marquee paragraph canvas layout custom crowded
    );
    pictures.push((
        "pixel_display",
        oled::photograph(examples::pixel_display::show),
    ));
    pictures.push(("all_icons", oled::photograph(examples::all_icons::show)));

    let mut files = page::files("widgets", include_str!("examples.rs"), pictures)?;

    let dashboard = Scene::Dashboard;
    let png = photograph::<20, 4>(|screen| dashboard.draw(screen, dashboard.last_frame()));
    files.push((page::docs().join("images/dashboard.png"), png));
    Ok(files)
}
