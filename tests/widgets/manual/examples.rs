//! The code of `docs/widgets.md`. `cargo run -p lcd-tests --example pictures` copies it there.

pub(super) mod progress_bar {
    use lcd_widgets::{Area, BarStyle, ProgressBar, Screen};

    pub(crate) fn show(screen: &mut Screen<20, 4>) {
        let bar = ProgressBar::new(1_310_720, 2_097_152);
        screen.draw(bar, Area::row(0));
        screen.draw(bar.with_label("Copy").with_percentage(), Area::row(1));
        screen.draw(bar.with_style(BarStyle::Framed), Area::row(3));
    }
}

pub(super) mod gauge {
    use lcd_widgets::{Area, Gauge, Screen};

    pub(crate) fn show(screen: &mut Screen<16, 2>) {
        screen.print("Amp\nPan");
        screen.draw(Gauge::new(-18, -25..=25), Area::new((3, 0), 13, 1));
        let stick = Gauge::new(2_950_u16, 0..=4_095).with_zero(2_048);
        screen.draw(stick, Area::new((3, 1), 13, 1));
    }
}

pub(super) mod vertical_bar {
    use lcd_widgets::{Area, Screen, VerticalBar};

    pub(crate) fn show(screen: &mut Screen<20, 4>) {
        screen.print("Tanks");
        for (column, litres) in [(8, 940), (11, 610), (14, 180), (17, 420)] {
            screen.draw(
                VerticalBar::new(litres, 1_000),
                Area::new((column, 0), 2, 4),
            );
        }
    }
}

pub(super) mod sparkline {
    use lcd_widgets::{Screen, Sparkline, heapless::HistoryBuf};

    pub(crate) fn show(screen: &mut Screen<20, 4>) {
        let mut history = HistoryBuf::<i8, 20>::new();
        history.extend([
            -3, -4, -4, -2, 0, 3, 6, 9, 11, 13, 14, 14, 12, 10, 7, 5, 3, 2, 1, 1,
        ]);
        screen.print("Outside     -4..14°C");
        screen.draw(Sparkline::new(&history), (0, 1));
    }
}

pub(super) mod icons {
    use lcd_widgets::{Glyph, Icon, Screen, bitmap};

    #[rustfmt::skip]
    const CUP: Glyph = Glyph::new(
        bitmap![
            ".#.#.",
            "#.#..",
            ".....",
            "#####",
            "###.#",
            "#####",
            ".##..",
            ".....",
        ],
        'U',
    );

    pub(crate) fn show(screen: &mut Screen<16, 2>) {
        writeln!(screen, "{} 06:45  {CUP} x2", Icon::BELL).ok();
        write!(screen, "{}21°C {}48%", Icon::THERMOMETER, Icon::DROP).ok();
        screen.draw(Icon::signal(3, 5), (15, 0));
        screen.draw(Icon::battery(55, 100), (15, 1));
    }
}

pub(super) mod spinner {
    use lcd_widgets::{Screen, Spinner};

    pub(crate) fn show(screen: &mut Screen<16, 2>) {
        let tick = 1;
        let sand = Spinner::new(tick).with_frames(Spinner::HOURGLASS);
        writeln!(screen, "{} Connecting", Spinner::new(tick)).ok();
        writeln!(screen, "{sand} Please wait").ok();
    }
}

pub(super) mod big_digits {
    use lcd_widgets::{Area, BigDigits, Icon, ProgressBar, Screen};

    pub(crate) fn show(screen: &mut Screen<20, 4>) {
        let (hours, minutes) = (20, 48);
        screen.draw(
            BigDigits::new(format_args!("{hours:2}:{minutes:02}")),
            (3, 0),
        );
        screen.draw(Icon::BELL, (19, 0));
        screen.draw(ProgressBar::new(57, 100).with_percentage(), Area::row(3));
    }
}

pub(super) mod tall_digits {
    use lcd_widgets::{BigDigits, BigFont, Number, Screen};

    pub(crate) fn show(screen: &mut Screen<20, 4>) {
        let reading = BigDigits::new(Number::fixed(-185, 1));
        screen.draw(reading.with_font(BigFont::FOUR_ROWS), (0, 0));
        screen.draw("°C", (18, 0));
    }
}

pub(super) mod label {
    use lcd_widgets::{Align, Area, Label, Screen};

    pub(crate) fn show(screen: &mut Screen<20, 4>) {
        let rpm = 1450;
        screen.draw(Label::new("Pump 2").with_align(Align::Center), Area::row(0));
        screen.draw(Label::new("Waiting for the inlet valve"), Area::row(2));
        screen.draw(
            Label::new(format_args!("{rpm} rpm")).with_align(Align::Right),
            Area::row(3),
        );
    }
}

pub(super) mod marquee {
    use lcd_widgets::{Area, Icon, Marquee, Screen};

    pub(crate) fn show(screen: &mut Screen<16, 2>) {
        let tick = 13;
        screen.draw(Icon::NOTE, (0, 0));
        screen.draw(
            Marquee::new("Clair de lune, Suite bergamasque", tick),
            (2, 0),
        );
        screen.draw("02:04 / 05:02", Area::row(1));
    }
}

pub(super) mod paragraph {
    use lcd_widgets::{Align, Area, Paragraph, Screen};

