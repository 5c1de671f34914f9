//! Dot geometry and colours. Lengths are from each module's datasheet; colours follow its words.

/// Red, green and blue, as `0xRRGGBB`.
pub(crate) type Colour = u32;

/// How much ink shows in a dot that is off, in percent.
pub(crate) const GHOST: u32 = 9;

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

/// What lights the glass, and how much.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Glow {
    /// The module's own backlight, at a level of 255.
    Own(u8),
    /// Red, green and blue lights.
    Rgb([u8; 3]),
    /// The dots themselves, at a contrast of 255.
    Oled(u8),
}

impl Glow {
    pub(crate) fn channels(self) -> [u8; 3] {
        match self {
            Self::Own(level) | Self::Oled(level) => [level; 3],
            Self::Rgb(channels) => channels,
        }
    }
}

/// Positive glass over a white diffuser, with all three lights off and on.
const RGB_UNLIT: Colours = colours(0x4A4E4C, 0x101214);
const RGB_LIT: Colour = 0xF0F4F4;
/// A yellow OLED at its brightest, and its dots at their dimmest.
const OLED: Colours = colours(0x060607, 0xFFD826);
const OLED_DIMMEST: Colour = 0x5E500E;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Look {
    pub(crate) across: Axis,
    pub(crate) down: Axis,
    lit: Colours,
    unlit: Colours,
}

impl Look {
    pub(crate) fn colours(&self, glow: Glow) -> Colours {
        // A level counts light, and the eye goes by about its square root.
        let percent = |level: u8| ((f32::from(level) / 255.0).sqrt() * 100.0).round() as u32;
        match glow {
            Glow::Own(level) => colours(
                mix(self.unlit.background, self.lit.background, percent(level)),
                mix(self.unlit.ink, self.lit.ink, percent(level)),
            ),
            Glow::Rgb(levels) => {
                let channels = levels.into_iter().zip([0xFF0000, 0x00FF00, 0x0000FF]);
                let lit = |(level, mask)| mix(RGB_UNLIT.background, RGB_LIT, percent(level)) & mask;
                colours(channels.map(lit).sum(), RGB_UNLIT.ink)
            }
            Glow::Oled(level) => {
                colours(OLED.background, mix(OLED_DIMMEST, OLED.ink, percent(level)))
            }
        }
    }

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

pub(crate) fn mix(from: Colour, to: Colour, percent: u32) -> Colour {
    let channel = |shift: u32| {
        let (from, to) = (from >> shift & 0xFF, to >> shift & 0xFF);
        ((from * (100 - percent) + to * percent) / 100) << shift
    };
    channel(16) | channel(8) | channel(0)
}
