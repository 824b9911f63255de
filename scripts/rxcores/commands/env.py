"""Print the shell line that puts the toolchain on PATH: eval "$(./rxcores env)".

After it, plain `fusesoc`, `verilator`, `yosys`, `pytest` and `python` are the pinned ones, and
they import this checkout's code even if another checkout installed the toolchain.
"""

import argparse
import shlex
import sys
from pathlib import Path

from rxcores import paths


def configure(parser: argparse.ArgumentParser) -> None:
    """The command has no arguments."""


def run(args: argparse.Namespace) -> int:
    """Print the line."""
    programs = shlex.quote(str(Path(sys.executable).parent))
    sources = shlex.quote(":".join(str(paths.ROOT / name) for name in ("models", "scripts", "tb")))
    print(f'export PATH={programs}:"$PATH" PYTHONPATH={sources}"${{PYTHONPATH:+:$PYTHONPATH}}"')
    return 0
