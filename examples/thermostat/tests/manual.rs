//! The manual's copy of `examples/live.rs`.

#[test]
fn the_manual_shows_the_whole_live_program_in_25_lines() {
    let program = include_str!("../examples/live.rs");
    assert!(program.lines().count() <= 25);
    assert!(include_str!("../../../docs/simulator.md").contains(program));
}
