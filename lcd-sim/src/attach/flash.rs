//! Tells the data that a microcontroller would keep in flash from what it would keep in RAM.

use std::ops::Range;
use std::sync::LazyLock;

/// Where the program's constants lie. Only Linux says, so elsewhere this is empty.
static READ_ONLY: LazyLock<Vec<Range<usize>>> = LazyLock::new(|| {
    let maps = std::fs::read("/proc/self/maps").unwrap_or_default();
    let maps = String::from_utf8_lossy(&maps);
    maps.lines().filter_map(read_only_file).collect()
});

pub(super) fn is_in_flash(bytes: &[u8]) -> bool {
    let address = bytes.as_ptr().addr();
    !bytes.is_empty() && READ_ONLY.iter().any(|range| range.contains(&address))
}

/// The addresses of a line such as `55d0a000-55d0c000 r--p 00000000 08:01 42 /usr/bin/test`.
fn read_only_file(line: &str) -> Option<Range<usize>> {
    let (addresses, rest) = line.split_once(' ')?;
    let (start, end) = addresses.split_once('-')?;
    let hex = |digits| usize::from_str_radix(digits, 16).ok();
    (rest.starts_with("r-") && rest.contains('/')).then_some(hex(start)?..hex(end)?)
}
