"""GMSK and 8PSK modulators (TS 45.004).

Both give unit power. Symbol i of a burst peaks at sample (margin + i) * sps, where it contributes
about 0.93 s(i) exp(j i ROTATION). The margins before and after the burst carry guard bits (ones).
"""

from enum import IntEnum
from functools import cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import ArrayLike
from scipy.special import ndtr

from rxmodels.gsm.bursts import BURST_SYMBOLS, bit_table


class Modulation(IntEnum):
    """The value is the number of bits in a symbol."""

    GMSK = 1
    PSK8 = 3


ROTATION = {Modulation.GMSK: np.pi / 2, Modulation.PSK8: 3 * np.pi / 8}  # Radians a symbol.
PSK8_BITS = bit_table("111", "011", "010", "000", "001", "101", "100", "110")  # Of exp(j pi l/4).

_PSK8_POINTS = np.exp(0.25j * np.pi * np.argsort(PSK8_BITS @ [4, 2, 1]))
_GAUSSIAN = 2 * np.pi * 0.3 / np.sqrt(np.log(2))  # 1 / sigma of the filter with BT = 0.3.
_REACH = 3  # Both pulses end within this many symbols of their centre.


def symbols(bits: ArrayLike, modulation: Modulation) -> np.ndarray:
    """Maps the last axis to constellation points, without rotation."""
    data = np.asarray(bits, dtype=np.int64)
    if modulation == Modulation.GMSK:
        return (1 - 2 * data).astype(complex)
    return _PSK8_POINTS[data.reshape(*data.shape[:-1], -1, 3) @ [4, 2, 1]]


def _phase_pulse(t: np.ndarray) -> np.ndarray:
    """The integral of the frequency pulse, which rises from 0 at t = 0 to 1/2 at t = 4."""

    def ramp(x: np.ndarray) -> np.ndarray:
        z = _GAUSSIAN * x
        return (z * ndtr(z) + np.exp(-z * z / 2) / np.sqrt(2 * np.pi)) / _GAUSSIAN

    return np.where(t <= 0, 0, np.where(t >= 4, 0.5, (ramp(t - 1.5) - ramp(t - 2.5)) / 2))


def c0_pulse(t: ArrayLike) -> np.ndarray:
    """The main pulse of linearised GMSK. Time is in symbols, from 0 to 5; the peak is at 2.5."""
    times = np.asarray(t, dtype=float)[..., None] + np.arange(4)
    return np.prod(np.sin(np.pi * (_phase_pulse(times) - _phase_pulse(times - 4))), axis=-1)


@cache
def _taps(modulation: Modulation, sps: int) -> np.ndarray:
    """What symbol n - _REACH + row adds to sample `column` of symbol period n."""
    t = (_REACH - np.arange(2 * _REACH + 1))[:, None] + np.arange(sps) / sps + 2.5
    return c0_pulse(t) if modulation == Modulation.PSK8 else np.pi * _phase_pulse(t)


def _with_guard(bits: ArrayLike, count: int) -> np.ndarray:
    data = np.asarray(bits, dtype=np.int8)
    guard = np.ones((*data.shape[:-1], count), dtype=np.int8)
    return np.concatenate([guard, data, guard], axis=-1)


def modulate_gmsk(bits: ArrayLike, sps: int = 1, margin: int = 4) -> np.ndarray:
    """True, constant-envelope GMSK of the last axis, with the standard's differential coding."""
    lead = margin + _REACH + 1
    data = _with_guard(bits, lead)[..., :-1]
    turns = 1.0 - 2 * (data[..., 1:] ^ data[..., :-1])
    windows = sliding_window_view(turns, 2 * _REACH + 1, axis=-1)
    finished = (np.cumsum(turns, axis=-1) - turns)[..., : windows.shape[-2]]
    # The first guard bit, a one, stands for the symbol -1 at position -lead.
    phase = np.pi / 2 * (finished[..., None] + 2 - lead) + windows @ _taps(Modulation.GMSK, sps)
    return np.exp(1j * phase).reshape(*data.shape[:-1], -1)


def modulate_8psk(bits: ArrayLike, sps: int = 1, margin: int = 4) -> np.ndarray:
    """Rotated 8PSK of the last axis, shaped by the pulse C0."""
    lead = margin + _REACH
    points = symbols(_with_guard(bits, 3 * lead), Modulation.PSK8)
    points *= np.exp(1j * ROTATION[Modulation.PSK8] * (np.arange(points.shape[-1]) - lead))
    windows = sliding_window_view(points, 2 * _REACH + 1, axis=-1)
    return (windows @ _taps(Modulation.PSK8, sps)).reshape(*points.shape[:-1], -1)


def modulate(bits: ArrayLike, sps: int = 1, margin: int = 4) -> np.ndarray:
    """Modulates bursts of 148 bits as GMSK and bursts of 444 bits as 8PSK."""
    length = np.shape(bits)[-1]
    if length == BURST_SYMBOLS:
        return modulate_gmsk(bits, sps, margin)
    if length == 3 * BURST_SYMBOLS:
        return modulate_8psk(bits, sps, margin)
    raise ValueError(f"a burst has 148 or 444 bits, not {length}")
