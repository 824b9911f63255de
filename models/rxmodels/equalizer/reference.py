"""The equalizer in floating point: any trellis depth, and soft bits from a full backward pass."""

import numpy as np
from numba import njit
from numpy.typing import ArrayLike

from rxmodels.equalizer.interface import LEAD, SOFT_MAX, Config, Result, as_window
from rxmodels.equalizer.training import ROTATION_STEPS, SCH, TAPS, training
from rxmodels.gsm.modulation import PSK8_BITS

_TAIL = 2  # Known symbols that end each half's trellis.
_MAX_FIR = 32
_MAX_SNR = 128.0
_TRACKED_TAPS = 3
_TRACKING_STEP = 1 / 32
_HZ_PER_RADIAN = 490.0  # Of phase between the two halves' last main taps.
_TINY = 1e-30
_NEVER = 1e30
_GMSK_BITS = np.array([[0], [1]], np.uint8)
_PSK8_BITS = np.array(PSK8_BITS, np.uint8)


@njit(cache=True)
def _energy(x: np.ndarray) -> float:
    return np.sum(x.real**2 + x.imag**2)


@njit(cache=True)
def _correlate(x: np.ndarray, taps: np.ndarray, count: int) -> np.ndarray:
    """out[k] = sum of taps[j] x[k + j], with zeros after x."""
    out = np.zeros(count, np.complex128)
    for k in range(count):
        for j in range(min(len(taps), len(x) - k)):
            out[k] += taps[j] * x[k + j]
    return out


@njit(cache=True)
def _search(
    centred: np.ndarray, symbols: np.ndarray, start: int, tones: np.ndarray, first: int, last: int
) -> tuple[int, int]:
    """The modulation and window offset whose inner six taps correlate best."""
    best, found = -1.0, (0, 0)
    for psk8 in range(first, last + 1):
        correlation = _correlate((centred * tones[psk8])[start + 6 :], symbols[5:-5], 14)
        for offset in range(9):
            energy = _energy(correlation[offset : offset + 6])
            if energy > best:
                best, found = energy, (psk8, offset)
    return found


