//! Counts the detents of a rotary encoder. Bounce needs no timer: it steps to and fro, and cancels.

use crate::Key;

/// About a turn a second, with the usual 20 or 24 detents.
const FAST_DETENT_MS: u32 = 40;

/// How often the contacts of a rotary encoder change from one click to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Detent {
    /// Both rest at the same levels at each click. This is usual.
    FourSteps = 4,
    /// Both have changed once at the next click.
    TwoSteps = 2,
    /// One has changed at the next click.
    OneStep = 1,
}

#[derive(Clone, Debug)]
pub(super) struct Encoder {
    detent: Detent,
    /// The phase at the first call, and at the last.
    phases: Option<(u8, u8)>,
    /// Steps since the knob was at a detent; clockwise counts up.
    travel: i8,
    /// The last detent, and its time.
    last: Option<(Key, u32)>,
}

impl Encoder {
    pub(super) const fn new(detent: Detent) -> Self {
        Self {
            detent,
            phases: None,
            travel: 0,
            last: None,
        }
    }

    pub(super) fn poll(
        &mut self,
        contacts: [bool; 2],
        now_ms: u32,
        accelerates: bool,
    ) -> Option<Key> {
        let key = self.turn(contacts)?;
        let is_fast = (self.last.replace((key, now_ms))).is_some_and(|(last, then_ms)| {
            accelerates && last == key && now_ms.wrapping_sub(then_ms) <= FAST_DETENT_MS
        });
        Some(match key {
            Key::Up if is_fast => Key::FastUp,
            Key::Down if is_fast => Key::FastDown,
            _ => key,
        })
    }

    fn turn(&mut self, contacts: [bool; 2]) -> Option<Key> {
        let phase: u8 = match contacts {
            [false, false] => 0,
            [true, false] => 1,
            [true, true] => 2,
            [false, true] => 3,
        };
        let (rest, last) = self.phases.get_or_insert((phase, phase));
        self.travel = match phase.wrapping_sub(core::mem::replace(last, phase)) % 4 {
            1 => self.travel.saturating_add(1),
            3 => self.travel.saturating_sub(1),
            // No change, or a missed step, which could have gone either way.
            _ => self.travel,
        };
        let steps = self.detent as u8;
        if phase.wrapping_sub(*rest) & (steps - 1) != 0 {
            return None;
        }
        // Half of the steps are enough, so one missed step loses no detent.
        let travel = core::mem::take(&mut self.travel);
        let key = if travel > 0 { Key::Down } else { Key::Up };
        (travel.unsigned_abs() >= steps.div_ceil(2)).then_some(key)
    }
}
