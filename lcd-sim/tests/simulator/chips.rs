//! Controllers that differ from the HD44780 in more than timing.

use std::time::Duration;

use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use lcd_sim::{Backpack, Chip, Fault, I2cBus, Interface, Panel, Rom, Rule, Simulator};

use crate::host::{Host, INSTRUCTION, MS, US, broken, text};

const OLED: Panel = Panel::LCD1602.with_chip(Chip::WS0010);

fn start_oled(host: &mut Host) {
    host.wait(500 * MS);
    host.pulses(&[0, 0, 0, 0, 0, 0x20]);
    host.send(&[0x28, 0x0C, 0x01, 0x02, 0x06, 0x17]);
}

fn label_rows(host: &mut Host) -> Vec<String> {
    host.write(b"first");
    host.send(&[0xC0]);
    host.write(b"second");
    host.text()
}

#[test]
fn five_zero_nibbles_start_an_oled_from_any_state() {
    let halves = (0..16).flat_map(|h| [Interface::HalfInstruction(h), Interface::HalfData(h)]);
    let warm = halves.chain([
        Interface::EightBit,
        Interface::FourBit,
        Interface::HalfDataRead,
    ]);
    for interface in warm.map(Some).chain([None]) {
        let mut host = Host::cold4(OLED);
        if let Some(interface) = interface {
            host.sim.warm_start(interface);
        }
        start_oled(&mut host);
        assert_eq!(label_rows(&mut host), ["first", "second"], "{interface:?}");
        host.sim.assert_no_violations();
    }
}

#[test]
fn an_oled_on_eight_lines_takes_no_instructions_for_zero_nibbles() {
    let mut host = Host::cold8(OLED);
    host.wait(500 * MS);
    host.send(&[0x38, 0x08, 0x01, 0x02, 0x06, 0x0C]);
    assert_eq!(label_rows(&mut host), ["first", "second"]);
}

#[test]
fn an_hd44780_restart_works_once_on_an_oled_and_then_swaps_its_rows() {
    let mut host = Host::ready4(OLED);
    assert_eq!(label_rows(&mut host), ["first", "second"]);
    let mut host = host.initialised();
    host.send(&[0x02]);
    assert_eq!(label_rows(&mut host), ["second", "first"]);
    start_oled(&mut host);
    assert_eq!(label_rows(&mut host), ["first", "second"]);
}

#[test]
fn an_oled_has_its_own_instructions() {
    let mut host = Host::cold4(OLED);
    start_oled(&mut host);
    host.send(&[0xA7]);
    host.write(b"ab");
    assert_eq!(host.sim.state().address, 0x29);
    host.send(&[0x82, 0x01, 0x08, 0x2A, 0x0C]);
    host.write(&[0xB1]);
    assert_eq!(host.text(), ["  Я", ""]);
    for (mode, row) in [(0x13, ""), (0x1F, ""), (0x17, "  Я")] {
        host.send(&[mode]);
        assert_eq!(host.text()[0], row);
    }
    assert_eq!(host.broken(), []);
    for forbidden in [0x03, 0x29, 0x2B] {
        host.send(&[forbidden]);
        assert_eq!(host.broken(), [Rule::ForbiddenInstruction]);
    }
}

#[test]
fn holding_e_high_shows_the_flag_clear_except_on_an_st7066u() {
    for (chip, later) in [(Chip::HD44780U, 0x00), (Chip::ST7066U, 0x80)] {
        let mut host = Host::ready8(Panel::LCD1602.with_chip(chip));
        host.pulse_after(US, INSTRUCTION, 0x01);
        host.read_after(100 * US, INSTRUCTION);
        host.wait(US);
        host.enable(true);
        host.wait(10 * MS);
        assert_eq!(host.sample(), later);
    }
}

fn native(panel: Panel, instructions: &[u8]) -> (Simulator, I2cBus) {
    let sim = Simulator::new(panel);
    let mut i2c = sim.i2c(0x3E, Backpack::Native);
    sim.advance(Duration::from_millis(50));
    for &instruction in instructions {
        i2c.write(0x3E, &[0x00, instruction]).unwrap();
    }
    (sim, i2c)
}

#[test]
fn an_aip31068_takes_whole_bytes_after_control_bytes() {
    let (sim, mut i2c) = native(Panel::LCD1602.with_chip(Chip::AIP31068), &[0x28, 0x0C]);
    sim.warm_start(Interface::HalfData(1));
    sim.inject(Fault::StrayPulse);
    i2c.write(0x3E, &[0xC0, b'a', 0x80, 0xC1, 0x40, b'b', 0x40])
        .unwrap();
    assert_eq!(text(&sim), ["a", " b@"]);
    assert!(i2c.read(0x3E, &mut [0]).is_err());
    sim.assert_no_violations();
}

