//! A flush sends what differs, and nothing else.

use lcd_console::modules;
use lcd_sim::Panel;
use lcd_tests::model::Edit;
use lcd_tests::rig::{Rig, Wiring};

use crate::{Traffic, lcd2004, started, traffic};

#[test]
fn the_first_flush_writes_no_blank_cell() {
    let mut rig = Rig::lcd2004(Wiring::GPIO);
    rig.print_at((0, 0), "a b");
    rig.show();
    let counters = rig.sim.counters();
    assert_eq!((counters.ddram_writes, counters.cgram_writes), (2, 0));
}

#[test]
fn one_changed_digit_is_one_address_and_one_write() {
    let mut rig = lcd2004();
    rig.print_at((0, 1), "Pump 1445 rpm");
    rig.show();
    rig.print_at((0, 1), "Pump 1446 rpm");
    let sent = traffic(&mut rig);
    assert_eq!((sent.instructions, sent.cells), (vec![0xC8], vec![0x48]));
}

#[test]
fn clearing_and_drawing_the_same_again_causes_no_traffic() {
    let mut rig = lcd2004();
    let frame = || {
        [
            Edit::Clear,
            Edit::Print("C:\\ 21°C".into()),
            Edit::PrintWide("42".into()),
        ]
    };
    rig.draw(frame());
    rig.show();
    let before = (rig.sim.counters(), rig.sim.now());
    for _ in 0..3 {
        rig.draw(frame());
        rig.show();
    }
    assert_eq!((rig.sim.counters(), rig.sim.now()), before);
}

#[test]
fn clear_blanks_the_cells_in_use_and_sends_no_clear_display() {
    let mut rig = lcd2004();
    rig.print_at((3, 0), "ab");
    rig.show();
    rig.edit(&Edit::Clear);
    let sent = traffic(&mut rig);
    assert_eq!((sent.instructions, sent.cells), (vec![0x83], vec![3, 4]));
}

#[test]
fn an_address_is_set_only_across_a_gap() {
    let mut rig = lcd2004();
    rig.print_at((0, 0), "ab cd");
    assert_eq!(traffic(&mut rig).instructions, [0x83]);
}

#[test]
fn cells_go_out_from_where_the_address_counter_stands() {
    let mut rig = lcd2004();
    rig.print_at((8, 0), "ab");
    rig.show();
    rig.print_at((2, 0), "x");
    rig.print_at((10, 0), "y");
    let sent = traffic(&mut rig);
    assert_eq!((sent.instructions, sent.cells), (vec![0x82], vec![10, 2]));
}

#[test]
fn a_full_20x4_runs_through_rows_0_2_1_3_with_no_address() {
    let mut rig = lcd2004();
    for letter in ['a', 'b'] {
        rig.edit(&Edit::Fill((0, 0), (20, 4), letter.into()));
        let cells = (0x00..0x28).chain(0x40..0x68).collect();
        assert_eq!(
            traffic(&mut rig),
            Traffic {
                cells,
                ..Traffic::default()
            }
        );
    }
}

#[test]
fn a_full_16x2_needs_an_address_for_its_second_row() {
    let mut rig = started(Rig::new(modules::LCD1602, Panel::LCD1602, Wiring::GPIO));
    rig.edit(&Edit::Fill((0, 0), (16, 2), 'a'.into()));
    assert_eq!(traffic(&mut rig).instructions, [0xC0]);
}

#[test]
fn a_scroll_rewrites_only_the_cells_that_differ_from_the_row_above() {
    let mut rig = lcd2004();
    rig.print_at((0, 0), "line 1\nline 2\nline 3\nline 4\n");
    rig.show();
    rig.edit(&Edit::Print("line 5\n".into()));
    assert_eq!(traffic(&mut rig).cells, [0x05, 0x19, 0x45, 0x59]);
}

#[test]
fn two_characters_with_one_code_are_the_same_cell() {
    let mut rig = lcd2004();
    rig.print_at((0, 0), "e");
    rig.show();
    rig.print_at((0, 0), "é");
    assert_eq!(traffic(&mut rig), Traffic::default());
}
