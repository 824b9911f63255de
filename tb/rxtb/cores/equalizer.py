"""Stimulus and coverage of the equalizer."""

import dataclasses
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from rxcores.drivers.equalizer import EqualizerDriver
from rxmodels.channels import GsmChannel
from rxmodels.equalizer import LEVEL, WINDOW, Config, equalize, quantize
from rxmodels.equalizer.stimulus import random_windows
from rxtb.bench import Bench
from rxtb.suite import regression

CHANNELS = ("static", "TU50", "HT100", "RA250", "EQ50")
FLAGS = ("bypass", "hard", "tracking", "dc_removal")
Output = list[dict[str, Any]]


class Job(NamedTuple):
    """Windows after the first are written while the core works."""

    windows: np.ndarray
    config: Config


def burst_job(
    rng: np.random.Generator,
    kind: str,
    channel: GsmChannel,
    gain: float = 1,
    early: int = 0,
    **options: Any,
) -> Job:
    """Return one burst of a kind that `random_windows` knows."""
    config = Config(sch=kind == "sch", **options)
    _, windows = random_windows(kind, 1, channel, rng, config.tsc, early)
    return Job(quantize(gain * windows), config)


def random_options(rng: np.random.Generator) -> dict[str, Any]:
    """Draw every field of `Config` but the burst's kind."""
    return {
        "tsc": int(rng.integers(8)),
        "order": int(rng.integers(33)),
        "depth": int(rng.integers(2, 5)),
        "metric": "l1" if rng.random() < 0.25 else "squared",
        "bypass": bool(rng.random() < 0.15),
        "hard": bool(rng.random() < 0.15),
        "tracking": bool(rng.random() < 0.8),
        "dc_removal": bool(rng.random() < 0.8),
    }


def random_job(rng: np.random.Generator) -> Job:
    """Return a burst at any level, from barely above zero to heavily clipped."""
    channel = GsmChannel(
        str(rng.choice(CHANNELS)),
        rng.uniform(-3, 45),
        frequency_offset_hz=rng.normal(0, 300),
        dc_offset=complex(*rng.normal(0, 1, 2)) * rng.choice([0, 0.05, 1]),
        delay_symbols=rng.uniform(0, 11),
    )
    kind = str(rng.choice(["gmsk", "8psk", "8psk", "sch"]))
    modulation = str(rng.choice(["auto", "auto", "gmsk", "gmsk" if kind == "sch" else "8psk"]))
    gain = 2 ** rng.uniform(-9, 3)
    return burst_job(rng, kind, channel, gain, 5, modulation=modulation, **random_options(rng))


def extreme_job(rng: np.random.Generator, kind: int) -> Job:
    """Return one of six windows that no radio gives, and that drive the arithmetic to its ends."""
    corners = rng.choice([-2048, 2047], WINDOW) + 1j * rng.choice([-2048, 2047], WINDOW)
    quiet_middle = corners.copy()
    quiet_middle[56:104] = random_job(rng).windows[0, 56:104]
    windows = [
        np.zeros(WINDOW, complex),
        np.full(WINDOW, -2048 + 2047j),
        corners,
        quiet_middle,
        quantize(2047 * np.exp(1j * np.pi / 8 * rng.integers(16) * np.arange(WINDOW))),
        np.where(np.arange(WINDOW) == rng.integers(66, 90), corners, 0),
    ]
    return Job(windows[kind][None], Config(sch=bool(rng.random() < 0.2), **random_options(rng)))


