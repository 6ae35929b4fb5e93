"""Runs a tab's timed fragment early, so that a class need not keep asking whether anything is new.

Streamlit has no public way to do this. If its internals change, the fragment's timer still works.
"""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from threading import Lock, Thread
from time import process_time, sleep
from typing import NamedTuple

from streamlit import runtime
from streamlit.proto.ClientState_pb2 import ClientState

_LOOK_EVERY = 0.4
_GLANCE = 0.01
_LECTURERS_LEAD, _LONGEST_TURN = 2.0, 0.2


class _Listener(NamedTuple):
    is_due: Callable[[], bool]
    ring: Callable[[], None]


_listeners: dict[str, _Listener] = {}  # by session
_lock = Lock()
_watcher: Thread | None = None


def ring_when(is_due: Callable[[], bool]) -> None:
    """Call this in the fragment. It holds for one ring, and replaces the tab's earlier wish."""
    global _watcher
    with suppress(ImportError, AttributeError, RuntimeError), _lock:
        session, ring = _this_fragment()
        _listeners[session] = _Listener(is_due, ring)
        if _watcher is None:
            _watcher = Thread(target=_watch, args=[runtime.get_instance()], daemon=True)
            _watcher.start()


def _this_fragment() -> tuple[str, Callable[[], None]]:
    """Its session, and how to make the request that the browser's timer would make."""
    from streamlit.runtime.scriptrunner_utils import script_run_context

    run = script_run_context.get_script_run_ctx()
    session = run and runtime.get_instance().get_app_session(run.session_id)
    if not (run and session):
        raise RuntimeError("No browser is connected.")
    request = ClientState(
        query_string=run.query_string,
        page_script_hash=run.page_script_hash,
        fragment_id=script_run_context.ThreadState.get().fragment_id or "",
        is_auto_rerun=True,
        context_info=run.context_info,
    )
    rerun = partial(session.request_rerun, request)
    return run.session_id, partial(session._call_soon_on_event_loop, rerun)


def _watch(server: runtime.Runtime) -> None:
    global _watcher
    while True:
        sleep(_LOOK_EVERY)
        with _lock:
            if not (waiting := list(_listeners.items())):
                _watcher = None
                return
        turn = _LECTURERS_LEAD
        for session, listener in waiting:
            is_gone = not server.is_active_session(session)
            if (is_gone or listener.is_due()) and _take(session, listener) and not is_gone:
                _await_calm(turn)
                listener.ring()
                turn = _LONGEST_TURN


def _await_calm(seconds: float) -> None:
    """Streamlit sends next to nothing while many pages run at once, so they take turns."""
    for _ in range(round(seconds / _GLANCE)):
        before = process_time()
        sleep(_GLANCE)
        if process_time() - before < _GLANCE / 2:
            return


def _take(session: str, listener: _Listener) -> bool:
    """False if the tab has run again meanwhile."""
    with _lock:
        return _listeners.get(session) is listener and bool(_listeners.pop(session))
