"""What only a browser shows: typeset formulas, and the camera's moves."""

from itertools import combinations
from urllib.parse import urlencode

import networkx as nx
import pytest
from playwright.sync_api import expect

from edgecover.drawing.layout import tidy
from edgecover.formats.links import to_query
from tests.browser.driver import TOUCH
from tests.support import drawing_of

NAMES = ["$x_1$ **a**", r"<b>\alpha</b>", ":smile: -> www.a.org"]
# Formulas that failed, stick out of the screen, or lie on two lines with no long name to blame.
FAULTY = """() => [...document.querySelectorAll(".ec-formula")].filter((formula) => {
  const parts = [...formula.getClientRects()];
  const mayWrap = [...formula.querySelectorAll("sub")].some((sub) => sub.textContent.length > 20);
  return formula.querySelector(".katex-error") || !formula.querySelector(".katex")
    || parts.some((part) => (part.top >= parts[0].bottom && !mayWrap) || part.right > innerWidth);
}).map((formula) => formula.textContent)"""


def query(drawing):
    return urlencode(to_query(drawing, {}))


def test_formulas_are_typeset_whole_on_a_phone_and_names_stay_text(visit):
    triangle = drawing_of([(NAMES[i], NAMES[i - 1], f"1.{i}") for i in range(3)])
    tab = visit(f"/gap?{query(triangle)}", **TOUCH)
    expect(tab.page.locator(".ec-typeset .katex").first).to_be_visible()
    text = "".join(tab.page.locator(".ec-typeset").all_text_contents())
    assert all(name in text for name in NAMES)
    assert tab.page.locator(".ec-typeset :is(a, b, strong, img)").count() == 0
    assert tab.page.evaluate(FAULTY) == []
    tab.press("Proof")
    assert NAMES[0] in "".join(tab.page.locator(".ec-formula sub").all_text_contents())
    while tab.page.get_by_role("button", name="Next").get_attribute("data-idle") is None:
        assert tab.page.evaluate(FAULTY) == []
        tab.press("Next")


def test_choosing_a_cycle_brings_it_into_view_and_choosing_again_shows_all(visit):
    graph = nx.disjoint_union(nx.cycle_graph(5), nx.grid_2d_graph(10, 14))
    tab = visit(f"/?{query(tidy(drawing_of(graph.edges(data='weight', default=1))))}")
    everything = tab.view("view.camera.scale")
    assert everything < 0.6
    assert tab.press("cycle 1").view("view.camera.scale") > 0.8
    assert tab.view("[...'01234'].every((name) => view.isVisible(view.dots.get(name)))")
    assert tab.press("cycle 1").view("view.camera.scale") == pytest.approx(everything)


def test_the_switch_for_all_edges_moves_nothing_and_exports_follow_it(visit):
    towns = tidy(drawing_of([(u, v, v - u) for u, v in combinations(range(10), 2)]))
    tab = visit(f"/?{query(towns)}")
    before = tab.view("[view.camera, [...view.dots.values()]]")
    tab.shows("36 of 45 edges are hidden")
    assert len(tab.press("All edges").edges()) == 45
    assert tab.view("[view.camera, [...view.dots.values()]]") == before
    assert tab.press("Export").download("SVG").read_text(encoding="utf-8").count("<line") >= 45
