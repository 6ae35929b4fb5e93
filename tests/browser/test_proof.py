from edgecover.drawing.layout import tidy
from edgecover.formats import links
from tests.browser.driver import TOUCH
from tests.gallery import GALLERY

_UNLABELLED = "[...view.lines.keys()].filter((id) => !view.weights.has(id))"


def test_a_phone_shows_the_labels_that_a_step_speaks_of(visit):
    tab = visit("/proof?sample=towns-and-roads&step=12", **TOUCH)
    tab.shows("the average rotation")
    assert tab.view(_UNLABELLED) == []
    tab.press("Next").press("Next")
    captions = tab.view("[...view.notes.values()].map(({ text }) => text)")
    assert sorted(captions) == ["cheapest", "from the rotations"]


def test_thirty_vertices_keep_their_weights(visit):
    tab = visit(f"/proof?g={links.pack(tidy(GALLERY['thirty']))}")
    assert tab.view(_UNLABELLED) == []


def test_long_names_differ_on_the_canvas(visit):
    tab = visit(f"/proof?g={links.pack(tidy(GALLERY['long names']))}&step=doubling")
    written = tab.view("[...view.boxes.values()].map(({ text }) => text)")
    assert len(set(written)) == 6
    assert "Univer…East Campus″" in written
