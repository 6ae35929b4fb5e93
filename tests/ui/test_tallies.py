"""The chart of a class's answers, for every kind of question."""

import re
from itertools import combinations
from xml.etree import ElementTree

import pytest

from edgecover.formats.writers.images import to_image
from edgecover.questions import GAME_KINDS, Tally, question_on, question_on_game, seeded
from edgecover.table_games import specs
from edgecover.ui.actions.places import remember
from edgecover.ui.questions.tallies import Shown, tally_chart
from edgecover.ui.state.action import do
from tests.gallery import GALLERY
from tests.questions.question_support import each_kind, some_answers

GAMES = {
    "negative": specs.TypedTable(kind="cost", values={"A": "-3", "B": "2", "A+B": "-4"}),
    "nothing to share": specs.Airport(needs=dict.fromkeys("xyz", "0")),
    "majority": specs.Voting(quota="2", weights=dict.fromkeys("ABC", "1")),
    "with a source": specs.SpanningTree(
        edges=[(*e, "1") for e in combinations("abcs", 2)], source="s"
    ),
    "twelve": specs.Gloves(left=tuple("abcde"), right=tuple("fghijkl")),
}


def chart_of(question, answers, chosen=None):
    tally = Tally.of(question, [(f"Student {n}", answer) for n, answer in enumerate(answers)])
    shown = Shown(tally, chosen, lambda place: do(remember, "chosen", place))
    return tally, tally_chart("Answers", shown, [tally])


def check(question):
    answers = some_answers(question)
    for given, chosen in ((answers, None), (answers, 0), (answers[-1:], 0), ([], None)):
        tally, chart = chart_of(question, given, chosen)
        ElementTree.fromstring(svg := str(chart.svg()))
        assert chart.words.startswith(tally.headline) and not re.search(r"\b(nan|inf)\b", svg)
        assert ("data-do" in svg) == bool(given)


@each_kind
def test_every_kind_has_a_chart_with_words_that_exports(question):
    check(question)
    _, chart = chart_of(question, some_answers(question))
    assert to_image("pdf", str(chart.svg())).startswith(b"%PDF")


@pytest.mark.parametrize("spec", GAMES.values(), ids=list(GAMES))
def test_awkward_games(spec):
    for kind in GAME_KINDS:
        check(question_on_game(spec, kind, offers_impossible=True))


@pytest.mark.parametrize("name", ["one edge", "all zero", "thirty", "endless names"])
def test_awkward_graphs(name):
    for kind in ("cover", "walk-away", "raise", "split-cost", "weights"):
        check(question_on(GALLERY[name], kind, offers_impossible=True))


@pytest.mark.parametrize(
    "question", [seeded("cover", 3, 1), question_on(GALLERY["wheel"], "cover")]
)
def test_no_two_badges_or_names_overlap(question):
    everything = question.read(["1"] * len(question.form.fields))
    svg = ElementTree.fromstring(str(chart_of(question, [everything] * 120)[1].svg()))
    boxes = [
        [float(box.get(key)) for key in ("x", "y", "width", "height")]
        for box in svg.findall(".//{*}rect[@rx]")
        if box.get("x")
    ]
    assert len(boxes) > 1.5 * len(question.subject.players)
    for (x, y, width, height), (x2, y2, width2, height2) in combinations(boxes, 2):
        assert min(x + width - x2, x2 + width2 - x, y + height - y2, y2 + height2 - y) < 0.1


def test_every_right_collection_counts_as_right():
    question = question_on_game(GAMES["majority"], "game-balanced")
    pairs = ["3", "1/4", "5", "1/4", "6", "1/4"]
    answers = [
        question.read([*pairs, "7", "1/2", *[""] * 6, "0"]),
        question.read([*pairs, *[""] * 8, "0"]),
        question.read([*[""] * 14, "1"]),
    ]
    words = chart_of(question, answers)[1].words
    assert "{A, B, C} at 1/2: 1 answer, right." in words and "{B, C} at 1/4: 1 answer." in words
    assert words.startswith("1 of 3 answers is right.") and words.endswith("Impossible: 1 answer.")
