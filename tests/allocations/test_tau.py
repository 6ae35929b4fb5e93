from fractions import Fraction

import coopgame
import networkx as nx
import pytest

from edgecover import EdgeCoverError, Game
from tests.allocations.reference import (
    each_kind,
    graph_with_empty_core,
    random_graph,
    solver_for,
    table_of,
    tau_by_definition,
)
from tests.support import graph_of


def tau_or_none(graph):
    try:
        return list(Game(graph).allocation("tau").values())
    except EdgeCoverError as error:
        assert str(error).startswith("The τ-value is undefined here.")
        return None


@each_kind
def test_the_value_follows_the_definition_and_is_refused_where_that_fails(kind):
    games = [random_graph(kind, size, seed) for size in range(2, 10) for seed in range(3)]
    games += [graph_with_empty_core(kind, size, 0) for size in (5, 7, 9)]
    expected = [tau_by_definition(table_of(solver_for(graph)), len(graph)) for graph in games]
    assert list(map(tau_or_none, games)) == expected
    assert any(expected) and not all(expected)


@pytest.mark.parametrize("kind", ["small", "close", "narrow"])
def test_coopgame_agrees_on_the_negated_game(kind):
    for graph in (random_graph(kind, size, seed=5) for size in range(2, 12)):
        profits = coopgame.Game([-float(cost) for cost in table_of(solver_for(graph))[1:]])
        if ours := tau_or_none(graph):
            assert [-share for share in coopgame.tau_value(profits)] == pytest.approx(ours)
        else:
            with pytest.raises(ValueError):
                coopgame.tau_value(profits)


def test_a_refusal_names_the_pair_that_would_be_overcharged():
    with pytest.raises(EdgeCoverError, match=r'"a" and "b" that comes to 2, yet .* edge costs 1'):
        Game(nx.cycle_graph("abc")).allocation("tau")


def test_a_refusal_says_when_the_highest_bills_fall_short():
    sides = zip("aabdde", "bcceff", (6, 7, 7, 9, 6, 10), strict=True)
    with pytest.raises(EdgeCoverError, match="Those bills come to 24, yet the cover costs 25"):
        Game(graph_of([*sides, ("a", "d", 8)])).allocation("tau")


def test_a_large_game_needs_no_table():
    assert set(Game(nx.cycle_graph(1000)).allocation("tau").values()) == {Fraction(1, 2)}


def test_the_refusal_tells_long_names_apart():
    a, b = ("x" * 50 + end for end in "ab")
    with pytest.raises(EdgeCoverError, match=r'xa" and "x+…x+b"'):
        Game([(a, b, 3), (b, "c", 4), (a, "c", 5)]).allocation("tau")
