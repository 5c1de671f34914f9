//! The order in which flushes visit the controller's memories, and where they stand in it.

use lcd_core::bus::Enable;
use lcd_core::plan::{Address, Command, Geometry, Location};

/// A place on the round: the rows of dots come first, and then the cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Place {
    /// By its CGRAM address.
    Dots(u8),
    /// By its rank, which is the order of addresses.
    Cell(u8),
}

impl Place {
    pub(super) const FIRST: Self = Self::Dots(0);

    const fn next(self) -> Self {
        match self {
            Self::Dots(address) => Self::Dots(address + 1),
            Self::Cell(rank) => Self::Cell(rank + 1),
        }
    }

    const fn address(self, geometry: &Geometry) -> Address {
        match self {
            Self::Dots(address) => Address::of_dots(geometry.controllers(), address),
            Self::Cell(rank) => Address::of_cell(geometry.locate(rank)),
        }
    }
}

/// How the last flush ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Progress {
    Finished,
    Unfinished,
    /// Unfinished, after a start or settings had first call on its budget. New settings now wait for
    /// one bounded flush, since ones that change on every call would starve the cells.
    CellsNext,
}

/// How far flushes have come. It lasts from one to the next, so every place gets its turn even if
/// each flush is cut short.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Round {
    /// Where to look first for something to send.
    pub(super) place: Place,
    counter: Address,
    /// Rounds until the last start counts as done, even if no flush ever finishes.
    rounds_to_restore: u8,
    pub(crate) progress: Progress,
}

impl Round {
    pub(super) const AFTER_START: Self = Self {
        place: Place::FIRST,
        counter: Address::of_cell(Location {
            enable: Enable::First,
            address: 0,
        }),
        // What has to wait in the first round is sent in the second.
        rounds_to_restore: 2,
        progress: Progress::Unfinished,
    };

    pub(super) fn restart(&mut self) {
        *self = Self {
            progress: self.progress.max(Progress::Unfinished),
            ..Self::AFTER_START
        };
    }

    /// Whether the glass is still being redrawn after a start, which another must not interrupt.
    pub(crate) const fn is_restoring(&self) -> bool {
        self.rounds_to_restore > 0
    }

    pub(crate) const fn note_restored(&mut self) {
        self.rounds_to_restore = 0;
    }

    /// Comes before something else moves the address counter. The next flush puts the cursor back.
    pub(crate) const fn lose_counter(&mut self) {
        self.counter = Address::UNKNOWN;
        self.progress = Progress::Unfinished;
    }

    pub(super) fn points_at(&self, place: Place, geometry: &Geometry) -> bool {
        self.counter == place.address(geometry)
    }

    /// Goes to `place`, and gives the Set Address for it unless the counter is there.
    pub(super) fn go_to(&mut self, place: Place, geometry: &Geometry) -> Option<Command> {
        if place < self.place {
            self.rounds_to_restore = self.rounds_to_restore.saturating_sub(1);
        }
        self.place = place;
        let address = place.address(geometry);
        (core::mem::replace(&mut self.counter, address) != address).then_some(address.set())
    }

    /// Writes `byte` at the place that it has gone to, and steps on.
    pub(super) const fn write(&mut self, byte: u8, geometry: &Geometry) -> Command {
        self.place = self.place.next();
        self.counter.write(byte, geometry)
    }
}
