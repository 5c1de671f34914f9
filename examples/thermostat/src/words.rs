use crate::settings::{GERMAN, Settings};

#[rustfmt::skip]
const DICTIONARY: &[(&str, &str)] = &[
    ("Settings", "Einstellungen"), ("Saved", "Gespeichert"), ("Back", "Zurück"),
    ("Target", "Sollwert"), ("Mode", "Heizung"),
    ("Off", "Aus"), ("On", "Ein"), ("Eco", "Sparen"), ("Comfort", "Komfort"),
    ("Clock", "Uhr"), ("Time", "Uhrzeit"), ("Date", "Datum"),
    ("Network", "Netzwerk"), ("Join a network", "Netz wählen"), ("Wi-Fi", "WLAN"),
    ("Searching", "Suche läuft"), ("Password", "Passwort"),
    ("Delete", "Löschen"), ("Done", "Fertig"),
    ("Display", "Anzeige"), ("Brightness", "Helligkeit"), ("Light off after", "Licht aus nach"),
    ("Language", "Sprache"),
    ("Reset", "Zurücksetzen"), ("Reset all?", "Alles löschen?"), ("No", "Nein"), ("Yes", "Ja"),
];

/// A text in the language that is set. One that is the same in both needs no entry.
pub(crate) fn translate<'t>(settings: &Settings, english: &'t str) -> &'t str {
    let mut entries = DICTIONARY.iter().filter(|_| settings.language == GERMAN);
    let entry = entries.find(|&&(word, _)| word == english);
    entry.map_or(english, |&(_, german)| german)
}
