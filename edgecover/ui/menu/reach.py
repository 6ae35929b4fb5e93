"""The address at which other people's devices open the page that this browser shows."""

from urllib.parse import SplitResult, urlsplit

import streamlit as st

from edgecover.addresses import EVERY_ADDRESS, is_local, network_addresses

_CLOUD_FRAME = "/~/+"  # Community Cloud serves the app under this path, inside its own page


def public_addresses() -> list[SplitResult]:
    """The likeliest first. There is always one, which `is_local` if no other device can connect."""
    return addresses_for(
        st.context.url or "",
        st.get_option("server.address"),
        st.get_option("browser.serverAddress"),
    )


def addresses_for(url: str, listening: str | None, configured: str) -> list[SplitResult]:
    here = urlsplit(url)
    here = here._replace(path=here.path.removeprefix(_CLOUD_FRAME) or "/", query="", fragment="")
    hosts = []
    if is_local(here.hostname or ""):
        if not is_local(configured):
            hosts = [configured]
        elif not listening or listening in EVERY_ADDRESS:
            hosts = network_addresses()
    port = f":{here.port}" if here.port else ""
    return [here._replace(netloc=host + port) for host in hosts] or [here]
