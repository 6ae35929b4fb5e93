"""What the server answers beside Streamlit's pages, and what it does as it starts and stops."""

import gc
import signal
import socket
import sys
import webbrowser
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from functools import partial
from threading import Thread
from types import FrameType
from typing import Any

import psutil
import streamlit as st
from starlette.middleware import Middleware
from starlette.routing import BaseRoute

from edgecover.addresses import EVERY_ADDRESS
from edgecover.lan_listener import LAN
from edgecover.phones import routes as phones
from edgecover.rooms.db_worker import shared_worker
from edgecover.ui.room import feed
from edgecover.ui.static import KeptFiles
from edgecover.ui.work import memory

_OPEN_FILES = 10_240  # macOS allows a process 256 unless it asks, and each phone needs two
_OBJECTS_TO_A_COLLECTION = 10_000
_TURN_SECONDS = 0.001  # so long may a thread that computes keep the event loop waiting


def routes() -> list[BaseRoute]:
    return [feed.route(_prefix())]


def middleware() -> list[Middleware]:
    origins = {origin.strip().rstrip("/") for origin in st.get_option("server.corsAllowedOrigins")}
    return [Middleware(phones.PhoneRoutes, _prefix(), origins), Middleware(KeptFiles)]


@asynccontextmanager
async def lifespan(_: object) -> AsyncIterator[None]:
    LAN.app = phones.alone()
    allow_many_connections()
    memory.free_large_blocks_at_once()
    for setting in TUNING:
        setting()
    if not st.get_option("server.headless"):  # Streamlit opens none for an `st.App`
        Thread(target=webbrowser.open, args=[_own_address()], daemon=True).start()
    yield
    shared_worker().close()


def _switch_threads_sooner() -> None:
    sys.setswitchinterval(_TURN_SECONDS)


def _collect_less() -> None:
    """Or each full collection walks through all libraries, and stalls every phone."""
    gc.freeze()
    gc.set_threshold(_OBJECTS_TO_A_COLLECTION)


def _stop_without_waiting() -> None:
    """The server stops only when every request is answered, and a phone's may wait 25 s."""
    for ending in (signal.SIGINT, signal.SIGTERM):
        with suppress(ValueError):  # only the main thread hears signals
            if callable(handler := signal.getsignal(ending)):
                signal.signal(ending, partial(_release_the_phones, handler))


def _release_the_phones(then: Any, number: int, frame: FrameType | None) -> None:
    Thread(target=lambda: setattr(shared_worker(), "is_closing", True), daemon=True).start()
    then(number, frame)


def allow_many_connections() -> None:
    if sys.platform != "win32":
        import resource

        usual, most = resource.getrlimit(resource.RLIMIT_NOFILE)
        wanted = _OPEN_FILES if most == resource.RLIM_INFINITY else min(_OPEN_FILES, most)
        if 0 <= usual < wanted:
            with suppress(ValueError, OSError):
                resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, most))


def _send_without_delay() -> None:
    """Otherwise a reply's body waits until its head is acknowledged, for 40 ms or more."""
    with suppress(psutil.Error, OSError):
        for line in psutil.Process().net_connections("tcp"):
            if line.status == psutil.CONN_LISTEN and line.fd >= 0:  # Windows gives no number
                with socket.fromfd(line.fd, line.family, line.type) as listener:
                    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)


# `benchmarks/tuning.py` shows what each is worth.
TUNING = [_send_without_delay, _switch_threads_sooner, _collect_less, _stop_without_waiting]


def _own_address() -> str:
    """The one that Streamlit prints."""
    host, listening = st.get_option("browser.serverAddress"), st.get_option("server.address")
    if host == "localhost" and listening and listening not in EVERY_ADDRESS:
        host = f"[{listening}]" if ":" in listening else listening
    scheme = "https" if st.get_option("server.sslCertFile") else "http"
    return f"{scheme}://{host}:{st.get_option('server.port')}{_prefix()}"


def _prefix() -> str:
    return f"/{st.get_option('server.baseUrlPath').strip('/')}".rstrip("/")
