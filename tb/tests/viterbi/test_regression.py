# SPDX-License-Identifier: Apache-2.0
import pytest

from rxcores.benchmarks.viterbi import PEER

BUILDS = {
    "peer": PEER,
    "smallest": {
        "AcsUnits": 8,
        "SoftWidth": 2,
        "Programmable": 0,
        "FixedK": 5,
        "FixedPoly0": 0x19,
        "FixedPoly1": 0x1B,
        "Traceback": 8,
    },
    "widest": {"AcsUnits": 32, "SoftWidth": 8, "Traceback": 252},
    "serial": {"AcsUnits": 16, "SoftWidth": 5, "Traceback": 12, "TailBitingSteps": 45},
    "streams": {"Continuous": 1, "Traceback": 36, "SoftWidth": 8},
    "longest code": {"MaxK": 9, "MaxPolys": 4, "Traceback": 16, "TailBitingSteps": 200},
}


def test_bus(regress):
    assert "FullQueues" in regress("viterbi")


@pytest.mark.parametrize(
    "target",
    [
        "sim_serial",
        "sim_fpga",
        *(pytest.param(t, marks=pytest.mark.long) for t in ("sim_fixed", "sim_streams")),
    ],
)
def test_streams(regress, target):
    assert regress("viterbi", target) == ["Stalls", "Aborts", "FullRate"]


def test_link(regress):
    tests = ["Stalls", "FullRate", "Backlog", "AbortsAndBlocks", "Refusals"]
    assert regress("viterbi", "sim_link") == tests


def test_openofdm_ports_and_fixed_latency(regress):
    assert regress("viterbi", "sim_openofdm") == ["packets"]


@pytest.mark.long
@pytest.mark.parametrize("build", BUILDS)
def test_bus_of_other_builds(regress, build):
    assert "FullQueues" in regress("viterbi", **BUILDS[build])
