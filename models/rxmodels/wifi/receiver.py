"""An 802.11a receiver around any FFT engine and any Viterbi decoder."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from rxmodels import viterbi
from rxmodels.convolutional import WIFI_K7, ConvCode, Termination
from rxmodels.fft_fde.engine import LEVEL, Engine
from rxmodels.wifi import coding, ofdm, tracking
from rxmodels.wifi.search import MARGIN, Preamble, find_preambles

Decoder = Callable[[np.ndarray, ConvCode, Termination], np.ndarray]

LONGEST = ofdm.PREAMBLE + ofdm.SYMBOL * (1 + coding.SIGNAL_RATE.symbols(coding.MAX_LENGTH))
SIGNAL_BITS = 18
# The soft value of a noiseless point's weakest bit on the reference carrier.
SOFT_SCALE = 4.0


@dataclass(frozen=True)
class Packet:
    sample: int  # where the preamble begins
    rate: coding.Rate
    psdu: bytes
    offset_hz: float
    points: np.ndarray  # equalized data carriers [symbol, carrier]

    @property
    def fcs_valid(self) -> bool:
        return coding.fcs_is_valid(self.psdu)

    @property
    def evm_db(self) -> float:
        error = self.points - ofdm.nearest_points(self.points, self.rate.bits_per_carrier)
        return float(10 * np.log10(np.mean(np.abs(error) ** 2) + 1e-12))


class Receiver:
    """Gives `engine` the FFT, coefficients and equalization, and `decoder` the trellis.

    Soft bits are rounded to `soft_width` bits, or not at all if that is None.
    """

    def __init__(
        self, engine: Engine, decoder: Decoder, soft_width: int | None = viterbi.DEFAULT.soft_width
    ) -> None:
        self.engine, self.decoder, self.soft_width = engine, decoder, soft_width
        self.counts: Counter[str] = Counter()  # "bad_signal", "cut_short", "bad_fcs", "packets"

    def receive(self, chunks: Iterable[np.ndarray]) -> Iterator[Packet]:
        """Every packet with a valid SIGNAL field in a stream at 20 Msample/s, whatever its FCS."""
        resume = -MARGIN  # No preamble begins before this sample.
        for samples, origin, end, known in _stretches(chunks):
            for preamble in find_preambles(samples, MARGIN, end):
                start = origin + preamble.start
                if start < resume:
                    continue
                resume = start + ofdm.PREFIX
                packet = self._demodulate(samples[: known + ofdm.PREFIX], preamble, max(start, 0))
                if packet:
                    self.counts["packets" if packet.fcs_valid else "bad_fcs"] += 1
                    if packet.fcs_valid:  # The next one may have lost its short training field.
                        resume = start + ofdm.SYMBOL * (len(packet.points) + 1)
                    yield packet

    def _demodulate(self, samples: np.ndarray, preamble: Preamble, start: int) -> Packet | None:
        signal_at, data_at = 2 * ofdm.POINTS, 2 * ofdm.POINTS + ofdm.SYMBOL
        if preamble.window + data_at > len(samples):
            self.counts["cut_short"] += 1
            return None
        offset = tracking.dc_offset(samples, preamble)

        def corrected(first: int, count: int) -> np.ndarray:
            stretch = samples[preamble.window + first :][:count]
            return (stretch - offset) * tracking.derotation(preamble, first, count)

        training = corrected(0, signal_at)
        gain = LEVEL / np.sqrt(np.mean(np.abs(training) ** 2))
        self.engine.train(gain * training)
        bits, _ = self._field(
            gain * corrected(signal_at, ofdm.SYMBOL), coding.SIGNAL_RATE, 0, SIGNAL_BITS
        )
        signal = coding.read_signal(bits)
        if signal is None:
            self.counts["bad_signal"] += 1
            return None
        rate, length = signal
        count = rate.symbols(length) * ofdm.SYMBOL
        if preamble.window + data_at + count > len(samples):
            self.counts["cut_short"] += 1
            return None
        bits, points = self._field(
            gain * corrected(data_at, count), rate, 1, coding.SERVICE_BITS + 8 * length
        )
        return Packet(
            start, rate, coding.read_psdu(bits), preamble.frequency * ofdm.SAMPLE_RATE, points
        )

    def _field(
        self, samples: np.ndarray, rate: coding.Rate, first: int, bits: int
    ) -> tuple[np.ndarray, np.ndarray]:
        """Decodes SIGNAL or DATA, which begins with symbol `first`: its bits and its points."""
        spectra, weights = self.engine.demodulate(samples, ofdm.PREFIX)
        pilots = coding.pilots(first, len(spectra))
        points = tracking.track_phase(spectra, weights, pilots, first, rate.bits_per_carrier)
        # QAM fails on the weak carriers, so the few soft levels are spent on those. At the low SNR
        # of the PSK rates, the weakest weights are mostly noise.
        weights = weights[ofdm.DATA_CARRIERS]
        reference = np.quantile(weights, 0.25 if rate.bits_per_carrier > 2 else 0.5)
        weights = weights / max(reference, 1e-3)
        soft = np.zeros((len(points), 2 * rate.data_bits))
        on_air = ofdm.demap(points, rate.bits_per_carrier) * weights[:, None]
        soft[:, rate.sent_order] = on_air.reshape(len(points), -1)
        steps = soft.ravel()[: 2 * (bits + coding.TAIL_BITS)]
        if self.soft_width:
            steps = viterbi.quantize(steps, SOFT_SCALE, self.soft_width)
        return self.decoder(steps, WIFI_K7, Termination.TERMINATED), points


def _stretches(chunks: Iterable[np.ndarray]) -> Iterator[tuple[np.ndarray, int, int, int]]:
    """Overlapping stretches of a stream, so that each packet lies whole in the one that finds it.

    Gives the samples, the number of the first, where the search ends, and how many are not padding.
    """
    held, origin = np.zeros(0, complex), -MARGIN
    for chunk in chunks:
        if not len(held) and len(chunk):
            held = np.full(MARGIN, np.mean(chunk[:MARGIN], dtype=complex))
        held = np.concatenate([held, chunk])
        if len(held) > 4 * LONGEST:
            end = len(held) - LONGEST - MARGIN
            yield held, origin, end, len(held)
            held, origin = held[end - MARGIN :], origin + end - MARGIN
    if len(held):
        padded = np.concatenate([held, np.full(MARGIN, held[-MARGIN:].mean())])
        yield padded, origin, len(held), len(held)
