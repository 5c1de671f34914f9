use lcd_scenes::Scene;

use crate::run;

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
