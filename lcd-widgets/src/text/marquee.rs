use lcd_console::{View, Widget};

use super::label::MORE_DIGITS;
use crate::Text;

/// The blank cells between the end and the beginning in [`Motion::Loop`].
const LOOP_GAP: u32 = 3;

/// What a [`Marquee`] does at the end of its text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Motion {
    /// Pauses, and jumps to the beginning.
    #[default]
    Restart,
    /// Pauses, and scrolls back.
    Bounce,
    /// Goes on: the beginning follows after three blank cells.
    Loop,
}

/// One line of text in the top row of its area, which scrolls by one cell a tick if it is too
/// long. Nothing outside that row moves. A number that is partly out of sight ends in an ellipsis.
///
/// ```
/// use lcd_widgets::{Area, Marquee, Screen};
///
/// let mut screen = Screen::<16, 2>::new();
/// let title = "Clair de lune, Suite bergamasque";
/// screen.draw(Marquee::new(title, 11).with_pause(5), Area::row(0));
/// assert_eq!(screen.get((0, 0)), Some('d'.into()));
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Marquee<T> {
    text: T,
    timing: Timing,
}

#[derive(Clone, Copy, Debug)]
struct Timing {
    tick: u32,
    pause: u16,
    motion: Motion,
}

impl<T: Text> Marquee<T> {
    /// At tick 0 it shows the beginning. Liquid crystal smears steps of less than about 200 ms.
    pub const fn new(text: T, tick: u32) -> Self {
        let timing = Timing {
            tick,
            pause: 5,
            motion: Motion::Restart,
        };
        Self { text, timing }
    }

    /// Standing still for this many extra ticks at each end. The default is 5.
    pub const fn with_pause(mut self, ticks: u16) -> Self {
        self.timing.pause = ticks;
        self
    }

    /// With another motion.
    pub const fn with_motion(mut self, motion: Motion) -> Self {
        self.timing.motion = motion;
        self
    }
}

impl<T: Text> Widget for Marquee<T> {
    fn draw(&self, view: &mut View<'_>) {
        self.text.with_str(&mut |text| self.timing.draw(view, text));
    }
}

impl Timing {
    fn draw(self, view: &mut View<'_>, text: &str) {
        let mut view = view.view(view.visible_area().with_height(1));
        view.clear();
        let symbols = view.symbols(text);
        let len = u32::try_from(view.measure(text)).unwrap_or(u32::MAX);
        let hidden = len.saturating_sub(view.width().into());
        if hidden == 0 {
            view.print((0, 0), text);
            return;
        }
        let gap = core::iter::repeat_n(' '.into(), LOOP_GAP as usize);
        let tape = symbols.clone().chain(gap).chain(symbols.clone());
        let (start, width) = (self.offset(len, hidden), view.width());
        for (column, symbol) in (0..width).zip(tape.skip(start as usize)) {
            view.put((column, 0), symbol);
        }
        let end = start.saturating_add(width.into());
        let end = end.checked_sub(len.saturating_add(LOOP_GAP)).unwrap_or(end);
        for (cut, column) in [(start, 0), (end, width.saturating_sub(1))] {
            if symbols.splits_number(cut as usize) {
                view.put((column, 0), MORE_DIGITS);
            } else if symbols.splits_syllable(cut as usize) {
                view.put((column, 0), ' ');
            }
        }
    }

    /// The cells that have gone off to the left. `hidden` is at least 1.
    fn offset(self, len: u32, hidden: u32) -> u32 {
        let pause = u32::from(self.pause);
        let one_way = hidden.saturating_add(pause);
        let period = match self.motion {
            Motion::Restart => one_way.saturating_add(pause + 1),
            Motion::Bounce => one_way.saturating_mul(2),
            Motion::Loop => len.saturating_add(pause + LOOP_GAP),
        };
        let phase = self.tick.checked_rem(period).unwrap_or(0);
        let moved = phase.saturating_sub(pause);
        match self.motion {
            Motion::Restart => moved.min(hidden),
            Motion::Bounce => moved.min(hidden).min(period - phase),
            Motion::Loop => moved,
        }
    }
}
