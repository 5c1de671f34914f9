//! Arbitrary areas, text and values, with overflow checks on.

use lcd_widgets::embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use lcd_widgets::{
    Align, Area, BarStyle, BigDigits, BigFont, Canvas, Gauge, Icon, Key, Label, Layout, Length,
    Marquee, Menu, Motion, Number, Paragraph, ProgressBar, Screen, Script, Sparkline, Spinner,
    VerticalBar, Widget,
};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use crate::{Bench, ROMS};

/// Seeded. `PROPTEST_CASES` asks for a longer run.
pub(crate) fn runner(cases: u32) -> TestRunner {
    let asked = std::env::var("PROPTEST_CASES")
        .ok()
        .and_then(|cases| cases.parse().ok());
    TestRunner::new(Config {
        cases: asked.unwrap_or(cases),
        rng_seed: RngSeed::Fixed(44_780),
        failure_persistence: None,
        ..Config::default()
    })
}

pub(crate) fn byte() -> impl Strategy<Value = u8> + Clone {
    prop_oneof![4 => 0..3_u8, 4 => 0..24_u8, 1 => any::<u8>(), 1 => 253..=255_u8]
}

fn value() -> impl Strategy<Value = i64> {
    let edges = &[
        i64::MIN,
        i64::MAX,
        i32::MIN as i64,
        i32::MAX as i64,
        u32::MAX as i64,
    ];
    prop_oneof![-3..12_i64, any::<i64>(), select(&edges[..])]
}

fn words() -> impl Strategy<Value = String> {
    let awkward = " \t\r\n\u{A0}\u{2009}\u{AD}\u{200B}\u{301}\u{2028}\u{FDD3}\0ガй.:-+8";
    let piece = prop_oneof![
        8 => select(awkward.chars().collect::<Vec<_>>()).prop_map(String::from),
        4 => "[a-z0-9]{1,6}",
        2 => any::<char>().prop_map(String::from),
        2 => select(Icon::ALL).prop_map(|(_, icon)| icon.to_string()),
    ];
    let text = prop::collection::vec(piece, 0..14).prop_map(|pieces| pieces.concat());
    (text, prop_oneof![15 => Just(1), 1 => Just(30)]).prop_map(|(text, times)| text.repeat(times))
}

#[derive(Debug)]
struct Case {
    area: Area,
    words: String,
    values: [i64; 4],
    align: Align,
    keys: Vec<Key>,
}

fn case() -> impl Strategy<Value = Case> {
    let area = ((byte(), byte()), byte(), byte());
    let align = select(&[Align::Left, Align::Center, Align::Right][..]);
    let keys = prop::collection::vec(
        select(&[Key::Up, Key::Down, Key::Select, Key::Back][..]),
        0..16,
    );
    (
        area,
        words(),
        [value(), value(), value(), value()],
        align,
        keys,
    )
        .prop_map(
            |((position, width, height), words, values, align, keys)| Case {
                area: Area::new(position, width, height),
                words,
                values,
                align,
                keys,
            },
        )
}

fn each_widget(case: &Case, mut draw: impl FnMut(&dyn Widget)) {
    let &Case {
        ref words,
        values: [a, b, c, d],
        align,
        ..
    } = case;
    for style in [BarStyle::Solid, BarStyle::Framed] {
        draw(
            &ProgressBar::new(a, b)
                .with_style(style)
                .with_label(words)
                .with_percentage(),
        );
        draw(&ProgressBar::new(a as u8, b as u8).with_style(style));
    }
    draw(&Gauge::new(a, b..=c).with_zero(d));
    draw(&Gauge::new(a as u64, b as u64..=c as u64));
    draw(&VerticalBar::new(a as i32, b as i32));
    draw(&Sparkline::from_slice(&case.values));
    draw(
        &Sparkline::from_slice(&case.values)
            .with_range(c..=d)
            .with_coarse_steps(),
    );
    draw(&Icon::battery(a, b));
    draw(&Icon::signal(a as usize, b as usize));
    draw(&Spinner::new(a as u32));
    for font in [BigFont::TWO_ROWS, BigFont::FOUR_ROWS] {
        draw(&BigDigits::new(words).with_font(font).with_align(align));
        draw(
            &BigDigits::new(Number::fixed(a, b as u8))
                .with_font(font)
                .with_align(align),
        );
    }
    draw(&Label::new(format_args!("{words}{a}")).with_align(align));
    for motion in [Motion::Restart, Motion::Bounce, Motion::Loop] {
        draw(
            &Marquee::new(words, a as u32)
                .with_pause(b as u16)
                .with_motion(motion),
        );
    }
    let paragraph = Paragraph::new(words).with_align(align);
    draw(&paragraph);
    draw(&paragraph.with_page(a as u32).with_scroll(b as u32));

    let mut canvas = Canvas::<3, 2>::new();
    let points = [(a, b), (c, d)].map(|(x, y)| Point::new(x as i32, y as i32));
    let Ok(()) = canvas.draw_iter(points.map(|point| Pixel(point, BinaryColor::On)));
    draw(&canvas);

    drive_menu(case, draw);
}

