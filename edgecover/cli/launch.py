"""Start the web app."""

import os
import runpy
import signal
import socket
import sys
from contextlib import suppress
from pathlib import Path

from edgecover.addresses import EVERY_ADDRESS, network_addresses
from edgecover.errors import EdgeCoverError
from edgecover.paths import SITE

_USUAL_PORT = 8501
_PORTS_TRIED = 100


def launch(host: str, port: int | None, no_browser: bool, lesson: str | None = None) -> int:
    if lesson is not None:
        _offer(lesson)
    port = _checked(host, port) if port else _first_free(host)
    if host in EVERY_ADDRESS:
        print(for_students(port), flush=True)
    sys.argv = ["streamlit", *streamlit_arguments(host, port, no_browser)]
    for stop in (signal.SIGINT, signal.SIGTERM):  # the server raises them again as it ends
        signal.signal(stop, lambda *_: sys.exit(0))
    try:
        runpy.run_module("streamlit", run_name="__main__")
    except SystemExit as ending:
        return ending.code if isinstance(ending.code, int) else 0
    return 0


def _offer(lesson: str) -> None:
    """A slip ends the command here. The app reads the file again whenever it changes."""
    from edgecover.cli.lesson import read_lesson
    from edgecover.lessons.library import LAUNCHED_WITH

    if lesson == "-":
        raise EdgeCoverError("--lesson needs a file, and cannot read standard input.")
    read_lesson(lesson)
    os.environ[LAUNCHED_WITH] = str(Path(lesson).resolve())


def for_students(port: int) -> str:
    links = [f"http://{address}:{port}" for address in network_addresses()]
    if not links:
        return "This computer is on no network yet. Join one, and links will use its address."
    others = f"\nOn this computer's other networks: {', '.join(links[1:])}" if links[1:] else ""
    return f"Students open {links[0]}{others}"


def streamlit_arguments(host: str, port: int, no_browser: bool) -> list[str]:
    """The other settings are in `.streamlit/config.toml`, which Streamlit finds beside `app.py`."""
    arguments = ["run", str(SITE / "app.py"), f"--server.address={host}", f"--server.port={port}"]
    if host in EVERY_ADDRESS:
        # A browser keeps a lecturer's rooms by address, so theirs must not change with the network.
        # It also stops Streamlit from asking a service on the internet for one.
        arguments.append(f"--browser.serverAddress={'localhost' if ':' in host else '127.0.0.1'}")
    if no_browser:
        arguments.append("--server.headless=true")
    return arguments


def _first_free(host: str) -> int:
    chosen = os.environ.get("STREAMLIT_SERVER_PORT", "")
    first = int(chosen) if chosen.isdecimal() else _USUAL_PORT
    for port in range(first, first + _PORTS_TRIED):
        with suppress(EdgeCoverError):
            return _checked(host, port)
    return _checked(host, first)


def _checked(host: str, port: int) -> int:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        socket.create_server((host, port), family=family).close()
    except OSError as error:
        cause = str(error.strerror).partition(" (")[0].lower()
        raise EdgeCoverError(f"Cannot listen on {host}, port {port}: {cause}.") from None
    return port
