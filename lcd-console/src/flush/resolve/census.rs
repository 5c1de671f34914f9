//! Finds the different symbols of a screen, has each looked up once, and sorts them into groups.

use super::lookup::Lookup;
use super::shown::{Rank, Shown};
use crate::glyph::Glyph;
use crate::screen::{Cell, Grid};
use crate::script::Half;

/// Fills in `cells`, with every group open.
pub(super) fn take(lookup: &Lookup<'_>, cells: &mut [Shown]) {
    let grid = lookup.grid;
    for index in 0..cells.len() {
        let (earlier, rest) = cells.split_at_mut(index);
        let (cell, half) = grid.head(index);
        rest[0] = if let (Some(code), None) = (cell.common_code(), half) {
            Shown::Rom(code)
        } else if let Some(like) = grid.last_like(index, cell, half) {
            let first = match earlier.get(like) {
                Some(&Shown::Like(first)) => first,
                _ => like as u8,
            };
            if let Some((rank, _)) = group(earlier, leader_of(earlier, first)) {
                rank.cells += 1;
            }
            Shown::Like(first)
        } else {
            let shown = lookup.shown(index, cell, half);
            let relative = relative(grid, earlier, cell, half);
            relative
                .and_then(|relative| join(earlier, relative, shown))
                .unwrap_or(shown)
        };
    }
}

/// Makes the cell after the `earlier` ones, which would lead a group of its own, a member of
/// that of its `relative`.
fn join(earlier: &mut [Shown], relative: usize, alone: Shown) -> Option<Shown> {
    let Shown::Leader {
        rank,
        last,
        fallback,
    } = alone
    else {
        return None;
    };
    let leader = leader_of(earlier, relative as u8);
    let (group_rank, group_last) = group(earlier, leader)?;
    group_rank.priority = group_rank.priority.max(rank.priority);
    group_rank.cells += 1;
    *group_last = last;
    Some(Shown::Member { leader, fallback })
}

fn leader_of(cells: &[Shown], index: u8) -> u8 {
    match cells.get(usize::from(index)) {
        Some(&Shown::Member { leader, .. }) => leader,
        _ => index,
    }
}

/// The rank and the last member of the group that a cell leads, if it does.
fn group(cells: &mut [Shown], leader: u8) -> Option<(&mut Rank, &mut u8)> {
    match cells.get_mut(usize::from(leader))? {
        Shown::Leader { rank, last, .. } => Some((rank, last)),
        _ => None,
    }
}

/// A cell in whose group the next one belongs: its left half, or one with a related glyph.
fn relative(grid: &Grid<'_>, earlier: &[Shown], cell: Cell, half: Option<Half>) -> Option<usize> {
    if half == Some(Half::Right) {
        return earlier.len().checked_sub(1);
    }
    let glyph = grid.glyph(cell)?;
    (0..earlier.len()).find(|&at| {
        matches!(earlier[at], Shown::Leader { .. }) && {
            let (other, other_half) = grid.head(at);
            let are_narrow = half.is_none() && other_half.is_none();
            let other = grid.glyph(other);
            other.is_some_and(|other| are_related(glyph, other, are_narrow))
        }
    })
}

/// Whether two glyphs are of one family, or else narrow and with the same dots.
fn are_related(one: Glyph, other: Glyph, are_narrow: bool) -> bool {
    let have_same_dots = are_narrow && one.bitmap() == other.bitmap();
    one.family() == other.family() && (one.family().is_some() || have_same_dots)
}
