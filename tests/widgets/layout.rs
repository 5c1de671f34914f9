use lcd_widgets::Length::{Fill, Fixed};
use lcd_widgets::{Area, Layout};
use proptest::prelude::*;

use crate::{A00, Bench, hostile};

fn picture<const N: usize>(layout: Layout<N>, area: Area) -> String {
    let mut bench = Bench::<16, 2>::new(A00);
    bench.show(|screen| {
        for (part, letter) in layout.split(area).into_iter().zip('a'..) {
            screen.view(part).fill(letter);
        }
    });
    bench.sim.rows().join("|")
}

#[test]
fn filling_parts_share_what_fixed_parts_leave() {
    let (row, blank) = (Area::new((1, 0), 14, 1), " ".repeat(16));
    let columns = Layout::columns([Fill(1), Fixed(3), Fill(2)]);
    assert_eq!(picture(columns, row), format!(" aaaabbbccccccc |{blank}"));
    assert_eq!(
        picture(columns.with_spacing(1), row),
        format!(" aaa bbb cccccc |{blank}")
    );
    let rows = Layout::rows([Fill(1), Fixed(1)]);
    assert_eq!(
        picture(rows, Area::new((0, 0), 16, 2)),
        "aaaaaaaaaaaaaaaa|bbbbbbbbbbbbbbbb"
    );
}

#[test]
fn earlier_fixed_parts_come_first_in_a_small_area() {
    let columns = Layout::columns([Fixed(3), Fill(1), Fixed(3), Fixed(3)]);
    assert!(picture(columns, Area::new((0, 0), 5, 1)).starts_with("aaacc "));
}

#[test]
fn in_an_area_of_unknown_size_the_first_filling_part_takes_the_rest() {
    let columns = Layout::columns([Fixed(3), Fill(1), Fixed(3)]);
    assert!(picture(columns, Area::row(0)).starts_with("aaabbbbbbbbbbbbb|"));
}

#[test]
fn parts_never_overlap_or_leave_their_area_and_a_filling_one_leaves_no_rest() {
    let length = prop_oneof![
        hostile::byte().prop_map(Fixed),
        hostile::byte().prop_map(Fill)
    ];
    let cases = (prop::array::uniform4(length), 0..100_u8, 0..150_u8, 0..3_u8);
    let result = hostile::runner(1_000).run(&cases, |(lengths, start, width, spacing)| {
        let layout = Layout::columns(lengths).with_spacing(spacing);
        let mut free = start;
        for part in layout.split(Area::new((start, 0), width, 1)) {
            prop_assert!(part.position().column >= free);
            free = part.position().column + part.width();
        }
        prop_assert!(free <= start + width);
        prop_assert!(free == start + width || !lengths.iter().any(|len| matches!(len, Fill(1..))));
        Ok(())
    });
    result.unwrap();
}
