//! The MCP23017 of the RGB shield.

use embedded_hal::i2c::I2c;
use lcd_sim::{Button, I2cBus, Panel, Simulator};

fn shield(writes: &[&[u8]]) -> (Simulator, I2cBus) {
    let sim = Simulator::new(Panel::LCD1602);
    let mut i2c = sim.mcp23017(0x20);
    for write in writes {
        i2c.write(0x20, write).unwrap();
    }
    (sim, i2c)
}

fn register(i2c: &mut I2cBus, address: u8) -> u8 {
    let mut byte = [0];
    i2c.write_read(0x20, &[address], &mut byte).unwrap();
    byte[0]
}

#[test]
fn a_light_is_lit_while_its_pin_is_an_output_and_low() {
    assert_eq!(shield(&[]).0.light(), [0, 0, 0]);
    assert_eq!(shield(&[&[0x00, 0xBF]]).0.light(), [255, 0, 0]);
    let all_outputs_and_red_high: [&[u8]; 2] = [&[0x14, 0x40], &[0x00, 0x3F, 0x00]];
    assert_eq!(shield(&all_outputs_and_red_high).0.light(), [0, 255, 255]);
}

#[test]
fn the_pointer_steps_or_alternates_with_the_banks_joined_and_stays_with_them_apart() {
    let (_, mut i2c) = shield(&[&[0x02, 1, 2, 3]]);
    assert_eq!([2, 3, 4].map(|at| register(&mut i2c, at)), [1, 2, 3]);

    let (_, mut i2c) = shield(&[&[0x0A, 0x20], &[0x02, 1, 2, 3]]);
    assert_eq!([2, 3, 4].map(|at| register(&mut i2c, at)), [3, 2, 0]);

    let (sim, mut i2c) = shield(&[&[0x0B, 0xA0], &[0x19, 1, 2, 3]]);
    assert_eq!(sim.port(), Some(3));
    assert_eq!([0x05, 0x15].map(|at| register(&mut i2c, at)), [0xA0; 2]);
}

#[test]
fn buttons_need_the_pull_ups_and_stay_down_through_a_power_cut() {
    let (sim, mut i2c) = shield(&[]);
    assert_eq!(register(&mut i2c, 0x12) & 0x1F, 0);
    sim.press(Button::Up);
    sim.unplug();
    sim.plug_in();
    i2c.write(0x20, &[0x0C, 0x1F]).unwrap();
    assert_eq!(register(&mut i2c, 0x12) & 0x1F, 0b10111);
    sim.release(Button::Up);
    assert_eq!(register(&mut i2c, 0x12) & 0x1F, 0b11111);
}
