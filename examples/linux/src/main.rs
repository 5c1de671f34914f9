//! Shows standard input on a 20x4 display behind a PCF8574 backpack.

use std::any::Any;
use std::error::Error;
use std::ffi::{OsStr, OsString};
use std::io::{self, BufRead, ErrorKind};
use std::path::Path;
use std::process::ExitCode;

use embedded_hal::{delay::DelayNs, i2c::I2c};
use lcd_console::{Console, LineFeed, Script, Terminal, bus::Pcf8574, modules};
use linux_embedded_hal::i2cdev::linux::LinuxI2CError;
use linux_embedded_hal::{Delay, I2CError, I2cdev};

const USAGE: &str = "usage: lcd-linux DEVICE [ADDRESS], such as: date | lcd-linux /dev/i2c-1 0x27";
const DEFAULT_ADDRESS: u8 = 0x27;
/// How a Raspberry Pi reports a missing acknowledge. linux-embedded-hal does not know it as one.
const EREMOTEIO: i32 = 121;

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    match run(&arguments) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("lcd-linux: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: &[OsString]) -> Result<(), Box<dyn Error>> {
    let (device, address) = match arguments {
        [device] if !device.to_string_lossy().starts_with('-') => (device, DEFAULT_ADDRESS),
        [device, address] => (device, parse_address(address)?),
        _ => return Err(USAGE.into()),
    };
    show(io::stdin().lock(), open(device.as_ref())?, address, Delay)
}

/// Hexadecimal, as `i2cdetect` prints it.
fn parse_address(text: &OsStr) -> Result<u8, String> {
    let text = text.to_string_lossy();
    u8::from_str_radix(text.strip_prefix("0x").unwrap_or(&text), 16)
        .ok()
        .filter(|address| (0x08..=0x77).contains(address))
        .ok_or(format!("{text} is not an I2C address from 0x08 to 0x77"))
}

fn open(device: &Path) -> Result<I2cdev, String> {
    I2cdev::new(device).map_err(|error| {
        let error = io::Error::from(error);
        let advice = match error.kind() {
            ErrorKind::NotFound => "Is I2C enabled? On a Raspberry Pi, see raspi-config",
            ErrorKind::PermissionDenied => "Is this user in the group i2c?",
            _ => "Is it an I2C bus, such as /dev/i2c-1?",
        };
        format!("cannot open {}: {error}. {advice}", device.display())
    })
}

fn show(
    mut input: impl BufRead,
    i2c: impl I2c<Error: 'static>,
    address: u8,
    delay: impl DelayNs,
) -> Result<(), Box<dyn Error>> {
    let mut console =
        Console::new(Pcf8574::new(i2c, address), delay, modules::LCD2004).with_scripts(Script::ALL);
    let mut terminal = Terminal::new().with_line_feed(LineFeed::NewLine);
    let at_address = |error| format!("address {address:#04x}: {}", recognise(error));

    loop {
        // Flushing comes first, so a missing display is reported before any input arrives.
        console.flush().map_err(at_address)?;
        let bytes = input
            .fill_buf()
            .map_err(|error| format!("cannot read standard input: {error}"))?;
        let len = bytes.len();
        if len == 0 {
            break;
        }
        terminal.feed(&mut console, bytes);
        input.consume(len);
    }
    terminal.end(&mut console);
    console.flush().map_err(at_address)?;
    Ok(())
}

/// Tells a missing display from other trouble where the HAL does not.
fn recognise<E: Any>(error: lcd_console::Error<E>) -> lcd_console::Error<E> {
    match error {
        lcd_console::Error::Bus(cause) if errno(&cause) == Some(EREMOTEIO) => {
            lcd_console::Error::NoAnswer(cause)
        }
        other => other,
    }
}

fn errno(error: &dyn Any) -> Option<i32> {
    match error.downcast_ref::<I2CError>()?.inner() {
        LinuxI2CError::Errno(errno) => Some(*errno),
        LinuxI2CError::Io(error) => error.raw_os_error(),
    }
}

#[cfg(test)]
mod tests;
