use lcd_widgets::embedded_hal::{delay::DelayNs, i2c::I2c};
use lcd_widgets::{Area, Console, Error, Icon, Number, ProgressBar, bus::Pcf8574, modules};

fn show<I: I2c>(i2c: I, delay: impl DelayNs, celsius: f32) -> Result<(), Error<I::Error>> {
    let mut console = Console::new(Pcf8574::new(i2c, 0x27), delay, modules::LCD2004);
    write!(console, "{} Kühlung {:5}°C", Icon::THERMOMETER, Number::float(celsius, 1))?;
    console.draw(ProgressBar::new(3, 8).with_percentage(), Area::row(1));
    console.flush()?; // Starts the display the first time.
    Ok(())
}
