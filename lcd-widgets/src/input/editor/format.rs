//! Values that are written as several numbers: a time, a date and an address.

use core::fmt::{self, Debug};
use core::net::Ipv4Addr;

use crate::input::calendar::days_in;
use crate::{Date, Number, Text, Time};

/// As many as an address has. Other values leave the last ones 0.
pub(super) type Numbers = [u16; 4];

/// As long as the longest address.
type Spelling = heapless::String<15>;

#[derive(Clone, Copy, Debug)]
pub(super) struct Field {
    pub(super) min: u16,
    pub(super) max: u16,
    pub(super) digits: u8,
}

const fn field(min: u16, max: u16, digits: u8) -> Field {
    Field { min, max, digits }
}

/// The fields of one type of value. It is data, so that all types share their code.
#[derive(Debug)]
pub struct Format {
    pub(super) fields: &'static [Field],
    separator: &'static str,
    /// Whether a field has its leading zeros also while it is not edited.
    is_padded: bool,
    /// Lowers a number that is too high for the others.
    pub(super) limit: fn(Numbers) -> Numbers,
}

impl Format {
    pub(super) fn spell(&self, numbers: Numbers, is_edited: bool) -> Spelling {
        let (mut spelling, mut separator) = (Spelling::new(), "");
        for (field, number) in self.fields.iter().zip(numbers) {
            let width = if is_edited || self.is_padded {
                field.digits
            } else {
                0
            };
            let number = Number::new(i32::from(number)).with_width(width);
            let _ = spelling.push_str(separator);
            (number.with_zeros()).with_str(&mut |digits| _ = spelling.push_str(digits));
            separator = self.separator;
        }
        spelling
    }
}

/// A value that has a [`Format`].
pub trait Fields: Copy + PartialEq + Debug + Text {
    /// Its fields.
    const FORMAT: &'static Format;

    /// The number in each field.
    fn split(self) -> Numbers;

    /// The value of numbers that are within their fields and limited.
    fn join(numbers: Numbers) -> Self;
}

impl Fields for Time {
    const FORMAT: &'static Format = &Format {
        fields: &[field(0, 23, 2), field(0, 59, 2)],
        separator: ":",
        is_padded: true,
        limit: |numbers| numbers,
    };

    fn split(self) -> Numbers {
        [self.hour().into(), self.minute().into(), 0, 0]
    }

    fn join([hour, minute, ..]: Numbers) -> Self {
        Self::new(hour as u8, minute as u8).unwrap_or_default()
    }
}

impl Fields for Date {
    const FORMAT: &'static Format = &Format {
        fields: &[
            field(1, Self::LAST_YEAR, 4),
            field(1, 12, 2),
            field(1, 31, 2),
        ],
        separator: "-",
        is_padded: true,
        limit: |[year, month, day, _]| [year, month, day.min(days_in(year, month as u8).into()), 0],
    };

    fn split(self) -> Numbers {
        [self.year(), self.month().into(), self.day().into(), 0]
    }

    fn join([year, month, day, _]: Numbers) -> Self {
        Self::new(year, month as u8, day as u8).unwrap_or_default()
    }
}

impl Fields for Ipv4Addr {
    const FORMAT: &'static Format = &Format {
        fields: &[field(0, 255, 3); 4],
        separator: ".",
        is_padded: false,
        limit: |numbers| numbers,
    };

    fn split(self) -> Numbers {
        self.octets().map(u16::from)
    }

    fn join(numbers: Numbers) -> Self {
        numbers.map(|number| number as u8).into()
    }
}

macro_rules! texts {
    ($($type:ty)*) => {$(
        impl Text for $type {
            fn with_str(&self, read: &mut dyn FnMut(&str)) {
                read(&Self::FORMAT.spell(self.split(), false));
            }
        }
    )*};
}
texts!(Time Date Ipv4Addr);

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&Self::FORMAT.spell(self.split(), false))
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&Self::FORMAT.spell(self.split(), false))
    }
}
