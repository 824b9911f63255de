"""The receiver's RTL."""

from dataclasses import replace

import numpy as np
import pytest

from rxcores.benchmarks.edge_rx import NOISY, busy_slots, failed_vectors, vector_cases
from rxcores.drivers.edge_rx import EdgeRxDriver
from rxmodels.edge_rx import EdgeRx
from rxtb.cores.edge_rx import EdgeRxBench

DEFAULTS = {"Slots": 4, "SoftWidth": 4, "Traceback": 76}


@pytest.fixture
def driver(seed):
    return EdgeRxDriver.native(seed)


def test_back_end(regress):
    assert regress("edge_rx", "sim_back_end")


@pytest.mark.long
@pytest.mark.parametrize(
    ("slots", "width", "traceback"), [(1, 1, 36), (3, 2, 76), (8, 3, 76), (6, 5, 56)]
)
def test_back_end_with_other_parameters(regress, slots, width, traceback):
    assert regress("edge_rx", "sim_back_end", Slots=slots, SoftWidth=width, Traceback=traceback)


def test_regression(regress):
    assert "Refusals" in regress("edge_rx")


def test_every_path_equals_the_model(driver, seed):
    bench = EdgeRxBench(DEFAULTS)
    assert bench.check(driver, bench.every_path(np.random.default_rng(seed))) == 5


@pytest.mark.long
def test_eight_slots_of_hard_bits_equal_the_model(seed):
    bench = EdgeRxBench(DEFAULTS | {"Slots": 8, "SoftWidth": 1}, long=True)
    driver = EdgeRxDriver.native(seed, Slots=8, SoftWidth=1)
    assert bench.check(driver, bench.jobs(np.random.default_rng(seed))) == 7


def test_vectors_are_decoded(driver, data_dir):
    assert failed_vectors(driver, vector_cases(data_dir)) == []


def test_slots_keep_their_bursts_until_reset(driver, seed):
    *early, last = busy_slots("CS-4", 1, 1, np.random.default_rng(seed))
    driver.process(early)
    assert driver.process([last])[0].block.ok
    driver.process(early)
    driver.reset()
    assert not driver.process([last])[0].block.ok


def test_a_slow_host_loses_nothing(driver, seed, monkeypatch):
    rng = np.random.default_rng(seed)
    bursts = [replace(burst, last=True) for burst in busy_slots("MCS-1", 2, 2, rng)]
    wait = driver.wait_attention

    def late():
        driver.bus.idle(int(rng.choice([0, 3000, 30_000])))
        return wait()

    monkeypatch.setattr(driver, "wait_attention", late)
    assert driver.process(bursts) == EdgeRx().process(bursts)


def test_an_abort_while_a_block_is_decoded_leaves_no_trace(driver, seed):
    rng = np.random.default_rng(seed)
    *early, last = busy_slots("MCS-9", 1, 1, rng, NOISY)
    after = busy_slots("MCS-4", 1, 1, rng)
    expected = EdgeRx().process(after)
    for delay in range(int(rng.integers(250)), 3500, 250):
        driver.process(early)
        driver.submit(last)
        driver.start()
        while not driver.read("STREAM")["report"]:
            driver.bus.idle(20)
        driver.bus.idle(delay)
        driver.abort()
        assert driver.process(after) == expected
