//! A serial display for LCDproc and lcd4linux.
//!
//! They never wait, and a byte comes every 0.52 ms, so a handler receives while the loop flushes.

#![no_std]
#![no_main]

use core::cell::RefCell;

use cortex_m::interrupt::{self as interrupts, Mutex};
use cortex_m::{asm, peripheral::NVIC};
use cortex_m_rt::entry;
use lcd_console::MatrixOrbital;
use lcd_stm32f1::Board;
use lcd_widgets::heapless::Deque;
use panic_halt as _;
use stm32f1xx_hal::pac::{self, interrupt};
use stm32f1xx_hal::serial::Rx1;

/// What arrives in 266 ms. The first flush, which starts the display, takes a quarter of that.
const BUFFER_LEN: usize = 512;

#[derive(Clone, Copy)]
enum Received {
    Byte(u8),
    /// Bytes were lost here.
    Gap,
}

static RX: Mutex<RefCell<Option<Rx1>>> = Mutex::new(RefCell::new(None));
static BUFFER: Mutex<RefCell<Deque<Received, BUFFER_LEN>>> = Mutex::new(RefCell::new(Deque::new()));

#[entry]
fn main() -> ! {
    let mut board = Board::new(
        pac::Peripherals::take().unwrap(),
        cortex_m::Peripherals::take().unwrap(),
    );
    let (mut tx, mut rx) = board.serial;
    rx.listen();
    interrupts::free(|section| RX.borrow(section).replace(Some(rx)));
    // SAFETY: no critical section here relies on this interrupt's mask.
    unsafe { NVIC::unmask(pac::Interrupt::USART1) };

    let mut decoder = MatrixOrbital::new();
    let mut reply = |byte| nb::block!(tx.write_u8(byte)).unwrap(); // Sending cannot fail.
    let next = || interrupts::free(|section| BUFFER.borrow(section).borrow_mut().pop_front());
    loop {
        while let Some(received) = next() {
            match received {
                Received::Byte(byte) => decoder.feed(&mut board.console, &[byte], &mut reply),
                Received::Gap => decoder.end(),
            }
        }
        board.console.flush().unwrap(); // Nor can these pins.
        // Unlike `wfi`, this returns at once if the handler ran during the flush.
        asm::wfe();
    }
}

#[interrupt]
fn USART1() {
    interrupts::free(|section| {
        let received = match RX.borrow(section).borrow_mut().as_mut().map(Rx1::read) {
            Some(Ok(byte)) => Received::Byte(byte),
            Some(Err(nb::Error::Other(_))) => Received::Gap,
            Some(Err(nb::Error::WouldBlock)) | None => return,
        };
        let mut buffer = BUFFER.borrow(section).borrow_mut();
        if buffer.push_back(received).is_err()
            && let Some(last) = buffer.back_mut()
        {
            *last = Received::Gap;
        }
    });
}
