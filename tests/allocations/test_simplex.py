import random
from fractions import Fraction

import numpy as np
import pytest

from edgecover.allocations.simplex import Rows, Simplex
from edgecover.errors import CertificateError
from tests.allocations.reference import indicator, maximum

SQUARE = np.array([[1, 0, -1], [0, 1, -1], [-1, 0, 0], [0, -1, 0]])


def vector(*entries):
    return np.array(entries, dtype=object)


@pytest.mark.parametrize("seed", range(10))
def test_one_objective_after_another_on_a_degenerate_polytope(seed):
    rng, size = random.Random(seed), 4
    rows = [(indicator([i], size, sign), 3) for i in range(size) for sign in (1, -1)]
    rows += [
        ([rng.randint(1, 3), *rng.choices([-2, 0, 1], k=3)], rng.randint(0, 1)) for _ in range(8)
    ]
    simplex, matrix = Simplex(size, reach=4), Rows(np.array([[*a, -b] for a, b in rows]))
    for _ in range(4):
        objective = rng.choices([-2, 0, 0, 1, 10**30], k=size)
        simplex.maximize(vector(*objective, 0), matrix)
        simplex.confirm(vector(*objective, 0))
        assert vector(*objective) @ vector(*simplex.coordinates()) == maximum(objective, rows)


def test_an_equation_holds_whatever_the_objective():
    simplex = Simplex(2, reach=5)
    simplex.restrict(vector(2, 3, -4))
    simplex.maximize(vector(1, 0, 0), Rows(SQUARE))
    assert simplex.coordinates() == [1, Fraction(2, 3)]


def test_a_corner_that_is_not_optimal_is_not_confirmed():
    simplex = Simplex(2, reach=5)
    simplex.maximize(vector(1, 1, 0), Rows(SQUARE))
    with pytest.raises(CertificateError, match="multipliers"):
        simplex.confirm(vector(1, -1, 0))


def test_an_optimum_held_only_by_the_box_is_not_confirmed():
    simplex = Simplex(2, reach=5)
    simplex.maximize(vector(1, 1, 0), Rows(SQUARE[1:]))
    with pytest.raises(CertificateError, match="bounded"):
        simplex.confirm(vector(1, 1, 0))
