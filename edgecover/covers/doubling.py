"""Lemma 2: a cheapest cover of the doubled graph, folded into a half-integral optimum."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from edgecover.covers.blossoms import EXPOSED
from edgecover.covers.integers import Integers
from edgecover.covers.matching import FractionalMatching
from edgecover.covers.network import Network


class DoubledCover(NamedTuple):
    """For each edge uv of the network, whether the cover takes u′v″, and whether v′u″."""

    forward: NDArray[np.bool_]
    backward: NDArray[np.bool_]

    def fold(self) -> Integers:
        """Twice x*, which is the average of each edge's two copies."""
        return self.forward.astype(np.int64) + self.backward


def doubled_cover(network: Network, matching: FractionalMatching) -> DoubledCover:
    """The matched copies, and the cheapest edge of each copy of a vertex that is left over."""
    successor = matching.successor
    cover = DoubledCover(successor[network.u] == network.v, successor[network.v] == network.u)
    unmatched_left = np.flatnonzero(successor == EXPOSED)
    taken = np.bincount(successor[successor != EXPOSED], minlength=len(successor))
    for vertices, (as_u, as_v) in (
        (unmatched_left, (cover.forward, cover.backward)),
        (np.flatnonzero(taken == 0), (cover.backward, cover.forward)),
    ):
        edges = network.cheapest_edge[vertices]
        is_u = network.u[edges] == vertices
        as_u[edges[is_u]] = as_v[edges[~is_u]] = True
    return cover
