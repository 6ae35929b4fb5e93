from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
from scipy.optimize import linprog

from benchmarks.graphs import FAMILIES, benchmark_graph
from edgecover.allocations.ranges import share_ranges
from edgecover.errors import LimitError
from tests.allocations.reference import (
    each_kind,
    optimal_stable_rows,
    random_graph,
    solver_for,
    span_of,
)
from tests.support import graph_of


def check_against_the_definition(graph):
    size, rows = len(graph), optimal_stable_rows(graph)
    assert share_ranges(solver_for(graph)) == [span_of([i], size, rows) for i in range(size)]


def check_against_highs(graph, players):
    solver, size = solver_for(graph), len(graph)
    ends = nx.incidence_matrix(graph).T
    weights = [float(w) for _, _, w in graph.edges(data="weight")]
    optimal = ends, weights, np.ones((1, size)), [float(solver.fractional_cost)]
    ranges = share_ranges(solver)
    for i in players:
        expected = [sign * linprog(sign * np.eye(size)[i], *optimal).fun for sign in (1, -1)]
        assert list(ranges[i]) == pytest.approx(expected, abs=1e-4)


@each_kind
def test_ranges_follow_the_definition(kind):
    for size in range(2, 6):
        check_against_the_definition(random_graph(kind, size, seed=0))


@pytest.mark.parametrize("family", FAMILIES)
def test_ranges_of_a_large_game_agree_with_floating_point(family):
    check_against_highs(benchmark_graph(family, 120), range(0, 120, 15))


def test_an_odd_cycle_bounds_a_share_without_fixing_it():
    graph = graph_of([(0, 1, 7), (1, 2, 7), (0, 2, 7), (0, 3, 6), (1, 4, 6), (2, 5, 6)])
    graph.add_weighted_edges_from([(3, 4, 9), (4, 5, 9), (3, 5, 9)])
    # 2·a₀ = (a₀ + a₁) + (a₀ + a₂) − (a₁ + a₂), and each of these pairs pays from 3 to 7.
    assert share_ranges(solver_for(graph))[0] == (0, Fraction(7 + 7 - 3, 2))


def test_too_many_players_are_refused():
    with pytest.raises(LimitError, match="limited to 10,000 players"):
        share_ranges(solver_for(nx.path_graph(10_001)))
