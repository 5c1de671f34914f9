//! Scripts that were written for version 0.1.0 go on working.

use crate::{run, run_with, scratch};

/// Command lines after `$ `, each with the rows that 0.1.0 printed for [`INPUT`].
const TRANSCRIPT: &str = include_str!("released.txt");
/// With `--ansi`, its second line is indented.
const INPUT: &str = "Łódź 21°C\n\x1b[3CŁa\nПривет Ї Ï\n";

#[test]
fn every_released_option_prints_the_rows_that_it_did() {
    for entry in TRANSCRIPT.split("$ ").skip(1) {
        let (command_line, rows) = entry.split_once('\n').unwrap();
        let (png, vcd) = (scratch("released.png"), scratch("released.vcd"));
        let arguments = command_line.split(' ').map(|argument| match argument {
            "PNG" => &png,
            "VCD" => &vcd,
            other => other,
        });
        let shown = run_with(&Vec::from_iter(arguments), INPUT);
        assert_eq!(shown.code, Some(0), "{command_line}: {}", shown.err);
        let printed = shown.out.lines().filter(|line| line.starts_with('|'));
        assert_eq!(
            Vec::from_iter(printed),
            Vec::from_iter(rows.lines()),
            "{command_line}"
        );
    }
}

#[test]
fn the_released_scenes_keep_their_names_and_their_order() {
    let names = "dashboard progress icons wide big-digits sparkline marquee menu paragraph canvas ";
    for command_line in ["--list", "gallery --list"] {
        assert!(
            run(command_line, "")
                .out
                .replace('\n', " ")
                .starts_with(names)
        );
    }
}