class EqualizerBench(Bench[EqualizerDriver, Job]):
    driver = EqualizerDriver
    busy_windows = ("SOFT",)

    def jobs(self, rng: np.random.Generator) -> Iterator[Job]:
        echoes, clean = GsmChannel("HT100", 25), GsmChannel("static", 20)
        offset = GsmChannel("static", 25, dc_offset=0.5 - 0.3j, frequency_offset_hz=200)
        late = GsmChannel("static", 15, delay_symbols=4.5)
        yield burst_job(rng, "8psk", echoes, tsc=0, order=32)
        yield burst_job(rng, "8psk", offset, tsc=1, order=25, metric="l1")
        yield burst_job(rng, "gmsk", offset, 16 / LEVEL, tsc=2, order=1, depth=2)
        yield burst_job(
            rng, "gmsk", clean, 1, 4, tsc=3, order=0, depth=3, modulation="gmsk", hard=True
        )
        yield burst_job(rng, "8psk", late, tsc=4, bypass=True, modulation="8psk")
        yield burst_job(rng, "gmsk", GsmChannel("EQ50", 6), 4, tsc=5, dc_removal=False)
        yield burst_job(rng, "8psk", GsmChannel("RA250", 10), tsc=6, order=8, tracking=False)
        yield burst_job(rng, "sch", offset, order=7)
        pair = [burst_job(rng, kind, clean, tsc=7, order=4) for kind in ("8psk", "gmsk")]
        yield Job(np.concatenate([job.windows for job in pair]), pair[0].config)
        for kind in range(6) if self.long else (0, 2):
            yield extreme_job(rng, kind)
        for _ in range(60 if self.long else 2):
            yield random_job(rng)

    def short_job(self, rng: np.random.Generator) -> Job:
        channel = GsmChannel("TU50", 15)
        return burst_job(rng, "8psk", channel, order=2, modulation="8psk", tsc=int(rng.integers(8)))

    def run(self, driver: EqualizerDriver, job: Job) -> Output:
        return [dataclasses.asdict(result) for result in driver.equalize_all(*job)]

    def model(self, job: Job) -> Output:
        return [dataclasses.asdict(equalize(window, job.config)) for window in job.windows]

    def bins(self) -> Mapping[str, Iterable[Hashable]]:
        return {
            "sequence": [*range(8), "sch"],
            "modulation": [(m, found) for found in ("gmsk", "8psk") for m in ("auto", found)],
            "order": [0, 1, 24, 25, 32],
            "gmsk depth": [2, 3, 4],
            "metric": ["squared", "l1"],
            "timing": ["early", "on time", "late"],
            "soft size": range(1, 16),
            "windows": [1, 2],
            "clipped": [False, True],
        } | {flag: [False, True] for flag in FLAGS}

    def sample(self, job: Job, output: Output) -> Mapping[str, Hashable | set[Hashable]]:
        config, first = job.config, output[0]
        timing = "on time" if abs(first["timing"]) < 3 else "late"
        flags = {flag: getattr(config, flag) for flag in FLAGS}
        return {
            **flags,
            "sequence": "sch" if config.sch else config.tsc,
            "modulation": {(config.modulation, result["modulation"]) for result in output},
            "order": config.order,
            "gmsk depth": config.depth if first["modulation"] == "gmsk" else None,
            "metric": config.metric,
            "timing": "early" if first["timing"] <= -3 else timing,
            "soft size": set(np.abs(first["soft"]).tolist()),
            "windows": len(output),
            "clipped": bool(np.abs(job.windows.real).max() >= 2047),
        }

    def bad_configs(self) -> Iterator[tuple[str, Callable[[EqualizerDriver], object]]]:
        yield "bad_config", lambda driver: driver.write("CONFIG", order=33)
        yield "bad_config", lambda driver: driver.write("CONFIG", depth=1)
        yield "bad_config", lambda driver: driver.write("CONFIG", depth=5)
        yield "bad_config", lambda driver: driver.write("CONFIG", modulation=3)
        yield "bad_config", lambda driver: driver.write("CONFIG", modulation=2, sch=1)
        yield "short_window", lambda driver: driver.push("SAMPLES", np.zeros(WINDOW - 1, int))
        yield "short_window", lambda driver: None


globals().update(regression(EqualizerBench))
