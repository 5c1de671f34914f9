use std::collections::HashSet;

use lcd_widgets::ufmt::{self, uwrite};
use lcd_widgets::{Glyph, Icon, Spinner};

use crate::{A00, Bench, ROMS};

fn every_icon() -> Vec<Glyph> {
    let named = Icon::ALL.iter().map(|&(_, icon)| icon);
    let batteries = (0..=6).map(|level| Icon::battery(level, 6));
    let signals = (0..=3).map(|level| Icon::signal(level, 3));
    named.chain(batteries).chain(signals).collect()
}

#[test]
fn every_icon_has_its_own_dots_and_shows_inside_write() {
    let icons = every_icon();
    let different: HashSet<_> = icons.iter().map(|icon| icon.bitmap()).collect();
    assert!(different.len() == icons.len() && icons.len() >= 24);
    for roms in ROMS {
        let mut bench = Bench::<8, 2>::new(roms);
        for icon in &icons {
            bench.show(|screen| {
                write!(screen, "\x0c{icon}a").unwrap();
                let Ok(()) = uwrite!(screen, "{}b", icon);
            });
            let glass = bench.sim.glass();
            assert_eq!(
                [0, 2].map(|column| glass.dots(column, 0)),
                [icon.bitmap().rows(); 2]
            );
            assert_eq!(
                [1, 3].map(|column| glass.code(column, 0)),
                [Some(b'a'), Some(b'b')]
            );
        }
    }
}

#[test]
fn an_icon_without_a_slot_shows_its_letter_on_every_rom() {
    for roms in ROMS {
        let mut bench = Bench::<16, 2>::new(roms);
        for nine in every_icon().repeat(2).windows(9).take(every_icon().len()) {
            bench.show(|screen| {
                screen.clear();
                nine.iter().for_each(|&icon| screen.print_symbol(icon));
            });
            assert_eq!(bench.sim.rows()[0].chars().nth(8), Some(nine[8].fallback()));
        }
    }
}

#[test]
fn levels_go_to_the_nearest_and_are_clamped() {
    let battery = [-5, 8, 9, 50, 91, 92, 900].map(|charge| Icon::battery(charge, 100).fallback());
    assert_eq!(String::from_iter(battery), "0025899");
    assert_eq!(Icon::signal(u64::MAX, u64::MAX).fallback(), '3');
    assert_eq!(Icon::signal(7, 0).fallback(), '0');
}

#[test]
fn a_spinner_step_writes_only_cgram_rows() {
    for roms in ROMS {
        for frames in [Spinner::RING, Spinner::HOURGLASS] {
            let mut bench = Bench::<16, 2>::new(roms);
            let frame = |tick: u32| frames[tick as usize % frames.len()].bitmap().rows();
            for tick in 0..20 {
                let spinner = Spinner::new(tick).with_frames(frames);
                bench.show(|screen| write!(screen, "\x0c{} Wait {spinner}", Icon::BELL).unwrap());
                assert_eq!(bench.sim.glass().dots(7, 0), frame(tick));

                let written = bench.sim.take_counters();
                if let Some(before) = tick.checked_sub(1).map(frame) {
                    let changed = (0..8).filter(|&y| before[y] != frame(tick)[y]).count() as u64;
                    assert!(changed > 0);
                    assert_eq!((written.ddram_writes, written.cgram_writes), (0, changed));
                }
            }
        }
    }
}

#[test]
fn a_spinner_with_no_frames_is_blank() {
    let mut bench = Bench::<8, 2>::new(A00);
    bench.show(|screen| write!(screen, "a{}b", Spinner::new(9).with_frames(&[])).unwrap());
    assert_eq!(bench.sim.rows()[0], "a b     ");
}
