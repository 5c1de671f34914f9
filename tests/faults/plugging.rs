//! A display that is not there, and then is.

use embedded_hal::i2c::{I2c, NoAcknowledgeSource};
use lcd_console::bus::Pcf8574;
use lcd_console::{Check, Console, Error, Health, modules};
use lcd_sim::{BusError, Fault, Panel, Simulator};
use lcd_tests::rig::{Access, Call, Rig, Wiring};

use crate::{POWER_ON, draw_scene, lcd0802, oled, showing};

const NO_ANSWER: Error<BusError> =
    Error::NoAnswer(BusError::NoAcknowledge(NoAcknowledgeSource::Address));

/// The buses on which a write notices, and the error that each gives.
fn watchful() -> impl Iterator<Item = (Wiring, Error<BusError>)> {
    Wiring::kinds().filter_map(|wiring| match wiring.access() {
        _ if wiring.is_i2c() => Some((wiring, NO_ANSWER)),
        Access::Poll => Some((wiring, Error::Timeout)),
        _ => None,
    })
}

fn comes_up_when_plugged_in(mut rig: Rig, error: Error<BusError>) {
    rig.sim.unplug();
    draw_scene(&mut rig);
    rig.print_at((0, 0), "new");
    for _ in 0..3 {
        assert_eq!(rig.call(Call::Flush), Err(error));
    }
    rig.sim.plug_in();
    rig.show();
}

#[test]
fn a_display_that_is_missing_at_boot_is_an_error_until_it_is_plugged_in() {
    for (wiring, error) in watchful() {
        comes_up_when_plugged_in(Rig::lcd2004(wiring), error);
    }
}

#[test]
fn a_display_that_is_unplugged_later_comes_back_with_its_whole_screen() {
    for (wiring, error) in watchful() {
        comes_up_when_plugged_in(showing(Rig::lcd2004(wiring)), error);
    }
    comes_up_when_plugged_in(showing(oled(Wiring::I2C)), NO_ANSWER);
}

#[test]
fn the_plug_may_come_out_after_any_pulse_of_a_flush() {
    for pulses in 1..50 {
        let mut rig = lcd0802(Wiring::I2C);
        rig.show();
        draw_scene(&mut rig);
        rig.sim.inject_after(pulses, Fault::Unplug);
        assert!(rig.call(Call::Flush).is_err());
        rig.sim.plug_in();
        rig.show();
    }
}

#[test]
fn a_wrong_address_leaves_the_i2c_bus_usable() {
    let sim = Simulator::new(Panel::LCD1602);
    let i2c = sim.pcf8574(0x3F);
    let sensor = i2c.add_sensor(0x48);
    let mut console = Console::new(Pcf8574::new(i2c, 0x27), sim.delay(), modules::LCD1602);
    let error = console.flush().unwrap_err();
    assert_eq!(error, NO_ANSWER);
    assert!(error.to_string().starts_with("no display answers"));

    let mut i2c = console.release().0.release();
    i2c.write(0x48, &[1, 42]).unwrap();
    assert_eq!(sensor.register(1), 42);
}

#[test]
fn a_replug_that_no_flush_noticed_takes_a_repair() {
    for wiring in Wiring::kinds() {
        let mut rig = showing(Rig::lcd2004(wiring));
        rig.sim.unplug();
        rig.sim.plug_in();
        rig.sim.advance(POWER_ON);
        rig.flush();
        assert!(rig.mismatch().is_some());
        rig.repair();
        rig.show();
    }
}

#[test]
fn on_gpio_a_verify_finds_that_the_display_is_missing() {
    for wiring in [Wiring::Gpio4(Access::Read), Wiring::Gpio8(Access::Read)] {
        let mut rig = Rig::lcd2004(wiring);
        rig.sim.unplug();
        draw_scene(&mut rig);
        assert_eq!(rig.verify(Check::Quick), Err(Error::Unresponsive));
        rig.sim.plug_in();
        rig.sim.advance(POWER_ON);
        assert_eq!(rig.verify(Check::Quick), Ok(Health::Sound));
        rig.assert_right("once it is plugged in");
    }
}
