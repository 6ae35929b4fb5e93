from fractions import Fraction

import networkx as nx
import pytest

from edgecover import EdgeCoverError, Game
from edgecover.allocations.projection import projection
from edgecover.allocations.ranges import share_ranges
from tests.allocations.reference import each_kind, maximum, random_graph, solver_for, stable_rows


def check_polygon(graph, i, j, alpha):
    """Each corner is in the shadow, each side bounds it, and each bend is to the left."""
    solver, size = solver_for(graph), len(graph)
    rows = [*stable_rows(graph), ([-1] * size, -alpha * solver.cover_cost)]
    corners = projection(solver, i, j, alpha)
    edges = [
        (q[0] - p[0], q[1] - p[1]) for p, q in zip(corners, corners[1:] + corners, strict=False)
    ]
    normals = [(y, -x) for x, y in edges]
    if len(corners) > 2:
        bends = zip(edges, edges[1:] + edges, strict=False)
        assert all(x * v > y * u for (x, y), (u, v) in bends)
    # Between the normals of two sides, only their common corner is furthest out.
    between = [
        (x + u, y + v) for (x, y), (u, v) in zip(normals, normals[1:] + normals, strict=False)
    ]
    for x, y in {*normals, *between, (1, 0), (0, 1), (-1, 0), (0, -1)}:
        objective = [x * (k == i) + y * (k == j) for k in range(size)]
        assert max(x * a + y * b for a, b in corners) == maximum(objective, rows)


@each_kind
def test_the_polygon_is_the_shadow_of_the_alpha_core(kind):
    for size, part in [(2, Fraction(1, 2)), (4, 1), (5, Fraction(9, 10))]:
        graph = random_graph(kind, size, seed=0)
        check_polygon(graph, size - 1, 0, Game(graph).ratio() * part)


def test_the_shadow_of_the_triangle_is_nothing_then_a_point_then_a_triangle():
    solver, half = solver_for(nx.cycle_graph(3)), Fraction(1, 2)
    assert projection(solver, 0, 1, Fraction(4, 5)) == []
    assert projection(solver, 0, 1, Fraction(3, 4)) == [(half, half)]
    assert projection(solver, 0, 1, half) == [(0, 0), (1, 0), (0, 1)]


@pytest.mark.parametrize("kind", ["unit", "narrow", "floats"])
def test_at_the_best_alpha_a_large_shadow_spans_the_ranges(kind):
    graph = random_graph(kind, 40, seed=0)
    solver = solver_for(graph)
    shares = zip(*projection(solver, 0, 1, Game(graph).ratio()), strict=True)
    assert [(min(axis), max(axis)) for axis in shares] == share_ranges(solver)[:2]


@pytest.mark.parametrize(
    ("size", "j", "message"),
    [(5, 0, "two different players"), (5, 5, "two different"), (401, 1, "limited to 400 players")],
)
def test_bad_calls_say_why(size, j, message):
    with pytest.raises(EdgeCoverError, match=message):
        projection(solver_for(nx.path_graph(size)), 0, j, Fraction(1, 2))
