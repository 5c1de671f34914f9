//! Markdown tables in the form that `docs/performance.md` holds.

use lcd_benchmark::{SAFE_KHZ, Setting, TYPICAL_KHZ, Wire};

pub(crate) type Row = Vec<String>;

pub(crate) fn print(name: &str, header: &[&str], rows: impl IntoIterator<Item = Row>) {
    println!("<!-- table: {name} -->");
    println!("| {} |", header.join(" | "));
    println!("|{}", " --- |".repeat(header.len()));
    for row in rows {
        println!("| {} |", row.join(" | "));
    }
    println!();
}

/// The rows of a wire for safe and typical timing, each after the name of its setting. Where
/// timing makes no difference they stand once.
pub(crate) fn for_both_timings(wire: Wire, mut rows: impl FnMut(Setting) -> Vec<Row>) -> Vec<Row> {
    let [safe, typical] = [SAFE_KHZ, TYPICAL_KHZ].map(|oscillator_khz| {
        rows(Setting {
            wire,
            oscillator_khz,
        })
    });
    let named = |timing, rows: Vec<Row>| {
        let name = format!("{}, {timing}", wire_name(wire));
        rows.into_iter()
            .map(move |row| [vec![name.clone()], row].concat())
    };
    if safe == typical {
        named("either", safe).collect()
    } else {
        named("safe", safe)
            .chain(named("typical", typical))
            .collect()
    }
}

pub(crate) fn wire_name(wire: Wire) -> String {
    match wire {
        Wire::Gpio => "GPIO".into(),
        Wire::Pcf8574 { hz } => format!("I2C {} kHz", hz / 1000),
    }
}

/// A whole number with its thousands set apart.
pub(crate) fn whole(figure: f64) -> String {
    match figure.round_ties_even() as u64 {
        small @ ..1000 => small.to_string(),
        large => format!("{},{:03}", whole((large / 1000) as f64), large % 1000),
    }
}
