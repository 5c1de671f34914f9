//! A driver, and what is known of its glass.

use embedded_hal::delay::DelayNs;
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;
use lcd_core::bus::{AsyncBus, Bus, Enable, Wiring};
use lcd_core::instruction::Visibility;
use lcd_core::plan::{Condition, Limit};
use lcd_core::{Backlight, Cursor, Error, Lcd};

use crate::flush::{Diff, Frame, Shadow};
use crate::screen::CursorAt;

/// What a screen asks of the display beside its cells.
#[derive(Clone, Copy)]
pub(super) struct Settings {
    pub(super) visibility: Visibility,
    pub(super) cursor: Option<CursorAt>,
    pub(super) backlight: Backlight,
}

/// How the last flush ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Progress {
    Finished,
    Unfinished,
    /// Unfinished, after a start or settings had first call on its budget. New settings now wait for
    /// one bounded flush, since ones that change on every call would starve the cells.
    CellsNext,
}

/// Brings the glass to a frame and to settings.
#[derive(Debug)]
pub(super) struct Display<B, D, const COLUMNS: usize, const ROWS: usize> {
    pub(super) lcd: Lcd<B, D>,
    pub(super) shadow: Shadow<COLUMNS, ROWS>,
    progress: Progress,
}

impl<B, D, const COLUMNS: usize, const ROWS: usize> Display<B, D, COLUMNS, ROWS> {
    pub(super) const fn new(lcd: Lcd<B, D>) -> Self {
        Self {
            lcd,
            shadow: Shadow::new(),
            progress: Progress::Unfinished,
        }
    }

    /// Whether the last flush sent all that it had to.
    pub(super) fn is_finished(&self) -> bool {
        self.progress == Progress::Finished
    }

    /// Comes before something else moves the address counter. The next flush puts the cursor back.
    pub(super) const fn lose_counter(&mut self) {
        self.shadow.round.lose_counter();
        self.progress = Progress::Unfinished;
    }
}

impl<B: Bus, D: DelayNs, const COLUMNS: usize, const ROWS: usize> Display<B, D, COLUMNS, ROWS> {
    pub(super) fn send<L: Limit>(
        &mut self,
        frame: &Frame<COLUMNS, ROWS>,
        settings: Settings,
        limit: L,
    ) -> Result<(), Error<B::Error>> {
        let (lcd, mut diff) = self.begin::<L>(frame, settings);
        lcd.send(&mut diff, limit)?;
        if diff.is_finished() {
            self.finish(settings);
        }
        Ok(())
    }
}

impl<B: AsyncBus, D: AsyncDelayNs, const COLUMNS: usize, const ROWS: usize>
    Display<B, D, COLUMNS, ROWS>
{
    pub(super) async fn send_async<L: Limit>(
        &mut self,
        frame: &Frame<COLUMNS, ROWS>,
        settings: Settings,
        limit: L,
    ) -> Result<(), Error<B::Error>> {
        let (lcd, mut diff) = self.begin::<L>(frame, settings);
        lcd.send_async(&mut diff, limit).await?;
        if diff.is_finished() {
            self.finish(settings);
        }
        Ok(())
    }
}

impl<B: Wiring, D, const COLUMNS: usize, const ROWS: usize> Display<B, D, COLUMNS, ROWS> {
    /// Comes before any use of the driver, which may be about to start the display.
    pub(super) fn expect_start(&mut self) {
        let condition = self.lcd.condition();
        if condition != Condition::Intact {
            self.shadow.restart(condition);
            if self.is_finished() {
                self.progress = Progress::Unfinished;
            }
        }
    }

    fn begin<'a, L: Limit>(
        &'a mut self,
        frame: &'a Frame<COLUMNS, ROWS>,
        settings: Settings,
    ) -> (&'a mut Lcd<B, D>, Diff<'a>) {
        self.expect_start();
        if !(L::IS_BOUNDED && self.progress == Progress::CellsNext) {
            self.request(settings);
        } else if settings.visibility == Visibility::Hidden {
            // Cells that are meant to be hidden must not go first.
            self.lcd
                .request_display_control(Visibility::Hidden, Cursor::Hidden, Enable::First);
        }
        let was_finished = self.is_finished();
        self.progress = if L::IS_BOUNDED && !self.lcd.is_caught_up() {
            Progress::CellsNext
        } else {
            Progress::Unfinished
        };
        let cursor = settings.cursor.map(|at| at.index as u8);
        let mut diff = Diff::new(frame, &mut self.shadow, *self.lcd.geometry(), cursor);
        if was_finished {
            diff.begin_afresh();
        }
        (&mut self.lcd, diff)
    }

    /// Comes once glyphs and cells are right. Settings may have had to wait for that.
    fn finish(&mut self, settings: Settings) {
        if self.lcd.is_caught_up() {
            self.shadow.round.note_restored();
            self.request(settings);
            self.progress = if self.lcd.is_caught_up() {
                Progress::Finished
            } else {
                Progress::Unfinished
            };
        }
    }

    fn request(&mut self, settings: Settings) {
        let geometry = self.lcd.geometry();
        let (mark, controller) = match settings.cursor {
            Some(at) => (
                at.mark,
                geometry.locate(geometry.rank_of(at.index as u8)).enable,
            ),
            None => (Cursor::Hidden, Enable::First),
        };
        self.lcd
            .request_display_control(settings.visibility, mark, controller);
        self.lcd.request_backlight(settings.backlight);
    }
}
