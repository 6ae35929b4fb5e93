"""What every player adds to one coalition's heaviest matching, all from a single search."""

import numpy as np
from numpy.typing import NDArray

from edgecover.covers.blossoms import EXPOSED
from edgecover.covers.integers import Indexes, Integers, integers
from edgecover.covers.matching import heaviest_fractional, heaviest_whole
from edgecover.covers.savings import Savings
from edgecover.covers.search import complete
from edgecover.errors import certify


def marginal_gains(savings: Savings, members: NDArray[np.bool_]) -> Integers:
    """ν(S + v) − ν(S − v) for each v, where ν weighs the heaviest matching within a set."""
    gains = np.zeros(savings.size, dtype=savings.amount.dtype)
    inside = np.flatnonzero(members[savings.u] & members[savings.v])
    if len(inside):
        players, part = part_of(savings, inside)
        gains[players] = matching_with_losses(part)[1]
    for outsider, member in ((savings.u, savings.v), (savings.v, savings.u)):
        crossing = members[member] & ~members[outsider]
        np.maximum.at(gains, outsider[crossing], (savings.amount - gains[member])[crossing])
    return gains


def part_of(savings: Savings, edges: Indexes) -> tuple[Indexes, Savings]:
    """The players on these edges, and the edges by themselves, all numbered from 0."""
    players = np.union1d(savings.u[edges], savings.v[edges])
    u, v = (np.searchsorted(players, ends[edges]) for ends in (savings.u, savings.v))
    return players, Savings(len(players), u, v, savings.amount[edges], np.arange(len(edges)))


def matching_with_losses(part: Savings) -> tuple[Indexes, list[int]]:
    """A heaviest matching's edges, and ν(V) − ν(V − v) for each v.

    Give each unmatched player a dummy partner, and join one spare vertex to everybody, all for no
    saving. The graph then has a perfect matching without any one vertex. With a large bonus on
    each edge, the search ends with the whole graph as one blossom, and each vertex's dual is,
    up to a constant, what the matching loses without it.
    """
    fractional = heaviest_fractional(part, any_will_do=True)
    matched = heaviest_whole(fractional)
    ends = np.concatenate([part.u[matched], part.v[matched]])
    alone = np.flatnonzero(np.bincount(ends, minlength=part.size) == 0)
    spare = part.size + len(alone)
    u = np.concatenate([part.u, alone, np.arange(spare)])
    v = np.concatenate([part.v, np.arange(part.size, spare), np.full(spare, spare)])

    highest = 4 * int(part.amount.max())
    bonus = (spare + 2) * highest  # more than all the searches before the last can use up
    weights = [4 * amount for amount in part.amount.tolist()] + [0] * (len(alone) + spare)
    duals = [*fractional.quarters.tolist(), *(-fractional.quarters[alone]).tolist(), highest]
    numbers = integers([w + 2 * bonus for w in weights] + [z + bonus for z in duals])
    weight, dual = np.split(numbers, [len(u)])

    known = np.concatenate([matched, len(part.u) + np.arange(len(alone))])
    tight = known[dual[u[known]] + dual[v[known]] == weight[known]]
    mate = np.full(spare + 1, EXPOSED)
    mate[u[tight]], mate[v[tight]] = v[tight], u[tight]
    result = complete(u, v, weight, mate, dual)
    whole = any(odd.stop - odd.start > spare for odd in result.odd_sets)
    certify(whole, "one blossom holds every player")
    *final, base = result.dual.tolist()
    return matched, [(z - base) // 4 for z in final[: part.size]]
