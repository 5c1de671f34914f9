//! `gallery`: the scenes, live on a terminal and still anywhere else.

mod dots;
mod live;
mod tty;

use std::io::{self, IsTerminal};

use lcd_scenes::Scene;

use crate::bench::Bench;
use crate::failure::{Failure, print_lines};
use crate::options::BenchOptions;
use tty::Tty;

pub(crate) fn list() -> Result<(), Failure> {
    print_lines(Scene::ALL.iter().map(|scene| scene.name()))
}

pub(crate) fn run(scene: Option<Scene>, options: &BenchOptions) -> Result<(), Failure> {
    let mut bench = Bench::new(options)?;
    let is_capable = io::stdout().is_terminal() && std::env::var("TERM").as_deref() != Ok("dumb");
    if let Some(tty) = is_capable.then(Tty::take_over).and_then(Result::ok) {
        let played = live::play(tty, &mut bench, scene);
        return bench.finish().and(played);
    }

    let lines = match scene {
        Some(scene) => last_frame(&mut bench, scene)?,
        None => {
            let mut frames = Vec::new();
            for &scene in Scene::ALL {
                let rows = last_frame(&mut bench, scene)?.join("\n");
                frames.push(format!("{}\n{rows}", scene.name()));
            }
            vec![frames.join("\n\n")]
        }
    };
    bench.finish()?;
    print_lines(lines)
}

fn last_frame(bench: &mut Bench, scene: Scene) -> Result<Vec<String>, Failure> {
    bench.screen().draw_scene(scene, scene.last_frame());
    bench.flush()?;
    let mut lines = bench.rows();
    // Bars and icons have no character to go by, and appear in the rows as numbered marks.
    if lines.iter().any(|row| row.contains('①')) {
        lines.extend(dots::braille(&bench.sim.glass()));
    }
    Ok(lines)
}
