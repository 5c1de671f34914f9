//! Text that comes as a stream: from `uwrite!`, from interrupts, from `log` and from a UART.

mod arbitrary;
mod full_screen;
mod interrupts;
mod logging;
mod matrix_orbital;
mod numbers;
mod terminal;
mod vt100_model;

use lcd_console::bus::Gpio;
use lcd_console::{Console, Module, Screen, Symbol};
use lcd_sim::{Panel, Simulator};
use proptest::test_runner::{Config, RngSeed};

/// The same `cases` on every run.
fn seeded(cases: u32) -> Config {
    Config {
        rng_seed: RngSeed::Fixed(44780),
        failure_persistence: None,
        ..Config::with_cases(cases)
    }
}

/// A simulator that `screen` has been flushed to, with no rule broken.
fn flushed<const COLUMNS: usize, const ROWS: usize>(screen: &Screen<COLUMNS, ROWS>) -> Simulator {
    let sim = Simulator::new(Panel::from_size(COLUMNS, ROWS).unwrap());
    let pins = sim.gpio8();
    let bus = Gpio::new(pins.rs, pins.e, pins.data);
    let mut console = Console::from_screen(bus, sim.delay(), Module::new(), screen.clone());
    console.flush().unwrap();
    sim.assert_no_violations();
    sim
}

/// The rows of the glass, without their trailing spaces.
fn glass<const COLUMNS: usize, const ROWS: usize>(screen: &Screen<COLUMNS, ROWS>) -> Vec<String> {
    let rows = flushed(screen).rows();
    rows.iter().map(|row| row.trim_end().into()).collect()
}

/// The rows in memory, without their trailing spaces: for characters and sizes that no glass has.
fn cells<const COLUMNS: usize, const ROWS: usize>(screen: &Screen<COLUMNS, ROWS>) -> Vec<String> {
    let character = |column, row| match screen.get((column as u8, row as u8)) {
        Some(Symbol::Char(character)) => character,
        other => panic!("{other:?} is no character"),
    };
    let text = |row| String::from_iter((0..COLUMNS).map(|column| character(column, row)));
    (0..ROWS)
        .map(|row| text(row).trim_end_matches(' ').into())
        .collect()
}
