//! Glyphs, reads, and the address counter that both must keep.

use lcd_core::instruction::{Direction, EntryShift};
use lcd_core::{Instruction, modules};
use lcd_sim::{Panel, Simulator};
use lcd_tests::model::glyph;
use lcd_tests::rig::{Access, Wiring};

use super::bench::Bench;
use super::bench::Call::{
    DefineGlyph, Execute, Print, ReadData, ReadStatus, SetPosition, WaitUntilReady, WriteBytes,
};
use super::{LEFTWARDS, lcd1602, lcd4004, oled};

fn readable() -> impl Iterator<Item = Bench> {
    let wirings = Wiring::ALL
        .into_iter()
        .filter(|wiring| wiring.access() != Access::Write);
    wirings.map(|wiring| Bench::new(modules::LCD1602, Panel::LCD1602, wiring))
}

#[test]
fn a_glyph_loaded_under_a_cursor_at_the_last_column_leaves_it_there() {
    for mut lcd in lcd1602() {
        lcd.run(&[
            SetPosition(15, 0),
            DefineGlyph(7, glyph(0).bitmap()),
            WriteBytes(&[7]),
        ]);
        assert_eq!(lcd.sim.glass().dots(15, 0), glyph(0).bitmap().rows());
    }
}

#[test]
fn defining_a_glyph_keeps_the_address_across_every_wrap_in_both_directions() {
    let pins = Wiring::Gpio8(Access::Write);
    let counter = |sim: &Simulator| (sim.state().ram, sim.state().address, sim.state().shift);
    for mut lcd in [
        Bench::new(modules::LCD1602, Panel::LCD1602, pins),
        Bench::new(modules::LCD2001, Panel::LCD2001, pins),
        oled(pins),
    ] {
        for origin in [
            Instruction::SetDdramAddress(0x45),
            Instruction::SetCgramAddress(60),
        ] {
            for direction in [Direction::Right, Direction::Left] {
                let mode = Instruction::EntryMode(direction, EntryShift::Display);
                lcd.run(&[Execute(mode), Execute(origin)]);
                for step in 0..140 {
                    let advance = match step % 3 {
                        0 => Execute(Instruction::ShiftCursor(direction)),
                        _ => Print("x"),
                    };
                    lcd.run(&[advance]);
                    let (before, dots) = (counter(&lcd.sim), glyph(step % 26).bitmap());
                    lcd.run(&[DefineGlyph(3, dots)]);
                    assert_eq!(counter(&lcd.sim), before, "{step} steps from {origin:?}");
                    assert_eq!(lcd.sim.state().cgram[24..32], dots.rows());
                }
            }
        }
    }
}

#[test]
fn defining_a_glyph_keeps_the_address_after_a_very_long_text() {
    let mut lcd = Bench::new(
        modules::LCD1602,
        Panel::LCD1602,
        Wiring::Gpio8(Access::Write),
    );
    lcd.run(&[
        WriteBytes(&[b'x'; 16 * 80 + 43]),
        DefineGlyph(0, glyph(0).bitmap()),
    ]);
    assert_eq!(lcd.sim.state().address, 0x43);
}

#[test]
fn a_glyph_reaches_both_halves_of_a_40x4() {
    let mut lcd = lcd4004();
    lcd.run(&[
        SetPosition(2, 2),
        DefineGlyph(1, glyph(0).bitmap()),
        WriteBytes(&[1]),
    ]);
    lcd.run(&[SetPosition(0, 0), WriteBytes(&[1])]);
    assert_eq!([lcd.row(0), lcd.row(2)], ["①", "  ①"]);
}

#[test]
fn the_status_gives_the_address_straight_after_a_write() {
    for mut lcd in readable() {
        assert_eq!(
            lcd.run(&[SetPosition(3, 1), Print("ab"), ReadStatus]),
            [0, 0x45]
        );
        assert_eq!(
            lcd.run(&[Print("c"), WaitUntilReady, ReadStatus]),
            [0, 0x46]
        );
    }
}

#[test]
fn reads_and_writes_may_follow_each_other_in_either_direction() {
    for mut lcd in readable() {
        lcd.run(&[WriteBytes(b"abc\xA5\x5Afg"), SetPosition(1, 0), Print("B")]);
        assert_eq!(lcd.run(&[ReadData(3)]), b"c\xA5\x5A");
        assert_eq!(lcd.run(&[ReadStatus]), [0, 5]);
        lcd.run(&[DefineGlyph(0, glyph(0).bitmap()), LEFTWARDS, Print("F")]);
        assert_eq!(lcd.run(&[ReadData(4)]), b"\x5A\xA5cB");
        assert_eq!(lcd.sim.state().ddram[5], b'F');
    }
}

#[test]
fn glyph_memory_reads_back() {
    for mut lcd in readable() {
        lcd.run(&[
            DefineGlyph(2, glyph(0).bitmap()),
            Execute(Instruction::SetCgramAddress(16)),
        ]);
        assert_eq!(lcd.run(&[ReadData(8)]), glyph(0).bitmap().rows());
    }
}

#[test]
fn a_40x4_is_read_one_controller_at_a_time() {
    let mut lcd = lcd4004();
    lcd.run(&[
        Print("top"),
        SetPosition(0, 2),
        Print("low"),
        WaitUntilReady,
    ]);
    assert_eq!(lcd.run(&[SetPosition(0, 2), ReadData(3)]), b"low");
    assert_eq!(lcd.run(&[SetPosition(0, 0), ReadData(3)]), b"top");
}

#[test]
fn reading_glyph_memory_keeps_both_halves_of_a_40x4_in_step() {
    let mut lcd = lcd4004();
    lcd.run(&[
        DefineGlyph(0, glyph(0).bitmap()),
        Execute(Instruction::SetCgramAddress(0)),
    ]);
    lcd.run(&[ReadData(2), WriteBytes(&[0x1F])]);
    assert_eq!(
        lcd.sim.state_of(0).cgram[..8],
        lcd.sim.state_of(1).cgram[..8]
    );
}
