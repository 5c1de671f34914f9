use lcd_sim::Glass;
use lcd_widgets::heapless::HistoryBuf;
use lcd_widgets::{Area, BarStyle, Gauge, Icon, Priority, ProgressBar, Sparkline, VerticalBar};
use proptest::prelude::*;

use crate::{A00, Bench, ROMS, glass, hostile, line_of_dots, rows, text};

fn lit_across(glass: &Glass) -> usize {
    line_of_dots(glass, 0, 3).matches('#').count()
}

/// The lit dots in one column of dots of each cell, which must stand on the bottom of row `rows`.
fn heights(glass: &Glass, columns: usize, rows: usize) -> Vec<usize> {
    let height = |column| {
        let dots: Vec<u8> = (0..rows).flat_map(|row| glass.dots(column, row)).collect();
        assert!(dots.is_sorted() && dots.iter().all(|dots| matches!(dots, 0 | 0x1F)));
        dots.iter().filter(|&&dots| dots > 0).count()
    };
    (0..columns).map(height).collect()
}

#[test]
fn a_bar_grows_one_dot_at_a_time_and_writes_no_ddram_within_a_cell() {
    for roms in ROMS {
        let mut bench = Bench::<16, 2>::new(roms);
        for done in 0..=80 {
            let report = bench.show(|screen| screen.draw(ProgressBar::new(done, 80), (0, 0)));
            assert_eq!(report.fallbacks(), 0);
            for y in 0..8 {
                let expected = "#".repeat(done) + &".".repeat(80 - done);
                assert_eq!(line_of_dots(&bench.sim.glass(), 0, y), expected);
            }
            let written = bench.sim.take_counters();
            if matches!(done % 5, 2..=4) {
                assert_eq!((written.ddram_writes, written.cgram_writes), (0, 8));
            }
        }
    }
}

#[test]
fn a_framed_bar_keeps_its_outline_at_every_step() {
    for roms in ROMS {
        let mut bench = Bench::<8, 2>::new(roms);
        for done in 0..=38 {
            let bar = ProgressBar::new(done, 38).with_style(BarStyle::Framed);
            assert_eq!(bench.show(|screen| screen.draw(bar, (0, 0))).fallbacks(), 0);
            let glass = bench.sim.glass();
            let inside = format!("#{}{}#", "#".repeat(done), ".".repeat(38 - done));
            assert_eq!(line_of_dots(&glass, 0, 4), inside);
            assert_eq!(
                [0, 7].map(|y| line_of_dots(&glass, 0, y)),
                [(); 2].map(|()| "#".repeat(40))
            );
            let written = bench.sim.take_counters();
            // The frame's right end completes the last cell.
            if done < 38 && matches!((done + 1) % 5, 2..=4) {
                assert_eq!(written.ddram_writes, 0, "at {done}");
            }
        }
    }
}

#[test]
fn a_bar_is_full_only_when_the_work_is_done() {
    let lit = |bar: &dyn lcd_widgets::Widget| lit_across(&glass(A00, bar, Area::row(0)));
    assert_eq!(lit(&ProgressBar::new(u64::MAX - 1, u64::MAX)), 99);
    assert_eq!(lit(&ProgressBar::new(u64::MAX, u64::MAX)), 100);
    assert_eq!(lit(&ProgressBar::new(i8::MAX, 1)), 100);
    assert_eq!(lit(&ProgressBar::new(i64::MIN, i64::MAX)), 0);
    assert_eq!(lit(&ProgressBar::new(0, 0)), 0);
    assert_eq!(lit(&ProgressBar::new(5, 0)), 0);
    assert_eq!(lit(&ProgressBar::new(-5, -10)), 0);
}

#[test]
fn a_label_and_a_percentage_give_way_in_a_narrow_area() {
    let bar = |done| {
        ProgressBar::new(done, 100)
            .with_label("Fan")
            .with_percentage()
    };
    assert_eq!(text(bar(0), 13, 1), ["Fan        0%"]);
    assert_eq!(text(bar(50), 13, 1), ["Fan ██    50%"]);
    assert_eq!(text(bar(100), 11, 1), ["Fan ██ 100%"]);
    assert_eq!(text(bar(100), 10, 1), ["█████ 100%"]);
    assert_eq!(text(bar(100), 6, 1), ["Fan ██"]);
    assert_eq!(text(bar(100), 1, 1), ["█"]);
}

