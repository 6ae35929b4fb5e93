from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import combinations

import networkx as nx
import numpy as np
import pytest

from edgecover import EdgeCoverError, Game
from edgecover.allocations.geometry import coalition_lines, core_slice, core_solid
from tests.allocations.reference import (
    each_kind,
    indexed_costs,
    random_graph,
    solver_for,
    stable_rows,
)

HALF = Fraction(1, 2)
TRIANGLE = nx.cycle_graph(3)


def dot(row, values):
    return sum(value if x == 1 else x * value for x, value in zip(row, values, strict=True) if x)


def determinant(rows):
    if len(rows) == 1:
        return rows[0][0]
    minors = ([row[:k] + row[k + 1 :] for row in rows[1:]] for k in range(len(rows)))
    return sum((-1) ** k * rows[0][k] * determinant(m) for k, m in enumerate(minors) if rows[0][k])


@cache
def adjugate(rows):
    """Graphs differ only on the right-hand side, so each choice of rows is worked out once."""

    def cofactor(i, k):
        return determinant([(*a[:k], int(j == i), *a[k + 1 :]) for j, a in enumerate(rows)])

    places = range(len(rows))
    return [[cofactor(i, k) for i in places] for k in places], determinant(rows)


def brute_corners(rows, total):
    """Cramer's rule on every choice of rows."""
    size, corners = len(rows[0][0]), set()
    for chosen in combinations(rows, size - 1):
        left, right = zip(([1] * size, total), *chosen, strict=True)
        tops, bottom = adjugate(tuple(map(tuple, left)))
        if bottom:
            corners.add(tuple(Fraction(dot(top, right), bottom) for top in tops))
    return {p for p in corners if all(dot(a, p) <= b for a, b in rows)}


def check_solid(graph, alpha):
    solver, rows = solver_for(graph), stable_rows(graph)
    solid = core_solid(solver, alpha)
    assert sorted(solid.corners) == sorted(brute_corners(rows, alpha * solver.cover_cost))
    assert sorted(core_slice(solver, alpha)) == sorted(solid.corners)
    tight = [[a for a, b in rows if dot(a, p) == b] for p in solid.corners]
    for j, k in combinations(range(len(tight)), 2):
        shared = [[1] * len(graph), *(a for a in tight[j] if a in tight[k])]
        assert ((j, k) in solid.edges) == (np.linalg.matrix_rank(shared) == len(graph) - 1)
    sides = Counter(tuple(sorted((f[k - 1], f[k]))) for f in solid.faces for k in range(len(f)))
    if len(solid.corners) > 2:
        assert sides == dict.fromkeys(solid.edges, min(2, len(solid.faces)))
    if len(solid.faces) > 1:
        assert len(solid.corners) - len(solid.edges) + len(solid.faces) == 2


@each_kind
@pytest.mark.parametrize("size", [3, 4])
def test_the_slice_is_what_brute_force_finds(size, kind):
    graph = random_graph(kind, size, seed=0)
    for part in (1, Fraction(4, 5)):
        check_solid(graph, Game(graph).ratio() * part)


def test_the_core_of_the_triangle_opens_at_three_quarters():
    solver = solver_for(TRIANGLE)
    assert core_slice(solver, Fraction(751, 1000)) == []
    assert core_slice(solver, Fraction(3, 4)) == [(HALF, HALF, HALF)]
    assert len(core_slice(solver, Fraction(7, 10))) == 3
    assert core_slice(solver, Fraction(0)) == [(0, 0, 0)]


def test_four_equals_give_a_cube():
    solid = core_solid(solver_for(nx.complete_graph(4)), Fraction(3, 4))
    assert (len(solid.corners), len(solid.edges)) == (8, 12)
    assert [len(face) for face in solid.faces] == [4] * 6


@each_kind
@pytest.mark.parametrize("alpha", [Fraction(1), HALF, Fraction(0)])
def test_a_line_crosses_the_triangle_when_the_total_reaches_its_cost(kind, alpha):
    graph = random_graph(kind, 3, seed=1)
    costs = indexed_costs(graph)
    total = alpha * costs.pop((0, 1, 2))
    lines = coalition_lines(solver_for(graph), alpha)
    assert {line.members: line.cost for line in lines} == costs
    for line in lines:
        outsiders = set(range(3)).difference(line.members)
        ends = {
            tuple(line.cost * (k == i) + (total - line.cost) * (k == j) for k in range(3))
            for i in line.members
            for j in outsiders
        }
        assert set(line.segment or ()) == (ends if line.cost <= total else set())


@pytest.mark.parametrize(("draw", "size"), [(core_slice, 2), (core_slice, 5), (coalition_lines, 4)])
def test_other_numbers_of_players_are_refused(draw, size):
    with pytest.raises(EdgeCoverError, match=f"players, not {size}"):
        draw(solver_for(nx.path_graph(size)), HALF)
