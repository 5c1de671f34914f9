//! Input, through the pins of a simulated display.

#[path = "../widgets/bench.rs"]
mod bench;
mod manual;

#[test]
fn the_manual_shows_what_its_code_draws() {
    lcd_tests::page::assert_up_to_date(manual::files().unwrap());
}
