use core::fmt;

use lcd_console::{Integer, Number, View, ufmt};

/// What a one-line widget can show: a string, an integer, a [`Number`], or `format_args!`.
///
/// Only the last links `core::fmt`. It is formatted on the stack and cut after 256 bytes, of which
/// a glyph takes up to 33. A [`Number`] is cut after 40 cells.
///
/// ```
/// use lcd_widgets::{Area, Label, Screen};
///
/// let mut screen = Screen::<20, 4>::new();
/// screen.draw(Label::new("Pump"), Area::row(0));
/// screen.draw(Label::new(1450), Area::row(1));
/// screen.draw(Label::new(format_args!("{:.1} bar", 2.25)), Area::row(2));
/// assert_eq!(screen.get((4, 2)), Some('b'.into()));
/// ```
pub trait Text {
    /// Calls `read` once, with the whole text.
    fn with_str(&self, read: &mut dyn FnMut(&str));
}

impl<S: AsRef<str> + ?Sized> Text for &S {
    fn with_str(&self, read: &mut dyn FnMut(&str)) {
        read((**self).as_ref());
    }
}

impl<T: Integer> Text for Number<T> {
    fn with_str(&self, read: &mut dyn FnMut(&str)) {
        // As wide as the widest module.
        let mut buffer = heapless::String::<40>::new();
        let _ = ufmt::uDisplay::fmt(self, &mut ufmt::Formatter::new(&mut buffer));
        read(&buffer);
    }
}

impl Text for fmt::Arguments<'_> {
    fn with_str(&self, read: &mut dyn FnMut(&str)) {
        let mut buffer = Clipping(heapless::String::new());
        // Whatever was formatted before an error is still worth showing.
        let _ = fmt::write(&mut buffer, *self);
        read(&buffer.0);
    }
}

/// Keeps the part of a piece that fits, where a `heapless::String` would refuse all of it.
struct Clipping(heapless::String<256>);

impl fmt::Write for Clipping {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars()
            .try_for_each(|character| self.0.push(character))
            .map_err(|_| fmt::Error)
    }
}

/// The cells that `text` takes, up to 255.
pub(crate) fn width_of(view: &View<'_>, text: &str) -> u8 {
    view.measure(text).try_into().unwrap_or(u8::MAX)
}
