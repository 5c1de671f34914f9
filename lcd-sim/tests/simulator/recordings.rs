//! Counters, logs and VCD.

use std::io::{self, Write};
use std::time::Duration;

use embedded_hal::i2c::I2c;
use lcd_sim::{Action, Fault, Panel, Ram, Simulator};
use vcd::{Command, TimescaleUnit, Value};

use crate::host::{DATA, Host, US};

#[test]
fn the_log_has_each_action_with_its_time_and_old_value() {
    let mut host = Host::ready8(Panel::LCD1602);
    host.sim.record_events();
    host.sim.take_counters();
    let start = host.sim.now();
    host.write(b"a ");
    host.send(&[0x80]);
    host.read(DATA);

    let events = host.sim.take_events();
    let (ram, old) = (Ram::Ddram, b' ');
    let write = |address, new| Action::Write {
        ram,
        address,
        old,
        new,
    };
    let read = Action::Read {
        ram,
        address: 0,
        value: b'a',
    };
    let actions: Vec<Action> = events.iter().map(|event| event.action).collect();
    assert_eq!(
        actions,
        [
            write(0, b'a'),
            write(1, b' '),
            Action::Instruction(0x80),
            read
        ]
    );
    assert_eq!(events[0].time, start + Duration::from_nanos(2 * US));
    assert_eq!(host.sim.take_events(), []);

    let counters = host.sim.counters();
    assert_eq!((counters.ddram_writes, counters.unchanged_writes), (2, 1));
    assert_eq!(
        (counters.instructions, counters.data_reads, counters.pulses),
        (1, 1, [4, 0])
    );
}

#[test]
#[should_panic(expected = "call record_events first")]
fn a_log_that_was_never_started_is_not_taken_for_an_empty_one() {
    Simulator::new(Panel::LCD1602).take_events();
}

#[test]
fn frames_show_the_glass_midway() {
    let mut host = Host::ready4(Panel::LCD0801);
    host.sim.record_frames();
    host.write(b"ab");
    host.send(&[0x01]);
    let frames = host.sim.take_frames();
    let rows: Vec<String> = frames.iter().flat_map(|frame| frame.glass.rows()).collect();
    assert_eq!(rows, ["a       ", "ab      ", "        "]);
}

/// The changes of one wire as (time, level), and the last timestamp.
fn wire(file: &[u8], name: &str) -> (Vec<(u64, bool)>, u64) {
    let mut parser = vcd::Parser::new(file);
    let header = parser.parse_header().unwrap();
    assert_eq!(header.timescale, Some((1, TimescaleUnit::NS)));
    let code = header.find_var(&["lcd", name]).unwrap().code;
    let (mut changes, mut now) = (Vec::new(), u64::MAX);
    for command in parser {
        match command.unwrap() {
            Command::Timestamp(time) => now = time,
            Command::ChangeScalar(id, value) if id == code => {
                changes.push((now, value == Value::V1));
            }
            _ => {}
        }
    }
    (changes, now)
}

#[test]
fn a_vcd_runs_from_the_power_on_levels_to_the_time_it_is_finished() {
    let sim = Simulator::new(Panel::LCD1602);
    let recording = sim.record_vcd(Vec::new());
    sim.pcf8574(0x27).write(0x27, &[0xFB, 0x08]).unwrap();
    sim.inject(Fault::StrayPulse);
    sim.advance_to(Duration::from_millis(50));
    let file = recording.finish().unwrap();

    let e = vec![
        (0, true),
        (190_000, false),
        (40_002_000, true),
        (40_004_000, false),
    ];
    assert_eq!(wire(&file, "e"), (e, 50_000_000));
    for name in ["rs", "rw", "d4", "d7"] {
        assert_eq!(wire(&file, name).0, [(0, true), (280_000, false)]);
    }
    assert_eq!(wire(&file, "d0").0, [(0, true)]);
    let counters = sim.counters();
    assert_eq!(
        (
            counters.i2c_transactions,
            counters.i2c_bytes,
            counters.operations
        ),
        (1, 2, 3)
    );
}

#[test]
fn a_vcd_shows_what_the_controller_drives() {
    let mut host = Host::ready8(Panel::LCD1602);
    host.send(&[0x80]);
    let recording = host.sim.record_vcd(Vec::new());
    host.read(DATA);
    let (changes, _) = wire(&recording.finish().unwrap(), "d7");
    let levels: Vec<bool> = changes.iter().map(|change| change.1).collect();
    assert_eq!(levels, [true, false, true]);
}

#[test]
fn a_failing_writer_spoils_the_trace_and_not_the_run() {
    #[derive(Debug)]
    struct FullDisk;

    impl Write for FullDisk {
        fn write(&mut self, _: &[u8]) -> io::Result<usize> {
            Err(io::ErrorKind::StorageFull.into())
        }

        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }

    let mut host = Host::ready4(Panel::LCD0801);
    let recording = host.sim.record_vcd(FullDisk);
    host.write(b"fine");
    assert_eq!(host.text(), ["fine"]);
    assert_eq!(
        recording.finish().unwrap_err().kind(),
        io::ErrorKind::StorageFull
    );
}
