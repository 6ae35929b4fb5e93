"""WCAG 2.1 AA: what axe-core finds, and the main job from the accessibility tree and keys alone."""

import os

import pytest
from playwright.sync_api import expect

from edgecover.ui.menu.routes import ROUTES, paths
from tests.browser.driver import ROOT

AXE = ROOT / ".ci/node_modules/axe-core/axe.min.js"
AUDIT = """async () => {
  const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"];
  const { violations } = await axe.run(document, { runOnly, resultTypes: ["violations"] });
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}"""
MOST_TABS = 80


@pytest.fixture(scope="module")
def axe():
    if not AXE.exists() and not os.environ.get("EDGECOVER_NEEDS_BROWSER"):
        pytest.skip("no axe-core; run `npm ci --prefix .ci`")
    return AXE.read_text(encoding="utf-8")


def faults_in_each_part(tab):
    """Of the page as it opens, and after each option of its switches."""
    faults = set(tab.page.evaluate(AUDIT))
    options = tab.app.locator(".st-key-switches, .ec-tabs").get_by_role("radio", checked=False)
    for name in options.all_inner_texts():
        tab.app.get_by_role("radio", name=name, exact=True).click()
        faults.update(tab.settle().page.evaluate(AUDIT))
    return faults


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_nothing_on_any_page_or_in_any_menu(visit, axe, scheme):
    tab = visit("/?sample=triangle", color_scheme=scheme)
    tab.page.evaluate(axe)
    faults = set()
    menus = tab.app.locator(".ec-panel [aria-expanded]").locator("visible=true").all_inner_texts()
    assert {"Samples", "Export", "Tidy", "What is this?"} <= set(menus)
    for menu in menus:
        faults.update(tab.press(menu).page.evaluate(AUDIT))
        expect(tab.app.get_by_role("heading", name=menu, exact=True)).to_be_focused()
        tab.page.keyboard.press("Escape")
        expect(tab.settle().app.get_by_role("button", name=menu, exact=True)).to_be_focused()
    for title in ROUTES:
        faults |= faults_in_each_part(tab.press(title))
        expect(tab.app.get_by_role("heading", level=1)).to_have_text(title)
    assert sorted(faults) == []


def test_every_page_fits_320_pixels(visit):
    tab = visit(viewport={"width": 320, "height": 568})
    sticking_out = """() => [...document.querySelectorAll("button, a, input, select, .ec-text")]
      .filter((part) => !part.closest(".ec-rows, .ec-unseen"))
      .filter((part) => part.getBoundingClientRect().right > innerWidth)
      .map((part) => part.outerHTML)"""
    for path in paths().values():
        assert tab.open(f"/{path}").page.evaluate(sticking_out) == [], path
        tab.app.get_by_role("button", name="Menu", exact=True).click(trial=True)


def tab_to(tab, role, name):
    """By the Tab key alone, as a screen reader names it."""
    wanted = tab.app.get_by_role(role, name=name, exact=True)
    is_later = "(to) => Boolean(document.activeElement.compareDocumentPosition(to) & 4)"
    for _ in range(MOST_TABS):
        if wanted.evaluate("(to) => to === document.activeElement"):
            return
        tab.page.keyboard.press("Tab" if wanted.evaluate(is_later) else "Shift+Tab")
    pytest.fail(f"Tab does not reach {name}")


def press(tab, *keys):
    for key in keys:
        tab.page.keyboard.press(key)
        tab.settle()


def test_a_graph_is_drawn_and_a_coalition_checked_without_eyes_or_a_mouse(visit):
    tab = visit()
    keys, said = tab.page.keyboard, tab.app.locator("[aria-live=polite].ec-live")
    picture = tab.app.get_by_role("region", name="The graph in words")
    tab_to(tab, "button", "Clear")
    press(tab, "Enter")
    tab_to(tab, "radio", "Results")
    press(tab, "ArrowRight")
    tab_to(tab, "textbox", "From, new row")
    press(tab, "a", "Tab", "b", "Enter", "b", "Tab", "c", "Enter")

    tab_to(tab, "application", "The graph")
    press(tab, "ArrowRight", "Space", "ArrowLeft")
    expect(said).to_contain_text("Vertex c")
    press(tab, "Space")
    expect(said).to_contain_text("Best α 3/4. The core is empty")
    expect(picture).to_contain_text("in an odd cycle”: a to b (1), b to c (1), a to c (1).")
    press(tab, "Enter")
    keys.type("Cleo\n")
    expect(picture).to_contain_text("b to Cleo (1)")

    tab_to(tab, "radio", "Edge table")
    press(tab, "ArrowLeft")
    tab_to(tab, "radio", "Fractional cover")
    press(tab, "ArrowLeft")
    tab_to(tab, "button", "Scale to the full cost")
    press(tab, "Enter")
    expect(said).to_contain_text("Not stable")
    tab_to(tab, "textbox", "Coalition, new row")
    keys.type("b, Cleo\n")
    expect(tab.app.get_by_role("row", name="b, Cleo 4/3 1 Walks away to save 1/3")).to_have_count(1)
    expect(said).to_contain_text("Walks away to save 1/3")
