"""Prints the instructions, stack and RAM that a flush takes on a Cortex-M0."""

import argparse
from collections import Counter
from statistics import mean

from emulator import Probe
from markdown import print_table, verdict

CELLS = {"16x2": 32, "20x4": 80, "40x2": 80, "40x4": 160}
SCENES = {
    "idle": "Nothing drawn since the last flush",
    "repeat": "The same frame drawn again",
    "dashboard": "A `dashboard` frame",
    "resident": "The same, with eight glyphs that stay",
    "crowded": "The same, with twelve glyphs for eight slots",
    "loading": "The same, with eight new glyphs",
    "full": "A `full` frame",
    "start": "Start-up and the first frame",
    "repair": "A repair, with twelve glyphs",
}
TEXT_SCENES = ("idle", "repeat", "dashboard", "full", "start")


def instructions(probe, scene):
    return round(mean(flush.instructions for flush in probe.scenes[scene]))


def stack_bytes(flushes):
    return max(flush.stack_bytes for flush in flushes)


def print_scenes(probes):
    rows = [
        [title, *(instructions(probe, scene) for probe in probes.values()), stack_bytes(probes["20x4"].scenes[scene])]
        for scene, title in SCENES.items()
    ]
    rows.append(["RAM of the console, B", *(probe.console_bytes for probe in probes.values()), ""])
    print_table("flush", ["Instructions of a flush", *probes, "Stack on 20x4, B"], rows)


def print_targets(probes, without_bus):
    probe = probes["20x4"]
    dashboard = instructions(probe, "dashboard")
    figures = [
        ("Idle flushes that use the bus or the delay", sum(f.uses_board for f in probe.scenes["idle"]), 0),
        ("Instructions of an idle flush", instructions(probe, "idle"), 100),
        ("Instructions of a `dashboard` flush, bus excluded", instructions(without_bus, "dashboard"), 4000),
        (
            "With the bus on 40x4, against twice that of 20x4",
            instructions(probes["40x4"], "dashboard"),
            dashboard * CELLS["40x4"] // CELLS["20x4"],
        ),
        ("RAM of a 20x4 console, B", probe.console_bytes, 512),
        ("Stack of a flush of plain text, B", max(stack_bytes(probe.scenes[scene]) for scene in TEXT_SCENES), 384),
        ("Stack of any flush, B", max(map(stack_bytes, probe.scenes.values())), 384),
    ]
    rows = [[measure, figure, most, verdict(figure, most)] for measure, figure, most in figures]
    print_table("flush-targets", ["Measure", "Figure", "At most", "Result"], rows)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--profile", choices=SCENES, help="list one scene's instructions by function")
    parser.add_argument("--size", choices=CELLS, default="20x4", help="the module to profile")
    arguments = parser.parse_args()
    if scene := arguments.profile:
        probe = Probe(f"flush_{arguments.size}")
        counts = [flush.instructions for flush in probe.scenes[scene]]
        print(f"{scene}: {instructions(probe, scene)} instructions, from {min(counts)} to {max(counts)};")
        print(f"stack {stack_bytes(probe.scenes[scene])} B; console {probe.console_bytes} B")
        for function, count in sum((f.by_function for f in probe.scenes[scene]), Counter()).most_common():
            print(f"{count / len(counts):6.0f}  {function}")
    else:
        probes = {size: Probe(f"flush_{size}") for size in CELLS}
        print_targets(probes, Probe("flush_without_bus"))
        print_scenes(probes)


if __name__ == "__main__":
    main()
