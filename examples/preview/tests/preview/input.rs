use crate::{run, run_with, scratch};

const TEXT: &str = "Kühlung\nŁódź 21°C\n";
const ROWS: [&str; 4] = ["Kühlung", "Łódź 21°C", "", ""];

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    let marked = format!("\u{FEFF}{text}");
    marked.encode_utf16().flat_map(order).collect()
}

#[test]
fn marks_utf16_and_cr_lf_read_like_a_clean_file() {
    let windows = TEXT.replace('\n', "\r\n");
    let path = scratch("variant.txt");
    for variant in [
        TEXT.into(),
        format!("\u{FEFF}{windows}").into(),
        utf16(TEXT, u16::to_be_bytes),
        utf16(&windows, u16::to_le_bytes),
    ] {
        assert_eq!(run("show --ansi -", &variant).clean_rows(), ROWS);
        std::fs::write(&path, variant).unwrap();
        assert_eq!(run_with(&["show", &path], "").clean_rows(), ROWS);
    }
}

#[test]
fn empty_and_tiny_inputs_are_shown() {
    for text in ["", "a", "ä", "abcd"] {
        assert_eq!(run("show --size 8x1", text).clean_rows(), [text]);
    }
}

#[test]
fn other_encodings_are_reported_once_and_lose_nothing_else() {
    let unmarked = &utf16("Größe\nnext Ã", u16::to_le_bytes)[2..];
    for input in [b"Gr\xFC\xDFe\nnext \xC3", unmarked] {
        for command in ["show --size 8x2", "show --size 8x2 --ansi"] {
            let shown = run(command, input);
            assert_eq!(shown.rows(), ["Gr��e", "next �"]);
            assert!(shown.err.contains("not UTF-8"), "{}", shown.err);
            assert_eq!(shown.err.lines().count(), 1);
        }
    }
}

#[test]
fn a_lone_cr_overwrites_and_is_pointed_out_if_it_ends_every_line() {
    assert_eq!(run("show --size 8x1", "10%\r2").clean_rows(), ["20%"]);
    let shown = run("show --size 8x1", "first\rlast\r");
    assert_eq!(shown.rows(), ["lastt"]);
    assert!(shown.err.contains("CR alone"));
}

#[test]
fn utf32_is_refused_by_name() {
    let shown = run("show", b"\xFF\xFE\0\0a\0\0\0");
    assert_eq!(shown.code, Some(1));
    assert!(shown.err.contains("UTF-32"));
}

#[test]
fn characters_are_whole_across_the_ends_of_buffers() {
    let text = format!("{}\n{TEXT}", "€".repeat(6000));
    for input in [utf16(&text, u16::to_le_bytes), text.into()] {
        let shown = run("show", input);
        assert_eq!(shown.clean_rows()[2..], ROWS[..2]);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_long_line_or_sequence_or_trace_costs_no_memory() {
    use std::io::Write;

    // Each round is longer than a pipe's buffer, so the program has read most of what was written.
    let growth_kb = |arguments: &[&str], start: &str, round: &str| {
        let child = crate::spawn(arguments);
        let peak_after = |text: &str| {
            let mut stdin = child.stdin.as_ref().unwrap();
            stdin.write_all(text.as_bytes()).unwrap();
            let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
            let peak = status.split("RssAnon:").nth(1).unwrap();
            peak.split_whitespace()
                .next()
                .unwrap()
                .parse::<i64>()
                .unwrap()
        };
        let before = peak_after(&format!("{start}{round}"));
        let growth = peak_after(&round.repeat(8)) - before;
        assert_eq!(crate::finish(child).code, Some(0));
        growth
    };
    let digits = "1".repeat(1 << 17);
    let lines = format!("{:<1024}a\n{:<1024}b\n", "", "").repeat(64);
    for (arguments, start, round) in [
        (&["show", "--size", "8x1"][..], "", &digits),
        (&["show", "--ansi"], "\x1b]", &digits),
        (&["show", "--ansi"], "\x1b[", &digits),
        (&["show", "--size", "8x1", "--vcd", "/dev/null"], "", &lines),
    ] {
        assert!(growth_kb(arguments, start, round) < 256, "{arguments:?}");
    }
}
