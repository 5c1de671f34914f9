//! The scenes that can take the user's keys in place of their own.

use lcd_console::Screen;
use lcd_scenes::{Key, Scene, SettingsMenu, Thermostat};

pub(crate) enum Interactive {
    Menu(Box<SettingsMenu>),
    Thermostat(Box<Thermostat>),
}

impl Interactive {
    /// The scene as it is when switched on, if it takes keys.
    pub(crate) fn new(scene: Scene) -> Option<Self> {
        match scene {
            Scene::Menu => Some(Self::Menu(Box::default())),
            Scene::Thermostat => Some(Self::Thermostat(Box::default())),
            _ => None,
        }
    }

    /// Gives `false` for a key that leads out of the scene, such as `Back` on its first page.
    pub(crate) fn press(&mut self, key: Key, now_ms: u32) -> bool {
        match self {
            Self::Menu(menu) => menu.press(key),
            Self::Thermostat(thermostat) => thermostat.press(key, now_ms),
        }
    }

    pub(crate) fn draw<const C: usize, const R: usize>(
        &mut self,
        screen: &mut Screen<C, R>,
        now_ms: u32,
    ) {
        match self {
            Self::Menu(menu) => menu.draw(screen),
            Self::Thermostat(thermostat) => thermostat.draw(screen, now_ms),
        }
    }
}
