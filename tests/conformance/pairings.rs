//! One suite for every valid pairing of module and bus.

use lcd_console::{Controller, Module, Rom, modules};
use lcd_sim::{Chip, Panel};
use lcd_tests::rig::{Mode, Rig, Setup, Wiring};

use crate::exercise;

fn conforms<const COLUMNS: usize, const ROWS: usize>(
    module: Module<COLUMNS, ROWS>,
    panel: Panel,
    is_valid: fn(Wiring) -> bool,
) {
    for wiring in Wiring::ALL.into_iter().filter(|&wiring| is_valid(wiring)) {
        for khz in [190, 270, 350] {
            let [blocking, not_blocking] = [Mode::Blocking, Mode::Async].map(|mode| {
                let setup = Setup {
                    mode,
                    ..wiring.into()
                };
                let mut rig = Rig::new(module, panel.with_oscillator_khz(khz), setup);
                rig.sim.record_pins();
                rig.sim.record_events();
                exercise(&mut rig);
                (rig.sim.take_pins(), rig.sim.take_events(), rig.sim.now())
            });
            assert!(
                blocking == not_blocking,
                "the traces of {wiring:?} differ at {khz} kHz"
            );
        }
    }
}

fn any(_: Wiring) -> bool {
    true
}

/// A named module has its own controller, and so no native I2C.
fn parallel(wiring: Wiring) -> bool {
    !wiring.is_native()
}

macro_rules! pairings {
    ($($test:ident: $name:ident on $is_valid:expr;)+) => {$(
        #[test]
        fn $test() {
            conforms(modules::$name, Panel::$name, $is_valid);
        }
    )+};
}

pairings! {
    any_8x1: LCD0801 on any;
    any_8x2: LCD0802 on any;
    any_split_16x1: LCD1601_SPLIT on any;
    any_linear_16x1: LCD1601_LINEAR on any;
    any_16x2: LCD1602 on any;
    any_16x4: LCD1604 on any;
    any_20x1: LCD2001 on any;
    any_20x2: LCD2002 on any;
    any_20x4: LCD2004 on any;
    any_24x2: LCD2402 on any;
    any_40x2: LCD4002 on any;
    any_40x4: LCD4004 on Wiring::has_second_enable;
    pc2002brm_bso_c: PC2002BRM_BSO_C on parallel;
    ps2002lru_lso_h_01: PS2002LRU_LSO_H_01 on parallel;
    pc2002lru_bwt_h_q: PC2002LRU_BWT_H_Q on parallel;
    pc1602or_f50_b_sb: PC1602OR_F50_B_SB on parallel;
    bthq_21608vss_02: BTHQ_21608VSS_02 on parallel;
}

#[test]
fn a_ws0010_oled() {
    let module = modules::LCD1602.with_controller(Controller::WS0010);
    conforms(module, Panel::LCD1602.with_chip(Chip::WS0010), parallel);
}

#[test]
fn each_controller_profile_suits_its_chips() {
    for (controller, chip) in [
        (Controller::HD44780, Chip::HD44780U),
        (Controller::HD44780, Chip::HD44780U_3V),
        (Controller::ST7066, Chip::ST7066),
        (Controller::KS0066, Chip::KS0066),
    ] {
        let module = modules::LCD1602
            .with_controller(controller)
            .with_rom(Rom::A02);
        let panel = Panel::LCD1602.with_chip(chip).with_rom(lcd_sim::Rom::A02);
        for wiring in Wiring::kinds().filter(|&wiring| parallel(wiring)) {
            exercise(&mut Rig::new(module, panel, wiring));
        }
    }
}

#[test]
fn a_rom_of_the_users_own() {
    const EURO: [u8; 8] = [0x06, 0x09, 0x1C, 0x08, 0x1C, 0x09, 0x06, 0x00];
    let rom = Rom::new(|character| (character == '€').then_some(0x80));
    let panel = Panel::LCD1602.with_rom(lcd_sim::Rom::A00.with_characters(&[(0x80, '€', EURO)]));
    let mut rig = Rig::new(modules::LCD1602.with_rom(rom), panel, Wiring::GPIO);
    rig.print_at((0, 0), "5 €");
    rig.show();
    assert_eq!(rig.sim.state().ddram[..3], *b"5 \x80");
}
