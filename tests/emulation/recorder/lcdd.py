"""Runs LCDd on a pseudo-terminal, asks it for two screens, and saves what it sends.

Each file holds the bytes from LCDd's start until that screen has stood for a few frames.
"""

import argparse
import os
import re
import select
import socket
import subprocess
import tempfile
import time
import tty
from pathlib import Path

MANUAL = Path(__file__).parents[3] / "docs/terminal.md"
HOST = "127.0.0.1"
LIMIT_S = 60
# LCDd sets the brightness once in each frame.
FRAME_MARK = b"\xfe\x99"
FRAMES = 3

# The type of each widget, and its values.
SCREENS = {
    "bar": [("title", "{Build farm}"), ("string", "1 3 {Load}"), ("hbar", "6 3 43")],
    "numbers": [("num", "6 4"), ("num", "11 2")],
}


def configuration(device: str, port: int, drivers: Path) -> str:
    """The manual's, for this device, port and folder of drivers."""
    text = MANUAL.read_text().split("```ini\n")[1].split("```")[0]
    settings = {"Device": device, "Bind": HOST, "Port": str(port), "DriverPath": f"{drivers}/"}
    for key, value in settings.items():
        text, count = re.subn(f"(?m)^{key}=.*$", f"{key}={value}", text)
        if count != 1:
            raise ValueError(f"the manual's LCDd.conf must set {key} once")
    return text


def free_port() -> int:
    with socket.create_server((HOST, 0)) as probe:
        return int(probe.getsockname()[1])


class Session:
    """A client of LCDd, and the far end of its serial line."""

    def __init__(self, server: subprocess.Popen[bytes], port: int, line: int) -> None:
        self._server, self._line = server, line
        self._deadline = time.monotonic() + LIMIT_S
        self.sent = b""
        while True:
            try:
                connection = socket.create_connection((HOST, port), timeout=LIMIT_S)
                break
            except ConnectionRefusedError:
                self._listen()
        self._client = connection.makefile("rwb")
        self._ask("hello", "connect")

    def show(self, name: str, widgets: list[tuple[str, str]]) -> None:
        self._ask(f"screen_add {name}")
        for number, (kind, values) in enumerate(widgets):
            self._ask(f"widget_add {name} {number} {kind}")
            self._ask(f"widget_set {name} {number} {values}")
        self._ask(f"screen_set {name} -priority foreground -heartbeat off")
        # What is already on its way belongs to earlier frames.
        while self._listen(0):
            pass
        start = len(self.sent)
        while self.sent.count(FRAME_MARK, start) <= FRAMES:
            self._listen()

    def remove(self, name: str) -> None:
        self._ask(f"screen_del {name}")

    def _ask(self, command: str, answer: str = "success") -> None:
        self._client.write(f"{command}\n".encode())
        self._client.flush()
        while not (reply := self._client.readline().decode()).startswith(answer):
            if not reply.startswith(("listen", "ignore")):
                raise ValueError(f"LCDd answered {reply!r} to {command!r}")

    def _listen(self, patience_s: float = 0.05) -> bool:
        """Takes what LCDd has sent, and says whether there was any."""
        if self._server.poll() is not None or time.monotonic() > self._deadline:
            raise TimeoutError("LCDd has ended, or sends no frames")
        readable, _, _ = select.select([self._line], [], [], patience_s)
        if readable:
            self.sent += os.read(self._line, 4096)
        return bool(readable)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("package", type=Path, help="where Debian's lcdproc is unpacked")
    parser.add_argument("output", type=Path, help="the folder for bar.bin and numbers.bin")
    arguments = parser.parse_args()
    drivers = next(arguments.package.resolve().glob("usr/lib/**/MtxOrb.so")).parent

    line, device = os.openpty()
    tty.setraw(device)
    port = free_port()
    with tempfile.NamedTemporaryFile("w", suffix=".conf") as file:
        file.write(configuration(os.ttyname(device), port, drivers))
        file.flush()
        # `timeout` ends it even if this script is killed.
        command = ["timeout", "--kill-after=5", str(LIMIT_S), arguments.package / "usr/sbin/LCDd"]
        with subprocess.Popen([*command, "-f", "-s", "0", "-r", "1", "-c", file.name]) as server:
            try:
                session = Session(server, port, line)
                for name, widgets in SCREENS.items():
                    session.show(name, widgets)
                    (arguments.output / f"{name}.bin").write_bytes(session.sent)
                    session.remove(name)
            finally:
                server.terminate()


if __name__ == "__main__":
    main()
