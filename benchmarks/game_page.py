"""The Game page in Chromium: every part at 15 players, and an edit against one on Explore."""

from collections.abc import Iterator, Mapping
from statistics import median
from time import perf_counter

import psutil
from playwright.sync_api import Browser, sync_playwright

from benchmarks.drawings import drawing_with_pendant
from benchmarks.measuring import seconds_text, table, target, watching_memory
from edgecover.formats import links, saved_game
from edgecover.table_games import specs
from edgecover.table_games.scenario import Scenario
from edgecover.ui.game.page import PARTS
from tests.browser.driver import Tab, launch, serving

_WARM_UP, _EDITS = 5, 31
_SIZES = (3, 4, 6)
# Milliseconds until the whole page is up to date, and until its first number is.
_TIME_AN_ACTION = """async ([kind, ...args]) => {
  const number = () => document.querySelector("[data-testid=stMetricValue]")?.textContent;
  const [before, began, {outbox}] = [number(), performance.now(), window.edgecover];
  let first = 0;
  outbox.add(kind, args);
  while (!outbox.isSettled) {
    await new Promise(requestAnimationFrame);
    if (!first && number() !== before) first = performance.now() - began;
  }
  return [performance.now() - began, first];
}"""


def report(files: Mapping[str, str]) -> Iterator[str]:
    """`files` has the text of each large game's file."""
    with sync_playwright() as playwright:
        browser = launch(playwright)
        results = {name: _every_part(browser, text) for name, text in files.items()}
        rows = [
            (name, seconds_text(first), seconds_text(whole), f"{more:.0f} MB")
            for name, (first, whole, more) in results.items()
        ]
        yield table(("On the page", "Upload to first view", "With every part", "More memory"), rows)
        _, wholes, growths = zip(*results.values(), strict=True)
        yield target("Every part within 5 s and 100 MB", max(wholes) <= 5 and max(growths) <= 100)
        with serving() as (address, _):
            races = {size: _race(browser, address, size) for size in _SIZES}
    edits = [
        (size, *(f"{ms:.0f} ms" for ms in times), f"{times[2] / times[3]:.2f}")
        for size, times in races.items()
    ]
    yield table(
        ("Players", "First number", "On Explore", "Whole page", "On Explore", "Ratio"), edits
    )
    slowest = max(max(times[0] / times[1], times[2] / times[3]) for times in races.values())
    yield target("An edit within 1.3 times Explore's time", slowest <= 1.3)


def _every_part(browser: Browser, text: str) -> tuple[float, float, float]:
    """On a fresh server, so that no answer is cached and its workers' memory counts."""
    with serving() as (address, server):
        tab = Tab(browser, address).open("/game").press("Upload")
        before = psutil.Process(server.pid).memory_info().rss / 1e6
        with watching_memory(server.pid) as peak:
            began = perf_counter()
            file = {"name": "game.txt", "mimeType": "text/plain", "buffer": text.encode()}
            tab.page.locator("input[type=file]").set_input_files(file)
            tab.page.locator(".st-key-game-picture .ec-differences").wait_for(timeout=90_000)
            first = perf_counter() - began
            tab.settle()
            others = sum(_timed(tab, "go_to", links.PART, part)[0] for part in PARTS) / 1000
        assert not tab.faults, tab.faults
        tab.context.close()
    return first, first + others, max(0, peak.megabytes - before)


def _race(browser: Browser, address: str, size: int) -> list[float]:
    """Medians for the first number, here and on Explore; then for the whole page.

    The two take turns, so that a busy moment of the machine slows both.
    """
    claims = {f"P{i}": str(100 * i) for i in range(1, size + 1)}
    game = saved_game.pack(Scenario(specs.Bankruptcy(estate="200", claims=claims)))
    drawing = drawing_with_pendant(20)
    ours = Tab(browser, address).open(f"/game?game={game}")
    theirs = Tab(browser, address).open(f"/?g={links.pack(drawing)}")
    times = []
    for amount in map(str, range(501, 501 + _WARM_UP + _EDITS)):
        whole, first = _timed(ours, "type_game_number", "estate", amount)
        edit = "set_weight", *drawing.edges[-1][:2], f"{amount}{size}"
        their_whole, their_first = _timed(theirs, *edit)
        times.append((first, their_first, whole, their_whole))
    for tab in (ours, theirs):
        assert not tab.faults, tab.faults
        tab.context.close()
    return [median(column) for column in zip(*times[_WARM_UP:], strict=True)]


def _timed(tab: Tab, *action: str) -> list[float]:
    milliseconds: list[float] = tab.page.evaluate(_TIME_AN_ACTION, list(action))
    tab.settle()
    return milliseconds
