//! From the levels of pins to keys.

mod button;
mod encoder;
mod ladder;

use button::{Button, Config};
pub use encoder::Detent;
use encoder::Encoder;
pub use ladder::Ladder;

use crate::Key;

/// Makes [`Key`]s from buttons, a rotary encoder or a resistor ladder.
///
/// Read the pins yourself, and pass their levels to one of the `poll_` methods again and again,
/// with the time in milliseconds. The time may wrap round, but not go back. Use a `Keys` for each source.
///
/// | Button | Gives |
/// |---|---|
/// | An arrow | Its key at once, and again while it is held |
/// | `Select` | `Select` when it is released, or `Back` once it has been held for long |
/// | `Back` | Its key, once |
///
/// ```
/// use lcd_widgets::{Key, Keys};
///
/// let mut keys = Keys::new();
/// let mut poll = |down, now_ms| keys.poll_buttons([(Key::Up, false), (Key::Down, down)], now_ms);
/// assert_eq!(poll(true, 0), None); // It may still bounce.
/// assert_eq!(poll(true, 20), Some(Key::Down));
/// assert_eq!(poll(true, 40), None);
/// assert_eq!(poll(true, 520), Some(Key::Down));
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Keys {
    config: Config,
    button: Button,
    encoder: Encoder,
}

impl Keys {
    /// With nothing pressed.
    pub const fn new() -> Self {
        Self {
            config: Config::USUAL,
            button: Button::new(),
            encoder: Encoder::new(Detent::FourSteps),
        }
    }

    /// Believing a button once its level has stood for `ms`. The default is 20.
    pub const fn with_debounce(mut self, ms: u32) -> Self {
        self.config.debounce_ms = ms;
        self
    }

    /// Repeating a held arrow after `delay_ms`, every `interval_ms`. The defaults are 500 and 150.
    pub const fn with_repeat(mut self, delay_ms: u32, interval_ms: u32) -> Self {
        self.config.repeat_delay_ms = delay_ms;
        self.config.repeat_interval_ms = interval_ms;
        self
    }

    /// With `button` giving the key `long` when it is held for `ms`, and its own key when it is
    /// released sooner. This takes the place of the default: `Select`, 800 and `Back`.
    pub const fn with_long_press(mut self, button: Key, ms: u32, long: Key) -> Self {
        self.config.long_button = Some(button);
        self.config.long_ms = ms;
        self.config.long_key = long;
        self
    }

    /// With `Select` giving its key as soon as it is pressed, for a device with a `Back` button.
    pub const fn without_long_press(mut self) -> Self {
        self.config.long_button = None;
        self
    }

    /// Giving [`Key::FastUp`] and [`Key::FastDown`] after ten repeats of a button, and while an
    /// encoder turns by a detent in 40 ms or less.
    pub const fn with_acceleration(mut self) -> Self {
        self.config.accelerates = true;
        self
    }

    /// For an encoder that does not have four steps from one detent to the next.
    pub const fn with_detent(mut self, detent: Detent) -> Self {
        self.encoder = Encoder::new(detent);
        self
    }

    /// Takes each button's key and whether it is pressed, every 20 ms or sooner. Of several
    /// buttons, the one that was pressed first counts.
    pub fn poll_buttons(
        &mut self,
        buttons: impl IntoIterator<Item = (Key, bool)>,
        now_ms: u32,
    ) -> Option<Key> {
        let pressed = buttons
            .into_iter()
            .filter_map(|(key, is_pressed)| is_pressed.then_some(key));
        let held = self.button.held();
        let level = pressed.min_by_key(|&key| Some(key) != held);
        self.button.poll(level, now_ms, &self.config)
    }

    /// Takes the levels of an encoder's contacts A and B, and whether its button is pressed, every
    /// millisecond or at each edge as well.
    ///
    /// A turn in which A changes first gives [`Key::Down`]; swap the two if that is not clockwise.
    /// The button is [`Key::Select`]. The knob is taken to rest at a detent at the first call.
    pub fn poll_encoder(
        &mut self,
        contacts: [bool; 2],
        is_pressed: bool,
        now_ms: u32,
    ) -> Option<Key> {
        let turn = self.encoder.poll(contacts, now_ms, self.config.accelerates);
        // A turn is gone by the next call, and the button's level is still there.
        turn.or_else(|| self.poll_buttons([(Key::Select, is_pressed)], now_ms))
    }

    /// Takes a reading of the analogue input that `ladder` is on, every 20 ms or sooner.
    pub fn poll_ladder(&mut self, ladder: Ladder<'_>, reading: u16, now_ms: u32) -> Option<Key> {
        self.button.poll(ladder.key(reading), now_ms, &self.config)
    }
}

impl Default for Keys {
    fn default() -> Self {
        Self::new()
    }
}
