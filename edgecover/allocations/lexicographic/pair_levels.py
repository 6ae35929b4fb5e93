"""Levels among the optimal stable allocations, where vertices and edges are all that matter.

Any other coalition splits into vertices and edges whose slacks add up to its own. None of them is
negative, so the coalition is never worse off than its parts.
"""

from collections.abc import Iterator
from fractions import Fraction
from itertools import groupby
from operator import itemgetter

from networkx.utils import UnionFind

from edgecover.allocations.lexicographic.balancing import Balancer
from edgecover.allocations.lexicographic.engine import Level
from edgecover.allocations.optimal_face import ROOT, optimal_face
from edgecover.covers.solver import Solver


class PairLevels:
    def __init__(self, solver: Solver) -> None:
        self._face = optimal_face(solver)
        self._balancer = Balancer(self._face.graph)
        self._tied = UnionFind()  # nodes whose difference in height is settled

    def steps(self) -> Iterator[Level]:
        face, graph = self._face, self._face.graph
        held = tuple(
            members
            for arc, members in enumerate(face.coalitions)
            if graph.tail[arc] == graph.head[arc] and not graph.length[arc]
            if len(members) < len(face.start)
        )
        if held:
            yield Level(Fraction(0), held)
        for slack, cycles in groupby(self._balancer.cycles(), key=itemgetter(0)):
            tight = [arc for _, arcs in cycles for arc in arcs if arc < len(face.coalitions)]
            news = [k for k in tight if self._tied[graph.tail[k]] != self._tied[graph.head[k]]]
            for arc in news:
                self._tie(arc)
            if news:
                yield Level(slack / face.scale, tuple(face.coalitions[arc] for arc in news))

    def shares(self) -> list[Fraction]:
        face, heights = self._face, self._balancer.heights()
        return [
            share + (heights[node] - heights[mirror]) / (2 * face.scale)
            for share, (node, mirror) in zip(face.start, face.nodes, strict=True)
        ]

    def _tie(self, arc: int) -> None:
        graph, mirror = self._face.graph, arc + len(self._face.coalitions)
        for twin in (arc, mirror):
            self._tied.union(graph.tail[twin], graph.head[twin])
        if self._tied[graph.head[arc]] == self._tied[graph.head[mirror]]:
            self._tied.union(graph.head[arc], ROOT)  # an odd cycle settles each of its shares
