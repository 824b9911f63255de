"""Timing, training sequences and burst layout (TS 45.002)."""

import numpy as np
from numpy.typing import ArrayLike

SYMBOL_RATE = 1625000 / 6
SLOT_SYMBOLS = 156.25
SLOTS = 8
FRAME_SYMBOLS = 1250
HYPERFRAME = 26 * 51 * 2048  # Frame numbers count modulo this.
BURST_SYMBOLS = 148
TAIL_SYMBOLS = 3
TRAINING_START = 61
SCH_TRAINING_START = 42


def bit_table(*rows: str) -> np.ndarray:
    """A read-only uint8 array with one row per string of zeros and ones. Spaces are skipped."""
    table = np.array([[int(bit) for bit in row if bit != " "] for row in rows], dtype=np.uint8)
    table.flags.writeable = False
    return table


TRAINING = bit_table(
    "00100101110000100010010111",
    "00101101110111100010110111",
    "01000011101110100100001110",
    "01000111101101000100011110",
    "00011010111001000001101011",
    "01001110101100000100111010",
    "10100111110110001010011111",
    "11101111000100101110111100",
)
SCH_TRAINING = bit_table("1011100101100010000001000000111100101101010001010111011000011011")[0]
FREQUENCY_BURST = bit_table("0" * BURST_SYMBOLS)[0]
DUMMY_BURST = bit_table(
    "000 1111101101110110000010100100111000001001000100000001111100"
    "01110001011100010111000101 0111010010100011001100111001111010011111000100101111101010 000"
)[0]

_PSK8_TRAINING = bit_table("111", "001")[TRAINING].reshape(len(TRAINING), -1)


def _assemble(coded: np.ndarray, training: np.ndarray, tail_bits: int, tail: int) -> np.ndarray:
    half = coded.shape[-1] // 2
    burst = np.full((*coded.shape[:-1], 2 * (tail_bits + half) + training.size), tail, np.uint8)
    burst[..., tail_bits : tail_bits + half] = coded[..., :half]
    burst[..., tail_bits + half : -tail_bits - half] = training
    burst[..., -tail_bits - half : -tail_bits] = coded[..., half:]
    return burst


def normal_burst(coded: ArrayLike, tsc: int = 0) -> np.ndarray:
    """Adds tail and training bits: 116 bits become 148 (GMSK), and 348 become 444 (8PSK)."""
    bits = np.asarray(coded, dtype=np.uint8)
    if not 0 <= tsc < len(TRAINING):
        raise ValueError(f"training sequence {tsc} is not in 0..7")
    if bits.shape[-1] == 116:
        return _assemble(bits, TRAINING[tsc], TAIL_SYMBOLS, 0)
    if bits.shape[-1] == 348:
        return _assemble(bits, _PSK8_TRAINING[tsc], 3 * TAIL_SYMBOLS, 1)
    raise ValueError(f"a normal burst holds 116 or 348 coded bits, not {bits.shape[-1]}")


def sync_burst(coded: ArrayLike) -> np.ndarray:
    """Adds tail and training bits to the 78 coded bits of a synchronization burst."""
    bits = np.asarray(coded, dtype=np.uint8)
    if bits.shape[-1] != 78:
        raise ValueError(f"a synchronization burst holds 78 coded bits, not {bits.shape[-1]}")
    return _assemble(bits, SCH_TRAINING, TAIL_SYMBOLS, 0)
