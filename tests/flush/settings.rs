//! Cursor, backlight and visibility.

use lcd_console::{Backlight, Cursor, Visibility};
use lcd_tests::model::{Edit, glyph};
use lcd_tests::rig::{Rig, Wiring};

use crate::{Traffic, lcd2004, started, traffic};

fn cursor(rig: &Rig) -> Option<(usize, usize)> {
    rig.sim.cursor().map(|cursor| cursor.position)
}

#[test]
fn moving_a_hidden_cursor_sends_nothing() {
    let mut rig = lcd2004();
    rig.edit(&Edit::MoveTo((5, 2)));
    assert_eq!(traffic(&mut rig), Traffic::default());
}

#[test]
fn typing_at_a_visible_cursor_needs_no_address() {
    let mut rig = lcd2004();
    rig.draw([Edit::MoveTo((5, 2)), Edit::Cursor(Cursor::Blink)]);
    assert_eq!(traffic(&mut rig).instructions, [0x0D, 0x99]);
    rig.edit(&Edit::Print("ab".into()));
    assert_eq!(traffic(&mut rig).instructions, []);
    assert_eq!(cursor(&rig), Some((7, 2)));
}

#[test]
fn the_cursor_is_back_in_its_cell_after_a_glyph_is_loaded() {
    let mut rig = lcd2004();
    rig.draw([Edit::MoveTo((15, 0)), Edit::Cursor(Cursor::Underline)]);
    rig.show();
    rig.edit(&Edit::Put((0, 1), glyph(0).into()));
    rig.show();
    assert_eq!(cursor(&rig), Some((15, 0)));
    rig.edit(&Edit::Print("x".into()));
    assert_eq!(traffic(&mut rig).cells, [15]);
}

#[test]
fn the_cursor_waits_in_the_last_column_and_is_hidden_off_the_screen() {
    let mut rig = lcd2004();
    rig.edit(&Edit::Cursor(Cursor::Underline));
    rig.print_at((18, 0), "ab");
    rig.show();
    assert_eq!(cursor(&rig), Some((19, 0)));
    rig.edit(&Edit::MoveTo((20, 0)));
    rig.show();
    assert_eq!(cursor(&rig), None);
}

#[test]
fn switching_the_backlight_sends_no_instruction() {
    let mut rig = started(Rig::lcd2004(Wiring::I2C));
    for (backlight, lit) in [(Backlight::Off, false), (Backlight::On, true)] {
        rig.edit(&Edit::Backlight(backlight));
        assert_eq!(traffic(&mut rig), Traffic::default());
        assert_eq!(rig.sim.backlight(), lit);
    }
}

#[test]
fn a_hidden_glass_keeps_its_cells_and_follows_the_screen() {
    let mut rig = lcd2004();
    rig.print_at((0, 0), "ab");
    rig.edit(&Edit::Visibility(Visibility::Hidden));
    rig.show();
    assert_eq!(rig.sim.rows()[0].trim_end(), "");
    rig.edit(&Edit::Visibility(Visibility::Shown));
    let instructions = vec![0x0C];
    assert_eq!(
        traffic(&mut rig),
        Traffic {
            instructions,
            ..Traffic::default()
        }
    );
    assert_eq!(rig.sim.rows()[0].trim_end(), "ab");
}

#[test]
fn text_drawn_along_with_hiding_the_glass_never_shows() {
    let mut rig = lcd2004();
    rig.print_at((0, 0), "secret");
    rig.edit(&Edit::Visibility(Visibility::Hidden));
    rig.sim.record_frames();
    rig.show();
    let frames = rig.sim.take_frames();
    assert!(frames.iter().all(|frame| frame.glass.dots(0, 0) == [0; 8]));
}
