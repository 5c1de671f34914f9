//! Several async tasks on one virtual clock.

use std::cell::{Cell, RefCell};
use std::future::{pending, ready};
use std::pin::{Pin, pin};
use std::sync::{Arc, mpsc};
use std::task::{Context, Wake, Waker};

use embassy_futures::join::{join, join3};
use embassy_futures::select::{Either, Either3, select, select3};
use embassy_futures::{block_on, yield_now};
use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::i2c::I2c;
use embedded_hal_async::spi::SpiDevice;
use lcd_sim::{Panel, Simulator};

fn display() -> Simulator {
    Simulator::new(Panel::LCD1602)
}

/// Waits, and gives the time in milliseconds.
async fn sleep(sim: &Simulator, ms: u32) -> u128 {
    sim.delay().delay_ms(ms).await;
    sim.now().as_millis()
}

#[test]
fn select_picks_the_shorter_delay_in_either_place() {
    let sim = display();
    let winner = block_on(select(sleep(&sim, 900), sleep(&sim, 7)));
    assert!(matches!(winner, Either::Second(7)));
    let winner = block_on(select(sleep(&sim, 7), sleep(&sim, 900)));
    assert!(matches!(winner, Either::First(14)));
    // The two that were dropped neither take time nor hold up another.
    assert_eq!(block_on(sleep(&sim, 1000)), 1014);
}

#[test]
fn joined_delays_each_end_on_time() {
    let sim = display();
    let ends = block_on(join3(sleep(&sim, 9000), sleep(&sim, 7), sleep(&sim, 7)));
    assert_eq!(ends, (9000, 7, 7));
}

#[test]
fn a_delay_that_is_kept_but_not_polled_holds_up_no_other() {
    let sim = display();
    let mut kept = pin!(sleep(&sim, 7));
    block_on(select(&mut kept, ready(())));
    assert_eq!(block_on(sleep(&sim, 900)), 900);
    assert_eq!(block_on(kept), 900);
}

#[test]
fn a_task_that_is_signalled_runs_before_time_passes() {
    let (sim, signal) = (display(), Cell::new(false));
    let receiver = async {
        while !signal.get() {
            yield_now().await;
        }
        yield_now().await;
        sleep(&sim, 7).await
    };
    let sender = async {
        sleep(&sim, 1).await;
        signal.set(true);
        pending::<()>().await;
    };
    let winner = block_on(select3(sleep(&sim, 900), receiver, sender));
    assert!(matches!(winner, Either3::Second(8)));
}

#[test]
fn a_time_out_ends_only_a_transfer_that_is_too_slow() {
    let sim = display();
    let mut i2c = sim.pcf8574(0x27);
    let winner = block_on(select(sleep(&sim, 900), i2c.write(0x27, &[0xFB; 10])));
    assert!(winner.is_second());
    assert_eq!(sim.now().as_micros(), 1010);
    let winner = block_on(select(i2c.write(0x27, &[0xFB; 100]), sleep(&sim, 2)));
    assert!(winner.is_second());
    assert_eq!(sim.now().as_micros(), 3010);

    let (sim, bytes) = (display(), [0; 100]);
    assert!(block_on(select(sleep(&sim, 1), sim.hc595().write(&bytes))).is_second());
    assert_eq!(sim.now().as_micros(), 800);
}

#[test]
fn two_transactions_on_one_bus_share_its_time() {
    let sim = display();
    let mut display = sim.pcf8574(0x27);
    let mut sensor = display.clone();
    sensor.add_sensor(0x48);
    let sent = block_on(join(
        display.write(0x27, &[0xFB; 10]),
        sensor.write(0x48, &[0; 10]),
    ));
    assert_eq!(sent, (Ok(()), Ok(())));
    assert_eq!(sim.now().as_micros(), 2 * 1010);
}

struct Task(usize, mpsc::Sender<usize>);

impl Wake for Task {
    fn wake(self: Arc<Self>) {
        self.1.send(self.0).unwrap();
    }
}

/// Polls only the tasks that were woken, the latest first, as Embassy does.
fn execute(mut tasks: Vec<Pin<Box<impl Future>>>) {
    let (sender, woken) = mpsc::channel();
    let mut batch = Vec::from_iter(0..tasks.len());
    while !batch.is_empty() {
        for &index in batch.iter().rev() {
            let waker = Waker::from(Arc::new(Task(index, sender.clone())));
            let _ = tasks[index].as_mut().poll(&mut Context::from_waker(&waker));
        }
        batch = woken.try_iter().collect();
    }
}

#[test]
fn the_tasks_of_an_executor_each_keep_their_period() {
    let (sim, log) = (display(), RefCell::new(Vec::new()));
    let task = async |period| {
        for _ in 0..3 {
            let now = sleep(&sim, period).await;
            log.borrow_mut().push((period, now));
        }
    };
    execute(Vec::from([50, 7, 20].map(|period| Box::pin(task(period)))));
    let (periods, times): (Vec<_>, Vec<_>) = log.take().into_iter().unzip();
    assert_eq!(periods, [7, 7, 20, 7, 20, 50, 20, 50, 50]);
    assert_eq!(times, [7, 14, 20, 21, 40, 50, 60, 100, 150]);
}
