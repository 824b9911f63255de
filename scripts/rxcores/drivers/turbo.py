"""Driver of the DVB-RCS turbo decoder."""

import numpy as np
import numpy.typing as npt

from rxcores.drivers.base import Driver
from rxcores.errors import InputError
from rxmodels.dvb_rcs import RATES, Code
from rxmodels.turbo import LLR_MAX, Decoded


def pack_pairs(values: npt.ArrayLike, code: Code, limit: int, dtype: str) -> np.ndarray:
    """Return a block's pairs, one a word, as two little-endian fields of `dtype`."""
    pairs = np.asarray(values)
    if pairs.shape != (code.symbols, 2):
        raise InputError(f"the block needs the shape ({code.symbols}, 2), not {pairs.shape}")
    if pairs.dtype.kind not in "iu" or not -limit <= pairs.min() <= pairs.max() <= limit:
        raise InputError(f"the block needs integers within +-{limit}")
    fields = np.ascontiguousarray(pairs, dtype)
    return fields.view(f"<u{2 * fields.itemsize}")


class DecoderDriver(Driver):
    """What the cores that hold the turbo decoder share: its settings and its results."""

    def configure(self, code: Code, iterations: int, early_stop: bool, **more: int) -> None:
        """Write CONFIG."""
        block = {"couples": code.couples, "rate": RATES.index(code.rate)}
        self.write("CONFIG", **block, iterations=iterations, early_stop=early_stop, **more)

    def bits(self, code: Code) -> np.ndarray:
        """Return the last job's decisions."""
        words = self.read_window("BITS", -(-code.bits // 16)).astype("<u2")
        return np.unpackbits(words.view(np.uint8), count=code.bits, bitorder="little")

    def posterior(self, code: Code) -> np.ndarray:
        """Return the last job's a-posteriori values, shape (symbols, 2)."""
        words = self.read_window("POSTERIOR", code.symbols).astype("<u2")
        return words.view(np.int8).reshape(-1, 2).astype(np.int16)

    def decoded(self, code: Code) -> Decoded:
        """Return all that the decoder says of the last job."""
        result = self.read("RESULT")
        counts = np.array(result["iterations"]), np.array(bool(result["converged"]))
        return Decoded(self.bits(code), self.posterior(code), *counts)


class TurboDriver(DecoderDriver):
    """Decodes one block at a time."""

    core = "turbo"

    def decode(
        self,
        code: Code,
        llr: npt.ArrayLike | None,
        iterations: int = 8,
        early_stop: bool = False,
        resume: bool = False,
    ) -> Decoded:
        """Decode soft values of shape (symbols, 2), or with `None` those that the core holds.

        With `resume`, the iterations go on from where the last job ended.
        """
        words = None if llr is None else pack_pairs(llr, code, LLR_MAX, "i1")
        self.configure(code, iterations, early_stop, resume=resume)
        if words is not None:
            self.write_window("LLR", words)
        self.run()
        return self.decoded(code)
