//! The plain driver on any bus, with each call made blocking on one display and async on another.

use embassy_futures::block_on;
use lcd_core::bus::{AsyncReadBus, ReadBus};
use lcd_core::instruction::Slot;
use lcd_core::{Backlight, Bitmap, Instruction, Lcd, Module};
use lcd_sim::{BusError, Panel, Simulator};
use lcd_tests::on_bus;
use lcd_tests::rig::{Clock, Delay, Outcome, Wiring};

/// A method of [`Lcd`].
#[derive(Clone, Copy, Debug)]
pub(super) enum Call {
    Execute(Instruction),
    Clear,
    SetPosition(u8, u8),
    Print(&'static str),
    WriteBytes(&'static [u8]),
    DefineGlyph(usize, Bitmap),
    SetBacklight(Backlight),
    /// Gives the busy flag and the address.
    ReadStatus,
    ReadData(usize),
    WaitUntilReady,
}

trait AnyLcd {
    /// Gives the bytes that were read.
    fn call(&mut self, call: Call, is_async: bool) -> Outcome<Vec<u8>>;
}

impl<B: ReadBus<Error = BusError> + AsyncReadBus> AnyLcd for Lcd<B, Delay> {
    fn call(&mut self, call: Call, is_async: bool) -> Outcome<Vec<u8>> {
        macro_rules! twins {
            ($blocking:ident, $twin:ident $(, $argument:expr)*) => {
                if is_async { block_on(self.$twin($($argument),*))? } else { self.$blocking($($argument),*)? }
            };
        }
        let mut read = Vec::new();
        match call {
            Call::Execute(instruction) => twins!(execute, execute_async, instruction),
            Call::Clear => twins!(clear, clear_async),
            Call::SetPosition(column, row) => {
                twins!(set_position, set_position_async, (column, row));
            }
            Call::Print(text) => twins!(print, print_async, text),
            Call::WriteBytes(codes) => twins!(write_data, write_data_async, codes.to_vec()),
            Call::DefineGlyph(slot, dots) => {
                twins!(define_glyph, define_glyph_async, Slot::ALL[slot], dots);
            }
            Call::SetBacklight(light) => twins!(set_backlight, set_backlight_async, light),
            Call::WaitUntilReady => twins!(wait_until_ready, wait_until_ready_async),
            Call::ReadStatus => {
                let status = twins!(read_status, read_status_async);
                read = vec![status.is_busy().into(), status.address()];
            }
            Call::ReadData(len) => {
                read.resize(len, 0);
                twins!(read_data, read_data_async, &mut read);
            }
        }
        Ok(read)
    }
}

pub(super) struct Bench {
    pub(super) wiring: Wiring,
    /// The display of the blocking driver.
    pub(super) sim: Simulator,
    twin: Simulator,
    drivers: [Box<dyn AnyLcd>; 2],
}

impl Bench {
    pub(super) fn new<const COLUMNS: usize, const ROWS: usize>(
        module: Module<COLUMNS, ROWS>,
        panel: Panel,
        wiring: Wiring,
    ) -> Self {
        let [sim, twin] = [(); 2].map(|()| Simulator::new(wiring.fit(panel)));
        let drivers = [&sim, &twin].map(|sim| -> Box<dyn AnyLcd> {
            let delay = Delay::new(sim);
            let connection = wiring.connect(sim, Clock::Usual, &delay);
            sim.record_pins();
            on_bus!(connection, bus => Box::new(Lcd::new(bus, delay, module)))
        });
        Self {
            wiring,
            sim,
            twin,
            drivers,
        }
    }

    /// Makes the call on both displays, which must agree in everything and break no rule.
    #[track_caller]
    pub(super) fn try_call(&mut self, call: Call) -> Outcome<Vec<u8>> {
        let outcome = self.drivers[0].call(call, false);
        assert_eq!(outcome, self.drivers[1].call(call, true));
        let seen = |sim: &Simulator| (sim.take_pins(), sim.state(), sim.now());
        assert!(
            seen(&self.sim) == seen(&self.twin),
            "the twins of {call:?} differ"
        );
        self.sim.assert_no_violations();
        outcome
    }

    /// Makes calls that must succeed, and gives what the last one read.
    #[track_caller]
    pub(super) fn run(&mut self, calls: &[Call]) -> Vec<u8> {
        let mut read = Vec::new();
        for &call in calls {
            read = self.try_call(call).unwrap();
        }
        read
    }

    pub(super) fn row(&self, row: usize) -> String {
        self.sim.rows()[row].trim_end().into()
    }
}

impl Drop for Bench {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("{:?}\n{}", self.wiring, self.sim);
        }
    }
}
