//! The letters of a screen that the console has to make in CGRAM.

use lcd_console::bus::Gpio;
use lcd_console::{Console, Module, Rom, Script};
use lcd_sim::{Dots, Panel, Simulator};

use super::console::AnyScreen;

/// Each with its cell and its dots.
pub(super) fn letters(
    screen: &dyn AnyScreen,
    (columns, rows): (usize, usize),
    rom: Rom,
) -> impl Iterator<Item = ((usize, usize), char, Dots)> {
    let cells = (0..rows).flat_map(move |row| (0..columns).map(move |column| (column, row)));
    cells.filter_map(move |(column, row)| {
        let letter = screen.character(column, row)?;
        Some(((column, row), letter, made_dots(letter, rom)?))
    })
}

/// The dots that the console makes for a character that `rom` lacks, seen on a display of one cell.
fn made_dots(character: char, rom: Rom) -> Option<Dots> {
    if rom.encode(character).is_some() {
        return None;
    }
    let sim = Simulator::new(Panel::LCD0801);
    let pins = sim.gpio8();
    let bus = Gpio::new(pins.rs, pins.e, pins.data);
    let module = Module::<1, 1>::new().with_rom(rom);
    let mut console = Console::new(bus, sim.delay(), module).with_scripts(Script::ALL);
    console.view((0, 0)).put((0, 0), character);
    console.flush().ok()?;

    let glass = sim.glass();
    (glass.code(0, 0)? < Rom::FIRST_CODE).then(|| glass.dots(0, 0))
}
