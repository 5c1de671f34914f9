//! Buses behind one type for each interface, so that a suite compiles few drivers.

use std::fmt;
use std::pin::Pin;

use embedded_hal::delay::DelayNs;
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;
use lcd_core::bus::{
    AsyncBus, AsyncReadBus, Bus, Configuration, Dialect, Enable, Interface, ReadBus, Transfer,
    Wiring,
};
use lcd_core::instruction::Register;
use lcd_core::{Backlight, Light, Rom};
use lcd_sim::BusError;

use super::{Delay, Outcome};

/// A call that is under way.
pub(super) type Pending<'a, T> = Pin<Box<dyn Future<Output = Outcome<T>> + 'a>>;
type Run<'a> = &'a mut dyn Iterator<Item = Transfer>;

/// [`Wiring`], [`Bus`] and [`AsyncBus`] as an object.
trait Writes {
    fn has_second_enable(&self) -> bool;
    fn write_time_us(&self, wait_us: u32) -> u32;
    fn rest_time_us(&self) -> u32;
    fn setup(&self, index: u8, function_set: u8) -> Option<Transfer>;
    fn usual_rom(&self) -> Option<Rom>;
    fn set_light(&mut self, light: Light) -> bool;
    fn dialect(&self) -> Dialect;
    fn configure(&mut self, configuration: Configuration);
    fn write(&mut self, run: Run<'_>, delay: &mut Delay) -> Outcome<()>;
    fn rest(&mut self, light: Backlight, delay: &mut Delay) -> Outcome<()>;
    fn lower_lines(&mut self, delay: &mut Delay) -> Outcome<()>;
    fn lower_lines_async<'a>(&'a mut self, delay: &'a mut Delay) -> Pending<'a, ()>;
    fn write_async<'a>(&'a mut self, run: Run<'a>, delay: &'a mut Delay) -> Pending<'a, ()>;
    fn rest_async<'a>(&'a mut self, light: Backlight, delay: &'a mut Delay) -> Pending<'a, ()>;
}

impl<B: Bus<Error = BusError> + AsyncBus> Writes for B {
    fn has_second_enable(&self) -> bool {
        Wiring::has_second_enable(self)
    }

    fn write_time_us(&self, wait_us: u32) -> u32 {
        Wiring::write_time_us(self, wait_us)
    }

    fn rest_time_us(&self) -> u32 {
        Wiring::rest_time_us(self)
    }

    fn setup(&self, index: u8, function_set: u8) -> Option<Transfer> {
        Wiring::setup(self, index, function_set)
    }

    fn usual_rom(&self) -> Option<Rom> {
        Wiring::usual_rom(self)
    }

    fn set_light(&mut self, light: Light) -> bool {
        Wiring::set_light(self, light)
    }

    fn dialect(&self) -> Dialect {
        Wiring::dialect(self)
    }

    fn configure(&mut self, configuration: Configuration) {
        Wiring::configure(self, configuration);
    }

    fn write(&mut self, run: Run<'_>, delay: &mut Delay) -> Outcome<()> {
        Bus::write(self, run, delay)
    }

    fn rest(&mut self, light: Backlight, delay: &mut Delay) -> Outcome<()> {
        Bus::rest(self, light, delay)
    }

    fn lower_lines(&mut self, delay: &mut Delay) -> Outcome<()> {
        Bus::lower_lines(self, delay)
    }

    fn lower_lines_async<'a>(&'a mut self, delay: &'a mut Delay) -> Pending<'a, ()> {
        Box::pin(AsyncBus::lower_lines(self, delay))
    }

    fn write_async<'a>(&'a mut self, run: Run<'a>, delay: &'a mut Delay) -> Pending<'a, ()> {
        Box::pin(AsyncBus::write(self, run, delay))
    }

    fn rest_async<'a>(&'a mut self, light: Backlight, delay: &'a mut Delay) -> Pending<'a, ()> {
        Box::pin(AsyncBus::rest(self, light, delay))
    }
}

/// [`ReadBus`] and [`AsyncReadBus`] as an object.
trait Reads: Writes {
    fn read(&mut self, what: Register, from: Enable, delay: &mut Delay) -> Outcome<u8>;
    fn read_async<'a>(
        &'a mut self,
        what: Register,
        from: Enable,
        delay: &'a mut Delay,
    ) -> Pending<'a, u8>;
}

impl<B: ReadBus<Error = BusError> + AsyncReadBus> Reads for B {
    fn read(&mut self, what: Register, from: Enable, delay: &mut Delay) -> Outcome<u8> {
        ReadBus::read(self, what, from, delay)
    }

    fn read_async<'a>(
        &'a mut self,
        what: Register,
        from: Enable,
        delay: &'a mut Delay,
    ) -> Pending<'a, u8> {
        Box::pin(AsyncReadBus::read(self, what, from, delay))
    }
}

enum Object {
    WriteOnly(Box<dyn Writes>),
    Readable(Box<dyn Reads>),
}

