# SPDX-License-Identifier: Apache-2.0
"""The core against its model: alone on both buses, and inside `edge_rx`."""

import numpy as np
import pytest

from rxcores.benchmarks.ir import differences, free_fragments
from rxcores.combining import combining_receiver, unit_of
from rxcores.demos import ir as demo
from rxcores.drivers.ir import IrDriver
from rxmodels.channels import GsmChannel
from rxmodels.edge_rx import PartIdentity
from rxmodels.edge_rx.stimulus import block_bursts
from rxmodels.gsm.schemes import SCHEMES
from rxmodels.ir.air import code_block

SOFT = {"StoredWidth": 3, "Fragments": 37, "FragmentSize": 352}
EVOLVED = {"FragmentSize": 704, "Evolved": 1}
BUILDS = [
    pytest.param({}, id="default"),
    pytest.param(SOFT, id="soft"),
    pytest.param(EVOLVED, id="evolved"),
    *(
        pytest.param(
            {"StoredWidth": width, "Fragments": count, "FragmentSize": size},
            id=f"{width}x{count}x{size}",
            marks=pytest.mark.long,
        )
        for width, count, size in [(2, 1, 1248), (4, 16, 640), (5, 100, 128)]
    ),
]


def test_bus(regress):
    assert "Verdicts" in regress("ir")


def test_streams(regress):
    assert regress("ir", "sim_streams") == ["Stalls", "FullRate", "Interruptions"]


@pytest.mark.long
@pytest.mark.parametrize(
    ("target", "build"),
    [
        ("sim", SOFT),
        ("sim_streams", SOFT),
        ("sim_evolved", {}),
        ("sim_streams", EVOLVED),
        ("sim_fpga", {}),
    ],
)
def test_regression_of_other_builds(regress, target, build):
    assert regress("ir", target, **build)


@pytest.mark.parametrize("build", BUILDS)
def test_random_traffic_equals_the_model_and_leaks_nothing(build, seed):
    driver, rng = IrDriver.native(**build), np.random.default_rng(seed)
    assert differences(driver, 2000, rng) == 0
    occupancy, combinations, drops = driver.counters()
    assert occupancy == 0 and combinations > 0 and drops > 0
    pieces = -(-372 // driver.params.fragment_size)
    assert free_fragments(driver, rng) == driver.params.fragments // pieces * pieces


@pytest.mark.parametrize(
    ("identity", "sent", "cause"),
    [
        (PartIdentity(32, 0, 0, 9, 0), np.zeros(612, int), "TFI 32"),
        (PartIdentity(0, 0, 0, 12, 0), np.zeros(700, int), "MCS-12"),
        (PartIdentity(0, 0, 0, 23, 0), np.zeros(700, int), "DAS-12 needs .* Evolved=1"),
        (PartIdentity(0, 0, 0, 5, 2), np.zeros(1248, int), "P3"),
        (PartIdentity(0, 0, 0, 9, 0), np.zeros(611, int), "612 soft bits"),
        (PartIdentity(0, 0, 0, 9, 0), np.full(612, 16), "-16..15"),
    ],
)
def test_the_driver_names_bad_input(identity, sent, cause):
    with pytest.raises(ValueError, match=cause):
        IrDriver.native().receive(identity, sent)


def test_inside_edge_rx_every_scheme_equals_the_model(seed):
    rng, bursts = np.random.default_rng(seed), []
    # Two schemes in a row, and the Es/N0 at which the first is too weak alone.
    cases = [(1, 1, -1.5), (3, 3, 2), (4, 4, 3), (5, 7, 6), (8, 8, 11), (9, 6, 11), (9, 9, 9)]
    for number, (first, then, esn0_db) in enumerate(cases):
        data = [rng.bytes(SCHEMES[f"MCS-{first}"].part_bits // 8) for _ in range(2)]
        for mcs, p in (first, 0), (then, 1), (first, 0):
            count = SCHEMES[f"MCS-{mcs}"].parts
            parts = [PartIdentity(4, 2 * number + n, 0, mcs, p) for n in range(count)]
            coded, channel = code_block(parts, data[:count]), GsmChannel("static", esn0_db)
            bursts += block_bursts(f"MCS-{mcs}", coded, number % 6, 0, channel, rng)
    rtl, model = (
        combining_receiver(engine, demo.SETTING.link.slots) for engine in ("rtl", "model")
    )
    for receiver in rtl, model:
        unit_of(receiver).set_flows(1 << 4, 64)
    assert [r.block for r in rtl.process(bursts)] == [r.block for r in model.process(bursts)]
    assert unit_of(rtl).counters() == unit_of(model).counters()
    assert unit_of(rtl).counters().combinations >= 6
    rtl.reset()
    assert unit_of(rtl).counters() == (0, 0, 0)


def test_the_demo_recovers_the_same_blocks_on_both_engines(tmp_path, capsys):
    printed = []
    for engine in "rtl", "model":
        assert demo.run(tmp_path / "ir.png", engine) == 0
        printed.append(capsys.readouterr().out)
    assert printed[0] == printed[1]
    assert "P1 failed" in printed[0] and "P2 decoded when resent" in printed[0]
    assert (tmp_path / "ir.png").stat().st_size > 10_000
