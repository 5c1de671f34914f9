"""Runs a `flush_*` binary on an emulated Cortex-M0, and records each flush."""

import collections
import dataclasses
import re
import struct
from typing import NamedTuple

from unicorn import UC_ARCH_ARM, UC_HOOK_BLOCK, UC_MODE_MCLASS, UC_MODE_THUMB, Uc, arm_const

import binaries
from machine import Elf, EmulationError

# Start and size, as in memory.x.
FLASH = (0x0800_0000, 128 * 1024)
RAM = (0x2000_0000, 16 * 1024)
THUMB = 1
TIMEOUT_US = 300_000_000


class Block(NamedTuple):
    """Instructions that run one after another. A hook on each would be ten times slower."""

    function: str
    instructions: int
    # How far they push the stack pointer down, and whether a register's value moves it too.
    descent_bytes: int
    computes_sp: bool


def decode(function, code):
    instructions, depth, deepest, computes_sp = 0, 0, 0, False
    halfwords = struct.iter_unpack("<H", code)
    for (opcode,) in halfwords:
        instructions += 1
        if opcode >= 0xE800:  # 32 bits long
            next(halfwords)
        elif opcode & 0xF600 == 0xB400:  # PUSH, POP
            depth += (opcode & 0x1FF).bit_count() * (-4 if opcode & 0x800 else 4)
        elif opcode & 0xFF00 == 0xB000:  # SUB SP, ADD SP
            depth += (opcode & 0x7F) * (4 if opcode & 0x80 else -4)
        elif opcode & 0xFD87 == 0x4485:  # ADD SP, MOV SP with a register
            computes_sp = True
        deepest = max(deepest, depth)
    return Block(function, instructions, deepest, computes_sp)


@dataclasses.dataclass
class Flush:
    """What one flush did outside the I2C peripheral and the delay."""

    by_function: collections.Counter = dataclasses.field(default_factory=collections.Counter)
    stack_bytes: int = 0
    uses_board: bool = False

    @property
    def instructions(self):
        return self.by_function.total()


class Probe:
    """After construction, `scenes` holds the flushes of each scene of src/probe.rs."""

    def __init__(self, binary):
        self.scenes = collections.defaultdict(list)
        self.console_bytes = None
        self._symbols = binaries.symbols(binary)
        self._blocks = {}
        self._flush = self._scene = self._return_address = self._entry_sp = None
        self._sp_is_unknown = False
        self._handlers = {
            self._address_of("probe::note_scene"): self._note_scene,
            self._address_of("probe::measured_flush"): self._begin_flush,
            self._address_of("panicked"): self._panic,
        }
        self._run(Elf(binaries.path(binary)), until=self._address_of("probe::finish"))

    def _run(self, elf, until):
        self._cpu = cpu = Uc(UC_ARCH_ARM, UC_MODE_THUMB | UC_MODE_MCLASS)
        cpu.ctl_set_cpu_model(arm_const.UC_CPU_ARM_CORTEX_M0)
        cpu.mem_map(*FLASH)
        cpu.mem_map(*RAM)
        for address, data in elf.segments:
            cpu.mem_write(address, data)
        cpu.reg_write(arm_const.UC_ARM_REG_SP, sum(RAM))
        cpu.hook_add(UC_HOOK_BLOCK, self._enter_block)
        cpu.emu_start(elf.entry | THUMB, until, TIMEOUT_US)
        if (stop := self._register("PC")) != until:
            raise EmulationError(f"stuck at {elf.describe(stop)}")

    def _address_of(self, function):
        pattern = re.compile(rf"lcd_footprint::{function}\b")
        (address,) = (symbol.address for symbol in self._symbols if pattern.match(symbol.name))
        return address

    def _register(self, name):
        return self._cpu.reg_read(getattr(arm_const, f"UC_ARM_REG_{name}"))

    def _note_scene(self):
        name, length, self.console_bytes = map(self._register, ["R0", "R1", "R2"])
        self._scene = self.scenes[self._cpu.mem_read(name, length).decode()]

    def _begin_flush(self):
        self._flush = Flush()
        self._scene.append(self._flush)
        self._return_address = self._register("LR") & ~THUMB
        self._entry_sp = self._register("SP")

    def _panic(self):
        raise EmulationError("the firmware panicked")

    def _enter_block(self, _cpu, address, size, _user):
        if address in self._handlers:
            self._handlers[address]()
        elif address == self._return_address:
            self._flush = None
        if self._flush:
            self._count(self._blocks.get((address, size)) or self._learn(address, size))

    def _learn(self, address, size):
        holders = (s.name for s in self._symbols if s.address <= address < s.address + s.size)
        block = decode(next(holders, "(no symbol)"), self._cpu.mem_read(address, size))
        self._blocks[address, size] = block
        return block

    def _count(self, block):
        flush = self._flush
        on_board = block.function.startswith("lcd_footprint::board::")
        descent = 0 if on_board else block.descent_bytes
        if descent or self._sp_is_unknown:
            depth = self._entry_sp - self._register("SP") + descent
            flush.stack_bytes = max(flush.stack_bytes, depth)
        self._sp_is_unknown = block.computes_sp
        if on_board:
            flush.uses_board = True
        else:
            flush.by_function[block.function] += block.instructions
