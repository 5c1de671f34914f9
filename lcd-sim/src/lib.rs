//! A strict pin-level simulator of HD44780 character LCDs.
