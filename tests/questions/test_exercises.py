"""Exercises keep their links, look tidy and get harder by level."""

import json
import math
import pickle
from dataclasses import replace
from functools import cache
from hashlib import sha256
from itertools import combinations, product

import networkx as nx
import pytest

from edgecover import EdgeCoverError, Game
from edgecover.drawing.model import Drawing, Vertex
from edgecover.formats.writers.figure import Shape, Text, lay_out
from edgecover.questions import KINDS, LEVELS, greedy, question_on, seeded
from tests.questions.question_support import judge, model_texts
from tests.support import DATA, brute_costs, drawing_of

FROZEN = json.loads((DATA / "exercises-v1.json").read_text(encoding="utf-8"))
SEEDS = range(12)
each_kind_and_level = pytest.mark.parametrize(("kind", "level"), list(product(KINDS, LEVELS)))


@cache
def exercises(kind, level):
    return [seeded(kind, level, seed) for seed in SEEDS]


def givens(task):
    return {
        "vertices": " ".join(f"{name}:{x},{y}" for name, (x, y) in task.drawing.vertices),
        "edges": " ".join(f"{u}{v}:{weight}" for u, v, weight in task.drawing.edges),
        "members": " ".join(task.members),
        "shares": " ".join(map(str, task.shares)),
    }


def fingerprint(tasks):
    return sha256(json.dumps(list(map(givens, tasks))).encode()).hexdigest()


def triangles_that_work(task):
    """For each triangle, whether removing it leaves every other vertex an edge."""
    graph = task.drawing.graph()
    triangles = (clique for clique in nx.enumerate_all_cliques(graph) if len(clique) == 3)
    return {not any(nx.isolates(graph.subgraph(set(graph) - set(t)))) for t in triangles}


def overlap(one, other):
    return (
        abs(one.x - other.x) < (one.width + other.width) / 2
        and abs(one.y - other.y) < (one.height + other.height) / 2
    )


@each_kind_and_level
def test_a_link_keeps_its_exercise(kind, level):
    """A failure here means that links already handed out now open something else."""
    frozen = FROZEN[f"{kind}/{level}"]
    assert givens(exercises(kind, level)[0]) == frozen["seed 0"]
    assert fingerprint(exercises(kind, level)) == frozen["seeds 0 to 11"]


@each_kind_and_level
def test_the_model_answer_is_right(kind, level):
    for task in exercises(kind, level)[:4]:
        assert task.judge(task.model_answer).is_right


@each_kind_and_level
def test_graphs_are_small_varied_and_tidy(kind, level):
    tasks = exercises(kind, level)
    assert len({task.drawing for task in tasks}) >= 10
    for task in tasks:
        spot = dict(task.drawing.vertices)
        assert nx.is_connected(task.drawing.graph())
        assert all(0 <= x <= 490 and 0 <= y <= 242 for x, y in spot.values())
        # Edges as short as the closest two vertices cannot cross.
        assert min(math.dist(*pair) for pair in combinations(spot.values(), 2)) > 139
        assert all(math.dist(spot[u], spot[v]) < 141 for u, v, _ in task.drawing.edges)
        assert {edge.value for edge in task.drawing.edges} <= set(range(1, 10))
        for scene in (task.scene, task.solution.scene):
            parts = [part for part in lay_out(scene).parts if isinstance(part, Shape | Text)]
            boxes = [part.box for part in parts if getattr(part, "patch", True)]
            assert not any(overlap(*pair) for pair in combinations(boxes, 2))


def test_the_short_cuts_on_graphs_that_fool_them():
    path = drawing_of([("a", "b", 4), ("b", "c", 3), ("c", "d", 4), ("d", "e", 3), ("e", "f", 4)])
    assert greedy.cheapest_first(path, path.names) == 14
    bait = drawing_of([("b", "c", 3), ("a", "b", 4), ("c", "d", 4)])
    assert greedy.cheapest_first(bait, bait.names) == 8
    assert greedy.largest_saving_first(bait, bait.names) == 11
    triangle = drawing_of([("a", "b", 2), ("b", "c", 2), ("a", "c", 2)])
    assert greedy.first_come_pays_most(triangle) == 2