#[test]
fn a_native_display_can_have_its_light_on_a_pin() {
    let (sim, mut i2c) = native(Panel::LCD1602.with_chip(Chip::AIP31068), &[0x28, 0x0C]);
    let mut light = sim.backlight_pin();
    i2c.write(0x3E, b"\x40a").unwrap();
    assert_eq!((text(&sim).concat(), sim.backlight()), ("a".into(), false));
    sim.unplug();
    sim.plug_in();
    assert!(!sim.backlight());
    light.set_high().unwrap();
    assert!(sim.backlight());
    sim.assert_no_violations();
}

#[test]
fn a_stream_at_400_khz_outruns_an_aip31068() {
    let (sim, i2c) = native(Panel::LCD1602.with_chip(Chip::AIP31068), &[0x28, 0x0C]);
    i2c.with_clock_hz(400_000)
        .write(0x3E, b"\x40abcdefg")
        .unwrap();
    assert_eq!(text(&sim), ["adg", ""]);
    assert_eq!(broken(&sim), [Rule::Busy]);
}

#[test]
#[should_panic(expected = "native I2C needs a panel with")]
fn a_parallel_chip_has_no_native_i2c() {
    native(Panel::LCD1602, &[]);
}

const ST7032: Panel = Panel::LCD1602.with_chip(Chip::ST7032I);
const ST7032_AT_3V: [u8; 6] = [0x38, 0x39, 0x14, 0x74, 0x56, 0x6F];

#[test]
fn an_st7032i_has_contrast_booster_and_follower() {
    let (sim, mut i2c) = native(ST7032.with_supply_millivolts(3300), &ST7032_AT_3V);
    let registers = sim.state().st7032;
    assert_eq!((registers.contrast, registers.follower_gain), (0x24, 7));
    assert!(registers.booster && registers.follower && registers.extended);

    sim.advance(Duration::from_millis(200));
    i2c.write(0x3E, &[0x00, 0x38, 0x0C, 0x1C]).unwrap();
    i2c.write(0x3E, b"\x40on").unwrap();
    assert_eq!(text(&sim), [" on", ""]);
    i2c.write(0x3E, &[0x00, 0x39, 0x60]).unwrap();
    assert_eq!(text(&sim), ["", ""]);
    sim.assert_no_violations();
}

#[test]
fn an_st7032i_waits_200_ms_for_its_follower() {
    // A transaction of two bytes takes 290 µs.
    for (wait, rules) in [(199_710, vec![]), (199_709, vec![Rule::FollowerWait])] {
        let (sim, mut i2c) = native(ST7032, &ST7032_AT_3V);
        sim.advance(Duration::from_micros(wait));
        i2c.write(0x3E, &[0x00, 0x0C]).unwrap();
        assert_eq!(broken(&sim), rules);
    }
}

#[test]
fn the_booster_is_for_supplies_below_three_and_a_half_volts() {
    for (millivolts, rules) in [(3499, vec![]), (3500, vec![Rule::Booster])] {
        let (sim, _) = native(ST7032.with_supply_millivolts(millivolts), &ST7032_AT_3V);
        assert_eq!(broken(&sim), rules);
    }
}

#[test]
fn the_rom_of_an_st7032i_is_not_a00() {
    let (sim, mut i2c) = native(ST7032.with_rom(Rom::ST7032), &ST7032_AT_3V);
    sim.advance(Duration::from_millis(200));
    i2c.write(0x3E, &[0x00, 0x38, 0x0C]).unwrap();
    i2c.write(0x3E, b"\x40\x81\xF5\xF2\xFF\x1E\xB1\x5C")
        .unwrap();
    assert_eq!(text(&sim), ["ü½°‾Ωｱ¥", ""]);
    assert_eq!(sim.glass().dots(3, 0), [0x1F, 0, 0, 0, 0, 0, 0, 0]);
}

#[test]
fn an_oled_takes_a_function_set_only_with_its_display_off() {
    let mut host = Host::cold4(OLED);
    start_oled(&mut host);
    host.send(&[0x2A, 0x08, 0x2A, 0x0C]);
    assert_eq!(host.broken(), []);
    host.send(&[0x2A]);
    assert!(host.sim.state().ws0010.function_set_owed);
    host.write(b"a");
    assert_eq!(host.broken(), [Rule::FunctionSetWhileOn]);
}

#[test]
fn a_running_oled_may_be_resynchronised_but_not_to_another_font() {
    for (function, rules) in [(0x28, vec![]), (0x2A, vec![Rule::FunctionSetWhileOn])] {
        let mut host = Host::cold4(OLED);
        start_oled(&mut host);
        host.pulses(&[0, 0, 0, 0, 0, 0x20]);
        host.send(&[function, 0x0C]);
        assert_eq!(host.broken(), rules);
    }
}

#[test]
fn a_function_set_that_the_first_zero_nibble_completes_is_not_the_drivers_fault() {
    for half in [2, 3] {
        let mut host = Host::cold4(OLED);
        start_oled(&mut host);
        host.sim.warm_start(Interface::HalfInstruction(half));
        start_oled(&mut host);
        assert_eq!(host.broken(), []);
    }
}
