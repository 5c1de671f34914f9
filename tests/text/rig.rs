//! A console on simulated pins, and a reader of its glass.

use std::collections::HashMap;
use std::ops::{Deref, DerefMut};

use lcd_console::bus::Gpio;
use lcd_console::{Bitmap, Console, Glyph, Module, Screen, Script, bitmap};
use lcd_sim::{Delay, Dots, Panel, Pin, Simulator};
use lcd_tests::alphabets::{A00, RomPair};
use lcd_tests::model::{drawn_wide, stretch};

pub(crate) const HEART: Glyph = Glyph::new(
    bitmap![
        ".....", ".#.#.", "#####", "#####", ".###.", "..#..", ".....", "....."
    ],
    '*',
);

/// The `number`-th of 26 different glyphs, which fall back to `a` to `z`.
pub(crate) fn numbered(number: u8) -> Glyph {
    let dots = Bitmap::from_rows([0x1F, number, 0x15, 0, 0, 0, 0, 0x1F]);
    Glyph::new(dots, char::from(b'a' + number))
}

type Wired<const COLUMNS: usize, const ROWS: usize> =
    Console<Gpio<Pin, Pin, [Pin; 8]>, Delay, COLUMNS, ROWS>;

pub(crate) struct Rig<const COLUMNS: usize, const ROWS: usize> {
    pub(crate) sim: Simulator,
    console: Wired<COLUMNS, ROWS>,
    rom: RomPair,
}

impl<const COLUMNS: usize, const ROWS: usize> Rig<COLUMNS, ROWS> {
    /// With ROM A00 and no script.
    pub(crate) fn new() -> Self {
        Self::with(A00, &[])
    }

    pub(crate) fn with(rom: RomPair, scripts: &'static [Script]) -> Self {
        let panel = Panel::from_size(COLUMNS, ROWS).unwrap();
        let sim = Simulator::new(panel.with_rom(rom.glass));
        let pins = sim.gpio8();
        let bus = Gpio::new(pins.rs, pins.e, pins.data);
        let module = Module::new().with_rom(rom.driver);
        let console = Console::new(bus, sim.delay(), module).with_scripts(scripts);
        Self { sim, console, rom }
    }

    /// Flushes, and gives the number of cells that fell back.
    pub(crate) fn fallbacks(&mut self) -> usize {
        let report = self.console.flush().unwrap();
        self.sim.assert_no_violations();
        report.fallbacks()
    }

    /// Flushes, and gives the rows without their trailing spaces.
    pub(crate) fn rows(&mut self) -> Vec<String> {
        self.read("")
    }

    /// As [`rows`](Self::rows), with the made glyphs of `letters` read as those letters, and
    /// [`HEART`] as `♥`.
    pub(crate) fn read(&mut self, letters: &str) -> Vec<String> {
        self.fallbacks();
        let letters: Vec<char> = letters.chars().collect();
        let mut names = HashMap::from([(HEART.bitmap().rows(), '♥')]);
        if !letters.is_empty() {
            names.extend(
                self.rom
                    .dots(Script::ALL, &letters)
                    .into_iter()
                    .zip(letters),
            );
        }
        let rows = self.sim.glass().rows_with(|dots| names.get(&dots).copied());
        rows.iter().map(|row| row.trim_end().into()).collect()
    }

    /// As [`rows`](Self::rows), with the names that the screen gives its letters.
    pub(crate) fn named(&mut self) -> Vec<String> {
        self.fallbacks();
        let rows = self.sim.glass().with_letters(self.letters()).rows();
        rows.iter().map(|row| row.trim_end().into()).collect()
    }

    /// Flushes, and gives the dots of one cell.
    pub(crate) fn dots(&mut self, column: usize, row: usize) -> Dots {
        self.fallbacks();
        self.sim.glass().dots(column, row)
    }

    /// Flushes, and gives the codes of the first `count` cells.
    pub(crate) fn codes(&mut self, count: usize) -> Vec<u8> {
        self.fallbacks();
        self.sim.state().ddram[..count].to_vec()
    }

    /// As [`rows`](Self::rows), with two cells that hold the double-width dots of one of `letters`
    /// read as that letter and `»`.
    pub(crate) fn read_wide(&mut self, letters: &str) -> Vec<String> {
        let rows = self.rows();
        let mut screen = Screen::<1, 1>::new().with_scripts(Script::ALL);
        let mut names = HashMap::from([(stretch(HEART.bitmap().rows()), '♥')]);
        for letter in letters.chars() {
            screen.view((0, 0)).put((0, 0), letter);
            let stretched = stretch(screen.bitmap((0, 0)).unwrap().rows());
            let drawn = drawn_wide(letter.into(), self.rom.glass);
            names.insert(drawn.unwrap_or(stretched), letter);
        }
        let glass = self.sim.glass();
        let read_row = |(row, text): (usize, &String)| {
            let mut cells: Vec<char> = format!("{text:COLUMNS$}").chars().collect();
            for column in 1..COLUMNS {
                let halves = [column - 1, column].map(|column| glass.dots(column, row));
                if let Some(&letter) = names.get(&halves) {
                    cells[column - 1..=column].copy_from_slice(&[letter, '»']);
                }
            }
            String::from_iter(cells).trim_end().into()
        };
        rows.iter().enumerate().map(read_row).collect()
    }
}

impl<const COLUMNS: usize, const ROWS: usize> Deref for Rig<COLUMNS, ROWS> {
    type Target = Wired<COLUMNS, ROWS>;

    fn deref(&self) -> &Self::Target {
        &self.console
    }
}

impl<const COLUMNS: usize, const ROWS: usize> DerefMut for Rig<COLUMNS, ROWS> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.console
    }
}
