//! SGMicro SGM31323. Its timers are not modelled: a channel on one stays lit.

const CONTROL: u8 = 0x00;
const RESET: u8 = 0x07;
const CHANNELS: u8 = 0x04;
/// Of current. The first is not yet dark, and values beyond the last give no more.
const STEPS: u16 = 192;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Sgm31323 {
    channels: u8,
    currents: [u8; 3],
}

impl Sgm31323 {
    pub(super) fn write(&mut self, register: u8, byte: u8) {
        match register {
            CONTROL if byte & RESET == RESET => *self = Self::default(),
            CHANNELS => self.channels = byte,
            0x06..=0x08 => self.currents[usize::from(register - 0x06)] = byte,
            _ => {}
        }
    }

    /// Red, green and blue.
    pub(super) fn levels(&self) -> [u8; 3] {
        [0, 1, 2].map(|channel| {
            let steps = STEPS.min(u16::from(self.currents[channel]) + 1);
            match self.channels >> (2 * channel) & 0x03 {
                0 => 0,
                _ => (steps * 255 / STEPS) as u8,
            }
        })
    }
}
