"""From the fractional optimum down to the least core.

With x = μ − a, the least core is Edmonds' dual of the heaviest matching by savings, with the added
demand x(V) = ν(V) (docs/mathematics.md). Give that demand the price η. The primal is then a flow in
which each node, be it a vertex or a blossom of k vertices, has a load of 1 − η·k.

For large η the fractional matching is optimal, and x(V) is too high. The parametric dual simplex
method lowers η from there. When a flow runs out, or an odd cycle fills up and is shrunk, a tree
comes loose. Its x slides until an edge is tight or a blossom's dual is spent, and x(V) falls.
"""

from fractions import Fraction
from heapq import heappop, heappush
from itertools import count
from random import Random

import numpy as np

from edgecover.allocations.lexicographic.anchor import Anchor, certify_anchor
from edgecover.allocations.lexicographic.forest import Forest, Node, Tree
from edgecover.covers.blossoms import EXPOSED
from edgecover.covers.integers import Integers, total
from edgecover.covers.matching import every_other_edge
from edgecover.covers.solver import Solver
from edgecover.errors import certify
from edgecover.progress import report

# Tiny random nudges to the loads keep any two events apart, so that no basis comes back.
_NUDGE_BITS, _ONE = 64, 2**160


def find_anchor(solver: Solver) -> Anchor:
    """The core must be empty."""
    anchor = _Descent(solver).run()
    certify_anchor(solver, anchor)
    return anchor


