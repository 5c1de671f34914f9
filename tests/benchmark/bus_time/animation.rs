//! Moving widgets, against a driver that reloads each changed glyph whole.

use lcd_benchmark::{CELLS, COLUMNS, Setting, Write};
use lcd_sim::{Action, Event, Ram, Simulator};
use lcd_widgets::{Area, ProgressBar, Screen, Sparkline, Spinner};

use crate::{bench, ours};

const FRAMES: u32 = 60;
const GLYPH_ROWS: u8 = 8;

type Draw = fn(&mut Screen<20, 4>, u32);

pub(crate) const ANIMATIONS: [(&str, &[Draw]); 4] = [
    ("Bar", &[bar]),
    ("Spinner", &[spinner]),
    ("Sparkline", &[sparkline]),
    ("All three", &[bar, spinner, sparkline]),
];

/// Grows by one dot a frame.
fn bar(screen: &mut Screen<20, 4>, tick: u32) {
    screen.draw(ProgressBar::new(tick, 100), Area::row(1));
}

fn spinner(screen: &mut Screen<20, 4>, tick: u32) {
    screen.draw(Spinner::new(tick), (19, 0));
}

/// A wave that moves by one column a frame. Coarse steps leave slots for the other two.
fn sparkline(screen: &mut Screen<20, 4>, tick: u32) {
    let sample = |column| (100.0 * (f64::from(tick + column as u32) / 3.0).sin()) as i16;
    let wave: [i16; COLUMNS] = std::array::from_fn(sample);
    let chart = Sparkline::from_slice(&wave).with_range(-100..=100);
    screen.draw(chart.with_coarse_steps(), Area::row(3));
}

/// The mean microseconds per frame after the first.
pub(crate) struct Times {
    pub(crate) ours_us: f64,
    pub(crate) whole_glyphs_us: f64,
}

pub(crate) fn play(setting: Setting, widgets: &[Draw]) -> Times {
    let (sim, mut display) = ours::ST7066.connect(setting);
    sim.record_events();
    let mut counter = None;
    let mut frame = |tick| {
        display.screen().clear();
        widgets.iter().for_each(|draw| draw(display.screen(), tick));
        let ours_us = bench::time_us(&sim, || assert_eq!(display.flush().fallbacks(), 0));
        assert_shows(&sim, display.screen());
        let writes = with_whole_glyphs(&sim.take_events(), &mut counter);
        (ours_us, setting.least_us(&writes))
    };
    frame(0);
    let (ours, whole): (Vec<_>, Vec<_>) = (1..=FRAMES).map(frame).unzip();
    let mean = |times: Vec<f64>| times.iter().sum::<f64>() / f64::from(FRAMES);
    Times {
        ours_us: mean(ours),
        whole_glyphs_us: mean(whole),
    }
}

fn assert_shows(sim: &Simulator, screen: &Screen<20, 4>) {
    let glass = sim.glass();
    for (column, row) in (0..CELLS).map(|cell| (cell % COLUMNS, cell / COLUMNS)) {
        let wanted = screen
            .bitmap((column as u8, row as u8))
            .map(|bitmap| bitmap.rows());
        assert_eq!(
            Some(glass.dots(column, row)),
            wanted,
            "cell {column}, {row}"
        );
    }
    sim.assert_no_violations();
}

/// The same flush with the same slots and cells, but all eight rows of each slot that it touched.
fn with_whole_glyphs(events: &[Event], counter: &mut Option<(Ram, u8)>) -> Vec<Write> {
    let mut places = Vec::new();
    for event in events {
        let Action::Write { ram, address, .. } = event.action else {
            continue;
        };
        if ram == Ram::Ddram {
            places.push((ram, address));
        } else if !places.contains(&(ram, address)) {
            let top = address - address % GLYPH_ROWS;
            places.extend((top..top + GLYPH_ROWS).map(|address| (ram, address)));
        }
    }
    let mut writes = Vec::new();
    for (ram, address) in places {
        let next = match (ram, address) {
            (Ram::Ddram, 0x27) => 0x40,
            (Ram::Ddram, 0x67) => 0x00,
            _ => address + 1,
        };
        if counter.replace((ram, next)) != Some((ram, address)) {
            writes.push(Write::Address);
        }
        writes.push(Write::Data);
    }
    writes
}
