"""The cost of every coalition, indexed by bit mask: player i is bit i."""

import numpy as np

from edgecover.covers.integers import Integers, total
from edgecover.covers.network import Network
from edgecover.covers.savings import Savings, savings_of
from edgecover.errors import LimitError

MAX_PLAYERS = 20
_MOST_BITS = 2**31


def cost_table(network: Network) -> Integers:
    """c(S) for all 2ⁿ coalitions, in units of 1 / network.scale."""
    size = len(network.players)
    if size > MAX_PLAYERS:
        raise LimitError(
            f"A table of every coalition's cost is limited to {MAX_PLAYERS} players, "
            f"and this game has {size:,}. Ask for single coalitions instead."
        )
    return costs_from(network.cheapest, savings_of(network))


def costs_from(alone: Integers, savings: Savings) -> Integers:
    """The table of players who pay `alone` each, less the heaviest matching by `savings`."""
    bits = total(alone).bit_length()
    if bits << savings.size > _MOST_BITS:
        raise LimitError(
            f"The weights have too many digits to keep the cost of all {2**savings.size:,} "
            f"coalitions within {_MOST_BITS // 2**23} MB. Round them, or use fewer players."
        )
    table = np.zeros(1 << savings.size, dtype=np.int64 if bits < 62 else object)
    edges = list(zip(savings.u.tolist(), savings.v.tolist(), savings.amount.tolist(), strict=True))
    prices = alone.tolist()
    for v, price in enumerate(prices):
        without, including = table[: 1 << v], table[1 << v : 2 << v]
        np.add(without, price, out=including)
        for u, higher, saving in edges:
            if higher == v:
                with_u = including.reshape(-1, 2, 1 << u)[:, 1]
                paired = without.reshape(-1, 2, 1 << u)[:, 0] + (prices[u] + price - saving)
                np.minimum(with_u, paired, out=with_u)
    return table
