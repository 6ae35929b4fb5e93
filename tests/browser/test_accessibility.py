"""WCAG 2.1 AA: what axe-core finds, and the main job from the accessibility tree and keys alone."""

import os

import pytest
from playwright.sync_api import expect

from edgecover.lessons.library import shipped
from edgecover.lessons.links import link_to
from edgecover.lessons.model import Mode
from edgecover.ui.menu.routes import paths
from tests.browser.driver import ROOT, TOUCH

AXE = ROOT / ".ci/node_modules/axe-core/axe.min.js"
AUDIT = """async () => {
  const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"];
  const rules = {
    "empty-table-header": { enabled: true },
    "page-has-heading-one": { enabled: true },
  };
  const { violations } = await axe.run(document, { runOnly, rules, resultTypes: ["violations"] });
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}"""
STICKING_OUT = """() => [...document.querySelectorAll("button, a, input, select, .ec-text")]
  .filter((part) => !part.closest(".ec-rows, .ec-unseen"))
  .filter((part) => part.getBoundingClientRect().right > innerWidth)
  .map((part) => part.outerHTML)"""
MOST_TABS = 80
CONTROLS_ON_EXPLORE = 33

# Each row is an address and the controls to press there. Every page is a row by itself, so add one
# only for what a page shows after a press. Parts and menus are found and opened.
SCREENS = [
    *((f"/{path}",) for path in paths().values()),
    ("/?hide=all", "Who pays"),
    ("/proof?step=rounding", "Start the rounding from", "An optimum of my own"),
    ("/practice", "Check", "Hint", "Worked solution"),
    ("/practice?exercise=1.game-balanced.1.1", "It is impossible", "Check"),
    ("/lesson?shipped=three-towns", "Study", "Next"),
    ("/lesson?shipped=homework-edge-covers", "Homework", "Mark"),
    ("/lesson?shipped=the-core", "Edit", "Add a step"),
    (link_to(shipped("homework-edge-covers"), Mode.HOMEWORK), "Next", "Step 2 of 9", "Hand in"),
    ("/?sample=triangle", "Ask the class", "Split the cost", "Reveal"),
    ("/?sample=triangle", "Ask the class", "Bargain"),
]


@pytest.fixture(scope="module")
def axe():
    if not AXE.exists() and not os.environ.get("EDGECOVER_NEEDS_BROWSER"):
        pytest.skip("no axe-core; run `npm ci --prefix .ci`")
    return AXE.read_text(encoding="utf-8")


def each_screen(tab):
    """Brings up each screen and each of its parts in turn, and yields its name."""
    for path, *presses in SCREENS:
        tab.open(path)
        yield path
        for name in presses:
            tab.press(name)
            yield f"{path}, {name}"
        switches = tab.app.locator(".st-key-switches, .ec-tabs")
        parts = [] if presses else switches.get_by_role("radio", checked=False).all_inner_texts()
        for name in parts:
            switches.get_by_role("radio", name=name, exact=True).click()
            tab.settle()
            yield f"{path}, {name}"


def each_new_menu(tab, seen):
    """Opens each in turn. It must take the focus, and hand it back at Escape."""
    openers = tab.app.locator(".ec-panel [data-do][aria-expanded=false]").locator("visible=true")
    for name in openers.all_inner_texts():
        if name in seen:
            continue
        seen.add(name)
        opener = tab.app.locator("[aria-expanded]").get_by_text(name, exact=True)
        opener.locator("visible=true").first.click()
        expect(tab.settle().app.locator("[role=dialog] :focus")).to_have_count(1)
        yield name
        tab.page.keyboard.press("Escape")
        expect(tab.settle().app.locator("[aria-expanded]:focus")).to_have_text(name)


def report(faults):
    return "\n".join(f"{screen}: {fault}" for fault, screen in faults.items())


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_nothing_on_any_page_or_in_any_menu(visit, axe, scheme):
    tab, faults, menus = visit(color_scheme=scheme, script=axe), {}, set()
    for screen in each_screen(tab):
        faults = dict.fromkeys(tab.page.evaluate(AUDIT), screen) | faults
        for menu in each_new_menu(tab, menus):
            faults = dict.fromkeys(tab.page.evaluate(AUDIT), menu) | faults
    assert {"Samples", "Export", "Tidy", "What is this?", "Start the rounding from"} <= menus
    assert not faults, report(faults)


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_nothing_on_a_students_phone(visit, axe, scheme):
    lecturer = visit("/?sample=triangle").press("Ask the class").press("Split the cost")
    link = lecturer.app.locator("a.ec-qr").get_attribute("href")
    phone = visit("/join", color_scheme=scheme, script=axe, **TOUCH)

    def faults_once_it_shows(text):
        phone.shows(text)
        return phone.page.evaluate(AUDIT)

    assert faults_once_it_shows("Join a class") == []
    phone.join(link).app.get_by_label("Share of a").fill("2")
    assert faults_once_it_shows("Send") == []
    phone.control("Send").tap()
    lecturer.shows("1 answer")
    lecturer.press("Reveal")
    assert faults_once_it_shows("would walk away") == []
    lecturer.press("Next question").press("Bargain")
    assert faults_once_it_shows("Alone you pay") == []
    lecturer.press("Start")
    assert faults_once_it_shows("computer") == []


def test_every_screen_fits_320_pixels(visit):
    tab, faults = visit(viewport={"width": 320, "height": 568}), {}
    tab.app.get_by_role("button", name="Menu", exact=True).click(trial=True)
    for screen in each_screen(tab):
        faults |= dict.fromkeys(tab.page.evaluate(STICKING_OUT), screen)
    assert not faults, report(faults)


def test_explore_opens_with_no_more_controls_than_it_always_had(visit):
    controls = visit().app.locator(":is(.ec-panel, .ec-board) :is(button, a, input, select)")
    assert controls.locator("visible=true").count() <= CONTROLS_ON_EXPLORE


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
