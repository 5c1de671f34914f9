//! Paging through a log.

use std::ops::Range;

use lcd_console::ufmt::{self, uwrite};
use lcd_console::{Area, Script, Scrollback, Widget};
use lcd_tests::alphabets::A00;

use crate::rig::{HEART, Rig, numbered};

fn count<const LINES: usize>(log: &mut Scrollback<8, LINES>, lines: Range<u32>) {
    lines.for_each(|line| writeln!(log, "{line}").unwrap());
}

fn drawn(log: &impl Widget) -> Rig<8, 2> {
    let mut rig = Rig::with(A00, Script::ALL);
    rig.print("old text\nold text");
    rig.draw(log, Area::ALL);
    rig
}

fn page(log: &impl Widget) -> Vec<String> {
    drawn(log).rows()
}

#[test]
fn a_log_fills_its_page_from_the_top_and_then_follows_the_output() {
    let mut log = Scrollback::<8, 10>::new(2);
    assert_eq!(page(&log), ["", ""]);
    count(&mut log, 0..1);
    assert_eq!(page(&log), ["0", ""]);
    count(&mut log, 1..5);
    assert_eq!(page(&log), ["3", "4"]);
}

#[test]
fn paging_stops_at_both_ends() {
    let mut log = Scrollback::<8, 10>::new(2);
    count(&mut log, 0..5);
    log.page_up();
    assert_eq!(page(&log), ["1", "2"]);
    assert_eq!((log.lines_above(), log.lines_below()), (1, 2));
    log.scroll_up(usize::MAX);
    assert_eq!(page(&log), ["0", "1"]);
    log.page_down();
    assert_eq!(page(&log), ["2", "3"]);
    log.scroll_down(usize::MAX);
    assert_eq!(page(&log), ["3", "4"]);
}

#[test]
fn the_page_stays_while_output_goes_on_and_costs_no_traffic() {
    let mut log = Scrollback::<8, 10>::new(2);
    count(&mut log, 0..8);
    log.page_up();
    let mut rig = drawn(&log);
    assert_eq!(rig.rows(), ["4", "5"]);

    let before = rig.sim.counters();
    count(&mut log, 8..14);
    rig.draw(&log, Area::ALL);
    assert_eq!(rig.rows(), ["4", "5"]);
    assert_eq!(rig.sim.counters(), before);

    log.follow();
    count(&mut log, 14..15);
    assert_eq!(page(&log), ["13", "14"]);
}

#[test]
fn a_page_whose_lines_are_forgotten_shows_the_oldest() {
    let mut log = Scrollback::<8, 5>::new(2);
    count(&mut log, 0..4);
    log.page_up();
    count(&mut log, 4..23);
    assert_eq!(page(&log), ["18", "19"]);
    assert_eq!((log.lines_above(), log.lines_below()), (0, 3));
}

#[test]
fn a_log_shorter_than_its_page_shows_what_it_has() {
    let mut log = Scrollback::<8, 1>::new(2);
    count(&mut log, 0..3);
    log.page_up();
    assert_eq!(page(&log), ["2", ""]);
}

#[test]
fn a_long_line_takes_several_rows_of_history() {
    let mut log = Scrollback::<8, 10>::new(2);
    uwrite!(log, "{}\n\nend", "abcdefghijklmnop").unwrap();
    assert_eq!(page(&log), ["", "end"]);
    log.page_up();
    assert_eq!(page(&log), ["abcdefgh", "ijklmnop"]);
}

#[test]
fn clearing_forgets_the_history_and_follows_again() {
    let mut log = Scrollback::<8, 5>::new(2);
    count(&mut log, 0..7);
    log.page_up();
    log.clear();
    count(&mut log, 0..3);
    assert_eq!(page(&log), ["1", "2"]);
    assert_eq!(log.lines_above(), 1);
}

#[test]
fn glyphs_accents_and_wide_text_come_back_from_history() {
    let mut log = Scrollback::<8, 20>::new(2).with_scripts(Script::ALL);
    writeln!(log, "{HEART} a\u{308}ガ").unwrap();
    writeln!(log.wide(), "Z\u{307}{HEART}").unwrap();
    count(&mut log, 0..10);
    log.scroll_up(10);
    assert_eq!(drawn(&log).read_wide("Ż"), ["♥ äｶﾞ", "Ż»♥»"]);
}

#[test]
fn forgotten_lines_free_their_glyphs() {
    let mut log = Scrollback::<8, 4, 4>::new(2);
    for number in 0..26 {
        writeln!(log, "{}", numbered(number)).unwrap();
    }
    log.page_up();
    assert_eq!(drawn(&log).dots(0, 0), numbered(22).bitmap().rows());
}

#[test]
fn a_log_draws_only_its_page_rows_and_is_clipped_to_its_area() {
    let mut log = Scrollback::<8, 4>::new(1);
    log.wide().print("AB");
    let mut rig = Rig::<8, 2>::new();
    rig.print("........\n........");
    rig.draw(&log, Area::new((2, 0), 3, 2));
    assert_eq!(rig.read_wide("AB"), ["..A»B...", "........"]);
}
