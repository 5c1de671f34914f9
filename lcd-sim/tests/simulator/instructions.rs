//! The instruction set, on both bus widths.

use std::time::Duration;

use lcd_sim::{Chip, Interface, Panel, Ram};

use crate::host::{DATA, Host, INSTRUCTION, MS, US};

const BELL: [u8; 8] = [0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00];

fn on_both_widths(panel: Panel, test: impl Fn(&mut Host)) {
    for mut host in [Host::ready4(panel), Host::ready8(panel)] {
        test(&mut host);
        host.sim.assert_no_violations();
    }
}

/// The function set for this host's bus width, with the given N and F.
fn set_function(host: &mut Host, bits: u8) {
    let width = if host.data.len() == 8 { 0x30 } else { 0x20 };
    host.send(&[width | bits]);
}

#[test]
fn power_on_state_is_that_of_the_internal_reset() {
    let state = Host::cold4(Panel::LCD1602).sim.state();
    assert_eq!(state.interface, Interface::EightBit);
    assert!(state.increment && !state.shift_on_write && !state.two_lines && !state.tall_font);
    assert!(!state.display_on && !state.underline && !state.blink);
    assert_eq!(state.ddram, [b' '; 128]);
}

#[test]
fn power_on_cgram_is_arbitrary_but_repeatable() {
    let cgram = |seed| {
        Host::ready4(Panel::LCD1602.with_seed(seed))
            .sim
            .state()
            .cgram
    };
    assert_eq!(cgram(1), cgram(1));
    assert_ne!(cgram(1), cgram(2));
    assert!(cgram(0).chunks(8).all(|glyph| glyph != [0; 8]));
}

#[test]
fn unwired_data_lines_read_as_ones() {
    let mut host = Host::cold4(Panel::LCD1602);
    host.wait(50 * MS);
    host.pulses(&[0x20]);
    let state = host.sim.state();
    assert!(state.two_lines && state.tall_font);
}

#[test]
fn clear_blanks_unshifts_and_forces_increment_but_keeps_s_and_cgram() {
    on_both_widths(Panel::LCD1602, |host| {
        let cgram = host.sim.state().cgram;
        host.write(b"abc");
        host.send(&[0x18, 0x05, 0x48, 0x01]);
        let state = host.sim.state();
        assert_eq!((state.ddram, state.cgram), ([b' '; 128], cgram));
        assert_eq!((state.ram, state.address, state.shift), (Ram::Ddram, 0, 0));
        assert!(state.increment && state.shift_on_write);
    });
}

#[test]
fn home_unshifts_and_keeps_text_and_entry_mode() {
    on_both_widths(Panel::LCD1602, |host| {
        host.write(b"abc");
        host.send(&[0x04, 0x18, 0x80]);
        assert_eq!(host.text(), ["bc", ""]);
        host.send(&[0x85, 0x03]);
        assert_eq!(host.text(), ["abc", ""]);
        assert_eq!(host.read(INSTRUCTION), 0);
        assert!(!host.sim.state().increment);
    });
}

#[test]
fn the_address_wraps_both_ways() {
    let cases = [
        (0x08, 0xA7, 0xC0),
        (0x08, 0xE7, 0x80),
        (0x00, 0xCF, 0x80),
        (0x00, 0xA7, 0xA8),
        (0x08, 0x7F, 0x40),
    ];
    on_both_widths(Panel::LCD1602, |host| {
        for (lines, last, first) in cases {
            let mask = if last < 0x80 { 0x3F } else { 0x7F };
            set_function(host, lines);
            for (entry_mode, from, to) in [(0x06, last, first), (0x04, first, last)] {
                host.send(&[entry_mode, from]);
                let ram = host.sim.state().ram;
                host.write(b"x");
                assert_eq!(
                    (host.read(INSTRUCTION), host.sim.state().ram),
                    (to & mask, ram)
                );
            }
        }
    });
}

#[test]
fn display_shift_moves_both_lines_as_rings_and_takes_the_cursor_along() {
    on_both_widths(Panel::LCD1602, |host| {
        host.send(&[0xA7]);
        host.write(b"zab");
        host.send(&[0x0E, 0x1C]);
        assert_eq!(host.text(), ["z", " ab"]);
        assert_eq!(host.sim.cursor().unwrap().position, (3, 1));
        assert_eq!(host.read(INSTRUCTION), 0x42);
        host.send(&[0x18; 41]);
        assert_eq!(host.text(), ["", "ab"]);
    });
}

