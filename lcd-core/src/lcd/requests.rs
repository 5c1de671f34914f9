//! Turns the plain driver's calls into transfers, and notes what they change. The blocking and the
//! async driver send the same ones.

use super::Lcd;
use super::counter::{Counter, Ring};
use super::link::{Link, Start};
use crate::bus::{Backlight, Contrast, Enable, St7032, Transfer, Wiring};
use crate::instruction::{Direction, Instruction, Slot, Width};
use crate::plan::Command;
use crate::startup::DISPLAY_CONTROL_LINES;
use crate::timing::Wait;
use crate::{Bitmap, Error, Light, Position};

/// The transfers of one instruction.
type Request = heapless::Vec<Transfer, 2>;

impl<B: Wiring, D> Lcd<B, D> {
    /// The link, as it will be after any start that is due.
    pub(super) fn started(&mut self) -> Result<&mut Link, Error<B::Error>> {
        self.link.begin(&mut self.bus)?;
        Ok(&mut self.link)
    }

    pub(super) fn accept(&mut self, instruction: Instruction) -> Result<Request, Error<B::Error>> {
        match instruction {
            Instruction::FunctionSet(width, ..) if width != B::INTERFACE.width() => {
                Err(Error::WrongWidth)
            }
            _ => Ok(self.started()?.accept(instruction)),
        }
    }

    pub(super) fn switch_to(&mut self, light: Light) {
        self.request_backlight(match light.brightness() {
            0 => Backlight::Off,
            _ => Backlight::On,
        });
        self.request_light(light);
    }

    pub(super) fn go_to(&mut self, position: Position) -> Result<Transfer, Error<B::Error>> {
        self.suit_bus();
        let rank = self.geometry().rank(position).ok_or(Error::OffScreen)?;
        Ok(self.started()?.go_to(rank))
    }
}

impl<I, D> Lcd<St7032<I>, D> {
    pub(super) fn change_contrast(
        &mut self,
        contrast: Contrast,
    ) -> impl Iterator<Item = Command> + use<I, D> {
        self.bus.contrast = Some(contrast);
        let function_set = self.link.modes.function_set(Width::EightBit);
        self.bus
            .contrast_steps(function_set)
            .into_iter()
            .map(Command)
    }
}

impl Link {
    /// The transfers for `instruction`: none if the sequence sends it.
    fn accept(&mut self, instruction: Instruction) -> Request {
        let mut enable = self.controllers();
        match instruction {
            Instruction::Clear => return Request::from_array(self.clear()),
            Instruction::Home => return Request::from_array([self.go_home(instruction)]),
            Instruction::EntryMode(direction, _) => {
                if direction != self.modes.direction() {
                    self.counter.turn();
                }
                self.modes.entry_mode = instruction.code();
            }
            Instruction::DisplayControl(..) => {
                self.modes.display_control = instruction.code();
                self.resend(DISPLAY_CONTROL_LINES);
                return Request::new();
            }
            // The datasheet allows lines and font to change only in an initialisation.
            Instruction::FunctionSet(_, lines, font) => {
                self.modes.set_function(lines, font);
                self.request(Start::Restart);
                return Request::new();
            }
            Instruction::ShiftCursor(direction) if direction != self.modes.direction() => {
                self.counter.step_back();
                enable = self.data_target();
            }
            Instruction::ShiftCursor(_) | Instruction::WriteData(_) => {
                self.counter.step();
                enable = self.data_target();
            }
            Instruction::SetDdramAddress(_) | Instruction::SetCgramAddress(_) => {
                self.counter.go_to(instruction.code());
                enable = self.data_target();
            }
            Instruction::ShiftDisplay(_) => {}
        }
        Request::from_array([self.waits.timed(Command::new(instruction, enable).0)])
    }

    /// Sets the address too, which Clear leaves alone on some OLEDs.
    pub(super) fn clear(&mut self) -> [Transfer; 2] {
        self.modes.turn_right();
        [self.go_to(0), self.go_home(Instruction::Clear)]
    }

    /// The transfer for Clear or Home.
    fn go_home(&mut self, instruction: Instruction) -> Transfer {
        self.counter.go_home();
        self.activate(Enable::First);
        let Command(transfer) = Command::new(instruction, self.controllers());
        transfer.plus_us(self.waits.us(Wait::Clear))
    }

    fn go_to(&mut self, rank: u8) -> Transfer {
        let location = self.geometry.locate(rank);
        let Command(transfer) = Command::set_ddram_address(location);
        self.counter.go_to(transfer.byte());
        self.activate(location.enable);
        transfer.plus_us(self.waits.us(Wait::Instruction))
    }

    /// Moves text and cursor to another controller.
    fn activate(&mut self, controller: Enable) {
        self.set_display_control(self.modes.display_control, controller);
    }

    /// Glyphs go to every controller, and text to the active one.
    fn data_target(&self) -> Enable {
        if self.counter.is_in_cgram() {
            self.controllers()
        } else {
            self.counter.controller
        }
    }

    pub(super) fn data<I: Iterator<Item = u8>>(&self, codes: I) -> DataWrites<I> {
        DataWrites {
            codes,
            target: self.data_target(),
            counter: self.counter,
        }
    }

    /// Sets the address counter to where it stands, as a read needs and a glyph upload undoes.
    pub(super) fn restore_address(&self) -> Command {
        let modes = &self.modes;
        let ring = Ring::new(&self.geometry, modes.lines());
        let instruction = self.counter.restore(modes.direction(), ring);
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
        let all = self.controllers();
        // Glyph memory follows the entry mode too.
        let flip = match self.modes.direction() {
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

/// A write for each code, and the address counter after those that were taken.
pub(super) struct DataWrites<I> {
    codes: I,
    target: Enable,
    pub(super) counter: Counter,
}

impl<I: Iterator<Item = u8>> Iterator for DataWrites<I> {
    type Item = Command;

    fn next(&mut self) -> Option<Command> {
        let code = self.codes.next()?;
        self.counter.step();
        Some(Command::write_data(self.target, code))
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
