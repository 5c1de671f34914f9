//! Pins, bus clocks and the busy flag.

use std::time::Duration;

use lcd_console::{Error, Timing, modules};
use lcd_sim::{Fault, Panel};
use lcd_tests::rig::{Access, Call, Clock, Mode, Rig, Setup, Wiring};

use crate::exercise;

fn at_clock(wiring: Wiring, clock: Clock) -> Setup {
    Setup {
        clock,
        ..wiring.into()
    }
}

fn polling() -> impl Iterator<Item = Wiring> {
    Wiring::kinds().filter(|wiring| wiring.access() == Access::Poll)
}

#[test]
fn pins_may_switch_in_no_time_or_slowly() {
    for wiring in Wiring::kinds().filter(|wiring| !wiring.is_i2c()) {
        for nanos in [0, 7, 20_000] {
            let mut rig = Rig::lcd2004(wiring);
            rig.sim.set_pin_time(Duration::from_nanos(nanos));
            exercise(&mut rig);
        }
    }
}

#[test]
fn typical_timing_suits_the_nominal_oscillator() {
    let module = modules::LCD1602.with_timing(Timing::TYPICAL);
    let panel = Panel::LCD1602.with_oscillator_khz(270);
    for wiring in Wiring::kinds() {
        exercise(&mut Rig::new(
            module,
            panel,
            at_clock(wiring, Clock::Stated(400_000)),
        ));
    }
}

#[test]
fn an_i2c_clock_of_up_to_400_khz_need_not_be_stated() {
    for wiring in Wiring::kinds().filter(|wiring| wiring.is_i2c()) {
        for hz in [50_000, 100_000, 150_000, 290_000, 399_999, 400_000] {
            let setup = at_clock(wiring, Clock::Unstated(hz));
            exercise(&mut Rig::new(modules::LCD1602, Panel::LCD1602, setup));
        }
    }
}

#[test]
fn any_stated_i2c_clock_from_50_khz_to_1_mhz_is_safe() {
    for wiring in Wiring::kinds().filter(|wiring| wiring.is_i2c()) {
        // The step is small enough to meet every amount of padding.
        for hz in (50_000..1_000_000).step_by(31_013).chain([1_000_000]) {
            let setup = at_clock(wiring, Clock::Stated(hz));
            exercise(&mut Rig::new(modules::LCD1602, Panel::LCD1602, setup));
        }
    }
}

#[test]
fn any_spi_clock_is_safe() {
    for hz in [100_000, 8_000_000, 80_000_000] {
        exercise(&mut Rig::lcd2004(at_clock(
            Wiring::Hc595,
            Clock::Unstated(hz),
        )));
    }
}

#[test]
fn a_busy_flag_that_never_clears_is_a_time_out_and_not_a_hang() {
    for wiring in polling() {
        for mode in [Mode::Blocking, Mode::Async] {
            let mut rig = Rig::lcd2004(Setup {
                mode,
                ..wiring.into()
            });
            rig.show();
            rig.sim.inject(Fault::StuckBusy);
            rig.print_at((0, 0), "stuck");
            let start = rig.sim.now();
            assert_eq!(rig.call(Call::Flush), Err(Error::Timeout));
            let millis = (rig.sim.now() - start).as_millis();
            assert!((20..70).contains(&millis), "gave up after {millis} ms");

            rig.sim.clear_faults();
            rig.show();
        }
    }
}
