//! Seeded sequences of pictures, from one changed cell to all of them.

use fastrand::Rng;
use lcd_benchmark::{CELLS, Picture};

const SEEDS: u64 = 4;
const PICTURES: usize = 21;

pub(crate) struct Sequence {
    pub(crate) name: String,
    pub(crate) pictures: Vec<Picture>,
}

pub(crate) fn all() -> Vec<Sequence> {
    let mut all = Vec::new();
    for count in [1, 2, 3, 5, 8, 13, 20, 30, 40, 50, 60, 70, 79] {
        all.extend(seeded(&format!("{count} scattered cells"), |rng, _| {
            rng.choose_multiple(0..CELLS, count)
        }));
    }
    for len in [2, 3, 5, 8, 10, 11, 12, 13, 14, 15, 16, 20, 40] {
        all.extend(seeded(&format!("a run of {len}"), |rng, _| {
            (rng.usize(..=CELLS - len)..).take(len).collect()
        }));
    }
    for (len, gap) in [(1, 1), (1, 2), (2, 1), (2, 2), (3, 1), (4, 3)] {
        all.extend(seeded(&format!("runs of {len}, {gap} apart"), |rng, _| {
            let shift = rng.usize(..len + gap);
            (0..CELLS)
                .filter(|cell| (cell + shift) % (len + gap) < len)
                .collect()
        }));
    }
    // These gain from where the last flush left the address counter.
    all.extend(seeded("typing", |_, step| vec![step]));
    all.extend(seeded(
        "typing, and now and then a cell elsewhere",
        |rng, step| {
            let typed = CELLS / 2 + step;
            let elsewhere = Some(rng.usize(..CELLS)).filter(|&cell| cell != typed && rng.bool());
            elsewhere.into_iter().chain([typed]).collect()
        },
    ));
    all.extend(seeded("a counter, and typing in bursts", |_, step| {
        let typed = CELLS / 2 + step / 2 * 3;
        match step % 2 {
            0 => vec![0, typed],
            _ => vec![typed + 1],
        }
    }));
    all
}

/// `cells` names the different cells that change in each step.
fn seeded(
    name: &str,
    cells: impl Fn(&mut Rng, usize) -> Vec<usize>,
) -> impl Iterator<Item = Sequence> {
    (0..SEEDS).map(move |seed| {
        let mut rng = Rng::with_seed(seed);
        let mut pictures = vec![[b'a'; CELLS]];
        for step in 0..PICTURES - 1 {
            let mut picture = pictures[step];
            for cell in cells(&mut rng, step) {
                picture[cell] = b'a' + (picture[cell] - b'a' + rng.u8(1..26)) % 26;
            }
            pictures.push(picture);
        }
        Sequence {
            name: format!("{name}, seed {seed}"),
            pictures,
        }
    })
}
