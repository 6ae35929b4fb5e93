"""Typing and pasting in tables, and the browser's own history and storage."""

from dataclasses import replace
from urllib.parse import urlencode

from playwright.sync_api import expect

from edgecover.drawing.generators import generate
from edgecover.drawing.model import View
from edgecover.formats.links import to_query

PASTE = """(field, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  const options = { clipboardData, bubbles: true, cancelable: true };
  field.dispatchEvent(new ClipboardEvent("paste", options));
}"""


def field(tab, name):
    return tab.app.get_by_role("textbox", name=name, exact=True)


def type_row(tab, *texts):
    for text, key in zip(texts, [*["Tab"] * (len(texts) - 1), "Enter"], strict=True):
        tab.page.keyboard.type(text)
        tab.page.keyboard.press(key)


def test_typing_in_the_edge_table_stays_with_its_row_and_is_never_wiped(visit):
    tab = visit("/?sample=triangle").press("Edge table")
    keys = tab.page.keyboard
    field(tab, "From, a to b").fill("")
    keys.press("Tab")
    tab.settle()
    type_row(tab, "d", "7")
    assert tab.settle().edges() == {"ad": "7", "ac": "1", "bc": "1"}

    field(tab, "From, new row").click()
    type_row(tab, "c", "d", "l0")
    assert tab.settle().cells(0)[3][:3] == ["c", "d", "l0"]
    field(tab, "Weight, new row").fill("10")
    keys.press("Enter")
    assert tab.settle().edges()["cd"] == "10" and not any(tab.cells(0)[4])

    tab.app.get_by_role("button", name='Delete the edge "a" to "d"').dblclick(delay=150)
    assert set(tab.settle().edges()) == {"ac", "bc", "cd"}


def test_a_paste_fills_the_rows_that_find_left_and_a_click_replaces_a_value(visit):
    cycle = replace(generate("Cycle", [60], False, 1), view=View.ALLOCATION, rule="dual")
    tab = visit(f"/?{urlencode(to_query(cycle, {}))}")
    before = dict(tab.press("All").cells(0))
    field(tab, "Find in shares").press_sequentially("C")
    expect(tab.app.locator(".ec-grid tbody tr")).not_to_have_count(60)
    first, second, third = (name for name, _ in tab.settle().cells(0)[:3])
    field(tab, f"Share, {first}").evaluate(PASTE, "11\n12\n13")
    tab.settle()
    field(tab, f"Share, {first}").press("Enter")
    field(tab, f"Share, {second}").click()
    tab.page.keyboard.type("9\n")
    field(tab, "Find in shares").fill("")
    expect(tab.app.locator(".ec-grid tbody tr")).to_have_count(50)
    after = dict(tab.press("All").cells(0))
    assert after == before | {first: "11", second: "9", third: "13"}


def test_back_from_another_link_brings_the_undo_history_back(visit):
    tab = visit("/?sample=triangle").press("Clear")
    tab.open("/?sample=k4").page.go_back()
    assert tab.settle().press("Undo").numbers() == ["2", "3/2", "3/4"]


def test_quick_presses_of_back_leave_forward_whole(visit):
    tab = visit("/?sample=triangle").press("Proof").press("Gap").press("Compare")
    tab.page.evaluate("for (const wait of [0, 60, 120]) setTimeout(() => history.back(), wait)")
    current = tab.app.locator("[aria-current=page]")
    tab.page.wait_for_function("location.pathname === '/'")
    tab.settle()
    expect(current).to_have_text("Explore")
    for title in ("Proof", "Gap", "Compare"):
        tab.page.evaluate("history.forward()")
        expect(current).to_have_text(title, timeout=10_000)
        tab.settle()
