"""The heaviest matching by savings: first fractional, then whole."""

from dataclasses import dataclass

import numpy as np

from edgecover.covers.assignment import propose
from edgecover.covers.blossoms import EXPOSED
from edgecover.covers.integers import Indexes, Integers
from edgecover.covers.savings import Savings
from edgecover.covers.search import complete

_FEW_EDGES = 60  # on these, the exact search is done before SciPy has begun


@dataclass(frozen=True, eq=False)
class FractionalMatching:
    """A heaviest matching of the doubled graph, in which v′ takes successor[v]″."""

    savings: Savings
    successor: Indexes
    quarters: Integers  # four times an optimal dual z


def heaviest_fractional(savings: Savings, any_will_do: bool = False) -> FractionalMatching:
    """With `any_will_do` a small graph is quicker, but may get another of several optima."""
    size = savings.size
    mate = np.full(2 * size, EXPOSED)
    if not len(savings.edge):
        return FractionalMatching(savings, mate[:size], np.zeros(size, dtype=np.int64))
    tails = np.concatenate([savings.u, savings.v])
    heads = np.concatenate([savings.v, savings.u])
    weight = np.tile(2 * savings.amount, 2)

    if any_will_do and len(savings.edge) <= _FEW_EDGES:
        proposed, right = np.arange(size), np.zeros(size, dtype=savings.amount.dtype)
    else:
        proposed, right = propose(savings)
    # Whatever was proposed, these duals are feasible and the edges kept are tight.
    needed = weight - right[heads]
    left = np.zeros_like(right)
    np.maximum.at(left, tails, needed)
    kept = (proposed[tails] == heads) & (needed == left[tails])
    _, first = np.unique(heads[kept], return_index=True)
    lefts, rights = tails[kept][first], heads[kept][first] + size
    mate[lefts], mate[rights] = rights, lefts

    exact = complete(tails, heads + size, weight, mate, np.concatenate([left, right]))
    successor = np.where(exact.mate[:size] == EXPOSED, EXPOSED, exact.mate[:size] - size)
    return FractionalMatching(savings, successor, exact.dual[:size] + exact.dual[size:])


def heaviest_whole(fractional: FractionalMatching) -> Indexes:
    """The network's edges in a heaviest matching."""
    savings = fractional.savings
    start = every_other_edge(fractional.successor)
    mate = complete(savings.u, savings.v, 4 * savings.amount, start, fractional.quarters).mate
    matched: Indexes = savings.edge[mate[savings.u] == savings.v]
    return matched


def heaviest(savings: Savings) -> Indexes:
    """The network's edges in a heaviest matching, when any one will do."""
    return heaviest_whole(heaviest_fractional(savings, any_will_do=True))


def every_other_edge(successor: Indexes) -> Indexes:
    """Pair off along the paths and cycles. Only an odd cycle leaves a vertex with z > 0 out."""
    size = len(successor)
    path_starts = np.flatnonzero(np.bincount(successor[successor != EXPOSED], minlength=size) == 0)
    following, mate = successor.tolist(), [EXPOSED] * size
    for x in (*path_starts.tolist(), *range(size)):
        while x != EXPOSED and mate[x] == EXPOSED:
            y = following[x]
            if y == EXPOSED or mate[y] != EXPOSED:
                break
            mate[x], mate[y] = y, x
            x = following[y]
    return np.array(mate)
