use crate::{finish, run, run_with, scratch, spawn};

#[test]
fn a_mistake_gets_one_line_that_names_it_and_a_failing_exit() {
    for (command_line, cause) in [
        ("--nope", "--nope"),
        ("galery", "galery"),
        ("gallery nothing", "the scenes are dashboard"),
        (
            "gallery thermostat --keys up,sideways",
            "select, back, wait",
        ),
        ("gallery dashboard --keys up", "menu or thermostat"),
        ("gallery --keys up", "menu or thermostat"),
        ("--list show", "--list"),
        ("show --size", "--size"),
        ("show --size 20x3", "20x3"),
        ("show --module PC2002", "PC2002BRM-BSO-C"),
        ("--size 16x2 show --module PC2002BRM-BSO-C", "--module"),
        ("show --rom b52", "a00, a02, 0t"),
        ("show --bus usb", "gpio4"),
        ("show --i2c-hz 0", "--i2c-hz"),
        ("show --timing fast", "typical"),
        ("show --glitch -1", "--glitch"),
        ("show --glitch 1 --bus st7032", "E line"),
        ("show --size 40x4 --bus aip31068", "second enable"),
        ("show --size 40x4 --bus mcp23017", "second enable"),
        ("show --bus us2066 --rom a00", "us2066-a"),
        ("show no-such-file", "cannot read no-such-file"),
        ("show src", "cannot read src"),
        ("show --png no/such.png", "cannot write no/such.png"),
        ("gallery --vcd no/such.vcd", "cannot write no/such.vcd"),
    ] {
        let failed = run(command_line, "text");
        assert!(matches!(failed.code, Some(1 | 2)), "{command_line}");
        assert!(failed.err.contains(cause), "{command_line}: {}", failed.err);
        assert_eq!((failed.err.lines().count(), &*failed.out), (1, ""));
    }
}

#[test]
fn a_recording_does_not_overwrite_the_input() {
    let path = scratch("precious.txt");
    std::fs::write(&path, "keep").unwrap();
    assert_eq!(run_with(&["show", &path, "--vcd", &path], "").code, Some(2));
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "keep");
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let mut child = spawn(&["show"]);
    child.stdout = None;
    let ended = finish(child);
    assert_eq!((ended.code, &*ended.err), (Some(0), ""));
}

#[test]
fn help_is_no_mistake() {
    let help = run("show --help", "");
    assert_eq!(help.code, Some(0));
    assert!(help.out.contains("--glitch <N>") && help.out.contains("--size"));
}
