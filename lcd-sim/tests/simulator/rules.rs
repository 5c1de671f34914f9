//! Each rule passes at its limit and fails one nanosecond short of it.

use std::time::Duration;

use lcd_sim::{Chip, Interface, Panel, Rule};

use crate::host::{DATA, Host, IDLE, INSTRUCTION, MS, US};

/// Runs `script`, which takes the time under test, at `limit` and just below.
#[track_caller]
fn assert_limit(rule: Rule, limit: u64, start: impl Fn() -> Host, script: impl Fn(&mut Host, u64)) {
    let mut host = start();
    script(&mut host, limit);
    host.sim.assert_no_violations();
    if limit == 0 {
        return;
    }

    let mut host = start();
    script(&mut host, limit - 1);
    let violation = *host.sim.violations().first().expect("a violation");
    assert_eq!(violation.limit, Duration::from_nanos(limit));
    assert_eq!(violation.margin(), Duration::from_nanos(1));
    assert_eq!(host.broken(), [rule]);
}

/// The limits of the default chip, the HD44780U at 5 V and 3 V, and the five modules.
const PANELS: [Panel; 8] = [
    Panel::LCD1602,
    Panel::LCD1602.with_chip(Chip::HD44780U),
    Panel::LCD1602.with_chip(Chip::HD44780U_3V),
    Panel::PC2002LRU_BWT_H_Q,
    Panel::BTHQ_21608VSS_02,
    Panel::PC2002BRM_BSO_C,
    Panel::PC1602OR_F50_B_SB,
    Panel::PS2002LRU_LSO_H_01,
];

/// Checks a bus timing on each of [`PANELS`]. The script starts with a read or write selected.
#[track_caller]
fn assert_bus_limits(rule: Rule, limits: [u64; 8], read: bool, script: impl Fn(&mut Host, u64)) {
    for (panel, limit) in PANELS.into_iter().zip(limits) {
        let start = || {
            let mut host = Host::ready8(panel);
            host.select(INSTRUCTION, read);
            host.put(0xFF);
            host.wait(IDLE);
            host
        };
        assert_limit(rule, limit, start, &script);
    }
}

fn strobe(host: &mut Host, width: u64) {
    host.enable(true);
    host.wait(width);
    host.enable(false);
}

#[test]
fn address_setup() {
    let limits = [60, 40, 60, 0, 40, 40, 40, 40];
    for (rs, read) in [(DATA, false), (INSTRUCTION, true)] {
        assert_bus_limits(Rule::AddressSetup, limits, false, |host, time| {
            host.select(rs, read);
            host.wait(time);
            strobe(host, US);
        });
    }
}

#[test]
fn address_hold() {
    let limits = [20, 10, 20, 10, 10, 10, 10, 10];
    assert_bus_limits(Rule::AddressHold, limits, false, |host, time| {
        strobe(host, US);
        host.wait(time);
        host.select(DATA, false);
    });
}

#[test]
fn the_address_may_not_change_while_e_is_high() {
    let mut host = Host::ready8(Panel::LCD1602);
    host.enable(true);
    host.wait(US);
    host.select(DATA, false);
    assert_eq!(host.broken(), [Rule::AddressHold]);
}

#[test]
fn data_setup() {
    let limits = [195, 80, 195, 40, 60, 80, 80, 60];
    assert_bus_limits(Rule::DataSetup, limits, false, |host, time| {
        host.enable(true);
        host.wait(US);
        host.put(0x80);
        host.wait(time);
        host.enable(false);
    });
}

#[test]
fn data_hold() {
    assert_bus_limits(Rule::DataHold, [10; 8], false, |host, time| {
        strobe(host, US);
        host.wait(time);
        host.put(0xFE);
    });
}

#[test]
fn enable_high() {
    let limits = [450, 230, 450, 140, 220, 230, 230, 230];
    assert_bus_limits(Rule::EnableHigh, limits, false, strobe);
}

#[test]
fn enable_low() {
    let limits = [230, 0, 0, 0, 220, 230, 230, 230];
    assert_bus_limits(Rule::EnableLow, limits, true, |host, time| {
        strobe(host, 2 * US);
        host.wait(time);
        strobe(host, US);
    });
}

