//! Areas with their own text position.

use lcd_console::ufmt::{self, uwriteln};
use lcd_console::{Area, Overflow, Position, Script, Window};
use lcd_tests::alphabets::A00;

use crate::rig::{HEART, Rig};

/// A 16x4 display full of dots.
fn dotted() -> Rig<16, 4> {
    let mut rig = Rig::with(A00, Script::ALL);
    rig.view(Area::ALL).fill('.');
    rig
}

const DOTS: &str = "................";
const MIDDLE: Area = Area::new((2, 1), 5, 2);

/// The two rows that a window in the middle of the display touches.
fn middle(overflow: Overflow, text: &str) -> Vec<String> {
    let mut rig = dotted();
    let mut window = Window::new(MIDDLE).with_overflow(overflow);
    rig.window(&mut window).print(text);
    let rows = rig.rows();
    assert_eq!([&rows[0], &rows[3]], [DOTS; 2]);
    rows[1..3].iter().map(|row| row[..9].into()).collect()
}

#[test]
fn a_log_runs_under_a_fixed_status_row() {
    let mut rig = Rig::<20, 4>::new();
    let mut log = Window::new(Area::from((0, 1)));
    rig.print("Status");
    for step in 1..=5 {
        uwriteln!(rig.window(&mut log), "{} {}", step, HEART).unwrap();
        rig.fallbacks();
    }
    rig.print(": ok");
    assert_eq!(rig.rows(), ["Status: ok", "3 ♥", "4 ♥", "5 ♥"]);
}

#[test]
fn a_window_scrolls_wraps_or_clips_by_itself() {
    let text = "abcdefghijkl";
    assert_eq!(middle(Overflow::Scroll, text), ["..fghij..", "..kl   .."]);
    assert_eq!(middle(Overflow::Wrap, text), ["..klcde..", "..fghij.."]);
    assert_eq!(middle(Overflow::Clip, text), ["..abcde..", "........."]);
}

#[test]
fn control_characters_count_from_the_windows_edge() {
    let text = "gone\x0C\tb\ra\n\x08\x08c";
    assert_eq!(middle(Overflow::Scroll, text), ["..a   b..", "..c    .."]);
}

#[test]
fn two_windows_keep_their_own_positions_and_accents() {
    let mut rig = Rig::<8, 2>::with(A00, Script::ALL);
    let [mut left, mut right] = [0, 4].map(|column| Window::new(Area::new((column, 0), 4, 2)));
    rig.window(&mut left).print("a");
    rig.window(&mut right).print("1\n2\n3");
    rig.window(&mut left).print("\u{308}b");
    assert_eq!(rig.rows(), ["äb  2", "    3"]);
    assert_eq!(rig.window(&mut right).position(), Some(Position::new(1, 1)));
    assert_eq!(rig.position(), Some(Position::new(0, 0)));
}

#[test]
fn a_window_half_off_the_screen_is_the_part_that_is_on_it() {
    let mut rig = dotted();
    let mut window = Window::new(Area::new((13, 2), 10, 10));
    rig.window(&mut window).print("abcdefg");
    assert_eq!(
        rig.rows(),
        [DOTS, DOTS, ".............def", ".............g"]
    );
}

#[test]
fn a_window_without_cells_takes_any_text() {
    let areas = [
        ((16, 0), 4, 4),
        ((0, 4), 4, 4),
        ((255, 255), 255, 255),
        ((1, 1), 0, 2),
        ((1, 1), 2, 0),
    ];
    let mut rig = dotted();
    for (position, width, height) in areas {
        for overflow in [Overflow::Scroll, Overflow::Wrap, Overflow::Clip] {
            let mut window =
                Window::new(Area::new(position, width, height)).with_overflow(overflow);
            let text = "e\u{301}\t\x08\n".repeat(300) + "\x0Cx";
            rig.window(&mut window).print(&text);
            rig.window(&mut window).wide().print(&text);
            assert_eq!(rig.window(&mut window).position(), None);
        }
    }
    assert_eq!(rig.rows(), [DOTS; 4]);
}

#[test]
fn a_position_outside_a_window_reaches_no_cell() {
    let mut rig = dotted();
    let mut window = Window::new(MIDDLE);
    for position in [(5, 0), (0, 2)] {
        let mut writer = rig.window(&mut window);
        writer.set_position(position);
        writer.print("lost");
    }
    assert_eq!(rig.rows(), [DOTS; 4]);
}

#[test]
fn wide_text_wraps_and_scrolls_inside_a_window() {
    let mut rig = dotted();
    rig.window(&mut Window::new(MIDDLE)).wide().print("AABBC");
    let rows = [DOTS, "..B»B»..........", "..C»   .........", DOTS];
    assert_eq!(rig.read_wide("ABC"), rows);
}

#[test]
fn wide_text_in_a_window_of_one_column_is_narrow() {
    let mut rig = Rig::<8, 2>::new();
    rig.print("...");
    let mut window = Window::new(Area::new((1, 0), 1, 2));
    rig.window(&mut window).wide().print("AB");
    assert_eq!(rig.rows(), [".A.", " B"]);
}

#[test]
fn scrolling_through_wide_letters_on_a_windows_edges_leaves_no_stray_half() {
    let mut rig = Rig::<8, 2>::new();
    rig.wide().print("AAAABBBB");
    let mut window = Window::new(Area::new((1, 0), 4, 2));
    rig.window(&mut window).print("\n\nx");
    assert_eq!(rig.read_wide("AB"), ["A B»B A»", "Bx    B»"]);
}
