//! A console on the pins of a simulated display, with each of the three ROMs.

use lcd_sim::{Panel, Simulator};
use lcd_widgets::bus::Gpio;
use lcd_widgets::embedded_hal::digital::PinState;
use lcd_widgets::{Console, Module, Report, Rom, Screen};

/// A ROM as the driver and the simulator know it.
pub(crate) type Roms = (Rom, lcd_sim::Rom);

pub(crate) const A00: Roms = (Rom::A00, lcd_sim::Rom::A00);

type Frame<'a, const C: usize, const R: usize> = &'a mut dyn FnMut(&mut Screen<C, R>);
type Show<const C: usize, const R: usize> = Box<dyn FnMut(Frame<'_, C, R>) -> Report>;

pub(crate) struct Bench<const C: usize, const R: usize> {
    pub(crate) sim: Simulator,
    show: Show<C, R>,
}

impl<const C: usize, const R: usize> Bench<C, R> {
    pub(crate) fn new((rom, chip_rom): Roms) -> Self {
        let sim = Simulator::new(Panel::from_size(C, R).unwrap().with_rom(chip_rom));
        let pins = sim.gpio8();
        let bus = Gpio::new(pins.rs, pins.e, pins.data);
        let bus = bus.with_backlight(sim.backlight_pin(), PinState::High);
        let mut console = Console::new(bus, sim.delay(), Module::<C, R>::new().with_rom(rom));
        let show: Show<C, R> = Box::new(move |draw| {
            draw(&mut console);
            console.flush().unwrap()
        });
        Self { sim, show }
    }

    /// Draws on the screen as it is, flushes, and checks every timing rule.
    pub(crate) fn show(&mut self, mut draw: impl FnMut(&mut Screen<C, R>)) -> Report {
        let report = (self.show)(&mut draw);
        self.sim.assert_no_violations();
        report
    }
}
