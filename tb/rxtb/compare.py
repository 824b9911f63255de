"""Exact comparison of a core's output with its model's."""

import dataclasses
from collections.abc import Mapping
from typing import Any

import numpy as np


def assert_same(actual: Any, expected: Any, where: str = "output") -> None:
    """Fail, naming the place, unless both are equal in shape and value at every level."""
    if dataclasses.is_dataclass(expected):
        for field in dataclasses.fields(expected):
            if field.compare:
                name = field.name
                assert_same(getattr(actual, name), getattr(expected, name), f"{where}.{name}")
    elif isinstance(expected, Mapping):
        assert actual.keys() == expected.keys(), f"{where}: keys differ from the model's"
        for key in expected:
            assert_same(actual[key], expected[key], f"{where}[{key!r}]")
    elif isinstance(expected, list | tuple):
        assert len(actual) == len(expected), f"{where}: {actual!r}, but the model has {expected!r}"
        for index, pair in enumerate(zip(actual, expected, strict=True)):
            assert_same(pair[0], pair[1], f"{where}[{index}]")
    elif isinstance(expected, np.ndarray) or isinstance(actual, np.ndarray):
        shapes = np.shape(actual), np.shape(expected)
        assert shapes[0] == shapes[1], f"{where}: shape {shapes[0]}, but the model has {shapes[1]}"
        np.testing.assert_array_equal(actual, expected, err_msg=f"{where} differs from the model")
    else:
        assert actual == expected, f"{where}: {actual!r}, but the model has {expected!r}"
