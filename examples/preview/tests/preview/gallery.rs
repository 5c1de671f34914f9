use lcd_scenes::Scene;

use crate::{run, scratch};

fn names() -> Vec<&'static str> {
    Scene::ALL.iter().map(|scene| scene.name()).collect()
}

#[test]
fn the_list_has_one_name_on_each_line() {
    for command_line in ["gallery --list", "--list"] {
        assert_eq!(Vec::from_iter(run(command_line, "").out.lines()), names());
    }
}

#[test]
fn off_a_terminal_each_scene_is_printed_once_as_it_is_alone() {
    let alone = |name| format!("{name}\n{}", run(&format!("gallery {name}"), "").out);
    let all = run("", "");
    assert_eq!(
        all.out,
        Vec::from_iter(names().into_iter().map(alone)).join("\n")
    );
    assert!(all.clean_rows()[0].contains("Boiler"));
    assert!(!all.out.contains('\x1b'));
}

#[test]
fn the_scenes_fit_the_smallest_and_the_largest_display() {
    for (options, rows) in [
        ("--size 8x1 --rom a02", 1),
        ("--size 40x4 --bus pcf8574", 4),
    ] {
        assert_eq!(run(options, "").clean_rows().len(), rows * Scene::ALL.len());
    }
}

#[test]
fn keys_are_pressed_in_turn_and_the_last_screen_is_printed() {
    for (keys, text) in [
        ("up,select,wait", "Saved"),
        ("select,down,select,RIGHT", "[Off]"),
        ("select,down,select,left,back", "Comfort"),
        ("up,select,wait,wait,up", "[22.0°C]"),
    ] {
        let shown = run(&format!("gallery thermostat --size 16x2 --keys {keys}"), "");
        assert!(shown.clean_rows().concat().contains(text), "{}", shown.out);
    }
    assert!(run("gallery menu --keys down,select,up", "").clean_rows()[1].contains("[21.0°C]"));
}

#[test]
fn the_recordings_show_the_light_going_out() {
    let (png, vcd) = (scratch("thermostat.png"), scratch("thermostat.vcd"));
    let record = |seconds: usize| {
        let keys = vec!["wait"; seconds].join(",");
        let arguments = ["gallery", "thermostat", "--keys", &keys];
        let shown = crate::run_with(
            &[&arguments[..], &["--png", &png, "--vcd", &vcd]].concat(),
            "",
        );
        assert!(shown.clean_rows()[1].ends_with("07:30"));
        std::fs::read(&png).unwrap()
    };
    let lit = record(1);
    assert!(record(29) == lit && record(30) != lit);
    let trace = std::fs::read_to_string(&vcd).unwrap();
    let end = trace.lines().rev().find_map(|line| line.strip_prefix('#'));
    assert_eq!(end.unwrap().parse::<u64>().unwrap() / 1_000_000_000, 30);
}
