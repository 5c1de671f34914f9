//! The lights and buttons of the MCP23017 shield. Its display is in every suite.

use std::time::Duration;

use embedded_hal::i2c::I2c;
use lcd_core::bus::{Mcp23017, ShieldButtons};
use lcd_core::{Backlight, Lcd, Light, modules};
use lcd_sim::{Button, Delay, Fault, I2cBus, Panel, Simulator};
use lcd_tests::rig::{Clock, Rig, Setup, Wiring};
use lcd_widgets::{Console, Key, Keys, TextConsole};

use crate::{MODES, assert_shows, twins};

fn shield() -> (Simulator, Lcd<Mcp23017<I2cBus>, Delay>) {
    let sim = Simulator::new(Panel::LCD1602);
    let bus = Mcp23017::new(sim.mcp23017(0x20), 0x20);
    let lcd = Lcd::new(bus, sim.delay(), modules::LCD1602);
    (sim, lcd)
}

fn levels(buttons: ShieldButtons) -> [(Key, bool); 5] {
    [
        (Key::Up, buttons.up),
        (Key::Down, buttons.down),
        (Key::Left, buttons.left),
        (Key::Right, buttons.right),
        (Key::Select, buttons.select),
    ]
}

#[test]
fn its_text_is_batched_as_on_an_mcp23008() {
    let [shield, backpack] = [Wiring::Mcp23017, Wiring::Mcp23008].map(|wiring| {
        let clock = Clock::Stated(100_000);
        let mut rig = Rig::lcd2004(Setup {
            clock,
            ..wiring.into()
        });
        rig.show();
        rig.sim.take_counters();
        rig.print_at((0, 0), "A row of twenty ones");
        rig.show();
        let counters = rig.sim.counters();
        (counters.i2c_transactions, counters.i2c_bytes)
    });
    assert_eq!(shield, backpack);
    assert_eq!(shield.0, 2);
}

#[test]
fn it_starts_from_any_setting_of_its_banks_and_pointer() {
    for (mode, iocon) in MODES
        .into_iter()
        .flat_map(|mode| [0x00, 0x20, 0x80, 0xA0].map(|it| (mode, it)))
    {
        let (sim, mut lcd) = shield();
        sim.mcp23017(0x20).write(0x20, &[0x0A, iocon]).unwrap();
        sim.press(Button::Left);
        assert!(
            twins!(mode, lcd.read_buttons | read_buttons_async())
                .unwrap()
                .left
        );
        twins!(mode, lcd.print | print_async("Shield")).unwrap();
        assert_shows(&sim, "Shield");
        assert_eq!(sim.light(), [255; 3]);
    }
}

#[test]
fn each_light_is_on_from_half_of_the_brightest_and_text_leaves_blue_alone() {
    for mode in MODES {
        let (sim, mut lcd) = shield();
        for (asked, shown) in [
            ([255, 0, 0], [255, 0, 0]),
            ([0, 9, 0], [0, 255, 0]),
            ([0, 0, 1], [0, 0, 255]),
            ([255, 128, 127], [255, 255, 0]),
            ([0, 0, 0], [0, 0, 0]),
            ([10, 20, 30], [0, 255, 255]),
        ] {
            let light = Light::rgb(asked[0], asked[1], asked[2]);
            twins!(mode, lcd.set_light | set_light_async(light)).unwrap();
            twins!(mode, lcd.print | print_async("x")).unwrap();
            assert_eq!(sim.light(), shown);
        }
        for (backlight, shown) in [(Backlight::Off, [0; 3]), (Backlight::On, [0, 255, 255])] {
            twins!(mode, lcd.set_backlight | set_backlight_async(backlight)).unwrap();
            assert_eq!(sim.light(), shown);
        }
        assert_shows(&sim, "xxxxxx");
    }
}

#[test]
fn a_shield_that_starts_dark_never_flashes() {
    let (sim, mut lcd) = shield();
    sim.record_pins();
    lcd.set_backlight(Backlight::Off).unwrap();
    assert!(
        sim.take_pins()
            .iter()
            .all(|change| !change.pins.backlight())
    );
}

#[test]
fn its_buttons_make_keys() {
    for mode in MODES {
        let sim = Simulator::new(Panel::LCD1602);
        let bus = Mcp23017::new(sim.mcp23017(0x20), 0x20);
        let mut console = Console::new(bus, sim.delay(), modules::LCD1602);
        let (mut keys, mut seen) = (Keys::new(), Vec::new());
        let mut poll_for_50_ms = || {
            for _ in 0..10 {
                sim.advance(Duration::from_millis(5));
                let buttons = twins!(mode, console.read_buttons | read_buttons_async()).unwrap();
                seen.extend(keys.poll_buttons(levels(buttons), sim.now().as_millis() as u32));
                console.clear();
                write!(console, "{} keys", seen.len()).unwrap();
                twins!(mode, console.flush | flush_async()).unwrap();
            }
        };
        for button in [
            Button::Up,
            Button::Down,
            Button::Left,
            Button::Right,
            Button::Select,
        ] {
            sim.press(button);
            poll_for_50_ms();
            sim.release(button);
            poll_for_50_ms();
        }
        assert_eq!(
            seen,
            [Key::Up, Key::Down, Key::Left, Key::Right, Key::Select]
        );
        assert_shows(&sim, "5 keys");
    }
}

#[test]
fn a_read_of_the_buttons_takes_two_transactions_and_never_starts_the_display() {
    let (sim, mut lcd) = shield();
    lcd.read_buttons().unwrap();
    sim.take_counters();
    assert_eq!(lcd.read_buttons(), Ok(ShieldButtons::default()));
    assert_eq!(sim.counters().i2c_transactions, 2);
    assert!(sim.now() < Duration::from_millis(3));
}

#[test]
fn a_shield_that_was_reset_unnoticed_presses_no_button_and_a_repair_brings_them_back() {
    let sim = Simulator::new(Panel::LCD1602);
    let bus = Mcp23017::new(sim.mcp23017(0x20), 0x20);
    let mut console = TextConsole::new(bus, sim.delay(), modules::LCD1602);
    console.read_buttons().unwrap();
    sim.unplug();
    sim.plug_in();
    assert_eq!(console.read_buttons(), Ok(ShieldButtons::default()));

    console.repair().unwrap();
    sim.press(Button::Up);
    assert!(console.read_buttons().unwrap().up);
}

#[test]
fn a_read_of_the_buttons_may_fail_at_any_byte() {
    for (mode, after) in MODES
        .into_iter()
        .flat_map(|mode| (0..16).map(move |n| (mode, n)))
    {
        let (sim, mut lcd) = shield();
        lcd.print("before").unwrap();
        sim.press(Button::Down);
        sim.inject(Fault::LostAcknowledge { after });
        assert!(twins!(mode, lcd.read_buttons | read_buttons_async()).is_err());
        lcd.print("be").unwrap();
        assert!(lcd.read_buttons().unwrap().down);
        assert_shows(&sim, "before");
    }
}
