//! The dots of the glass, drawn with characters.

use std::fmt::Write;

use crossterm::style::{Color, Colors, ResetColor, SetColors};
use lcd_sim::Glass;

/// A cell and the gap after it, in dots.
const PITCH: (usize, usize) = (6, 9);

#[derive(Clone, Copy, PartialEq, Eq)]
enum Dot {
    Gap,
    Off,
    On,
}

/// The dot at `(x, y)`, counted from the corner of the gap around all cells.
fn dot(glass: &Glass, x: usize, y: usize) -> Dot {
    let (columns, rows) = glass.size();
    let (column, row) = (x / PITCH.0, y / PITCH.1);
    match (x % PITCH.0, y % PITCH.1) {
        (x @ 1.., y @ 1..) if column < columns && row < rows => {
            match glass.dots_with_cursor(column, row)[y - 1] >> (5 - x) & 1 {
                0 => Dot::Off,
                _ => Dot::On,
            }
        }
        _ => Dot::Gap,
    }
}

/// The width and height in dots, with a gap on every side.
fn extent(glass: &Glass) -> (usize, usize) {
    let (columns, rows) = glass.size();
    (columns * PITCH.0 + 1, rows * PITCH.1 + 1)
}

/// Yellow-green glass, from the 256 colours that nearly every terminal has.
const fn colour(dot: Dot, is_lit: bool) -> Color {
    Color::AnsiValue(match (dot, is_lit) {
        (Dot::On, _) => 233,
        (Dot::Off, true) => 148,
        (Dot::Gap, true) => 154,
        (Dot::Off, false) => 64,
        (Dot::Gap, false) => 100,
    })
}

/// The largest picture in colour that fits in `columns` and `rows` of a terminal, if any does.
pub(super) fn fitting(glass: &Glass, (columns, rows): (usize, usize)) -> Option<Vec<String>> {
    let (width, height) = extent(glass);
    let fits = |across: usize, down: usize| {
        width.div_ceil(across) <= columns && height.div_ceil(down) <= rows
    };
    if fits(1, 2) {
        return Some(half_blocks(glass));
    }
    let colour = |dot| colour(dot, glass.backlight());
    let ink = SetColors(Colors::new(colour(Dot::On), colour(Dot::Off)));
    let inked = |line| format!("{ink}{line}{ResetColor}");
    fits(2, 4).then(|| braille(glass).into_iter().map(inked).collect())
}

/// Two dots to a character, one above the other.
fn half_blocks(glass: &Glass) -> Vec<String> {
    let (width, height) = extent(glass);
    let colour = |dot| colour(dot, glass.backlight());
    let line = |y| {
        let (mut line, mut last) = (String::new(), None);
        for x in 0..width {
            let (upper, lower) = (dot(glass, x, y), dot(glass, x, y + 1));
            // Lit dots are always the foreground, so the picture is right without colours too.
            let (block, back) = match (upper, lower) {
                (Dot::On, Dot::On) => ('█', Dot::On),
                (Dot::On, _) => ('▀', lower),
                (_, Dot::On) => ('▄', upper),
                (Dot::Gap, Dot::Gap) => (' ', Dot::Gap),
                _ => (' ', Dot::Off),
            };
            let colours = Colors::new(colour(Dot::On), colour(back));
            if last.replace(colours) != Some(colours) {
                let _ = write!(line, "{}", SetColors(colours));
            }
            line.push(block);
        }
        format!("{line}{ResetColor}")
    };
    (0..height).step_by(2).map(line).collect()
}

/// Eight dots to a character, with no colour.
pub(super) fn braille(glass: &Glass) -> Vec<String> {
    /// Where the dot of each bit is.
    const BITS: [(usize, usize); 8] = [
        (0, 0),
        (0, 1),
        (0, 2),
        (1, 0),
        (1, 1),
        (1, 2),
        (0, 3),
        (1, 3),
    ];
    let (width, height) = extent(glass);
    let pattern = |x, y| {
        let lit = BITS.map(|(dx, dy)| dot(glass, x + dx, y + dy) == Dot::On);
        let bits = lit.iter().rfold(0, |bits, &on| bits << 1 | u32::from(on));
        char::from_u32(u32::from('⠀') + bits).unwrap_or(' ')
    };
    let line = |y| (0..width).step_by(2).map(|x| pattern(x, y)).collect();
    // The gap below the last row is not worth a line of its own.
    (0..height - 1).step_by(4).map(line).collect()
}
