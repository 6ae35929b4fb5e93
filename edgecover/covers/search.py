"""Finish a nearly heaviest matching, by Edmonds' primal-dual search in exact integers.

NetworkX and rustworkx can only start from nothing, while the fractional optimum leaves just one
search per odd cycle to do. `benchmarks/solving.py` shows what that saves. No result of this module
is used before `certificates.certify_matching` has accepted it.
"""

from heapq import heappop, heappush
from itertools import count, islice
from math import isqrt

import numpy as np

from edgecover.covers.blossoms import EXPOSED, Blossoms, Link
from edgecover.covers.certificates import Matching, OddSet, certify_matching
from edgecover.covers.integers import Indexes, Integers, integers

# A node's place in the alternating tree is also the rate at which its vertices' duals change.
_OUTER, _FREE, _INNER = -1, 0, 1
# Kinds of event, in the order of preference when they fall at the same time.
_DUAL_SPENT, _EDGE_TIGHT, _BLOSSOM_SPENT = range(3)
_FIRST_PATIENCE = 6  # events, times the root of the number of vertices


def complete(u: Indexes, v: Indexes, weight: Integers, mate: Indexes, dual: Integers) -> Matching:
    """The heaviest matching, certified.

    Weights must be even, `dual` feasible, and the edges of `mate` tight.
    """
    matching = Matching(mate, dual)
    roots = np.flatnonzero((mate == EXPOSED) & (dual > 0)).tolist()
    if roots:
        search = _Search(u, v, weight, mate.tolist(), dual.tolist())
        # A search that gives up leaves its paths tight, so a later one need only meet them halfway.
        for patience in (_FIRST_PATIENCE * isqrt(len(mate)), None):
            roots = [root for root in roots if not search.settle(root, patience)]
        matching = search.result()
    certify_matching(u, v, weight, matching)
    return matching


