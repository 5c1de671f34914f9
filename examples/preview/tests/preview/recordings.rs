use std::collections::BTreeMap;

use vcd::{Command, ScopeItem, TimescaleUnit, Value};

use crate::{run_with, scratch};

/// What a script would read from a trace.
#[derive(Default)]
struct Trace {
    at_power_on: BTreeMap<String, bool>,
    /// The levels at each falling edge of E.
    pulses: Vec<BTreeMap<String, bool>>,
    end_ns: u64,
}

fn trace(name: &str, options: &[&str], input: &str) -> Trace {
    let path = scratch(name);
    run_with(&[&["show", "--vcd", &path], options].concat(), input).rows();
    let bytes = std::fs::read(path).unwrap();
    let mut parser = vcd::Parser::new(&bytes[..]);
    let header = parser.parse_header().unwrap();
    assert_eq!(header.timescale, Some((1, TimescaleUnit::NS)));
    let wires = &header.find_scope(&["lcd"]).unwrap().items;
    let wire_name = |code| {
        wires.iter().find_map(|item| match item {
            ScopeItem::Var(wire) if wire.code == code && wire.size == 1 => {
                Some(wire.reference.clone())
            }
            _ => None,
        })
    };

    let (mut trace, mut levels) = (Trace::default(), BTreeMap::new());
    for command in parser {
        match command.unwrap() {
            Command::Timestamp(time) => trace.end_ns = time,
            Command::End(_) if trace.end_ns == 0 => trace.at_power_on = levels.clone(),
            Command::ChangeScalar(code, value) => {
                let (name, is_high) = (wire_name(code).unwrap(), value == Value::V1);
                if levels.insert(name.clone(), is_high) == Some(true) && name == "e" {
                    trace.pulses.push(levels.clone());
                }
            }
            _ => {}
        }
    }
    trace
}

#[test]
fn the_text_can_be_read_back_from_the_trace() {
    let pulses = trace("text.vcd", &["--bus", "gpio8"], "Hello").pulses;
    let byte = |levels: &BTreeMap<_, _>| {
        let bits = (0..8).map(|line| u8::from(levels[&format!("d{line}")]) << line);
        char::from(bits.sum::<u8>())
    };
    let data = pulses.iter().filter(|levels| levels["rs"] && !levels["rw"]);
    assert_eq!(String::from_iter(data.map(byte)), "Hello");
}

#[test]
fn the_trace_starts_with_the_power_on_levels() {
    for (bus, level) in [("gpio8", false), ("pcf8574", true)] {
        let levels = trace("start.vcd", &["--bus", bus], "").at_power_on;
        for wire in ["rs", "rw", "e", "d0", "d7"] {
            assert_eq!(levels[wire], level, "{wire} on {bus}");
        }
    }
}

#[test]
fn the_stray_pulse_is_in_the_trace() {
    let pulses = |options| trace("glitch.vcd", options, "one\ntwo\n").pulses.len();
    assert_eq!(pulses(&["--glitch", "1"]), pulses(&[]) + 1);
}

#[test]
fn typical_timing_and_a_faster_clock_end_the_trace_sooner() {
    let end = |options| trace("end.vcd", options, "some text\n").end_ns;
    assert!(end(&["--timing", "typical"]) < end(&[]));
    assert!(end(&["--bus", "pcf8574", "--i2c-hz", "400000"]) < end(&["--bus", "pcf8574"]));
}

#[test]
fn the_picture_is_of_the_last_frame() {
    let picture = |input| {
        let path = scratch("frame.png");
        run_with(&["show", "--size", "8x1", "--png", &path], input).clean_rows();
        std::fs::read(path).unwrap()
    };
    assert!(picture("").starts_with(b"\x89PNG"));
    assert_eq!(picture("first\nlast"), picture("last"));
    assert_ne!(picture("first"), picture("last"));
}