#[test]
fn a_bar_half_off_the_screen_keeps_its_scale() {
    let glass = glass(A00, ProgressBar::new(1, 4), Area::new((10, 0), 20, 1));
    assert_eq!(rows(&glass)[0], "          █████     ");
}

#[test]
fn without_a_slot_the_moving_cell_is_the_nearer_of_full_and_empty() {
    for (done, expected) in [(12, "██  "), (13, "███ ")] {
        let mut bench = Bench::<8, 2>::new(A00);
        let report = bench.show(|screen| {
            for (column, (_, icon)) in (0..8).zip(Icon::ALL) {
                screen.draw(icon.with_priority(Priority::Normal), (column, 1));
            }
            screen.draw(ProgressBar::new(done, 40), Area::row(0));
        });
        assert_eq!(report.fallbacks(), 1);
        assert!(bench.sim.rows()[0].starts_with(expected));
    }
}

#[test]
fn a_gauge_grows_both_ways_from_its_mark() {
    for roms in ROMS {
        let mut bench = Bench::<8, 2>::new(roms);
        for value in -20_i32..=20 {
            let gauge = Gauge::new(value, -17..=17);
            assert_eq!(
                bench.show(|screen| screen.draw(gauge, (0, 0))).fallbacks(),
                0
            );
            let lit = 17 + value.clamp(-17, 0)..=17 + value.clamp(0, 17);
            let expected = (0..40).map(|x| if lit.contains(&x) { '#' } else { '.' });
            let glass = bench.sim.glass();
            assert_eq!(line_of_dots(&glass, 0, 3), expected.collect::<String>());
            assert_eq!(line_of_dots(&glass, 0, 0).find('#'), Some(17));
        }
    }
}

#[test]
fn a_gauge_scales_each_side_of_a_set_point_by_itself() {
    let needle = |value| {
        let gauge = Gauge::new(value, 0..=u64::MAX).with_zero(14);
        line_of_dots(&glass(A00, gauge, Area::new((0, 0), 3, 1)), 0, 3)[..15].to_owned()
    };
    assert_eq!(needle(6), "...#####.......");
    assert_eq!(needle(1_000), ".......#.......");
    assert_eq!(needle(u64::MAX), ".......########");
}

#[test]
fn a_vertical_bar_rises_one_row_of_dots_at_a_time() {
    for roms in ROMS {
        let mut bench = Bench::<8, 2>::new(roms);
        for value in 0..=16 {
            let area = Area::new((0, 0), 2, 2);
            bench.show(|screen| screen.draw(VerticalBar::new(value, 16), area));
            assert_eq!(heights(&bench.sim.glass(), 3, 2), [value, value, 0]);
            let written = bench.sim.take_counters();
            if value % 8 > 1 {
                assert_eq!((written.ddram_writes, written.cgram_writes), (0, 1));
            }
        }
    }
}

#[test]
fn a_sparkline_shows_the_newest_values_at_the_right() {
    let mut history = HistoryBuf::<i16, 10>::new();
    history.extend([0, 0, 0, 999, -999, -3, -2, -1, 0, 1, 2, 3, 4]);
    for roms in ROMS {
        let glass = glass(roms, Sparkline::new(&history), Area::new((0, 0), 8, 1));
        assert_eq!(heights(&glass, 9, 1), [1, 2, 3, 4, 5, 6, 7, 8, 0]);
    }
}

#[test]
fn a_sparkline_takes_a_range_coarse_steps_and_too_few_values() {
    let shown =
        |line: Sparkline<'_, i64>| heights(&glass(A00, line, Area::new((0, 0), 5, 2)), 5, 2);
    let line = Sparkline::from_slice(&[i64::MIN, 4, 10, i64::MAX]);
    assert_eq!(shown(line), [0, 1, 9, 9, 16]);
    assert_eq!(shown(line.with_range(0..=15)), [0, 1, 5, 11, 16]);
    assert_eq!(
        shown(line.with_range(0..=14).with_coarse_steps()),
        [0, 2, 6, 12, 16]
    );
    assert_eq!(shown(Sparkline::from_slice(&[7, 7])), [0, 0, 0, 1, 1]);
    assert_eq!(shown(Sparkline::from_slice(&[])), [0; 5]);
}

