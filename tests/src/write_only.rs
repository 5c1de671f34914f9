//! Reads exist only in the type of a bus that can read. Each case that must not compile differs
//! from one of these in its bus alone.
//!
//! ```
//! use lcd_core::bus::{BusyPolling, Gpio, Pcf8574, ReadWrite, Wired};
//! use lcd_sim::{Delay, I2cBus, Pin};
//!
//! fn status(mut lcd: lcd_core::Lcd<Gpio<Pin, Pin, [Pin; 4], Wired<Pin>>, Delay>) {
//!     let _ = lcd.read_status();
//! }
//! fn verify(mut console: lcd_console::Console<Pcf8574<I2cBus, ReadWrite>, Delay, 16, 2>) {
//!     let _ = console.verify(lcd_console::Check::Quick);
//! }
//! fn poll(mut lcd: lcd_core::Lcd<BusyPolling<Pcf8574<I2cBus, ReadWrite>>, Delay>) {
//!     let _ = lcd.init_async();
//! }
//! ```
//!
//! ```compile_fail,E0599
//! use lcd_core::bus::Gpio;
//! use lcd_sim::{Delay, Pin};
//!
//! fn status(mut lcd: lcd_core::Lcd<Gpio<Pin, Pin, [Pin; 4]>, Delay>) {
//!     let _ = lcd.read_status();
//! }
//! ```
//!
//! ```compile_fail,E0599
//! use lcd_core::bus::Pcf8574;
//! use lcd_sim::{Delay, I2cBus};
//!
//! fn verify(mut console: lcd_console::Console<Pcf8574<I2cBus>, Delay, 16, 2>) {
//!     let _ = console.verify(lcd_console::Check::Quick);
//! }
//! ```
//!
//! ```compile_fail,E0599
//! use lcd_core::bus::{BusyPolling, Pcf8574};
//! use lcd_sim::{Delay, I2cBus};
//!
//! fn poll(mut lcd: lcd_core::Lcd<BusyPolling<Pcf8574<I2cBus>>, Delay>) {
//!     let _ = lcd.init_async();
//! }
//! ```
