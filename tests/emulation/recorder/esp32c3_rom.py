"""Stand-ins for the functions that ESP32-C3 firmware calls in the chip's mask ROM."""

from unicorn import UC_HOOK_CODE, riscv_const

from machine import EmulationError, field

START, SIZE = 0x4000_0000, 0x6_0000
RET = bytes.fromhex("67800000")
ARGUMENTS = [getattr(riscv_const, f"UC_RISCV_REG_A{index}") for index in range(4)]
POWER_ON_RESET = 1


class Rom:
    """Every address holds a `ret`. The ELF's symbols tell which function was meant."""

    def __init__(self, chip):
        self.chip = chip
        functions = {
            "memcpy": self._copy,
            "memmove": self._copy,
            "memset": self._fill,
            "memcmp": self._compare,
            "__udivdi3": lambda a, b, c, d: (b << 32 | a) // (d << 32 | c),
            "__umoddi3": lambda a, b, c, d: (b << 32 | a) % (d << 32 | c),
            "ets_delay_us": self._delay,
            "rtc_get_reset_reason": lambda *_: POWER_ON_RESET,
            # The rest set up analogue circuits and the ROM's own clock.
            "rom_i2c_readReg": lambda *_: 0,
            "rom_i2c_writeReg": lambda *_: 0,
            "ets_update_cpu_frequency": lambda *_: 0,
        }
        self._functions = {chip.elf.symbols.get(name): run for name, run in functions.items()}
        chip.cpu.mem_map(START, SIZE)
        chip.cpu.mem_write(START, RET * (SIZE // len(RET)))
        chip.cpu.hook_add(UC_HOOK_CODE, self._call, begin=START, end=START + SIZE - 1)

    def _call(self, cpu, address, _size, _user):
        if address not in self._functions:
            raise EmulationError(f"no stand-in for ROM function {self.chip.elf.describe(address)}")
        result = self._functions[address](*map(cpu.reg_read, ARGUMENTS))
        cpu.reg_write(ARGUMENTS[0], field(result, 0, 32))
        cpu.reg_write(ARGUMENTS[1], field(result, 32, 32))

    def _copy(self, destination, source, length, _):
        self.chip.cpu.mem_write(destination, bytes(self.chip.cpu.mem_read(source, length)))
        return destination

    def _fill(self, destination, value, length, _):
        self.chip.cpu.mem_write(destination, bytes([value & 0xFF]) * length)
        return destination

    def _compare(self, left, right, length, _):
        left, right = (self.chip.cpu.mem_read(start, length) for start in (left, right))
        return (left > right) - (left < right)

    def _delay(self, microseconds, *_):
        self.chip.now_ns += 1000 * microseconds
        return 0
