use lcd_console::table::Table;
use lcd_console::{Glyph, bitmap, table};

use crate::Value;

/// Ready-made [`Glyph`]s. Each different one on a screen takes a slot, or else shows its fallback.
///
/// ```
/// use lcd_widgets::{Icon, Screen};
///
/// let mut screen = Screen::<16, 2>::new();
/// write!(screen, "{} 07:30", Icon::BELL)?;
/// screen.draw(Icon::battery(3_700 - 3_000, 4_200 - 3_000), (15, 0));
/// assert_eq!(screen.get((0, 0)), Some(Icon::BELL.into()));
/// # Ok::<(), core::fmt::Error>(())
/// ```
///
/// An icon of your own is a [`Glyph`] made from a [`bitmap!`].
#[derive(Debug)]
#[non_exhaustive]
pub struct Icon;

impl Icon {
    /// A battery in seven levels, to the nearest. It falls back to a digit from 0 to 9.
    pub fn battery<T: Value>(charge: T, full: T) -> Glyph {
        nearest_level(table!(Glyph, BATTERY), charge, full)
    }

    /// None to three signal bars, to the nearest. It falls back to their number.
    pub fn signal<T: Value>(strength: T, full: T) -> Glyph {
        nearest_level(table!(Glyph, SIGNAL), strength, full)
    }
}

fn nearest_level<T: Value>(levels: Table<Glyph>, value: T, full: T) -> Glyph {
    let half_steps = value.share(full, 2 * (levels.count() as u16 - 1));
    let level = levels.get(half_steps.div_ceil(2).into());
    level.unwrap_or(BATTERY[0])
}

#[rustfmt::skip]
const BATTERY: [Glyph; 7] = [
    Glyph::new(bitmap![".###.", "##.##", "#...#", "#...#", "#...#", "#...#", "#...#", "#####"], '0'),
    Glyph::new(bitmap![".###.", "##.##", "#...#", "#...#", "#...#", "#...#", "#####", "#####"], '2'),
    Glyph::new(bitmap![".###.", "##.##", "#...#", "#...#", "#...#", "#####", "#####", "#####"], '3'),
    Glyph::new(bitmap![".###.", "##.##", "#...#", "#...#", "#####", "#####", "#####", "#####"], '5'),
    Glyph::new(bitmap![".###.", "##.##", "#...#", "#####", "#####", "#####", "#####", "#####"], '6'),
    Glyph::new(bitmap![".###.", "##.##", "#####", "#####", "#####", "#####", "#####", "#####"], '8'),
    Glyph::new(bitmap![".###.", "#####", "#####", "#####", "#####", "#####", "#####", "#####"], '9'),
];

#[rustfmt::skip]
const SIGNAL: [Glyph; 4] = [
    Glyph::new(bitmap![".....", ".....", ".....", ".....", ".....", ".....", ".....", "#.#.#"], '0'),
    Glyph::new(bitmap![".....", ".....", ".....", ".....", ".....", "#....", "#....", "#.#.#"], '1'),
    Glyph::new(bitmap![".....", ".....", ".....", "..#..", "..#..", "#.#..", "#.#..", "#.#.#"], '2'),
    Glyph::new(bitmap!["....#", "....#", "....#", "..#.#", "..#.#", "#.#.#", "#.#.#", "#.#.#"], '3'),
];