#[test]
fn a_sparkline_of_zeros_is_blank_unless_zero_is_up_the_scale() {
    let shown = |line| heights(&glass(A00, line, Area::new((0, 0), 3, 1)), 3, 1);
    let zeros = Sparkline::from_slice(&[0, 0, 0]);
    assert_eq!(shown(zeros), [0; 3]);
    assert_eq!(shown(zeros.with_range(0..=9)), [0; 3]);
    assert_eq!(shown(zeros.with_range(-4..=3)), [5; 3]);
}

#[test]
fn a_decimal_fraction_lands_on_its_step_and_only_the_end_fills_a_bar() {
    let mut bench = Bench::<20, 1>::new(A00);
    let mut lit = |bar: ProgressBar<'_, f32>| {
        bench.show(|screen| screen.draw(bar, (0, 0)));
        lit_across(&bench.sim.glass())
    };
    for percent in 0..=100_u8 {
        let decimal = |text: String| text.parse::<f32>().unwrap();
        let share = decimal(format!("{percent}e-2"));
        assert_eq!(lit(ProgressBar::new(share, 1.0)), percent.into());
        let volts = decimal(format!("{}e-3", 3000 + 12 * u32::from(percent)));
        assert_eq!(lit(ProgressBar::in_range(volts, 3.0..=4.2)), percent.into());
    }
    assert_eq!(lit(ProgressBar::new(1_f32.next_down(), 1.0)), 99);
    assert_eq!(lit(ProgressBar::new(f32::MAX, 1e-30)), 100);
    assert_eq!(lit(ProgressBar::new(-1e30, 1.0)), 0);
    assert_eq!(lit(ProgressBar::new(1e-30, 1e30)), 0);
    assert_eq!(lit(ProgressBar::new(1.0, -1.0)), 0);
    assert_eq!(lit(ProgressBar::in_range(0.0, f32::MIN..=f32::MAX)), 50);
}

#[test]
fn whole_floats_look_as_integers_do() {
    let area = Area::new((0, 0), 9, 2);
    for value in -60..=60_i16 {
        let float = f32::from(value);
        let gauge = glass(A00, Gauge::new(float, -50.0..=40.0), area);
        assert_eq!(gauge, glass(A00, Gauge::new(value, -50..=40), area));
        let bar = glass(A00, VerticalBar::new(float, 50.0), area);
        assert_eq!(bar, glass(A00, VerticalBar::new(value, 50), area));
        let line = glass(A00, Sparkline::from_slice(&[-9.0, float, 21.0]), area);
        assert_eq!(
            line,
            glass(A00, Sparkline::from_slice(&[-9, value, 21]), area)
        );
    }
}

#[test]
fn nan_and_infinity_are_marked_and_never_a_length() {
    let area = Area::new((0, 0), 8, 1);
    for odd in [f32::NAN, f32::INFINITY, f32::NEG_INFINITY] {
        for glass in [
            glass(A00, ProgressBar::new(odd, 1.0).with_percentage(), area),
            glass(A00, ProgressBar::new(1.0, odd), area),
            glass(A00, Gauge::new(odd, -1.0..=1.0), area),
            glass(A00, VerticalBar::new(odd, 1.0), area),
        ] {
            assert_eq!(glass.rows()[0].trim_end(), "????????");
        }
        let line = glass(A00, Sparkline::from_slice(&[1.0, odd, 2.0]), area);
        assert_eq!(line.rows()[0].trim(), "①?█");
    }
}

#[test]
fn a_bar_is_exact_at_any_magnitude() {
    let bench = std::cell::RefCell::new(Bench::<20, 1>::new(A00));
    let sizes = (any::<u64>(), any::<u64>(), 0..64_u32);
    let result = hostile::runner(256).run(&sizes, |(a, b, shift)| {
        let (done, total) = (a.min(b) >> shift, (a.max(b) >> shift).max(1));
        let mut bench = bench.borrow_mut();
        bench.show(|screen| screen.draw(ProgressBar::new(done, total), (0, 0)));
        let expected = u128::from(done) * 100 / u128::from(total);
        prop_assert_eq!(lit_across(&bench.sim.glass()) as u128, expected);
        Ok(())
    });
    result.unwrap();
}
