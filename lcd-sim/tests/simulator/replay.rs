//! What a capture shows, and which rules it is found to break.

use std::time::Duration;

use lcd_sim::{Interface, Panel, Replay, ReplayReport, Rule, Simulator};

use crate::host::{DATA, Host, INSTRUCTION, MS, US, broken};
use crate::trace::{NAMES, Trace, play, running};

fn rules(report: &ReplayReport) -> Vec<(Rule, u64, bool)> {
    let findings = report.findings.iter();
    findings
        .map(|it| (it.first.rule, it.count, it.is_certain))
        .collect()
}

#[test]
fn a_recording_of_the_simulator_plays_back_to_the_same_state() {
    for mut host in [Host::cold4(Panel::LCD2004), Host::cold8(Panel::LCD2004)] {
        let recording = host.sim.record_vcd(Vec::new());
        host = host.initialised();
        host.write(b"Round trip");
        host.send(&[0x82]);
        assert_eq!((host.read(DATA), host.read(INSTRUCTION)), (b'u', 3));

        let sim = Simulator::new(Panel::LCD2004);
        let report = Replay::new().play(&sim, &recording.finish().unwrap()[..]);
        assert_eq!(report.unwrap().findings, []);
        assert_eq!((sim.state(), sim.now()), (host.sim.state(), host.sim.now()));
    }
}

#[test]
fn a_capture_from_mid_stream_needs_a_running_controller() {
    let vcd = Trace::idle()
        .bytes(INSTRUCTION, &[0xC1])
        .bytes(DATA, b"on")
        .vcd();
    let (rows, report) = play(&running(), &vcd).unwrap();
    assert_eq!((&*rows, rules(&report)), ("/ on", vec![]));
    let (rows, report) = play(&Replay::new(), &vcd).unwrap();
    assert_eq!(
        (&*rows, rules(&report)),
        ("/", vec![(Rule::PowerOn, 6, true)])
    );

    let late = Trace::idle().wait(50 * MS).bytes(DATA, b"on").vcd();
    assert!(play(&Replay::new(), &late).unwrap().1.lacks_initialisation);
    assert!(!play(&running(), &late).unwrap().1.lacks_initialisation);
}

#[test]
fn a_capture_that_is_triggered_by_e_keeps_its_first_pulse() {
    for mut trace in [Trace::idle(), Trace::idle().status(0)].map(|it| it.bytes(DATA, b"on")) {
        trace.samples.drain(..2);
        let (rows, report) = play(&running(), trace.vcd()).unwrap();
        assert_eq!((&*rows, rules(&report)), ("on/", vec![]));
    }
}

#[test]
fn e_that_is_high_at_power_on_is_a_stray_write_and_no_violation() {
    let mut trace = Trace::greeting();
    trace.samples.splice(..1, [(0, 0x7C), (45 * MS, 0x78)]);
    let (rows, report) = play(&Replay::new(), trace.vcd()).unwrap();
    assert_eq!((&*rows, rules(&report)), ("Hi/", vec![]));
}

#[test]
fn address_0x28_selects_the_second_line_but_is_still_undefined() {
    let trace = Trace::greeting()
        .bytes(INSTRUCTION, &[0xA8])
        .bytes(DATA, b"there");
    let (rows, report) = play(&Replay::new(), trace.vcd()).unwrap();
    assert_eq!(rows, "Hi/there");
    assert_eq!(rules(&report), [(Rule::UndefinedAddress, 1, true)]);
}

#[test]
fn a_write_that_is_early_by_less_than_a_step_is_doubtful_and_not_lost() {
    // A data write takes 61.1 µs, and the next one's first pulse ends 3 µs after the wait.
    for (wait, is_certain) in [(58, false), (57, true)] {
        let trace = Trace::idle()
            .byte(DATA, b'a')
            .wait(wait * US)
            .byte(DATA, b'b');
        let sim = Simulator::new(Panel::LCD1602);
        let report = running().play(&sim, trace.vcd().as_bytes()).unwrap();
        assert_eq!(rules(&report), [(Rule::Busy, 1, is_certain)]);
        assert_eq!(
            sim.rows()[0].trim_end(),
            if is_certain { "a" } else { "ab" }
        );
        assert_eq!(broken(&sim).len(), usize::from(is_certain));
    }
}

#[test]
fn a_short_pulse_is_certain_only_at_a_rate_that_can_tell() {
    let vcd = Trace::idle().pulse(DATA, 4, 250).pulse(DATA, 1, 449).vcd();
    let at = |rate| {
        let comment = format!("$comment Acquisition with 7/8 channels at {rate} $end\n");
        rules(&play(&running(), comment + &vcd).unwrap().1)
    };
    assert_eq!(at("1 GHz"), [(Rule::EnableHigh, 2, true)]);
    assert_eq!(
        at("5 MHz"),
        [(Rule::EnableHigh, 1, true), (Rule::EnableHigh, 1, false)]
    );
    assert_eq!(at("4.9 MHz"), [(Rule::EnableHigh, 2, false)]);
}

#[test]
fn the_sampling_step_is_read_from_the_edges_where_no_comment_states_it() {
    let step = |scale, ticks| {
        let trace = Trace::greeting().pulse(DATA, 0, 3 * US);
        let report = play(&Replay::new(), trace.vcd_with(NAMES, scale, ticks));
        report.unwrap().1.sampling_step
    };
    assert_eq!(step("1 us", |ns| ns / US), Duration::from_micros(1));
    assert_eq!(step("1 ps", |ns| 5000 * ns), Duration::from_micros(5));
    // Each microsecond becomes 25 samples at 24 MHz.
    let at_24_mhz = |ns| (ns * 25 + 12) / 24;
    assert_eq!(step("1 ns", at_24_mhz), Duration::from_nanos(42));
}

#[test]
fn a_real_controller_that_says_it_is_ready_is_believed() {
    let after = |status| {
        let trace = Trace::idle()
            .byte(INSTRUCTION, 0x01)
            .wait(MS)
            .status(status);
        let (rows, report) = play(&running(), trace.bytes(DATA, b"a").vcd()).unwrap();
        (rows, rules(&report))
    };
    assert_eq!(after(0x00), ("a/".into(), vec![]));
    assert_eq!(after(0x80), ("/".into(), vec![(Rule::Busy, 2, true)]));
}

#[test]
fn every_violation_of_a_long_capture_is_counted() {
    let trace = (0..3000).fold(Trace::idle(), |it, _| it.wait(MS).pulse(DATA, 4, 7));
    let (_, report) = play(&running(), trace.vcd()).unwrap();
    assert_eq!(rules(&report), [(Rule::EnableHigh, 3000, true)]);
    assert_eq!(
        report.findings[0].to_string(),
        "E high time at 1.002007ms: 7ns misses the limit of 450ns by 443ns (and 2999 more)"
    );
}

#[test]
fn an_eight_bit_bus_needs_all_its_wires() {
    let mut host = Host::ready8(Panel::LCD1602);
    let recording = host.sim.record_vcd(Vec::new());
    host.write(b"Hi");
    let vcd = String::from_utf8(recording.finish().unwrap()).unwrap();
    let running = Replay::new().with_running(Interface::EightBit);
    assert_eq!(play(&running, &vcd).unwrap().0, "Hi/");
    for replay in [running, Replay::new()] {
        let error = play(&replay, vcd.replace(" d2 ", " spare ")).unwrap_err();
        assert!(error.to_string().starts_with("the wire d2 is missing"));
    }
}
