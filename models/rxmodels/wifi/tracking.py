"""What the host corrects around the equalizer: DC and frequency before it, phase after it."""

import numpy as np

from rxmodels.wifi import ofdm
from rxmodels.wifi.search import Preamble, repetition

SHORT_PERIOD = 16
CLOCK_OFFSETS = np.linspace(-120e-6, 120e-6, 49)
TRUSTED_SYMBOLS = 14  # At this length a clock estimate is about as uncertain as a real clock.
TRAINING_AGE = 1.4  # Symbols from the middle of the long training to SIGNAL.


def derotation(preamble: Preamble, first: int, count: int) -> np.ndarray:
    """The phasors that undo the frequency offset, from `first` samples after the FFT window."""
    return np.exp(-2j * np.pi * preamble.frequency * np.arange(first, first + count))


def dc_offset(samples: np.ndarray, preamble: Preamble) -> complex:
    """The receiver's DC offset during a packet.

    Over any whole period of the preamble or of SIGNAL, the signal has no mean. What is left there
    is this offset, which the derotation turns, and the sender's carrier leak, which it does not.
    """
    periods = [
        (0, ofdm.POINTS),
        (ofdm.POINTS, ofdm.POINTS),
        (ofdm.POINTS + ofdm.SYMBOL, ofdm.POINTS),
    ]
    short, long = samples[preamble.window - 112 :][:80], samples[preamble.window :][:128]
    quality = abs(repetition(long[: ofdm.POINTS], long[ofdm.POINTS :]))
    if 1 - abs(repetition(short[:-SHORT_PERIOD], short[SHORT_PERIOD:])) < 2 * (1 - quality) + 0.002:
        periods += [(first, SHORT_PERIOD) for first in range(-112, -32, SHORT_PERIOD)]
    rows, sums = [[0, 0.5]], [0j]  # This row prefers no leak where the two cannot be told apart.
    for first, count in periods:
        turn = derotation(preamble, first, count) / np.sqrt(count)
        rows.append([turn.sum(), np.sqrt(count)])
        sums.append(turn @ samples[preamble.window + first :][:count])
    return complex(np.linalg.lstsq(np.array(rows), np.array(sums))[0][0])


def _smooth(values: np.ndarray, reach: int) -> np.ndarray:
    window = reach + 1 - np.abs(np.arange(-reach, reach + 1))
    return np.convolve(values, window)[reach:-reach]


def _clock_offset(pilots: np.ndarray, ages: np.ndarray) -> float:
    """The sampling clock's offset, from the growing phase step between neighbouring pilots."""
    steps = (pilots[:, 1:] * pilots[:, :-1].conj()).sum(axis=1)
    gap = ofdm.PILOT_CARRIERS[1] - ofdm.PILOT_CARRIERS[0]
    fit = np.abs(np.exp(-1j * gap * np.outer(CLOCK_OFFSETS, ages)) @ steps)
    best = int(np.clip(fit.argmax(), 1, len(fit) - 2))
    before, peak, after = fit[best - 1 : best + 2]
    curvature = 2 * peak - before - after
    between = np.clip((after - before) / (2 * curvature), -1, 1) if curvature > 0 else 0
    offset = CLOCK_OFFSETS[best] + between * (CLOCK_OFFSETS[1] - CLOCK_OFFSETS[0])
    return float(offset / (1 + (TRUSTED_SYMBOLS / len(pilots)) ** 3))


def track_phase(
    spectra: np.ndarray, weights: np.ndarray, pilots: np.ndarray, first: int, bits_per_carrier: int
) -> np.ndarray:
    """Data carriers [symbol, carrier], with the drift of phase and of the sampling clock removed.

    `spectra` are equalized symbols from number `first` on, and `pilots` what their pilots carry.
    """
    count = len(spectra)
    # Radians a carrier, for a clock offset of 1.
    ages = 2 * np.pi * ofdm.SYMBOL / ofdm.POINTS * (first + TRAINING_AGE + np.arange(count))
    seen = spectra[:, ofdm.PILOT_CARRIERS] * pilots * weights[ofdm.PILOT_CARRIERS]
    slopes = _clock_offset(seen, ages) * ages
    common = (seen * np.exp(-1j * np.outer(slopes, ofdm.PILOT_CARRIERS))).sum(axis=1)

    tones = np.abs(np.fft.fft(common, 16 * count))
    ramp = np.exp(2j * np.pi * tones.argmax() / len(tones) * np.arange(count))
    phases = np.angle(_smooth(common * ramp.conj(), 3) * ramp)
    points = spectra[:, ofdm.DATA_CARRIERS]
    points = points * np.exp(-1j * (phases[:, None] + np.outer(slopes, ofdm.DATA_CARRIERS)))

    # Decisions on the 48 data carriers see what 4 pilots cannot.
    left = (points * ofdm.nearest_points(points, bits_per_carrier).conj()) @ weights[
        ofdm.DATA_CARRIERS
    ]
    return points * np.exp(-1j * np.angle(left + common * np.exp(-1j * phases)))[:, None]
