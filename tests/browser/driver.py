"""A real server on loopback, and Chromium on it. The benchmarks use these too."""

import os
import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import expect

ROOT = Path(__file__).resolve().parents[2]
PROJECTOR = {"width": 1366, "height": 768}
ZOOMED = {"width": 911, "height": 512}
PHONE = {"width": 390, "height": 664}
TOUCH = {"viewport": PHONE, "has_touch": True, "is_mobile": True}
EDGECOVER = [sys.executable, "-m", "edgecover", "--no-browser", "--port"]
# Community Cloud overrides these two of our settings, so the tests run with its values.
CLOUD_SETTINGS = {
    "STREAMLIT_RUNNER_FAST_RERUNS": "true",
    "STREAMLIT_BROWSER_GATHER_USAGE_STATS": "true",
}
_CHROMIUM_FLAGS = [
    "--disable-background-networking",
    "--disable-component-update",
    # Only loopback can be reached. Playwright's routes could see to that, but they end caching.
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    "--no-proxy-server",
    "--disable-gpu",  # an emulated one is slower than none
    # An unseen address bar and a spare process cost a third of each new tab. This list replaces
    # Playwright's, so it repeats PaintHolding, under which a new page ignores input.
    "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess,"
    "PaintHolding",
]

expect.set_options(timeout=30_000)


def streamlit(script, python=sys.executable):
    flags = ["--server.address=127.0.0.1", "--server.headless=true", "--server.port"]
    return [python, "-m", "streamlit", "run", str(script), *flags]


def spare_port():
    with socket.create_server(("127.0.0.1", 0)) as spare:
        return spare.getsockname()[1]


@contextmanager
def serving(command=EDGECOVER, cwd=ROOT, port=None, **variables):
    """Yields the address and the process. The port is appended to the command."""
    port = port or spare_port()
    data = TemporaryDirectory()  # a second server on one folder would refuse rooms
    usual = {"STREAMLIT_LOGGER_LEVEL": "warning", "EDGECOVER_DATA": data.name}
    env = os.environ | CLOUD_SETTINGS | usual | variables
    server = subprocess.Popen([*command, str(port)], cwd=cwd, env=env, stdout=subprocess.DEVNULL)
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
        data.cleanup()


def find_chromium(playwright):
    names = ("chromium", "chromium-browser", "google-chrome")
    places = [
        os.environ.get("CHROMIUM"),
        *map(shutil.which, names),
        playwright.chromium.executable_path,
    ]
    return next((place for place in places if place and Path(place).exists()), None)


def launch(playwright):
    return playwright.chromium.launch(
        executable_path=find_chromium(playwright), args=_CHROMIUM_FLAGS
    )


