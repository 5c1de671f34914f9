//! Random faults among random drawing. `LCD_RUNS` sets the number of runs.

use lcd_console::{Budget, Check};
use lcd_sim::{Fault, Ram};
use lcd_tests::model::Edit;
use lcd_tests::rig::{Access, Call, Rig, Wiring};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::edits::{check, drawing};
use crate::{lcd0802, lcd4004, oled, one_line};

const RUNS: u32 = 150;

#[derive(Clone, Copy, Debug)]
enum Display {
    Lcd2004,
    Lcd0802,
    OneLine,
    Oled,
    Lcd4004,
}

impl Display {
    fn rig(self, wiring: Wiring) -> Rig {
        match self {
            Self::Lcd2004 => Rig::lcd2004(wiring),
            Self::Lcd0802 => lcd0802(wiring),
            Self::OneLine => one_line(wiring),
            Self::Oled => oled(wiring),
            Self::Lcd4004 => lcd4004(wiring),
        }
    }

    fn suits(self, wiring: Wiring) -> bool {
        match self {
            Self::Oled => !wiring.is_native(),
            Self::Lcd4004 => wiring.has_second_enable(),
            _ => true,
        }
    }
}

#[derive(Clone, Debug)]
enum Step {
    Draw(Vec<Edit>),
    Call(Call),
    /// A bounded flush with this many times the smallest budget.
    Slice(u32),
    /// An async flush, dropped after this many awaits.
    Drop(usize),
    /// A fault after this many pulses.
    Fault(u64, Fault),
    /// A fault now, in the last controller.
    FaultBelow(Fault),
    PlugIn,
}

fn fault() -> impl Strategy<Value = Fault> {
    let damage = (
        select(vec![Ram::Ddram, Ram::Cgram]),
        any::<u8>(),
        any::<u8>(),
    );
    prop_oneof![
        3 => select(vec![Fault::StrayPulse, Fault::LostPulse]),
        2 => select(vec![Fault::Reset, Fault::StuckBusy, Fault::Unplug]),
        2 => (0..8_u8).prop_map(Fault::FlippedBit),
        2 => prop_oneof![0..0x40_u8, any::<u8>()].prop_map(Fault::StrayInstruction),
        2 => damage.prop_map(|(ram, address, value)| Fault::Damage { ram, address, value }),
        1 => (0..300_u64).prop_map(|after| Fault::BusError { after }),
        1 => (0..300_u64).prop_map(|after| Fault::LostAcknowledge { after }),
    ]
}

fn step(size: (usize, usize)) -> impl Strategy<Value = Step> {
    let others = vec![
        Call::Repair,
        Call::Verify(Check::Quick),
        Call::Verify(Check::Full),
    ];
    prop_oneof![
        6 => drawing(size).prop_map(Step::Draw),
        6 => Just(Step::Call(Call::Flush)),
        1 => select(others).prop_map(Step::Call),
        2 => (1..30_u32).prop_map(Step::Slice),
        2 => (0..200_usize).prop_map(Step::Drop),
        5 => (0..60_u64, fault()).prop_map(|(pulses, fault)| Step::Fault(pulses, fault)),
        2 => fault().prop_map(Step::FaultBelow),
        1 => Just(Step::PlugIn),
    ]
}

/// Any call may fail here: only the end counts.
fn take(rig: &mut Rig, step: Step) {
    match step {
        Step::Draw(edits) => rig.draw(edits),
        Step::Call(Call::Verify(_)) if rig.setup.wiring.access() == Access::Write => {}
        Step::Call(call) => _ = rig.call(call),
        Step::Slice(steps) => {
            let budget = Budget::from_micros(steps * rig.smallest_budget().as_micros());
            _ = rig.call(Call::FlushWithin(budget));
        }
        Step::Drop(awaits) => _ = rig.call_and_drop(Call::Flush, awaits),
        Step::Fault(pulses, fault) => rig.sim.inject_after(pulses, fault),
        Step::FaultBelow(fault) => {
            let has_two = rig.sim.panel().size() == (40, 4);
            rig.sim.inject_into(has_two.into(), fault);
        }
        Step::PlugIn => rig.sim.plug_in(),
    }
}

#[test]
fn one_repair_follows_any_faults_among_any_drawing() {
    use Display::{Lcd0802, Lcd2004, Lcd4004, Oled, OneLine};
    let pairs = [Lcd2004, Lcd0802, OneLine, Oled, Lcd4004].map(|display| {
        let wirings = Wiring::ALL
            .into_iter()
            .filter(|&wiring| display.suits(wiring));
        let size = display.rig(Wiring::GPIO).sim.panel().size();
        (
            Just(display),
            select(wirings.collect::<Vec<_>>()),
            vec(step(size), 5..30),
        )
    });
    check(
        RUNS,
        proptest::strategy::Union::new(pairs),
        |(display, wiring, steps)| {
            let mut rig = display.rig(wiring);
            steps.into_iter().for_each(|step| take(&mut rig, step));

            rig.sim.clear_faults();
            rig.sim.plug_in();
            assert!(rig.repair().is_finished());
            rig.assert_right("after one repair");

            // The console must know the glass as well as it shows it.
            rig.sim.take_violations();
            rig.edit(&Edit::Print("\n~".into()));
            rig.show();
        },
    );
}
