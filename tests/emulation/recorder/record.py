"""Runs a firmware ELF from reset and prints what it does to the outside, one event a line:

    NANOSECONDS pin NAME 0|1
    NANOSECONDS read HERTZ ADDRESS LENGTH
    NANOSECONDS write HERTZ ADDRESS BYTE...
    NANOSECONDS serial BYTE

Numbers are decimal. An I2C transaction has the time of its start condition.
"""

import argparse
import sys

from esp32c3 import Esp32c3
from machine import Elf, EmulationError
from stm32f1 import Stm32f1

CHIPS = {"stm32f1": Stm32f1, "esp32c3": Esp32c3}
NS_PER_MS = 1_000_000
PRESS_NS = 300 * NS_PER_MS
SERIAL_START_NS = 2 * NS_PER_MS


class Bench:
    """What is wired to the chip: buttons to ground, a serial port, and a logic analyser."""

    def __init__(self, end_ns: int, presses: list[tuple[str, int]], stream: bytes) -> None:
        self.end_ns = end_ns
        self._presses = presses
        self._stream = stream

    def serial_arrivals(self, byte_ns: float) -> list[tuple[float, int]]:
        """Each byte for the chip, with its time. They come without a pause."""
        return [(SERIAL_START_NS + n * byte_ns, byte) for n, byte in enumerate(self._stream)]

    def serial(self, now_ns: float, byte: int) -> None:
        print(int(now_ns), "serial", byte)

    def grounded(self, now_ns, port):
        """The pins of `port` whose buttons are down, as a mask."""
        down = {pin for pin, start_ns in self._presses if 0 <= now_ns - start_ns < PRESS_NS}
        return sum(1 << bit for bit in range(32) if f"{port}{bit}" in down)

    def pin(self, now_ns, name, level):
        print(int(now_ns), "pin", name, level)

    def i2c(self, start_ns, clock_hz, address_byte, data):
        kind, payload = ("read", [len(data)]) if address_byte & 1 else ("write", data)
        print(int(start_ns), kind, round(clock_hz), address_byte >> 1, *payload)


def press(text):
    pin, milliseconds = text.split("@")
    return pin, int(milliseconds) * NS_PER_MS


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("chip", choices=CHIPS)
    parser.add_argument("elf")
    parser.add_argument("milliseconds", type=int, help="how long the chip runs")
    parser.add_argument(
        "presses", nargs="*", type=press, metavar="PIN@MS", help="ground a pin for 300 ms"
    )
    parser.add_argument(
        "--serial", type=bytes.fromhex, default=b"", metavar="HEX", help="bytes to receive"
    )
    arguments = parser.parse_args()
    bench = Bench(arguments.milliseconds * NS_PER_MS, arguments.presses, arguments.serial)
    try:
        CHIPS[arguments.chip](Elf(arguments.elf), bench).run()
    except (EmulationError, OSError) as error:
        sys.exit(f"record: {error}")


if __name__ == "__main__":
    main()
