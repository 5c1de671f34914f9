//! Oscillators, bus clocks and the busy flag.

use std::time::Duration;

use lcd_console::{Error, Timing, modules};
use lcd_sim::{Fault, Panel, Rule};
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
fn a_slow_controller_takes_one_setting() {
    for khz in [50, 140] {
        let module = modules::LCD1602.with_timing(Timing::for_oscillator_khz(khz));
        let panel = Panel::LCD1602.with_oscillator_khz(khz.into());
        for wiring in Wiring::kinds() {
            exercise(&mut Rig::new(module, panel, wiring));
            exercise(&mut Rig::new(
                module,
                panel,
                at_clock(wiring, Clock::Unstated(400_000)),
            ));
        }
    }
}

#[test]
fn without_that_setting_a_slow_controller_is_written_while_busy() {
    let panel = Panel::LCD1602.with_oscillator_khz(140);
    let mut rig = Rig::new(modules::LCD1602, panel, Wiring::GPIO);
    rig.flush();
    assert_eq!(rig.sim.violations()[0].rule, Rule::Busy);
}

#[test]
fn polling_follows_a_slow_controller_without_that_setting() {
    for wiring in polling() {
        let panel = Panel::LCD1602.with_oscillator_khz(140);
        exercise(&mut Rig::new(modules::LCD1602, panel, wiring));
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

#[test]
fn a_slower_clone_can_be_described() {
    let clone = lcd_console::Controller::new(78, 86, 3060);
    let module = modules::LCD1602.with_controller(clone);
    // Half the speed that the safe timing allows for.
    let panel = Panel::LCD1602.with_oscillator_khz(95);
    for wiring in Wiring::kinds() {
        exercise(&mut Rig::new(module, panel, wiring));
    }
}

#[test]
fn long_waits_are_not_asked_for_in_nanoseconds() {
    use embedded_hal::delay::DelayNs;
    use lcd_console::{Console, bus::Pcf8574};

    /// Takes nanoseconds for microseconds, like the timer delay of stm32f1xx-hal 0.11.
    struct Confused(lcd_sim::Delay);

    impl DelayNs for Confused {
        fn delay_ns(&mut self, ns: u32) {
            self.0.delay_us(ns);
        }

        fn delay_us(&mut self, us: u32) {
            self.0.delay_us(us);
        }
    }

    let sim = lcd_sim::Simulator::new(Panel::LCD1602);
    let bus = Pcf8574::new(sim.pcf8574(0x27), 0x27);
    let mut console = Console::new(bus, Confused(sim.delay()), modules::LCD1602);
    console.flush().unwrap();
    assert!(sim.now() < Duration::from_millis(100));
}
