//! Turns alphabets that are readable in source into sorted tables, at compile time.

use lcd_core::Bitmap;
use lcd_core::table::Table;

use crate::glyph::{Glyph, Priority};

/// A line of names, and below it their eight rows of dots side by side.
///
/// `б>Б` names `б` and its fallback. `б=Б` says that the fallback is almost as good, so the letter
/// has [`Priority::Low`].
pub(super) type Strip = [&'static str; 9];

/// A combining mark or [`NO_MARK`], letters, the bases that it makes them from, and their priority.
pub(super) type Group = (char, &'static str, &'static str, Priority);

/// For letters that look like their base.
pub(super) const NO_MARK: char = '\0';

#[derive(Clone, Copy)]
pub(super) struct Entry<T> {
    code_point: u16,
    pub(super) value: T,
}

impl<T> Entry<T> {
    pub(super) fn letter(self) -> char {
        to_char(self.code_point)
    }
}

/// A [`Bitmap`] without its padding.
#[derive(Clone, Copy)]
pub(super) struct Dots([u8; 5]);

impl Dots {
    const BLANK: Self = Self([0; 5]);

    pub(super) const fn new(bitmap: Bitmap) -> Self {
        let [a, b, c, d, e, ..] = bitmap.to_bits().to_le_bytes();
        Self([a, b, c, d, e])
    }

    pub(super) fn bitmap(self) -> Bitmap {
        let [a, b, c, d, e] = self.0;
        Bitmap::from_bits(u64::from_le_bytes([a, b, c, d, e, 0, 0, 0]))
    }
}

/// A [`Glyph`] without its padding.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    fallback: u16,
    dots: Dots,
    priority: Priority,
}

impl Shape {
    pub(super) fn bitmap(self) -> Bitmap {
        self.dots.bitmap()
    }

    pub(super) fn glyph(self) -> Glyph {
        Glyph::new(self.bitmap(), to_char(self.fallback)).with_priority(self.priority)
    }
}

/// How a letter is made from another.
#[derive(Clone, Copy)]
pub(super) struct Recipe {
    base: u16,
    /// The distance from [`BEFORE_MARKS`], or 0 for none.
    mark: u8,
    pub(super) priority: Priority,
}

const BEFORE_MARKS: u16 = 0x2FF;

impl Recipe {
    pub(super) fn base(self) -> char {
        to_char(self.base)
    }

    pub(super) fn mark(self) -> Option<char> {
        (self.mark != 0).then(|| to_char(BEFORE_MARKS + u16::from(self.mark)))
    }
}

pub(super) fn to_char(code_point: u16) -> char {
    char::from_u32(code_point.into()).unwrap_or('?')
}

pub(super) fn find<T: Copy>(table: Table<Entry<T>>, letter: char) -> Option<T> {
    let code_point = u16::try_from(letter).ok()?;
    let (first, last) = (table.get(0)?, table.get(table.count() - 1)?);
    // Most look-ups are for a letter of another script.
    if code_point < first.code_point || code_point > last.code_point {
        return None;
    }
    let index = table.search(|entry| entry.code_point.cmp(&code_point))?;
    Some(table.get(index)?.value)
}

/// Looks `letter` up in a block of Unicode that begins at `first`. An entry of `.` is none.
pub(super) fn find_in_block(first: char, block: Table<u16>, letter: char) -> Option<char> {
    let index = u32::from(letter).checked_sub(first.into())?;
    let code_point = block.get(usize::try_from(index).ok()?)?;
    (code_point != u16::from(b'.')).then(|| to_char(code_point))
}

/// The `Table<Entry<Shape>>` of a `&[Strip]`.
macro_rules! shapes {
    ($strips:expr) => {{
        use $crate::script::sheet::{Entry, Shape, count_shapes, read_shapes};
        lcd_core::table!(
            Entry<Shape>,
            read_shapes::<{ count_shapes($strips) }>($strips)
        )
    }};
}

/// The `Table<Entry<Recipe>>` of a `&[Group]`.
macro_rules! recipes {
    ($groups:expr) => {{
        use $crate::script::sheet::{Entry, Recipe, count_recipes, read_recipes};
        lcd_core::table!(
            Entry<Recipe>,
            read_recipes::<{ count_recipes($groups) }>($groups)
        )
    }};
}

/// The `Table<u16>` of a string's code points, without its spaces.
macro_rules! code_points {
    ($text:expr) => {{
        use $crate::script::sheet::Letters;
        lcd_core::table!(
            u16,
            Letters::new($text).collect::<{ Letters::new($text).count() }>()
        )
    }};
}
pub(super) use {code_points, recipes, shapes};

/// The table of some words, each a character and then up to `LEN` that it is written as.
pub(super) const fn read_words<const N: usize, const LEN: usize>(
    words: &[&str],
) -> [Entry<[u16; LEN]>; N] {
    let mut table = Sorter::new([0; LEN]);
    while table.len < N {
        let mut word = Letters::new(words[table.len]);
        table.insert(word.required(), word.collect());
    }
    table.finish()
}

/// The columns of a strip that one shape and the space after it take.
const PITCH: usize = Bitmap::WIDTH as usize + 1;

pub(super) const fn count_shapes(strips: &[Strip]) -> usize {
    match strips {
        [[_, top_row, ..], later @ ..] => top_row.len().div_ceil(PITCH) + count_shapes(later),
        [] => 0,
    }
}

