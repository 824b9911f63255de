# SPDX-License-Identifier: Apache-2.0
"""The `sky130` target: a routed layout, with its area, timing and power."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from rxcores.cache import cached_build
from rxcores.errors import InputError
from rxcores.flows import fetch, pdk, report, synth
from rxcores.flows.layout import (
    TCL,
    Layout,
    analysis,
    connections,
    figures_in,
    gds,
    nesting,
    routing,
    shuttle,
    signoff,
)
from rxcores.flows.netlist_sim.jobs import has_workload, simulate
from rxcores.flows.options import STAGES, Options
from rxcores.flows.report import Report
from rxcores.flows.synthesis import frontend
from rxcores.library import Design, Value

ROUTERS = {
    "global_route": routing.route_globally,
    "detailed_route": routing.route_in_detail,
    "antenna": routing.mend_nets,
}


def sources(design: Design) -> Design:
    """Return the design as this target reads it."""
    return frontend.with_ram_body(design, "sram22")


def synthesize(design: Design, options: Options, kit: pdk.Pdk) -> Layout:
    """Map a design with its RAMs built from macros."""
    design = sources(design)
    defines = {**design.defines, **({"RX_RAM_GDS_ONLY": 1} if options.gds_macros_only else {})}
    design = replace(design, defines=defines)
    folder = synth.synthesize(design, options, kit)
    mapped = report.load(folder / "report.json")
    if list(mapped["clocks"]) != ["clk_i"]:
        found = ", ".join(mapped["clocks"]) or "none"
        raise InputError(f"a layout needs one clock, named clk_i; {design.top} has: {found}")
    area = mapped["kge"] * 1000 * synth.NAND2_AREA
    return Layout(design.top, folder / "netlist.v", area, mapped["macros"], options, kit)


def _export(layout: Layout, stage: Path) -> Path:
    def build(folder: Path) -> None:
        layout.run_script("export", folder, stage)
        gds.write_picture(layout, folder / "layout.def", folder / "layout.png")

    key = [stage.name, TCL / "export.tcl", Path(gds.__file__)]
    return cached_build(f"picture-{layout.top}", key, build)


def _gds(layout: Layout, exported: Path) -> Path:
    def build(folder: Path) -> None:
        outlines = gds.write_gds(layout, exported / "layout.def", folder / "layout.gds")
        report.save({"macros_without_gds": outlines}, folder / "report.json")

    # A macro that was an outline may have got its GDS from `pdk fetch --all-gds` since.
    optional = [layout.kit.root / name for name in fetch.read_manifest(fetch.OTHER_GDS)]
    found = [each.name for each in optional if each.parent.name in layout.macros and each.exists()]
    return cached_build(f"gds-{layout.top}", [exported.name, *found], build)


def _failures(result: Report) -> list[str]:
    """Return what keeps a layout from being used. Before routing, a later stage may mend it."""
    if STAGES.index(result["stage"]) < STAGES.index("global_route"):
        return []
    found = [f"{result['drc']} routing violations"] if result.get("drc") else []
    if "drc" in result and result["antenna_violations"]:
        found.append(f"{result['antenna_violations']} antenna violations")
    if "signoff" in result:
        found += signoff.failures(result["signoff"]) + connections.failures(result["signoff"])
    return found + [
        f"{check} time is missed by {-slack} ns in the {corner} corner"
        for check, corner in [("setup", "typical"), *(("hold", c) for c in result["corners"])]
        if (slack := result["corners"][corner][f"{check}_slack_ns"]) < 0
    ]


def power_before_layout(core: str, design: Design, options: Options) -> Report:
    """Run the core's jobs on its mapped netlist, and return the power of cells and macros alone."""
    layout = synthesize(design, options, pdk.require_for_layout())
    if not has_workload(core, layout):
        raise InputError(f"{design.top} has no job to run over OCP, so it has no power figure")
    stage = layout.stage("floorplan", None)
    jobs = simulate(layout, stage, core, design.parameters)
    found = analysis.analyze(layout, stage, ["floorplan"], "typical", jobs)
    return {key: found[key] for key in ("jobs", "power_mw", "energy_nj")}


