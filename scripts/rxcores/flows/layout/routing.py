# SPDX-License-Identifier: Apache-2.0
"""Global and detailed routing, with the repairs that they turn out to need."""

import re
from pathlib import Path

from rxcores.flows.layout import analysis
from rxcores.flows.layout.stages import Layout, figures_in
from rxcores.flows.options import STAGES
from rxcores.flows.pdk import CELL_CORNERS

LEAST_HOLD_NS = 0.03  # What detailed routing may still take away.
DRIVER_ROUNDS = 3


def log_of(stage: Path) -> str:
    """Return the log of a stage."""
    (file,) = stage.glob("*.log")
    return file.read_text()


def router_slack(stage: Path) -> float:
    """Return the typical corner's setup slack in ns, on the global router's own wires."""
    return float(re.findall(r"^worst slack (?:max )?(\S+)", log_of(stage), re.M)[-1])


def mend_hold(layout: Layout, stage: Path, corner: str) -> Path:
    """Return the checkpoint after delay cells have mended hold in one corner."""
    stage = layout.stage("mend_hold", stage, corner)
    left = re.findall(r"^ *final \|.*% \| *(\S+)", log_of(stage), re.M)  # The worst slack, if any.
    if left and float(left[-1]) < LEAST_HOLD_NS:
        stage = layout.stage("delay_ends", stage, corner, least_hold=LEAST_HOLD_NS)
    return stage


def route_globally(layout: Layout, clocked: Path) -> Path:
    """Return the checkpoint after global routing, with hold repaired in every corner."""
    done = STAGES[: STAGES.index("global_route") + 1]
    stage = routed = layout.stage("global_route", clocked)
    for corner in CELL_CORNERS:
        if analysis.analyze(layout, routed, done, corner)["hold_slack_ns"] < LEAST_HOLD_NS:
            stage = mend_hold(layout, stage, corner)
    if stage != routed or router_slack(stage) < 0:
        stage = layout.stage("mend_timing", stage)
    return layout.stage("enlarge_cells", stage) if router_slack(stage) < 0 else stage


def route_in_detail(layout: Layout, routed: Path) -> Path:
    """Return the checkpoint after detailed routing. Another lies after its slow first passes."""
    stage = layout.stage("detailed_route", routed)
    return layout.stage("reroute", stage) if figures_in(log_of(stage))["drc"] else stage


def mend_antennas(layout: Layout, stage: Path) -> Path:
    """Return the checkpoint after as many rounds of diodes as are needed and allowed."""
    rounds = layout.options.antenna_rounds
    needed = rounds and figures_in(log_of(stage))["antenna_violations"]
    return layout.stage("antenna", stage, rounds=rounds) if needed else stage


def overloaded_drivers(layout: Layout, stage: Path) -> dict[str, str]:
    """Return the cells that are too weak for their routed nets, each with its next size."""
    log = log_of(layout.stage("overloads", stage))
    return dict(re.findall(r"^rxcores overloaded: (\S+) (\S+)", log, re.M))


def mend_nets(layout: Layout, stage: Path) -> Path:
    """Return the checkpoint after diodes for antennas, and larger drivers for what they load."""
    stage = mend_antennas(layout, stage)
    for _ in range(DRIVER_ROUNDS):
        if not (drivers := overloaded_drivers(layout, stage)):
            break
        stage = mend_antennas(layout, layout.stage("enlarge_drivers", stage, drivers=drivers))
    return stage
