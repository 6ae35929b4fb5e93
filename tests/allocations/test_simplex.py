import random
from fractions import Fraction

import pytest

from edgecover.allocations.simplex import Row, Simplex
from edgecover.errors import CertificateError
from tests.allocations.reference import indicator, maximum

SQUARE = [Row({0: 1}, 1), Row({1: 1}, 1), Row({0: -1}, 1), Row({1: -1}, 1)]


@pytest.mark.parametrize("seed", range(10))
def test_one_objective_after_another_on_a_degenerate_polytope(seed):
    rng, size = random.Random(seed), 4
    rows = [(indicator([i], size, sign), 3 * 10**30) for i in range(size) for sign in (1, -1)]
    rows += [
        ([rng.randint(1, 3), *rng.choices([-2, 0, 1], k=3)], rng.randint(0, 1)) for _ in range(8)
    ]
    simplex = Simplex(size, [Row(dict(enumerate(a)), b) for a, b in rows])
    for _ in range(4):
        objective = dict(enumerate(rng.choices([-2, 0, 0, 1, 10**30], k=size)))
        simplex.maximize(objective)
        value = sum(c * simplex.coordinate(i) for i, c in objective.items())
        assert value == maximum(list(objective.values()), rows)


def test_an_equation_holds_whatever_the_objective():
    simplex = Simplex(2, SQUARE)
    simplex.restrict({0: 2, 1: 3})
    simplex.maximize({0: 1})
    assert (simplex.coordinate(0), simplex.coordinate(1)) == (1, Fraction(-2, 3))


def test_only_rows_that_every_optimum_meets_are_binding():
    simplex = Simplex(2, SQUARE)
    assert sorted(simplex.maximize({0: 1, 1: 1})) == [0, 1]
    assert simplex.maximize({1: 1}) == [1]


def test_an_unbounded_optimum_is_not_confirmed():
    with pytest.raises(CertificateError, match="bounded"):
        Simplex(2, SQUARE[1:]).maximize({0: 1, 1: 1})
