"""The address at which other people's devices open the page that this browser shows."""

from urllib.parse import SplitResult, urlsplit

import streamlit as st

from edgecover.addresses import EVERY_ADDRESS, is_local, network_addresses

CLOUD_FRAME = "/~/+"  # Community Cloud serves the app under this path, inside its own page
_FORWARDED = ("Forwarded", "X-Forwarded-For", "X-Forwarded-Host", "X-Real-IP")


def is_at_the_server() -> bool:
    """Whether the server is on loopback, and this browser on its computer."""
    listening = st.get_option("server.address") or ""
    return is_local(listening) and listening not in EVERY_ADDRESS and is_on_this_computer()


def is_on_this_computer() -> bool:
    """Whether this browser is on the server's computer, with no proxy between."""
    here = urlsplit(st.context.url or "")
    return (
        is_local(here.hostname or "")
        and here.port == st.get_option("server.port")
        and is_local(st.context.ip_address or "localhost")
        and not any(header in st.context.headers for header in _FORWARDED)
    )


def public_addresses() -> list[SplitResult]:
    """The likeliest first. There is always one, which `is_local` if no other device can connect."""
    return addresses_for(
        st.context.url or "",
        st.get_option("server.address"),
        st.get_option("browser.serverAddress"),
    )


def addresses_for(url: str, listening: str | None, configured: str) -> list[SplitResult]:
    here = urlsplit(url)
    here = here._replace(path=here.path.removeprefix(CLOUD_FRAME) or "/", query="", fragment="")
    hosts = []
    if is_local(here.hostname or ""):
        if not is_local(configured):
            hosts = [configured]
        elif not listening or listening in EVERY_ADDRESS:
            hosts = network_addresses()
    port = f":{here.port}" if here.port else ""
    return [here._replace(netloc=host + port) for host in hosts] or [here]
