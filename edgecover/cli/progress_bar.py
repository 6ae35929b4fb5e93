"""A line on the terminal that shows how long work is going, and is gone when it ends."""

import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from time import monotonic

from edgecover.progress import Stage, watched_by

_PATIENCE, _REDRAW = 0.5, 0.1  # seconds
_CELLS = 20


@contextmanager
def progress_bar() -> Iterator[None]:
    """Quick work, and standard error that is not a terminal, get none."""
    began = monotonic()
    due, width = began + _PATIENCE, 0

    def draw(stage: Stage) -> None:
        nonlocal due, width
        if (now := monotonic()) >= due and sys.stderr.isatty():
            line = f"{_bar(stage.done)}{stage} ({now - began:.0f} s)"
            line = line.ljust(width)[: shutil.get_terminal_size().columns - 1]
            due, width = now + _REDRAW, len(line)
            print(f"\r{line}", end="", file=sys.stderr, flush=True)

    try:
        with watched_by(draw):
            yield
    finally:
        if width:
            print(f"\r{' ' * width}\r", end="", file=sys.stderr, flush=True)


def _bar(done: float | None) -> str:
    return "" if done is None else f"[{'#' * round(done * _CELLS):-<{_CELLS}}] {done:4.0%} "
