use lcd_widgets::{Area, Glyph, Icon, View};

const TICKS_PER_PAGE: u32 = 8;
/// With the two levels, as many as there are slots.
const PER_PAGE: usize = 6;
const PAGES: u32 = Icon::ALL.len().div_ceil(PER_PAGE) as u32;
/// One round and the first page again.
pub(crate) const FRAMES: u32 = (PAGES + 1) * TICKS_PER_PAGE - 2;

pub(crate) fn draw(view: &mut View<'_>, tick: u32) {
    let first = (tick / TICKS_PER_PAGE % PAGES) as usize * PER_PAGE;
    let page = Icon::ALL.iter().cycle().skip(first).take(PER_PAGE);
    let (width, level) = (view.width(), tick % TICKS_PER_PAGE);
    view.print((0, 0), "Icons");
    view.put((width.saturating_sub(3), 0), Icon::signal(level, 7));
    view.put((width.saturating_sub(1), 0), Icon::battery(level, 7));

    for (place, &(name, icon)) in (0_u8..).zip(page) {
        if view.height() < 4 {
            let pitch = width.saturating_sub(1) / (PER_PAGE as u8 - 1);
            view.put((place * pitch, 1), icon);
        } else {
            let area = Area::new((place / 3 * (width / 2), 1 + place % 3), width / 2, 1);
            draw_named(&mut view.view(area), name, icon);
        }
    }
}

fn draw_named(view: &mut View<'_>, name: &str, icon: Glyph) {
    view.put((0, 0), icon);
    let short = match name {
        "THERMOMETER" => "THERMO",
        "HOURGLASS" => "WAIT",
        "BLUETOOTH" => "RADIO",
        _ => name.trim_start_matches("ARROW_"),
    };
    for (column, letter) in (2..).zip(short.chars()) {
        view.put((column, 0), letter.to_ascii_lowercase());
    }
}
