"""From an edit on the canvas to updated numbers, in Chromium, against a bare Streamlit page."""

from collections.abc import Iterator
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from playwright.sync_api import Browser, sync_playwright

from benchmarks.drawings import drawing_with_pendant
from benchmarks.measuring import table, target
from edgecover.formats import saved
from tests.browser.driver import Tab, launch, serving, streamlit

_HERE = Path(__file__).parent
_WARM_UP, _EDITS = 5, 61


class _Editor(Tab):
    def __init__(self, browser: Browser, address: str) -> None:
        super().__init__(browser, address)
        self.milliseconds: list[float] = []
        self.kilobytes: list[float] = []
        self._frames: list[bytes] = []
        self.page.on("websocket", lambda line: line.on("framereceived", self._receive))

    def _receive(self, frame: bytes) -> None:
        self._frames.append(frame)

    def edit(self, *edit: str) -> None:
        self._frames.clear()
        script = (_HERE / "time_an_edit.js").read_text(encoding="utf-8")
        self.milliseconds.append(self.page.locator(".ec-board").evaluate(script, list(edit)))
        self.settle()
        self.kilobytes.append(sum(map(len, self._frames)) / 1000)

    def medians(self) -> tuple[float, float]:
        return median(self.milliseconds[_WARM_UP:]), median(self.kilobytes[_WARM_UP:])


def report() -> Iterator[str]:
    rows, ratios = [], {}
    with (
        sync_playwright() as playwright,
        serving() as (app, _),
        serving(streamlit(_HERE / "bare_page.py")) as (bare, _),
    ):
        browser = launch(playwright)
        for size in (20, 200):
            (ours, sent), (theirs, their_sent) = _race(browser, app, bare, size)
            ratios[size] = ours / theirs
            times = (f"{ours:.0f} ms", f"{theirs:.0f} ms", f"{ratios[size]:.2f}")
            rows.append((size, *times, f"{sent:.0f} KB", f"{their_sent:.0f} KB"))
    columns = ("Vertices", "Explore", "Bare page", "Ratio", "Sent per edit", "By the bare page")
    yield table(columns, rows)
    yield target(
        "At most 1.3 times the bare page's time at both sizes", max(ratios.values()) <= 1.3
    )


def _race(browser: Browser, app: str, bare: str, size: int) -> list[tuple[float, float]]:
    """The two take turns, so that a busy moment of the machine slows both."""
    drawing = drawing_with_pendant(size)
    ours, theirs = tabs = _Editor(browser, app), _Editor(browser, bare)
    with TemporaryDirectory() as folder:
        file = Path(folder, "graph.json")
        file.write_text(saved.to_json(drawing), encoding="utf-8")
        ours.open().upload(file)
    theirs.page.goto(f"{bare}/?vertices={size}")
    theirs.page.get_by_test_id("stMetricValue").wait_for()
    theirs.settle()
    for weight in range(_WARM_UP + _EDITS):
        for tab in tabs:
            tab.edit("set_weight", *drawing.edges[-1][:2], str(501 + weight))
    for tab in tabs:
        assert not tab.faults, tab.faults
        tab.context.close()
    return [tab.medians() for tab in tabs]
