use std::collections::HashMap;

use lcd_scenes::Scene;
use lcd_widgets::embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use lcd_widgets::{Cursor, Icon, PixelDisplay, Screen, Visibility};

use crate::{A00, Bench};

const INK: Rgb565 = Rgb565::YELLOW;
const PAPER: Rgb565 = Rgb565::BLUE;

/// A target without edges, which fails once after a number of pixels.
#[derive(Default)]
struct Target {
    pixels: HashMap<Point, Rgb565>,
    written: usize,
    fails_at: Option<usize>,
}

impl OriginDimensions for Target {
    fn size(&self) -> Size {
        Size::new(320, 240)
    }
}

impl DrawTarget for Target {
    type Color = Rgb565;
    type Error = &'static str;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Self::Error>
    where
        I: IntoIterator<Item = Pixel<Rgb565>>,
    {
        for Pixel(point, colour) in pixels {
            if self.fails_at.take_if(|at| *at == self.written).is_some() {
                return Err("bus");
            }
            self.pixels.insert(point, colour);
            self.written += 1;
        }
        Ok(())
    }
}

impl Target {
    /// A cell at the default scale and gaps.
    fn dots(&self, column: usize, row: usize) -> [u8; 8] {
        let is_lit =
            |x, y| self.pixels[&Point::new((column * 6 + x) as i32, (row * 9 + y) as i32)] == INK;
        std::array::from_fn(|y| (0..5).fold(0, |dots, x| dots << 1 | u8::from(is_lit(x, y))))
    }
}

#[test]
fn every_scene_has_the_same_dots_as_on_glass() {
    let (mut target, mut display) = (Target::default(), PixelDisplay::new(INK, PAPER));
    let mut bench = Bench::<20, 4>::new(A00);
    for scene in Scene::ALL {
        bench.show(|screen| {
            scene.draw(screen, scene.last_frame());
            display.flush(screen, &mut target).unwrap();
        });
        let (glass, rows) = (bench.sim.glass(), bench.sim.rows());
        for (column, row) in (0..20).flat_map(|column| (0..4).map(move |row| (column, row))) {
            // A00 lends a kana's mark for this, and a pixel display has the true sign.
            if rows[row].chars().nth(column) != Some('°') {
                assert_eq!(
                    target.dots(column, row),
                    glass.dots_with_cursor(column, row),
                    "{scene:?}"
                );
            }
        }
    }
}

#[test]
fn there_is_no_limit_of_eight_glyphs() {
    let (mut target, mut screen) = (Target::default(), Screen::<40, 1, 40>::new());
    Icon::ALL
        .iter()
        .for_each(|&(_, icon)| screen.print_symbol(icon));
    PixelDisplay::new(INK, PAPER)
        .flush(&screen, &mut target)
        .unwrap();
    for (column, (_, icon)) in Icon::ALL.iter().enumerate() {
        assert_eq!(target.dots(column, 0), icon.bitmap().rows());
    }
}

#[test]
fn only_changed_cells_are_drawn() {
    let (mut target, mut screen) = (Target::default(), Screen::<8, 2>::new());
    let mut display = PixelDisplay::new(INK, PAPER);
    for (words, cells) in [("12:59", 16), ("12:59", 0), ("13:00", 3)] {
        screen.clear();
        screen.print(words);
        target.written = 0;
        assert_eq!(display.flush(&screen, &mut target), Ok(cells));
        assert_eq!(target.written, cells * 6 * 9);
    }
    display.invalidate();
    assert_eq!(display.flush(&screen, &mut target), Ok(16));
}

#[test]
fn an_error_reaches_the_caller_and_the_next_flush_mends_the_cell() {
    let (mut target, mut screen) = (Target::default(), Screen::<2, 1>::new());
    let mut display = PixelDisplay::new(INK, PAPER);
    display.flush(&screen, &mut target).unwrap();
    screen.print("█");
    target.fails_at = Some(target.written + 20);
    assert_eq!(display.flush(&screen, &mut target), Err("bus"));
    screen.clear();
    assert_eq!(display.flush(&screen, &mut target), Ok(1));
    assert_eq!(target.dots(0, 0), [0; 8]);
}

#[test]
fn a_cursor_that_a_widget_places_shows() {
    let (mut target, mut display) = (Target::default(), PixelDisplay::new(INK, PAPER));
    let mut screen = Screen::<20, 4>::new();
    screen.view((2, 1)).set_cursor((1, 0), Cursor::Blink);
    display.flush(&screen, &mut target).unwrap();
    assert_eq!([target.dots(3, 1), target.dots(0, 0)], [[31; 8], [0; 8]]);
}

#[test]
fn the_cursor_shows_and_a_hidden_screen_is_blank() {
    let (mut target, mut screen) = (Target::default(), Screen::<2, 1>::new());
    let mut display = PixelDisplay::new(INK, PAPER);
    screen.print("█");
    let underline = [0, 0, 0, 0, 0, 0, 0, 31];
    for (cursor, blink, dots) in [
        (Cursor::Underline, Visibility::Shown, underline),
        (Cursor::Blink, Visibility::Shown, [31; 8]),
        (Cursor::Blink, Visibility::Hidden, [0; 8]),
        (Cursor::UnderlineBlink, Visibility::Hidden, underline),
    ] {
        screen.set_cursor(cursor);
        display.set_blink_phase(blink);
        display.flush(&screen, &mut target).unwrap();
        assert_eq!(target.dots(1, 0), dots, "{cursor:?}");
    }
    screen.set_visibility(Visibility::Hidden);
    display.flush(&screen, &mut target).unwrap();
    assert!(target.pixels.values().all(|&colour| colour == PAPER));
}

#[test]
fn origin_scale_and_gap_place_every_pixel() {
    let (mut target, mut screen) = (Target::default(), Screen::<2, 1>::new());
    screen.print(" █");
    let display = PixelDisplay::new(INK, PAPER).with_scale(3).with_gap(2, 0);
    let mut display = display.with_origin(Point::new(-4, 10));
    display.flush(&screen, &mut target).unwrap();
    assert_eq!(
        (display.size(), target.pixels.len()),
        (Size::new(42, 24), 42 * 24)
    );
    for (point, &colour) in &target.pixels {
        assert!((10..34).contains(&point.y));
        assert_eq!(colour == INK, (17..32).contains(&point.x));
    }

    let mut beyond = display.with_origin(Point::new(i32::MAX, i32::MIN));
    target.written = 0;
    beyond.flush(&screen, &mut target).unwrap();
    assert_eq!(target.written, 0);
}
