//! Repeatable noise for what is arbitrary at power-on.

/// A 64-bit linear congruential generator with Knuth's constants.
///
/// It is not a dependency because a seed must give the same snapshot in every release.
#[derive(Clone, Debug)]
pub(crate) struct Random(pub(crate) u64);

impl Random {
    pub(crate) fn byte(&mut self) -> u8 {
        self.0 = self
            .0
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 56) as u8
    }
}
