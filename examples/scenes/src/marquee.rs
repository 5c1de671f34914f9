use lcd_widgets::{BarStyle, Icon, Marquee, Motion, ProgressBar, View};

use crate::TICKS_PER_SECOND;
use crate::signal::clock;

const TITLE: &str = "Clair de lune, from the Suite bergamasque";
const ARTIST: &str = "Claude Debussy (1862-1918)";
const LENGTH_IN_SECONDS: u32 = 302;

pub(crate) fn draw(view: &mut View<'_>, tick: u32) {
    view.put((0, 0), Icon::NOTE);
    view.draw(Marquee::new(TITLE, tick), (2, 0));

    let bottom = view.height().saturating_sub(1).max(1);
    if bottom > 1 {
        view.put((0, 1), Icon::PERSON);
        view.draw(
            Marquee::new(ARTIST, tick / 2).with_motion(Motion::Bounce),
            (2, 1),
        );
    }

    let played = (tick / TICKS_PER_SECOND + 124) % LENGTH_IN_SECONDS;
    let time = clock(played);
    view.put((0, bottom), Icon::PLAY);
    let bar = ProgressBar::new(played, LENGTH_IN_SECONDS).with_label(&time);
    view.draw(bar.with_style(BarStyle::Framed), (2, bottom));
}
