use lcd_core::table::Table;
use lcd_core::{Baseline, Bitmap};

use super::basics::on_baseline;
use super::sheet::{Entry, Recipe, Shape, find};
use super::{accents, ascii};
use crate::glyph::Glyph;

/// The letters of one script.
pub(super) struct Alphabet {
    /// Letters with dots of their own, drawn for [`Baseline::AboveCursor`].
    pub(super) shapes: Table<Entry<Shape>>,
    /// Letters that are another letter, with or without a mark. One that also has a shape is drawn
    /// from that.
    pub(super) recipes: Table<Entry<Recipe>>,
}

impl Alphabet {
    pub(super) fn draw(&self, letter: char, baseline: Baseline) -> Option<Glyph> {
        if let Some(glyph) = draw_shape(self.shapes, letter, baseline) {
            return Some(glyph);
        }
        let recipe = find(self.recipes, letter)?;
        // Cyrillic `ё` is built on `е`, which in turn is the ASCII `e`.
        let base = find(self.recipes, recipe.base()).map_or(recipe.base(), Recipe::base);
        let plain = match find(self.shapes, base) {
            Some(shape) => shape.bitmap(),
            None => ascii::draw(base, Baseline::AboveCursor)?.bitmap(),
        };
        let bitmap = match recipe.mark() {
            Some(mark) => accents::add(mark, base, plain, baseline)?,
            None => stand_on(baseline, plain),
        };
        Some(Glyph::new(bitmap, recipe.base()).with_priority(recipe.priority))
    }

    /// A scan, since this runs only when a combining mark is written, and never in a flush.
    pub(super) fn compose(&self, base: char, mark: char) -> Option<char> {
        let mut entries = self.recipes.iter();
        let made = entries.find(|it| it.value.base() == base && it.value.mark() == Some(mark));
        made.map(Entry::letter)
    }
}

pub(super) fn draw_shape(
    shapes: Table<Entry<Shape>>,
    letter: char,
    baseline: Baseline,
) -> Option<Glyph> {
    let glyph = find(shapes, letter)?.glyph();
    Some(glyph.with_bitmap(stand_on(baseline, glyph.bitmap())))
}

/// Moves a letter that is drawn for [`Baseline::AboveCursor`] to `baseline`.
///
/// Nothing fits below [`Baseline::OnCursor`]. There a letter with a tail is squeezed, or else stays
/// one row up, as that ROM's own `Ц` and `ç` do.
pub(super) fn stand_on(baseline: Baseline, letter: Bitmap) -> Bitmap {
    match letter.row(Bitmap::HEIGHT - 1) {
        0 => on_baseline(letter, baseline),
        _ if baseline == Baseline::OnCursor => squeeze(letter),
        _ => letter,
    }
}

/// Lowers the top of a letter by leaving out the first row that it repeats, if there is one.
pub(super) fn squeeze(letter: Bitmap) -> Bitmap {
    let repeats = |&row: &u8| letter.row(row) != 0 && letter.row(row) == letter.row(row + 1);
    let Some(spare_row) = (0..Bitmap::HEIGHT).find(repeats) else {
        return letter;
    };
    let above = (1 << (spare_row * Bitmap::WIDTH)) - 1;
    let dots = letter.to_bits();
    Bitmap::from_bits((dots & above) << Bitmap::WIDTH | dots & !above << Bitmap::WIDTH)
}
