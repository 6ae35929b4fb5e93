import json
import pickle
import random
from fractions import Fraction
from itertools import product

import coopgame
import networkx as nx
import numpy as np
import pytest
from hypothesis import given

from benchmarks import graphs as families
from edgecover import Game, read_graph
from edgecover.allocations import happy_nucleolus, nucleolus, nucleon
from edgecover.allocations.lexicographic.engine import MOST_LISTED, Level
from tests.allocations.reference import (
    can_be_bettered,
    each_kind,
    graph_with_empty_core,
    lexicographic,
    open_levels,
    random_graph,
    solver_for,
    table_of,
)
from tests.support import DATA, REAL_GRAPHS, graph_of, graphs, needs_real_graphs

MODULES = {"happy-nucleolus": happy_nucleolus, "nucleolus": nucleolus, "nucleon": nucleon}
each_rule = pytest.mark.parametrize("rule", MODULES)
each_whole_rule = pytest.mark.parametrize("rule", ["nucleolus", "nucleon"])
LARGE_EXAMPLES = json.loads((DATA / "large-examples.json").read_text(encoding="utf-8"))
PATH = graph_of([("a", "b", 1), ("b", "c", 2), ("c", "d", 3)])


def check_levels(graph, rule, found, levels):
    assert [level.value for level in found] == [value for value, _ in levels]
    for level, (_, coalitions) in zip(found, levels, strict=True):
        assert level.coalitions and set(level.coalitions) <= coalitions
    if rule == "nucleolus":
        assert Game(graph).least_core_value() == levels[0][0]


def check_against_the_definition(graph, rule):
    shares, levels = lexicographic(graph, rule)
    found = MODULES[rule].solve(solver_for(graph))
    assert found.shares == shares
    check_levels(graph, rule, found.levels, levels)


def check_by_kohlberg(graph, rule):
    solver = solver_for(graph)
    found, costs = MODULES[rule].solve(solver), table_of(solver)
    shares = found.shares
    levels = list(open_levels(costs, shares, rule))
    if rule == "happy-nucleolus":
        assert sum(shares) == solver.fractional_cost
        assert Game(graph).check(dict(zip(graph, shares, strict=True))).stable
    else:
        assert sum(shares) == costs[-1]
        named = [(value, {tuple(np.flatnonzero(r)) for r in rows}) for value, rows, _ in levels]
        check_levels(graph, rule, found.levels, named)
    assert min(shares) >= 0
    assert not can_be_bettered(levels, shares, rule)


def spelt(text):
    """Edges as u-v:w."""
    edges = [edge.replace(":", "-").split("-") for edge in text.split()]
    return graph_of((int(u), int(v), weight) for u, v, weight in edges)


@each_rule
@each_kind
def test_shares_and_levels_follow_the_definition(kind, rule):
    for size in (2, 3, 4):
        check_against_the_definition(random_graph(kind, size, seed=0), rule)


@each_rule
@each_kind
def test_no_move_helps_the_worst_off(kind, rule):
    for size in (5, 6, 7, 9):
        check_by_kohlberg(random_graph(kind, size, seed=0), rule)


@given(graphs(most_vertices=6))
def test_no_move_helps_the_worst_off_on_any_small_graph(graph):
    for rule in MODULES:
        check_by_kohlberg(graph, rule)


@each_kind
def test_no_move_helps_the_worst_off_where_the_core_is_empty(kind):
    for size, seed in [*product((5, 7, 9), range(2)), (11, 0)]:
        graph = graph_with_empty_core(kind, size, seed)
        check_by_kohlberg(graph, "nucleolus")
        check_by_kohlberg(graph, "nucleon")


@each_whole_rule
@pytest.mark.parametrize(
    "text",
    [
        pytest.param(
            "0-1:8 0-2:7 0-3:7 4-5:6 4-6:7 5-6:7 1-6:8 1-7:6 8-9:7 8-2:8 10-11:7 10-12:6 9-2:7 "
            "11-12:8 7-3:6 12-3:8",
            id="a blossom opens again",
        ),
        pytest.param(
            "0-2:6 0-4:8 0-6:7 2-6:7 4-1:9 4-3:6 1-3:10", id="a cycle is full but has no dual"
        ),
        pytest.param("0-1:3 0-2:3 0-3:4 1-2:2 2-3:3", id="an open edge lies within one packing"),
        pytest.param(
            "0-3:21 0-5:3 0-4:3 0-1:18 1-4:20 2-4:12 2-3:15 3-4:14 4-5:8",
            id="a level is done again with worse packings",
        ),
    ],
)
def test_rare_turns(text, rule):
    check_by_kohlberg(spelt(text), rule)


@pytest.mark.parametrize(
    ("rule", "text", "expected"),
    [
        ("nucleolus", "0-4:1 0-1:1 1-2:1 1-3:1 2-3:1", "1/6 2/3 2/3 2/3 5/6"),
        ("nucleon", "0-4:2 0-1:3 2-4:4 2-3:4 3-4:3", "63/221 639/221 45/17 27/17 27/17"),
        (
            "nucleon",
            "0-1:74 0-2:31 0-4:77 1-3:81 2-6:23 2-5:66 2-4:57 3-6:67 3-5:100 5-6:77",
            "12546/481 371542/8177 2706/481 23534/629 25338/481 3981674/64935 1132666/64935",
        ),
    ],
    ids=["edges beside the anchor", "a packing beside the atom", "loose atoms in the packing"],
)
def test_games_that_need_each_kind_of_coalition(rule, text, expected):
    shares = Game(spelt(text)).allocation(rule)
    assert [str(shares[v]) for v in sorted(shares)] == expected.split()


