//! Full screens in several languages, widgets and a shared screen, on a 20x4 with every script.

use core::hint::black_box;

use lcd_widgets::{
    Area, BigDigits, Bitmap, Budget, Glyph, Icon, Marquee, Menu, MenuItem, ProgressBar, Script,
    SharedScreen, Sparkline, bus::PinMap, modules,
};

use super::{console, finish, flush, measure};

type Screen = lcd_widgets::Screen<20, 4>;
type Console = super::Probed<20, 4>;

// Each leaves the last cell for a digit.
const ENGLISH: &str =
    "Boiler is heating upFlow 54, return 41 CPump runs, valve is open. Next zone is ";
const POLISH: &str =
    "Kocioł grzeje wodę  Zawór wciąż otwarty Źródło ciepła: słońce. Część główna nr ";
const RUSSIAN: &str =
    "Котёл греет воду дляжилых этажей. Щит и цепь защиты включеныДавление, фаза объ ";
const OTHER_RUSSIAN: &str =
    "Фильтр нужно чиститьещё раз. Шум подъёмаЭто цикл южной зоны Ждите, будет через ";
const GREEK: &str =
    "Ο λέβητας ζεσταίνει το νερό. Η βαλβίδα  άνοιξε, η ψύξη φεύγει. Χρόνος ζώνης ώρ ";
const KATAKANA: &str = "ﾎﾞｲﾗｰﾊｲﾏｵﾕｦﾜｶｼﾃｲﾏｽ｡ﾎﾟﾝﾌﾟﾊｳﾝﾃﾝﾁｭｳ､ﾊﾞﾙﾌﾞﾊｱｲﾃｲﾏｽ｡ﾂｷﾞﾉｿﾞｰﾝﾊｱﾄｽｺｼﾃﾞﾊｼﾞﾏﾘﾏｽ｡ﾉｺﾘｼﾞｶﾝﾊ";
/// The same in full width, which has to be respelt.
const JAPANESE: &str = "ボイラーはいまおゆをわかしています。ポンプはうんてんちゅう、バルブはあいています。つぎのゾーンはあとすこしではじまります。のこりじかんは";

const SCREENS: [fn(&mut Screen); 7] = [
    |screen| screen.print(black_box(ENGLISH)),
    |screen| screen.print(black_box(POLISH)),
    |screen| screen.print(black_box(RUSSIAN)),
    |screen| screen.print(black_box(GREEK)),
    |screen| screen.print(black_box(KATAKANA)),
    |screen| {
        screen
            .wide()
            .print(black_box("Boiler 68%Flow 54°C Pump is onNext zone"))
    },
    |screen| clock(screen, "12:34:56"),
];

/// Does every piece of work.
pub fn run() -> ! {
    let mut console = console(modules::LCD2004, PinMap::YWROBOT).with_scripts(Script::ALL);
    flush(&mut console, "between");
    plain_cells(&mut console);
    glyphs(&mut console);
    drawing(&mut console);
    sharing(&mut console);
    finish()
}

fn redraw(screen: &mut Screen, draw: fn(&mut Screen), digit: char) {
    screen.clear();
    draw(screen);
    screen.draw(digit, (19, 3));
}

fn clock(screen: &mut Screen, time: &str) {
    screen.draw(BigDigits::new(black_box(time)), (0, 0));
    screen.draw(ProgressBar::new(black_box(37), 100), Area::row(2));
    screen.draw(Icon::BELL, (0, 3));
    screen.draw(Icon::battery(black_box(3), 5), (1, 3));
    screen.draw("Alarm at 06:30", (3, 3));
}

fn plain_cells(console: &mut Console) {
    let full_width: fn(&mut Screen) = |screen| screen.print(black_box(JAPANESE));
    let screens = SCREENS.map(|draw| (draw, "draw_screen"));
    for (draw, drawing) in screens.into_iter().chain([(full_width, "draw_full_width")]) {
        redraw(console, draw, '1');
        flush(console, "new_screen");
        console.draw('2', (19, 3));
        flush(console, "plain_cell");
        measure(drawing, &mut || redraw(console, draw, '3'));
        flush(console, "plain_cell");
        console.request_repair();
        flush(console, "repair");
    }
}

