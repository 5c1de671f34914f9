//! Any mix of text, terminal bytes and Matrix Orbital commands: no panic, no broken timing rule,
//! and a glass that depends on the last screen alone.
#![no_main]

use lcd_console::bus::{Bus, Gpio};
use lcd_console::{Area, Console, MatrixOrbital, Module, Overflow, Rom, Screen, Script, Terminal};
use lcd_sim::{BusError, Delay, Panel, Simulator};
use libfuzzer_sys::arbitrary::{self, Arbitrary};
use libfuzzer_sys::fuzz_target;

const ROMS: [(Rom, lcd_sim::Rom); 3] = [
    (Rom::A00, lcd_sim::Rom::A00),
    (Rom::A02, lcd_sim::Rom::A02),
    (Rom::CYRILLIC_0T, lcd_sim::Rom::CYRILLIC_0T),
];
const OVERFLOWS: [Overflow; 3] = [Overflow::Scroll, Overflow::Wrap, Overflow::Clip];

#[derive(Arbitrary, Debug)]
struct Case<'a> {
    is_small: bool,
    rom: u8,
    area: ((u8, u8), u8, u8),
    steps: Vec<Step<'a>>,
}

#[derive(Arbitrary, Debug)]
enum Step<'a> {
    Text(&'a str),
    /// Reaches the letters of the scripts sooner than valid UTF-8 does.
    Letters(Vec<u16>),
    WideText(&'a str),
    Bytes(&'a [u8]),
    BytesInArea(&'a [u8]),
    MatrixOrbital(&'a [u8]),
    EndOfStream,
    Position(u8, u8),
    Overflow(u8),
    Flush,
}

fuzz_target!(|case: Case<'_>| {
    if case.is_small {
        run::<8, 1>(&case);
    } else {
        run::<20, 4>(&case);
    }
});

fn run<const COLUMNS: usize, const ROWS: usize>(case: &Case<'_>) {
    let screen = Screen::<COLUMNS, ROWS>::new().with_scripts(Script::ALL);
    let (sim, mut console) = wire(case, screen);
    let (corner, width, height) = case.area;
    let mut terminal = Terminal::new();
    let mut in_area = Terminal::new().with_area(Area::new(corner, width, height));
    let mut decoder = MatrixOrbital::new();

    for step in &case.steps {
        match *step {
            Step::Text(text) => console.print(text),
            Step::Letters(ref units) => console.print(&String::from_utf16_lossy(units)),
            Step::WideText(text) => console.wide().print(text),
            Step::Bytes(bytes) => terminal.feed(&mut console, bytes),
            Step::BytesInArea(bytes) => in_area.feed(&mut console, bytes),
            Step::MatrixOrbital(bytes) => decoder.feed(&mut console, bytes, drop),
            Step::EndOfStream => {
                terminal.end(&mut console);
                decoder.end();
            }
            Step::Position(column, row) => console.set_position((column, row)),
            Step::Overflow(choice) => console.set_overflow(pick(OVERFLOWS, choice)),
            Step::Flush => _ = console.flush().unwrap(),
        }
    }
    console.flush().unwrap();
    sim.assert_no_violations();

    let (fresh, mut newcomer) = wire(case, console.clone());
    newcomer.flush().unwrap();
    assert_eq!(sim.glass(), fresh.glass());
}

fn wire<const COLUMNS: usize, const ROWS: usize>(
    case: &Case<'_>,
    screen: Screen<COLUMNS, ROWS>,
) -> (
    Simulator,
    Console<impl Bus<Error = BusError>, Delay, COLUMNS, ROWS>,
) {
    let (rom, drawn_rom) = pick(ROMS, case.rom);
    let sim = Simulator::new(Panel::from_size(COLUMNS, ROWS).unwrap().with_rom(drawn_rom));
    let pins = sim.gpio8();
    let bus = Gpio::new(pins.rs, pins.e, pins.data);
    let console = Console::from_screen(bus, sim.delay(), Module::new().with_rom(rom), screen);
    (sim, console)
}

fn pick<T: Copy, const N: usize>(options: [T; N], choice: u8) -> T {
    options[usize::from(choice) % N]
}
