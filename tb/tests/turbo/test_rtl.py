# SPDX-License-Identifier: Apache-2.0
"""The turbo decoder's RTL against its model."""

import json

import numpy as np
import pytest

from rxcores.drivers.turbo import TurboDriver
from rxcores.errors import InputError
from rxcores.sweeps.definitions import turbo as sweeps
from rxmodels.dvb_rcs import Code
from rxtb.cores.turbo import EVERY_CODE, SMALLEST, Job, TurboBench, extreme, first_batch, noisy

BENCH = TurboBench({})


@pytest.fixture
def driver(seed):
    return TurboDriver.native(seed)


def test_regression(regress):
    assert "WindowOrder" in regress("turbo")


@pytest.mark.parametrize(
    "target", ["sim_streams", "sim_fpga", pytest.param("sim_one_buffer", marks=pytest.mark.long)]
)
def test_streams(regress, target):
    assert "Aborts" in regress("turbo", target)


def test_every_size_and_rate(driver, seed):
    rng = np.random.default_rng(seed)
    assert BENCH.check(driver, (Job(code, noisy(code, rng), 3) for code in EVERY_CODE)) == 84


def test_metrics_do_not_overflow(driver, seed):
    rng, code = np.random.default_rng(seed), Code(212, "1/3")
    BENCH.check(driver, (Job(code, extreme(code, rng), 16) for _ in range(8)))


def test_early_stop(driver, seed):
    rng, code = np.random.default_rng(seed), Code(64, "2/3")
    BENCH.check(driver, (Job(code, noisy(code, rng), 8, early_stop=True) for _ in range(40)))


def test_frames_of_the_curves(driver):
    for curve in sweeps.SWEEPS[0].curves[:2]:
        for x in curve.points:
            code, _, llr = sweeps.draw(first_batch(sweeps.SWEEPS[0], curve, x))
            stop = curve.params["early_stop"]
            BENCH.check(driver, (Job(code, llr[..., frame], 8, stop) for frame in range(2)))


@pytest.mark.parametrize(("couples", "iterations"), [(48, 1), (752, 8)])
def test_cycles_follow_the_formula(driver, couples, iterations):
    code = Code(couples, "1/2")
    driver.decode(code, np.zeros((code.symbols, 2), int), iterations)
    assert driver.job_cycles() == 2 * iterations * (couples + 61) + 2


@pytest.mark.parametrize(
    ("llr", "message"),
    [(np.zeros((55, 2), int), "shape"), (np.zeros((56, 2)), "integers"), ([[32, 0]] * 56, "31")],
)
def test_bad_soft_values_are_named(driver, llr, message):
    with pytest.raises(InputError, match=message):
        driver.decode(SMALLEST, llr)


@pytest.mark.parametrize(("key", "odd"), [("word_as_cml", True), ("word_other_swap", False)])
def test_outside_code_words(driver, data_dir, key, odd):
    """The encoder gives each word. With a few bits erased, only its convention decodes it."""

    def unpack(text, count):
        return np.unpackbits(np.frombuffer(bytes.fromhex(text + "0" * (len(text) % 2)), "u1"))[
            :count
        ]

    lines = (data_dir / "vectors" / "dvb_rcs" / "cml_code_words.jsonl").read_text().splitlines()
    assert len(lines) == 84
    for vector in map(json.loads, lines):
        code = Code(vector["couples"], vector["rate"], odd)
        bits = unpack(vector["bits"], code.bits)
        word = unpack(vector[key], vector["coded_bits"]).reshape(-1, 2)
        np.testing.assert_array_equal(code.encode(bits), word)
        llr = 13 - 26 * word.astype(int)
        llr[5 : code.couples : 31, 0] = 0
        decoded = driver.decode(code, llr, 2)
        np.testing.assert_array_equal(decoded.bits, bits)
        np.testing.assert_array_equal(decoded.posterior < 0, word)
        other = driver.decode(Code(code.couples, code.rate, not odd), None, 2)
        assert ((other.posterior < 0) != word).any()
