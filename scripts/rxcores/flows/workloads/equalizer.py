"""Jobs for the equalizer."""

from collections.abc import Iterator, Mapping
from functools import partial

import numpy as np

from rxcores.bus import Bus
from rxcores.drivers.equalizer import EqualizerDriver
from rxcores.flows.workloads import Job, same
from rxcores.library import Value
from rxmodels import equalizer
from rxmodels.channels import GsmChannel
from rxmodels.edge_rx.stimulus import block_bursts
from rxmodels.gsm.transmitter import encode, random_payload


def jobs(bus: Bus, parameters: Mapping[str, Value]) -> Iterator[Job]:
    """Yield a burst of each modulation, through an urban channel."""
    driver, rng = EqualizerDriver(bus), np.random.default_rng(1)

    def equalizes(coding: str) -> bool:
        coded = encode(coding, random_payload(coding, rng))
        burst = block_bursts(coding, coded, 0, 0, GsmChannel("TU50", esn0_db=20), rng)[0]
        assert burst.samples is not None
        window = equalizer.quantize(burst.samples)
        got, expected = driver.equalize(window), equalizer.equalize(window, equalizer.Config())
        return same(got, expected)

    yield Job("8PSK burst", partial(equalizes, "MCS-9"))
    yield Job("GMSK burst", partial(equalizes, "CS-1"))
