"""Stimulus and coverage of the turbo decoder."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from typing import NamedTuple

import numpy as np

from rxcores.drivers.turbo import TurboDriver
from rxmodels import turbo
from rxmodels.dvb_rcs import RATES, SIZES, Code, quantize, transmit
from rxtb.base_test import CoreTest
from rxtb.bench import Bench
from rxtb.ocp import READ, WRITE
from rxtb.suite import regression

SMALLEST = Code(48, "6/7")
# Es/N0 at which a short block of each rate often needs several iterations.
EDGE_DB = dict(zip(RATES, (-1.5, -0.5, 0.8, 2.8, 3.8, 4.5, 5.5), strict=True))


class Job(NamedTuple):
    """One block. `later` holds the soft values of further jobs that resume it, or `None`."""

    code: Code
    llr: np.ndarray
    iterations: int
    early_stop: bool = False
    later: tuple[np.ndarray | None, ...] = ()


def noisy(code: Code, rng: np.random.Generator, margin_db: float = 0.0) -> np.ndarray:
    """A code word that is hard to decode, unless there is a margin."""
    received = transmit(code, rng, 1, EDGE_DB[code.rate] + margin_db)[1][..., 0]
    return quantize(received, turbo.AMPLITUDE, turbo.LLR_WIDTH)


def extreme(code: Code, rng: np.random.Generator) -> np.ndarray:
    """Full-scale values, of which a few contradict the code: the widest metrics."""
    word = 1 - 2 * code.encode(rng.integers(2, size=code.bits)).astype(np.int16)
    return turbo.LLR_MAX * np.where(rng.random(word.shape) < rng.choice([0.05, 0.5]), -word, word)


class TurboBench(Bench[TurboDriver, Job]):
    driver = TurboDriver
    busy_windows = ("LLR", "POSTERIOR", "BITS")

    def sizes(self) -> Iterable[int]:
        """One window, two with a short first, and several; the native tests run the rest."""
        return SIZES if self.long else SIZES[:3]

    def jobs(self, rng: np.random.Generator) -> Iterator[Job]:
        for rate in RATES:
            code = Code(64, rate)
            yield Job(code, noisy(code, rng), 2)
        for couples in self.sizes():
            code = Code(couples, str(rng.choice(RATES[2:])))
            yield Job(code, noisy(code, rng), 3)
        code = Code(48, "1/3")
        yield Job(code, extreme(code, rng), 16)
        yield Job(code, noisy(code, rng, 12), 8, early_stop=True)
        yield Job(code, noisy(code, rng), 1, later=(None, noisy(code, rng)))
        yield Job(SMALLEST, np.zeros((SMALLEST.symbols, 2), int), 2)

    def short_job(self, rng: np.random.Generator) -> Job:
        return Job(SMALLEST, noisy(SMALLEST, rng), 1)

    def run(self, driver: TurboDriver, job: Job) -> list[turbo.Decoded]:
        first = driver.decode(job.code, job.llr, job.iterations, job.early_stop)
        return [first, *(driver.decode(job.code, llr, 1, resume=True) for llr in job.later)]

    def model(self, job: Job) -> list[turbo.Decoded]:
        outputs = [turbo.decode(job.code, job.llr, job.iterations, job.early_stop)]
        decoder = turbo.Decoder(job.code)
        decoder.load(job.llr[..., None])
        for _ in range(outputs[0].iterations):
            decoder.iterate()
        for llr in job.later:
            if llr is not None:
                decoder.load(llr[..., None])
            decoder.iterate()
            fields = (decoder.bits, decoder.posterior, np.ones(1), decoder.converged)
            outputs.append(turbo.Decoded(*(field[..., 0] for field in fields)))
        return outputs

    def bins(self) -> Mapping[str, Iterable[Hashable]]:
        return {
            "couples": self.sizes(),
            "rate": RATES,
            "iterations": [1, 16],
            "stopped early": [False, True],
            "converged": [False, True],
            "resumed with new values": [False, True],
            "posterior": [-turbo.LLR_MAX, 0, turbo.LLR_MAX],
        }

    def sample(self, job: Job, output: list[turbo.Decoded]) -> Mapping[str, Hashable | set]:
        return {
            "couples": job.code.couples,
            "rate": job.code.rate,
            "iterations": int(output[0].iterations),
            "stopped early": bool(output[0].iterations < job.iterations),
            "converged": bool(output[0].converged),
            "resumed with new values": {llr is not None for llr in job.later},
            "posterior": set(output[0].posterior.ravel().tolist()),
        }

    def bad_configs(self) -> Iterator[tuple[str, Callable[[TurboDriver], object]]]:
        def loaded(pairs: int, **then: int) -> Callable[[TurboDriver], None]:
            def prepare(driver: TurboDriver) -> None:
                driver.write("CONFIG", couples=48, rate=6)
                driver.write_window("LLR", np.zeros(pairs))
                driver.write("CONFIG", **{"couples": 48, "rate": 6, **then})

            return prepare

        whole = SMALLEST.symbols
        for couples in (0, 52, 1023):
            yield "bad_size", loaded(whole, couples=couples)
        yield "bad_rate", loaded(whole, rate=7)
        yield "bad_iterations", loaded(whole, iterations=0)
        yield "bad_iterations", loaded(whole, iterations=17)
        yield "no_block", lambda driver: None
        yield "no_block", loaded(whole - 1)
        yield "no_block", loaded(whole, rate=5)
        yield "no_history", loaded(whole, resume=1)


class WindowOrder(CoreTest):
    """A window refuses words out of order, past the block's end, or before there are results."""

    def scenario(self) -> None:
        windows = self.driver.map.windows
        (source,) = (window.address for window in windows.values() if window.writable)
        lengths = {"BITS": SMALLEST.bits // 16, "POSTERIOR": SMALLEST.symbols}
        self.expect_refusal(WRITE, source + 4)
        self.expect_refusal(READ, windows["BITS"].address)
        self.run_job()
        self.expect_refusal(WRITE, source + 4 * (SMALLEST.symbols + 1))
        for name, words in lengths.items():
            whole = self.driver.read_window(name, words)
            self.expect_refusal(READ, windows[name].address + 4 * words)
            first = self.driver.read_window(name, 2)
            self.expect_refusal(READ, windows[name].address + 4 * 3)
            rest = self.driver.read_window(name, words - 2, offset=2)
            np.testing.assert_array_equal(np.concatenate([first, rest]), whole)
        self.driver.abort()
        self.expect_refusal(READ, windows["BITS"].address)
        self.run_job()


globals().update(regression(TurboBench, WindowOrder))
