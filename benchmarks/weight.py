"""What a browser downloads for each page, counted on the wire, websocket and headers included."""

import socket
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from socketserver import BaseRequestHandler, ThreadingTCPServer
from tempfile import TemporaryDirectory
from threading import Thread
from urllib.parse import urlsplit

from playwright.sync_api import sync_playwright

from benchmarks.measuring import table, target
from tests.browser.driver import Tab, launch, serving

_PAGES = {
    "Explore": "/",
    "Proof": "/proof",
    "Gap": "/gap",
    "Compare": "/compare",
    "Practice": "/practice",
}
_MOST_AT_FIRST = {"Explore": 1600, "Compare": 3200}
_MOST_AGAIN = 150


def report() -> Iterator[str]:
    first, again = {}, {}
    with (
        TemporaryDirectory() as folder,
        sync_playwright() as playwright,
        serving(EDGECOVER_DATA=folder, STREAMLIT_BROWSER_GATHER_USAGE_STATS="false") as (app, _),
        _metered(app) as (address, sizes),
    ):
        browser = launch(playwright)
        for title, path in _PAGES.items():
            tab = Tab(browser, address)
            sizes.clear()
            tab.open(path).page.wait_for_load_state("networkidle")
            first[title] = sum(sizes) / 1000
            sizes.clear()
            tab.reload().page.wait_for_load_state("networkidle")
            again[title] = sum(sizes) / 1000
            assert not tab.faults, tab.faults
            tab.context.close()
    rows = [(title, f"{first[title]:,.0f} KB", f"{again[title]:,.0f} KB") for title in _PAGES]
    yield table(("Page", "First visit", "Reload"), rows)
    for title, most in _MOST_AT_FIRST.items():
        yield target(f"A first visit to {title} in {most:,} KB", first[title] <= most)
    yield target(f"Every reload in {_MOST_AGAIN} KB", max(again.values()) <= _MOST_AGAIN)


@contextmanager
def _metered(app: str) -> Iterator[tuple[str, list[int]]]:
    """An address that leads to the app, and the size of each piece that comes back through it."""
    sizes: list[int] = []

    class Relay(BaseRequestHandler):
        def handle(self) -> None:
            with socket.create_connection(("127.0.0.1", urlsplit(app).port)) as server:
                Thread(target=_carry, args=(self.request, server, []), daemon=True).start()
                _carry(server, self.request, sizes)

    with ThreadingTCPServer(("127.0.0.1", 0), Relay) as relay:
        relay.daemon_threads = True
        Thread(target=relay.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{relay.server_address[1]}", sizes
        relay.shutdown()


def _carry(source: socket.socket, sink: socket.socket, sizes: list[int]) -> None:
    with suppress(OSError):
        while piece := source.recv(65536):
            sizes.append(len(piece))
            sink.sendall(piece)
        sink.shutdown(socket.SHUT_WR)
