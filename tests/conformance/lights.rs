//! Colour and brightness, on lights that can do all, some or none of it.

use embedded_hal::digital::PinState;
use lcd_console::bus::{
    Aip31068, AsyncBus, Bus, BusyPolling, Gpio, LightChip, Pcf8574, PwmBacklight, PwmBacklightError,
};
use lcd_console::{Backlight, Check, Console, Error, Health, Light, Screen, TextConsole, modules};
use lcd_sim::{Backpack, BusError, Chip, Fault, LightChip as Model, Panel, Simulator};
use lcd_tests::model::Edit;
use lcd_tests::rig::{Mode, Rig, Wiring};

use crate::{MODES, assert_shows, setups, twins};

const ORANGE: Light = Light::rgb(200, 80, 0);

/// What the light of `wiring` makes of `ORANGE`.
fn nearest_to_orange(wiring: Wiring) -> [u8; 3] {
    match wiring {
        Wiring::Aip31068WithLight => [200, 80, 0],
        Wiring::Us2066 => [200; 3],
        Wiring::Mcp23017 => [255, 0, 0],
        _ => [255; 3],
    }
}

#[test]
fn every_bus_shows_the_nearest_light_and_keeps_it_while_it_is_switched_off() {
    for setup in setups() {
        let mut rig = Rig::lcd2004(setup);
        rig.set_light(ORANGE);
        for backlight in [Backlight::On, Backlight::Off, Backlight::On] {
            rig.draw([Edit::Backlight(backlight), Edit::Print("x".into())]);
            rig.show();
        }
        assert_eq!(rig.sim.light(), nearest_to_orange(setup.wiring));
    }
}

#[test]
fn black_is_dark_and_the_dimmest_light_is_not() {
    for setup in setups().filter(|setup| setup.wiring.has_backlight()) {
        let mut rig = Rig::lcd2004(setup);
        for level in [0, 1, 0] {
            rig.set_light(Light::WHITE.dimmed(level));
            rig.edit(&Edit::Backlight(Backlight::On));
            rig.flush();
            assert_eq!(rig.sim.backlight(), level > 0);
        }
    }
}

#[test]
fn a_light_is_sent_only_when_it_would_look_different() {
    for setup in setups() {
        let mut rig = Rig::lcd2004(setup);
        let mut is_sent = |light, backlight| {
            rig.sim.take_counters();
            rig.set_light(light);
            rig.edit(&Edit::Backlight(backlight));
            rig.show();
            rig.sim.counters().operations > 0
        };
        is_sent(ORANGE, Backlight::On);
        assert!(!is_sent(ORANGE, Backlight::On));
        let has_colours = setup.wiring == Wiring::Aip31068WithLight;
        assert_eq!(is_sent(Light::rgb(200, 70, 0), Backlight::On), has_colours);
        is_sent(ORANGE, Backlight::Off);
        assert!(!is_sent(Light::WHITE, Backlight::Off));
    }
}

#[test]
fn a_repair_restores_the_light() {
    for setup in setups() {
        let mut rig = Rig::lcd2004(setup);
        rig.set_light(ORANGE);
        rig.show();
        rig.sim.unplug();
        rig.sim.plug_in();
        rig.repair();
        assert_eq!(rig.sim.light(), nearest_to_orange(setup.wiring));
    }
}

#[test]
fn a_fade_keeps_every_budget_and_starves_no_cell() {
    for setup in setups() {
        let mut rig = Rig::lcd2004(setup);
        rig.print_at((0, 3), "Fading");
        let budget = rig.smallest_budget();
        let mut levels = (1..=255).cycle().take(10_000);
        assert!(levels.any(|level| {
            rig.set_light(Light::rgb(level, 100, 0));
            rig.flush_within(budget);
            rig.sim.rows()[3].starts_with("Fading")
        }));
        rig.set_light(ORANGE);
        while !rig.flush_within(budget).is_finished() {}
        assert_eq!(rig.sim.light(), nearest_to_orange(setup.wiring));
        rig.sim.assert_no_violations();
    }
}

/// Shows three lights, each after a fault of its own, and gives what the glass made of them.
fn lights_through(
    sim: &Simulator,
    mode: Mode,
    bus: impl Bus<Error: std::fmt::Debug> + AsyncBus,
) -> [[u8; 3]; 3] {
    let mut console = Console::new(bus, sim.delay(), modules::LCD1602);
    console.print("Light");
    [ORANGE, Light::rgb(0, 0, 1), Light::WHITE].map(|light| {
        console.set_light(light);
        sim.inject(Fault::BusError { after: 0 });
        assert!(twins!(mode, console.flush | flush_async()).is_err());
        twins!(mode, console.flush | flush_async()).unwrap();
        let shown = sim.light();

        sim.unplug();
        sim.plug_in();
        twins!(mode, console.repair | repair_async()).unwrap();
        assert_eq!(sim.light(), shown);
        assert_shows(sim, "Light");
        shown
    })
}

