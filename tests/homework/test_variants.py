import random
from collections import Counter
from fractions import Fraction
from itertools import combinations

import networkx as nx
import pytest

from edgecover import Game
from edgecover.errors import EdgeCoverError
from edgecover.homework.assignment import Assignment, Homework
from edgecover.homework.marking import Submission, mark, most_points
from edgecover.lessons.documents import from_document
from edgecover.lessons.files import from_toml
from edgecover.lessons.variants import graphs, variant_of
from edgecover.questions import TableSubject
from edgecover.questions.chance import Chance
from tests.homework.homework_support import SHIPPED, lesson_on, right_code

ASKS = ["cover", "cost", "walk-away", "split", "raise", "split-cost"]
GRAPHS = {
    "one edge": [("a", "b", 3)],
    "triangle, empty": [("a", "b", 1), ("b", "c", 1), ("a", "c", 1)],
    "triangle, not empty": [("a", "b", 1), ("b", "c", 1), ("a", "c", 5)],
    "11-cycle": [(i, (i + 1) % 11, 1) for i in range(11)],
    "two pieces": [(0, 1, "0.5"), (1, 2, "0.5"), (0, 2, "0.5"), (3, 4, 0)],
    "K4": [(u, v, 1) for u, v in combinations("abcd", 2)],
    "K7": [(u, v, 1) for u, v in combinations("abcdefg", 2)],
}


def is_empty(edges):
    return Game([(u, v, Fraction(weight)) for u, v, weight in edges]).ratio() < 1


def varying(ask):
    return f'ask = "{ask}"\nvary = "weights"'


@pytest.mark.parametrize("name", GRAPHS)
def test_each_variant_is_fair_and_its_own_solution_gets_full_marks(name):
    lesson = lesson_on(GRAPHS[name], *map(varying, ASKS), varying("walk-away") + "\nlevel = 3")
    homework = Homework(lesson)
    for seed in range(8):
        for question in Assignment(homework, seed).questions.values():
            assert is_empty(question.drawing.edges) == is_empty(GRAPHS[name])
            assert {edge.weight for edge in question.drawing.edges} <= set("123456789")
        result = mark(homework, Submission("A", right_code(lesson, seed)))
        assert (result.points, result.problem) == (7, None)


@pytest.mark.parametrize("path", SHIPPED, ids=lambda path: path.stem)
def test_a_shipped_homework_can_be_done_for_full_marks(path):
    lesson = from_toml(path.read_text(encoding="utf-8"))
    homework = Homework(lesson)
    for seed in range(10):
        result = mark(homework, Submission("A", right_code(lesson, seed)))
        assert result.points == most_points(homework)
    assert f"worth {most_points(homework)} points" in lesson.about


@pytest.mark.parametrize("name", ["triangle, not empty", "11-cycle", "K7"])
def test_where_the_core_is_asked_about_both_answers_are_as_likely(name):
    lesson = lesson_on(GRAPHS[name], varying("core"))
    variants = [variant_of(lesson, lesson.steps[0], seed).edges for seed in range(100)]
    assert 35 <= Counter(map(is_empty, variants))[True] <= 65
    assert len(set(variants)) > 70


def test_the_weights_of_last_resort_surely_give_the_wanted_core(monkeypatch):
    monkeypatch.setattr(graphs, "_BLURS", ())
    chance, emptied = random.Random(5), 0
    for seed in range(60):
        shape = nx.gnm_random_graph(chance.randint(3, 9), chance.randint(3, 14), seed=seed)
        lesson = lesson_on([(u, v, 1) for u, v in shape.edges], "")
        drawing = lesson.graphs["g"]
        assert not is_empty(graphs.reweighted(drawing, False, Chance(str(seed))).edges)
        assert graphs.can_be_emptied(drawing) == bool(Game(list(shape.edges)).gap().cycle)
        if graphs.can_be_emptied(drawing):
            emptied += 1
            assert is_empty(graphs.reweighted(drawing, True, Chance(str(seed))).edges)
    assert emptied > 15


