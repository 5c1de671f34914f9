use lcd_widgets::ufmt::{self, uwrite};
use lcd_widgets::{Area, Paragraph, View, Window};

const TEXT: &str = "Lines break between words, and the rest waits its turn.\n\
    A page is as high as its area, on a display of any size.";
const TICKS_PER_PAGE: u32 = 12;
pub(crate) const FRAMES: u32 = 2 * TICKS_PER_PAGE;

pub(crate) fn draw(view: &mut View<'_>, tick: u32) {
    let (width, height) = (view.width(), view.height());
    let body = Area::ALL.with_height(if height < 4 { height } else { height - 1 });
    let text = Paragraph::new(TEXT);
    let pages = text.page_count(&view.view(body));
    let page = tick / TICKS_PER_PAGE % pages;
    view.draw(text.with_page(page), body);

    let mut corner = Window::new(Area::new((width.saturating_sub(3), body.height()), 3, 1));
    let Ok(()) = uwrite!(view.window(&mut corner), "{}/{}", page + 1, pages);
}