@njit(cache=True)
def _fit(
    rows: np.ndarray, symbols: np.ndarray, gram_inverse: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Least-squares taps, and what they leave of the rows."""
    correlation = _correlate(symbols + 0j, rows, TAPS)[::-1]
    taps = np.array([np.sum(row * correlation) for row in gram_inverse])
    return taps, rows - _correlate(symbols + 0j, taps[::-1], len(rows))


@njit(cache=True)
def levinson(autocorrelation: np.ndarray, order: int) -> tuple[np.ndarray, float]:
    """The prediction-error filter and its error power. Missing lags count as zero."""
    a = np.zeros(order + 1, np.complex128)
    a[0], error = 1, autocorrelation[0].real
    for i in range(1, order + 1):
        k = 0j
        for lag in range(1, min(i + 1, len(autocorrelation))):
            k -= autocorrelation[lag] * a[i - lag] / error
        a[: i + 1] = a[: i + 1] + k * np.conj(a[: i + 1][::-1])
        error *= 1 - abs(k) ** 2
    return a, error


@njit(cache=True, fastmath=True)
def dfse(
    samples: np.ndarray,
    taps: np.ndarray,
    past: np.ndarray,
    labels: np.ndarray,
    depth: int,
    l1: bool,
    step: float,
) -> tuple[np.ndarray, complex]:
    """Max-log soft bits of all but the last two symbols, which are 0; and the last main tap.

    The noise has power 1. `past` holds the seven symbols before, newest first, as indices of
    the PSK points, and `labels` each point's bits.
    """
    size, bits = labels.shape
    states, count = size ** (depth - 1), len(samples)
    points = np.exp(2j * np.pi * np.arange(size) / size)
    taps = taps.copy()
    history = np.zeros((states, TAPS - 1), np.complex128)
    history[:] = points[past]
    extended = history.copy()
    alpha = np.full((count + 1, states), _NEVER)
    alpha[0, np.sum(past[: depth - 1] * size ** np.arange(depth - 1))] = 0
    gamma = np.full((count, states, size), _NEVER)
    residual, winner = np.zeros(states, np.complex128), np.zeros(states, np.int64)
    for k in range(count):
        for state in range(states):
            residual[state] = samples[k]
            for i in range(1, TAPS):
                residual[state] -= taps[i] * history[state, i - 1]
            for symbol in range(size if k < count - _TAIL else 1):
                d = residual[state] - taps[0] * points[symbol]
                metric = 2.8 * (abs(d.real) + abs(d.imag)) if l1 else d.real**2 + d.imag**2
                gamma[k, state, symbol] = metric
                target = (state << bits | symbol) & (states - 1)
                if alpha[k, state] + metric < alpha[k + 1, target]:
                    alpha[k + 1, target], winner[target] = alpha[k, state] + metric, state
        for state in range(states):
            extended[state, 0] = points[state & (size - 1)]
            for i in range(1, TAPS - 1):
                extended[state, i] = history[winner[state], i - 1]
        history, extended = extended, history
        best = np.argmin(alpha[k + 1])
        error = residual[winner[best]] - taps[0] * history[best, 0]
        for i in range(_TRACKED_TAPS):
            taps[i] += step * error * np.conj(history[best, i])

    soft = np.zeros((count, bits))
    beta, earlier, least = np.zeros(states), np.zeros(states), np.zeros((bits, 2))
    for k in range(count - 1, -1, -1):
        least[:], earlier[:] = _NEVER, _NEVER
        for state in range(states):
            for bit in range(bits):
                value = labels[state & (size - 1), bit]
                least[bit, value] = min(least[bit, value], alpha[k + 1, state] + beta[state])
            for symbol in range(size):
                onward = gamma[k, state, symbol] + beta[(state << bits | symbol) & (states - 1)]
                earlier[state] = min(earlier[state], onward)
        for bit in range(bits):
            soft[k, bit] = least[bit, 1] - least[bit, 0]
        beta, earlier = earlier, beta
    return soft[: count - _TAIL], taps[0]


@njit(cache=True)
def _estimate(
    window: np.ndarray,
    mean: complex,
    tone: np.ndarray,
    first_row: int,
    symbols: np.ndarray,
    gram_inverse: np.ndarray,
    dc_energy: float,
    dc_share: float,
) -> tuple[np.ndarray, np.ndarray, float]:
    """The derotated window without DC, the shrunk taps and the noise power."""
    count = len(symbols) - TAPS + 1
    rows = slice(first_row, first_row + count)
    power = _energy(window[rows] - mean) / count
    mean_counts = abs(mean) ** 2 > power / 10
    z = (window - mean * mean_counts) * tone
    taps, residual = _fit(z[rows], symbols, gram_inverse)
    dc = np.sum(residual * np.conj(tone[rows])) / dc_energy
    residual_counts = abs(dc) ** 2 * dc_energy > dc_share * _energy(residual)
    if mean_counts or residual_counts:
        mean_error = 2 * power / 128 + _TINY
        residual_error = _energy(residual) / (count - TAPS) / dc_energy
        z -= dc * tone * (1.0 if residual_counts else mean_error / (mean_error + residual_error))
        taps, residual = _fit(z[rows], symbols, gram_inverse)
    noise = _energy(residual) / (count - TAPS) + _TINY
    doubt = 1.5 * noise / (count - 1)
    return z, taps * np.maximum(0, 1 - doubt / (np.abs(taps) ** 2 + _TINY)), noise


@njit(cache=True)
def _prefilter(
    z: np.ndarray, taps: np.ndarray, noise: float, order: int, bypass: bool, count: int
) -> tuple[np.ndarray, np.ndarray]:
    """`count` samples and the taps behind the pre-filter, scaled to a noise power of 1."""
    signal = _energy(taps)
    floor = max(noise, signal / _MAX_SNR)
    if bypass:
        fir = np.zeros(TAPS, np.complex128)
        fir[np.argmax(np.abs(taps) ** 2 * 32 >= signal)] = 1 / np.sqrt(floor)
    else:
        autocorrelation = _correlate(taps, np.conj(taps), TAPS)
        autocorrelation[0] += 0.7 * noise + signal / _MAX_SNR
        a, error = levinson(autocorrelation, order)
        fir = np.conj(np.convolve(taps, a))[:_MAX_FIR] / np.sqrt(floor * error)
    return _correlate(z, fir, count), _correlate(taps, fir, TAPS)


_TONES = np.exp(-2j * np.pi / 16 * np.outer(ROTATION_STEPS, np.arange(160)))


def equalize_float(window: ArrayLike, config: Config | None = None) -> Result:
    """Equalize one window of any scale. Soft bits are in nats, neither rounded nor clipped."""
    config = config or Config()
    samples = as_window(window, integer=False)
    known = training(SCH if config.sch else config.tsc)
    mean = complex(samples[16:144].mean()) if config.dc_removal else 0j
    psk8, offset = _search(samples - mean, known.symbols, known.start, _TONES, *config.candidates)
    first_row = offset + known.start + TAPS - 1
    z, taps, noise = _estimate(
        samples,
        mean,
        _TONES[psk8],
        first_row,
        known.symbols,
        known.gram_inverse,
        known.dc_energy[psk8],
        known.dc_share if config.dc_removal else 2.0,
    )

    labels, depth = (_PSK8_BITS, config.depth_8psk) if psk8 else (_GMSK_BITS, config.depth)
    points = (known.symbols < 0) * (len(labels) // 2)
    step = _TRACKING_STEP if config.tracking else 0.0

    def outward(z: np.ndarray, taps: np.ndarray, past: np.ndarray) -> tuple[np.ndarray, complex]:
        count = known.start - 3 + _TAIL
        y, g = _prefilter(z.copy(), taps.copy(), noise, config.order, config.bypass, count)
        return dfse(y, g, past[: TAPS - 1].copy(), labels, depth, config.metric == "l1", step)

    left, early = outward(z[:first_row][::-1], taps[::-1], points)
    right, late = outward(z[offset + known.start + len(points) :], taps, points[::-1])
    soft = np.concatenate([left[::-1], right]).ravel()
    power = np.abs(taps) ** 2
    measured = config.tracking and not config.bypass
    return Result(
        np.where(soft < 0, -float(SOFT_MAX), SOFT_MAX) if config.hard else soft,
        "8psk" if psk8 else "gmsk",
        float(offset - LEAD + power @ np.arange(TAPS) / (power.sum() + _TINY)),
        float(np.angle(late * np.conj(early))) * _HZ_PER_RADIAN if measured else 0.0,
        float(power.sum()),
        noise,
    )
