"""The turbo decoder: cycles, area, and error rate against an outside curve."""

from collections.abc import Iterator

import numpy as np

from rxcores.benchmarks import Figure
from rxcores.drivers.turbo import TurboDriver
from rxcores.flows import build
from rxcores.sweeps import run_sweep
from rxmodels.dvb_rcs import Code

# Frame error rate by Es/N0 in dB: AFF3CT's floating-point max-log-MAP decoder at 1,504 bits, rate
# 1/2 and 8 iterations (aff3ct/error_rate_references, Turbo_DB_N3008_K1504_BCJR_i8_ref_DVB-RCS1).
AFF3CT_FER = {0.71: 6.7e-1, 0.91: 2.7e-1, 1.11: 6.4e-2, 1.31: 9.2e-3, 1.51: 9.3e-4, 1.71: 1.4e-4}


def size_figures(
    core: str, kge: float | None = None, kbit: float | None = None
) -> Iterator[Figure]:
    """Area, memory and estimated speed after synthesis. Area and speed need the PDK."""
    report = build(core, "synth")
    yield Figure("RAM", report["ram_bits"] / 1000, "kbit", at_most=kbit)
    if "kge" in report:
        yield Figure("area", report["kge"], "kGE", at_most=kge)
        yield Figure("clock", report["fmax_mhz"], "MHz", at_least=100, note="before layout")


def run() -> Iterator[Figure]:
    """Measure each target."""
    driver, code = TurboDriver.native(), Code(752, "1/2")
    driver.decode(code, np.zeros((code.symbols, 2), int), 8)
    cycles = driver.job_cycles() / code.bits / 8
    yield Figure("1,504 bits, 8 iterations", cycles, "cycles a bit an iteration", at_most=1.1)
    yield from size_figures("turbo", kge=50, kbit=100)

    curve = run_sweep("turbo", curves=["bit-true"]).curve("bit-true")
    for fer in (1e-1, 1e-2, 1e-3):
        reference = np.interp(-np.log(fer), -np.log(list(AFF3CT_FER.values())), list(AFF3CT_FER))
        ours = curve.crossing(fer)
        name, loss = f"loss against AFF3CT at FER {fer:g}", ours.value - float(reference)
        yield Figure(name, loss, "dB", at_most=0.15, note=f"Es/N0 {ours:.3f} dB")
