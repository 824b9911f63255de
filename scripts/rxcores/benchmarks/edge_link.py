"""Error rates of the EDGE receiver against its targets, and the claims of Benkeser and Huang.

Runs the `edge_` sweeps on all cores, or reads their finished batches. Each note begins with the
95% confidence interval.
"""

import math
import statistics
from collections.abc import Iterator

from rxcores.benchmarks import Figure
from rxcores.sweeps import CurveResult, Estimate, NoCrossingError, Result, run_sweep
from rxcores.sweeps.definitions._edge_limits import PACKET_LIMITS, REFERENCE_ESN0_DB, SPEECH_LIMITS
from rxcores.sweeps.definitions.edge import FLOAT_CASES, LIMITS, MODULATIONS
from rxcores.sweeps.workers import local_cores

NO_CROSSING = Estimate(math.nan, math.nan, math.nan)  # Misses any target.


def _sweep(name: str) -> Result:
    return run_sweep(name, jobs=local_cores())


def _figure(
    name: str,
    estimate: Estimate,
    unit: str,
    at_most: float | None = None,
    at_least: float | None = None,
    paper: str = "",
) -> Figure:
    scale, digits = (100, 4) if unit == "%" else (1, 2)
    value, low, high = (round(scale * each, digits) for each in vars(estimate).values())
    note = f"{low:g} to {high:g}" + (f"; paper: {paper}" if paper else "")
    return Figure(name, value, unit, at_most, at_least, note)


def _crossing(curve: CurveResult, target: float | None = None, key: str | None = None) -> Estimate:
    try:
        return curve.crossing(target, key)
    except NoCrossingError:
        return NO_CROSSING


def _margin(allowed_db: float, needed: Estimate) -> Estimate:
    return Estimate(allowed_db, allowed_db, allowed_db) - needed


def _gap(result: Result, label: str, reference: str) -> Estimate:
    try:
        return result.curve(label).gap(result.curve(reference))
    except NoCrossingError:
        return NO_CROSSING


def sensitivity() -> Iterator[Figure]:
    """Yield the margin of each packet entry of the sensitivity table, and their median."""
    result, margins = _sweep("edge_sensitivity"), []
    for limit in PACKET_LIMITS:
        margin = _margin(limit.esn0_db, _crossing(result.curve(limit.label)))
        margins.append(-math.inf if math.isnan(margin.value) else margin.value)
        yield _figure(f"Margin, {limit.label}", margin, "dB", at_least=0)
    yield Figure("Median margin", round(statistics.median(margins), 2), "dB", at_least=3)
    needed = _crossing(result.curve("MCS-5 TU50"))
    yield _figure("Es/N0 for 10% BLER, MCS-5 TU50", needed, "dB", at_most=14)


def speech() -> Iterator[Figure]:
    """Yield the error rates of TCH/FS at the reference level, and its least margins."""
    result = _sweep("edge_speech")
    for channel, limits in SPEECH_LIMITS.items():
        for measure in result.measures:
            rate = result.curve(channel).at(REFERENCE_ESN0_DB, measure.key)
            limit = round(100 * limits[measure.key], 4)
            yield _figure(f"TCH/FS {channel}: {measure.label}", rate, "%", at_most=limit)
        crossings = [_crossing(result.curve(channel), limits[key], key) for key in limits]
        found = [each for each in crossings if each is not NO_CROSSING]
        needed = max(found, key=lambda each: each.value, default=NO_CROSSING)
        yield _figure(f"Margin, TCH/FS {channel}", _margin(REFERENCE_ESN0_DB, needed), "dB")


def losses() -> Iterator[Figure]:
    """Yield what hard decisions, fixed point and blind detection cost."""
    gain = _gap(_sweep("edge_soft"), "hard", "soft")
    yield _figure("Soft over hard decisions, MCS-5 TU50", gain, "dB", at_least=3)
    result = _sweep("edge_float")
    for case in FLOAT_CASES:
        loss = _gap(result, case, f"{case}, float")
        yield _figure(f"Bit-true against floating point, {case}", loss, "dB", at_most=0.3)
    for curve in _sweep("edge_modulation").curves:
        wrong = curve.at(LIMITS["MCS-5 TU50"].esn0_db)
        yield _figure(f"Wrong modulation at the MCS-5 level, {curve.label}", wrong, "%", at_most=1)


def claims() -> Iterator[Figure]:
    """Yield our measurements of the paper's claims, for uncoded bursts on hilly terrain."""
    depths, metrics = _sweep("edge_depth"), _sweep("edge_metric")
    for name, gain, loss in zip(MODULATIONS, ("0.9", "0.6"), ("under 0.5", "under 1"), strict=True):
        deeper = _gap(depths, f"{name} D = 2", f"{name} D = 4")
        yield _figure(f"Gain from depth 2 to 4, {name}", deeper, "dB", paper=gain)
        cheaper = _gap(metrics, f"{name} L1", f"{name} squared")
        yield _figure(f"Loss of the L1 metric, {name}", cheaper, "dB", paper=loss)
    for curve in _sweep("edge_prefilter").curves:
        x = curve.points[-1].x
        paper = "0.1 or more" if curve.label == "order 16" else ""
        yield _figure(f"Raw BER at {x:g} dB, 8PSK, {curve.label}", curve.at(x), "%", paper=paper)


def run() -> Iterator[Figure]:
    """Yield every figure."""
    for part in (sensitivity, speech, losses, claims):
        yield from part()
    for curve in _sweep("edge_interference").curves:
        yield _figure(f"C/I for 10% BLER on TU50, {curve.label}", _crossing(curve), "dB")
