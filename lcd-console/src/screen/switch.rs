//! The backlight's switch, which is set apart from its light.

use lcd_core::{Backlight, Light};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Switch {
    pub(crate) asked: Backlight,
    /// Off for a black light too. It is worked out when either is set, so that a firmware that sets
    /// neither has no code for it.
    pub(crate) outcome: Backlight,
}

impl Switch {
    pub(crate) const ON: Self = Self::new(Backlight::On, Light::WHITE);

    pub(crate) const fn new(asked: Backlight, light: Light) -> Self {
        let outcome = match light.channels() {
            [0, 0, 0] => Backlight::Off,
            _ => asked,
        };
        Self { asked, outcome }
    }
}
