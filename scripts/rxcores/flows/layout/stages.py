# SPDX-License-Identifier: Apache-2.0
"""Takes a netlist through OpenROAD. Each stage is a cached folder with a checkpoint and a log."""

import functools
import json
import os
import re
import sys
import time
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from rxcores import paths
from rxcores.cache import cached_build
from rxcores.flows.layout import floorplan, openroad
from rxcores.flows.options import Options
from rxcores.flows.pdk import Pdk
from rxcores.flows.report import Report

TCL = Path(__file__).parent / "tcl"
CONSTRAINTS = paths.ROOT / "constraints"


def tcl_value(value: object) -> str:
    """Quote a number, string, path, list or dictionary as one Tcl word."""
    if isinstance(value, Mapping):
        value = [word for pair in value.items() for word in pair]
    return "{" + (" ".join(map(tcl_value, value)) if isinstance(value, list) else str(value)) + "}"


def _code(file: Path) -> list[str]:
    return [line for line in file.read_text().splitlines() if not re.match(r"\s*(#|$)", line)]


def _scripts(name: str) -> list[str]:
    """Return the names of the files that a script runs, in order."""
    routes = name in ("detailed_route", "reroute", "antenna", "enlarge_drivers")
    return ["common", *(["passes"] if routes else []), name]


def constraints_code() -> list[list[str]]:
    """Return the lines of every constraints file, without comments."""
    return [_code(file) for file in sorted(CONSTRAINTS.iterdir())]


def figures_in(log: str) -> Report:
    """Return the figures that a script printed with `figure`."""
    found = re.findall(r"^rxcores figure: (\w+) (.*)", log, re.M)
    return {name: json.loads(value) for name, value in found}


@dataclass(frozen=True)
class Layout:
    """One netlist on its way to a layout."""

    top: str
    netlist: Path
    cell_area: float
    macros: Mapping[str, int]
    options: Options
    kit: Pdk

    @property
    def lefs(self) -> list[Path]:
        """The technology's, the cells' and the macros' LEF files."""
        cells = [
            self.kit.base("apr/sky130_fd_sc.tlef"),
            self.kit.cell_lef(),
        ]
        return cells + [self.kit.macro(name, ".lef") for name in self.macros]

    def run_script(
        self,
        name: str,
        folder: Path,
        previous: Path | None,
        corner: str = "typical",
        **more: object,
    ) -> str:
        """Run `tcl/NAME.tcl` in `folder` on the checkpoint in `previous`, and return its log."""
        macros = [self.kit.macro_liberty(macro, corner) for macro in self.macros]
        variables = {
            "top": self.top,
            "netlist": self.netlist,
            "previous": previous,
            "constraints": CONSTRAINTS,
            "lefs": self.lefs,
            "libraries": [self.kit.liberty(corner), *macros],
            "extraction_rules": self.kit.base("pex/openroad/typical.rules"),
            "period": self.options.period,
            "threads": self.options.threads or len(os.sched_getaffinity(0)),
            **more,
        }
        lines = [f"set {key} {tcl_value(value)}" for key, value in variables.items()]
        lines += [f"source {tcl_value(TCL / f'{file}.tcl')}" for file in _scripts(name)]
        return openroad.run_script(name, "\n".join(lines), folder)

    @functools.cached_property
    def plan(self) -> str:
        """The floorplan, as DEF."""
        verilog, room = self.netlist.read_text(), self.cell_area * 100 / self.options.utilization
        macros = floorplan.macros_of(verilog, self.kit)
        return floorplan.plan(self.top, room, macros, floorplan.ports_of(verilog))

    def stage(
        self, name: str, previous: Path | None, corner: str = "typical", **more: object
    ) -> Path:
        """Return the folder of a stage, running it if no earlier run has finished it."""
        settings = {
            "cell_area": round(self.cell_area),
            "utilization": self.options.utilization / 100,
            "clock_gating": int(self.options.clock_gating),
            **more,
        }
        key: list[object] = [_code(TCL / f"{file}.tcl") for file in _scripts(name)]
        if previous is None:
            key += [self.netlist, self.plan, *self.lefs, _code(CONSTRAINTS / "power_grid.tcl")]
        else:
            key += [previous.name, corner, settings, self.options.period, openroad.identity()]
            key += [_code(CONSTRAINTS / file) for file in ("core.sdc", "wires.tcl")]

        def build(folder: Path) -> None:
            print(f"{self.top}: {name}, log in {folder / name}.log", file=sys.stderr)
            if previous is None:
                (folder / "floorplan.def").write_text(self.plan)
            start = time.monotonic()
            self.run_script(name, folder, previous, corner, **settings)
            print(f"{self.top}: {name} took {time.monotonic() - start:.0f} s", file=sys.stderr)

        return cached_build(f"{name}-{self.top}", key, build)
