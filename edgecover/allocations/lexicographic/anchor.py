"""A point of an empty core's least core, with the blossoms that prove it best, and its check."""

from dataclasses import dataclass

import numpy as np

from edgecover.allocations.lexicographic.forest import Node
from edgecover.covers.integers import integers, total
from edgecover.covers.matching import heaviest
from edgecover.covers.savings import Savings
from edgecover.covers.solver import Solver
from edgecover.errors import certify


@dataclass(frozen=True)
class Anchor:
    """Leave any one member out of each node. The rest are worst off throughout the least core.

    The edges are those with a saving, then one from each player to the ground, whose x is 0.
    x is μ − a. Amounts are in units of 1 / scale.
    """

    x: list[int]
    nodes: list[Node]
    ends: list[tuple[int, int]]
    savings: list[int]
    tight: list[int]  # the edges with a flow, which are tight throughout the least core
    excess: int
    scale: int


def certify_anchor(solver: Solver, anchor: Anchor) -> None:
    x, network = anchor.x, solver.network
    saved = total(network.cheapest) - solver.cover_cost * network.scale
    certify(sum(x) * network.scale == saved * anchor.scale, "the shares add up")
    for edge in anchor.tight:
        u, v = anchor.ends[edge]
        certify(x[u] + x[v] == anchor.savings[edge], "only tight edges have a flow")
    _certify_blossoms(anchor)
    certify(_largest_excess(anchor) == anchor.excess, "no coalition is worse off than the anchor")


def _certify_blossoms(anchor: Anchor) -> None:
    """Tight odd cycles let each blossom leave out any one member at the same excess."""
    pending = [(node, 0) for node in anchor.nodes if node.links]
    for blossom, outer in pending:
        dual = outer + 2 * blossom.half_dual
        child_of = {v: k for k, child in enumerate(blossom.children) for v in child.members}
        size = len(blossom.children)
        certify(size % 2 and size == len(blossom.links) and dual >= outer, "a blossom is odd")
        for k, link in enumerate(blossom.links):
            u, v = anchor.ends[link]
            certify({child_of[u], child_of[v]} == {k, (k + 1) % size}, "a blossom is a cycle")
            certify(anchor.x[u] + anchor.x[v] + dual == anchor.savings[link], "its links are tight")
        pending += [(child, dual) for child in blossom.children if child.links]


def _largest_excess(anchor: Anchor) -> int:
    """The worst coalition is the heaviest matching by what x leaves of each saving."""
    certify(min(anchor.x) >= 0, "nobody pays more than alone")
    u, v = np.array(anchor.ends).T
    x = np.array(anchor.x, dtype=object)
    left = np.array(anchor.savings, dtype=object) - x[u] - x[v]
    edges = np.flatnonzero(left > 0)
    savings = Savings(len(x), u[edges], v[edges], integers(left[edges].tolist()), edges)
    return total(left[heaviest(savings)])