class _Descent:
    def __init__(self, solver: Solver) -> None:
        matching, savings = solver.matching, solver.matching.savings
        self._size = size = savings.size
        self._scale = 4 * solver.network.scale
        self._u = np.concatenate([savings.u, np.arange(size)])
        self._v = np.concatenate([savings.v, np.full(size, size)])
        self._ends = list(zip(self._u.tolist(), self._v.tolist(), strict=True))
        dtype = np.int64 if total(savings.amount) < 2**56 else object
        self._savings: Integers = 4 * np.append(savings.amount, [0] * size).astype(dtype)
        self._x: Integers = np.append(matching.quarters, 0).astype(dtype)
        self._surplus = int((solver.cover_cost - solver.fractional_cost) * self._scale)  # of x(V)
        self._forest = Forest(size, self._ends)
        self._labels = np.arange(size + 1)  # the first member of each vertex's outermost node
        self._nudges = [0] * (size + 1)
        self._events: list[tuple[int, int, Node, int | None]] = []
        self._stamps: dict[Node, int] = {}  # of the one event that holds for the node's tree
        self._serial = count()
        self._start(matching.successor.tolist(), every_other_edge(matching.successor).tolist())

    def run(self) -> Anchor:
        surplus = self._surplus
        for pivots in count():
            if not pivots % 50:
                report("Finding the least core", 1 - self._surplus / surplus)
            tree, others = self._loosen()
            signs = tree.signs
            speed = sum(sign * len(node.members) for node, sign in signs.items())
            if speed > 0:
                signs, speed = {node: -sign for node, sign in signs.items()}, -speed
            moves = self._moves(signs)
            distance, obstacle = self._room(signs, moves)
            if self._surplus + distance * speed <= 0:
                break
            self._surplus += distance * speed
            self._slide(signs, moves, distance, obstacle)
            joined = self._forest.tree(tree.vertex)
            self._schedule(joined)
            for other in others:
                if self._forest.top[other] not in joined.signs:
                    self._schedule(self._forest.tree(other))
        return self._finish(signs, moves, -speed)

    def _start(self, successor: list[int], mate: list[int]) -> None:
        """Make a basis of the fractional matching, in which every nudged flow is positive."""
        partner = [self._size if other == EXPOSED else other for other in mate]
        for v in [v for v, other in enumerate(mate) if other == EXPOSED and self._x[v]]:
            cycle = [v]
            while successor[cycle[-1]] != v:
                cycle.append(successor[cycle[-1]])
            for member in cycle:
                partner[member] = successor[member]
        number = {ends: edge for edge, ends in enumerate(self._ends)}
        for ends in enumerate(partner):
            self._forest.add(number[min(ends), max(ends)])
        for v in [tree.vertex for tree in self._forest.trees() if tree.closing is None]:
            while (tree := self._forest.tree(v)).closing is None:
                moves = self._moves(tree.signs)
                self._slide(tree.signs, moves, *self._room(tree.signs, moves))
        random = Random(0)
        for edge in sorted(set().union(*(node.edges for node in self._forest.top))):
            nudge = random.getrandbits(_NUDGE_BITS)
            for v in self._ends[edge]:
                self._nudges[v] += nudge
        for tree in self._forest.trees():
            self._schedule(tree)

    def _schedule(self, tree: Tree) -> None:
        """Note the highest η at which one of the tree's flows runs out, or its cycle fills up."""
        nudge = self._nudges.__getitem__
        base = self._forest.flows(tree, lambda node: _ONE + sum(map(nudge, node.members)))
        fall = self._forest.flows(tree, lambda node: len(node.members))
        due: dict[int | None, int] = {e: base[e] // -rate for e, rate in fall.items() if rate < 0}
        _, links = self._forest.cycle(tree)
        if (rate := sum(fall[link] for link in links)) > 0:
            due[None] = ((len(links) - 1) * _ONE - sum(base[link] for link in links)) // rate
        stamp = next(self._serial)
        self._stamps.update(dict.fromkeys(tree.signs, stamp))
        if due:
            edge = min(due, key=due.__getitem__)
            heappush(self._events, (due[edge], stamp, next(iter(tree.signs)), edge))

    def _loosen(self) -> tuple[Tree, list[int]]:
        """Take the next event. Gives the loose tree, and the ends of the edge that let it go."""
        while True:
            _, stamp, node, edge = heappop(self._events)
            if self._stamps[node] == stamp:
                break
        if edge is None:
            children, links = self._forest.cycle(self._forest.tree(node.members[0]))
            self._forest.shrink(children, links)
            self._relabel([self._forest.top[children[0].members[0]]])
            return self._forest.tree(node.members[0]), []
        self._forest.remove(edge)
        ends = [v for v in self._ends[edge] if v < self._size]
        return next(tree for tree in map(self._forest.tree, ends) if tree.closing is None), ends

    def _moves(self, signs: dict[Node, int]) -> Integers:
        by_label = np.zeros(self._size + 1, dtype=np.int64)
        by_label[[node.members[0] for node in signs]] = list(signs.values())
        moves: Integers = by_label[self._labels]
        return moves

    def _room(self, signs: dict[Node, int], moves: Integers) -> tuple[int, int | Node]:
        """How far the tree can slide, and the edge or blossom that stops it."""
        rates = moves[self._u] + moves[self._v]
        edges = np.flatnonzero(rates < 0)
        edges = edges[self._labels[self._u[edges]] != self._labels[self._v[edges]]]
        # Within a tree all x have one parity, so the halving is exact.
        slack = self._x[self._u[edges]] + self._x[self._v[edges]] - self._savings[edges]
        room = slack // -rates[edges]
        stops: list[tuple[int, int | Node]] = [(int(room.min()), int(edges[room.argmin()]))]
        stops += [(node.half_dual, node) for node, sign in signs.items() if sign > 0 and node.links]
        return min(stops, key=lambda stop: stop[0])

    def _slide(
        self, signs: dict[Node, int], moves: Integers, distance: int, stop: int | Node
    ) -> None:
        if distance:
            self._x += distance * moves.astype(self._x.dtype)
            for node, sign in signs.items():
                node.half_dual -= sign * distance * bool(node.links)
        if isinstance(stop, Node):
            self._forest.expand(stop)
            self._relabel(stop.children)
        else:
            self._forest.add(stop)

    def _relabel(self, nodes: list[Node]) -> None:
        for node in nodes:
            self._labels[node.members] = node.members[0]

    def _finish(self, signs: dict[Node, int], moves: Integers, speed: int) -> Anchor:
        """Slide the last part of the way, in units that are `speed` times finer."""
        x = (speed * self._x.astype(object) + self._surplus * moves.astype(object)).tolist()
        price = Fraction(-sum(signs.values()), speed)
        tight = [edge for tree in list(self._forest.trees()) for edge in self._flowing(tree, price)]
        nodes = list(dict.fromkeys(self._forest.top[: self._size]))
        blossoms = [node for node in nodes if node.links]
        for blossom in blossoms:
            blossoms += [child for child in blossom.children if child.links]
            blossom.half_dual = speed * blossom.half_dual - self._surplus * signs.get(blossom, 0)
        excess = sum(blossom.half_dual * (len(blossom.members) - 1) for blossom in blossoms)
        savings = [speed * saving for saving in self._savings.tolist()]
        return Anchor(x, nodes, self._ends, savings, tight, excess, speed * self._scale)

    def _flowing(self, tree: Tree, price: Fraction) -> list[int]:
        """The edges with a flow, without any nudge. These are the multipliers of the first level.

        A full cycle is shrunk, so that the flow is a mixture of matchings with the empty one in it.
        """

        def load(node: Node) -> int:
            return price.denominator - price.numerator * len(node.members)

        flows = self._forest.flows(tree, load)
        certify(price > 0 and min(flows.values(), default=0) >= 0, "no multiplier is negative")
        for node in tree.signs:
            certify(sum(flows[edge] for edge in node.edges) == 2 * load(node), "the loads are met")
        children, links = self._forest.cycle(tree)
        if links:
            spare = (len(links) - 1) * price.denominator - sum(flows[link] for link in links)
            certify(spare >= 0, "the flow is a mixture of matchings")
            if not spare:
                self._forest.shrink(children, links)
                flows |= dict.fromkeys(links, 0)
        return [edge for edge, flow in flows.items() if flow]
