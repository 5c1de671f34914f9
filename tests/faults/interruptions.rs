//! A call that fails at any bus operation, or is dropped at any await.

use lcd_console::{Budget, Check, Error};
use lcd_sim::{BusError, Fault};
use lcd_tests::model::{Edit, glyph};
use lcd_tests::rig::{Access, Board, Call, Mode, Rig, Setup, Wiring};

use crate::{draw_scene, lcd0802, lcd4004, oled, showing};

#[derive(Clone, Copy, Debug)]
enum Mishap {
    /// The operation fails and has no effect.
    Error,
    /// It takes effect, and fails all the same.
    LostAcknowledge,
    Drop,
}

impl Mishap {
    const ALL: [Self; 3] = [Self::Error, Self::LostAcknowledge, Self::Drop];

    /// Makes `call` with this mishap at operation or await `n`. False if the call has no such.
    fn strikes(self, rig: &mut Rig, call: Call, n: usize) -> bool {
        let after = n as u64;
        rig.sim.inject(match self {
            Self::Error => Fault::BusError { after },
            Self::LostAcknowledge => Fault::LostAcknowledge { after },
            Self::Drop => return rig.call_and_drop(call, n).is_none(),
        });
        rig.sim.take_counters();
        let outcome = rig.call(call);
        rig.sim.clear_faults();
        let was_reached = rig.sim.counters().operations > after;
        let expected = was_reached.then_some(Error::Bus(BusError::Injected));
        assert_eq!(outcome.err(), expected, "operation {n}");
        was_reached
    }
}

/// Tries each mishap at every point of `call`. One more flush must put the glass right.
fn one_flush_mends(mishaps: &[Mishap], call: Call, prepare: impl Fn() -> Rig) {
    for &mishap in mishaps {
        for n in 0.. {
            let mut rig = prepare();
            if !mishap.strikes(&mut rig, call, n) {
                assert!(n > 8, "{call:?} had only {n} chances to fail");
                break;
            }
            rig.flush();
            rig.assert_right(format_args!("{mishap:?} at {n}"));
            assert_eq!(rig.sim.violations(), [], "{mishap:?} at {n}");
        }
    }
}

/// With a screen whose flush loads one glyph, alters another, and rewrites cells.
fn about_to_load_glyphs(rig: Rig) -> Rig {
    let mut rig = showing(rig);
    let altered = glyph(1).with_bitmap(glyph(1).bitmap().with_dot(0, 0, true));
    rig.draw([
        Edit::Put((5, 0), altered.into()),
        Edit::Put((0, 1), glyph(2).into()),
    ]);
    rig.print_at((1, 1), "x");
    rig
}

fn a_flush_that_loads_glyphs_survives(mishaps: &[Mishap], wiring: Wiring) {
    one_flush_mends(mishaps, Call::Flush, || {
        about_to_load_glyphs(lcd0802(wiring))
    });
}

#[test]
fn on_gpio_one_flush_mends_an_error_at_any_pin_and_a_drop_at_any_await() {
    a_flush_that_loads_glyphs_survives(&Mishap::ALL, Wiring::GPIO);
}

#[test]
fn on_i2c_one_flush_mends_an_error_at_any_byte_and_a_drop_at_any_await() {
    a_flush_that_loads_glyphs_survives(&Mishap::ALL, Wiring::I2C);
}

#[test]
fn so_it_does_on_eight_data_pins() {
    a_flush_that_loads_glyphs_survives(&Mishap::ALL, Wiring::Gpio8(Access::Write));
}

#[test]
fn so_it_does_on_an_mcp23008() {
    a_flush_that_loads_glyphs_survives(&Mishap::ALL, Wiring::Mcp23008);
}

#[test]
fn so_it_does_on_an_mcp23017() {
    a_flush_that_loads_glyphs_survives(&Mishap::ALL, Wiring::Mcp23017);
}

#[test]
fn so_it_does_on_a_shift_register() {
    a_flush_that_loads_glyphs_survives(&Mishap::ALL, Wiring::Hc595);
}

