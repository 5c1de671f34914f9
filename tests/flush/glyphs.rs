//! The rules by which a screen's bitmaps share eight slots.

use lcd_console::{Bitmap, Family, Glyph, Priority, Rom, modules};
use lcd_sim::Panel;
use lcd_tests::model::{Edit, glyph};
use lcd_tests::rig::{Rig, Wiring};

use crate::{lcd2004, started, traffic};

/// A row in which each cell that shows a slot is `@`.
fn row(rig: &Rig, row: usize) -> String {
    let glass = rig.sim.glass();
    let codes = (0..glass.size().0).filter_map(|column| glass.code(column, row));
    let text: String = codes
        .map(|code| if code < 0x10 { '@' } else { code.into() })
        .collect();
    text.trim_end().into()
}

fn put(rig: &mut Rig, position: (u8, u8), glyph: Glyph) {
    rig.edit(&Edit::Put(position, glyph.into()));
}

/// With glyphs 0, 1 and so on in the top row.
fn with_glyphs(count: u8) -> Rig {
    let mut rig = lcd2004();
    rig.draw(Edit::glyphs((0, 0), 0..count));
    rig.show();
    rig
}

#[test]
fn characters_of_the_rom_take_no_slot() {
    let mut rig = lcd2004();
    rig.print_at((0, 0), "°ä¥");
    assert_eq!(traffic(&mut rig).glyph_rows, []);
    assert_eq!(rig.sim.state().ddram[..3], [0xDF, 0xE1, 0x5C]);
}

#[test]
fn blank_and_solid_bitmaps_take_no_slot() {
    let mut rig = with_glyphs(8);
    put(&mut rig, (0, 1), Glyph::new(Bitmap::BLANK, '_'));
    put(&mut rig, (1, 1), Glyph::new(Bitmap::SOLID, '#'));
    assert_eq!(rig.show().fallbacks(), 0);
    assert_eq!(row(&rig, 1), " \u{FF}");
}

#[test]
fn a_solid_bitmap_takes_a_slot_where_the_rom_has_no_full_block() {
    let panel = Panel::LCD1602.with_rom(lcd_sim::Rom::A02);
    let mut rig = started(Rig::new(
        modules::LCD1602.with_rom(Rom::A02),
        panel,
        Wiring::GPIO,
    ));
    put(&mut rig, (0, 0), Glyph::new(Bitmap::SOLID, '#'));
    rig.print_at((1, 0), "█");
    assert_eq!(traffic(&mut rig).glyph_rows.len(), 8);
    assert_eq!(row(&rig, 0), "@@");
}

#[test]
fn equal_bitmaps_share_a_slot() {
    let mut rig = with_glyphs(8);
    let twin = Glyph::new(glyph(3).bitmap(), '!').with_priority(Priority::Low);
    put(&mut rig, (0, 1), twin);
    assert_eq!(traffic(&mut rig).glyph_rows, []);
    assert_eq!([row(&rig, 0), row(&rig, 1)], ["@@@@@@@@", "@"]);
}

#[test]
fn among_equals_the_last_position_falls_back() {
    assert_eq!(row(&with_glyphs(10), 0), "@@@@@@@@ij");
}

#[test]
fn more_cells_beat_an_earlier_position() {
    let mut rig = with_glyphs(9);
    put(&mut rig, (9, 0), glyph(8));
    rig.show();
    assert_eq!(row(&rig, 0), "@@@@@@@h@@");
}

#[test]
fn priority_beats_more_cells() {
    let mut rig = with_glyphs(8);
    rig.draw(Edit::glyphs((0, 1), 0..8));
    put(&mut rig, (8, 0), glyph(8).with_priority(Priority::High));
    let low = glyph(9).with_priority(Priority::Low);
    rig.edit(&Edit::Fill((0, 2), (5, 1), low.into()));
    assert_eq!(rig.show().fallbacks(), 7);
    assert_eq!(
        [0, 1, 2].map(|n| row(&rig, n)),
        ["@@@@@@@h@", "@@@@@@@h", "jjjjj"]
    );
}

#[test]
fn the_same_screen_looks_the_same_whatever_came_before() {
    let mut rig = lcd2004();
    for column in (0..10).rev() {
        put(&mut rig, (column, 0), glyph(column));
        rig.show();
    }
    assert_eq!(rig.sim.glass(), with_glyphs(10).sim.glass());
}

#[test]
fn a_loser_gets_its_slot_once_there_is_room() {
    let mut rig = with_glyphs(9);
    rig.print_at((0, 0), "-");
    assert_eq!(rig.show().fallbacks(), 0);
    assert_eq!(row(&rig, 0), "-@@@@@@@@");
}

#[test]
fn the_report_counts_each_cell_that_shows_a_stand_in() {
    let mut rig = with_glyphs(8);
    rig.print_at((0, 1), "\\é漢");
    assert_eq!(rig.show().fallbacks(), 3);
    assert_eq!(row(&rig, 1), "/e?");
    assert_eq!(
        rig.flush().fallbacks(),
        3,
        "also when there is nothing to send"
    );
}

