//! Times and dates that are always valid.

/// A time of day, to the minute. It is shown as `07:30`, and the default is midnight.
///
/// ```
/// use lcd_widgets::Time;
///
/// const ALARM: Time = Time::new(7, 30).unwrap();
/// assert_eq!(ALARM.to_string(), "07:30");
/// assert_eq!(Time::new(24, 0), None);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Time {
    hour: u8,
    minute: u8,
}

impl Time {
    /// The time, unless it is later than 23:59.
    pub const fn new(hour: u8, minute: u8) -> Option<Self> {
        if hour < 24 && minute < 60 {
            Some(Self { hour, minute })
        } else {
            None
        }
    }

    /// From 0 to 23.
    pub const fn hour(self) -> u8 {
        self.hour
    }

    /// From 0 to 59.
    pub const fn minute(self) -> u8 {
        self.minute
    }
}

/// A day of the Gregorian calendar. It is shown as `2028-02-29`, and the default is 2000-01-01.
///
/// ```
/// use lcd_widgets::Date;
///
/// assert_eq!(Date::new(2028, 2, 29).unwrap().to_string(), "2028-02-29");
/// assert_eq!(Date::new(2100, 2, 29), None);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Date {
    year: u16,
    month: u8,
    day: u8,
}

impl Date {
    pub(crate) const LAST_YEAR: u16 = 9999;

    /// The date, if there is such a day in the years 1 to 9999.
    pub const fn new(year: u16, month: u8, day: u8) -> Option<Self> {
        let has_month = matches!((year, month), (1..=Self::LAST_YEAR, 1..=12));
        if has_month && day >= 1 && day <= days_in(year, month) {
            Some(Self { year, month, day })
        } else {
            None
        }
    }

    /// From 1 to 9999.
    pub const fn year(self) -> u16 {
        self.year
    }

    /// From 1 to 12.
    pub const fn month(self) -> u8 {
        self.month
    }

    /// From 1 to the length of the month.
    pub const fn day(self) -> u8 {
        self.day
    }
}

impl Default for Date {
    fn default() -> Self {
        Self {
            year: 2000,
            month: 1,
            day: 1,
        }
    }
}

pub(crate) const fn days_in(year: u16, month: u8) -> u8 {
    match month {
        2 if year.is_multiple_of(400) => 29,
        2 if year.is_multiple_of(4) && !year.is_multiple_of(100) => 29,
        2 => 28,
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

#[cfg(test)]
mod tests {
    use super::Date;

    #[test]
    fn four_centuries_have_146_097_days() {
        let days_of = |year| {
            let days = (0..=13).flat_map(|month| (0..=32).map(move |day| (month, day)));
            days.filter_map(|(month, day)| Date::new(year, month, day))
                .count()
        };
        assert_eq!([1900, 2000, 2027, 2028].map(days_of), [365, 366, 365, 366]);
        assert_eq!((2000..2400).map(days_of).sum::<usize>(), 146_097);
        assert_eq!([0, 10_000].map(days_of), [0, 0]);
    }
}
