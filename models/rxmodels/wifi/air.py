"""Random packets, and what the air and two radios do to them."""

import numpy as np

from rxmodels.channels import add_noise, shift_frequency
from rxmodels.wifi.coding import append_fcs
from rxmodels.wifi.ofdm import SAMPLE_RATE
from rxmodels.wifi.transmitter import transmit

GAP = 100  # Silent samples on each side of a packet.
DATA_HEADER = bytes.fromhex("0800 0000 020000000001 020000000002 020000000001 0000")


def random_packet(length: int, mbps: int, rng: np.random.Generator) -> tuple[bytes, np.ndarray]:
    """A data frame of `length` bytes with its FCS, and its samples between two gaps."""
    psdu = append_fcs((DATA_HEADER + rng.bytes(length))[: length - 4])
    return psdu, np.pad(transmit(psdu, mbps, int(rng.integers(1, 128))), GAP)


def indoor_taps(spread_ns: float, rng: np.random.Generator) -> np.ndarray:
    """Rayleigh taps of total mean power 1 that decay with the time constant `spread_ns`."""
    decay = spread_ns * 1e-9 * SAMPLE_RATE
    if not decay:
        return np.exp(2j * np.pi * rng.random(1))
    powers = np.exp(-np.arange(round(10 * decay) + 1) / decay)
    return rng.standard_normal(2 * len(powers)).view(complex) * np.sqrt(powers / powers.sum() / 2)


def propagate(
    samples: np.ndarray, taps: np.ndarray, offset_hz: float, snr_db: float, rng: np.random.Generator
) -> np.ndarray:
    """`snr_db` is the mean power of a packet over the noise in all 20 MHz."""
    return add_noise(
        shift_frequency(np.convolve(samples, taps), offset_hz, SAMPLE_RATE), snr_db, rng
    )
