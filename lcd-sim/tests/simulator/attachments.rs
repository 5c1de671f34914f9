//! Pins, backpacks and buses, blocking and async.

use std::pin::pin;
use std::task::{Context, Waker};
use std::time::Duration;

use embassy_futures::block_on;
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::{I2c, NoAcknowledgeSource};
use embedded_hal::spi::SpiDevice;
use embedded_hal_async::i2c::I2c as AsyncI2c;
use lcd_sim::{Backpack, BusError, Chip, I2cBus, Interface, Panel, PinMap, Rule, Simulator};

use crate::host::{DATA, Host, INSTRUCTION, Port, broken, text};

const LOW_NIBBLE: [u8; 4] = [0x01, 0x02, 0x04, 0x08];
const ADAFRUIT_SPI: Port = Port::new(0x02, 0x04, [0x40, 0x20, 0x10, 0x08], 0x80);

/// Sends each port state with a wait behind it that suits every step of a start.
fn play(sim: &Simulator, states: &[u8], mut send: impl FnMut(u8) -> Result<(), BusError>) {
    for &state in states {
        send(state).unwrap();
        sim.advance(Duration::from_millis(50));
    }
}

fn write(i2c: &mut I2cBus, address: u8, bytes: &[u8]) -> Result<(), BusError> {
    I2c::write(i2c, address, bytes)
}

fn greet(sim: &Simulator, i2c: &mut I2cBus, address: u8, port: &Port) {
    let states = [vec![!port.e], port.greeting()].concat();
    play(sim, &states, |state| write(i2c, address, &[state]));
}

#[test]
fn every_named_pcf8574_board_shows_text_with_its_light_on() {
    let boards = [
        (PinMap::YWROBOT, Port::COMMON),
        (
            PinMap::ROBOT_ARDUINO,
            Port {
                rest: 0,
                ..Port::COMMON
            },
        ),
        (PinMap::MJKDZ, Port::new(0x40, 0x10, LOW_NIBBLE, 0)),
        (PinMap::LCDXIO, Port::new(0x10, 0x40, LOW_NIBBLE, 0)),
        (PinMap::JOY_IT, Port::new(0x10, 0x80, LOW_NIBBLE, 0)),
        (
            PinMap::new(7, 6, [3, 2, 1, 0]),
            Port::new(0x80, 0x40, [8, 4, 2, 1], 0),
        ),
    ];
    for (map, port) in boards {
        let sim = Simulator::new(Panel::LCD1602);
        greet(
            &sim,
            &mut sim.i2c(0x3F, Backpack::Pcf8574(map)),
            0x3F,
            &port,
        );
        assert_eq!(text(&sim), ["Hi", ""]);
        assert!(sim.backlight() && !sim.counters().rw_rose);
        sim.assert_no_violations();
    }
}

#[test]
fn the_cycle_that_is_open_at_power_on_must_be_ended_by_e_alone() {
    let cases = [
        (0xFB, vec![]),
        (0x08, vec![Rule::AddressHold, Rule::BusContention]),
    ];
    for (first, rules) in cases {
        let sim = Simulator::new(Panel::LCD1602);
        write(&mut sim.pcf8574(0x27), 0x27, &[first]).unwrap();
        assert_eq!(broken(&sim), rules);
    }
}

#[test]
fn with_rw_grounded_that_cycle_is_a_stray_write() {
    let sim = Simulator::new(Panel::LCD1602.with_rw_grounded());
    sim.advance(Duration::from_millis(50));
    write(&mut sim.pcf8574(0x27), 0x27, &[0xFB]).unwrap();
    assert_eq!(sim.state().ddram[0], 0xFF);
    sim.assert_no_violations();
}

#[test]
fn the_rw_pin_can_be_the_second_enable() {
    let sim = Simulator::new(Panel::LCD4004);
    let mut i2c = sim.i2c(
        0x27,
        Backpack::Pcf8574(PinMap::YWROBOT.with_second_enable(1)),
    );
    greet(
        &sim,
        &mut i2c,
        0x27,
        &Port {
            e: 0x06,
            ..Port::COMMON
        },
    );
    let lower = Port {
        e: 0x02,
        ..Port::COMMON
    };
    write(&mut i2c, 0x27, &lower.nibbles(DATA, &[2, 1])).unwrap();
    assert_eq!(text(&sim), ["Hi", "", "Hi!", ""]);
    sim.assert_no_violations();
}

#[test]
fn a_pcf8574_reads_pin_levels_and_so_the_controller() {
    let sim = Simulator::new(Panel::LCD1602);
    let mut i2c = sim.pcf8574(0x27);
    greet(&sim, &mut i2c, 0x27, &Port::COMMON);
    let mut ports = [[0]; 2];
    for port in &mut ports {
        I2c::write_read(&mut i2c, 0x27, &[0xFA, 0xFE], port).unwrap();
    }
    // Address 2, with E and R/W high, and the light's pin low although it is on.
    assert_eq!(ports, [[0x06], [0x26]]);
    assert!(sim.counters().rw_rose);
    sim.assert_no_violations();
}

