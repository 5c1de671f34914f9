use lcd_widgets::{Align, Area, Paragraph, View};

const TEXT: &str = "Text wraps between words, and what does not fit waits for the next page. \
    Hold both keys for three seconds to reset the filter timer.";
const TICKS_PER_PAGE: u32 = 12;
pub(crate) const FRAMES: u32 = 2 * TICKS_PER_PAGE;

pub(crate) fn draw(view: &mut View<'_>, tick: u32) {
    let text = Paragraph::new(TEXT).with_align(Align::Center);
    let page = tick / TICKS_PER_PAGE % text.page_count(view);
    view.draw(text.with_page(page), Area::ALL);
}
