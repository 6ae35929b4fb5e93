"""The savings reduction, which turns every covering question into a matching."""

from dataclasses import dataclass

import numpy as np

from edgecover.covers.integers import Indexes, Integers
from edgecover.covers.network import Network


@dataclass(frozen=True, eq=False)
class Savings:
    """The edges whose two ends pay less together than apart, and by how much."""

    size: int  # of the vertex set, which is the network's
    u: Indexes
    v: Indexes
    amount: Integers
    edge: Indexes  # each one's number in the network


def savings_of(network: Network, price: Integers | None = None) -> Savings:
    """`price` is what each player pays alone: μ unless given, and never more."""
    if price is None:
        price = network.cheapest
    amount = price[network.u] + price[network.v] - network.weight
    edge = np.flatnonzero(amount > 0)
    return Savings(len(network.players), network.u[edge], network.v[edge], amount[edge], edge)
