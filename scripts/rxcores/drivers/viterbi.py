"""Driver of the Viterbi decoder."""

import numpy as np
import numpy.typing as npt

from rxcores.bus import Bus
from rxcores.drivers.base import Driver
from rxcores.errors import InputError
from rxmodels import viterbi
from rxmodels.convolutional import ConvCode, Termination

WRAPPED = 3  # BLOCK.termination of a tail-biting block that the host extends.


def transfer_steps(
    steps: np.ndarray, termination: Termination, params: viterbi.Params
) -> tuple[np.ndarray, int]:
    """Return the steps to send, each packed into an integer, and the termination to ask for."""
    mode = int(termination)
    if termination == Termination.TAIL_BITING and len(steps) > params.tail_biting_steps:
        steps, mode = viterbi.wrap(steps), WRAPPED
    fields = steps & (1 << params.soft_width) - 1
    return (fields << params.soft_width * np.arange(steps.shape[1])).sum(axis=1), mode


class ViterbiDriver(Driver):
    """Decodes blocks of up to 65,535 bits, feeding them in pieces.

    `params` makes `rxmodels.viterbi.decode` the twin of this build. `fixed_code` is the one code
    of a build that is not programmable, and otherwise `None`.
    """

    core = "viterbi"

    def __init__(self, bus: Bus) -> None:
        super().__init__(bus)
        build, capacity = self.read("PARAMS"), self.read("CAPACITY")
        self.queue_words = capacity["queue_words"]
        self.params = viterbi.Params(
            build["soft_width"], build["traceback"], capacity["tail_biting_steps"]
        )
        self.fixed_code = None
        if not build["programmable"]:
            fixed = self.read("FIXED_CODE")
            polynomials = tuple(p for j in range(3) if (p := fixed[f"poly{j}"]))
            self.fixed_code = ConvCode(fixed["constraint_length"], polynomials)

    def decode(
        self,
        soft: npt.ArrayLike,
        code: ConvCode,
        termination: Termination = Termination.TERMINATED,
    ) -> np.ndarray:
        """Return the data bits of a block, as `rxmodels.viterbi.decode` does."""
        words, bits = self.configure(soft, code, termination)
        self.start()
        pieces = []
        while len(words):
            levels = self.read("LEVELS")
            pieces.append(self.pop("DATA", levels["data_words"]))
            room = self.queue_words - levels["soft_words"]
            self.push("SOFT", words[:room])
            words = words[room:]
            if len(words) and 2 * room < self.queue_words:
                self.wait_attention()
        self.wait()  # DATA has room for all that is still under way.
        pieces.append(self.pop("DATA", self.read("LEVELS")["data_words"]))
        octets = np.concatenate(pieces).astype("<u4").view(np.uint8)
        return np.unpackbits(octets, bitorder="little")[:bits]

    def configure(
        self, soft: npt.ArrayLike, code: ConvCode, termination: Termination
    ) -> tuple[np.ndarray, int]:
        """Set up the job for a block. Return its words for SOFT, and its number of data bits."""
        if self.fixed_code not in (None, code):
            raise InputError(f"this build decodes only {self.fixed_code}, not {code}")
        try:
            steps = viterbi.core_steps(soft, code, termination, self.params)
        except ValueError as error:
            raise InputError(f"viterbi: {error}") from error
        bits = len(steps) - code.tail(termination)
        words, mode = transfer_steps(steps, termination, self.params)
        if 3 * self.params.soft_width <= 16:
            words = np.append(words, np.zeros(len(words) % 2, int)).reshape(-1, 2) @ [1, 1 << 16]
        polynomials = {f"poly{j}": p for j, p in enumerate((*code.polynomials, 0)[:3])}
        self.write("CODE", constraint_length=code.constraint_length, **polynomials)
        self.write("BLOCK", bits=bits, termination=mode)
        return words, bits
