"""Synthesis and layout: the work behind `rxcores build` and the Edalize flows."""

import importlib
import shutil
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from types import ModuleType
from typing import Any

from rxcores import library
from rxcores.flows import report
from rxcores.flows.options import Options
from rxcores.flows.report import Report

RESULTS = ("report.json", "netlist.v", "layout.png", "layout.gds", "layout.def", "layout.v")


def flow_of(target: str) -> ModuleType:
    """Return the module of a target. It has `sources(design)` and `run(core, design, options)`."""
    return importlib.import_module(f"rxcores.flows.{target}")


def run_flow(
    core: str, design: library.Design, target: str, settings: Mapping[str, Any], output: Path | None
) -> Report:
    """Build a design and return its report. That and the other results are copied to `output`."""
    options, flow = Options.checked(target, settings), flow_of(target)
    design = replace(design, top=options.top or design.top)
    result: Report = {
        "kind": "build",
        "format": report.FORMAT,
        "core": core,
        "target": target,
        "parameters": dict(design.parameters),
        **{each.name: getattr(options, each.name) for each in Options.of(target)},
        "top": design.top,
        "sources_hash": report.sources_hash(flow.sources(design)),
    }
    if output:  # So that a failed or shorter run leaves nothing of an earlier one.
        for name in RESULTS:
            (output / name).unlink(missing_ok=True)
    figures, files = flow.run(core, design, options)
    result |= figures
    if output:
        output.mkdir(parents=True, exist_ok=True)
        for file in files:
            shutil.copyfile(file, output / file.name)
        report.save(result, output / "report.json")
    return result


def build(
    core: str,
    target: str = "synth",
    parameters: Mapping[str, library.Value] | None = None,
    output: Path | None = None,
    **options: Any,
) -> Report:
    """Build a target of a core. `options` are fields of `Options`, over the target's own."""
    Options.checked(target, options)
    design = library.resolve(core, target, parameters)
    found = library.find_core(core)
    settings = {**found.get_flow_options({"target": target}), **options}
    return run_flow(found.name.name, design, target, settings, output)