const IN_COLOUR: [[u8; 3]; 3] = [[200, 80, 0], [0, 0, 1], [255; 3]];
const IN_GREY: [[u8; 3]; 3] = [[200; 3], [1; 3], [255; 3]];

#[test]
fn every_light_chip_shows_what_it_can() {
    for (chip, address, model, expected) in [
        (LightChip::GROVE_V4, 0x62, Model::Pca9633, IN_COLOUR),
        (
            LightChip::GROVE_V5,
            0x30,
            Model::Sgm31323,
            [[200, 81, 0], [0, 0, 1], [255; 3]],
        ),
        (LightChip::DFROBOT_V1, 0x60, Model::Pca9633, IN_COLOUR),
        (LightChip::DFROBOT_V1_1, 0x6B, Model::Sn3193, IN_GREY),
        (LightChip::DFROBOT_V2, 0x2D, Model::DfRobotV2, IN_COLOUR),
        (LightChip::WAVESHARE_RGB, 0x60, Model::Pca9633, IN_COLOUR),
        (LightChip::WAVESHARE, 0x6B, Model::Sn3193, IN_GREY),
    ] {
        for mode in MODES {
            let sim = Simulator::new(Panel::LCD1602.with_chip(Chip::AIP31068));
            let i2c = sim
                .i2c(0x3E, Backpack::Native)
                .with_clock_hz(400_000)
                .with_writes_from_ram_only();
            i2c.add_light(address, model, &sim);
            let bus = Aip31068::new(i2c).with_light(chip);
            assert_eq!(lights_through(&sim, mode, bus), expected, "{model:?}");
        }
    }
}

#[test]
fn the_wrong_light_chip_is_no_answer() {
    let sim = Simulator::new(Panel::LCD1602.with_chip(Chip::AIP31068));
    let i2c = sim.i2c(0x3E, Backpack::Native);
    i2c.add_light(0x30, Model::Sgm31323, &sim);
    let bus = Aip31068::new(i2c).with_light(LightChip::GROVE_V4);
    let outcome = Console::new(bus, sim.delay(), modules::LCD1602).flush();
    assert!(matches!(outcome, Err(Error::NoAnswer(_))));
}

#[test]
fn a_pwm_output_dims_any_bus() {
    for mode in MODES {
        let sim = Simulator::new(Panel::LCD1602);
        let pins = sim.gpio4();
        let bus = Gpio::new(pins.rs, pins.e, pins.data);
        let bus = PwmBacklight::new(bus, sim.backlight_pwm(u16::MAX), PinState::High);
        assert_eq!(lights_through(&sim, mode, bus), IN_GREY);

        let sim = Simulator::new(Panel::LCD1602);
        let bus = BusyPolling::new(Pcf8574::new(sim.pcf8574(0x27), 0x27).with_reads());
        let bus = PwmBacklight::new(bus, sim.backlight_pwm(255), PinState::High);
        let mut console = Console::new(bus, sim.delay(), modules::LCD1602);
        console.set_light(ORANGE);
        let health = twins!(mode, console.verify | verify_async(Check::Quick));
        assert_eq!((health, sim.light()), (Ok(Health::Sound), [200; 3]));
        twins!(mode, console.power_down | power_down_async()).unwrap();
        assert!(!sim.backlight());
    }
}

#[test]
fn a_coarse_pwm_output_keeps_a_dim_light_lit_and_may_be_active_low() {
    // The simulator's light follows the level of the output.
    for (lit, levels) in [
        (PinState::High, [0, 63, 255]),
        (PinState::Low, [255, 191, 0]),
    ] {
        let sim = Simulator::new(Panel::LCD1602);
        let pins = sim.gpio4();
        let bus = PwmBacklight::new(
            Gpio::new(pins.rs, pins.e, pins.data),
            sim.backlight_pwm(4),
            lit,
        );
        let mut console = TextConsole::new(bus, sim.delay(), modules::LCD1602);
        let shown = [0, 1, 255].map(|level| {
            console.set_light(Light::WHITE.dimmed(level));
            console.flush().unwrap();
            sim.light()[0]
        });
        assert_eq!(shown, levels);
    }
}

#[test]
fn an_error_says_whether_the_pwm_output_or_the_bus_failed() {
    let sim = Simulator::new(Panel::LCD1602);
    let bus = Pcf8574::new(sim.pcf8574(0x27), 0x27);
    let bus = PwmBacklight::new(bus, sim.backlight_pwm(255), PinState::High);
    let mut console = Console::new(bus, sim.delay(), modules::LCD1602);
    sim.inject(Fault::BusError { after: 0 });
    assert_eq!(
        console.flush(),
        Err(Error::Bus(PwmBacklightError::Pwm(BusError::Injected)))
    );
    sim.unplug();
    assert!(matches!(
        console.flush(),
        Err(Error::NoAnswer(PwmBacklightError::Bus(_)))
    ));
}

#[test]
fn screens_with_different_lights_differ() {
    let mut dimmed = Screen::<8, 1>::new();
    dimmed.set_light(ORANGE);
    assert_ne!(dimmed, Screen::new());
}
