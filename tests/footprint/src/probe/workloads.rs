//! The benchmark's frames on a module of any size, one flush at a time.

use lcd_console::{Bitmap, Glyph, Module, Screen, bus::PinMap};

use super::{console, finish, flush};

const DASHBOARD: &str = include_str!("../../../workloads/dashboard.txt");
const FULL: &str = include_str!("../../../workloads/full.txt");
const FRAME_COLUMNS: usize = 20;

type Frame = [&'static str; 4];

/// Plays every scene on `module`.
pub fn run<const COLUMNS: usize, const ROWS: usize>(
    module: Module<COLUMNS, ROWS>,
    map: PinMap,
) -> ! {
    let mut console = console(module, map);

    for (index, frame) in frames(DASHBOARD).enumerate() {
        draw(&mut console, &frame);
        flush(&mut console, if index == 0 { "start" } else { "dashboard" });
        flush(&mut console, "idle");
    }
    for scene in ["between", "repeat"] {
        draw(&mut console, &frames(DASHBOARD).next().unwrap());
        flush(&mut console, scene);
    }
    for (index, frame) in frames(FULL).take(3).enumerate() {
        draw(&mut console, &frame);
        flush(&mut console, if index == 0 { "between" } else { "full" });
    }
    // The scene, how many glyphs it has, and by how much their dots differ from frame to frame.
    for (scene, glyphs, step) in [("resident", 8, 0), ("loading", 8, 12), ("crowded", 12, 0)] {
        for (index, frame) in (0..4).zip(frames(DASHBOARD)) {
            draw(&mut console, &frame);
            for column in 0..glyphs {
                console.draw(glyph(index * step + column), (column, 1));
            }
            flush(&mut console, if index == 0 { "between" } else { scene });
        }
    }
    console.request_repair();
    flush(&mut console, "repair");
    finish()
}

fn frames(workload: &'static str) -> impl Iterator<Item = Frame> {
    workload.split_terminator("\n\n").map(|frame| {
        let mut rows = frame.lines().map(|row| row.trim_matches('|'));
        core::array::from_fn(|_| rows.next().unwrap())
    })
}

/// Crops the frame to a small screen. On a wide one, rows 2, 3, 0 and 1 stand to the right of rows
/// 0 to 3, so 40x2 has the changes of one frame and 40x4 those of two.
fn draw<const COLUMNS: usize, const ROWS: usize>(
    screen: &mut Screen<COLUMNS, ROWS>,
    frame: &Frame,
) {
    screen.clear();
    for row in 0..ROWS {
        screen.print(&frame[row][..COLUMNS.min(FRAME_COLUMNS)]);
        screen.print(&frame[(row + 2) % 4][..COLUMNS.saturating_sub(FRAME_COLUMNS)]);
    }
}

/// Scattered dots, different for each number.
fn glyph(number: u8) -> Glyph {
    let dots = (u64::from(number) + 1).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 24;
    Glyph::new(Bitmap::from_bits(dots), '*')
}
