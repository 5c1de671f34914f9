//! The characters of each script, and how the simulated glass shows them.

use std::ops::RangeInclusive;

use lcd_console::bus::Gpio;
use lcd_console::{Console, Rom, Script, modules};
use lcd_sim::{Dots, Panel, Simulator};

/// One character ROM, as the driver and the simulator each know it.
#[derive(Clone, Copy, Debug)]
pub struct RomPair {
    /// Its name in the datasheet.
    pub name: &'static str,
    /// For a [`Module`](lcd_console::Module).
    pub driver: Rom,
    /// For a [`Panel`].
    pub glass: lcd_sim::Rom,
}

/// The Japanese ROM.
pub const A00: RomPair = RomPair::new("A00", Rom::A00, lcd_sim::Rom::A00);
/// The European ROM.
pub const A02: RomPair = RomPair::new("A02", Rom::A02, lcd_sim::Rom::A02);
/// The Cyrillic ROM.
pub const ROM_0T: RomPair = RomPair::new("0T", Rom::CYRILLIC_0T, lcd_sim::Rom::CYRILLIC_0T);
/// The ROM of the ST7032.
pub const ST7032: RomPair = RomPair::new("ST7032", Rom::ST7032, lcd_sim::Rom::ST7032);
/// The three ROMs of the HD44780 and its clones.
pub const ROMS: [RomPair; 3] = [A00, A02, ROM_0T];

impl RomPair {
    /// A ROM by its two descriptions.
    pub const fn new(name: &'static str, driver: Rom, glass: lcd_sim::Rom) -> Self {
        Self {
            name,
            driver,
            glass,
        }
    }

    /// The dots that the glass shows for each character when it is written alone.
    pub fn dots(self, scripts: &'static [Script], characters: &[char]) -> Vec<Dots> {
        let sim = Simulator::new(Panel::LCD0801.with_rom(self.glass));
        let pins = sim.gpio8();
        let bus = Gpio::new(pins.rs, pins.e, pins.data);
        let module = modules::LCD0801.with_rom(self.driver);
        let mut console = Console::new(bus, sim.delay(), module).with_scripts(scripts);
        let show = |&character: &char| {
            console.clear();
            console.print_symbol(character);
            let report = console.flush().expect("the simulated bus does not fail");
            assert_eq!(report.fallbacks(), 0, "{character} on {}", self.name);
            sim.glass().dots(0, 0)
        };
        let dots = characters.iter().map(show).collect();
        sim.assert_no_violations();
        dots
    }
}

/// A script, and what it promises to show.
#[derive(Clone, Debug)]
pub struct Alphabet {
    /// In lower case.
    pub name: &'static str,
    /// That script alone.
    pub scripts: &'static [Script],
    ranges: &'static [RangeInclusive<char>],
    others: &'static str,
}

impl Alphabet {
    /// Its characters that take one cell.
    pub fn characters(&self) -> Vec<char> {
        let ranges = self.ranges.iter().cloned().flatten();
        ranges.chain(self.others.chars()).collect()
    }
}

/// One for each of [`Script::ALL`].
pub const ALPHABETS: [Alphabet; 5] = [
    Alphabet {
        name: "latin",
        scripts: &[Script::LATIN],
        ranges: &['À'..='Ö', 'Ø'..='ö', 'ø'..='ſ', 'Ș'..='ț'],
        others: "ẞƠơƯưǍǎǏǐǑǒǓǔǸǹẀẁẂẃẄẅẼẽỲỳỸỹ",
    },
    Alphabet {
        name: "cyrillic",
        scripts: &[Script::CYRILLIC],
        ranges: &['А'..='я', 'Ѐ'..='Џ', 'ѐ'..='џ'],
        others: "Ґґʼ",
    },
    Alphabet {
        name: "greek",
        scripts: &[Script::GREEK],
        ranges: &['Α'..='Ρ', 'Σ'..='Ω', 'α'..='ω'],
        others: "ΆΈΉΊΌΎΏΪΫάέήίόύώϊϋΐΰϕ΄\u{37E}\u{387}",
    },
    Alphabet {
        name: "symbols",
        scripts: &[Script::SYMBOLS],
        ranges: &[
            '¡'..='¬',
            '®'..='¿',
            '‐'..='―',
            '←'..='↙',
            '⁴'..='⁻',
            '₀'..='₋',
        ],
        others: "×÷ƒˣ˜‘’‚“”„‹›′″†•…€₧₴₽￥№\u{2126}\u{212A}\u{212B}⅓ⅠⅡ↲↵⇤⇥−∑√∞∩≈≠≤≥\
                 ⌂⏫⏬⏸▲▶►▼◀◄○◌●♡♥❤♪♫♬✓🔔⁰ⁿ™∆⌀★■□✗⚠₹‡˙˚ˋ‾\u{A0}\u{2009}\u{202F}",
    },
    Alphabet {
        name: "katakana",
        scripts: &[Script::KATAKANA],
        ranges: &['｡'..='ﾟ'],
        others: "千万円",
    },
];
