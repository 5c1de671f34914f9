//! Prints the bus-time tables of `docs/performance.md`, and fails if one is over its limit.
//!
//! Every time is read from the simulator's virtual clock, so it is the same on any machine.

mod animation;
mod bench;
mod others;
mod ours;
mod sequences;
mod shared_bus;
mod table;

use std::collections::BTreeSet;
use std::process::ExitCode;

use lcd_benchmark::{Picture, SAFE_KHZ, Setting, Wire, pictures};
use lcd_sim::Rule;
use lcd_tests::workloads::{self, DASHBOARD, FULL, LOG, MENU, Workload};

use bench::{FAST_I2C, STANDARD_I2C, WIRES};
use others::{DRIVERS, Driver, Update};
use ours::{GENERIC, SETUPS};
use table::{Row, for_both_timings, whole};

fn main() -> ExitCode {
    let mut worst = WorstRatios::default();
    print_workloads(&mut worst);
    print_sequences(&mut worst);
    print_other_drivers();
    print_animations();
    print_shared_bus();
    print_limits(&worst)
}

const fn safe(wire: Wire) -> Setting {
    Setting {
        wire,
        oscillator_khz: SAFE_KHZ,
    }
}

fn row(title: &str, cells: impl IntoIterator<Item = String>) -> Row {
    [title.to_owned()].into_iter().chain(cells).collect()
}

/// The highest ratios to the floor so far.
#[derive(Default)]
struct WorstRatios {
    gpio: f64,
    i2c: f64,
}

impl WorstRatios {
    fn note(&mut self, setting: Setting, pictures: &[Picture], ours_us: f64) -> f64 {
        let worst = match setting.wire {
            Wire::Gpio => &mut self.gpio,
            Wire::Pcf8574 { .. } => &mut self.i2c,
        };
        let ratio = ours_us / setting.floor_us(pictures);
        *worst = worst.max(ratio);
        ratio
    }
}

fn print_workloads(worst: &mut WorstRatios) {
    let all = workloads::ALL.map(pictures);
    let mut rows = |setting: Setting| {
        let floors = all.iter().map(|pictures| whole(setting.floor_us(pictures)));
        let mut rows = vec![row("floor", floors)];
        for setup in SETUPS {
            let times = all.iter().map(|pictures| {
                let ours_us = setup.time_us(setting, pictures);
                format!(
                    "{} ({:.3})",
                    whole(ours_us),
                    worst.note(setting, pictures, ours_us)
                )
            });
            rows.push(row(setup.name, times));
        }
        rows
    };
    let names = workloads::ALL.map(|workload| format!("`{}`", workload.name));
    let header = [
        ["Bus, timing", "Controller"].as_slice(),
        &names.each_ref().map(String::as_str),
    ]
    .concat();
    let rows = WIRES.map(|wire| for_both_timings(wire, &mut rows));
    table::print("workloads", &header, rows.concat());
}

fn print_sequences(worst: &mut WorstRatios) {
    let sequences = sequences::all();
    let mut rows = |setting| {
        let cells = SETUPS.map(|setup| {
            let ratios = sequences.iter().map(|sequence| {
                let ours_us = setup.time_us(setting, &sequence.pictures);
                (
                    worst.note(setting, &sequence.pictures, ours_us),
                    &sequence.name,
                )
            });
            let (ratio, name) = ratios.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
            format!("{ratio:.3} ({name})")
        });
        vec![cells.to_vec()]
    };
    let rows = WIRES.map(|wire| for_both_timings(wire, &mut rows));
    let title = format!("Worst of {} sequences", sequences.len());
    table::print(
        "sequences",
        &[&title, SETUPS[0].name, SETUPS[1].name],
        rows.concat(),
    );
}

fn print_other_drivers() {
    let header = [
        "Bus, timing",
        "Driver",
        "Redraw",
        "`dashboard`",
        "`log`",
        "`menu`",
        "Glass",
        "Rules broken by frames",
        "Rules broken at start-up",
    ];
    let of_driver = |wire, driver| {
        for_both_timings(wire, |setting| Vec::from_iter(driver_row(driver, setting)))
    };
    let rows = WIRES.into_iter().flat_map(|wire| {
        DRIVERS
            .iter()
            .flat_map(move |driver| of_driver(wire, driver))
    });
    table::print("other-drivers", &header, rows);
}

