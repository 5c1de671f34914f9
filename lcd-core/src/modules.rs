//! Modules by size and by part number.
//!
//! Where the ROM is not known it is taken to be A00, or the one that the
//! [bus knows](crate::bus::Wiring::usual_rom); [`Module::with_rom`] changes that.

use crate::{Controller, Module, Rom};

/// Any 8x1 module.
pub const LCD0801: Module<8, 1> = Module::new();
/// Any 8x2 module.
pub const LCD0802: Module<8, 2> = Module::new();
/// The common 16x1 module ("type 1"), which is wired as two lines of eight.
pub const LCD1601_SPLIT: Module<16, 1> = Module::new().with_split_row();
/// A 16x1 module with one line of sixteen ("type 2").
pub const LCD1601_LINEAR: Module<16, 1> = Module::new();
/// Any 16x2 module.
pub const LCD1602: Module<16, 2> = Module::new();
/// Any 16x4 module.
pub const LCD1604: Module<16, 4> = Module::new();
/// Any 20x1 module.
pub const LCD2001: Module<20, 1> = Module::new();
/// Any 20x2 module.
pub const LCD2002: Module<20, 2> = Module::new();
/// Any 20x4 module.
pub const LCD2004: Module<20, 4> = Module::new();
/// Any 24x2 module.
pub const LCD2402: Module<24, 2> = Module::new();
/// Any 40x2 module.
pub const LCD4002: Module<40, 2> = Module::new();
/// Any 40x4 module. It has two controllers, and needs a bus with a second enable line.
pub const LCD4004: Module<40, 4> = Module::new();

/// Powertip PC2002BRM-BSO-C. Its datasheet gives ST7066 times and no legible ROM chart.
pub const PC2002BRM_BSO_C: Module<20, 2> = LCD2002.with_controller(Controller::ST7066);
/// Powertip PS2002LRU-LSO-H-01. Its datasheet gives ST7066 times and no legible ROM chart.
pub const PS2002LRU_LSO_H_01: Module<20, 2> = LCD2002.with_controller(Controller::ST7066);
/// Powertip PC2002LRU-BWT-H-Q: an ST7066U with the Cyrillic 0T ROM.
pub const PC2002LRU_BWT_H_Q: Module<20, 2> = LCD2002
    .with_controller(Controller::ST7066)
    .with_rom(Rom::CYRILLIC_0T);
/// Powertip PC1602OR-F50-B-SB. Its datasheet gives ST7066 times and no legible ROM chart.
pub const PC1602OR_F50_B_SB: Module<16, 2> = LCD1602.with_controller(Controller::ST7066);
/// Batron BTHQ 21608VSS-02: a KS0070B. Its datasheet gives neither times nor a ROM.
pub const BTHQ_21608VSS_02: Module<16, 2> = LCD1602.with_controller(Controller::KS0066);
