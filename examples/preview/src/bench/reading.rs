//! The glass as text, with the letters that were made in CGRAM called by their names.

use lcd_console::bus::Gpio;
use lcd_console::{Console, Module, Rom, Script};
use lcd_sim::{Dots, Glass, Panel, Simulator};

use super::console::AnyScreen;

/// The rows of `glass`. A custom glyph reads as a character of `screen` only if it has that
/// character's dots, so damage is not hidden.
pub(super) fn rows(glass: &Glass, screen: &dyn AnyScreen, rom: Rom) -> Vec<String> {
    let (columns, rows) = glass.size();
    let cells = (0..rows).flat_map(|row| (0..columns).map(move |column| (column, row)));
    let letters = Vec::from_iter(cells.filter_map(|(column, row)| {
        let letter = screen.character(column, row)?;
        Some(((column, row), letter, made_dots(letter, rom)?))
    }));

    let text = glass.rows_with(|shown| {
        let found = letters.iter().find(|&&(_, _, dots)| dots == shown);
        found.map(|&(_, letter, _)| letter)
    });
    let mut text = Vec::from_iter(text.iter().map(|row| Vec::from_iter(row.chars())));
    // Letters of two scripts can share their dots, as Ï and Ї do. Each keeps its own cell.
    for ((column, row), letter, dots) in letters {
        if glass.dots(column, row) == dots {
            text[row][column] = letter;
        }
    }
    text.into_iter().map(String::from_iter).collect()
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