#[test]
fn new_handles_find_the_hardware_as_it_was_left() {
    let sim = Simulator::new(Panel::LCD1602);
    greet(&sim, &mut sim.pcf8574(0x27), 0x27, &Port::COMMON);
    write(
        &mut sim.pcf8574(0x27),
        0x27,
        &Port::COMMON.nibbles(DATA, &[2]),
    )
    .unwrap();
    let _restarted = sim.pcf8574(0x27);
    assert_eq!(sim.port(), Some(0x29));
    assert_eq!(sim.state().interface, Interface::HalfData(2));
}

#[test]
fn an_mcp23008_streams_only_with_seqop_set() {
    let sim = Simulator::new(Panel::LCD1602);
    let mut i2c = sim.mcp23008(0x20);
    let mut registers = [0; 11];
    write(&mut i2c, 0x20, &[0x09, 0x01, 0x80, 0xF0]).unwrap();
    I2c::write_read(&mut i2c, 0x20, &[0x00], &mut registers).unwrap();
    assert_eq!(registers, [0xF0, 0, 0, 0, 0, 0, 0, 0, 0, 0x70, 0x80]);
    assert!(!sim.backlight());

    write(&mut i2c, 0x20, &[0x05, 0x20]).unwrap();
    write(&mut i2c, 0x20, &[0x00, 0x00]).unwrap();
    sim.advance(Duration::from_millis(50));
    let port = Port::new(0x02, 0x04, [0x08, 0x10, 0x20, 0x40], 0x80);
    play(&sim, &port.greeting(), |state| {
        write(&mut i2c, 0x20, &[0x09, state])
    });
    write(
        &mut i2c,
        0x20,
        &[vec![0x09], port.nibbles(DATA, &[2, 1])].concat(),
    )
    .unwrap();
    assert_eq!(text(&sim), ["Hi!", ""]);
    assert!(sim.backlight());
    sim.assert_no_violations();
}

#[test]
fn a_74hc595_works_whatever_its_outputs_were_at_power_on() {
    let mut outputs = Vec::new();
    for seed in 0..16 {
        let sim = Simulator::new(Panel::LCD1602.with_seed(seed));
        let mut spi = sim.hc595();
        outputs.push(sim.pins().e());
        let states = [vec![0], ADAFRUIT_SPI.greeting()].concat();
        play(&sim, &states, |state| spi.write(&[state]));
        assert_eq!(text(&sim), ["Hi", ""]);
        sim.assert_no_violations();
    }
    assert!(outputs.contains(&true) && outputs.contains(&false));
}

#[test]
fn a_74hc595_latches_only_the_last_byte_of_a_transaction() {
    let sim = Simulator::new(Panel::LCD1602);
    let mut spi = sim.hc595().with_clock_hz(8_000_000);
    spi.write(&[0x00]).unwrap();
    sim.take_counters();
    spi.write(&[0x04, 0x00, 0x80]).unwrap();
    assert_eq!((sim.counters().pulses, sim.port()), ([0, 0], Some(0x80)));
    assert_eq!(sim.now(), Duration::from_micros(4));
}

#[test]
fn two_displays_and_a_sensor_share_a_bus_and_a_clock() {
    let first = Simulator::new(Panel::LCD1602);
    let mut i2c = first.pcf8574(0x27);
    let second = i2c.add_display(0x26, Backpack::Pcf8574(PinMap::YWROBOT), Panel::LCD0801);
    let sensor = i2c.add_sensor(0x48);

    greet(&first, &mut i2c, 0x26, &Port::COMMON);
    sensor.set_register(8, 21);
    write(&mut i2c, 0x48, &[7, 99]).unwrap();
    let mut reading = [0; 2];
    I2c::write_read(&mut i2c, 0x48, &[7], &mut reading).unwrap();

    assert_eq!((reading, sensor.register(7)), ([99, 21], 99));
    assert_eq!(text(&second), ["Hi"]);
    assert_eq!(
        (first.now(), first.counters().operations),
        (second.now(), 0)
    );
    let nobody = BusError::NoAcknowledge(NoAcknowledgeSource::Address);
    assert_eq!(write(&mut i2c, 0x25, &[0]), Err(nobody));
}

#[test]
fn pins_can_take_time_and_switch_the_light() {
    let sim = Simulator::new(Panel::LCD1602);
    assert!(sim.backlight());
    let mut light = sim.backlight_pin();
    let mut pins = sim.gpio4();
    assert!(!sim.backlight());
    light.set_high().unwrap();
    assert_eq!(sim.now(), Duration::ZERO);
    sim.set_pin_time(Duration::from_nanos(10));
    pins.data[0].set_high().unwrap();
    assert_eq!((sim.now().as_nanos(), sim.pins().data()), (10, 0x1F));
    let _restarted = (sim.gpio4(), sim.backlight_pin());
    assert!(sim.backlight());
}