class _Search:
    """Grows one alternating tree at a time, with dual changes as events on a clock.

    Vertex x's dual is `dual[x] + rate[x] * now`, so that time passes without touching it.
    Blossom b's is `blossom_dual[b] - 2 * side[b] * now`.
    """

    def __init__(
        self, u: Indexes, v: Indexes, weight: Integers, mate: list[int], dual: list[int]
    ) -> None:
        tails = np.concatenate([u, v])
        order = np.argsort(tails, kind="stable")
        self.starts = np.searchsorted(tails[order], np.arange(len(mate) + 1)).tolist()
        self.heads = np.concatenate([v, u])[order]
        self.weights = np.concatenate([weight, weight])[order]
        self.nest = Blossoms(mate)
        self.dual = dual
        self.rate = [_FREE] * len(mate)
        self.blossom_dual: dict[int, int] = {}
        self.side: dict[int, int] = {}  # of the outermost nodes in the tree
        self.entry: dict[int, Link] = {}  # from the parent in the tree, into the node
        self.events: list[tuple[int, int, int, int, int, int]] = []
        self.serial = count()  # first come, first served keeps trees shallow on ties
        self.now = 0

    def settle(self, root: int, patience: int | None) -> bool:
        """Search until `root` is matched, or the vertex left exposed has a dual of 0.

        False if that takes more than `patience` events.
        """
        if self.nest.mate[root] != EXPOSED:
            return True
        self._label(self._top(root), _OUTER)
        settled = any(self._next_event() for _ in islice(count(), patience))
        for node in list(self.side):
            self._label(node, _FREE)
        self.entry.clear()
        self.events.clear()
        self.now = 0
        return settled

    def result(self) -> Matching:
        order: list[int] = []
        odd_sets = []
        pending = self.nest.outermost()
        while pending:
            node = pending.pop()
            if node not in self.nest.children:
                order.append(node)
                continue
            if self.blossom_dual[node]:
                stop = len(order) + self.nest.size[node]
                odd_sets.append(OddSet(len(order), stop, self.blossom_dual[node]))
            pending += self.nest.children[node]
        return Matching(np.array(self.nest.mate), integers(self.dual), order, odd_sets)

    def _next_event(self) -> bool:
        """True if it ends the search."""
        self.now, kind, _, x, y, weight = heappop(self.events)
        if kind == _EDGE_TIGHT:
            return self._follow(x, y, weight)
        if kind == _DUAL_SPENT:
            self._flip(x, EXPOSED)
        elif self.side.get(x) == _INNER:
            self._expand(x)
        return kind == _DUAL_SPENT

    def _top(self, vertex: int) -> int:
        return self.nest.top[self.nest.group[vertex]]

    def _follow(self, x: int, y: int, weight: int) -> bool:
        """Use an edge from the outer vertex x. True if it ends the search."""
        near, far = self._top(x), self._top(y)
        slack = self.dual[x] + self.dual[y] + (self.rate[y] - 1) * self.now - weight
        if near == far or slack or self.rate[y] == _INNER:
            return False  # overtaken by an earlier event
        if self.rate[y] == _OUTER:
            self._shrink(x, y)
            return False
        base = self.nest.base[far]
        partner = self.nest.mate[base]
        if partner == EXPOSED:
            self._flip(x, y)
            self._flip(y, x)
            return True
        self.entry[far], self.entry[self._top(partner)] = (x, y), (base, partner)
        self._label(far, _INNER)
        self._label(self._top(partner), _OUTER)
        return False

    def _flip(self, vertex: int, partner: int) -> None:
        """Match `vertex` to `partner`, and swap the edges on its way up to the root."""
        while True:
            node = self._top(vertex)
            self.nest.rebase(node, vertex)
            self.nest.mate[vertex] = partner
            if node not in self.entry:
                return
            inner = self._top(self.entry[node][0])
            vertex, partner = self.entry[inner]
            self.nest.rebase(inner, partner)
            self.nest.mate[partner] = vertex

    def _shrink(self, x: int, y: int) -> None:
        left, right = self._branches(self._top(x), self._top(y))
        children = left[::-1] + right[:-1]
        down = [self.entry[node] for node in left[-2::-1]]
        up = [self.entry[node][::-1] for node in right[:-1]]
        blossom = self.nest.shrink(children, [*down, (x, y), *up])
        self.blossom_dual[blossom] = 0
        if children[0] in self.entry:
            self.entry[blossom] = self.entry[children[0]]
        self._set_side(blossom, _OUTER)
        for child in children:
            if self.side[child] == _INNER:
                self._set_rate(child, _OUTER)
            self._set_side(child, _FREE)

    def _branches(self, first: int, second: int) -> tuple[list[int], list[int]]:
        """The two ways up the tree, each ending at the node where they meet."""
        left, right, seen = [first], [second], {first, second}
        while True:
            for way in (left, right):
                if way[-1] in self.entry:
                    node = self._top(self.entry[way[-1]][0])
                    way.append(node)
                    if node in seen:
                        return left[: left.index(node) + 1], right[: right.index(node) + 1]
                    seen.add(node)

    def _expand(self, blossom: int) -> None:
        entry, children = self.entry[blossom], self.nest.children[blossom]
        self._set_side(blossom, _FREE)
        *_, (first, _) = self.nest.nesting(entry[1], blossom)
        route, links = self.nest.route(blossom, first)
        self.nest.expand(blossom)
        self.entry.update(zip(route, [entry, *links], strict=True))
        for node in route[::2]:
            self._set_side(node, _INNER)
        on_route = set(route)
        for node in children:
            if node not in on_route:
                self.entry.pop(node, None)
                self._set_rate(node, _FREE)
                self._watch_freed(node)
        for node in route[1::2]:
            self._label(node, _OUTER)

    def _label(self, node: int, side: int) -> None:
        self._set_side(node, side)
        self._set_rate(node, side)

    def _set_side(self, node: int, side: int) -> None:
        before = self.side.pop(node, _FREE)
        if side != _FREE:
            self.side[node] = side
        if node in self.nest.children:
            self.blossom_dual[node] += 2 * (side - before) * self.now
            if side == _INNER:
                self._schedule(self.blossom_dual[node] // 2, _BLOSSOM_SPENT, node)

    def _set_rate(self, node: int, rate: int) -> None:
        vertices = list(self.nest.vertices(node)) if node in self.nest.children else [node]
        for x in vertices:
            self.dual[x] += (self.rate[x] - rate) * self.now
            self.rate[x] = rate
        if rate == _OUTER:
            for x in vertices:
                self._watch_outer(x)

    def _watch_outer(self, x: int) -> None:
        dual, rate, group = self.dual, self.rate, self.nest.group
        self._schedule(dual[x], _DUAL_SPENT, x)
        for y, weight in self._edges(x):
            if rate[y] != _INNER and group[y] != group[x]:
                # Between outer vertices the slack is even, and falls twice as fast.
                time = (dual[x] + dual[y] - weight) // (1 - rate[y])
                heappush(self.events, (time, _EDGE_TIGHT, next(self.serial), x, y, weight))

    def _watch_freed(self, node: int) -> None:
        for y in self.nest.vertices(node):
            for x, weight in self._edges(y):
                if self.rate[x] == _OUTER:
                    self._schedule(self.dual[x] + self.dual[y] - weight, _EDGE_TIGHT, x, y, weight)

    def _edges(self, x: int) -> "zip[tuple[int, int]]":
        span = slice(self.starts[x], self.starts[x + 1])
        return zip(self.heads[span].tolist(), self.weights[span].tolist(), strict=True)

    def _schedule(self, time: int, kind: int, x: int, y: int = 0, weight: int = 0) -> None:
        heappush(self.events, (time, kind, next(self.serial), x, y, weight))