impl Object {
    fn facts(&self) -> &dyn Writes {
        match self {
            Self::WriteOnly(bus) => &**bus,
            Self::Readable(bus) => &**bus,
        }
    }

    fn writer(&mut self) -> &mut dyn Writes {
        match self {
            Self::WriteOnly(bus) => &mut **bus,
            Self::Readable(bus) => &mut **bus,
        }
    }

    fn reader(&mut self) -> &mut dyn Reads {
        match self {
            Self::WriteOnly(_) => panic!("this wiring cannot read"),
            Self::Readable(bus) => &mut **bus,
        }
    }
}

/// Any bus with this many data `LINES`; 0 for a controller with a serial port of its own.
///
/// It waits on a clone of the driver's [`Delay`], and panics if a write-only bus is read.
pub struct AnyBus<const LINES: u8> {
    bus: Object,
    delay: Delay,
}

impl<const LINES: u8> AnyBus<LINES> {
    pub(super) fn write_only<B>(bus: B, delay: &Delay) -> Self
    where
        B: Bus<Error = BusError> + AsyncBus + 'static,
    {
        Self::new(B::INTERFACE, Object::WriteOnly(Box::new(bus)), delay)
    }

    pub(super) fn readable<B>(bus: B, delay: &Delay) -> Self
    where
        B: ReadBus<Error = BusError> + AsyncReadBus + 'static,
    {
        Self::new(B::INTERFACE, Object::Readable(Box::new(bus)), delay)
    }

    fn new(interface: Interface, bus: Object, delay: &Delay) -> Self {
        assert_eq!(interface, Self::INTERFACE);
        let delay = delay.clone();
        Self { bus, delay }
    }
}

impl<const LINES: u8> fmt::Debug for AnyBus<LINES> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "AnyBus<{LINES}>")
    }
}

impl<const LINES: u8> Wiring for AnyBus<LINES> {
    type Error = BusError;
    const INTERFACE: Interface = match LINES {
        4 => Interface::FourBit,
        8 => Interface::EightBit,
        _ => Interface::Serial,
    };

    fn has_second_enable(&self) -> bool {
        self.bus.facts().has_second_enable()
    }

    fn write_time_us(&self, wait_us: u32) -> u32 {
        self.bus.facts().write_time_us(wait_us)
    }

    fn rest_time_us(&self) -> u32 {
        self.bus.facts().rest_time_us()
    }

    fn setup(&self, index: u8, function_set: u8) -> Option<Transfer> {
        self.bus.facts().setup(index, function_set)
    }

    fn usual_rom(&self) -> Option<Rom> {
        self.bus.facts().usual_rom()
    }

    fn set_light(&mut self, light: Light) -> bool {
        self.bus.writer().set_light(light)
    }

    fn dialect(&self) -> Dialect {
        self.bus.facts().dialect()
    }

    fn configure(&mut self, configuration: Configuration) {
        self.bus.writer().configure(configuration);
    }
}

impl<const LINES: u8> Bus for AnyBus<LINES> {
    fn write(
        &mut self,
        mut run: impl Iterator<Item = Transfer>,
        _: &mut impl DelayNs,
    ) -> Outcome<()> {
        self.bus.writer().write(&mut run, &mut self.delay)
    }

    fn rest(&mut self, light: Backlight, _: &mut impl DelayNs) -> Outcome<()> {
        self.bus.writer().rest(light, &mut self.delay)
    }

    fn lower_lines(&mut self, _: &mut impl DelayNs) -> Outcome<()> {
        self.bus.writer().lower_lines(&mut self.delay)
    }
}

impl<const LINES: u8> AsyncBus for AnyBus<LINES> {
    async fn write(
        &mut self,
        mut run: impl Iterator<Item = Transfer>,
        _: &mut impl AsyncDelayNs,
    ) -> Outcome<()> {
        self.bus
            .writer()
            .write_async(&mut run, &mut self.delay)
            .await
    }

    async fn rest(&mut self, light: Backlight, _: &mut impl AsyncDelayNs) -> Outcome<()> {
        self.bus.writer().rest_async(light, &mut self.delay).await
    }

    async fn lower_lines(&mut self, _: &mut impl AsyncDelayNs) -> Outcome<()> {
        self.bus.writer().lower_lines_async(&mut self.delay).await
    }
}

impl<const LINES: u8> ReadBus for AnyBus<LINES> {
    fn read(&mut self, what: Register, from: Enable, _: &mut impl DelayNs) -> Outcome<u8> {
        self.bus.reader().read(what, from, &mut self.delay)
    }
}

impl<const LINES: u8> AsyncReadBus for AnyBus<LINES> {
    async fn read(
        &mut self,
        what: Register,
        from: Enable,
        _: &mut impl AsyncDelayNs,
    ) -> Outcome<u8> {
        self.bus
            .reader()
            .read_async(what, from, &mut self.delay)
            .await
    }
}
