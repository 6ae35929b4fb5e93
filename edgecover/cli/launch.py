"""Start the web app."""

import socket

from streamlit import net_util
from streamlit.web import cli as streamlit_cli

from edgecover.errors import EdgeCoverError
from edgecover.paths import SITE

_EVERY_ADDRESS = ("0.0.0.0", "::")


def launch(host: str, port: int | None, no_browser: bool) -> int:
    _check_free(host, port or 0)
    streamlit_cli.main(streamlit_arguments(host, port, no_browser), standalone_mode=False)
    return 0


def streamlit_arguments(host: str, port: int | None, no_browser: bool) -> list[str]:
    """The other settings are in `.streamlit/config.toml`, which Streamlit finds beside `app.py`."""
    arguments = ["run", str(SITE / "app.py"), f"--server.address={host}"]
    if host in _EVERY_ADDRESS:
        # Links then carry an address that students can reach, and Streamlit does not ask a
        # service on the internet for one.
        arguments.append(f"--browser.serverAddress={net_util.get_internal_ip() or 'localhost'}")
    if port:
        arguments.append(f"--server.port={port}")
    if no_browser:
        arguments.append("--server.headless=true")
    return arguments


def _check_free(host: str, port: int) -> None:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        socket.create_server((host, port), family=family).close()
    except OSError as error:
        where = f"{host}, port {port}" if port else host
        cause = str(error.strerror).partition(" (")[0].lower()
        raise EdgeCoverError(f"Cannot listen on {where}: {cause}.") from None
