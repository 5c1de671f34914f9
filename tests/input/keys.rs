use lcd_widgets::Key::{self, Back, Down, FastDown, FastUp, Left, Right, Select, Up};
use lcd_widgets::{Detent, Keys, Ladder};

/// So that the clock wraps round in every test.
const START_MS: u32 = u32::MAX - 300;

/// Polls each millisecond while each level lasts, and gives the keys with their times.
fn run<L: Copy>(
    levels: &[(L, u32)],
    mut poll: impl FnMut(L, u32) -> Option<Key>,
) -> Vec<(u32, Key)> {
    let readings = (levels.iter()).flat_map(|&(level, ms)| (0..ms).map(move |_| level));
    let poll = |(ms, level)| Some((ms, poll(level, START_MS.wrapping_add(ms))?));
    (0..).zip(readings).filter_map(poll).collect()
}

fn buttons(mut keys: Keys, levels: &[(&[Key], u32)]) -> Vec<(u32, Key)> {
    run(levels, |pressed, now_ms| {
        let all = [Up, Down, Left, Right, Select, Back];
        keys.poll_buttons(all.map(|key| (key, pressed.contains(&key))), now_ms)
    })
}

/// Turns through the phases of the contacts, 0 to 3, each of which lasts `ms`.
fn turn(mut keys: Keys, phases: &str, ms: u32) -> Vec<Key> {
    let levels = Vec::from_iter(phases.replace(' ', "").chars().map(|phase| (phase, ms)));
    untimed(run(&levels, |phase, now_ms| {
        let contacts = [matches!(phase, '1' | '2'), matches!(phase, '2' | '3')];
        keys.poll_encoder(contacts, false, now_ms)
    }))
}

fn untimed(keys: Vec<(u32, Key)>) -> Vec<Key> {
    keys.into_iter().map(|(_, key)| key).collect()
}

#[test]
fn a_bouncing_button_gives_one_key_and_a_spike_none() {
    let bounce: [(&[Key], u32); 4] = [(&[Up], 2), (&[], 1), (&[Up], 3), (&[], 4)];
    let press = [&bounce[..], &[(&[Up], 100)], &bounce, &[(&[], 100)]].concat();
    assert_eq!(buttons(Keys::new(), &press), [(30, Up)]);
    assert_eq!(buttons(Keys::new(), &[(&[Select], 19), (&[], 999)]), []);
    let quick = Keys::new().with_debounce(5);
    assert_eq!(buttons(quick, &[(&[Up], 6)]), [(5, Up)]);
}

#[test]
fn arrows_repeat_and_back_does_not() {
    let times = [20, 520, 670, 820];
    for key in [Up, Down, Left, Right] {
        let keys = buttons(Keys::new(), &[(&[key], 900), (&[], 900)]);
        assert_eq!(keys, times.map(|ms| (ms, key)));
    }
    assert_eq!(buttons(Keys::new(), &[(&[Back], 5_000)]), [(20, Back)]);
    let keys = buttons(Keys::new().with_repeat(100, 10), &[(&[Up], 135)]);
    assert_eq!(keys, [(20, Up), (120, Up), (130, Up)]);
}

#[test]
fn a_long_press_gives_its_key_once_and_no_short_one() {
    let hold = |keys, key, ms| buttons(keys, &[(&[key], ms), (&[], 100)]);
    assert_eq!(hold(Keys::new(), Select, 700), [(720, Select)]);
    assert_eq!(hold(Keys::new(), Select, 5_000), [(820, Back)]);
    let keys = Keys::new().without_long_press();
    assert_eq!(hold(keys, Select, 5_000), [(20, Select)]);
    let keys = Keys::new().with_long_press(Left, 1_000, Back);
    assert_eq!(hold(keys.clone(), Left, 900), [(920, Left)]);
    assert_eq!(hold(keys, Left, 3_000), [(1_020, Back)]);
}

#[test]
fn a_second_button_waits_for_the_first_to_be_released() {
    for first in [Down, Select] {
        let levels: [(&[Key], u32); 3] = [(&[first], 50), (&[Up, first], 50), (&[Up], 50)];
        assert_eq!(untimed(buttons(Keys::new(), &levels)), [first, Up]);
    }
}

#[test]
fn a_held_button_goes_fast_only_if_asked_and_until_it_is_released() {
    let levels: [(&[Key], u32); 3] = [(&[Up], 2_200), (&[], 50), (&[Up], 50)];
    let keys = untimed(buttons(Keys::new().with_acceleration(), &levels));
    assert_eq!(keys, [&[Up; 11][..], &[FastUp, FastUp, Up]].concat());
    assert_eq!(untimed(buttons(Keys::new(), &levels)), [Up; 14]);
}

#[test]
fn an_encoder_gives_one_key_for_each_detent() {
    for (phases, keys) in [
        ("0 1230 1230", &[Down, Down][..]),
        ("2 1032 3012", &[Up, Down]),
        // Bounce at each edge, half a click and back, and a missed step.
        ("0 101 212 323 030", &[Down]),
        ("0 123 210", &[]),
        ("0 130 230", &[Down, Down]),
    ] {
        assert_eq!(turn(Keys::new(), phases, 1), keys, "{phases}");
    }
    for (detent, count) in [(Detent::TwoSteps, 2), (Detent::OneStep, 4)] {
        let keys = turn(Keys::new().with_detent(detent), "0 1230", 1);
        assert_eq!(keys, vec![Down; count]);
    }
}

#[test]
fn a_quick_turn_goes_fast_but_a_reversal_does_not() {
    let turn = |ms| turn(Keys::new().with_acceleration(), "0 1230 1230 3210 3210", ms);
    assert_eq!(turn(10), [Down, FastDown, Up, FastUp]);
    assert_eq!(turn(11), [Down, Down, Up, Up]);
}

#[test]
fn the_button_of_an_encoder_is_select_and_back() {
    let mut keys = Keys::new();
    let levels = [(true, 100), (false, 100), (true, 1_000), (false, 100)];
    let poll = |is_pressed, now_ms| keys.poll_encoder([true; 2], is_pressed, now_ms);
    assert_eq!(untimed(run(&levels, poll)), [Select, Back]);
}

#[test]
fn a_ladder_takes_the_nearest_level_and_none_that_it_only_passes() {
    for (reading, key) in [
        (60, Right),
        (99, Up),
        (370, Down),
        (460, Left),
        (800, Select),
    ] {
        let mut keys = Keys::new();
        let levels = [(1_023, 50), (500, 2), (reading, 100), (330, 2), (990, 100)];
        let poll = |reading, now_ms| keys.poll_ladder(Ladder::KEYPAD_SHIELD, reading, now_ms);
        assert_eq!(untimed(run(&levels, poll)), [key]);
    }
}
