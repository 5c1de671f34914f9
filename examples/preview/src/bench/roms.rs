//! Which ROM the display has.

use lcd_console::Rom;

use super::Model;
use crate::failure::Failure;
use crate::options::{BenchOptions, BusName, RomName};

/// The ROM as the driver and the simulator each know it.
pub(super) fn pair(options: &BenchOptions, model: &Model) -> Result<(Rom, lcd_sim::Rom), Failure> {
    use RomName::{Us2066A, Us2066B, Us2066C};
    let name = match (options.bus, options.rom) {
        (BusName::Us2066, None) => Us2066C,
        (BusName::Us2066, Some(name)) if !matches!(name, Us2066A | Us2066B | Us2066C) => {
            let cause = "--bus us2066 has only the --rom us2066-a, us2066-b or us2066-c";
            return Err(Failure::Usage(cause.into()));
        }
        (_, Some(name)) => name,
        // A00 is what a module has when nothing else is known.
        (BusName::St7032, None) if model.panel.rom() == lcd_sim::Rom::A00 => RomName::St7032,
        (_, None) => return Ok((model.rom, model.panel.rom())),
    };
    Ok(match name {
        RomName::A00 => (Rom::A00, lcd_sim::Rom::A00),
        RomName::A02 => (Rom::A02, lcd_sim::Rom::A02),
        RomName::Cyrillic0T => (Rom::CYRILLIC_0T, lcd_sim::Rom::CYRILLIC_0T),
        RomName::St7032 => (Rom::ST7032, lcd_sim::Rom::ST7032),
        RomName::Western0B => (Rom::WESTERN_0B, lcd_sim::Rom::WESTERN_0B),
        Us2066A => (Rom::US2066_A, lcd_sim::Rom::US2066_A),
        Us2066B => (Rom::US2066_B, lcd_sim::Rom::US2066_B),
        Us2066C => (Rom::US2066_C, lcd_sim::Rom::US2066_C),
        RomName::Ws0010Russian => (Rom::WS0010_RUSSIAN, lcd_sim::Rom::WS0010_RUSSIAN),
        RomName::Ws0010West1 => (Rom::WS0010_WEST1, lcd_sim::Rom::WS0010_WEST1),
    })
}
