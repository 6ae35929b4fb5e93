"""Compare on small screens, and its solid."""

import pytest

from tests.browser.driver import TOUCH, ZOOMED


def edges_of(locator):
    box = locator.bounding_box()
    return box["x"], box["y"], box["x"] + box["width"], box["y"] + box["height"]


@pytest.mark.parametrize("screen", [TOUCH, {"viewport": ZOOMED}], ids=["phone", "zoomed"])
def test_the_first_screen_holds_the_whole_triangle_and_its_slider(visit, screen):
    tab = visit("/compare?sample=weighted-triangle&part=core&alpha=0.8", **screen)
    tab.shows("c pays all")
    left, top, right, bottom = edges_of(tab.app.locator(".ec-chart"))
    labels = tab.app.locator(".ec-chart text").all()
    assert len(labels) > 12 and bottom - top > 290
    for x, y, far_x, far_y in map(edges_of, labels):
        assert left <= x and far_x <= right and top <= y and far_y <= bottom
    _, slider_top, _, slider_bottom = edges_of(tab.app.get_by_role("slider"))
    assert bottom <= slider_top < slider_bottom <= screen["viewport"]["height"]


def test_nothing_scrolls_sideways_on_a_phone_and_targets_are_large(visit):
    tab = visit("/compare?sample=towns-and-roads", **TOUCH)
    for part in ("Side by side", "Picture of the core", "Level by level"):
        tab.press(part)
        spare = "all => all.map((one) => one.scrollWidth - one.clientWidth)"
        assert set(tab.app.locator(".ec-panel, .ec-rows").evaluate_all(spare)) == {0}
        for control in tab.app.locator(".ec-panel :is(button, select, input)").visible.all():
            assert control.bounding_box()["height"] >= 44


def test_a_solid_turns_when_it_is_dragged_and_stays_turned(visit):
    tab = visit("/compare?sample=path&part=core&alpha=0.9")
    name, frame = tab.app.get_by_text("b pays all"), tab.app.locator(".ec-chart polyline").first
    before = name.bounding_box()["x"], frame.get_attribute("points")
    tab.drag((400, 400), (500, 400))
    tab.settle()
    after = name.bounding_box()["x"], frame.get_attribute("points")
    assert after[0] > before[0] + 50 and after[1] != before[1]
    tab.press("Go to the best α").press("Export")
    assert frame.get_attribute("points") == after[1]
    assert f'points="{after[1]}"' in tab.download("SVG").read_text(encoding="utf-8")