#[test]
fn the_halves_of_a_wide_character_lose_together() {
    let mut rig = lcd2004();
    rig.draw([
        Edit::PrintWide("012".into()),
        Edit::Write(glyph(0).with_priority(Priority::High)),
    ]);
    rig.edit(&Edit::PrintWide("4H".into()));
    assert_eq!(rig.show().fallbacks(), 4);
    assert_eq!(row(&rig, 0), "@@@@@@@4 H");
}

#[test]
fn a_family_loses_together_and_leaves_its_slots_to_others() {
    let mut rig = lcd2004();
    for number in 0..6 {
        put(
            &mut rig,
            (number, 0),
            glyph(number).with_priority(Priority::High),
        );
    }
    for number in 6..9 {
        put(
            &mut rig,
            (number, 0),
            glyph(number).with_family(Family::new(0)),
        );
    }
    put(&mut rig, (9, 0), glyph(9).with_priority(Priority::Low));
    rig.show();
    assert_eq!(row(&rig, 0), "@@@@@@ghi@");

    rig.print_at((0, 0), "-");
    rig.show();
    assert_eq!(row(&rig, 0), "-@@@@@@@@j");
}

#[test]
fn a_resident_glyph_keeps_its_slot_when_it_moves() {
    let mut rig = with_glyphs(8);
    rig.edit(&Edit::Clear);
    rig.draw(Edit::glyphs((0, 2), (0..8).rev()));
    assert_eq!(traffic(&mut rig).glyph_rows, []);
}

#[test]
fn a_glyph_that_returns_is_not_loaded_again() {
    let mut rig = with_glyphs(3);
    rig.edit(&Edit::Clear);
    rig.show();
    rig.draw(Edit::glyphs((5, 1), [2, 0]));
    assert_eq!(traffic(&mut rig).glyph_rows, []);
}

#[test]
fn an_animation_rewrites_the_rows_that_differ_and_no_cell() {
    for others in [0, 7] {
        let mut rig = with_glyphs(others);
        let frame = |y| Glyph::new(Bitmap::BLANK.with_dot(2, y, true), '.');
        rig.edit(&Edit::Fill((4, 1), (3, 2), frame(0).into()));
        rig.show();
        for y in (1..8).chain(0..8) {
            rig.edit(&Edit::Fill((4, 1), (3, 2), frame(y).into()));
            let sent = traffic(&mut rig);
            assert_eq!((sent.glyph_rows.len(), sent.cells.len()), (2, 0));
        }
    }
}

#[test]
fn a_glyph_that_takes_over_exactly_the_cells_of_another_takes_its_slot() {
    let mut rig = lcd2004();
    rig.draw(Edit::glyphs((0, 0), [0, 1, 1, 2]));
    rig.show();
    rig.draw(Edit::glyphs((0, 0), [5, 4, 4, 3]));
    assert_eq!(traffic(&mut rig).cells, []);
}

#[test]
fn a_slot_is_not_redefined_under_a_cell_that_is_leaving_it() {
    let mut rig = with_glyphs(8);
    rig.print_at((7, 0), "x");
    put(&mut rig, (0, 3), glyph(8));
    rig.sim.record_frames();
    rig.show();
    let (old, new) = (glyph(7).bitmap().rows(), glyph(8).bitmap().rows());
    for frame in rig.sim.take_frames() {
        assert!([old, lcd_sim::Rom::A00.dots(b'x')].contains(&frame.glass.dots(7, 0)));
        assert!([[0; 8], new].contains(&frame.glass.dots(0, 3)));
    }
}

#[test]
fn a_family_loses_together_in_double_width_too() {
    let mut rig = lcd2004();
    for number in 0..5 {
        let part = Glyph::new(glyph(number).bitmap(), 'f').with_family(Family::new(1));
        rig.edit(&Edit::PrintWide(part.to_string()));
    }
    assert_eq!(rig.flush().fallbacks(), 10);
    assert_eq!(row(&rig, 0), "f f f f f");
}

#[test]
fn a_glyph_that_the_screen_has_no_room_for_shows_any_fallback() {
    let mut rig = lcd2004();
    rig.draw(Edit::glyphs((0, 0), 0..16));
    for (number, fallback) in (20..).zip(['→', '°', '█', 'x']) {
        let extra = Glyph::new(glyph(number).bitmap(), fallback);
        put(&mut rig, (number - 20, 1), extra);
    }
    rig.flush();
    assert_eq!(rig.sim.rows()[1].trim_end(), "→°█x");
}

#[test]
fn a_repair_points_no_cell_at_a_slot_before_it_is_loaded() {
    let mut rig = lcd2004();
    rig.print_at((0, 0), "ABCDEFGH");
    rig.show();
    rig.draw(Edit::glyphs((0, 0), 0..8));
    rig.sim.record_frames();
    rig.repair();
    let last = rig.sim.glass();
    for frame in rig.sim.take_frames() {
        for column in (0..8).filter(|&column| frame.glass.code(column, 0) < Some(8)) {
            assert_eq!(frame.glass.dots(column, 0), last.dots(column, 0));
        }
    }
}
