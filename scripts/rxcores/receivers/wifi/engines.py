"""Puts simulated RTL, or models, behind the 802.11a receiver."""

from rxcores.drivers.base import Driver
from rxcores.drivers.fft_fde import FftFdeDriver
from rxcores.drivers.viterbi import ViterbiDriver
from rxmodels import viterbi
from rxmodels.fft_fde import Engine, FixedPoint, FloatingPoint
from rxmodels.wifi.receiver import Receiver


def fft_engine(engine: str, width: int = 12) -> Engine:
    """`fft_fde` as "rtl", "model" or "float"."""
    if engine == "rtl":
        return FftFdeDriver.native(Width=width)
    return FloatingPoint() if engine == "float" else FixedPoint(width)


class Cores:
    """A `receiver` whose two cores are both "rtl", "model" or "float"."""

    def __init__(self, engine: str, width: int = 12) -> None:
        equalizer = fft_engine(engine, width)
        self._drivers: list[Driver] = []
        if isinstance(equalizer, FftFdeDriver):
            decoder = ViterbiDriver.native()
            self._drivers = [equalizer, decoder]
            self.receiver = Receiver(equalizer, decoder.decode, decoder.params.soft_width)
        elif engine == "float":
            self.receiver = Receiver(equalizer, viterbi.decode_float, None)
        else:
            self.receiver = Receiver(equalizer, viterbi.decode)

    def cycles(self) -> dict[str, int]:
        """Clock cycles simulated so far, by core."""
        return {driver.core: driver.bus.cycles for driver in self._drivers}
