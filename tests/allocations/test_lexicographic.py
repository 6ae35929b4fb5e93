import pickle
from fractions import Fraction

import coopgame
import networkx as nx
import pytest
from hypothesis import given

from benchmarks.graphs import FAMILIES, benchmark_graph
from edgecover import Game
from edgecover.allocations import happy_nucleolus, nucleolus, nucleon
from edgecover.allocations.lexicographic.engine import MOST_LISTED, Level, settle
from edgecover.allocations.lexicographic.table_levels import TableLevels
from edgecover.errors import LimitError
from tests.allocations.reference import (
    can_be_bettered,
    each_kind,
    lexicographic,
    random_graph,
    solver_for,
    table_of,
)
from tests.support import graph_of, graphs

MODULES = {"happy-nucleolus": happy_nucleolus, "nucleolus": nucleolus, "nucleon": nucleon}
each_rule = pytest.mark.parametrize("rule", MODULES)
PATH = graph_of([("a", "b", 1), ("b", "c", 2), ("c", "d", 3)])


def check_against_the_definition(graph, rule):
    solver = solver_for(graph)
    shares, levels = lexicographic(graph, rule)
    found = MODULES[rule].solve(solver)
    assert found.shares == shares
    assert [level.value for level in found.levels] == [value for value, _ in levels]
    by_table = rule == "nucleon" or (rule == "nucleolus" and Game(graph).ratio() < 1)
    for level, (_, coalitions) in zip(found.levels, levels, strict=True):
        assert (
            set(level.coalitions) == coalitions if by_table else set(level.coalitions) <= coalitions
        )
    if rule == "nucleolus":
        assert Game(graph).least_core_value() == levels[0][0]


def check_by_kohlberg(graph, rule):
    solver = solver_for(graph)
    shares, costs = MODULES[rule].shares(solver), table_of(solver)
    if rule == "happy-nucleolus":
        assert sum(shares) == solver.fractional_cost
        assert Game(graph).check(dict(zip(graph, shares, strict=True))).stable
    else:
        assert sum(shares) == costs[-1]
    assert min(shares) >= 0
    assert not can_be_bettered(costs, shares, rule)


@each_rule
@each_kind
def test_shares_and_levels_follow_the_definition(kind, rule):
    for size in (2, 3, 4):
        check_against_the_definition(random_graph(kind, size, seed=0), rule)


@each_rule
@each_kind
def test_no_move_helps_the_worst_off(kind, rule):
    for size in range(5, 11):
        check_by_kohlberg(random_graph(kind, size, seed=0), rule)


@each_rule
@given(graph=graphs(most_vertices=6))
def test_no_move_helps_the_worst_off_on_any_small_graph(graph, rule):
    check_by_kohlberg(graph, rule)


def test_a_coalition_tight_in_one_optimum_only_is_not_fixed():
    solver, trap = solver_for(PATH), [Fraction(x) for x in (0, 1, 1, 2)]
    assert can_be_bettered(table_of(solver), trap, "nucleolus")
    expected = [Fraction(quarters, 4) for quarters in (2, 2, 3, 9)]
    assert nucleolus.shares(solver) == expected
    assert settle(TableLevels(solver.network, by_ratio=False)).shares == expected


@pytest.mark.parametrize("kind", ["unit", "small", "close", "narrow", "floats"])
def test_the_nucleolus_agrees_with_coopgame(kind):
    for size in range(3, 14):
        solver = solver_for(random_graph(kind, size, seed=2))
        theirs = coopgame.cost_nucleolus(coopgame.Game([float(c) for c in table_of(solver)[1:]]))
        assert nucleolus.shares(solver) == pytest.approx(list(theirs), abs=1e-6)


@pytest.mark.parametrize("family", FAMILIES)
def test_a_large_happy_nucleolus_is_optimal_and_ignores_the_order_of_players(family):
    graph = benchmark_graph(family, 300)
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
    assert nucleolus.solve(solver).levels == [Level(Fraction(-1, 3), pairs)]
    assert nucleon.solve(solver).levels == [Level(Fraction(4, 3), pairs)]


def test_an_odd_cycle_of_equal_slacks_leaves_no_further_level():
    sides = [(0, 1, 10), (1, 2, 10), (0, 2, 10)]
    graph = graph_of(sides + [(v, v + 3, 6) for v in range(3)])
    values = [level.value for level in nucleolus.solve(solver_for(graph)).levels]
    assert values == [0, 3]
    graph = graph_of([(u, v, 7) for u, v, _ in sides] + [(v, v + 3, 6) for v in range(3)])
    assert nucleolus.solve(solver_for(graph)).levels[1:] == [
        Level(Fraction(7, 3), ((3,), (4,), (5,), (0, 1), (0, 2), (1, 2)))
    ]


def test_a_crowded_level_lists_its_smallest_coalitions_and_counts_the_rest():
    (level,) = nucleon.solve(solver_for(nx.complete_graph(11))).levels
    assert level.value == Fraction(12, 11)
    assert [len(members) for members in level.coalitions[54:56]] == [2, 4]
    assert (len(level.coalitions), level.unlisted) == (MOST_LISTED, 2**10 - 1 - MOST_LISTED)


@each_rule
def test_a_settlement_can_leave_its_process(rule):
    settlement = MODULES[rule].solve(solver_for(PATH))
    assert pickle.loads(pickle.dumps(settlement)) == settlement


def test_the_least_core_value_is_0_for_a_large_core_and_limited_for_an_empty_one():
    assert Game(nx.cycle_graph(500)).least_core_value() == 0
    with pytest.raises(LimitError, match="least-core value is limited to 20 players"):
        Game(nx.cycle_graph(21)).least_core_value()
