"""What a phone and a zoomed projector show first, and what fingers and keys do there."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

from edgecover.questions import KINDS
from tests.browser.driver import PHONE, TOUCH, ZOOMED
from tests.support import REAL_GRAPHS, needs_real_graphs

FAULTS = Path(__file__).with_name("touch_faults.js").read_text(encoding="utf-8")
SCROLLED = "document.querySelector('[data-testid=stMain]').scrollTop"


def in_sight(tab, *selectors):
    for selector in selectors:
        expect(tab.app.locator(selector).first).to_be_in_viewport(ratio=0.99)


@pytest.mark.parametrize("screen", [TOUCH, {"viewport": ZOOMED}], ids=["phone", "zoomed"])
def test_the_first_screen_holds_the_graph_and_the_point_of_each_page(visit, screen):
    tab = visit(**screen)
    in_sight(tab, ".ec-board", ".ec-numbers")
    in_sight(tab.press("Proof"), ".ec-board", ".ec-lead", "button:text-is('Next')")
    tab.press("Practice")
    for title in KINDS.values():
        tab.choose("Exercise", title).app.evaluate(f"{SCROLLED} = 0")
        in_sight(tab, ".ec-board", ".st-key-question", ".st-key-editor :is(button, input):visible")


@needs_real_graphs
def test_on_a_phone_every_target_is_large_and_nothing_scrolls_sideways(visit):
    tab = visit(**TOUCH).upload(REAL_GRAPHS / "world-cities-matrix.csv")
    in_sight(tab, ".ec-board", ".ec-numbers")
    route = ("Who pays", "Scale to the full cost", "Find the worst coalition", "Edge table")
    more = ("Proof", "Gap", "Vary a weight", "Practice")
    for name in (*route, *more):
        assert (name, tab.press(name).app.evaluate(FAULTS)) == (name, [])


def test_one_finger_scrolls_the_page_and_two_move_the_camera(visit):
    tab = visit("/?sample=triangle", **TOUCH)
    camera, dots = tab.view("view.camera"), tab.view("[...view.dots.values()]")
    for start in (lambda: tab.spot(0.1, 0.6), lambda: tab.vertex("b")):
        tab.app.evaluate(f"{SCROLLED} = 0")
        x, y = start()
        assert tab.swipe(((x, y), (x + 5, y - 150))).app.evaluate(SCROLLED) > 60
    tab.app.evaluate(f"{SCROLLED} = 0")
    tab.swipe((tab.spot(0.1, 0.3), tab.spot(0.9, 0.3)))
    assert (tab.view("view.camera"), tab.view("[...view.dots.values()]")) == (camera, dots)

    tab.swipe(
        *[(tab.spot(0.5 + side / 10, 0.5), tab.spot(0.5 + side / 5, 0.5)) for side in (-1, 1)]
    )
    assert tab.view("view.camera.scale") == pytest.approx(2 * camera["scale"], rel=0.1)
    assert tab.app.evaluate("visualViewport.width") == PHONE["width"]


def test_a_finger_that_holds_a_vertex_drags_it(visit):
    tab = visit("/?sample=triangle", **TOUCH)
    x, y = tab.vertex("b")
    tab.swipe(((x, y), (x, y - 120)), hold=400)
    assert tab.vertex("b") == pytest.approx((x, y - 120), abs=3)


def test_a_table_takes_keys_and_a_pasted_block_under_lag(visit, cloud):
    clipboard = ["clipboard-read", "clipboard-write"]
    tab = visit("/?sample=triangle", cloud.address, permissions=clipboard).press("Edge table")
    keyboard = tab.page.keyboard
    cloud.lag(100)
    tab.app.get_by_role("textbox", name="Weight, a to b").click()
    keyboard.type("2\n3\n4\n", delay=40)
    tab.app.get_by_role("textbox", name="From, new row").click()
    for key in ("c", "Tab", "d", "Tab", "5", "Enter", "d", "Tab", "e", "Enter"):
        keyboard.press(key, delay=40)
    assert tab.settle().edges() == {"ab": "2", "ac": "3", "bc": "4", "cd": "5", "de": "1"}

    tab.app.evaluate("navigator.clipboard.writeText('e\\tf\\t1/2\\r\\nf\\tg\\t6\\r\\n')")
    keyboard.press("Control+v")
    assert tab.settle().cells(0)[5:] == [["e", "f", "1/2"], ["f", "g", "6"], [""] * 4]
    tab.app.get_by_role("button", name='Delete the edge "a" to "b"').click()
    assert "ab" not in tab.settle().edges()
