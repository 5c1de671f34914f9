use crate::controller::Controller;
use crate::geometry::{DDRAM_CELLS, Geometry};
use crate::rom::Rom;
use crate::timing::{Timing, Waits};

/// A display module: its size, controller, timing and character ROM.
///
/// The controller cannot report any of these. Pick a constant from [`modules`](crate::modules),
/// and change what differs:
///
/// ```
/// use lcd_core::{Module, Rom, Timing, modules};
///
/// const EUROPEAN: Module<20, 4> = modules::LCD2004.with_rom(Rom::A02);
/// const UNUSUAL: Module<12, 2> = Module::new().with_timing(Timing::TYPICAL);
/// ```
///
/// A size that no controller can drive does not compile:
///
/// ```compile_fail
/// let module = lcd_core::Module::<48, 2>::new();
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Module<const COLUMNS: usize, const ROWS: usize> {
    geometry: Geometry,
    pub(crate) controller: Controller,
    timing: Timing,
    /// Worked out here, where that happens at compile time, so that a firmware links no division.
    waits: Waits,
    pub(crate) rom: Rom,
}

impl<const COLUMNS: usize, const ROWS: usize> Module<COLUMNS, ROWS> {
    /// A module with the [generic controller](Controller::GENERIC), [safe timing](Timing::SAFE)
    /// and [no ROM named](Self::rom). Four rows of more than 20 columns take two controllers.
    pub const fn new() -> Self {
        const {
            let most = DDRAM_CELLS as usize / if ROWS == 1 { 1 } else { 2 };
            assert!(
                matches!(ROWS, 1 | 2 | 4) && COLUMNS >= 1 && COLUMNS <= most,
                "a module has one row of up to 80 columns, or two or four rows of up to 40"
            );
        }
        Self {
            geometry: Geometry::new(COLUMNS as u8, ROWS as u8),
            controller: Controller::GENERIC,
            timing: Timing::SAFE,
            waits: const { Controller::GENERIC.waits(Timing::SAFE) },
            rom: Rom::A00.assumed(true),
        }
    }

    /// With its character ROM named. That holds on any bus. A WS0010 or US2066 is also told to
    /// select it, if it is one of theirs.
    #[must_use]
    pub const fn with_rom(self, rom: Rom) -> Self {
        Self {
            rom: rom.assumed(false),
            ..self
        }
    }

    /// With another controller.
    #[must_use]
    pub const fn with_controller(self, controller: Controller) -> Self {
        Self {
            controller,
            waits: controller.waits(self.timing),
            ..self
        }
    }

    /// With waits for another oscillator.
    #[must_use]
    pub const fn with_timing(self, timing: Timing) -> Self {
        Self {
            timing,
            waits: self.controller.waits(timing),
            ..self
        }
    }

    /// The character ROM: A00 unless one is named. On a bus that
    /// [knows better](crate::bus::Wiring::usual_rom), a console takes the bus's in place of that.
    pub const fn rom(&self) -> Rom {
        self.rom
    }

    pub(crate) const fn waits(&self) -> Waits {
        // One by one, since a Cortex-M0 copies six bytes with `memcpy`, which is 600 B of flash.
        let Waits([instruction_us, data_us, clear_us]) = self.waits;
        Waits::new(instruction_us, data_us, clear_us)
    }

    pub(crate) const fn geometry(&self) -> Geometry {
        let mut geometry = self.geometry;
        geometry.line_len = self.controller.line_len;
        geometry
    }
}

impl<const COLUMNS: usize> Module<COLUMNS, 1> {
    /// With the right half of the row on the controller's second line, as on most 16x1 modules.
    #[must_use]
    pub const fn with_split_row(self) -> Self {
        const {
            assert!(
                COLUMNS.is_multiple_of(2),
                "a split row has two equal halves"
            );
        }
        Self {
            geometry: Geometry::split(COLUMNS as u8),
            ..self
        }
    }
}

impl<const COLUMNS: usize, const ROWS: usize> Default for Module<COLUMNS, ROWS> {
    fn default() -> Self {
        Self::new()
    }
}
