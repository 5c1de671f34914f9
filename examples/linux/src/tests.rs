use std::io::{self, BufReader};

use embedded_hal::i2c::{ErrorType, I2c, Operation};
use lcd_sim::{Panel, Simulator};
use linux_embedded_hal::I2CError;
use linux_embedded_hal::i2cdev::linux::LinuxI2CError;

use super::{USAGE, run, show};

fn complaint(arguments: &[&str]) -> String {
    let arguments: Vec<_> = arguments.iter().map(Into::into).collect();
    run(&arguments).unwrap_err().to_string()
}

#[test]
fn the_last_lines_stay_on_the_glass_however_the_input_is_split() {
    let text = "gone\n\x1b[32mok\x1b[0m\r\n21°C\nKühlung\ncut ".as_bytes();
    let half_a_character = [text, b"\xC3"].concat();
    for piece in [1, 4096] {
        let sim = Simulator::new(Panel::LCD2004);
        let input = BufReader::with_capacity(piece, &half_a_character[..]);
        show(input, sim.pcf8574(0x3F), 0x3F, sim.delay()).unwrap();

        let rows = sim.rows();
        let rows: Vec<_> = rows.iter().map(|row| row.trim_end()).collect();
        assert_eq!(rows, ["ok", "21°C", "Kühlung", "cut ①"]); // The glyph of U+FFFD
        sim.assert_no_violations();
    }
}

#[test]
fn a_wrong_address_is_named() {
    let sim = Simulator::new(Panel::LCD2004);
    let error = show(&b""[..], sim.pcf8574(0x3F), 0x27, sim.delay()).unwrap_err();
    let message = error.to_string();
    assert!(message.starts_with("address 0x27: no display answers"));
}

/// A Linux I2C device on which every call fails.
struct Failing(fn() -> LinuxI2CError);

impl ErrorType for Failing {
    type Error = I2CError;
}

impl I2c for Failing {
    fn transaction(&mut self, _: u8, _: &mut [Operation]) -> Result<(), I2CError> {
        Err(self.0().into())
    }
}

#[test]
fn errno_121_of_a_raspberry_pi_is_a_missing_display() {
    let message = |error| {
        let delay = Simulator::new(Panel::LCD2004).delay();
        let error = show(&b""[..], Failing(error), 0x27, delay).unwrap_err();
        error.to_string()
    };
    assert!(message(|| LinuxI2CError::Errno(121)).contains("no display answers"));
    assert!(message(|| io::Error::from_raw_os_error(121).into()).contains("no display answers"));
    assert!(message(|| LinuxI2CError::Errno(110)).contains("bus failed"));
}

#[test]
fn a_missing_device_is_named_with_advice() {
    let message = complaint(&["no-such-folder/i2c-1"]);
    assert!(message.starts_with("cannot open no-such-folder/i2c-1: No such file"));
    assert!(message.contains("Is I2C enabled?"));
}

#[test]
fn a_plain_file_is_refused_and_left_alone() {
    let path = std::env::temp_dir().join(format!("lcd-linux-{}", std::process::id()));
    std::fs::write(&path, "text").unwrap();
    let message = complaint(&[path.to_str().unwrap()]);
    let content = std::fs::read_to_string(&path).unwrap();
    std::fs::remove_file(&path).unwrap();

    assert!(message.contains("Is it an I2C bus"), "{message}");
    assert_eq!(content, "text");
}

#[test]
fn bad_arguments_are_explained() {
    assert_eq!(complaint(&[]), USAGE);
    assert_eq!(complaint(&["--help"]), USAGE);
    for address in ["0x80", "7", "lcd", ""] {
        assert!(complaint(&["no-such-device", address]).contains("not an I2C address"));
    }
}
