//! The US2066's tables, lines and ROMs.

use std::time::Duration;

use embedded_hal::i2c::I2c;
use lcd_sim::{Backpack, Chip, I2cBus, Panel, Rule, Simulator};

struct Oled(Simulator, I2cBus);

impl Oled {
    /// A 20x4 with two lines selected, and the display on.
    fn new() -> Self {
        let sim = Simulator::new(Panel::LCD2004.with_chip(Chip::US2066));
        sim.advance(Duration::from_millis(1));
        let mut oled = Self(sim.clone(), sim.i2c(0x3C, Backpack::Native));
        oled.send(&[0x28, 0x0C]);
        oled
    }

    fn send(&mut self, instructions: &[u8]) {
        self.1
            .write(0x3C, &[&[0x00], instructions].concat())
            .unwrap();
    }

    fn write(&mut self, data: &[u8]) {
        self.1.write(0x3C, &[&[0x40], data].concat()).unwrap();
    }

    fn text(&self) -> Vec<String> {
        self.0
            .rows()
            .iter()
            .map(|row| row.trim_end().into())
            .collect()
    }
}

#[test]
fn four_lines_start_at_00_20_40_60_and_each_is_a_ring_of_20() {
    let mut oled = Oled::new();
    oled.send(&[0x2A, 0x09, 0x28]);
    for (address, text) in [(0x80, b"a"), (0xA0, b"b"), (0xC0, b"c"), (0xE0, b"d")] {
        oled.send(&[address]);
        oled.write(text);
    }
    assert_eq!(oled.text(), ["a", "b", "c", "d"]);
    oled.send(&[0x18]);
    assert_eq!(oled.text()[1], format!("{:>20}", "b"));
    oled.0.assert_no_violations();

    oled.send(&[0x94]);
    oled.write(b"x");
    assert_eq!(oled.0.violations()[0].rule, Rule::UndefinedAddress);
}

#[test]
fn the_rom_is_chosen_by_a_data_byte_that_reaches_no_cell() {
    let mut oled = Oled::new();
    oled.write(b"$\\");
    assert_eq!(oled.text()[0], "¤Ö");
    for (choice, shown) in [(0x04, "$\\"), (0x08, "$¥")] {
        oled.send(&[0x2A, 0x72]);
        oled.write(&[choice]);
        oled.send(&[0x28]);
        assert_eq!(oled.text()[0], shown);
    }
    oled.0.assert_no_violations();
}

#[test]
fn an_oled_command_takes_the_next_instruction_as_its_argument() {
    let mut oled = Oled::new();
    assert_eq!(oled.0.light(), [0x7F; 3]);
    oled.send(&[0x2A, 0x79, 0x81, 0x78]);
    assert_eq!(oled.0.light(), [0x78; 3]);
    assert!(oled.0.state().us2066.oled_commands);
    oled.0.assert_no_violations();

    oled.send(&[0x28]);
    assert_eq!(oled.0.violations()[0].rule, Rule::ForbiddenInstruction);
    oled.send(&[0x78, 0x28]);
    assert!(!oled.0.state().us2066.extended);
}
