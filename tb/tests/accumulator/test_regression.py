import numpy as np

from rxcores.drivers.accumulator import AccumulatorDriver
from rxtb.cores.accumulator import AccumulatorBench


def test_regression(regress):
    assert "Jobs" in regress("accumulator")


def test_native_bus_with_other_parameters(seed):
    bench = AccumulatorBench({"SumWidth": 12}, long=True)
    driver = AccumulatorDriver.native(seed, SumWidth=12)
    assert bench.check(driver, bench.jobs(np.random.default_rng(seed))) > 100
