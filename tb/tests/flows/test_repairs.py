# SPDX-License-Identifier: Apache-2.0
"""The repairs that only large cores need, on the small example with a fault planted."""

import shutil

import pytest

from rxcores import library
from rxcores.flows import sky130
from rxcores.flows.layout import analysis, routing, stages
from rxcores.flows.options import STAGES, Options

pytestmark = [pytest.mark.flow, pytest.mark.long]


@pytest.fixture
def layout(kit):
    design = library.resolve("accumulator", "sky130")
    return sky130.synthesize(design, Options.checked("sky130", {}), kit)


@pytest.fixture
def routed(layout):
    """The checkpoint after global routing."""
    clocked = layout.stage("clock", layout.stage("place", layout.stage("floorplan", None)))
    return routing.route_globally(layout, clocked)


@pytest.fixture
def plant(tmp_path, monkeypatch):
    """Add a line to a script, where it has read its wires and clock."""
    monkeypatch.setattr(stages, "TCL", shutil.copytree(stages.TCL, tmp_path / "tcl"))

    def add(script, line):
        file = stages.TCL / f"{script}.tcl"
        file.write_text(file.read_text().replace("propagate_clock\n", f"propagate_clock\n{line}\n"))

    return add


def test_ends_that_the_resizer_gives_up_on_are_delayed(layout, routed, plant):
    def hold(stage):
        done = STAGES[: STAGES.index("global_route") + 1]
        timed = layout.stage("mend_timing", stage)  # It writes the wires out.
        return analysis.analyze(layout, timed, done, "typical")["hold_slack_ns"]

    before = hold(routed)
    missed = f"set_clock_uncertainty -hold {before + 0.15} [get_clocks clk]"
    plant("mend_hold", f"{missed}\nset_dont_touch [get_nets *]")
    plant("delay_ends", f"{missed}\nunset_dont_touch [get_nets *]")
    once = routing.mend_hold(layout, routed, "typical")
    twice = routing.mend_hold(layout, once, "typical")
    assert once.name.startswith("delay_ends") and twice.name.startswith("delay_ends")
    assert before + 0.03 < hold(once) < hold(twice)


def test_an_overloaded_driver_is_enlarged_and_routed_again(layout, routed, plant):
    stage = routing.mend_antennas(layout, routing.route_in_detail(layout, routed))
    assert routing.overloaded_drivers(layout, stage) == {}

    cell = "sky130_fd_sc_hd__dfxtp_"
    words = (stage / "layout.v").read_text().split()
    weak = words[words.index(f"{cell}1") + 1]
    plant("overloads", f"set_load 0.2 [get_nets -of_objects [get_pins {weak}/Q]]")
    assert routing.overloaded_drivers(layout, stage) == {weak: f"{cell}2"}

    mended = routing.mend_nets(layout, stage)
    assert f"{cell}2 {weak} " in (mended / "layout.v").read_text()
    assert routing.overloaded_drivers(layout, mended) == {}
    assert stages.figures_in(routing.log_of(mended)) == {"drc": 0, "antenna_violations": 0}