#[test]
fn so_it_does_on_native_i2c() {
    a_flush_that_loads_glyphs_survives(&Mishap::ALL, Wiring::Aip31068);
    a_flush_that_loads_glyphs_survives(&Mishap::ALL, Wiring::St7032);
    a_flush_that_loads_glyphs_survives(&Mishap::ALL, Wiring::Us2066);
}

#[test]
fn so_it_does_on_an_oled() {
    one_flush_mends(&Mishap::ALL, Call::Flush, || {
        about_to_load_glyphs(oled(Wiring::I2C))
    });
}

#[test]
fn so_it_does_on_two_controllers() {
    let wiring = Wiring::Pcf8574(Board::Custom, Access::Write);
    one_flush_mends(&[Mishap::Error], Call::Flush, || {
        about_to_load_glyphs(lcd4004(wiring))
    });
}

fn polling_survives(wiring: Wiring) {
    one_flush_mends(&Mishap::ALL, Call::Flush, || {
        let mut rig = lcd0802(wiring);
        rig.show();
        rig.print_at((3, 1), "x");
        rig
    });
}

#[test]
fn so_it_does_while_polling_on_gpio() {
    polling_survives(Wiring::Gpio4(Access::Poll));
}

#[test]
fn so_it_does_while_polling_on_i2c() {
    polling_survives(Wiring::Pcf8574(Board::YwRobot, Access::Poll));
}

#[test]
fn an_async_flush_passes_its_error_on_too() {
    let setup = Setup {
        mode: Mode::Async,
        ..Wiring::I2C.into()
    };
    one_flush_mends(&[Mishap::Error], Call::Flush, || {
        about_to_load_glyphs(lcd0802(setup))
    });
}

#[test]
fn the_first_flush_may_be_interrupted_anywhere() {
    for wiring in [
        Wiring::GPIO,
        Wiring::I2C,
        Wiring::Mcp23008,
        Wiring::Mcp23017,
        Wiring::Aip31068WithLight,
        Wiring::St7032,
        Wiring::Us2066,
    ] {
        one_flush_mends(
            &[Mishap::LostAcknowledge, Mishap::Drop],
            Call::Flush,
            || {
                let mut rig = lcd0802(wiring);
                rig.print_at((1, 1), "x");
                rig
            },
        );
    }
}

#[test]
fn the_flush_that_recovers_may_be_interrupted_too() {
    one_flush_mends(&[Mishap::Drop], Call::Flush, || {
        let mut rig = lcd0802(Wiring::I2C);
        rig.show();
        draw_scene(&mut rig);
        assert!(Mishap::Error.strikes(&mut rig, Call::Flush, 20));
        rig
    });
}

#[test]
fn a_repair_and_a_bounded_flush_may_be_interrupted_anywhere() {
    one_flush_mends(&[Mishap::Error], Call::Repair, || {
        showing(lcd0802(Wiring::I2C))
    });
    let slice = Call::FlushWithin(Budget::from_millis(5));
    one_flush_mends(&Mishap::ALL, slice, || {
        about_to_load_glyphs(lcd0802(Wiring::I2C))
    });
}

#[test]
fn a_verify_may_be_interrupted_anywhere() {
    for wiring in [
        Wiring::Gpio4(Access::Read),
        Wiring::Pcf8574(Board::YwRobot, Access::Read),
    ] {
        let mishaps = [Mishap::Error, Mishap::Drop];
        one_flush_mends(&mishaps, Call::Verify(Check::Quick), || {
            showing(lcd0802(wiring))
        });
    }
}

#[test]
fn the_screen_may_change_between_a_failure_and_the_next_flush() {
    for n in 0.. {
        let mut rig = about_to_load_glyphs(lcd0802(Wiring::I2C));
        if !Mishap::Error.strikes(&mut rig, Call::Flush, n) {
            break;
        }
        rig.edit(&Edit::Clear);
        draw_scene(&mut rig);
        rig.show();
    }
}