fn drive_menu(case: &Case, mut draw: impl FnMut(&dyn Widget)) {
    struct Settings {
        mode: usize,
        tenths: i32,
    }
    type Item<'a> = lcd_widgets::MenuItem<'a, Settings>;

    let (words, [a, b, c, d]) = (case.words.as_str(), case.values.map(|value| value as i32));
    let options = [words, ""];
    let inner = [
        Item::choice(words, &[], |s| s.mode, |s, mode| s.mode = mode),
        Item::submenu(words, &[]),
    ];
    let items = [
        Item::number(words, a..=b, |s| s.tenths, |s, n| s.tenths = n)
            .with_step(c as u32)
            .with_decimals(d as u8)
            .with_unit(words),
        Item::submenu(words, &inner),
        Item::choice(words, &options, |s| s.mode, |s, mode| s.mode = mode),
    ];
    let mut settings = Settings {
        mode: c as usize,
        tenths: d,
    };
    for items in [&items[..], &[]] {
        let mut menu = Menu::new(items).with_wrapping();
        for &key in &case.keys {
            menu.press(key, &mut settings);
        }
        draw(&menu.widget(&settings));
    }
}

#[test]
fn no_widget_panics_or_draws_outside_its_area() {
    let result = runner(300).run(&case(), |case| {
        let mut screen = Screen::<20, 4>::new().with_scripts(Script::ALL);
        screen.view(Area::ALL).fill('~');
        each_widget(&case, |widget| screen.draw(widget, case.area));
        prop_assert!(Paragraph::new(&case.words).page_count(&screen.view(case.area)) > 0);
        let lengths = case.values.map(|n| {
            if n < 0 {
                Length::Fill(n as u8)
            } else {
                Length::Fixed(n as u8)
            }
        });
        let parts = Layout::rows(lengths)
            .with_spacing(case.keys.len() as u8)
            .split(case.area);
        parts
            .into_iter()
            .for_each(|part| screen.view(part).fill('x'));

        screen.view(case.area).fill('~');
        for at in (0..4).flat_map(|row| (0..20).map(move |column| (column, row))) {
            prop_assert_eq!(screen.get(at), Some('~'.into()), "at {:?}", at);
        }
        Ok(())
    });
    result.unwrap();
}

#[test]
fn whatever_widgets_draw_reaches_the_glass_as_on_a_fresh_display() {
    for roms in ROMS {
        let bench = std::cell::RefCell::new(Bench::<20, 4>::new(roms));
        let result = runner(25).run(&case(), |case| {
            let (mut used, mut last) = (bench.borrow_mut(), Screen::new());
            let area = Area::new((0, 0), case.area.width(), case.area.height());
            each_widget(&case, |widget| {
                used.show(|screen| {
                    screen.set_scripts(Script::ALL);
                    screen.draw(widget, area);
                    last = screen.clone();
                });
            });
            let mut fresh = Bench::new(roms);
            fresh.show(|screen| screen.clone_from(&last));
            prop_assert_eq!(used.sim.glass().dot_art(), fresh.sim.glass().dot_art());
            Ok(())
        });
        result.unwrap();
    }
}
