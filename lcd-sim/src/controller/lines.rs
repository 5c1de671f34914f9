//! How display memory is divided into lines, and what of it reaches the glass.

use super::Controller;
use crate::Rom;
use crate::chip::Family;

/// The DDRAM address at which the second of two lines starts.
pub(super) const SECOND_LINE: u8 = 0x40;
const ADDRESSES: u8 = 0x80;

/// The lines that a controller scans.
#[derive(Clone, Copy)]
pub(super) struct Lines {
    pub(super) count: u8,
    /// The addresses that exist in each.
    pub(super) length: u8,
    /// From the start of one to the start of the next.
    pitch: u8,
}

impl Lines {
    pub(super) fn contain(self, address: u8) -> bool {
        address % self.pitch < self.length && address / self.pitch < self.count
    }

    /// The next address up or down. From the end of a line, it is on the next one.
    pub(super) fn step(self, address: u8, up: bool) -> u8 {
        let (line, last) = (address / self.pitch, self.length - 1);
        match (up, address % self.pitch) {
            (true, offset) if offset == last => (line + 1) % self.count * self.pitch,
            (false, 0) => (line + self.count - 1) % self.count * self.pitch + last,
            _ => address.wrapping_add_signed(if up { 1 } else { -1 }) % ADDRESSES,
        }
    }
}

impl Controller {
    pub(super) fn lines(&self) -> Lines {
        let bytes = match self.chip.family {
            Family::Ws0010 => 128,
            _ => 80,
        };
        let (count, length, pitch) = match (self.state.us2066.more_lines, self.state.two_lines) {
            (false, false) => (1, bytes, ADDRESSES),
            (false, true) => (2, bytes / 2, SECOND_LINE),
            (true, false) => (3, 20, 0x20),
            (true, true) => (4, 20, 0x20),
        };
        Lines {
            count,
            length,
            pitch,
        }
    }

    /// The DDRAM address that shows at `offset` of a line, or `None` if nothing drives that cell.
    pub(crate) fn address_shown(&self, line: usize, offset: usize) -> Option<u8> {
        let (state, lines) = (&self.state, self.lines());
        let unpowered = match self.chip.family {
            Family::Ws0010 => state.ws0010.graphic || state.ws0010.power_off,
            Family::St7032 => !state.st7032.follower,
            Family::Hd44780 | Family::Aip31068 | Family::Us2066 => false,
        };
        let length = usize::from(lines.length);
        if unpowered || !state.display_on || offset >= length || line >= lines.count.into() {
            return None;
        }
        let line = line as u8 ^ u8::from(state.ws0010.lines_swapped && state.two_lines);
        Some(line * lines.pitch + ((offset + usize::from(state.shift)) % length) as u8)
    }

    /// Whether characters are 5x10, with the cursor on an eleventh row.
    pub(crate) fn is_tall(&self) -> bool {
        let has_tall_font = !matches!(self.chip.family, Family::St7032 | Family::Us2066);
        self.state.tall_font && !self.state.two_lines && has_tall_font
    }

    /// The ROM that an instruction has selected in place of the panel's.
    pub(crate) fn selected_rom(&self) -> Option<Rom> {
        match self.chip.family {
            Family::Us2066 => Some(self.us2066_rom()),
            _ => self.ws0010_rom(),
        }
    }
}
