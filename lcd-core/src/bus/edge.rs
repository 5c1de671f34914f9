//! The waveforms of a parallel bus, within the limits of every controller of the family. Each is
//! one list of steps, for pins and for a shift register, blocking and async.

use core::iter::{from_fn, once, repeat_n};

use super::{Backlight, Enable, Transfer};
use crate::instruction::{Register, Width};

/// The least time between two edges.
///
/// The controllers need at most 500 ns of E high, and 1200 ns for a cycle. But real delays count
/// whole microseconds: some hang when asked for less than one, and others take the tick that is
/// under way for a whole one, so that 1 µs can be next to nothing.
const EDGE_US: u32 = 2;

/// One change of the lines.
#[derive(Clone, Copy)]
pub(super) enum Edge {
    /// Nothing changes, so that a pulse cut short by a dropped future still gets its width.
    Hold,
    SelectWrite(Register),
    SelectRead(Register),
    /// E rises, with these bits on the data lines unless the display drives them.
    Raise(Enable, Option<u8>),
    Lower,
    Light(Backlight),
}

/// An edge, and how long the lines then stay as they are.
#[derive(Clone, Copy)]
pub(super) struct Step {
    pub(super) edge: Edge,
    pub(super) hold_us: u32,
}

impl Edge {
    const fn brief(self) -> Step {
        self.longer_by(0)
    }

    const fn longer_by(self, us: u32) -> Step {
        Step {
            edge: self,
            hold_us: EDGE_US + us,
        }
    }
}

/// What three brief steps leave of a wait. It runs from one falling edge of E to the next, so the
/// next transfer's first two steps count towards it.
const fn spare_us(wait_us: u32) -> u32 {
    wait_us.saturating_sub(3 * EDGE_US)
}

/// Within a run, the steps before and after RS is set share each wait. At the default timing no
/// step is then longer than 30 µs, which is one tick of a 32,768 Hz timer.
pub(super) fn write(
    run: impl Iterator<Item = Transfer>,
    width: Width,
) -> impl Iterator<Item = Step> {
    let mut run = run.peekable();
    let mut carried_us = 0;
    let transfers = from_fn(move || {
        let transfer = run.next()?;
        let select = Edge::SelectWrite(transfer.register()).longer_by(carried_us);
        let spare_us = spare_us(transfer.wait_us());
        carried_us = run.peek().map_or(0, |_| spare_us / 2);
        let finish = Edge::Lower.longer_by(spare_us - carried_us);

        let raise = move |bits| Edge::Raise(transfer.enable(), Some(bits)).brief();
        let lower_and_raise = move |bits| [Edge::Lower.brief(), raise(bits)];
        // E is already low before the first pulse.
        let pulses = transfer.pulses(width).flat_map(lower_and_raise).skip(1);
        Some(once(select).chain(pulses).chain(once(finish)))
    });
    transfers.flatten()
}

/// The most steps that one transfer has: one for RS, and two for each pulse.
pub(super) const fn steps_per_write(width: Width) -> u32 {
    1 + 2 * pulses_per_byte(width) as u32
}

/// The sum of the holds of one transfer.
pub(super) const fn write_time_us(wait_us: u32, width: Width) -> u32 {
    spare_us(wait_us).saturating_add(steps_per_write(width) * EDGE_US)
}

pub(super) fn rest(backlight: Backlight) -> impl Iterator<Item = Step> {
    let edges = [
        Edge::Hold,
        Edge::Lower,
        Edge::SelectWrite(Register::Instruction),
        Edge::Light(backlight),
    ];
    edges.into_iter().map(Edge::brief)
}

/// The sum of the holds of [`rest`].
pub(super) const REST_TIME_US: u32 = 4 * EDGE_US;

pub(super) fn read(register: Register, enable: Enable, width: Width) -> impl Iterator<Item = Step> {
    // A read begins when E rises, so this step stands for both that the last write counted on.
    let select = Edge::SelectRead(register).longer_by(EDGE_US);
    let pulse = [Edge::Raise(enable, None), Edge::Lower].map(Edge::brief);
    once(select).chain(repeat_n(pulse, pulses_per_byte(width)).flatten())
}

const fn pulses_per_byte(width: Width) -> usize {
    match width {
        Width::FourBit => 2,
        Width::EightBit => 1,
    }
}

#[cfg(test)]
mod tests {
    extern crate std;
    use std::vec::Vec;

    use super::*;

    fn holds(waits_us: &[u32], width: Width) -> Vec<u32> {
        let transfer = |&us| Transfer::new(Register::Data, b'x').with_wait_us(us);
        let steps = write(waits_us.iter().map(transfer), width);
        steps.map(|step| step.hold_us).collect()
    }

    #[test]
    fn a_wait_is_shared_with_the_next_transfer_and_the_last_is_kept() {
        let two_bytes = [2, 2, 2, 2, 30, 30, 2, 2, 2, 52];
        assert_eq!(holds(&[62, 56], Width::FourBit), two_bytes);
        assert_eq!(holds(&[0, 7], Width::EightBit), [2, 2, 2, 2, 2, 3]);
    }

    #[test]
    fn the_stated_times_are_the_sums_of_the_holds() {
        for width in [Width::FourBit, Width::EightBit] {
            for wait_us in 0..100 {
                let sum: u32 = holds(&[wait_us; 3], width).iter().sum();
                assert_eq!(sum, 3 * write_time_us(wait_us, width));
            }
        }
        let sum: u32 = rest(Backlight::On).map(|step| step.hold_us).sum();
        assert_eq!(sum, REST_TIME_US);
    }
}
