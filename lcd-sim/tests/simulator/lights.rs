//! Light chips, PWM, and a supply that is switched.

use std::time::Duration;

use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use embedded_hal::pwm::SetDutyCycle;
use lcd_sim::{Backpack, Chip, LightChip, Panel, Rule, Simulator};

/// A display after these writes to its light chip, each followed by `pause_us`.
fn after(chip: LightChip, pause_us: u64, writes: &[&[u8]]) -> Simulator {
    let sim = Simulator::new(Panel::LCD1602.with_chip(Chip::AIP31068));
    let mut i2c = sim.i2c(0x3E, Backpack::Native);
    i2c.add_light(0x62, chip, &sim);
    for write in writes {
        i2c.write(0x62, write).unwrap();
        sim.advance(Duration::from_micros(pause_us));
    }
    sim
}

#[test]
fn a_pca9633_must_be_woken_and_then_left_alone() {
    let writes: [&[u8]; 3] = [&[0x00, 0x00], &[0x82, 3, 2, 1], &[0x08, 0xAA]];
    let light = |writes| after(LightChip::Pca9633, 500, writes).light();
    assert_eq!(light(&writes), [1, 2, 3]);
    assert_eq!(light(&writes[1..]), [0; 3]);
    assert_eq!(light(&writes[..2]), [0; 3]);
    let hurried = after(LightChip::Pca9633, 0, &writes);
    assert_eq!(hurried.violations()[0].rule, Rule::LightWake);
}

#[test]
fn the_lowest_current_of_an_sgm31323_still_glows() {
    let writes: [&[u8]; 3] = [&[0x04, 0x05], &[0x06, 255], &[0x08, 255]];
    assert_eq!(after(LightChip::Sgm31323, 0, &writes).light(), [255, 1, 0]);
}

#[test]
fn the_duty_of_an_sn3193_waits_for_an_update() {
    let writes: [&[u8]; 3] = [&[0x00, 0x20], &[0x04, 90], &[0x07, 0]];
    let light = |writes| after(LightChip::Sn3193, 0, writes).light();
    assert_eq!(light(&writes), [90; 3]);
    assert_eq!(light(&writes[..2]), [0; 3]);
    assert_eq!(light(&writes[1..]), [0; 3]);
}

#[test]
fn a_light_chip_forgets_its_colour_when_it_is_unplugged() {
    let sim = after(LightChip::DfRobotV2, 0, &[&[0x01, 255], &[0x02, 96]]);
    assert!(sim.to_string().ends_with("|\nbacklight #FF6000"));
    sim.unplug();
    sim.plug_in();
    assert!(sim.to_string().ends_with("|\nbacklight off"));
}

#[test]
fn any_duty_but_zero_is_lit() {
    let sim = Simulator::new(Panel::LCD1602);
    let mut pwm = sim.backlight_pwm(1000);
    for (duty, level) in [(0, 0), (1, 1), (500, 127), (1000, 255)] {
        pwm.set_duty_cycle(duty).unwrap();
        assert_eq!(sim.light(), [level; 3]);
    }
}

#[test]
fn the_picture_takes_the_colour_of_the_light() {
    let background = |writes: &[&[u8]]| {
        let png = after(LightChip::DfRobotV2, 0, writes).glass().png();
        let mut decoder = png::Decoder::new(std::io::Cursor::new(png));
        decoder.set_transformations(png::Transformations::EXPAND);
        let mut reader = decoder.read_info().unwrap();
        let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
        let frame = reader.next_frame(&mut pixels).unwrap();
        // In the margin of the glass, beside the first cell.
        let at = frame.height as usize / 2 * frame.line_size + 4 * 45;
        [pixels[at], pixels[at + 1], pixels[at + 2]]
    };
    let [red, green, blue] = background(&[&[0x01, 255]]);
    assert!(red > 200 && green < 100 && blue < 100);
    let [red, green, blue] = background(&[&[0x03, 64]]);
    assert!(red < 100 && green < 100 && (120..200).contains(&blue));
}

#[test]
fn a_high_pin_feeds_a_module_whose_supply_is_off() {
    let sim = Simulator::new(Panel::LCD1602);
    let mut pins = sim.gpio4();
    sim.switch_off();
    sim.assert_no_violations();
    pins.data[2].set_high().unwrap();
    assert_eq!(sim.take_violations()[0].rule, Rule::BackFeed);
    sim.plug_in();
    sim.switch_off();
    assert_eq!(sim.take_violations()[0].rule, Rule::BackFeed);
}