pub(super) const fn read_shapes<const N: usize>(mut strips: &[Strip]) -> [Entry<Shape>; N] {
    let mut table = Sorter::new(Shape {
        fallback: 0,
        dots: Dots::BLANK,
        priority: Priority::Normal,
    });
    while let [[names, art @ ..], later @ ..] = strips {
        let mut names = Letters::new(names);
        let mut left = 0;
        while let Some(letter) = names.next() {
            let priority = match names.required() as u8 {
                b'=' => Priority::Low,
                _ => Priority::Normal,
            };
            let shape = Shape {
                fallback: names.required(),
                dots: read_dots(art, left),
                priority,
            };
            table.insert(letter, shape);
            left += PITCH;
        }
        strips = later;
    }
    table.finish()
}

/// The table of strips that have one bare name over each two shapes.
pub(super) const fn read_pairs<const N: usize>(mut strips: &[Strip]) -> [Entry<[Dots; 2]>; N] {
    let mut table = Sorter::new([Dots::BLANK; 2]);
    while let [[names, art @ ..], later @ ..] = strips {
        let (mut names, mut left) = (Letters::new(names), 0);
        while let Some(letter) = names.next() {
            table.insert(letter, [read_dots(art, left), read_dots(art, left + PITCH)]);
            left += 2 * PITCH;
        }
        strips = later;
    }
    table.finish()
}

const fn read_dots(art: &[&str; 8], left: usize) -> Dots {
    let mut bitmap = Bitmap::BLANK;
    let mut dot = 0;
    while dot < Bitmap::WIDTH * Bitmap::HEIGHT {
        let (x, y) = (dot % Bitmap::WIDTH, dot / Bitmap::WIDTH);
        let drawn = art[y as usize].as_bytes()[left + x as usize];
        assert!(matches!(drawn, b'#' | b'.'), "a row of dots is out of line");
        bitmap = bitmap.with_dot(x, y, drawn == b'#');
        dot += 1;
    }
    Dots::new(bitmap)
}

pub(super) const fn count_recipes(groups: &[Group]) -> usize {
    match groups {
        [(_, letters, ..), later @ ..] => Letters::new(letters).count() + count_recipes(later),
        [] => 0,
    }
}

pub(super) const fn read_recipes<const N: usize>(mut groups: &[Group]) -> [Entry<Recipe>; N] {
    let mut recipe = Recipe {
        base: 0,
        mark: 0,
        priority: Priority::Normal,
    };
    let mut table = Sorter::new(recipe);
    while let [(mark, letters, bases, priority), later @ ..] = groups {
        recipe.mark = (*mark as u16).saturating_sub(BEFORE_MARKS) as u8;
        recipe.priority = *priority;
        let (mut letters, mut bases) = (Letters::new(letters), Letters::new(bases));
        while let Some(letter) = letters.next() {
            recipe.base = bases.required();
            table.insert(letter, recipe);
        }
        assert!(bases.next().is_none(), "a base lacks its letter");
        groups = later;
    }
    table.finish()
}

struct Sorter<T, const N: usize> {
    entries: [Entry<T>; N],
    len: usize,
}

impl<T: Copy, const N: usize> Sorter<T, N> {
    const fn new(value: T) -> Self {
        let code_point = 0;
        Self {
            entries: [Entry { code_point, value }; N],
            len: 0,
        }
    }

    const fn insert(&mut self, code_point: u16, value: T) {
        let mut at = self.len;
        while at > 0 && self.entries[at - 1].code_point >= code_point {
            self.entries[at] = self.entries[at - 1];
            assert!(self.entries[at].code_point != code_point, "listed twice");
            at -= 1;
        }
        self.entries[at] = Entry { code_point, value };
        self.len += 1;
    }

    const fn finish(self) -> [Entry<T>; N] {
        assert!(self.len == N, "a shape lacks its name");
        self.entries
    }
}

/// The code points of a string without its spaces, since `str::chars` is not `const`.
pub(super) struct Letters<'a>(&'a [u8]);

impl<'a> Letters<'a> {
    pub(super) const fn new(text: &'a str) -> Self {
        Self(text.as_bytes())
    }

    pub(super) const fn next(&mut self) -> Option<u16> {
        let [first, rest @ ..] = self.0.trim_ascii_start() else {
            return None;
        };
        assert!(first.leading_ones() < 4, "a letter is beyond U+FFFF");
        let mut code_point = (*first & 0x7F >> first.leading_ones()) as u16;
        self.0 = rest;
        while let [next @ 0x80..=0xBF, rest @ ..] = self.0 {
            code_point = code_point << 6 | (*next & 0x3F) as u16;
            self.0 = rest;
        }
        Some(code_point)
    }

    #[expect(clippy::expect_used, reason = "this runs at compile time")]
    const fn required(&mut self) -> u16 {
        self.next().expect("a letter lacks its fallback or base")
    }

    /// The code points that are left, and then zeros.
    pub(super) const fn collect<const N: usize>(mut self) -> [u16; N] {
        let (mut code_points, mut len) = ([0; N], 0);
        while let Some(letter) = self.next() {
            code_points[len] = letter;
            len += 1;
        }
        code_points
    }

    pub(super) const fn count(mut self) -> usize {
        let mut count = 0;
        while self.next().is_some() {
            count += 1;
        }
        count
    }
}
