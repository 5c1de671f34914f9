//! The plain driver: the whole instruction table, on every bus.

mod bench;
mod errors;
mod memory;

use lcd_core::instruction::{Direction, EntryShift, Font, Lines, Visibility, Width};
use lcd_core::{Backlight, Controller, Cursor, Instruction, modules};
use lcd_sim::{Chip, Panel};
use lcd_tests::rig::{Access, Wiring};

use bench::Bench;
use bench::Call::{self, Clear, Execute, Print, SetBacklight, SetPosition, WriteBytes};

fn lcd1602() -> impl Iterator<Item = Bench> {
    Wiring::kinds().map(|wiring| Bench::new(modules::LCD1602, Panel::LCD1602, wiring))
}

fn oled(wiring: Wiring) -> Bench {
    let module = modules::LCD1602.with_controller(Controller::WS0010);
    Bench::new(module, Panel::LCD1602.with_chip(Chip::WS0010), wiring)
}

fn lcd4004() -> Bench {
    Bench::new(
        modules::LCD4004,
        Panel::LCD4004,
        Wiring::Gpio4(Access::Read),
    )
}

const LEFTWARDS: Call = Execute(Instruction::EntryMode(Direction::Left, EntryShift::Cursor));
const SHIFT_RIGHT: Call = Execute(Instruction::ShiftDisplay(Direction::Right));

#[test]
fn clear_blanks_goes_home_and_makes_text_run_to_the_right() {
    for mut lcd in lcd1602() {
        lcd.run(&[
            SetPosition(5, 1),
            LEFTWARDS,
            Print("old"),
            SHIFT_RIGHT,
            Clear,
            Print("new"),
        ]);
        assert_eq!([lcd.row(0), lcd.row(1)], ["new", ""]);
    }
}

#[test]
fn clear_goes_home_on_an_oled_too() {
    for clear in [Clear, Execute(Instruction::Clear)] {
        let mut lcd = oled(Wiring::GPIO);
        lcd.run(&[SetPosition(5, 1), Print("old"), clear, Print("new")]);
        assert_eq!([lcd.row(0), lcd.row(1)], ["new", ""]);
    }
}

#[test]
fn home_undoes_a_shift_and_keeps_the_text() {
    for mut lcd in lcd1602().chain([oled(Wiring::GPIO)]) {
        lcd.run(&[Print("abc"), SHIFT_RIGHT, SHIFT_RIGHT]);
        lcd.run(&[Execute(Instruction::ShiftDisplay(Direction::Left))]);
        assert_eq!(lcd.row(0), " abc");
        lcd.run(&[
            Execute(Instruction::Home),
            Execute(Instruction::WriteData(b'X')),
        ]);
        assert_eq!(lcd.row(0), "Xbc");
    }
}

#[test]
fn each_entry_mode_moves_what_it_says() {
    for mut lcd in lcd1602() {
        for (direction, shift, row) in [
            (Direction::Right, EntryShift::Cursor, "     abc"),
            (Direction::Left, EntryShift::Cursor, "   cba"),
            (Direction::Right, EntryShift::Display, "  abc"),
            (Direction::Left, EntryShift::Display, "      cba"),
        ] {
            let mode = Execute(Instruction::EntryMode(direction, shift));
            lcd.run(&[Clear, mode, SetPosition(5, 0), Print("abc")]);
            assert_eq!(lcd.row(0), row);
        }
    }
}

#[test]
fn display_control_sets_the_glass_and_both_cursor_marks() {
    for mut lcd in lcd1602() {
        for visibility in [Visibility::Hidden, Visibility::Shown] {
            for (cursor, underline, blink) in [
                (Cursor::Underline, true, false),
                (Cursor::Blink, false, true),
                (Cursor::UnderlineBlink, true, true),
                (Cursor::Hidden, false, false),
            ] {
                lcd.run(&[Execute(Instruction::DisplayControl(visibility, cursor))]);
                let state = lcd.sim.state();
                let expected = (visibility == Visibility::Shown, underline, blink);
                assert_eq!((state.display_on, state.underline, state.blink), expected);
            }
        }
    }
}

#[test]
fn the_cursor_moves_by_shifts_and_addresses() {
    let shift = |direction| Execute(Instruction::ShiftCursor(direction));
    for mut lcd in lcd1602() {
        lcd.run(&[Print("a"), shift(Direction::Right), Print("bc")]);
        lcd.run(&[shift(Direction::Left), Print("d")]);
        lcd.run(&[Execute(Instruction::SetDdramAddress(0x42)), Print("e")]);
        assert_eq!([lcd.row(0), lcd.row(1)], ["a bd", "  e"]);
    }
}

#[test]
fn the_tall_font_shows_glyphs_of_eleven_rows() {
    const ROWS: [u8; 11] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];
    for wiring in Wiring::kinds().filter(|wiring| !wiring.is_native()) {
        let panel = Panel::LCD1601_LINEAR.with_tall_cells();
        let mut lcd = Bench::new(modules::LCD1601_LINEAR, panel, wiring);
        let width = match wiring {
            Wiring::Gpio8(_) => Width::EightBit,
            _ => Width::FourBit,
        };
        lcd.run(&[Execute(Instruction::FunctionSet(
            width,
            Lines::One,
            Font::Tall,
        ))]);
        lcd.run(&[Execute(Instruction::SetCgramAddress(16)), WriteBytes(&ROWS)]);
        lcd.run(&[SetPosition(3, 0), WriteBytes(&[2])]);
        assert_eq!(lcd.sim.glass().tall_dots(3, 0), ROWS);
    }
}

#[test]
fn text_beyond_ascii_is_one_question_mark_for_each_character() {
    let mut lcd = Bench::new(modules::LCD1602, Panel::LCD1602, Wiring::GPIO);
    lcd.run(&[Print("aä€🔔z")]);
    assert_eq!(lcd.row(0), "a???z");
}

#[test]
fn the_backlight_stays_as_it_was_set() {
    for mut lcd in lcd1602().filter(|lcd| lcd.wiring.has_backlight()) {
        for (backlight, lit) in [(Backlight::Off, false), (Backlight::On, true)] {
            lcd.run(&[SetBacklight(backlight)]);
            assert_eq!(lcd.sim.backlight(), lit);
            lcd.run(&[Clear, Print("a")]);
            assert_eq!(lcd.sim.backlight(), lit);
        }
    }
}

#[test]
fn on_a_40x4_text_and_cursor_follow_the_position() {
    let mut lcd = lcd4004();
    lcd.run(&[Execute(Instruction::DisplayControl(
        Visibility::Shown,
        Cursor::Blink,
    ))]);
    lcd.run(&[Print("top"), SetPosition(1, 3), Print("low")]);
    assert_eq!(
        [0, 1, 2, 3].map(|row| lcd.row(row)),
        ["top", "", "", " low"]
    );
    for position in [(4, 3), (0, 0)] {
        let glass = lcd.sim.glass();
        assert_eq!(
            (glass.cursors().len(), glass.cursors()[0].position),
            (1, position)
        );
        lcd.run(&[Clear]);
    }
    assert_eq!(lcd.row(3), "");
}

#[test]
fn line_ends_show_no_glyph() {
    let mut bench = Bench::new(modules::LCD1602, Panel::LCD1602, Wiring::GPIO);
    bench.run(&[Print("a\r\n\tb")]);
    assert_eq!(bench.row(0), "ab");
}
