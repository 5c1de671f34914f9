//! The displays that can be asked for.

use lcd_console::{Rom, modules};
use lcd_sim::Panel;

use super::console::{AnyConsole, Parts};

/// One display, as the simulator and the driver each know it.
pub(crate) struct Model {
    pub(crate) name: &'static str,
    pub(super) panel: Panel,
    pub(super) rom: Rom,
    pub(super) console: fn(Parts) -> Box<dyn AnyConsole>,
}

macro_rules! model {
    ($name:literal, $constant:ident) => {
        Model {
            name: $name,
            panel: Panel::$constant,
            rom: modules::$constant.rom(),
            console: |parts| parts.assemble(modules::$constant),
        }
    };
}

const DEFAULT: Model = model!("20x4", LCD2004);

const SIZES: &[Model] = &[
    model!("8x1", LCD0801),
    model!("8x2", LCD0802),
    model!("16x1", LCD1601_SPLIT),
    model!("16x1-split", LCD1601_SPLIT),
    model!("16x1-linear", LCD1601_LINEAR),
    model!("16x2", LCD1602),
    model!("16x4", LCD1604),
    model!("20x1", LCD2001),
    model!("20x2", LCD2002),
    DEFAULT,
    model!("24x2", LCD2402),
    model!("40x2", LCD4002),
    model!("40x4", LCD4004),
];

const PARTS: &[Model] = &[
    model!("PC2002BRM-BSO-C", PC2002BRM_BSO_C),
    model!("PS2002LRU-LSO-H-01", PS2002LRU_LSO_H_01),
    model!("PC2002LRU-BWT-H-Q", PC2002LRU_BWT_H_Q),
    model!("PC1602OR-F50-B-SB", PC1602OR_F50_B_SB),
    model!("BTHQ 21608VSS-02", BTHQ_21608VSS_02),
];

impl Model {
    pub(super) const DEFAULT: &Self = &DEFAULT;

    pub(crate) fn by_size(size: &str) -> Result<&'static Self, String> {
        find(SIZES, "sizes", &size.replace('×', "x"))
    }

    pub(crate) fn by_part(part: &str) -> Result<&'static Self, String> {
        find(PARTS, "modules", part)
    }

    pub(super) const fn has_two_controllers(&self) -> bool {
        matches!(self.panel.size(), (21.., 4))
    }
}

/// Finds a name however it is cased, spaced or hyphenated.
fn find(models: &'static [Model], kind: &str, name: &str) -> Result<&'static Model, String> {
    let key = |name: &str| name.replace([' ', '-', '_'], "").to_lowercase();
    let found = models.iter().find(|model| key(model.name) == key(name));
    found.ok_or_else(|| {
        let names = Vec::from_iter(models.iter().map(|model| model.name));
        format!("the {kind} are {}", names.join(", "))
    })
}
