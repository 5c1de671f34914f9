"""Tables in the form that docs/performance.md holds, and limits on their figures."""

from collections.abc import Iterable, Sequence


def print_table(name: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    print(f"<!-- table: {name} -->")
    for cells in [header, ["---"] * len(header), *rows]:
        print("|", " | ".join(f"{c:,}" if isinstance(c, int) else str(c) for c in cells), "|")
    print()


def excesses(figures: Iterable[tuple[str, int, int]]) -> list[str]:
    """A complaint for each (what, figure, limit) that is over."""
    return [f"{what}: {figure:,} is over the limit of {limit:,}" for what, figure, limit in figures if figure > limit]
