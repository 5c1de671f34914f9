//! What the thermostat knows, and the menu over it.

use core::net::Ipv4Addr;
use core::ops::RangeInclusive;

use lcd_widgets::heapless::String;
use lcd_widgets::{Date, IdleTimer, MenuItem, Time};

/// In tenths of a degree, as all temperatures are.
pub(crate) const TARGETS: RangeInclusive<i32> = 50..=300;
pub(crate) const TARGET_STEP: u32 = 5;
const MODES: &[&str] = &["Off", "Eco", "Comfort"];
/// How far below the target it lets the room cool in `Eco`.
const SETBACK: i32 = 30;
const LANGUAGES: &[&str] = &["English", "Deutsch"];
pub(crate) const GERMAN: usize = 1;
const NAME_BYTES: usize = 12;
const HOST_NAME: &str = "abcdefghijklmnopqrstuvwxyz-0123456789";

pub(crate) type Password = String<63>;

#[derive(Clone, Debug)]
pub(crate) struct Settings {
    pub(crate) room: i32,
    pub(crate) time: Time,
    pub(crate) date: Date,
    pub(crate) target: i32,
    mode: usize,
    pub(crate) network: &'static str,
    pub(crate) password: Password,
    uses_dhcp: bool,
    address: Ipv4Addr,
    name: String<NAME_BYTES>,
    pub(crate) brightness: u8,
    timeout_s: u8,
    pub(crate) language: usize,
}

impl Settings {
    pub(crate) fn new() -> Self {
        Self {
            room: 198,
            time: const { Time::new(7, 30).unwrap() },
            date: const { Date::new(2028, 1, 31).unwrap() },
            target: 210,
            mode: 2,
            network: "",
            password: String::new(),
            uses_dhcp: true,
            address: Ipv4Addr::new(192, 168, 1, 20),
            name: "hall".try_into().unwrap_or_default(),
            brightness: 80,
            timeout_s: 30,
            language: 0,
        }
    }

    /// Back to the factory settings. The room and the clock are none of them.
    pub(crate) fn reset(&mut self) {
        let old = core::mem::replace(self, Self::new());
        (self.room, self.time, self.date) = (old.room, old.time, old.date);
    }

    pub(crate) fn mode(&self) -> &'static str {
        MODES.get(self.mode).unwrap_or(&"")
    }

    pub(crate) fn is_heating(&self) -> bool {
        match self.mode() {
            "Comfort" => self.room < self.target,
            "Eco" => self.room < self.target - SETBACK,
            _ => false,
        }
    }

    pub(crate) fn idle_timer(&self) -> IdleTimer {
        IdleTimer::new(u32::from(self.timeout_s) * 1_000)
    }

    /// Stands in for a clock chip.
    pub(crate) fn pass_minute(&mut self) {
        let (hour, minute) = (self.time.hour(), self.time.minute());
        let today = Time::new(hour, minute + 1).or(Time::new(hour + 1, 0));
        self.time = today.unwrap_or_default();
        if today.is_none() {
            let (year, month, day) = (self.date.year(), self.date.month(), self.date.day());
            let this_year = Date::new(year, month, day + 1).or(Date::new(year, month + 1, 1));
            self.date = this_year.or(Date::new(year + 1, 1, 1)).unwrap_or_default();
        }
    }
}

/// The items that the thermostat acts on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Id {
    Time,
    Join,
    Reset,
}

type Item = MenuItem<'static, Settings, Id>;

#[rustfmt::skip]
pub(crate) const ITEMS: &[Item] = &[
    Item::number("Target", TARGETS, |s| s.target, |s, n| s.target = n)
        .with_step(TARGET_STEP).with_decimals(1).with_unit("°C"),
    Item::choice("Mode", MODES, |s| s.mode, |s, mode| s.mode = mode),
    Item::submenu("Clock", &[
        Item::time("Time", |s| s.time, |s, time| s.time = time).with_id(Id::Time),
        Item::date("Date", |s| s.date, |s, date| s.date = date),
        Item::back("Back"),
    ]),
    Item::submenu("Network", &[
        Item::action("Join a network", Id::Join),
        Item::info("Wi-Fi", |s| s.network).with_condition(|s| !s.network.is_empty()),
        Item::toggle("DHCP", |s| s.uses_dhcp, |s, on| s.uses_dhcp = on),
        Item::address("IP", |s| s.address, |s, address| s.address = address)
            .with_condition(|s| !s.uses_dhcp),
        Item::text("Name", NAME_BYTES, |s| &s.name, |s, name| s.name = name.try_into().unwrap_or_default())
            .with_characters(HOST_NAME),
        Item::back("Back"),
    ]),
    Item::submenu("Display", &[
        Item::number("Brightness", 10..=100, |s| s.brightness.into(), |s, n| s.brightness = n as u8)
            .with_step(10).with_unit("%"),
        Item::number("Light off after", 5..=120, |s| s.timeout_s.into(), |s, n| s.timeout_s = n as u8)
            .with_step(5).with_unit("s"),
        Item::choice("Language", LANGUAGES, |s| s.language, |s, language| s.language = language),
        Item::back("Back"),
    ]),
    Item::info("Version", |_| "1.4.2"),
    Item::action("Reset", Id::Reset),
    Item::back("Back"),
];
