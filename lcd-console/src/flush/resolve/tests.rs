use lcd_core::instruction::Slot;
use lcd_core::{Bitmap, Rom};

use super::{Source, resolve};
use crate::flush::{Frame, RowSet};
use crate::glyph::{Family, Glyph, Priority};
use crate::screen::Screen;
use crate::script::Script;

struct Bench {
    screen: Screen<12, 1>,
    source: Source<12, 1, 16>,
    frame: Frame<12, 1>,
}

impl Bench {
    fn new() -> Self {
        Self {
            screen: Screen::new().with_scripts(Script::ALL),
            source: Source::new(),
            frame: Frame::new(),
        }
    }

    /// Brings the frame to the screen, and says whether the last choice of glyphs stood.
    fn update(&mut self) -> bool {
        let (grid, frame, mut kept) = (&self.screen.grid(), &mut self.frame, RowSet::NONE);
        let stands = self.source.follow(grid, &Rom::A00, frame);
        if !stands {
            resolve(grid, &Rom::A00, frame, &mut kept);
        }
        stands
    }

    fn text(&mut self, text: &str) -> bool {
        self.screen.clear();
        self.screen.print(text);
        self.update()
    }

    fn glyphs(&mut self, glyphs: impl IntoIterator<Item = Glyph>) -> bool {
        self.screen.clear();
        for glyph in glyphs {
            self.screen.print_symbol(glyph);
        }
        self.update()
    }

    /// The ROM's code in each cell, or `*` for a slot.
    fn outline(&self) -> [u8; 12] {
        self.frame.codes[0].map(|code| Slot::new(code).map_or(code, |_| b'*'))
    }

    fn bitmap(&self, column: usize) -> Bitmap {
        let slot = Slot::new(self.frame.codes[0][column]).unwrap();
        self.frame.bitmaps.get(slot)
    }
}

/// One with dots of its own, and a letter as its fallback.
fn glyph(number: u8) -> Glyph {
    Glyph::new(Bitmap::from_bits(1 << number), (b'a' + number).into())
}

#[test]
fn the_rom_comes_first_and_equal_letters_share_a_slot() {
    let mut bench = Bench::new();
    bench.text("ЖÄ°Жx");
    assert_eq!(&bench.outline(), b"**\xDF*x       ");
    assert_eq!(bench.frame.codes[0][0], bench.frame.codes[0][3]);
    assert_ne!(bench.bitmap(0), bench.bitmap(1));
}

#[test]
fn priority_then_frequency_then_reading_order_win_the_slots() {
    let mut bench = Bench::new();
    let last = [glyph(8), glyph(8), glyph(9).with_priority(Priority::High)];
    bench.glyphs((0..8).map(glyph).chain(last));
    assert_eq!(
        (&bench.outline(), bench.frame.fallbacks),
        (b"******gh*** ", 2)
    );
}

#[test]
fn a_family_that_does_not_fit_leaves_its_slots_to_others() {
    let mut bench = Bench::new();
    let family = (0..9).map(|number| glyph(number).with_family(Family::new(0)));
    bench.glyphs(family.chain([glyph(9)]));
    assert_eq!(
        (&bench.outline(), bench.frame.fallbacks),
        (b"abcdefghi*  ", 9)
    );
}

#[test]
fn a_bitmap_keeps_its_slot_and_a_successor_inherits_one() {
    let mut bench = Bench::new();
    bench.glyphs([0, 1, 2].map(glyph));
    let [first, second, third, ..] = bench.frame.codes[0];
    bench.glyphs([2, 7, 0].map(glyph));
    assert_eq!(bench.frame.codes[0][..3], [third, second, first]);
    assert_eq!(bench.bitmap(1), glyph(7).bitmap());
}

#[test]
fn the_choice_stands_through_a_redraw_in_which_only_the_roms_characters_differ() {
    let mut bench = Bench::new();
    assert!(!bench.text("Жар 20 C"));
    assert!(bench.text("Жар 21°C"));
    assert_eq!(&bench.outline(), b"*ap 21\xDFC    ");
}

#[test]
fn the_choice_falls_with_any_other_change() {
    let mut bench = Bench::new();
    bench.text("Ж1");
    for text in ["Щ1", "1Щ", "11", "1中", "11"] {
        assert!(!bench.text(text), "{text}");
    }

    bench.screen.view((0, 0)).put_wide((0, 0), '1');
    assert!(!bench.update());
    bench.screen.view((0, 0)).put_wide((0, 0), '2');
    assert!(!bench.update());

    // The same cells, which mean something else.
    bench.glyphs([glyph(0)]);
    assert!(!bench.glyphs([glyph(1)]));
    assert_eq!(bench.bitmap(0), glyph(1).bitmap());
    bench.text("Ж");
    bench.screen.set_scripts(&[]);
    assert!(!bench.update());
    assert_eq!(bench.frame.fallbacks, 1);
}
