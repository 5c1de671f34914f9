"""USART1 of an STM32F1, with eight data bits and one stop bit, as in RM0008."""

import math
from collections import deque
from collections.abc import Callable, Iterable

from machine import NS_PER_SECOND, EmulationError, Machine

SR, DR, BRR, CR1 = range(0x4001_3800, 0x4001_3810, 4)
RXNE, TC, TXE = 1 << 5, 1 << 6, 1 << 7
RE, TE, RXNEIE, UE = 1 << 2, 1 << 3, 1 << 5, 1 << 13
RCC_CFGR, RCC_APB2ENR, USART1EN_BIT = 0x4002_1004, 0x4002_1018, 14
NVIC_ISER1 = 0xE000_E104
INTERRUPT = 37

BAUD = 19_200
BYTE_NS = 10 * NS_PER_SECOND / BAUD
BAUD_TOLERANCE = 0.02


class Usart:
    """Its receiver holds one byte, so it is an error to read that after the next has come."""

    def __init__(
        self,
        chip: Machine,
        arrivals: Iterable[tuple[float, int]],
        send: Callable[[float, int], None],
        skip_to: Callable[[float], bool],
    ) -> None:
        self._chip, self._send, self._skip_to = chip, send, skip_to
        self._arrivals = deque(arrivals)
        self._sent_ns = 0.0
        self._was_busy = False
        chip.model(SR, read=self._status)
        chip.model(DR, self._receive, self._transmit)
        for register in (CR1, NVIC_ISER1):
            chip.model(register, write=lambda _: self._arm())

    def interrupt_ns(self) -> float:
        """When the interrupt is next requested."""
        enabled = self._has(RE | RXNEIE) and self._chip.stored(NVIC_ISER1, INTERRUPT - 32, 1)
        return self._arrivals[0][0] if enabled and self._arrivals else math.inf

    def _has(self, bits: int) -> bool:
        has_clock = self._chip.stored(RCC_APB2ENR, USART1EN_BIT, 1)
        return bool(has_clock) and self._chip.stored(CR1) & (UE | bits) == UE | bits

    def _has_arrived(self, index: int) -> bool:
        return index < len(self._arrivals) and self._arrivals[index][0] <= self._chip.now_ns

    def _status(self) -> int:
        """Whoever finds the transmitter full twice in a row is waiting for it."""
        # One byte can wait while another is shifted out.
        empty_ns = self._sent_ns - BYTE_NS
        if self._was_busy and not self._has_arrived(0):
            self._skip_to(empty_ns)
        now_ns = self._chip.now_ns
        self._was_busy = now_ns < empty_ns
        return (
            RXNE * (self._has(RE) and self._has_arrived(0))
            | TXE * (now_ns >= empty_ns)
            | TC * (now_ns >= self._sent_ns)
        )

    def _receive(self) -> int:
        self._check_baud()
        if self._has_arrived(1):
            raise EmulationError(f"USART1 overran at {self._chip.now_ns:.0f} ns")
        return self._arrivals.popleft()[1] if self._has_arrived(0) else 0

    def _transmit(self, value: int) -> None:
        self._check_baud()
        if self._has(TE):
            self._sent_ns = max(self._sent_ns, self._chip.now_ns) + BYTE_NS
            self._send(self._chip.now_ns, value & 0xFF)

    def _check_baud(self) -> None:
        chip = self._chip
        apb2_hz = chip.clock_hz / 2 ** max(chip.stored(RCC_CFGR, 11, 3) - 3, 0)
        baud = apb2_hz / max(chip.stored(BRR), 1)
        if abs(baud / BAUD - 1) > BAUD_TOLERANCE:
            raise EmulationError(f"USART1 runs at {baud:.0f} baud, not {BAUD}")

    def _arm(self) -> None:
        self._chip.alarm_ns = min(self._chip.alarm_ns, self.interrupt_ns())
