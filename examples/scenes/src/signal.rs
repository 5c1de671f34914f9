//! Made-up readings.

use lcd_widgets::Number;
use lcd_widgets::heapless::String;
use lcd_widgets::ufmt::{self, uwrite};

/// A smooth wave from 0 up to `peak` and back, once in `period` ticks.
pub(crate) fn wave(tick: u32, period: u32, peak: u32) -> u32 {
    const ONE: u32 = 256;
    let ramp = ONE - (tick % period * 2 * ONE / period).abs_diff(ONE);
    let eased = ramp * ramp * (3 * ONE - 2 * ramp) / (ONE * ONE);
    (eased * peak + ONE / 2) / ONE
}

/// Seconds as `mm:ss`, or minutes as `hh:mm`.
pub(crate) fn clock(count: u32) -> String<5> {
    let two_digits = |count: u32| Number::new(count % 60).with_width(2).with_zeros();
    let mut text = String::new();
    // Five bytes always fit.
    let _ = uwrite!(text, "{}:{}", two_digits(count / 60), two_digits(count));
    text
}