fn driver_row(driver: &Driver, setting: Setting) -> Option<Row> {
    let mut trials = vec![driver.play(setting, &pictures(DASHBOARD), Update::EveryRow)?];
    for workload in [DASHBOARD, LOG, MENU] {
        trials.push(driver.play(setting, &pictures(workload), Update::ChangedRuns)?);
    }
    let times = trials.iter().map(|trial| whole(trial.frames.mean_us));
    let is_right = trials.iter().all(|trial| trial.frames.glass_was_right);
    let findings = [
        (if is_right { "right" } else { "wrong" }).to_owned(),
        list(trials.iter().flat_map(|trial| &trial.frames.broken)),
        list(trials.iter().flat_map(|trial| &trial.broken_at_start)),
    ];
    Some(row(driver.name, times.chain(findings)))
}

fn list<'a>(rules: impl Iterator<Item = &'a Rule>) -> String {
    let names: Vec<_> = BTreeSet::from_iter(rules)
        .into_iter()
        .map(Rule::to_string)
        .collect();
    if names.is_empty() {
        "none".into()
    } else {
        names.join(", ")
    }
}

fn print_animations() {
    let rows = WIRES.map(|wire| {
        let cells = animation::ANIMATIONS.map(|(_, widgets)| {
            let times = animation::play(safe(wire), widgets);
            format!(
                "{} / {}",
                whole(times.ours_us),
                whole(times.whole_glyphs_us)
            )
        });
        row(&table::wire_name(wire), cells)
    });
    let names = animation::ANIMATIONS.map(|(name, _)| name);
    table::print(
        "animation",
        &[["Console / whole glyphs"].as_slice(), &names].concat(),
        rows,
    );
}

fn print_shared_bus() {
    let pictures = pictures(DASHBOARD);
    let rows = [STANDARD_I2C, FAST_I2C].map(|wire| {
        let rounds = [(1, 1), (2, 2), (4, 4), (8, 8), (8, 1)].map(|(displays, changing)| {
            whole(shared_bus::round_us(
                safe(wire),
                &pictures,
                displays,
                changing,
            ))
        });
        row(&table::wire_name(wire), rounds)
    });
    table::print(
        "shared-bus",
        &["Displays", "1", "2", "4", "8", "8, of which one changes"],
        rows,
    );
}

/// How many times faster the default console is than the fastest redraw, at 100 kHz.
fn speed_up(workload: Workload) -> f64 {
    let (setting, pictures) = (safe(STANDARD_I2C), pictures(workload));
    let trials = DRIVERS
        .iter()
        .filter_map(|driver| driver.play(setting, &pictures, Update::EveryRow));
    let fastest_us = trials
        .map(|trial| trial.frames.mean_us)
        .fold(f64::INFINITY, f64::min);
    fastest_us / GENERIC.time_us(setting, &pictures)
}

fn print_limits(worst: &WorstRatios) -> ExitCode {
    let at_most = |measure, figure: f64, most| {
        (
            measure,
            format!("{figure:.3}"),
            format!("at most {most:.2}"),
            figure <= most,
        )
    };
    let at_least = |measure, figure: f64, least| {
        (
            measure,
            format!("{figure:.2}"),
            format!("at least {least}"),
            figure >= least,
        )
    };
    let limits = [
        at_most("Worst bus time on I2C, times the floor", worst.i2c, 1.05),
        at_most("Worst bus time on GPIO, times the floor", worst.gpio, 1.10),
        at_least(
            "`dashboard` at 100 kHz, times faster than the fastest redraw",
            speed_up(DASHBOARD),
            16.0,
        ),
        at_least("`full`, the same", speed_up(FULL), 2.2),
    ];
    let all_met = limits.iter().all(|&(.., is_met)| is_met);
    let rows = limits.map(|(measure, figure, limit, _)| vec![measure.into(), figure, limit]);
    table::print("bus-limits", &["Measure", "Figure", "Limit"], rows);
    if all_met {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    }
}
