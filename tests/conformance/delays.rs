//! The delays of real HALs, on every bus, blocking and async.

use std::time::Duration;

use lcd_console::{Timing, modules};
use lcd_sim::{DelayModel, Panel};
use lcd_tests::model::Edit;
use lcd_tests::rig::{Access, Clock, Rig, Setup, Wiring};
use lcd_tests::workloads::DASHBOARD;

use crate::{exercise, setups};

const MICROSECOND_TICK: DelayModel = DelayModel::free_running(1_000_000);
const WATCH_CRYSTAL: DelayModel = DelayModel::free_running(32_768);

/// A module whose oscillator is as slow as its timing allows, so that no wait has time to spare.
fn rig(setup: Setup, khz: u16, model: DelayModel) -> Rig {
    let module = modules::LCD1602.with_timing(Timing::for_oscillator_khz(khz));
    let rig = Rig::new(
        module,
        Panel::LCD1602.with_oscillator_khz(khz.into()),
        setup,
    );
    rig.delay.set_model(model);
    rig
}

/// Each bus at the default timing, and so fast for its module that I2C needs the delay too.
fn rigs(model: DelayModel) -> impl Iterator<Item = Rig> {
    setups().flat_map(move |setup| {
        let clock = Clock::Stated(400_000);
        let fast = [170, 140, 80].map(|khz| (Setup { clock, ..setup }, khz));
        let cases = [(setup, 190)].into_iter().chain(fast);
        cases.map(move |(setup, khz)| rig(setup, khz, model))
    })
}

#[test]
fn delays_that_hang_on_zero_or_mistake_nanoseconds_take_no_longer_than_an_exact_one() {
    let time = |mut rig: Rig| {
        exercise(&mut rig);
        rig.sim.now()
    };
    let exact: Vec<_> = rigs(DelayModel::EXACT).map(time).collect();
    for model in [
        DelayModel::NRF_HAL,
        DelayModel::STM32F4XX_HAL,
        DelayModel::STM32F1XX_HAL,
    ] {
        for (rig, &exact) in rigs(model).zip(&exact) {
            let setup = rig.setup;
            assert!(time(rig) <= exact, "{model:?} on {setup:?}");
        }
    }
}

#[test]
fn a_bounded_flush_never_asks_for_a_delay_of_zero() {
    for mut rig in rigs(DelayModel::NRF_HAL) {
        rig.print_at((0, 0), "in slices");
        // The rig holds each slice to its budget.
        while !rig.flush_within(rig.smallest_budget()).is_finished() {}
        rig.show();
    }
}

#[test]
fn pulses_are_long_enough_however_much_of_a_tick_the_pins_use_up() {
    for setup in
        setups().filter(|setup| matches!(setup.wiring, Wiring::Gpio4(_) | Wiring::Gpio8(_)))
    {
        for nanos in (0..1000).step_by(49) {
            let mut rig = rig(setup, 190, MICROSECOND_TICK);
            rig.sim.set_pin_time(Duration::from_nanos(nanos));
            exercise(&mut rig);
        }
    }
}

#[test]
fn so_they_are_however_much_a_shift_register_uses_up() {
    for setup in setups().filter(|setup| setup.wiring == Wiring::Hc595) {
        for megahertz in [4, 9, 12, 20, 80] {
            let clock = Clock::Unstated(megahertz * 1_000_000);
            exercise(&mut rig(Setup { clock, ..setup }, 190, MICROSECOND_TICK));
        }
    }
}

#[test]
fn a_tick_that_is_under_way_cuts_no_wait_short() {
    for model in [
        MICROSECOND_TICK,
        WATCH_CRYSTAL,
        DelayModel::free_running(100),
    ] {
        for mut rig in rigs(model) {
            exercise(&mut rig);
        }
    }
}

/// The time of all the dashboard's frames but the first.
fn dashboard_time(setup: Setup, model: DelayModel) -> Duration {
    let mut rig = Rig::lcd2004(setup);
    rig.delay.set_model(model);
    let times = DASHBOARD.frames().into_iter().map(|frame| {
        rig.draw([Edit::Clear, Edit::Print(frame.concat())]);
        let start = rig.sim.now();
        rig.show();
        rig.sim.now() - start
    });
    times.skip(1).sum()
}

#[test]
fn on_a_32_khz_timer_the_dashboard_takes_at_most_two_and_a_half_times_as_long() {
    for setup in setups().filter(|setup| setup.wiring.access() == Access::Write) {
        let coarse = dashboard_time(setup, WATCH_CRYSTAL);
        let ratio = coarse.div_duration_f64(dashboard_time(setup, DelayModel::EXACT));
        assert!(ratio <= 2.5, "{ratio} on {setup:?}");
    }
}

#[test]
fn a_character_takes_five_delays_on_four_lines_and_none_on_i2c() {
    const SLEEP: Duration = Duration::from_secs(1);
    for setup in setups().filter(|setup| setup.wiring.access() == Access::Write) {
        let mut rig = Rig::lcd2004(setup);
        rig.show();
        rig.delay.set_model(DelayModel::EXACT.with_overhead(SLEEP));
        rig.print_at((0, 0), "0123456789");
        let start = rig.sim.now();
        rig.show();
        let each = match setup.wiring {
            Wiring::Gpio4(_) | Wiring::Hc595 => 5,
            Wiring::Gpio8(_) => 3,
            _ => 0,
        };
        assert_eq!((rig.sim.now() - start).as_secs(), 10 * each);
    }
}
