"""Games that a weighted graph defines."""

from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from edgecover.covers.cost_table import cost_table
from edgecover.covers.integers import Integers
from edgecover.covers.network import Network
from edgecover.covers.results import FractionalCover
from edgecover.errors import EdgeCoverError
from edgecover.table_games.table import (
    Kind,
    Player,
    Table,
    braced,
    check_size,
    packed,
    without_and_with,
)
from edgecover.wording import quote

_Edge = tuple[Player, Player, int]


def edge_cover(network: Network) -> Table:
    check_size(network.players)
    return Table(network.players, Kind.COST, packed(cost_table(network).tolist()), network.scale)


def matching(network: Network, players: Sequence[Player]) -> Table:
    """`players` may include some without an edge."""
    return _heaviest_matchings(players, _edges_of(network), network.scale)


def savings(network: Network) -> Table:
    """The matching game on μ(u) + μ(v) − w: what the edge cover game saves against Σμ."""
    cheapest = dict(zip(network.players, network.cheapest.tolist(), strict=True))
    edges = [(u, v, cheapest[u] + cheapest[v] - weight) for u, v, weight in _edges_of(network)]
    return _heaviest_matchings(network.players, edges, network.scale)


def spanning_tree(network: Network, vertices: Sequence[Player], source: Player) -> Table:
    """Some leaf of a cheapest tree hangs from a cheapest tree on the others."""
    if source not in vertices:
        raise EdgeCoverError(f"The source {quote(source)} is not a vertex of the graph.")
    players = [vertex for vertex in vertices if vertex != source]
    check_size(players)
    weights = {frozenset((u, v)): weight for u, v, weight in _edges_of(network)}
    for player in players:
        if frozenset((player, source)) not in weights:
            raise EdgeCoverError(
                f"The coalition {braced([player])} has no tree of its own: "
                f"no edge joins {quote(player)} to the source {quote(source)}."
            )
    too_dear = sum(weights.values()) + 1
    costs = np.full(1 << len(players), too_dear, dtype=packed([too_dear]).dtype)
    costs[0] = 0
    nearest = [_nearest(player, players, source, weights, costs) for player in players]
    sizes = np.bitwise_count(np.arange(len(costs)))
    for size in range(len(players)):
        layer = np.flatnonzero(sizes == size)
        for i, hook in enumerate(nearest):
            others = layer[layer >> i & 1 == 0]
            joined = others | 1 << i
            costs[joined] = np.minimum(costs[joined], costs[others] + hook[others])
    return Table(tuple(players), Kind.COST, costs, network.scale)


def cover_collection(cover: FractionalCover) -> dict[tuple[Player, ...], Fraction]:
    """A balanced collection that costs what the fractional cover does.

    A star is one coalition: edge by edge, its centre would count more than once.
    """
    halves = [(edge, value) for edge, value in cover.values.items() if value < 1]
    stars = [((star.center, *star.leaves), Fraction(1)) for star in cover.stars]
    return dict([*halves, *stars])


def _edges_of(network: Network) -> list[_Edge]:
    edges = zip(network.u.tolist(), network.v.tolist(), network.weight.tolist(), strict=True)
    return [(network.players[u], network.players[v], weight) for u, v, weight in edges]


def _heaviest_matchings(players: Sequence[Player], edges: list[_Edge], scale: int) -> Table:
    """A coalition's last player stays single, or is matched to one of the earlier ones."""
    check_size(players)
    ends = [(*sorted((players.index(u), players.index(v))), weight) for u, v, weight in edges]
    heaviest = np.zeros(1 << len(players), packed([sum(abs(edge[2]) for edge in edges)]).dtype)
    for last in range(len(players)):
        earlier, including = heaviest[: 1 << last], heaviest[1 << last : 2 << last]
        including[:] = earlier
        for partner, weight in [(u, weight) for u, v, weight in ends if v == last]:
            with_partner = without_and_with(including, partner)[1]
            rest = without_and_with(earlier, partner)[0]
            np.maximum(with_partner, rest + weight, out=with_partner)
    return Table(tuple(players), Kind.PROFIT, heaviest, scale)


def _nearest(
    player: Player,
    players: Sequence[Player],
    source: Player,
    weights: dict[frozenset[Player], int],
    like: Integers,
) -> Integers:
    """By mask, the player's cheapest edge to that coalition or to the source."""
    direct = weights[frozenset((player, source))]
    nearest = np.full_like(like, direct)
    for i, other in enumerate(players):
        weight = weights.get(frozenset((player, other)), direct)
        nearest[1 << i : 2 << i] = np.minimum(nearest[: 1 << i], np.array([weight], like.dtype))
    return nearest
