use std::fmt;

use lcd_console::{Logger, Screen, SharedScreen};
use log::LevelFilter;

use crate::glass;

struct Chatty;

impl fmt::Display for Chatty {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        log::info!("inner");
        f.write_str("half")?;
        Err(fmt::Error)
    }
}

// One test, because a process has one logger.
#[test]
fn records_of_enough_weight_become_lines_even_if_formatting_logs_or_fails() {
    static SCREEN: SharedScreen<20, 4> = SharedScreen::new(Screen::new());
    static LOGGER: Logger<20, 4> = Logger::new(&SCREEN).with_max_level(LevelFilter::Info);
    log::set_logger(&LOGGER).unwrap();
    log::set_max_level(LevelFilter::Trace);

    log::error!("fan {} stalled", 2);
    log::debug!("not for the glass");
    log::warn!("outer {Chatty} lost");
    log::info!("done");

    assert_eq!(
        glass(&SCREEN.with(|screen| screen.clone()).unwrap()),
        ["E fan 2 stalled", "I inner", "W outer half", "I done"]
    );
}
