//! Turns the plain driver's calls into transfers, and notes what they change.

use super::counter::Counter;
use super::link::{Link, Start};
use crate::bus::{Enable, Interface, Transfer};
use crate::controller::Wait;
use crate::instruction::{Direction, Instruction, Lines, Slot, Width};
use crate::plan::Command;
use crate::startup::{DISPLAY_CONTROL_LINES, Setting};
use crate::{Bitmap, Error};

/// In an entry mode.
const TO_THE_RIGHT: u8 = 0x02;
/// In a function set.
const TWO_LINES: u8 = 0x08;

impl Link {
    /// The transfer for `instruction`, unless the script sends it.
    pub(super) fn accept<E>(
        &mut self,
        instruction: Instruction,
        interface: Interface,
    ) -> Result<Option<Transfer>, Error<E>> {
        let mut enable = self.controllers;
        match instruction {
            Instruction::Clear | Instruction::Home => return Ok(Some(self.go_home(instruction))),
            Instruction::EntryMode(direction, _) => {
                if direction != self.direction() {
                    self.counter.turn();
                }
                self.remember(Setting::Entry, instruction.code());
            }
            Instruction::DisplayControl(..) => {
                self.remember(Setting::Display, instruction.code());
                self.resend(DISPLAY_CONTROL_LINES);
                return Ok(None);
            }
            Instruction::FunctionSet(width, _, _) if width != interface.width() => {
                return Err(Error::WrongWidth);
            }
            // The datasheet allows lines and font to change only in an initialisation.
            Instruction::FunctionSet(_, lines, font) => {
                let any_width = Instruction::FunctionSet(Width::FourBit, lines, font);
                self.remember(Setting::Function, any_width.code());
                self.request(Start::Routine);
                return Ok(None);
            }
            Instruction::ShiftCursor(direction) if direction != self.direction() => {
                self.counter.step_back();
                enable = self.data_target();
            }
            Instruction::ShiftCursor(_) | Instruction::WriteData(_) => {
                self.counter.step();
                enable = self.data_target();
            }
            Instruction::SetDdramAddress(_) | Instruction::SetCgramAddress(_) => {
                self.counter = Counter::at(instruction.code());
                enable = self.data_target();
            }
            Instruction::ShiftDisplay(_) => {}
        }
        Ok(Some(self.waits.timed(Command::new(instruction, enable).0)))
    }

    /// The transfer for Clear or Home.
    pub(super) fn go_home(&mut self, instruction: Instruction) -> Transfer {
        if instruction == Instruction::Clear {
            self.remember(Setting::Entry, self.setting(Setting::Entry) | TO_THE_RIGHT);
        }
        self.counter = Counter::HOME;
        self.activate(Enable::First);
        let Command(transfer) = Command::new(instruction, self.controllers);
        transfer.plus_us(self.waits.us(Wait::Clear))
    }

    pub(super) fn go_to(&mut self, rank: u8) -> Transfer {
        let location = self.geometry.locate(rank);
        let Command(transfer) = Command::set_ddram_address(location);
        self.counter = Counter::at(transfer.byte());
        self.activate(location.enable);
        transfer.plus_us(self.waits.us(Wait::Instruction))
    }

    /// Moves text and cursor to another controller.
    fn activate(&mut self, enable: Enable) {
        self.set_display_control(self.setting(Setting::Display), enable);
    }

    const fn direction(&self) -> Direction {
        match self.setting(Setting::Entry) & TO_THE_RIGHT {
            0 => Direction::Left,
            _ => Direction::Right,
        }
    }

    const fn lines(&self) -> Lines {
        match self.setting(Setting::Function) & TWO_LINES {
            0 => Lines::One,
            _ => Lines::Two,
        }
    }

    /// Glyphs go to every controller, and text to the active one.
    pub(super) fn data_target(&self) -> Enable {
        if self.counter.is_in_cgram() {
            self.controllers
        } else {
            self.active
        }
    }

    /// Sets the address counter to where it stands, as a read needs and a glyph upload undoes.
    pub(super) fn restore_address(&self) -> Command {
        let instruction =
            self.counter
                .restore(self.direction(), self.lines(), self.geometry.line_len);
        Command::new(instruction, self.data_target())
    }

    /// After a read of glyph memory, which moved the counter of only one controller.
    pub(super) fn realign(&self) -> impl Iterator<Item = Command> + use<> {
        let needed = self.data_target() == Enable::Both;
        needed.then(|| self.restore_address()).into_iter()
    }

    pub(super) fn upload(
        &self,
        slot: Slot,
        bitmap: Bitmap,
    ) -> impl Iterator<Item = Command> + use<> {
        let all = self.controllers;
        // Glyph memory follows the entry mode too.
        let flip = match self.direction() {
            Direction::Right => 0,
            Direction::Left => Bitmap::HEIGHT - 1,
        };
        let first = Command::set_cgram_address(all, slot.code() * Bitmap::HEIGHT + flip);
        let rows = (0..Bitmap::HEIGHT).map(move |n| Command::write_data(all, bitmap.row(n ^ flip)));
        core::iter::once(first)
            .chain(rows)
            .chain([self.restore_address()])
    }
}

/// One code for each character: ASCII as it is, and `?` for the rest. A line end would show a
/// custom glyph, so it is dropped.
pub(super) fn ascii_codes(text: &str) -> impl Iterator<Item = u8> {
    text.bytes().filter_map(|byte| match byte {
        0x08..=0x0F | 0x80..=0xBF => None,
        0x00..=0x7F => Some(byte),
        0xC0.. => Some(b'?'),
    })
}