#[test]
fn enable_cycle() {
    let limits = [1200, 500, 1000, 1200, 500, 500, 500, 500];
    assert_bus_limits(Rule::EnableCycle, limits, true, |host, time| {
        strobe(host, time / 2);
        host.wait(time - time / 2);
        strobe(host, US);
    });
}

#[test]
fn read_valid() {
    let limits = [360, 160, 360, 100, 120, 120, 120, 120];
    assert_bus_limits(Rule::ReadValid, limits, true, |host, time| {
        host.enable(true);
        host.wait(time);
        host.sample();
    });
}

#[test]
fn read_data_is_gone_soon_after_e_falls() {
    let mut host = Host::ready8(Panel::LCD1602);
    host.send(&[0x85]);
    host.read_after(US, INSTRUCTION);
    host.wait(5);
    assert_eq!((host.sample(), host.broken()), (0x05, vec![]));
    host.wait(1);
    assert_eq!((host.sample(), host.broken()), (0xFF, vec![Rule::ReadHold]));
}

#[test]
fn the_host_may_drive_only_after_the_controller_lets_go() {
    let limits = [5, 5, 5, 10, 20, 5, 5, 5];
    assert_bus_limits(Rule::BusContention, limits, true, |host, time| {
        strobe(host, US);
        host.wait(time);
        host.put(0x00);
    });
}

#[test]
fn a_data_line_held_low_during_a_read_is_contention() {
    let mut host = Host::ready4(Panel::LCD1602);
    host.select(INSTRUCTION, true);
    host.put(0xE0);
    host.wait(US);
    host.enable(true);
    assert_eq!(host.broken(), [Rule::BusContention]);
    host.put(0x70);
    assert_eq!(host.broken(), [Rule::BusContention]);
}

#[test]
fn reading_both_halves_of_a_40x4_at_once_is_contention() {
    let mut upper = Host::ready4(Panel::LCD4004);
    upper.read(INSTRUCTION);
    upper.enable(true);
    assert_eq!(upper.broken(), []);
    upper.lower_half().enable(true);
    assert_eq!(upper.broken(), [Rule::BusContention]);
}

#[test]
fn execution_times_follow_chip_and_oscillator() {
    // Instruction, data and Clear.
    let cases = [
        (Chip::HD44780U, 270, [37_000, 37_000, 1_520_000]),
        (Chip::HD44780U, 350, [28_542, 28_542, 1_172_571]),
        (Chip::HD44780U, 140, [71_357, 71_357, 2_931_428]),
        (Chip::ST7066U, 270, [37_000, 37_000, 1_520_000]),
        (Chip::ST7066, 190, [52_578, 61_105, 2_160_000]),
        (Chip::POWERTIP_PC, 270, [37_000, 43_000, 1_520_000]),
        (Chip::KS0070B, 270, [39_000, 43_000, 1_530_000]),
        (Chip::WORST_CASE, 190, [55_421, 61_105, 2_174_210]),
        (Chip::WS0010, 250, [39_960, 39_960, 6_200_000]),
    ];
    for (chip, khz, times) in cases {
        let start = || Host::ready8(Panel::LCD1602.with_chip(chip).with_oscillator_khz(khz));
        let writes = [(INSTRUCTION, 0x80), (DATA, b'a'), (INSTRUCTION, 0x01)];
        for ((rs, byte), limit) in writes.into_iter().zip(times) {
            assert_limit(Rule::Busy, limit, start, |host, time| {
                host.pulse_after(US, rs, byte);
                host.pulse_after(time, DATA, b'b');
            });
        }
    }
}

#[test]
fn a_write_while_busy_is_lost_and_reported_with_time_and_margin() {
    let mut host = Host::ready8(Panel::LCD1602.with_oscillator_khz(270));
    host.sim.advance_to(Duration::from_secs(1));
    host.pulse_after(US, DATA, b'a');
    host.pulse_after(40 * US, DATA, b'b');
    host.pulse_after(40 * US, DATA, b'c');
    assert_eq!(host.text(), ["ac", ""]);
    assert_eq!(
        host.sim.violations()[0].to_string(),
        "access while busy at 1.000041s: 40µs misses the limit of 43µs by 3µs"
    );
}

