//! A glyph in a string: ten noncharacters for its dots, priority and family, and then its fallback.

use core::fmt;
use core::str::Chars;

use super::{Glyph, Symbol};

/// The first of the 32 code points that Unicode sets aside for a program's internal use.
const FIRST_DIGIT: u32 = 0xFDD0;
const DIGIT_BITS: u32 = 5;
const DIGITS: u32 = 10;
/// Each digit takes three bytes, and so may the fallback.
const MAX_LEN: usize = 3 * (DIGITS as usize + 1);

/// The next character of a string, or the glyph that is spelt out there.
pub(crate) fn read(chars: &mut Chars<'_>) -> Option<Symbol> {
    let (mut bits, mut count) = (0, 0_u32);
    loop {
        let character = chars.next()?;
        match digit_value(character) {
            Some(digit) => bits = bits << DIGIT_BITS | u64::from(digit),
            None if count == DIGITS => return Some(Glyph::from_bits(bits, character).into()),
            // A spelling that was cut short leaves its fallback.
            None => return Some(character.into()),
        }
        count = count.wrapping_add(1);
    }
}

fn spell(glyph: Glyph) -> heapless::String<MAX_LEN> {
    let digit = |place| (glyph.bits() >> (place * DIGIT_BITS)) as u32 % (1 << DIGIT_BITS);
    // A fallback that is itself a digit would run into the next glyph.
    let fallback = Some(glyph.fallback()).filter(|&last| !is_digit(last));
    let mut text = heapless::String::new();
    for character in (0..DIGITS)
        .rev()
        .filter_map(|place| char::from_u32(FIRST_DIGIT + digit(place)))
        .chain([fallback.unwrap_or('?')])
    {
        let _ = text.push(character);
    }
    text
}

pub(crate) fn is_digit(character: char) -> bool {
    digit_value(character).is_some()
}

fn digit_value(character: char) -> Option<u32> {
    let value = u32::from(character).checked_sub(FIRST_DIGIT)?;
    (value < 1 << DIGIT_BITS).then_some(value)
}

impl fmt::Display for Glyph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&spell(*self))
    }
}

impl ufmt::uDisplay for Glyph {
    fn fmt<W: ufmt::uWrite + ?Sized>(
        &self,
        f: &mut ufmt::Formatter<'_, W>,
    ) -> Result<(), W::Error> {
        f.write_str(&spell(*self))
    }
}
