//! The table of times in the manual, measured again.

use std::fmt::Write;
use std::time::Duration;

use lcd_console::Check;
use lcd_sim::Fault;
use lcd_tests::model::Edit;
use lcd_tests::rig::{Access, Board, Call, Clock, Rig, Setup, Wiring};

use crate::oled;

const MANUAL: &str = include_str!("../../docs/reliability.md");

fn millis(time: Duration) -> String {
    format!("{:.1}", time.as_secs_f64() * 1000.0)
}

fn timed(rig: &mut Rig, call: Call) -> String {
    let start = rig.sim.now();
    rig.call(call).unwrap();
    rig.assert_right(format_args!("after {call:?}"));
    millis(rig.sim.now() - start)
}

fn row(setup: Setup) -> String {
    let mut rig = Rig::lcd2004(setup);
    let mut cells = vec![rig.smallest_budget().as_micros().to_string()];
    cells.push(timed(&mut rig, Call::Flush));

    rig.edit(&Edit::Fill((0, 0), (20, 4), '#'.into()));
    rig.draw(Edit::glyphs((0, 0), 0..8));
    rig.sim.inject(Fault::BusError { after: 0 });
    rig.call(Call::Flush).unwrap_err();
    cells.extend([Call::Flush, Call::Repair].map(|call| timed(&mut rig, call)));
    cells.extend(
        [Check::Quick, Check::Full].map(|check| match setup.wiring.access() {
            Access::Write => "-".into(),
            _ => timed(&mut rig, Call::Verify(check)),
        }),
    );
    rig.sim.assert_no_violations();
    cells.join(" | ")
}

#[test]
fn the_manual_has_todays_times() {
    let backpack = |access| Wiring::Pcf8574(Board::YwRobot, access);
    let (standard, fast) = (Clock::Stated(100_000), Clock::Stated(400_000));
    let mut table = String::new();
    for (name, wiring, clock) in [
        ("`Gpio`, 4 lines", Wiring::Gpio4(Access::Read), Clock::Usual),
        ("`Gpio`, 8 lines", Wiring::Gpio8(Access::Read), Clock::Usual),
        (
            "`Gpio`, 4 lines, `BusyPolling`",
            Wiring::Gpio4(Access::Poll),
            Clock::Usual,
        ),
        (
            "`Pcf8574`, 100 kHz not stated",
            backpack(Access::Read),
            Clock::Usual,
        ),
        ("`Pcf8574`, 100 kHz", backpack(Access::Read), standard),
        ("`Pcf8574`, 400 kHz", backpack(Access::Read), fast),
        (
            "`Pcf8574`, 100 kHz, `BusyPolling`",
            backpack(Access::Poll),
            standard,
        ),
        ("`Mcp23008`, 100 kHz", Wiring::Mcp23008, standard),
        ("`Mcp23017`, 100 kHz", Wiring::Mcp23017, standard),
        ("`Hc595`, 1 MHz", Wiring::Hc595, Clock::Usual),
        ("`Aip31068`, 100 kHz", Wiring::Aip31068, standard),
        (
            "`Aip31068` with a PCA9633, 100 kHz",
            Wiring::Aip31068WithLight,
            standard,
        ),
        ("`St7032`, 100 kHz", Wiring::St7032, standard),
        ("`Us2066`, 100 kHz", Wiring::Us2066, standard),
    ] {
        writeln!(
            table,
            "| {name} | {} |",
            row(Setup {
                clock,
                ..wiring.into()
            })
        )
        .unwrap();
    }
    assert!(
        MANUAL.contains(&table),
        "docs/reliability.md should have:\n{table}"
    );
}

#[test]
fn the_manual_has_todays_longest_waits() {
    let mut table = String::new();
    for (name, mut rig) in [
        ("HD44780 and its clones", Rig::lcd2004(Wiring::GPIO)),
        ("AiP31068", Rig::lcd2004(Wiring::Aip31068)),
        ("ST7032i", Rig::lcd2004(Wiring::St7032)),
        ("US2066", Rig::lcd2004(Wiring::Us2066)),
        ("WS0010", oled(Wiring::GPIO)),
    ] {
        let [start, repair, flush] = [Call::Flush, Call::Repair, Call::Flush].map(|call| {
            rig.edit(&Edit::Print("x".into()));
            rig.call(call).unwrap();
            rig.delay.take_longest()
        });
        let (start, repair, flush) = (start.as_millis(), repair.as_millis(), flush.as_micros());
        writeln!(table, "| {name} | {start} ms | {repair} ms | {flush} µs |").unwrap();
    }
    assert!(
        MANUAL.contains(&table),
        "docs/reliability.md should have:\n{table}"
    );
}
