use crate::geometry::SECOND_LINE;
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
    /// The last instruction that set an address.
    origin: u8,
    /// Steps since then in the direction of the entry mode, less any `FULL_TURN`s.
    steps: u16,
}

impl Counter {
    pub(super) const HOME: Self = Self::at(DDRAM);

    /// After an instruction that set an address.
    pub(super) const fn at(code: u8) -> Self {
        Self {
            origin: code,
            steps: 0,
        }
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
    pub(super) fn restore(mut self, entry: Direction, lines: Lines, line_len: u8) -> Instruction {
        if entry == Direction::Left {
            self.turn();
        }
        let address = u16::from(self.origin & !DDRAM);
        if self.is_in_cgram() {
            return Instruction::SetCgramAddress(((address + self.steps) % CGRAM_LEN) as u8);
        }
        // Both lines form one ring; this many addresses between them hold nothing.
        let line_len = u16::from(line_len);
        let gap = match lines {
            Lines::One => 0,
            Lines::Two => u16::from(SECOND_LINE) - line_len,
        };
        let start = address
            - if address >= SECOND_LINE.into() {
                gap
            } else {
                0
            };
        let offset = (start + self.steps).checked_rem(2 * line_len).unwrap_or(0);
        Instruction::SetDdramAddress((offset + if offset >= line_len { gap } else { 0 }) as u8)
    }
}
