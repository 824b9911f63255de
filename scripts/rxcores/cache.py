"""Build folders named by their content, safe against interrupts and concurrent commands."""

import hashlib
import shutil
from collections.abc import Callable, Iterable
from pathlib import Path

from filelock import FileLock

from rxcores import paths


def content_hash(parts: Iterable[object]) -> str:
    """Hash `parts`: a `Path` counts by its file name and content, all else by its `repr`."""
    digest = hashlib.sha256()
    for part in parts:
        content = (part.name, part.read_bytes()) if isinstance(part, Path) else part
        digest.update(repr(content).encode())
    return digest.hexdigest()[:20]


def cached_build(label: str, inputs: Iterable[object], build: Callable[[Path], None]) -> Path:
    """Return the folder made from `inputs`, calling `build` on an empty one if there is none."""
    folder = paths.cache_dir() / "builds" / f"{label}-{content_hash(inputs)}"
    stamp = folder / "complete"
    if not stamp.exists():
        folder.parent.mkdir(parents=True, exist_ok=True)
        with FileLock(f"{folder}.lock"):
            if not stamp.exists():
                shutil.rmtree(folder, ignore_errors=True)
                folder.mkdir()
                build(folder)
                stamp.touch()
    return folder
