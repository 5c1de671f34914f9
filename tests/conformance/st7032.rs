//! The ST7032i's voltages and ROM.

use embassy_futures::block_on;
use lcd_console::{Console, Cursor, TextConsole, modules};
use lcd_core::Lcd;
use lcd_core::bus::{Contrast, St7032};
use lcd_core::instruction::Slot;
use lcd_sim::{Backpack, Chip, Fault, I2cBus, Panel, Simulator};
use lcd_tests::model::glyph;
use lcd_widgets::{Area, ProgressBar};

use crate::assert_shows;

fn st7032(millivolts: u32) -> (Simulator, St7032<I2cBus>) {
    let panel = Panel::LCD1602.with_chip(Chip::ST7032I);
    let sim = Simulator::new(panel.with_supply_millivolts(millivolts));
    let bus = St7032::new(sim.i2c(0x3E, Backpack::Native));
    (sim, bus)
}

#[test]
fn the_booster_of_an_st7032_is_off_unless_asked_for() {
    let (sim, bus) = st7032(5000);
    Lcd::new(bus, sim.delay(), modules::LCD1602)
        .print("5 V")
        .unwrap();
    assert_shows(&sim, "5 V");
    assert!(!sim.state().st7032.booster);

    let (sim, bus) = st7032(3000);
    let bus = bus
        .with_booster()
        .with_contrast(Contrast::new(36))
        .with_follower_gain(7);
    Lcd::new(bus, sim.delay(), modules::LCD1602)
        .print("3 V")
        .unwrap();
    assert_shows(&sim, "3 V");
    let chip = sim.state().st7032;
    assert_eq!(
        (chip.booster, chip.contrast, chip.follower_gain),
        (true, 36, 7)
    );
}

#[test]
fn a_new_contrast_changes_nothing_else_and_outlasts_a_repair() {
    let (sim, bus) = st7032(5000);
    let mut console = Console::new(bus, sim.delay(), modules::LCD1602);
    console.set_cursor(Cursor::Underline);
    for (level, expected) in [(0, 0), (21, 21), (255, 63)] {
        match level {
            21 => block_on(console.set_contrast_async(Contrast::new(level))).unwrap(),
            _ => console.set_contrast(Contrast::new(level)).unwrap(),
        }
        assert_eq!(sim.state().st7032.contrast, expected);
        write!(console, "{}", glyph(expected % 26)).unwrap();
        console.flush().unwrap();
    }
    console.repair().unwrap();
    assert_shows(&sim, "①②③");
    assert_eq!(sim.cursor().unwrap().position, (3, 0));
    assert_eq!(sim.state().st7032.contrast, 63);
}

#[test]
fn the_text_position_survives_a_new_contrast_and_then_a_glyph() {
    let (sim, bus) = st7032(5000);
    let mut lcd = Lcd::new(bus, sim.delay(), modules::LCD1602);
    lcd.print("ab").unwrap();
    lcd.set_contrast(Contrast::new(40)).unwrap();
    lcd.define_glyph(Slot::ALL[0], glyph(0).bitmap()).unwrap();
    lcd.print("c\0").unwrap();
    assert_shows(&sim, "abc①");
}

#[test]
fn a_contrast_that_failed_to_arrive_is_set_by_the_next_flush() {
    for after in 0..12 {
        let (sim, bus) = st7032(5000);
        let mut console = Console::new(bus, sim.delay(), modules::LCD1602);
        console.flush().unwrap();
        sim.inject(Fault::BusError { after });
        assert!(console.set_contrast(Contrast::new(40)).is_err());
        write!(console, "a{}", glyph(0)).unwrap();
        console.flush().unwrap();
        assert_shows(&sim, "a①");
        assert_eq!(sim.state().st7032.contrast, 40);
    }
}

#[test]
fn the_booster_starts_at_contrast_32_unless_the_user_set_one() {
    type Settings = fn(St7032<I2cBus>) -> St7032<I2cBus>;
    const NINE: Contrast = Contrast::new(9);
    let cases: [(Settings, u8); 4] = [
        (|bus| bus, 9),
        (|bus| bus.with_booster(), 32),
        (|bus| bus.with_booster().with_contrast(NINE), 9),
        (|bus| bus.with_contrast(NINE).with_booster(), 9),
    ];
    for (settings, contrast) in cases {
        let (sim, bus) = st7032(3300);
        let mut lcd = Lcd::new(settings(bus), sim.delay(), modules::LCD1602);
        lcd.init().unwrap();
        assert_eq!(sim.state().st7032.contrast, contrast);
    }
}

#[test]
fn with_no_rom_named_both_consoles_show_the_right_letters_and_a_bar_is_solid() {
    let (sim, bus) = st7032(5000);
    let mut text = TextConsole::new(bus, sim.delay(), modules::LCD1602);
    text.print("Kühl 5°C █");
    text.flush().unwrap();
    assert_shows(&sim, "Kühl 5°C ?");

    let mut console = Console::new(text.release().0, sim.delay(), modules::LCD1602);
    console.print("Kühl 5°C");
    console.draw(ProgressBar::new(1, 1), Area::new((0, 1), 16, 1));
    console.flush().unwrap();
    assert_shows(&sim, "Kühl 5°C");
    assert_eq!(sim.glass().code(1, 0), Some(0x81));
    assert_eq!(sim.glass().dots(8, 1), [0x1F; 8]);
}