def _lay_out(
    layout: Layout, core: str, parameters: Mapping[str, Value]
) -> tuple[Report, list[Path]]:
    options = layout.options
    result: Report = {"stage": options.until, "macros": layout.macros, "notes": []}
    stages, stage = STAGES[: STAGES.index(options.until) + 1], None
    for name in stages[: STAGES.index("gds")]:
        stage = (
            ROUTERS[name](layout, stage) if stage and name in ROUTERS else layout.stage(name, stage)
        )
        result |= figures_in(routing.log_of(stage))
    assert stage is not None
    exported = _export(layout, stage)
    result |= figures_in((exported / "export.log").read_text())
    files = [layout.netlist, stage / "layout.v", exported / "layout.def", exported / "layout.png"]

    jobs = None
    if options.power and "clock" in stages:
        if has_workload(core, layout):
            jobs = simulate(layout, stage, core, parameters)
        else:
            result["notes"].append(f"No power: {layout.top} has no job to run over OCP.")
    if "place" in stages:
        result |= analysis.analyze(layout, stage, stages, "typical", jobs)
    if options.until == "global_route":
        # Wires read back from their SPEF file are some 4% faster than the router holds them to be.
        slack = min(result["setup_slack_ns"], routing.router_slack(stage))
        result |= {"setup_slack_ns": slack, "fmax_mhz": round(1000 / (options.period - slack), 1)}
    if "global_route" in stages:
        others = {c: analysis.analyze(layout, stage, stages, c) for c in ("slow", "fast")}
        result["slow_corner"] = pdk.CELL_CORNERS["slow"]
        result["corners"] = {
            corner: {key: timing[key] for key in ("fmax_mhz", "setup_slack_ns", "hold_slack_ns")}
            for corner, timing in {"typical": result, **others}.items()
        }
    if "gds" in stages:
        folder = _gds(layout, exported)
        files.append(folder / "layout.gds")
        result |= report.load(folder / "report.json")
        result["notes"] += [
            f"{m} is only an outline in the GDS." for m in result["macros_without_gds"]
        ]
    if "signoff" in stages:
        drawn = folder / "layout.gds"
        folder = signoff.run(layout, stage, drawn)
        files += [folder / name for name in signoff.VIEWS]
        result["signoff"] = report.load(folder / "report.json")
        result["signoff"] |= signoff.shuttle_rules(layout, drawn) | connections.check(layout, stage)
    return result | {"failures": _failures(result)}, files


def run(core: str, design: Design, options: Options) -> tuple[Report, list[Path]]:
    """Return the figures of the stages up to `options.until`, and the files that they made."""
    kit = pdk.require_for_layout()
    shuttle.rules_file()  # Refuses a wrong name before any time is spent.
    mapped, _ = synth.run(core, design, replace(options, equivalence=False))  # Only for its size.
    layout = synthesize(design, options, kit)
    result = {key: mapped[key] for key in ("kge", "ram_bits", "flip_flops")}
    with_macros = report.load(layout.netlist.with_name("report.json"))
    result |= {key: with_macros[key] for key in ("equivalent", "unproved") if key in with_macros}
    figures, files = _lay_out(layout, core, design.parameters)
    result |= figures
    if options.as_macro:
        made = {file.name: file for file in files}
        top = nesting.around(layout, made["layout.lef"].parent, made["layout.gds"])
        around, _ = _lay_out(replace(top, options=replace(options, power=False)), core, {})
        result["in_top"] = {key: around[key] for key in ("drc", "corners", "signoff")}
        result["failures"] += [f"in the top level, {each}" for each in around["failures"]]
    return result, files