#[test]
fn a_data_read_must_wait_too() {
    let start = || Host::ready8(Panel::LCD1602.with_oscillator_khz(270));
    assert_limit(Rule::Busy, 39 * US, start, |host, time| {
        host.pulse_after(US, INSTRUCTION, 0x80);
        host.read_after(time, DATA);
    });
}

#[test]
fn an_st7066u_is_polled_only_after_80_microseconds() {
    for panel in [Panel::PC2002LRU_BWT_H_Q, Panel::LCD1602] {
        assert_limit(
            Rule::PollDelay,
            80 * US,
            || Host::ready8(panel),
            |host, time| {
                host.pulse_after(US, INSTRUCTION, 0x01);
                host.read_after(time, INSTRUCTION);
            },
        );
    }
}

#[test]
fn a_write_waits_half_a_period_after_the_flag_clears() {
    let start = || Host::ready8(Panel::LCD1602.with_oscillator_khz(270));
    assert_limit(Rule::BusyRecovery, 1851, start, |host, time| {
        host.pulse_after(US, INSTRUCTION, 0x01);
        assert_eq!(host.read_after(1530 * US - 500, INSTRUCTION) & 0x80, 0x80);
        host.pulse_after(time, DATA, b'a');
    });
}

#[test]
fn the_first_write_waits_for_power_on() {
    let cases = [
        (Chip::WORST_CASE, 40),
        (Chip::HD44780U, 15),
        (Chip::KS0066, 30),
        (Chip::WS0010, 500),
    ];
    for (chip, wait) in cases {
        let start = || Host::cold8(Panel::LCD1602.with_chip(chip));
        assert_limit(Rule::PowerOn, wait * MS, start, |host, time| {
            host.pulse_after(time, INSTRUCTION, 0x38);
        });
    }
}

#[test]
fn the_internal_reset_ignores_writes() {
    let mut host = Host::cold8(Panel::LCD1602.with_chip(Chip::HD44780U));
    assert_eq!(host.read_after(US, INSTRUCTION), 0x80);
    host.pulse_after(9 * MS, INSTRUCTION, 0x0C);
    assert!(!host.sim.state().display_on);
    host.pulse_after(MS, INSTRUCTION, 0x0C);
    assert!(host.sim.state().display_on);
}

fn wake_up(host: &mut Host, waits: [u64; 2]) {
    for wait in [40 * MS, waits[0], waits[1]] {
        host.pulse_after(wait, INSTRUCTION, 0x30);
    }
}

#[test]
fn a_cold_start_waits_after_its_first_two_function_sets() {
    let start = || Host::cold4(Panel::LCD1602);
    assert_limit(Rule::InitWait, 4100 * US, start, |host, time| {
        wake_up(host, [time, MS]);
    });
    assert_limit(Rule::InitWait, 100 * US, start, |host, time| {
        wake_up(host, [IDLE, time]);
    });
}

#[test]
fn a_running_display_may_be_resynchronised_without_those_waits() {
    let mut host = Host::ready4(Panel::LCD1602);
    host.write(b"kept");
    wake_up(&mut host, [56 * US; 2]);
    host.pulse_after(56 * US, INSTRUCTION, 0x20);
    host.wait(56 * US);
    host.send(&[0x28]);
    assert_eq!(host.sim.state().interface, Interface::FourBit);
    assert_eq!(host.text(), ["kept", ""]);
    host.sim.assert_no_violations();
}

#[test]
fn data_needs_an_address_that_exists() {
    let mut host = Host::ready4(Panel::LCD1602);
    host.send(&[0xF3, 0xA7]);
    host.write(b"a");
    assert_eq!(host.broken(), []);
    host.send(&[0xA8]);
    host.write(b"a");
    assert_eq!(host.broken(), [Rule::UndefinedAddress]);
}

#[test]
#[should_panic(expected = "3000 violation(s) of the datasheet:\n  E high time at")]
fn violations_are_all_counted_but_not_all_kept() {
    let mut host = Host::ready8(Panel::LCD1602);
    for _ in 0..3000 {
        host.wait(IDLE);
        strobe(&mut host, 0);
    }
    assert_eq!(host.sim.violations().len(), 1000);
    host.sim.assert_no_violations();
}
