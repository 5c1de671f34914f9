use embedded_hal::delay::DelayNs;
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;
use lcd_core::bus::{AsyncReadBus, Enable, ReadBus, Wiring};
use lcd_core::instruction::{Direction, Register, Slot};
use lcd_core::plan::{Command, Geometry, Location, Unlimited};
use lcd_core::{Bitmap, Error, Lcd};

use super::Console;
use crate::flush::{Frame, RowSet, address_of_row};

/// How much of the display [`Console::verify`] reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Check {
    /// Two bytes, which find a controller that is missing, out of step or reset.
    Quick,
    /// Those, and every cell and loaded glyph.
    Full,
}

/// What [`Console::verify`] found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Health {
    /// All that was read was right.
    Sound,
    /// Something was wrong, and a repair has put it right.
    Repaired,
}

impl<B: ReadBus, D: DelayNs, const COLUMNS: usize, const ROWS: usize, const GLYPHS: usize>
    Console<B, D, COLUMNS, ROWS, GLYPHS>
{
    /// Flushes, reads the display back, and [repairs](Self::repair) it if it is wrong.
    ///
    /// Entry mode and display control cannot be read, so they are sent again. A display shift
    /// cannot be read either, and only a repair undoes it.
    ///
    /// # Errors
    ///
    /// Those of [`flush`](Self::flush); [`Error::Unresponsive`] if the repair did not help.
    pub fn verify(&mut self, check: Check) -> Result<Health, Error<B::Error>> {
        for health in [Health::Sound, Health::Repaired] {
            self.flush()?;
            let (lcd, probes) = self.probes(check);
            let mut is_right = true;
            for probe in probes {
                lcd.send(probe.commands(), Unlimited)?;
                is_right = probe.accepts(lcd.receive(probe.register, probe.from)?);
                if !is_right {
                    break;
                }
            }
            if is_right {
                return self.flush().map(|_| health);
            }
            self.request_repair();
        }
        Err(Error::Unresponsive)
    }
}

impl<B, D, const COLUMNS: usize, const ROWS: usize, const GLYPHS: usize>
    Console<B, D, COLUMNS, ROWS, GLYPHS>
where
    B: AsyncReadBus,
    D: AsyncDelayNs,
{
    /// [`verify`](Self::verify), async.
    ///
    /// # Errors
    ///
    /// Those of `verify`.
    pub async fn verify_async(&mut self, check: Check) -> Result<Health, Error<B::Error>> {
        for health in [Health::Sound, Health::Repaired] {
            self.flush_async().await?;
            let (lcd, probes) = self.probes(check);
            let mut is_right = true;
            for probe in probes {
                lcd.send_async(probe.commands(), Unlimited).await?;
                is_right = probe.accepts(lcd.receive_async(probe.register, probe.from).await?);
                if !is_right {
                    break;
                }
            }
            if is_right {
                return self.flush_async().await.map(|_| health);
            }
            self.request_repair();
        }
        Err(Error::Unresponsive)
    }
}

impl<B: Wiring, D, const COLUMNS: usize, const ROWS: usize, const GLYPHS: usize>
    Console<B, D, COLUMNS, ROWS, GLYPHS>
{
    fn probes(&mut self, check: Check) -> (&mut Lcd<B, D>, impl Iterator<Item = Probe>) {
        let display = &mut self.display;
        display.shadow.round.lose_counter();
        display.lcd.request_modes();
        // Behind a blank screen a reset may pass unseen, and glyphs do not survive one.
        if self.frame.codes().iter().all(|&code| code == b' ') {
            self.sent_rows = RowSet::NONE;
        }

        let (geometry, frame, sent) = (*display.lcd.geometry(), &self.frame, &self.sent_rows);
        let probes = geometry
            .controllers()
            .each()
            .flat_map(move |from| probes_of(from, check, geometry, frame, sent));
        (&mut display.lcd, probes)
    }
}

/// One read, and what it should give.
#[derive(Clone, Copy)]
struct Probe {
    set_address: Command,
    register: Register,
    from: Enable,
    expected: u8,
    /// The bits that count.
    mask: u8,
}

/// The last address of the first of two lines.
const LINE_END: u8 = 0x27;
const DOTS: u8 = 0x1F;

impl Probe {
    fn commands(self) -> impl Iterator<Item = Command> {
        let step = Command::shift_cursor(self.from, Direction::Right);
        let step = (self.register == Register::Instruction).then_some(step);
        core::iter::once(self.set_address).chain(step)
    }

    const fn accepts(self, byte: u8) -> bool {
        byte & self.mask == self.expected
    }
}

/// The glass is meant to show `frame`.
fn probes_of<const COLUMNS: usize, const ROWS: usize>(
    from: Enable,
    check: Check,
    geometry: Geometry,
    frame: &Frame<COLUMNS, ROWS>,
    sent: &RowSet,
) -> impl Iterator<Item = Probe> {
    let probe = move |set_address, register, expected, mask| Probe {
        set_address,
        register,
        from,
        expected,
        mask,
    };
    let (cell_count, slot_count) = match check {
        Check::Quick => (1, 0),
        Check::Full => (usize::MAX, usize::MAX),
    };

    // One step past the line's end shows the nibble phase, and whether there are still two lines.
    let line_end = Command::set_ddram_address(Location {
        enable: from,
        address: LINE_END,
    });
    let status = probe(
        line_end,
        Register::Instruction,
        geometry.address_after(LINE_END),
        u8::MAX,
    );

    // A reset blanks every cell, so one that is not blank is the one to read.
    let code_of = move |rank| frame.codes().get(usize::from(geometry.index(rank)));
    let cells = (0..=u8::MAX)
        .map_while(move |rank| Some((geometry.locate(rank), *code_of(rank)?)))
        .filter(move |&(cell, code)| cell.enable == from && (check == Check::Full || code != b' '))
        .take(cell_count)
        .map(move |(cell, code)| {
            probe(
                Command::set_ddram_address(cell),
                Register::Data,
                code,
                u8::MAX,
            )
        });

    let rows = (Slot::ALL.into_iter().take(slot_count))
        .flat_map(|slot| (0..Bitmap::HEIGHT).map(move |row| (slot, row)))
        .filter(|&(slot, row)| sent.contains(slot, row))
        .map(move |(slot, row)| {
            let set_address = Command::set_cgram_address(from, address_of_row(slot, row));
            let dots = frame.bitmaps.get(slot).row(row);
            probe(set_address, Register::Data, dots, DOTS)
        });
    core::iter::once(status).chain(cells).chain(rows)
}
