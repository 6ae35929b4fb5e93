"""Clocks, a memory gauge, and tables for what they show."""

import gc
import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from multiprocessing import get_context
from statistics import median
from threading import Event, Thread
from time import perf_counter
from typing import Any, TypeVar

import psutil

_T = TypeVar("_T")


def timed(call: Callable[..., _T], *arguments: Any, runs: int = 1) -> tuple[_T, float]:
    """The result, and the median seconds."""
    seconds = []
    for _ in range(runs):
        gc.collect()
        began = perf_counter()
        result = call(*arguments)
        seconds.append(perf_counter() - began)
    return result, median(seconds)


@dataclass
class Peak:
    megabytes: float = 0


@contextmanager
def watching_memory(pid: int) -> Iterator[Peak]:
    """Resident memory of a process and its children together, read every 20 ms."""
    peak, done, process = Peak(), Event(), psutil.Process(pid)

    def watch() -> None:
        while not done.wait(0.02):
            with suppress(psutil.NoSuchProcess):
                peak.megabytes = max(peak.megabytes, _family_bytes(process) / 1e6)

    watcher = Thread(target=watch)
    watcher.start()
    try:
        yield peak
    finally:
        done.set()
        watcher.join()


def _family_bytes(process: psutil.Process) -> int:
    # For a moment after it is started, a child is still a view of its parent's memory.
    own = [child for child in process.children() if child.cmdline() != process.cmdline()]
    return sum(member.memory_info().rss for member in (process, *own))


def in_fresh_process(call: Callable[..., _T], *arguments: Any) -> tuple[_T, float]:
    """The result, and the peak megabytes of that process, Python and libraries included."""
    with ProcessPoolExecutor(1, mp_context=get_context("spawn")) as fresh:
        pid = fresh.submit(os.getpid).result()
        with watching_memory(pid) as peak:
            result = fresh.submit(call, *arguments).result()
    return result, peak.megabytes


def table(columns: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [columns, ["---"] * len(columns), *rows]
    return "\n".join(f"| {' | '.join(map(str, line))} |" for line in lines)


def target(claim: str, met: bool) -> str:
    return f"- {claim}: {'met' if met else '**missed**'}."


def seconds_text(seconds: float) -> str:
    return f"{seconds * 1000:.0f} ms" if seconds < 1 else f"{seconds:.1f} s"
