"""Print the shell line that puts the toolchain on PATH: eval "$(./rxcores env)".

After it, plain `fusesoc`, `verilator`, `yosys`, `pytest` and `python` are the pinned ones.
"""

import argparse
import shlex
import sys
from pathlib import Path


def configure(parser: argparse.ArgumentParser) -> None:
    """The command has no arguments."""


def run(args: argparse.Namespace) -> int:
    """Print the line."""
    print(f'export PATH={shlex.quote(str(Path(sys.executable).parent))}:"$PATH"')
    return 0
