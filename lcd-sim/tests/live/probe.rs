//! Another project's driver on the live view, with a key for each thing that a program can do to it.

use std::time::{Duration, Instant};

use i2c_character_display::{CharacterDisplayPCF8574T, LcdDisplayType};
use lcd_sim::{KeyPress, LiveView, Panel, Simulator};

fn main() -> std::io::Result<()> {
    let sim = Simulator::new(Panel::LCD1602);
    let (i2c, delay) = (sim.pcf8574(0x27), sim.delay());
    let mut lcd = CharacterDisplayPCF8574T::new(i2c, LcdDisplayType::Lcd16x2, delay);
    sim.advance(Duration::from_millis(50));
    lcd.init().unwrap();
    sim.advance(Duration::from_millis(3));
    lcd.backlight(true).unwrap().print("probe").unwrap();

    let (started, at_start) = (Instant::now(), sim.now());
    let mut view = LiveView::open(&sim)?;
    let mut keys = Vec::new();
    while view.is_open() {
        let Some(key) = view.update()? else { continue };
        keys.push(key);
        view.set_caption(format!("{keys:?}"));
        match key {
            KeyPress::Char('c') => _ = lcd.show_cursor(true).unwrap(),
            KeyPress::Char('d') => sim.advance(Duration::from_secs(1)),
            KeyPress::Char('h') => {
                view.set_caption("hanging");
                view.update()?;
                std::thread::sleep(Duration::from_secs(60));
            }
            KeyPress::Char('l') => _ = lcd.backlight(false).unwrap(),
            KeyPress::Char('o') => view.set_caption(LiveView::open(&sim).unwrap_err().to_string()),
            KeyPress::Char('p') => panic!("the probe gave up"),
            KeyPress::Char('r') => {
                drop(view);
                view = LiveView::open(&sim)?;
                view.set_title("reopened");
            }
            KeyPress::Char('s') => std::thread::sleep(Duration::from_secs(1)),
            KeyPress::Char('w') => _ = lcd.print("!").unwrap(),
            _ => {}
        }
    }
    drop(view);
    let lag = started.elapsed().abs_diff(sim.now() - at_start);
    assert!(
        lag < Duration::from_millis(500),
        "the clocks are {lag:?} apart"
    );
    println!("in step");
    Ok(())
}
