"""A real server on loopback, and Chromium on it. The benchmarks use these too."""

import os
import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import expect

ROOT = Path(__file__).resolve().parents[2]
PROJECTOR = {"width": 1366, "height": 768}
PHONE = {"width": 390, "height": 844}
EDGECOVER = [sys.executable, "-m", "edgecover", "--no-browser", "--port"]
_ROW_HEIGHT = 35

expect.set_options(timeout=30_000)


def streamlit(script, python=sys.executable):
    flags = ["--server.address=127.0.0.1", "--server.headless=true", "--server.port"]
    return [python, "-m", "streamlit", "run", str(script), *flags]


@contextmanager
def serving(command=EDGECOVER, cwd=ROOT):
    """Yields the address and the process. The port is appended to the command."""
    with socket.create_server(("127.0.0.1", 0)) as spare:
        port = spare.getsockname()[1]
    quiet = os.environ | {"STREAMLIT_LOGGER_LEVEL": "warning"}
    server = subprocess.Popen([*command, str(port)], cwd=cwd, env=quiet, stdout=subprocess.DEVNULL)
    try:
        for _ in range(600):
            with socket.socket() as probe:
                if probe.connect_ex(("127.0.0.1", port)) == 0:
                    break
            assert server.poll() is None, "the server stopped"
            time.sleep(0.1)
        yield f"http://127.0.0.1:{port}", server
    finally:
        server.kill()
        server.wait()


def find_chromium(playwright):
    names = ("chromium", "chromium-browser", "google-chrome")
    places = [
        os.environ.get("CHROMIUM"),
        *map(shutil.which, names),
        playwright.chromium.executable_path,
    ]
    return next((place for place in places if place and Path(place).exists()), None)


def launch(playwright):
    arguments = ["--disable-background-networking", "--disable-component-update"]
    return playwright.chromium.launch(executable_path=find_chromium(playwright), args=arguments)


class Tab:
    """One visitor. Requests to anywhere but the app are blocked and recorded."""

    def __init__(self, browser, address, **options):
        self.address, self.faults = address, []
        self.context = browser.new_context(**{"viewport": PROJECTOR} | options)
        self.context.route(
            lambda url: url.startswith("http") and not url.startswith(address), self._block
        )
        self.page = self.context.new_page()
        self.page.on("pageerror", lambda error: self.faults.append(error.stack or str(error)))

    def _block(self, route):
        self.faults.append(f"outside request: {route.request.url}")
        route.abort()

    def open(self, path="/"):
        self.page.goto(path if "://" in path else self.address + path)
        expect(self.page.locator(".st-key-menu")).to_be_visible()
        return self.settle()

    def settle(self):
        """Wait until every edit is acknowledged and the page has been still for a moment."""
        self.page.wait_for_function(
            """() => {
              const running = !document.querySelector("[data-test-script-state=notRunning]");
              const board = document.querySelector(".ec-board");
              const loading = document.querySelector("[data-testid=stSkeleton]");
              const busy = running || loading || (board && board.dataset.pending !== "0");
              if (busy || !window.stillSince) window.stillSince = performance.now();
              return performance.now() - window.stillSince > 350 && !(window.stillSince = 0);
            }""",
            timeout=90_000,
        )
        crashes = self.page.get_by_test_id("stException").all_inner_texts()
        assert not crashes, crashes[0]
        return self

    def press(self, name):
        """A button, a tab, a view or a link of the menu."""
        self.page.locator("button, a, [role=tab], label").get_by_text(name, exact=True).locator(
            "visible=true"
        ).first.click()
        return self.settle()

    def upload(self, path):
        self.press("Upload").page.locator("input[type=file]").set_input_files(path)
        expect(self.page.locator("input[type=file]")).to_have_count(0)
        return self.settle()

    def download(self, name):
        with self.page.expect_download() as started:
            self.page.get_by_role("button").get_by_text(name, exact=True).click()
        return Path(started.value.path())

    def shows(self, text):
        expect(self.page.get_by_text(text).locator("visible=true").first).to_be_visible()

    def numbers(self):
        return self.page.get_by_test_id("stMetricValue").all_inner_texts()

    def view(self, expression):
        """JavaScript on the canvas's `view`."""
        return self.page.locator(".ec-board").evaluate(f"({{board: {{view}}}}) => {expression}")

    def edges(self):
        lines = self.view("[...view.lines.values()]")
        return {"".join(sorted(line["u"] + line["v"])): line["label"] for line in lines}

    def spot(self, across, down):
        """A point of the canvas, by fractions of its size."""
        self.page.locator(".ec-board").scroll_into_view_if_needed()
        box = self.page.locator(".ec-surface").bounding_box()
        return box["x"] + across * box["width"], box["y"] + down * box["height"]

    def vertex(self, name):
        return self._on_screen(f"view.dots.get({name!r})")

    def weight(self, u, v):
        return self._on_screen(f"view.weights.get(JSON.stringify({sorted([u, v])!r}))")

    def _on_screen(self, expression):
        point = self.view(f"view.network.canvasToDOM({expression})")
        left, top = self.spot(0, 0)
        return left + point["x"], top + point["y"]

    def drag(self, start, end):
        mouse = self.page.mouse
        mouse.move(*start)
        mouse.down()
        mouse.move(*end, steps=5)
        mouse.up()

    def type_in_cell(self, table, row, x, text):
        """`x` is pixels from the table's left edge."""
        grid = self.page.get_by_test_id("data-grid-canvas").nth(table)
        grid.scroll_into_view_if_needed()
        box = grid.bounding_box()
        cell = box["x"] + x, box["y"] + _ROW_HEIGHT * (row + 1.5)
        self.page.mouse.move(*cell, steps=5)  # the grid misses a click that comes out of nowhere
        self.page.mouse.click(*cell, delay=60)
        editor = self.page.locator("#portal textarea, #portal input")
        self.settle()
        if not editor.count():
            self.page.keyboard.press("Enter")
        editor.fill(text)
        self.page.wait_for_timeout(100)
        self.page.keyboard.press("Enter")
        return self.settle()

    def cells(self, table):
        rows = self.page.get_by_test_id("data-grid-canvas").nth(table).locator("tbody tr")
        rows.first.wait_for(state="attached")
        self.page.wait_for_timeout(400)  # the grid fills this copy for screen readers late
        return [row.locator("td").all_text_contents() for row in rows.all()]