@needs_real_graphs
@pytest.mark.parametrize("name", LARGE_EXAMPLES)
def test_real_graphs_agree_with_cutting_planes(name):
    game = Game(read_graph(REAL_GRAPHS / name, "distance" if "giant" in name else None))
    for rule, expected in LARGE_EXAMPLES[name].items():
        if rule == "least_core_value":
            assert str(game.least_core_value()) == expected
        else:
            assert {v: str(share) for v, share in game.allocation(rule).items()} == expected


@each_whole_rule
@pytest.mark.parametrize("family", families.FAMILIES)
def test_large_levels_are_true_of_their_coalitions_in_any_order_of_players(family, rule):
    graph = families.graph_with_empty_core(family, 101)
    game, found = Game(graph), MODULES[rule].solve(solver_for(graph))
    shares = dict(zip(graph, found.shares, strict=True))
    assert sum(found.shares) == game.cover().cost
    for level in found.levels:
        cost, paid = game.cost(level.coalitions[0]), sum(map(shares.get, level.coalitions[0]))
        assert level.value == (paid / cost if rule == "nucleon" else cost - paid)
    if rule == "nucleolus":
        assert game.check(shares).excess == -found.levels[0].value
    edges = list(graph.edges(data="weight"))
    random.Random(0).shuffle(edges)
    assert Game(graph_of(edges)).allocation(rule) == shares


def test_a_coalition_tight_in_one_optimum_only_is_not_fixed():
    solver, trap = solver_for(PATH), [Fraction(x) for x in (0, 1, 1, 2)]
    assert can_be_bettered(open_levels(table_of(solver), trap, "nucleolus"), trap, "nucleolus")
    expected = [Fraction(quarters, 4) for quarters in (2, 2, 3, 9)]
    assert nucleolus.shares(solver) == expected


@pytest.mark.parametrize("kind", ["unit", "small", "close", "narrow", "floats"])
def test_the_nucleolus_agrees_with_coopgame(kind):
    for size in range(3, 14):
        solver = solver_for(random_graph(kind, size, seed=2))
        theirs = coopgame.cost_nucleolus(coopgame.Game([float(c) for c in table_of(solver)[1:]]))
        assert nucleolus.shares(solver) == pytest.approx(list(theirs), abs=1e-6)


@pytest.mark.parametrize("family", families.FAMILIES)
def test_a_large_happy_nucleolus_is_optimal_and_ignores_the_order_of_players(family):
    graph = families.benchmark_graph(family, 300)
    game, backwards = Game(graph), Game(graph_of(list(graph.edges(data="weight", default=1))[::-1]))
    shares = game.allocation("happy-nucleolus")
    assert game.check(shares).stable
    assert sum(shares.values()) == game.fractional_cover().cost
    assert backwards.allocation("happy-nucleolus") == shares


def test_the_nucleolus_of_a_long_path_needs_no_table():
    shares = Game(nx.path_graph(200)).allocation("nucleolus")
    # One cycle of 101 slacks adds up to 1: the two ends alone, and the 99 unmatched edges.
    assert [shares[v] for v in range(0, 200, 2)] == [Fraction(100 - k, 101) for k in range(100)]


def test_levels_of_the_triangle():
    solver, pairs = solver_for(nx.cycle_graph(3)), ((0, 1), (0, 2), (1, 2))
    for rule, value in (nucleolus, Fraction(-1, 3)), (nucleon, Fraction(4, 3)):
        (level,) = rule.solve(solver).levels
        assert (level.value, *sorted(level.coalitions)) == (value, *pairs)


def test_the_anchor_of_two_triangles_has_a_pair_from_each():
    """At a corner of the least core, one triangle's pair alone is as badly off."""
    graph = spelt("0-1:1 1-2:1 0-2:1 3-4:1 4-5:1 3-5:1")
    found = nucleolus.solve(solver_for(graph))
    assert found.shares == [Fraction(2, 3)] * 6
    assert found.levels[0].value == Fraction(-2, 3)
    assert {tuple(v // 3 for v in members) for members in found.levels[0].coalitions} == {
        (0, 0, 1, 1)
    }


def test_an_odd_cycle_of_equal_slacks_leaves_no_further_level():
    sides = [(0, 1, 10), (1, 2, 10), (0, 2, 10)]
    graph = graph_of(sides + [(v, v + 3, 6) for v in range(3)])
    values = [level.value for level in nucleolus.solve(solver_for(graph)).levels]
    assert values == [0, 3]
    graph = graph_of([(u, v, 7) for u, v, _ in sides] + [(v, v + 3, 6) for v in range(3)])
    assert nucleolus.solve(solver_for(graph)).levels[1:] == [
        Level(Fraction(7, 3), ((3,), (4,), (5,), (0, 1), (0, 2), (1, 2)))
    ]


def test_a_crowded_level_lists_a_few_of_its_coalitions():
    (level,) = nucleon.solve(solver_for(nx.complete_graph(11))).levels
    assert level.value == Fraction(12, 11)
    assert [len(members) for members in level.coalitions] == [2] * MOST_LISTED


@each_rule
def test_a_settlement_can_leave_its_process(rule):
    settlement = MODULES[rule].solve(solver_for(PATH))
    assert pickle.loads(pickle.dumps(settlement)) == settlement


def test_the_least_core_value_of_long_cycles():
    assert Game(nx.cycle_graph(500)).least_core_value() == 0
    # Each pays 251/501, and any 500 of them could do with 250 edges.
    assert Game(nx.cycle_graph(501)).least_core_value() == 250 - 500 * Fraction(251, 501)
