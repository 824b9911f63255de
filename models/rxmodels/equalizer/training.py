"""What the channel estimator knows beforehand about each training sequence."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from rxmodels.gsm import bursts

TAPS = 8
SCH = 8  # The synchronization burst's sequence is numbered after the eight codes.
ROTATION_STEPS = (4, 3)  # Of GMSK and 8PSK: sixteenths of a turn from symbol to symbol.


@dataclass(frozen=True)
class Training:
    """One sequence. "Rows" are the samples that hold training symbols only, over all 8 taps."""

    symbols: np.ndarray  # +-1.
    start: int  # The first symbol's place in the burst.
    gram_inverse: np.ndarray  # Turns the rows' correlations into least-squares taps.
    dc_energy: np.ndarray  # By modulation: what no channel explains of a unit DC offset.
    dc_share: float  # A DC offset counts if it explains more of the residual than this.


@cache
def training(sequence: int) -> Training:
    """Describe training sequence code 0 to 7, or SCH."""
    sch = sequence == SCH
    symbols = 1.0 - 2.0 * (bursts.SCH_TRAINING if sch else bursts.TRAINING[sequence])
    rows = np.lib.stride_tricks.sliding_window_view(symbols, TAPS)[:, ::-1]
    gram_inverse = np.linalg.inv(rows.T @ rows)
    tones = np.exp(-2j * np.pi / 16 * np.outer(np.arange(len(rows)), ROTATION_STEPS))
    unexplained = tones - rows @ gram_inverse @ rows.T @ tones
    return Training(
        symbols,
        bursts.SCH_TRAINING_START if sch else bursts.TRAINING_START,
        gram_inverse,
        np.sum(np.abs(unexplained) ** 2, axis=0),
        0.1 if sch else 0.4,  # Noise alone gets there in 0.6% of bursts.
    )
