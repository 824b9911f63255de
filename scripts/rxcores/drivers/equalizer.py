"""Driver of the GSM and EDGE burst equalizer."""

import dataclasses
from collections.abc import Iterable

import numpy as np
import numpy.typing as npt

from rxcores.drivers.base import Driver
from rxmodels.equalizer.interface import MODULATIONS, Config, Result, as_window


def config_fields(config: Config) -> dict[str, int]:
    """Return the fields of the register CONFIG, which are also those of `cfg_t`."""
    config.check_hardware()
    fields = dataclasses.asdict(config)
    del fields["depth_8psk"]
    fields["modulation"] = MODULATIONS.index(config.modulation)
    fields["l1"] = fields.pop("metric") == "l1"
    return {name: int(value) for name, value in fields.items()}


class EqualizerDriver(Driver):
    """Turns windows of 160 samples into soft bits, exactly as `rxmodels.equalizer.equalize`."""

    core = "equalizer"

    def load(self, window: npt.ArrayLike) -> None:
        """Write a window. The core must be idle, or have raised `attention`."""
        samples = as_window(window, integer=True)
        self.push(
            "SAMPLES", samples.real.astype(int) & 0xFFF | (samples.imag.astype(int) & 0xFFF) << 16
        )

    def result(self, sch: bool = False) -> Result:
        """Read what the last job gave."""
        burst, power = self.read("BURST"), self.read("POWER")
        words = self.read_window("SOFT", 78 if sch else 116)
        soft = words.astype("<u4").view(np.int8).reshape(-1, 4)[:, : 3 if burst["psk8"] else 1]
        return Result.from_report(
            soft.ravel(), signal=power["wanted"], noise=power["noise"], **burst
        )

    def equalize(self, window: npt.ArrayLike, config: Config | None = None) -> Result:
        """Equalize one window of 12-bit samples."""
        config = config or Config()
        self.write("CONFIG", **config_fields(config))
        self.load(window)
        self.run()
        return self.result(config.sch)

    def equalize_all(
        self, windows: Iterable[npt.ArrayLike], config: Config | None = None
    ) -> list[Result]:
        """Equalize several windows, writing each while the core works on the one before."""
        config = config or Config()
        self.write("CONFIG", **config_fields(config))
        checked = [as_window(window, integer=True) for window in windows]
        results = []
        for index, window in enumerate(checked):
            if not index:
                self.load(window)
            self.start()
            if index + 1 < len(checked):
                self.wait_attention()
                self.load(checked[index + 1])
            self.wait()
            results.append(self.result(config.sch))
        return results
