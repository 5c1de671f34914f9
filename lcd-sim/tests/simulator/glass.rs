//! Text, snapshots, dots and pictures.

use std::io::Cursor;

use embedded_hal::digital::OutputPin;
use lcd_sim::{Dots, Panel, Rom};

use crate::host::Host;

const HEART: Dots = [0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0x00, 0x00];
const BAR: Dots = [0x18; 8];

fn with_glyphs(glyphs: &[Dots], codes: &[u8]) -> Host {
    let mut host = Host::ready4(Panel::LCD0802);
    host.send(&[0x40]);
    host.write(&glyphs.concat());
    host.send(&[0x80]);
    host.write(codes);
    host
}

#[test]
fn each_rom_shows_its_own_characters() {
    const OWN: Rom = Rom::BLANK.with_characters(&[(0x5C, '♥', HEART)]);
    let cases = [
        (Rom::A00, "A¥→ｱ°ä█"),
        (Rom::A02, "A\\~±ßáÿ"),
        (Rom::CYRILLIC_0T, "A¢↵Я·Ц█"),
        (OWN, " ♥"),
    ];
    for (rom, text) in cases {
        let mut host = Host::ready4(Panel::LCD0802.with_rom(rom));
        host.write(&[0x41, 0x5C, 0x7E, 0xB1, 0xDF, 0xE1, 0xFF]);
        assert_eq!(host.text()[0], text);
        assert_eq!(host.sim.glass().dots(1, 0), rom.dots(0x5C));
    }
    assert_eq!(Rom::A00.dots(b'T'), [0x1F, 4, 4, 4, 4, 4, 4, 0]);
    assert_eq!(Rom::A02.dots(b'T'), [0, 0x1F, 4, 4, 4, 4, 4, 4]);
}

#[test]
fn the_ring_after_a_kana_is_a_voicing_mark() {
    assert_eq!(with_glyphs(&[], b"\xCA\xDF 1\xDFC").text()[0], "ﾊﾟ 1°C");
}

#[test]
fn no_two_characters_of_the_cyrillic_rom_look_alike() {
    let mut shapes: Vec<Dots> = (0x21..=0x7F)
        .chain(0xA0..=0xFF)
        .map(|code| Rom::CYRILLIC_0T.dots(code))
        .collect();
    shapes.sort_unstable();
    shapes.dedup();
    assert_eq!(shapes.len(), 95 + 96);
}

#[test]
fn a_snapshot_tells_glyphs_apart_and_shows_their_dots() {
    let mut host = with_glyphs(&[BAR, HEART], b"I \x01\x00\x09");
    host.send(&[0x0E]);
    let _unlit = host.sim.backlight_pin();
    let snapshot = "\
|I ①②①   |
|        |
cursor at (5, 0): underline
backlight off

①     ②
..... ##...
.#.#. ##...
##### ##...
##### ##...
.###. ##...
..#.. ##...
..... ##...
..... ##...";
    assert_eq!(host.sim.to_string(), snapshot);
}

#[test]
fn the_glass_depends_on_dots_and_not_on_slots() {
    let glass = with_glyphs(&[BAR, HEART], b"\x00\x01A ").sim.glass();
    let reloaded = [HEART, [0; 8], Rom::A00.dots(b'A'), BAR];
    let same = with_glyphs(&reloaded, b"\x03\x00\x02\x01").sim.glass();
    assert_eq!((&glass, glass.to_string()), (&same, same.to_string()));
    assert_eq!((glass.code(0, 0), same.code(0, 0)), (Some(0), Some(3)));
    assert_ne!(glass, with_glyphs(&[HEART, BAR], b"\x00\x01A ").sim.glass());
}

#[test]
fn the_caller_can_name_glyphs() {
    let glass = with_glyphs(&[HEART, BAR], b"\x00\x01").sim.glass();
    assert_eq!(
        glass.rows_with(|dots| (dots == HEART).then_some('♥'))[0],
        "♥①      "
    );
}

#[test]
fn dot_art_has_every_dot() {
    let glass = with_glyphs(&[HEART], b"T\x00").sim.glass();
    let art = glass.dot_art();
    let lines: Vec<&str> = art.lines().collect();
    assert_eq!(lines.len(), 17);
    assert_eq!(lines[1], "..#.. .#.#. ..... ..... ..... ..... ..... .....");
    assert_eq!(glass.dots(8, 0), [0; 8]);
}

/// The width, height and mean brightness of the picture.
fn measure(host: &Host) -> (u32, u32, usize) {
    let file = host.sim.glass().png();
    assert!(file.len() < 10_000, "{} bytes", file.len());
    let mut decoder = png::Decoder::new(Cursor::new(file));
    decoder.set_transformations(png::Transformations::EXPAND);
    let mut reader = decoder.read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    let frame = reader.next_frame(&mut pixels).unwrap();
    let sum: usize = pixels.iter().map(|&channel| usize::from(channel)).sum();
    (frame.width, frame.height, sum / pixels.len())
}

#[test]
fn ink_is_dark_on_positive_glass_and_light_on_negative() {
    for (panel, negative) in [(Panel::LCD0802, false), (Panel::PC2002BRM_BSO_C, true)] {
        let mut host = Host::ready4(panel);
        let (_, _, blank) = measure(&host);
        host.write(&[0xFF; 80]);
        let (_, _, inked) = measure(&host);
        assert!(inked.abs_diff(blank) > 5 && (inked > blank) == negative);
    }
}

#[test]
fn a_picture_is_darker_without_the_backlight_and_has_its_modules_shape() {
    let host = Host::ready4(Panel::BTHQ_21608VSS_02);
    let mut light = host.sim.backlight_pin();
    let (width, height, unlit) = measure(&host);
    light.set_high().unwrap();
    assert!(measure(&host).2 > unlit + 20);
    let (other_width, other_height, _) = measure(&Host::ready4(Panel::PC1602OR_F50_B_SB));
    assert_ne!((width, height), (other_width, other_height));
}

#[test]
fn a_glyph_takes_a_letters_name_only_if_it_has_its_dots() {
    const DOTS: [u8; 8] = [0x0A, 0x00, 0x0E, 0x04, 0x04, 0x04, 0x0E, 0x00];
    let mut host = Host::ready4(Panel::LCD0801);
    host.send(&[0x40]);
    host.write(&DOTS);
    host.send(&[0x80]);
    host.write(b"\0\0I\0");
    let letters = [
        ((0, 0), 'Ï', DOTS),
        ((1, 0), 'Ї', DOTS),
        ((2, 0), 'Ϊ', DOTS),
    ];
    assert_eq!(host.sim.glass().with_letters(letters).rows(), ["ÏЇIÏ    "]);
    assert_eq!(
        host.sim.glass().with_letters(letters).to_string(),
        "|ÏЇIÏ    |"
    );
    assert_eq!(host.sim.rows(), ["①①I①    "]);

    host.send(&[0x47]);
    host.write(&[0x01]);
    assert_eq!(host.sim.glass().with_letters(letters).rows(), ["①①I①    "]);
}
