"""Tables in the form that docs/performance.md holds."""


def print_table(name, header, rows):
    print(f"<!-- table: {name} -->")
    for cells in [header, ["---"] * len(header), *rows]:
        print("|", " | ".join(f"{c:,}" if isinstance(c, int) else c for c in cells), "|")
    print()


def verdict(figure, limit):
    return "met" if figure <= limit else f"**missed** by {figure - limit:,}"
