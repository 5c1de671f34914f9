//! An interrupt handler prints, the main loop flushes, and a panic ends up on the glass.

#![no_std]
#![no_main]

use core::cell::RefCell;
use core::panic::PanicInfo;

use cortex_m::interrupt::{self as interrupts, Mutex};
use cortex_m::{asm, peripheral::NVIC};
use cortex_m_rt::entry;
use lcd_console::ufmt::{self, uwriteln};
use lcd_console::{Screen, SharedScreen};
use lcd_stm32f1::Board;
use stm32f1xx_hal::pac::{self, interrupt};
use stm32f1xx_hal::prelude::*;
use stm32f1xx_hal::timer::{CounterHz, Event};

static SCREEN: SharedScreen<20, 4> = SharedScreen::new(Screen::new());
static TIMER: Mutex<RefCell<Option<CounterHz<pac::TIM2>>>> = Mutex::new(RefCell::new(None));

#[entry]
fn main() -> ! {
    let mut board = Board::new(
        pac::Peripherals::take().unwrap(),
        cortex_m::Peripherals::take().unwrap(),
    );
    SCREEN.writer().print("Ground PA0 to panic\n");

    board.timer.start(2.Hz()).unwrap();
    board.timer.listen(Event::Update);
    interrupts::free(|section| TIMER.borrow(section).replace(Some(board.timer)));
    // SAFETY: no critical section here relies on this interrupt's mask.
    unsafe { NVIC::unmask(pac::Interrupt::TIM2) };

    loop {
        assert!(board.button.is_high(), "PA0 was grounded");
        board.console.mirror(&SCREEN).unwrap();
        board.console.flush().unwrap();
        // Unlike `wfi`, this returns at once if a handler ran during the flush.
        asm::wfe();
    }
}

#[interrupt]
fn TIM2() {
    static mut COUNT: u32 = 0;

    // First, or the write could arrive after the return, and the handler would run again.
    interrupts::free(|section| {
        if let Some(timer) = TIMER.borrow(section).borrow_mut().as_mut() {
            timer.clear_interrupt(Event::Update);
        }
    });

    *COUNT = COUNT.wrapping_add(1);
    let Ok(()) = uwriteln!(SCREEN.writer(), "TIM2 interrupt {}", *COUNT);
}

/// Makes a console of its own, whose first flush takes the display over even in mid-byte.
#[panic_handler]
fn panic(info: &PanicInfo) -> ! {
    interrupts::disable();
    // SAFETY: the peripherals' owners never run again.
    let (device, core) = unsafe { (pac::Peripherals::steal(), cortex_m::Peripherals::steal()) };
    let mut console = Board::new(device, core).console;

    // The place comes last, so that a long message cannot scroll it away.
    let _ = writeln!(console, "Panic: {}", info.message());
    if let Some(place) = info.location() {
        let file = place.file().rsplit(['/', '\\']).next().unwrap_or_default();
        let _ = write!(console, "{file}:{}", place.line());
    }
    let _ = console.flush();
    loop {
        asm::wfi();
    }
}
