"""The numbers that the shipped lessons state, against what the engine computes."""

from fractions import Fraction

import pytest

from edgecover import Game
from edgecover.bargaining import Subsidy, market_of
from edgecover.lessons import library, links
from edgecover.lessons.asking import question_of
from edgecover.lessons.model import Mode
from edgecover.lessons.subjects import drawing_of
from edgecover.proof import proof_steps

TOWNS, CLASS, WHY = map(library.shipped, library.FIRST_SHIPPED[:3])


def step(lesson, name):
    return next(found for found in lesson.steps if found.id == name)


def game(lesson, name):
    return Game(drawing_of(lesson, step(lesson, name)).graph())


def costs(lesson, name):
    return game(lesson, name).cover().cost, game(lesson, name).fractional_cover().cost


@pytest.mark.parametrize("lesson", [TOWNS, CLASS, WHY], ids=library.FIRST_SHIPPED[:3])
def test_each_fits_in_a_link_and_its_questions_accept_their_own_solutions(lesson):
    assert links.link_to(lesson, Mode.STUDY)
    for asked in (found for found in lesson.steps if found.is_question):
        question = question_of(lesson, asked)
        assert question.judge(question.model_answer).is_right


def test_three_towns():
    assert costs(TOWNS, "cover") == (12, 9) and step(TOWNS, "subsidy").right == str(12 - 9)
    three = game(TOWNS, "walk-away")
    assert three.cost(["Birch"]) == three.cost(["Birch", "Cedar"]) == 6
    assert game(TOWNS, "line").share_ranges() == {"Ash": (0, 0), "Birch": (6, 6), "Cedar": (6, 6)}


def test_the_class():
    assert game(CLASS, "power").share_ranges() == {"a": (1, 1), "b": (0, 0), "c": (1, 1)}
    assert costs(CLASS, "raise") == (2, Fraction(3, 2))
    market = market_of(drawing_of(CLASS, step(CLASS, "raise")), Subsidy.LEAST)
    assert market.money(market.subsidy_total) == "0.5"
    county, first = game(CLASS, "county"), ["Ashford", "Brook", "Carlow"]
    rest = [town for town in county.players if town not in first]
    assert costs(CLASS, "county") == (25, 23) and (county.cost(first), county.cost(rest)) == (
        12,
        13,
    )
    assert sum(county.allocation()[town] for town in rest) == 13
    assert costs(CLASS, "five-cycle") == (3, Fraction(5, 2))
    gap = game(CLASS, "exact-gap").gap()
    assert (gap.bound, gap.exact) == (Fraction(4, 3), Fraction(6, 5))
    assert sorted(gap.cycle) == list("bcdef")


def test_why_three_quarters():
    assert costs(WHY, "game") == (14, 12) and costs(WHY, "five-cycle") == (3, Fraction(5, 2))
    gap = game(WHY, "paper").gap()
    assert (gap.odd_girth, gap.exact) == (3, 1)
    rotations = step(WHY, "rotations")
    shown = proof_steps(drawing_of(WHY, rotations), game(WHY, "rotations"), None)
    assert "rotation 1 of 3" in shown[int(rotations.step) - 1].title
    assert shown[int(rotations.until) - 1].title == "A cover of whole edges"
