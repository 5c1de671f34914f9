use crate::{run, run_with};

const PARALLEL_BUSES: [&str; 5] = ["gpio4", "gpio8", "pcf8574", "mcp23008", "hc595"];
/// Those that cannot drive a 40x4.
const OTHER_BUSES: [&str; 4] = ["mcp23017", "aip31068", "st7032", "us2066"];

#[test]
fn a_log_scrolls_and_its_last_rows_are_printed_between_marks() {
    let shown = run("show", "1\n2\n3\n4\na line of twenty-one.\n");
    assert_eq!(
        shown.out,
        "|3                   |\n\
         |4                   |\n\
         |a line of twenty-one|\n\
         |.                   |\n"
    );
}

#[test]
fn every_cell_of_every_size_is_reached_on_every_bus() {
    let sizes = "8x1 8x2 16x1 16x1-linear 16x2 16x4 20x1 20x2 20x4 24x2 40x2 40x4";
    for size in sizes.split(' ') {
        let mut numbers = size.split(['x', '-']).map(|number| number.parse().unwrap());
        let (columns, rows): (usize, usize) = (numbers.next().unwrap(), numbers.next().unwrap());
        let row = |row| format!("{row}Ł{:.<1$}$", "", columns - 3);
        let expected = Vec::from_iter((0..rows).map(row));

        let others = OTHER_BUSES.iter().filter(|_| size != "40x4");
        for bus in PARALLEL_BUSES.iter().chain(others) {
            let shown = run(
                &format!("show --size {size} --bus {bus}"),
                expected.concat(),
            );
            assert_eq!(shown.clean_rows(), expected, "{size} on {bus}");
        }
    }
}

#[test]
fn every_module_works_on_every_bus_at_both_timings() {
    for (part, columns) in [
        ("PC2002BRM-BSO-C", 20),
        ("ps2002lru-lso-h-01", 20),
        ("PC2002LRU BWT H Q", 20),
        ("pc1602orf50bsb", 16),
        ("BTHQ 21608VSS-02", 16),
    ] {
        for bus in PARALLEL_BUSES.iter().chain(&OTHER_BUSES) {
            for timing in ["safe", "typical"] {
                let options = ["--bus", bus, "--timing", timing, "--i2c-hz", "400000"];
                let arguments = [&["--module", part, "show"][..], &options].concat();
                let shown = run_with(&arguments, "Жук\n21°C");
                assert_eq!(shown.clean_rows(), ["Жyк", "21°C"], "{arguments:?}");
                assert_eq!(shown.out.find('\n'), Some("|Жyк|".len() + columns - 3));
            }
        }
    }
}

#[test]
fn letters_made_in_cgram_print_as_themselves_on_every_rom() {
    let roms = "a00 A02 0t st7032 0b us2066-a us2066-b us2066-c ws0010-russian ws0010-west1";
    for rom in roms.split(' ') {
        let shown = run(
            &format!("show --rom {rom}"),
            "Łódź\nZo\u{301}\u{142}w\\~\nş€",
        );
        assert_eq!(shown.clean_rows(), ["Łódź", "Zółw\\~", "ş€", ""], "{rom}");
    }
    assert_eq!(run("show", "Ï Ї").clean_rows()[0], "Ï Ї");
}

#[test]
fn the_st7032_bus_brings_its_own_rom() {
    // More letters than there are slots, so they can only come from the ROM.
    let text = "üéâàçêëèïîì½°";
    assert_eq!(run("show --bus st7032", text).clean_rows()[0], text);
    assert_ne!(
        run("show --bus st7032 --rom a00", text).clean_rows()[0],
        text
    );
}

#[test]
fn the_us2066_bus_selects_each_of_its_roms() {
    for (rom, text) in [
        ("", "üéâàçêëèïîì≤≥$@"),
        ("--rom us2066-a", "$@[]^_{|}ČĚŘŠŽčěřšž"),
        ("--rom us2066-b", "БГДЖИЙЛПФЩ$@~"),
    ] {
        let shown = run(format!("show --bus us2066 {rom}").trim(), text);
        assert_eq!(shown.clean_rows()[0], text);
    }
}

#[test]
fn a_letter_that_got_no_slot_prints_as_its_stand_in() {
    assert_eq!(run("show", "ąćęłńśźżč漢").clean_rows()[0], "ąćęłńśźżc?");
}

#[test]
fn the_rom_is_the_modules_unless_another_is_given() {
    let nine = "БГДЖИЙЛПФ";
    let cyrillic = "show --module PC2002LRU-BWT-H-Q";
    assert_eq!(run(cyrillic, nine).clean_rows()[0], nine);
    let japanese = run(&format!("{cyrillic} --rom a00"), nine);
    assert_eq!(japanese.clean_rows()[0], "БГДЖИЙЛПF");
}

#[test]
fn escapes_act_only_with_ansi_where_a_line_feed_starts_a_line() {
    let input = "abc\x1b[2DX\nnext\n";
    assert_eq!(
        run("show --size 16x2", input).clean_rows(),
        ["abc[2DX", "next"]
    );
    assert_eq!(
        run("show --size 16x2 --ansi", input).clean_rows(),
        ["aXc", "next"]
    );
}

#[test]
fn a_glitch_garbles_the_glass_and_a_repair_restores_it() {
    let lines = ["one", "Łódź", "three", "four"];
    let input = lines.join("\n");
    for bus in PARALLEL_BUSES {
        let glitch = format!("show --bus {bus} --glitch 2");
        assert_ne!(run(&glitch, &input).rows(), lines, "{bus}");
        for line in 0..=4 {
            let repaired = run(
                &format!("show --bus {bus} --glitch {line} --repair"),
                &input,
            );
            assert_eq!(repaired.rows(), lines, "{bus}, line {line}");
            assert!(!repaired.err.contains("no effect"));
        }
    }
}

#[test]
fn the_rules_that_a_display_out_of_step_sees_broken_are_reported() {
    let shown = run("show --glitch 1", "line\nanother\n".repeat(20));
    assert!(
        shown
            .err
            .starts_with("lcd-preview: timing violation: access while busy")
    );
    assert!(shown.err.lines().count() <= 6, "{}", shown.err);
}

#[test]
fn a_glitch_past_the_end_is_pointed_out() {
    let shown = run("show --glitch 3", "one\ntwo\n");
    assert_eq!(shown.rows(), ["one", "two", "", ""]);
    assert!(shown.err.contains("the input ends after line 2"));
}

#[test]
fn matrix_orbital_commands_are_raw_bytes() {
    // It starts as UTF-16 would, and has a line feed for a column and NUL for a glyph.
    let stream =
        b"\xFF\xFE\x47\x0A\x02\xDFC\0\xFE\x4E\0\x01\x02\x03\x04\x05\x06\x07\x08\xFE\x37\xFE";
    let command = "show --protocol matrix-orbital --size 16x2";
    assert_eq!(run(command, stream).clean_rows(), ["█", "         °C①"]);
    assert_eq!(run(command, "").clean_rows(), ["", ""]);
    for other in ["--ansi", "--glitch 1"] {
        assert_eq!(run(&format!("{command} {other}"), "").code, Some(2));
    }
}
