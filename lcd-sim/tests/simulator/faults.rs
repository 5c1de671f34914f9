//! Each fault does its damage, and none is blamed on the driver.

use std::time::Duration;

use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::{I2c, NoAcknowledgeSource};
use embedded_hal::spi::SpiDevice;
use lcd_sim::{Backpack, BusError, Chip, Fault, Interface, Panel, PinMap, Ram, Rule, Simulator};

use crate::host::{DATA, Host, IDLE, INSTRUCTION, US};

fn showing(text: &[u8]) -> Host {
    let mut host = Host::ready4(Panel::LCD1602);
    host.write(text);
    host
}

#[test]
fn a_stray_pulse_puts_the_nibbles_out_of_step_even_if_it_comes_while_busy() {
    let mut host = showing(b"");
    host.pulse_after(2 * US, DATA, 0x40);
    host.pulse_after(2 * US, DATA, 0x40);
    host.sim.record_pins();
    host.sim.inject(Fault::StrayPulse);
    let edges: Vec<bool> = host
        .sim
        .take_pins()
        .iter()
        .map(|change| change.pins.e())
        .collect();
    assert_eq!(edges, [true, false]);
    assert_eq!(host.sim.state().interface, Interface::HalfData(4));

    host.pulse_after(US, DATA, 0x10);
    assert_eq!(host.text(), ["DA", ""]);
    host.sim.assert_no_violations();
}

#[test]
fn a_lost_pulse_does_too() {
    let mut host = showing(b"");
    host.sim.inject(Fault::LostPulse);
    host.write(&[0x34, 0x10]);
    assert_eq!(host.text(), ["A", ""]);
}

#[test]
fn a_flipped_bit_spoils_one_pulse_at_the_moment_chosen() {
    let mut host = showing(b"");
    host.sim.inject_after(3, Fault::FlippedBit(5));
    host.write(b"aaa");
    assert_eq!(host.text(), ["aca", ""]);
    host.sim.assert_no_violations();
}

#[test]
fn a_reset_returns_to_the_power_on_state() {
    let mut host = showing(b"gone");
    let before = host.sim.state();
    host.sim.inject(Fault::Reset);
    let after = host.sim.state();
    assert_eq!(
        (after.interface, after.display_on),
        (Interface::EightBit, false)
    );
    assert_eq!(after.ddram, [b' '; 128]);
    assert_ne!(after.cgram, before.cgram);
    assert_eq!(host.broken(), []);
    host.send(&[0x0C]);
    assert_eq!(host.broken(), [Rule::PowerOn]);
}

#[test]
fn memory_and_modes_can_be_damaged() {
    let host = showing(b"ab\x01");
    for (ram, address, value) in [(Ram::Ddram, 1, b'X'), (Ram::Cgram, 9, 0x15)] {
        host.sim.inject(Fault::Damage {
            ram,
            address,
            value,
        });
    }
    host.sim.inject(Fault::StrayInstruction(0x1C));
    assert_eq!(host.text(), [" aX①", ""]);
    assert_eq!(host.sim.glass().dots(3, 0)[1], 0x15);
}

#[test]
fn a_fault_can_hit_the_lower_half_of_a_40x4() {
    let sim = Host::ready4(Panel::LCD4004).lower_half().initialised().sim;
    sim.inject_into(1, Fault::StrayPulse);
    assert_eq!(sim.state_of(0).interface, Interface::FourBit);
    assert_eq!(sim.state_of(1).interface, Interface::HalfInstruction(0xC));
}

#[test]
fn a_stuck_busy_flag_stays_set_until_it_is_freed() {
    let mut host = showing(b"a");
    host.sim.inject(Fault::StuckBusy);
    assert_eq!([host.read(INSTRUCTION), host.read(INSTRUCTION)], [0x81; 2]);
    host.sim.clear_faults();
    assert_eq!(host.read(INSTRUCTION), 0x01);
}

#[test]
fn an_i2c_error_keeps_the_bytes_before_it_and_happens_once() {
    let outcome = |fault| {
        let sim = Simulator::new(Panel::LCD1602);
        let mut i2c = sim.pcf8574(0x27);
        sim.inject(fault);
        assert_eq!(i2c.write(0x27, &[1, 2, 3]), Err(BusError::Injected));
        let port = sim.port().unwrap();
        assert_eq!(i2c.write(0x27, &[1, 2, 3]), Ok(()));
        port
    };
    let positions = [0, 1, 2, 3];
    assert_eq!(
        positions.map(|after| outcome(Fault::BusError { after })),
        [0xFF, 0xFF, 1, 2]
    );
    assert_eq!(
        positions.map(|after| outcome(Fault::LostAcknowledge { after })),
        [0xFF, 1, 2, 3]
    );
}