@pytest.mark.parametrize(("kind", "level"), list(product(("cover", "cost"), LEVELS)))
def test_greedy_covers_fail_at_the_higher_levels(kind, level):
    for task in exercises(kind, level)[:4]:
        members = task.members or task.drawing.names
        least = brute_costs(task.drawing.graph())[frozenset(members)]
        assert (greedy.cheapest_first(task.drawing, members) > least) == (level > 1)
        assert level < 3 or greedy.largest_saving_first(task.drawing, members) > least


@pytest.mark.parametrize(("level", "smallest"), [(1, {1}), (2, {2}), (3, {4, 6, 8})])
def test_larger_groups_walk_away_at_the_higher_levels(level, smallest):
    for task in exercises("walk-away", level)[:3]:
        names, costs = task.drawing.names, brute_costs(task.drawing.graph())
        shares = dict(zip(names, task.shares, strict=True))
        gains = {group: sum(map(shares.get, group)) - cost for group, cost in costs.items()}
        best = max(gains.values())
        right = [group for group, gain in gains.items() if gain == best or (gain > 0 and level < 3)]
        first = min(right, key=len)
        assert len(first) in smallest and judge(task, first).is_right
        assert not judge(task, names).is_right


@pytest.mark.parametrize("level", LEVELS)
def test_splits_need_foresight_and_then_an_odd_cycle(level):
    for task in exercises("split", level):
        game = Game(task.drawing.graph())
        short = greedy.first_come_pays_most(task.drawing) < game.fractional_cover().cost
        assert (short, game.ratio() < 1) == (level > 1, level == 3)


@pytest.mark.parametrize("level", LEVELS)
def test_yes_and_no_both_occur_and_an_odd_cycle_is_no_clue(level):
    tasks = exercises("core", level)
    assert 3 <= sum(task.model_answer.values[0] for task in tasks) <= 9
    assert level == 1 or not any(nx.is_bipartite(task.drawing.graph()) for task in tasks)
    assert level < 3 or all(False in triangles_that_work(task) for task in tasks)


@pytest.mark.parametrize(("level", "working"), [(1, {True}), (2, {True, False}), (3, {False})])
def test_more_triangles_are_traps_at_the_higher_levels(level, working):
    for task in exercises("weights", level):
        assert triangles_that_work(task) == working
        assert ("cannot empty the core" in " ".join(task.solution.paragraphs)) == (level > 1)
        assert not judge(task, dict.fromkeys(model_texts(task), "1")).is_right


@pytest.mark.parametrize("kind", KINDS)
def test_values_are_frozen_and_picklable(kind):
    task = exercises(kind, 2)[0]
    values = (task, task.judge(task.model_answer))
    assert pickle.loads(pickle.dumps(values)) in {values}


@pytest.mark.parametrize("kind", KINDS)
def test_sixty_players_and_an_isolated_vertex(kind):
    edges = nx.circulant_graph(60, [1, 2]).edges
    drawing = drawing_of([(u, v, f"{1 + u * v % 7}.5") for u, v in edges])
    drawing = replace(drawing, vertices=(*drawing.vertices, Vertex("idle", (0, 0))))
    task = question_on(drawing, kind, 3, 1)
    assert task.drawing.vertices == drawing.vertices[:60]
    assert task.judge(task.model_answer).is_right


@pytest.mark.parametrize(
    ("drawing", "kind", "level", "reason"),
    [
        (Drawing(), "cover", 1, "no edge yet"),
        (drawing_of([(0, leaf, 1) for leaf in range(1, 61)]), "cover", 1, "61 players"),
        (drawing_of([("a", "b", "0.123456789012")]), "cost", 1, "a–b is too long to show"),
        (drawing_of([("a", "b", 1)]), "weights", 1, "no odd cycle"),
        (drawing_of([(*e, 1) for e in combinations("abcd", 2)]), "weights", 1, "without an edge"),
        (Drawing(), "quiz", 1, 'no kind of exercise "quiz"'),
        (Drawing(), "cover", 4, "Use 1, 2 or 3"),
    ],
)
def test_a_refusal_says_why(drawing, kind, level, reason):
    with pytest.raises(EdgeCoverError, match=reason):
        question_on(drawing, kind, level, 0)
