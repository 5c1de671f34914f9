use std::io::BufReader;

use lcd_sim::{Panel, Simulator};

use super::{USAGE, run, show};

fn complaint(arguments: &[&str]) -> String {
    let arguments: Vec<_> = arguments.iter().map(Into::into).collect();
    run(&arguments).unwrap_err().to_string()
}

#[test]
fn the_last_lines_stay_on_the_glass_however_the_input_is_split() {
    let text = "gone\n\x1b[32mok\x1b[0m\r\n21°C\nKühlung\ncut ".as_bytes();
    let half_a_character = [text, b"\xC3"].concat();
    for piece in [1, 4096] {
        let sim = Simulator::new(Panel::LCD2004);
        let input = BufReader::with_capacity(piece, &half_a_character[..]);
        show(input, sim.pcf8574(0x3F), 0x3F, sim.delay()).unwrap();

        let rows = sim.rows();
        let rows: Vec<_> = rows.iter().map(|row| row.trim_end()).collect();
        assert_eq!(rows, ["ok", "21°C", "Kühlung", "cut ①"]); // The glyph of U+FFFD
        sim.assert_no_violations();
    }
}

#[test]
fn a_wrong_address_is_named() {
    let sim = Simulator::new(Panel::LCD2004);
    let error = show(&b""[..], sim.pcf8574(0x3F), 0x27, sim.delay()).unwrap_err();
    let message = error.to_string();
    assert!(message.starts_with("address 0x27: no display answers"));
}

#[test]
fn a_missing_device_is_named_with_advice() {
    let message = complaint(&["no-such-folder/i2c-1"]);
    assert!(message.starts_with("cannot open no-such-folder/i2c-1: No such file"));
    assert!(message.contains("Is I2C enabled?"));
}

#[test]
fn a_plain_file_is_refused_and_left_alone() {
    let path = std::env::temp_dir().join(format!("lcd-linux-{}", std::process::id()));
    std::fs::write(&path, "text").unwrap();
    let message = complaint(&[path.to_str().unwrap()]);
    let content = std::fs::read_to_string(&path).unwrap();
    std::fs::remove_file(&path).unwrap();

    assert!(message.contains("Is it an I2C bus"), "{message}");
    assert_eq!(content, "text");
}

#[test]
fn bad_arguments_are_explained() {
    assert_eq!(complaint(&[]), USAGE);
    assert_eq!(complaint(&["--help"]), USAGE);
    for address in ["0x80", "7", "lcd", ""] {
        assert!(complaint(&["no-such-device", address]).contains("not an I2C address"));
    }
}
