"""The heights that lexicographically maximise the sorted slacks of a digraph's arcs.

This is minimum balancing by parametric shortest paths (Young, Tarjan and Orlin, 1991). Demand a
slack of λ times its rate from every arc, and let λ grow. A tree of shortest paths keeps each node
as high as it may be, at base − λ·depth. An arc that runs out of slack either enters the tree or
closes a cycle. A cycle proves that λ cannot grow for its arcs, so it is merged into one node.
"""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from heapq import heappop, heappush
from itertools import chain
from math import gcd

from edgecover.allocations.optimal_face import ROOT, Digraph
from edgecover.errors import certify


class Balancer:
    """Every node must lie on a cycle through the root, and every rate must be positive."""

    def __init__(self, graph: Digraph, rates: list[int]) -> None:
        size = len(graph.leaving)
        self._rate = rates
        self._tail, self._head, self._length = graph.tail[:], graph.head[:], graph.length[:]
        self._leaving = [set(arcs) for arcs in graph.leaving]
        self._entering: list[set[int]] = [set() for _ in range(size)]
        for arcs in graph.leaving:
            for arc in arcs:
                self._entering[graph.head[arc]].add(arc)
        self._base, self._depth, self._tree_arc = [0] * size, [0] * size, [-1] * size
        self._children: list[set[int]] = [set() for _ in range(size)]
        for distance, node, arc in graph.shortest_paths(ROOT):
            if node != ROOT:
                self._base[node] = distance
                self._depth[node] = self._depth[graph.tail[arc]] + rates[arc]
                self._hang(node, arc)
        self._merges: list[tuple[int, int]] = []  # a merged node's base is its height above the top
        self._scale, self._level = 1, 0
        # Fractions with a path's rate as denominator stay apart when rounded to this many bits.
        self._precision = 2 * (size * max(rates)).bit_length()
        self._queue_everything()

    def cycles(self) -> Iterator[tuple[Fraction, list[int]]]:
        """Merge cycle after cycle. Gives λ, and the arcs that are now held at that slack."""
        while self._heap:
            due, arc = heappop(self._heap)
            if self._due.get(arc) != due:
                continue
            del self._due[arc]
            if self._tail[arc] == self._head[arc]:
                continue
            gap, rate = self._gap_and_rate(arc)
            if rate <= 0 or (gap << self._precision) // rate != due:
                self._queue([arc])
            elif cycle := self._cycle_closed_by(arc):
                yield self._contract(cycle)
            else:
                self._enter_tree(arc)

    def heights(self) -> tuple[list[int], int]:
        """Heights that meet the last cycle's λ, and their denominator."""
        demands = map(self._gap_and_rate, chain.from_iterable(self._leaving))
        certify(all(gap >= self._level * rate for gap, rate in demands), "no open arc is broken")
        pairs = zip(self._base, self._depth, strict=True)
        heights = [base - self._level * depth for base, depth in pairs]
        for node, top in reversed(self._merges):
            heights[node] = heights[top] + self._base[node]
        return heights, self._scale

    def _gap_and_rate(self, arc: int) -> tuple[int, int]:
        """The arc has gap − λ·rate to spare."""
        tail, head = self._tail[arc], self._head[arc]
        gap = self._base[tail] + self._length[arc] - self._base[head]
        return gap, self._depth[tail] + self._rate[arc] - self._depth[head]

    def _queue(self, arcs: Iterable[int]) -> None:
        """Note when these arcs run out. One that has become due later is put back when popped."""
        for arc in arcs:
            gap, rate = self._gap_and_rate(arc)
            if rate > 0:
                due = (gap << self._precision) // rate
                if arc not in self._due or due < self._due[arc]:
                    self._due[arc] = due
                    heappush(self._heap, (due, arc))

    def _queue_everything(self) -> None:
        self._heap: list[tuple[int, int]] = []
        self._due: dict[int, int] = {}
        for arcs in self._leaving:
            self._queue(arcs)

    def _hang(self, node: int, arc: int) -> None:
        self._tree_arc[node] = arc
        self._children[self._tail[arc]].add(node)

    def _shift_subtree(self, top: int, base: int, depth: int) -> list[int]:
        nodes = [top]
        for node in nodes:
            self._base[node] += base
            self._depth[node] += depth
            nodes.extend(self._children[node])
        return nodes

    def _cycle_closed_by(self, arc: int) -> list[int]:
        """The arc, then the tree's arcs from its tail up to its head. Empty if there is no path."""
        cycle, node, top = [arc], self._tail[arc], self._head[arc]
        while self._depth[node] > self._depth[top]:
            cycle.append(self._tree_arc[node])
            node = self._tail[cycle[-1]]
        return cycle if node == top else []

    def _enter_tree(self, arc: int) -> None:
        head = self._head[arc]
        self._children[self._tail[self._tree_arc[head]]].remove(head)
        self._hang(head, arc)
        for node in self._shift_subtree(head, *self._gap_and_rate(arc)):
            self._queue(self._leaving[node])

    def _contract(self, cycle: list[int]) -> tuple[Fraction, list[int]]:
        level = self._level = self._whole_mean(cycle[0])
        top, *nodes = (self._head[arc] for arc in cycle)
        for arc in cycle[1:]:
            self._children[self._tail[arc]].remove(self._head[arc])
        entering: list[int] = []
        moved, inner = [], []
        for node in nodes:
            rise = self._depth[node] - self._depth[top]
            for child in self._children[node]:
                moved += self._shift_subtree(child, -level * rise, -rise)
            entering += self._entering[node]
            inner += self._merge(node, top, self._base[node] - level * rise - self._base[top])
        self._queue(self._entering[top].intersection(entering))
        for node in moved:
            self._queue(self._entering[node])

        spare = {arc: self._length[arc] - level * self._rate[arc] for arc in inner}
        held = [arc for arc in inner if not spare[arc]]
        certify(min(spare.values()) >= 0, "no slack is below its level")
        certify(set(held).issuperset(cycle), "a cycle of tight coalitions bounds the level")
        return Fraction(level, self._scale), held

    def _whole_mean(self, arc: int) -> int:
        """λ for the cycle that this arc closes, in units that are refined to make it an integer."""
        gap, rate = self._gap_and_rate(arc)
        if (factor := rate // gcd(rate, gap)) == 1:
            return gap // rate
        if factor <= len(self._base):
            factor = (6 * factor) ** 8  # small factors recur, so take plenty to make this rare
        self._scale *= factor
        self._base = [base * factor for base in self._base]
        for arcs in self._leaving:
            for other in arcs:
                self._length[other] *= factor
        self._queue_everything()
        return gap * factor // rate

    def _merge(self, node: int, top: int, offset: int) -> list[int]:
        """Fix `node` at `offset` above `top`. Gives the arcs that joined the two."""
        leaving, entering = self._leaving[node], self._entering[node]
        for arc in leaving:
            self._tail[arc] = top
            self._length[arc] += offset
        for arc in entering:
            self._head[arc] = top
            self._length[arc] -= offset
        inner = (leaving & self._entering[top]) | (entering & self._leaving[top])
        for sides in (self._leaving, self._entering):
            sides[top] |= sides[node]
            sides[top] -= inner
            sides[node] = set()
        self._children[top] |= self._children[node]
        self._base[node], self._depth[node] = offset, 0
        self._merges.append((node, top))
        return list(inner)