#[test]
fn a_pin_or_an_spi_byte_can_fail() {
    let mut host = showing(b"");
    host.sim.inject(Fault::BusError { after: 1 });
    assert_eq!(host.rs.set_high(), Ok(()));
    assert_eq!(host.rs.set_low(), Err(BusError::Injected));
    assert!(host.sim.pins().rs());

    let sim = Simulator::new(Panel::LCD1602);
    sim.inject(Fault::BusError { after: 1 });
    assert_eq!(sim.hc595().write(&[1, 2]), Err(BusError::Injected));
    assert_eq!(sim.port(), Some(1));
}

#[test]
fn an_unplugged_backpack_does_not_answer_and_comes_back_fresh() {
    let sim = Simulator::new(Panel::LCD1602);
    let mut i2c = sim.pcf8574(0x27);
    let silent = |source| Err(BusError::NoAcknowledge(source));
    sim.inject_after(1, Fault::Unplug);
    assert_eq!(
        i2c.write(0x27, &[0xFB, 0]),
        silent(NoAcknowledgeSource::Data)
    );
    assert_eq!(i2c.write(0x27, &[0]), silent(NoAcknowledgeSource::Address));
    assert!(!sim.backlight());
    sim.plug_in();
    assert_eq!(sim.port(), Some(0xFF));
    assert_eq!(i2c.write(0x27, &[0xFB]), Ok(()));
    sim.assert_no_violations();
}

#[test]
fn pins_do_not_notice_that_the_module_is_away() {
    let mut host = showing(b"old");
    host.sim.unplug();
    host.write(b"lost");
    assert_eq!(
        (host.read(INSTRUCTION), host.text().concat()),
        (0xFF, String::new())
    );
    host.sim.plug_in();
    assert_eq!(host.sim.state().interface, Interface::EightBit);
    let mut host = host.initialised();
    host.write(b"new");
    assert_eq!(host.text(), ["new", ""]);
    host.sim.assert_no_violations();
}

#[test]
fn initialisation_by_instruction_recovers_from_every_warm_start() {
    let halves = (0..16).flat_map(|h| [Interface::HalfInstruction(h), Interface::HalfData(h)]);
    let others = [
        Interface::EightBit,
        Interface::FourBit,
        Interface::HalfStatusRead,
    ];
    for interface in halves.chain(others) {
        let host = Host::cold4(Panel::LCD1602);
        host.sim.warm_start(interface);
        let mut host = host.initialised();
        host.write(b"ok");
        assert_eq!(host.text(), ["ok", ""], "{interface:?}");
        host.sim.assert_no_violations();
    }
}

#[test]
fn a_held_zero_makes_the_first_nibble_of_a_restart_a_slow_home() {
    let mut host = Host::cold4(Panel::LCD1602);
    host.sim.warm_start(Interface::HalfInstruction(0));
    host.pulse_after(US, INSTRUCTION, 0x30);
    assert_eq!(host.broken(), []);
    host.pulse_after(2100 * US, INSTRUCTION, 0x30);
    assert_eq!(host.broken(), [Rule::Busy]);
}

#[test]
fn noise_on_any_bus_causes_no_panic() {
    let mut seed = 1_u32;
    let mut noise = move || {
        seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (seed >> 24) as u8
    };
    let parallel = Backpack::Pcf8574(PinMap::YWROBOT);
    let cases = [
        (
            Panel::LCD4004,
            Backpack::Pcf8574(PinMap::MJKDZ.with_second_enable(7)),
        ),
        (Panel::LCD2004.with_oscillator_khz(u32::MAX), parallel),
        (
            Panel::LCD2001.with_tall_cells().with_oscillator_khz(0),
            parallel,
        ),
        (Panel::LCD1602.with_chip(Chip::WS0010), parallel),
        (Panel::LCD1601_SPLIT, Backpack::Mcp23008(PinMap::YWROBOT)),
        (Panel::LCD1602.with_chip(Chip::ST7032I), Backpack::Native),
    ];
    for (panel, backpack) in cases {
        let sim = Simulator::new(panel);
        let mut i2c = sim.i2c(0x20, backpack);
        for step in 0..3000 {
            let bytes: [u8; 8] = std::array::from_fn(|_| noise());
            i2c.write(0x20, &bytes).unwrap();
            let _ = i2c.read(0x20, &mut [0]);
            sim.advance(Duration::from_nanos(IDLE));
            match noise() {
                0..4 => sim.inject(Fault::StrayPulse),
                4..8 => sim.warm_start(Interface::HalfData(noise())),
                8..64 => sim.inject(Fault::StrayInstruction(noise())),
                _ if step % 16 == 0 => assert_eq!(sim.rows().len(), panel.size().1),
                _ => {}
            }
        }
        sim.advance(Duration::MAX);
        assert_eq!(i2c.write(0x20, &[0xFF, 0, 0xFF]), Ok(()));
    }
}
