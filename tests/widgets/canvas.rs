use lcd_widgets::embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_4X6};
use lcd_widgets::embedded_graphics::pixelcolor::BinaryColor::{Off, On};
use lcd_widgets::embedded_graphics::prelude::*;
use lcd_widgets::embedded_graphics::primitives::{Circle, Line, PrimitiveStyle, Rectangle};
use lcd_widgets::embedded_graphics::text::Text;
use lcd_widgets::{Area, Canvas, Gaps, Icon, Priority};

use crate::{A00, Bench, ROMS, glass, line_of_dots};

#[test]
fn the_glass_shows_the_very_dots_of_a_shape() {
    let circle = Circle::new(Point::new(3, -1), 16).into_styled(PrimitiveStyle::with_stroke(On, 2));
    let lit: Vec<Point> = circle.pixels().map(|Pixel(point, _)| point).collect();
    for (gaps, gap, size) in [(Gaps::Counted, 1, (23, 17)), (Gaps::Ignored, 0, (20, 16))] {
        let mut canvas = Canvas::<4, 2>::new().with_gaps(gaps);
        assert_eq!(canvas.size(), size.into());
        let Ok(()) = circle.draw(&mut canvas);
        for roms in ROMS {
            let glass = glass(roms, &canvas, (0, 0));
            for (x, y) in (0..20).flat_map(|x| (0..16).map(move |y| (x, y))) {
                let shown = line_of_dots(&glass, y / 8, y % 8).as_bytes()[x] == b'#';
                let point = Point::new((x + x / 5 * gap) as i32, (y + y / 8 * gap) as i32);
                assert_eq!(shown, lit.contains(&point), "{gaps:?} at {point}");
            }
        }
    }
}

#[test]
fn blank_and_repeated_cells_take_no_slot() {
    let mut canvas = Canvas::<20, 4>::new();
    let frame = canvas
        .bounding_box()
        .into_styled(PrimitiveStyle::with_stroke(On, 1));
    let Ok(()) = frame.draw(&mut canvas);
    for roms in ROMS {
        let mut bench = Bench::<20, 4>::new(roms);
        assert_eq!(
            bench
                .show(|screen| screen.draw(&canvas, Area::ALL))
                .fallbacks(),
            0
        );
        assert_eq!(line_of_dots(&bench.sim.glass(), 3, 7), "#".repeat(100));
        assert_eq!(
            line_of_dots(&bench.sim.glass(), 1, 3),
            format!("#{}#", ".".repeat(98))
        );
    }
}

#[test]
fn a_small_font_becomes_glyphs() {
    let mut canvas = Canvas::<4, 1>::new().with_gaps(Gaps::Ignored);
    let Ok(_) =
        Text::new("HIHIH", Point::new(0, 4), MonoTextStyle::new(&FONT_4X6, On)).draw(&mut canvas);
    assert!(line_of_dots(&glass(A00, &canvas, (0, 0)), 0, 2).starts_with("###..#..###..#..###."));
}

#[test]
fn cells_without_a_slot_show_how_dark_they_are() {
    let mut canvas = Canvas::<3, 1>::new()
        .with_gaps(Gaps::Ignored)
        .with_priority(Priority::Low);
    for (x, width, height) in [(0, 1, 2), (5, 3, 4), (10, 5, 7)] {
        let Ok(()) = canvas.fill_solid(
            &Rectangle::new(Point::new(x, 0), Size::new(width, height)),
            On,
        );
    }
    let mut bench = Bench::<8, 2>::new(A00);
    bench.show(|screen| {
        screen.draw(&canvas, (0, 1));
        Icon::ALL[..8]
            .iter()
            .for_each(|&(_, icon)| screen.print_symbol(icon));
    });
    assert_eq!(bench.sim.rows()[1], ".+#     ");
}

#[test]
fn dots_outside_are_dropped_and_dots_can_be_erased() {
    let mut canvas = Canvas::<1, 1>::new();
    let Ok(()) = canvas.clear(On);
    let far = [i32::MIN, -1, 5, 8, 6 * 256, i32::MAX];
    let Ok(()) = canvas.draw_iter(far.map(|x| Pixel(Point::new(x, 0), Off)));
    let line = Line::new(Point::new(-9, 3), Point::new(99, 3));
    let Ok(()) = line
        .into_styled(PrimitiveStyle::with_stroke(Off, 1))
        .draw(&mut canvas);
    assert_eq!(
        glass(A00, &canvas, (0, 0)).dots(0, 0),
        [31, 31, 31, 0, 31, 31, 31, 31]
    );
}
