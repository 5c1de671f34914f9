//! `replay`: a logic analyser's capture through the simulator.

use lcd_sim::{Finding, Interface, Replay, ReplayError, ReplayReport, Rule, Simulator};

use crate::bench::{self, Recordings};
use crate::failure::{Failure, print_lines, warn};
use crate::input;
use crate::options::{BenchOptions, BusWidth, ReplayOptions};

pub(crate) fn run(options: &ReplayOptions, bench: &BenchOptions) -> Result<(), Failure> {
    if bench.bus.native_chip().is_some() {
        let cause = "replay needs the pins of a parallel module, and this --bus has none";
        return Err(Failure::Usage(cause.into()));
    }
    bench.check_outputs_spare(&options.file)?;
    let sim = Simulator::new(bench::panel(bench)?);
    let (name, reader) = input::open(Some(&options.file))?;
    let recordings = Recordings::start(&sim, bench)?;

    let report = replay(options).play(&sim, reader).map_err(|error| {
        let advice = match &error {
            ReplayError::MissingWire { wire, .. } | ReplayError::AmbiguousWire { wire, .. } => {
                format!("; name its channel with --wire {wire}=CHANNEL")
            }
            _ => String::new(),
        };
        Failure::Run(format!("cannot replay {name}: {error}{advice}"))
    })?;
    explain(&report, &sim, options);
    recordings.finish(&sim)?;
    print_lines(bench::framed(&sim.rows()))
}

fn replay(options: &ReplayOptions) -> Replay {
    let mut replay = match options.running {
        None => Replay::new(),
        Some(BusWidth::Four) => Replay::new().with_running(Interface::FourBit),
        Some(BusWidth::Eight) => Replay::new().with_running(Interface::EightBit),
    };
    for (wire, channel) in &options.wires {
        replay = replay.with_wire(*wire, channel);
    }
    replay
}

/// Tells of the rules that were broken, and of the usual reasons for a glass that is wrong.
fn explain(report: &ReplayReport, sim: &Simulator, options: &ReplayOptions) {
    let (certain, doubtful): (Vec<&Finding>, Vec<_>) =
        report.findings.iter().partition(|it| it.is_certain);
    for finding in &certain {
        warn(format_args!("timing violation: {finding}"));
    }
    if !doubtful.is_empty() {
        let rules = Vec::from_iter(doubtful.iter().map(|it| it.first.rule.to_string())).join(", ");
        let step = report.sampling_step;
        warn(format_args!(
            "uncertain, as the capture is sampled only every {step:?}: {rules}"
        ));
    }

    let is_too_early = certain.iter().any(|it| it.first.rule == Rule::PowerOn);
    if sim.counters().pulses == [0, 0] {
        warn("E never falls: check its channel, and sample faster than its pulses are long");
    } else if options.running.is_none() && (is_too_early || report.lacks_initialisation) {
        warn("if the display was already running when the capture began, add --running 4 or 8");
    }
}
