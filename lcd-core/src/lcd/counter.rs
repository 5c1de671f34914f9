use crate::bus::Transfer;
use crate::geometry::SECOND_LINE;
use crate::instruction::{Direction, Instruction, Lines, Register};

const CGRAM: u8 = Instruction::SetCgramAddress(0).code();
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
    /// Steps to the right since then, modulo `FULL_TURN`.
    steps: u16,
}

impl Counter {
    pub(super) const HOME: Self = Self {
        origin: DDRAM,
        steps: 0,
    };

    pub(super) fn follow(&mut self, transfer: Transfer, entry: Direction) {
        if transfer.register() == Register::Data {
            self.step(entry);
        } else if transfer.byte() >= CGRAM {
            self.origin = transfer.byte();
            self.steps = 0;
        }
    }

    pub(super) fn step(&mut self, direction: Direction) {
        self.steps += match direction {
            Direction::Right => 1,
            Direction::Left => FULL_TURN - 1,
        };
        if self.steps >= FULL_TURN {
            self.steps -= FULL_TURN;
        }
    }

    pub(super) const fn is_in_cgram(self) -> bool {
        self.origin < DDRAM
    }

    /// The instruction that puts the address counter where it now stands.
    pub(super) fn restore(self, lines: Lines, line_len: u8) -> Instruction {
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
