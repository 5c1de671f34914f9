//! What each control and escape sequence means.

use vte::{Params, Perform};

use super::LineFeed;
use super::drawing::Charset;
use super::emulator::{Emulator, Extent};
use super::parser::BEL;

const BS: u8 = 0x08;
const VT: u8 = 0x0B;
const FF: u8 = 0x0C;
const SO: u8 = 0x0E;
const SI: u8 = 0x0F;
const DEL: char = '\x7F';
const TAB_STOP: u8 = 8;

const INSERT_MODE: u16 = 4;
const AUTOWRAP_MODE: u16 = 7;
const NEW_LINE_MODE: u16 = 20;
const CURSOR_MODE: u16 = 25;

impl Perform for Emulator<'_> {
    fn print(&mut self, character: char) {
        if character != DEL {
            self.write(self.state.charsets.translate(character));
        }
    }

    fn execute(&mut self, control: u8) {
        let column = self.column();
        match control {
            BEL => self.state.bell = true,
            BS => self.go_to_column(column.saturating_sub(1)),
            b'\t' => self.go_to_column((column | (TAB_STOP - 1)).saturating_add(1)),
            b'\r' => self.go_to_column(0),
            b'\n' | VT | FF => self.line_feed(self.state.line_feed),
            SO | SI => self.state.charsets.is_shifted = control == SO,
            _ => {}
        }
    }

    fn esc_dispatch(&mut self, intermediates: &[u8], _: bool, action: u8) {
        match (intermediates, action) {
            ([], b'7') => self.save_cursor(),
            ([], b'8') => self.restore_cursor(),
            ([], b'D') => self.line_feed(LineFeed::Down),
            ([], b'E') => self.line_feed(LineFeed::NewLine),
            ([], b'M') => self.reverse_line_feed(),
            ([], b'c') => self.reset(),
            (b"(", _) => self.state.charsets.g0 = charset(action),
            (b")", _) => self.state.charsets.g1 = charset(action),
            _ => {}
        }
    }

    fn csi_dispatch(
        &mut self,
        params: &Params,
        intermediates: &[u8],
        overlong: bool,
        action: char,
    ) {
        let mut values = params.iter().filter_map(|parts| parts.first().copied());
        match (intermediates, action) {
            _ if overlong => {}
            (_, 'h' | 'l') => {
                values.for_each(|mode| self.set_mode(intermediates, mode, action == 'h'));
            }
            ([], 'b') => self.repeat(values.next().unwrap_or(0).max(1)),
            ([], _) => {
                let mut next = || u8::try_from(values.next().unwrap_or(0)).unwrap_or(u8::MAX);
                self.control_sequence(action, next(), next());
            }
            _ => {}
        }
    }
}

impl Emulator<'_> {
    fn set_mode(&mut self, prefix: &[u8], mode: u16, on: bool) {
        match (prefix, mode) {
            ([], INSERT_MODE) => self.state.inserts = on,
            ([], NEW_LINE_MODE) if on => self.state.line_feed = LineFeed::NewLine,
            ([], NEW_LINE_MODE) => self.state.line_feed = LineFeed::Down,
            (b"?", AUTOWRAP_MODE) => self.state.wraps = on,
            (b"?", CURSOR_MODE) => self.show_cursor(on),
            _ => {}
        }
    }

    fn control_sequence(&mut self, action: char, first: u8, second: u8) {
        let column = self.column();
        let (count, index) = (first.max(1), first.saturating_sub(1));
        let extent = match first {
            0 => Some(Extent::FromCursor),
            1 => Some(Extent::ToCursor),
            2 => Some(Extent::All),
            _ => None,
        };
        match (action, extent) {
            ('A', _) => self.go_up(count),
            ('B', _) => self.go_down(count),
            ('C', _) => self.go_to_column(column.saturating_add(count)),
            ('D', _) => self.go_to_column(column.saturating_sub(count)),
            ('E', _) => {
                self.go_down(count);
                self.go_to_column(0);
            }
            ('F', _) => {
                self.go_up(count);
                self.go_to_column(0);
            }
            ('Z', _) => {
                let stop = column.div_ceil(TAB_STOP).saturating_sub(count);
                self.go_to_column(stop * TAB_STOP);
            }
            ('G' | '`', _) => self.go_to_column(index),
            ('d', _) => self.go_to_row(index),
            ('H' | 'f', _) => self.go_to(second.saturating_sub(1), index),
            ('s', _) => self.save_cursor(),
            ('u', _) => self.restore_cursor(),
            ('J', Some(extent)) => self.erase_screen(extent),
            ('K', Some(extent)) => self.erase_row(extent),
            ('@', _) => self.insert_cells(count),
            ('P', _) => self.delete_cells(count),
            ('X', _) => self.erase_cells(count),
            ('L', _) => self.insert_rows(count),
            ('M', _) => self.delete_rows(count),
            ('S', _) => self.scroll_up(count),
            ('T', _) => self.scroll_down(count),
            ('r', _) => self.set_region(index, second.checked_sub(1).unwrap_or(u8::MAX)),
            _ => {}
        }
    }
}

/// The set that `name` stands for. The national ones differ too little from ASCII to tell apart.
const fn charset(name: u8) -> Charset {
    match name {
        b'0' => Charset::LineDrawing,
        _ => Charset::Ascii,
    }
}
