"""One bound for the server and its workers together. It goes by what they really hold."""

import ctypes
import gc
import os
import sys
from contextlib import suppress

import psutil

MB = 10**6
CLOUD_MEGABYTES = 690
# Solving the largest graph takes this much, so what the server keeps must leave it free.
WORKER_ROOM = 250 * MB
# What can be allocated between two looks, and the small process that multiprocessing keeps.
_MARGIN = 45 * MB
_M_MMAP_THRESHOLD = -3  # from glibc's malloc.h


def megabytes() -> int:
    chosen = os.environ.get("EDGECOVER_MEMORY", "")
    return int(chosen) if chosen.isdecimal() else CLOUD_MEGABYTES


def held_by(pid: int) -> int:
    try:
        return int(psutil.Process(pid).memory_info().rss)
    except psutil.Error:
        return 0


def spare() -> int:
    """The bytes that the server itself leaves for workers."""
    return megabytes() * MB - _MARGIN - held_by(os.getpid())


def give_back() -> None:
    """Return freed memory to the system, which glibc otherwise keeps for each thread."""
    gc.collect()
    _call_glibc("malloc_trim", 0)


def free_large_blocks_at_once() -> None:
    """Otherwise each thread that once handled a large file keeps tens of megabytes for good."""
    _call_glibc("mallopt", _M_MMAP_THRESHOLD, MB)


def _call_glibc(name: str, *arguments: int) -> None:
    if sys.platform == "linux":
        with suppress(OSError, AttributeError):
            getattr(ctypes.CDLL(None), name)(*arguments)