#[test]
fn blocking_and_async_use_make_the_same_trace() {
    type Sender = fn(&Simulator, u8) -> Result<(), BusError>;
    let trace = |send: Sender| {
        let sim = Simulator::new(Panel::LCD1602);
        sim.record_pins();
        play(&sim, &Port::COMMON.greeting(), |state| send(&sim, state));
        assert!(sim.counters().instructions > 0);
        (sim.take_pins(), sim.take_counters(), sim.now())
    };
    assert_eq!(
        trace(|sim, state| write(&mut sim.pcf8574(0x27), 0x27, &[state; 2])),
        trace(|sim, state| block_on(AsyncI2c::write(&mut sim.pcf8574(0x27), 0x27, &[state; 2]))),
    );
    assert_eq!(
        trace(|sim, state| {
            embedded_hal::delay::DelayNs::delay_us(&mut sim.delay(), 7);
            sim.hc595().write(&[state])
        }),
        trace(|sim, state| block_on(async {
            embedded_hal_async::delay::DelayNs::delay_us(&mut sim.delay(), 7).await;
            embedded_hal_async::spi::SpiDevice::write(&mut sim.hc595(), &[state]).await
        })),
    );
}

/// Polls a future this often and drops it. Returns whether it finished.
fn poll_and_drop(future: impl Future + Send, polls: usize) -> bool {
    let mut future = pin!(future);
    let mut context = Context::from_waker(Waker::noop());
    (0..polls).any(|_| future.as_mut().poll(&mut context).is_ready())
}

#[test]
fn an_async_transaction_can_be_dropped_at_every_byte() {
    let outcomes = [1, 2, 3, 4, 5].map(|polls| {
        let sim = Simulator::new(Panel::LCD1602);
        let mut i2c = sim.pcf8574(0x27);
        let finished = poll_and_drop(AsyncI2c::write(&mut i2c, 0x27, &[1, 2]), polls);
        (sim.port().unwrap(), finished)
    });
    assert_eq!(
        outcomes,
        [
            (0xFF, false),
            (0xFF, false),
            (1, false),
            (2, false),
            (2, true)
        ]
    );
}

#[test]
fn a_dropped_delay_has_not_waited() {
    let sim = Simulator::new(Panel::LCD1602);
    for (polls, elapsed) in [(1, 0), (2, 5)] {
        poll_and_drop(
            embedded_hal_async::delay::DelayNs::delay_ms(&mut sim.delay(), 5),
            polls,
        );
        assert_eq!(sim.now().as_millis(), elapsed);
    }
}

#[test]
fn handles_work_from_other_threads() {
    fn shared<T: Clone + Send + Sync + 'static>(handle: T) -> T {
        std::thread::spawn(move || handle).join().unwrap()
    }
    let sim = shared(Simulator::new(Panel::LCD1602));
    shared((sim.delay(), sim.gpio8(), sim.hc595()));
    greet(&sim, &mut shared(sim.pcf8574(0x27)), 0x27, &Port::COMMON);
    assert_eq!(text(&sim), ["Hi", ""]);
}

#[test]
fn eighty_cells_at_the_limit_of_every_rule_take_the_time_that_arithmetic_gives() {
    let panel = Panel::LCD2004.with_chip(Chip::ST7066);
    for (khz, data_write, micros) in [(190, 61_105, 4984), (270, 43_000, 3536)] {
        let mut host = Host::ready4(panel.with_oscillator_khz(khz));
        let start = host.sim.now();
        for _ in 0..80 {
            host.pulse_after(data_write, DATA, 0x40);
            host.pulse_after(1200, DATA, 0x10);
        }
        assert_eq!((host.sim.now() - start).as_micros(), micros);
        assert_eq!(host.text().concat(), "A".repeat(80));
        host.sim.assert_no_violations();
    }

    let cases = [
        (100_000, 190, 0, 28_910, vec![]),
        (400_000, 270, 0, 7227, vec![]),
        (400_000, 190, 1, 9005, vec![]),
        (400_000, 190, 0, 7227, vec![Rule::Busy]),
    ];
    for (hz, khz, padding, micros, rules) in cases {
        let sim = Simulator::new(panel.with_oscillator_khz(khz));
        let mut i2c = sim.pcf8574(0x27).with_clock_hz(hz);
        greet(&sim, &mut i2c, 0x27, &Port::COMMON);
        let cells = vec![[0x4D, 0x49, 0x1D, 0x19].to_vec(); 80];
        let start = sim.now();
        write(&mut i2c, 0x27, &cells.join(&vec![0x19; padding][..])).unwrap();
        assert_eq!(
            ((sim.now() - start).as_micros(), broken(&sim)),
            (micros, rules)
        );
    }
}

#[test]
fn raising_e_in_the_byte_that_changes_rs_breaks_the_setup_time() {
    let sim = Simulator::new(Panel::LCD1602);
    let mut i2c = sim.pcf8574(0x27);
    greet(&sim, &mut i2c, 0x27, &Port::COMMON);
    write(
        &mut i2c,
        0x27,
        &Port::COMMON.nibbles(INSTRUCTION, &[8])[1..],
    )
    .unwrap();
    assert_eq!(broken(&sim), [Rule::AddressSetup]);
}
