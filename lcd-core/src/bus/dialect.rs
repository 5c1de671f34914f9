//! What driver and bus tell each other where a controller differs from an HD44780 by more than a
//! few steps of its start. **This is not public API.**

use crate::rom::FontTable;

/// The kind of controller that a bus leads to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// Whichever the module names.
    Hd44780,
    /// It has a start of its own and a line for each of four rows. Its brightness is an
    /// instruction, so `rest` follows a start instead of leading it.
    Us2066,
}

/// What a bus may have to know of its module.
#[derive(Clone, Copy, Debug)]
pub struct Configuration {
    pub(crate) function_set: u8,
    pub(crate) has_four_rows: bool,
    pub(crate) font_table: FontTable,
}

impl Configuration {
    /// A module with two rows that names no ROM.
    pub(super) const USUAL: Self = Self {
        function_set: 0x38,
        has_four_rows: false,
        font_table: FontTable::Fixed,
    };
}
