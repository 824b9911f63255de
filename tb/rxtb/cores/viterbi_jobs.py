# SPDX-License-Identifier: Apache-2.0
"""Blocks for the Viterbi decoder's two benches, and the coverage that they must reach."""

import itertools
from collections.abc import Hashable, Iterable, Iterator, Mapping
from typing import NamedTuple

import numpy as np

from rxcores.library import Value
from rxmodels import viterbi
from rxmodels.convolutional import EGPRS_K7, GSM_K5, WIFI_K7, ConvCode, Termination, encode

# Saturated code words spread the metrics widest, and saturated noise makes them climb fastest.
# Noise keeps survivors apart for long, so that the details of the traceback show in the output.
# At rate 1 they never merge, so the start of each traceback shows; weak bits make it a close call.
# A few stronger ones among them keep the best metric from being always even, or always odd.
SIGNALS = ("noise", "noisy", "saturated", "saturated noise", "rate 1", "weak rate 1", "erased")
HEAVIEST = ConvCode(7, (0x7F, 0x7F, 0x7F))
LOPSIDED = ConvCode(7, (0x2E, 0x35, 0x5A))  # No polynomial has both end taps.


class Job(NamedTuple):
    soft: np.ndarray
    code: ConvCode
    termination: Termination
    signal: str


class Stimulus:
    """Makes the jobs that suit one build."""

    def __init__(self, parameters: Mapping[str, Value]) -> None:
        given = {name: int(value) for name, value in parameters.items()}
        max_k, max_polys = given.get("MaxK", 7), given.get("MaxPolys", 3)
        self.params = viterbi.Params(
            given["SoftWidth"], given["Traceback"], given["TailBitingSteps"], max_k, max_polys
        )
        self.programmable = bool(given["Programmable"])
        fixed = tuple(p for j in range(4) if (p := given.get(f"FixedPoly{j}")))
        self.codes = [ConvCode(given["FixedK"], fixed)]
        if self.programmable:
            self.codes = [WIFI_K7, EGPRS_K7, GSM_K5, ConvCode(5, (0x1B, 0x15, 0x1F))]
            self.codes += [HEAVIEST, LOPSIDED]
            if (heaviest := ConvCode(max_k, (2**max_k - 1,) * max_polys)) != HEAVIEST:
                self.codes.append(heaviest)
        span, replayed = self.params.window + self.params.traceback, self.params.tail_biting_steps
        self.edge_lengths = [1, 2, 7, self.params.window, self.params.window + 1, span, span + 1]
        self.edge_lengths += [span + self.params.window + extra for extra in (-1, 0, 1)]
        self.circular_lengths = sorted({1, 5, 33, 48, max(replayed, 1), replayed + 1})

    def job(
        self,
        rng: np.random.Generator,
        bits: int,
        signal: str = "noise",
        code: ConvCode | None = None,
        termination: Termination | None = None,
    ) -> Job:
        """Return a block of `bits` data bits. What is not given is drawn at random."""
        code = code or self._random_code(rng)
        termination = Termination(int(rng.integers(3))) if termination is None else termination
        sent = 1 - 2 * encode(rng.integers(2, size=bits), code, termination).astype(int)
        limit, width = self.params.soft_max, self.params.soft_width
        noisy = viterbi.quantize(sent + rng.normal(0, 0.8, sent.size), 0.6 * limit, width)
        first_output = np.arange(sent.size) % code.outputs == 0
        weak = [1, min(3, limit)]
        soft = {
            "noise": rng.integers(-limit - 1, limit + 1, sent.size),
            "noisy": noisy,
            "saturated": limit * sent,
            "saturated noise": rng.choice([-limit - 1, limit], sent.size),
            "rate 1": noisy * first_output,
            "weak rate 1": sent * first_output * rng.choice(weak, sent.size, p=[0.9, 0.1]),
            "erased": 0 * sent,
        }[signal]
        return Job(soft, code, termination, signal)

    def _random_code(self, rng: np.random.Generator) -> ConvCode:
        if not self.programmable:
            return self.codes[0]
        length = int(rng.integers(3, self.params.max_k + 1))
        outputs = rng.integers(2, self.params.max_polys + 1)
        return ConvCode(length, tuple(rng.integers(1, 2**length, outputs).tolist()))

    def jobs(self, rng: np.random.Generator, random_jobs: int) -> Iterator[Job]:
        """Yield jobs that hit every bin, and then `random_jobs` more."""
        for code, termination in itertools.product(self.codes, Termination):
            yield self.job(rng, int(rng.integers(30, 120)), "noise", code, termination)
        for bits in self.edge_lengths:
            yield self.job(rng, bits, termination=Termination(int(rng.integers(2))))
        for bits in self.circular_lengths:
            yield self.job(rng, bits, termination=Termination.TAIL_BITING)
        for signal, code in itertools.product(SIGNALS, self._stressed_codes()):
            yield self.job(rng, 20 if signal == "erased" else 7 * self.params.window, signal, code)
        for _ in range(random_jobs):
            yield self.job(rng, int(rng.integers(1, 400)), str(rng.choice(SIGNALS)))

    def _stressed_codes(self) -> list[ConvCode]:
        return [EGPRS_K7, HEAVIEST, GSM_K5, *self.codes[6:]] if self.programmable else self.codes

    def model(self, job: Job) -> np.ndarray:
        return viterbi.decode(job.soft, job.code, job.termination, self.params)

    def bins(self) -> Mapping[str, Iterable[Hashable]]:
        return {
            "code": list(itertools.product(self.codes, Termination)),
            "length": [(bits, False) for bits in self.edge_lengths]
            + [(bits, True) for bits in self.circular_lengths],
            "signal": list(itertools.product(SIGNALS, self._stressed_codes())),
        }

    def sample(self, job: Job, output: np.ndarray) -> Mapping[str, Hashable]:
        return {
            "code": (job.code, job.termination),
            "length": (len(output), job.termination == Termination.TAIL_BITING),
            "signal": (job.signal, job.code),
        }
