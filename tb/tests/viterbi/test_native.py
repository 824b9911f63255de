# SPDX-License-Identifier: Apache-2.0
"""The RTL on the native bus: long blocks, and code words that others made."""

import json

import numpy as np
import pytest

from rxcores import library
from rxcores.drivers.viterbi import ViterbiDriver
from rxcores.errors import InputError
from rxcores.sim.native import NativeBus
from rxmodels import viterbi
from rxmodels.convolutional import EGPRS_K7, GSM_K5, WIFI_K7, Termination, encode
from rxmodels.gsm import parity
from rxmodels.gsm.headers import to_bits
from rxmodels.gsm.interleaving import block_map
from rxmodels.gsm.puncturing import data_kept, header_kept
from rxmodels.gsm.schemes import EDGE_SCHEMES, HEADER_BITS, USF_BITS
from rxmodels.gsm.transmitter import split_payload
from rxtb.cores.viterbi_jobs import HEAVIEST


@pytest.fixture(scope="module")
def driver(seed):
    return ViterbiDriver.native(seed)


@pytest.fixture(scope="module")
def gsm_cases(data_dir):
    lines = (data_dir / "vectors/gsm/osmocom-downlink.jsonl").read_text().splitlines()
    return [json.loads(line) for line in lines]


def bits_of(text):
    return np.array([int(character) for character in text])


def depunctured(soft, kept, size):
    return np.bincount(kept, soft, size).astype(int)


@pytest.mark.parametrize("termination", Termination)
def test_a_long_noisy_block_is_decoded(driver, seed, termination):
    rng = np.random.default_rng(seed)
    data = rng.integers(2, size=32_000)
    sent = 1.0 - 2 * encode(data, WIFI_K7, termination)
    soft = viterbi.quantize(sent + rng.normal(0, 0.5, sent.size), 4.5)
    assert (soft * sent < 0).sum() > 500
    decoded = driver.decode(soft, WIFI_K7, termination)
    assert np.array_equal(decoded, viterbi.decode(soft, WIFI_K7, termination))
    assert (decoded != data).sum() < 20


def test_metrics_do_not_overflow_in_the_longest_block(driver, seed):
    """Stretches of saturated code word, which spread the metrics, between saturated noise."""
    rng = np.random.default_rng(seed)
    soft = 7 - 14 * encode(rng.integers(2, size=viterbi.MAX_BITS), HEAVIEST).astype(int)
    noisy = np.arange(soft.size) % 100 < 40
    soft[noisy] = rng.choice([-8, 7], noisy.sum())
    assert np.array_equal(driver.decode(soft, HEAVIEST), viterbi.decode(soft, HEAVIEST))


def test_driver_refuses_soft_bits_that_do_not_fit(driver):
    with pytest.raises(InputError, match="do not fit 4 bits"):
        driver.decode(np.full(40, 9), WIFI_K7)


def test_driver_refuses_several_blocks_in_one_array(driver):
    with pytest.raises(InputError, match=r"one block.*\(4, 32\)"):
        driver.decode(np.zeros((4, 32), int), WIFI_K7)


@pytest.mark.parametrize("name", [name for name in EDGE_SCHEMES if name not in ("CS-4", "TCH/FS")])
def test_libosmocore_code_words(driver, gsm_cases, name):
    cases = [case for case in gsm_cases if case["scheme"] == name]
    assert cases
    scheme, places = EDGE_SCHEMES[name], block_map(name)
    for case in cases:
        soft = 3 - 6 * bits_of("".join(case["bursts"]))
        payload = to_bits(bytes.fromhex(case["payload_hex"]), case["payload_bits"])
        if name in ("CS-2", "CS-3"):  # Six bits stand for the USF's three.
            size = 2 * (len(payload) + 3 + parity.GPRS.width + GSM_K5.memory)
            decoded = driver.decode(depunctured(soft[places.data], data_kept(name), size), GSM_K5)
            assert np.array_equal(decoded[6 : len(payload) + 3], payload[USF_BITS:])
        elif not name.startswith("MCS"):
            decoded = driver.decode(soft[places.data], GSM_K5)
            assert np.array_equal(decoded[: len(payload)], payload)
        else:
            header, parts = split_payload(name, payload)
            size = 3 * (HEADER_BITS[scheme.header_type] + parity.HEADER.width)
            coded = depunctured(soft[places.header], header_kept(scheme.header_type), size)
            decoded = driver.decode(coded, EGPRS_K7, Termination.TAIL_BITING)
            assert np.array_equal(decoded, parity.HEADER.append(header[USF_BITS:]))
            sent = soft[places.data].reshape(len(parts), -1)
            for part, values, label in zip(parts, sent, case["puncturing"], strict=True):
                kept = data_kept(name, int(str(label)[-1]) - 1)
                decoded = driver.decode(depunctured(values, kept, scheme.code_bits), EGPRS_K7)
                assert np.array_equal(decoded, parity.DATA.append(part))


def test_ieee_802_11a_annex_g(driver, data_dir):
    path = data_dir / "recordings/wifi/ieee80211a_annex_g.expected.json"
    tables = json.loads(path.read_text())["tables"]
    signal = driver.decode(7 - 14 * bits_of(tables["G8_signal_coded"]), WIFI_K7)
    assert np.array_equal(signal, bits_of(tables["G7_signal_bits"])[:18])

    kept = np.flatnonzero(np.resize([1, 1, 1, 0, 0, 1], 288))
    soft = depunctured(7 - 14 * bits_of(tables["G18_first_symbol_coded"]), kept, 288)
    data = driver.decode(soft, WIFI_K7, Termination.TRUNCATED)
    assert np.array_equal(data, bits_of(tables["G16_first_144_scrambled"]))


@pytest.mark.long
@pytest.mark.parametrize("soft_width", [4, 5])  # The search takes one bit a cycle, or two.
def test_the_fpga_build_breaks_ties_as_the_model_does(seed, soft_width):
    design = library.resolve("viterbi", "ecp5", {"SoftWidth": soft_width})
    assert design.defines == {"RX_FPGA": 1}
    driver, rng = (
        ViterbiDriver(NativeBus(design, seed, optimize="-O0")),
        np.random.default_rng(seed),
    )
    for limit in (1, 7):
        for termination in (Termination.TRUNCATED, Termination.TAIL_BITING):
            for steps in (*rng.integers(7, 60, 40), 2000):
                soft = rng.integers(-limit, limit + 1, 2 * steps)
                expected = viterbi.decode(soft, WIFI_K7, termination, driver.params)
                assert np.array_equal(driver.decode(soft, WIFI_K7, termination), expected)