#[test]
fn one_line_is_a_ring_of_eighty_and_leaves_the_second_row_dark() {
    on_both_widths(Panel::LCD1602, |host| {
        set_function(host, 0x00);
        host.send(&[0xC0]);
        host.write(b"0123456789abcdef");
        host.send(&[0x1C; 2]);
        assert_eq!(host.text(), ["ef", ""]);
    });
}

#[test]
fn cursor_shift_moves_only_the_address() {
    on_both_widths(Panel::LCD1602, |host| {
        host.send(&[0x14, 0x14, 0x14, 0x10]);
        host.write(b"a");
        assert_eq!(host.text(), ["  a", ""]);
    });
}

#[test]
fn only_ddram_writes_shift_the_display() {
    on_both_widths(Panel::LCD1602, |host| {
        host.send(&[0x07, 0x85]);
        host.write(b"ab");
        assert_eq!(host.text(), ["   ab", ""]);
        host.send(&[0x80]);
        host.read(DATA);
        host.send(&[0x40]);
        host.write(&[0]);
        assert_eq!(host.sim.state().shift, 2);
        host.send(&[0x05, 0x84]);
        host.write(b"c");
        assert_eq!(host.text(), ["   cab", ""]);
    });
}

#[test]
fn display_off_hides_text_and_cursor_and_loses_nothing() {
    on_both_widths(Panel::LCD1602, |host| {
        host.write(b"a");
        host.send(&[0x0B]);
        assert_eq!(
            (host.text().concat(), host.sim.cursor()),
            (String::new(), None)
        );
        host.send(&[0x0C]);
        assert_eq!(host.text(), ["a", ""]);
    });
}

#[test]
fn the_cursor_underlines_and_blinks() {
    on_both_widths(Panel::LCD1602.with_oscillator_khz(270), |host| {
        host.send(&[0x0E]);
        let underline = [0, 0, 0, 0, 0, 0, 0, 0x1F];
        assert_eq!(host.sim.glass().dots_with_cursor(0, 0), underline);
        assert_eq!(host.sim.glass().dots(0, 0), [0; 8]);
        host.send(&[0x0D]);
        for (half_period, row) in [(10, 0x1F), (11, 0x00), (12, 0x1F)] {
            host.sim
                .advance_to(Duration::from_millis(379) * half_period);
            assert_eq!(host.sim.glass().dots_with_cursor(0, 0), [row; 8]);
        }
    });
}

#[test]
fn a_glyph_shows_in_every_cell_with_either_of_its_codes() {
    on_both_widths(Panel::LCD1602, |host| {
        host.write(&[0x02, 0x0A]);
        host.send(&[0x50]);
        host.write(&BELL.map(|row| row | 0xE0));
        let glass = host.sim.glass();
        assert_eq!([glass.dots(0, 0), glass.dots(1, 0)], [BELL; 2]);
    });
}

#[test]
fn an_upload_runs_backwards_in_decrement_mode() {
    on_both_widths(Panel::LCD1602, |host| {
        host.send(&[0x04, 0x42]);
        host.write(&[1, 2, 3]);
        assert_eq!(host.sim.state().cgram[..3], [3, 2, 1]);
    });
}

#[test]
fn the_tall_font_has_four_glyphs_of_eleven_rows() {
    let rows = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];
    let load = |host: &mut Host| {
        set_function(host, 0x04);
        host.write(&[0x02, 0x03, 0x0A, 0x0B]);
        host.send(&[0x50]);
        host.write(&rows);
        host.sim.glass()
    };
    on_both_widths(Panel::LCD0801.with_tall_cells(), |host| {
        let glass = load(host);
        assert!((0..4).all(|column| glass.tall_dots(column, 0) == rows));
        host.send(&[0x87, 0x0E]);
        assert!(host.sim.glass().dot_art().ends_with("..... #####"));
    });
    on_both_widths(Panel::LCD1602, |host| {
        assert_eq!(load(host).dots(0, 1), [9, 10, 11, 0, 0, 0, 0, 0]);
        set_function(host, 0x0C);
        assert_eq!(host.sim.glass().dots(1, 0)[..3], [9, 10, 11]);
    });
}

