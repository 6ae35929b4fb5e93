"""Links, files and exports, and the other pages as a student meets them."""

import json
import shutil

import pytest
from playwright.sync_api import expect

from edgecover.ui.menu.routes import PAGES
from tests.browser.driver import PHONE, serving, streamlit
from tests.support import DATA


def test_a_link_holds_the_whole_state_and_survives_reloads_and_page_switches(visit):
    tab = visit("/?sample=triangle", permissions=["clipboard-read", "clipboard-write"])
    tab.drag(tab.vertex("a"), tab.spot(0.2, 0.2))
    tab.press("Who pays").type_in_cell(0, 0, 400, "2/3").press("Find the worst coalition")
    state = tab.cells(0), tab.cells(1), tab.view("[...view.dots.values()]")
    tab.press("Gap").press("Explore").press("Share").press("Copy link")
    link = tab.page.evaluate("navigator.clipboard.readText()")
    assert link == tab.page.url
    assert tab.page.locator(".ec-link-code").is_visible()
    other = visit(link)
    assert (other.cells(0), other.cells(1), other.view("[...view.dots.values()]")) == state


def test_a_saved_file_opens_again(visit, tmp_path):
    tab = visit("/?sample=petersen").press("Cheapest cover")
    saved = shutil.copy(tab.press("Share").download("Save as a file"), tmp_path / "saved.json")
    assert visit().upload(saved).page.url == tab.page.url


@pytest.mark.parametrize("title", list(PAGES)[1:])
def test_a_deep_link_opens_on_a_server_that_has_just_started(visit, title):
    with serving() as (address, _):
        tab = visit(f"/{title.lower()}?sample=bow-tie", address, viewport=PHONE)
        assert tab.page.locator("a[aria-current]").inner_text() == title
        assert tab.page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
        assert tab.press("Explore").numbers() == ["3", "5/2", "5/6"]


def test_the_exported_page_works_offline_and_keeps_names_as_text(visit, tmp_path):
    tab = visit().upload(DATA / "small-inputs" / "markup-names.csv").press("Export")
    assert json.loads(tab.download("JSON").read_bytes())["ratio"] == "3/4"
    page = shutil.copy(tab.download("Interactive HTML"), tmp_path / "graph.html")
    tab.page.goto(page.as_uri())
    tab.shows("half bought")
    assert tab.page.evaluate("[...view.dots.keys()]") == ["<b>a</b>", "=1+1", "**c** $x_1$ 50%"]
    assert tab.page.locator("b").count() == 0


def test_a_student_clicks_a_cover_together(visit):
    tab = visit("/practice?sample=path&exercise=1.cover.1.1.own")
    tab.page.mouse.click(*tab.weight("a", "b"))
    tab.settle().press("Check").shows("None of your edges touches c or d")
    tab.page.mouse.click(*tab.weight("c", "d"))
    assert tab.settle().press("Check").page.locator(".ec-good").is_visible()
    assert "\\begin{document}" in tab.download("Answer key (LaTeX)").read_text(encoding="utf-8")


def test_a_student_sets_a_start_and_steps_with_the_keyboard(visit):
    tab = visit("/proof").press("Generate")
    tab.page.get_by_role("spinbutton", name="Vertices").fill("4")
    tab.press("Draw it").press("Start the rounding from").press("An optimum of my own")
    for ends, line in zip(tab.edges(), tab.view("[...view.lines.values()]"), strict=True):
        for _ in range({"edge unused": 1, "edge half": 0, "edge whole": 2}[line["stroke"]]):
            tab.page.mouse.click(*tab.weight(*ends))
    tab.settle().press("Round it").page.keyboard.press("ArrowRight")
    tab.shows("Move 1: an even tour")


def test_a_verdict_comes_into_sight_on_a_phone(visit):
    tab = visit("/practice?exercise=1.walk-away.1.1", viewport=PHONE)
    tab.page.mouse.click(*tab.vertex("a"))
    expect(tab.settle().press("Check").page.locator(".ec-bad")).to_be_in_viewport(ratio=0.95)
    assert all(tab.view("[...view.dots.values()].map((dot) => dot.note)"))


def test_a_server_for_the_room_shares_its_network_address(visit):
    command = [*streamlit("app.py")[:-1], "--browser.serverAddress=lecturer.test", "--server.port"]
    with serving(command) as (address, _):
        box = visit("/?sample=k4", address).press("Share").page.locator(".ec-copy input")
        assert box.input_value() == address.replace("127.0.0.1", "lecturer.test") + "/?sample=k4"


def test_a_download_survives_a_restart_of_the_server_and_a_redraw(visit, cloud):
    tab = visit("/compare?sample=triangle&part=core", cloud.address).press("Export")
    cloud.restart()
    assert tab.download("PNG").read_bytes().startswith(b"\x89PNG")
    names = []
    tab.settle().page.on("download", lambda download: names.append(download.suggested_filename))
    cloud.lag(300)
    for label in ("SVG", "Edge list", "Export"):
        tab.control(label).click()
    tab.settle().reload()
    assert sorted(names) == ["triangle-edges.csv", "triangle-the-core.svg"]
