//! The order in which a flush visits the controller's memory.

use lcd_core::bus::Enable;
use lcd_core::plan::{Command, Geometry, Location};

/// A place on the round: the rows of glyph memory, then the cells in address order.
pub(super) type Stop = u8;
/// The stop of the first cell.
pub(crate) const GLYPH_ROWS: Stop = 64;

/// A walk round all stops. It asks the geometry only once for each stretch of cells.
#[repr(C)] // Small fields first, where short instructions reach them.
pub(super) struct Round {
    at: Stop,
    /// The stop after this stretch.
    end: Stop,
    /// What to add to a stop of this stretch for its cell's index, and for its address.
    to_index: u8,
    to_address: u8,
    enable: Enable,
    runs_on: bool,
    len: u8,
    geometry: Geometry,
}

impl Round {
    /// [`go_to`](Self::go_to) comes next.
    pub(super) const fn new(geometry: Geometry, cells: usize) -> Self {
        Self {
            at: 0,
            end: 0,
            to_index: 0,
            to_address: 0,
            enable: Enable::First,
            runs_on: false,
            len: GLYPH_ROWS.saturating_add(cells as u8),
            geometry,
        }
    }

    /// After the last stop comes the first.
    #[inline(never)]
    pub(super) const fn go_to(&mut self, stop: Stop) {
        self.at = if stop < self.len { stop } else { 0 };
        if let Some(rank) = self.at.checked_sub(GLYPH_ROWS) {
            let stretch = self.geometry.stretch(rank);
            self.end = GLYPH_ROWS + stretch.end;
            self.to_index = stretch.index.wrapping_sub(self.at);
            self.to_address = stretch.location.address.wrapping_sub(self.at);
            (self.enable, self.runs_on) = (stretch.location.enable, stretch.runs_on);
        } else {
            self.end = GLYPH_ROWS;
            (self.enable, self.runs_on) = (self.geometry.controllers(), false);
        }
    }

    /// By at most the [`rest`](Self::rest) of this stretch.
    #[inline(always)]
    pub(super) const fn advance(&mut self, stops: u8) {
        self.at += stops;
        if self.at >= self.end {
            self.go_to(self.at);
        }
    }

    pub(super) const fn at(&self) -> Stop {
        self.at
    }

    /// All stops.
    pub(super) const fn len(&self) -> u8 {
        self.len
    }

    /// The stops of this stretch from here on.
    pub(super) const fn rest(&self) -> u8 {
        self.end - self.at
    }

    /// The index of the cell here, or `None` in glyph memory.
    pub(super) const fn cell(&self) -> Option<usize> {
        if self.at < GLYPH_ROWS {
            None
        } else {
            Some(self.at.wrapping_add(self.to_index) as usize)
        }
    }

    /// The stop at which a write here leaves the address counter, if any.
    pub(super) const fn counter_after_write(&self) -> Option<Stop> {
        match self.at + 1 {
            next if next < self.end => Some(next),
            _ if !self.runs_on => None,
            next if next < self.len => Some(next),
            _ => Some(GLYPH_ROWS),
        }
    }

    pub(super) const fn set_address(&self) -> Command {
        if self.at < GLYPH_ROWS {
            return Command::set_cgram_address(self.enable, self.at);
        }
        Command::set_ddram_address(Location {
            enable: self.enable,
            address: self.at.wrapping_add(self.to_address),
        })
    }

    pub(super) const fn write(&self, byte: u8) -> Command {
        Command::write_data(self.enable, byte)
    }
}