macro_rules! icons {
    ($($(#[$doc:meta])* $name:ident $fallback:literal $($row:literal)*;)*) => {
        impl Icon {
            $(
                $(#[$doc])*
                #[doc = concat!("It falls back to `", $fallback, "`.\n```text\n", $($row, "\n",)* "```")]
                pub const $name: Glyph = Glyph::new(bitmap![$($row),*], $fallback);
            )*

            /// Every constant above, with its name.
            pub const ALL: &[(&str, Glyph)] = &[$((stringify!($name), Self::$name)),*];
        }
    };
}

icons! {
    /// A bell.
    BELL        '!' "..#.." ".###." ".###." ".###." "#####" "....." "..#.." ".....";
    /// A closed padlock.
    LOCK        'L' ".###." "#...#" "#...#" "#####" "##.##" "##.##" "#####" ".....";
    /// An open padlock.
    UNLOCK      'U' ".###." "....#" "....#" "#####" "##.##" "##.##" "#####" ".....";
    /// A key.
    KEY         'K' ".###." ".#.#." ".###." "..#.." "..##." "..#.." "..##." ".....";
    /// A check mark.
    CHECK       'v' "....." "....#" "...##" "#.##." "###.." ".#..." "....." ".....";
    /// A cross.
    CROSS       'x' "....." "##.##" ".###." "..#.." ".###." "##.##" "....." ".....";
    /// A bold exclamation mark.
    WARNING     '!' ".###." ".###." ".###." "..#.." "....." ".###." ".###." ".....";
    /// A heart.
    HEART       '*' "....." ".#.#." "#####" "#####" ".###." "..#.." "....." ".....";
    /// An arrow that points up.
    ARROW_UP    '^' "..#.." ".###." "#.#.#" "..#.." "..#.." "..#.." "..#.." ".....";
    /// An arrow that points down.
    ARROW_DOWN  'v' "..#.." "..#.." "..#.." "..#.." "#.#.#" ".###." "..#.." ".....";
    /// An arrow that points left.
    ARROW_LEFT  '<' "....." "..#.." ".#..." "#####" ".#..." "..#.." "....." ".....";
    /// An arrow that points right.
    ARROW_RIGHT '>' "....." "..#.." "...#." "#####" "...#." "..#.." "....." ".....";
    /// The arrow of a return key.
    ENTER       '<' "....#" "....#" "..#.#" ".#..#" "#####" ".#..." "..#.." ".....";
    /// Play.
    PLAY        '>' ".#..." ".##.." ".###." ".####" ".###." ".##.." ".#..." ".....";
    /// Pause.
    PAUSE       '"' "....." "##.##" "##.##" "##.##" "##.##" "##.##" "....." ".....";
    /// Stop.
    STOP        '#' "....." "#####" "#####" "#####" "#####" "#####" "....." ".....";
    /// A disc: record, or a lit lamp.
    RECORD      'o' "....." ".###." "#####" "#####" "#####" ".###." "....." ".....";
    /// Two notes of music.
    NOTE        'd' "...##" ".####" ".#..#" ".#..#" ".#.##" "##.##" "##..." ".....";
    /// A loudspeaker.
    SPEAKER     'S' "....#" "...##" "#####" "#####" "#####" "...##" "....#" ".....";
    /// A thermometer.
    THERMOMETER 'T' "..#.." ".#.#." ".#.#." ".#.#." ".###." "#####" "#####" ".###.";
    /// A drop of water.
    DROP        'H' "..#.." "..#.." ".###." ".###." "#####" "#####" ".###." ".....";
    /// A flame.
    FLAME       'F' ".#..." ".##.." "..##." "#.###" "#####" "##.##" ".#.#." ".....";
    /// The sun.
    SUN         '*' "....." "#.#.#" ".###." "##.##" ".###." "#.#.#" "....." ".....";
    /// A crescent moon.
    MOON        'C' "..###" ".###." "###.." "###.." "###.." ".###." "..###" ".....";
    /// A bolt of lightning.
    BOLT        'Z' "...#." "..##." ".##.." "#####" "..##." ".##.." ".#..." ".....";
    /// A mains plug.
    PLUG        'P' ".#.#." ".#.#." "#####" "#####" ".###." "..#.." "..#.." ".....";
    /// A clock.
    CLOCK       't' "....." ".###." "#.#.#" "#.###" "#...#" ".###." "....." ".....";
    /// An hourglass.
    HOURGLASS   'X' "#####" "#...#" ".#.#." "..#.." ".###." "#####" "#####" ".....";
    /// A house.
    HOME        'H' "....." "..#.." ".###." "#####" "#####" "##.##" "##.##" ".....";
    /// A person.
    PERSON      'i' ".###." ".###." "..#.." "#####" "..#.." ".#.#." "#...#" ".....";
    /// The rune of a short-range radio link.
    BLUETOOTH   'B' "..##." "#.#.#" ".###." "..#.." ".###." "#.#.#" "..##." ".....";
    /// Radio waves.
    WIFI        'W' "....." "###.." "...#." "##..#" "..#.#" "#.#.#" "....." ".....";
    /// An antenna, to stand before a signal level.
    ANTENNA     'Y' "#####" "#.#.#" ".###." "..#.." "..#.." "..#.." "..#.." ".....";
    /// Three dots.
    ELLIPSIS    '.' "....." "....." "....." "....." "....." "....." "#.#.#" ".....";
}
