//! Turns the plain driver's calls into transfers, and notes what they change.

use super::counter::Counter;
use super::link::{Link, Start};
use crate::bus::{Enable, Interface, Transfer};
use crate::instruction::{Direction, Instruction, Register, Slot};
use crate::plan::Command;
use crate::startup::DISPLAY_CONTROL_LINES;
use crate::{Bitmap, Error, Position};

impl Link {
    /// The transfer for `instruction`, unless the script sends it.
    pub(super) fn accept<E>(
        &mut self,
        instruction: Instruction,
        interface: Interface,
    ) -> Result<Option<Transfer>, Error<E>> {
        let mut enable = self.geometry.controllers();
        match instruction {
            Instruction::Clear | Instruction::Home => return Ok(Some(self.go_home(instruction))),
            Instruction::EntryMode(direction, shift) => {
                (self.modes.direction, self.modes.shift) = (direction, shift);
            }
            Instruction::DisplayControl(visibility, cursor) => {
                (self.modes.visibility, self.modes.cursor) = (visibility, cursor);
                self.resend(DISPLAY_CONTROL_LINES);
                return Ok(None);
            }
            Instruction::FunctionSet(width, _, _) if width != interface.width() => {
                return Err(Error::WrongWidth);
            }
            // The datasheet allows lines and font to change only in an initialisation.
            Instruction::FunctionSet(_, lines, font) => {
                (self.modes.lines, self.modes.font) = (lines, font);
                self.restart(Start::Repair, interface);
                return Ok(None);
            }
            Instruction::ShiftCursor(direction) => {
                self.counter.step(direction);
                enable = self.data_target();
            }
            Instruction::SetDdramAddress(_) => enable = self.modes.active,
            Instruction::WriteData(_) => enable = self.data_target(),
            Instruction::ShiftDisplay(_) | Instruction::SetCgramAddress(_) => {}
        }
        Ok(Some(self.timed(Command::new(instruction, enable).0)))
    }

    /// The transfer for Clear or Home.
    pub(super) fn go_home(&mut self, instruction: Instruction) -> Transfer {
        if instruction == Instruction::Clear {
            self.modes.direction = Direction::Right;
        }
        self.counter = Counter::HOME;
        self.activate(Enable::First);
        Transfer::new(Register::Instruction, instruction.code())
            .with_enable(self.geometry.controllers())
            .with_wait_us(self.waits.clear.into())
    }

    pub(super) fn go_to<E>(&mut self, position: Position) -> Result<Transfer, Error<E>> {
        let (strip, offset) = self.geometry.strip_of(position).ok_or(Error::OffScreen)?;
        let location = self.geometry.locate(strip, offset);
        self.activate(location.enable);
        Ok(self.timed(Command::set_ddram_address(location).0))
    }

    /// Moves text and cursor to another controller.
    fn activate(&mut self, enable: Enable) {
        if self.modes.active != enable {
            self.modes.active = enable;
            self.resend(DISPLAY_CONTROL_LINES);
        }
    }

    /// Glyphs go to every controller, and text to the active one.
    pub(super) fn data_target(&self) -> Enable {
        if self.counter.is_in_cgram() {
            self.geometry.controllers()
        } else {
            self.modes.active
        }
    }

    /// Sets the address counter to where it stands, as a read needs and a glyph upload undoes.
    pub(super) fn restore_address(&self) -> Command {
        let instruction = self
            .counter
            .restore(self.modes.lines, self.geometry.line_len);
        Command::new(instruction, self.data_target())
    }

    pub(super) fn upload(
        &self,
        slot: Slot,
        bitmap: Bitmap,
    ) -> impl Iterator<Item = Command> + use<> {
        let all = self.geometry.controllers();
        // Glyph memory follows the entry mode too.
        let flip = match self.modes.direction {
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

/// One code for each character: ASCII as it is, and `?` for the rest.
pub(super) fn ascii_codes(text: &str) -> impl Iterator<Item = u8> {
    text.bytes().filter_map(|byte| match byte {
        0x00..=0x7F => Some(byte),
        0x80..=0xBF => None,
        0xC0.. => Some(b'?'),
    })
}
