"""An IEEE 802.11a transmitter."""

import numpy as np

from rxmodels.convolutional import WIFI_K7, Termination, encode
from rxmodels.wifi import coding, ofdm

ANNEX_G_SCRAMBLER = 0b0110110


def _spectra(bits: np.ndarray, rate: coding.Rate, first_symbol: int) -> np.ndarray:
    coded = encode(bits, WIFI_K7, Termination.TRUNCATED).reshape(-1, 2 * rate.data_bits)
    points = ofdm.map_bits(coded[:, rate.sent_order].ravel(), rate.bits_per_carrier)
    spectra = np.zeros((len(coded), ofdm.POINTS), complex)
    spectra[:, ofdm.DATA_CARRIERS] = points.reshape(len(coded), -1)
    spectra[:, ofdm.PILOT_CARRIERS] = coding.pilots(first_symbol, len(coded))
    return spectra


def packet_spectra(psdu: bytes, mbps: int, scrambler: int = ANNEX_G_SCRAMBLER) -> np.ndarray:
    """SIGNAL and DATA as [symbol, FFT bin]. `scrambler` is its first 7 bits, MSB first."""
    if mbps not in coding.RATES:
        raise ValueError(f"802.11a has no rate of {mbps} Mb/s")
    if not 1 <= len(psdu) <= coding.MAX_LENGTH:
        raise ValueError(f"a PSDU has 1 to {coding.MAX_LENGTH} bytes, not {len(psdu)}")
    rate = coding.RATES[mbps]
    data = np.zeros(rate.symbols(len(psdu)) * rate.data_bits, np.uint8)
    tail = coding.SERVICE_BITS + 8 * len(psdu)
    data[coding.SERVICE_BITS : tail] = np.unpackbits(
        np.frombuffer(psdu, np.uint8), bitorder="little"
    )
    data ^= coding.scrambler(scrambler >> np.arange(7)[::-1] & 1, len(data))
    data[tail : tail + coding.TAIL_BITS] = 0
    signal = np.pad(coding.signal_bits(rate, len(psdu)), (0, coding.TAIL_BITS))
    return np.vstack([_spectra(signal, coding.SIGNAL_RATE, 0), _spectra(data, rate, 1)])


def transmit(psdu: bytes, mbps: int, scrambler: int = ANNEX_G_SCRAMBLER) -> np.ndarray:
    """A whole packet at 20 Msample/s and unit power. `psdu` includes its FCS."""
    spectra = np.vstack(
        [ofdm.SHORT_TRAINING, ofdm.LONG_TRAINING, packet_spectra(psdu, mbps, scrambler)]
    )
    short, long, *_ = periods = np.fft.ifft(spectra, norm="forward") / np.sqrt(
        len(ofdm.USED_CARRIERS)
    )
    symbols = np.hstack([periods[2:, -ofdm.PREFIX :], periods[2:]])
    return np.concatenate([np.resize(short, 160), long[-32:], long, long, symbols.ravel()])
