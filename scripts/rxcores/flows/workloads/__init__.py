"""Real jobs for each core. They check a laid-out netlist, and their switching gives its power.

A core's module is named after it, and has `jobs(bus, parameters) -> Iterator[Job]`.
"""

from collections.abc import Callable
from dataclasses import dataclass, fields, is_dataclass
from typing import Any

import numpy as np


@dataclass(frozen=True)
class Job:
    """`run` does the job through the core's driver, and tells whether the model agrees.

    A job that keeps pace with a signal names the `seconds` that the signal lasts, and the clock to
    do it at. Any other runs flat out at the build's clock.
    """

    name: str
    run: Callable[[], bool]
    seconds: float = 0
    clock_mhz: float = 0


def same(got: Any, expected: Any) -> bool:
    """Tell whether two nests of dataclasses, sequences and arrays are equal."""
    if is_dataclass(expected) and is_dataclass(got):
        names = [each.name for each in fields(expected) if each.compare]
        return all(same(getattr(got, name), getattr(expected, name)) for name in names)
    if isinstance(expected, list | tuple):
        return len(got) == len(expected) and all(map(same, got, expected))
    return np.array_equal(got, expected)