fn glyphs(console: &mut Console) {
    let show = |console: &mut Console, text: &str, name: &str| {
        console.clear();
        console.print(text);
        flush(console, name);
    };
    show(console, ENGLISH, "between");
    show(console, RUSSIAN, "new_russian");
    show(console, OTHER_RUSSIAN, "new_russian");
    console.draw("будет Ждите, ", (0, 3));
    flush(console, "word_moves");

    console.clear();
    console.print(RUSSIAN);
    let mut is_finished = false;
    while !is_finished {
        measure("slice", &mut || {
            let report = console.flush_within(Budget::from_millis(2));
            is_finished = report.unwrap().is_finished();
        });
    }

    for (time, name) in [
        ("12:59:57", "between"),
        ("12:59:58", "clock_ticks"),
        ("12:59:59", "clock_ticks"),
        ("13:00:00", "clock_ticks"),
    ] {
        console.clear();
        clock(console, time);
        flush(console, name);
    }
}

fn drawing(screen: &mut Screen) {
    const ITEMS: &[MenuItem<i32>] = &[
        MenuItem::toggle("Heating", |&n| n > 0, |_, _| {}),
        MenuItem::number("Target", 5..=300, |&n| n, |_, _| {}).with_unit("°C"),
        MenuItem::choice("Mode", &["Comfort", "Economy"], |_| 1, |_, _| {}),
        MenuItem::submenu("Holiday and weekend times", &[]),
        MenuItem::back("Back"),
    ];
    const HISTORY: [i16; 20] = [
        180, 184, 191, 203, 220, 236, 247, 251, 249, 240, 228, 213, 199, 188, 182, 185, 196, 211,
        229, 244,
    ];
    const TITLE: &str = "Clair de lune, from the Suite bergamasque by Claude Debussy";

    let mut on_blank = |name, draw: &dyn Fn(&mut Screen)| {
        screen.clear();
        measure(name, &mut || draw(screen));
    };
    on_blank("print_ascii", &|screen| {
        screen.print(black_box("Boiler is heating up"))
    });
    on_blank("print_cyrillic", &|screen| {
        screen.print(black_box("Электрооборудованием"))
    });
    let menu = Menu::new(black_box(ITEMS));
    on_blank("menu", &|screen| {
        screen.draw(menu.widget(black_box(&215)), Area::ALL)
    });
    on_blank("sparkline", &|screen| {
        screen.draw(Sparkline::from_slice(black_box(&HISTORY)), (0, 1))
    });
    for tick in [0, 20, 44] {
        let marquee = Marquee::new(black_box(TITLE), black_box(tick));
        on_blank("marquee", &|screen| screen.draw(marquee, Area::row(0)));
    }
    on_blank("big_digits", &|screen| {
        screen.draw(BigDigits::new(black_box("18:38:08")), (0, 0))
    });
}

fn sharing(console: &mut Console) {
    static SHARED: SharedScreen<20, 4> = SharedScreen::new(Screen::new().with_scripts(Script::ALL));
    let write = |name, text: &str| measure(name, &mut || SHARED.writer().print(black_box(text)));

    write("between", "\n\n\n\n");
    write("short_line", "door 2 is open\n");
    write("short_line", "Дверь открыта\n");
    for text in [ENGLISH, RUSSIAN, JAPANESE] {
        write("any_write", text);
    }
    for byte in [b'\n', b'\x0c', b'x'] {
        write("any_write", str::from_utf8(&[byte; 96]).unwrap());
        write("any_write", str::from_utf8(&[byte; 360]).unwrap());
    }
    // The dearest symbol: a new glyph, when all that the screen can hold are in its last cells.
    write("between", "\x0c\n\n\n    ");
    for dots in 1..=17 {
        let glyph = Glyph::new(Bitmap::from_bits(dots), '*');
        measure("any_write", &mut || {
            write!(SHARED.writer(), "{glyph}").unwrap()
        });
    }
    measure("mirror", &mut || console.mirror(&SHARED).unwrap());
}
