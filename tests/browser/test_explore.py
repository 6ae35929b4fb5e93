"""The main job, done with a mouse, a keyboard and fingers."""

from dataclasses import replace
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from edgecover.drawing.generators import generate
from edgecover.drawing.model import View
from edgecover.formats.links import to_query
from tests.browser.driver import PHONE, TOUCH
from tests.support import DATA, REAL_GRAPHS, needs_real_graphs

CORNERS = [(0.5, 0.25), (0.25, 0.7), (0.75, 0.7)]
SMALL = DATA / "small-inputs"


def test_a_lecturer_draws_a_triangle_and_reads_three_quarters(visit):
    tab = visit()
    assert tab.numbers() == ["14", "12", "6/7"]
    tab.press("Clear").shows("There is no edge yet")
    for corner in CORNERS:
        tab.page.mouse.click(*tab.spot(*corner))
    for u, v in ("ab", "bc", "ca"):
        tab.drag(tab.vertex(u), tab.vertex(v))
    assert tab.settle().numbers() == ["2", "3/2", "3/4"]
    tab.shows("The core is empty: at most 3/2 of the cost 2 can be shared")


@needs_real_graphs
def test_a_lecturer_uploads_trails_and_tests_a_coalition(visit):
    tab = visit().upload(REAL_GRAPHS / "sleeping_giant.csv")
    assert tab.numbers() == ["6.89", "6.88", "688/689"]
    tab.shows('78 vertices, 131 edges, weights from "distance"')
    tab.shows("2 odd cycles and")
    tab.press("Coalitions").type_in_cell(0, 0, 150, "b_rs, g_rs")
    assert tab.cells(0)[0][1:4:2] == ["b_rs, g_rs", "0.11"]


def test_fast_clicks_lose_nothing_and_the_picture_stays_still(visit):
    tab = visit().press("Clear")
    camera = tab.view("view.camera")
    spots = [tab.spot(0.1 + 0.13 * step, 0.3 + 0.3 * (step % 2)) for step in range(7)]
    for spot in spots:
        tab.page.mouse.click(*spot)
    for step in range(7):
        tab.page.mouse.click(*spots[step])
        tab.page.mouse.click(*spots[(step + 1) % 7])
    assert tab.settle().numbers() == ["4", "7/2", "7/8"]
    assert tab.view("view.camera") == camera


def test_typing_renaming_moving_deleting_and_undoing(visit):
    tab = visit("/?sample=triangle")
    mouse, keyboard = tab.page.mouse, tab.page.keyboard
    mouse.click(*tab.weight("a", "b"))
    keyboard.type("0,5\n")
    assert tab.settle().numbers() == ["1.5", "1.25", "5/6"]

    mouse.click(*tab.weight("a", "c"))
    keyboard.type("l0\n")
    tab.settle().shows('the weight "l0" is not a number')
    assert tab.edges() == {"ab": "0.5", "ac": "1", "bc": "1"}

    mouse.dblclick(*tab.vertex("a"))
    keyboard.type("constructor\n")
    target = tab.spot(0.2, 0.25)
    tab.drag(tab.vertex("constructor"), target)
    assert tab.settle().vertex("constructor") == pytest.approx(target, abs=3)

    mouse.click(*tab.vertex("b"))
    keyboard.press("Delete")
    assert tab.settle().numbers() == ["1", "1", "1"]
    for _ in range(4):
        keyboard.press("Control+z")
    assert tab.settle().edges() == {"ab": "1", "ac": "1", "bc": "1"}
    assert tab.press("Redo").edges()["ab"] == "0.5"


def test_fingers_draw_too(visit):
    tab = visit(**TOUCH).press("Clear")
    for corner in (0, 1, 2, 0, 1, 1, 2, 2, 0):
        tab.page.touchscreen.tap(*tab.spot(*CORNERS[corner]))
    assert tab.settle().numbers() == ["2", "3/2", "3/4"]
    tab.page.touchscreen.tap(*tab.weight("a", "b"))
    tab.page.keyboard.type("2\n")
    assert tab.settle().numbers() == ["2", "2", "1"]
    assert tab.page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]


def test_the_table_and_the_text_stay_in_step_with_the_drawing(visit):
    tab = visit("/?sample=triangle").press("Edge table")
    for row, weight in enumerate(["1/3", "2", "3"]):
        tab.type_in_cell(0, row, 450, weight)
    assert tab.edges() == {"ab": "1/3", "ac": "2", "bc": "3"}
    assert tab.press("Undo").cells(0)[2] == ["b", "c", "1"]

    text = tab.press("Edge list").page.locator("textarea")
    assert text.input_value() == "a b 1/3\na c 2\nb c 1"
    text.fill("a - b: 4\nb d 2\ne")
    text.press("Control+Enter")
    assert tab.settle().edges() == {"ab": "4", "bd": "2"}
    tab.shows('"e" has no edge')


