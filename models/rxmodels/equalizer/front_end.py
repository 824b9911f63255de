"""Bit-true twin of `equalizer_front`: from a window to the detector's taps and samples.

Each statement is one operation of the core's multiply-accumulate unit: an exact sum of products,
then `_scale`. Integers are held in complex128, which is exact at these sizes. "Logs" have 16
steps an octave and are linear within it.
"""

from functools import cache
from typing import NamedTuple

import numpy as np
from numba import njit

from rxmodels.equalizer.training import SCH, training

WIDTH = 14  # Bits of I and of Q in the core's multiplier and working memories.
SEAM_WIDTH = 10  # Bits of I and of Q that the detector gets. Their noise power is 128.
TAIL = 2  # Known symbols that end each half.
MAX_FIR = 32
RECIPROCALS = np.rint(256 / (1 + (np.arange(64) + 0.5) / 64))
WEIGHTS = np.array([1, 3, 5, 6, 6, 7, 7, 7, 8])  # Eighths, by half octaves above the doubt.


class Tables(NamedTuple):
    """The core's constants for one training sequence."""

    symbols: np.ndarray
    start: int
    gram_inverse: np.ndarray
    dc_gain: np.ndarray  # By modulation.
    dc_threshold: np.ndarray  # A log, by modulation.


@cache
def tables(sequence: int) -> Tables:
    """Round what `training` knows. The longer SCH correlations are kept four times smaller."""
    known, longer = training(sequence), 4 if sequence == SCH else 1
    threshold = (8 * longer) ** 2 / (known.dc_energy * known.dc_share)
    return Tables(
        known.symbols,
        known.start,
        np.rint(known.gram_inverse * 4096 * longer),
        np.rint(2048 * longer / known.dc_energy),
        np.rint(16 * np.log2(threshold)).astype(np.int64),
    )


@njit(cache=True, inline="always")
def _clip(value: complex, width: int) -> complex:
    top = float(1 << (width - 1))
    return complex(min(max(value.real, -top), top - 1), min(max(value.imag, -top), top - 1))


@njit(cache=True)
def _scale(value: complex, shift: int, width: int) -> complex:
    """Shift right, round half up, saturate."""
    unit = 1.0 / (1 << shift)
    rounded = complex(np.floor(value.real * unit + 0.5), np.floor(value.imag * unit + 0.5))
    return _clip(rounded, width)


@njit(cache=True)
def _dot(a: np.ndarray, b: np.ndarray) -> complex:
    """The sum of products, as far as the shorter operand reaches."""
    total = 0j
    for i in range(min(len(a), len(b))):
        total += a[i] * b[i]
    return total


@njit(cache=True)
def _energy(x: np.ndarray) -> float:
    total = 0.0
    for value in x:
        total += value.real**2 + value.imag**2
    return total


@njit(cache=True)
def _log(value: float, fraction_bits: int = 4) -> int:
    """The position of the leading one, then the bits after it. Zero counts as one."""
    whole, exponent = max(int(value), 1), 0
    while whole >> (exponent + 1):
        exponent += 1
    return ((exponent - 1) << fraction_bits) + (whole << fraction_bits >> exponent)


@njit(cache=True)
def _divide(value: complex, divisor: float, shift: int, width: int) -> complex:
    """-value / divisor * 2 ** (width - 1 - shift), with a reciprocal from the table."""
    log = _log(divisor, 6)
    return _scale(-value * RECIPROCALS[log & 63] * 2.0 ** (width - 9), (log >> 6) + shift, width)


@njit(cache=True)
def _tone(psk8: int, width: int) -> np.ndarray:
    """The derotating phasor of each sample. It repeats after 16."""
    tone = np.empty(160, np.complex128)
    for n in range(16):
        tone[n::16] = _scale(np.exp(-1j * np.pi / 8 * (4 - psk8) * n) * 2 ** (width - 3), 0, width)
    return tone


@njit(cache=True)
def _without(window: np.ndarray, dc: complex) -> np.ndarray:
    return np.array([_clip(sample - dc, 12) for sample in window])


