use lcd_widgets::{
    Align, Area, BigDigits, BigFont, Icon, Number, Priority, ProgressBar, Visibility,
};

use crate::{A00, Bench, ROMS, glass, line_of_dots, rows, text};

const FONTS: [BigFont; 2] = [BigFont::TWO_ROWS, BigFont::FOUR_ROWS];

#[test]
fn every_figure_of_both_fonts() {
    for font in FONTS {
        let lines = ["01234", "56789", "-1.5:0", "+2 kg"].map(|text| {
            let art = glass(A00, BigDigits::new(text).with_font(font), Area::ALL).dot_art();
            let rows: Vec<_> = art.split("\n\n").take(font.height().into()).collect();
            rows.join("\n\n")
        });
        insta::assert_snapshot!(format!("{}_rows", font.height()), lines.join("\n\n\n"));
    }
}

#[test]
fn a_big_clock_a_bar_and_an_icon_show_together_with_no_fallback() {
    let bar_areas = [Area::new((0, 3), 20, 1), Area::new((16, 3), 4, 1)];
    for (font, bar_area) in FONTS.into_iter().zip(bar_areas) {
        for roms in ROMS {
            let mut bench = Bench::<20, 4>::new(roms);
            for (step, time) in ["10:23", "04:56", "17:08", "19:47"].into_iter().enumerate() {
                let clock = BigDigits::new(time).with_font(font);
                let dots = 3 * step + 7;
                let report = bench.show(|screen| {
                    screen.draw(clock, (0, 0));
                    screen.draw(
                        ProgressBar::new(dots, 5 * usize::from(bar_area.width())),
                        bar_area,
                    );
                    screen.draw(Icon::BELL, (19, 0));
                });
                assert_eq!(report.fallbacks(), 0);

                let (together, alone) = (bench.sim.glass(), glass(roms, clock, (0, 0)));
                for (column, row) in (0..15).flat_map(|x| (0..font.height()).map(move |y| (x, y))) {
                    assert_eq!(
                        together.dots(column, row.into()),
                        alone.dots(column, row.into())
                    );
                }
                let bar =
                    &line_of_dots(&together, 3, 0)[5 * usize::from(bar_area.position().column)..];
                assert_eq!(bar.trim_end_matches('.'), "#".repeat(dots));
                assert_eq!(together.dots(19, 0), Icon::BELL.bitmap().rows());
            }
        }
    }
}

#[test]
fn a_font_that_loses_its_slots_turns_into_ascii_art_as_a_whole() {
    let crowded = |font| {
        let mut bench = Bench::<20, 4>::new(A00);
        bench.show(|screen| {
            screen.draw(BigDigits::new("20:47").with_font(font), (0, 0));
            for (place, (_, icon)) in (0..6).zip(Icon::ALL) {
                screen.draw(
                    icon.with_priority(Priority::High),
                    (18 + place % 2, place / 2),
                );
            }
        });
        let rows = rows(&bench.sim.glass());
        rows.iter()
            .map(|row| row.chars().take(15).collect())
            .collect::<Vec<String>>()
    };
    assert_eq!(
        crowded(FONTS[0])[..2],
        [" =||-|.|_| -|  ", "|_ |_|.  |  |  "]
    );
    insta::assert_snapshot!("four_rows_without_slots", crowded(FONTS[1]).join("\n"));
}

#[test]
fn a_figure_that_does_not_fit_whole_is_left_out() {
    let right = |text| BigDigits::new(text).with_align(Align::Right);
    assert_eq!(text(BigDigits::new("18.1"), 5, 2), ["  ①  "; 2]);
    assert_eq!(text(right("1V"), 6, 2), ["    ① ", "    ①V"]);
    assert_eq!(text(right("8"), 2, 2), ["  "; 2]);
}

#[test]
fn padding_and_a_blinking_colon_move_no_digit() {
    let padded = BigDigits::new(Number::new(1).with_width(2));
    assert_eq!(text(padded, 6, 2), ["     ①"; 2]);
    assert_eq!(text(BigDigits::new("1:1"), 7, 2), ["  ①.  ①"; 2]);
    assert_eq!(
        text(BigDigits::new("1:1").with_colon(Visibility::Hidden), 7, 2),
        ["  ①   ①"; 2]
    );
}

#[test]
fn a_shorter_number_leaves_nothing_of_a_longer_one() {
    let mut bench = Bench::<20, 4>::new(A00);
    bench.show(|screen| screen.draw(BigDigits::new(-888), (0, 1)));
    bench.show(|screen| screen.draw(BigDigits::new(7), (0, 1)));
    assert_eq!(
        bench.sim.rows(),
        glass(A00, BigDigits::new("7"), (0, 1)).rows()
    );
}