def test_a_class_finds_who_objects(visit):
    tab = visit("/?sample=triangle").press("Who pays")
    tab.type_in_cell(0, 0, 400, "1/3").type_in_cell(0, 1, 400, "0,5")
    tab.shows("Stable: no group walks away. It shares 4/3 of the cost 2.")
    tab.press("Scale to the full cost").press("Find the worst coalition")
    assert tab.cells(0)[0][1:] == ["b, c", "3/2", "1", "Walks away to save 1/2"]
    tab.page.mouse.click(*tab.vertex("a"))
    assert tab.settle().cells(0)[0][1:] == ["b, c, a", "2", "2", "Stays but only just"]
    tab.type_in_cell(0, 0, 150, "a, zed").shows('No player is called "zed".')


def test_a_bad_file_leaves_the_drawing_and_an_unclear_one_asks(visit):
    tab = visit("/?sample=triangle").upload(SMALL / "typo-in-weight.csv")
    tab.shows('"l0" is not a number')
    assert tab.numbers() == ["2", "3/2", "3/4"]
    tab.upload(SMALL / "which-weight.csv")
    assert tab.press("toll").numbers() == ["10", "10", "1"]
    tab.press("Read it differently")
    assert tab.choose("Weights from", "lanes").numbers() == ["6", "6", "1"]


def test_the_menu_and_the_switches_keep_up_with_edits(visit):
    tab = visit("/?sample=triangle")
    tab.page.mouse.click(*tab.weight("a", "b"))
    tab.page.keyboard.type("1/2\n")
    link = tab.settle().page.get_by_role("link", name="Gap").evaluate("link => link.href")
    assert visit(link).edges() == {"ab": "1/2", "ac": "1", "bc": "1"}

    tab.press("Coalitions").press("Clear")
    expect(tab.page.get_by_role("radio", name="Fractional cover")).to_be_checked()
    assert tab.press("Undo").numbers() == ["3/2", "5/4", "5/6"]


def test_a_workers_result_after_an_edit_arrives_and_leaves_no_progress_bar(visit):
    cycle = generate("Cycle", [19], random_weights=False, seed=1)
    query = to_query(replace(cycle, rule="shapley", view=View.ALLOCATION), {})
    tab = visit(f"/?{urlencode(query)}")
    tab.page.mouse.click(*tab.weight("a", "b"))
    tab.page.keyboard.type("1/2\n")
    assert tab.settle().numbers() == ["19/2", "37/4", "37/38"]
    expect(tab.page.locator(".ec-progress")).to_have_count(0)


def test_coalitions_are_typed_row_after_row_and_emptied_away(visit):
    tab = visit("/?sample=triangle-and-star").press("Coalitions").type_in_cell(0, 0, 150, "a, b")
    for text in ("d e f", "g"):
        tab.page.keyboard.type(text + "\n")
    tab.settle()
    costs = [row[1:4:2] for row in tab.cells(0)[:3]]
    assert costs == [["a, b", "4"], ["d, e, f", "3"], ["g", "3"]]
    tab.type_in_cell(0, 0, 150, "")
    assert [row[1] for row in tab.cells(0)[:3]] == ["d, e, f", "g", ""]
    assert tab.view("view.dots.get('g').mark") == "vertex member"


def test_a_bad_share_is_refused_and_holds_up_no_other(visit):
    tab = visit("/?sample=triangle").press("Who pays").type_in_cell(0, 0, 400, "x")
    tab.shows('"x" is not a number')
    assert tab.type_in_cell(0, 1, 400, "1").cells(0) == [["a", "1/2"], ["b", "1"], ["c", "1/2"]]
    tab.shows("Not stable")


def test_undo_works_from_anywhere_and_edits_leave_no_browser_history(visit):
    tab = visit("/?sample=triangle")
    steps = tab.page.evaluate("history.length")
    assert tab.press("Samples").press("K4").numbers() == ["2", "2", "1"]
    tab.page.keyboard.press("Control+z")
    assert tab.settle().numbers() == ["2", "3/2", "3/4"]
    assert tab.page.evaluate("history.length") == steps


def test_lines_are_marked_by_touch_and_by_keyboard(visit):
    tab = visit("/?sample=triangle", **TOUCH).upload(DATA / "block-inputs/two-test-cases.txt")
    tab.press("Point at the edges").app.get_by_role("button", name="Line 3", exact=True).tap()
    tab.settle().page.keyboard.press("Tab")
    tab.page.keyboard.press("Enter")
    tab.shows("3 vertices, 2 edges, weights from column 3.")
    tab.settle().page.keyboard.press("Escape")
    assert tab.settle().numbers() == ["10", "10", "1"]
    assert not tab.app.locator(".ec-pointing").count()
