"""Bit-true twin of `equalizer_core`."""

import numpy as np
from numpy.typing import ArrayLike

from rxmodels.equalizer.dfse import detect
from rxmodels.equalizer.front_end import WIDTH, front_end, tables
from rxmodels.equalizer.interface import Config, Result, as_window
from rxmodels.equalizer.training import SCH
from rxmodels.gsm.modulation import PSK8_BITS

# The bits of each state's newest symbol, for GMSK and for 8PSK.
_LABELS = (np.array([[state & 1] for state in range(8)], np.uint8), np.array(PSK8_BITS, np.uint8))


def equalize(window: ArrayLike, config: Config | None = None, *, width: int = WIDTH) -> Result:
    """Equalize one window of 12-bit samples exactly as the core does.

    Another `width`, from 9 to 20, shows what that word length in the front end would give.
    """
    config = config or Config()
    config.check_hardware()
    if not 9 <= width <= 20:
        raise ValueError(f"width must be 9 to 20 bits, not {width}")
    known = tables(SCH if config.sch else config.tsc)
    halves, psk8, timing, signal, noise = front_end(
        as_window(window, integer=True),
        known,
        config.candidates,
        config.order,
        config.bypass,
        config.dc_removal,
        width,
    )
    soft, frequency = detect(
        halves,
        known.symbols,
        _LABELS[psk8],
        config.depth,
        config.metric == "l1",
        config.hard,
        config.tracking,
    )
    measured = config.tracking and not config.bypass
    return Result.from_report(soft, psk8, timing, frequency if measured else 0, signal, noise)
