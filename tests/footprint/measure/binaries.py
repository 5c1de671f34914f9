"""The built firmware files, as binutils see them."""

import functools
import json
import subprocess
from pathlib import Path
from typing import NamedTuple

CRATE = Path(__file__).resolve().parent.parent


class Symbol(NamedTuple):
    address: int
    size: int
    name: str


def _output(*command: str | Path) -> str:
    return subprocess.run(command, cwd=CRATE, check=True, stdout=subprocess.PIPE, text=True).stdout


@functools.cache
def path(binary: str) -> str:
    """Builds a binary, and says where it is."""
    build = ["cargo", "build", "--quiet", "--release", "--bin", binary]
    messages = _output(CRATE / "../../.ci/cross", *build, "--message-format=json-render-diagnostics")
    return str(next(filter(None, (json.loads(m).get("executable") for m in messages.splitlines()))))


def flash(binary: str) -> int:
    """Bytes of code, constants and initial data."""
    text, data = _output("size", path(binary)).splitlines()[1].split()[:2]
    return int(text) + int(data)


@functools.cache
def symbols(binary: str) -> list[Symbol]:
    """Functions and objects, the biggest first."""
    listing = _output("nm", "--demangle", "--print-size", "--size-sort", "--reverse-sort", path(binary))
    fields = (line.split(maxsplit=3) for line in listing.splitlines())
    # Bit 0 of a function's address only marks Thumb code.
    return [Symbol(int(start, 16) & ~1, int(size, 16), name) for start, size, _, name in fields]