@njit(cache=True)
def _search(centred: np.ndarray, known: Tables, first: int, last: int, width: int) -> tuple:
    """The modulation and window offset whose inner six taps correlate best."""
    middle = known.symbols[5:-5]
    shift = width + (3 if len(middle) > 16 else 1)
    best, found = -1, (0, 0)
    for psk8 in range(first, last + 1):
        pattern = middle * _tone(psk8, width)[5 : 5 + len(middle)]
        correlation = np.empty(14, np.complex128)
        for lag in range(14):
            correlation[lag] = _scale(_dot(centred[known.start + 6 + lag :], pattern), shift, width)
        for offset in range(9):
            log = _log(_energy(correlation[offset : offset + 6]), 7)
            if log >= best:  # A tie goes to the later window, since echoes come late.
                best, found = log, (psk8, offset)
    return found


@njit(cache=True)
def _fit(z: np.ndarray, known: Tables, narrow: int, width: int) -> tuple:
    """Least-squares taps, and what they leave of the rows `z`."""
    correlation, taps, residual = z[:8].copy(), z[:8].copy(), z.copy()
    for i in range(8):
        correlation[i] = _scale(_dot(z, known.symbols[7 - i :]), narrow, width)
    for i in range(8):
        taps[i] = _scale(_dot(correlation, known.gram_inverse[i]), 9, width)
    for n in range(len(z)):
        residual[n] = _clip(z[n] - _dot(taps[::-1], known.symbols[n:]), width)
    return taps, residual


@njit(cache=True)
def _derotate(
    window: np.ndarray, dc: complex, tone: np.ndarray, shift: int, width: int
) -> np.ndarray:
    z = _without(window, dc)
    for n in range(len(z)):
        z[n] = _scale(z[n] * tone[n], shift, width)
    return z


@njit(cache=True)
def _estimate(
    window: np.ndarray, mean: complex, known: Tables, psk8: int, offset: int, dc_removal: bool,
    width: int,
) -> tuple:  # fmt: skip
    """The derotated window, its power's log, the raw taps and the residual's energy.

    The window's mean is the better measure of a DC offset at a low SNR, and the residual at a
    high one. Either counts only if it stands out from its own error.
    """
    count = len(known.symbols) - 7
    rows = slice(offset + known.start + 7, offset + known.start + 7 + count)
    sch, tone = count > 19, _tone(psk8, width)
    narrow = 5 if sch else 3
    power = max(_log(_energy(_without(window[rows], mean))) - (93 if sch else 68), 0)
    level = power >> 5
    mean_counts = dc_removal and _log(mean.real**2 + mean.imag**2) + 53 > power
    dc = mean if mean_counts else 0j
    z = _derotate(window, dc, tone, level + 1, width)
    taps, residual = _fit(z[rows], known, narrow, width)

    tonal = _scale(_dot(residual, np.conj(tone[rows])), width - 3 + narrow, width)
    left_over, threshold = _log(_energy(residual)), known.dc_threshold[psk8]
    residual_counts = dc_removal and _log(tonal.real**2 + tonal.imag**2) + threshold > left_over
    if mean_counts or residual_counts:
        # The octaves by which the residual's error exceeds the mean's say how little to trust it.
        doubt = left_over + threshold - (power & 31) - 32 * (width - 4) - (184 if sch else 53)
        distrust = 0 if residual_counts else min(max(doubt >> 4, 0), 3)
        step = _scale(tonal * known.dc_gain[psk8], width + 4 - level + distrust, width)
        z = _derotate(window, _clip(dc + step, 12), tone, level + 1, width)
        taps, residual = _fit(z[rows], known, narrow, width)
    return z, power, taps, _energy(residual)


