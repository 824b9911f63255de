"""A job for the turbo decoder."""

from collections.abc import Iterator, Mapping

import numpy as np

from rxcores.bus import Bus
from rxcores.drivers.turbo import TurboDriver
from rxcores.flows.workloads import Job, same
from rxcores.library import Value
from rxmodels import turbo
from rxmodels.dvb_rcs import Code, quantize, transmit


def jobs(bus: Bus, parameters: Mapping[str, Value]) -> Iterator[Job]:
    """Yield one noisy block, with no early stop."""
    driver, code = TurboDriver(bus), Code(couples=212, rate="1/2")
    _, received = transmit(code, np.random.default_rng(1), frames=1, es_n0_db=2.0)
    llr = quantize(received[..., 0], 13, 6)
    expected = turbo.decode(code, llr, 8, False)
    yield Job("424 bits, 8 iterations", lambda: same(driver.decode(code, llr, 8, False), expected))