    pub(crate) fn show(screen: &mut Screen<20, 4>) {
        let text = "Hold both keys for three seconds to reset the filter timer. It beeps twice.";
        let (help, area) = (Paragraph::new(text), Area::ALL.with_height(3));
        let pages = help.page_count(&screen.view(area));
        screen.draw(help.with_align(Align::Center).with_page(0), area);
        screen.set_position((17, 3));
        write!(screen, "1/{pages}").ok();
    }
}

pub(super) mod canvas {
    use lcd_widgets::embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
    use lcd_widgets::{Canvas, Screen};

    pub(crate) fn show(screen: &mut Screen<16, 2>) {
        let pen = PrimitiveStyle::with_stroke(BinaryColor::On, 1);
        let hands = [Point::new(8, 2), Point::new(8, 7), Point::new(13, 7)];
        let mut canvas = Canvas::<3, 2>::new();
        let Ok(()) = Circle::new(Point::zero(), 17)
            .into_styled(pen)
            .draw(&mut canvas);
        let Ok(()) = Polyline::new(&hands).into_styled(pen).draw(&mut canvas);
        screen.draw(&canvas, (0, 0));
        screen.draw("Timer", (5, 0));
        screen.draw("22 min left", (5, 1));
    }
}

pub(super) mod layout {
    use lcd_widgets::Length::{Fill, Fixed};
    use lcd_widgets::{Align, Label, Layout, Paragraph, ProgressBar, Screen, VerticalBar};

    pub(crate) fn show(screen: &mut Screen<20, 4>) {
        let [main, side] = Layout::columns([Fill(1), Fixed(2)])
            .with_spacing(1)
            .split(screen.area());
        let [title, body, foot] = Layout::rows([Fixed(1), Fill(1), Fixed(1)]).split(main);
        screen.draw(Label::new("- Rinse -").with_align(Align::Center), title);
        screen.draw(Paragraph::new("Filling the drum with cold water"), body);
        screen.draw(ProgressBar::new(4, 9).with_percentage(), foot);
        screen.draw(VerticalBar::new(7, 10), side);
    }
}

pub(super) mod custom {
    use lcd_widgets::{Area, Icon, Screen, View, Widget};

    struct Rating(u8);

    impl Widget for Rating {
        fn draw(&self, view: &mut View<'_>) {
            view.fill('-');
            for column in 0..self.0 {
                view.put((column, 0), Icon::HEART);
            }
        }
    }

    pub(crate) fn show(screen: &mut Screen<16, 2>) {
        screen.print("Player 1\nPlayer 2");
        screen.draw(Rating(4), Area::new((11, 0), 5, 1));
        screen.draw(Rating(2), Area::new((11, 1), 5, 1));
    }
}

pub(super) mod crowded {
    use lcd_widgets::{BigDigits, Icon, Priority, Screen};

    pub(crate) fn show(screen: &mut Screen<20, 4>) {
        screen.draw(BigDigits::new("20:48"), (3, 0));
        screen.set_position((5, 3));
        for icon in [Icon::BELL, Icon::LOCK, Icon::PLUG, Icon::WIFI, Icon::FLAME] {
            write!(screen, "{} ", icon.with_priority(Priority::High)).ok();
        }
    }
}

pub(super) mod pixel_display {
    use lcd_widgets::embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
    use lcd_widgets::{
        Area, BarStyle, BigDigits, Icon, PixelDisplay, ProgressBar, Screen, Sparkline,
    };

    pub(crate) fn show<T: DrawTarget<Color = BinaryColor>>(oled: &mut T) -> Result<(), T::Error> {
        // Keep both from frame to frame. This screen has room for 32 different glyphs.
        let mut screen = Screen::<21, 7, 32>::new();
        let mut display = PixelDisplay::new(BinaryColor::On, BinaryColor::Off);

        write!(screen, "{}21.5°C  {}48%", Icon::THERMOMETER, Icon::DROP).ok();
        screen.draw(Icon::battery(4, 6), (20, 0));
        screen.draw(BigDigits::new("16:37"), (0, 2));
        screen.draw(
            Sparkline::from_slice(&[2, 5, 9, 14, 11, 7, 8]),
            Area::new((14, 2), 7, 2),
        );
        let bar = ProgressBar::new(2, 3).with_style(BarStyle::Framed);
        screen.draw(bar.with_label("Fan").with_percentage(), Area::row(5));

        display.flush(&screen, oled)?;
        Ok(())
    }
}

pub(super) mod all_icons {
    use lcd_widgets::embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
    use lcd_widgets::{Icon, PixelDisplay, Screen};

    pub(crate) fn show<T: DrawTarget<Color = BinaryColor>>(oled: &mut T) -> Result<(), T::Error> {
        let mut screen = Screen::<12, 4, 48>::new();
        let named = Icon::ALL.iter().map(|&(_name, icon)| icon);
        let batteries = (0..=6).map(|level| Icon::battery(level, 6));
        let signals = (0..=3).map(|level| Icon::signal(level, 3));
        for icon in named.chain(batteries).chain(signals) {
            screen.print_symbol(icon);
        }
        let display = PixelDisplay::new(BinaryColor::On, BinaryColor::Off);
        display
            .with_gap(5, 7)
            .with_origin(Point::new(6, 4))
            .flush(&screen, oled)?;
        Ok(())
    }
}
