"""A floating-point proposal for the heaviest matching of the doubled graph.

With a free loop at each vertex this is a square assignment problem. It is solved in rounds of two
SciPy calls: match as many rows as the tight arcs allow, then move the potentials by shortest
distances so that every free column gains a tight path. A dozen rounds serve 50,000 vertices.

Two nearer tools are avoided. `min_weight_full_bipartite_matching` gives no potentials and can loop
for ever. `maximum_bipartite_matching` takes minutes on a 35 × 35 × 35 grid, which Dinic's
algorithm matches at once.
"""

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra, maximum_flow

from edgecover.covers.integers import Indexes, Integers
from edgecover.covers.savings import Savings

_Floats = NDArray[np.float64]

# Sums of such numbers along a path stay exact in a double.
_BITS = 36
_FREE = -1


def propose(savings: Savings) -> tuple[Indexes, Integers]:
    """Each vertex's successor (itself for none), and twice its potential.

    Both are optimal where the savings fit in `_BITS` bits, and close to it otherwise.
    """
    shift = max(0, int(savings.amount.max()).bit_length() - _BITS)
    gain = (-(-savings.amount >> shift)).astype(float)
    loops = np.arange(savings.size)
    rows = np.concatenate([savings.u, savings.v, loops])
    columns = np.concatenate([savings.v, savings.u, loops])
    gains = np.concatenate([gain, gain, np.zeros(savings.size)])
    order = np.argsort(rows * savings.size + columns)
    successor, potential = _assign(rows[order], columns[order], gains[order], savings.size)
    return successor, potential.clip(0).astype(np.int64).astype(savings.amount.dtype) << shift


def _assign(rows: Indexes, columns: Indexes, gains: _Floats, size: int) -> tuple[Indexes, _Floats]:
    starts = np.searchsorted(rows, np.arange(size + 1))
    mirror = np.argsort(columns * size + rows)  # where each arc's opposite is
    potential = np.maximum.reduceat(gains, starts[:-1])
    slack = potential[rows] - gains
    owner = np.full(size, _FREE)  # the row that each column is matched to
    while True:
        gained = _augment(owner, rows[slack == 0], columns[slack == 0])
        free = owner == _FREE
        # Exact rounds always gain a pair. If rounding stalls them, the exact search takes over.
        if not (gained and free.any()):
            return np.where(free, np.arange(size), owner), potential

        taken = _inverse(owner)
        sources = np.flatnonzero(taken == _FREE)
        onward = np.where(free, sources[0], owner)  # an arc into a free column leads nowhere new
        arcs = csr_array((slack, _small(onward[columns]), _small(starts)), (size, size))
        to_row = dijkstra(arcs, indices=sources, min_only=True)
        to_column = np.minimum.reduceat((to_row[rows] + slack)[mirror], starts[:-1])
        horizon = to_column[free].max()
        to_row, to_column = to_row.clip(max=horizon), to_column.clip(max=horizon)
        potential += to_row - to_column
        # Rows and columns swap roles each round, which spreads the paths over more of them.
        slack, owner = (slack + to_row[rows] - to_column[columns]).clip(0)[mirror], taken


def _augment(owner: Indexes, rows: Indexes, columns: Indexes) -> int:
    """Match as many more pairs along these arcs as can be, and say how many."""
    size = len(owner)
    source, sink = 2 * size, 2 * size + 1
    free_rows = np.flatnonzero(_inverse(owner) == _FREE)
    unused = owner[columns] != rows
    tails = np.concatenate([rows[unused], np.arange(size) + size, np.full(len(free_rows), source)])
    heads = np.concatenate(
        [columns[unused] + size, np.where(owner == _FREE, sink, owner), free_rows]
    )
    starts = np.searchsorted(tails, np.arange(sink + 2))
    capacity = (np.ones(len(heads), np.int32), _small(heads), _small(starts))
    result = maximum_flow(csr_array(capacity, (sink + 1, sink + 1)), source, sink, method="dinic")
    flow = result.flow
    new = np.flatnonzero(flow.data[: flow.indptr[size]] > 0)
    owner[flow.indices[new] - size] = np.searchsorted(flow.indptr, new, side="right") - 1
    return int(result.flow_value)


def _inverse(owner: Indexes) -> Indexes:
    inverse = np.full(len(owner), _FREE)
    matched = np.flatnonzero(owner != _FREE)
    inverse[owner[matched]] = matched
    return inverse


def _small(indexes: Indexes) -> NDArray[np.int32]:
    return indexes.astype(np.int32)
