//! Made-up readings.

/// A smooth wave from 0 up to `peak` and back, once in `period` ticks.
pub(crate) fn wave(tick: u32, period: u32, peak: u32) -> u32 {
    const ONE: u32 = 256;
    let ramp = ONE - (tick % period * 2 * ONE / period).abs_diff(ONE);
    let eased = ramp * ramp * (3 * ONE - 2 * ramp) / (ONE * ONE);
    (eased * peak + ONE / 2) / ONE
}
