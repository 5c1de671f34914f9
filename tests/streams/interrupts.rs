//! A shared screen, with threads in the place of interrupt handlers.

use std::fmt;
use std::sync::{Barrier, mpsc};
use std::thread;
use std::time::Duration;

use embedded_hal::delay::DelayNs;
use lcd_console::bus::Gpio;
use lcd_console::{
    Bitmap, Console, Glyph, Locked, Number, Screen, Script, SharedScreen, modules, ufmt,
};
use lcd_sim::{Panel, Simulator};

use crate::{cells, glass};

fn copy<const COLUMNS: usize, const ROWS: usize>(
    shared: &SharedScreen<COLUMNS, ROWS>,
) -> Screen<COLUMNS, ROWS> {
    shared.with(|screen| screen.clone()).unwrap()
}

/// Lets another thread run in the middle of a message.
struct Interrupted(char);

impl fmt::Display for Interrupted {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        thread::yield_now();
        self.0.fmt(f)
    }
}

#[test]
fn messages_from_many_threads_arrive_whole_and_in_order_and_none_is_lost() {
    const NAMES: [char; 4] = ['a', 'b', 'c', 'd'];
    static SCREEN: SharedScreen<8, 200> = SharedScreen::new(Screen::new());
    let start = &Barrier::new(NAMES.len());
    thread::scope(|scope| {
        for name in NAMES {
            scope.spawn(move || {
                start.wait();
                for count in 0..50 {
                    writeln!(SCREEN.writer(), "{name} {count} {}", Interrupted(name)).unwrap();
                }
            });
        }
    });

    let rows = cells(&copy(&SCREEN));
    for name in NAMES {
        let own = rows.iter().filter(|row| row.starts_with(name)).cloned();
        let expected = (0..50).map(|count| format!("{name} {count} {name}"));
        assert_eq!(Vec::from_iter(own), Vec::from_iter(expected));
    }
}

#[test]
fn the_glass_never_shows_half_a_message() {
    static SCREEN: SharedScreen<16, 2> = SharedScreen::new(Screen::new());
    let sim = Simulator::new(Panel::LCD1602);
    let pins = sim.gpio4();
    let bus = Gpio::new(pins.rs, pins.e, pins.data);
    let mut console = Console::new(bus, sim.delay(), modules::LCD1602);

    let handlers = ['x', 'y'].map(|name| {
        thread::spawn(move || {
            for _ in 0..50 {
                writeln!(SCREEN.writer(), "{name}{}", Interrupted(name)).unwrap();
            }
        })
    });
    let mut is_last = false;
    while !is_last {
        is_last = handlers.iter().all(thread::JoinHandle::is_finished);
        console.mirror(&SCREEN).unwrap();
        console.flush().unwrap();
        for row in sim.rows() {
            let text = row.trim_end();
            assert!(
                matches!((text, is_last), ("xx" | "yy", _) | ("", false)),
                "{row}"
            );
        }
    }
    sim.assert_no_violations();
}

/// Runs `handler` on another thread, and fails if the lock keeps it out.
fn interrupt(handler: impl FnOnce() + Send + 'static) {
    let (done, wait) = mpsc::channel();
    thread::spawn(move || {
        handler();
        done.send(())
    });
    let patience = Duration::from_secs(30);
    wait.recv_timeout(patience).expect("the lock is held");
}

#[test]
fn a_handler_can_print_during_every_wait_of_a_flush() {
    static SCREEN: SharedScreen<16, 2> = SharedScreen::new(Screen::new());

    /// On GPIO a delay follows each pin edge, so this sees inside every transfer too.
    struct Interruptible(lcd_sim::Delay);

    impl DelayNs for Interruptible {
        fn delay_ns(&mut self, ns: u32) {
            interrupt(|| SCREEN.writer().print("\rtick"));
            self.0.delay_ns(ns);
        }
    }

    let sim = Simulator::new(Panel::LCD1602);
    let pins = sim.gpio8();
    let bus = Gpio::new(pins.rs, pins.e, pins.data);
    let mut console = Console::new(bus, Interruptible(sim.delay()), modules::LCD1602);
    SCREEN.writer().print("main");
    for expected in ["main", "tick"] {
        console.mirror(&SCREEN).unwrap();
        console.flush().unwrap();
        assert_eq!(sim.rows()[0].trim_end(), expected);
    }
    sim.assert_no_violations();
}

#[test]
fn a_display_impl_that_prints_neither_deadlocks_nor_panics() {
    static SCREEN: SharedScreen<16, 4> = SharedScreen::new(Screen::new());

    struct Chatty;

    impl fmt::Display for Chatty {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            writeln!(SCREEN.writer(), "inner")?;
            interrupt(|| SCREEN.writer().print("handler\n"));
            f.write_str("value")
        }
    }

    writeln!(SCREEN.writer(), "outer {Chatty}").unwrap();
    assert_eq!(
        glass(&copy(&SCREEN)),
        ["inner", "handler", "outer value", ""]
    );
}

#[test]
fn use_from_inside_the_lock_is_refused_and_harms_nothing() {
    let shared = SharedScreen::<16, 2>::default();
    let nested = shared.with(|screen| {
        screen.print("kept");
        shared.writer().print("lost");
        shared.with(Screen::clear)
    });
    assert!(matches!(nested, Ok(Err(Locked { .. }))));
    assert_eq!(glass(&copy(&shared)), ["kept", ""]);
}

#[test]
fn a_message_longer_than_the_buffer_loses_nothing() {
    let shared = SharedScreen::<200, 1>::default();
    let (head, tail) = ("ä".repeat(47), "ö".repeat(100));
    let number = Number::fixed(-12345, 2);
    let Ok(()) = ufmt::uwrite!(shared.writer(), "{}{}{}", *head, number, *tail);
    assert_eq!(cells(&copy(&shared)), [format!("{head}-123.45{tail}")]);
}

#[test]
fn a_mirror_keeps_the_consoles_scripts_unless_the_shared_screen_has_some() {
    const STAR: Glyph = Glyph::new(Bitmap::from_rows([4, 21, 14, 21, 4, 0, 0, 0]), '*');
    const SCRIPTS: &[Script] = &[Script::custom(&[('*', STAR)]), Script::CYRILLIC];
    let sim = Simulator::new(Panel::LCD1602);
    let pins = sim.gpio4();
    let bus = Gpio::new(pins.rs, pins.e, pins.data);
    let mut console = Console::new(bus, sim.delay(), modules::LCD1602).with_scripts(SCRIPTS);

    let plain = SharedScreen::default();
    plain.writer().print("Ж*ł");
    for _ in 0..2 {
        console.mirror(&plain).unwrap();
        console.flush().unwrap();
        assert_eq!(sim.rows()[0].trim_end(), "①②l");
        assert_eq!(sim.glass().dots(1, 0), STAR.bitmap().rows());
    }

    plain
        .with(|screen| screen.set_scripts(&[Script::LATIN]))
        .unwrap();
    console.mirror(&plain).unwrap();
    console.flush().unwrap();
    assert_eq!(sim.rows()[0].trim_end(), "?*①");
    sim.assert_no_violations();
}