class Tab:
    """One visitor. A script error is a fault, and so is a request to anywhere but the app."""

    def __init__(self, browser, address, script=None, **options):
        self.address, self.faults = address, []
        self.context = browser.new_context(**{"viewport": PROJECTOR} | options)
        self.context.on("request", lambda request: self._note(request.url))
        if script:
            self.context.add_init_script(script)
        self.page = self.context.new_page()
        self.page.on("pageerror", lambda error: self.faults.append(error.stack or str(error)))

    def _note(self, url):
        # With Cloud's settings, Streamlit's own front end asks where to send usage statistics.
        expected = (self.address, "https://data.streamlit.io/")
        if url.startswith("http") and not url.startswith(expected):
            self.faults.append(f"outside request: {url}")

    @property
    def app(self):
        """The frame that holds the app: Cloud's inner one, or the page itself."""
        inner = [frame for frame in self.page.main_frame.child_frames if frame.name != "phone"]
        return inner[0] if inner else self.page.main_frame

    def open(self, path="/"):
        self.page.goto(path if "://" in path else self.address + path)
        return self.settle()

    def join(self, link):
        """The students' page, which is no Streamlit and has nothing to settle."""
        self.page.goto(link if "://" in link else self.address + link)
        return self

    def reload(self):
        self.page.reload()
        return self.settle()

    def settle(self):
        """Wait until every action is confirmed and the page has been still for a moment."""
        self.app.wait_for_function(
            """() => {
              const running = !document.querySelector("[data-test-script-state=notRunning]");
              const board = document.querySelector(".ec-board");
              const loading = document.querySelector("[data-testid=stSkeleton]");
              const waiting = document.documentElement.dataset.settled !== "true";
              const busy = running || loading || waiting || Number(board?.dataset.pending);
              if (busy || !window.stillSince) window.stillSince = performance.now();
              return performance.now() - window.stillSince > 200 && !(window.stillSince = 0);
            }""",
            timeout=90_000,
            polling=25,  # by default it would have a frame drawn for each look
        )
        crashes = self.app.get_by_test_id("stException").all_inner_texts()
        assert not crashes, crashes[0]
        return self

    def control(self, name):
        """A button, a tab, a view or a link. On a narrow screen, Menu is unfolded for it."""
        named = self.app.get_by_text(name, exact=True)
        if self.app.locator(".ec-actions").locator(named).locator("visible=false").count():
            self.press("Menu")
        controls = self.app.locator("button, a, [role=tab], label")
        return controls.get_by_text(name, exact=True).locator("visible=true").first

    def press(self, name):
        self.control(name).click()
        return self.settle()

    def choose(self, label, option):
        self.app.get_by_role("combobox", name=label).select_option(label=option)
        return self.settle()

    def upload(self, path):
        self.press("Upload").app.locator("input[type=file]").set_input_files(path)
        expect(self.app.locator("input[type=file]")).to_have_count(0, timeout=90_000)
        return self.settle()

    def download(self, name):
        with self.page.expect_download() as started:
            self.app.get_by_role("button").get_by_text(name, exact=True).click()
        return Path(started.value.path())

    def shows(self, text):
        expect(self.app.get_by_text(text).locator("visible=true").first).to_be_visible()

    def numbers(self):
        return self.app.get_by_test_id("stMetricValue").all_inner_texts()

    def view(self, expression):
        """JavaScript on the canvas's `view`."""
        return self.app.locator(".ec-board").evaluate(f"({{board: {{view}}}}) => {expression}")

    def edges(self):
        lines = self.view("[...view.lines.values()]")
        return {"".join(sorted(line["u"] + line["v"])): line["label"] for line in lines}

    def spot(self, across, down):
        """A point of the canvas, by fractions of its size."""
        self.app.locator(".ec-board").scroll_into_view_if_needed()
        box = self.app.locator(".ec-surface").bounding_box()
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

    def swipe(self, *fingers, hold=0):
        self.touch(*fingers, hold=hold)
        return self.settle()

    def touch(self, *fingers, hold=0):
        """Each finger is (start, end). With a touch screen only."""
        line = self.context.new_cdp_session(self.page)

        def touch(kind, part):
            points = [
                {"x": x + part * (x2 - x), "y": y + part * (y2 - y), "id": number}
                for number, ((x, y), (x2, y2)) in enumerate(fingers)
            ]
            # The events carry their own time, so a busy machine makes no hold of a swipe.
            when = began + (hold / 1000 + part / 4 if part else 0)
            points = [] if kind == "touchEnd" else points
            event = {"type": kind, "touchPoints": points, "timestamp": when}
            line.send("Input.dispatchTouchEvent", event)

        began = time.time()
        touch("touchStart", 0)
        for step in range(1, 9):
            touch("touchMove", step / 8)
        touch("touchEnd", 1)

    def cell(self, table, row, x):
        """The field of that row that is nearest to `x` pixels from the table's left edge."""
        grid = self.app.locator(".ec-grid").nth(table)
        fields = grid.locator("tbody tr").nth(row).locator("input")
        fields.first.wait_for()
        wanted = grid.bounding_box()["x"] + x
        boxes = [(field.bounding_box(), field) for field in fields.all()]
        return min(boxes, key=lambda one: abs(one[0]["x"] + one[0]["width"] / 2 - wanted))[1]

    def type_in_cell(self, table, row, x, text):
        field = self.cell(table, row, x)
        field.fill(text)
        field.press("Enter")
        return self.settle()

    def cells(self, table):
        """The texts of each row, without its delete button."""
        return (
            self.app.locator(".ec-grid tbody")
            .nth(table)
            .evaluate(
                """(body) => [...body.rows].map((row) => [...row.cells]
                  .filter((cell) => cell.textContent !== "✕")
                  .map((cell) => cell.querySelector("input")?.value ?? cell.textContent))"""
            )
        )
