//! The programs of `examples/uno` under simavr, judged by the simulator. `.ci/uno` builds them and
//! the recorder, and runs this.

#[path = "../../examples/uno/src/picture.rs"]
mod picture;

use std::collections::HashMap;
use std::fs::{self, File};
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use lcd_sim::{Glass, Panel, Replay, Simulator};
use lcd_widgets::{Console, Script, bus::Gpio, modules};

/// What the Uno's bootloader leaves.
const FLASH: u32 = 32_256;
const RAM: u32 = 2048;
const MOST_STATIC_RAM: u32 = 1536;
const LEAST_FREE_RAM: u32 = 128;
/// A glass that stays for this long is between flushes.
const STILL: Duration = Duration::from_millis(50);

/// What a program did.
struct Run {
    /// Those that stayed, from the first that is not blank.
    pictures: Vec<Glass>,
    switched_light_off: bool,
}

/// Runs a program from reset, and checks the timing rules, its flash and RAM, and D10.
fn run(program: &str, millis: u32) -> Run {
    let target = Path::new(env!("CARGO_MANIFEST_DIR")).join("../examples/uno/target");
    let trace = target.join(format!("{program}.vcd"));
    let output = Command::new(target.join("record"))
        .arg(target.join(format!("avr-none/release/{program}.elf")))
        .arg(millis.to_string())
        .arg(&trace)
        .output()
        .expect("the recorder starts");
    assert!(output.status.success(), "{program} crashed: {output:?}");
    let printed = String::from_utf8(output.stdout).unwrap();
    let figures: HashMap<&str, u32> = (printed.lines())
        .filter_map(|line| line.split_once(' '))
        .filter_map(|(name, figure)| Some((name, figure.parse().ok()?)))
        .collect();

    let [flash, statics, stack] = ["flash", "static", "stack"].map(|name| figures[name]);
    let free = RAM.saturating_sub(statics + stack);
    let row = format!("| `{program}` | {flash} | {statics} | {stack} | {free} |\n");
    fs::write(target.join(format!("{program}.figures")), &row).unwrap();
    assert!(
        flash <= FLASH && statics <= MOST_STATIC_RAM && free >= LEAST_FREE_RAM,
        "{row}"
    );
    assert_eq!(figures["d10_high"], 0);

    let sim = Simulator::new(Panel::LCD1602);
    sim.record_frames();
    let report = Replay::new()
        .play(&sim, File::open(trace).unwrap())
        .unwrap();
    assert_eq!(report.findings, []);
    let frames = sim.take_frames();
    let stayed = frames
        .windows(2)
        .filter(|pair| pair[1].event.time - pair[0].event.time > STILL);
    let is_blank = |glass: &Glass| glass.rows().concat().trim().is_empty();
    Run {
        pictures: stayed
            .map(|pair| pair[0].glass.clone())
            .skip_while(is_blank)
            .collect(),
        switched_light_off: figures["light_off"] == 1,
    }
}

#[test]
fn the_text_console_counts_and_switches_its_light() {
    let run = run("text", 1000);
    let expected = ["59.5°C", "60.0°C", "60.5°C", "59.5°C"];
    let expected = expected.map(|reading| ["Boiler", reading].map(|row| format!("{row:16}")));
    assert_eq!(
        Vec::from_iter(run.pictures.iter().map(Glass::rows)),
        expected
    );
    assert!(run.switched_light_off);
}

#[test]
fn the_console_shows_the_same_dots_as_on_the_host() {
    let run = run("widgets", 2500);
    let sim = Simulator::new(Panel::LCD1602);
    let pins = sim.gpio4();
    let bus = Gpio::new(pins.rs, pins.e, pins.data);
    let mut console =
        Console::new(bus, sim.delay(), modules::LCD1602).with_scripts(&[Script::LATIN_LETTERS]);
    for (step, percent) in (0..=100).step_by(7).enumerate() {
        picture::draw(&mut console, percent);
        assert_eq!(console.flush().unwrap().fallbacks(), 0);
        assert_eq!(
            run.pictures[step].dot_art(),
            sim.glass().dot_art(),
            "at {percent} %"
        );
    }
}
