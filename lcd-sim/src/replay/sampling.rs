//! How finely a capture was sampled. VCD has no place to say, so this gathers the evidence.

use crate::clock::Nanos;

/// The finest unit of VCD.
pub(super) type Femtos = u128;

pub(super) const FEMTOS_PER_SECOND: Femtos = 1_000_000_000_000_000;
pub(super) const FEMTOS_PER_NANO: Femtos = 1_000_000;

/// Usual rates whose periods are no round time. Rounded to a time scale, their samples have no
/// common divisor.
const ODD_RATES_MHZ: [u128; 7] = [3, 6, 12, 16, 24, 32, 48];

#[derive(Debug)]
pub(super) struct Sampling {
    tick: Femtos,
    stated_step: Femtos,
    first_edge: Option<Femtos>,
    /// The greatest divisor of every time between edges, or 0 before the second.
    divisor: Femtos,
    /// The rates of which every edge so far is a sample, slowest first.
    odd_rates_hz: Vec<u128>,
}

impl Sampling {
    pub(super) fn new(tick: Femtos, stated_step: Option<Femtos>) -> Self {
        let rates = ODD_RATES_MHZ.iter().map(|mhz| mhz * 1_000_000);
        Self {
            tick,
            stated_step: stated_step.unwrap_or(0),
            first_edge: None,
            divisor: 0,
            // Any time is within a tick of a rate that is nearly as fine as the scale.
            odd_rates_hz: rates
                .filter(|hz| 10 * tick * hz < FEMTOS_PER_SECOND)
                .collect(),
        }
    }

    pub(super) fn note_edge(&mut self, time: Femtos) {
        let since_first = time - *self.first_edge.get_or_insert(time);
        self.divisor = greatest_common_divisor(since_first, self.divisor);
        self.odd_rates_hz.retain(|hz| {
            let phase = since_first % FEMTOS_PER_SECOND * hz % FEMTOS_PER_SECOND;
            phase.min(FEMTOS_PER_SECOND - phase) < self.tick * hz
        });
    }

    /// The coarsest step that the evidence so far allows.
    pub(super) fn step(&self) -> Nanos {
        let odd_rate = self.odd_rates_hz.first().filter(|_| self.divisor > 0);
        let odd_step = odd_rate.map_or(0, |hz| FEMTOS_PER_SECOND / hz);
        let step = self
            .tick
            .max(self.stated_step)
            .max(self.divisor)
            .max(odd_step);
        step.div_ceil(FEMTOS_PER_NANO) as Nanos
    }
}

/// The step in a comment such as sigrok's `Acquisition with 8/8 channels at 24 MHz`.
pub(super) fn stated_step(comment: &str) -> Option<Femtos> {
    let (_, rate) = comment
        .split_once("channels at ")
        .or_else(|| comment.split_once("sampled at "))?;
    let mut words = rate.split_ascii_whitespace();
    let number: f64 = words.next()?.parse().ok()?;
    let hz = match words.next()? {
        "Hz" => number,
        "kHz" => number * 1e3,
        "MHz" => number * 1e6,
        "GHz" => number * 1e9,
        _ => return None,
    };
    (hz >= 1.0).then_some((FEMTOS_PER_SECOND as f64 / hz) as Femtos)
}

fn greatest_common_divisor(a: u128, b: u128) -> u128 {
    if b == 0 {
        a
    } else {
        greatest_common_divisor(b, a % b)
    }
}
