extern crate std;

use std::vec::Vec;

use lcd_core::bus::Enable;
use lcd_core::instruction::Slot;
use lcd_core::plan::{Command, Condition, Geometry, Location};
use lcd_core::{Bitmap, Lcd, Module};

use super::{Begin, Diff, Shadow, SlotLoader};
use crate::flush::{Frame, RowSet};

const SLOT: Slot = Slot::ALL[2];

/// A 4x4, whose rows lie at 0, 0x40, 4 and 0x44, after a start that cleared it.
struct Bench {
    frame: Frame<4, 4>,
    shadow: Shadow<4, 4>,
    sent: RowSet,
    cursor: Option<u8>,
}

fn geometry() -> Geometry {
    let bus = lcd_core::bus::Pcf8574::new(
        lcd_sim::Simulator::new(lcd_sim::Panel::LCD1602).pcf8574(0),
        0,
    );
    *Lcd::new(bus, (), Module::<4, 4>::new()).geometry()
}

impl Bench {
    fn new() -> Self {
        let mut bench = Self {
            frame: Frame::new(),
            shadow: Shadow::new(0),
            sent: RowSet::NONE,
            cursor: None,
        };
        bench.frame.codes = [[b' '; 4]; 4];
        bench.shadow.restart(Condition::Blank);
        bench
    }

    fn load(&mut self, bitmap: Bitmap) {
        let frame = &mut self.frame;
        self.sent
            .remove_changes(SLOT, frame.bitmaps.get(SLOT), bitmap);
        frame.bitmaps.set(SLOT, bitmap);
        frame.used = frame.used.with(SLOT);
    }

    fn take(&mut self, count: usize, begin: Begin) -> Vec<Command> {
        let (codes, loader) = (
            self.frame.codes(),
            SlotLoader::new(&self.frame, &mut self.sent),
        );
        let mut diff = Diff::new(
            codes,
            loader,
            &mut self.shadow,
            geometry(),
            self.cursor,
            begin,
        );
        let commands = Vec::from_iter(diff.by_ref().take(count));
        assert!(diff.is_finished() || commands.len() == count);
        commands
    }

    fn all(&mut self) -> Vec<Command> {
        self.take(usize::MAX, Begin::Afresh)
    }
}

fn at(address: u8) -> Command {
    let enable = Enable::First;
    Command::set_ddram_address(Location { enable, address })
}

fn row(row: u8) -> Command {
    Command::set_cgram_address(Enable::First, super::address_of_row(SLOT, row))
}

fn data(byte: u8) -> Command {
    Command::write_data(Enable::First, byte)
}

#[test]
fn cells_go_in_the_order_of_addresses_with_one_set_address_for_each_gap() {
    let mut bench = Bench::new();
    bench.frame.codes = [*b"   a", *b" c  ", *b"b   ", *b"    "];
    assert_eq!(
        bench.all(),
        [at(3), data(b'a'), data(b'b'), at(0x41), data(b'c')]
    );
    assert_eq!(bench.all(), []);
}

#[test]
fn a_fresh_diff_begins_at_the_counter_only_if_that_cell_has_changed() {
    let mut bench = Bench::new();
    bench.frame.codes[0] = *b" a  ";
    bench.all();
    bench.frame.codes[0] = *b"xab ";
    assert_eq!(bench.all(), [data(b'b'), at(0), data(b'x')]);
    bench.frame.codes[0] = *b"yabz";
    assert_eq!(bench.all(), [at(0), data(b'y'), at(3), data(b'z')]);
}

#[test]
fn a_diff_that_was_cut_short_serves_the_waiting_cells_first() {
    let mut bench = Bench::new();
    bench.frame.codes[0] = *b"a  b";
    assert_eq!(bench.take(1, Begin::Afresh), [data(b'a')]);
    bench.frame.codes[0] = *b"x  b";
    assert_eq!(
        bench.take(9, Begin::InTurn),
        [at(3), data(b'b'), at(0), data(b'x')]
    );
}

#[test]
fn a_slot_is_loaded_before_its_cell_and_later_only_in_the_rows_that_change() {
    let mut bench = Bench::new();
    bench.frame.codes[0][1] = SLOT.code();
    bench.load(Bitmap::from_rows([1, 2, 3, 4, 5, 6, 7, 8]));
    let upload = [row(0)].into_iter().chain((1..=8).map(data));
    assert_eq!(
        bench.all(),
        Vec::from_iter(upload.chain([at(1), data(SLOT.code())]))
    );

    bench.load(Bitmap::from_rows([1, 2, 3, 9, 5, 6, 7, 8]));
    assert_eq!(bench.all(), [row(3), data(9)]);
}

#[test]
fn a_cell_leaves_a_slot_before_that_is_redefined_and_enters_it_after() {
    let mut bench = Bench::new();
    bench.frame.codes[0][1] = SLOT.code();
    bench.load(Bitmap::from_rows([1; 8]));
    bench.all();

    bench.frame.codes[0] = [SLOT.code(), b'x', b' ', b' '];
    bench.load(Bitmap::from_rows([2, 1, 1, 1, 1, 1, 1, 1]));
    let expected = [at(1), data(b'x'), row(0), data(2), at(0), data(SLOT.code())];
    assert_eq!(bench.all(), expected);
}

#[test]
fn the_counter_ends_at_a_visible_cursor() {
    let mut bench = Bench::new();
    bench.cursor = Some(2);
    bench.frame.codes[0] = *b"a   ";
    assert_eq!(bench.all(), [data(b'a'), at(2)]);
    bench.frame.codes[0] = *b"ab  ";
    assert_eq!(bench.all(), [at(1), data(b'b')]);
}

#[test]
fn after_a_resynchronisation_every_cell_is_sent() {
    let mut bench = Bench::new();
    bench.shadow.restart(Condition::Unknown);
    let line = [data(b' '); 8];
    assert_eq!(bench.all(), [&line[..], &[at(0x40)], &line].concat());
}
