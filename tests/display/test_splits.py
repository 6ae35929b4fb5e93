from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import combinations, count

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from edgecover import Game
from edgecover.display.alpha_core import splits_of
from edgecover.display.charts.polytope import Bound, boundary
from edgecover.display.charts.splits import Splits
from tests.allocations.reference import (
    each_kind,
    random_graph,
    stable_rows,
)

HALF = Fraction(1, 2)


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


def splits_for(graph, alpha):
    return splits_of(Game(graph), alpha, list(map(str, graph)))


def check_region(splits, rows):
    corners, faces = splits.corners, splits.region.faces
    assert sorted(corners) == sorted(brute_corners(rows, splits.total))
    tight = [[a for a, b in rows if dot(a, p) == b] for p in corners]
    size = len(splits.names)
    edges = [
        (j, k)
        for j, k in combinations(range(len(tight)), 2)
        if np.linalg.matrix_rank([[1] * size, *(a for a in tight[j] if a in tight[k])]) == size - 1
    ]
    sides = Counter(tuple(sorted((f[k - 1], f[k]))) for f in faces for k in range(len(f)))
    if len(corners) > 2:
        assert sides == dict.fromkeys(edges, min(2, len(faces)))
    if len(faces) > 1:
        assert len(corners) - len(edges) + len(faces) == 2


@each_kind
@pytest.mark.parametrize("size", [3, 4])
def test_the_alpha_core_is_what_brute_force_finds(size, kind):
    graph = next(
        graph for seed in count() if Game(graph := random_graph(kind, size, seed)).cover().cost
    )
    for part in (1, Fraction(4, 5)):
        check_region(splits_for(graph, Game(graph).ratio() * part), stable_rows(graph))


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.data(), st.sampled_from([3, 3, 4]), st.sampled_from(["cost", "profit"]))
def test_the_core_of_any_table_is_what_brute_force_finds(data, size, kind):
    sign, numbers = 1 if kind == "cost" else -1, st.integers(-4, 6).map(Fraction)
    values = [0, *(data.draw(numbers) for _ in range(2**size - 1))]
    values[-1] -= sign * data.draw(st.sampled_from([0, 12]))  # or most cores would be empty
    split = [data.draw(numbers) for _ in range(size - 1)]
    split.append(values[-1] - sum(split))
    including = data.draw(st.sampled_from([[], [split]]))
    splits = Splits.of_imputations("abcd"[:size], values, kind, including)
    rows = [
        ([sign * (mask >> k & 1) for k in range(size)], sign * values[mask])
        for mask in range(1, 2**size - 1)
    ]
    check_region(splits, rows)
    assert not including or splits.in_frame({"shapley": split})


def test_the_core_of_the_triangle_opens_at_three_quarters():
    graph = nx.cycle_graph(3)
    assert splits_for(graph, Fraction(751, 1000)).corners == []
    assert splits_for(graph, Fraction(3, 4)).corners == [(HALF, HALF, HALF)]
    assert len(splits_for(graph, Fraction(7, 10)).corners) == 3


def test_four_equals_give_a_cube():
    cube = splits_for(nx.complete_graph(4), Fraction(3, 4)).region
    assert len(cube.corners) == 8 and [len(face) for face in cube.faces] == [4] * 6


def test_a_bound_crosses_the_triangle_unless_it_is_out_of_reach():
    third = Fraction(1, 3)
    assert set(boundary(Bound((0, 1), third))) == {(third, 0, 1 - third), (0, third, 1 - third)}
    assert boundary(Bound((2,), Fraction(1))) == ((0, 0, 1), (0, 0, 1))
    assert boundary(Bound((2,), Fraction(2))) is None