@njit(cache=True)
def _levinson(taps: np.ndarray, error: float, order: int, width: int) -> tuple:
    """The prediction-error filter, with 2 ** (width - 3) for one, and its error power."""
    conjugate = np.conj(taps)
    lags = np.array([_scale(_dot(taps[lag:], conjugate), width - 4, width) for lag in range(1, 8)])
    a = np.zeros(order + 1, np.complex128)
    a[0], unit = 1 << (width - 3), float(1 << (width - 1))
    for i in range(1, order + 1):
        miss = _scale(_dot(a[:i][::-1], lags), width - 3, width)
        k = _divide(miss, error, 0, width)
        error = max(error + _scale(k * np.conj(miss), width - 1, width).real, 0.0)
        for j in range(i // 2 + 1):
            low, high = a[j], a[i - j]
            a[j] = _scale(low * unit + k * np.conj(high), width - 1, width)
            a[i - j] = _scale(high * unit + k * np.conj(low), width - 1, width)
    return a, error


@njit(cache=True)
def _filter_half(
    z: np.ndarray, taps: np.ndarray, matched: np.ndarray, a: np.ndarray, shift: int, width: int,
    out: np.ndarray,
) -> None:  # fmt: skip
    """Fill `out` with the eight filtered taps, then the filtered samples."""
    fir = np.empty(min(len(a) + 7, MAX_FIR), np.complex128)
    for n in range(len(fir)):
        total = 0j
        for i in range(max(0, n - len(a) + 1), min(n, 7) + 1):
            total += matched[i] * a[n - i]
        fir[n] = _scale(np.conj(total), width - 3, width)
    for n in range(len(out)):
        out[n] = _scale(_dot(taps[n:] if n < 8 else z[n - 8 :], fir), shift, SEAM_WIDTH)


@njit(cache=True)
def _centroid(taps: np.ndarray, signal: float, width: int) -> int:
    """In sixteenths of a symbol from the first tap."""
    ramp = np.array([_scale(taps[i] * -i, 3, width) for i in range(8)])
    moment = _scale(_dot(taps, np.conj(ramp)), width - 4, width)
    return int(_divide(moment, signal, width - 8, width).real) & 127


@njit(cache=True)
def front_end(
    window: np.ndarray,
    known: Tables,
    candidates: tuple[int, int],
    order: int,
    bypass: bool,
    dc_removal: bool,
    width: int,
) -> tuple:
    """Return (halves, psk8, timing, signal, noise), the last four as the core reports them.

    `halves` has a row for the left half, backward in time, and one for the right half. A row is
    eight taps, then the samples of the data symbols and of TAIL tail symbols.
    """
    sch = len(known.symbols) > 26
    mean = _scale(np.sum(window[16:144]), 7, 12) if dc_removal else 0j
    psk8, offset = _search(_without(window, mean), known, candidates[0], candidates[1], width)
    z, power, taps, left_over = _estimate(window, mean, known, psk8, offset, dc_removal, width)

    # Shrink each tap by how little it stands out from the estimate's own noise.
    noise = _log(left_over) - (90 if sch else 55)
    strong = np.zeros(8, np.bool_)
    for i in range(8):
        log = _log(_energy(taps[i : i + 1]))
        strong[i] = log >= 32 * (width - 4) + (power & 31) - 80
        margin = log - noise + (83 if sch else 58)
        taps[i] = _scale(taps[i] * (WEIGHTS[min(margin >> 3, 8)] if margin >= 0 else 0), 3, width)

    signal = _log(_energy(taps))
    energy = _scale(_energy(taps) + 0j, width - 4, width).real
    loading = _scale(left_over + 0j, width + 2 * sch, width).real + energy // 128
    a, error = _levinson(taps, energy + loading, 0 if bypass else order, width)

    # One gain brings the noise to a power of 128. So that five-bit soft values stay graded, the
    # SNR counts up to 21 dB only, and each decibel above 10.5 counts half.
    snr = min(signal - noise, 112)
    assumed_noise = signal - min(snr, (snr + 56) >> 1)
    filter_power = 16 * (width - 2) if bypass else _log(error)
    gain = min((112 - assumed_noise - filter_power - 16 * (width - 4)) >> 1, 0)
    halves = np.empty((2, 8 + known.start - 3 + TAIL), np.complex128)
    first_row = offset + known.start + 7
    for side in range(2):
        ahead = taps if side else taps[::-1].copy()
        matched = ahead.copy()
        if bypass:
            matched[:] = 0
            if strong.any():
                matched[np.argmax(strong if side else strong[::-1].copy())] = 1 << (width - 3)
        for i in range(8):
            matched[i] = _scale(matched[i] * (16 + (gain & 15)), 4, width)
        outward = z[first_row + len(known.symbols) - 7 :] if side else z[:first_row][::-1].copy()
        whitener = a if side else np.conj(a)
        _filter_half(outward, ahead, matched, whitener, -(gain >> 4), width, halves[side])

    timing = _centroid(taps, energy, width) + 16 * (offset - 6)
    to_input = 129 + 32 * ((power >> 5) - width + 4)
    return halves, psk8, timing, max(signal + to_input, 0), max(noise + to_input, 0)
