//! The first output of a Si-En SN3193. Its current and its breathing are not modelled.

const SHUTDOWN: u8 = 0x00;
const DUTY: u8 = 0x04;
const UPDATE: u8 = 0x07;
const OUTPUTS: u8 = 0x1D;
const RESET: u8 = 0x2F;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Sn3193 {
    runs: bool,
    duty: u8,
    is_enabled: bool,
    /// What those two gave at the last update.
    output: u8,
}

impl Sn3193 {
    pub(super) const AFTER_RESET: Self = Self {
        runs: false,
        duty: 0,
        is_enabled: true,
        output: 0,
    };

    pub(super) fn write(&mut self, register: u8, byte: u8) {
        match register {
            SHUTDOWN => self.runs = byte & 0x21 == 0x20,
            DUTY => self.duty = byte,
            OUTPUTS => self.is_enabled = byte & 0x01 != 0,
            UPDATE => self.output = self.duty * u8::from(self.is_enabled),
            RESET => *self = Self::AFTER_RESET,
            _ => {}
        }
    }

    pub(super) fn level(&self) -> u8 {
        self.output * u8::from(self.runs)
    }
}
