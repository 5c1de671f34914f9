//! Peripherals with the habits of real HALs.

use std::time::Duration;

use embassy_futures::block_on;
use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{Error, ErrorKind, I2c};
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;
use embedded_hal_async::i2c::I2c as AsyncI2c;
use lcd_sim::{BusError, DelayModel, Panel, Rule, Simulator};

use crate::host::{DATA, Host, INSTRUCTION, MS, US};

#[derive(Clone, Copy, Debug)]
enum Asked {
    Ns(u32),
    Us(u32),
    Ms(u32),
}
use Asked::{Ms, Ns, Us};

/// The nanoseconds that a delay takes from `start` on, which are the same blocking and async.
fn taken(model: DelayModel, start: u64, asked: Asked) -> u64 {
    let [blocking, asynch] = [(); 2].map(|()| Simulator::new(Panel::LCD1602));
    let [mut first, mut second] = [&blocking, &asynch].map(|sim| {
        sim.advance(Duration::from_nanos(start));
        sim.delay().with_model(model)
    });
    match asked {
        Ns(ns) => DelayNs::delay_ns(&mut first, ns),
        Us(us) => DelayNs::delay_us(&mut first, us),
        Ms(ms) => DelayNs::delay_ms(&mut first, ms),
    }
    match asked {
        Ns(ns) => block_on(AsyncDelayNs::delay_ns(&mut second, ns)),
        Us(us) => block_on(AsyncDelayNs::delay_us(&mut second, us)),
        Ms(ms) => block_on(AsyncDelayNs::delay_ms(&mut second, ms)),
    }
    assert_eq!(blocking.now(), asynch.now(), "{asked:?}");
    blocking.now().as_nanos() as u64 - start
}

#[test]
fn the_default_delay_is_exact() {
    let times = [Ns(0), Ns(450), Us(7), Ms(u32::MAX)].map(|it| taken(DelayModel::default(), 3, it));
    assert_eq!(times, [0, 450, 7 * US, u64::from(u32::MAX) * MS]);
}

#[test]
fn an_nrf_timer_rounds_down_and_hangs_on_zero() {
    let time = |asked| taken(DelayModel::NRF_HAL, 0, asked);
    assert_eq!([Ns(1999), Us(1), Ms(2)].map(time), [US, US, 2 * MS]);
    let minutes = [Ns(999), Ns(0), Us(0), Ms(0)].map(|asked| time(asked) / (60_000 * MS));
    assert_eq!(minutes, [71; 4]);
}

#[test]
fn an_stm32_timer_takes_nanoseconds_for_microseconds() {
    let times = |model| [Ns(450), Ns(1), Us(1), Us(2), Ms(1)].map(|asked| taken(model, 0, asked));
    assert_eq!(
        times(DelayModel::STM32F4XX_HAL),
        [450 * US, US, US, 2 * US, MS]
    );
    assert_eq!(
        times(DelayModel::STM32F1XX_HAL),
        [450 * US, 0, 0, 2 * US, MS]
    );
}

#[test]
fn a_free_running_counter_counts_the_tick_under_way() {
    let time = |start, asked| taken(DelayModel::free_running(1_000_000), start, asked);
    assert_eq!(
        [Ns(0), Ns(1), Us(1), Us(2)].map(|it| time(990, it)),
        [0, 10, 10, 1010]
    );
    assert_eq!(time(1000, Ns(1001)), 2 * US);
    assert_eq!(taken(DelayModel::free_running(0), MS, Us(1)), 999 * MS);
}

#[test]
fn a_coarse_tick_does_not_drift() {
    let sim = Simulator::new(Panel::LCD1602);
    let mut delay = sim.delay().with_model(DelayModel::free_running(32_768));
    for _ in 0..16_384 / 2 {
        DelayNs::delay_us(&mut delay, 1);
        DelayNs::delay_us(&mut delay, 30);
        DelayNs::delay_us(&mut delay, 31);
    }
    assert_eq!(sim.now(), Duration::from_secs(1));
}

#[test]
fn an_overhead_is_paid_on_every_call() {
    let sleep = DelayModel::EXACT.with_overhead(Duration::from_micros(60));
    assert_eq!(
        [Ns(0), Us(2)].map(|it| taken(sleep, 0, it)),
        [60 * US, 62 * US]
    );
}

#[test]
#[cfg(target_os = "linux")]
fn dma_writes_from_ram_and_not_from_constants() {
    let sim = Simulator::new(Panel::LCD1602);
    let mut i2c = sim.pcf8574(0x27).with_writes_from_ram_only();
    assert_eq!(I2c::write(&mut i2c, 0x27, &[0xFB]), Err(BusError::NotInRam));
    let sent = block_on(AsyncI2c::write(&mut i2c, 0x27, &[0xFB]));
    assert_eq!(sent.map_err(|error| error.kind()), Err(ErrorKind::Other));
    assert_eq!((sim.port(), sim.now()), (Some(0xFF), Duration::ZERO));

    let (stack, heap) = ([0xFB], Box::new([0x08]));
    for bytes in [&[][..], &stack, &*heap] {
        I2c::write(&mut i2c, 0x27, bytes).unwrap();
    }
    assert_eq!(sim.port(), Some(0x08));
}

#[test]
fn a_raspberry_pi_does_not_say_that_nobody_answered() {
    let sim = Simulator::new(Panel::LCD1602);
    let mut i2c = sim.pcf8574(0x27).with_no_acknowledge_as_other();
    assert_eq!(I2c::write(&mut i2c, 0x27, &[0xFB]), Ok(()));
    assert_eq!(I2c::write(&mut i2c, 0x3F, &[0]), Err(BusError::RemoteIo));
    sim.unplug();
    let sent = block_on(AsyncI2c::write(&mut i2c, 0x27, &[0]));
    assert_eq!(sent.map_err(|error| error.kind()), Err(ErrorKind::Other));
}

#[test]
fn a_slow_module_loses_what_follows_clear() {
    let panel = Panel::LCD1602.with_oscillator_khz(120);
    for (wait, text, rules) in [(3442, "", vec![Rule::Busy]), (3443, "a", vec![])] {
        let mut host = Host::ready8(panel);
        host.pulse_after(US, INSTRUCTION, 0x01);
        host.pulse_after(wait * US, DATA, b'a');
        assert_eq!((host.text().concat(), host.broken()), (text.into(), rules));
    }
}
