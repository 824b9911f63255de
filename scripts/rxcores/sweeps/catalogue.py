"""Finds sweeps by name: `definitions/CORE.py` holds those named `CORE` and `CORE_...`."""

from rxcores.discovery import load_module, module_names
from rxcores.errors import InputError
from rxcores.sweeps.definition import Sweep

DEFINITIONS = "rxcores.sweeps.definitions"


def _defined_in(modules: list[str]) -> list[Sweep]:
    return [sweep for name in modules for sweep in load_module(DEFINITIONS, name, "module").SWEEPS]


def all_sweeps() -> list[Sweep]:
    """Return every sweep."""
    return _defined_in(module_names(DEFINITIONS))


def find_sweep(name: str) -> Sweep:
    """Return one sweep, importing only the modules that may hold it."""
    likely = [module for module in module_names(DEFINITIONS) if f"{name}_".startswith(f"{module}_")]
    for sweep in _defined_in(likely):
        if sweep.name == name:
            return sweep
    for sweep in (sweeps := all_sweeps()):
        if sweep.name == name:
            return sweep
    names = ", ".join(sweep.name for sweep in sweeps)
    raise InputError(f"no sweep is named {name!r}; choose from {names}")
