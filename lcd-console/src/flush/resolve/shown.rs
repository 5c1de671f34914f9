//! What is known of each cell on the way to its code.

use crate::glyph::Priority;

/// How a cell is shown. Cells are named by their indices.
///
/// A *group* is the cells whose glyphs get slots together or not at all. It is open while it has a
/// leader.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shown {
    /// As it should be, by this code of the ROM.
    Rom(u8),
    /// By this code of the ROM, for want of a glyph or of a slot.
    Fallback(u8),
    /// By the chosen bitmap with this number.
    Chosen(u8),
    /// As this earlier cell, which is the first with its symbol.
    Like(u8),
    /// The first cell of an open group.
    Leader {
        rank: Rank,
        /// The group's last member, or else this cell.
        last: u8,
        fallback: u8,
    },
    /// The first cell of one symbol in a group that is open, or has lost.
    Member { leader: u8, fallback: u8 },
}

impl Shown {
    /// Before the census: a group of no cells. It is all zeros, and so is set without `memcpy`.
    pub(super) const UNSEEN: Self = Self::Leader {
        rank: Rank::NONE,
        last: 0,
        fallback: 0,
    };
}

/// A group's claim to slots. The higher is served first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Rank {
    /// The highest among its glyphs.
    pub(super) priority: Priority,
    pub(super) cells: u8,
}

impl Rank {
    /// Below that of any group.
    pub(super) const NONE: Self = Self {
        priority: Priority::Low,
        cells: 0,
    };
    pub(super) const HIGHEST: Self = Self {
        priority: Priority::High,
        cells: u8::MAX,
    };
}

/// Has each cell that is like an earlier one shown as that is, once the groups are settled.
pub(super) fn copy_to_likes(cells: &mut [Shown]) {
    for index in 0..cells.len() {
        if let Shown::Like(first) = cells[index]
            && let Some(&original) = cells.get(usize::from(first))
        {
            cells[index] = original;
        }
    }
}
