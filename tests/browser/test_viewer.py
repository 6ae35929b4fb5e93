"""The scripts that paint a scene, on the exported page, which needs no server."""

from dataclasses import replace
from itertools import combinations

import networkx as nx
import pytest

from edgecover.drawing.layout import tidy
from edgecover.drawing.model import View
from edgecover.formats.exporting import export
from edgecover.formats.samples import samples
from tests.support import drawing_of

NOVEL = drawing_of(nx.les_miserables_graph().edges(data="weight"), rule="dual")
BOXES = "[view.boxes, view.names, view.notes, view.weights].flatMap((map) => [...map.values()])"
NAMED = "view.names.size + [...view.boxes.values()].filter((box) => box.text).length"


@pytest.fixture
def show(browser):
    page, faults = browser.new_page(), []
    page.on("pageerror", faults.append)

    def show(drawing, width=780, height=520):
        page.goto("about:blank")
        page.set_viewport_size({"width": width, "height": height})
        page.set_content(export("html", drawing).decode())
        page.wait_for_function("view.camera.scale !== 1")
        return page

    yield show
    page.close()
    assert not faults


@pytest.mark.parametrize("view", [View.FRACTIONAL, View.ALLOCATION])
def test_no_text_covers_another_at_any_zoom_and_zooming_names_all(show, view):
    page = show(replace(tidy(NOVEL), view=view))
    assert page.evaluate(NAMED) >= 45
    for _ in range(4):
        assert page.evaluate("view.detail.font * NAME_SIZE * view.camera.scale") >= 10
        for a, b in combinations(page.evaluate(BOXES), 2):
            assert (
                abs(a["x"] - b["x"]) >= a["w"] + b["w"] or abs(a["y"] - b["y"]) >= a["h"] + b["h"]
            )
        page.evaluate("view.zoom(1.4)")
    assert page.evaluate(NAMED) == 77


def test_pointing_tells_what_had_no_room(show):
    page = show(replace(tidy(NOVEL), view=View.ALLOCATION), width=380)
    dot = page.evaluate("[...view.dots.values()].find((dot) => !view.names.has(dot.name))")
    spot, frame = page.evaluate(
        "(dot) => [view.network.canvasToDOM(dot), view.surface.getBoundingClientRect()]", dot
    )
    page.mouse.move(frame["x"] + spot["x"], frame["y"] + spot["y"])
    assert page.evaluate("view.tip().text") == f"{dot['name']} {dot['note']}"


def test_a_phone_shows_every_name_share_and_weight_of_a_sample(show):
    for drawing in samples().values():
        page = show(replace(drawing, view=View.ALLOCATION), width=380, height=420)
        shown = page.evaluate(f"[{NAMED}, view.notes.size, view.weights.size]")
        assert shown == [len(drawing.names)] * 2 + [len(drawing.edges)], drawing.title
