//! The gallery in motion, with keys.

use std::io;
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use crossterm::event::{self, Event, KeyCode, KeyEvent, KeyModifiers};
use lcd_scenes::{Key, Scene, TICK_MS};

use super::dots;
use super::tty::Tty;
use crate::bench::Bench;
use crate::failure::Failure;
use crate::interactive::Interactive;

const TICK: Duration = Duration::from_millis(TICK_MS as u64);
/// The title above the picture, and the two lines below it.
const CAPTION_ROWS: usize = 3;

/// Runs until the user quits, from `first` on.
pub(super) fn play(mut tty: Tty, bench: &mut Bench, first: Option<Scene>) -> Result<(), Failure> {
    let index = Scene::ALL.iter().position(|&scene| Some(scene) == first);
    let mut player = Player::at(index.unwrap_or(0));
    let opened = Instant::now();
    loop {
        bench.sim.advance_to(opened.elapsed());
        let cost = player.show(bench)?;
        let drawn = tty.draw(player.page(bench, cost, tty.size()));
        match drawn.and_then(|()| next_event(player.until_next_tick())) {
            Ok(Some(Event::Key(key))) if !key.is_release() && player.press(key).is_break() => {
                return Ok(());
            }
            Ok(Some(Event::Resize(..))) => tty.forget(),
            Ok(_) => {}
            Err(error) => return Err(Failure::Run(format!("the terminal failed: {error}"))),
        }
    }
}

fn next_event(patience: Duration) -> io::Result<Option<Event>> {
    event::poll(patience)?.then(event::read).transpose()
}

struct Player {
    /// Into [`Scene::ALL`].
    index: usize,
    started: Instant,
    /// The user's own, from their first key on.
    own: Option<Interactive>,
}

impl Player {
    fn at(index: usize) -> Self {
        Self {
            index: index % Scene::ALL.len(),
            started: Instant::now(),
            own: None,
        }
    }

    const fn scene(&self) -> Scene {
        Scene::ALL[self.index]
    }

    fn now_ms(&self) -> u32 {
        self.started.elapsed().as_millis() as u32
    }

    fn until_next_tick(&self) -> Duration {
        let into_tick = self.started.elapsed().as_millis() % TICK.as_millis();
        TICK - Duration::from_millis(into_tick as u64)
    }

    /// Brings the present frame to the glass, and gives the bus time that this took.
    fn show(&mut self, bench: &mut Bench) -> Result<Duration, Failure> {
        let (scene, now_ms) = (self.scene(), self.now_ms());
        match &mut self.own {
            Some(own) => bench.screen().draw_interactive(own, now_ms),
            None => bench.screen().draw_scene(scene, now_ms / TICK_MS),
        }
        let before = bench.sim.now();
        bench.flush()?;
        Ok(bench.sim.now() - before)
    }

    fn page(&self, bench: &Bench, cost: Duration, (columns, rows): (usize, usize)) -> Vec<String> {
        let (name, number, count) = (self.scene().name(), self.index + 1, Scene::ALL.len());
        let room = (columns, rows.saturating_sub(CAPTION_ROWS));
        let scene_keys = match self.scene() {
            Scene::Menu | Scene::Thermostat => "↑ ↓ move   Enter select   Backspace back",
            _ => "",
        };

        let mut lines = vec![format!("{name} ({number}/{count})")];
        lines.extend(dots::fitting(&bench.sim.glass(), room).unwrap_or_else(|| bench.rows()));
        lines.push(format!(
            "last flush: {:6.2} ms on the bus",
            cost.as_secs_f64() * 1e3
        ));
        let keys = format!("q quit   ← → scene   {scene_keys}");
        lines.push(keys.chars().take(columns).collect());
        lines.truncate(rows);
        lines
    }

    fn press(&mut self, key: KeyEvent) -> ControlFlow<()> {
        let with_control = key.modifiers.contains(KeyModifiers::CONTROL);
        let takes_arrows = matches!(self.own, Some(Interactive::Thermostat(_)));
        match key.code {
            KeyCode::Char('q' | 'Q') => return ControlFlow::Break(()),
            KeyCode::Char('c' | 'd') if with_control => return ControlFlow::Break(()),
            KeyCode::Esc if !self.press_in_scene(Key::Back) => return ControlFlow::Break(()),
            KeyCode::Right if takes_arrows && self.press_in_scene(Key::Right) => {}
            KeyCode::Left if takes_arrows && self.press_in_scene(Key::Left) => {}
            KeyCode::Right => *self = Self::at(self.index + 1),
            KeyCode::Left => *self = Self::at(self.index + Scene::ALL.len() - 1),
            KeyCode::Up => _ = self.press_in_scene(Key::Up),
            KeyCode::Down => _ = self.press_in_scene(Key::Down),
            KeyCode::Enter | KeyCode::Char(' ') => _ = self.press_in_scene(Key::Select),
            KeyCode::Backspace => _ = self.press_in_scene(Key::Back),
            _ => {}
        }
        ControlFlow::Continue(())
    }

    /// Whether the scene takes keys, and had a use for this one.
    fn press_in_scene(&mut self, key: Key) -> bool {
        let now_ms = self.now_ms();
        self.own = self.own.take().or_else(|| Interactive::new(self.scene()));
        self.own.as_mut().is_some_and(|own| own.press(key, now_ms))
    }
}
