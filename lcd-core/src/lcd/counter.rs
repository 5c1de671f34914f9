use crate::bus::Enable;
use crate::geometry::{DDRAM_CELLS, FOUR_LINE_PITCH, Geometry, SECOND_LINE};
use crate::instruction::{Direction, Instruction, Lines};

const DDRAM: u8 = Instruction::SetDdramAddress(0).code();
const CGRAM_LEN: u16 = 64;
/// A common multiple of the lengths of all memories: 64, 80 and 128.
const FULL_TURN: u16 = 640;

/// Follows the controller's address counter, which most buses cannot read.
///
/// It only counts, and works out the wrap-around when asked, so that firmware that never asks
/// does not carry that code.
#[derive(Clone, Copy, Debug)]
pub(super) struct Counter {
    /// The one that takes text and shows the cursor.
    pub(super) controller: Enable,
    /// The last instruction that set an address.
    origin: u8,
    /// Steps since then in the direction of the entry mode, less any `FULL_TURN`s.
    steps: u16,
}

impl Counter {
    pub(super) const HOME: Self = Self {
        controller: Enable::First,
        origin: DDRAM,
        steps: 0,
    };

    /// After an instruction that set an address.
    pub(super) const fn go_to(&mut self, code: u8) {
        (self.origin, self.steps) = (code, 0);
    }

    pub(super) const fn go_home(&mut self) {
        self.go_to(DDRAM);
    }

    /// After a data write or read.
    pub(super) const fn step(&mut self) {
        self.steps = if self.steps < FULL_TURN {
            self.steps + 1
        } else {
            1
        };
    }

    /// After a step against the entry mode.
    pub(super) const fn step_back(&mut self) {
        self.turn();
        self.step();
        self.turn();
    }

    /// After the direction of the entry mode has changed.
    pub(super) const fn turn(&mut self) {
        self.steps = FULL_TURN - self.steps;
    }

    pub(super) const fn is_in_cgram(self) -> bool {
        self.origin < DDRAM
    }

    /// The instruction that puts the address counter where it now stands.
    pub(super) fn restore(mut self, entry: Direction, ring: Ring) -> Instruction {
        if entry == Direction::Left {
            self.turn();
        }
        let address = u16::from(self.origin & !DDRAM);
        if self.is_in_cgram() {
            return Instruction::SetCgramAddress(((address + self.steps) % CGRAM_LEN) as u8);
        }
        Instruction::SetDdramAddress(ring.step(address, self.steps).unwrap_or(0) as u8)
    }
}

/// Display memory as the address counter goes round it, from each line's end to the next line.
#[derive(Clone, Copy)]
pub(super) struct Ring {
    lines: u16,
    line_len: u16,
    /// From the first address of one line to that of the next.
    pitch: u16,
}

impl Ring {
    pub(super) fn new(geometry: &Geometry, lines: Lines) -> Self {
        let (lines, line_len, pitch) = match lines {
            _ if geometry.has_four_lines() => (4, DDRAM_CELLS / 4, FOUR_LINE_PITCH),
            Lines::One => (2, geometry.line_len, geometry.line_len),
            Lines::Two => (2, geometry.line_len, SECOND_LINE),
        };
        Self {
            lines,
            line_len: line_len.into(),
            pitch: pitch.into(),
        }
    }

    /// The address that is `steps` after `address`.
    fn step(self, address: u16, steps: u16) -> Option<u16> {
        let gap = self.pitch - self.line_len;
        let start = address - address.checked_div(self.pitch)? * gap;
        let end = (start + steps).checked_rem(self.lines * self.line_len)?;
        Some(end + end.checked_div(self.line_len)? * gap)
    }
}
