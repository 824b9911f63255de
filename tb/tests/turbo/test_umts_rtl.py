# SPDX-License-Identifier: Apache-2.0
"""The binary decoder's RTL against its model."""

import itertools

import numpy as np
import pytest

from rxcores.drivers.base import JobError
from rxcores.drivers.turbo import TurboDriver
from rxcores.errors import InputError
from rxcores.sweeps.definitions import turbo_umts as sweeps
from rxcores.sweeps.definitions.turbo_binary import WHOLE_BUILD
from rxmodels.umts_turbo import CRCS, LENGTHS, SIZES, encode
from rxtb.cores.turbo import TurboBench, first_batch
from rxtb.cores.turbo_umts import UmtsJob, extreme, noisy, noisy_job

BENCH = TurboBench(WHOLE_BUILD, long=True)
CYCLES_AN_ITERATION = {462: 1197, 558: 1374, 670: 1666}


@pytest.fixture
def driver(seed):
    return TurboDriver.native(seed, **WHOLE_BUILD)


@pytest.mark.parametrize(
    "codes", [6, *(pytest.param(n, marks=pytest.mark.long) for n in (2, 3, 4))]
)
def test_regression(regress, codes):
    assert "WindowOrder" in regress("turbo", Codes=codes)


@pytest.mark.long
@pytest.mark.parametrize(("width", "per_beat"), [(5, 1), (3, 1), (8, 2)])
def test_streams(regress, width, per_beat):
    tests = ["BlocksInARow", "BlocksWithStalls", "EarlyStop", "Misuse"]
    assert regress("turbo_umts", "sim_streams", LlrWidth=width, SendWidth=per_beat) == tests


def test_the_codes_take_turns(driver, seed):
    assert BENCH.check(driver, BENCH.jobs(np.random.default_rng(seed))) > 30


@pytest.mark.parametrize("size", SIZES)
def test_many_blocks(driver, seed, size):
    rng = np.random.default_rng(seed)
    jobs = [UmtsJob(noisy(size, rng, -0.5), count, count > 4) for count in range(1, 17)]
    jobs += [UmtsJob(extreme(size, rng, flips), 16) for flips in (0, 0.05, 0.15, 0.5)]
    BENCH.check(driver, [*jobs, UmtsJob(np.zeros((size + 4, 3), int), 2, True)])


@pytest.mark.parametrize("code", LENGTHS)
def test_every_length(driver, seed, code, request):
    """One iteration on a block that is lost, in which a wrong index changes decisions.

    Without --long, UMTS runs one length in 100 and both sides of each change in its matrix's shape.
    """
    rng, lengths = np.random.default_rng(seed), set(LENGTHS[code])
    if code == "umts" and not request.config.getoption("long"):
        primes = [p for p in range(7, 258) if all(p % d for d in range(2, p))]
        ends = {rows * (p + 1) for p in primes for rows in (5, 10, 20)[2 * (p > 31) :]}
        ends |= {159, 200, 480, 530, 2280, 2480, 3160, 3210, 5113, 5020, 5120}
        lengths &= {*ends, *(end + 1 for end in ends), *rng.choice(LENGTHS[code], 50)}
    crcs = itertools.cycle(CRCS)
    jobs = (noisy_job(code, size, next(crcs), 1, rng) for size in sorted(lengths))
    assert BENCH.check(driver, jobs) >= 150


@pytest.mark.parametrize("crc", CRCS)
def test_each_crc_stops_right_blocks_only(driver, seed, crc):
    rng = np.random.default_rng(seed)
    for size in (40, 61, 62, 125, 1001):
        right = driver.decode_umts(noisy(size, rng, 15, crc=crc), 4, crc=crc)
        wrong = driver.decode_umts(extreme(size, rng, 0, crc=crc), 4, crc=crc)
        assert right.iterations == 1 and right.crc_ok == (crc != "none") and not wrong.crc_ok
        assert wrong.iterations == (1 if crc == "none" else 4)


def test_an_odd_block_is_padded_with_zero(driver):
    driver.decode_umts(9 - 18 * encode(np.ones(42)).astype(int), 1)
    driver.decode_umts(9 - 18 * encode(np.ones(41)).astype(int), 1)
    assert driver.bits(48).tolist() == [1] * 41 + [0] * 7


def test_a_missing_code_or_length_names_its_parameter():
    driver = TurboDriver.native()
    with pytest.raises(ValueError, match="LTE needs a build with Codes=5"):
        driver.decode_lte(np.zeros((44, 3), int))
    driver.read = lambda name: {"codes": 2, "max_bits": 670}
    with pytest.raises(ValueError, match="MaxBits=671, not 670"):
        driver.decode_umts(np.zeros((675, 3), int))


def test_frames_of_the_curves(driver):
    for curve in sweeps.SWEEPS[0].curves:
        if curve.params["width"] == 6:
            frames = sweeps.draw(first_batch(sweeps.SWEEPS[0], curve, curve.search.start))[1]
            BENCH.check(driver, (UmtsJob(llr, 8, True) for llr in frames[:4]))


@pytest.mark.parametrize("size", SIZES)
def test_cycles_are_as_published(driver, size):
    driver.decode_umts(np.zeros((size + 4, 3), int), 3, False)
    assert driver.job_cycles() == 3 * CYCLES_AN_ITERATION[size] + 2


def test_a_refused_job_loses_nothing(driver, seed):
    llr = noisy(SIZES[1], np.random.default_rng(seed))
    before = driver.decode_umts(llr)
    for couples in (SIZES[0] // 2, 48):
        driver.write("CONFIG", couples=couples)
        with pytest.raises(JobError, match="no_block"):
            driver.run()
        np.testing.assert_array_equal(driver.bits(SIZES[1]), before.bits)
    for bad, message in [(llr[:, 1:], "shape"), (llr[:43], "40 to 5114"), (llr / 2, "integers")]:
        with pytest.raises(InputError, match=message):
            driver.decode_umts(bad)
    driver.write("CONFIG", couples=SIZES[1] // 2, early_stop=1)
    driver.run()
    np.testing.assert_array_equal(driver.bits(SIZES[1]), before.bits)