#[test]
fn reads_come_from_a_prefetch_register() {
    on_both_widths(Panel::LCD1602, |host| {
        host.write(b"abcde");
        host.send(&[0x80]);
        assert_eq!([host.read(DATA), host.read(DATA)], *b"ab");
        host.write(b"X");
        assert_eq!([host.read(DATA), host.read(DATA)], *b"Xe");
        host.send(&[0x10, 0x10]);
        assert_eq!(host.read(DATA), b'd');
        host.send(&[0x45]);
        assert_eq!(host.read(DATA), host.sim.state().cgram[5]);
    });
}

#[test]
fn the_address_moves_a_little_after_the_busy_flag_clears() {
    let panel = Panel::LCD1602.with_chip(Chip::HD44780U);
    // The flag clears at 37 µs, and tADD is 5555 ns.
    for (sampled_at, status) in [
        (36_999, 0x80),
        (37_000, 0x00),
        (42_554, 0x00),
        (42_555, 0x01),
    ] {
        let mut host = Host::ready8(panel.with_oscillator_khz(270));
        host.pulse_after(US, DATA, b'a');
        assert_eq!(host.read_after(sampled_at - 500, INSTRUCTION), status);
        host.sim.assert_no_violations();
    }
}

#[test]
fn a_read_that_stops_after_one_nibble_leaves_the_interface_out_of_step() {
    let mut host = Host::ready4(Panel::LCD1602);
    host.read_after(US, INSTRUCTION);
    assert_eq!(host.sim.state().interface, Interface::HalfStatusRead);
    host.write(&[0x04, 0x10]);
    assert_eq!(host.text(), ["A", ""]);
}

#[test]
fn rows_start_where_each_geometry_has_them() {
    let cases: [(Panel, u8, &[u8]); 10] = [
        (Panel::LCD0801, 0x00, &[0x00]),
        (Panel::LCD1601_LINEAR, 0x00, &[0x00]),
        (Panel::LCD2001, 0x00, &[0x00]),
        (Panel::LCD0802, 0x08, &[0x00, 0x40]),
        (Panel::LCD1602, 0x08, &[0x00, 0x40]),
        (Panel::LCD2002, 0x08, &[0x00, 0x40]),
        (Panel::LCD2402, 0x08, &[0x00, 0x40]),
        (Panel::LCD4002, 0x08, &[0x00, 0x40]),
        (Panel::LCD1604, 0x08, &[0x00, 0x40, 0x10, 0x50]),
        (Panel::LCD2004, 0x08, &[0x00, 0x40, 0x14, 0x54]),
    ];
    for (panel, lines, starts) in cases {
        let (columns, rows) = panel.size();
        assert_eq!(Panel::from_size(columns, rows), Some(panel));
        let mut host = Host::ready4(panel);
        set_function(&mut host, lines);
        let expected = ["a", "b", "c", "d"].map(|letter| letter.repeat(columns));
        for (start, row) in starts.iter().zip(&expected) {
            host.send(&[0x80 | start]);
            host.write(row.as_bytes());
        }
        assert_eq!(host.text(), expected[..rows]);
    }
    assert_eq!(Panel::from_size(41, 2), None);
}

#[test]
fn a_split_16x1_needs_two_line_mode() {
    let mut host = Host::ready4(Panel::LCD1601_SPLIT);
    host.write(b"left    hidden");
    host.send(&[0xC0]);
    host.write(b"right");
    assert_eq!(host.text(), ["left    right"]);
    host.send(&[0x20]);
    assert_eq!(host.text(), ["left"]);
}

#[test]
fn a_40x4_is_two_controllers_with_a_cursor_each() {
    let mut upper = Host::ready4(Panel::LCD4004);
    let mut lower = upper.lower_half().initialised();
    upper.write(b"top");
    upper.sim.take_counters();
    lower.send(&[0xC0, 0x0E]);
    lower.write(b"bottom");
    assert_eq!(upper.sim.counters().pulses, [0, 16]);
    assert_eq!(upper.text(), ["top", "", "", "bottom"]);
    assert_eq!(upper.sim.cursor().unwrap().position, (6, 3));
    upper.send(&[0x0E]);
    assert_eq!(upper.sim.glass().cursors().len(), 2);
    assert_ne!(upper.sim.state_of(0).cgram, upper.sim.state_of(1).cgram);
    upper.sim.assert_no_violations();
}
