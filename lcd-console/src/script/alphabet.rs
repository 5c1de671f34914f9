use lcd_core::table::Map;
use lcd_core::{Baseline, Bitmap};

use super::basics::on_baseline;
use super::sheet::{Mark, Recipe, Shape, find, to_char};
use super::{accents, ascii};
use crate::glyph::Glyph;

/// The letters of one script.
pub(super) struct Alphabet {
    /// Letters with dots of their own, drawn for [`Baseline::AboveCursor`].
    pub(super) shapes: Map<Shape>,
    /// Letters that are another letter, with or without a mark. One that also has a shape is drawn
    /// from that.
    pub(super) recipes: Map<Recipe>,
}

impl Alphabet {
    pub(super) fn draw(&self, letter: char, baseline: Baseline) -> Option<Glyph> {
        if let Some(glyph) = draw_shape(&self.shapes, letter, baseline) {
            return Some(glyph);
        }
        let recipe = find(&self.recipes, letter)?;
        // Cyrillic `ё` is built on `е`, which in turn is the ASCII `e`.
        let base = find(&self.recipes, recipe.base()).map_or(recipe.base(), Recipe::base);
        let plain = match find(&self.shapes, base) {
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
    pub(super) fn compose(&self, base: char, mark: Mark) -> Option<char> {
        let makes_it = |recipe: Recipe| recipe.base() == base && recipe.mark() == Some(mark);
        let index = self.recipes.values.iter().position(makes_it)?;
        self.recipes.code_points.get(index).map(to_char)
    }
}

pub(super) fn draw_shape(shapes: &Map<Shape>, letter: char, baseline: Baseline) -> Option<Glyph> {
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
    let mut rows = letter.rows();
    let repeats = |pair: &[u8]| pair[0] != 0 && pair[0] == pair[1];
    let Some(spare_row) = rows.windows(2).position(repeats) else {
        return letter;
    };
    let mut above = 0;
    for row in rows.iter_mut().take(spare_row + 1) {
        above = core::mem::replace(row, above);
    }
    Bitmap::from_rows(rows)
}
