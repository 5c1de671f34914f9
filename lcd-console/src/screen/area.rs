use lcd_core::Position;

/// A rectangle of cells. Whatever part of it is off the screen is clipped.
///
/// A position converts into the area from there to the bottom right.
///
/// ```
/// use lcd_console::Area;
///
/// let status = Area::row(0);
/// let below = Area::from((0, 1));
/// let field = Area::new((12, 0), 8, 1);
/// assert_eq!(field, Area::from((12, 0)).with_width(8).with_height(1));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(align(4))] // Saves nothing that can be measured, but is part of the released layout.
pub struct Area {
    position: Position,
    width: u8,
    height: u8,
}

impl Area {
    /// As a width or height: up to the edge of whatever the area is used in.
    pub const REST: u8 = u8::MAX;
    /// The whole screen, or the whole of a view.
    pub const ALL: Self = Self::new((0, 0), Self::REST, Self::REST);

    /// The area with its top left cell at `(column, row)`.
    pub const fn new((column, row): (u8, u8), width: u8, height: u8) -> Self {
        Self {
            position: Position::new(column, row),
            width,
            height,
        }
    }

    /// One whole row.
    pub const fn row(row: u8) -> Self {
        Self::new((0, row), Self::REST, 1)
    }

    /// With another width.
    #[must_use]
    pub const fn with_width(self, width: u8) -> Self {
        Self { width, ..self }
    }

    /// With another height.
    #[must_use]
    pub const fn with_height(self, height: u8) -> Self {
        Self { height, ..self }
    }

    /// The top left cell.
    pub const fn position(self) -> Position {
        self.position
    }

    /// Columns, or [`REST`](Self::REST).
    pub const fn width(self) -> u8 {
        self.width
    }

    /// Rows, or [`REST`](Self::REST).
    pub const fn height(self) -> u8 {
        self.height
    }
}

impl From<(u8, u8)> for Area {
    fn from(position: (u8, u8)) -> Self {
        Self::new(position, Self::REST, Self::REST)
    }
}

impl From<Position> for Area {
    fn from(Position { column, row }: Position) -> Self {
        Self::from((column, row))
    }
}
