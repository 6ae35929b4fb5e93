"""Hide the answers."""

from dataclasses import replace

import pytest

from edgecover.drawing.model import View
from edgecover.formats.samples import sample
from tests.support import drawing_of
from tests.ui.page_support import typed, visit

# Cover 742, fractional cover 1113/2, α 3/4 and shares 371/2 look like no other number on a page.
TRIANGLE = drawing_of([("a", "b", 371), ("b", "c", 371), ("a", "c", 371)], about="The moral is.")
ANSWERS = ("742", "1113/2", "3/4", "371/2", "The moral is", "core is empty", "cycle 1", "half")
PLACES = [
    *(("Explore", {}, view) for view in View),
    ("Proof", {"step": "99"}, View.FRACTIONAL),
    *(("Gap", {"part": part}, View.FRACTIONAL) for part in ("cycle", "exact", "weight")),
    *(("Compare", {"part": part}, View.FRACTIONAL) for part in ("rules", "core", "levels")),
]


def on_screen(page):
    pictures = [(one["dots"], one["lines"], one["legend"]) for one in page.data("canvas")]
    return page.words + repr(pictures)


@pytest.mark.parametrize(("title", "place", "view"), PLACES)
def test_no_page_gives_a_hidden_answer_away(title, place, view):
    page = visit(title, replace(TRIANGLE, view=view), **place)
    assert [answer for answer in ANSWERS if answer in on_screen(page)]
    page.press("Hide the answers")
    assert [answer for answer in ANSWERS if answer in on_screen(page)] == []


def test_answers_are_revealed_one_at_a_time_and_a_link_keeps_that():
    page = visit(sample="triangle").press("Hide the answers").press("Reveal the cheapest cover")
    assert page.numbers == visit(**page.query).numbers == ["2", "Reveal", "Reveal"]
    assert page.press("Reveal the fractional cover").numbers == ["2", "3/2", "Reveal"]
    assert "The core is empty" in page.press("Reveal the best α").words
    assert "Fairest" not in page.words and sample("triangle").about not in page.words
    assert sample("triangle").about in page.press("Reveal the moral").words
    assert "Fairest stable split" in page.press("Who pays").press("Reveal the shares").words
    assert page.act("open_sample", "k4").numbers == ["Reveal"] * 3


def test_the_class_can_test_an_offer_while_the_answers_are_hidden():
    page = visit(board=replace(TRIANGLE, view=View.ALLOCATION), hide="all")
    assert "It raises 300." in page.press("Shares", typed(0, "300", key=["a"])).words
    assert "{a, b} would walk away" in page.press("Shares", typed(1, "72", key=["b"])).words
    assert "742" not in page.words
