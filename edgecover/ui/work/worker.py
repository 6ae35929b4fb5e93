"""What runs inside a worker process. It imports little, so that a worker starts small."""

import copy
import os
import pickle
import sys
from collections.abc import Callable
from importlib import import_module
from threading import Timer

import psutil
from threadpoolctl import threadpool_limits

from edgecover.errors import EdgeCoverError
from edgecover.progress import Watcher, watched_by

_NICENESS = 10
_watcher: Watcher


def prepare(watcher: Watcher) -> None:
    global _watcher
    _watcher = watcher
    lower_priority()
    import_module("edgecover.game")  # which loads the BLAS libraries, so that the limit finds them
    threadpool_limits(1)


def lower_priority() -> None:
    """The server's pages come first."""
    if sys.platform == "win32":
        psutil.Process().nice(psutil.BELOW_NORMAL_PRIORITY_CLASS)
    else:
        os.nice(_NICENESS)


def run(pickled_call: bytes, time_limit: float) -> bytes:
    """The pickled result or refusal."""
    # In case the server is no longer there to end it. An idle worker notices that by itself.
    orphan_timer = Timer(2 * time_limit, os._exit, [1])
    orphan_timer.daemon = True
    orphan_timer.start()
    try:
        with watched_by(_watcher):
            return pickle.dumps(outcome_of(pickle.loads(pickled_call)))
    finally:
        orphan_timer.cancel()


def outcome_of(call: Callable[[], object]) -> object:
    """The result, or the refusal without the frames that it came through."""
    try:
        return call()
    except EdgeCoverError as error:
        return copy.copy(error)
