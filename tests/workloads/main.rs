//! The benchmark's frames, through the pins of the three main buses at 190 kHz.

use lcd_console::bus::{Bus, Gpio, Pcf8574};
use lcd_console::{Console, modules};
use lcd_sim::{Panel, Simulator};
use lcd_tests::workloads;

fn shows_every_frame<B: Bus<Error: std::fmt::Debug>>(wire: impl Fn(&Simulator) -> B) {
    for workload in workloads::ALL {
        let sim = Simulator::new(Panel::LCD2004.with_oscillator_khz(190));
        let mut console = Console::new(wire(&sim), sim.delay(), modules::LCD2004);
        let frames = workload.frames();
        assert_eq!(frames.len(), 61);
        for frame in frames {
            workloads::draw(&mut console, &frame);
            console.flush().unwrap();
            assert_eq!(sim.rows(), frame, "{}", workload.name);

            let before = (sim.counters(), sim.now());
            workloads::draw(&mut console, &frame);
            console.flush().unwrap();
            assert_eq!((sim.counters(), sim.now()), before, "a repeat is free");
        }
        sim.assert_no_violations();
    }
}

#[test]
fn on_four_data_pins() {
    shows_every_frame(|sim| {
        let pins = sim.gpio4();
        Gpio::new(pins.rs, pins.e, pins.data)
    });
}

#[test]
fn on_eight_data_pins() {
    shows_every_frame(|sim| {
        let pins = sim.gpio8();
        Gpio::new(pins.rs, pins.e, pins.data)
    });
}

#[test]
fn on_a_backpack_whose_clock_is_not_stated() {
    for hz in [100_000, 400_000] {
        shows_every_frame(|sim| Pcf8574::new(sim.pcf8574(0x27).with_clock_hz(hz), 0x27));
    }
}
