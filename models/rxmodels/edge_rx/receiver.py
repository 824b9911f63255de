"""The whole receiver, from samples to blocks: bit-true, and in floating point."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cache

import numpy as np

from rxmodels import equalizer
from rxmodels.edge_rx.back_end import TRACEBACK, BackEnd, Combiner
from rxmodels.edge_rx.records import Burst, BurstReport, Channel, Result, check_bursts
from rxmodels.gsm.modulation import Modulation


@cache
def _burst_config(
    config: equalizer.Config, tsc: int, channel: Channel, modulation: Modulation | None
) -> equalizer.Config:
    names = {None: "auto", Modulation.GMSK: "gmsk", Modulation.PSK8: "8psk"}
    name = names[modulation if channel == Channel.PACKET else Modulation.GMSK]
    return replace(config, tsc=tsc, sch=channel == Channel.SYNC, modulation=name)


def burst_report(measured: equalizer.Result) -> BurstReport:
    """The part of an equalizer's result that the host sees."""
    modulation = Modulation.PSK8 if measured.modulation == "8psk" else Modulation.GMSK
    return BurstReport(
        modulation, measured.timing, measured.frequency_hz, measured.signal, measured.noise
    )


class EdgeRx:
    """Bit-true twin of `edge_rx`. Samples are rounded and clipped to 12 bits."""

    def __init__(
        self,
        slots: int = 4,
        soft_width: int = 4,
        combiner: Combiner | None = None,
        traceback: int = TRACEBACK,
    ) -> None:
        self.back_end = BackEnd(slots, soft_width, combiner, traceback)

    @property
    def combiner(self) -> Combiner | None:
        """What stands between de-puncturer and decoder: `rxmodels.ir.Ir` in a build with Ir=1."""
        return self.back_end.combiner

    def _equalize(self, samples: np.ndarray, config: equalizer.Config) -> equalizer.Result:
        return equalizer.equalize(equalizer.quantize(samples), config)

    def process(
        self, bursts: Iterable[Burst], config: equalizer.Config | None = None
    ) -> list[Result]:
        """One result for each burst. A burst's own fields replace those in `config`."""
        bursts, config = list(bursts), config or equalizer.Config()
        check_bursts(bursts, self.back_end.slots, equalizer.WINDOW)
        results = []
        for burst in bursts:
            report = soft = None
            if burst.samples is not None:
                options = _burst_config(config, burst.tsc, burst.channel, burst.modulation)
                measured = self._equalize(burst.samples, options)
                report, soft = burst_report(measured), measured.soft
            results.append(Result(report, self.back_end.push(burst, soft)))
        return results

    def reset(self) -> None:
        """Forgets every burst, and all that the combiner holds."""
        self.back_end.reset()
        if self.combiner is not None:
            self.combiner.reset()


class FloatEdgeRx(EdgeRx):
    """The same chain in floating point, with maximum-likelihood decoding of whole blocks."""

    def __init__(self, slots: int = 4, combiner: Combiner | None = None) -> None:
        self.back_end = BackEnd(slots, None, combiner)

    def _equalize(self, samples: np.ndarray, config: equalizer.Config) -> equalizer.Result:
        return equalizer.equalize_float(samples, config)
