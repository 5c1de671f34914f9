//! Dot geometry and colours. Lengths are from each module's datasheet; colours follow its words.

/// Red, green and blue, as `0xRRGGBB`.
pub(crate) type Colour = u32;

/// Lengths in micrometres along one axis of the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Axis {
    pub(crate) dot: u32,
    pub(crate) dot_pitch: u32,
    /// From one character's last dot to the next one's first.
    pub(crate) cell_gap: u32,
    /// From the edge of the viewing area to the first dot.
    pub(crate) margin: u32,
}

/// The colours of the glass in one state of the backlight.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Colours {
    pub(crate) background: Colour,
    pub(crate) ink: Colour,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Look {
    pub(crate) across: Axis,
    pub(crate) down: Axis,
    pub(crate) lit: Colours,
    pub(crate) unlit: Colours,
}

impl Look {
    /// The yellow-green module that most shops sell.
    pub(crate) const PLAIN: Self = Self {
        across: axis(550, 600, 600, 2400),
        down: axis(600, 650, 700, 2000),
        lit: colours(0xA4CC35, 0x16260F),
        unlit: colours(0x5F7040, 0x141D10),
    };

    pub(crate) const PC2002BRM: Self = Self {
        across: axis(600, 650, 500, 5750),
        down: axis(650, 700, 400, 3500),
        lit: colours(0x1C3FC4, 0xD8F6F4),
        unlit: colours(0x0B1440, 0x27366B),
    };

    pub(crate) const PS2002LRU: Self = Self {
        across: axis(920, 980, 1160, 2080),
        down: axis(1100, 1160, 530, 2015),
        ..Self::PLAIN
    };

    pub(crate) const PC2002LRU: Self = Self {
        lit: colours(0xC6CF2E, 0x1F2A10),
        unlit: Self::PLAIN.unlit,
        ..Self::PC2002BRM
    };

    pub(crate) const PC1602OR: Self = Self {
        across: axis(560, 600, 590, 2395),
        down: axis(660, 700, 380, 2150),
        lit: colours(0xF29A2E, 0x2B1708),
        unlit: colours(0x757A70, 0x191B19),
    };

    pub(crate) const BTHQ21608: Self = Self {
        across: axis(955, 970, 1160, 2080),
        down: axis(1140, 1155, 530, 2005),
        lit: colours(0xE9EEF0, 0x121417),
        unlit: colours(0x868C8A, 0x121417),
    };
}

const fn axis(dot: u32, dot_pitch: u32, cell_gap: u32, margin: u32) -> Axis {
    Axis {
        dot,
        dot_pitch,
        cell_gap,
        margin,
    }
}

const fn colours(background: Colour, ink: Colour) -> Colours {
    Colours { background, ink }
}