@pytest.mark.parametrize(
    ("name", "keys", "cause"),
    [
        ("K4", varying("core"), "no weights that empty the core"),
        ("one edge", varying("core"), "no weights that empty the core"),
        ("K4", varying("weights"), "depends on the weights"),
        ("K4", varying("number") + "\nright = 2", "cannot be fixed"),
    ],
)
def test_a_step_that_cannot_vary_is_refused_when_the_lesson_is_checked(name, keys, cause):
    with pytest.raises(EdgeCoverError, match=f"^Step 1 .*{cause}"):
        lesson_on(GRAPHS[name], keys)


def test_impossible_is_offered_alike_and_is_right_only_where_it_is_so():
    for name, is_possible in (("triangle, empty", False), ("triangle, not empty", True)):
        lesson = lesson_on(GRAPHS[name], 'ask = "split-cost"')
        code = right_code(lesson, 1, step=("", "", "", "1"))
        assert mark(Homework(lesson), Submission("A", code)).points == (not is_possible)


TRIANGLE = [["a", "b", 1], ["b", "c", 1], ["a", "c", 1]]
PAIRS = {"A": 0, "B": 0, "C": 0, "A+B": "1.5", "A+C": 1, "B+C": 1}
GAMES = {
    "airport": {"family": "airport", "needs": {"A": 1, "B": 2}},
    "bankruptcy": {"family": "bankruptcy", "estate": 2, "claims": {"A": 1, "B": 2, "C": 2}},
    "majority": {"family": "voting", "quota": 3, "weights": dict.fromkeys("ABCD", 1)},
    "veto": {"family": "voting", "quota": 3, "weights": {"A": 2, "B": 1, "C": 1}},
    "matching": {"family": "matching", "edges": TRIANGLE},
    "edge cover": {"family": "edge-cover", "edges": TRIANGLE},
    "tree": {"family": "spanning-tree", "source": "a", "edges": TRIANGLE},
    "empty table": {"kind": "profit", "values": PAIRS | {"A+B+C": "1.5"}},
    "table of costs": {"kind": "cost", "values": dict.fromkeys(PAIRS, 4) | {"A+B+C": 5}},
}


def lesson_on_game(game, *asks, **keys):
    steps = [{"title": ask, "game": "g", "ask": ask, **keys} for ask in asks]
    head = {"format": "edgecover-lesson", "version": 1}
    return from_document(head | {"games": {"g": game}, "steps": steps})


@pytest.mark.parametrize("name", GAMES)
def test_each_variant_of_a_game_is_fair_and_its_own_solution_gets_full_marks(name):
    asks = "game-split", "game-walk-away", "game-shapley", "game-balanced"
    lesson = lesson_on_game(GAMES[name], *asks, vary="weights")
    own, homework, seen = TableSubject(lesson.games["g"]), Homework(lesson), set()
    for seed in range(8):
        for question in Assignment(homework, seed).questions.values():
            assert question.subject.core_is_empty == own.core_is_empty
            seen.add(question.subject.fingerprint)
        result = mark(homework, Submission("A", right_code(lesson, seed)))
        assert result.points == 4 and all(answer.variant for answer in result.answers)
    assert len(seen) > 1


@pytest.mark.parametrize("name", ["veto", "matching", "empty table", "table of costs"])
def test_a_games_core_is_as_often_empty_as_not_where_that_is_asked(name):
    lesson = lesson_on_game(GAMES[name], "game-core", vary="weights")
    variants = (variant_of(lesson, lesson.steps[0], seed) for seed in range(100))
    assert 35 <= sum(TableSubject(variant).core_is_empty for variant in variants) <= 65


@pytest.mark.parametrize(
    ("game", "ask", "cause"),
    [
        (GAMES["airport"], "game-core", "an empty core"),
        ({"family": "gloves", "left": ["a"], "right": ["b"]}, "game-split", "no numbers"),
    ],
)
def test_a_game_that_cannot_vary_is_refused(game, ask, cause):
    with pytest.raises(EdgeCoverError, match=f"^Step 1 .*{cause}"):
        lesson_on_game(game, ask, vary="weights")


def test_the_split_that_a_step_asks_about_reaches_the_students():
    lesson = lesson_on_game(GAMES["airport"], "game-walk-away", shares={"A": 2, "B": 0})
    assert mark(Homework(lesson), Submission("A", right_code(lesson, 1))).points == 1
