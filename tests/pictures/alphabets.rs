//! Draws each script as the simulated glass shows it.
//!
//! A display holds only eight made letters, so each is shown alone and the dots are collected. A
//! picture has one block for each ROM, and the ROM's own characters are the lighter ones.

use std::path::{Path, PathBuf};

use lcd_sim::Dots;
use lcd_tests::alphabets::{A00, ALPHABETS, Alphabet, ROMS};
use lcd_tests::model::drawn_wide;

const COLUMNS: usize = 32;
/// Pixels from one dot to the next.
const PITCH: usize = 5;
const CELL_WIDTH: usize = 6 * PITCH;
const CELL_HEIGHT: usize = 10 * PITCH;
const WIDTH: usize = (COLUMNS + 1) * CELL_WIDTH;

#[derive(Clone, Copy)]
enum Ink {
    Glass,
    Unlit,
    Rom,
    Made,
}
const PALETTE: [u32; 4] = [0xB4CF4A, 0xABC546, 0x4F6E2A, 0x101A0C];

type Row = Vec<(Dots, Ink)>;

/// Each picture, and what it should hold.
pub(crate) fn files() -> Result<Vec<(PathBuf, Vec<u8>)>, png::EncodingError> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("docs/images/text");
    let file = |alphabet: &Alphabet| {
        let path = folder.join(alphabet.name).with_extension("png");
        Ok((path, encode(&paint(&rows(alphabet)))?))
    };
    let wide = encode(&paint(&wide_rows())).map(|png| (folder.join("wide.png"), png));
    ALPHABETS.iter().map(file).chain([wide]).collect()
}

fn wide_rows() -> Vec<Row> {
    let halves = |character: char| drawn_wide(character.into(), A00.glass).unwrap_or_default();
    let row = |text: &str| {
        text.chars()
            .flat_map(halves)
            .map(|dots| (dots, Ink::Made))
            .collect()
    };
    ["0123456789+-.,:%", "ABCDEFGHIJKLMNOP", "QRSTUVWXYZ -18°C"]
        .map(row)
        .into()
}

fn rows(alphabet: &Alphabet) -> Vec<Row> {
    let mut rows = Vec::new();
    for rom in ROMS {
        for characters in [rom.name.chars().collect(), alphabet.characters()] {
            let inks = characters.iter().map(|&it| match rom.driver.encode(it) {
                Some(_) => Ink::Rom,
                None => Ink::Made,
            });
            let dots = rom.dots(alphabet.scripts, &characters);
            let cells: Row = dots.into_iter().zip(inks).collect();
            rows.extend(cells.chunks(COLUMNS).map(Vec::from));
        }
    }
    rows
}

fn paint(rows: &[Row]) -> Vec<u8> {
    const MARGIN: usize = CELL_WIDTH / 2;
    let mut pixels = vec![Ink::Glass as u8; WIDTH * (rows.len() * CELL_HEIGHT + MARGIN)];
    for (row, cells) in rows.iter().enumerate() {
        for (column, &(dots, ink)) in cells.iter().enumerate() {
            let corner = (MARGIN + row * CELL_HEIGHT) * WIDTH + MARGIN + column * CELL_WIDTH;
            for (x, y) in (0..5 * PITCH).flat_map(|x| (0..8 * PITCH).map(move |y| (x, y))) {
                let is_gap = x % PITCH == PITCH - 1 || y % PITCH == PITCH - 1;
                let is_lit = dots[y / PITCH] & 0x10 >> (x / PITCH) != 0;
                if !is_gap {
                    pixels[corner + y * WIDTH + x] = if is_lit { ink } else { Ink::Unlit } as u8;
                }
            }
        }
    }
    pixels
}

fn encode(pixels: &[u8]) -> Result<Vec<u8>, png::EncodingError> {
    let mut file = Vec::new();
    let height = pixels.len() / WIDTH;
    let mut encoder = png::Encoder::new(&mut file, WIDTH as u32, height as u32);
    let palette = PALETTE.map(u32::to_be_bytes).map(|[_, r, g, b]| [r, g, b]);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_palette(palette.as_flattened());
    encoder.set_compression(png::Compression::High);
    encoder.write_header()?.write_image_data(pixels)?;
    Ok(file)
}
